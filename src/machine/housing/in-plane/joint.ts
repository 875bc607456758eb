/** What holds the halves together: a flange all round, blocks that bring screws close beside the bearings, and dowels. */
import { greatest, leastBy, range } from "../../../../geometry/numeric.ts";
import { frameFacing } from "../../../../geometry/shapes/frame.ts";
import type { Point3 } from "../../../../geometry/shapes/shape.ts";
import { difference } from "../../../../geometry/shapes/vectors.ts";
import type { Bolt } from "../../../catalog/bolts.ts";
import { dowelUpTo } from "../../../catalog/bolts.ts";
import type { Naming } from "../../../stages/parts/pieces.ts";
import { flangeWidth, partingBolt } from "../../layout/sizing-rules.ts";
import { type Stretch, widened } from "../../stretch.ts";
import { overlaps, spanOf } from "../../stretch.ts";
import { widestStepOf } from "../covers.ts";
import type { HousingParts } from "../housing-parts.ts";
import { COVER } from "../proportions.ts";
import type { Wall } from "../wall.ts";
import type { Half } from "./half.ts";
import { clampsOf } from "./inlet-parts.ts";
import { JOINT } from "./proportions.ts";
import type { Shell } from "./shell.ts";
import { between, block, drilled, OVERRUN, UP } from "./steps.ts";

/** Along x: the stretch of each bore and of its cover's tapped holes, through which no screw may pass. */
function keptClear({ bores, covers }: Wall, bolt: Bolt): Stretch[] {
  return bores
    .map((bore) => {
      const tapped = covers
        .filter((cover) => cover.bore === bore)
        .flatMap(({ screws, opening }) =>
          screws.map(([x]) => widened(between(x, x), opening.bolt.size / 2 - (JOINT.besideBore * bolt.size) / 2)),
        );
      const { from, to } = spanOf([widened(between(0, 0), widestStepOf(bore) / 2), ...tapped]);
      return widened(
        { from: bore.axis[0] + from, to: bore.axis[0] + to },
        bolt.hole / 2 + JOINT.besideBore * bolt.size,
      );
    })
    .sort((a, b) => a.from - b.from);
}

/** Along x: one on either side of each bearing, or one between two that stand close. */
function besideBearings(wall: Wall, bolt: Bolt): number[] {
  const bores = keptClear(wall, bolt);
  if (bores.length === 0) return [];
  const inner = bores.slice(1).flatMap(({ from }, i) => {
    const { to } = spanOf(bores.slice(0, i + 1));
    return from < to - 1e-6
      ? []
      : from - to < 2.5 * bolt.headDiameter
        ? [(from + to) / 2]
        : [Math.ceil(to), Math.floor(from)];
  });
  return [Math.floor(spanOf(bores).from), ...inner, Math.ceil(spanOf(bores).to)];
}

/** The height at which a boss has curved away from under a screw's head. */
function clearHeight({ bosses }: Wall, x: number, bolt: Bolt): number {
  const beside = bolt.headDiameter / 2 + JOINT.besideHead * bolt.size;
  return greatest(bosses, ({ center, radius }) =>
    Math.sqrt(Math.max(0, radius ** 2 - Math.max(0, Math.abs(x - center[0]) - beside) ** 2)),
  );
}

/** Evenly within a stretch, no further apart than `pitch`. Its two ends are left out. */
function spreadOver({ from, to }: Stretch, pitch: number): number[] {
  const gaps = Math.ceil((to - from) / pitch);
  return range(1, gaps - 1).map((i) => Math.round(from + (i * (to - from)) / gaps));
}

/** The flange in plan. */
export function flangeOf({ across, along, room }: Shell): Record<"x" | "z", Stretch> {
  return { x: widened(across, flangeWidth(room.wall)), z: widened(along, flangeWidth(room.wall)) };
}

