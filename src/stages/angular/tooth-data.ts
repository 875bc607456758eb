/** Rows of the table that a gear shop works from. */
import { degrees, sum } from "../../../geometry/numeric.ts";
import { sizeOverPins, spanOf } from "../../../geometry/profiles/inspection.ts";
import type { Material } from "../../catalog/materials.ts";
import type { RatedFaces, ToothData } from "../parts/part.ts";
import type { ChainGear } from "../teeth/gear-chain.ts";

export type Row = ToothData["rows"][number];

export const plainRow = (name: string, value: number | string, symbol?: string): Row => ({ name, symbol, value });
export const lengthRow = (name: string, value: number, symbol?: string): Row => ({ name, symbol, value, unit: "mm" });
/** From radians, and without its sign. */
export const angleRow = (name: string, angle: number, symbol?: string): Row => ({
  name,
  symbol,
  value: degrees(Math.abs(angle)),
  unit: "°",
});
/** From the design's backlash, at which the teeth are thickest, to that of the thinnest. `tolerances` are both gears'. */
export const backlashRows = (
  name: string,
  symbol: string,
  least: number,
  tolerances: readonly number[],
  pressureAngle: number,
): Row[] => [
  lengthRow(`${name}, least`, least, symbol),
  lengthRow(`${name}, most`, least + sum(tolerances) * Math.cos(pressureAngle)),
];
export const thinningRow = (tolerance: number): Row => lengthRow("Thinner by at most (proposed)", tolerance, "T_sn");
export const handRow = (hand: number): Row => plainRow("Hand", hand > 0 ? "right" : "left");
export const roughnessRow = ({ flank, root }: ChainGear["roughness"]): Row =>
  plainRow("Roughness of flank, root", `${flank}, ${root} µm`, "Rz");

/** A plastic has no treatment to state. */
export const ratedTeeth = (material: Material, module: number): RatedFaces | undefined =>
  material.plastic ? undefined : { faces: "Flanks and roots", material, module };

/** Of a cylindrical gear, with the rows of its mesh last. */
export function cylindricalData({ gear, quality, roughness }: ChainGear, ofMesh: readonly Row[]): ToothData {
  const { teeth, module, pressureAngle, helixAngle, shift, rack, modifications = {} } = gear.spec;
  const [span, pins] = [spanOf(gear), sizeOverPins(gear)];
  const ground = (name: string, size: number | undefined, symbol: string): Row[] =>
    size ? [lengthRow(name, size, symbol)] : [];
  return {
    title: helixAngle === 0 ? "Spur gear" : "Helical gear",
    rows: [
      plainRow("Teeth", teeth, "z"),
      lengthRow("Normal module", module, "m_n"),
      angleRow("Normal pressure angle", pressureAngle, "alpha_n"),
      ...(helixAngle === 0 ? [] : [angleRow("Helix angle", helixAngle, "beta"), handRow(helixAngle)]),
      plainRow("Basic rack: addendum, dedendum", `${rack.addendum}, ${rack.dedendum}`),
      lengthRow("Cutter tip radius", gear.cutter.tipRadius, "rho_a0"),
      plainRow("Profile shift", shift, "x"),
      lengthRow("Reference diameter", gear.diameter, "d"),
      lengthRow("Tip diameter", gear.tipDiameter, "d_a"),
      lengthRow("Root diameter, as cut", gear.cutRootDiameter, "d_fE"),
      ...(span?.measurable ? [lengthRow(`Span over ${span.teeth} teeth`, span.length, "W")] : []),
      ...(pins.seated ? [lengthRow(`Size over Ø${pins.pin} balls`, pins.size, "M")] : []),
      ...ground("Tip relief", modifications.tipRelief, "C_a"),
      ...ground("Relief length", modifications.tipRelief && modifications.reliefLength, "L_Ca"),
      ...ground("Crowning", modifications.crowning, "C_beta"),
      ...ground("Helix correction, positive right-hand", modifications.helixCorrection, "C_Hbeta"),
      plainRow("Quality, ISO 1328", quality),
      roughnessRow(roughness),
      ...ofMesh,
    ],
  };
}
