/** The inside of a compact drive's housing, along u: what each stretch must clear or hold, and what holds each bearing. */
import { clamp, greatest, leastBy } from "../../../geometry/numeric.ts";
import { cylinder, openRing, prism } from "../../../geometry/shapes/primitives.ts";
import type { Shape } from "../../../geometry/shapes/shape.ts";
import type { Bearing } from "../../catalog/bearings.ts";
import type { Compact } from "../../gearing/style.ts";
import type { Naming, Piece } from "../../stages/parts/pieces.ts";
import { namingOf } from "../../stages/parts/pieces.ts";
import { BRONZE, FASTENER_STEEL } from "../../stages/parts/stock.ts";
import { SHOULDER_WIDTH } from "../../stages/stacking.ts";
import { slicesAt } from "../housing/housing-parts.ts";
import type { Built } from "../machine.ts";
import type { FittedShaft } from "../shafts/fitted-shaft.ts";
import { bearingsOn, bodiesOf, isSetByNut, needsSetting, thickestOver } from "../shafts/fitted-shaft.ts";
import { springPreload } from "../shafts/preload.ts";
import type { Stretch } from "../stretch.ts";
import { beyond, measuredFrom, overlaps, spanOf } from "../stretch.ts";
import type { Frontage, Section } from "./layout.ts";
import { boreRingOf, END_PLAY, FACE_GAP, settingRingOf, shoulderBore } from "./proportions.ts";

export interface Bore extends Stretch {
  readonly diameter: number;
}

/** A part that lies in the housing's bore, beside a bearing or a carrier. */
export interface Insert extends Stretch {
  readonly naming: Naming;
  readonly piece: Piece;
}

export interface Inside {
  readonly needs: readonly Bore[];
  /** For retaining rings. Unlike the other bores, they need not widen towards a piece's end. */
  readonly grooves: readonly Bore[];
  /** The shoulders that hold bearings, at which a piece is narrowest. */
  readonly waists: readonly Stretch[];
  readonly inserts: readonly Insert[];
}

/** In mm, on the diameter, round whatever turns. */
const CLEARANCE = 1.5;

function settingRing(shaft: FittedShaft, { outer, bore }: Bearing, width: number): Piece | undefined {
  const shape = cylinder(outer, width, shoulderBore({ outer, bore, width }));
  const piece = { type: "spacer", shape, material: FASTENER_STEEL } as const;
  if (needsSetting(shaft) && !isSetByNut(shaft))
    return { key: "shim", noun: "shim", designation: `Shim pack Ø${outer}×${width}`, ...piece };
  const force = springPreload(
    shaft.job,
    shaft.arrangement,
    shaft.supports.map(({ bearing }) => bearing),
  );
  return force > 0
    ? { key: "spring", noun: "wave spring", designation: `Wave spring Ø${outer}×${width}, ${force} N`, ...piece }
    : undefined;
}

function retainingRing(bore: number, number: number): Piece {
  const { thickness, groove, inside } = boreRingOf(bore);
  const ring = (outer: number): Shape => prism(openRing((inside - groove + outer) / 2, outer / 2, 0.2), thickness);
  return {
    key: `ring${number}`,
    noun: "retaining ring",
    type: "ring",
    shape: ring(groove),
    sprung: ring(bore),
    material: FASTENER_STEEL,
    designation: `DIN 472 ${bore}×${thickness}`,
  };
}

