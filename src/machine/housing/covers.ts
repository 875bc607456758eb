/** What closes a bore: a spigoted cover, blind or holding the seal, with its screws; and the rings inside. */
import { greatest, leastBy, trimmed } from "../../../geometry/numeric.ts";
import { frameAt, IDENTITY } from "../../../geometry/shapes/frame.ts";
import { cylinder } from "../../../geometry/shapes/primitives.ts";
import { anglesRound, circle, distance, polar } from "../../../geometry/shapes/segments.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import { facing } from "../../stages/parts/screws.ts";
import { FASTENER_STEEL, STRUCTURAL_STEEL } from "../../stages/parts/stock.ts";
import { byDiameter } from "../layout/sizing-rules.ts";
import type { Stretch } from "../stretch.ts";
import { measuredFrom, middleOf, spanOf } from "../stretch.ts";
import { adapterOn, keyHoles } from "./adapters.ts";
import type { Bore, Opening } from "./bores.ts";
import { clearanceOver, shoulderOf, stopsOn } from "./bores.ts";
import type { HousingParts, Sign, WallLayer } from "./housing-parts.ts";
import { laid, slicesAt, wallLayer } from "./housing-parts.ts";
import type { Flat } from "./outlines.ts";
import { directionTo, flattedDisc, stepped } from "./outlines.ts";
import { ADAPTER, countFor, COVER, RUNNING, THINNEST_RING, THREAD_DEPTH } from "./proportions.ts";
import type { Seat } from "./rooms.ts";
import type { Wall } from "./wall.ts";

export interface Cover {
  readonly bore: Bore;
  readonly opening: Opening;
  /** Where it gives way to its neighbours. */
  readonly flats: readonly Flat[];
  /** From its axis. */
  readonly screws: readonly Point2[];
}

export const widestStepOf = ({ steps }: Bore): number => Math.max(...steps.map(({ diameter }) => diameter));

/** `parted` keeps the screws clear of the plane y = 0. */
export function coversOf(bores: readonly Bore[], parted: boolean): Cover[] {
  return bores.flatMap((bore) =>
    bore.openings.map((opening) => {
      const flats = bores.flatMap((other): Flat[] => {
        const land = distance(bore.axis, other.axis) - (widestStepOf(bore) + widestStepOf(other)) / 2;
        if (other === bore || land < COVER.leastLand) return [];
        return [
          {
            angle: directionTo(bore.axis, other.axis),
            offset: widestStepOf(bore) / 2 + Math.max(COVER.landShare * land, (land - COVER.gap) / 2),
          },
        ];
      });
      // Bores that run together leave no land for a flat, and no screw may break into them either.
      const isInMetal = (place: Point2): boolean =>
        bores.every(
          (other) =>
            other === bore || distance(place, other.axis) > (widestStepOf(other) + opening.bolt.headDiameter) / 2,
        );
      const fits = (angle: number): boolean =>
        (!parted || opening.screwRadius * Math.abs(Math.sin(angle)) > opening.bolt.size) &&
        isInMetal(stepped(bore.axis, opening.screwRadius, angle)) &&
        flats.every(
          (flat) =>
            opening.screwRadius * Math.cos(angle - flat.angle) +
              opening.bolt.headDiameter / 2 +
              (opening.adapter ? ADAPTER.keyRoom * opening.bolt.size : 0) <
            flat.offset,
        );
      const count = Math.max(
        countFor(COVER.screws, opening.diameter),
        opening.adapter ? ADAPTER.screws[opening.adapter.motor ? 0 : 1] : opening.linked ? ADAPTER.screws[0] : 0,
      );
      const nearest = flats.length > 0 ? leastBy(flats, ({ offset }) => offset).angle : 0;
      const patterns = [count, count + 2].flatMap((n) =>
        [Math.PI / n, 0].map((phase) =>
          anglesRound(n)
            .map((angle) => nearest + phase + angle)
            .filter(fits),
        ),
      );
      const angles = leastBy(patterns, ({ length }) => Math.max(0, count - length));
      return { bore, opening, flats, screws: angles.map((angle) => polar(opening.screwRadius, angle)) };
    }),
  );
}

