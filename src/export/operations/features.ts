/** What has to be cut on a made part, read from its solid. */
import { sum } from "../../../geometry/numeric.ts";
import { flattenLoop } from "../../../geometry/shapes/flatten.ts";
import type { Leaf } from "../../../geometry/shapes/leaves.ts";
import { leavesOf } from "../../../geometry/shapes/leaves.ts";
import type { Loop, Wall } from "../../../geometry/shapes/shape.ts";
import type { Material } from "../../catalog/materials.ts";
import { findMaterial } from "../../catalog/materials.ts";
import { spanOf } from "../../machine/stretch.ts";
import type { Part } from "../../stages/parts/part.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import { rimSeat } from "../drawings/centring.ts";
import { circleOf, distinct, isCentral, isUpright, same, samePlace, wallsOf } from "../drawings/features.ts";
import type { Face } from "../drawings/fits.ts";
import { seatingOf } from "../drawings/part-faces.ts";
import { drivesOf } from "../drawings/shaft.ts";
import type { Toothing } from "../drawings/teeth.ts";
import { toothingsOf } from "../drawings/teeth.ts";
import type { ShortRunOut } from "../drawings/tool-room.ts";
import { FEWEST_TEETH, shortRunOuts } from "../drawings/tool-room.ts";
import type { Item } from "../parts-list/items.ts";
import { facesOf } from "./faces.ts";

export interface TeethToCut {
  readonly kind:
    "external" | "internal" | "herringbone" | "cluster" | "bevel" | "worm" | "worm wheel" | "rack" | "lobes";
  readonly count: number;
  readonly module: number;
  /** Of one tooth, or of one start of a worm. */
  readonly length: number;
  /** To ISO 1328-1, where it has one. */
  readonly grade?: number;
}

export interface Hole {
  readonly diameter: number;
  readonly depth: number;
}

/** Sizes are in mm. */
export interface Features {
  readonly material?: Material;
  readonly faces: readonly Face[];
  /** Those off its axis, or across it: drilled ones, and those that are bored to a fit. */
  readonly holes: readonly Hole[];
  readonly bores: readonly Hole[];
  readonly tapped: number;
  /** The lengths of its keyways and flats, and of all the teeth of each spline. */
  readonly keyways: readonly number[];
  readonly splines: readonly number[];
  /** The length of the keyway in a hollow shaft. */
  readonly innerKeyway?: number;
  /** No hob can reach its spline, or run out of it. */
  readonly isSplineShaped: boolean;
  /** It is a sleeve that a collar clamps. */
  readonly isSlit: boolean;
  /** Its teeth are cut once it is on its hub. */
  readonly isRim: boolean;
  /** In mm²: the walls that are neither round nor toothed. */
  readonly contour: number;
  readonly teeth: readonly TeethToCut[];
}

/** In mm. A larger hole is bored. */
const LARGEST_DRILL = 50;

function perimeterOf(loop: Loop): number {
  const points = flattenLoop(loop, 0.05);
  return sum(points.map(([x, y], i) => Math.hypot(x - points.at(i - 1)![0], y - points.at(i - 1)![1])));
}

const radiusOf = ({ segments }: Loop): number => Math.hypot(...flattenLoop({ segments }, 0.05)[0]);

function involuteTeeth(rows: readonly Toothing[], short: readonly ShortRunOut[]): TeethToCut[] {
  return rows.map(({ gear, gear: { spec }, herringbone, quality }) => ({
    // A hob needs room to run out, which a herringbone and teeth beside a shoulder do not give it.
    kind: spec.internal
      ? "internal"
      : herringbone
        ? "herringbone"
        : short.some((one) => one.gear === gear)
          ? "cluster"
          : "external",
    count: spec.teeth,
    module: spec.module,
    length: spec.faceWidth / Math.cos(spec.helixAngle),
    grade: quality,
  }));
}

