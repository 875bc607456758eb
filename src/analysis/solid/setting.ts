/** From a solved gearbox and the ID of one of its parts to a problem for the finite elements. */
import { mostBy, sum } from "../../../geometry/numeric.ts";
import { refuse } from "../../inputs/design-error.ts";
import { quoted } from "../../inputs/fields.ts";
import { idOf } from "../../checks/owners.ts";
import type { Instance } from "../../stages/parts/part.ts";
import { instanceFor } from "../meshing/site.ts";
import { bodyOf } from "./bodies.ts";
import type { Problem } from "./problem.ts";
import { loadsOn, type Scene, standsStill } from "./scene.ts";
import { boresOf, coverSetting, heldSetting, housingSetting, rackSetting } from "./standing-parts.ts";
import type { Setting } from "./turning-parts.ts";
import { orbitingSetting, seatedSetting, shaftSetting, spindleSetting, unitOf } from "./turning-parts.ts";

/** Parts that are bought have their makers' ratings, and paint and belts are no solids to stress. */
export const isMade = ({ part }: Instance): boolean =>
  part.designation === undefined && part.role !== "belt" && part.role !== "bearing";

/** A herringbone ring is made in two halves, which bear its load together. */
function withOtherHalf(instances: readonly Instance[], one: Instance): Instance[] {
  const id = one.id.replace(/ringHalf$/, "ring");
  const halves = [id, `${id}Half`].flatMap((half) => instances.filter((other) => other.id === half));
  return halves.length === 2 ? halves : [one];
}

/** A housing's own ID stands for all its casings. */
function partsNamed({ instances }: Scene, subject: string): Instance[] {
  const one = instanceFor({ instances }, subject);
  const named = one
    ? withOtherHalf(instances, one)
    : instances.filter(({ owner, part }) => part.type === "casing" && idOf(owner) === subject);
  if (named.length === 0) {
    const some = instances.filter(
      (other) => isMade(other) && other.part.id === other.id && other.part.role !== "other",
    );
    refuse(
      ["solid"],
      `${quoted(subject)} is no part of this gearbox; give one such as ${some
        .slice(0, 8)
        .map(({ id }) => id)
        .join(", ")}`,
    );
  }
  if (!isMade(named[0]))
    refuse(["solid"], `${subject} is not a part that is made, so there is no solid of it to analyse`);
  return named;
}

function settingOf(scene: Scene, named: readonly Instance[]): Setting {
  const [part] = named;
  // A ring of pins has its loads only through those.
  if (part.part.role === "housing" || (part.part.role === "gear" && standsStill(part) && !scene.loads.has(part))) {
    const bores = boresOf(scene);
    return housingSetting(scene, part, bores) ?? coverSetting(scene, part, bores) ?? heldSetting(scene, [part]);
  }
  const parts = unitOf(scene, part);
  const shaft = scene.train.machine.shafts.find(({ job }) => parts.some(({ id }) => id === job.line.id));
  if (shaft) return shaftSetting(scene, shaft, parts);
  return (
    spindleSetting(scene, parts) ??
    seatedSetting(scene, parts) ??
    orbitingSetting(scene, part) ??
    rackSetting(scene, part) ??
    heldSetting(scene, named)
  );
}

/** Like pins take their loads in turn. */
const mostLoaded = (scene: Scene, pin: Instance): Instance =>
  mostBy([pin, ...scene.instances.filter(({ part }) => part === pin.part)], (one) =>
    Number(sum(loadsOn(scene, [one]).map(({ wrench }) => Math.hypot(...wrench.force))).toPrecision(6)),
  );

export function problemFor(scene: Scene, subject: string): Problem & Pick<Setting, "parts"> {
  const named = partsNamed(scene, subject).map((one) => (one.part.type === "pin" ? mostLoaded(scene, one) : one));
  const setting = settingOf(scene, named);
  const parts = [...new Set([...named, ...setting.parts])];
  return {
    ...setting,
    parts,
    bodies: parts.map((part) => bodyOf(scene.train, part)),
    subjects: named.map(({ id }) => id),
  };
}
