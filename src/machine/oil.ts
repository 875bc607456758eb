/** The grade of oil that the meshes need. */
import { clamp, greatest, leastBy, surfaceSpeed } from "../../geometry/numeric.ts";
import { type Frame, inverseOf, transformPoint } from "../../geometry/shapes/frame.ts";
import type { Point2, Point3 } from "../../geometry/shapes/shape.ts";
import type { OilInput } from "../checks/lubrication/check-oil.ts";
import { oiledMesh, oilFor } from "../checks/lubrication/check-oil.ts";
import type { DippedGear } from "../checks/lubrication/losses.ts";
import { isVertical, sweepsOf } from "../gearing/banks.ts";
import type { Gearing, MovingStage } from "../gearing/gearing.ts";
import { choose } from "../gearing/gearing.ts";
import { lasting, whileRunning } from "../inputs/load-cases.ts";
import { OFF_PLANE, offsetOf, type Unit, unitIndexOf, unitsOf } from "./layout/units.ts";

export function oiledMeshes({ stages, design }: Gearing): OilInput["meshes"] {
  return stages.flatMap(({ stage, motions }) => {
    const long = new Set(lasting(motions));
    const { meshes, meshLoads, angleMesh } = stage;
    return whileRunning(motions).flatMap((motion) => {
      const service = { loadCase: motion.loadCase.name, brief: !long.has(motion) };
      return [
        ...(meshLoads?.(motion) ?? []).map(({ torque, speed }, i) => ({
          subject: meshes[i].id,
          plastic: meshes[i].plastic,
          ...service,
          ...oiledMesh(meshes[i].pair, torque, speed, design.duty.applicationFactor),
        })),
        ...(angleMesh?.oiled ? [{ subject: angleMesh.id, ...service, ...angleMesh.oiled(motion) }] : []),
      ];
    });
  });
}

/** Of the base oil in the grease of sealed bearings. */
const BEARING_GREASE = 100;

export const isCased = ({ stages }: Gearing): boolean => stages.some(({ stage }) => stage.casing !== "none");

export function chooseOil(gearing: Gearing): number {
  const { viscosity, ambient, kind } = gearing.design.lubricant;
  return choose(gearing.automatic, ["lubricant", "viscosity"], viscosity, () =>
    kind === "none"
      ? BEARING_GREASE
      : oilFor(
          oiledMeshes(gearing).filter(({ brief }) => !brief),
          ambient,
        ),
  );
}

/** How deep the lowest gear of each stage dips, in its diameters. */
const DIP = 0.15;

/** The height of a point of the xy plane, against gravity. */
export const heightOf = ([x, y]: Point2, down: Point3): number =>
  -(x * down[0] + y * down[1]) / Math.hypot(down[0], down[1]);

/** The height of a corner's first gear, in its wheel's bank. */
function inletHeight({ ports, banks }: Gearing, inlet: number): number {
  const { frame, bank } = ports[inlet + 1];
  const middle = transformPoint(inverseOf(frame as Frame), [0, 0, ports[inlet].length / 2]);
  return heightOf([middle[0], middle[1]], banks[bank].down);
}

/** In m/s: the speed from which a wheel's tips throw oil up the walls. It is a rule of thumb. */
const LEAST_SPLASH = 2;

/** Whether the wheel of a corner splashes in every case that lasts. `inlet` is the port of its first gear. */
export function splashes({ ports, stages }: Gearing, inlet: number): boolean {
  const { sweeps, stage } = ports[inlet + 1];
  const tips = greatest(sweeps, ({ diameter }) => diameter);
  return lasting(whileRunning(stages[stage].motions)).every(
    ({ output }) => Math.abs(surfaceSpeed(tips, output.speed)) >= LEAST_SPLASH,
  );
}

/** Whether the oil stands up to a worm above its wheel, which is too slow to oil the worm's bearings. */
export function isFlooded(gearing: Gearing, { bank, inlet }: Unit): boolean {
  if (inlet === undefined) return false;
  const isAbove = offsetOf(gearing.ports[inlet + 1].frame as Frame) * gearing.banks[bank].down[1] > OFF_PLANE;
  return isAbove && !splashes(gearing, inlet);
}

/**
 * In a unit that lies level: the height of the oil at rest. Every stage dips and a round casing is half full, but no
 * shaft lies deeper than to its axis, unless the box is flooded. A worm under its wheel dips in the wheel's stead.
 * Where a bevel wheel does not splash, the oil reaches the pinion's rollers, which run `rollers` below its axis. The
 * losses are found before those are known, and so for a little more oil.
 */
export function oilLevelOf(gearing: Gearing, unit: Unit, rollers = 0): number {
  const { bank, ports, inlet } = unit;
  if (inlet !== undefined && isFlooded(gearing, unit)) return inletHeight(gearing, inlet);
  const { down } = gearing.banks[bank];
  const cased = ports
    .map((index) => gearing.ports[index])
    .filter((port) => port.casing !== "none")
    .map((port) => ({ port, sweeps: sweepsOf(port, 0) }));
  const under = inlet !== undefined && offsetOf(gearing.ports[inlet + 1].frame as Frame) * down[1] < -OFF_PLANE;
  const needed = greatest(cased, ({ port, sweeps }) => {
    if (under && port.frame) return inletHeight(gearing, inlet);
    const { center, diameter } = leastBy(sweeps, (sweep) => heightOf(sweep.center, down) - sweep.diameter / 2);
    const dips = heightOf(center, down) - (port.casing === "round" ? 0 : (1 / 2 - DIP) * diameter);
    const isSlow = port.frame && inlet !== undefined && !splashes(gearing, inlet);
    return isSlow ? Math.max(dips, inletHeight(gearing, inlet) - rollers) : dips;
  });
  return Math.min(needed, ...cased.flatMap(({ sweeps }) => sweeps.map(({ center }) => heightOf(center, down))));
}

const levels = new WeakMap<Gearing, number[]>();

/** A gear with the share of its diameter that lies in the oil. On end, all gears are taken to lie in it. */
export function dipped(gearing: Gearing, { axis, ports }: MovingStage, gear: DippedGear): DippedGear {
  const { bank, index, frame } = ports[ports.length - 1];
  const { down } = gearing.banks[bank];
  const { diameter, width, speed, center } = gear;
  if (isVertical(down)) return { diameter, width, speed, dip: 1 };
  if (!center) return gear;
  const known = levels.get(gearing) ?? unitsOf(gearing).map((unit) => oilLevelOf(gearing, unit));
  levels.set(gearing, known);
  // Round a corner, only a gear's height carries over to its wheel's bank.
  const place: Point2 = frame ? [0, center[1] - offsetOf(frame)] : [axis[0] + center[0], axis[1] + center[1]];
  const depth = known[unitIndexOf(gearing, index)] - heightOf(place, down);
  return { diameter, width, speed, dip: clamp(1 / 2 + depth / diameter, 0, 1) };
}
