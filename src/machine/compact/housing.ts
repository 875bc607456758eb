/** The housing of a compact drive: a piece at either end and one between each two rings, all centred on the rings. */
import { clamp, greatest, sum } from "../../../geometry/numeric.ts";
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { frameAt, IDENTITY } from "../../../geometry/shapes/frame.ts";
import { inPlace } from "../../../geometry/shapes/primitives.ts";
import { circle } from "../../../geometry/shapes/segments.ts";
import type { Placed } from "../../../geometry/shapes/shape.ts";
import { scaled } from "../../../geometry/shapes/vectors.ts";
import type { Bolt } from "../../catalog/bolts.ts";
import { boltOfAtLeast } from "../../catalog/bolts.ts";
import type { Gearing } from "../../gearing/gearing.ts";
import { choose } from "../../gearing/gearing.ts";
import type { Compact } from "../../gearing/style.ts";
import { refuse } from "../../inputs/design-error.ts";
import { circleRound, preloadOf, turnOfScrews } from "../../stages/elements/anchor.ts";
import type { Stock } from "../../stages/parts/part.ts";
import { namingOf } from "../../stages/parts/pieces.ts";
import { facing, insertSpec, pocketOf, stockLengthFrom } from "../../stages/parts/screws.ts";
import type { FaceRating } from "../housing/bolted-face.ts";
import { LEAST_CLAMPING, rateFace } from "../housing/bolted-face.ts";
import { GRAVITY } from "../housing/build.ts";
import { HousingParts, laid, slicesAt, wallLayer } from "../housing/housing-parts.ts";
import type { Enclosure, Housing } from "../housing/housing.ts";
import { NO_HOUSING } from "../housing/housing.ts";
import { requirePlugThread } from "../housing/oil-fittings.ts";
import type { Wrench } from "../housing/reactions.ts";
import { reactionsOf, together, wrenchAt } from "../housing/reactions.ts";
import { housingStock } from "../housing/stock.ts";
import { byDiameter } from "../layout/sizing-rules.ts";
import type { Built } from "../machine.ts";
import { beside, beyond, measuredFrom, overlaps } from "../stretch.ts";
import type { Inside } from "./bores.ts";
import { boreOver, insideOf } from "./bores.ts";
import type { MountingFace } from "./ends.ts";
import { shapeFastEnd, shapeSlowEnd } from "./ends.ts";
import type { Frontage, Section } from "./layout.ts";
import { END_WALL, frontageIn, sharesScrews } from "./layout.ts";
import type { Outside } from "./piece.ts";
import { HousingPiece } from "./piece.ts";
import type { PlacedPlug } from "./plugs.ts";
import { fitPlugs } from "./plugs.ts";
import {
  END_PLAY,
  ENGAGED,
  FACE_GAP,
  INSET_LIP,
  LARGEST_ALUMINIUM,
  plugSizeOf,
  SPIGOT,
  spigotReach,
  wallRound,
} from "./proportions.ts";
import type { ScrewSet, Ties } from "./screws.ts";
import { drillThreads, seatFor, tiesOf } from "./screws.ts";

interface Stack {
  /** From the fast end. */
  readonly pieces: readonly HousingPiece[];
  readonly inside: Inside;
  readonly sets: readonly ScrewSet[];
  readonly face: MountingFace;
  readonly plugs: readonly PlacedPlug[];
  readonly level?: number;
  /** The outside of each ring that shows between two pieces. */
  readonly barrels: readonly Outside[];
}

/** The screws round an inset ring's housing, which hold only the fast end on. */
function casingTies({ room }: Section, widest: number, { design }: Gearing): Ties {
  const bolt = boltOfAtLeast(Math.max(3, 0.025 * room));
  const count = room > 70 ? 8 : 4;
  return tiesOf({
    bolt,
    count,
    boltCircle: circleRound(Math.max(room, widest), bolt),
    turn: turnOfScrews(count, design),
  });
}

function barrelRound({ circle, bolt }: Ties, ring: number, gearing: Gearing): number {
  const plastic = (gearing.style as Compact).plastic !== undefined;
  const spigot = (plastic ? 1.5 : 1) * byDiameter(SPIGOT.wall, ring);
  return Math.ceil(Math.max(ring + 2 * spigot, circle + pocketOf(bolt).diameter + (plastic ? 3 : 1)));
}

