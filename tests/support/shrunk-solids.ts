/**
 * Builds a shape with Manifold, a mesh kernel that makes none of the product's solids, with every face moved inwards. Two parts
 * that only touch then do not meet, whatever the chords of their meshes.
 */
import Module from "manifold-3d";
import { FOR_FILE } from "../../geometry/preview/detail.ts";
import { tessellate } from "../../geometry/preview/preview.ts";
import { flattenLoop } from "../../geometry/shapes/flatten.ts";

export const kernel = await Module();
kernel.setup();
const { CrossSection, Manifold, Mesh } = kernel;

/** Runs `work`, and frees all that it passed through `keep`. */
export function scoped(work) {
  const kept = [];
  try {
    return work((handle) => (kept.push(handle), handle));
  } finally {
    for (const handle of kept) handle.delete();
  }
}

const stepsFor = (radius, angle, error) => Math.ceil(Math.abs(angle) / Math.sqrt((8 * error) / radius));
const reachOf = (corners) => corners.reduce((most, [x, y]) => Math.max(most, Math.hypot(x, y)), 0);

/**
 * Teeth that no twisted section can stand for are taken from their own mesh. Each corner moves so far that all the
 * faces which meet there move by `margin`.
 */
function shrunkMesh(shape, margin) {
  const share = Math.min(1, Math.abs(margin) / 2 / shape.tolerance);
  const { positions, normals, indices } = tessellate(shape, { ...FOR_FILE, share });
  const corners = new Map();
  const welded = Array.from({ length: positions.length / 3 }, (_, i) => {
    const [at, normal] = [positions, normals].map((values) => [values[3 * i], values[3 * i + 1], values[3 * i + 2]]);
    const name = at.join();
    if (!corners.has(name)) corners.set(name, { index: corners.size, at, move: [0, 0, 0], normals: [] });
    corners.get(name).normals.push(normal);
    return corners.get(name).index;
  });
  const vertProperties = new Float32Array(3 * corners.size);
  for (const { index, at, move, normals: own } of corners.values()) {
    for (let pass = 0; pass < (own.length > 1 ? 8 : 1); pass++) {
      for (const normal of own) {
        const short = margin + move[0] * normal[0] + move[1] * normal[1] + move[2] * normal[2];
        for (let k = 0; k < 3; k++) move[k] -= short * normal[k];
      }
    }
    for (let k = 0; k < 3; k++) vertProperties[3 * index + k] = at[k] + move[k];
  }
  return new Manifold(new Mesh({ numProp: 3, vertProperties, triVerts: indices.map((vertex) => welded[vertex]) }));
}

/** A negative `margin` grows the solid, as a tool or a hole must. */
function shrunk(shape, margin, keep) {
  const error = Math.abs(margin) / 2;
  const inset = ([outer, ...holes], by) =>
    keep(keep(new CrossSection([outer, ...holes.map((hole) => hole.toReversed())])).offset(-by, "Miter", 2));
  const placed = (list, by) => list.map(({ shape: one, frame }) => keep(shrunk(one, by, keep).transform(frame)));
  const union = (solids) => keep(Manifold.union(solids));

  /** From z = `by` to `height − by`. */
  const swept = (section, twist, height, by, reach) => {
    let start = 0;
    const bands = twist.map((turn, i) => {
      const band = height / twist.length;
      const [from, to] = [i === 0 ? by : 0, band - (i === twist.length - 1 ? by : 0)];
      // The quads of a twisted wall are not flat, so it needs more steps than its chords alone would.
      const steps = turn === 0 ? 0 : 2 * stepsFor(reach, turn, error);
      const [first, degrees] = [start + (turn * from) / band, (turn * (to - from)) / band].map(
        (a) => (180 * a) / Math.PI,
      );
      start += turn;
      const solid = keep(section.extrude(to - from, steps, degrees));
      return keep(keep(solid.rotate(0, 0, first)).translate(0, 0, i * band + from));
    });
    return union(bands);
  };

  switch (shape.kind) {
    case "loft":
      return keep(shrunkMesh(shape, margin));
    case "extrusion": {
      const { outer, holes, height } = shape;
      if (outer.plain || outer.slant) return keep(shrunkMesh(shape, margin));
      if (height <= 2 * margin) return union([]);
      const cornersOf = ({ loop }) => flattenLoop(loop, error);
      const wall = (one, by) => {
        const corners = cornersOf(one);
        return swept(
          inset([corners], by),
          one.twist ?? [0],
          height,
          by > 0 === margin > 0 ? by : by - 1,
          reachOf(corners),
        );
      };
      const [twisted, straight] = [true, false].map((is) => holes.filter(({ twist }) => Boolean(twist) === is));
      if (!outer.twist && twisted.length === 0)
        return swept(inset([outer, ...straight].map(cornersOf), margin), [0], height, margin, 0);
      return keep(Manifold.difference([wall(outer, margin), ...holes.map((hole) => wall(hole, -margin))]));
    }
    case "revolution": {
      const corners = flattenLoop(shape.profile, error);
      // With its mirror image, a profile that lies on the axis has no face there to move.
      const both = keep(new CrossSection([corners, corners.map(([r, z]) => [-r, z]).reverse()]));
      const radius = Math.max(...corners.map(([r]) => r));
      return keep(keep(both.offset(-margin, "Miter", 2)).revolve(Math.max(12, stepsFor(radius, 2 * Math.PI, error))));
    }
    case "stack":
      return union(shape.layers.map(({ shape: one, z }) => keep(shrunk(one, margin, keep).translate(0, 0, z))));
    case "group":
      return union(placed(shape.members, margin));
    case "composite":
      return keep(Manifold.difference([union(placed(shape.add, margin)), ...placed(shape.cut, -margin)]));
    case "rounded": {
      const radius = shape.radius - margin;
      const ball = keep(Manifold.sphere(radius, 4 * Math.max(3, stepsFor(radius, Math.PI / 2, error / 2))));
      return keep(Manifold.hull(shape.corners.map((corner) => keep(ball.translate(corner)))));
    }
    case "casting": {
      const runs = [];
      for (const step of shape.steps) {
        if (runs.at(-1)?.[0].cut === step.cut) runs.at(-1).push(step);
        else runs.push([step]);
      }
      return runs.reduce(
        (solid, run) =>
          run[0].cut ? keep(solid.subtract(union(placed(run, -margin)))) : union([solid, ...placed(run, margin)]),
        union([]),
      );
    }
    default:
      throw new Error(`No solid can be made of a ${shape.kind}`);
  }
}

/** Builds each shape once, and only when it is asked for. `keep` is that of `scoped`. */
export function solidsWithin(margin, keep) {
  const made = new Map();
  return (shape) => made.get(shape) ?? made.set(shape, shrunk(shape, margin, keep)).get(shape);
}
