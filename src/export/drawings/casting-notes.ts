/** What the foundry and the machinist must know of a casting. */
import { degrees } from "../../../geometry/numeric.ts";
import { roughMesh } from "../../../geometry/preview/rough.ts";
import { solidsOf } from "../../../geometry/shapes/leaves.ts";
import { DRAFT } from "../../machine/housing/in-plane/proportions.ts";
import { isCast } from "../../stages/parts/stock.ts";
import type { Part } from "../../stages/parts/part.ts";
import { extentOf } from "../vector/viewpoint.ts";
import type { Study } from "./study.ts";
import { FINISH } from "./symbols.ts";

/** ISO 8062-3, grade H, which suits sand that is moulded by hand: the allowance up to each largest size, in mm. */
// prettier-ignore
const ALLOWANCES = [
  [40, 0.7], [63, 1], [100, 2], [160, 3], [250, 4], [400, 5], [630, 6], [1000, 7], [1600, 8], [2500, 9], [4000, 10],
  [6300, 11], [Infinity, 12],
];

/** A turned casting with a cone, such as a bell, which no one would machine all over. */
export const hasCastCone = ({ part, described }: Study): boolean =>
  part.role === "housing" &&
  isCast(part) &&
  described.some(({ shape }) =>
    shape.kind === "revolution"
      ? shape.profile.segments.some(
          (one) => one.kind === "line" && one.from.every((size, k) => Math.abs(size - one.to[k]) > 1e-3),
        )
      : shape.kind === "extrusion" && shape.outer.slant !== undefined,
  );

/** A half's outside and its cavity are rounded about one core. */
function wallOf({ shape, type }: Part): number | undefined {
  if (type !== "casing" || shape.kind !== "casting") return undefined;
  const solids = solidsOf(shape);
  const [outside, cavity] = [false, true].map((isCut) =>
    solids.flatMap(({ shape: one, cut }) => (one.kind === "rounded" && cut === isCut ? one.radius : [])).at(0),
  );
  return outside === undefined || cavity === undefined ? undefined : outside - cavity;
}

export function castingNotes(study: Study): string[] {
  const { part, convention } = study;
  const [{ half, type }, { length }] = [part, convention];
  const bored = `Bore the bearing seats with ${type === "casing" ? "both halves dowelled and screwed together" : "the cap screwed down"}.`;
  const wall = wallOf(part);
  const { left, right, top, bottom, near, far } = extentOf([roughMesh(part.shape)]);
  const [, allowance] = ALLOWANCES.find(
    ([upTo]) => Math.max(right - left, bottom - top, far - near) <= upTo,
  ) as number[];
  return [
    half !== undefined && bored,
    wall !== undefined &&
      `Walls are ${length(wall, 1)} thick, and have ${degrees(DRAFT).toFixed()}° of draft from the joint. Round the inner corners of ribs and bosses on the pattern.`,
    part.role === "housing" &&
      isCast(part) &&
      `Casting to ISO 8062-3, DCTG 11, RMAG H (proposed): add ${length(allowance, 1)} to each machined face, as the solid is the finished part.`,
    part.shape.kind !== "casting" &&
      hasCastCone(study) &&
      `The cone is left as cast, inside and out. Flat faces, cylinders and holes with no sign are machined to Ra ${FINISH.general}.`,
  ].filter((note) => note !== false);
}
