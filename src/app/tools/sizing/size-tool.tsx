import type { ReactNode } from "react";
import type { LubricantKind } from "../../../catalog/lubricants.ts";
import { LUBRICANT_KINDS, LUBRICANTS } from "../../../catalog/lubricants.ts";
import { AGMA_STEELS, MATERIALS } from "../../../catalog/materials.ts";
import type { LeadCorrection } from "../../../checks/rating/types.ts";
import { LEAD_CORRECTIONS } from "../../../checks/rating/types.ts";
import { AGMA } from "../../../inputs/agma.ts";
import { conditionFields } from "../../../inputs/conditions.ts";
import { MOUNTING_KINDS, type MountingKind } from "../../../inputs/mounting.ts";
import type { SizingRequest } from "../../../sizing/search/request.ts";
import { SEARCHED_KINDS } from "../../../sizing/search/request.ts";
import type { PlanRunner, Sizing } from "../../../sizing/search/search.ts";
import { sizeGearbox } from "../../../sizing/search/search.ts";
import { SEARCH_FAMILIES } from "../../../stages/any-stage.ts";
import { Advice } from "../../controls/advice.tsx";
import { Button } from "../../controls/buttons.tsx";
import type { Model } from "../../solver/model.ts";
import { replaceWith } from "../../state/changing.ts";
import { usePreferences } from "../../state/preferences.ts";
import { formatNumber, formatQuantity } from "../../state/units.ts";
import type { Entries } from "./entries.ts";
import { typedInto, valuesOf } from "./entries.ts";
import { Front } from "./front.tsx";
import { RunButton, Sheet } from "./sheet.tsx";
import { createTask, runTask, workers } from "./tasks.ts";

const useSearch = createTask<Sizing & { readonly asked: string }>();

const MATERIAL_CHOICES = [...MATERIALS, ...AGMA_STEELS].map(({ name }) => [name, name] as const);
const METHOD_CHOICES = conditionFields.method.unwrap().options.map((name) => [name, name] as const);
const MOUNTING_CHOICES = [["", "automatic"] as const, ...MOUNTING_KINDS.map((name) => [name, name] as const)];
const KINDS = Object.fromEntries(
  SEARCH_FAMILIES.map(({ name, title, onRequest }) => [name, { title, start: !onRequest, among: SEARCHED_KINDS }]),
);
const OWN_LOADS = { title: "Use the open design's loads", start: true };

/** The fields start from the open design. */
function entriesFor({ train, quantities }: Model) {
  const { duty, safety, lubricant, method } = train?.design ?? {};
  const point = train?.points.find(({ power }) => power !== 0);
  const ratio = quantities.find(({ subject, symbol }) => subject === "train" && symbol === "i")?.value ?? 10;
  return {
    power: { title: "Power", unit: "kW", start: Math.abs(point?.power ?? 0) || 7.5 },
    speed: { title: "Input speed", unit: "rpm", start: Math.abs(point?.speed ?? 0) || 1450 },
    ratio: { title: "Ratio, input over output", notation: "ratio", start: Number(Math.abs(ratio).toPrecision(4)) },
    tolerance: { title: "Tolerance", unit: "%", start: 2 },
    life: { title: "Life", unit: "h", start: duty?.life ?? 20_000 },
    applicationFactor: { title: "Application factor", start: duty?.applicationFactor ?? 1 },
    reversing: { title: "Reversing", start: duty?.reversing ?? false },
    overhung: { title: "Overhung load", unit: "N" },
    motor: { title: "Motor", start: "", placeholder: "none, or IEC 132 B5" },
    mounting: { title: "Mounting", start: "", choices: MOUNTING_CHOICES },
    kind: {
      title: "Lubricant",
      start: (lubricant?.kind ?? "mineral") as string,
      choices: LUBRICANT_KINDS.map((name) => [name, name] as const),
    },
    viscosity: { title: "ISO VG grade", start: lubricant?.viscosity, placeholder: "automatic" },
    material: { title: "Material", start: "18CrNiMo7-6", choices: MATERIAL_CHOICES },
    leadCorrection: {
      title: "Lead correction",
      start: "none",
      choices: LEAD_CORRECTIONS.map((name) => [name, name] as const),
    },
    ...KINDS,
    mostStages: { title: "Most stages", start: 5 },
    length: { title: "Most length", unit: "mm" },
    width: { title: "Most width", unit: "mm" },
    height: { title: "Most height", unit: "mm" },
    method: { title: "Rating method", start: (method ?? METHOD_CHOICES[0][0]) as string, choices: METHOD_CHOICES },
    pitting: { title: "Pitting safety", start: safety?.pitting ?? 1.1 },
    bending: { title: "Bending safety", start: safety?.bending ?? 1.4 },
  } satisfies Entries;
}

