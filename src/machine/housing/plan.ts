/** What the housing has to enclose, hold and keep clear of, for one unit, in the coordinates of its bank. */
import { greatest } from "../../../geometry/numeric.ts";
import { type Frame, IDENTITY } from "../../../geometry/shapes/frame.ts";
import { inverseOf, originOf, transformPoint, transformVector } from "../../../geometry/shapes/frame.ts";
import type { Point2, Point3 } from "../../../geometry/shapes/shape.ts";
import { dot } from "../../../geometry/shapes/vectors.ts";
import { meanDiameter } from "../../catalog/bearings.ts";
import type { LubricantKind } from "../../catalog/lubricants.ts";
import { LUBRICANTS } from "../../catalog/lubricants.ts";
import { bankFrames, isVertical, sweepsOf } from "../../gearing/banks.ts";
import type { Gearing } from "../../gearing/gearing.ts";
import type { HousingDesign } from "../../inputs/housing.ts";
import type { MountingDesign, MountingKind } from "../../inputs/mounting.ts";
import type { Anchor } from "../../stages/elements/anchor.ts";
import type { Stage, Sweep } from "../../stages/stage.ts";
import type { Construction } from "../layout/construction.ts";
import { type Unit, unitsOf } from "../layout/units.ts";
import type { Built } from "../machine.ts";
import { oilLevelOf } from "../oil.ts";
import type { Stretch } from "../stretch.ts";
import { housedShaft, type HousedShaft, passagesOf, sidesIn } from "./housed-shaft.ts";
import { cornerSweeps, inletPlan, type InletPlan } from "./inlet-plan.ts";
import { movedWrench, type Wrench } from "./reactions.ts";
import { reactionsOf } from "./reactions.ts";

/** The room round one or more stages. `from` and `to` are its inner faces. */
export interface Chamber extends Stretch {
  readonly casing: Stage["casing"];
  readonly sweeps: readonly Sweep[];
  /** Its shafts' bearings lie right behind those faces. Otherwise `wall` is left free there, for a wall of its own. */
  readonly straddled: boolean;
  readonly wall: number;
  /** From a turning face to a wall. */
  readonly sideGap: number;
  /** Of a round one, with `z` in the bank. */
  readonly anchor?: Anchor & { readonly center: Point2 };
}

/** How one unit is built. */
export interface UnitConstruction extends Pick<Construction, "parting" | "motor" | "interleaved"> {
  readonly mounting: MountingKind | "hung";
}

export interface HousingPlan {
  readonly bank: number;
  readonly inlet?: InletPlan;
  /** The height of its bank's origin in the first bank. */
  readonly height: number;
  readonly design: HousingDesign;
  /** From the input. */
  readonly chambers: readonly Chamber[];
  readonly shafts: readonly HousedShaft[];
  readonly construction: UnitConstruction;
  readonly mounting: MountingDesign;
  /** The axis of its last shaft, and what the mounting must hold at the peak load. */
  readonly output: Point2;
  readonly reactions: readonly Wrench[];
  readonly down: Point3;
  /** Roughly, in N, where it rides on its output shaft. */
  readonly ridingWeight: number;
  /** What it is filled with, and the height of that against gravity where it is a liquid. */
  readonly lubricant: LubricantKind;
  readonly level?: number;
}

/** On end, the oil reaches the middle of the uppermost gears. */
function levelIn(gearing: Gearing, unit: Unit, chambers: readonly Chamber[], [first]: readonly HousedShaft[]): number {
  const { down } = gearing.banks[unit.bank];
  const rollers = Math.floor(Math.min(...(first?.seats ?? []).map(({ bearing }) => meanDiameter(bearing) / 2)));
  if (!isVertical(down)) return oilLevelOf(gearing, unit, rollers);
  const sweeps = chambers.flatMap(({ casing, sweeps: own }) => (casing === "none" ? [] : own));
  return greatest(sweeps, ({ z, length }) => -Math.sign(down[2]) * (z + length / 2));
}

