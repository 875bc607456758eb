/** The second axis of a corner's housing: the bores of the pinion's cartridge, or of the worm's bearings. */
import { degrees, greatest } from "../../../geometry/numeric.ts";
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { axisOf, compose, IDENTITY, inverseOf, originOf, transformPoint } from "../../../geometry/shapes/frame.ts";
import type { Leaf } from "../../../geometry/shapes/leaves.ts";
import type { Point2, Point3 } from "../../../geometry/shapes/shape.ts";
import { scaled } from "../../../geometry/shapes/vectors.ts";
import { isCasting } from "../../machine/housing/housing.ts";
import type { Inlet } from "../../machine/housing/in-plane/inlet.ts";
import { alongInlet, sleeveOf } from "../../machine/housing/in-plane/inlet.ts";
import { overlaps } from "../../machine/stretch.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import { fixedAt } from "../../stages/parts/placement.ts";
import { partsOf, seenFromBank } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import { decimal } from "../text/numbers.ts";
import type { Mark } from "../vector/page.ts";
import type { Table } from "../vector/table.ts";
import { viewFrom } from "../vector/viewpoint.ts";
import { centreTolerance } from "./angle-blank.ts";
import { markAngle, writeBeyond } from "./angle-marks.ts";
import { Draft } from "./draft.ts";
import { isCentral, isUpright, roundsOf, same } from "./features.ts";
import type { Face } from "./fits.ts";
import { fitted, limitsText, matesOf, sizeText } from "./fits.ts";
import { gradeWidth } from "./run-out.ts";
import { captioned } from "./sheet.ts";
import type { View } from "./view.ts";
import { viewOf } from "./view.ts";

export interface InletBores {
  readonly inlet: Inlet;
  /** Of the inlet, in the part. */
  readonly frame: Frame;
  /** In the inlet's frame. */
  readonly faces: readonly Face[];
  /** The part's leaves that cut them. */
  readonly tools: readonly Leaf[];
  /** Along the axis, from the input. */
  readonly view: View;
}

/** Nothing for a part that holds none of an inlet. */
export function inletBoresOf(train: Train, own: Instance, leaves: readonly Leaf[]): InletBores | undefined {
  const { housings, instances } = partsOf(train, 0);
  const layout = train.machine.housings[housings.findIndex((one) => one.instances.some(({ id }) => id === own.id))];
  const inlet = layout && isCasting(layout) ? layout.shells.at(0)?.inlet : undefined;
  if (!inlet || own.part.type !== "casing") return undefined;
  const frame = compose(inverseOf(placeOf(own)), compose(layout.frame, inlet.frame));
  const back = inverseOf(frame);
  const mates = matesOf(train, seenFromBank(train, inlet.bank, instances));
  const inBank = { ...own, ...fixedAt(inlet.inBank) };
  const found = leaves.flatMap((leaf) => {
    const turned = { ...leaf, frame: compose(back, leaf.frame) };
    if (!leaf.cut || !isUpright(turned)) return [];
    // A tool overshoots its boss, and is measured as if it were solid.
    return roundsOf([{ ...turned, cut: false }]).flatMap((tool) =>
      inlet.walls.flatMap((wall) => {
        const boss = alongInlet(wall, { from: 0, to: wall.length - (wall.loose ?? 0) });
        const shared = { from: Math.max(tool.from, boss.from), to: Math.min(tool.to, boss.to) };
        if (!overlaps(tool, boss) || Math.hypot(...tool.center) > wall.bosses[0].radius) return [];
        const round = { ...tool, ...shared, hole: true };
        const face: Face =
          wall.loose && same(round.diameter, sleeveOf(wall))
            ? { ...round, fit: "H7", finish: 1.6, purpose: "Cartridge" }
            : fitted(round, inBank, mates);
        if (!isCentral(face)) return face.tapped ? [{ leaf, face }] : [];
        const isMouth =
          wall.depth === undefined && (wall.sign > 0 ? same(face.to, boss.to) : same(face.from, boss.from));
        return [{ leaf, face: isMouth && !face.fit ? { ...face, fit: "H7", finish: 1.6, purpose: "Spigot" } : face }];
      }),
    );
  });
  if (found.length === 0) return undefined;
  const subject = { shape: own.part.shape, frame: IDENTITY, toothings: [] };
  const view = viewOf([subject], viewFrom(scaled(axisOf(frame), -1), [0, 1, 0]), true);
  return { inlet, frame, view, faces: found.map(({ face }) => face), tools: found.map(({ leaf }) => leaf) };
}

/** Along the inlet, sizes count from the crossing of the axes, and are positive towards the input. */
const fromCrossing = ({ inlet }: InletBores, z: number): number => inlet.crossing - z;
const onAxis = ({ frame }: InletBores, z: number): Point3 => transformPoint(frame, [0, 0, z]);

