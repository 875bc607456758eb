/** What stands on the pads of the halves: the plugs, the inspection cover and the lifting eyes. */
import { greatest, mostBy, range } from "../../../../geometry/numeric.ts";
import { axisOf, type Frame, originOf } from "../../../../geometry/shapes/frame.ts";
import {
  compose,
  frameAt,
  frameFacing,
  frameOfAxes,
  inverseOf,
  transformPoint,
} from "../../../../geometry/shapes/frame.ts";
import { inPlace, prism } from "../../../../geometry/shapes/primitives.ts";
import { arc, circle, line, polar } from "../../../../geometry/shapes/segments.ts";
import type { Point2, Point3, Shape } from "../../../../geometry/shapes/shape.ts";
import { added, difference, dot, scaled } from "../../../../geometry/shapes/vectors.ts";
import { boltUpTo } from "../../../catalog/bolts.ts";
import type { EyeBolt } from "../../../catalog/eye-bolts.ts";
import { eyeBoltFor } from "../../../catalog/eye-bolts.ts";
import { isVertical } from "../../../gearing/banks.ts";
import type { Stock } from "../../../stages/parts/part.ts";
import type { Naming } from "../../../stages/parts/pieces.ts";
import { FASTENER_STEEL, STRUCTURAL_STEEL } from "../../../stages/parts/stock.ts";
import { partingBolt } from "../../layout/sizing-rules.ts";
import { type Stretch, widened } from "../../stretch.ts";
import { middleOf } from "../../stretch.ts";
import type { HousingParts } from "../housing-parts.ts";
import { laid, untitled, wallLayer } from "../housing-parts.ts";
import type { PlugKey } from "../oil-fittings.ts";
import { plugPiece, plugsFor, plugSizes } from "../oil-fittings.ts";
import type { HousingPlan } from "../plan.ts";
import { COVER, LEAST_LENGTH, THREAD_DEPTH } from "../proportions.ts";
import type { Half } from "./half.ts";
import type { Flat, Pads, Site } from "./pads.ts";
import { DRAFT, HATCH, PAD } from "./proportions.ts";
import type { Shell } from "./shell.ts";
import { between, block, boxOfStep, cutAway, drilled, metal, OVERRUN, rectangle, stud, UP } from "./steps.ts";

export interface Outfit {
  readonly parts: HousingParts;
  readonly naming: Naming;
  readonly plan: HousingPlan;
  readonly shell: Shell;
  readonly pads: Pads;
}

const fromMiddle = ({ flat, at }: Site): number => Math.hypot(...difference(at, flat.middle));

function fitPlug(
  { parts, naming, shell }: Outfit,
  key: PlugKey,
  size: number,
  half: Half,
  at: Point3,
  normal: Point3,
): void {
  const thread = Math.min(PAD.thread * size, PAD.proud * size + shell.room.wall);
  const frame = frameFacing(at, normal);
  parts.add(untitled(naming), plugPiece(key, size, thread), frame, { fixedTo: half.id });
}

/** On feet, the drain lies in an end wall, level with the floor, behind a cored pocket. */
function fitFloorDrain(outfit: Outfit, lower: Half, size: number, ground: number): boolean {
  const { across, along, room, radius, discs, inlet } = outfit.shell;
  const floor = -greatest(lower.cavity.corners, ([, y]) => -y) - radius;
  const half = (PAD.diameter * size) / 2;
  const [y, z] = [Math.max(floor + size / 2, ground + half + LEAST_LENGTH), middleOf(along)];
  if (2 * (half + radius) > along.to - along.from || y + half > -2 * partingBolt(room.wall).size) return false;
  const side =
    (inlet ? axisOf(inlet.frame)[0] : mostBy(discs, (disc) => disc.radius).center[0] - middleOf(across)) > 0 ? 1 : -1;
  const inner = side > 0 ? across.to : across.from;
  const face = inner + side * Math.ceil(Math.max(room.wall + PAD.proud * size, PAD.thread * size));
  const start = inner + side * (y * Math.tan(DRAFT) - radius - OVERRUN);
  const around = (reach: number): Stretch[] => [y, z].map((middle) => widened(between(middle, middle), reach));
  const pad = block(between(start, face), ...(around(half) as [Stretch, Stretch]));
  const [pocketY, pocketZ] = around(0.55 * size);
  // A worm's boss may stand there.
  if (inlet?.skew && !inlet.shared && y + half > originOf(inlet.frame)[1] - inlet.walls[1].bosses[0].radius)
    return false;
  lower.outside.push(pad);
  lower.machined.push(
    cutAway(block(between(start + side * LEAST_LENGTH, face - side * PAD.thread * size), pocketY, pocketZ)),
    drilled([face, y, z], [side, 0, 0], size, between(-PAD.thread * size - OVERRUN, OVERRUN)),
  );
  outfit.pads.take(boxOfStep(pad));
  fitPlug(outfit, "drain", size, lower, [face, y, z], [side, 0, 0]);
  return true;
}

