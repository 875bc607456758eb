/** A shaft and what rides on it, as parts. */
import { frameAt, originOf } from "../../../geometry/shapes/frame.ts";
import { cylinder, keyedBore, openRing, prism, stadium, turned } from "../../../geometry/shapes/primitives.ts";
import { circle } from "../../../geometry/shapes/segments.ts";
import type { Point2, Shape } from "../../../geometry/shapes/shape.ts";
import { keyDesignation } from "../../catalog/keys.ts";
import type { LockNut } from "../../catalog/lock-nuts.ts";
import type { SealMaterial } from "../../catalog/seals.ts";
import { sealDesignation } from "../../catalog/seals.ts";
import { bearingSpec } from "../../stages/parts/bearing-shape.ts";
import type { Turning } from "../../stages/parts/movement.ts";
import { placeOf, STILL } from "../../stages/parts/movement.ts";
import type { Instance, Part, PartSpec, Stock } from "../../stages/parts/part.ts";
import { makePart } from "../../stages/parts/part.ts";
import type { Naming, Piece } from "../../stages/parts/pieces.ts";
import { manyPieces, namingOf, onePiece } from "../../stages/parts/pieces.ts";
import type { Placement } from "../../stages/parts/placement.ts";
import { carried, fixedAt, spinning } from "../../stages/parts/placement.ts";
import { facing, insertOf, insertSpec } from "../../stages/parts/screws.ts";
import { BRONZE, FASTENER_STEEL, RUBBER, stockOf, STRUCTURAL_STEEL } from "../../stages/parts/stock.ts";
import type { FlangeScrews } from "../checks/check-flange.ts";
import { flangeScrewsOf } from "../checks/check-flange.ts";
import { slicesAt, wallLayer } from "../housing/housing-parts.ts";
import { SHRINK_DISC } from "../layout/hollow-bore.ts";
import type { ShaftJob } from "../layout/shaft-jobs.ts";
import type { FittedShaft, PlacedCirclip, PlacedSeal, Shoulder, Spacer } from "../shafts/fitted-shaft.ts";
import { bearingsOn, jointSubject } from "../shafts/fitted-shaft.ts";
import type { Stretch } from "../stretch.ts";
import { middleOf, overlaps } from "../stretch.ts";
import { collarOn, socketNotes, withSocketDetail } from "./motor-socket.ts";
import { cutStretch, keywayFloor, onSide, shaftShape } from "./shaft-shape.ts";

const LIPS: Readonly<Record<SealMaterial, Stock>> = {
  NBR: RUBBER,
  FKM: { name: "FKM", family: "elastomer", density: 1850, color: "#5b3a2c", metallic: false },
  PTFE: { name: "PTFE", family: "moulded plastic", density: 2150, color: "#d8d6cf", metallic: false },
};

function heightOf(shape: Shape): number {
  if (shape.kind === "extrusion" || shape.kind === "loft") return shape.height;
  if (shape.kind === "stack") return Math.max(...shape.layers.map((layer) => layer.z + heightOf(layer.shape)));
  if (shape.kind === "revolution")
    return Math.max(...shape.profile.segments.map((segment) => (segment.kind === "line" ? segment.to[1] : 0)));
  if (shape.kind === "casting") throw new Error("a casting cannot be cut on a shaft");
  const upright = (shape.kind === "group" ? shape.members : shape.add).filter(({ frame }) => frame[10] > 0.99);
  return Math.max(...upright.map((member) => member.frame[14] + heightOf(member.shape)));
}

function circlipShape({ circlip }: PlacedCirclip, bore = circlip.grooveDiameter): Shape {
  return prism(openRing(bore / 2, bore / 2 + circlip.radialWidth, 0.12), circlip.thickness);
}

