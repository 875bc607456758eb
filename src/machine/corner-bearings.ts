/** The bearings that the two shafts of a corner may have, where the design leaves them open. */
import type { Bearing } from "../catalog/bearings.ts";
import { bearingsOfBore, pairOf } from "../catalog/bearings.ts";
import { remembered } from "../catalog/remembered.ts";
import { shoulderOf } from "./housing/bores.ts";
import type { Site } from "./layout/layout.ts";
import { cornerOn, type ShaftJob, wormOn } from "./layout/shaft-jobs.ts";
import type { Bearings } from "./layout/slots.ts";
import { sharesBox } from "./layout/units.ts";

const ofType = (bore: number, type: Bearing["type"]): Bearing[] =>
  bearingsOfBore(bore).filter((bearing) => bearing.type === type && !bearing.thin);

const alike = (bearings: readonly Bearing[]): Bearings[] => bearings.map((bearing) => [bearing, bearing]);

/** Face to face, which bears a worm's bending better than back to back. */
const locatingPairsOf = remembered((bore): readonly Bearing[] =>
  [...ofType(bore, "angular"), ...ofType(bore, "tapered")].map((single) => pairOf(single, "DF")),
);

/**
 * A pair takes a worm's thrust both ways, and a ball bearing at the other end floats. The pair lies at the far end,
 * unless that is a blind pocket. `passage` is the bore that the worm needs on its way in from the front.
 */
function locatedWorm({ gearing }: Site, job: ShaftJob, bore: number, passage: number): Bearings[] {
  const isBlind = sharesBox(gearing, job.stations[job.stations.length - 1].port.index);
  return locatingPairsOf(bore).flatMap((pair) =>
    ofType(bore, "ball").flatMap((ball): Bearings[] => {
      // Both ends of a link are of one size.
      if (job.linked && ball.outer !== pair.outer) return [];
      if (!isBlind) return ball.outer >= passage ? [[ball, pair]] : [];
      return !job.linked && shoulderOf(pair) >= passage ? [[pair, ball]] : [];
    }),
  );
}

/**
 * What takes the place of tapered rollers that would skid under too light a load, in the order of preference. A gear
 * that shims set lengthwise needs angular contact. A worm does not mind a little end play.
 */
export function lighterBearings(site: Site, job: ShaftJob, bore: number, passage: number): Bearings[] {
  const { arrangement, steps } = job.design;
  if (!cornerOn(job) || job.floats || job.bearings.some(Boolean) || steps?.length) return [];
  const angular = alike(ofType(bore, "angular"));
  const balls = wormOn(job) ? alike(ofType(bore, "ball")) : [];
  const opposed = [...angular, ...balls].filter(([{ outer }]) => outer >= passage);
  const located = wormOn(job) ? locatedWorm(site, job, bore, passage) : [];
  if (arrangement === undefined) return [...opposed, ...located];
  return arrangement === "X" || arrangement === "O"
    ? opposed
    : located.filter((pair) => pair[arrangement === "first" ? 0 : 1].paired);
}
