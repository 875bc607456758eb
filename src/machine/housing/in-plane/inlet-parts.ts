/** The bosses of a corner's inlet in the two halves, and the cartridge and the covers on them. */
import { greatest, trimmed } from "../../../../geometry/numeric.ts";
import { compose, IDENTITY, originOf, transformPoint } from "../../../../geometry/shapes/frame.ts";
import { prism } from "../../../../geometry/shapes/primitives.ts";
import { circle } from "../../../../geometry/shapes/segments.ts";
import type { CastingStep, Point3, Shape } from "../../../../geometry/shapes/shape.ts";
import { placedIn } from "../../../stages/parts/movement.ts";
import { STRUCTURAL_STEEL } from "../../../stages/parts/stock.ts";
import { partingBolt } from "../../layout/sizing-rules.ts";
import { isSquare } from "../../layout/units.ts";
import { middleOf, overlaps, widened } from "../../stretch.ts";
import { fitBores, tappedDepth, widestStepOf } from "../covers.ts";
import { HousingParts, laid, slicesAt, wallLayer } from "../housing-parts.ts";
import { BOSS, LEAST_LENGTH, THREAD_DEPTH } from "../proportions.ts";
import type { Wall } from "../wall.ts";
import { wetBores } from "../wall.ts";
import type { Half } from "./half.ts";
import type { Inlet } from "./inlet.ts";
import { alongInlet, meetsFlange, seenFromInlet, sleeveOf } from "./inlet.ts";
import { channelTo, oilPortsOf, portedSleeve } from "./oil-ports.ts";
import { CARTRIDGE, DRAFT, JOINT, PORT } from "./proportions.ts";
import type { Shell } from "./shell.ts";
import { barrel, between, block, cutAway, OVERRUN } from "./steps.ts";

const boreOf = (wall: Wall): number => (wall.loose ? sleeveOf(wall) : widestStepOf(wall.bores[0]));

/** Where a boss begins, outwards from its wall's inner face. Where the gear lies deeper in, it leads on to that. */
function leadOf({ gear, skew, frame }: Inlet, { sign, face }: Wall, rounding: number): number {
  const toGear = sign * ((sign > 0 ? gear.to : gear.from) - face) + 2 * OVERRUN;
  const pastCorner = -rounding - Math.abs(originOf(frame)[1]) * Math.tan(DRAFT) - 2 * OVERRUN;
  return Math.min(-OVERRUN, skew && isSquare(frame) ? Math.max(toGear, pastCorner) : toGear);
}

/** An oblique bore may end with one side still outside the wall, so its boss runs this much further to close it. */
const backOf = ({ frame }: Inlet, wall: number): number => (isSquare(frame) ? 0 : wall);

