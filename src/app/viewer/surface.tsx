/** A canvas with the scene in it. Fiber's own `Canvas` would put all of three into the first download. */
import { createRoot } from "@react-three/fiber";
import { useEffect, useRef, type ReactNode } from "react";
import { NeutralToneMapping } from "three";
import { Scene } from "./scene.tsx";

const RENDERER = { stencil: true, localClippingEnabled: true, toneMapping: NeutralToneMapping };

/** `onLost` is told once when the graphics context is lost or cannot be had. */
export function Surface({ onLost }: { onLost: () => void }): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const parent = holder.current as HTMLDivElement;
    const canvas = parent.appendChild(document.createElement("canvas"));
    const root = createRoot(canvas);
    const living = new AbortController();
    const lose = (): void => {
      if (!living.signal.aborted) onLost();
      living.abort();
    };
    canvas.addEventListener("webglcontextlost", lose, { signal: living.signal });
    const observer = new ResizeObserver(
      ([
        {
          contentRect: { width, height },
        },
      ]) => {
        if (width * height === 0) return;
        const size = { width, height, top: 0, left: 0 };
        root
          .configure({ size, frameloop: "demand", shadows: "percentage", gl: RENDERER })
          .then(() => living.signal.aborted || root.render(<Scene />), lose);
      },
    );
    observer.observe(parent);
    return () => {
      living.abort();
      observer.disconnect();
      root.unmount();
      canvas.remove();
    };
  }, [onLost]);
  return <div ref={holder} className="surface" />;
}
