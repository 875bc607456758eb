/** All that a part's sheet says of its solid, found once for every scale at which it may be drawn. */
import { boxRoundCells, cellsOf } from "../../../geometry/probe/cells.ts";
import { IDENTITY } from "../../../geometry/shapes/frame.ts";
import type { Leaf } from "../../../geometry/shapes/leaves.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import type { FittedHubSeat, FittedShaft } from "../../machine/shafts/fitted-shaft.ts";
import { middleOf, overlaps, spanOf, type Stretch } from "../../machine/stretch.ts";
import type { Part } from "../../stages/parts/part.ts";
import type { Train } from "../../train/train.ts";
import type { Item } from "../parts-list/items.ts";
import { viewFrom } from "../vector/viewpoint.ts";
import { blankFaces } from "./angle-blank.ts";
import type { AngleTeeth } from "./angle-teeth.ts";
import type { Convention } from "./convention.ts";
import type { CrossGroup } from "./cross-holes.ts";
import { crossGroupsOf } from "./cross-holes.ts";
import { withFittedDatum } from "./datums.ts";
import { distinct, isCasing, isCentral, isUpright, levelsOf, roundsOf, same } from "./features.ts";
import type { Face, Mates } from "./fits.ts";
import { shaftFaces } from "./fits.ts";
import type { Pattern } from "./holes.ts";
import { axesThrough, patternsOf } from "./holes.ts";
import type { InletBores } from "./inlet-bores.ts";
import { inletBoresOf } from "./inlet-bores.ts";
import type { Outline } from "./outlines.ts";
import { outlinesOf } from "./outlines.ts";
import { facesOf, seatingOf, tipsOf } from "./part-faces.ts";
import type { Drive } from "./shaft.ts";
import { drivesOf, specialStretches } from "./shaft.ts";
import type { Band, Toothing } from "./teeth.ts";
import { bandsOf, toothingsOf } from "./teeth.ts";
import type { Detail } from "./turned-details.ts";
import { plainLeavesOf, slantsOf } from "./turned-details.ts";
import type { View } from "./view.ts";
import { viewOf, withJoint } from "./view.ts";

/** Keeps a cutting plane off the corners of the meshes. */
export const OFF_CORNERS = 7e-4;

export interface Study {
  readonly part: Part;
  readonly convention: Convention;
  readonly length: View;
  readonly face?: View;
  /** The solids that no dimension of a shaft, a joint or an inlet describes. */
  readonly described: readonly Leaf[];
  /** The faces about the part's own axis. */
  readonly central: readonly Face[];
  readonly patterns: readonly Pattern[];
  readonly crossed: readonly CrossGroup[];
  readonly outlines: readonly Outline[];
  readonly details: readonly Detail[];
  readonly levels: readonly number[];
  /** The level at one end, from which the others are measured. */
  readonly datum: number;
  /** Of a half: the z of the faces in which its bores end. */
  readonly bossFaces: readonly number[];
  readonly toothings: readonly Toothing[];
  readonly bands: readonly Band[];
  readonly angular: readonly AngleTeeth[];
  /** Of a corner's casing. */
  readonly inlet?: InletBores;
  readonly axes: readonly Point2[];
  /** A casing stands on its feet, with its section over or under it. */
  readonly casing: boolean;
  /** Its outlines are left as they come from the mould. */
  readonly cast: boolean;
  /** Both ends are alike, so neither need be marked as the datum. */
  readonly plain: boolean;
  readonly shaft?: FittedShaft;
  readonly drives: readonly Drive[];
  /** How the part is fixed to its shaft. */
  readonly hubSeat?: FittedHubSeat;
  /** The designation of a spline in its bore. */
  readonly spline?: string;
}

/** The view along the part: a section, but for a solid shaft and for the joint of a half. */
function lengthViewOf(study: Pick<Study, "part" | "toothings" | "casing">, solid: boolean, isShaft: boolean): View {
  const { part, toothings, casing } = study;
  const [above, eye] = [part.half === 1 ? -1 : 1, part.outside ?? -1];
  const along =
    solid && isShaft
      ? viewFrom([1, 0, 0], [0, -1, 0])
      : viewFrom([0, above, 0], casing ? [0, 0, -eye * above] : [1, 0, 0], [0, OFF_CORNERS, 0]);
  const cut = solid || part.half ? undefined : "always";
  const view = viewOf([{ shape: part.shape, frame: IDENTITY, toothings, cut }], along, true);
  // A boss's outline lies in the joint, where its round face has no edge of its own.
  return part.half ? withJoint(view, part) : view;
}

