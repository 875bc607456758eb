/** The solids of a planetary set, and how each moves. */
import { degrees, trimmed } from "../../../geometry/numeric.ts";
import type { DriveSide } from "../../../geometry/profiles/outline.ts";
import { cylinder } from "../../../geometry/shapes/primitives.ts";
import { circle, polar } from "../../../geometry/shapes/segments.ts";
import type { Extrusion, Loop } from "../../../geometry/shapes/shape.ts";
import { sliceOf } from "../../../geometry/shapes/wall.ts";
import type { Anchor } from "../elements/anchor.ts";
import { boltAngles } from "../elements/anchor.ts";
import type { Layer } from "../parts/layers.ts";
import { boreLoops, lengthOf, plainLayer, stacked } from "../parts/layers.ts";
import type { Turning } from "../parts/movement.ts";
import { advanced } from "../parts/movement.ts";
import type { Instance, Part } from "../parts/part.ts";
import { makePart } from "../parts/part.ts";
import { gearPiece, manyPieces } from "../parts/pieces.ts";
import type { Placement } from "../parts/placement.ts";
import { offsetBy, orbiting, spinning } from "../parts/placement.ts";
import { pocketOf } from "../parts/screws.ts";
import { BEARING_STEEL, BRONZE, stockOf } from "../parts/stock.ts";
import type { PartContext, StageContext } from "../stage.ts";
import type { ChainGear } from "../teeth/gear-chain.ts";
import { widthOf } from "../teeth/gear-chain.ts";
import { reliefDiameter, toothedLayers } from "../teeth/gear-shape.ts";
import { bearingSpacer, gapsBeside } from "../teeth/planet-bearings.ts";
import { planetRows } from "../teeth/planet-shape.ts";
import { carrierParts } from "./carrier.ts";
import type { GearSet } from "./gear-set.ts";
import { PLANET } from "./gear-set.ts";
import type { Layout } from "./layout.ts";
import type { SetLoads } from "./loads.ts";
import type { PlanetaryDesign } from "./schema.ts";

export interface PlanetarySet {
  readonly design: PlanetaryDesign;
  readonly set: GearSet;
  readonly layout: Layout;
  readonly loads: SetLoads;
  readonly context: StageContext;
}

/** A stepped planet goes in one way only, unless its steps are alike. */
export const needsTiming = ({ steps }: GearSet): boolean => steps[0].design.teeth !== steps[1].design.teeth;

/** The holes of each step: the bore, and a timing hole under the teeth that are in line. */
function planetHoles(set: GearSet, bore: number): Loop[][] {
  const hole = circle(bore);
  if (!needsTiming(set)) return [[hole], [hole]];
  const { module } = set.sun.gear.spec;
  const [first, second] = set.steps.map(({ gear }) => reliefDiameter(gear) / 2);
  const [small, large] = [Math.min(first, second), Math.max(first, second)];
  const beside = large - small >= 2 * module;
  const [inner, outer] = beside ? [small, large] : [bore / 2, small];
  const mark = circle(Math.min(2 * module, (outer - inner) / 3), [(inner + outer) / 2, 0]);
  return [first, second].map((radius) => (beside && radius === small ? [hole] : [hole, mark]));
}

/** The same teeth, with the heads of their screws sunk in the first face, or if `mirrored` in the last. */
function withSunkHeads({ shape, length }: Layer, anchor: Anchor, mirrored: boolean): Layer[] {
  const whole = shape as Extrusion;
  const { diameter, depth } = pocketOf(anchor.bolt);
  const [teeth, ...holes] = whole.holes;
  const pockets = boltAngles(anchor).map((angle) => ({ loop: circle(diameter, polar(anchor.boltCircle / 2, angle)) }));
  const levels = [0, mirrored ? length - depth : depth, length];
  return (mirrored ? [holes, pockets] : [pockets, holes]).map((drilled, i) => {
    const [from, to] = levels.slice(i);
    const wall = sliceOf(teeth, 0, from / length, to / length);
    return { length: to - from, shape: { ...whole, height: to - from, holes: [wall, ...drilled] } };
  });
}

