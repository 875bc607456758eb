/** Faces off the part's axis: listed in a table (ISO 129-1, tabular dimensioning), and lettered on the view. */
import { degrees, leastBy } from "../../../geometry/numeric.ts";
import { roughMesh } from "../../../geometry/preview/rough.ts";
import { inverseOf, transformPoint } from "../../../geometry/shapes/frame.ts";
import { polar } from "../../../geometry/shapes/segments.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import type { Train } from "../../train/train.ts";
import { decimal } from "../text/numbers.ts";
import type { Table } from "../vector/table.ts";
import { extentOf } from "../vector/viewpoint.ts";
import type { Convention } from "./convention.ts";
import { distinct, samePlace } from "./features.ts";
import type { Face } from "./fits.ts";
import { counted, limitsText, sizeText } from "./fits.ts";

export interface Pattern {
  readonly tag: string;
  readonly faces: readonly Face[];
  /** Where they are evenly spaced on a circle. */
  readonly circle?: { readonly center: Point2; readonly radius: number; readonly first: number };
}

function circleThrough(faces: readonly Face[], center: Point2): Pattern["circle"] {
  const offsets = faces.map(({ center: [x, y] }) => [x - center[0], y - center[1]]);
  const radius = Math.hypot(...offsets[0]);
  const pitch = (2 * Math.PI) / faces.length;
  const first = ((Math.atan2(offsets[0][1], offsets[0][0]) + 2 * Math.PI + 1e-9) % pitch) - 1e-9;
  const even = faces.every((_, i) => offsets.some((offset) => samePlace(offset, polar(radius, first + i * pitch))));
  return even && faces.length > 2 ? { center, radius, first } : undefined;
}

/** The axes of the shafts that a casing is bored for, or else of those that pass through it, or else the one over it, in its own coordinates. */
export function axesThrough({ shafts }: Train, casing: Instance, faces: readonly Face[]): Point2[] {
  const [frame, { left, right, top, bottom }] = [placeOf(casing), extentOf([roughMesh(casing.part.shape)])];
  const all = distinct(
    shafts
      .filter(({ bank }) => bank === (casing.bank ?? 0))
      .map(({ axis }): Point2 => {
        const [x, y] = transformPoint(inverseOf(frame), [...axis, 0]);
        return [x, y];
      }),
    samePlace,
  );
  const within = all.filter(([x, y]) => left < x && x < right && top < y && y < bottom);
  const bored = all.filter((axis) => faces.some(({ center, hole }) => hole && samePlace(center, axis)));
  const nearest = leastBy(all, ([x, y]) => Math.hypot(x - (left + right) / 2, (y - bottom) / 10));
  return [bored, within].find((axes) => axes.length > 0) ?? [nearest];
}

export function patternsOf(faces: readonly Face[], axes: readonly Point2[]): Pattern[] {
  const alike = new Map<string, Face[]>();
  for (const face of faces.toSorted((a, b) => b.diameter - a.diameter)) {
    const key = [
      decimal(face.diameter),
      sizeText(face),
      face.hole,
      decimal(face.from),
      decimal(face.to),
      face.purpose,
    ].join();
    alike.set(key, [...(alike.get(key) ?? []), face]);
  }
  return [...alike.values()]
    .flatMap((all): Omit<Pattern, "tag">[] => {
      const nearest = ({ center: [x, y] }: Face): Point2 =>
        leastBy(axes, (axis) => Math.hypot(x - axis[0], y - axis[1]));
      const rings = axes.flatMap((axis) => {
        const own = all.filter((face) => nearest(face) === axis);
        return own.length > 0 ? [{ faces: own, circle: circleThrough(own, axis) }] : [];
      });
      // Each bearing's bore has tolerances of its own.
      if (all.every(({ center }) => axes.some((axis) => samePlace(axis, center))))
        return all.map((face) => ({ faces: [face] }));
      return rings.every(({ circle }) => circle) ? rings : [{ faces: all }];
    })
    .map((pattern, i) => ({ ...pattern, tag: `${pattern.faces[0].hole ? "H" : "B"}${i + 1}` }));
}

export function patternTable(patterns: readonly Pattern[], datum: number, convention: Convention): Table {
  const { length } = convention;
  const place = ([x, y]: Point2, places = 3): string => `(${length(x, places)},\u00A0${length(y, places)})`;
  return {
    columns: [
      { title: "Ref.", share: 10 },
      { title: "Hole (H), boss (B)", share: 33 },
      { title: "Centres (x, y)", share: 57 },
      { title: "From", share: 15, numeric: true },
      { title: "To", share: 15, numeric: true },
    ],
    rows: patterns.map(({ tag, faces, circle }) => {
      const [face] = faces;
      const about = circle && !samePlace(circle.center, [0, 0]) ? ` about ${place(circle.center)}` : "";
      return [
        tag,
        [counted(faces.length, sizeText(face, convention)), limitsText(face, convention)].join("\n").trim(),
        circle
          ? `Evenly on Ø${length(2 * circle.radius, face.fit ? 3 : 2)}${about}, the first ${decimal(degrees(circle.first), 2)}° from x towards y`
          : [faces.map(({ center, fit }) => place(center, fit ? 3 : 2)).join(" "), face.purpose].join("\n").trim(),
        length(face.from - datum, 2),
        length(face.to - datum, 2),
      ];
    }),
  };
}
