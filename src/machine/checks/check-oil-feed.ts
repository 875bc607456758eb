/** Whether oil reaches the bearings of a pinion or a worm, which are rated as if it did. */
import { greatest } from "../../../geometry/numeric.ts";
import { axisOf, transformPoint } from "../../../geometry/shapes/frame.ts";
import { dot } from "../../../geometry/shapes/vectors.ts";
import { meanDiameter } from "../../catalog/bearings.ts";
import type { Findings } from "../../checks/findings.ts";
import { setTo } from "../../checks/remedies.ts";
import { isCasting } from "../housing/housing.ts";
import type { InletPlan } from "../housing/inlet-plan.ts";
import type { Machine } from "../machine.ts";
import { splashes } from "../oil.ts";
import { middleOf } from "../stretch.ts";

export interface OilFeed {
  readonly inlet: InletPlan;
  /** In mm: how far the lowest rollers of its highest bearing stand above the oil at rest. */
  readonly above: number;
  readonly by: "bath" | "splash" | "nothing";
}

/** One for each corner that is filled with oil. On end, splash falls back before it reaches the upper bearing. */
export function oilFeedsOf({ housings, site: { gearing } }: Machine): OilFeed[] {
  return housings.filter(isCasting).flatMap(({ plan: { inlet, down, level } }) => {
    if (!inlet || level === undefined) return [];
    const isLevel = Math.abs(dot(axisOf(inlet.frame), down)) < 1e-6;
    const above = greatest(inlet.shaft.seats, (seat) => {
      const height = -dot(transformPoint(inlet.frame, [0, 0, middleOf(seat)]), down);
      return height - (isLevel ? meanDiameter(seat.bearing) : seat.bearing.width) / 2 - level;
    });
    return { inlet, above, by: above <= 0 ? "bath" : isLevel && splashes(gearing, inlet.port) ? "splash" : "nothing" };
  });
}

export function checkOilFeed(findings: Findings, machine: Machine): void {
  if (machine.site.gearing.design.lubricant.spray) return;
  for (const { inlet, above } of oilFeedsOf(machine).filter(({ by }) => by !== "splash"))
    findings.check({
      subject: inlet.shaft.id,
      id: "bearing-oil-feed",
      measure: "height of a bearing above the oil",
      value: above,
      limit: 0,
      bound: "max",
      unit: "mm",
      severity: "warn",
      explain: () =>
        "Neither the bath nor its splash reaches this shaft's upper bearing, which is rated as if oiled. It needs a feed: pipe oil to it, or pack it with grease behind a shield.",
      remedies: () => [setTo(["lubricant", "spray"], true, "Pump the oil to the mesh and to this bearing.")],
    });
}