/** `floor` is how far the inside of the lower half lies below the parting plane. */
export function castInlet(
  inlet: Inlet,
  { room, radius: rounding }: Shell,
  halves: readonly Half[],
  floor: number,
): void {
  const placed = (step: CastingStep): CastingStep => ({ ...step, frame: compose(inlet.frame, step.frame) });
  const height = originOf(inlet.frame)[1];
  for (const wall of inlet.walls) {
    const { bosses, bores, covers, loose = 0, depth } = wall;
    const [length, radius] = [wall.length - loose, bosses[0].radius];
    const round = (diameter: number, from: number, to: number): CastingStep =>
      placed(barrel([0, 0], diameter, alongInlet(wall, { from, to })));
    const [lead, ports] = [leadOf(inlet, wall, rounding), oilPortsOf(wall)];
    const tube = Math.min(2 * radius - OVERRUN, boreOf(wall) + 2 * BOSS.wall * room.wall);
    const steps = loose ? [{ from: 0, to: length, diameter: sleeveOf(wall) }] : bores[0].steps;
    const root = lead + OVERRUN / 2 - backOf(inlet, room.wall);
    for (const half of halves.filter((one) => one.sign * height + radius > 0)) {
      if (depth === undefined) half.outside.push(round(2 * radius, root, length));
      half.inside.push(round(tube, 0, depth === undefined ? length - OVERRUN : length));
      if (depth !== undefined && half.sign * height > 0) {
        const wide = widened(between(0, 0), room.wall / 2);
        const stem = between(
          0,
          half.sign * (half.sign < 0 ? floor : greatest(half.cavity.corners, ([, y]) => y) + half.cavity.radius) +
            (half.sign * room.wall) / 2 -
            height,
        );
        half.inside.push(
          placed(block(widened(wide, tube / 4), stem, alongInlet(wall, { from: OVERRUN, to: length - OVERRUN }))),
        );
      }
      for (const { from, to, diameter } of steps.filter((step) => step.diameter > 0))
        half.machined.push(cutAway(round(diameter, from === 0 ? lead : from, to === length ? to + OVERRUN : to)));
      if (ports)
        half.machined.push(channelTo(ports, inlet, wall, half.sign, Math.min(PORT.channel * room.wall, room.sideGap)));
      for (const { screws, opening } of covers) {
        const { size } = opening.bolt;
        const hole = {
          from: length - Math.min(tappedDepth(covers, length), THREAD_DEPTH * size),
          to: length + OVERRUN / 2,
        };
        for (const place of screws.filter(([, y]) => half.sign * (y + height) > 0))
          half.machined.push({ drilled: true, ...cutAway(placed(barrel(place, size, alongInlet(wall, hole)))) });
      }
    }
  }
}

/** What the parting flange gains beside a boss that it runs through: a block, with a screw on either side. */
export interface Clamp {
  readonly blockOf: (half: Half, height: number) => CastingStep;
  readonly screws: readonly Point3[];
  /** Of the heads, at which the boss has curved away from under them. */
  readonly height: number;
}

/** The clamps, and whether any other screw or dowel of the flange may stand at a place, with its head at `level`. */
export function clampsOf(
  inlet: Inlet,
  { room, radius: rounding }: Shell,
): { clamps: Clamp[]; isFree: (at: Point3, level?: number) => boolean } {
  const bolt = partingBolt(room.wall);
  const [head, height] = [bolt.headDiameter / 2 + JOINT.besideHead * bolt.size, originOf(inlet.frame)[1]];
  const open = inlet.walls.filter(
    ({ depth, bosses }) => depth === undefined && meetsFlange(inlet, bosses[0].radius, room.wall),
  );
  const barred = open.map((wall) => {
    const { radius } = wall.bosses[0];
    const isParted = Math.abs(height) < boreOf(wall) / 2;
    const tapped = greatest(
      wall.covers,
      ({ screws, opening }) => greatest(screws, ([x]) => Math.abs(x)) + opening.bolt.size / 2,
    );
    const aside = Math.ceil(Math.max(boreOf(wall) / 2, tapped) + bolt.hole / 2 + JOINT.besideBore * bolt.size);
    return { wall, isParted, aside, radius, half: isParted ? Math.max(radius, aside + head) : radius };
  });
  const clamps = barred
    .filter(({ isParted }) => isParted)
    .map(({ wall, aside, radius }): Clamp => {
      const end = wall.length - (wall.loose ?? 0) - JOINT.proud / 2;
      const row = wall.face + wall.sign * (end - head);
      return {
        blockOf: (half, tall) => {
          const step = block(
            widened(between(0, 0), aside + head),
            between(-half.sign * OVERRUN - height, half.sign * tall - height),
            alongInlet(wall, { from: LEAST_LENGTH, to: end }),
          );
          return { ...step, frame: compose(inlet.frame, step.frame) };
        },
        screws: [-aside, aside].map((x) => transformPoint(inlet.frame, [x, -height, row])),
        height: height + Math.sqrt(Math.max(0, radius ** 2 - Math.max(0, aside - head) ** 2)),
      };
    });
  const isFree = (at: Point3, level = 0): boolean => {
    const { aside, along } = seenFromInlet(inlet, at);
    return barred.every(({ wall, half, radius }) => {
      const out = wall.sign * (along - wall.face);
      if (out >= -head) return Math.abs(aside) > half + head;
      const overhang = Math.sqrt(Math.max(0, radius ** 2 - Math.max(0, level - height) ** 2));
      return out < leadOf(inlet, wall, rounding) - backOf(inlet, room.wall) - head || Math.abs(aside) > overhang + head;
    });
  };
  return { clamps, isFree };
}

