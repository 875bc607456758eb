/** Faces that centre one made part on another: a worm wheel's rim on its hub, and a link in its two housings. */
import { leavesOf } from "../../../geometry/shapes/leaves.ts";
import type { Housing } from "../../machine/housing/housing.ts";
import { spanOf } from "../../machine/stretch.ts";
import type { Part } from "../../stages/parts/part.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import { decimal } from "../text/numbers.ts";
import type { Round } from "./features.ts";
import { isCentral, roundsOf, same } from "./features.ts";
import type { Face } from "./fits.ts";
import { gradeWidth } from "./run-out.ts";

/** The face on which a wheel's rim is centred on its hub, if this is it. */
export function rimSeat(train: Train, ids: readonly string[], round: Round): Face | undefined {
  if (!isCentral(round)) return undefined;
  const rim = partsOf(train, 0).ofStages.find(
    ({ id, unit, part }) => part.toothData && unit !== undefined && ids.includes(round.hole ? id : unit),
  );
  const bore = rim && roundsOf(leavesOf(rim.part.shape)).find((one) => one.hole && isCentral(one));
  if (!bore || !same(bore.diameter, round.diameter)) return undefined;
  return { ...round, fit: round.hole ? "H7" : "k6", finish: 1.6, purpose: round.hole ? "Hub" : "Rim" };
}

/** A unit that hangs on a link is bolted by nothing else. */
export const hangsOnLink = ({ linkEnds = [] }: Housing): boolean => linkEnds.some(({ sign }) => sign > 0);

const isLink = (train: Train, { id, type }: Part): boolean =>
  type === "cover" &&
  partsOf(train, 0).housings.some((one) => hangsOnLink(one) && one.faces.some(({ subject }) => subject === id));

/** One of a link's two spigots, if this is it. `all` are the link's rounds. */
export function linkSpigot(train: Train, part: Part, round: Round, all: readonly Round[]): Face | undefined {
  if (round.hole || !isCentral(round) || !isLink(train, part)) return undefined;
  const { from, to } = spanOf(all);
  const isFlange = all.every(({ diameter }) => diameter <= round.diameter);
  return !isFlange && (same(round.from, from) || same(round.to, to))
    ? { ...round, fit: "h6", finish: 1.6, purpose: "Spigot" }
    : undefined;
}

export function centringNotes(train: Train, part: Part, ids: readonly string[], faces: readonly Face[]): string[] {
  const runOut = ({ diameter }: Round): string => decimal(gradeWidth(diameter, 6));
  const seat = faces.find((face) => !face.hole && rimSeat(train, ids, face));
  if (seat) return [`Run-out of the rim's seat and of the flange to the bore: ${runOut(seat)}.`];
  const spigot = faces.find((face) => linkSpigot(train, part, face, faces));
  return spigot ? [`Run-out of each spigot and each flange's face to the other spigot: ${runOut(spigot)}.`] : [];
}