/** By its largest gear: a unit that is this much larger than the next does not hang on it. */
const LARGER = 1.3;

export function housingPlan(built: Built, index: number): HousingPlan {
  const { site, layout, shafts: all } = built;
  const { gearing, construction } = site;
  const { ports, design, banks } = gearing;
  const units = unitsOf(gearing);
  const [unit, parting] = [units[index], construction.partings[index]];
  const { bank } = unit;
  const { down } = banks[bank];
  const { kind = "mineral" } = design.lubricant;
  const chambers = site.compartments.flatMap((compartment, c): Chamber | [] => {
    const [first] = compartment.ports;
    const { casing, anchor, axis } = ports[first];
    if (!unit.ports.includes(first)) return [];
    return {
      from: layout.chambers[c][0],
      to: layout.chambers[c][1],
      casing,
      sweeps: [
        ...compartment.ports.flatMap((i) => sweepsOf(ports[i], layout.starts[i])),
        ...(compartment.turns ? cornerSweeps(built, c) : []),
      ],
      straddled: compartment.straddled,
      wall: site.walls[c],
      sideGap: site.sideGaps[c],
      anchor: anchor && {
        ...anchor,
        bore: anchor.mouth ?? anchor.bore,
        z: layout.starts[first] + anchor.z,
        center: axis,
      },
    };
  });
  const held = all.flatMap((shaft) => {
    const sides = sidesIn(site, shaft, index);
    return sides.length > 0 ? { shaft, sides } : [];
  });
  const last = held.at(-1)?.shaft.job;
  const frames = bankFrames(IDENTITY, ports, layout.starts);
  const reactions = last ? reactionsOf(gearing, all, last.line, frames) : [];
  const housed = held.map(({ shaft, sides }) =>
    housedShaft(site, shaft, sides, reactions, parting ? [] : passagesOf(shaft, chambers)),
  );
  const isLast = index === units.length - 1;
  const girthOf = (one: Unit): number =>
    greatest(
      one.ports.flatMap((i) => ports[i].sweeps),
      ({ diameter }) => diameter,
    );
  const stands = !isLast && construction.mounting === "feet" && girthOf(unit) > LARGER * girthOf(units[index + 1]);
  return {
    bank,
    inlet: unit.inlet === undefined ? undefined : inletPlan(built, unit, housed[0], frames),
    height: originOf(frames[bank])[1],
    design: design.housing ?? {},
    chambers,
    shafts: unit.inlet === undefined ? housed : housed.slice(1),
    construction: {
      ...construction,
      parting,
      mounting: isLast ? construction.mounting : unit.hangs && !stands ? "hung" : "feet",
    },
    mounting: design.mounting ?? {},
    output: last?.line.axis ?? [0, 0],
    reactions,
    down,
    ridingWeight: last?.riding?.weight ?? 0,
    lubricant: kind,
    level: LUBRICANTS[kind].liquid ? levelIn(gearing, unit, chambers, housed) : undefined,
  };
}

/** The same plan, seen from a frame that is turned about z. The parting plane's rounding is taken off each axis. */
export function planWithin(frame: Frame, plan: HousingPlan): HousingPlan {
  const back = inverseOf(frame);
  const place = (point: Point2): Point2 => {
    const [x, y] = transformPoint(back, [...point, 0]);
    return [x, Math.abs(y) < 1e-3 ? 0 : y];
  };
  const { chambers, shafts, output, reactions, down, level } = plan;
  return {
    ...plan,
    chambers: chambers.map((chamber) => ({
      ...chamber,
      sweeps: chamber.sweeps.map((sweep) => ({ ...sweep, center: place(sweep.center) })),
    })),
    shafts: shafts.map((shaft) => ({ ...shaft, axis: place(shaft.axis) })),
    output: place(output),
    reactions: reactions.map((reaction) => movedWrench(back, reaction)),
    down: transformVector(back, down),
    level: level === undefined ? undefined : level + dot(originOf(frame), down),
  };
}
