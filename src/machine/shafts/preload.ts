/** The preloads that keep opposed bearings from skidding: a spring behind balls, or a pinion's nut drawn up tight. */
import { greatest, mostBy } from "../../../geometry/numeric.ts";
import type { Bearing } from "../../catalog/bearings.ts";
import { equivalentLoad, minimumLoad } from "../../checks/bearings/life.ts";
import type { Arrangement } from "../../checks/bearings/thrust.ts";
import { shareThrust } from "../../checks/bearings/thrust.ts";
import type { ShaftCase } from "../../checks/shafts/check-shaft.ts";
import { isClamped, type ShaftJob, wormOn } from "../layout/shaft-jobs.ts";

/** In N for each mm of bore: the low end of what makers advise for quiet running. */
const SPRING_PRELOAD = 5;

/** In N. It keeps the balls of two opposed bearings from skidding under a light load. */
export const springPreload = (job: ShaftJob, arrangement: Arrangement, bearings: readonly Bearing[]): number =>
  (job.build ? job.build.sprung : wormOn(job) && !job.linked) &&
  (arrangement === "O" || arrangement === "X") &&
  bearings.every(({ type }) => type === "ball")
    ? SPRING_PRELOAD * Math.min(...bearings.map(({ bore }) => bore))
    : 0;

/** The bearing that the greatest thrust relieves, and behind which a spring goes. */
export function relievedSide(arrangement: Arrangement, cases: readonly ShaftCase[]): number {
  const { thrust } = mostBy(cases, ({ solution }) => Math.abs(solution.thrust)).solution;
  return thrust > 0 === (arrangement === "X") ? 0 : 1;
}

/** In N: a preload is stated in such steps. */
const STEP = 10;

/**
 * In N, or 0 where an end play will do. Two like bearings share a thrust, each gaining or losing half of it, and what
 * is left must give both their minimum load. Back to back, warmth hardly changes it.
 */
export function nutPreload(
  job: ShaftJob,
  arrangement: Arrangement,
  bearings: readonly [Bearing, Bearing],
  cases: readonly ShaftCase[],
): number {
  const isSlanted = ({ type, paired }: Bearing): boolean => (type === "tapered" || type === "angular") && !paired;
  if (arrangement !== "O" || !isClamped(job) || !bearings.every(isSlanted)) return 0;
  const factor = job.design.bearingFactor ?? 1;
  const wanted = cases.flatMap(({ solution, speed, loadCase }) => {
    if (loadCase?.standstill) return [];
    const shared = shareThrust(arrangement, bearings, solution.radial, solution.thrust);
    return bearings.flatMap((bearing, side) => {
      // The oil does not enter the minimum load of these types.
      const [radial, least] = [factor * solution.radial[side], minimumLoad(bearing, speed, 0)];
      if (equivalentLoad(bearing, { radial, axial: factor * shared[side], speed }) >= least) return [];
      const axial = Math.max((least - bearing.X * radial) / bearing.Y, bearing.e * radial);
      return axial + ((side === 0 ? -1 : 1) * factor * solution.thrust) / 2;
    });
  });
  return wanted.length > 0 ? STEP * (Math.floor(greatest(wanted, (one) => one) / STEP) + 1) : 0;
}
