/** A shaft as one solid: turned stretches, keyways and flats, and the parts that are cut on it. */
import { frameAt, frameOfAxes, IDENTITY } from "../../../geometry/shapes/frame.ts";
import { cylinder, inPlace, prism, stadium } from "../../../geometry/shapes/primitives.ts";
import { circle, line, pointOn, polar, polygon } from "../../../geometry/shapes/segments.ts";
import type { Placed, Point2, Segment, Shape } from "../../../geometry/shapes/shape.ts";
import { radiusUpTo } from "../../catalog/shaft-corners.ts";
import { splineLoop } from "../../stages/parts/spline-outline.ts";
import type { FittedHubSeat, FittedShaft } from "../shafts/fitted-shaft.ts";
import { stepAt } from "../shafts/fitted-shaft.ts";
import { keyMargin } from "../shafts/joints.ts";
import { type Stretch, widened } from "../stretch.ts";
import { middleOf, overlaps, spanOf } from "../stretch.ts";
import { centreHoleProfile, centreHolesOf, cornerOf, cornerWidth } from "./shaft-corners.ts";

const EPSILON = 1e-6;

/** As much of a shaft as gives its solid. */
export type Turned = Pick<FittedShaft, "job" | "steps" | "hubSeats" | "shoulders" | "circlips">;

/** The outside of the half section, from the first end face to the last. */
function outsideOf({ job, steps, shoulders, circlips }: Turned): Segment[] {
  const path: Segment[] = [];
  const chamfer = (i: number): number => {
    const { from, to, diameter, bore = 0 } = steps[i];
    const land = Math.min(...circlips.filter((one) => overlaps(one, steps[i])).map(({ circlip }) => circlip.land));
    const most = Math.min(0.02 * diameter + 0.2, 0.2 * (to - from), 0.15 * (diameter - bore), land / 3);
    return job.standardCorners ? radiusUpTo(most) : most;
  };
  let pen: Point2 = [steps[0].diameter / 2 - chamfer(0), steps[0].from];
  const draw = (...points: Point2[]): void => {
    for (const point of points) {
      if (Math.hypot(point[0] - pen[0], point[1] - pen[1]) > EPSILON) path.push(line(pen, point));
      pen = point;
    }
  };
  draw([steps[0].diameter / 2, steps[0].from + chamfer(0)]);
  steps.forEach((step, i) => {
    const radius = (step.endDiameter ?? step.diameter) / 2;
    for (const { from, to, circlip } of circlips.filter((one) => overlaps(one, step)).sort((a, b) => a.from - b.from)) {
      draw([radius, from], [circlip.grooveDiameter / 2, from], [circlip.grooveDiameter / 2, to], [radius, to]);
    }
    const next = steps[i + 1];
    if (!next) return draw([radius, step.to - chamfer(i)], [radius - chamfer(i), step.to]);
    const shoulder = shoulders.find(({ z }) => z === step.to);
    if (!shoulder)
      return step.endDiameter === undefined && next.endDiameter === undefined ? undefined : draw([radius, step.to]);
    if (shoulder.radius === 0) return draw([radius, step.to], [next.diameter / 2, step.to]);
    const corner = cornerOf(shoulder);
    if (!shoulder.rising) draw([radius, step.to]);
    draw(pointOn(corner[0], 0));
    path.push(...corner);
    pen = pointOn(corner[corner.length - 1], 1);
    if (shoulder.rising) draw([next.diameter / 2, step.to]);
  });
  return path;
}

