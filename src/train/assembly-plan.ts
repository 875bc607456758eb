/** The order in which a gearbox goes together, and each part's way in. */
import { axisOf, compose, inverseOf, transformVector } from "../../geometry/shapes/frame.ts";
import type { Point3 } from "../../geometry/shapes/shape.ts";
import type { Findings } from "../checks/findings.ts";
import { dismantle } from "../machine/assembly/dismantling.ts";
import type { Travel } from "../machine/assembly/explosion.ts";
import { explosionOf } from "../machine/assembly/explosion.ts";
import { looseParts } from "../machine/assembly/holding.ts";
import type { Mates } from "../machine/assembly/obstruction.ts";
import { solidOf } from "../machine/assembly/obstruction.ts";
import type { Way } from "../machine/assembly/ways.ts";
import { Obstructions } from "../machine/assembly/ways.ts";
import type { Instance } from "../stages/parts/part.ts";
import { partsOf, seenFromBank } from "./parts.ts";
import type { Train } from "./train.ts";

export interface FittingStep {
  /** One part, or a sub-assembly that earlier steps have put together. */
  readonly parts: readonly string[];
  /** The main part of what it is fitted to. */
  readonly onto: string;
  /** From its seat outwards, so it goes in by the reverse. There is none where it cannot get in. */
  readonly way?: Way;
}

/** Plain data, in the assembly's axes. Parts are named by their IDs. */
export interface AssemblyPlan {
  readonly steps: readonly FittingStep[];
  /** Those that nothing holds in place. */
  readonly loose: readonly string[];
  /** The moves of each instance of the assembly in the exploded view. */
  readonly explosion: readonly (readonly Travel[])[];
}

function makePlan(train: Train, loadCase: number): AssemblyPlan {
  const { frames } = train.machine;
  const solids = seenFromBank(train, 0, partsOf(train, loadCase).instances).map((instance, i) => solidOf(instance, i));
  const mates = train.stages.flatMap(({ stage }) => [
    ...stage.meshes.map(({ gears, interlocked = false }): Mates => ({ gears, herringbone: interlocked })),
    ...(stage.angleMesh ? [{ gears: stage.angleMesh.gears, herringbone: false }] : []),
  ]);
  const removals = dismantle(solids, new Obstructions(mates));
  const axes = frames.map((frame) => axisOf(compose(inverseOf(frames[0]), frame)));
  const turned = (vector: Point3): Point3 => transformVector(frames[0], vector);
  return {
    steps: removals
      .toReversed()
      .map(({ solids: own, base, way }) => ({
        parts: own.map(({ instance }) => instance.id),
        onto: base.instance.id,
        way: way?.map(({ direction, length }) => ({ direction: turned(direction), length })),
      })),
    loose: looseParts(solids, axes, mates).map(({ instance }) => instance.id),
    explosion: explosionOf(solids, removals).map((travels) =>
      travels.map(({ offset, start, end }) => ({ offset: turned(offset), start, end })),
    ),
  };
}

const made = new WeakMap<Train, AssemblyPlan>();

export function planAssembly(train: Train, loadCase = 0): AssemblyPlan {
  if (loadCase > 0) return makePlan(train, loadCase);
  const plan = made.get(train) ?? makePlan(train, 0);
  made.set(train, plan);
  return plan;
}

const MOST_NAMED = 6;

const FAULTS = {
  "way-in": [
    "cannot get to its place in any order of assembly",
    "Look for a step that is thicker than its bore, or a part that overlaps it. Larger gears give more room.",
  ],
  "screw-access": ["cannot be reached with a key", "Move what stands in front of it."],
  "held-in-place": ["can slide out of its place", "Add a shoulder, a spacer or a circlip, or give it a press fit."],
} as const;

/** Each check is about the first part that fails it, or about the train where none does. */
export function checkAssemblyPlan(findings: Findings, train: Train): void {
  const { steps, loose } = planAssembly(train);
  const instances = new Map(partsOf(train, 0).instances.map((instance) => [instance.id, instance]));
  const named = (ids: readonly string[]): Instance[] => ids.map((id) => instances.get(id) as Instance);
  // A chain is closed round its sprockets, so it needs no way in.
  const shutIn = named(steps.flatMap(({ parts, way }) => (way ? [] : parts)).reverse()).filter(
    ({ movement }) => movement.kind !== "path",
  );
  const isScrew = ({ part }: Instance): boolean => part.type === "screw" || part.type === "plug";
  const found = {
    "way-in": shutIn.filter((instance) => !isScrew(instance)),
    "screw-access": shutIn.filter(isScrew),
    "held-in-place": named(loose),
  };
  for (const id of Object.keys(FAULTS) as (keyof typeof FAULTS)[]) {
    const [[first, ...others], [fault, cure]] = [found[id], FAULTS[id]];
    const list = others
      .slice(0, MOST_NAMED)
      .map((other) => other.id)
      .join(", ");
    const more = others.length > MOST_NAMED ? ` and ${others.length - MOST_NAMED} more` : "";
    findings.check({
      subject: first?.id ?? "train",
      id,
      measure: "parts at fault",
      value: found[id].length,
      limit: 0,
      bound: "max",
      explain: () => `${first.id} ${fault}${list && `; the same holds for ${list}${more}`}. ${cure}`,
    });
  }
}
