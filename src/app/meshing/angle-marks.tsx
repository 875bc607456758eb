import type { ReactNode } from "react";
import type { Vector2 } from "three";
import { originOf } from "../../../geometry/shapes/frame.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { added } from "../../../geometry/shapes/vectors.ts";
import type { AngleSite } from "../../analysis/meshing/angle-site.ts";
import { Arrow, seenAt, Tag, useLiveStage } from "../overlays/overlay.tsx";
import { useFormat } from "../state/preferences.ts";

interface MarksProps {
  readonly site: AngleSite;
  /** Of the force's arrow, in modules. */
  readonly length: number;
  /** From the assembly to the screen. */
  readonly project: (point: Point3) => Vector2;
}

/** The pitch point and the force on the first gear, for the drawing and the 3D view alike. */
export function AngleMarks({ site, length, project }: MarksProps): ReactNode {
  const format = useFormat();
  const [at, size] = [originOf(site.frame), Math.hypot(...site.force)];
  const [tail, head] = [added(at, site.force, (-length * site.module) / (size || 1)), at].map(project);
  return (
    <g>
      <g className="mesh-marks">
        <circle className="pitch-point" cx={head.x} cy={head.y} r={3.5} />
      </g>
      {size > 0 && <Arrow className="force" points={[tail, head]} />}
      {size > 0 && <Tag at={tail.clone().setY(tail.y + (tail.y > head.y ? 24 : 0))}>{format(size, "N")}</Tag>}
    </g>
  );
}

export function SolidAngleMarks({ site }: { site: AngleSite }): ReactNode {
  const stage = useLiveStage();
  return stage && <AngleMarks site={site} length={6} project={(point) => seenAt(stage, point)} />;
}