/** Chamfered where it lies against a fillet. */
function spacerShape({ from, to, bore, outer }: Spacer, shoulders: readonly Shoulder[]): Shape {
  const [inner, length] = [bore / 2, to - from];
  const [near, far] = [from, to].map(
    (z) => shoulders.find((one) => !one.relieved && Math.abs(one.z - z) < 1e-6)?.radius ?? 0,
  );
  if (near + far === 0) return cylinder(outer, length, bore);
  const chamfer = (size: number, z: number, sign: number): Point2[] =>
    size > 0
      ? [
          [Math.min(inner + size, 0.49 * outer), z],
          [inner, z + sign * Math.min(size, (near * far > 0 ? 0.49 : 0.98) * length)],
        ]
      : [[inner, z]];
  return turned([
    [outer / 2, 0],
    [outer / 2, length],
    ...chamfer(far, length, -1),
    ...chamfer(near, 0, 1).toReversed(),
  ]);
}

/** In the seal's width: a labyrinth's gap on the shaft. */
const LABYRINTH_GAP = 0.02;

/** A channel that opens towards the oil, with its lip on the shaft, or a ring with three grooves. */
function sealShape({ seal, side, type }: PlacedSeal): Shape {
  const [inner, outer, width] = [seal.bore / 2, seal.outer / 2, seal.width];
  const skin = Math.min(0.22 * (outer - inner), 0.22 * width);
  const land = inner + LABYRINTH_GAP * width;
  const grooves = [6, 5, 4, 3, 2, 1].flatMap((k): Point2[] => {
    const radii = [land, (inner + outer) / 2];
    return (k % 2 === 0 ? radii : radii.reverse()).map((radius) => [radius, (k * width) / 7]);
  });
  const inside: Point2[] =
    type === "labyrinth"
      ? [[land, width], ...grooves, [land, 0]]
      : [
          [outer - skin, width],
          [outer - skin, skin],
          [inner + 1.6 * skin, skin],
          [inner + 1.6 * skin, 0.9 * width],
          [inner + 0.6 * skin, 0.9 * width],
          [inner, 0.7 * width],
          ...(type === "dust lip"
            ? ([
                [inner + 0.6 * skin, 0.3 * width],
                [inner, 0],
              ] as const)
            : ([[inner + 0.6 * skin, 0]] as const)),
        ];
  const corners: Point2[] = [[outer, 0], [outer, width], ...inside];
  return turned(side === 0 ? corners : corners.map(([radius, z]) => [radius, width - z] as const).toReversed());
}

/** With four slots for a hook spanner. */
function nutShape({ thread, outer, width }: LockNut): Shape {
  const rim = outer - thread;
  return prism(keyedBore(outer, rim / 3, -rim / 7, 4), width, [circle(thread)]);
}

/** Two clamping rings with a gap between them, on the end of a hollow shaft. */
function shrinkDiscOn({ hubSeats }: FittedShaft): Piece & { readonly z: number } {
  const { diameter, from, to } = hubSeats[hubSeats.length - 1];
  const [outer, width] = [SHRINK_DISC.outer, SHRINK_DISC.width].map((share) => Math.round(share * diameter));
  const [waist, rim] = [0.6 * diameter, outer / 2];
  const corners = [
    [diameter / 2, 0],
    [rim, 0],
    [rim, 0.42],
    [waist, 0.42],
    [waist, 0.58],
    [rim, 0.58],
    [rim, 1],
    [diameter / 2, 1],
  ];
  return {
    key: "shrinkDisc",
    noun: "shrink disc",
    type: "nut",
    shape: turned(corners.map(([radius, share]) => [radius, share * width])),
    material: FASTENER_STEEL,
    designation: `Shrink disc ${diameter}×${outer}×${width}`,
    z: (from + to - width) / 2,
  };
}

/** In screw sizes: the depth of a flange's threads. */
const THREAD_DEPTH = 2;

