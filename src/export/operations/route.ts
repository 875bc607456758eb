/** A made part's operations in order, with estimated hours. */
import { sum } from "../../../geometry/numeric.ts";
import type { Treatment } from "../../catalog/materials.ts";
import { TREATMENTS } from "../../catalog/materials.ts";
import type { MachineName } from "../../inputs/cost.ts";
import type { Face } from "../drawings/fits.ts";
import type { Item } from "../parts-list/items.ts";
import type { Features, TeethToCut } from "./features.ts";
import type { Blank } from "./stock.ts";
import * as minutes from "./times.ts";

export interface Operation {
  readonly name: string;
  /** What its hours rest on. */
  readonly detail: string;
  /** Heat treatment goes by mass, and has no hours. */
  readonly machine: MachineName | "furnace";
  /** For one piece. Like pieces share their set-up. */
  readonly hours: number;
  readonly setUp: number;
}

/** In hours, for the lot. */
const SET_UP: Readonly<Record<MachineName, number>> = {
  saw: 0.05,
  lathe: 0.3,
  mill: 0.4,
  drill: 0.2,
  "gear cutter": 1,
  grinder: 0.4,
  bench: 0,
};

/** When it is done: on the roughed blank, before the grinding, or last, as it hardly distorts. */
const HEAT: Readonly<Partial<Record<Treatment, readonly [name: string, when: "rough" | "cut" | "last"]>>> = {
  "through-hardened carbon steel": ["Quench and temper", "rough"],
  "through-hardened alloy steel": ["Quench and temper", "rough"],
  "case-hardened": ["Carburise, harden and temper", "cut"],
  "induction-hardened": ["Induction-harden and temper", "cut"],
  "bearing steel": ["Harden and temper", "cut"],
  nitrided: ["Nitride", "last"],
  nitrocarburised: ["Nitrocarburise", "last"],
};

/** Soft teeth of this grade or finer are ground too. */
const FINEST_CUT_GRADE = 6;
/** Ra, in µm. */
const GROUND_FINISH = 0.8;
/** In cm³ an hour. */
const PRINTING = 15;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
const areaOf = (faces: readonly Face[]): number =>
  sum(faces.map(({ diameter, from, to }) => Math.PI * diameter * (to - from)));
const roughly = (value: number): number => Math.max(1, Math.round(Number(value.toPrecision(2))));
const inMm = (lengths: readonly number[]): string => `${lengths.map((one) => Number(one.toFixed(1))).join(" + ")} mm`;
const teethIn = ({ kind, count }: TeethToCut): string => (kind === "worm" ? counted(count, "start") : `${count} teeth`);

/** Makes operations for one item. `time` is the minutes of cutting plain steel. */
class Route {
  readonly operations: Operation[] = [];
  private readonly item: Item;

  constructor(item: Item) {
    this.item = item;
  }

  add(name: string, machine: MachineName, time: number, detail = ""): void {
    const { part, mass, quantity } = this.item;
    const pace = machine === "grinder" || machine === "bench" ? 1 : minutes.MACHINABILITY[part.material.family];
    const hours = (time / pace + minutes.handling(mass)) / 60;
    this.operations.push({ name, detail, machine, hours, setUp: SET_UP[machine] / quantity });
  }

  heat(name: string, detail = "as its drawing states"): void {
    this.operations.push({ name, detail, machine: "furnace", hours: 0, setUp: 0 });
  }
}

function shapeBlank(route: Route, { part, mass }: Item, features: Features, blank: Blank, between?: string): void {
  const { stock, sizes, round } = blank;
  const [width, height, length] = sizes;
  const [least, middle, most] = sizes.toSorted((a, b) => a - b);
  if (stock === "round bar") route.add("Saw", "saw", minutes.sawing((Math.PI / 4) * width * height));
  if (stock === "plate") route.add("Saw", "saw", minutes.sawing(least * (middle + most)));
  const removed = (1e9 * (blank.mass - mass)) / part.material.density;
  const [rough, detail] = [minutes.roughing(removed, round ? width : middle), `${roughly(removed / 1000)} cm³ removed`];
  // Of a casting that is not turned, only the joint, the feet and the bosses are faced.
  const area = round
    ? areaOf(features.faces) + (Math.PI / 2) * width * height
    : stock === "casting"
      ? most * middle
      : 2 * (width * height + length * (width + height));
  const [verb, machine] = round ? (["turn", "lathe"] as const) : (["mill", "mill"] as const);
  if (between) {
    route.add(`Rough-${verb}`, machine, rough, detail);
    route.heat(between, "as its drawing states, unless the stock comes so");
    route.add(`Finish-${verb}`, machine, minutes.finishing(area), `${roughly(area / 100)} cm²`);
  } else {
    const name = round ? "Turn" : stock === "casting" ? "Mill the joint and the faces" : "Mill";
    route.add(name, machine, rough + minutes.finishing(area), detail);
  }
  if (round && features.contour > 0)
    route.add(
      "Mill the outline",
      "mill",
      minutes.contouring(features.contour),
      `${roughly(features.contour / 100)} cm²`,
    );
}

