/** A subject is what a figure or a check is about: an instance, a mesh, a stage or the train. */
import { marginOf, type Check, type Status } from "../../checks/findings.ts";
import type { Model } from "./model.ts";

const SEVERITY: Record<Status, number> = { fail: 0, warn: 1, pass: 2 };

export function worstFirst(checks: readonly Check[]): Check[] {
  return checks.toSorted((a, b) => SEVERITY[a.status] - SEVERITY[b.status] || marginOf(a) - marginOf(b));
}

export function parentOf(subject: string): string {
  return subject.includes(".") ? subject.slice(0, subject.lastIndexOf(".")) : "train";
}

/** The IDs of the instances to light up. A subject that has no solid of its own lights up what holds it. */
export function instancesOf(model: Model, subject: string): readonly string[] {
  const ids = model.assembly.instances.map(({ id }) => id);
  if (subject === "train") return ids;
  if (ids.includes(subject)) return [subject];
  const within = model.meshes.get(subject) ?? ids.filter((id) => id.startsWith(`${subject}.`));
  return within.length > 0 || !subject.includes(".") ? within : instancesOf(model, parentOf(subject));
}

/** `stage1.fixedRing` reads "Stage 1 fixed ring". */
export function wordsOf(id: string): string {
  const words = id
    .replace(/\./g, " ")
    .replace(/([a-z])([A-Z\d])/g, "$1 $2")
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function nameOf(model: Model, subject: string): string {
  if (subject === "train") return "Whole gearbox";
  const { instances } = model.assembly;
  const part = instances.find(({ id }) => id === subject)?.part;
  // A repeated part's name would not tell its instances apart.
  return part && instances.filter((instance) => instance.part === part).length === 1 ? part.name : wordsOf(subject);
}

export function meshesOf(model: Model, instance: string): string[] {
  return [...model.meshes].filter(([, gears]) => gears.includes(instance)).map(([id]) => id);
}

/** The worst verdict on each instance, counting the checks of its meshes and of its stage. */
export function statusByInstance(model: Model): Map<string, Status> {
  const statuses = new Map<string, Status>();
  for (const { subject, status } of worstFirst(model.checks)) {
    if (subject === "train") continue;
    for (const id of instancesOf(model, subject)) if (!statuses.has(id)) statuses.set(id, status);
  }
  // Repeated parts, such as planets, are rated once.
  for (const { id, part } of model.assembly.instances) {
    const status = part.role === "gear" || part.role === "pin" ? statuses.get(part.id) : undefined;
    if (status && SEVERITY[status] < SEVERITY[statuses.get(id) ?? "pass"] + Number(!statuses.has(id)))
      statuses.set(id, status);
  }
  return statuses;
}
