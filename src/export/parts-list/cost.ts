/** What one gearbox costs to make. Times and blanks are rules of thumb, not a standard's. */
import { sum } from "../../../geometry/numeric.ts";
import { roughMesh } from "../../../geometry/preview/rough.ts";
import { roundSizesOf } from "../../../geometry/preview/round-sizes.ts";
import { leavesOf } from "../../../geometry/shapes/leaves.ts";
import { findMaterial, TREATMENTS } from "../../catalog/materials.ts";
import type { CostDesign, PartCost, RateName } from "../../inputs/cost.ts";
import { RATES } from "../../inputs/cost.ts";
import { refuse } from "../../inputs/design-error.ts";
import { quoted } from "../../inputs/fields.ts";
import { nearestName } from "../../inputs/nearest.ts";
import { spelledAs } from "../../inputs/tidy.ts";
import type { Part } from "../../stages/parts/part.ts";
import type { Train } from "../../train/train.ts";
import { extentOf } from "../vector/viewpoint.ts";
import type { Item } from "./items.ts";
import { idsOf, itemsOf } from "./items.ts";

/** Amounts are for one piece, except `total`. */
export interface CostedItem extends Item {
  readonly blank?: { readonly form: string; readonly mass: number };
  readonly material: number;
  readonly work: number;
  readonly heatTreatment: number;
  readonly each: number;
  readonly total: number;
  /** Something that went into it was not given by the design. */
  readonly estimated: boolean;
}

export interface Amount {
  readonly name: string;
  readonly amount: number;
  readonly estimated: boolean;
}

export interface PartsList {
  readonly name: string;
  readonly currency: string;
  readonly items: readonly CostedItem[];
  readonly rates: readonly (Amount & { readonly per: string })[];
  /** From the parts down to the price with tax. */
  readonly sums: readonly Amount[];
  readonly mass: number;
  readonly price: number;
}

/** Hands out given values or else estimates, and remembers whether it had to estimate. */
class Figures {
  estimated = false;
  private readonly cost: CostDesign;

  constructor(cost: CostDesign) {
    this.cost = cost;
  }

  or(given: number | undefined, estimate: number): number {
    if (given === undefined && estimate !== 0) this.estimated = true;
    return given ?? estimate;
  }

  at(count: number, rate: RateName): number {
    return count === 0 ? 0 : count * this.or(this.cost[rate], RATES[rate].value);
  }
}

const isCast = ({ role, material }: Part): boolean =>
  (role === "housing" &&
    material.family !== "carbon steel" &&
    !material.wrought &&
    material.family !== "printed plastic") ||
  material.family === "cast iron";

/** A bevel gear or a worm wheel, whose teeth need a generator or a hob of their own. */
const isGenerated = ({ shape }: Part): boolean =>
  shape.kind !== "casting" && leavesOf(shape).some((leaf) => leaf.shape.kind === "loft");

/** Such teeth take this many times as long to set up and to cut as a cylindrical gear's. */
const GENERATING = 1.5;

/** Bronze is too dear to bore out, so a wheel's blank is a cast ring with 2 % and 2 mm left in its bore. */
const coreOf = ({ shape }: Part): number => Math.max(0, Math.floor(0.98 * roundSizesOf(shape).bore - 2));

/** A casting with a tenth to machine off, or else bar with 2 % and 2 mm on each size: round, unless flat bar weighs under half. */
function blankOf({ part, mass }: Item): { form: string; mass: number } {
  if (isCast(part)) return { form: "Casting", mass: 1.1 * mass };
  const { left, right, top, bottom, near, far } = extentOf([roughMesh(part.shape)]);
  const [width, height, length] = [right - left, bottom - top, far - near].map((size) => Math.ceil(1.02 * size + 2));
  const diameter = Math.max(width, height);
  if (width * height < (Math.PI / 8) * diameter ** 2 || part.role === "housing")
    return { form: `${width} × ${height} × ${length}`, mass: 1e-9 * part.material.density * width * height * length };
  const core = part.material.family === "bronze" && isGenerated(part) ? coreOf(part) : 0;
  return {
    form: `Ø${diameter}${core > 0 ? `/Ø${core}` : ""} × ${length}`,
    mass: 1e-9 * part.material.density * (Math.PI / 4) * (diameter ** 2 - core ** 2) * length,
  };
}

function materialRate({ part }: Item): RateName {
  const { family } = part.material;
  if (isCast(part)) return "casting";
  return family === "alloy steel" ? "alloySteel" : family === "carbon steel" ? "steel" : "otherMaterial";
}

