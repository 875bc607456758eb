/** The parts of the cast housings, on one floor, with the links between them and the bolts that hold them. */
import { range, sum } from "../../../geometry/numeric.ts";
import { boxRoundCells, cellsOf } from "../../../geometry/probe/cells.ts";
import { originOf, transformVector } from "../../../geometry/shapes/frame.ts";
import { IDENTITY, transformPoint } from "../../../geometry/shapes/frame.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { added, scaled } from "../../../geometry/shapes/vectors.ts";
import type { Bolt } from "../../catalog/bolts.ts";
import { BOLTS, boltUpTo } from "../../catalog/bolts.ts";
import { placedIn, placeOf } from "../../stages/parts/movement.ts";
import type { Instance, Stock } from "../../stages/parts/part.ts";
import type { Naming } from "../../stages/parts/pieces.ts";
import { namingOf } from "../../stages/parts/pieces.ts";
import { overlaps, spanOf } from "../stretch.ts";
import { fitBlock } from "./blocks.ts";
import type { BoltedFace } from "./bolted-face.ts";
import { LEAST_CLAMPING, rateFace } from "./bolted-face.ts";
import { reachOf } from "./casing.ts";
import type { Base } from "./feet.ts";
import { usualFlangeBolt } from "./half.ts";
import { HousingParts } from "./housing-parts.ts";
import { type Enclosure, type Housing, type HousingLayout, isCasting, NO_HOUSING } from "./housing.ts";
import { centreHeightFor } from "./in-plane/feet.ts";
import { fitHalves } from "./in-plane/halves.ts";
import { RAIL } from "./in-plane/proportions.ts";
import { sumpDepth } from "./in-plane/shell.ts";
import { linkBetween } from "./link.ts";
import { FOOT } from "./proportions.ts";
import { movedWrench, together, type Wrench, wrenchAt } from "./reactions.ts";
import { fitSections } from "./sections.ts";
import { fitPlummer, fitStands, stoolPlate } from "./stands.ts";
import { housingStock } from "./stock.ts";

const thickestWall = ({ casings, shells, blocks, plummers, stands }: HousingLayout): number =>
  Math.max(
    ...stands.map(({ bolt }) => bolt.size),
    ...plummers.map(({ block }) => block.bolt / FOOT.bolt),
    ...[...casings, ...shells].map(({ room }) => room.wall),
    ...blocks.map(({ thickness }) => thickness),
  );

/** One level for the whole machine, which leaves a sump its depth and everything else a little headroom. */
function baseOf(layout: HousingLayout, bolt: Bolt, ground = Infinity): Base {
  const { casings, shells, blocks, plummers, stands, obstacles } = layout;
  const open = obstacles.filter((one) => shells.every(({ room }) => !overlaps(room, one)));
  const bells = [...casings.flatMap(({ walls }) => walls), ...shells.flatMap(({ walls }) => walls)].flatMap(
    ({ covers }) =>
      covers.flatMap(({ bore, opening: { adapter } }) =>
        adapter?.motor ? [{ center: bore.axis, radius: adapter.motor.size / 2 }] : [],
      ),
  );
  const above = [...casings.flatMap(({ rim }) => rim), ...blocks.flatMap(({ bosses }) => bosses), ...stands, ...open];
  const thickness = Math.ceil((shells.length > 0 ? RAIL.thickness : FOOT.thickness) * bolt.size);
  const depth = Math.max(
    above.length > 0 ? reachOf(above, -Math.PI / 2) + FOOT.headroom * thickestWall(layout) + 1 + thickness : 0,
    bells.length > 0 ? reachOf(bells, -Math.PI / 2) + thickness + 1 : 0,
    ...shells.map(({ inlet }) => {
      const motor = inlet?.shaft.seats[0].adapter?.motor;
      return inlet && motor ? motor.size / 2 - originOf(inlet.frame)[1] + 1 : 0;
    }),
    ...plummers.map(({ seat, block }) => block.centreHeight - seat.shaft.axis[1] + stoolPlate(block) + thickness + 2),
    ...shells.map((shell) => sumpDepth(shell) + shell.room.wall + Math.ceil(RAIL.underFloor * bolt.size)),
  );
  const level = Math.min(-centreHeightFor(depth), ground);
  return { level, top: level + thickness, bolt, holes: [] };
}

