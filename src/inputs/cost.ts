import type * as z from "zod";
import { refuse } from "./design-error.ts";
import type { FieldPath } from "./edit.ts";
import { group, list, number, quoted, text } from "./fields.ts";
import { nearestName } from "./nearest.ts";

/** Rough prices of a small European workshop, in euros. Whatever comes from here is shown as an estimate. */
export const RATES = {
  alloySteel: { title: "Alloy steel", per: "per kg", value: 5 },
  steel: { title: "Plain steel", per: "per kg", value: 2.5 },
  casting: { title: "Castings", per: "per kg", value: 4 },
  otherMaterial: { title: "Other materials", per: "per kg", value: 12 },
  labour: { title: "Setting up and assembly", per: "per hour", value: 35 },
  machining: { title: "Turning, milling and gear cutting", per: "per hour", value: 60 },
  grinding: { title: "Grinding", per: "per hour", value: 80 },
  heatTreatment: { title: "Heat treatment", per: "per kg", value: 3 },
  bearings: { title: "Bearings", per: "per kg", value: 45 },
  boughtParts: { title: "Other bought parts", per: "per kg", value: 20 },
  oil: { title: "Oil", per: "per litre", value: 10 },
  grease: { title: "Grease", per: "per kg", value: 30 },
  sealant: { title: "Sealant", per: "per litre", value: 400 },
  scrap: { title: "Scrap allowance", per: "%", value: 3 },
  overhead: { title: "Overhead", per: "%", value: 15 },
  profit: { title: "Profit", per: "%", value: 6 },
  tax: { title: "Tax", per: "%", value: 21 },
} as const;

export type RateName = keyof typeof RATES;

/** The machines of the estimated plan, with the rate that each takes unless the design gives it one. */
export const MACHINES = {
  saw: "machining",
  lathe: "machining",
  mill: "machining",
  drill: "machining",
  "gear cutter": "machining",
  grinder: "grinding",
  bench: "labour",
} as const satisfies Record<string, RateName>;

export type MachineName = keyof typeof MACHINES;

/** Machines are named in any letter case. */
export const machineKey = (name: string): string => name.trim().toLowerCase();
export const isUsualMachine = (key: string): key is MachineName => Object.hasOwn(MACHINES, key);

function amount(title: string, description: string, unit: "" | "%" | "h" | "kg" = ""): z.ZodOptional<z.ZodNumber> {
  return number({ title, description, unit, min: 0, max: unit === "%" ? 1000 : 1e9 }).optional();
}

const rateFields = Object.fromEntries(
  Object.entries(RATES).map(([name, { title, per, value }]) => [
    name,
    amount(title, `Estimated at ${value} ${per} unless stated.`, per === "%" ? "%" : ""),
  ]),
) as Record<RateName, z.ZodOptional<z.ZodNumber>>;

const hourlyRate = (description: string): z.ZodNumber => number({ title: "Rate", description, min: 0, max: 1e7 });

const operation = group(
  {
    name: text({ title: "Name", description: "Such as turn, or cut teeth." }, 100),
    hours: number({ title: "Hours", description: "For one piece, with its set-up.", unit: "h", min: 0.001, max: 1e4 }),
    rate: hourlyRate("Per hour, in place of a machine's.").optional(),
    machine: text({ title: "Machine", description: "Whose rate it takes, such as lathe." }, 100).optional(),
  },
  { title: "Operation", description: "One step in making a part." },
);

const machine = group(
  {
    name: text({ title: "Name", description: `One of ${Object.keys(MACHINES).join(", ")}, or your own.` }, 100),
    rate: hourlyRate("Per hour."),
  },
  { title: "Machine", description: "A machine, or a trade, with its rate." },
);

