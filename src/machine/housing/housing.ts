/** The sizes of the housing of one unit, before it has any solid. */
import { greatest, sum } from "../../../geometry/numeric.ts";
import { axisOf, type Frame } from "../../../geometry/shapes/frame.ts";
import { frameAt, IDENTITY, transformPoint } from "../../../geometry/shapes/frame.ts";
import { massProperties } from "../../../geometry/shapes/mass.ts";
import { prism } from "../../../geometry/shapes/primitives.ts";
import type { Placed } from "../../../geometry/shapes/shape.ts";
import type { Instance } from "../../stages/parts/part.ts";
import { flangeWidth } from "../layout/sizing-rules.ts";
import { blocksOf, crampedBlocks } from "./blocks.ts";
import type { BoltedFace, FaceRating } from "./bolted-face.ts";
import type { Casing } from "./casing.ts";
import { casingOf } from "./casing.ts";
import type { FootHole } from "./feet.ts";
import { inletOf } from "./in-plane/inlet.ts";
import { flangeOf } from "./in-plane/joint.ts";
import type { Shell } from "./in-plane/shell.ts";
import { shellArea, shellOf, sumpDepth } from "./in-plane/shell.ts";
import type { Support } from "./in-plane/supports.ts";
import { supportsOf } from "./in-plane/supports.ts";
import { type LinkEnd } from "./link.ts";
import type { PlugKey } from "./oil-fittings.ts";
import { requirePlugThread } from "./oil-fittings.ts";
import { grown, loopOf, outermost, perimeterOf } from "./outlines.ts";
import type { Obstacle } from "./pedestals.ts";
import { obstaclesOf } from "./pedestals.ts";
import type { HousingPlan } from "./plan.ts";
import { planWithin } from "./plan.ts";
import { roomsOf } from "./rooms.ts";
import type { Plummer } from "./stands.ts";
import { plummersOf } from "./stands.ts";
import type { TorqueArm } from "./torque-arm.ts";
import { torqueArmOf } from "./torque-arm.ts";
import type { Wall } from "./wall.ts";
import { bossArea } from "./wall.ts";

export interface Housing {
  /** Where links are to be joined to it, from the input. */
  readonly linkEnds?: readonly LinkEnd[];
  /** The level of its feet, where it has any. */
  readonly ground?: number;
  readonly instances: readonly Instance[];
  readonly footHoles: readonly FootHole[];
  /** The ID of the part into which each of the shafts' seals is pressed. */
  readonly sealHolders: ReadonlyMap<string, string>;
  /** The faces by which it is bolted down, with what their worst bolts bear. */
  readonly faces: readonly (BoltedFace & FaceRating)[];
  readonly arm?: TorqueArm & { readonly subject: string };
  /** Its closed rooms. */
  readonly cavities: readonly Placed[];
  /** The plugs that it should have, but has no room for. */
  readonly missing: readonly PlugKey[];
}

export const NO_HOUSING: Housing = {
  instances: [],
  footHoles: [],
  sealHolders: new Map(),
  faces: [],
  cavities: [],
  missing: [],
};

/** What the rest of the machine knows of a housing before it has any solid, whatever its style. */
export interface Enclosure {
  readonly plan: Pick<HousingPlan, "down" | "level"> & { readonly bank?: number };
  readonly frame: Frame;
  /** Its outside, in m², through which it sheds heat. */
  readonly area: number;
  /** Of a style other than the cast one. `contents` is the mass of all that it holds, in kg. */
  readonly build?: (contents: number) => Housing;
}

export const isCasting = (enclosure: Enclosure): enclosure is HousingLayout => enclosure.build === undefined;

/** In mm²: the shell, the end walls that face the air, and the sides of the bosses. Ribs and feet are left out. */
function areaOf({ cavity, thickness, room, walls }: Casing): number {
  const skin = grown(cavity, thickness);
  const face = massProperties(prism(loopOf(skin), 1)).volume;
  const ends = walls.map(
    (wall) => (wall.depth === undefined ? face : 0) + wall.plate * perimeterOf(skin) + bossArea(wall),
  );
  return perimeterOf(skin) * (room.to - room.from) + sum(ends);
}

