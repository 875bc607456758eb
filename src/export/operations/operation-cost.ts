/** The cost of each operation, with the hours and the rates that the design gives in place of estimates. */
import { sum } from "../../../geometry/numeric.ts";
import type { CostDesign, GivenOperation, MachineName, PartCost } from "../../inputs/cost.ts";
import { isUsualMachine, machineKey, MACHINES } from "../../inputs/cost.ts";
import { Figures } from "./figures.ts";
import type { Item } from "../parts-list/items.ts";
import type { Operation } from "./route.ts";

export interface CostedOperation extends Omit<Operation, "machine"> {
  readonly machine: string;
  /** Per hour. Set-up goes at the rate of labour, and heat treatment has none. */
  readonly rate?: number;
  /** For one piece. */
  readonly cost: number;
  /** Its hours or its rate are estimates, or only its share of hours that are given as a sum. */
  readonly estimated: boolean;
  readonly sharedOut?: boolean;
}

/** The field that may give the sum of the hours at each rate, and an operation for hours that no other takes. */
const SUMS = {
  machining: { field: "machiningHours", name: "Machine", machine: "lathe" },
  grinding: { field: "grindingHours", name: "Grind", machine: "grinder" },
  labour: { field: "labourHours", name: "Fit", machine: "bench" },
} as const;

const ownRate = ({ machines = [] }: CostDesign, machine: string): number | undefined =>
  machines.find(({ name }) => machineKey(name) === machineKey(machine))?.rate;

function rateOf(figures: Figures, cost: CostDesign, machine: string): number {
  const key = machineKey(machine);
  return ownRate(cost, key) ?? figures.rate(isUsualMachine(key) ? MACHINES[key] : "machining");
}

function asGiven({ name, hours, rate: own, machine = "" }: GivenOperation, cost: CostDesign): CostedOperation {
  const figures = new Figures(cost);
  const rate = own ?? rateOf(figures, cost, machine);
  return { name, detail: "", machine, hours, setUp: 0, rate, cost: hours * rate, estimated: figures.estimated };
}

function heatTreated(operation: Operation, { mass }: Item, cost: CostDesign, given?: number): CostedOperation {
  const figures = new Figures(cost);
  const amount = given ?? figures.at(figures.or(undefined, mass), "heatTreatment");
  return { ...operation, cost: amount, estimated: figures.estimated };
}

/** The route, with an operation for anything that the design gives and that it lacks. */
function completed(route: readonly Operation[], given: Partial<PartCost>): Operation[] {
  const none = { detail: "", hours: 1, setUp: 0 };
  const lacking = Object.entries(SUMS).flatMap(([rate, { field, name, machine }]) =>
    given[field] && !route.some((one) => one.machine !== "furnace" && MACHINES[one.machine] === rate)
      ? { ...none, name, machine }
      : [],
  );
  const isUntreated = given.heatTreatment && !route.some(({ machine }) => machine === "furnace");
  const heat: Operation[] = isUntreated ? [{ ...none, name: "Heat treatment", machine: "furnace", hours: 0 }] : [];
  return [...route.slice(0, -1), ...heat, ...lacking, ...route.slice(-1)];
}

export function costedOperations(
  item: Item,
  estimate: readonly Operation[],
  cost: CostDesign,
  given: Partial<PartCost>,
): CostedOperation[] {
  const route = completed(estimate, given);
  const treat = (one: Operation): CostedOperation => heatTreated(one, item, cost, given.heatTreatment);
  if (given.operations) {
    const heat = given.heatTreatment === 0 ? [] : route.filter(({ machine }) => machine === "furnace");
    return [...given.operations.map((one) => asGiven(one, cost)), ...heat.map(treat)];
  }
  const hoursAt = (rate: keyof typeof SUMS): number =>
    sum(
      route.map(
        ({ machine, hours, setUp }) =>
          (machine !== "furnace" && MACHINES[machine] === rate ? hours : 0) + (rate === "labour" ? setUp : 0),
      ),
    );
  const hoursOf = (figures: Figures, hours: number, rate: keyof typeof SUMS): number => {
    const total = given[SUMS[rate].field];
    return hours === 0 ? 0 : figures.or(total === undefined ? undefined : (hours * total) / hoursAt(rate), hours);
  };
  const timed = (operation: Operation, machine: MachineName): CostedOperation => {
    const [figures, kind] = [new Figures(cost), MACHINES[machine]];
    const [hours, setUp] = [hoursOf(figures, operation.hours, kind), hoursOf(figures, operation.setUp, "labour")];
    const rate = rateOf(hours > 0 ? figures : new Figures(cost), cost, machine);
    const amount = hours * rate + (setUp > 0 ? setUp * rateOf(figures, cost, "bench") : 0);
    // Where machines differ in rate, the cost rests on how a given sum is shared among them.
    const restsOnShare = kind === "machining" && hours > 0 && ownRate(cost, machine) !== undefined;
    return {
      ...operation,
      hours,
      setUp,
      rate,
      cost: amount,
      estimated: figures.estimated || restsOnShare,
      sharedOut: true,
    };
  };
  return route.map((one) => (one.machine === "furnace" ? treat(one) : timed(one, one.machine)));
}