function piecesOf({ layout, site }: Built, { sections }: Frontage, inside: Inside): HousingPiece[] {
  const { sense } = site.gearing.style as Compact;
  const whole = measuredFrom(0, sense, { from: layout.faces[0], to: layout.faces[1] });
  const joints = sections.map(({ ring, anchor, from }) => (anchor.inset ? { from, to: from } : ring));
  const [input, output] = [
    site.construction.motor ? ["adapter", "motor adapter"] : ["inputCover", "input cover"],
    ["outputCover", "output housing"],
  ];
  return [...joints, undefined].map((joint, i) => {
    const [key, noun] =
      i === 0 ? (sense > 0 ? input : output) : joint ? [`spacer${i}`, `spacer ${i}`] : sense > 0 ? output : input;
    return new HousingPiece(
      key,
      noun,
      boreOver({ from: joints[i - 1]?.to ?? whole.from, to: joint?.from ?? whole.to }, inside),
    );
  });
}

/** The barrel round each ring. Rings that share their screws have the same, and the slowest has any stated size. */
function barrelsOf(sections: readonly Section[], ties: readonly Ties[], gearing: Gearing): Outside[] {
  const { size, square } = gearing.design.housing ?? {};
  const last = sections[sections.length - 1].anchor;
  return sections.map(({ anchor, ring }, i) => {
    const alike = sections.filter((other) => sharesScrews(other.anchor, anchor));
    const least = barrelRound(ties[i], anchor.inset ? 0 : greatest(alike, (one) => one.anchor.diameter), gearing);
    if (!sharesScrews(anchor, last)) return { ...ring, diameter: least };
    if (size !== undefined && size < least)
      refuse(["housing", "size"], `${size} leaves no room for the ring and its screws; give at least ${least} mm`);
    return { ...ring, diameter: size ?? least, square };
  });
}

function stackOf(built: Built, frontage: Frontage, mass: number): Stack {
  const { site, shafts, spindles } = built;
  const { gearing } = site;
  const { sense, plastic } = gearing.style as Compact;
  const { sections, walls, plugRows } = frontage;
  const inside = insideOf(built, frontage);
  const pieces = piecesOf(built, frontage, inside);
  const [fast, slow] = [pieces[0], pieces[pieces.length - 1]];
  const ties = sections.map((section) =>
    section.anchor.inset ? casingTies(section, slow.widest(slow.span), gearing) : tiesOf(section.anchor),
  );
  const barrels = barrelsOf(sections, ties, gearing);
  const last = sections.length - 1;

  const motorSeat = [...shafts, ...spindles].find((one) => one.motorSeat)?.motorSeat;
  shapeFastEnd(fast, barrels[0].diameter, frontage, gearing, motorSeat);
  const reactions = reactionsOf(gearing, shafts).map((one) => together(one, weightOf(built, mass)));
  const holds = (one: MountingFace): boolean => {
    const { F_V, F_erf } = rateMounting(one, reactions, gearing);
    return F_V >= LEAST_CLAMPING * F_erf;
  };
  const solid = Math.min(walls[1], slow.span.to - END_WALL * ties[last].bolt.size);
  const face = shapeSlowEnd(slow, { barrel: barrels[last], ties: ties[last], solid, holds }, gearing);
  pieces.slice(1, -1).forEach((piece, i) => {
    const [near, far] = [barrels[i].diameter, barrels[i + 1].diameter];
    const { ring, anchor, from, room } = sections[i + 1];
    const step = Math.min(from - wallRound(room / 2, gearing), ring.from - (ENGAGED + 1) * anchor.bolt.size);
    piece.outsides.push({ ...piece.span, diameter: near }, { from: step, to: piece.span.to, diameter: far });
  });

  const sets: ScrewSet[] = [];
  let first = 0;
  sections.forEach((section, i) => {
    const { anchor, ring } = section;
    const [before, after] = [pieces[i], pieces[i + 1]];
    const [{ bolt, places }, joint] = [ties[i], after.span.from];
    const isLastOfSet = i === last || !sharesScrews(anchor, sections[i + 1].anchor);
    if (!isLastOfSet) after.drill(places, bolt.hole, after.span);
    else {
      const { depth, diameter } = pocketOf(bolt);
      const top = i === last ? face.at : sections[i + 1].from - END_PLAY;
      const range = {
        from: Math.min(
          top - depth,
          Math.max(joint + 0.7 * bolt.size, i === last ? (plugRows[1]?.to ?? -Infinity) : -Infinity),
        ),
        to: top - depth,
      };
      const threads = anchor.inset ? joint : sections[first].ring.from;
      const { seat, length } = seatFor(bolt, threads, range, i === last ? solid + bolt.size : range.to);
      after.drill(places, bolt.hole, { from: joint, to: seat });
      after.drill(places, diameter, { from: seat, to: after.span.to });
      sets.push({
        key: sets.length === 0 ? "screw" : `screw${"BCDEFGH"[sets.length - 1] ?? `${sets.length}x`}`,
        ties: ties[i],
        seat,
        sign: 1,
        length,
        host: pieces[first],
        face: threads,
      });
      first = i + 1;
    }
    centre(before, after, section, barrels[i], gearing);
    if (!anchor.inset) return;
    const seat = ring.from + pocketOf(anchor.bolt).depth;
    const length = stockLengthFrom(ring.to - seat + 1.2 * anchor.bolt.size);
    sets.push({ key: "ringScrew", ties: tiesOf(anchor), seat, sign: -1, length, host: after, face: ring.to });
  });
  for (const set of sets) drillThreads(set, plastic !== undefined);

  const size = plugSizeOf(gearing, sections[last].anchor);
  const sites = plugRows.flatMap((row, end) =>
    row
      ? [
          {
            row,
            piece: end ? slow : fast,
            barrel: { ...barrels[end * last], square: end ? barrels[last].square : false },
            ties: ties[end * last],
          },
        ]
      : [],
  );
  const oil = size ? fitPlugs(sites, size, gearing) : { plugs: [] };
  return {
    pieces,
    inside,
    sets,
    face: { ...face, places: face.places.map(([x, y, u]) => [x, y, sense * u]) },
    barrels,
    ...oil,
  };
}

