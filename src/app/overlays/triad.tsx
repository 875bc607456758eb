import { useEffect, useRef, type ReactNode } from "react";
import { Vector3 } from "three";
import { useFrameCount, useStage } from "../viewer/stage.ts";

const NAMES = ["x", "y", "z"];
const ARM = 21;
const axis = new Vector3();

/** The assembly's axes as the camera sees them. It is on show with every frame, so it is moved without rendering. */
export function Triad(): ReactNode {
  const root = useRef<SVGSVGElement>(null);
  useEffect(
    () =>
      useFrameCount.subscribe(() => {
        const camera = useStage.getState().stage?.camera;
        if (!camera) return;
        [...(root.current?.children ?? [])].forEach(({ children: [line, label] }, i) => {
          const { x, y } = axis.set(0, 0, 0).setComponent(i, 1).transformDirection(camera.matrixWorldInverse);
          const path = `M0 0L${(ARM * x).toFixed(1)} ${(-ARM * y).toFixed(1)}`;
          if (line.getAttribute("d") === path) return;
          line.setAttribute("d", path);
          label.setAttribute("transform", `translate(${1.35 * ARM * x} ${3.5 - 1.35 * ARM * y})`);
        });
      }),
    [],
  );
  return (
    <svg className="triad" ref={root} viewBox="-36 -36 72 72" aria-hidden>
      {NAMES.map((name) => (
        <g key={name} className={name}>
          <path />
          <text>{name}</text>
        </g>
      ))}
    </svg>
  );
}