export const screwPlaces = ({ bore: { axis }, screws }: Cover): Point2[] =>
  screws.map(([x, y]) => [axis[0] + x, axis[1] + y]);

export const coverFlangeOf = ({ bolt }: Opening): number => COVER.flange * bolt.size;

/** From the face of its boss, which stands `proud` of the bearing, towards `sign`. */
export function coverLayers(cover: Cover, proud: number, sign: Sign): WallLayer[] {
  const { bore, opening, flats, screws } = cover;
  const { seat, way, diameter, bolt } = opening;
  const face = way > 0 ? opening.to + proud : opening.from - proud;
  const own = <Item extends Stretch>(item: Item): Item => measuredFrom(face, way, item);
  const bodies = bore.bodies.map(own);
  const seal = opening.seal && sign === seat.outward ? own(opening.seal) : undefined;
  const flange = coverFlangeOf(opening);
  // A bearing that must float gets a little end play.
  const start = -proud + (stopsOn(seat, sign) ? 0 : Math.min(proud, byDiameter(COVER.endPlay, diameter)));
  // A shaft that stops just past its bearing is covered too.
  const stub = spanOf(bodies).to + 1;
  const hollow = seal?.from ?? Math.max(seat.retainer - proud, 0, stub < diameter / 2 ? stub : 0);
  const end = Math.max(
    seat.retainer + seat.cover - proud,
    seal?.to ?? hollow + COVER.blindEnd * seat.cover,
    COVER.height * flange,
  );
  const [rim, hat] = [flattedDisc(opening.radius, flats), circle(diameter)];
  const holes = screws.map((place) => circle(bolt.hole, place));
  const shoulder = Math.max(
    shoulderOf(seat.bearing),
    clearanceOver(bodies, { from: start, to: hollow - RUNNING.atFaces }),
  );
  const outlet = Math.max(seal?.diameter ?? 0, clearanceOver(bodies, { from: hollow + RUNNING.atFaces, to: end }));
  return slicesAt([start, 0, flange, hollow, end]).map((slice) => {
    const middle = middleOf(slice);
    const inside = Math.min(middle < hollow ? shoulder : outlet, THINNEST_RING * diameter);
    const passage = inside > 0 ? [circle(inside)] : [];
    if (middle > flange && opening.adapter) return wallLayer(slice, rim, [...passage, ...keyHoles(cover)]);
    return middle > 0 && middle < flange
      ? wallLayer(slice, rim, [...passage, ...holes])
      : wallLayer(slice, hat, passage);
  });
}

/** The shim that a seat holds beside its bearing. */
export function fitShim(parts: HousingParts, { shim, bearing, shaft, number }: Seat): void {
  if (!shim) return;
  const shape = cylinder(bearing.outer, shim.to - shim.from, shoulderOf(bearing));
  const piece = {
    key: `bearing${number}Shim`,
    noun: "setting shim",
    type: "spacer",
    shape,
    material: STRUCTURAL_STEEL,
  } as const;
  const spring = shim.force !== undefined && {
    key: `bearing${number}Spring`,
    noun: "wave spring",
    designation: `Wave spring Ø${bearing.outer}×${trimmed(shim.to - shim.from, 1)}, ${shim.force} N`,
    material: FASTENER_STEEL,
  };
  parts.add(shaft, { ...piece, ...spring }, frameAt(...shaft.axis, shim.from), { unit: shaft.id });
}