/** The end of a flange with its tapped holes, in layers that take the place of the turned ones. */
function tappedFace(shaft: FittedShaft, { bolt, places }: FlangeScrews): (Stretch & { shape: Shape })[] {
  const { diameter, bore = 0, from, to } = shaft.steps[shaft.steps.length - 1];
  const start = Math.max(from + 1, to - THREAD_DEPTH * bolt.size - 1);
  const holes = [
    circle(bore),
    ...places.map((place) => circle(shaft.material.plastic ? insertOf(bolt).diameter : bolt.size, place)),
  ];
  const grooves = shaft.circlips.filter((one) => one.to > start);
  return slicesAt([
    Math.min(start, ...grooves.map((one) => one.from - 0.5)),
    to,
    ...grooves.flatMap((one) => [one.from, one.to]),
  ]).map((slice) =>
    wallLayer(slice, circle(grooves.find((one) => overlaps(one, slice))?.circlip.grooveDiameter ?? diameter), holes),
  );
}

const faceMating = ({ steps, material }: FittedShaft, { bolt }: FlangeScrews): Part["mating"] => [
  { diameter: steps[steps.length - 1].bore ?? 0, hole: true, fit: "H7", purpose: "Pilot of the driven part" },
  ...(material.plastic ? [] : [{ diameter: bolt.size, hole: true, tapped: true }]),
];

export const sealsOn = (seals: readonly PlacedSeal[], naming: Naming, axis: Point2): Instance[] =>
  seals.map((one, i) =>
    onePiece(
      naming,
      {
        key: `seal${i + 1}`,
        noun: "seal",
        type: "seal",
        shape: sealShape(one),
        material: one.type === "labyrinth" ? BRONZE : LIPS[one.material],
        designation: sealDesignation(one.seal, one.type, one.material),
      },
      spinning([...axis, one.from], STILL),
    ),
  );

/** The solids of parts that lie on one axis, with the stretch that each fills. */
export const solidsOf = (instances: readonly Instance[]): (Stretch & { shape: Shape })[] =>
  instances.map((instance) => {
    const [, , from] = originOf(placeOf(instance));
    return { shape: instance.part.shape, from, to: from + heightOf(instance.part.shape) };
  });

/** A shaft as one part with all that is cut on it. `subjects` are further things that it stands for. */
export function wholeShaft(
  { line, path }: ShaftJob,
  spec: Pick<PartSpec, "shape" | "material" | "notes" | "mating">,
  turning: Turning,
  cutOn: readonly Instance[],
  subjects: readonly string[],
): Instance {
  const { id, title, owner } = namingOf("shaft", line.index);
  const noun =
    cutOn.length > 0 ? `${title}, with ${cutOn.map(({ part }) => part.name.toLowerCase()).join(" and ")}` : title;
  const outline = cutOn.at(0)?.part.outline;
  return {
    id,
    owner,
    aliases: [...cutOn.map((instance) => instance.id), ...subjects],
    aliasNames: Object.fromEntries(cutOn.map((instance) => [instance.id, instance.part.name])),
    part: makePart(id, "", { noun, type: "shaft", designPath: path, ...(outline && { outline }), ...spec }),
    ...spinning([...line.axis, 0], turning, Math.max(1, ...cutOn.map(({ spin }) => spin?.symmetry ?? 1))),
  };
}

