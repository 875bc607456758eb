/**
 * The places along z in a compact drive. It is laid out along u, from its fast end to its slow one: that is z in a
 * reducer, and −z in an increaser.
 */
import type { Bearing } from "../../catalog/bearings.ts";
import { boltOfAtLeast } from "../../catalog/bolts.ts";
import type { Motor } from "../../catalog/motors.ts";
import { isVertical } from "../../gearing/banks.ts";
import type { Gearing, MovingStage } from "../../gearing/gearing.ts";
import type { Compact } from "../../gearing/style.ts";
import type { Anchor } from "../../stages/elements/anchor.ts";
import { pocketOf } from "../../stages/parts/screws.ts";
import { SHOULDER_WIDTH } from "../../stages/stacking.ts";
import type { Layout, Site } from "../layout/layout.ts";
import type { ShaftJob } from "../layout/shaft-jobs.ts";
import { bendsShaft, isCrossed } from "../layout/shaft-jobs.ts";
import { byDiameter, NECK_SPREAD } from "../layout/sizing-rules.ts";
import { type Bearings, outboardOf } from "../layout/slots.ts";
import { clampFor, socketOf } from "../shafts/motor-joint.ts";
import { hubSizes, isDirect } from "../spindles/motor-hub.ts";
import type { Stretch } from "../stretch.ts";
import { beside, measuredFrom } from "../stretch.ts";
import {
  END_PLAY,
  ENGAGED,
  FACE_GAP,
  INSET_LIP,
  MOTOR_FLANGE,
  PILOT_HEIGHT,
  PLUG_ROW,
  plugSizeOf,
  settingRingOf,
  wallRound,
  washerOn,
} from "./proportions.ts";

/** A stage as the housing sees it, along u. */
export interface Section extends Stretch {
  readonly stage: MovingStage;
  /** Its fixed member. */
  readonly ring: Stretch;
  readonly anchor: Anchor;
  /** The bore round its moving parts. */
  readonly room: number;
  /** The washer before a carrier that floats, or that one floats against. */
  readonly washer?: Stretch;
}

export interface Frontage {
  readonly sections: readonly Section[];
  /** The inner faces of the two end walls. */
  readonly walls: readonly [number, number];
  /** The stretches of the bore that take oil plugs, at the fast end and at the slow one. */
  readonly plugRows: readonly [Stretch | undefined, Stretch | undefined];
}

export const sharesScrews = (a: Anchor, b: Anchor): boolean =>
  a.boltCircle === b.boltCircle && a.count === b.count && a.bolt === b.bolt;

/** `partition` is the room before a crank that follows another stage. */
export function frontageOf(gearing: Gearing, { stackings, sense }: Compact, partition: number): Frontage {
  const sections: Section[] = [];
  const stacked = gearing.stages.slice(0, stackings.length);
  const order = sense > 0 ? stacked : stacked.toReversed();
  order.forEach((stage) => {
    const { length, sweeps, thrustFace } = stage.stage;
    const anchor = stage.stage.anchor as Anchor;
    const stacking = stackings[gearing.stages.indexOf(stage)];
    const [fast, slow] = sense > 0 ? [stacking.input, stacking.output] : [stacking.output, stacking.input];
    const room = anchor.inset ? sweeps[0].diameter : (anchor.mouth ?? anchor.bore);
    const thickness = thrustFace && (fast === "link" || slow === "link") ? washerOn(thrustFace) : 0;
    const last = sections.at(-1);
    let from = sense * (stage.ports[0].position ?? (sense * length) / 2) - length / 2;
    if (last) {
      // The heads of a smaller ring's screws lie sunk before the larger stage.
      const { bolt } = last.anchor;
      const heads = sharesScrews(last.anchor, anchor)
        ? -Infinity
        : last.ring.to + 0.7 * bolt.size + pocketOf(bolt).depth + 0.5;
      from = Math.max(heads, last.to + (fast === "link" ? thickness + END_PLAY : partition));
    }
    const start = from + (sense > 0 ? anchor.z : length - anchor.z - anchor.length);
    const washer = {
      from: last && fast === "link" ? last.to + END_PLAY / 2 : from - thickness - END_PLAY / 2,
      to: from - END_PLAY / 2,
    };
    sections.push({
      stage,
      anchor,
      room,
      from,
      to: from + length,
      ring: beside(start, 1, anchor.length),
      washer: thickness ? washer : undefined,
    });
  });
  const [first, last] = [sections[0], sections[sections.length - 1]];
  const size = plugSizeOf(gearing, last.anchor);
  const onEnd = isVertical(gearing.banks[0].down);
  const front = first.washer?.from ?? first.from - FACE_GAP;
  // On end, the level plug lies in a row of its own, under the breather.
  const rows = size && (onEnd ? 2 : 1) * PLUG_ROW * size;
  // A bearing whose place is stated may stand where the slow end's plugs would.
  const isTaken = gearing.design.shafts?.at(sense > 0 ? -1 : 0)?.supports?.some((one) => one?.position !== undefined);
  const threads = (section: Section): number => (ENGAGED + 1) * section.anchor.bolt.size;
  const roundLargePlanets = beside(last.ring.from - 0.5, -1, rows ?? 0);
  const fast =
    rows && (onEnd || isTaken) ? beside(Math.min(front, first.ring.from - threads(first)), -1, rows) : undefined;
  const slow =
    !rows || (isTaken && !onEnd)
      ? undefined
      : last.anchor.inset && !onEnd && roundLargePlanets.from >= last.from + INSET_LIP
        ? roundLargePlanets
        : beside(last.ring.to + (last.anchor.inset ? threads(last) : 0.5), 1, rows);
  return {
    sections,
    walls: [fast?.from ?? front, Math.max(last.to + FACE_GAP, slow?.to ?? -Infinity)],
    plugRows: [fast, slow],
  };
}