/** `opensOut` where a carrier's rear bearing cannot go in from within. */
function roundShaft(shaft: FittedShaft, sense: 1 | -1, opensOut: boolean): Inside {
  const { job, arrangement, circlips, seals, motorSeat } = shaft;
  const role = job.build?.role;
  const naming = namingOf("shaft", job.line.index);
  const inU = <Item extends Stretch>(item: Item): Item => measuredFrom(0, sense, item);
  const [needs, grooves, waists, inserts]: [Bore[], Bore[], Bore[], Insert[]] = [[], [], [], []];
  const seats = bearingsOn(shaft)
    .map((support, side) => ({ side, ...inU(support) }))
    .sort((a, b) => a.from - b.from);
  const stop = (seat: (typeof seats)[number], sign: number, by: "shoulder" | "ring", set = false): void => {
    const { bearing, side } = seat;
    const width = settingRingOf(bearing);
    const piece = set ? settingRing(shaft, bearing, width) : undefined;
    const held = piece ? spanOf([seat, beyond(seat, sign, width)]) : seat;
    if (piece) inserts.push({ naming, piece, ...beyond(seat, sign, width) });
    needs.push({ from: held.from, to: held.to, diameter: bearing.outer });
    if (by === "shoulder")
      return void waists.push({ diameter: shoulderBore(bearing), ...beyond(held, sign, SHOULDER_WIDTH) });
    const { thickness, groove } = boreRingOf(bearing.outer);
    grooves.push({ diameter: groove, ...beyond(held, sign, thickness + 0.1) });
    inserts.push({ naming, piece: retainingRing(bearing.outer, side + 1), ...beyond(held, sign, thickness) });
  };
  const [first, second] = seats;
  if (role === "crank" || role === "straddled") {
    stop(first, -1, "shoulder", true);
    if (role === "straddled") stop(second, 1, opensOut ? "ring" : "shoulder");
    if (role === "straddled" && opensOut) waists.push({ diameter: 0, ...beyond(second, -1, SHOULDER_WIDTH) });
  } else if (!second) {
    stop(first, -1, "shoulder");
    stop(first, 1, "ring");
  } else {
    waists.push({
      from: first.to,
      to: second.from,
      diameter: Math.min(...seats.map(({ bearing }) => shoulderBore(bearing))),
    });
    const outer = (job.end === "start") === sense > 0 ? first : second;
    seats.forEach((seat, i) => {
      const inwards = i === 0 ? 1 : -1;
      const locates = arrangement === (seat.side === 0 ? "first" : "second");
      // One that floats has room to slide.
      const slides = arrangement !== "O" && !locates && seat.bearing.type !== "bush" ? 0.5 : 0;
      needs.push({ diameter: seat.bearing.outer, ...spanOf([seat, beyond(seat, inwards, slides)]) });
      if (arrangement === "O" && seat === outer) stop(seat, inwards, "shoulder", true);
      if (locates) stop(seat, -inwards, "ring");
    });
  }
  const clamp = motorSeat?.clamp;
  const turning = [
    ...bodiesOf({ ...shaft, seals: [] }).filter(({ id }) => id === job.line.id),
    ...circlips.map(({ from, to, circlip, diameter }) => ({ from, to, diameter: diameter + 2 * circlip.radialWidth })),
    ...(clamp ? [{ from: clamp.from - 0.5, to: clamp.to + 0.5, diameter: clamp.outer }] : []),
  ];
  needs.push(...turning.map(({ from, to, diameter }) => inU({ from, to, diameter: diameter + CLEARANCE })));
  needs.push(...seals.map(({ from, to, seal }) => inU({ from, to, diameter: seal.outer })));
  return { needs: [...needs, ...waists], grooves, waists, inserts };
}

/** Before the first carrier it lies in the housing's bore, and between two carriers on the sun's neck. */
function thrustWasher({ stage, washer, room }: Section, before: Section | undefined, passed: number): Insert[] {
  const { thrustFace } = stage.stage;
  if (!washer || !thrustFace) return [];
  const bore = before ? passed + 0.3 : Math.max(thrustFace.bore, passed + CLEARANCE);
  const outer = before ? Math.min(thrustFace.outer, before.stage.stage.thrustFace?.outer ?? Infinity) : room;
  const shape = cylinder(outer, washer.to - washer.from, bore);
  const naming = namingOf("stage", stage.ports[0].stage);
  return [
    {
      naming,
      piece: { key: "thrustWasher", noun: "thrust washer of the carrier", type: "spacer", shape, material: BRONZE },
      ...washer,
    },
  ];
}

