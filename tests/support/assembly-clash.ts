/** Looks for parts of an assembly that overlap, by cutting all of them across z. */
import { pointOn } from "../../geometry/shapes/segments.ts";
import { outlinesAt, overlapOf, regionOf } from "./collision.ts";

/** The heights at which a shape's section changes abruptly. */
function levelsOf(shape) {
  if (shape.kind === "extrusion") return [0, shape.height];
  if (shape.kind === "revolution")
    return shape.profile.segments.flatMap((segment) => [0, 1].map((t) => pointOn(segment, t)[1]));
  if (shape.kind === "stack")
    return shape.layers.flatMap(({ shape: layer, z }) => levelsOf(layer).map((level) => level + z));
  return (shape.add ?? shape.members)
    .filter(({ frame }) => frame[10] > 0.999999)
    .flatMap(({ shape: member, frame }) => levelsOf(member).map((level) => level + frame[14]));
}

const cut = new WeakMap();

/** Sections are kept for each stretch between two levels, and cut in its middle. */
function slicesOf(shape) {
  if (!cut.has(shape)) {
    const levels = levelsOf(shape).sort((a, b) => a - b);
    const slices = levels
      .slice(1)
      .map((to, i) => ({ from: levels[i], to }))
      .filter(({ from, to }) => to - from > 1e-3);
    cut.set(shape, { slices, sections: new Map() });
  }
  return cut.get(shape);
}

/** A bearing counts as its whole envelope's two rings, which is all that other parts can meet. */
const outerShape = ({ shape, role }) => {
  const rings =
    role === "bearing" && shape.kind === "group"
      ? shape.members.filter(({ frame }) => Math.hypot(frame[12], frame[13]) < 1e-9)
      : [];
  return rings.length > 0 ? { ...shape, members: rings } : shape;
};
const simplified = new WeakMap();

function bodyOf(instance, frame) {
  if (!simplified.has(instance.part)) simplified.set(instance.part, outerShape(instance.part));
  const shape = simplified.get(instance.part);
  const { slices, sections } = slicesOf(shape);
  const sectionAt = (z) => {
    const local = Number((z - frame[14]).toFixed(6));
    if (!sections.has(local)) sections.set(local, outlinesAt(shape, local).map(regionOf));
    return sections.get(local);
  };
  return {
    id: instance.id,
    frame,
    sectionAt,
    slices: slices.map(({ from, to }) => ({ from: from + frame[14], to: to + frame[14] })),
  };
}

/**
 * `{ ids, z, depth }` for each pair that overlaps by more than `tolerance` mm with the input at `angle` degrees.
 * Parts that do not stand along z, such as keys, and what a composite cuts away, are not seen.
 */
export function clashesOf(assembly, angle = 0, { tolerance = 0.03, only = () => true, between = () => true } = {}) {
  const frames = assembly.pose(angle);
  const bodies = assembly.instances.flatMap((instance, i) =>
    frames[i][10] > 0.999999 && only(instance) ? [bodyOf(instance, frames[i])] : [],
  );
  return bodies.flatMap((a, i) =>
    bodies.slice(i + 1).flatMap((b) => {
      if (!between(a.id, b.id)) return [];
      const apart = Math.hypot(a.frame[12] - b.frame[12], a.frame[13] - b.frame[13]);
      for (const first of a.slices) {
        for (const second of b.slices) {
          const [from, to] = [Math.max(first.from, second.from), Math.min(first.to, second.to)];
          if (to - from < tolerance) continue;
          const z = (from + to) / 2;
          const near = (one, other) =>
            apart + tolerance < one.radius + other.radius &&
            apart + one.radius > other.hollow + tolerance &&
            apart + other.radius > one.hollow + tolerance;
          const [roughA, roughB] = [
            a.sectionAt((first.from + first.to) / 2),
            b.sectionAt((second.from + second.to) / 2),
          ];
          if (!roughA.some((one) => roughB.some((other) => near(one, other)))) continue;
          const depth = overlapOf(a.sectionAt(z), a.frame, b.sectionAt(z), b.frame);
          if (depth > tolerance) return [{ ids: [a.id, b.id], z, depth }];
        }
      }
      return [];
    }),
  );
}
