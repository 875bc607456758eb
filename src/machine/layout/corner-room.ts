/** The room along z that a corner's two shafts need of each other. */
import { greatest } from "../../../geometry/numeric.ts";
import { spanOf, type Stretch, widened } from "../stretch.ts";
import { FRONT, NECK, REAR, SLOTS } from "./compartments.ts";
import { cornerOf, laneOf, standOff, wheelReach } from "./corner.ts";
import type { Site } from "./layout.ts";
import { flangeWidth, sleeveWall } from "./sizing-rules.ts";
import { type Bearings, type Slots, tailOf } from "./slots.ts";
import { sharesBox } from "./units.ts";

/** What a corner asks of its two compartments, each measured from the start of its own port. */
interface CornerRoom {
  /** The inner faces of the bosses on the input's axis. */
  readonly inlet: Stretch;
  /** The wheel's lane, and the least that its compartment must hold. */
  readonly lane: Stretch;
  readonly least: Stretch;
  /** The lanes of the later stages lie on the side of the apex, which would otherwise be empty. */
  readonly reversed: boolean;
}

/** `c` is the compartment of the first gear. Its slots are lengthened until their covers lie outside the box. */
export function cornerRoom(site: Site, bearings: readonly Bearings[], c: number, { lengths, lips }: Slots): CornerRoom {
  const { gearing, jobs, compartments, sideGaps, walls, reaches } = site;
  const [inlet, outlet] = [0, 1].map((k) => gearing.ports[compartments[c].ports[0] + k]);
  const [first, second] = [inlet, outlet].map((port) =>
    jobs.findIndex(({ stations }) => stations.some((one) => one.port === port)),
  );
  const corner = cornerOf(inlet, outlet);
  const [gap, wall, [crossing, across]] = [sideGaps[c + 1], walls[c + 1], corner.crossing];
  const [own, other] = [first, second].map((i) => greatest(bearings[i], ({ outer }) => outer) / 2);
  const sleeve = own + (corner.skew ? 0 : sleeveWall(2 * own));
  const inner = [1, -1].map((way, side) =>
    Math.max(
      wheelReach(corner, outlet, way) + gap,
      (side === 0 ? crossing : inlet.length - crossing) + sideGaps[c],
      corner.skew ? 0 : standOff(corner, sleeve + wall, other + wall),
    ),
  );
  const wanted = reaches?.get(inlet.index) ?? inner.map((one) => one + (corner.skew ? wall : flangeWidth(wall)));
  const [front, rear] = [c * SLOTS + FRONT, (c + 1) * SLOTS + REAR];
  const shortOf = (slot: number, side: number): number =>
    Math.max(
      0,
      Math.ceil(
        wanted[side] -
          inner[side] -
          lips[slot] -
          lengths[slot] +
          (lengths[slot] && tailOf(jobs[first], bearings[first], side)),
      ),
    );
  if (jobs[first].linked) lengths[front] += Math.max(0, Math.ceil(wanted[0] - inner[0] - lips[front] - lengths[front]));
  else if (corner.skew) lips[front] += shortOf(front, 0);
  else lengths[c * SLOTS + NECK] += shortOf(c * SLOTS + NECK, 0);
  // Where the box runs on for later stages, the far bearing stands inside it.
  const isShared = sharesBox(gearing, inlet.index);
  if (corner.skew && !isShared) lips[rear] += shortOf(rear, 1);
  const [before, beyond] = [sleeve, corner.skew ? sleeve : Math.max(0, standOff(corner, other + wall, sleeve))];
  const least = { from: across - Math.ceil(before), to: across + Math.ceil(beyond) };
  return {
    inlet: { from: crossing - inner[0], to: crossing + inner[1] },
    // A worm's far bearing then stands in a pedestal, beside the later stages.
    lane:
      corner.skew && isShared
        ? spanOf([laneOf(corner, outlet), widened(least, Math.ceil(wall - gap / 2))])
        : laneOf(corner, outlet),
    least,
    reversed: !corner.skew,
  };
}