/** `described` is the gear that is cut on the part, or the part itself. */
function otherTeeth({ shape }: Leaf, part: Part, described: Part): TeethToCut[] {
  const module = described.rated?.module ?? 1;
  if (shape.kind === "revolution") return [];
  if (shape.kind === "loft") {
    const length = sum(
      shape.bands.map(({ root }) =>
        root.kind === "arc"
          ? Math.abs(root.radius * root.sweep)
          : Math.hypot(root.to[0] - root.from[0], root.to[1] - root.from[1]),
      ),
    );
    const kind = described.toothData?.mounting ? "bevel" : "worm wheel";
    return length > 0 ? [{ kind, count: shape.repeat, module, length }] : [];
  }
  const { loop, plain, twist } = shape.outer;
  if (plain && twist) {
    const length = Math.abs(sum(twist)) * radiusOf(plain.tip);
    return [{ kind: "worm", count: loop.repeat ?? 1, module, length }];
  }
  if (plain) {
    const along = flattenLoop(plain.tip, 0.05).map(([x]) => x);
    const count = Math.round((Math.max(...along) - Math.min(...along)) / (Math.PI * module));
    return [{ kind: "rack", count, module, length: shape.height }];
  }
  const { repeat = 1 } = loop;
  return isLobed(shape.outer, part)
    ? [{ kind: "lobes", count: repeat, module: (2 * radiusOf(loop)) / repeat, length: shape.height }]
    : [];
}

/** The outline of a cycloidal disc, a sprocket or a toothed pulley. */
const isLobed = ({ loop, teeth }: Wall, { role }: Part): boolean =>
  role === "gear" && !teeth && (loop.repeat ?? 1) >= FEWEST_TEETH && !circleOf(loop);

function crossHoles(leaves: readonly Leaf[]): Hole[] {
  return leaves.flatMap((leaf) => {
    const { shape, cut } = leaf;
    if (isUpright(leaf) || shape.kind !== "extrusion") return [];
    return (cut ? [shape.outer] : shape.holes).flatMap(({ loop }) => {
      const circle = circleOf(loop);
      return circle ? { diameter: 2 * circle.radius, depth: shape.height } : [];
    });
  });
}

function outlinesOf(part: Part, leaves: readonly Leaf[]): Pick<Features, "keyways" | "splines" | "contour"> {
  const walls = leaves.flatMap(({ shape, cut }) =>
    shape.kind === "revolution"
      ? []
      : wallsOf(shape).flatMap((wall) => {
          const isHole = shape.holes.includes(wall);
          if (wall.teeth || wall.plain || (!isHole && isLobed(wall, part))) return [];
          const circle = circleOf(wall.loop);
          const isCentred = circle !== undefined && samePlace(circle.center, [0, 0]);
          const hasFlats = wall.loop.segments.some(({ kind }) => kind === "line");
          const repeat = wall.loop.repeat ?? 1;
          if (circle && !hasFlats) return [];
          // The pockets of a ring of pins are all arcs.
          const hasFlanks = wall.loop.segments.some(({ kind }) => kind !== "arc");
          const isSpline =
            hasFlanks && repeat >= FEWEST_TEETH && part.role !== "housing" && (isHole || part.role === "shaft");
          const kind = isSpline ? "spline" : isCentred && isHole && !cut ? "keyway" : "contour";
          return { kind, repeat, height: shape.height, perimeter: perimeterOf(wall.loop), cut };
        }),
  );
  const of = (kind: string): typeof walls => walls.filter((wall) => wall.kind === kind);
  // One bore runs on through the layers of a gear and its hub.
  const joined = (lengths: readonly number[]): number[] => (lengths.length > 0 ? [sum(lengths)] : []);
  // A shaft's keyways are counted by its keys.
  const milled = of("contour").filter(({ cut }) => !(cut && part.role === "shaft"));
  return {
    keyways: joined(of("keyway").map(({ height }) => height)),
    splines: joined(of("spline").map(({ height, repeat }) => height * repeat)),
    contour: sum(milled.map(({ height, perimeter }) => height * perimeter)),
  };
}

