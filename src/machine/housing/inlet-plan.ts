/** What a corner's box has to hold of the bank before its own. */
import { greatest } from "../../../geometry/numeric.ts";
import { compose, type Frame, frameAt } from "../../../geometry/shapes/frame.ts";
import { inverseOf, transformPoint } from "../../../geometry/shapes/frame.ts";
import type { Sweep } from "../../stages/stage.ts";
import { cornerOf } from "../layout/corner.ts";
import { sleeveWall } from "../layout/sizing-rules.ts";
import { sharesBox, type Unit } from "../layout/units.ts";
import type { Built } from "../machine.ts";
import type { Stretch } from "../stretch.ts";
import type { HousedShaft } from "./housed-shaft.ts";

/** The first gear of a corner with its shaft. It has a frame of its own, whose z is that shaft's axis. */
export interface InletPlan {
  readonly bank: number;
  /** Its index among the train's ports. */
  readonly port: number;
  /** Within its bank, and within the unit's. */
  readonly inBank: Frame;
  readonly frame: Frame;
  readonly shaft: HousedShaft;
  /** Along z: the gear, the inner faces of its bosses, and where the axes cross. */
  readonly gear: Stretch;
  readonly faces: Stretch;
  readonly crossing: number;
  /** It lies between two bores out of the parting plane, and not in a cartridge. */
  readonly skew: boolean;
  /** The box runs on past its far bearing. */
  readonly shared: boolean;
  readonly finned: boolean;
}

export function inletPlan(
  { site, layout }: Built,
  unit: Unit,
  shaft: HousedShaft,
  frames: readonly Frame[],
): InletPlan {
  const { ports, stages } = site.gearing;
  const [own, outlet] = [ports[unit.ports[0] - 1], ports[unit.ports[0]]];
  const { crossing, skew } = cornerOf(own, outlet);
  const [from, to] = layout.chambers[site.compartments.findIndex((one) => one.ports[0] === own.index)];
  const [start, inBank] = [layout.starts[own.index], frameAt(...own.axis, 0)];
  const sleeve = skew ? undefined : sleeveWall(greatest(shaft.seats, ({ bearing }) => bearing.outer));
  return {
    bank: own.bank,
    port: own.index,
    inBank,
    frame: compose(compose(inverseOf(frames[unit.bank]), frames[own.bank]), inBank),
    shaft: { ...shaft, axis: [0, 0], seats: shaft.seats.map((seat) => ({ sleeve, ...seat })) },
    gear: { from: start, to: start + own.length },
    faces: { from, to },
    crossing: start + crossing[0],
    skew,
    shared: sharesBox(site.gearing, own.index),
    finned: stages[own.stage].stage.finned ?? false,
  };
}

/** What a corner's box must hold besides its own bank's gears: the first gear, and the width of its bosses. */
export function cornerSweeps({ site, layout, shafts }: Built, c: number): Sweep[] {
  const { ports } = site.gearing;
  const [index] = site.compartments[c].ports;
  const [from, to] = layout.chambers[c].map((face, side) => face + (side === 0 ? 1 : -1) * site.sideGaps[c]);
  const { firstGear, skew } = cornerOf(ports[index - 1], ports[index]);
  // The channels over and under a cartridge must open into the box, behind the pinion.
  const outer = greatest(
    shafts
      .filter(({ job }) => job.stations.some(({ port }) => port.index === index - 1))
      .flatMap(({ supports }) => supports),
    ({ bearing }) => bearing.outer,
  );
  const [behind] = transformPoint(inverseOf(ports[index].frame as Frame), [0, 0, 0]);
  const mouths = skew ? [] : [-1, 1].map((side) => [behind, side * (outer / 2 + sleeveWall(outer))]);
  return [
    { center: [0, 0], diameter: 0, z: from, length: to - from },
    ...[...firstGear, ...mouths].map(([x, y]): Sweep => ({ center: [x, y], diameter: 0, z: from, length: to - from })),
  ];
}
