/** Every part of a train in its place. The masses need them, and so does the assembly. */
import { sum } from "../../geometry/numeric.ts";
import { inverseOf } from "../../geometry/shapes/frame.ts";
import { idOf, WHOLE_TRAIN } from "../checks/owners.ts";
import { trainMatrix } from "../gearing/kinematics.ts";
import { buildHousings } from "../machine/housing/build.ts";
import type { Housing } from "../machine/housing/housing.ts";
import { unitIndexOf } from "../machine/layout/units.ts";
import type { Machine } from "../machine/machine.ts";
import { sealsOn, shaftInstances } from "../machine/parts/shaft-parts.ts";
import { isTight } from "../machine/shafts/fitted-shaft.ts";
import type { Turning } from "../stages/parts/movement.ts";
import { placedIn } from "../stages/parts/movement.ts";
import type { Fitting, Instance } from "../stages/parts/part.ts";
import { massOf } from "../stages/parts/part.ts";
import { namingOf } from "../stages/parts/pieces.ts";
import type { Train } from "./train.ts";

/** How every body turns with the input, starting from the angles at which all teeth interleave. */
export function turningsOf({ stages }: Train, loadCase: number): ((body: string) => Turning)[] {
  const motions = stages.map((moving) => moving.motions[loadCase]);
  const { valuesAt, ratios } = trainMatrix(
    stages.map(({ stage }, i) => stage.constraints(motions[i].input.speed)),
    (i) => stages[i].path,
  );
  const starts = valuesAt(
    0,
    stages.map(({ stage }, i) => stage.phases?.(motions[i])),
  );
  return stages.map((_, i) => (body) => ({ start: starts[i](body), ratio: ratios[i](body) }));
}

export interface TrainParts {
  /** As the stages make them, before any is joined to its shaft. */
  readonly ofStages: readonly Instance[];
  /** Of each unit, in the frame of its bank. */
  readonly housings: readonly Housing[];
  /** In the assembly. */
  readonly instances: readonly Instance[];
}

function makeParts(train: Train, loadCase: number): TrainParts {
  const { machine, stages } = train;
  const turnings = turningsOf(train, loadCase);
  // A stage counts the banks of its parts from its own.
  const fromStage = (bank: number) => (instance: Instance) =>
    fromBank(bank)(instance.bank ? { ...instance, bank: bank + instance.bank } : instance);
  const fromBank = (bank: number) => (instance: Instance) =>
    bank === 0 ? placedIn(machine.frames[0], instance) : placedIn(machine.frames[bank], { bank, ...instance });
  const ofStages = stages.flatMap(({ stage, axis, ports: [{ index, bank }], motions }, i) =>
    stage
      .instances({
        origin: [...axis, machine.layout.starts[index]],
        motion: motions[loadCase],
        turning: turnings[i],
        joint: machine.joint,
        bearingAt: machine.bearingAt,
      })
      .map(fromStage(bank)),
  );
  const all = [...machine.shafts, ...machine.spindles].sort((a, b) => a.job.line.index - b.job.line.index);
  const cutOn = all.map(({ hubSeats }) =>
    ofStages.filter(({ id }) => hubSeats.some(({ integral, station }) => integral && station?.seat.part === id)),
  );
  const shafts = all.flatMap((shaft, i) => {
    const { stations, line } = shaft.job;
    const [turning, own] = [
      turnings[stations[0].index](stations[0].seat.body),
      seenFromBank(train, line.bank, cutOn[i]),
    ];
    const made =
      "supports" in shaft
        ? shaftInstances(shaft, turning, own)
        : [...shaft.instances(turning, own), ...sealsOn(shaft.seals, namingOf("shaft", line.index), line.axis)];
    return made.map(fromBank(line.bank));
  });
  const joined = new Set(cutOn.flat());
  const inside = [...ofStages.filter((instance) => !joined.has(instance)), ...shafts];
  const unitOf = ({ owner }: Instance): number => {
    const stage =
      owner.kind === "shaft"
        ? train.shafts[owner.index].bodies[0].stage
        : stages[owner.kind === "stage" ? owner.index : 0];
    return machine.housings.length > 1 ? unitIndexOf(train, stage.ports[0].index) : 0;
  };
  const contents = machine.housings.map((_, unit) =>
    sum(inside.flatMap((instance) => (unitOf(instance) === unit ? massOf(instance.part) : []))),
  );
  const housings = loadCase === 0 ? buildHousings(machine.housings, contents) : partsOf(train, 0).housings;
  const fittings = fittingsOnShafts(machine, housings);
  const wholeOf = new Map(shafts.flatMap(({ id, aliases = [] }) => aliases.map((alias) => [alias, id])));
  const fitted = (instance: Instance): Instance => {
    const { fixedTo = instance.fixedTo, unit = instance.unit, stands = instance.stands } = fittings(instance);
    // What goes in with a seated part goes in with that part's shaft.
    const main =
      unit &&
      (wholeOf.get(unit) ?? (unit === instance.id ? unit : fittings({ id: unit, owner: WHOLE_TRAIN }).unit) ?? unit);
    const ways =
      instance.ways ?? instance.aliases?.flatMap((alias) => ofStages.find(({ id }) => id === alias)?.ways ?? []);
    return { ...instance, ways, stands, fixedTo: fixedTo && (wholeOf.get(fixedTo) ?? fixedTo), unit: main };
  };
  return {
    ofStages,
    housings,
    instances: [
      ...inside.map(fitted),
      ...housings.flatMap(({ instances }, unit) => instances.map(fromBank(machine.housings[unit].plan.bank ?? 0))),
    ],
  };
}

