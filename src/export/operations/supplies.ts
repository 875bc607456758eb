/** What goes into a gearbox besides its parts. Litres of oil come from the solids; the other amounts are rough. */
import { sum } from "../../../geometry/numeric.ts";
import { LUBRICANTS } from "../../catalog/lubricants.ts";
import type { Instance } from "../../stages/parts/part.ts";
import { isPlastic } from "../../stages/parts/stock.ts";
import { oilVolumes } from "../../train/oil-fill.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import { sizesOf } from "./stock.ts";

export interface Supply {
  readonly name: string;
  readonly designation: string;
  readonly amount: number;
  readonly unit: "l" | "kg";
  readonly rate: "oil" | "grease" | "sealant";
}

/** In mm: a coat of grease on the gears, and the diameter of a bead of sealant. */
const [COAT, BEAD] = [1, 2];

const rounded = (amount: number): number => Number(amount.toPrecision(2));

const filled = new WeakMap<Train, (number | undefined)[]>();

/** In litres, for each unit that has a sump. */
export function oilFills(train: Train): (number | undefined)[] {
  const fills = filled.get(train) ?? oilVolumes(train).map((litres) => litres && rounded(litres));
  filled.set(train, fills);
  return fills;
}

export function lubricantName({ machine: { oil } }: Train): string {
  const { title, liquid } = LUBRICANTS[oil.kind];
  return liquid ? `${title} ISO VG ${oil.grade}` : `gear ${title} with base oil ISO VG ${oil.grade}`;
}

/** The casings and covers whose joints keep the lubricant in. Anaerobic sealant does not cure on plastic. */
export function sealedParts(train: Train): Instance[] {
  if (train.machine.oil.kind === "none") return [];
  return partsOf(train, 0).housings.flatMap(({ cavities, instances }) => {
    const hasGasket = instances.some(({ part }) => part.type === "gasket");
    const isSealed = ({ part, owner }: Instance): boolean =>
      !isPlastic(part) &&
      (part.type === "casing" || (part.type === "cover" && !(hasGasket && owner.kind === "housing")));
    return cavities.length > 0 ? instances.filter(isSealed) : [];
  });
}

/** In mm. Two halves share one joint. */
function jointLength({ part }: Instance): number {
  const [width, height, length] = sizesOf(part);
  return part.half ? width + length : (Math.PI * (width + height)) / 2;
}

/** In mm²: the rim of a gear, whose teeth about double it. */
function toothedArea({ part }: Instance): number {
  const [width, height, length] = sizesOf(part);
  return Math.PI * (width + height) * length;
}

export function suppliesOf(train: Train): Supply[] {
  const { kind } = train.machine.oil;
  const name = lubricantName(train);
  const designation = name.charAt(0).toUpperCase() + name.slice(1);
  const gears = kind === "grease" ? partsOf(train, 0).ofStages.filter(({ part }) => part.type === "gear") : [];
  const grease = 1e-9 * LUBRICANTS.grease.density * COAT * sum(gears.map(toothedArea));
  const sealant = 1e-6 * (Math.PI / 4) * BEAD ** 2 * sum(sealedParts(train).map(jointLength));
  const all: Supply[] = [
    { name: "Oil", designation, amount: sum(oilFills(train).map((litres) => litres ?? 0)), unit: "l", rate: "oil" },
    { name: "Grease", designation, amount: rounded(grease), unit: "kg", rate: "grease" },
    { name: "Sealant", designation: "Anaerobic flange sealant", amount: rounded(sealant), unit: "l", rate: "sealant" },
  ];
  return all.filter(({ amount }) => amount > 0);
}