function fitPlugOnPad(outfit: Outfit, key: PlugKey, size: number): boolean {
  const { plan, shell, pads } = outfit;
  const { wall } = shell.room;
  const up = scaled(plan.down, -1);
  const [diameter, proud, level = -Infinity] = [PAD.diameter * size, PAD.proud * size, plan.level];
  const cost = (site: Site): number => {
    const height = dot(site.at, up);
    if (key === "drain") return height < level ? height + fromMiddle(site) / 50 : Infinity;
    if (key === "sightGlass") return fromMiddle(site) + Math.abs(site.flat.normal[2]) * FAR_SIDE;
    return height - wall > level && dot(site.flat.normal, up) > 1 / 2 ? fromMiddle(site) / 50 - height : Infinity;
  };
  const site = pads.claim(diameter, { from: -wall - size, to: 3 * size }, cost, {
    level: key === "sightGlass" ? (point) => dot(point, up) - level : undefined,
  });
  if (!site) return false;
  const {
    at,
    flat: { half, normal },
  } = site;
  half.outside.push(stud(at, normal, diameter, between(-wall / 2, proud)));
  half.machined.push(drilled(at, normal, size, between(-wall - OVERRUN / 2, proud + OVERRUN / 2)));
  fitPlug(outfit, key, size, half, added(at, normal, proud), normal);
  return true;
}

/** In mm. The ends are free of ribs and couplings, so the glass goes there if it can. */
const FAR_SIDE = 1e4;

/** Each gets the largest thread that has room. Returns those that have none. `ground` is the level of the feet. */
export function fitPlugs(outfit: Outfit, lower: Half, ground?: number): PlugKey[] {
  const { plan, shell } = outfit;
  const isLevel = ground !== undefined && !isVertical(plan.down);
  return plugsFor(plan).filter(
    (key) =>
      !plugSizes(plan, shell.room.wall).some((size) =>
        key === "drain" && isLevel
          ? fitFloorDrain(outfit, lower, size, ground) || (shell.inlet !== undefined && fitPlugOnPad(outfit, key, size))
          : fitPlugOnPad(outfit, key, size),
      ),
  );
}

const FIBRE: Stock = { name: "Fibre gasket", family: "other", density: 1700, color: "#3f7d58", metallic: false };

/** On the largest flat of the upper half's top, through which the teeth are seen. */
export function fitHatch({ parts, naming, shell, pads }: Outfit, upper: Half): void {
  const { wall } = shell.room;
  const sizesOf = ({ corners, middle, normal }: Flat): number[] => {
    const own = corners.map((corner) => transformPoint(inverseOf(frameFacing(middle, normal)), corner));
    return [0, 1].map((k) => 2 * Math.min(...own.map((corner) => Math.abs(corner[k]))));
  };
  const tops = pads.flats.filter(({ half, normal }) => half === upper && normal[1] > 0.75);
  if (tops.length === 0) return;
  const flat = mostBy(tops, (one) => sizesOf(one)[0]);
  const bolt = boltUpTo(HATCH.screw * wall);
  const { size } = bolt;
  const width = Math.floor(sizesOf(flat)[1] - 2 * OVERRUN);
  const length = Math.floor(Math.min(HATCH.along * sizesOf(flat)[0], HATCH.longest * width));
  const rim = Math.ceil(HATCH.rim * size);
  if (Math.min(width, length) < 2 * rim + HATCH.least * size) return;
  const [x, y] = [length, Math.min(width, HATCH.longest * length)].map((one) => widened(between(0, 0), one / 2));
  const proud = Math.ceil(HATCH.proud * size);
  const at = (height: number): Frame => frameFacing(added(flat.middle, flat.normal, height), flat.normal);
  const [outline, opening] = [rectangle(x, y, rim / 2), rectangle(widened(x, -rim), widened(y, -rim), size)];
  const pad = metal(outline, proud + wall / 2, at(-wall / 2));
  upper.outside.push(pad);
  upper.machined.push(cutAway(metal(opening, proud + wall + OVERRUN, at(-wall - OVERRUN / 2))));
  pads.take(boxOfStep(pad));
  const [alongX, alongY] = [x, y].map((one) => {
    const { from, to } = widened(one, -rim / 2);
    const gaps = Math.ceil((to - from) / (HATCH.pitch * size));
    return range(0, gaps).map((i) => from + (i * (to - from)) / gaps);
  });
  const isEnd = (all: readonly number[], i: number): boolean => i === 0 || i === all.length - 1;
  const places = alongX.flatMap((u, i) =>
    alongY.flatMap((v, k): Point2[] => (isEnd(alongX, i) || isEnd(alongY, k) ? [[u, v]] : [])),
  );
  const tapped = Math.min(THREAD_DEPTH * size, proud + 0.7 * wall);
  for (const place of places)
    upper.machined.push(
      drilled(transformPoint(at(proud), [...place, 0]), flat.normal, size, between(-tapped, OVERRUN / 2)),
    );
  const holes = places.map((place) => circle(bolt.hole, place));
  const [gasket, thickness] = [Math.max(0.5, Math.round(2 * HATCH.gasket * size) / 2), Math.ceil(HATCH.plate * size)];
  const own = untitled(naming);
  parts.add(
    own,
    {
      key: "inspectionGasket",
      noun: "gasket of the inspection cover",
      type: "gasket",
      shape: prism(outline, gasket, [opening, ...holes]),
      material: FIBRE,
    },
    at(proud),
  );
  const material = { ...STRUCTURAL_STEEL, color: parts.stock.color, metallic: parts.stock.metallic };
  parts.add(
    own,
    {
      key: "inspectionCover",
      noun: "inspection cover",
      type: "cover",
      shape: prism(outline, thickness, holes),
      material,
    },
    at(proud + gasket),
  );
  const heads = places.map((place) => compose(at(proud + gasket + thickness), frameAt(...place, 0)));
  parts.screws(naming, "inspectionScrew", bolt, gasket + thickness + tapped - COVER.underScrew, heads, upper.id);
}

