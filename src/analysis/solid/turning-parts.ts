/** The loads and supports of shafts, and of what turns with them. */
import { clamp, mostBy } from "../../../geometry/numeric.ts";
import { compose, frameAt, inverseOf, transformPoint } from "../../../geometry/shapes/frame.ts";
import { movedWrench, together, wrenchOf } from "../../machine/housing/reactions.ts";
import type { FittedHubSeat, FittedShaft } from "../../machine/shafts/fitted-shaft.ts";
import { middleOf, widened } from "../../machine/stretch.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import type { JointFace } from "./joints.ts";
import { jointLoads, jointSupports, seatPatch } from "./joints.ts";
import type { Load, Problem } from "./problem.ts";
import { cylinderIn, holding, within } from "./regions.ts";
import type { Scene } from "./scene.ts";
import { extentAboutAxis, isOfStage, loadsOn, moveAsOne } from "./scene.ts";
import { loadedShaft } from "./shaft-loads.ts";

export type Setting = Pick<Problem, "loads" | "supports" | "gravity"> & { readonly parts: readonly Instance[] };

const namesOf = ({ id, aliases = [] }: Instance): string[] => [id, ...aliases];

/** With all that is one piece with it in use: a carrier's halves, pins and shaft, or a wheel's rim and hub. */
export function unitOf({ ofStages, instances }: Scene, part: Instance): Instance[] {
  const carrier = ofStages.find(
    (one) => namesOf(part).includes(one.id) && (one.part.type === "carrier" || (one.part.toothData && one.unit)),
  );
  if (carrier?.owner.kind !== "stage") return [part];
  const { index } = carrier.owner;
  const members = ofStages
    .filter((one) => isOfStage(one, index) && moveAsOne(one, carrier))
    .filter(({ part: { type, toothData }, unit }) => type === "carrier" || type === "pin" || (toothData && unit))
    .map(({ id }) => id);
  return instances.filter((one) => namesOf(one).some((name) => members.includes(name)));
}

/** Whether it is round, so that only its key or its fit can carry a torque. */
const isPlain = ({ spline, flats, integral }: FittedHubSeat): boolean => !spline && !flats && !integral;

/** On the shaft's own instance, whose z is its bank's. */
function seatOn(shaft: Instance, hubSeat: FittedHubSeat, hollow = false): JointFace {
  const { from, to, diameter, key, station, field } = hubSeat;
  return {
    name: station ? "Hub" : field === "inputJoint" ? "Input" : "Output",
    frame: placeOf(shaft),
    looks: hollow ? -1 : 1,
    diameter: isPlain(hubSeat) && !hollow ? diameter : undefined,
    keyway: key && !hollow ? { width: key.section.width, depth: key.section.shaftDepth, count: key.count } : undefined,
    from,
    to,
  };
}

export function shaftSetting(scene: Scene, shaft: FittedShaft, parts: readonly Instance[]): Setting {
  const { job, hubSeats, supports, beam } = shaft;
  const own = parts.find(({ id }) => id === job.line.id) as Instance;
  const { frame, loads: along, bearings } = loadedShaft(scene, shaft);
  const fromTeeth = loadsOn(scene, parts);
  // What is cut on it, or fixed to it as one body, has its loads where they truly act.
  const isInBody = ({ station }: FittedHubSeat): boolean =>
    station !== undefined && parts.some((one) => namesOf(one).includes(station.seat.part)) && fromTeeth.length > 0;
  const loads = [...new Set(along.map(({ z }) => z))].flatMap((z): Load[] => {
    const wrench = along.flatMap((load) => (load.z === z ? load.wrench : [])).reduce(together);
    const hubSeat = hubSeats.find((one) => Math.abs(middleOf(one) - z) < 1e-9);
    if (hubSeat && isInBody(hubSeat)) return [];
    if (hubSeat) return jointLoads(seatOn(own, hubSeat, !hubSeat.station && job.hollow !== undefined), wrench);
    const near = clamp(z, beam.steps[0].from, beam.steps[beam.steps.length - 1].to);
    const stretch = widened({ from: near, to: near }, shaft.size / 4);
    return [
      { name: "Other load", at: transformPoint(frame, [0, 0, near]), region: cylinderIn(frame, stretch, 1), wrench },
    ];
  });
  const holder = mostBy([0, 1], (side) => Math.abs(bearings[side].thrust));
  return {
    parts,
    loads: [...fromTeeth, ...loads],
    supports: supports.map(({ from, to, bearing }, side) => ({
      ...seatPatch({ name: `Bearing ${side + 1}`, frame, from, to, looks: 1, diameter: bearing.bore }),
      pressed: true,
      // The torques balance, so the twist that one bearing holds only keeps it from spinning.
      holds: holding(frame, bearings[side].at, side === holder ? [0, 1, 2] : [0, 1], side === holder ? [2] : []),
    })),
  };
}

