import type { Instance } from "../../stages/part.ts";
import type { HousingPlan } from "../housing-plan.ts";

export interface Housing {
  readonly instances: readonly Instance[];
  /** Its outside, in m², through which it sheds heat. */
  readonly area: number;
}

export function buildHousing({ chambers }: HousingPlan): Housing {
  return { instances: [], area: 0.1 * chambers.length };
}
