/** The assembly instructions as plain data, which the page and the app both show. */
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import type { Instance } from "../../stages/parts/part.ts";
import type { FittingStep } from "../../train/assembly-plan.ts";
import { planAssembly } from "../../train/assembly-plan.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import type { Item } from "../parts-list/items.ts";
import { itemOf, numbered } from "../parts-list/items.ts";
import type { Note, StepContext } from "./context.ts";
import { theNamed } from "./context.ts";
import type { Task } from "./finishing.ts";
import { fillTask, motorTask, turningTask } from "./finishing.ts";
import { grouped } from "./grouped.ts";
import type { Move } from "./moves.ts";
import { eyeFor, moveOf } from "./moves.ts";
import { pinNotes } from "./pins.ts";
import { pressingNotes } from "./pressing.ts";
import type { Gathered, Likeness } from "./sequence.ts";
import { likeParts, sequenceOf, subAssembliesFirst } from "./sequence.ts";
import { endPlayNotes, meshNotes, sealingNotes, timingNotes } from "./settings.ts";
import { isEye, screwNotes } from "./tightening.ts";
import { handlingNotes, sentenceOf } from "./wording.ts";

export interface StepPart {
  /** Its item number, or the letter of a sub-assembly. */
  readonly item: string;
  /** For all the like sub-assemblies that the step stands for. */
  readonly quantity: number;
  readonly name: string;
  readonly designation: string;
  /** Those of it that the step shows. */
  readonly instances: readonly string[];
}

export interface AssemblyStep extends Task {
  readonly number: number;
  /** The title of the sub-assembly, or of the stretch of work, that it belongs to. */
  readonly section: string;
  readonly parts: readonly StepPart[];
  /** The instances that are there before it, and those that go in. */
  readonly there: readonly string[];
  readonly moves: readonly Move[];
  /** From the assembly towards the eye. */
  readonly eye: Point3;
}

type Unnumbered = Omit<AssemblyStep, "number">;

/** Screws, covers or bearing blocks that go on from one side make one step. So do all plugs, and the links of a chain. */
function likenessIn(items: readonly Item[], byId: ReadonlyMap<string, Instance>): Likeness {
  return (step, main) => {
    const instance = byId.get(main) as Instance;
    const { part, movement, owner } = instance;
    const side = step.way?.[0].direction.map((along) => Math.round(10 * along));
    if (movement.kind === "path") return JSON.stringify(owner);
    if (!step.way) return `shut ${itemOf(items, main).number}`;
    if (step.parts.length === 1 && part.type === "plug") return "plug";
    if (step.parts.length === 1 && part.type === "screw" && !isEye(instance)) return `screw ${side?.join()}`;
    if (step.parts.length === 1 && part.role === "housing" && part.type !== "casing")
      return `${part.type} ${side?.join()}`;
    return likeParts(items)(step, main);
  };
}

interface Bench {
  readonly groups: readonly Gathered[];
  /** The main parts of all the like sub-assemblies that are put together so. */
  readonly bases: string[];
}

/** Like sub-assemblies, such as planets with their bearings, are told once. The gearbox itself comes last. */
function benchesOf(groups: readonly Gathered[], items: readonly Item[]): Bench[] {
  const benches = new Map<string, Bench>();
  const numberOf = (id: string): number => itemOf(items, id).number;
  for (const [base, own] of grouped(groups, ({ onto }) => onto)) {
    const steps = own.map(({ fits }) =>
      fits.map(({ parts, way }) => [parts.map(numberOf).sort((a, b) => a - b), !way]),
    );
    const key = JSON.stringify([numberOf(base), steps]);
    const like = benches.get(key);
    if (like) like.bases.push(base);
    else benches.set(key, { groups: own, bases: [base] });
  }
  return [...benches.values()];
}

const letterOf = (i: number): string =>
  (i < 26 ? "" : letterOf(Math.floor(i / 26) - 1)) + String.fromCharCode(65 + (i % 26));

const distinctNotes = (notes: readonly Note[]): Note[] => [...new Map(notes.map((one) => [one.text, one])).values()];

