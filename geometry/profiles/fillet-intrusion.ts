import { clamp, findRoot } from "../numeric.ts";
import { involuteAngleAt } from "./blank.ts";
import type { FlankName, Pair } from "./gear-types.ts";
import { rollLength } from "./involute.ts";

const SAMPLES = 24;

/**
 * How deep the tip corner of gear `tipped` runs into its mate's root fillet while the flanks are in contact, in mm
 * along the mate's circumference. 0 when contact stays on the involute.
 */
export function filletIntrusion(pair: Pair, tipped: 0 | 1, name: FlankName): number {
  const tip = pair.gears[tipped];
  const mate = pair.gears[1 - tipped];
  const shortfall = tip.sign * (rollLength(tip.tipDiameter, tip[name].baseDiameter) - pair[name].tipRoll[tipped]);
  if (shortfall <= 1e-9 * tip.spec.module) return 0;

  const distance = pair.centerDistance;
  const corner = tip.tipDiameter / 2;
  const ratio = tip.spec.teeth / mate.spec.teeth;
  const cornerLag =
    involuteAngleAt(tip[name], pair.workingDiameter[tipped]) - involuteAngleAt(tip[name], tip.tipDiameter);
  const pitchAngle = involuteAngleAt(mate[name], pair.workingDiameter[1 - tipped]);
  // The tipped gear's centre seen from the mate's, along the line from there to the pitch point.
  const center = tip.spec.internal ? -distance : distance;
  const reach = pair.internal ? corner : -corner;

  const innermost = Math.abs(center + reach);
  const first = findRoot((t) => mate[name].fillet(t).radius - innermost, 0, 1);

  let deepest = 0;
  for (let i = 0; i <= SAMPLES; i++) {
    // Closer together where the corner turns back, since its angle changes fastest there.
    const fillet = mate[name].fillet(first + (1 - first) * (i / SAMPLES) ** 2);
    const cosine = (fillet.radius ** 2 - distance ** 2 - corner ** 2) / (2 * center * reach);
    if (Math.abs(cosine) > 1 + 1e-9) continue;
    // The corner crosses this radius on its way in and on its way out. Angles count from the mate's tooth towards the gap.
    for (const turn of [1, -1].map((side) => side * Math.acos(clamp(cosine, -1, 1)))) {
      const seen = Math.atan2(corner * Math.sin(turn), center + reach * Math.cos(turn));
      const flankTurn = turn + (pair.internal ? cornerLag : -cornerLag);
      const cornerAngle = pitchAngle + seen - ratio * flankTurn;
      deepest = Math.max(deepest, mate.sign * (fillet.angle - cornerAngle) * fillet.radius);
    }
  }
  return deepest;
}
