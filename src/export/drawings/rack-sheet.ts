/** The sheet of a rack: the bar from its side and from above, and its first teeth enlarged. */
import { flattenLoop } from "../../../geometry/shapes/flatten.ts";
import { IDENTITY } from "../../../geometry/shapes/frame.ts";
import type { Extrusion, Point2 } from "../../../geometry/shapes/shape.ts";
import { CASES } from "../../checks/rating/case-depth.ts";
import type { Train } from "../../train/train.ts";
import type { Item } from "../parts-list/items.ts";
import type { Mark } from "../vector/page.ts";
import { boxRound, path } from "../vector/page.ts";
import { viewFrom } from "../vector/viewpoint.ts";
import { centreTolerance, dataTable } from "./angle-blank.ts";
import type { AngleTeeth } from "./angle-teeth.ts";
import { sizeIn } from "./angle-teeth.ts";
import { scaleText } from "./border.ts";
import { toleranceOf } from "./controls.ts";
import type { Convention } from "./convention.ts";
import { Draft, HARD, THICK, THIN } from "./draft.ts";
import { flagRow } from "./flags.ts";
import { generalNotes } from "./part-notes.ts";
import { gradeWidth } from "./run-out.ts";
import type { SheetPlan } from "./sheet.ts";
import { beside, captioned, SCALES } from "./sheet.ts";
import { FINISH, generalSurfaceSign } from "./symbols.ts";
import { angleToothNotes } from "./treatment.ts";
import { viewOf } from "./view.ts";

/** From +z, with the teeth upwards. */
const FROM_SIDE = viewFrom([0, 0, 1], [0, 1, 0]);
const SHOWN_TEETH = 2;
/** On the paper, in mm. */
const LARGEST_DETAIL = 110;

interface Bar {
  /** Its outline at z = 0, and how far along x that lies at the other side. */
  readonly outline: readonly Point2[];
  readonly slant: number;
  readonly start: number;
  readonly end: number;
  readonly height: number;
  readonly root: number;
  readonly pitch: number;
  readonly pitchHeight: number;
}

function barOf({ outer }: Extrusion, { data }: AngleTeeth): Bar {
  const outline = flattenLoop(outer.loop, 1e-3 * sizeIn(data, "m_n"));
  const { left: start, right: end, bottom: height } = boxRound([outline]);
  const [pitch, pitchHeight] = [sizeIn(data, "p_t"), sizeIn(data, "H")];
  const root = pitchHeight - sizeIn(data, "h_f");
  return { outline, slant: outer.slant ?? 0, start, end, height, root, pitch, pitchHeight };
}

/** The flanks and lands that lie between two places along the bar. */
const teethBetween = ({ outline }: Bar, from: number, to: number): Point2[] =>
  outline.filter(([x, y]) => y > 1e-6 && x > from - 1e-6 && x < to + 1e-6);

function toothDetail(bar: Bar, convention: Convention): Mark[] {
  const { start, pitch, pitchHeight, height, root } = bar;
  const far = start + SHOWN_TEETH * pitch;
  const scale = SCALES.find((one) => one * Math.max(far - start, height) <= LARGEST_DETAIL) ?? 1;
  const edge: Point2[] = [[far, root], ...teethBetween(bar, start, far), [start, 0], [far, 0]];
  const lines = [edge.map(([x, y]): Point2 => [x, -y])];
  const draft = new Draft({ frame: FROM_SIDE, box: boxRound(lines), lines, caps: [] }, scale, THICK, convention);
  const at = (x: number, y: number): Point2 => draft.at(x, y, 0);
  const [first, second] = [0.5, 1.5].map((share) => start + share * pitch);
  draft.centreLine(at(start, pitchHeight), at(far, pitchHeight));
  for (const x of [first, second]) draft.centreLine(at(x, root), at(x, height), 2);
  draft.dimension("top", at(start, root), at(first, height), convention.length(pitch / 2));
  draft.dimension("top", at(first, height), at(second, height), convention.length(pitch));
  draft.dimension("right", at(far, 0), at(far, root), convention.length(root));
  const tolerance = centreTolerance(pitchHeight);
  draft.dimension(
    "right",
    at(far, 0),
    at(far, pitchHeight),
    `${convention.length(pitchHeight)} ±${convention.length(tolerance)}`,
  );
  draft.dimension("right", at(far, 0), at(second, height), `${convention.length(height)} h11`);
  return captioned(draft.marks, `Detail (${scaleText(scale)})`, at((start + far) / 2, 0)[0]);
}