function costed(item: Item, toothed: boolean, cost: CostDesign, given: Partial<PartCost>): CostedItem {
  const { part, mass, quantity } = item;
  const figures = new Figures(cost);
  const priced = (each: number, more: Partial<CostedItem> = {}): CostedItem => ({
    ...item,
    material: 0,
    work: 0,
    heatTreatment: 0,
    ...more,
    each,
    total: each * quantity,
    estimated: figures.estimated,
  });
  if (given.price !== undefined) return priced(given.price);
  // A small part costs more than its weight.
  if (item.bought) {
    const bearing = part.role === "bearing";
    return priced(
      figures.at(figures.or(undefined, mass + (bearing ? 0.1 : 0.02)), bearing ? "bearings" : "boughtParts"),
    );
  }
  const printed = part.material.family === "printed plastic";
  const usual = printed ? { form: "Printed", mass: 1.1 * mass } : blankOf(item);
  const blank = {
    form: given.blankMass === undefined ? usual.form : "As given",
    mass: figures.or(given.blankMass, usual.mass),
  };
  const treatment = part.material.metallic ? findMaterial(part.material.name)?.treatment : undefined;
  const hardened = treatment !== undefined && TREATMENTS[treatment].surfaceHardened;
  const treated = hardened || (treatment !== undefined && treatment !== "bronze" && (toothed || part.role === "shaft"));
  // Time goes with the surface, and so with the mass to the power of two thirds.
  const surface = usual.mass ** (2 / 3);
  const slower = toothed && isGenerated(part) ? GENERATING : 1;
  const cutting = printed ? 0 : toothed ? slower * (0.6 + 0.2 * surface) : 0.1 + 0.12 * surface;
  const ground = (toothed && hardened) || (part.material.metallic && (part.role === "shaft" || part.role === "pin"));
  const material =
    given.materialPrice === undefined ? figures.at(blank.mass, materialRate(item)) : blank.mass * given.materialPrice;
  const work =
    figures.at(figures.or(given.labourHours, (printed ? 0.25 : toothed ? 1.5 * slower : 0.5) / quantity), "labour") +
    figures.at(figures.or(given.machiningHours, cutting), "machining") +
    figures.at(figures.or(given.grindingHours, ground ? 0.4 * cutting : 0), "grinding");
  const heatTreatment = given.heatTreatment ?? figures.at(figures.or(undefined, treated ? mass : 0), "heatTreatment");
  const made = material + work + heatTreatment;
  return priced(made + figures.at(made / 100, "scrap"), { blank, material, work, heatTreatment });
}

/** Overhead and profit are both shares of the works cost, and tax a share of all three. */
function sumsOf(items: readonly CostedItem[], cost: CostDesign): Amount[] {
  const total = (name: string, some: readonly Amount[]): Amount => ({
    name,
    amount: sum(some.map(({ amount }) => amount)),
    estimated: some.some(({ estimated }) => estimated),
  });
  const parts = (name: string, bought: boolean): Amount =>
    total(
      name,
      items.filter((item) => item.bought === bought).map((item) => ({ ...item, amount: item.total })),
    );
  const share = (rate: RateName, base: Amount): Amount => {
    const percent = cost[rate] ?? RATES[rate].value;
    const estimated = base.estimated || cost[rate] === undefined;
    return { name: `${RATES[rate].title}, ${percent} %`, amount: (base.amount * percent) / 100, estimated };
  };
  const figures = new Figures(cost);
  const hours = figures.or(
    cost.assemblyHours,
    sum(items.map(({ quantity, mass }) => quantity * (0.02 + 0.04 * Math.sqrt(mass)))),
  );
  const direct = [
    parts("Made parts", false),
    parts("Bought parts", true),
    { name: "Assembly", amount: figures.at(hours, "labour"), estimated: figures.estimated },
    ...(cost.extras ?? []).map((extra) => ({ ...extra, estimated: false })),
  ];
  const works = total("Works cost", direct);
  const markups = [share("overhead", works), share("profit", works)];
  const net = total("Price before tax", [works, ...markups]);
  const tax = share("tax", net);
  return [...direct, works, ...markups, net, tax, total("Price with tax", [net, tax])];
}

/** Throws a DesignError when `cost.parts` names a part that the gearbox does not have. */
export function partsList(train: Train): PartsList {
  const { name, cost = {} } = train.design;
  const plain = itemsOf(train);
  const given = new Map<Item, PartCost>();
  cost.parts?.forEach((entry, i) => {
    const item = plain.find((one) => spelledAs(entry.id, idsOf(one)));
    const path = ["cost", "parts", i, "id"];
    if (!item)
      refuse(
        path,
        `${quoted(entry.id)} is not a part of this gearbox; the nearest is "${nearestName(entry.id, plain.flatMap(idsOf))}"`,
      );
    if (given.has(item))
      refuse(path, `${quoted(entry.id)} is the same item as ${quoted(given.get(item)?.id)}; give each item once`);
    given.set(item, entry);
  });
  const gears = new Set(
    train.stages
      .flatMap(({ stage }) => [...stage.meshes, ...(stage.angleMesh ? [stage.angleMesh] : [])])
      .flatMap((mesh) => mesh.gears),
  );
  const items = plain.map((item) =>
    costed(item, item.part.role === "gear" || idsOf(item).some((id) => gears.has(id)), cost, given.get(item) ?? {}),
  );
  const sums = sumsOf(items, cost);
  return {
    name,
    currency: cost.currency ?? "EUR",
    items,
    rates: Object.entries(RATES).map(([key, { title, per, value }]) => {
      const own = cost[key as RateName];
      return { name: title, per, amount: own ?? value, estimated: own === undefined };
    }),
    sums,
    mass: sum(items.map(({ mass, quantity }) => mass * quantity)),
    price: sums[sums.length - 1].amount,
  };
}