/** `cutOn` are the stages' instances that are one piece with the shaft. */
export function shaftInstances(shaft: FittedShaft, turning: Turning, cutOn: readonly Instance[]): Instance[] {
  const { index, axis } = shaft.job.line;
  const naming = namingOf("shaft", index);
  const { id, title, owner } = naming;
  const riding = (z: number): Placement => spinning([...axis, z], turning);
  const [{ motorSeat, material }, screws] = [shaft, flangeScrewsOf(shaft)];
  const plain = shaftShape(shaft, [...solidsOf(cutOn), ...(screws ? tappedFace(shaft, screws) : [])]);
  const joints = shaft.hubSeats
    .filter((hubSeat) => hubSeat.kind !== "key" && !hubSeat.integral)
    .map((hubSeat) => jointSubject(shaft, hubSeat));

  const keys = shaft.hubSeats.flatMap((hubSeat): Instance[] => {
    const stretch = hubSeat.key && cutStretch(shaft, hubSeat);
    if (!hubSeat.key || !stretch) return [];
    const { standard, section, count } = hubSeat.key;
    const length = stretch.to - stretch.from;
    const designation = keyDesignation(standard, section, length);
    const first = jointSubject(shaft, hubSeat);
    const shape = prism(stadium(length, section.width), section.height);
    const part = makePart(first, title, { noun: "key", type: "key", shape, material: STRUCTURAL_STEEL, designation });
    return Array.from({ length: count }, (_, i) => ({
      id: i === 0 ? first : `${first}b`,
      owner,
      part,
      ...carried([...axis, 0], turning, onSide(i * Math.PI, keywayFloor(shaft, hubSeat), middleOf(stretch))),
      fixedTo: id,
    }));
  });
  const [first, second] = shaft.supports.map(({ bearing, flipped }, i) =>
    makePart(`${id}.bearing${i + 1}`, title, {
      ...bearingSpec(bearing, flipped),
      designPath: [...shaft.job.path, "supports", i],
    }),
  );
  const clamps = [
    ...shaft.nuts.map(({ nut, from }, i) => {
      const piece = { key: `nut${i + 1}`, noun: "lock nut", type: "nut", material: FASTENER_STEEL } as const;
      return { shape: nutShape(nut), designation: nut.designation, z: from, ...piece };
    }),
    ...(shaft.job.hollow && !shaft.job.hollow.key ? [shrinkDiscOn(shaft)] : []),
  ];
  const bearings = [first, second.shape === first.shape && second.designation === first.designation ? first : second];

  return [
    wholeShaft(
      shaft.job,
      {
        shape: motorSeat ? withSocketDetail(plain, motorSeat) : plain,
        material: stockOf(material),
        ...(motorSeat && { notes: socketNotes(motorSeat) }),
        ...(screws && { mating: faceMating(shaft, screws) }),
      },
      turning,
      cutOn,
      [...joints, ...(shaft.job.hollow?.key ? [`${id}.socket`] : [])],
    ),
    ...(motorSeat ? collarOn(motorSeat, naming, turning) : []),
    ...(screws && material.plastic
      ? manyPieces(
          { ...naming, title: "" },
          { key: "insert", ...insertSpec(screws.bolt) },
          screws.places.map((at) => ({
            fixedTo: id,
            ...carried([...axis, 0], turning, facing(at, shaft.steps[shaft.steps.length - 1].to, 1)),
          })),
        )
      : []),
    ...keys,
    ...bearingsOn(shaft).map(({ from }, i) => ({
      id: `${id}.bearing${i + 1}`,
      part: bearings[i],
      owner,
      ...fixedAt(frameAt(...axis, from)),
    })),
    ...shaft.spacers.map((spacer, i) =>
      onePiece(
        naming,
        {
          key: `spacer${i + 1}`,
          noun: "spacer",
          type: "spacer",
          shape: spacerShape(spacer, shaft.shoulders),
          material: STRUCTURAL_STEEL,
        },
        riding(spacer.from),
      ),
    ),
    ...shaft.circlips.map((one, i) =>
      onePiece(
        naming,
        {
          key: `circlip${i + 1}`,
          noun: "circlip",
          type: "ring",
          shape: circlipShape(one),
          sprung: circlipShape(one, one.diameter),
          material: FASTENER_STEEL,
          designation: one.circlip.designation,
        },
        riding(middleOf(one) - one.circlip.thickness / 2),
      ),
    ),
    ...sealsOn(shaft.seals, naming, axis),
    ...clamps.map(({ z, ...piece }) => onePiece(naming, piece, { fixedTo: id, ...riding(z) })),
  ];
}