export function rackSheet(
  train: Train,
  item: Item,
  teeth: AngleTeeth,
  shape: Extrusion,
  convention: Convention,
): SheetPlan {
  const { part } = item;
  const bar = barOf(shape, teeth);
  const { start, end, slant, height, root, pitch, pitchHeight } = bar;
  const [side, plan] = [FROM_SIDE, viewFrom([0, 1, 0], [0, 0, -1])].map((frame) =>
    viewOf([{ shape, frame: IDENTITY, toothings: [] }], frame, true),
  );
  const width = shape.height;
  const draw = (scale: number): Mark[] => {
    const [first, second] = [side, plan].map((view) => new Draft(view, scale, THICK, convention));
    const near = ([x, y]: Point2): Point2 => first.at(x + slant, y, width);
    // ISO 2203: the tips thick, the roots thin, and a tooth at each end.
    first.marks.push(
      path(THIN, [near([start, root]), near([end, root])]),
      path(THICK, ...[start, end - pitch].map((from) => teethBetween(bar, from, from + pitch).map(near))),
    );
    first.centreLine(near([start, pitchHeight]), near([end, pitchHeight]));
    first.dimension("left", near([start, 0]), near([start, height]), `${convention.length(height)} h11`);
    const [a, b] = [start, end].map((x) => second.at(x + slant, height, width));
    second.dimension("bottom", a, b, convention.length(end - start));
    second.dimension("left", second.at(start, height, 0), a, `${convention.length(width)} h11`);
    // Three thin lines show the hand of helical teeth.
    for (const step of slant === 0 ? [] : [-1, 0, 1]) {
      const x = (start + end) / 2 + (3 * step) / scale;
      second.marks.push(path(THIN, [second.at(x, height, 0), second.at(x + slant, height, width)]));
    }
    // The back is the datum for the teeth.
    const zone = gradeWidth(end - start, 7);
    const on = (share: number, y: number): Point2[] => [near([start + share * (end - start), y])];
    const [flat, level] = [
      toleranceOf(convention, "flatness", zone),
      toleranceOf(convention, "parallelism", zone, "A"),
    ];
    flagRow(first, "bottom", [
      { end: "arrow", places: on(0.3, 0), datum: "A", tolerances: [flat], finish: FINISH.joint },
    ]);
    flagRow(first, "top", [{ end: "arrow", places: on(0.3, pitchHeight), text: "Pitch line", tolerances: [level] }]);
    const { material } = teeth.gear.part.rated ?? {};
    if (material && CASES[material.treatment])
      first.marks.push(
        path(
          HARD,
          [start, end].map((x) => near([x, height + 1.2 / scale])),
        ),
      );
    const detail = beside(toothDetail(bar, convention), generalSurfaceSign(FINISH.general, true), "right");
    return beside(beside(first.marks, second.marks, "below"), detail, "below");
  };
  return {
    id: part.id,
    title: item.name,
    item: { number: item.number, quantity: item.quantity, material: part.material.name },
    mass: item.mass,
    box: side.box,
    draw,
    tables: [dataTable(teeth, convention)],
    notes: [
      ...angleToothNotes(train, teeth, convention),
      "Flatness and parallelism hold when it is bolted down.",
      "Both ends lie in the middle of a space and follow the teeth, so that bars can be butted.",
      ...(part.notes ?? []),
      ...generalNotes([], true),
    ],
  };
}