/** The sun and the rings. A mirrored set has its layers in the other order, and the same teeth. */
function centralGears({ design, set, layout, loads, context }: PlanetarySet, parts: PartContext): Instance[] {
  const { z, cheek, anchor, cup, placed, mirrored } = layout;
  const { sun, ring, outputRing } = set;
  const gap = design.herringbone ? (design.gap ?? 0) : undefined;
  /** Each row of `rows` is in the order of z, however the set lies. */
  const central = (
    member: ChainGear,
    from: number,
    rows: readonly (readonly Layer[])[],
    key = member.key,
  ): Instance => {
    const layers = (mirrored ? rows.toReversed() : rows).flat();
    const at = offsetBy(parts.origin, [0, 0], placed(from, lengthOf(layers)));
    return gearPiece(
      context,
      { ...member, key },
      stacked(layers),
      spinning(at, parts.turning(member.body), member.design.teeth),
    );
  };
  const each = (layers: readonly Layer[]): Layer[][] => layers.map((layer) => [layer]);

  const sunHoles = layout.sunBore === undefined ? boreLoops(parts.joint(sun.id)) : [circle(layout.sunBore)];
  const sunTeeth = toothedLayers(sun, { driveSide: loads.sides[0], loops: sunHoles, gap });
  const [flange, ...boltHoles] = anchor.loops;
  const plate = (bore: readonly Loop[], length: number): Layer => plainLayer(flange, length, [...bore, ...boltHoles]);
  const sleeve = plainLayer(circle(Math.min(reliefDiameter(sun.gear), 0.98 * layout.mouth)), z.sun - cheek, sunHoles);
  const suns =
    design.fixed === "sun"
      ? central(sun, 0, [[plate(sunHoles, cheek)], [sleeve], sunTeeth])
      : central(sun, z.sun, [sunTeeth]);

  const cupOf = (member: ChainGear, from: number, side: DriveSide): Instance[] =>
    cup ? [central(member, from, each(cup.layers(z.web - from - widthOf(member), parts, side)))] : [];
  if (design.fixed !== "ring") return [suns, ...cupOf(ring, z.ring, loads.sides[1])];
  const band = { driveSide: loads.sides[1], loops: anchor.loops };
  if (gap !== undefined) {
    const [first, , second] = toothedLayers(ring, { gap: 1, ...band });
    const groove = gap > 0 ? [plate([circle(reliefDiameter(ring.gear))], gap)] : [];
    const halves = [[first, ...groove], [second]];
    const [near, far] = mirrored ? halves.toReversed() : halves;
    const half = (noun: string): ChainGear => ({ ...ring, noun: `ring, ${noun} half` });
    return [
      suns,
      central(half("first"), z.ring, [near]),
      central(half("second"), z.ring + lengthOf(near), [far], "ringHalf"),
    ];
  }
  const teeth = toothedLayers(ring, band);
  if (anchor.inset) return [suns, central(ring, z.ring, [withSunkHeads(teeth[0], anchor, mirrored)])];
  if (!outputRing) return [suns, central(ring, z.ring, [teeth])];
  const lip = [plate([circle(layout.mouth)], cheek), plate([circle(reliefDiameter(ring.gear))], z.ring - cheek)];
  return [suns, central(ring, 0, [lip, teeth]), ...cupOf(outputRing, z.outputRing, loads.sides[2])];
}

const PLANET_TIMING = "A stepped planet fits one way only. Turn its timing hole as the model shows it.";
/** The share of its gap that a carrier's washer fills. */
const WASHER_SHARE = 0.85;

