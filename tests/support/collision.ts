/** Judges whether parts overlap, from their outlines alone. It knows nothing of involutes, phases or ratios. */
import { circle, pointOn } from "../../geometry/shapes/segments.ts";
import { rootBodyOf } from "./plain-solids.ts";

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
    const pitch = loop.segments.flatMap((segment) =>
      Array.from({ length: count(segment) }, (_, i) => pointOn(segment, i / count(segment))),
    );
    const turns = Array.from({ length: loop.repeat ?? 1 }, (_, i) => (2 * Math.PI * i) / (loop.repeat ?? 1));
    sampled.set(loop, [].concat(...turns.map((turn) => moved(pitch, Math.cos(turn), Math.sin(turn)))));
  }
  return sampled.get(loop);
}

const moved = (points, cos, sin, dx = 0, dy = 0) =>
  points.map((point) => [point[0] * cos - point[1] * sin + dx, point[0] * sin + point[1] * cos + dy]);
const ring = (radius) => pointsOf(circle(2 * radius));

export function twistAt({ twist = [] }, share) {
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

/**
 * The outlines of a shape at height z. Members that do not stand along z, cuts other than flats, and the teeth of a
 * loft are left out.
 */
export function outlinesAt(shape, z) {
  if (shape.kind === "loft") {
    const holes = z > 0 && z < shape.height ? shape.holes.map(({ loop }) => pointsOf(loop)) : [];
    return outlinesAt(rootBodyOf(shape), z).map((loops) => [...loops, ...holes]);
  }
  if (shape.kind === "extrusion") {
    if (z <= 0 || z >= shape.height) return [];
    return [
      [shape.outer, ...shape.holes].map((wall) =>
        moved(
          pointsOf(wall.loop),
          Math.cos(twistAt(wall, z / shape.height)),
          Math.sin(twistAt(wall, z / shape.height)),
          ((wall.slant ?? 0) * z) / shape.height,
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

/** Neighbouring points, with a circle round them, so that those far from another region are passed over together. */
function runsOf(points, length = 32) {
  return Array.from({ length: Math.ceil(points.length / length) }, (_, i) => {
    const run = points.slice(i * length, (i + 1) * length);
    const [x, y] = run[run.length >> 1];
    const reach = run.reduce((most, point) => Math.max(most, (point[0] - x) ** 2 + (point[1] - y) ** 2), 0);
    return { run, x, y, reach: Math.sqrt(reach) };
  });
}

/** Whether the edge from `a` to `b` crosses the line at `y` to the right of `x`. */
const crosses = (a, b, x, y) => a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]);

function distanceTo(a, b, x, y) {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const t = Math.min(1, Math.max(0, ((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy || 1)));
  return Math.sqrt((x - a[0] - t * dx) ** 2 + (y - a[1] - t * dy) ** 2);
}

/** A plane region, bounded by loops, that can tell how deep a point lies inside it. */
export function regionOf(loops) {
  // Edge i runs from points[i] to ends[i].
  const points = [].concat(...loops);
  const ends = [].concat(...loops.map((loop) => loop.slice(1).concat(loop.slice(0, 1))));
  const squares = points.map((point) => point[0] ** 2 + point[1] ** 2);
  const radius = Math.sqrt(squares.reduce((most, square) => Math.max(most, square), 0));
  const holdsOrigin = points.filter((point, i) => crosses(point, ends[i], 0, 0)).length % 2 === 1;
  /** The radius about the origin within which there is no material. */
  const hollow = holdsOrigin ? 0 : Math.sqrt(squares.reduce((least, square) => Math.min(least, square), Infinity));
  const count = Math.ceil(points.length / 8) + 1;
  const rowOf = (y) => Math.min(count - 1, Math.max(0, Math.floor(((y + radius) / (2 * radius)) * count)));
  let rows, runs;
  const sortEdges = () => {
    rows = Array.from({ length: count }, () => []);
    points.forEach((point, edge) => {
      const last = rowOf(Math.max(point[1], ends[edge][1]));
      for (let row = rowOf(Math.min(point[1], ends[edge][1])); row <= last; row++) rows[row].push(edge);
    });
  };
  /** At least `known`, which spares measuring a point that lies less deep. */
  const depthOf = (x, y, known = 0) => {
    if (x * x + y * y > radius * radius || x * x + y * y < hollow * hollow) return known;
    if (!rows) sortEdges();
    let inside = false;
    for (const edge of rows[rowOf(y)]) if (crosses(points[edge], ends[edge], x, y)) inside = !inside;
    if (!inside) return known;
    let depth = Infinity;
    for (const step of [1, -1]) {
      for (let row = rowOf(y); depth > known && step * row <= step * rowOf(y + step * depth); row += step)
        for (const edge of rows[row]) depth = Math.min(depth, distanceTo(points[edge], ends[edge], x, y));
    }
    return Math.max(known, depth);
  };
  return { points, radius, hollow, depthOf, runs: () => (runs ??= runsOf(points)) };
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
  for (const { run, x, y, reach } of source.runs()) {
    const fromAxis = Math.sqrt((x * cos - y * sin + ox) ** 2 + (x * sin + y * cos + oy) ** 2);
    if (fromAxis - reach > target.radius || fromAxis + reach < target.hollow) continue;
    for (const point of run)
      deepest = target.depthOf(point[0] * cos - point[1] * sin + ox, point[0] * sin + point[1] * cos + oy, deepest);
  }
  return deepest;
}

export const turnedBy = (frame, angle) => {
  const [[cos, sin]] = moved([[frame[0], frame[1]]], Math.cos(angle), Math.sin(angle));
  return frame.with(0, cos).with(1, sin).with(4, -sin).with(5, cos);
};

/** The section of an instance at the assembly's height z. Its height must not change as it moves. */
function sectionOf(instance, z) {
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
function toothedRange(instance) {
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
