/** Pitch lines (ISO 2203) and the dimensions that place the teeth of a bevel gear or a worm wheel, on its length view. */
import { degrees, range } from "../../../geometry/numeric.ts";
import { polar } from "../../../geometry/shapes/segments.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import { middleOf } from "../../machine/stretch.ts";
import { decimal } from "../text/numbers.ts";
import { widthOf } from "../text/widths.ts";
import type { Text } from "../vector/page.ts";
import { label, path, ring, WHITE } from "../vector/page.ts";
import { centreTolerance, mountingDistanceOf, mountingTolerance } from "./angle-blank.ts";
import type { AngleTeeth, BevelTeeth } from "./angle-teeth.ts";
import { sizeIn } from "./angle-teeth.ts";
import type { Draft } from "./draft.ts";
import { arrow, CHAIN, LETTERING, outwardOf, THIN } from "./draft.ts";
import { gradeWidth } from "./run-out.ts";
import { above } from "./shaft.ts";

/** On the paper, in mm: the radius of an angle's arc, and the room that it takes with its text. */
const [ARC, ANGLE_ROOM] = [16, 29];
const ARC_STEPS = 12;

const on = (draft: Draft, [radius, z]: Point2, way = 1): Point2 => above(draft, z, way * radius);
const headingOf = (from: Point2, to: Point2): number => Math.atan2(to[1] - from[1], to[0] - from[0]);
const stepped = ([x, y]: Point2, reach: number, heading: number): Point2 => {
  const [dx, dy] = polar(reach, heading);
  return [x + dx, y + dy];
};

/** In radians: how far a text may stand aside from its ray, rather than further out. */
const ASIDE = [0, 0.25, -0.25, 0.5, -0.5, 0.75, -0.75];

/** Writes a text on a ray from a point, at the first free place beyond `reach`. */
export function writeBeyond(draft: Draft, text: string, from: Point2, reach: number, heading: number): void {
  const placed = (out: number, towards: number): Text => {
    const [cos, sin] = polar(1, towards).map(Math.abs);
    const half = Math.min((widthOf(text, LETTERING) / 2 + 1) / cos, (LETTERING / 2 + 1) / sin);
    const [x, y] = stepped(from, out + half, towards);
    return label(text, [x, y + 0.36 * LETTERING], LETTERING, { anchor: "middle" });
  };
  for (let out = reach; ; out++) {
    const written = ASIDE.map((aside) => placed(out, heading + aside)).find((one) => draft.isFree(one));
    if (written) return draft.write(written);
  }
}

/** The angle between two headings from a vertex, as it is drawn. */
export function markAngle(draft: Draft, vertex: Point2, first: number, second: number, radius = ARC): void {
  const sweep = Math.atan2(Math.sin(second - first), Math.cos(second - first));
  const arc = range(0, ARC_STEPS).map((i) => stepped(vertex, radius, first + (sweep * i) / ARC_STEPS));
  const legs = [first, second].map((heading) => [0.8, radius + 1.5].map((reach) => stepped(vertex, reach, heading)));
  const inward = Math.sign(sweep) * (radius * Math.abs(sweep) > 8 ? 0.1 : -0.1);
  draft.marks.push(
    path(THIN, arc, ...legs),
    arrow(arc[0], stepped(vertex, radius, first + inward)),
    arrow(arc[ARC_STEPS], stepped(vertex, radius, first + sweep - inward)),
  );
  writeBeyond(draft, `${decimal(degrees(Math.abs(sweep)), 2)}°`, vertex, radius + 1.5, first + sweep / 2);
}