/** The front bearing of a crank, with what lies on either side of it. */
const partitionFor = (job: ShaftJob | undefined, bearings: Bearings | undefined): number =>
  job?.build?.role === "crank" && job.end === undefined && bearings
    ? 2 * FACE_GAP +
      CRANK_GAP +
      bearings[0].width +
      settingRingOf(bearings[0]) +
      outboardOf(bearings[0], job, 0).retainer
    : 0;

/** In mm, for the spacer between a crank and its front bearing. */
const CRANK_GAP = 1.5;

export function frontageIn({ gearing, jobs }: Site, bearings: readonly Bearings[]): Frontage {
  const crank = jobs.findIndex(({ build }) => build?.role === "crank");
  return frontageOf(gearing, gearing.style as Compact, partitionFor(jobs[crank], bearings[crank]));
}

/** How the motor's screws go in: through its own flange, from within the first room, or from behind our flange. */
export function motorScrewsOf(
  { tapped, boltCircle, screw }: Motor,
  gearing: Gearing,
  first: Section,
  waist: number,
): "through" | "sunk" | "behind" {
  const pocket = pocketOf(boltOfAtLeast(screw)).diameter + 1;
  if (!tapped) return "through";
  const isDry = plugSizeOf(gearing, first.anchor) === undefined;
  return isDry && boltCircle + pocket < first.room && boltCircle - pocket > waist ? "sunk" : "behind";
}

/** Where the barrel ends at the fast end, behind its end wall and the threads of the screws. */
export const barrelStart = ({ sections: [first], walls }: Frontage, gearing: Gearing): number =>
  Math.min(
    walls[0] - wallRound(first.room / 2, gearing),
    (first.anchor.inset ? first.from : first.ring.from) - (ENGAGED + 1) * first.anchor.bolt.size,
  );

export const motorFlangeThickness = ({ screw, pilotHeight }: Motor): number =>
  Math.ceil(Math.max(MOTOR_FLANGE.thickness * screw, pilotHeight + 2.5));

/** The furthest that the motor's face may be towards the gears, for the housing's sake. */
function nearestFace(motor: Motor, gearing: Gearing, frontage: Frontage, waist: number): number {
  const [start, screws] = [barrelStart(frontage, gearing), motorScrewsOf(motor, gearing, frontage.sections[0], waist)];
  if (screws === "sunk")
    return Math.min(start - motor.pilotHeight, frontage.walls[0] - 2 * motor.screw - motor.pilotHeight);
  return start - motorFlangeThickness(motor) - (screws === "behind" ? MOTOR_FLANGE.keyRoom * motor.screw : FACE_GAP);
}

/** From the near bearing's inner face: where the far bearing begins, and where the neck ends. */
function neckOf(job: ShaftJob, [near, far]: readonly Bearing[], side: number): { far: number; end: number } {
  const isBent = job.design.loads?.length || bendsShaft(job.stations);
  const spread = job.build?.role === "flange" ? 0 : (isBent ? NECK_SPREAD.bent / 2 : NECK_SPREAD.plain / 2) * near.bore;
  const start = isCrossed(job, [near])
    ? 0
    : near.width + Math.ceil(Math.max(spread, settingRingOf(far) + 0.03 * far.outer + 1));
  const { retainer, cover } = outboardOf(far, job, side);
  return { far: start, end: start + far.width + retainer + cover };
}

/** In mm, from the housing's face to a rack's pinion. */
const BEFORE_PINION = 3;

/** In screw sizes: the end wall that the sunk heads and the mounting's threads need. */
export const END_WALL = 3;