export function planetaryParts(whole: PlanetarySet, parts: PartContext): Instance[] {
  const { design, set, layout, loads, context } = whole;
  const { z, cheek, window, planetLength, bearings, placed, mirrored } = layout;
  const { steps, places, outputRing } = set;
  const originAt = (from: number, over: number): PartContext["origin"] =>
    offsetBy(parts.origin, [0, 0], placed(from, over));
  const carrier = parts.turning(set.carrier);
  const round = (from: number, over: number, own?: (i: number) => Turning, symmetry?: number): Placement[] =>
    places.map(({ angle }, i) => ({
      // A planet goes in sideways with its bearings and washers, before its pin is pressed in.
      unit: `${context.id}.planet${i + 1}`,
      ways: [[...polar(1, carrier.start + angle), 0]],
      ...orbiting(originAt(from, over), set.centerDistance, advanced(carrier, angle), own?.(i) ?? carrier, symmetry),
    }));
  const spin = (i: number): Turning => advanced(parts.turning(PLANET), places[i].turn);
  const { bore: pin, outer, width } = bearings.bearing;
  const holes = planetHoles(set, outer);
  const gap = design.herringbone ? (design.gap ?? 0) : undefined;
  const alike = places.every(({ offset }) => offset === 0);
  const planetPart = (i: number, noun: string): Part => {
    const sides = [loads.sides[0], loads.sides[outputRing ? 2 : 1]];
    const rows = planetRows([...new Set(steps)], sides, layout.neck, holes, { gap, phase: places[i].offset });
    return makePart(`${context.id}.planet${i + 1}`, context.title, {
      noun,
      type: "gear",
      shape: stacked((mirrored ? rows.toReversed() : rows).flat()),
      material: stockOf(steps[0].material),
      designPath: [...context.path, "planet"],
      timing: needsTiming(set) ? PLANET_TIMING : undefined,
      notes:
        alike || i === 0
          ? undefined
          : [
              `Seen from +z, its second gear is set ${trimmed(Math.abs(degrees(places[i].offset)), 4)}° ${places[i].offset < 0 ? "clockwise" : "counter-clockwise"} of planet 1's, against the first gear. Mark it "${i + 1}".`,
            ],
    });
  };
  const firstPlanet = planetPart(0, alike ? "planet" : "planet 1");
  const planets = round(z.planet, planetLength, spin, Math.max(...steps.map((step) => step.design.teeth))).map(
    (placement, i): Instance => {
      const id = `${context.id}.planet${i + 1}`;
      const part = alike || i === 0 ? firstPlanet : planetPart(i, `planet ${i + 1}`);
      const aliases = set.stepped ? [`${id}.${outputRing ? "outputSide" : "ringSide"}`] : undefined;
      return { id, owner: context.owner, part, ...(aliases && { aliases }), ...placement };
    },
  );
  const washer = (window - planetLength) / 2;
  const washerDiameter = Math.min(...steps.map(({ gear }) => reliefDiameter(gear)), outer + (outer - pin) + 0.2 * pin);
  const [sun, ...rings] = centralGears(whole, parts);
  const play = z.carrier - cheek;
  // A Wolfrom drive's carrier runs free between its two rings.
  const carrierWashers = outputRing ? [z.carrier - WASHER_SHARE * play, z.web - play] : [];

  return [
    sun,
    ...planets,
    ...rings,
    ...carrierParts(whole, parts),
    ...manyPieces(
      context,
      {
        key: "carrierWasher",
        noun: "washer of the carrier",
        type: "spacer",
        shape: cylinder(layout.cheekDiameter, WASHER_SHARE * play, layout.mouth),
        material: BRONZE,
      },
      carrierWashers.map((from) => spinning(originAt(from, 0), carrier)),
    ),
    ...manyPieces(
      context,
      {
        key: "pin",
        noun: "planet pin",
        type: "pin",
        shape: cylinder(pin, 2 * cheek + window),
        material: BEARING_STEEL,
      },
      round(z.carrier, 2 * cheek + window).map(({ movement, spin: own }) => ({
        movement,
        spin: own,
        fixedTo: `${context.id}.carrier`,
      })),
    ),
    ...manyPieces(
      context,
      { ...bearings.part, key: "bearing", noun: "planet bearing" },
      bearings.starts.flatMap((start) => round(z.planet + start, width)),
    ),
    ...gapsBeside(bearings, planetLength).flatMap(({ z: from, length }, i) =>
      manyPieces(context, bearingSpacer(bearings.bearing, length, `spacer${"ABC"[i]}`), round(z.planet + from, length)),
    ),
    ...manyPieces(
      context,
      {
        key: "washer",
        noun: "thrust washer",
        type: "spacer",
        shape: cylinder(washerDiameter, washer, pin),
        material: BRONZE,
      },
      [z.window, z.planet + planetLength].flatMap((start) => round(start, washer)),
    ),
  ];
}