/** The castings weigh about this much more than their bare walls. */
const WITH_BOSSES = 1.9;

interface Setting {
  readonly namings: readonly Naming[];
  /** Of all that it holds, in kg. */
  readonly contents: number;
  /** Where other units stand lower than it would: their level. */
  readonly ground?: number;
}

const massWith = (layout: HousingLayout, contents: number, { density }: Stock): number =>
  contents + WITH_BOSSES * 1e-3 * layout.area * thickestWall(layout) * density;

/** What its mounting must hold, when `mass` kg lie in the middle of its shafts. */
function withWeight({ plan, obstacles }: HousingLayout, mass: number): Wrench[] {
  const { from, to } = spanOf(obstacles);
  const middle = scaled(
    plan.shafts.reduce((total: Point3, { axis }) => added(total, [...axis, (from + to) / 2]), [0, 0, 0]),
    1 / plan.shafts.length,
  );
  const weight = wrenchAt(middle, scaled(plan.down, GRAVITY * mass));
  return plan.reactions.map((reaction) => together(reaction, weight));
}

/** The level down to which a plug needs room, to be screwed out. */
function underPlug(instance: Instance): number[] {
  if (instance.part.type !== "plug") return [];
  const { low, high } = boxRoundCells(cellsOf(instance.part.shape, placeOf(instance)));
  return [5 * Math.floor((low[1] - (high[1] - low[1])) / 5)];
}

function buildOn(layout: HousingLayout, bolt: Bolt, { namings, contents, ground }: Setting): Housing {
  const { plan, frame, obstacles, casings, shells, blocks, plummers, stands, arm } = layout;
  const parts = new HousingParts(housingStock(plan.design.material ?? "grey iron"));
  const { mounting } = plan.construction;
  const base = baseOf(layout, bolt, ground);
  const mass = massWith(layout, contents, parts.stock);
  const fixing = { base: mounting === "feet" ? base : undefined, mass };
  const hasFlange = mounting === "flange" && plan.shafts.every(({ seats }) => !seats[1]?.adapter);
  const built = [
    ...(casings.length > 0
      ? [fitSections(parts, namings, plan, casings, { flangeBolt: hasFlange ? bolt : undefined, arm, ...fixing })]
      : []),
    ...shells.map((shell, i) =>
      fitHalves(parts, namings[i], plan, shell, { arm: i === shells.length - 1 ? arm : undefined, ...fixing }),
    ),
  ];
  for (const block of blocks) fitBlock(parts, block, base, obstacles);
  fitStands(parts, stands, base, obstacles);
  for (const plummer of plummers) fitPlummer(parts, plummer, base);
  const subject = parts.instances.find((instance) => instance.stands)?.id ?? "train";
  const places = base.holes.map(({ at }) => at);
  const feet: BoltedFace[] =
    mounting === "feet" && places.length > 0 ? [{ subject, name: "in the feet", bolt, places, normal: [0, 1, 0] }] : [];
  const reactions = withWeight(layout, mass);
  return {
    instances: parts.instances.map((instance) => placedIn(frame, instance)),
    // Those of an inlet already lie in the bank of their own shaft.
    linkEnds: parts.linkEnds
      .map((end) => (end.frame === IDENTITY ? { ...end, frame } : end))
      .sort((a, b) => a.sign - b.sign),
    ground: mounting === "hung" ? Math.min(base.level, ...parts.instances.flatMap(underPlug)) : base.level,
    footHoles: base.holes.map(({ at, diameter }) => ({ at: transformPoint(frame, at), diameter })),
    sealHolders: parts.sealHolders,
    faces: [...feet, ...parts.faces].map((face) => ({
      ...face,
      ...rateFace(face, reactions),
      places: face.places.map((place) => transformPoint(frame, place)),
      normal: transformVector(frame, face.normal),
    })),
    arm: arm && { subject: `${namings[namings.length - 1].id}.armPin`, ...arm },
    cavities: built.flatMap(({ cavities }) => cavities.map((shape) => ({ shape, frame }))),
    missing: built.flatMap(({ missing }) => missing),
  };
}

