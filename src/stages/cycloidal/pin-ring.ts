/** A ring of pins: in grooves or between two plates, and held or turning with the output. The first pin lies on +x. */
import type { Cycloid } from "../../../geometry/profiles/cycloid.ts";
import { discOutline } from "../../../geometry/profiles/cycloid.ts";
import { cylinder, prism } from "../../../geometry/shapes/primitives.ts";
import { anglesRound, arc, polar, rotateLoop } from "../../../geometry/shapes/segments.ts";
import type { Loop, Point3, Shape } from "../../../geometry/shapes/shape.ts";
import type { Material } from "../../catalog/materials.ts";
import type { Layer } from "../parts/layers.ts";
import type { Turning } from "../parts/movement.ts";
import { advanced, STILL } from "../parts/movement.ts";
import type { OutlineTable, RatedFaces } from "../parts/part.ts";
import type { Piece } from "../parts/pieces.ts";
import type { Placement } from "../parts/placement.ts";
import { offsetBy, orbiting, spinning } from "../parts/placement.ts";
import { BEARING_STEEL, stockOf } from "../parts/stock.ts";
import { frameStockOf } from "../stacking.ts";
import type { StageContext } from "../stage.ts";
import type { Row } from "./sizes.ts";
import { pinWithin } from "./sizes.ts";

export function groovedLoop({ pins, radius, pinRadius }: Cycloid, bore: number): Loop {
  const atAxis = Math.acos((radius ** 2 + (bore / 2) ** 2 - pinRadius ** 2) / (radius * bore));
  const [x, y] = polar(bore / 2, atAxis);
  const atPin = Math.atan2(y, x - radius);
  return {
    segments: [arc(pinRadius, -atPin, atPin, [radius, 0]), arc(bore / 2, atAxis, (2 * Math.PI) / pins - atAxis)],
    repeat: pins,
  };
}

/** The outside of a ring that turns, with enough metal behind its grooves. */
export const cupDiameter = ({ cycloid: { radius, pinRadius }, wall }: Row): number =>
  Math.ceil(2 * (radius + 2 * pinRadius + wall));

const pinRows = ({ pins, radius, pinRadius }: Cycloid): OutlineTable["rows"] => [
  ["Ring pins", pins],
  ["Pin circle diameter", 2 * radius],
  ["Pin diameter", 2 * pinRadius],
];

export const lobeRows = (cycloid: Cycloid): OutlineTable["rows"] => [
  ["Lobes", cycloid.pins - 1],
  ...pinRows(cycloid),
  ["Eccentricity", cycloid.eccentricity],
  ["Clearance", cycloid.clearance],
];

/** The pins' pitch over π is to a lobe what the module is to a tooth. */
export const ratedFaces = ({ cycloid }: Row, faces: string, material: Material): RatedFaces => ({
  faces,
  // The curves of a plastic are functions, and a part must be plain data.
  material: { ...material, plastic: undefined },
  module: (2 * cycloid.radius) / cycloid.pins,
});

export const ringPiece = ({ cycloid }: Row, key: string, noun: string, shape: Shape, context: StageContext): Piece => ({
  key,
  noun,
  type: "gear",
  shape,
  material: frameStockOf(context),
  outline: { title: "Seats of the pins, evenly spaced", rows: pinRows(cycloid) },
});

export function pinPiece(row: Row, key: string, noun: string, diameter: number, length: number): Piece {
  const stock = stockOf(row.pinMaterial);
  return {
    key,
    noun,
    type: "pin",
    shape: cylinder(diameter, length),
    material: row.pinMaterial.plastic ? stock : { ...stock, color: BEARING_STEEL.color },
    rated: ratedFaces(row, "Running faces", row.pinMaterial),
  };
}

export const rollerPiece = (row: Row, material: Material, key: string, diameter: number, length: number): Piece => ({
  key,
  noun: "roller",
  type: "pin",
  shape: cylinder(diameter, length, pinWithin(diameter, material)),
  material: stockOf(material),
  rated: ratedFaces(row, "Running faces", material),
});

/** Where the pins of a ring stand, as it turns by `turning`. */
export const pinPlaces = ({ cycloid }: Row, origin: Point3, z: number, turning: Turning): Placement[] =>
  anglesRound(cycloid.pins).map((angle) =>
    turning.ratio === 0
      ? spinning(offsetBy(origin, polar(cycloid.radius, angle), z), STILL)
      : orbiting(offsetBy(origin, [0, 0], z), cycloid.radius, advanced(turning, angle), turning),
  );

/** How far a mesh may stray, in eccentricities. */
const MESH_TOLERANCE = 0.004;

/** A row of lobes round `holes`, set back by `turn`. */
export const lobedLayer = ({ cycloid, width }: Row, holes: readonly Loop[], turn = 0): Layer => ({
  length: width,
  shape: {
    ...prism(rotateLoop(discOutline(cycloid), -turn), width, holes),
    tolerance: MESH_TOLERANCE * cycloid.eccentricity,
  },
});
