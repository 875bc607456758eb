/** Where a mesh is and how it moves, as plain data. Places are in the coordinates of its bank. */
import { leastBy } from "../../../geometry/numeric.ts";
import type { FlankName, Gear, Pair } from "../../../geometry/profiles/gear-types.ts";
import type { DriveSide } from "../../../geometry/profiles/outline.ts";
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { compose, frameAt, originOf } from "../../../geometry/shapes/frame.ts";
import type { AssemblyData } from "../../assembly/assembly.ts";
import type { MovingStage } from "../../gearing/gearing.ts";
import type { Movement } from "../../stages/parts/movement.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import type { GearMesh } from "../../stages/stage.ts";
import { seenFromBank } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import type { Band } from "./band.ts";
import { bandsOf, sectionAt } from "./band.ts";

type Parts = Pick<AssemblyData, "instances">;
type PlainGear = Omit<Gear, FlankName> & Readonly<Record<FlankName, Omit<Gear[FlankName], "fillet">>>;

/** A fillet is a function, which cannot be sent to the page. The bands have the outlines. */
function plainGear({ drive, coast, ...gear }: Gear): PlainGear {
  const [{ fillet: _drive, ...ofDrive }, { fillet: _coast, ...ofCoast }] = [drive, coast];
  return { ...gear, drive: ofDrive, coast: ofCoast };
}

export interface MeshSite extends Pick<GearMesh, "id" | "gears"> {
  readonly pair: Omit<Pair, "gears"> & { readonly gears: readonly [PlainGear, PlainGear] };
  /** The index of its stage. */
  readonly stage: number;
  readonly bands: readonly [Band, Band];
  /** The z of the middle and of the top of the face over which the teeth touch. */
  readonly middle: number;
  readonly top: number;
  /** Of its bank, in the assembly. */
  readonly bank: Frame;
  /** Of a frame at z = 0 on the first gear's axis, with x towards the pitch point. It goes round with a carrier. */
  readonly movement: Movement;
  /** Turns of that frame, and of the first gear within it, for one turn of the input. */
  readonly carrierRatio: number;
  readonly rollingRatio: number;
  /** N·m that the mesh puts on its first gear; in a planetary set, one planet's share. */
  readonly torque: number;
  /** The loaded side of the first gear's teeth. */
  readonly side: DriveSide;
  readonly flank: FlankName;
}

export function instanceFor({ instances }: Parts, subject: string): Instance | undefined {
  return instances.find(({ id, aliases }) => id === subject || aliases?.includes(subject));
}

/** The forward load case of an operating point. */
export function loadCaseOf(train: Train, point: number): number {
  return train.loadCases.findIndex((candidate) => candidate.point === point);
}

/** The site's frame in the assembly. */
export const frameOfSite = (site: MeshSite, inputAngle = 0): Frame => compose(site.bank, placeOf(site, inputAngle));

const orbitRatio = ({ movement }: Band): number => (movement.kind === "orbit" ? movement.orbit.ratio : 0);

function siteOf(
  train: Train,
  { stage, motions, ports: [{ bank, stage: owner }] }: MovingStage,
  index: number,
  assembly: Parts,
  loadCase: number,
): MeshSite[] {
  const { id, gears, pair } = stage.meshes[index];
  const [firsts, seconds] = gears.map((gear) => {
    const instance = instanceFor(assembly, gear);
    return instance ? bandsOf(seenFromBank(train, bank, [instance])[0], gear) : [];
  });
  const facing = firsts
    .flatMap((a) => seconds.map((b) => ({ a, b, from: Math.max(a.from, b.from), to: Math.min(a.to, b.to) })))
    .filter(({ from, to }) => to - from > 1e-6);
  if (facing.length === 0 || !stage.meshLoads) return [];
  const { a, b, to: top } = leastBy(facing, ({ to }) => -to);
  const [first, second] = [a, b].map((band) => sectionAt(band, top, 0));
  const carrierRatio = orbitRatio(a) || orbitRatio(b);
  const toMate = Math.atan2(second.y - first.y, second.x - first.x);
  const turning = { start: pair.internal ? toMate + Math.PI : toMate, ratio: carrierRatio };
  const [x, y] = originOf(a.movement.frame);
  const frame = frameAt(x, y, 0);
  const { torque } = stage.meshLoads(motions[loadCase])[index];
  const side = torque > 0 ? -1 : 1;
  return [
    {
      id,
      gears,
      pair: { ...pair, gears: [plainGear(pair.gears[0]), plainGear(pair.gears[1])] },
      stage: owner,
      bands: [a, b],
      middle: (Math.min(...facing.map(({ from }) => from)) + top) / 2,
      top,
      bank: train.machine.frames[bank],
      movement:
        a.movement.kind === "orbit"
          ? { ...a.movement, frame, turning, seat: undefined }
          : { kind: "spin", frame, turning },
      carrierRatio,
      rollingRatio: ("turning" in a.movement ? a.movement.turning.ratio : 0) - carrierRatio,
      torque,
      side,
      flank: side === a.driveSide ? "drive" : "coast",
    },
  ];
}

export function meshSites(
  train: Train,
  assembly: Parts,
  point: number,
  loadCase = loadCaseOf(train, point),
): MeshSite[] {
  return train.stages.flatMap((moving) =>
    moving.stage.meshes.flatMap((_, i) => siteOf(train, moving, i, assembly, loadCase)),
  );
}

/** Degrees through which the input turns while one tooth passes. */
export function pitchOfInput({ pair, rollingRatio }: MeshSite): number {
  return 360 / (pair.gears[0].spec.teeth * Math.abs(rollingRatio));
}
