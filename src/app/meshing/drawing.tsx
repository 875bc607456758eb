/** A mesh in its transverse section, with the working teeth upright and the first gear below. */
import { useMemo, type ReactNode } from "react";
import { degrees } from "../../../geometry/numeric.ts";
import { flattenLoop } from "../../../geometry/shapes/flatten.ts";
import { rotate } from "../../../geometry/shapes/segments.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import { lineOfAction, slidingPlot } from "../../analysis/meshing/action.ts";
import type { MeshSite } from "../../analysis/meshing/site.ts";
import { Notation } from "../controls/notation.tsx";
import { Chart } from "../plots/chart.tsx";
import type { Model } from "../solver/model.ts";
import { useFormat } from "../state/preferences.ts";
import { nameOf } from "../state/subjects.ts";
import { centresOf, MeshMarks, useInstant } from "./marks.tsx";
import { usePaper } from "./paper.ts";

/** In modules: the chords' error. */
const TOLERANCE = 5e-4;
const CONTACTS = ["No contact in this section", "Single contact", "Double contact", "Triple contact"];
const KEYS = [
  ["pitch", "Pitch circles"],
  ["base", "Base circles"],
  ["action", "Line of action"],
  ["single", "One pair"],
  ["double", "Two or more"],
  ["backlash", "Backlash"],
];

function outlinesOf({ pair, bands }: MeshSite): string[] {
  return pair.gears.map((gear, i) => {
    const points = flattenLoop(bands[i].outline, TOLERANCE * gear.spec.module);
    const rim = gear.diameter + 20 * gear.spec.module;
    return `M${points.join("L")}z${gear.spec.internal ? `M${-rim} ${-rim}H${rim}V${rim}H${-rim}z` : ""}`;
  });
}

export default function MeshDrawing({ model, site }: { model: Model; site: MeshSite }): ReactNode {
  const instant = useInstant(model, site);
  const format = useFormat();
  const outlines = useMemo(() => outlinesOf(site), [site]);
  const names = useMemo(() => site.gears.map((id) => nameOf(model, id)), [model, site]);
  const plot = useMemo(() => slidingPlot(site, names), [site, names]);
  const { pair } = site;
  const { sheet, origin, scale } = usePaper(pair.gears[0].transverseModule);
  const { focus } = lineOfAction(site);
  const lean = Math.atan2(focus[1], focus[0]);
  const [left, top] = [origin.x, origin.y + scale * Math.hypot(...focus)];
  const project = (point: Point2): { x: number; y: number } => {
    const [up, across] = rotate(point, -lean);
    return { x: left - scale * across, y: top - scale * up };
  };
  const sliding = instant.touches.map(({ slidingSpeed }) => format(Number(slidingSpeed.toPrecision(3)), "m/s"));
  return (
    <div className="mesh-drawing">
      <div className="paper" {...sheet}>
        <svg role="img" aria-label={`${names.join(" and ")} in mesh`}>
          <g transform={`matrix(0 ${-scale} ${-scale} 0 ${left} ${top}) rotate(${-degrees(lean)})`}>
            {outlines.map((outline, i) => (
              <path
                key={i}
                className={`teeth gear${i}`}
                d={outline}
                transform={`translate(${centresOf(site)[i]}) rotate(${degrees(instant.angles[i]) % 360})`}
              />
            ))}
          </g>
          <MeshMarks {...{ site, instant, project }} />
        </svg>
      </div>
      <div className="mesh-facts">
        <div>
          <h2>{CONTACTS[instant.touches.length] ?? `${instant.touches.length} pairs in contact`}</h2>
          <dl className="facts">
            <dt>Sliding</dt>
            <dd>{sliding.join(", ") || "–"}</dd>
            <dt>
              <Notation text="Contact ratio eps_alpha" />
            </dt>
            <dd>{format(pair[site.flank].transverseRatio, "")}</dd>
            <dt>
              <Notation text="Backlash j_t" />
            </dt>
            <dd>{format(Math.abs(pair.circularBacklash) < 1e-6 ? 0 : pair.circularBacklash, "mm")}</dd>
          </dl>
          <ul className="keys">
            {KEYS.map(([name, text]) => (
              <li key={name}>
                <svg className="mesh-marks" width={20} height={8} aria-hidden>
                  <path className={name} d="M0 4h20" />
                </svg>
                {text}
              </li>
            ))}
          </ul>
        </div>
        <Chart plot={plot} marks={instant.touches.map(({ along }) => along)} height={120} />
      </div>
    </div>
  );
}