/** It is set by a shim under its flange, which moves the pinion without touching its bearings' setting. */
function fitCartridge(parts: HousingParts, { shaft }: Inlet, wall: Wall): void {
  const { bores, covers, length, loose = 0, face, sign } = wall;
  const [{ screws, opening }] = covers;
  const [sleeve, rim, start] = [circle(sleeveOf(wall)), circle(2 * opening.radius), length - loose + CARTRIDGE.shim];
  const holes = screws.map((place) => circle(opening.bolt.hole, place));
  const ports = oilPortsOf(wall);
  const cuts = [...bores[0].steps, ...(ports ? [ports] : [])].flatMap(({ from, to }) => [from, to]);
  const layers = slicesAt([start, ...cuts]).map((slice) => {
    const middle = middleOf(slice);
    const diameter = bores[0].steps.find(({ to }) => middle < to)?.diameter ?? opening.diameter;
    if (ports && overlaps(ports, slice))
      return { ...slice, shape: portedSleeve(sleeveOf(wall), diameter, slice.to - slice.from, ports) };
    const bore = circle(diameter);
    return middle > start ? wallLayer(slice, rim, [bore, ...holes]) : wallLayer(slice, sleeve, [bore]);
  });
  const [cartridge, shim] = [
    laid(layers, face, sign),
    laid([{ from: length - loose, to: start, shape: prism(rim, CARTRIDGE.shim, [sleeve, ...holes]) }], face, sign),
  ];
  const fitting = { unit: shaft.id };
  parts.add(
    shaft,
    {
      key: "cartridge",
      noun: "bearing cartridge",
      type: "cover",
      shape: cartridge,
      material: parts.stock,
      mating: [{ diameter: sleeveOf(wall), hole: false, fit: "h6", purpose: "Sleeve" }],
      ...(ports && {
        notes: [
          `Mill two opposite oil ports, ${ports.width} wide and ${trimmed(ports.to - ports.from, 1)} long, ${trimmed(ports.from, 1)} from the inner end. Fit it with one on top.`,
        ],
      }),
    },
    IDENTITY,
    fitting,
  );
  parts.add(
    shaft,
    {
      key: "cartridgeShim",
      noun: "mounting shim",
      type: "spacer",
      shape: shim,
      material: STRUCTURAL_STEEL,
      notes: ["Grind it, or make it up from a pack, to give the pinion its mounting distance."],
    },
    IDENTITY,
    fitting,
  );
}

/** Adds its parts to those of the unit, and returns the rooms for the oil in its bores. */
export function fitInlet(parts: HousingParts, inlet: Inlet, [lower, upper]: readonly Half[]): Shape[] {
  const own = parts.sharingStock();
  for (const wall of inlet.walls) {
    fitBores(own, wall, ([, y]) => (y + originOf(inlet.frame)[1] > 0 ? upper : lower).id);
    if (wall.loose) fitCartridge(own, inlet, wall);
  }
  parts.instances.push(...own.instances.map((instance) => placedIn(inlet.frame, { bank: inlet.bank, ...instance })));
  parts.linkEnds.push(...own.linkEnds.map((end) => ({ ...end, frame: inlet.inBank })));
  for (const [seal, holder] of own.sealHolders) parts.sealHolders.set(seal, holder);
  return inlet.walls.flatMap(wetBores).map((shape) => ({ kind: "group", members: [{ shape, frame: inlet.frame }] }));
}