export function inletTable(bores: InletBores): Table {
  const alike = new Map<string, Face[]>();
  for (const face of bores.faces.toSorted((a, b) => a.from - b.from)) {
    const key = [sizeText(face), decimal(face.from), decimal(face.to)].join();
    alike.set(key, [...(alike.get(key) ?? []), face]);
  }
  const place = ({ center: [x, y] }: Face): string => `(${decimal(-x, 1)},\u00A0${decimal(y, 1)})`;
  return {
    columns: [
      { title: "On axis C", share: 28 },
      { title: "Limits, or centres (right, up) in view C", share: 44 },
      { title: "From", share: 15, numeric: true },
      { title: "To", share: 15, numeric: true },
      { title: "For", share: 28 },
    ],
    rows: [...alike.values()].map((faces) => {
      const [face] = faces;
      return [
        `${faces.length > 1 ? `${faces.length}× ` : ""}${sizeText(face)}${face.finish ? `, Ra ${face.finish}` : ""}`,
        isCentral(face) ? limitsText(face) : faces.map(place).join(" "),
        ...[face.from, face.to].map((z) => decimal(fromCrossing(bores, z))),
        face.purpose ?? "",
      ];
    }),
  };
}

/** The finished faces of the open bosses, by their z in the inlet. */
const bossFaces = ({ inlet }: InletBores): number[] =>
  inlet.walls.flatMap(({ face, sign, length, loose = 0, depth }) =>
    depth === undefined ? [face + sign * (length - loose)] : [],
  );

const offsetOf = ({ frame }: InletBores): number => Math.abs(originOf(frame)[1]);
const isSquare = ({ frame }: InletBores): boolean => Math.abs(axisOf(frame)[2]) < 1e-9;

/** On the view of the joint: the axis, where it crosses the output's, and the faces of its bosses. */
export function markInlet(draft: Draft, bores: InletBores, datum: number): void {
  const { inlet, faces } = bores;
  const at = (z: number): Point2 => draft.at(...onAxis(bores, z));
  const [near, far] = [-greatest(faces, ({ from }) => -from), greatest(faces, ({ to }) => to)];
  const [crossing, mouth] = [at(inlet.crossing), at(near)];
  draft.centreLine(mouth, at(Math.max(far, inlet.crossing)), 5);
  const [x, y, z] = onAxis(bores, inlet.crossing);
  const outwards = Math.atan2(mouth[1] - crossing[1], mouth[0] - crossing[0]);
  if (isSquare(bores)) {
    for (const face of bossFaces(bores))
      draft.dimension("top", crossing, at(face), decimal(Math.abs(fromCrossing(bores, face))));
  } else {
    const along = draft.at(x, y, z + 1);
    markAngle(draft, crossing, outwards, Math.atan2(along[1] - crossing[1], along[0] - crossing[0]));
  }
  draft.dimension(draft.sideOf([1, 0, 0]), draft.at(x, y, datum), crossing, `${decimal(Math.abs(z - datum))} ±0.1`);
  writeBeyond(draft, "C", mouth, 5, outwards - 0.6);
}

/** The view along the inlet, with its height from the joint. */
export function inletView(bores: InletBores, scale: number): Mark[] {
  const { view, frame, faces } = bores;
  const draft = new Draft(view, scale);
  const at = ([x, y]: Point2): Point2 => draft.at(...transformPoint(frame, [x, y, 0]));
  for (const face of faces.filter((one) => !isCentral(one))) draft.cross(at(face.center), (scale * face.diameter) / 2);
  draft.cross(at([0, 0]), (scale * greatest(faces, ({ diameter }) => diameter)) / 2);
  const offset = offsetOf(bores);
  if (offset > 1e-3) {
    const joint = at([0, -originOf(frame)[1]]);
    draft.dimension("right", joint, at([0, 0]), `${decimal(offset)} ±${centreTolerance(offset)}`);
  }
  return captioned(draft.marks, "C", (scale * (view.box.left + view.box.right)) / 2);
}

/** Our proposal for the angle between the axes, in minutes of arc. */
const ANGLE_TOLERANCE = 2;

export function inletNotes(bores: InletBores): string[] {
  const angle = decimal(degrees(Math.acos(-axisOf(bores.frame)[2])), 3);
  const [offset, bore] = [offsetOf(bores), greatest(bores.faces, ({ diameter }) => diameter)];
  const place =
    offset > 1e-3
      ? `passes it at ${decimal(offset)} ±${centreTolerance(offset)}`
      : `meets it within ${decimal(gradeWidth(bore, 6))}`;
  return [
    `Axis C stands at ${angle}° ±${ANGLE_TOLERANCE}′ to the axis of the wheel, and ${place} (proposed). Bore both in one setting.`,
    "On axis C, From and To count from where it crosses the wheel's axis, and are positive towards the input.",
  ];
}
