/** The table that says what teeth to cut (ISO 1340). */
import { degrees } from "../../../geometry/numeric.ts";
import type { Gear } from "../../../geometry/profiles/gear-types.ts";
import { sizeOverPins, spanOf } from "../../../geometry/profiles/inspection.ts";
import { reliefStartDiameter } from "../../../geometry/profiles/modifications.ts";
import { agmaDemands } from "../../train/agma-basis.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import { decimal } from "../text/numbers.ts";
import { wordsOf } from "../text/words.ts";
import type { Table } from "../vector/table.ts";
import { dataRows } from "./angle-blank.ts";
import { type Convention, USUAL } from "./convention.ts";
import { limitText } from "./fits.ts";
import type { Band, Toothing } from "./teeth.ts";
import { chamferRow, moduleText, thicknessRow } from "./tooth-finish.ts";
import { thicknessToleranceAt } from "../../catalog/tooth-thickness.ts";

export const thicknessTolerance = ({ diameter, spec }: Gear): number => thicknessToleranceAt(diameter, spec.module);

/** Of a crossed helical gear or a rack's pinion: its stage's table ends with these, after the roughness. */
function angleMeshRows(train: Train, id: string, convention: Convention): string[][] {
  if (!train.stages.some(({ stage }) => stage.angleMesh?.gears.includes(id))) return [];
  const { rows = [] } = partsOf(train, 0).ofStages.find((one) => one.id === id)?.part.toothData ?? {};
  return dataRows(rows.slice(rows.findIndex(({ symbol }) => symbol === "Rz") + 1), convention);
}

/** The solid is the thickest tooth allowed; this is the thinnest. */
function thinnest(gear: Gear): Gear {
  const turn = (gear.sign * thicknessTolerance(gear)) / (gear.diameter * Math.cos(gear.spec.helixAngle));
  const [drive, coast] = [gear.drive, gear.coast].map((flank) => ({ ...flank, baseAngle: flank.baseAngle - turn }));
  return { ...gear, drive, coast };
}

/** Which side of an asymmetric tooth drives, seen from −z. */
const driveSideOf = ({ gear, wall }: Band): string =>
  (wall.teeth?.driveSide === 1) !== gear.spec.internal ? "clockwise" : "anticlockwise";

/** F_rT of ISO 1328-1:2013, annex E: 0.9 of the total pitch tolerance. In mm. */
function runOutTolerance({ diameter, spec }: Gear, grade: number): number {
  return 0.9e-3 * (0.002 * diameter + 0.55 * Math.sqrt(diameter) + 0.7 * spec.module + 12) * Math.SQRT2 ** (grade - 5);
}

/** ISO 21771, clause 6. */
function modificationRows(gear: Gear, { length }: Convention): string[][] {
  const { spec, drive, coast } = gear;
  const starts = [drive, coast].map((flank) => `Ø${length(reliefStartDiameter(gear, flank))}`);
  const { tipRelief, crowning, helixCorrection } = spec.modifications ?? {};
  const rows: [name: string, symbol: string, size: number | undefined, more?: string][] = [
    [
      "Tip relief, both flanks",
      "C_a",
      tipRelief,
      starts[0] === starts[1] ? `, linear from ${starts[0]}` : `, linear from ${starts[0]} drive, ${starts[1]} coast`,
    ],
    ["Crowning, at both ends of each helix or face", "C_beta", crowning],
    [
      "Helix correction over the face",
      "C_Hbeta",
      helixCorrection,
      `, ${Number(helixCorrection) > 0 ? "right" : "left"}-hand`,
    ],
  ];
  const given = rows.flatMap(([name, symbol, size, more = ""]) =>
    size ? [[name, symbol, length(Math.abs(size), 4) + more]] : [],
  );
  return given.length > 0 ? given : [["Flank modifications", "", "none"]];
}