/** Several operating points or a spectrum do not fit in the fields. */
function listedLoads({ train }: Model): boolean {
  return train !== undefined && (train.points.length > 1 || train.points[0].share !== undefined);
}

const usesOwnLoads = (model: Model): boolean => listedLoads(model) && typedInto("size", "own", OWN_LOADS) !== false;

function requestFor(model: Model): SizingRequest {
  const values = valuesOf("size", entriesFor(model));
  const { power, speed, life, applicationFactor, reversing, length, width, height, pitting, bending } = values;
  const loads = usesOwnLoads(model) ? model.train?.written.duty : { power, speed };
  const kind = values.kind as LubricantKind;
  const { lubricant, cooling, agma } = model.train?.written ?? {};
  // Only a liquid can be sprayed, filtered or led through a cooler.
  const { liquid } = LUBRICANTS[kind];
  return {
    duty: { ...loads, life, applicationFactor, reversing },
    overhung: values.overhung,
    motor: values.motor.trim() || undefined,
    mounting: values.mounting ? { kind: values.mounting as MountingKind } : undefined,
    lubricant: {
      ...lubricant,
      kind,
      viscosity: values.viscosity,
      ...(!liquid && { spray: undefined, filtered: undefined }),
    },
    cooling: liquid ? cooling : cooling?.fan ? { fan: true } : undefined,
    ratio: values.ratio,
    tolerance: values.tolerance,
    kinds: SEARCHED_KINDS.filter((kind) => valuesOf("size", KINDS)[kind]),
    materials: [values.material],
    leadCorrection: values.leadCorrection as LeadCorrection,
    mostStages: values.mostStages,
    envelope: { length, width, height },
    method: values.method as SizingRequest["method"],
    agma: values.method === AGMA ? agma : undefined,
    safety: { pitting, bending },
  };
}

/** The fields follow the open design, so the results must say what they answer. */
function wordsFor(model: Model, { ratio, duty: { power = 0, speed = 0 } }: SizingRequest): string {
  const { units } = usePreferences.getState();
  const loads = usesOwnLoads(model)
    ? `the loads of “${model.assembly.name}”`
    : `${formatQuantity(power, "kW", units)} at ${formatQuantity(speed, "rpm", units)}`;
  return `a ratio of ${formatNumber(ratio)} and ${loads}`;
}

function search(model: Model): Promise<void> {
  return runTask(useSearch, async (signal, show) => {
    const wanted = requestFor(model);
    const asked = wordsFor(model, wanted);
    const runners = workers.map(
      (worker): PlanRunner =>
        (request, plan) =>
          worker.run((api) => api.runPlan(request, plan), signal),
    );
    const found = await sizeGearbox(wanted, {
      planner: (request) => workers[0].run((api) => api.planSearch(request), signal),
      runners,
      signal,
      onProgress: (sofar) => show({ ...sofar, asked }, sofar.progress),
    });
    return { ...found, asked };
  });
}

export function SizeTool({ model }: { model: Model }): ReactNode {
  const task = useSearch();
  const { designs = [], beaten, obstacle, asked } = task.result ?? {};
  const nearest = obstacle?.nearest?.design;
  const { power, speed, ...rest } = entriesFor(model);
  const entries = {
    ...(listedLoads(model) && { own: OWN_LOADS }),
    ...(!usesOwnLoads(model) && { power, speed }),
    ...rest,
  };
  return (
    <Sheet
      form="size"
      entries={entries}
      problems={task.problems}
      foot={<RunButton label="Search" task={task} run={() => void search(model)} />}
    >
      {task.cancelled && (
        <p className="caution">
          The search was cancelled{task.progress ? ` at ${Math.floor(100 * task.progress)} %` : ""}.{" "}
          {designs.length > 0 ? "These are the best so far, and better ones may exist." : "It had found nothing yet."}
        </p>
      )}
      {designs.length > 0 && <Front designs={designs} beaten={beaten} />}
      {obstacle && (
        <p className="caution">
          <Advice text={obstacle.message} />
        </p>
      )}
      {nearest && (
        <Button
          label="Open the nearest miss"
          look="outline"
          onClick={() => replaceWith({ kind: "gearbox", design: nearest })}
        />
      )}
      {!obstacle && (
        <p className="tool-note">
          {task.cancel
            ? "Searching…"
            : designs.length > 0
              ? `None fails a check, for ${asked}. Click one to open it; Undo brings back what you had.`
              : "Give a duty, and get whole gearboxes that pass every check: the best in mass, size, efficiency and contact ratio. A ratio below 1 raises the speed."}
        </p>
      )}
    </Sheet>
  );
}