/** A shaft goes in with all that is on it. Its seals are pressed into the housing's parts, and go in with a cover. */
function fittingsOnShafts(
  { shafts, spindles, site }: Machine,
  housings: readonly Housing[],
): (instance: Pick<Instance, "id" | "owner">) => Fitting {
  const holders = new Map(housings.flatMap(({ sealHolders }) => [...sealHolders]));
  const covers = new Set(
    housings.flatMap(({ instances }) => instances.flatMap(({ id, part }) => (part.type === "cover" ? id : []))),
  );
  const seated = new Map(
    shafts.flatMap((shaft) =>
      shaft.hubSeats.flatMap((hubSeat): [string, Fitting][] => {
        const { station } = hubSeat;
        if (!station) return [];
        const { id } = shaft.job.line;
        return [
          [
            station.seat.part,
            { ...(station.port.casing !== "round" && { unit: id }), ...(isTight(shaft, hubSeat) && { fixedTo: id }) },
          ],
        ];
      }),
    ),
  );
  for (const { job, hubSeats, motorSeat } of spindles)
    for (const { station, integral, kind } of hubSeats)
      if (station && !integral && (motorSeat || kind === "knurled"))
        seated.set(station.seat.part, motorSeat ? { stands: true } : { fixedTo: job.line.id, unit: job.line.id });
  // In a stack or between plates, bearings go into the housing apart from their shaft.
  const isCast = site.gearing.style.kind === "cast";
  return ({ id, owner }) => {
    const holder = holders.get(id);
    if (holder) return { fixedTo: holder, unit: covers.has(holder) ? holder : undefined };
    return seated.get(id) ?? (owner.kind === "shaft" && isCast ? { unit: idOf(owner) } : {});
  };
}

/** Instances of the assembly, in the coordinates of one bank. */
export function seenFromBank({ machine }: Train, bank: number, instances: readonly Instance[]): Instance[] {
  const back = inverseOf(machine.frames[bank]);
  return instances.map((instance) => placedIn(back, instance));
}

const made = new WeakMap<Train, TrainParts>();

export function partsOf(train: Train, loadCase: number): TrainParts {
  if (loadCase > 0) return makeParts(train, loadCase);
  if (!made.has(train)) made.set(train, makeParts(train, 0));
  return made.get(train) as TrainParts;
}
