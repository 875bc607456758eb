/**
 * Follows an assembly plan with meshes from Manifold, and sweeps each triangle along its part's way. It shares no code
 * with the planner, which casts rays at exact surfaces.
 */
import { vec3 } from "gl-matrix";
import { outlineOf, toothless } from "./plain-solids.ts";
import { scoped, solidsWithin } from "./shrunk-solids.ts";

const FAR = 1e6;
/** Of the grid in which triangles are sorted. */
const CELLS = 24;

function meshOf(solid) {
  const { vertProperties: points, triVerts } = solid.getMesh();
  const { min, max } = solid.boundingBox();
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((i) => [0, 1, 2].map((k) => ((i >> k) & 1 ? max : min)[k]));
  return { points, triVerts, corners };
}

function turned(points, rows) {
  const at = new Float64Array(points.length);
  for (let i = 0; i < points.length; i += 3)
    for (let k = 0; k < 3; k++)
      at[i + k] = rows[k][0] * points[i] + rows[k][1] * points[i + 1] + rows[k][2] * points[i + 2] + rows[k][3];
  return at;
}

/** A mesh as it is seen along the last of `axes`. A box is its least x, y and z, and then its greatest. */
function seenAlong(mesh, frame, axes) {
  const rows = axes.map((axis) => [0, 4, 8, 12].map((k) => vec3.dot(axis, frame.slice(k, k + 3))));
  const corners = turned(mesh.corners, rows);
  const box = [Math.min, Math.max].flatMap((pick) =>
    [0, 1, 2].map((k) => pick(...corners.filter((_, i) => i % 3 === k))),
  );
  return { mesh, rows, box };
}

const overlap = (a, b) => a[0] < b[3] && b[0] < a[3] && a[1] < b[4] && b[1] < a[4] && a[2] < b[5] && b[2] < a[5];

/** Those triangles within a box that face along the way, or with `sign` −1 against it. Each runs counter-clockwise. */
function facing(view, sign, within) {
  const [at, { triVerts }] = [(view.at ??= turned(view.mesh.points, view.rows)), view.mesh];
  const [found, box] = [[], new Float64Array(6)];
  for (let t = 0; t < triVerts.length; t += 3) {
    const i = 3 * triVerts[t];
    const j = 3 * triVerts[t + (sign > 0 ? 1 : 2)];
    const k = 3 * triVerts[t + (sign > 0 ? 2 : 1)];
    const area = (at[j] - at[i]) * (at[k + 1] - at[i + 1]) - (at[j + 1] - at[i + 1]) * (at[k] - at[i]);
    if (area < 1e-4) continue;
    for (let n = 0; n < 3; n++) {
      box[n] = Math.min(at[i + n], at[j + n], at[k + n]);
      box[3 + n] = Math.max(at[i + n], at[j + n], at[k + n]);
    }
    if (overlap(box, within))
      found.push({ at, starts: [i, j, k], area, box: [box[0], box[1], box[2], box[3], box[4], box[5]] });
  }
  return found;
}

const cornersOf = ({ at, starts }, [x, y, z] = [0, 0, 0]) =>
  starts.map((i) => [at[i] + x, at[i + 1] + y, at[i + 2] + z]);

const side = (a, b, p) => (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);

/** Whether the first triangle, moved by `offset`, reaches the second within `length`. */
function meets(mover, other, offset, length) {
  const [[a, b, c], { area }] = [cornersOf(other), other];
  let shared = cornersOf(mover, offset);
  for (const [from, to] of [
    [a, b],
    [b, c],
    [c, a],
  ]) {
    const kept = [];
    for (let i = 0; i < shared.length; i++) {
      const [p, q] = [shared[i], shared[(i + 1) % shared.length]];
      const [before, after] = [side(from, to, p), side(from, to, q)];
      if (before >= 0) kept.push(p);
      if (before * after < 0) kept.push(p.map((value, k) => value + ((q[k] - value) * before) / (before - after)));
    }
    if (kept.length < 3) return false;
    shared = kept;
  }
  return shared.some((p) => {
    const gap = (side(b, c, p) * a[2] + side(c, a, p) * b[2] + side(a, b, p) * c[2]) / area - p[2];
    return gap > 0 && gap < length;
  });
}

