/** Two rails under the lower half, and the ribs that carry each bearing down to them. */
import { greatest, range } from "../../../../geometry/numeric.ts";
import type { Point2, Point3 } from "../../../../geometry/shapes/shape.ts";
import { flangeWidth } from "../../layout/sizing-rules.ts";
import { type Stretch, widened } from "../../stretch.ts";
import { middleOf } from "../../stretch.ts";
import type { Base } from "../feet.ts";
import { LEAST_LENGTH } from "../proportions.ts";
import type { Half } from "./half.ts";
import { CENTRE_HEIGHTS, DRAFT, RAIL, RIB } from "./proportions.ts";
import type { Shell } from "./shell.ts";
import { between, block, drilled, OVERRUN, plate, UP } from "./steps.ts";

/** The next standard height, unless that is more than a tenth higher. */
export function centreHeightFor(least: number): number {
  const standard = CENTRE_HEIGHTS.find((height) => height >= least) ?? Infinity;
  return standard <= 1.1 * least ? standard : least < 50 ? Math.ceil(least) : 5 * Math.ceil(least / 5);
}

/** Returns how far each rail reaches along z. */
export function fitRails(
  { across, along, room, radius, inlet }: Shell,
  lower: Half,
  { level, top, bolt, holes }: Base,
): Stretch {
  const { size } = bolt;
  // A corner's bolts go in from above, past the flange between the halves.
  const pastFlange = inlet ? flangeWidth(room.wall) + bolt.headDiameter / 2 + OVERRUN : 0;
  const beside = widened(along, Math.max(room.wall + RAIL.fromWall * size, pastFlange));
  const spare = Math.max(0, -RAIL.span * level - (beside.to - beside.from));
  const span = 5 * Math.ceil((beside.to - beside.from + spare) / 5);
  const rows = widened(between(middleOf(along), middleOf(along)), span / 2);
  const lean = -level * Math.tan(DRAFT);
  // Under a very short box the rails stand out, so that their two holes stay apart.
  const shortest = (2 * RAIL.endInset + RAIL.leastPitch) * size;
  const x = widened(
    across,
    Math.max(-Math.ceil(radius + lean + 1), Math.ceil((shortest - across.to + across.from) / 2)),
  );
  const pitch = Math.max(RAIL.leastPitch * size, 5 * Math.floor((x.to - x.from - 2 * RAIL.endInset * size) / 5));
  const xs = (pitch > RAIL.threeHoles * size ? [-1, 0, 1] : [-1, 1]).map((k) => middleOf(x) + (k * pitch) / 2);
  const outer = widened(rows, RAIL.edge * size);
  const under = Math.min(radius + lean + room.wall, (along.to - along.from) / 3);
  for (const [row, edge, inner] of [
    [rows.from, outer.from, along.from + under],
    [rows.to, outer.to, along.to - under],
  ]) {
    lower.outside.push(block(x, { from: level, to: top }, between(edge, inner), size / 2));
    for (const at of xs.map((one): Point3 => [one, level, row])) {
      lower.machined.push(drilled(at, UP, bolt.hole, between(-OVERRUN, top - level + OVERRUN / 2)));
      holes.push({ at, diameter: bolt.hole });
    }
  }
  return outer;
}

/** How far from the parting plane the flat of a side wall reaches at some x. */
function flatHeight({ cavity: { corners }, sign }: Half, x: number): number {
  const outline = corners.slice(0, corners.length / 2);
  return greatest(range(0, outline.length - 1), (i) => {
    const [a, b] = [outline[i], outline[(i + 1) % outline.length]];
    return (a[0] - x) * (b[0] - x) < 0 ? sign * (a[1] + ((b[1] - a[1]) * (x - a[0])) / (b[0] - a[0])) : -Infinity;
  });
}

/** One from each boss: down to the rails where there are any, and otherwise running out into the wall. */
export function fitRibs(
  { walls, along, room }: Shell,
  half: Half,
  rails?: { readonly reach: Stretch; readonly base: Base },
): void {
  const thickness = RIB.thickness * room.wall;
  walls.forEach(({ bosses, face, sign, length }, side) => {
    const [inner, edge] = side === 0 ? [along.from, rails?.reach.from] : [along.to, rails?.reach.to];
    const tip = face + sign * (length - RIB.fromFace * room.wall);
    for (const {
      center: [x],
      radius,
    } of bosses) {
      const isAtBolt = rails?.base.holes.some(
        ({ at }) => Math.abs(at[0] - x) < thickness / 2 + 1.2 * rails.base.bolt.size,
      );
      const stands =
        rails !== undefined &&
        edge !== undefined &&
        !isAtBolt &&
        x > Math.min(...rails.base.holes.map(({ at }) => at[0])) - rails.base.bolt.size &&
        x < Math.max(...rails.base.holes.map(({ at }) => at[0])) + rails.base.bolt.size;
      const far = stands
        ? OVERRUN / 2 - rails.base.top
        : Math.min(...[-1, 1].map((k) => flatHeight(half, x + (k * thickness) / 2))) - OVERRUN;
      if (far - radius < RIB.shortest * room.wall) continue;
      // It starts within the boss and the wall, and the cavity trims it.
      const near = radius - Math.min(room.wall / 2, radius / 8);
      const root = inner - sign * far * Math.tan(DRAFT);
      const toe = stands ? sign * Math.min(sign * tip, sign * edge - room.wall / 2) : root + (sign * room.wall) / 2;
      const corners: Point2[] = [
        [root - sign * LEAST_LENGTH, near],
        [tip, near],
        [tip, radius + thickness / 2],
        [toe, far],
        [root - sign * LEAST_LENGTH, far],
      ];
      const section = corners.filter((_, i) => i !== 2 || Math.abs(toe - tip) > LEAST_LENGTH);
      half.outside.push(
        plate(
          x,
          thickness,
          section.map(([z, y]) => [z, half.sign * y]),
        ),
      );
    }
  });
}