export function insideOf({ site, shafts, spindles }: Built, { sections, walls, plugRows }: Frontage): Inside {
  const { sense } = site.gearing.style as Compact;
  const last = sections[sections.length - 1];
  const ofShafts = shafts.map((shaft) =>
    roundShaft(shaft, sense, last.anchor.inset === true || shaft.supports[1].bearing.outer > last.room),
  );
  const bodies = [...spindles.flatMap((one) => one.bodies), ...shafts.flatMap(({ steps }) => steps)].map((body) =>
    measuredFrom(0, sense, body),
  );
  // Given steps describe a cup from its mouth, and may turn it down behind its web.
  const given = shafts.find(({ job }) => job.design.steps?.length);
  const end = given ? last.from + given.job.stations[0].seat.z : walls[1];
  const rooms = sections.flatMap(({ from, to, room, washer, ring, anchor }, i): Bore[] => {
    const whole = {
      from: washer?.from ?? from - FACE_GAP,
      to: i === sections.length - 1 ? end : sections[i + 1].washer ? sections[i + 1].from - END_PLAY : to + FACE_GAP,
      diameter: room,
    };
    if (i > 0 && washer) whole.from = from - END_PLAY;
    if (!anchor.inset) return [whole];
    return [
      { ...whole, to: ring.from },
      { ...ring, diameter: anchor.diameter },
      { ...whole, from: ring.to, diameter: anchor.bore },
    ];
  });
  const [fast, slow] = plugRows;
  return {
    needs: [
      ...rooms,
      ...(fast ? [{ from: fast.from, to: sections[0].from, diameter: 0.85 * sections[0].room }] : []),
      ...(slow && slow.from >= last.ring.to
        ? [{ ...slow, diameter: last.anchor.inset ? last.anchor.bore : last.room }]
        : []),
      ...ofShafts.flatMap(({ needs }) => needs),
      ...spindles
        .flatMap((one) => [
          ...one.bodies.map(({ from, to, diameter }) => ({
            from: from - 0.5,
            to: to + 0.5,
            diameter: diameter + CLEARANCE,
          })),
          ...one.seals.map(({ from, to, seal }) => ({ from, to, diameter: seal.outer })),
        ])
        .map((need) => measuredFrom(0, sense, need)),
    ],
    grooves: ofShafts.flatMap(({ grooves }) => grooves),
    waists: [...ofShafts.flatMap(({ waists }) => waists), ...spindles.flatMap(({ seals }) => seals)],
    inserts: [
      ...ofShafts.flatMap(({ inserts }) => inserts),
      ...sections.flatMap((section, i) =>
        thrustWasher(section, sections[i - 1], section.washer ? thickestOver(bodies, section.washer) : 0),
      ),
    ],
  };
}

/**
 * The bore of one piece. It widens from a waist to either end, so that it can be bored and filled from both. Where
 * nothing needs a size, it keeps that of its neighbour nearer the waist.
 */
export function boreOver(piece: Stretch, { needs, grooves, waists }: Inside): Bore[] {
  const own = needs.filter((need) => overlaps(need, piece));
  const cuts = [piece, ...own, ...grooves].flatMap(({ from, to }) =>
    [from, to].map((u) => clamp(u, piece.from, piece.to)),
  );
  const slices = slicesAt(cuts).map((slice) => ({ diameter: thickestOver(own, slice), ...slice }));
  const stopped = slices.filter((slice) => waists.some((one) => overlaps(one, slice)));
  const waist = slices.indexOf(leastBy(stopped.length > 0 ? stopped : slices, ({ diameter }) => diameter || Infinity));
  return slices.map((slice, i) => {
    const way = slices.slice(Math.min(i, waist), Math.max(i, waist) + 1);
    return {
      ...slice,
      diameter: Math.max(
        greatest(way, ({ diameter }) => diameter),
        thickestOver(grooves, slice),
      ),
    };
  });
}