/** The spigots by which two pieces are centred on the ring between them, or on each other where that is inset. */
function centre(
  before: HousingPiece,
  after: HousingPiece,
  { anchor, ring, room, from, stage }: Section,
  barrel: Outside,
  gearing: Gearing,
): void {
  if (anchor.inset) {
    const lip = beside(from, 1, Math.min(INSET_LIP, stage.stage.seats[0].z / 2));
    const passed = before.bores.filter(({ diameter }) => diameter < room).map(({ diameter }) => diameter);
    before.rebore({
      from: from - FACE_GAP,
      to: lip.to,
      diameter: Math.max(room - 2 * wallRound(room / 2, gearing), (stage.stage.thrustFace?.outer ?? 0) + 2, ...passed),
    });
    before.outsides.push({ ...lip, diameter: room });
    return;
  }
  const reach = spigotReach(anchor);
  for (const [piece, lip] of [
    [before, beside(ring.from, 1, reach)],
    [after, beside(ring.to, -1, reach)],
  ] as const) {
    const { diameter, square } =
      piece.outsides.findLast((one) => overlaps(one, beyond(lip, piece === before ? -1 : 1, 0.1))) ?? barrel;
    piece.rebore({ ...lip, diameter: anchor.diameter });
    piece.outsides.push({ ...lip, diameter, square });
    piece.mating.push({ diameter: anchor.diameter, hole: true, fit: "H7", purpose: "Spigot for the ring" });
  }
}

const weightOf = ({ site: { gearing }, layout: { faces } }: Built, mass: number): Wrench =>
  wrenchAt([0, 0, (faces[0] + faces[1]) / 2], scaled(gearing.banks[0].down, GRAVITY * mass));

function rateMounting(
  { bolt, places, at }: MountingFace,
  reactions: readonly Wrench[],
  { style }: Gearing,
): FaceRating {
  const { sense, plastic } = style as Compact;
  const rating = rateFace(
    { bolt, places: places.map(([x, y]) => [x, y, sense * at]), normal: [0, 0, -sense] },
    reactions,
  );
  return { ...rating, F_V: preloadOf(bolt, plastic !== undefined) };
}

/** The rooms between the seals, in z. */
function cavityOf({ shafts, spindles, site }: Built, { pieces }: Stack, { sections }: Frontage): Placed {
  const { sense } = site.gearing.style as Compact;
  const seals = [...shafts, ...spindles].flatMap((one) => one.seals).map((seal) => measuredFrom(0, sense, seal));
  const from = Math.max(pieces[0].span.from, ...seals.flatMap(({ to }) => (to <= sections[0].from ? to : [])));
  const to = Math.min(
    pieces[pieces.length - 1].span.to,
    ...seals.flatMap((seal) => (seal.from >= sections[0].from ? seal.from : [])),
  );
  const rings = sections.flatMap(({ ring, anchor }) => (anchor.inset ? [] : [{ ...ring, diameter: anchor.bore }]));
  const bores = [...pieces.flatMap((piece) => piece.bores), ...rings];
  const layers = slicesAt(bores.flatMap((bore) => [clamp(bore.from, from, to), clamp(bore.to, from, to)])).map(
    (slice) => wallLayer(slice, circle(bores.findLast((bore) => overlaps(bore, slice))?.diameter ?? 1)),
  );
  return inPlace(laid(layers, 0, sense));
}

