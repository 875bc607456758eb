/** Outlines along z that are neither circles nor gear teeth. Those of lines and arcs are listed corner by corner. */
import { transformPoint } from "../../../geometry/shapes/frame.ts";
import type { Leaf } from "../../../geometry/shapes/leaves.ts";
import { anglesRound, pointOn, rotate } from "../../../geometry/shapes/segments.ts";
import type { Point2, Wall } from "../../../geometry/shapes/shape.ts";
import type { FittedHubSeat } from "../../machine/shafts/fitted-shaft.ts";
import type { Stretch } from "../../machine/stretch.ts";
import type { Table } from "../vector/table.ts";
import type { Convention } from "./convention.ts";
import { circleOf, isUpright, same, samePlace, wallsOf } from "./features.ts";
import type { Toothing } from "./teeth.ts";
import { gearOfWall, radiiOf } from "./teeth.ts";

export interface Outline extends Stretch {
  readonly tag: string;
  readonly hole: boolean;
  /** Of one pitch, each with the radius of the arc that leaves it. A curved outline, or a long one, has none. */
  readonly corners: readonly { readonly at: Point2; readonly radius?: number }[];
  readonly repeat: number;
  /** Its least and greatest distance from the axis. */
  readonly reach: Point2;
  /** Points on it, for a leader. */
  readonly places: readonly Point2[];
}

const MOST_CORNERS = 40;

function outlineOf({ frame, cut }: Leaf, { loop }: Wall, isHole: boolean, height: number): Omit<Outline, "tag"> {
  const { segments, repeat = 1 } = loop;
  const placed = (point: Point2, turn = 0): Point2 => {
    const [x, y] = transformPoint(frame, [...rotate(point, turn), 0]);
    return [x, y];
  };
  const [from, to] = [0, height].map((z) => frame[14] + frame[10] * z).sort((a, b) => a - b);
  const isListed = segments.length <= MOST_CORNERS && segments.every(({ kind }) => kind !== "spline");
  const radii = radiiOf(loop);
  return {
    from,
    to,
    repeat,
    hole: isHole !== cut,
    corners: isListed
      ? segments.map((one) => ({ at: placed(pointOn(one, 0)), radius: one.kind === "arc" ? one.radius : undefined }))
      : [],
    reach: [radii.reduce((a, b) => Math.min(a, b)), radii.reduce((a, b) => Math.max(a, b))],
    places: anglesRound(repeat).flatMap((turn) =>
      segments.slice(0, MOST_CORNERS / repeat + 1).map((one) => placed(pointOn(one, 0.5), turn)),
    ),
  };
}

/** The bore that a joint gives is dimensioned on the view, and a slit is in the table of holes. */
export function outlinesOf(
  leaves: readonly Leaf[],
  toothings: readonly Toothing[],
  hubSeat?: FittedHubSeat,
): Outline[] {
  const joined: Omit<Outline, "tag">[] = [];
  for (const leaf of leaves.filter((one) => isUpright(one) && !one.cut)) {
    const { shape } = leaf;
    if (shape.kind === "revolution") continue;
    for (const wall of wallsOf(shape)) {
      const [circle, isHole] = [circleOf(wall.loop), shape.holes.includes(wall)];
      if (wall.plain || gearOfWall(wall, toothings)) continue;
      if (circle && wall.loop.segments.every(({ kind }) => kind === "arc")) continue;
      const next = outlineOf(leaf, wall, isHole, shape.height);
      if (isHole && (hubSeat?.key ?? hubSeat?.flats) && next.reach[0] < (hubSeat?.diameter ?? 0) / 2 + 1e-3) continue;
      const i = joined.findIndex(
        (one) =>
          one.hole === next.hole &&
          (same(one.to, next.from) || same(one.from, next.to)) &&
          one.places.length === next.places.length &&
          one.places.every((place, k) => samePlace(place, next.places[k])),
      );
      if (i < 0) joined.push(next);
      else joined[i] = { ...next, from: Math.min(joined[i].from, next.from), to: Math.max(joined[i].to, next.to) };
    }
  }
  return joined.map((outline, i) => ({ ...outline, tag: `L${i + 1}` }));
}

/** `form` names what gives a curved outline: a spline's designation, or the part's table. */
export function outlinesTable(
  outlines: readonly Outline[],
  form: (outline: Outline) => string | undefined,
  datum: number,
  { length }: Convention,
): Table {
  const described = (outline: Outline): string => {
    const { corners, repeat, reach } = outline;
    const points = corners.map(
      ({ at, radius }) =>
        `(${at.map((one) => length(one, 2)).join(",\u00A0")})${radius ? ` R${length(radius, 2)}` : ""}`,
    );
    const between = `between Ø${length(2 * reach[0], 2)} and Ø${length(2 * reach[1], 2)}`;
    const named = form(outline);
    if (named !== undefined || points.length === 0)
      return `${named ?? "As in the STEP file"}; ${repeat > 1 ? `${repeat} pitches ` : ""}${between}`;
    return points.join(" ") + (repeat > 1 ? `, ${repeat} times round the axis` : "");
  };
  return {
    columns: [
      { title: "Ref.", share: 9 },
      { title: "Outline", share: 15 },
      { title: "Corners (x, y) in turn; R is an arc to the next", share: 76 },
      { title: "From", share: 15, numeric: true },
      { title: "To", share: 15, numeric: true },
    ],
    rows: outlines.map((one) => [
      one.tag,
      one.hole ? "Inner" : "Outer",
      described(one),
      length(one.from - datum, 2),
      length(one.to - datum, 2),
    ]),
  };
}
