/** Judges one stage's parts in three dimensions, from their shapes and poses alone, with every bore at its largest. */
import { assemblyOf } from "../../src/assembly/assembly.ts";
import { expect } from "vitest";
import { flattenLoop } from "../../geometry/shapes/flatten.ts";
import { transformPoint } from "../../geometry/shapes/frame.ts";
import { turningsOf } from "../../src/train/parts.ts";
import { keySectionFor } from "../../src/catalog/keys.ts";
import { withDefaults } from "../../src/design/design.ts";
import { solveGearing } from "../../src/gearing/gearing.ts";
import { measuredRatio, regionOf, twistAt } from "./collision.ts";
import { rootBodyOf } from "./plain-solids.ts";

/** The last stage of a design, in its own frame. */
export function stageOf(design, loadCase = 0) {
  const gearing = solveGearing(withDefaults(design));
  const moving = gearing.stages.at(-1);
  const { stage } = moving;
  const joint = (part) => {
    const bore = stage.seats.find((seat) => seat.part === part)?.largestBore ?? 0;
    const key = keySectionFor(bore);
    return { bore, keyway: key && { width: key.width, depth: key.hubDepth } };
  };
  const [motion, turning] = [moving.motions[loadCase], turningsOf(gearing, loadCase).at(-1)];
  const { instances } = assemblyOf(
    "",
    stage.instances({ origin: [0, 0, 0], motion, turning, joint, bearingAt: () => undefined }),
  );
  const find = (key) => instances.find(({ id }) => id === `${moving.id}.${key}`);
  return { gearing, stage, motion, motions: moving.motions, turning, instances, find, label: JSON.stringify(design) };
}

const local = (frame, [x, y, z]) => {
  const [a, b, c] = [x - frame[12], y - frame[13], z - frame[14]];
  return [
    a * frame[0] + b * frame[1] + c * frame[2],
    a * frame[4] + b * frame[5] + c * frame[6],
    a * frame[8] + b * frame[9] + c * frame[10],
  ];
};

const turned = ([x, y], angle) =>
  angle === 0 ? [x, y] : [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];

/** Points on a shape's surface, and how deep any point lies inside it. */
function solidOf(shape, tolerance) {
  if (solids.get(shape)?.tolerance !== tolerance) solids.set(shape, { tolerance, ...sampleSolid(shape, tolerance) });
  return solids.get(shape);
}

const solids = new WeakMap();

function sampleSolid(shape, tolerance) {
  if (shape.kind === "loft") {
    // Without its teeth, which only a judge in three dimensions can follow.
    const body = sampleSolid(rootBodyOf(shape), tolerance);
    const reach = 2 * Math.max(...body.points.map(([x]) => x));
    const holes = shape.holes.map(({ loop }) => flattenLoop(loop, tolerance / 4));
    const bored = regionOf([[0, 1, 2, 3].map((i) => turned([reach, 0], (i * Math.PI) / 2)), ...holes]);
    return {
      points: body.points.filter(([x, y]) => bored.depthOf(x, y) > 0),
      depthOf: (point) => Math.min(body.depthOf(point), bored.depthOf(point[0], point[1])),
    };
  }
  if (shape.kind === "extrusion") {
    const walls = [shape.outer, ...shape.holes];
    const loopsOf = (some) => some.map(({ loop }) => flattenLoop(loop, tolerance / 4));
    const reach = 2 * Math.max(...flattenLoop(shape.outer.loop, tolerance).map((point) => Math.hypot(...point)));
    const surround = [0, 1, 2, 3].map((i) => turned([reach, 0], (i * Math.PI) / 2));
    // Each twisted or slanted wall is a region of its own, which moves with the height.
    const [twisted, straight] = [true, false].map((wanted) =>
      walls.filter(({ twist, slant }) => Boolean(twist?.length || slant) === wanted),
    );
    const regions = [straight, ...twisted.map((wall) => [wall])].map((some) => ({
      wall: some[0] ?? {},
      region: regionOf([...(some.includes(shape.outer) ? [] : [surround]), ...loopsOf(some)]),
    }));
    const depthAt = ([x, y, z]) =>
      Math.min(
        ...regions.map(({ wall, region }) =>
          region.depthOf(...turned([x - ((wall.slant ?? 0) * z) / shape.height, y], -twistAt(wall, z / shape.height))),
        ),
      );
    return {
      points: walls.flatMap((wall) =>
        flattenLoop(wall.loop, 4 * tolerance).map(([x, y], i) => {
          const share = i % 2 ? 0.02 : 0.98;
          return [...turned([x + (wall.slant ?? 0) * share, y], twistAt(wall, share)), share * shape.height];
        }),
      ),
      depthOf: (point) =>
        point[2] <= 0 || point[2] >= shape.height ? 0 : Math.min(point[2], shape.height - point[2], depthAt(point)),
    };
  }
  if (shape.kind === "revolution") {
    const corners = flattenLoop(shape.profile, 4 * tolerance);
    const region = regionOf([flattenLoop(shape.profile, tolerance / 4)]);
    const middles = corners.map(([r, z], i) => [(r + corners.at(i - 1)[0]) / 2, (z + corners.at(i - 1)[1]) / 2]);
    const round = ([r, z]) => Array.from({ length: 12 }, (_, i) => [r * Math.cos(i / 1.91), r * Math.sin(i / 1.91), z]);
    return {
      points: [...corners, ...middles].flatMap(round),
      depthOf: ([x, y, z]) => region.depthOf(Math.hypot(x, y), z),
    };
  }
  const raised = ({ shape: layer, z }) => ({ shape: layer, frame: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, z, 1] });
  const members = (shape.layers?.map(raised) ?? shape.add ?? shape.members).map((member) => ({
    ...member,
    ...solidOf(member.shape, tolerance),
  }));
  return {
    points: members.flatMap(({ points, frame }) => points.map((point) => transformPoint(frame, point))),
    depthOf: (point) => {
      let most = 0;
      for (const { depthOf, frame, shape: member } of members) {
        const height = point[2] - frame[14];
        if (member.kind !== "extrusion" || (height > 0 && height < member.height))
          most = Math.max(most, depthOf(local(frame, point)));
      }
      return most;
    },
  };
}

