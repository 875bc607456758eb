/** The numbered items of a gearbox. The parts list, the balloons and the title blocks all take their numbers from here. */
import type { Shape } from "../../../geometry/shapes/shape.ts";
import type { Instance, Part, PartRole } from "../../stages/parts/part.ts";
import { massOf } from "../../stages/parts/part.ts";
import { partsOf, seenFromBank } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";

export interface Item {
  readonly number: number;
  /** That of the first instance. */
  readonly part: Part;
  readonly name: string;
  readonly instances: readonly Instance[];
  readonly quantity: number;
  readonly bought: boolean;
  /** Of one piece, in kg. A bearing has that of its catalogue, since its solid is simplified. */
  readonly mass: number;
  readonly massFrom: "solid" | "catalogue" | "estimate";
}

const ORDER: readonly PartRole[] = [
  "housing",
  "shaft",
  "gear",
  "carrier",
  "pin",
  "other",
  "belt",
  "bearing",
  "seal",
  "fastener",
];

/** "Shaft 1 bearing" and "Shaft 2 bearing" are together a "Bearing". */
function commonName(instances: readonly Instance[]): string {
  const names = [...new Set(instances.map(({ part }) => part.name))];
  if (names.length === 1) return names[0];
  const nouns = [...new Set(instances.map(({ part }) => part.noun))].join(" or ");
  return nouns.charAt(0).toUpperCase() + nouns.slice(1);
}

/** Sizes that are differences of positions carry rounding, which must not part two like rings. */
const likenessOf = (shape: Shape): string =>
  JSON.stringify(shape, (_, value: unknown) => (typeof value === "number" ? Math.round(1e6 * value) : value));

/** A bush is modelled as it is. Other bought parts lack their threads, springs and hollows. */
function weightOf(part: Part): Pick<Item, "mass" | "massFrom"> {
  const { bearing, designation } = part;
  if (bearing && bearing.type !== "bush")
    return { mass: bearing.mass, massFrom: bearing.weighed ? "catalogue" : "estimate" };
  return { mass: massOf(part), massFrom: designation === undefined ? "solid" : "estimate" };
}

/** Made parts come first. Parts that are alike make one item, wherever they are fitted. */
export function numbered(all: readonly Instance[]): Item[] {
  const groups = new Map<string, Instance[]>();
  for (const instance of all) {
    if (instance.part.type === "mark") continue;
    const { id, role, designation, material, shape } = instance.part;
    // Gears and shafts of one shape may still differ in grade and fits.
    const key = `${role} ${material.name} ${designation ?? (role === "gear" || role === "shaft" ? id : likenessOf(shape))}`;
    groups.set(key, [...(groups.get(key) ?? []), instance]);
  }
  const rank = ([{ part }]: Instance[]): number => ORDER.indexOf(part.role) + (part.designation ? ORDER.length : 0);
  return [...groups.values()]
    .sort((a, b) => rank(a) - rank(b))
    .map((instances, i) => {
      const [{ part }] = instances;
      const bought = part.designation !== undefined;
      return {
        number: i + 1,
        part,
        name: commonName(instances),
        instances,
        quantity: instances.length,
        bought,
        ...weightOf(part),
      };
    });
}

/** In the coordinates of one bank. Their numbers are the same in every bank. */
export const itemsOf = (train: Train, bank = 0): Item[] =>
  numbered(seenFromBank(train, bank, partsOf(train, 0).instances));

/** Every ID that an item stands for. */
export const idsOf = ({ instances }: Item): string[] => instances.flatMap(({ id, aliases = [] }) => [id, ...aliases]);

/** The item that holds an instance. */
export const itemOf = (items: readonly Item[], id: string): Item =>
  items.find(({ instances }) => instances.some((one) => one.id === id)) as Item;
