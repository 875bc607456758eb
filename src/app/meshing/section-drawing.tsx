/** An angle drive's mesh, as a true section of its two solids. */
import type { ReactNode } from "react";
import { Vector2 } from "three";
import { inverseOf, transformPoint } from "../../../geometry/shapes/frame.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import type { AngleSite } from "../../analysis/meshing/angle-site.ts";
import type { Model } from "../solver/model.ts";
import { useFormat } from "../state/preferences.ts";
import { nameOf } from "../state/subjects.ts";
import { useInputAngle } from "../state/view-store.ts";
import { meshOf, useMeshes } from "../workers/meshes.ts";
import { AngleMarks } from "./angle-marks.tsx";
import { usePaper } from "./paper.ts";
import { normalSection } from "./section.ts";

export default function SectionDrawing({ model, site }: { model: Model; site: AngleSite }): ReactNode {
  const format = useFormat();
  const { sheet, origin, scale } = usePaper(site.module);
  // An exact mesh takes the place of a preview.
  useMeshes(({ revision }) => revision);
  const regions = normalSection(model.assembly, site, useInputAngle(), meshOf);
  const names = site.gears.map((id) => nameOf(model, id));
  const [left, top, back] = [origin.x, origin.y, inverseOf(site.frame)];
  const project = (point: Point3): Vector2 => {
    const [x, y] = transformPoint(back, point);
    return new Vector2(left + scale * x, top - scale * y);
  };
  return (
    <div className="mesh-drawing">
      <div className="paper" {...sheet}>
        <svg role="img" aria-label={`${names.join(" and ")} in mesh`}>
          <g transform={`matrix(${scale} 0 0 ${-scale} ${left} ${top})`}>
            {regions.map((loops, i) => (
              <path key={i} className={`teeth gear${i}`} d={loops.map((loop) => `M${loop.join("L")}z`).join("")} />
            ))}
          </g>
          <AngleMarks site={site} length={2.5} project={project} />
        </svg>
      </div>
      <div className="mesh-facts">
        <div>
          <h2>Normal section at the pitch point</h2>
          <dl className="facts">
            <dt>Normal module here</dt>
            <dd>{format(site.module, "mm")}</dd>
            <dt>Tooth force</dt>
            <dd>{format(Math.hypot(...site.force), "N")}</dd>
          </dl>
          <ul className="keys">
            {names.map((name, i) => (
              <li key={i}>
                <svg width={20} height={10} aria-hidden>
                  <path className={`teeth gear${i}`} d="M1 1h18v8H1z" />
                </svg>
                {name}
              </li>
            ))}
          </ul>
        </div>
        <p className="section-note">
          The solids are cut square to their teeth, in the middle of the backlash. The force acts on the{" "}
          {names[0].toLowerCase()}. This kind of mesh has no drawn line of action.
        </p>
      </div>
    </div>
  );
}