export function layOutStack(site: Site, bearings: readonly Bearings[]): Layout {
  const { gearing, jobs, others, construction } = site;
  const { sense } = gearing.style as Compact;
  const frontage = frontageIn(site, bearings);
  const { sections, walls } = frontage;
  const [first, last] = [sections[0], sections[sections.length - 1]];
  const straddling = jobs.findIndex(({ build }) => build?.role === "straddled");
  // The front bearing of a carrier between bearings lies before all else.
  const [front] = bearings[straddling] ?? [];
  const fastWall = front
    ? Math.min(
        walls[0],
        first.from -
          SHOULDER_WIDTH -
          front.width -
          settingRingOf(front) -
          outboardOf(front, jobs[straddling], 0).retainer,
      )
    : walls[0];
  const ends = [
    Math.min(fastWall, barrelStart(frontage, gearing)),
    walls[1] + END_WALL * last.anchor.bolt.size + byDiameter(PILOT_HEIGHT, last.anchor.diameter),
  ];
  let crankSupports: [number, number] | undefined;
  let motor: Layout["motor"];

  /** Along u, where each bearing begins, from the fast end. */
  const place = (job: ShaftJob, own: readonly Bearing[]): number[] => {
    const [fastSide, slowSide] = sense > 0 ? [0, 1] : [1, 0];
    if (job.build?.role === "crank") {
      const from = (job.end ? Math.min(walls[0] + FACE_GAP, last.from) : last.from) - CRANK_GAP - own[0].width;
      const pilot = last.from + (last.stage.stage.pilot?.z ?? 0);
      const { retainer, cover } = outboardOf(own[0], job, 0);
      crankSupports = [from + own[0].width / 2, pilot + own[1].width / 2];
      if (job.end) ends[0] = Math.min(ends[0], from - retainer - cover - (cover ? 0 : settingRingOf(own[0])));
      const on = job.build.motor;
      if (!on) return [from, pilot];
      const clamp = job.material?.plastic ? undefined : clampFor(on, own[0].bore, job);
      const sleeve = ends[0] - (clamp ? clamp.width + FACE_GAP : 0) - socketOf(on).from;
      const reach = clamp
        ? last.from - FACE_GAP - socketOf(on).to
        : last.from + job.stations[0].seat.length - on.shaftLength;
      motor = {
        face: Math.min(
          sleeve,
          reach,
          nearestFace(on, gearing, frontage, Math.max(own[0].outer, (clamp?.outer ?? 0) + 2)),
        ),
        wall: walls[0],
      };
      return [from, pilot];
    }
    if (job.build?.role === "straddled") {
      const ring = last.anchor.inset ? last.ring.to + (ENGAGED + 1) * last.anchor.bolt.size : -Infinity;
      const from = Math.max(walls[1] - FACE_GAP + SHOULDER_WIDTH, ring);
      const { retainer, cover } = outboardOf(own[1], job, 1);
      ends[1] = Math.max(ends[1], from + own[1].width + retainer + cover);
      return [first.from - SHOULDER_WIDTH - own[0].width, from];
    }
    if (job.stations[0].stage === first.stage && (job.end === "start") === sense > 0) {
      const { far, end } = neckOf(job, own.toReversed(), fastSide);
      const face = Math.min(fastWall - 0.5, first.from - outboardOf(own[1], job, slowSide).retainer);
      ends[0] = Math.min(ends[0], face - end);
      return [face - far - own[0].width, face - own[1].width];
    }
    const { far, end } = neckOf(job, own, slowSide);
    // Crossed rollers stand behind a shoulder, which takes the moment.
    const shoulder = isCrossed(job, own) ? wallRound(own[0].outer, gearing) : 0;
    const face = Math.max(walls[1] + shoulder, last.to + outboardOf(own[0], job, fastSide).retainer);
    const given = job.design.supports?.[slowSide]?.position;
    const { retainer, cover } = outboardOf(own[1], job, slowSide);
    ends[1] = given === undefined ? Math.max(ends[1], face + end) : sense * given + own[1].width / 2 + retainer + cover;
    return [face, face + far];
  };
  const supports = jobs.map((job, i): [number, number] => {
    const own = sense > 0 ? bearings[i] : bearings[i].toReversed();
    const starts = place(job, own).map((u, k) => measuredFrom(0, sense, beside(u, 1, own[k].width)).from);
    const [a, b] = (sense > 0 ? starts : starts.toReversed()).map((from, side) => {
      const position = job.design.supports?.[side]?.position;
      return position === undefined ? from : position - bearings[i][side].width / 2;
    });
    return [a, b];
  });
  const hub = others.find(({ end }) => end === "start");
  if (hub && construction.motor) {
    const { motor: on } = construction;
    const { reach, room } = hubSizes(hub, on, true);
    const tip = first.from + hub.stations[0].seat.z + hub.stations[0].seat.length - on.shaftLength;
    const nearest = Math.min(
      nearestFace(on, gearing, frontage, room),
      fastWall - on.pilotHeight - wallRound(room, gearing),
    );
    motor = { face: Math.min(nearest, isDirect(hub, on) ? tip : fastWall - reach), wall: fastWall };
  }
  const inZ = (stretch: Stretch): [number, number] => {
    const { from, to } = measuredFrom(0, sense, stretch);
    return [from, to];
  };
  const chambers = gearing.stages.map((stage) =>
    inZ(
      sections.find((one) => one.stage === stage) ?? beside(Math.ceil(ends[1] + BEFORE_PINION), 1, stage.stage.length),
    ),
  );
  return {
    starts: chambers.map(([from]) => from),
    chambers,
    supports,
    faces: inZ({ from: motor?.face ?? ends[0], to: ends[1] }),
    crankSupports,
    motor,
  };
}