function collides(mover, other, offset, length) {
  const [x, y, z] = offset;
  const ahead = (box) => [box[0] + x, box[1] + y, box[2] + z, box[3] + x, box[4] + y, box[5] + z + length];
  const lane = ahead(mover.box);
  if (!overlap(lane, other.box)) return false;
  const walls = facing(other, -1, lane);
  if (walls.length === 0) return false;
  const cellOf = (box, k) =>
    Math.max(0, Math.min(CELLS - 1, Math.floor((CELLS * (box[k] - lane[k % 3])) / (lane[3 + (k % 3)] - lane[k % 3]))));
  const inCells = (box, test) => {
    const [last, low, high] = [cellOf(box, 3), cellOf(box, 1), cellOf(box, 4)];
    for (let column = cellOf(box, 0); column <= last; column++)
      for (let row = low; row <= high; row++) if (test(column * CELLS + row)) return true;
    return false;
  };
  const grid = [];
  for (const wall of walls) inCells(wall.box, (cell) => void (grid[cell] ??= []).push(wall));
  const { box } = other;
  return facing(mover, 1, [box[0] - x, box[1] - y, -Infinity, box[3] - x, box[4] - y, box[5] - z]).some((triangle) => {
    const own = ahead(triangle.box);
    const hits = (wall) =>
      wall.met !== triangle && overlap(own, wall.box) && ((wall.met = triangle), meets(triangle, wall, offset, length));
    return inCells(own, (cell) => grid[cell]?.some(hits));
  });
}

/**
 * `{ part, into }` for each part that runs into another on its way. `meshes` name the gears whose teeth may pass each
 * other as they turn, and a herringbone's only sideways. Every face is moved in by `margin`, in mm.
 */
export function collisionsOf(assembly, { steps }, meshes, margin) {
  const frames = assembly.pose(0);
  const bodies = new Map(assembly.instances.map((instance, i) => [instance.id, { ...instance, frame: frames[i] }]));
  const holds = ({ id, aliases = [] }, gear) =>
    id === gear || aliases.includes(gear) || id.replace(/\d+$/, "1") === gear;
  return scoped((keep) => {
    const [solidOf, made, views] = [solidsWithin(margin, keep), new Map(), new Map()];
    const viewOf = ({ id, part, frame }, form, axes) => {
      const [shape, name] = [`${part.id} ${form}`, `${id} ${form} ${axes[2]}`];
      if (!made.has(shape))
        made.set(
          shape,
          meshOf(solidOf(form === "sprung" ? part.sprung : toothless(outlineOf(part), form === "tips" ? 1 : 0))),
        );
      if (!views.has(name)) views.set(name, seenAlong(made.get(shape), frame, axes));
      return views.get(name);
    };
    const built = new Map();
    return steps.flatMap(({ parts, onto, way }) => {
      const standing = built.get(onto) ?? [onto];
      built.set(onto, [...standing, ...parts]);
      let start = [0, 0, 0];
      return (way ?? []).flatMap(({ direction, length = FAR }) => {
        const u = vec3.normalize([], vec3.cross([], direction, Math.abs(direction[0]) < 0.9 ? [1, 0, 0] : [0, 1, 0]));
        const axes = [u, vec3.cross([], direction, u), direction];
        const offset = axes.map((axis) => vec3.dot(axis, start));
        start = vec3.scaleAndAdd([], start, direction, length);
        const runsInto = (mover, other) => {
          // A belt or a chain is slackened over the wheels of its own stage.
          const roles = [mover, other].map(({ part }) => part.role);
          if (roles.includes("belt") && roles.every((role) => role === "belt" || role === "gear")) return false;
          const mesh = meshes.find(
            ({ gears: [a, b] }) => (holds(mover, a) && holds(other, b)) || (holds(mover, b) && holds(other, a)),
          );
          const slides = mesh && !(mesh.herringbone && Math.abs(vec3.dot(direction, mover.frame.slice(8, 11))) > 1e-6);
          const own = parts.length === 1 && mover.part.sprung ? "sprung" : "tips";
          return (
            slides
              ? [
                  ["tips", "roots"],
                  ["roots", "tips"],
                ]
              : [[own, "tips"]]
          ).some(([first, second]) =>
            collides(viewOf(mover, first, axes), viewOf(other, second, axes), offset, length),
          );
        };
        return parts.flatMap((part) =>
          standing.flatMap((into) => (runsInto(bodies.get(part), bodies.get(into)) ? [{ part, into }] : [])),
        );
      });
    });
  });
}

/** The same for a train, with a margin that keeps the meshes of a large gearbox coarse. */
export function judgeWays(train, assembly, plan) {
  const meshes = train.stages.flatMap(({ stage }) =>
    [...stage.meshes, ...(stage.angleMesh ? [stage.angleMesh] : [])].map(({ gears, interlocked }) => ({
      gears,
      herringbone: interlocked,
    })),
  );
  const largest = Math.max(...train.machine.shafts.map(({ size }) => size), 0);
  return collisionsOf(assembly, plan, meshes, Math.min(0.25, 0.04 + largest / 500));
}