export function studyOf(
  train: Train,
  item: Item,
  mates: Mates,
  angular: readonly AngleTeeth[],
  convention: Convention,
): Study {
  const { part, instances } = item;
  const { shaft, hubSeat, spline } = seatingOf(train, item);
  const [{ leaves, details }, toothings] = [plainLeavesOf(part), toothingsOf(train, part.shape)];
  const bands = bandsOf(leaves, toothings);
  const casing = isCasing(part);
  const cast = casing && (part.shape.kind === "casting" || leaves.some((leaf) => !leaf.cut && !isUpright(leaf)));
  const drives = shaft ? drivesOf(shaft) : [];
  const rounds = facesOf(train, item, leaves, mates);
  const all = levelsOf(leaves);
  // The front journal of a carrier in two pieces belongs to the other piece.
  const isOnIt = (z: number): boolean => z > all[0] - 1e-3 && z < all[all.length - 1] + 1e-3;
  const seats = shaft ? shaftFaces(shaft).filter((face) => isOnIt(middleOf(face))) : [];
  const axes: Point2[] = casing ? axesThrough(train, instances[0], rounds) : [[0, 0]];
  const onAxis = (face: Face): boolean => axes.length === 1 && !part.half && isCentral(face);
  const turned = [
    ...seats,
    ...rounds.filter(
      (face) => onAxis(face) && (face.hole || !seats.some(({ diameter }) => same(diameter, face.diameter))),
    ),
  ];
  const { rims, radii } = slantsOf(cast ? [] : leaves);
  const edges = distinct(rims, (a, b) => same(a[0], b[0]))
    .filter(([radius]) => !turned.some(({ diameter }) => same(diameter, 2 * radius)))
    .map(([radius, z]): Face => ({ center: [0, 0], diameter: 2 * radius, hole: false, from: z, to: z }));
  const tips = [...new Set(bands.map(({ gear }) => gear))].map((gear) => tipsOf(gear, bands));
  const plainFaces = [...turned, ...edges, ...tips, ...angular.flatMap(blankFaces)];
  const patterns = patternsOf(
    rounds.filter((face) => !onAxis(face) && (face.hole || !cast)),
    axes,
  );
  const central = withFittedDatum(part, plainFaces, patterns.length + bands.length + angular.length > 0);

  const own = shaft && [
    ...shaft.steps,
    ...shaft.circlips,
    ...drives,
    ...specialStretches(shaft),
    ...bands,
    ...angular.flatMap((teeth) => [teeth, ...blankFaces(teeth)]),
    ...rounds.filter((face) => face.hole || plainFaces.includes(face) || !isCentral(face)),
    ...edges,
    ...layersOf(leaves, false).filter((layer) => !drives.some((drive) => overlaps(drive, layer))),
    ...layersOf(leaves, true),
  ];
  const levels = own
    ? distinct([all[0], all[all.length - 1], ...own.flatMap(({ from, to }) => [from, to]).filter(isOnIt)], same).sort(
        (a, b) => a - b,
      )
    : all;
  // A bevel gear is measured from its back.
  const isFromBack = !shaft && angular.some((teeth) => teeth.kind === "bevel" && teeth.face > teeth.apex);
  const bosses = rounds.filter(({ hole, center }) => !hole && axes.some((axis) => same(axis[0], center[0])));
  const bossFaces = part.half
    ? outerEnds(part, bosses.length > 0 ? bosses : [{ from: all[0], to: all[all.length - 1] }])
    : [];
  const datum = bossFaces[0] ?? levels[isFromBack ? levels.length - 1 : 0];
  const inlet = inletBoresOf(train, instances[0], leaves);
  // The last tool of a half faces its joint. A shaft's tools from the side cut its keyways and flats.
  const isSpoken = (leaf: Leaf, i: number): boolean =>
    leaf.cut &&
    ((part.half !== undefined && i === leaves.length - 1) ||
      (shaft !== undefined && !isUpright(leaf)) ||
      (isUpright(leaf) &&
        (hubSeat?.key ?? shaft?.job.hollow?.key) !== undefined &&
        part.role !== "housing" &&
        !isRound(leaf)) ||
      inlet?.tools.includes(leaf) === true);
  const described = leaves.filter((leaf, i) => !isSpoken(leaf, i));
  const crossed = crossGroupsOf(instances[0], described, mates, patterns.length + 1);
  const outlines = cast ? [] : outlinesOf(described, toothings, hubSeat);

  const solid =
    (shaft !== undefined || part.role === "pin") && !central.some(({ hole }) => hole) && patterns.length === 0;
  let length: View | undefined;
  const needsFace =
    patterns.length + crossed.length + outlines.length > 0 ||
    hubSeat !== undefined ||
    shaft?.job.hollow?.key !== undefined ||
    casing ||
    (!shaft && bands.length + angular.length > 0);
  const facing = viewFrom([0, 0, part.outside ?? -1], casing ? [0, 1, 0] : solid && shaft ? [0, -1, 0] : [1, 0, 0]);
  const face = needsFace ? viewOf([{ shape: part.shape, frame: IDENTITY, toothings }], facing, true) : undefined;
  const plain =
    !face && central.every(({ from, to, fit }) => !fit && same(from, datum) && same(to, levels[levels.length - 1]));
  return {
    part,
    convention,
    // A casting's takes long to trace, and its sheet can be planned without it.
    get length() {
      return (length ??= lengthViewOf({ part, toothings, casing }, solid, shaft !== undefined));
    },
    face,
    plain,
    casing,
    cast,
    axes,
    levels,
    datum,
    bossFaces,
    described,
    central,
    patterns,
    crossed,
    outlines,
    toothings,
    bands,
    angular,
    inlet,
    shaft,
    drives,
    hubSeat,
    spline,
    details: [...details, ...radii],
  };
}

/** The stretches of the prisms along z, as of a carrier on its shaft, or of the tool for the keyway in its bore. */
const layersOf = (leaves: readonly Leaf[], tools: boolean): Stretch[] =>
  leaves.flatMap(({ shape, frame, cut }) =>
    shape.kind === "extrusion" && cut === tools && frame[10] > 0.5
      ? [{ from: frame[14], to: frame[14] + shape.height }]
      : [],
  );

const isRound = (leaf: Leaf): boolean => roundsOf([{ ...leaf, cut: false }]).length > 0;

/** The outermost end of the bosses on each side of the part that has any. A lone block has two. */
function outerEnds({ shape }: Part, bosses: readonly Stretch[]): number[] {
  const { low, high } = boxRoundCells(cellsOf(shape, IDENTITY));
  const { from, to } = spanOf(bosses);
  const middle = (low[2] + high[2]) / 2;
  return [...(from < middle ? [from] : []), ...(to > middle ? [to] : [])];
}
