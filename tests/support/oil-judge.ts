/** Fills a gearbox's closed rooms with Manifold, which the product does not use. */
import { vec3 } from "gl-matrix";
import { toothless } from "./plain-solids.ts";
import { kernel, scoped, solidsWithin } from "./shrunk-solids.ts";

const { Manifold } = kernel;

/** Faces that touch are grown into each other by this share of the largest bearing, which closes no hole that was drawn. */
const GROWTH = 1 / 1200;

/** What may keep the oil in. A ring is part of its casing, and a bearing stops nothing. */
const isTight = ({ part, owner, spin }) =>
  part.role !== "bearing" && part.role !== "belt" && (owner.kind !== "stage" || !spin?.ratio || part.type === "other");

/**
 * For each of `points`, whether it is shut in, and the litres that their rooms hold below the plane `up · x = level`.
 * Teeth count with half their height.
 */
export function fillWithOil(assembly, points, { up, level } = {}) {
  const frames = assembly.pose(0);
  return scoped((keep) => {
    const solidOf = solidsWithin(-GROWTH * Math.max(...assembly.parts.map(({ bearing }) => bearing?.outer ?? 0)), keep);
    const plain = new Map(assembly.instances.map(({ part }) => [part, toothless(part.shape, 0.5)]));
    const joined = (only) =>
      keep(
        Manifold.union(
          assembly.instances.flatMap((one, i) =>
            only(one) ? keep(solidOf(plain.get(one.part)).transform(frames[i])) : [],
          ),
        ),
      );
    const walls = joined(isTight);
    const { min, max } = walls.boundingBox();
    const round = keep(
      keep(Manifold.cube(max.map((high, k) => high - min[k] + 20))).translate(min.map((low) => low - 10)),
    );
    // A closed room is a shell of its own, and the open air is the one that reaches the box.
    const rooms = keep(round.subtract(walls))
      .decompose()
      .map(keep)
      .filter((one) => one.volume() > 0 && one.boundingBox().min[0] > min[0] - 5);
    const found = points.map((point) => {
      const speck = keep(keep(Manifold.cube(0.01)).translate(point));
      return rooms.find((room) => !keep(room.intersect(speck)).isEmpty());
    });
    if (!up) return { closed: found.map(Boolean) };
    const oil = keep(
      keep(Manifold.union([...new Set(found)].filter(Boolean))).trimByPlane(
        up.map((one) => -one),
        -level,
      ),
    );
    return { closed: found.map(Boolean), litres: 1e-6 * keep(oil.subtract(joined((one) => !isTight(one)))).volume() };
  });
}

/** For each stage that runs in a casing, a point in its room: just inside the largest circle that it sweeps. */
export function pointsInOil({ ports, machine }) {
  return ports.flatMap(({ casing, axis, sweeps, index, bank }) => {
    if (casing === "none") return [];
    const { center, diameter, z, length } = sweeps.reduce((a, b) => (b.diameter > a.diameter ? b : a));
    const gap = machine.site.sideGaps[machine.site.compartments.findIndex((one) => one.ports.includes(index))];
    const bore = ports[index].anchor?.bore;
    // In a compact drive the walls stand close against the stage.
    const [share, beside] = machine.site.gearing.style.kind === "compact" ? [0.495, 0.5] : [0.45, -gap / 2];
    const [radius, at] = bore
      ? [share * Math.min(bore, ports[index].anchor.mouth ?? bore), beside]
      : [0.49 * diameter, z + length / 2];
    // A worm may lie above its wheel.
    const up = ports[index].frame?.[13] < -1e-6 ? -1 : 1;
    const point = [axis[0] + center[0], axis[1] + center[1] + up * radius, machine.layout.starts[index] + at];
    return [vec3.transformMat4([], point, machine.frames[bank])];
  });
}