function posed({ id, place }, solid, angle) {
  const frame = place(angle);
  const points = solid.points.map((point) => transformPoint(frame, point));
  const [low, high] = [[...points[0]], [...points[0]]];
  for (const point of points) {
    for (let axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(low[axis], point[axis]);
      high[axis] = Math.max(high[axis], point[axis]);
    }
  }
  // The points leave out the ends of a prism and the bulge of a turned part.
  const slack = low.map((bound, axis) => 0.03 * (high[axis] - bound));
  const box = [low.map((bound, axis) => bound - slack[axis]), high.map((bound, axis) => bound + slack[axis])];
  return { id, frame, points, box, depthOf: solid.depthOf };
}

/** The deepest that any two of `instances` reach into each other at these input angles, and which they are. */
export function deepestOverlap(instances, angles, tolerance, visit = () => {}) {
  let worst = { depth: 0, between: "" };
  for (const angle of angles) {
    const bodies = instances.map((instance) => posed(instance, solidOf(instance.part.shape, tolerance), angle));
    for (const source of bodies) {
      visit(source);
      for (const {
        id,
        frame,
        box: [low, high],
        depthOf,
      } of bodies) {
        if (
          id === source.id ||
          low.some((bound, axis) => bound > source.box[1][axis] || high[axis] < source.box[0][axis])
        )
          continue;
        for (const point of source.points) {
          if (point[0] < low[0] || point[0] > high[0] || point[1] < low[1] || point[1] > high[1]) continue;
          if (point[2] < low[2] || point[2] > high[2]) continue;
          const depth = depthOf(local(frame, point));
          if (depth > worst.depth) worst = { depth, between: `${source.id} in ${id}` };
        }
      }
    }
  }
  return worst;
}

/** No part is in another, outside the sweeps, or in the way of a shaft. */
export function expectClear({ stage, instances, label }, angles, tolerance) {
  const axisOf = ({ body }) => (body === "input" ? [0, 0] : stage.shafts[0].axis);
  const strays = new Set();
  const visit = ({ id, points }) => {
    for (let i = 0; i < points.length; i += 7) {
      const [x, y, z] = points[i];
      const swept = ({ center, diameter, z: from, length }) =>
        z > from - 1e-6 && z < from + length + 1e-6 && Math.hypot(x - center[0], y - center[1]) < diameter / 2 + 1e-6;
      if (z < -1e-6 || z > stage.length + 1e-6 || !stage.sweeps.some(swept)) strays.add(`${id} is outside the sweeps`);
      for (const seat of stage.seats) {
        const passes = seat.reach === "through" || (seat.reach === "before" ? z < seat.z + seat.length : z > seat.z);
        const [cx, cy] = axisOf(seat);
        if (passes && Math.hypot(x - cx, y - cy) < seat.largestBore / 2 - 1e-6) strays.add(`${id} is in a shaft`);
      }
    }
  };
  // A bearing's own parts are tested with the bearings; here it stands for the ring that it fills.
  const { depth, between } = deepestOverlap(
    instances.filter(({ part }) => part.role !== "bearing"),
    angles,
    tolerance,
    visit,
  );
  expect(depth, `${between}: ${label}`).toBeLessThan(tolerance);
  expect([...strays], label).toEqual([]);
}

/** The seated parts turn as the solver says, power balances, and the loads are what the shafts' torques need. */
export function expectBalance({ gearing, stage, motion, motions, instances, label }) {
  const trainSpeed = gearing.shafts[0].drives[motions.indexOf(motion)].speed;
  for (const { part, body } of stage.seats) {
    const measured = measuredRatio(instances.find(({ id }) => id === part)) * trainSpeed;
    expect(measured / motion[body].speed, label).toBeCloseTo(1, 6);
  }
  for (const each of motions) {
    const { input, output } = each;
    expect((output.speed * output.torque) / (input.speed * input.torque), label).toBeCloseTo(1, 9);
    const [first, second] = stage.loads(each);
    expect([first.moment[2] / input.torque, second.moment[2] / output.torque], label).toEqual([-1, 1]);
    expect([first, second].flatMap((load) => [...load.force, ...load.moment]).every(Number.isFinite), label).toBe(true);
    expect(stage.loss(each, gearing.expectedOil), label).toBeLessThan(1);
  }
}

export function randomDuty(random, { torque, speed }) {
  return {
    duty: { torque: random.logBetween(...torque), speed: random.logBetween(...speed), clockwise: random.chance(0.5) },
  };
}
