import { useState, type ReactNode } from "react";
import type { Candidate, Figures } from "../../../sizing/search/finalists.ts";
import { Segmented } from "../../controls/buttons.tsx";
import { axisFor } from "../../../export/vector/axis.ts";
import { closeDialog } from "../../controls/dialog.tsx";
import { editsTo, propose, replaceWith } from "../../state/changing.ts";
import { useUnits } from "../../state/preferences.ts";
import { formatNumber, scaleOf } from "../../state/units.ts";
import { Table } from "./sheet.tsx";

const MERITS = {
  volume: { title: "Size", unit: "l", of: ({ volume }: Figures) => volume },
  efficiency: { title: "Efficiency", unit: "%", of: ({ efficiency }: Figures) => 100 * efficiency },
  contactRatio: { title: "Contact ratio", unit: "", of: ({ contactRatio }: Figures) => contactRatio },
};
type Merit = keyof typeof MERITS;
const OPTIONS = (Object.keys(MERITS) as Merit[]).map((key) => [key, MERITS[key].title] as const);

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [600, 190, 44, 586, 12, 156];

interface FrontProps {
  readonly designs: readonly Candidate[];
  /** Drawn faintly, and not listed. */
  readonly beaten?: readonly Figures[];
  /** The open design, of which `designs` are then other versions. */
  readonly present?: Figures;
}

function improveTo({ design }: Candidate): void {
  closeDialog();
  propose("The stage is improved", editsTo(design));
}

/** Designs as a plot and a table. A click on either opens one. */
export function Front({ designs, beaten = [], present }: FrontProps): ReactNode {
  const units = useUnits();
  const [merit, setMerit] = useState<Merit>("efficiency");
  const [pointed, setPointed] = useState<Candidate>();
  const [kg, mm] = [scaleOf("kg", units), scaleOf("mm", units)];
  const { of, title, unit } = MERITS[merit];
  const others = present ? [present] : beaten;
  const all = [...designs, ...others];
  const xAxis = axisFor(
    all.map(({ mass }) => kg.show(mass)),
    7,
  );
  const yAxis = axisFor(
    all.flatMap((one) => of(one) ?? []),
    4,
  );
  const across = (x: number): number => LEFT + (RIGHT - LEFT) * xAxis.share(x);
  const up = (y: number): number => BOTTOM - (BOTTOM - TOP) * yAxis.share(y);
  const place = (one: Figures): string => `translate(${across(kg.show(one.mass))} ${up(of(one) ?? 0)})`;
  const pointing = (one: Candidate): object => ({
    className: one === pointed ? "choice pointed" : "choice",
    onPointerEnter: () => setPointed(one),
    onPointerLeave: () => setPointed(undefined),
    onClick: () => (present ? improveTo(one) : replaceWith({ kind: "gearbox", design: one.design })),
  });
  const cells = (one: Figures): ReactNode =>
    [
      formatNumber(kg.show(one.mass), 3),
      [one.length, one.width, one.height].map((size) => formatNumber(mm.show(Math.ceil(size)))).join(" × "),
      (100 * one.efficiency).toFixed(1),
      one.contactRatio?.toFixed(2) ?? "–",
      formatNumber(one.ratio),
    ].map((text, i) => <td key={i}>{text}</td>);

  return (
    <>
      <figure className="chart front">
        <figcaption>
          <b>{[title, unit].filter(Boolean).join(", ")}</b>
          <Segmented label="Plotted against mass" value={merit} options={OPTIONS} onChange={setMerit} />
        </figcaption>
        <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={`${title} against mass`}>
          {yAxis.ticks.map((tick) => (
            <g key={tick} transform={`translate(${LEFT} ${up(tick)})`}>
              <path className="grid" d={`M0 0H${RIGHT - LEFT}`} />
              <text x={-12} y={3} textAnchor="end">
                {formatNumber(tick)}
              </text>
            </g>
          ))}
          {xAxis.ticks.map((tick) => (
            <text key={tick} transform={`translate(${across(tick)} ${BOTTOM + 18})`} textAnchor="middle">
              {formatNumber(tick)}
            </text>
          ))}
          <text x={RIGHT} y={HEIGHT - 2} textAnchor="end">
            Mass, {kg.unit}.{" "}
            {others.length > 0 && (present ? "The ring is the open design." : "Rings are beaten in every respect.")}
          </text>
          {others.map(
            (one, i) => of(one) !== null && <circle key={i} className="other" r={4} transform={place(one)} />,
          )}
          {[...designs.entries()].toReversed().map(
            ([i, one]) =>
              of(one) !== null && (
                <g key={i} transform={place(one)} {...pointing(one)}>
                  <circle r={8} />
                  <text y={3.5} textAnchor="middle">
                    {i + 1}
                  </text>
                </g>
              ),
          )}
        </svg>
      </figure>
      <Table head={["Design", `Mass, ${kg.unit}`, `Size, ${mm.unit}`, "Eff., %", "Contact", "Ratio"]}>
        {present && (
          <tr>
            <td>As it is</td>
            {cells(present)}
          </tr>
        )}
        {designs.map((one, i) => (
          <tr key={i} {...pointing(one)}>
            <td>
              <button type="button" className="numbered" title="Open this design">
                <b>{i + 1}</b>
                <span>
                  {one.stages.join("\n")}
                  {one.cooling && <small>Cooling: {one.cooling}</small>}
                  {one.warnings.length > 0 && <small>Warnings: {one.warnings.join(", ").toLowerCase()}</small>}
                </span>
              </button>
            </td>
            {cells(one)}
          </tr>
        ))}
      </Table>
    </>
  );
}