/** The turned stretch, with its own z from 0. */
function turnedStretch(shaft: Turned, outside: readonly Segment[], { from, to }: Stretch): Shape {
  const { steps } = shaft;
  const local = ([radius, z]: Point2): Point2 => [radius, z - from];
  const kept = outside.flatMap((segment): Segment[] => {
    const [start, end] = [pointOn(segment, 0), pointOn(segment, 1)];
    const middle = (start[1] + end[1]) / 2;
    if (segment.kind === "arc")
      return middle > from && middle < to ? [{ ...segment, center: local(segment.center) }] : [];
    if (end[1] - start[1] < EPSILON)
      return middle > from + EPSILON && middle < to - EPSILON ? [line(local(start), local(end))] : [];
    const at = (z: number): Point2 =>
      local([start[0] + ((end[0] - start[0]) * (z - start[1])) / (end[1] - start[1]), z]);
    const [low, high] = [Math.max(from, start[1]), Math.min(to, end[1])];
    return high - low > EPSILON ? [line(at(low), at(high))] : [];
  });
  const bores = steps
    .filter((step) => overlaps(step, { from, to }))
    .toReversed()
    .flatMap(({ bore = 0, ...step }): Point2[] => [
      [bore / 2, Math.min(to, step.to)],
      [bore / 2, Math.max(from, step.from)],
    ])
    .filter(
      ([radius], i, all) => i === 0 || i === all.length - 1 || radius !== all[i - 1][0] || radius !== all[i + 1][0],
    );
  const [first, last] = [0, 1].map((side) =>
    centreHolesOf(shaft).flatMap((hole) =>
      hole.side === side && overlaps(hole, { from, to }) ? centreHoleProfile(hole) : [],
    ),
  );
  const inside = [
    ...last,
    ...bores.slice(last.length > 0 ? 1 : 0, first.length > 0 ? -1 : undefined),
    ...first.toReversed(),
  ].map(local);
  const corners = [pointOn(kept[kept.length - 1], 1), ...inside, pointOn(kept[0], 0)];
  return {
    kind: "revolution",
    profile: { segments: [...kept, ...corners.slice(1).map((corner, i) => line(corners[i], corner))] },
  };
}

/** Where a hub seat's keys or teeth lie: within its own step, and clear of the reliefs. */
export function cutStretch({ steps, shoulders }: Turned, hubSeat: FittedHubSeat): Stretch | undefined {
  const step = stepAt(steps, hubSeat);
  if (!step) return undefined;
  const margin = (z: number): number =>
    Math.max(keyMargin(hubSeat.diameter), ...shoulders.flatMap((one) => (one.z === z ? 0.3 + cornerWidth(one) : [])));
  const half = Math.min(hubSeat.key?.length ?? Infinity, hubSeat.to - hubSeat.from - 0.4) / 2;
  const stretch = {
    from: Math.max(middleOf(hubSeat) - half, step.from + margin(step.from)),
    to: Math.min(middleOf(hubSeat) + half, step.to - margin(step.to)),
  };
  const length = stretch.to - stretch.from;
  if (length <= (hubSeat.key?.section.width ?? 0)) return undefined;
  // A key that its step cuts short is still cut to whole millimetres.
  const spare = hubSeat.key && length > 10 && length < hubSeat.key.length - 1e-6 ? (length + 1e-6) % 1 : 0;
  return spare > 1e-5 ? widened(stretch, (1e-6 - spare) / 2) : stretch;
}

/** A tool that stands on the side of the shaft, `floor` from its axis, with its x along the shaft. */
export function onSide(angle: number, floor: number, z: number): Placed["frame"] {
  return frameOfAxes([...polar(floor, angle), z], [0, 0, 1], [...polar(1, angle), 0]);
}

/** How far a keyway's floor lies from the axis. On a cone it is level, and has its depth in the middle. */
export function keywayFloor({ steps }: Turned, hubSeat: FittedHubSeat): number {
  const {
    from,
    to,
    diameter,
    endDiameter = diameter,
  } = stepAt(steps, hubSeat) ?? { ...hubSeat, endDiameter: undefined };
  const taper = ((endDiameter - diameter) * (middleOf(hubSeat) - from)) / (to - from);
  return (hubSeat.diameter + taper) / 2 - (hubSeat.key?.section.shaftDepth ?? 0);
}

function keyedLayer(
  shaft: Turned,
  outside: readonly Segment[],
  hubSeat: FittedHubSeat,
  { from, to }: Stretch,
): Stretch & { shape: Shape } {
  const { diameter, key } = hubSeat;
  const [length, spare] = [to - from, 0.15];
  // A centre hole that reaches under the keyway is turned with it.
  const holes = centreHolesOf(shaft).filter((hole) => overlaps(widened(hole, 2 * spare), { from, to }));
  const layer = spanOf([widened({ from, to }, spare), ...holes]);
  const section = key as NonNullable<typeof key>;
  const tool = prism(stadium(length, section.section.width), diameter / 2);
  const cut = Array.from({ length: section.count }, (_, i) => ({
    shape: tool,
    frame: onSide(i * Math.PI, keywayFloor(shaft, hubSeat), from - layer.from + length / 2),
  }));
  const step = stepAt(shaft.steps, hubSeat);
  const plain = !step?.bore && step?.endDiameter === undefined && holes.length === 0;
  const shape = plain ? cylinder(diameter, length + 2 * spare) : turnedStretch(shaft, outside, layer);
  return { ...layer, shape: { kind: "composite", add: [{ shape, frame: IDENTITY }], cut } };
}