/** In m/s². */
export const GRAVITY = 9.81;
/** Sizes by which a foundation bolt may grow beyond the usual one. */
const MOST_GROWTH = 4;

function buildHousing(layout: HousingLayout, setting: Setting): Housing {
  const { plan, casings, shells, blocks, plummers, stands } = layout;
  if (plan.design.none || [casings, shells, blocks, plummers, stands].every(({ length }) => length === 0))
    return NO_HOUSING;
  const { mounting } = plan.construction;
  const bell = mounting === "flange" ? casings.findLast(({ room }) => room.anchor) : undefined;
  const usual = bell ? usualFlangeBolt(bell) : boltUpTo(FOOT.bolt * thickestWall(layout));
  const pinned = mounting === "feet" || mounting === "flange" ? plan.mounting.bolt : undefined;
  const bolts = pinned ? [boltUpTo(pinned)] : BOLTS.slice(BOLTS.indexOf(usual)).slice(0, 1 + MOST_GROWTH);
  let housing = buildOn(layout, bolts[0], setting);
  for (let i = 1; i < bolts.length; i++) {
    if (housing.faces.every(({ bolt, F_V, F_erf }) => bolt !== bolts[i - 1] || F_V >= LEAST_CLAMPING * F_erf)) break;
    housing = buildOn(layout, bolts[i], setting);
  }
  return housing;
}

/** `held` is the mass of all that each unit holds, in kg. */
export function buildHousings(all: readonly Enclosure[], held: readonly number[]): Housing[] {
  const layouts = all.filter(isCasting);
  if (layouts.length === 0) return all.flatMap(({ build }) => build?.(sum(held)) ?? []);
  const stock = housingStock(layouts[0].plan.design.material ?? "grey iron");
  // Each carries those before it.
  const contents = layouts.map(
    (_, unit) => held[unit] + sum(layouts.slice(0, unit).map((one, i) => massWith(one, held[i], stock))),
  );
  const counts = layouts.map(({ casings, shells }) => casings.length + shells.length);
  const build = (layout: HousingLayout, unit: number, ground?: number): Housing => {
    const own = range(0, counts[unit] - 1).map((i) => namingOf("housing", sum(counts.slice(0, unit)) + i));
    const namings = sum(counts) > 1 ? own : own.map((naming) => ({ ...naming, title: "Housing" }));
    return buildHousing(layout, { contents: contents[unit], namings, ground });
  };
  const apart = layouts.map((layout, unit) => build(layout, unit));
  // All stand on one floor, and those that hang stay above it.
  const levels = apart.map(({ ground = Infinity }, unit) => ground + layouts[unit].plan.height);
  const floor = Math.min(...levels);
  const level = apart.map((housing, unit) =>
    housing.footHoles.length > 0 && levels[unit] > floor
      ? build(layouts[unit], unit, floor - layouts[unit].plan.height)
      : housing,
  );
  return level.map((housing, unit) => withLink(housing, layouts[unit], level[unit + 1], contents[unit]));
}

/** With the link by which it is joined to the next unit, rated for its own loads and the weight that hangs on it. */
function withLink(housing: Housing, layout: HousingLayout, next: Housing | undefined, contents: number): Housing {
  const [before, after] = [
    housing.linkEnds?.find(({ sign }) => sign > 0),
    next?.linkEnds?.find(({ sign }) => sign < 0),
  ];
  if (!before || !after) return housing;
  const stock = housingStock(layout.plan.design.material ?? "grey iron");
  const { instance, faces } = linkBetween(before, after, stock);
  const reactions = withWeight(layout, housing.footHoles.length > 0 ? 0 : massWith(layout, contents, stock)).map(
    (one) => movedWrench(layout.frame, one),
  );
  return {
    ...housing,
    instances: [...housing.instances, instance],
    faces: [...housing.faces, ...faces.map((face) => ({ ...face, ...rateFace(face, reactions) }))],
  };
}
