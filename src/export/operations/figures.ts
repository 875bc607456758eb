import type { CostDesign, RateName } from "../../inputs/cost.ts";
import { RATES } from "../../inputs/cost.ts";

/** Hands out given values or else estimates, and remembers whether it had to estimate. */
export class Figures {
  estimated = false;
  private readonly cost: CostDesign;

  constructor(cost: CostDesign) {
    this.cost = cost;
  }

  or(given: number | undefined, estimate: number): number {
    if (given === undefined && estimate !== 0) this.estimated = true;
    return given ?? estimate;
  }

  rate(name: RateName): number {
    return this.or(this.cost[name], RATES[name].value);
  }

  at(count: number, rate: RateName): number {
    return count === 0 ? 0 : count * this.rate(rate);
  }
}
