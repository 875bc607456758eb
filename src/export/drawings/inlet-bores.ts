/** The second axis of a corner's housing: the bores of the pinion's cartridge, or of the worm's bearings. */
import { degrees, greatest } from "../../../geometry/numeric.ts";
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { axisOf, compose, inverseOf, originOf, transformPoint } from "../../../geometry/shapes/frame.ts";
import type { Leaf } from "../../../geometry/shapes/leaves.ts";
import type { Point2, Point3 } from "../../../geometry/shapes/shape.ts";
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
import type { Table } from "../vector/table.ts";
import { markAngle, writeBeyond } from "./angle-marks.ts";
import type { Convention } from "./convention.ts";
import type { Draft } from "./draft.ts";
import { isCentral, isUpright, roundsOf, same } from "./features.ts";
import { FINISH } from "./symbols.ts";
import type { Flag } from "./flags.ts";
import type { Face } from "./fits.ts";
import { counted, fitted, limitsText, matesOf, sizeText } from "./fits.ts";

export interface InletBores {
  readonly inlet: Inlet;
  /** Of the inlet, in the part. */
  readonly frame: Frame;
  /** In the inlet's frame. */
  readonly faces: readonly Face[];
  /** The part's leaves that cut them. */
  readonly tools: readonly Leaf[];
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
  return { inlet, frame, faces: found.map(({ face }) => face), tools: found.map(({ leaf }) => leaf) };
}

/** Along the inlet, sizes count from the crossing of the axes, and are positive towards the input. */
const fromCrossing = ({ inlet }: InletBores, z: number): number => inlet.crossing - z;
const onAxis = ({ frame }: InletBores, z: number): Point3 => transformPoint(frame, [0, 0, z]);

/** The letter of the inlet's axis. */
export const INLET = "E";

export function inletGroupsOf({ faces }: InletBores): { tag: string; faces: Face[] }[] {
  const alike = new Map<string, Face[]>();
  for (const face of faces.toSorted((a, b) => a.from - b.from)) {
    const key = [sizeText(face), decimal(face.from), decimal(face.to)].join();
    alike.set(key, [...(alike.get(key) ?? []), face]);
  }
  return [...alike.values()].map((own, i) => ({ tag: `${INLET}${i + 1}`, faces: own }));
}

export function inletTable(bores: InletBores, convention: Convention): Table {
  const { length } = convention;
  const place = ({ center: [x, y] }: Face): string => `(${length(-x, 2)},\u00A0${length(y, 2)})`;
  return {
    columns: [
      { title: "Ref.", share: 9 },
      { title: `On axis ${INLET}`, share: 28 },
      { title: "Centres (right, up), seen from the input", share: 63 },
      { title: "From", share: 15, numeric: true },
      { title: "To", share: 15, numeric: true },
    ],
    rows: inletGroupsOf(bores).map(({ tag, faces }) => {
      const [face] = faces;
      return [
        tag,
        `${counted(faces.length, sizeText(face, convention))}\n${limitsText(face, convention)}`.trim(),
        `${faces.map(place).join(" ")}\n${face.purpose ?? ""}`.trim(),
        ...[face.from, face.to].map((z) => length(fromCrossing(bores, z), 2)),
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

/**
 * On the view of the joint: the axis, where it crosses the output's, and the faces of its bosses.
 * Returns what letters the axis, once all leaders are drawn.
 */
export function markInlet(draft: Draft, bores: InletBores): () => void {
  const { inlet, faces } = bores;
  const at = (z: number): Point2 => draft.at(...onAxis(bores, z));
  const [near, far] = [-greatest(faces, ({ from }) => -from), greatest(faces, ({ to }) => to)];
  const [crossing, mouth] = [at(inlet.crossing), at(near)];
  draft.centreLine(mouth, at(Math.max(far, inlet.crossing)), 5);
  const [x, y, z] = onAxis(bores, inlet.crossing);
  const outwards = Math.atan2(mouth[1] - crossing[1], mouth[0] - crossing[0]);
  if (isSquare(bores)) {
    for (const face of bossFaces(bores))
      draft.dimension("top", crossing, at(face), draft.length(Math.abs(fromCrossing(bores, face)), 2));
  } else {
    const along = draft.at(x, y, z + 1);
    markAngle(draft, crossing, outwards, Math.atan2(along[1] - crossing[1], along[0] - crossing[0]));
  }
  return () => writeBeyond(draft, INLET, mouth, 5, outwards - 0.6);
}

/** In mm. The wheel is set along its shaft by shims, so this need not be fine. */
const ALONG_WHEEL = 0.1;

/** Where the axes cross, as a stop of the running dimensions along z. */
export function inletStop(draft: Draft, bores: InletBores, datum: number): { at: Point2; text: string } {
  const [x, y, z] = onAxis(bores, bores.inlet.crossing);
  return { at: draft.at(x, y, z), text: `${draft.length(Math.abs(z - datum), 2)} ±${draft.length(ALONG_WHEEL)}` };
}

/** The finish of the faces of its bosses, on the view of the joint. */
export const inletFaceFlags = (draft: Draft, bores: InletBores): Flag[] =>
  (isSquare(bores) ? bossFaces(bores) : []).map((z) => ({
    end: "extension",
    finish: FINISH.boss,
    places: [draft.at(...onAxis(bores, z))],
  }));

/** On the view along the inlet: its height from the joint. */
export function markInletHeight(draft: Draft, bores: InletBores): void {
  const offset = offsetOf(bores);
  if (offset < 1e-3) return;
  const [joint, axis] = [-originOf(bores.frame)[1], 0].map((y) => draft.at(...transformPoint(bores.frame, [0, y, 0])));
  draft.dimension("right", joint, axis, draft.length(offset), true);
}

/** Our proposal for the angle between the axes, in minutes of arc. */
const ANGLE_TOLERANCE = 2;

export function inletNotes(bores: InletBores): string[] {
  const angle = decimal(degrees(Math.acos(-axisOf(bores.frame)[2])), 3);
  return [
    `Axis ${INLET} stands at ${angle}° ±${ANGLE_TOLERANCE}′ to the axis of the wheel (proposed). Bore both in one setting.`,
    `On axis ${INLET}, From and To count from where it crosses the wheel's axis, and are positive towards the input.`,
  ];
}
