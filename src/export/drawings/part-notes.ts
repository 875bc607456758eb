/** The words on a part's sheet. */
import { degrees } from "../../../geometry/numeric.ts";
import { axisOf, originOf, transformPoint } from "../../../geometry/shapes/frame.ts";
import type { Leaf } from "../../../geometry/shapes/leaves.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { cross, difference } from "../../../geometry/shapes/vectors.ts";
import { DRAFT } from "../../machine/housing/in-plane/proportions.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance, Part } from "../../stages/parts/part.ts";
import type { Item } from "../parts-list/items.ts";
import { decimal } from "../text/numbers.ts";
import type { Table } from "../vector/table.ts";
import { circleOf, isCasing, isUpright, wallsOf } from "./features.ts";
import type { Face } from "./fits.ts";
import { limitsText, sizeText } from "./fits.ts";
import type { Toothing } from "./teeth.ts";
import { gearOfWall, radiiOf } from "./teeth.ts";

const FREE_FORM = "Outlines without dimensions follow the STEP file.";

export function fitTable(faces: readonly Face[], datum: number): Table {
  return {
    columns: [
      { title: "Size", share: 23 },
      { title: "Limits", share: 28 },
      { title: "From", share: 15, numeric: true },
      { title: "To", share: 15, numeric: true },
      { title: "Ra", share: 8, numeric: true },
      { title: "For", share: 41 },
    ],
    rows: faces
      .filter(({ fit }) => fit)
      .map((face) => [
        sizeText(face),
        limitsText(face),
        ...(face.to < datum + 1e-6 ? [datum - face.to, datum - face.from] : [face.from - datum, face.to - datum]).map(
          (z) => decimal(z),
        ),
        `${face.finish ?? ""}`,
        face.purpose ?? "",
      ]),
  };
}

/** Outlines that are neither circles nor involutes, and holes that are drilled across. */
export function outlineNotes(
  { instances: [own] }: Item,
  screws: readonly Instance[],
  leaves: readonly Leaf[],
  toothings: readonly Toothing[],
  datum: number,
): string[] {
  const screwAt = (point: Point3, diameter: number): string | undefined =>
    screws.find((screw) => {
      if (screw.part.thread !== diameter) return false;
      const frame = placeOf(screw);
      const offset = difference(transformPoint(placeOf(own), point), originOf(frame));
      return Math.hypot(...cross(offset, axisOf(frame))) < 0.01;
    })?.part.designation;
  const across = new Map<string, string[]>();
  const notes = leaves.flatMap((leaf) => {
    const { shape, frame, cut } = leaf;
    if (shape.kind === "revolution") return own.part.role === "shaft" ? [] : [FREE_FORM];
    return wallsOf(shape).flatMap((wall) => {
      const isHole = shape.holes.includes(wall);
      const circle = circleOf(wall.loop);
      if (!isUpright(leaf)) {
        if (!circle || cut === isHole) return [];
        const [x, y, z] = transformPoint(frame, [...circle.center, shape.height]);
        // The one cross hole that a gear has.
        if (own.part.role === "gear" && cut) {
          const side = frame[8] > 0.5 ? ", on the flat or the key" : "";
          return [`Tap M${decimal(2 * circle.radius)} for a set screw at ${decimal(z - datum, 1)}${side}.`];
        }
        const screw = screwAt([x, y, z], 2 * circle.radius);
        const size = screw ? `tapped for ${screw},` : `Ø${decimal(2 * circle.radius)}`;
        const [name, place] =
          Math.abs(frame[9]) > 1 - 1e-9
            ? [`${size} along y, at (x, from the datum)`, [x, z - datum]]
            : [`${size} through (x, y, from the datum)`, [x, y, z - datum]];
        across.set(name, [...(across.get(name) ?? []), `(${place.map((one) => decimal(one, 1)).join(",\u00A0")})`]);
        return [];
      }
      if (circle || wall.plain || gearOfWall(wall, toothings)) return [];

      if ((wall.loop.repeat ?? 1) < 2) return [FREE_FORM];
      const radii = radiiOf(wall.loop);
      return [
        `The ${isHole ? "inner" : "outer"} outline repeats ${wall.loop.repeat} times, and reaches Ø${decimal(2 * Math.max(...radii), 2)}.`,
        FREE_FORM,
      ];
    });
  });
  const holes = [...across].map(
    ([name, places]) => `Cross hole${places.length > 1 ? "s" : ""} ${name}: ${places.join(" ")}.`,
  );
  return [...new Set([...(isCasing(own.part) ? [FREE_FORM] : []), ...holes, ...notes])];
}

export const castingNotes = ({ half, type }: Part): string[] =>
  half === undefined
    ? []
    : [
        `The face y = 0 is the joint: flat within 0.05, Ra 1.6. Bore the bearing seats with ${type === "casing" ? "both halves dowelled and screwed together" : "the cap screwed down"}.`,
        ...(type === "casing"
          ? [
              `Walls have ${degrees(DRAFT).toFixed()}° of draft from the joint. Round the inner corners of ribs and bosses on the pattern.`,
            ]
          : []),
      ];

export function generalNotes({ part }: Item, faces: readonly Face[], plain: boolean): string[] {
  const uses = faces.map(({ use }) => use);
  const fits = uses.includes("press fit") ? "The press fit is calculated. Other fits" : "Fits";
  const notes = [
    uses.includes("raceway") &&
      "Rollers run on the raceways: harden them to 58 HRC or more, which the bearing's rating assumes.",
    !plain && "From, To and running dimensions count from the datum face, marked 0.",
    faces.some(({ fit }) => fit) && `${fits}, finishes and run-outs are proposals from common practice.`,
    `General tolerances ISO 2768-mK. ${part.role === "housing" ? "Machined faces" : "Faces"} Ra 3.2 unless stated. Break sharp edges.`,
  ];
  return notes.filter((note) => note !== false);
}
