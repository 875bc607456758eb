/** What one gearbox costs to make. Times and blanks are rules of thumb, not a standard's. */
import { sum } from "../../../geometry/numeric.ts";
import type { CostDesign, PartCost, RateName } from "../../inputs/cost.ts";
import { RATES } from "../../inputs/cost.ts";
import { refuse } from "../../inputs/design-error.ts";
import { quoted } from "../../inputs/fields.ts";
import { nearestName } from "../../inputs/nearest.ts";
import { spelledAs } from "../../inputs/tidy.ts";
import { isCast } from "../../stages/parts/stock.ts";
import type { Train } from "../../train/train.ts";
import type { CostedOperation } from "./operation-cost.ts";
import { costedOperations } from "./operation-cost.ts";
import type { Features } from "./features.ts";
import { featuresOf } from "./features.ts";
import { routeOf } from "./route.ts";
import type { Blank } from "./stock.ts";
import { blankOf } from "./stock.ts";
import { Figures } from "./figures.ts";
import type { Item } from "../parts-list/items.ts";
import { idsOf, itemsOf } from "../parts-list/items.ts";
import type { Supply } from "./supplies.ts";
import { suppliesOf } from "./supplies.ts";

/** Amounts are for one piece, except `total`. */
export interface CostedItem extends Item {
  readonly blank?: Pick<Blank, "stock" | "form" | "mass"> & { readonly estimated: boolean };
  /** In order. A part that is bought, or whose price is given, has none. */
  readonly operations: readonly CostedOperation[];
  readonly material: number;
  readonly work: number;
  readonly heatTreatment: number;
  readonly each: number;
  readonly total: number;
  /** Something that went into it was not given by the design. */
  readonly estimated: boolean;
}

export interface CostedSupply extends Supply {
  readonly total: number;
  /** The design gives no price for it. */
  readonly estimated: boolean;
  /** It is part of the sums. */
  readonly counted: boolean;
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
  /** Oil or grease, and sealant. */
  readonly supplies: readonly CostedSupply[];
  readonly rates: readonly (Amount & { readonly per: string })[];
  /** From the parts down to the price with tax. */
  readonly sums: readonly Amount[];
  /** Of the items, without oil. */
  readonly mass: number;
  readonly price: number;
}

function materialRate({ part }: Item): RateName {
  const { family } = part.material;
  if (isCast(part)) return "casting";
  return family === "alloy steel" ? "alloySteel" : family === "carbon steel" ? "steel" : "otherMaterial";
}

function costed(item: Item, study: () => Features, cost: CostDesign, given: Partial<PartCost>): CostedItem {
  const { part, mass, quantity } = item;
  const figures = new Figures(cost);
  const priced = (each: number, more: Partial<CostedItem> = {}): CostedItem => ({
    ...item,
    operations: [],
    material: 0,
    work: 0,
    heatTreatment: 0,
    ...more,
    each,
    total: each * quantity,
    estimated: figures.estimated || (more.operations ?? []).some(({ estimated }) => estimated),
  });
  if (given.price !== undefined) return priced(given.price);
  // A small part costs more than its weight.
  if (item.bought) {
    const bearing = part.role === "bearing";
    return priced(
      figures.at(figures.or(undefined, mass + (bearing ? 0.1 : 0.02)), bearing ? "bearings" : "boughtParts"),
    );
  }
  const features = study();
  const usual = blankOf(item, features);
  const blank = {
    stock: usual.stock,
    form: given.blankMass === undefined ? usual.form : "As given",
    mass: figures.or(given.blankMass, usual.mass),
  };
  const material =
    given.materialPrice === undefined ? figures.at(blank.mass, materialRate(item)) : blank.mass * given.materialPrice;
  const stock = { ...blank, estimated: figures.estimated };
  const operations = costedOperations(item, routeOf(item, features, usual), cost, given);
  const [work, heatTreatment] = [false, true].map((heat) =>
    sum(operations.flatMap((one) => ((one.machine === "furnace" && one.rate === undefined) === heat ? one.cost : []))),
  );
  const made = material + work + heatTreatment;
  return priced(made + figures.at(made / 100, "scrap"), { blank: stock, operations, material, work, heatTreatment });
}

/** A budget that gives every part's cost is taken to be whole, so no estimated price is added to it. */
function costedSupplies(train: Train, items: readonly CostedItem[], cost: CostDesign): CostedSupply[] {
  const isWhole = !items.some(({ estimated }) => estimated);
  return suppliesOf(train).map((supply) => {
    const figures = new Figures(cost);
    const total = figures.at(supply.amount, supply.rate);
    return { ...supply, total, estimated: figures.estimated, counted: !(isWhole && figures.estimated) };
  });
}

/** Overhead and profit are both shares of the works cost, and tax a share of all three. */
function sumsOf(items: readonly CostedItem[], supplies: readonly CostedSupply[], cost: CostDesign): Amount[] {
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
  const counted = supplies.flatMap((one) => (one.counted ? { ...one, amount: one.total } : []));
  const direct = [
    parts("Made parts", false),
    parts("Bought parts", true),
    { name: "Assembly", amount: figures.at(hours, "labour"), estimated: figures.estimated },
    ...(counted.length > 0 ? [total("Lubricant and sealant", counted)] : []),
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
    if (item.bought && entry.operations)
      refuse(["cost", "parts", i, "operations"], `${quoted(entry.id)} is bought, so it has none; give its "price"`);
    given.set(item, entry);
  });
  const items = plain.map((item) => costed(item, () => featuresOf(train, item), cost, given.get(item) ?? {}));
  const supplies = costedSupplies(train, items, cost);
  const sums = sumsOf(items, supplies, cost);
  const rates = Object.entries(RATES).map(([key, { title, per, value }]) => {
    const own = cost[key as RateName];
    return { name: title, per, amount: own ?? value, estimated: own === undefined };
  });
  const machines = (cost.machines ?? []).map((one) => ({
    name: one.name,
    per: "per hour",
    amount: one.rate,
    estimated: false,
  }));
  return {
    name,
    currency: cost.currency ?? "EUR",
    items,
    supplies,
    rates: [...rates, ...machines],
    sums,
    mass: sum(items.map(({ mass, quantity }) => mass * quantity)),
    price: sums[sums.length - 1].amount,
  };
}