function markBevel(draft: Draft, teeth: BevelTeeth): void {
  const { apex, face, pitch, corners } = teeth;
  const [tip, crown] = [above(draft, apex, 0), corners[1]];
  for (const way of [1, -1]) draft.centreLine(on(draft, pitch[0], way), tip, 2);
  draft.centreLine(above(draft, face, 0), tip);
  draft.marks.push(path({ ...THIN, fill: WHITE }, ring(tip, 0.8)));
  const side = draft.sideOf([0, 0, apex - face]);
  draft.keepClear(side, outwardOf(side, tip) + 12);
  draft.keepClear("top", outwardOf("top", on(draft, crown)) + ANGLE_ROOM);
  draft.keepClear("bottom", outwardOf("bottom", on(draft, crown, -1)) + ANGLE_ROOM);
}

function dimensionMounting(draft: Draft, teeth: BevelTeeth): void {
  const { apex, face, corners } = teeth;
  const [tip, crown] = [above(draft, apex, 0), corners[1]];
  const [distance, toBack] = [mountingDistanceOf(teeth), Math.abs(crown[1] - face)];
  const back = above(draft, face, 0);
  // A crown that stands too far forward would take up the mate's clearance.
  const under = draft.length(gradeWidth(Math.max(toBack, crown[0]), 9));
  draft.dimension("bottom", back, on(draft, crown, -1), `${draft.length(toBack)} (0/−${under})`);
  draft.dimension(
    "bottom",
    back,
    tip,
    `${draft.length(distance)} ±${draft.length(mountingTolerance(distance))} mounting distance`,
  );
}

/** Before the other dimensions, which must keep clear of these. */
export function markTeeth(draft: Draft, teeth: AngleTeeth): void {
  if (teeth.kind === "bevel") return markBevel(draft, teeth);
  for (const way of [1, -1]) {
    const line = teeth.pitch.map((point) => on(draft, point, way));
    if (teeth.kind === "worm") draft.centreLine(line[0], line[1], 2);
    else draft.marks.push(path(CHAIN, line));
  }
  if (teeth.kind !== "wheel") return;
  const [middle, distance] = [middleOf(teeth), sizeIn(teeth.data, "a")];
  const worm = above(draft, middle, distance);
  draft.centreLine(above(draft, middle, -sizeIn(teeth.data, "d_a2") / 2), worm);
  draft.cross(worm, 2);
  draft.keepClear("top", outwardOf("top", worm) + 14);
}

/** After the other dimensions, as these go outside them or wherever there is room. */
export function markAngles(draft: Draft, teeth: AngleTeeth): void {
  if (teeth.kind === "wheel") {
    const [radius, distance] = [sizeIn(teeth.data, "r_k"), sizeIn(teeth.data, "a")];
    const [side, middle] = [teeth.from, middleOf(teeth)].map((z) => above(draft, z, -sizeIn(teeth.data, "d_a2") / 2));
    const offset = draft.length(middleOf(teeth) - teeth.from);
    draft.dimension("bottom", side, middle, `${offset} ±${draft.length(centreTolerance(distance))}`);
    const worm = above(draft, middleOf(teeth), sizeIn(teeth.data, "a"));
    const centres = `${draft.length(distance)} ±${draft.length(centreTolerance(distance))} centre distance`;
    draft.dimension("left", above(draft, middleOf(teeth), 0), worm, centres);
    // Well within the throat, which spans at least the depth of its teeth.
    const heading = Math.PI / 2 - 0.3;
    const throat = stepped(worm, draft.scale * radius, heading);
    draft.marks.push(path(THIN, [worm, throat]), arrow(throat, worm));
    writeBeyond(draft, `R${draft.length(radius)}`, stepped(worm, (draft.scale * radius) / 2, heading), 1, 0);
  }
  if (teeth.kind !== "bevel") return;
  dimensionMounting(draft, teeth);
  const [back, crown, toe] = teeth.corners;
  const [upper, lower] = [on(draft, crown), on(draft, crown, -1)];
  markAngle(draft, upper, teeth.apex > teeth.face ? Math.PI : 0, headingOf(on(draft, toe), upper));
  markAngle(draft, lower, Math.PI / 2, headingOf(on(draft, back, -1), lower));
  writeBeyond(draft, "Apex", above(draft, teeth.apex, 0), 2, -Math.PI / 2);
}
