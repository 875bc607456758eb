/** What a part is made from. */
import { roughMesh } from "../../../geometry/preview/rough.ts";
import type { Part } from "../../stages/parts/part.ts";
import { isCast } from "../../stages/parts/stock.ts";
import { isCentral } from "../drawings/features.ts";
import type { Item } from "../parts-list/items.ts";
import { extentOf } from "../vector/viewpoint.ts";
import type { Features } from "./features.ts";

export interface Blank {
  readonly stock: "round bar" | "plate" | "sheet" | "forging" | "cast ring" | "casting" | "filament";
  /** Its sizes in mm, where it has any. */
  readonly form: string;
  /** In kg. */
  readonly mass: number;
  /** Of the finished part, in mm, with its length along its axis last. */
  readonly sizes: readonly [number, number, number];
  /** Its outside is turned. */
  readonly round: boolean;
}

/** In mm: the diameters of round bar, and the thicknesses of sheet and plate, that stockists commonly hold. */
// prettier-ignore
const BARS = [
  3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100,
  110, 120, 130, 140, 150, 160, 170, 180, 190, 200, 210, 220, 230, 240, 250, 260, 280, 300, 320, 350, 380, 400, 450, 500,
];
const PLATES = [2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90, 100, 120, 150, 200];

/** A ring is cut from plate if it is wider than this, in mm, and this many times as wide as thick. */
const FLAT_RING = { diameter: 40, ratio: 10 };

/** With 2 % and 2 mm to machine off. */
const allowed = (size: number): number => Math.ceil(1.02 * size + 2);

export function sizesOf({ shape }: Part): Blank["sizes"] {
  const { left, right, top, bottom, near, far } = extentOf([roughMesh(shape)]);
  return [right - left, bottom - top, far - near];
}

/** The diameter of the circle about z that holds it. */
function swingOf({ shape }: Part): number {
  const { positions } = roughMesh(shape);
  let most = 0;
  for (let i = 0; i < positions.length; i += 3) most = Math.max(most, positions[i] ** 2 + positions[i + 1] ** 2);
  return 2 * Math.sqrt(most);
}

/** A casting has a tenth to machine off. What is larger than any bar or plate is forged. */
export function blankOf({ part, mass }: Item, { faces, teeth }: Features): Blank {
  const sizes = sizesOf(part);
  const [width, height, length] = sizes;
  const swing = swingOf(part);
  const round =
    !part.half && Math.min(width, height) > 0.8 * swing && (part.role !== "housing" || width > 0.95 * swing);
  const common = { sizes, round };
  if (part.material.family === "printed plastic")
    return { stock: "filament", form: "Printed", mass: 1.1 * mass, ...common };
  if (isCast(part)) return { stock: "casting", form: "Casting", mass: 1.1 * mass, ...common };
  const perVolume = 1e-9 * part.material.density;
  if (part.type === "gasket") {
    const [thin, ...sides] = sizes.toSorted((a, b) => a - b);
    const sheet = [...sides.toReversed().map(allowed), Number(thin.toFixed(2))];
    return { stock: "sheet", form: sheet.join(" × "), mass: perVolume * sheet[0] * sheet[1] * sheet[2], ...common };
  }
  const isFlatRing = part.type === "spacer" && swing > Math.max(FLAT_RING.diameter, FLAT_RING.ratio * length);
  if (!round || isFlatRing) {
    const [thin, ...sides] = sizes.map(allowed).sort((a, b) => a - b);
    const plate = PLATES.find((one) => one >= thin);
    const block = [...sides.toReversed(), plate ?? thin];
    const volume = block[0] * block[1] * block[2];
    return { stock: plate ? "plate" : "forging", form: block.join(" × "), mass: perVolume * volume, ...common };
  }
  // Bronze is too dear to bore out, so a wheel's blank is a cast ring.
  const isRing = part.material.family === "bronze" && teeth.some(({ kind }) => kind === "worm wheel");
  const bores = faces.filter((face) => face.hole && isCentral(face)).map(({ diameter }) => diameter);
  const bar = isRing ? undefined : BARS.find((one) => one >= allowed(swing));
  const core = !bar && bores.length > 0 ? Math.max(0, Math.floor(0.98 * Math.min(...bores) - 2)) : 0;
  const [diameter, cut] = [bar ?? allowed(swing), allowed(length)];
  return {
    stock: bar ? "round bar" : isRing ? "cast ring" : "forging",
    form: `Ø${diameter}${core > 0 ? `/Ø${core}` : ""} × ${cut}`,
    mass: perVolume * (Math.PI / 4) * (diameter ** 2 - core ** 2) * cut,
    ...common,
  };
}