/** The covers of a wall with their screws, and the rings in its bores. `hostAt` names the casting at a place. */
export function fitBores(parts: HousingParts, wall: Wall, hostAt: (place: Point2) => string): void {
  const { bores, covers, length, loose = 0 } = wall;
  const zOf = (depth: number): number => wall.face + wall.sign * depth;
  const built = covers.map((cover) => {
    const { opening } = cover;
    const sign: Sign = wall.sign === opening.way ? 1 : -1;
    const [z, proud] = opening.way > 0 ? [zOf(length), length - opening.to] : [zOf(0), opening.from];
    return { cover, sign, z, layers: coverLayers(cover, proud, sign) };
  });
  const top = greatest(built, ({ cover: { opening }, layers }) =>
    Math.max(spanOf(layers).to, coverFlangeOf(opening) + opening.bolt.size),
  );
  for (const { cover, sign, z, layers } of built) {
    const { opening, bore } = cover;
    const { shaft, number, outward, seal } = opening.seat;
    const key = `cover${number}${sign === outward ? "" : "Inner"}`;
    const isSealed = seal !== undefined && sign === outward;
    const adapter =
      opening.adapter &&
      adapterOn(cover, { from: spanOf(layers).to, to: top }, measuredFrom(z, sign, opening.adapter.end));
    const noun = adapter?.noun ?? `${isSealed ? "seal" : "bearing"} cover`;
    const shape = laid([...layers, ...(adapter?.layers ?? [])], 0, sign);
    const id = `${shaft.id}.${key}`;
    if (opening.linked) parts.linkEnds.push({ cover, sign, z, proud: length - opening.to, frame: IDENTITY });
    else
      parts.add(
        shaft,
        {
          key,
          noun,
          type: "cover",
          shape,
          material: parts.stock,
          mating: adapter?.plate ? undefined : adapter?.mating,
        },
        frameAt(...bore.axis, z),
      );
    if (isSealed) parts.sealHolders.set(seal.id, id);
    const flange = coverFlangeOf(opening);
    const room = flange + loose + Math.min(THREAD_DEPTH * opening.bolt.size, tappedDepth(covers, length - loose));
    const places = screwPlaces(cover);
    const heads = places.map((place) => facing(place, z + sign * flange, sign));
    parts.screws(
      shaft,
      opening.linked ? `link${number}Screw` : `${key}Screw`,
      opening.bolt,
      room - COVER.underScrew,
      heads,
      (i) => hostAt(places[i]),
    );
    if (adapter?.plate) {
      const { layers: own, screws, at } = adapter.plate;
      const piece = { key: "motorPlate", noun: `motor plate, ${opening.adapter?.motor?.name}`, type: "cover" } as const;
      parts.add(
        shaft,
        { shape: laid(own, 0, sign), mating: adapter.mating, material: parts.stock, ...piece },
        frameAt(...bore.axis, z),
      );
      const { to } = spanOf(own);
      const onPlate = screws.map(([x, y]) => facing([bore.axis[0] + x, bore.axis[1] + y], z + sign * to, sign));
      parts.screws(shaft, "motorPlateScrew", opening.bolt, to - at + THREAD_DEPTH * opening.bolt.size, onPlate, id);
    }
    if (!adapter?.mounting) continue;
    const face = { subject: id, normal: [0, 0, -sign] } as const;
    const { bolt, holes, at } = adapter.mounting;
    parts.faces.push(
      {
        name: "to the machine",
        bolt,
        places: holes.map(([x, y]) => [bore.axis[0] + x, bore.axis[1] + y, z + sign * at]),
        ...face,
      },
      { name: "to the housing", bolt: opening.bolt, places: places.map((place) => [...place, z]), ...face },
    );
  }
  for (const { axis, rings } of bores) {
    for (const { seat, key, noun, from, to, diameter, bore, sprung } of rings) {
      const piece = {
        key,
        noun,
        type: "ring",
        shape: cylinder(diameter, to - from, bore),
        material: FASTENER_STEEL,
      } as const;
      const frame = frameAt(...axis, Math.min(zOf(from), zOf(to)));
      if (sprung)
        parts.add(seat.shaft, { sprung: cylinder(sprung, to - from, bore), ...piece }, frame, { unit: seat.shaft.id });
      else if (seat.seal)
        parts.sealHolders.set(seat.seal.id, parts.add(seat.shaft, piece, frame, { fixedTo: hostAt(axis) }));
    }
  }
  for (const seat of wall.seats) {
    fitShim(parts, seat);
    if (seat.seal && !parts.sealHolders.has(seat.seal.id)) parts.sealHolders.set(seat.seal.id, hostAt(seat.shaft.axis));
  }
}

/** One depth for all the holes in a face, short of breaking through. */
export function tappedDepth(covers: readonly Cover[], length: number): number {
  const share = covers.some(({ opening }) => opening.way < 0) ? COVER.tapped / 2 : COVER.tapped;
  return Math.min(share * length, THREAD_DEPTH * Math.max(0, ...covers.map(({ opening }) => opening.bolt.size)));
}
