import { useEffect, useRef, useState, type RefObject, type WheelEvent } from "react";
import { clamp } from "../../../geometry/numeric.ts";

/** In modules: how much a drawing spans at first. */
const [SPAN_ACROSS, SPAN_UP] = [11, 6];

interface Paper {
  /** For the element that holds the drawing. */
  readonly sheet: { readonly ref: RefObject<HTMLDivElement | null>; readonly onWheel: (event: WheelEvent) => void };
  readonly width: number;
  readonly height: number;
  /** Pixels to the mm. */
  readonly scale: number;
}

/** The sheet of a close-up, which follows its window and zooms with the wheel. */
export function usePaper(module: number): Paper {
  const ref = useRef<HTMLDivElement>(null);
  const [{ width, height }, setSize] = useState({ width: 600, height: 400 });
  const [zoom, setZoom] = useState(1);
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setSize(contentRect));
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);
  return {
    sheet: { ref, onWheel: ({ deltaY }) => setZoom(clamp(zoom * 0.999 ** deltaY, 0.2, 30)) },
    width,
    height,
    scale: (zoom * Math.min(width / SPAN_ACROSS, height / SPAN_UP)) / module,
  };
}
