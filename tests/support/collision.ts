/** Judges whether parts overlap, from their outlines alone. It knows nothing of involutes, phases or ratios. */
import { allSegments, circle, pointOn } from "../../geometry/shapes/segments.ts";

const sampled = new WeakMap();

/** Chords to a radian that keep a plain circle within 0.005 mm. */
const perRadian = (radius) => Math.max(6, Math.sqrt(radius / 0.04));

function pointsOf(loop) {
  if (!sampled.has(loop)) {
    const count = (segment) =>
      segment.kind === "line"
        ? 4
        : segment.kind === "arc"
          ? 2 + Math.ceil((loop.repeat ? 150 : perRadian(segment.radius)) * Math.abs(segment.sweep))
          : Math.max(24, 2 * segment.poles.length);
    sampled.set(
      loop,
      allSegments(loop).flatMap((segment) =>
        Array.from({ length: count(segment) }, (_, i) => pointOn(segment, i / count(segment))),
      ),
    );
  }
  return sampled.get(loop);
}

const moved = (points, cos, sin, dx = 0, dy = 0) =>
  points.map(([x, y]) => [x * cos - y * sin + dx, x * sin + y * cos + dy]);
const ring = (radius) => pointsOf(circle(2 * radius));

function twistAt({ twist = [] }, share) {
  return twist.reduce((turn, band, i) => turn + band * Math.min(1, Math.max(0, share * twist.length - i)), 0);
}

/** A block that lies along a shaft and is wider than its cut leaves a flat. Other tools are passed over. */
function flatted(points, { shape, frame }, z) {
  const corners = shape.outer?.loop.segments ?? [];
  if (frame[2] !== 1 || corners.length !== 4 || corners.some(({ kind }) => kind !== "line")) return points;
  if (Math.abs(z - frame[14]) > Math.abs(corners[0].from[0])) return points;
  return points.map(([x, y]) => {
    const beyond = Math.max(0, (x - frame[12]) * frame[8] + (y - frame[13]) * frame[9]);
    return [x - beyond * frame[8], y - beyond * frame[9]];
  });
}

/** The outlines of a shape at height z. Members that do not stand along z, and cuts other than flats, are left out. */
export function outlinesAt(shape, z) {
  if (shape.kind === "extrusion") {
    if (z <= 0 || z >= shape.height) return [];
    return [
      [shape.outer, ...shape.holes].map((wall) =>
        moved(
          pointsOf(wall.loop),
          Math.cos(twistAt(wall, z / shape.height)),
          Math.sin(twistAt(wall, z / shape.height)),
        ),
      ),
    ];
  }
  if (shape.kind === "revolution") {
    const points = pointsOf(shape.profile);
    const radii = points.flatMap(([r1, z1], i) => {
      const [r2, z2] = points[(i + 1) % points.length];
      return z1 > z !== z2 > z ? [r1 + ((z - z1) / (z2 - z1)) * (r2 - r1)] : [];
    });
    return radii.length === 0 ? [] : [radii.filter((radius) => radius > 1e-9).map(ring)];
  }
  if (shape.kind === "stack") return shape.layers.flatMap((layer) => outlinesAt(layer.shape, z - layer.z));
  if (shape.kind === "composite" && shape.cut.length > 0) {
    return outlinesAt({ ...shape, cut: [] }, z).map((loops) =>
      loops.map((loop) => shape.cut.reduce((points, tool) => flatted(points, tool, z), loop)),
    );
  }
  return (shape.add ?? shape.members)
    .filter(({ frame }) => frame[10] > 0.999999)
    .flatMap(({ shape: member, frame }) =>
      outlinesAt(member, z - frame[14]).map((loops) =>
        loops.map((loop) => moved(loop, frame[0], frame[1], frame[12], frame[13])),
      ),
    );
}

/** A plane region, bounded by loops, that can tell how deep a point lies inside it. */
export function regionOf(loops) {
  const points = loops.flat();
  const radii = loops.map((loop) =>
    loop
      .reduce(([least, most], [x, y]) => [Math.min(least, x * x + y * y), Math.max(most, x * x + y * y)], [Infinity, 0])
      .map(Math.sqrt),
  );
  const radius = Math.max(...radii.map(([, most]) => most));
  const crossesAxis = (loop) =>
    loop.filter(([x1, y1], i) => {
      const [x2, y2] = loop[(i + 1) % loop.length];
      return y1 > 0 !== y2 > 0 && x1 - (y1 / (y2 - y1)) * (x2 - x1) > 0;
    }).length;
  const holdsOrigin = loops.reduce((crossings, loop) => crossings + crossesAxis(loop), 0) % 2 === 1;
  /** The radius about the origin within which there is no material. */
  const hollow = holdsOrigin ? 0 : Math.min(...radii.map(([least]) => least));
  const count = Math.ceil(points.length / 8) + 1;
  const rowOf = (y) => Math.min(count - 1, Math.max(0, Math.floor(((y + radius) / (2 * radius)) * count)));
  let rows;
  const sortEdges = () => {
    rows = Array.from({ length: count }, () => []);
    for (const edge of loops.flatMap((loop) => loop.map((point, i) => [point, loop[(i + 1) % loop.length]]))) {
      const [first, second] = [rowOf(edge[0][1]), rowOf(edge[1][1])];
      for (let row = Math.min(first, second); row <= Math.max(first, second); row++) rows[row].push(edge);
    }
  };
  const distance = (x, y, [[x1, y1], [x2, y2]]) => {
    const t = Math.min(
      1,
      Math.max(0, ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / ((x2 - x1) ** 2 + (y2 - y1) ** 2 || 1)),
    );
    return Math.sqrt((x - x1 - t * (x2 - x1)) ** 2 + (y - y1 - t * (y2 - y1)) ** 2);
  };
  const depthOf = (x, y) => {
    if (x * x + y * y > radius * radius || x * x + y * y < hollow * hollow) return 0;
    if (!rows) sortEdges();
    let inside = false;
    for (const [[x1, y1], [x2, y2]] of rows[rowOf(y)]) {
      if (y1 > y !== y2 > y && x < x1 + ((y - y1) / (y2 - y1)) * (x2 - x1)) inside = !inside;
    }
    if (!inside) return 0;
    let depth = Infinity;
    for (let row = rowOf(y); row <= rowOf(y + depth); row++)
      for (const edge of rows[row]) depth = Math.min(depth, distance(x, y, edge));
    for (let row = rowOf(y) - 1; row >= rowOf(y - depth); row--)
      for (const edge of rows[row]) depth = Math.min(depth, distance(x, y, edge));
    return depth;
  };
  return { points, radius, hollow, depthOf };
}