export function fitJoint(parts: HousingParts, naming: Naming, shell: Shell, [lower, upper]: readonly Half[]): void {
  const { room, walls, across, along, radius } = shell;
  const bolt = partingBolt(room.wall);
  const [size, margin] = [bolt.size, (flangeWidth(room.wall) - room.wall) / 2];
  const [thickness, depth] = [JOINT.flange * size, JOINT.tappedFlange * size].map(Math.ceil);
  const flange = flangeOf(shell);
  const [rowsX, rowsZ] = [widened(flange.x, -margin), widened(flange.z, -margin)];
  upper.outside.push(block(flange.x, upper.upTo(thickness), flange.z, radius + margin));
  lower.outside.push(block(flange.x, lower.upTo(depth), flange.z, radius + margin));
  const { clamps, isFree: isClear } = shell.inlet ? clampsOf(shell.inlet, shell) : { clamps: [], isFree: () => true };
  const fasten = (key: string, all: readonly Point3[], height: number, tapped: number, always = false): void => {
    const places = all.filter((at) => always || isClear(at, height));
    for (const at of places) {
      upper.machined.push(drilled(at, UP, bolt.hole, between(-OVERRUN / 2, height + OVERRUN / 2)));
      lower.machined.push(drilled(at, UP, size, between(OVERRUN / 2, -tapped)));
    }
    const heads = places.map(([x, , z]) => frameFacing([x, height, z], UP));
    parts.screws(naming, key, bolt, height + tapped - COVER.underScrew, heads, lower.id);
  };
  clamps.forEach((clamp, i) => {
    const [height, tapped] = [Math.max(2 * thickness, clamp.height) + 1, (JOINT.thread + 1) * size].map(Math.ceil);
    upper.outside.push(clamp.blockOf(upper, height));
    lower.outside.push(clamp.blockOf(lower, tapped + Math.ceil(size / 2) + 1));
    fasten(i === 0 ? "inletScrew" : "farScrew", clamp.screws, height, tapped, true);
  });
  const round: Point3[] = [];
  walls.forEach((wall, side) => {
    const [row, edge, inner] = side === 0 ? [rowsZ.from, flange.z.from, along.from] : [rowsZ.to, flange.z.to, along.to];
    const xs = besideBearings(wall, bolt);
    const taken = xs.length > 0 ? widened(between(xs[0], xs[xs.length - 1]), margin) : undefined;
    // The outermost screws move in from under a corner's inlet.
    const [first, last] = [across.from + radius / 2, across.to - radius / 2].map((end, i) => {
      const inwards = range(0, (across.to - across.from) / 2 - size).map(
        (by) => Math.round(end) + (i === 0 ? by : -by),
      );
      return inwards.find((x) => isClear([x, 0, row])) ?? Math.round(end);
    });
    const pitch = JOINT.pitch * size;
    if (!taken)
      return void round.push(
        ...[first, ...spreadOver(between(first, last), pitch), last].map((x): Point3 => [x, 0, row]),
      );
    const height = Math.ceil(Math.max(2 * thickness, ...xs.map((x) => clearHeight(wall, x, bolt))));
    const tapped = Math.ceil((JOINT.thread + 1) * size);
    const z = between(inner + (wall.sign * room.wall) / 4, edge + (wall.sign * JOINT.proud) / 2);
    upper.outside.push(block(taken, upper.upTo(height), z));
    lower.outside.push(block(taken, lower.upTo(tapped + Math.ceil(size / 2)), z));
    const within = xs
      .slice(1)
      .flatMap((x, i) =>
        wall.bores.some(({ axis }) => axis[0] > xs[i] && axis[0] < x) ? [] : spreadOver(between(xs[i], x), pitch),
      );
    fasten(
      side === 0 ? "frontScrew" : "rearScrew",
      [...xs, ...within].map((x) => [x, 0, row]),
      height,
      tapped,
    );
    // A neck that holds both bearings of a shaft is clamped at its far end too, as is any long boss of a corner.
    const tip = wall.face + wall.sign * (wall.length - JOINT.proud);
    if ((wall.seats.length > wall.bores.length || shell.inlet) && wall.sign * (tip - edge) > 2 * bolt.headDiameter) {
      const neck = between(edge - wall.sign * OVERRUN, tip);
      upper.outside.push(block(widened(taken, -OVERRUN / 2), upper.upTo(height + 1), neck));
      lower.outside.push(block(widened(taken, -OVERRUN / 2), lower.upTo(tapped + size), neck));
      fasten(
        side === 0 ? "frontNeckScrew" : "rearNeckScrew",
        xs.map((x) => [x, 0, tip - wall.sign * margin]),
        height + 1,
        tapped,
      );
    }
    const outer = [
      ...(first < taken.from - bolt.headDiameter ? [first, ...spreadOver(between(first, xs[0]), pitch)] : []),
      ...(last > taken.to + bolt.headDiameter ? [...spreadOver(between(xs[xs.length - 1], last), pitch), last] : []),
    ];
    const isFree = (x: number): boolean =>
      clearHeight(wall, x, bolt) <= thickness && !overlaps(widened(between(x, x), margin), taken);
    round.push(...outer.filter(isFree).map((x): Point3 => [x, 0, row]));
  });
  // On each end, a dowel takes one of two places, and they lie on a diagonal.
  const ends = widened(along, -Math.min(radius / 2, (along.to - along.from) / 4));
  const isRoomy = ends.to - ends.from > 2.4 * bolt.headDiameter;
  const corners = [rowsX.from, rowsX.to].map((x, i): Point3 => {
    const zs = isRoomy
      ? spreadOver(ends, Math.min(JOINT.pitch * size, (ends.to - ends.from) / 2))
      : [i === 0 ? ends.to : ends.from];
    round.push(...zs.map((z): Point3 => [x, 0, z]));
    return [x, 0, i === 0 ? ends.from : ends.to];
  });
  // Where a corner's inlet takes an end, its dowel moves round to a side, in the place of a screw.
  const dowels = corners.flatMap((corner) => {
    if (isClear(corner)) return [corner];
    const sides = round.filter((at) => isClear(at) && [rowsZ.from, rowsZ.to].includes(at[2]));
    return sides.length > 0
      ? round.splice(round.indexOf(leastBy(sides, (at) => Math.hypot(...difference(at, corner)))), 1)
      : [];
  });
  fasten("screw", round, thickness, depth + OVERRUN / 2);
  const dowel = dowelUpTo(Math.min(JOINT.dowel * size, 2 * (ends.to - ends.from) - 1.2 * bolt.headDiameter));
  if (dowel === undefined) return;
  for (const at of dowels) {
    upper.machined.push(drilled(at, UP, dowel, between(-OVERRUN / 2, thickness + OVERRUN / 2)));
    lower.machined.push(drilled(at, UP, dowel, between(OVERRUN / 2, -depth - OVERRUN / 2)));
  }
  parts.dowels(
    naming,
    dowel,
    2 * thickness,
    dowels.map((at) => frameFacing(at, UP)),
    lower.id,
  );
}
