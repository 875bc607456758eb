/** The loads, supports and peaks of a solid, as arrows and labels on a flat picture of it. */
import { clamp, greatest, leastBy, mostBy, range } from "../../../geometry/numeric.ts";
import type { Point2, Point3 } from "../../../geometry/shapes/shape.ts";
import { added, cross, unit } from "../../../geometry/shapes/vectors.ts";
import type { Doubt } from "../../analysis/solid/notches.ts";
import type { Box } from "../vector/page.ts";
import type { Spot, Staging } from "./staging.ts";

export const DOUBT_TAGS: Readonly<Record<Doubt, string>> = {
  none: "",
  load: "at a load: no true stress",
  support: "at a support: no true stress",
  "sharp corner": "in a sharp corner: no true stress",
  "coarse fillet": "in a coarse fillet: likely higher",
};

export interface Callout {
  readonly kind: "load" | "support" | "peak" | "doubt";
  readonly at: Point2;
  /** Each has its head at its last point. */
  readonly arrows: readonly (readonly Point2[])[];
  /** `at` is the middle of the text, and `leader` runs from what it names to the text's edge. */
  readonly label?: { readonly text: string; readonly at: Point2; readonly leader: readonly Point2[] };
}

export interface Paper {
  readonly project: (point: Point3) => Point2;
  /** Whether the part stands between the eye and this place on it. */
  readonly hides: (spot: Spot) => boolean;
  /** Where labels may lie. */
  readonly room: Box;
  readonly lineHeight: number;
  readonly widthOf: (text: string) => number;
  readonly format: (value: number, unit: string) => string;
}

/** Of the part's radius: the longest arrow, and the radius of a moment's arc. */
const [LONGEST, ARC] = [0.36, 0.16];
/** Of more than this many with one name, only the largest is labelled. */
const MOST_ALIKE = 4;
/** A moment is drawn if its force would need this share of the part's radius as a lever. */
const LEAST_LEVER = 0.4;
/** Of the largest: less is only rounding. */
const NOTHING = 1e-4;

function arcAbout(at: Point3, moment: Point3, radius: number): Point3[] {
  const axis = unit(moment);
  const first = unit(cross(axis, Math.abs(axis[1]) < 0.9 ? [0, 1, 0] : [1, 0, 0]));
  const second = cross(axis, first);
  return range(0, 24).map((k) => added(added(at, first, radius * Math.cos(k / 5)), second, radius * Math.sin(k / 5)));
}

/**
 * Gives each label the nearest place, outwards from the middle, that covers no earlier label and no peak.
 * With `sideways` at 0 it goes up or down, which takes a long label off a part that lies across the picture.
 */
function labeller({ room, lineHeight, widthOf }: Paper, spared: readonly Point2[]) {
  const taken = spared.map((at) => ({ at, half: lineHeight }));
  const middle = [(room.left + room.right) / 2, (room.top + room.bottom) / 2];
  return (text: string, from: Point2, least: number, sideways = 1): Callout["label"] => {
    const half = widthOf(text) / 2;
    const outwards = Math.atan2(from[1] - middle[1], sideways * (from[0] - middle[0]));
    const places = range(0, 5).flatMap((ring) =>
      (sideways === 0 && ring < 4 ? [0] : [0, 1, -1, 2, -2, 3, -3, 4]).map((step): Point2 => {
        const [angle, reach] = [outwards + (step * Math.PI) / 4, (least + 1.2 * ring) * lineHeight];
        return [
          clamp(from[0] + (reach + half) * Math.cos(angle), room.left + half, room.right - half),
          clamp(from[1] + (reach + lineHeight / 2) * Math.sin(angle), room.top, room.bottom),
        ];
      }),
    );
    const at = leastBy(
      places,
      ([x, y]) =>
        taken.filter((one) => Math.abs(one.at[0] - x) < one.half + half && Math.abs(one.at[1] - y) < 1.15 * lineHeight)
          .length,
    );
    taken.push({ at, half: half + lineHeight / 3 });
    const edge: Point2 = [
      clamp(from[0], at[0] - half, at[0] + half),
      clamp(from[1], at[1] - lineHeight / 2, at[1] + lineHeight / 2),
    ];
    return { text, at, leader: [from, edge] };
  };
}

export function calloutsOf({ peaks, actions, radius }: Staging, factor: number, paper: Paper): Callout[] {
  const { project, format, hides } = paper;
  const places = peaks.map(({ at, moved }) => project(added(at, moved, factor)));
  const labelled = labeller(paper, places);
  const ofPeaks = peaks.map(({ stress, doubt, error }, i): Callout => {
    const text =
      doubt === "none"
        ? `Peak ${format(stress, "MPa")} ± ${Math.ceil(100 * error)} %`
        : `${format(stress, "MPa")} ${DOUBT_TAGS[doubt]}`;
    return {
      kind: doubt === "none" ? "peak" : "doubt",
      at: places[i],
      arrows: [],
      label: labelled(hides(peaks[i]) ? `${text} (behind)` : text, places[i], 3.6, 0),
    };
  });
  // A moment counts as the force that would give it at the part's radius.
  const sizes = actions.map(({ force, moment }) => [Math.hypot(...force), (1000 * Math.hypot(...moment)) / radius]);
  const largest = greatest(sizes.flat(), (size) => size);
  const ofActions = actions.map(({ kind, name, force, moment, ...spot }, i): Callout => {
    const at = added(spot.at, spot.moved, factor);
    const [push, turn] = sizes[i];
    const [isPushed, isTurned] = [push > NOTHING * largest, turn > Math.max(NOTHING * largest, LEAST_LEVER * push)];
    const length = LONGEST * radius * (0.4 + 0.6 * Math.sqrt(push / largest));
    const arrows = [
      ...(isPushed ? [[added(at, force, -length / push), at]] : []),
      ...(isTurned ? [arcAbout(at, moment, ARC * radius)] : []),
    ].map((line) => line.map(project));
    const alike = range(0, actions.length - 1).filter((k) => actions[k].name === name);
    const isNamed = alike.length <= MOST_ALIKE || mostBy(alike, (k) => sizes[k][0]) === i;
    const amounts = [isPushed && format(push, "N"), isTurned && format(Math.hypot(...moment), "N·m")].filter(Boolean);
    const title = alike.length > MOST_ALIKE ? `${name} (largest of ${alike.length})` : name;
    const text = amounts.length > 0 ? `${title}: ${amounts.join(", ")}` : title;
    return {
      kind,
      at: project(at),
      arrows,
      label: isNamed ? labelled(text, arrows[0]?.[0] ?? project(at), 0.4) : undefined,
    };
  });
  return [...ofActions, ...ofPeaks];
}
