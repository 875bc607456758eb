import { useEffect, useRef, type ReactNode } from "react";
import type { Point3 } from "../../../../geometry/shapes/shape.ts";
import type { Pattern } from "../../../analysis/contact/pattern.ts";
import { bandOf, RISING } from "../../../export/stress/palette.ts";
import { useFormat } from "../../state/preferences.ts";
import { Legend } from "./legend.tsx";
import { paint } from "./paint.ts";

const [WIDTH, HEIGHT, MARGIN] = [620, 270, 14];
/** The eye is this far round from the flank's normal, and this far above it, in radians. */
const [TURN, RISE] = [0.45, 0.4];
const STEEL = [196, 203, 213];

function projected({ points, helixAngle }: Pattern): Point3[] {
  // The eye follows the helix, so that it always sees the flank and one end.
  const turn = TURN + Math.max(helixAngle, helixAngle / 3);
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  const seen = points.map(([x, y, z]): Point3 => {
    const near = -x * cos - z * sin;
    return [z * cos - x * sin, near * Math.sin(RISE) - y * Math.cos(RISE), near * Math.cos(RISE) + y * Math.sin(RISE)];
  });
  const [[left, right], [top, bottom]] = [0, 1].map((axis) =>
    seen.reduce(
      ([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])],
      [Infinity, -Infinity],
    ),
  );
  const scale = Math.min((WIDTH - 2 * MARGIN) / (right - left), (HEIGHT - 2 * MARGIN) / (bottom - top));
  return seen.map(([x, y, z]) => [
    WIDTH / 2 + scale * (x - (left + right) / 2),
    HEIGHT / 2 + scale * (y - (top + bottom) / 2),
    scale * z,
  ]);
}

/** Lit from the eye. */
function brightness(a: Point3, b: Point3, c: Point3): number {
  const part = (i: number, j: number): number => (b[i] - a[i]) * (c[j] - a[j]) - (b[j] - a[j]) * (c[i] - a[i]);
  return 0.55 + (0.5 * Math.abs(part(0, 1))) / Math.hypot(part(0, 1), part(1, 2), part(2, 0));
}

function Flank({ pattern, peak }: { pattern: Pattern; peak: number }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const format = useFormat();
  useEffect(() => {
    const context = canvas.current?.getContext("2d");
    const colourOf = (pressure: number): readonly number[] => (pressure > 0 ? bandOf(RISING, pressure / peak) : STEEL);
    if (context)
      paint(context, {
        points: projected(pattern),
        triangles: pattern.triangles,
        values: pattern.pressures,
        colourOf,
        brightness,
      });
  }, [pattern, peak]);
  const ends = pattern.reversed ? ["+z", "−z"] : ["−z", "+z"];
  return (
    <div>
      <canvas
        ref={canvas}
        width={WIDTH}
        height={HEIGHT}
        role="img"
        aria-label={`Contact pattern, ${pattern.name.toLowerCase()}`}
      />
      <p className="spread">
        <span>{ends[0]}</span>
        <span>
          {pattern.name}: <b>{format(pattern.peak, "MPa")}</b>
        </span>
        <span>{ends[1]}</span>
      </p>
    </div>
  );
}

export function FlankPatterns({ patterns }: { patterns: readonly Pattern[] }): ReactNode {
  const peak = Math.max(...patterns.map((pattern) => pattern.peak));
  return (
    <figure className="stress-picture">
      {patterns.map((pattern) => (
        <Flank key={pattern.name} pattern={pattern} peak={peak} />
      ))}
      <Legend palette={RISING} from={0} to={peak} />
      <figcaption>
        The highest pressure that each point of the first gear's flank meets.
        {patterns[0].shortened && " The face is drawn narrower than it is."}
      </figcaption>
    </figure>
  );
}