function cutFeatures(route: Route, { part }: Item, features: Features): void {
  const { holes, tapped, bores, keyways, innerKeyway, splines, teeth } = features;
  const isShaft = part.role === "shaft";
  if (holes.length > 0) {
    const detail = `${counted(holes.length, "hole")}${tapped > 0 ? `, ${tapped} tapped` : ""}`;
    route.add(tapped > 0 ? "Drill and tap" : "Drill", "drill", minutes.drilling(holes, tapped), detail);
  }
  if (bores.length > 0) {
    const name = part.half ? "Bore, screwed to its other half" : "Bore and ream";
    route.add(name, "mill", minutes.boring(bores), counted(bores.length, "fit"));
  }
  if (keyways.length > 0) {
    const name = isShaft ? `Mill the keyway${keyways.length > 1 ? "s" : ""}` : "Slot the keyway or flats";
    route.add(name, "mill", minutes.slotting(keyways, 12), inMm(keyways));
  }
  if (innerKeyway)
    route.add("Slot the keyway in the bore", "mill", minutes.slotting([innerKeyway], 12), inMm([innerKeyway]));
  if (splines.length > 0)
    route.add(`${features.isSplineShaped ? "Shape" : "Hob"} the spline`, "gear cutter", minutes.slotting(splines, 100));
  if (features.isRim)
    route.add("Screw it to its hub", "bench", 5 + holes.length, "the teeth are cut true to the hub's bore");
  for (const row of teeth) {
    const machine = row.kind === "lobes" || row.kind === "rack" ? "mill" : "gear cutter";
    route.add(minutes.TOOTH_CUTTING[row.kind].name, machine, minutes.toothCutting(row), teethIn(row));
  }
}

function grind(route: Route, { part }: Item, { faces, teeth }: Features, blank: Blank, distorted: boolean): void {
  const isFine = ({ finish = Infinity }: Face): boolean => finish <= (distorted ? 2 : 1) * GROUND_FINISH;
  const seats = part.role === "pin" ? faces.filter(({ hole }) => !hole) : faces.filter(isFine);
  if (seats.length > 0 && part.role !== "housing") {
    const time = 2 * seats.length + minutes.grinding(areaOf(seats));
    route.add(
      seats.every(({ hole }) => hole) ? "Grind the bore" : "Grind the seats",
      "grinder",
      time,
      counted(seats.length, "face"),
    );
  }
  if (part.type === "spacer" && blank.round) {
    const [outer, bore] = [blank.sizes[0], Math.max(0, ...faces.map(({ hole, diameter }) => (hole ? diameter : 0)))];
    route.add("Grind to width", "grinder", minutes.grinding((Math.PI / 2) * (outer ** 2 - bore ** 2)), "2 faces");
  }
  for (const row of teeth) {
    const isWanted = distorted || (row.grade ?? Infinity) <= FINEST_CUT_GRADE;
    if (!isWanted || row.kind === "worm wheel") continue;
    // No wheel can run out of a herringbone without a gap.
    const name =
      row.kind === "herringbone" ? "Lap the teeth" : row.kind === "worm" ? "Grind the thread" : "Grind the teeth";
    route.add(
      name,
      "grinder",
      minutes.toothGrinding(row),
      teethIn(row) + (row.kind === "cluster" ? ", with a wheel small enough to run out" : ""),
    );
  }
}

export function routeOf(item: Item, features: Features, blank: Blank): Operation[] {
  const { part, mass } = item;
  const { material, teeth, faces } = features;
  const route = new Route(item);
  if (blank.stock === "filament") {
    const volume = (1e6 * mass) / part.material.density;
    route.add("Print, and clean up", "bench", 10, `about ${roughly(volume / PRINTING)} h on the printer, unattended`);
    return route.operations;
  }
  if (blank.stock === "sheet") {
    route.add("Cut out and punch", "bench", 5 + features.holes.length / 2);
    return route.operations;
  }
  const treatment = part.material.metallic ? material?.treatment : undefined;
  const isRated = teeth.length > 0 || part.role === "shaft" || part.type === "gear";
  const [heat, when] = (treatment && (isRated || TREATMENTS[treatment].surfaceHardened) && HEAT[treatment]) || [];
  shapeBlank(route, item, features, blank, when === "rough" ? heat : undefined);
  cutFeatures(route, item, features);
  if (heat && when === "cut") route.heat(heat);
  if (part.material.metallic) grind(route, item, features, blank, when === "cut");
  // A sleeve that is slit would spring under the grinding wheel.
  if (features.isSlit) route.add("Slit the sleeve", "grinder", 5, "with a cutting wheel");
  if (heat && when === "last") route.heat(heat);
  const fits = faces.filter(({ fit }) => fit).length;
  route.add("Deburr and inspect", "bench", 1 + 2 * fits + 15 * teeth.length, fits > 0 ? counted(fits, "fit") : "");
  return route.operations;
}