export function featuresOf(train: Train, item: Item): Features {
  const { part } = item;
  const [leaves, faces] = [leavesOf(part.shape), facesOf(train, item)];
  const { instances } = partsOf(train, 0);
  const shaft = train.machine.shafts.find(({ job }) => job.line.id === part.id);
  const toothings = toothingsOf(train, part.shape);
  const short = shortRunOuts(part, leaves, toothings);
  const involute = involuteTeeth(toothings, short);
  // Teeth that are cut on a shaft are described by the stage's own part.
  const toothed = partsOf(train, 0).ofStages.find(({ id }) => item.instances[0].aliases?.includes(id))?.part;
  const described = part.rated || !toothed ? part : toothed;
  const other = leaves.flatMap((leaf) => otherTeeth(leaf, part, described));

  const isOwnAxis = (face: Face): boolean => isCentral(face) && part.type !== "casing" && part.type !== "bearing block";
  const upright = faces.filter((face) => face.hole && !isOwnAxis(face));
  const holeOf = ({ diameter, from, to }: Face): Hole => ({ diameter, depth: to - from });
  const isSeat = ({ diameter }: Hole): boolean => instances.some((one) => same(one.part.bearing?.outer ?? 0, diameter));
  const across = crossHoles(leaves);
  // The steps in a round casing's bore are turned with its outside.
  const isTurned = (face: Face): boolean =>
    isCentral(face) && !part.half && faces.some((one) => !one.hole && isCentral(one) && one.diameter > face.diameter);
  // A counterbore is part of its hole.
  const drilled = distinct(
    upright
      .filter((face) => !face.fit && face.diameter <= LARGEST_DRILL && !isTurned(face))
      .toSorted((a, b) => a.diameter - b.diameter),
    (a, b) => samePlace(a.center, b.center) && a.from < b.to + 1e-3 && b.from < a.to + 1e-3,
  );
  const holes = [...drilled.map(holeOf), ...across.filter((one) => one.diameter <= LARGEST_DRILL && !isSeat(one))];
  const screwed = instances.filter((one) => one.part.thread !== undefined && one.fixedTo === item.instances[0].id);
  const outlines = outlinesOf(part, part.shape.kind === "casting" ? [] : leaves);
  const bosses = faces.filter((face) => !face.hole && !isCentral(face) && part.shape.kind !== "casting");
  const keys = (shaft ? drivesOf(shaft) : []).flatMap(({ hubSeat: { key }, from, to }) =>
    key ? Array.from({ length: key.count ?? 1 }, () => to - from) : [],
  );
  const bored = spanOf(shaft?.steps.filter(({ bore }) => bore) ?? []);
  return {
    innerKeyway: shaft?.job.hollow?.key ? bored.to - bored.from : undefined,
    isSlit: seatingOf(train, item).motorSeat?.clamp !== undefined,
    isSplineShaped: part.role !== "shaft" || short.some(({ gear }) => !gear),
    isRim: faces.some((face) => face.hole && rimSeat(train, [part.id], face)),
    splines: outlines.splines,
    contour: outlines.contour + sum(bosses.map(({ diameter, from, to }) => Math.PI * diameter * (to - from))),
    material: shaft?.material ?? toothings[0]?.material ?? part.rated?.material ?? findMaterial(part.material.name),
    faces,
    holes,
    bores: [...upright.filter(({ fit }) => fit).map(holeOf), ...across.filter(isSeat)],
    tapped: Math.min(holes.length, Math.max(screwed.length, upright.filter(({ tapped }) => tapped).length)),
    keyways: [...outlines.keyways, ...keys],
    teeth: [...involute, ...other.slice(0, 1)],
  };
}