function depthInto(target, targetFrame, source, sourceFrame) {
  const [cos, sin] = [
    targetFrame[0] * sourceFrame[0] + targetFrame[1] * sourceFrame[1],
    targetFrame[0] * sourceFrame[1] - targetFrame[1] * sourceFrame[0],
  ];
  const [dx, dy] = [sourceFrame[12] - targetFrame[12], sourceFrame[13] - targetFrame[13]];
  const [ox, oy] = [dx * targetFrame[0] + dy * targetFrame[1], dy * targetFrame[0] - dx * targetFrame[1]];
  if (Math.hypot(dx, dy) > target.radius + source.radius) return 0;
  let deepest = 0;
  for (const [x, y] of source.points)
    deepest = Math.max(deepest, target.depthOf(x * cos - y * sin + ox, x * sin + y * cos + oy));
  return deepest;
}

export const turnedBy = (frame, angle) => {
  const [[cos, sin]] = moved([[frame[0], frame[1]]], Math.cos(angle), Math.sin(angle));
  return frame.with(0, cos).with(1, sin).with(4, -sin).with(5, cos);
};

/** The section of an instance at the assembly's height z. Its height must not change as it moves. */
export function sectionOf(instance, z) {
  return outlinesAt(instance.part.shape, z - instance.place(0)[14]).map(regionOf);
}

/** How deep two sections, placed by their frames, reach into each other. */
export function overlapOf(first, firstFrame, second, secondFrame) {
  return Math.max(
    0,
    ...first.flatMap((a) =>
      second.flatMap((b) => [depthInto(a, firstFrame, b, secondFrame), depthInto(b, secondFrame, a, firstFrame)]),
    ),
  );
}

/** The z range of an instance's toothed walls. */
export function toothedRange(instance) {
  const ranges = (shape, z) => {
    if (shape.kind === "stack") return shape.layers.flatMap((layer) => ranges(layer.shape, z + layer.z));
    if (shape.kind === "composite") return shape.add.flatMap((member) => ranges(member.shape, z + member.frame[14]));
    const toothed =
      shape.kind === "extrusion" &&
      [shape.outer, ...shape.holes].some(({ loop }) => loop.segments.some(({ kind }) => kind === "spline"));
    return toothed ? [[z, z + shape.height]] : [];
  };
  return ranges(instance.part.shape, instance.place(0)[14]);
}

/** The angle through which an instance turns about z for each radian of input, read from its poses. */
export function measuredRatio(instance, step = 1e-5) {
  const [a, b] = [instance.place(0), instance.place(step)];
  return Math.atan2(a[0] * b[1] - a[1] * b[0], a[0] * b[0] + a[1] * b[1]) / step;
}

/**
 * Rolls two gears of an assembly through `cycle` radians of input, at a height that `share` picks within their common
 * teeth. Gives the deepest overlap as assembled, and the least overlap with the first turned by `turn` either way.
 */
export function sweepMesh(assembly, [firstId, secondId], { cycle, turn, share = 0.37, steps = 8 }) {
  const [first, second] = [firstId, secondId].map((id) =>
    assembly.instances.find((instance) => instance.id === id || instance.aliases?.includes(id)),
  );
  const common = toothedRange(first)
    .flatMap(([a, b]) => toothedRange(second).map(([c, d]) => [Math.max(a, c), Math.min(b, d)]))
    .filter(([low, high]) => high - low > 1e-6);
  const [low, high] = common[Math.floor(share * 1000) % common.length];
  const [a, b] = [first, second].map((instance) => sectionOf(instance, low + share * (high - low)));
  const poses = Array.from({ length: steps }, (_, i) =>
    [first, second].map((instance) => instance.place((cycle * (i + 0.3)) / steps)),
  );
  const deepest = (angle) => Math.max(...poses.map(([at, other]) => overlapOf(a, turnedBy(at, angle), b, other)));
  return { assembled: deepest(0), turned: (angle = turn) => [deepest(angle), deepest(-angle)] };
}