/** Flats run over the whole seat, and on to the end from which the part goes on. */
function flatTools({ steps }: Turned, hubSeat: FittedHubSeat, origin: number): Placed[] {
  if (!hubSeat.flats) return [];
  const { count, share } = hubSeat.flats;
  const step = stepAt(steps, hubSeat) ?? hubSeat;
  const [x, y] = [(step.to - step.from) / 2, 0.6 * hubSeat.diameter];
  const tool = prism(
    polygon([
      [-x, -y],
      [x, -y],
      [x, y],
      [-x, y],
    ]),
    (0.65 - share / 2) * hubSeat.diameter,
  );
  return Array.from({ length: count }, (_, i) => ({
    shape: tool,
    frame: onSide((2 * Math.PI * i) / count, (share * hubSeat.diameter) / 2, middleOf(step) - origin),
  }));
}

/** Along the bore of a hollow shaft, a quarter turn from the keyways outside. */
function socketKeyway({ job: { hollow }, steps }: Turned): Placed | undefined {
  if (!hollow?.key || steps.some(({ bore = hollow.bore }) => bore < hollow.bore)) return undefined;
  const { from, to } = spanOf(steps.filter(({ bore }) => bore));
  const [side, floor] = [hollow.key.section.width / 2, hollow.bore / 2 + hollow.key.section.hubDepth];
  const start = hollow.through ? from - 1 : from + 1;
  const slot = polygon([
    [side, 0],
    [side, floor],
    [-side, floor],
    [-side, 0],
  ]);
  return { shape: prism(slot, to + 1 - start), frame: frameAt(0, 0, start) };
}

/** `cutOn` are the solids of the integral parts. The result has the assembly's z. */
export function shaftShape(shaft: Turned, cutOn: readonly (Stretch & { shape: Shape })[]): Shape {
  const outside = outsideOf(shaft);
  const keyed = shaft.hubSeats.flatMap((hubSeat) => {
    const { key, spline, shaftBore } = hubSeat;
    const stretch = (key ?? spline) && cutStretch(shaft, hubSeat);
    if (!stretch || cutOn.some((part) => overlaps(part, stretch))) return [];
    if (!spline) return [keyedLayer(shaft, outside, hubSeat, stretch)];
    const shape = prism(splineLoop(spline, "shaft"), stretch.to - stretch.from, shaftBore ? [circle(shaftBore)] : []);
    return [{ shape, ...stretch }];
  });
  const layers: { shape: Shape; z: number }[] = [];
  // A carrier that is one piece with its shaft may be parted, or have a journal of its own.
  const carrier = shaft.job.stations.find(({ seat }) => seat.endsShaft)?.seat;
  let z = carrier?.reach === "after" ? cutOn[0].from : shaft.steps[0].from;
  const turnUpTo = (to: number): void => {
    if (to - z < 1e-4) return;
    const shape = turnedStretch(shaft, outside, { from: z, to });
    const flatted = shaft.hubSeats.filter((hubSeat) => hubSeat.flats && overlaps(hubSeat, { from: z, to }));
    const cut = flatted.flatMap((hubSeat) => flatTools(shaft, hubSeat, z));
    layers.push({ shape: cut.length > 0 ? { kind: "composite", add: [{ shape, frame: IDENTITY }], cut } : shape, z });
  };
  for (const { from, to, shape } of [...keyed, ...cutOn].sort((a, b) => a.from - b.from)) {
    if (from < z - 1e-4 && layers.length > 0) continue;
    turnUpTo(from);
    layers.push({ shape, z: from });
    z = to;
  }
  if (carrier?.reach !== "before") turnUpTo(shaft.steps[shaft.steps.length - 1].to);
  const whole: Shape = { kind: "stack", layers };
  const keyway = socketKeyway(shaft);
  return keyway ? { kind: "composite", add: [inPlace(whole)], cut: [keyway] } : whole;
}
