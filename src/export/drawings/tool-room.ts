/** Teeth and splines that stand too near something thicker for a hob to run out. */
import { leastBy } from "../../../geometry/numeric.ts";
import type { Leaf } from "../../../geometry/shapes/leaves.ts";
import type { Stretch } from "../../machine/stretch.ts";
import { overlaps } from "../../machine/stretch.ts";
import type { Part } from "../../stages/parts/part.ts";
import type { Convention } from "./convention.ts";
import { circleOf, isCentral, isUpright, roundsOf } from "./features.ts";
import type { Toothing } from "./teeth.ts";
import { bandsOf, radiiOf } from "./teeth.ts";

/** An outline that repeats less often is a polygon, or the arms of a carrier. */
export const FEWEST_TEETH = 7;

/** In mm: our estimate of a hob's outside. */
export const hobDiameter = (module: number): number => 40 + 12 * module;

interface Row extends Stretch {
  /** None for a spline. */
  readonly gear?: Toothing["gear"];
  readonly root: number;
  readonly diameter: number;
  readonly module: number;
}

export interface ShortRunOut extends Pick<Row, "gear"> {
  /** In mm: from the teeth to what is in the way, and the diameter of that. */
  readonly room: number;
  readonly diameter: number;
}

function splinesOf(leaves: readonly Leaf[]): Row[] {
  return leaves.flatMap(({ shape, frame, cut }) => {
    if (shape.kind !== "extrusion" || cut || !isUpright({ frame })) return [];
    const { loop, teeth, plain } = shape.outer;
    const { repeat = 1 } = loop;
    if (teeth || plain || repeat < FEWEST_TEETH || circleOf(loop)) return [];
    const [root, diameter] = [Math.min, Math.max].map((of) => 2 * of(...radiiOf(loop)));
    return { root, diameter, module: root / repeat, from: frame[14], to: frame[14] + shape.height };
  });
}

/** A hob of radius R that has reached the end of the teeth cuts what stands h above their roots for √(h·(2R − h)) more. */
export function shortRunOuts({ role }: Part, leaves: readonly Leaf[], toothings: readonly Toothing[]): ShortRunOut[] {
  const rows: Row[] = [
    ...bandsOf(leaves, toothings)
      .filter(({ gear }) => !gear.spec.internal)
      .map(({ gear, from, to }) => {
        return { gear, from, to, root: gear.cutRootDiameter, diameter: gear.tipDiameter, module: gear.spec.module };
      }),
    ...(role === "shaft" ? splinesOf(leaves) : []),
  ];
  if (rows.length === 0) return [];
  const bodies = [...roundsOf(leaves).filter((one) => !one.hole && isCentral(one)), ...rows];
  return rows.flatMap((row) => {
    const radius = hobDiameter(row.module) / 2;
    // It is swivelled by the helix angle.
    const swivel = radius * Math.abs(Math.sin(row.gear?.spec.helixAngle ?? 0));
    const near = bodies.flatMap((body) => {
      const height = Math.min(radius, (body.diameter - row.root) / 2);
      if (height < 0.01 || overlaps(body, row) || (row.gear && "gear" in body && body.gear === row.gear)) return [];
      const room = Math.max(body.from - row.to, row.from - body.to);
      const needed = Math.sqrt(height * (2 * radius - height)) + swivel;
      return room < needed ? { room, gear: row.gear, diameter: body.diameter } : [];
    });
    return near.length > 0 ? leastBy(near, ({ room }) => room) : [];
  });
}

/** In mm: a shaper's cutter needs so much beyond the teeth. */
const OVERRUN = 0.5;

export const runOutNotes = (all: readonly ShortRunOut[], { length }: Convention): string[] => [
  ...new Set(
    all.map(({ gear, room, diameter }) => {
      const [what, size] = [gear ? `the ${gear.spec.teeth} teeth` : "the spline", `Ø${length(diameter, 1)}`];
      const reason =
        room < OVERRUN
          ? `${size} stands right beside, and leaves no tool a run-out. Agree a relief groove with the gear cutter`
          : `${size} stands ${length(room, 1)} away, which is too near for a hob${gear ? " or a large grinding wheel" : ""}`;
      return `Shape ${what}: ${reason}.`;
    }),
  ),
];
