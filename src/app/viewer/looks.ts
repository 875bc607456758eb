/** Decides each instance's colour and finish from the model and the view's settings. */
import { Color } from "three";
import type { Status } from "../../checks/findings.ts";
import type { Model } from "../solver/model.ts";
import { instancesOf, statusByInstance } from "../state/subjects.ts";
import type { ViewState } from "../state/view-store.ts";
import { isSeeThrough } from "../state/view-store.ts";
import { meshOf } from "../workers/meshes.ts";
import type { Drawn } from "./assembly-scene.ts";

/** Blue, yellow and dark red differ in lightness as well as in hue, so they read without colour vision. */
export const SAFETY_COLOURS: Record<Status | "unchecked", string> = {
  pass: "#4f94cd",
  warn: "#f7d154",
  fail: "#8f1d14",
  unchecked: "#d5d8dc",
};

/** The two gears of a close-up, as in its drawing. */
const PAIR_COLOURS = ["#a9c8f5", "#f2cda0"];
/** What goes in, as in the assembly instructions. */
const FITTED = "#e08a2e";
const SELECTED = new Color("#2f7df6");

type Settings = Pick<ViewState, "selection" | "hidden" | "seeThrough" | "colouring" | "closeUp" | "fitting" | "solid">;

/** What a close-up shows and what it tints: the gears of a mesh, or the first of the discs that bear on pins. */
function castOf(model: Model, subject: string): { shown: ReadonlySet<string>; leads: readonly string[] } {
  const ids = instancesOf(model, subject);
  if (!model.train || model.meshes.has(subject)) return { shown: new Set(ids), leads: ids };
  const [lead, ...others] = new Set(model.forces.map(({ part }) => part).filter((part) => ids.includes(part)));
  return { shown: new Set(ids.filter((id) => !others.includes(id))), leads: [lead] };
}

export function looksOf(model: Model, settings: Settings): Drawn[] {
  const { selection, hidden, seeThrough, colouring, closeUp } = settings;
  const fitting = closeUp ? null : settings.fitting;
  const close = closeUp && castOf(model, closeUp.subject);
  const selected = new Set(selection === null || selection === "train" || close ? [] : instancesOf(model, selection));
  const pair = close?.leads ?? [];
  const statuses = colouring === "safety" ? statusByInstance(model) : null;
  return model.assembly.instances.flatMap((instance, index) => {
    const { material, shape } = instance.part;
    const mesh = meshOf(shape);
    if (!mesh) return [];
    const colour = new Color(statuses ? SAFETY_COLOURS[statuses.get(instance.id) ?? "unchecked"] : material.color);
    if (pair.includes(instance.id) && !statuses) colour.set(PAIR_COLOURS[pair.indexOf(instance.id)]);
    const moves = fitting?.moving.get(instance.id);
    if (moves) colour.set(FITTED);
    if (selected.has(instance.id)) {
      // Blue already means "passes" among the safety colours.
      if (statuses) colour.multiplyScalar(1.6);
      else colour.lerp(SELECTED, 0.8);
    }
    const { role } = instance.part;
    const solid = material.metallic && role !== "housing" && !statuses && !moves ? "metal" : "matte";
    const covers = close && role !== "gear" && role !== "pin" && role !== "shaft";
    const finish = covers || (!moves && isSeeThrough(instance, seeThrough)) ? "glass" : solid;
    const isThere = !fitting || moves !== undefined || fitting.there.has(instance.id);
    return {
      instance,
      mesh,
      colour,
      finish,
      travels: (fitting ? moves : model.explosion[index]) ?? [],
      visible: !settings.solid && (close ? close.shown.has(instance.id) : isThere && !hidden.has(instance.id)),
    };
  });
}
