/** The tables on the sheets of a worm and of its wheel. */
import { thicknessToleranceAt } from "../../catalog/tooth-thickness.ts";
import { backlashRows, type Row, thinningRow } from "../angular/tooth-data.ts";
import { angleRow, handRow, lengthRow, plainRow } from "../angular/tooth-data.ts";
import type { ToothData } from "../parts/part.ts";
import type { WormDesign } from "./schema.ts";
import type { WormTeeth } from "./teeth.ts";

const threadRows = ({ pair }: WormTeeth): Row[] => [
  lengthRow("Axial module", pair.spec.module, "m_x"),
  plainRow("Flank form, DIN 3975", pair.spec.form),
  angleRow("Normal pressure angle", pair.spec.pressureAngle, "alpha_n"),
  angleRow("Lead angle", pair.leadAngle, "gamma"),
  handRow(pair.spec.hand),
];

/** On the normal thickness of the thread and of the wheel's teeth. */
const tolerancesOf = ({ spec, wheel, normalModule }: WormTeeth["pair"]): number[] =>
  [spec.diameter, wheel.diameter].map((diameter) => thicknessToleranceAt(diameter, normalModule));

const meshRows = ({ quality }: WormDesign, { pair, backlash }: WormTeeth): Row[] => [
  plainRow("Quality, DIN 3974", quality),
  lengthRow("Centre distance", pair.centerDistance, "a"),
  ...backlashRows("Normal backlash", "j_n", backlash, tolerancesOf(pair), pair.spec.pressureAngle),
];

export function wormData(design: WormDesign, teeth: WormTeeth): ToothData {
  const { spec, worm, lead, leadAngle, axialAngle } = teeth.pair;
  return {
    title: "Worm",
    rows: [
      plainRow("Starts", spec.starts, "z_1"),
      ...threadRows(teeth),
      lengthRow("Lead", lead, "p_z"),
      ...(spec.form === "ZA" ? [angleRow("Axial pressure angle", axialAngle, "alpha_x")] : []),
      ...(spec.form === "ZI" ? [lengthRow("Base diameter", worm.baseDiameter, "d_b1")] : []),
      lengthRow("Reference diameter", spec.diameter, "d_1"),
      lengthRow("Tip diameter", worm.tipDiameter, "d_a1"),
      lengthRow("Root diameter", worm.rootDiameter, "d_f1"),
      lengthRow("Axial thickness, as cut", worm.axialThickness, "s_x1"),
      lengthRow("Normal thickness", worm.axialThickness * Math.cos(leadAngle), "s_n1"),
      lengthRow("Measured below the tip by", (worm.tipDiameter - spec.diameter) / 2, "h_a1"),
      thinningRow(tolerancesOf(teeth.pair)[0]),
      lengthRow("Length of the thread", spec.length, "b_1"),
      plainRow("Flanks, ground", "0.4 µm", "Ra"),
      plainRow("Wheel's teeth", spec.teeth, "z_2"),
      ...meshRows(design, teeth),
    ],
  };
}

export function wheelData(design: WormDesign, teeth: WormTeeth): ToothData {
  const { spec, wheel, hob } = teeth.pair;
  return {
    title: "Worm wheel",
    rows: [
      plainRow("Teeth", spec.teeth, "z_2"),
      ...threadRows(teeth),
      plainRow("Profile shift", spec.shift, "x_2"),
      lengthRow("Reference diameter", wheel.diameter, "d_2"),
      lengthRow("Throat diameter", wheel.throatDiameter, "d_a2"),
      lengthRow("Throat radius", wheel.throatRadius, "r_k"),
      lengthRow("Outside diameter", teeth.outsideDiameter, "d_e2"),
      lengthRow("Root diameter", wheel.rootDiameter, "d_f2"),
      lengthRow("Face width", spec.faceWidth, "b_2"),
      thinningRow(tolerancesOf(teeth.pair)[1]),
      plainRow("Hob: starts", spec.starts),
      lengthRow("Hob: reference diameter", spec.diameter),
      lengthRow("Hob: tip diameter", hob.tipDiameter),
      lengthRow("Hob: axial thickness", hob.axialThickness),
      ...meshRows(design, teeth),
    ],
  };
}
