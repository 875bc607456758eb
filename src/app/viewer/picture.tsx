/** The canvas, and what stands in for it when the browser cannot draw. */
import { Canvas } from "@react-three/fiber";
import { useEffect, useRef, useState, type MouseEvent, type PointerEvent, type ReactNode } from "react";
import { NeutralToneMapping, type WebGLRenderer } from "three";
import { Button } from "../controls/buttons.tsx";
import { addAnchor } from "../overlays/measuring.tsx";
import { inspect, zoomTo } from "../state/actions.ts";
import type { Model } from "../state/model.ts";
import { useView } from "../state/view-store.ts";
import { pick, type Hit } from "./pick.ts";
import { Scene } from "./scene.tsx";
import { useStage } from "./stage.ts";

const CLICK_PIXELS = 4;
const RETRY_MILLISECONDS = 400;
/** A context that is lost this often in a row is not asked for again unless the user says so. */
const MOST_LOSSES = 4;

function hasWebGl(): boolean {
  const context = document.createElement("canvas").getContext("webgl2");
  context?.getExtension("WEBGL_lose_context")?.loseContext();
  return context !== null;
}

function hitAt({ clientX, clientY, currentTarget }: MouseEvent): Hit | null {
  const { stage } = useStage.getState();
  const { left, top } = currentTarget.getBoundingClientRect();
  return stage && pick(stage, clientX - left, clientY - top);
}

export function Picture({ model }: { model: Model }): ReactNode {
  const [attempt, setAttempt] = useState(() => ({ losses: 0, key: 0, works: hasWebGl() }));
  const [renderer, setRenderer] = useState<WebGLRenderer>();
  const pressed = useRef([0, 0]);
  const measuring = useView((view) => view.measuring);
  const retry = (losses: number): void => setAttempt(({ key }) => ({ losses, key: key + 1, works: hasWebGl() }));

  useEffect(() => {
    const listening = new AbortController();
    const replace = (): void => {
      listening.abort();
      setTimeout(() => retry(attempt.losses + 1), RETRY_MILLISECONDS);
    };
    if (renderer?.domElement.isConnected)
      renderer.domElement.addEventListener("webglcontextlost", replace, { signal: listening.signal });
    return () => listening.abort();
  }, [renderer, attempt]);

  if (!attempt.works || attempt.losses >= MOST_LOSSES) {
    return (
      <div className="empty no-picture" role="status">
        <h2>No 3D picture</h2>
        <p>
          {attempt.works ? "The browser keeps losing its graphics context." : "This browser gives the page no WebGL 2."}{" "}
          Turning on hardware acceleration may mend that. The checks, the 2D close-up and the exports work without it.
        </p>
        <Button label="Try again" look="outline" onClick={() => retry(0)} />
      </div>
    );
  }

  function onClick(event: MouseEvent): void {
    const [x, y] = pressed.current;
    if (Math.hypot(event.clientX - x, event.clientY - y) > CLICK_PIXELS) return;
    const hit = hitAt(event);
    if (measuring) addAnchor(hit);
    else inspect(hit?.drawn.instance.id ?? null);
  }

  return (
    <div
      className={measuring ? "picture measuring" : "picture"}
      role="img"
      aria-label={`3D view of ${model.assembly.name}`}
      onPointerDown={({ clientX, clientY }: PointerEvent) => (pressed.current = [clientX, clientY])}
      onClick={onClick}
      onDoubleClick={(event) => measuring || zoomTo(hitAt(event)?.drawn.instance.id ?? null)}
    >
      <Canvas
        key={attempt.key}
        frameloop="demand"
        shadows="percentage"
        gl={{ stencil: true, localClippingEnabled: true, toneMapping: NeutralToneMapping }}
        onCreated={({ gl }) => setRenderer(gl)}
      >
        <Scene model={model} />
      </Canvas>
    </div>
  );
}