const partCost = group(
  {
    id: text({ title: "Part", description: "Its ID in the parts list, such as stage1.gear2." }, 100),
    price: amount("Price", "Of one finished piece, in place of all else."),
    blankMass: amount("Blank", "Mass of one blank.", "kg"),
    materialPrice: amount("Material price", "Per kg."),
    labourHours: amount("Setting up", "For one piece.", "h"),
    machiningHours: amount("Machining", "For one piece.", "h"),
    grindingHours: amount("Grinding", "For one piece.", "h"),
    heatTreatment: amount("Heat treatment", "Its cost for one piece."),
    operations: list(operation, 1, 100, {
      title: "Operations",
      description: "In order, in place of the estimated ones.",
      rare: true,
    }).optional(),
  },
  { title: "Part", description: "What is known of one item's cost." },
);

const extraCost = group(
  {
    name: text({ title: "Name", description: "Such as engineering or transport." }, 100),
    amount: number({ title: "Amount", description: "Before overhead, profit and tax.", min: 0, max: 1e9 }),
  },
  { title: "Further cost", description: "A cost that belongs to no part." },
);

export const costField = group(
  {
    currency: text({ title: "Currency", description: "A label only: the estimated rates are in euros." }, 8).optional(),
    ...rateFields,
    assemblyHours: amount("Assembly", "Estimated from the number and mass of the parts unless stated.", "h"),
    machines: list(machine, 0, 100, {
      title: "Machines",
      description: "Rates for single machines.",
      rare: true,
    }).optional(),
    parts: list(partCost, 0, 1000, {
      title: "Parts",
      description: "Quotations and known times.",
      rare: true,
    }).optional(),
    extras: list(extraCost, 0, 100, {
      title: "Further costs",
      description: "Added to the parts.",
      rare: true,
    }).optional(),
  },
  {
    title: "Cost",
    description: "Rates for the parts list. Whatever is left out is an estimate.",
    rare: true,
    fact: true,
  },
);

export type CostDesign = z.output<typeof costField>;
export type PartCost = z.output<typeof partCost>;
export type GivenOperation = z.output<typeof operation>;

function requireName(name: string, path: FieldPath): void {
  if (name.trim() === "") refuse([...path, "name"], "is empty; give a name");
}

function requireSoundOperations(part: PartCost, path: FieldPath, machines: readonly string[]): void {
  const { operations = [] } = part;
  for (const key of ["price", "labourHours", "machiningHours", "grindingHours"] as const) {
    if (operations.length > 0 && part[key] !== undefined)
      refuse([...path, key], "cannot stand beside operations, which give the part's hours and cost; leave one out");
  }
  operations.forEach(({ name, rate, machine: wanted }, i) => {
    const own = [...path, "operations", i];
    requireName(name, own);
    if (wanted === undefined) {
      if (rate === undefined) refuse([...own, "rate"], 'is missing; give a rate per hour, or a "machine"');
    } else if (rate !== undefined) {
      refuse([...own, "rate"], `cannot stand beside the machine ${quoted(wanted)}, which has a rate; leave one out`);
    } else if (!machines.includes(machineKey(wanted))) {
      refuse(
        [...own, "machine"],
        `${quoted(wanted)} has no rate; give one in cost.machines. The nearest that has one is "${nearestName(wanted, machines)}"`,
      );
    }
  });
}

/** Refuses operations and rates that contradict each other, or that nothing would use. */
export function requireSoundCost({ machines = [], parts = [] }: CostDesign = {}): void {
  const [usual, names] = [Object.keys(MACHINES), machines.map(({ name }) => machineKey(name))];
  parts.forEach((part, i) => requireSoundOperations(part, ["cost", "parts", i], [...usual, ...names]));
  const used = parts.flatMap(({ operations = [] }) => operations.map((one) => machineKey(one.machine ?? "")));
  machines.forEach(({ name }, i) => {
    const path = ["cost", "machines", i];
    requireName(name, path);
    if (names.indexOf(names[i]) < i) refuse([...path, "name"], `${quoted(name)} has a rate already; give each once`);
    if (!isUsualMachine(names[i]) && !used.includes(names[i]))
      refuse(
        [...path, "name"],
        `no operation uses ${quoted(name)}; name it in one, or give a machine of the estimated plan, such as "${nearestName(name, usual)}"`,
      );
  });
}
