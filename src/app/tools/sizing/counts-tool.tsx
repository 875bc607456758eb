import { useState, type ReactNode } from "react";
import { FORMAT } from "../../../design/design.ts";
import type { Problem } from "../../../inputs/design-error.ts";
import type { CountedSet } from "../../../sizing/tooth-counts.ts";
import { countTeeth, isBuildable, stageOfSet } from "../../../sizing/tooth-counts.ts";
import { planetary } from "../../../stages/planetary/planetary.ts";
import { Button } from "../../controls/buttons.tsx";
import { closeDialog } from "../../controls/dialog.tsx";
import { StatusIcon } from "../../controls/status.tsx";
import type { Model } from "../../solver/model.ts";
import { placeForStage, withStage } from "../../solver/steps.ts";
import { editsTo, propose, replaceWith, restage } from "../../state/changing.ts";
import { useUnits } from "../../state/preferences.ts";
import { formatNumber, scaleOf } from "../../state/units.ts";
import type { Entries, Entry } from "./entries.ts";
import { attempt, numbersOf, readNumber, valuesOf } from "./entries.ts";
import { Sheet, Table } from "./sheet.tsx";
import { withSet } from "./with-set.ts";

const MOST_SHOWN = 100;

const MODULES = {
  metric: { title: "Modules", plainUnit: "mm", notation: "diametral pitch", start: "2" },
  inch: { title: "Diametral pitches", plainUnit: "mm", notation: "diametral pitch", start: "12" },
} satisfies Entries;

const ENTRIES = {
  leastRatio: { title: "Least ratio", notation: "ratio", start: 4.9 },
  mostRatio: { title: "Most ratio", notation: "ratio", start: 5.1 },
  modules: MODULES.metric,
  planets: { title: "Planets", start: 3 },
  stepped: { title: "Stepped planets", start: false },
  twoModules: { title: "Each step its own module", start: false },
  fewestTeeth: { title: "Fewest teeth", start: 17 },
  mostOnSun: { title: "Most teeth on the sun", start: 60 },
  mostOnPlanet: { title: "Most on a planet", start: 120 },
  inPhase: { title: "Planets in phase", start: false },
  oddSums: { title: "Odd sums of teeth", start: false },
  sweptDiameter: { title: "Most swept diameter", unit: "mm" },
  centerDistance: { title: "Most centre distance", unit: "mm" },
  planetBore: { title: "Planet bore", unit: "mm" },
  ringDiameter: { title: "Most ring diameter", unit: "mm" },
  rim: { title: "Rim, in modules", start: 4.75 },
} satisfies Entries;

/** Where a set can go. The first is the usual place. */
function placeEntry({ train }: Model): Entry & { start: string } {
  const choices = [
    ...(train?.design.stages ?? []).flatMap((stage, i) =>
      stage.kind === planetary.starter.kind ? [[String(i), `Stage ${i + 1}`] as const] : [],
    ),
    ...(train ? [["added", "A new last stage"] as const] : []),
    ["alone", "A new design"] as const,
  ];
  return { title: "Use as", start: choices[0][0], choices };
}

/** Throws a DesignError where the stage cannot be built with these teeth. */
function take({ train }: Model, set: CountedSet, place: string): void {
  const stage = stageOfSet(set);
  if (!train || place === "alone") {
    const duty = train?.written.duty ?? { power: 3, speed: 1450 };
    return replaceWith({ kind: "gearbox", design: { format: FORMAT, name: "Planetary set", duty, stages: [stage] } });
  }
  const { written } = train;
  if (place === "added")
    restage(`The set is added as stage ${placeForStage(written.stages) + 1}`, withStage(written.stages, stage));
  else propose(`Stage ${Number(place) + 1} has the new teeth`, editsTo(withSet(written, Number(place), set)));
  closeDialog();
}

export function CountsTool({ model }: { model: Model }): ReactNode {
  const units = useUnits();
  const [mm, pitch] = [scaleOf("mm", units), scaleOf("mm", units, true)];
  const entries = { ...ENTRIES, modules: MODULES[units] };
  const { result: sets, problems } = attempt(() => {
    const values = valuesOf("counts", entries);
    return countTeeth({
      ...values,
      modules: numbersOf("modules", values.modules).map((item) => readNumber("modules", item, entries.modules)),
    });
  });
  const target = { place: placeEntry(model) };
  const [refusal, setRefusal] = useState<readonly Problem[]>([]);
  const choose = (set: CountedSet): void =>
    setRefusal(attempt(() => take(model, set, valuesOf("counts", target).place)).problems);
  const mark = (good: boolean): ReactNode => <StatusIcon status={good ? "pass" : "fail"} size={13} />;
  return (
    <Sheet form="counts" entries={{ ...target, ...entries }} problems={[...problems, ...refusal]}>
      {sets && (
        <p className="tool-note" role="status">
          {sets.length} sets with the ring held and no shift, of which {sets.filter(isBuildable).length} can be built.{" "}
          {sets.length > MOST_SHOWN && `The first ${MOST_SHOWN} are shown.`}
        </p>
      )}
      {sets && sets.length > 0 && (
        <Table
          head={[
            "Sun / planet / ring",
            units === "inch" ? "Pitch" : "Module",
            "Ratio",
            "Assembly",
            `Gap, ${mm.unit}`,
            "Timing",
            "Hunting",
            "Take",
          ]}
        >
          {sets.slice(0, MOST_SHOWN).map((set, i) => (
            <tr key={i}>
              <td>
                {[set.sun, set.needsTiming ? `${set.sunSide}+${set.ringSide}` : set.sunSide, set.ring].join(" / ")}
              </td>
              <td>
                {[...new Set([set.module, set.ringModule])]
                  .map((module) => formatNumber(pitch.show(module)))
                  .join(", ")}
              </td>
              <td>{set.ratio.toFixed(3)}</td>
              <td>{mark(set.assembles)}</td>
              <td>
                {formatNumber(mm.show(set.gap), 3)} {mark(set.gap > 0)}
              </td>
              <td>{set.needsTiming ? "needs a mark" : "free"}</td>
              <td>{set.hunting ? "yes" : "no"}</td>
              <td>
                <Button label="Use" look="outline" disabled={!isBuildable(set)} onClick={() => choose(set)} />
              </td>
            </tr>
          ))}
        </Table>
      )}
    </Sheet>
  );
}