/** With its collar on z = 0. The ring is drawn flat, and stands on the collar. */
function eyeShape({ size, collar, outer, inner, shank }: EyeBolt): Shape {
  const [thickness, height] = [(outer - inner) / 2, 0.3 * collar];
  const spread = Math.asin((0.8 * collar) / outer);
  const [from, to] = [spread - Math.PI / 2, 1.5 * Math.PI - spread];
  const ring = prism(
    { segments: [arc(outer / 2, from, to), line(polar(outer / 2, to), polar(outer / 2, from))] },
    thickness,
    [circle(inner)],
  );
  const foot = laid([
    wallLayer({ from: -shank, to: 0 }, circle(size)),
    wallLayer({ from: 0, to: height }, circle(collar)),
  ]);
  const frame = frameOfAxes([0, thickness / 2, height + (outer / 2) * Math.cos(spread)], [1, 0, 0], [0, -1, 0]);
  return { kind: "group", members: [inPlace(foot), { shape: ring, frame }] };
}

/** One towards each end of the upper half, on a boss that takes its whole thread. */
export function fitEyes({ parts, naming, shell, pads }: Outfit, upper: Half, mass: number): void {
  const eye = eyeBoltFor(mass);
  const { wall } = shell.room;
  const piece = {
    noun: "lifting eye",
    type: "screw",
    thread: eye.size,
    designation: `DIN 580 M${eye.size}`,
    shape: eyeShape(eye),
    material: FASTENER_STEEL,
  } as const;
  const on = pads.flats.filter(({ half, normal }) => half === upper && normal[1] > 1 / 2);
  const diameter = eye.collar + 2 * OVERRUN;
  let first: Point3 | undefined;
  [-1, 1].forEach((side, i) => {
    const cost = ({ at, flat }: Site): number => Math.abs(at[2] - flat.middle[2]) - (side * at[0]) / 10;
    const site =
      pads.claim(diameter * Math.SQRT2, { from: 0, to: eye.outer }, cost, { on }) ??
      pads.claim(diameter, { from: 0, to: eye.outer }, cost, { on: on.filter(({ normal }) => normal[1] > 0.99) });
    // On a small top, one eye is all that a hook has room for.
    if (!site || (first && Math.abs(site.at[0] - first[0]) < 1.5 * eye.outer)) return;
    first = site.at;
    const { normal } = site.flat;
    const slope = Math.abs(normal[0] / normal[1]);
    const height = Math.ceil(
      Math.max(eye.shank + 1 + (slope * eye.size) / 2 - wall / 2, slope * (eye.outer / 2) + OVERRUN),
    );
    upper.outside.push(stud(site.at, UP, diameter, between(-(slope * diameter) / 2 - wall / 3, height)));
    upper.machined.push(
      drilled(site.at, UP, eye.size, between(height - eye.shank - OVERRUN / 2, height + OVERRUN / 2)),
    );
    parts.add(untitled(naming), { key: `eye${i + 1}`, ...piece }, frameFacing(added(site.at, UP, height), UP), {
      fixedTo: upper.id,
    });
  });
}
