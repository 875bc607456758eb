/** Shapes with plain faces in place of their teeth. */
import type { Gear } from "../../geometry/profiles/gear-types.ts";
import { leavesOf } from "../../geometry/shapes/leaves.ts";
import { plainLoft } from "../../geometry/shapes/loft.ts";
import { circle } from "../../geometry/shapes/segments.ts";
import type { Placed, Shape, Wall } from "../../geometry/shapes/shape.ts";
import { gearsOf } from "../stages/stage.ts";
import type { ChainGear } from "../stages/teeth/gear-chain.ts";
import type { Train } from "./train.ts";

export type Toothing = ChainGear;

/** The gears whose teeth are cut on a shape. Half a ring, or a planet unlike the first, has those of the gear it is rated as. */
export function toothingsOf({ stages }: Train, shape: Shape): Toothing[] {
  const ids = leavesOf(shape).flatMap(({ shape: solid }) =>
    solid.kind === "extrusion" ? [solid.outer, ...solid.holes].map(({ teeth, plain }) => !plain && teeth?.gear) : [],
  );
  const gears = new Map(stages.flatMap(({ stage }) => gearsOf(stage)).map((one) => [one.id, one]));
  return [...gears.values()].filter(({ id }) => ids.includes(id));
}

export const gearOfWall = ({ teeth }: Wall, toothings: readonly Toothing[]): Gear | undefined =>
  toothings.find(({ id }) => id === teeth?.gear)?.gear;

/** Whether it has teeth that bring their own plain outlines: those of a bevel gear, a worm, its wheel or a rack. */
const hasOutlines = (shape: Shape): boolean =>
  leavesOf(shape).some(({ shape: one }) => one.kind === "loft" || (one.kind === "extrusion" && one.outer.plain));

/** The shape with a plain face in place of each row of teeth, or the very same shape if it has none. */
export function toothless(shape: Shape, toothings: readonly Toothing[], at: "tipDiameter" | "cutRootDiameter"): Shape {
  if (shape.kind === "revolution" || shape.kind === "casting") return shape;
  if (toothings.length === 0 && !hasOutlines(shape)) return shape;
  const level = at === "tipDiameter" ? "tip" : "root";
  if (shape.kind === "loft") return plainLoft(shape, level);
  const plain = <Member extends Pick<Placed, "shape">>(member: Member): Member => ({
    ...member,
    shape: toothless(member.shape, toothings, at),
  });
  if (shape.kind === "stack") return { ...shape, layers: shape.layers.map(plain) };
  if (shape.kind === "group") return { ...shape, members: shape.members.map(plain) };
  if (shape.kind === "composite") return { ...shape, add: shape.add.map(plain) };
  const [outer, ...holes] = [shape.outer, ...shape.holes].map((wall) => {
    if (wall.plain) return { loop: wall.plain[level], slant: wall.slant };
    const gear = gearOfWall(wall, toothings);
    return gear ? { loop: circle(gear[at]) } : wall;
  });
  return { ...shape, outer, holes };
}