function housingOf(built: Built, frontage: Frontage, stock: Stock, mass: number): Housing {
  const { gearing } = built.site;
  const { sense, plastic } = gearing.style as Compact;
  const stack = stackOf(built, frontage, mass);
  const { pieces, inside, sets, face, plugs } = stack;
  const naming = { ...namingOf("housing", 0), title: "" };
  const parts = new HousingParts(stock);
  const idOfPiece = ({ key }: HousingPiece): string => `${naming.id}.${key}`;
  const slow = pieces[pieces.length - 1];
  for (const piece of pieces) {
    const { key, noun, mating, notes, motorScrews } = piece;
    const outside = piece === slow ? sense : sense > 0 ? -1 : 1;
    parts.add(
      naming,
      { key, noun, type: "casing", shape: piece.shape(sense), material: stock, mating, notes, motorScrews, outside },
      IDENTITY,
      { stands: piece === slow || undefined },
    );
  }
  const inserts = (key: string, bolt: Bolt, frames: readonly Frame[], host: string): string[] =>
    frames.map((frame, i) =>
      parts.add(naming, { key: `${key}Insert${i + 1}`, ...insertSpec(bolt) }, frame, { fixedTo: host, unit: host }),
    );
  for (const { key, ties, seat, sign, length, host, face: threads } of sets) {
    const at = (u: number): Frame[] => ties.places.map((place) => facing(place, sense * u, sign === sense ? 1 : -1));
    const nuts = plastic && inserts(key, ties.bolt, at(threads), idOfPiece(host));
    parts.screws(naming, key, ties.bolt, length, at(seat), (i) => nuts?.[i] ?? idOfPiece(host));
  }
  if (plastic)
    inserts(
      "mounting",
      face.bolt,
      face.places.map(([x, y, z]) => facing([x, y], z, sense)),
      idOfPiece(slow),
    );
  for (const insert of inside.inserts)
    parts.add(insert.naming, insert.piece, frameAt(0, 0, measuredFrom(0, sense, insert).from));
  for (const { host, piece, frame } of plugs) parts.add(naming, piece, frame, { fixedTo: idOfPiece(host) });
  for (const { job, seals } of [...built.shafts, ...built.spindles])
    seals.forEach((seal, i) => {
      const holder = pieces.find(({ span }) => overlaps(span, measuredFrom(0, sense, seal)));
      if (holder) parts.sealHolders.set(`${job.line.id}.seal${i + 1}`, idOfPiece(holder));
    });
  const reactions = reactionsOf(gearing, built.shafts).map((one) => together(one, weightOf(built, mass)));
  const { bolt, places } = face;
  return {
    instances: parts.instances,
    footHoles: [],
    sealHolders: parts.sealHolders,
    faces: [
      {
        subject: idOfPiece(slow),
        name: "in the mounting face",
        bolt,
        places,
        normal: [0, 0, -sense],
        ...rateMounting(face, reactions, gearing),
      },
    ],
    cavities: [cavityOf(built, stack, frontage)],
    missing: [],
  };
}

/** With its housing, a drive weighs about this many times what that holds. */
const WITH_HOUSING = 1.6;

export function encloseStack(built: Built): Enclosure {
  const { gearing } = built.site;
  const { design, banks, automatic } = gearing;
  requirePlugThread(design.housing?.plugs);
  const frontage = frontageIn(
    built.site,
    built.shafts.map(({ supports }) => [supports[0].bearing, supports[1].bearing]),
  );
  const { pieces, barrels, level } = stackOf(built, frontage, 0);
  const largest = greatest(barrels, ({ diameter }) => diameter);
  const material = choose(automatic, ["housing", "material"], design.housing?.material, () =>
    largest > LARGEST_ALUMINIUM ? "grey iron" : "aluminium",
  );
  const rings = frontage.sections.map(({ anchor }) =>
    anchor.inset ? 0 : Math.PI * anchor.diameter * (anchor.length - 2 * spigotReach(anchor)),
  );
  return {
    plan: { down: banks[0].down, level },
    frame: IDENTITY,
    area: 1e-6 * (sum(pieces.map(({ area }) => area)) + sum(rings)),
    build: (contents) =>
      design.housing?.none
        ? NO_HOUSING
        : housingOf(built, frontage, housingStock(material, true), WITH_HOUSING * contents),
  };
}
