/** A subject is what a figure or a check is about: an instance, a mesh, a stage or the train. */
import { instanceFor } from "../../analysis/meshing/site.ts";
import type { Check, Status } from "../../checks/findings.ts";
import { marginOf } from "../../checks/findings.ts";
import { liesWithin, parentOf } from "../../checks/owners.ts";
import { wordsOf } from "../../export/text/words.ts";
import type { Model } from "../solver/model.ts";

const SEVERITY: Record<Status, number> = { fail: 0, warn: 1, pass: 2 };

/** The safeties that a gearbox is judged by: of teeth, shafts and bearings. */
export const MAIN_SYMBOLS = ["S_H", "S_F", "S_fatigue", "L10h"];

/** Of the passes, the main safeties come first, then the other safeties, and last the rules that sizing simply meets. */
function rankOf({ status, symbol = "" }: Check): number {
  if (status !== "pass") return SEVERITY[status];
  return SEVERITY.pass + (MAIN_SYMBOLS.includes(symbol) ? 0 : symbol.startsWith("S_") ? 1 : 2);
}

export function worstFirst(checks: readonly Check[]): Check[] {
  // A check that only says yes or no passes exactly at its limit, and is no close call.
  const margin = (check: Check): number => (check.value === check.limit ? Number.MAX_VALUE : marginOf(check));
  return checks.toSorted((a, b) => rankOf(a) - rankOf(b) || margin(a) - margin(b));
}

/** Warnings of one kind stand together, where the first of them stood. Every other check stands alone. */
export function likeTogether(checks: readonly Check[]): Check[][] {
  const groups = new Map<unknown, Check[]>();
  for (const check of checks) {
    const key = check.status === "warn" ? `${check.id} ${check.name}` : check;
    groups.set(key, [...(groups.get(key) ?? []), check]);
  }
  return [...groups.values()];
}

/** The IDs of the instances to light up. A subject that has no solid of its own lights up what holds it. */
export function instancesOf(model: Model, subject: string): readonly string[] {
  const { instances } = model.assembly;
  if (subject === "train") return instances.map(({ id }) => id);
  const own = instanceFor(model.assembly, subject);
  if (own) return [own.id];
  const gears = model.meshes.get(subject);
  if (gears) return gears.flatMap((gear) => instanceFor(model.assembly, gear)?.id ?? []);
  const within = instances
    .filter(({ id, aliases = [] }) => [id, ...aliases].some((name) => liesWithin(name, subject)))
    .map(({ id }) => id);
  return within.length > 0 || parentOf(subject) === "train" ? within : instancesOf(model, parentOf(subject));
}

/** The subjects whose figures belong to `subject`: itself, what is cut on it, and the first of a repeated part. */
export function namesOf(model: Model, subject: string): string[] {
  const instance = model.assembly.instances.find(({ id }) => id === subject);
  const isRated = model.quantities.some((quantity) => quantity.subject === subject);
  return [...new Set([subject, ...(instance?.aliases ?? []), ...(instance && !isRated ? [instance.part.id] : [])])];
}

/** `shaft1.bearing2Ring1` reads "Shaft 1 bearing 2, ring 1". */
export function idWords(id: string): string {
  return wordsOf(id).replace(/ [a-z]\d+$/, (mark) => mark.toUpperCase());
}

export function nameOf(model: Model, subject: string): string {
  const { instances } = model.assembly;
  const owner = instanceFor(model.assembly, subject);
  if (owner?.id !== subject) return owner?.aliasNames?.[subject] ?? idWords(subject);
  const { part } = owner;
  // A name that several share would not tell them apart.
  return instances.filter((instance) => instance.part.name === part.name).length === 1 ? part.name : idWords(subject);
}

export function meshesOf(model: Model, subject: string): string[] {
  const names = namesOf(model, subject);
  return [...model.meshes].filter(([, gears]) => gears.some((gear) => names.includes(gear))).map(([id]) => id);
}

/** Where to go from `subject`: up, to its meshes or gears, and down to whatever has figures. */
export function neighboursOf(model: Model, subject: string): string[] {
  const below = [...model.quantities, ...model.checks]
    .map((item) => item.subject)
    .filter((id) => parentOf(id) === subject);
  // Single parts have nothing above them, and only each other beside them.
  const above = !model.train
    ? model.quantities.map((figure) => figure.subject)
    : subject === "train"
      ? []
      : [parentOf(subject)];
  const names = namesOf(model, subject);
  const all = [...above, ...meshesOf(model, subject), ...(model.meshes.get(subject) ?? []), ...below];
  return [...new Set(all)].filter((id) => !names.includes(id));
}

/** The worst verdict on each instance, counting the checks of its meshes and of its stage. */
export function statusByInstance(model: Model): Map<string, Status> {
  const statuses = new Map<string, Status>();
  const seen = new Set(["train"]);
  for (const { subject, status } of worstFirst(model.checks)) {
    if (seen.has(subject)) continue;
    seen.add(subject);
    for (const id of instancesOf(model, subject)) if (!statuses.has(id)) statuses.set(id, status);
  }
  // Repeated parts, such as planets, are rated once.
  for (const { id, part } of model.assembly.instances) {
    const status = part.role === "gear" || part.role === "pin" ? statuses.get(part.id) : undefined;
    const own = statuses.get(id);
    if (status && (!own || SEVERITY[status] < SEVERITY[own])) statuses.set(id, status);
  }
  return statuses;
}