function notesOf(context: StepContext, fits: readonly FittingStep[], mains: readonly Instance[]): Note[] {
  const single = mains.filter((_, i) => fits[i].parts.length === 1);
  return distinctNotes([
    ...handlingNotes(context, fits, mains, planAssembly(context.train).loose),
    ...timingNotes(context),
    ...pressingNotes(context),
    ...pinNotes(context),
    ...sealingNotes(context),
    ...screwNotes(context, single),
    ...endPlayNotes(context),
    ...meshNotes(context),
  ]);
}

function partsIn(
  items: readonly Item[],
  ids: readonly string[],
  letters: ReadonlyMap<string, string>,
  copies: number,
): StepPart[] {
  return [...grouped(ids, (id) => letters.get(id) ?? `${itemOf(items, id).number}`)].map(([item, instances]) => {
    const { name, part } = itemOf(items, instances[0]);
    const designation = letters.has(instances[0]) ? "Sub-assembly" : (part.designation ?? part.material.name);
    return { item, quantity: copies * instances.length, name, designation, instances };
  });
}

export function assemblySteps(train: Train): AssemblyStep[] {
  const items = numbered(partsOf(train, 0).instances);
  const byId = new Map(items.flatMap(({ instances }) => instances).map((one) => [one.id, one]));
  const instancesOf = (ids: readonly string[]): Instance[] => ids.map((id) => byId.get(id) as Instance);
  // Paint marks are no parts.
  const plan = planAssembly(train).steps.flatMap((step) => {
    const parts = step.parts.filter((id) => byId.has(id));
    return parts.length > 0 && byId.has(step.onto) ? { ...step, parts } : [];
  });
  const benches = benchesOf(sequenceOf(subAssembliesFirst(plan), likenessIn(items, byId)), items);
  const letters = new Map(
    benches.slice(0, -1).flatMap(({ bases }, i) => bases.map((id) => [id, letterOf(i)] as const)),
  );

  const stepsOn = ({ groups, bases }: Bench): Unnumbered[] => {
    const [base, letter] = [byId.get(bases[0]) as Instance, letters.get(bases[0])];
    const copies = bases.length > 1 ? `; make ${bases.length}` : "";
    const section = letter ? `Sub-assembly ${letter}: ${theNamed(items, base)}${copies}` : "Main assembly";
    return groups.map(({ fits, there: before }, i) => {
      const mains = instancesOf(
        fits.map(({ parts }) => parts.find((id) => letters.has(id) && !isInner(id, parts)) ?? parts[0]),
      );
      const [moved, there] = [instancesOf(fits.flatMap(({ parts }) => parts)), instancesOf(before)];
      const context = { train, items, moved, there, isFinal: !letter };
      const moves = fits.map(({ parts, way }) => moveOf(instancesOf(parts), moved, there, way));
      const start = i === 0 && !letter ? `Begin with ${theNamed(items, base)}. ` : "";
      const used = partsIn(
        items,
        mains.map(({ id }) => id),
        letters,
        bases.length,
      );
      return {
        section,
        text: start + sentenceOf(context, fits, mains, letters),
        notes: notesOf(context, fits, mains),
        parts: [...(i === 0 ? partsIn(items, [base.id], new Map(), bases.length) : []), ...used],
        there: before,
        moves,
        eye: eyeFor(moves, moved, there),
      };
    });
  };
  /** A sub-assembly that has gone into another of these parts. */
  const isInner = (id: string, parts: readonly string[]): boolean =>
    plan.some((step) => parts.includes(step.onto) && step.parts.includes(id));

  const fitting = benches.flatMap(stepsOn);
  const all = [...byId.keys()];
  const asStep = ({ text, notes }: Task, section = "Finishing", there: readonly string[] = all): Unnumbered => ({
    section,
    text,
    notes,
    parts: [],
    there,
    moves: [],
    eye: eyeFor([], [], []),
  });
  const [motor, fill] = [motorTask(train), fillTask(train)];
  const steps = [
    ...(motor?.into ? [asStep(motor, "First", [motor.into])] : []),
    ...fitting,
    ...[turningTask(train), motor?.into ? undefined : motor, fill].flatMap((task) => (task ? asStep(task) : [])),
  ];
  return steps.map((step, i) => ({ number: i + 1, ...step }));
}
