import type { ReactNode } from "react";
import type { SingleGearDesign } from "../../../design/single-gear.ts";
import { identifyGear } from "../../../sizing/identify/identify.ts";
import { describeMatch } from "../../../sizing/identify/matches.ts";
import { editsForGear, gearPlaces } from "../../../sizing/identify/placing.ts";
import { Advice } from "../../controls/advice.tsx";
import { Button } from "../../controls/buttons.tsx";
import { closeDialog } from "../../controls/dialog.tsx";
import type { Model } from "../../solver/model.ts";
import { propose, replaceWith } from "../../state/changing.ts";
import { useIsStale } from "../../state/design-store.ts";
import { useUnits } from "../../state/preferences.ts";
import { formatQuantity } from "../../state/units.ts";
import type { Entries } from "./entries.ts";
import { attempt, valuesOf } from "./entries.ts";
import { Sheet, Table } from "./sheet.tsx";

const ENTRIES = {
  teeth: { title: "Teeth", start: 24 },
  internal: { title: "Internal", start: false },
  helixAngle: { title: "Helix angle", unit: "°", start: 0 },
  tipDiameter: { title: "Tip diameter", unit: "mm" },
  span: { title: "Span", unit: "mm" },
  spanTeeth: { title: "Teeth spanned" },
  overPins: { title: "Over or between pins", unit: "mm" },
  pin: { title: "Pin", unit: "mm" },
  accuracy: { title: "Accuracy", unit: "mm", start: 0.01 },
  module: { title: "Module, if known", plainUnit: "mm", notation: "diametral pitch" },
  pressureAngle: { title: "Pressure angle, if known", unit: "°" },
  hardness: { title: "Flank hardness", plainUnit: "HV", notation: "Vickers hardness" },
} satisfies Entries;

export function IdentifyTool({ model }: { model: Model }): ReactNode {
  const units = useUnits();
  const { result, problems } = attempt(() => {
    const readings = valuesOf("identify", ENTRIES);
    return (readings.tipDiameter ?? readings.span ?? readings.overPins) === undefined
      ? undefined
      : identifyGear(readings);
  });
  const isStale = useIsStale(model);
  const places =
    model.train && !isStale ? gearPlaces(model.train.design, result?.matches[0].gear.internal ?? false) : [];
  const choices = [["", "A single gear"] as const, ...places.map(({ name }) => [name, name] as const)];
  const target = { place: { title: "Use as", start: "", choices } };
  const take = (gear: SingleGearDesign): void => {
    const place = places.find(({ name }) => name === valuesOf("identify", target).place);
    if (!place || !model.train) return replaceWith({ kind: "gear", design: gear });
    const { name, stage, field } = place;
    closeDialog();
    propose(`${name} is the measured gear`, editsForGear(gear, stage, field, model.train.written.stages[stage]), [
      ["stages", stage, ...field],
    ]);
  };
  const ideal = result?.quantities.find(({ symbol }) => symbol === "D_M_ideal")?.value;
  return (
    <Sheet form="identify" entries={{ ...ENTRIES, ...target }} problems={problems}>
      {result?.checks.map(
        ({ name, status, advice }) =>
          status !== "pass" && (
            <p key={name} className="caution">
              <Advice text={advice} />
            </p>
          ),
      )}
      {result && (
        <Table head={["Match", "Shift", "Residual", "Likelihood", "Take"]}>
          {result.matches.map((match, i) => (
            <tr key={i}>
              <td>{describeMatch(match)}</td>
              <td>
                {match.shift.toFixed(3).replace("-", "−")} ± {match.uncertainty.toFixed(3)}
              </td>
              <td>{formatQuantity(Number(match.residual.toFixed(3)), "mm", units)}</td>
              <td>{Math.round(100 * match.likelihood)} %</td>
              <td>
                <Button label="Use" look={i === 0 ? "primary" : "outline"} onClick={() => take(match.gear)} />
              </td>
            </tr>
          ))}
        </Table>
      )}
      {result && (
        <p className="caution">
          The shift includes the wear and the backlash of this gear. Before you cut a new one, set the shift that it was
          made with, and give the backlash as its thinning.
        </p>
      )}
      <p className="tool-note">
        {ideal === undefined
          ? "Count the teeth, and give the tip diameter, a span or a size over pins. Two readings or more tell the module and the pressure angle apart."
          : `The ideal pin is ${formatQuantity(ideal, "mm", units)}; take the next larger one to hand.`}{" "}
        {result &&
          result.steels.length > 0 &&
          `Steels of this hardness: ${result.steels.map(({ base }) => base).join(", ")}.`}
      </p>
    </Sheet>
  );
}