/** Its sizes, before it has any solid. They lie in `frame`, in which a parting plane is y = 0. */
export interface HousingLayout extends Enclosure {
  readonly plan: HousingPlan;
  readonly obstacles: readonly Obstacle[];
  /** Those that are parted across the shafts, and those that are parted in their plane. */
  readonly casings: readonly Casing[];
  readonly shells: readonly Shell[];
  readonly blocks: readonly Wall[];
  readonly plummers: readonly Plummer[];
  readonly stands: readonly Support[];
  readonly arm?: TorqueArm;
}

/** The arm leads from the output past the other shafts, which gives it the most leverage. */
function armOf(plan: HousingPlan, casings: readonly Casing[], shells: readonly Shell[]): TorqueArm | undefined {
  const { construction, output, shafts } = plan;
  if (construction.mounting !== "shaft" && construction.mounting !== "link") return undefined;
  // Round a corner the input comes from that side, so the arm leads away from it.
  const towards = plan.inlet ? axisOf(plan.inlet.frame)[0] : sum(shafts.map(({ axis }) => axis[0] - output[0]));
  const side = towards > 0 ? 1 : -1;
  if (shells.length === 0) {
    const { rim, room } = casings[casings.length - 1];
    const { center, radius } = outermost(rim, side > 0 ? 0 : Math.PI);
    return torqueArmOf(plan, {
      at: [center[0] + side * radius, center[1]],
      side,
      ledge: 0,
      most: radius / 2,
      wall: room.wall,
    });
  }
  const shell = shells[shells.length - 1];
  const [{ x }, { wall }] = [flangeOf(shell), shell.room];
  const { radius } = outermost(shell.discs, side > 0 ? 0 : Math.PI);
  const edge = side > 0 ? x.to : x.from;
  // The arm passes the cover of a worm's far bearing.
  const { frame, walls = [] } = shell.inlet ?? {};
  const covers = walls
    .slice(1)
    .flatMap(({ face, length, seats: [{ retainer, cover }], depth }) =>
      frame && depth === undefined
        ? side * (transformPoint(frame, [0, 0, face + length + retainer + cover])[0] - edge)
        : [],
    );
  const beyond = Math.ceil(Math.max(0, ...covers));
  return torqueArmOf(plan, {
    at: [edge + side * beyond, 0],
    side,
    ledge: flangeWidth(wall) - wall + beyond,
    most: radius / 3,
    hangs: true,
    wall,
  });
}

export function layOutHousing(inBank: HousingPlan): HousingLayout {
  requirePlugThread(inBank.design.plugs);
  const { parting, mounting } = inBank.construction;
  const frame = parting ? frameAt(...parting.origin, 0, parting.angle) : IDENTITY;
  const plan = parting ? planWithin(frame, inBank) : inBank;
  const { rooms, free, seats } = roomsOf(plan);
  const obstacles = obstaclesOf(
    plan.chambers.flatMap(({ sweeps }) => sweeps),
    seats,
  );
  const casings = parting ? [] : rooms.map((room) => casingOf(room, seats, obstacles));
  const shells = (parting ? rooms : []).map((room, i) => {
    const shell = shellOf(room, seats, obstacles);
    return plan.inlet && i === 0 ? { inlet: inletOf(plan.inlet, shell), ...shell } : shell;
  });
  const plummers = plummersOf(free, obstacles);
  const cast = free.filter((seat) => plummers.every((plummer) => plummer.seat !== seat));
  const wanted = blocksOf(cast, seats, obstacles);
  // A block of format 1 keeps its covers, which have IDs.
  const bare = plan.construction.interleaved ? crampedBlocks(wanted, obstacles) : [];
  const blocks = wanted.filter((block) => !bare.includes(block));
  const stands = supportsOf(
    { inner: bare.flatMap((block) => block.seats), wall: greatest(bare, ({ thickness }) => thickness) },
    obstacles,
  );
  const areas = [
    ...casings.map(areaOf),
    ...shells.map((shell) => shellArea(shell, mounting === "link" ? undefined : sumpDepth(shell))),
    ...blocks.map(bossArea),
  ];
  return {
    plan,
    frame,
    obstacles,
    casings,
    shells,
    blocks,
    plummers,
    stands,
    arm: armOf(plan, casings, shells),
    area: 1e-6 * sum(areas),
  };
}