/** A shaft without bearings is held by its spline, and else in its bore: on a motor's shaft, or on a pin. */
export function spindleSetting(scene: Scene, parts: readonly Instance[]): Setting | undefined {
  const spindle = scene.train.machine.spindles.find(({ job }) => parts.some(({ id }) => id === job.line.id));
  const own = parts.find(({ id }) => id === spindle?.job.line.id);
  const loads = loadsOn(scene, parts);
  if (!spindle || !own || loads.length === 0) return undefined;
  const joint = spindle.hubSeats.find(({ integral }) => !integral);
  const { from, to } = extentAboutAxis(own);
  const bore = spindle.motorSeat?.motor.shaft ?? spindle.pin?.diameter;
  const face: JointFace =
    joint && !bore ? seatOn(own, joint) : { name: "Bore", frame: placeOf(own), from, to, looks: -1, diameter: bore };
  return { parts, loads, supports: jointSupports(face, loads) };
}

/** A hub on its shaft. What has neither teeth nor pins takes its load on its rim. */
export function seatedSetting(scene: Scene, parts: readonly Instance[]): Setting | undefined {
  const { train, loadCase } = scene;
  const { shafts, spindles, frames } = train.machine;
  const [found] = [...shafts, ...spindles].flatMap(({ job, hubSeats }) =>
    hubSeats.flatMap((hubSeat) =>
      parts.flatMap((hub) => (hub.id === hubSeat.station?.seat.part ? { job, hubSeat, hub } : [])),
    ),
  );
  if (!found) return undefined;
  const { job, hubSeat, hub } = found;
  const [frame, axis] = [placeOf(hub), compose(frames[job.line.bank], frameAt(...job.line.axis, 0))];
  const [from, to] = [hubSeat.from, hubSeat.to]
    .map((z) => transformPoint(inverseOf(frame), transformPoint(axis, [0, 0, z]))[2])
    .sort((a, b) => a - b);
  const { bore, keyway } = train.machine.joint(hub.id);
  const { outer } = extentAboutAxis(hub);
  const onRim = (hubSeat.station?.loads[loadCase] ?? []).map((load): Load => ({
    name: "Load on the rim",
    at: transformPoint(frame, [0, 0, (from + to) / 2]),
    region: within(frame, ([x, y]) => Number(2 * Math.hypot(x, y) > (bore + 3 * outer) / 4)),
    wrench: movedWrench(axis, wrenchOf({ z: middleOf(hubSeat), ...load }, [0, 0], 1)),
  }));
  const own = loadsOn(scene, parts);
  const loads = own.length > 0 ? own : onRim;
  const face: JointFace = {
    name: "Bore",
    frame,
    from,
    to,
    looks: -1,
    diameter: isPlain(hubSeat) ? bore : undefined,
    keyway,
  };
  const supports = jointSupports(face, loads);
  if (face.diameter) return { parts, loads, supports };
  const [{ region }] = supports;
  const inBore = within(frame, ([x, y]) => Number(Math.hypot(x, y) < 0.65 * hubSeat.diameter));
  return {
    parts,
    loads,
    supports: [{ ...supports[0], region: (point, normal) => region(point, normal) * inBore(point, normal) }],
  };
}

/** A planet or a disc, on the bearing in its bore. Its forces have no moment about that. */
export function orbitingSetting(scene: Scene, part: Instance): Setting | undefined {
  const loads = loadsOn(scene, [part]);
  if (part.part.role !== "gear" || part.movement.kind !== "orbit" || loads.length === 0) return undefined;
  const { from, to, bore } = extentAboutAxis(part);
  const face: JointFace = { name: "Bearing", frame: placeOf(part), from, to, looks: -1, diameter: bore };
  const [support] = jointSupports(face, loads);
  const region = within(face.frame, ([x, y], normal) =>
    Number(Math.hypot(x, y) < 0.65 * bore && Math.abs(normal[2]) < 0.5),
  );
  return { parts: [part], loads, supports: [{ ...support, region }] };
}