export function toothTable(
  train: Train,
  { id, gear, quality, herringbone }: Toothing,
  bands: readonly Band[],
  convention = USUAL,
): Table {
  const { length } = convention;
  const { spec, drive, coast } = gear;
  const { accuracy } = agmaDemands(train, id);
  const own = bands.filter((band) => band.gear === gear);
  const asymmetric = spec.pressureAngle !== spec.coastAngle;
  const flanks = (ofDrive: number, ofCoast: number, text: (size: number) => string = length): string =>
    `${text(ofDrive)}${asymmetric ? ` drive, ${text(ofCoast)} coast` : ""}`;
  const limits = (...sizes: number[]): string =>
    sizes
      .sort((a, b) => a - b)
      .map((size) => limitText(size, convention))
      .join(" to ");
  const where = spec.modifications?.crowning ? ", at the crown" : "";
  const [span, pins, thin] = [spanOf(gear, undefined, herringbone), sizeOverPins(gear), thinnest(gear)];
  const hands = own
    .flatMap(({ wall }) => wall.twist ?? [])
    .filter((twist) => twist !== 0)
    .map((twist) => (twist > 0 ? "right" : "left"))
    // A web cuts one helix into several layers.
    .filter((one, i, all) => one !== all[i - 1]);
  const hand =
    hands.length > 1
      ? `, ${hands.join(" then ")}-hand from the face at 0`
      : hands.length > 0
        ? `, ${hands[0]}-hand`
        : "";
  const rows: (string[] | false | undefined)[] = [
    ["Number of teeth", "z", `${spec.teeth}`],
    ["Normal module", "m_n", moduleText(spec.module, convention)],
    [
      "Normal pressure angle",
      "alpha_n",
      flanks(degrees(spec.pressureAngle), degrees(spec.coastAngle), (angle) => `${decimal(angle)}°`),
    ],
    asymmetric &&
      own.length > 0 && ["Drive flank, seen on the face at 0", "", `${driveSideOf(own[0])} side of each tooth`],
    ["Helix angle", "beta", `${decimal(Math.abs(degrees(spec.helixAngle)), 4)}°${hand}`],
    [
      "Basic rack: addendum, dedendum, radius",
      "",
      [spec.rack.addendum, spec.rack.dedendum, gear.cutter.tipRadius / spec.module]
        .map((share) => decimal(share))
        .join(", "),
    ],
    [spec.internal ? "Profile shift, positive away from the axis" : "Profile shift", "x", decimal(spec.shift, 4)],
    ["Face width", "b", length(spec.faceWidth)],
    ["Reference diameter", "d", length(gear.diameter)],
    ["Base diameter", "d_b", flanks(drive.baseDiameter, coast.baseDiameter)],
    ["Tip diameter", "d_a", length(gear.tipDiameter)],
    ["Root diameter, as cut", "d_fE", length(gear.cutRootDiameter)],
    ["Root form diameter", "d_Ff", flanks(drive.formDiameter, coast.formDiameter)],
    gear.cutter.shaper && ["Shaper teeth", "z_0", `${gear.cutter.shaper.teeth}`],
    ["Accuracy grade", "", `${quality}, ISO 1328-1`],
    accuracy !== undefined && ["Transmission accuracy, AGMA 2101", "A_v", accuracy],
    ["Run-out of the teeth", "F_r", length(runOutTolerance(gear, quality))],
    ...modificationRows(gear, convention),
    chamferRow(spec.module, convention),
    thicknessRow(gear.diameter, spec.module, convention),
    span?.measurable
      ? [
          `Span over ${span.teeth} ${spec.internal ? "spaces" : "teeth"}${where}`,
          "W",
          limits(span.length, spanOf(thin, span.teeth)?.length ?? span.length),
        ]
      : ["Span", "W", "cannot be measured"],
    [
      `Size ${spec.internal ? "between" : "over"} two balls Ø${length(pins.pin)}${where}`,
      "M",
      pins.seated ? limits(pins.size, sizeOverPins(thin, pins.pin).size) : "cannot be measured",
    ],
    ...train.meshes
      .filter(({ gears }) => gears.includes(id))
      .flatMap(({ gears, pair }) => {
        const mate = 1 - gears.indexOf(id);
        return [
          ["Mating gear", "", `${wordsOf(gears[mate])}, ${pair.gears[mate].spec.teeth} teeth`],
          [
            "Centre distance; least normal backlash",
            "a; j_n",
            `${length(pair.centerDistance)}; ${length(pair.normalBacklash)}`,
          ],
        ];
      }),
    ...angleMeshRows(train, id, convention),
  ];
  return {
    columns: [
      { title: `${spec.internal ? "Internal" : "External"} teeth`, share: 62 },
      { title: "", share: 13, symbols: true },
      { title: wordsOf(id), share: 55 },
    ],
    rows: rows.filter((row) => Array.isArray(row)),
  };
}
