/** The teeth of bevel gears, worms, worm wheels and racks, as they lie on the part that they are cut on. */
import { radians, range } from "../../../geometry/numeric.ts";
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { leavesOf } from "../../../geometry/shapes/leaves.ts";
import { outlineOfLoft } from "../../../geometry/shapes/loft.ts";
import { pointOn } from "../../../geometry/shapes/segments.ts";
import type { Loft, Point2, Shape } from "../../../geometry/shapes/shape.ts";
import type { Stretch } from "../../machine/stretch.ts";
import { middleOf } from "../../machine/stretch.ts";
import type { Instance, ToothData } from "../../stages/parts/part.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";

interface Teeth extends Stretch {
  /** As its stage makes it, before it is joined to a shaft. */
  readonly gear: Instance;
  readonly data: ToothData;
  /** The pitch surface, in (radius, z). A rack has none about z. */
  readonly pitch: readonly Point2[];
}

/** Corners are in (radius, z). */
export interface BevelTeeth extends Teeth {
  readonly kind: "bevel";
  readonly apex: number;
  /** The z of the face from which it is mounted. */
  readonly face: number;
  /** Of the blank: from the rim of its back over the crown and the toe's tip to the rim of its front. */
  readonly corners: readonly [back: Point2, crown: Point2, toe: Point2, front: Point2];
}

export type AngleTeeth = BevelTeeth | (Teeth & { readonly kind: "worm" | "wheel" | "rack" });

/** A figure of the tooth table, in mm or radians. */
export function sizeIn({ rows }: ToothData, symbol: string): number {
  const { value = 0, unit } = rows.find((row) => row.symbol === symbol) ?? {};
  return unit === "°" ? radians(Number(value)) : Number(value);
}

function bevelOn(gear: Instance, data: ToothData, loft: Loft, frame: Frame): BevelTeeth {
  const own = leavesOf(gear.part.shape).find(({ shape }) => shape.kind === "loft");
  const shift = frame[14] - (own?.frame[14] ?? 0);
  const [apex, face] = [data.mounting?.apex, data.mounting?.face].map((z = 0) => z + shift);
  const outline = outlineOfLoft(loft, "tip");
  const upwards = [pointOn(outline[0], 0), ...outline.map((piece) => pointOn(piece, 1))].map(([radius, z]): Point2 => [
    radius,
    z + frame[14],
  ]);
  const [back, crown, toe, front] = apex > face ? upwards : upwards.toReversed();
  const [cone, angle] = [sizeIn(data, "R_e"), sizeIn(data, "delta")];
  const at = (distance: number): Point2 => [
    distance * Math.sin(angle),
    apex + Math.sign(face - apex) * distance * Math.cos(angle),
  ];
  const [from, to] = [back[1], toe[1]].sort((a, b) => a - b);
  const pitch = [at(cone), at(cone - sizeIn(data, "b"))];
  return { kind: "bevel", gear, data, from, to, pitch, apex, face, corners: [back, crown, toe, front] };
}

const ARC_STEPS = 8;

/** ISO 2203 draws the worm's pitch circle through the throat. */
function throatPitch(data: ToothData, face: Stretch): Point2[] {
  const centre = sizeIn(data, "a");
  const radius = centre - sizeIn(data, "d_2") / 2;
  const wrap = Math.asin(Math.min(1, (face.to - face.from) / 2 / radius));
  return range(-ARC_STEPS, ARC_STEPS)
    .map((step) => (wrap * step) / ARC_STEPS)
    .map((angle) => [centre - radius * Math.cos(angle), middleOf(face) + radius * Math.sin(angle)]);
}

export function angleTeethOf(train: Train, shape: Shape): AngleTeeth[] {
  if (shape.kind === "casting" || !train.stages.some(({ stage }) => stage.angleMesh)) return [];
  return leavesOf(shape).flatMap(({ shape: solid, frame }): AngleTeeth[] => {
    if (solid.kind === "revolution" || (solid.kind === "extrusion" && !solid.outer.plain)) return [];
    const { teeth } = solid.kind === "loft" ? solid : solid.outer;
    const gear = partsOf(train, 0).ofStages.find(({ id }) => id === teeth?.gear);
    const data = gear?.part.toothData;
    if (!gear || !data) return [];
    const face = { from: frame[14], to: frame[14] + solid.height };
    if (solid.kind === "loft")
      return [
        data.mounting
          ? bevelOn(gear, data, solid, frame)
          : { kind: "wheel", gear, data, pitch: throatPitch(data, face), ...face },
      ];
    if (gear.movement.kind === "slide") return [{ kind: "rack", gear, data, pitch: [], ...face }];
    const pitch = [face.from, face.to].map((z): Point2 => [sizeIn(data, "d_1") / 2, z]);
    return [{ kind: "worm", gear, data, pitch, ...face }];
  });
}
