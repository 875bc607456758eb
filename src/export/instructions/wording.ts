/** The sentence that says what a step does. */
import { roundSizesOf } from "../../../geometry/preview/round-sizes.ts";
import { axisOf } from "../../../geometry/shapes/frame.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { difference, dot } from "../../../geometry/shapes/vectors.ts";
import { idOf } from "../../checks/owners.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance, PartType } from "../../stages/parts/part.ts";
import type { FittingStep } from "../../train/assembly-plan.ts";
import { partsOf } from "../../train/parts.ts";
import type { Item } from "../parts-list/items.ts";
import { itemOf } from "../parts-list/items.ts";
import type { Note, StepContext } from "./context.ts";
import { among, capitalised, named, theNamed } from "./context.ts";
import { grouped } from "./grouped.ts";
import { clampedBy, hostOf } from "./hosts.ts";
import { centreOf } from "./moves.ts";
import { seatIn } from "./pressing.ts";
import { isEye } from "./tightening.ts";

/** What is done to it, and how that leads to what holds it. */
const VERBS: Readonly<Partial<Record<PartType, readonly [verb: string, preposition: string]>>> = {
  key: ["Tap", "into"],
  dowel: ["Drive", "into"],
  seal: ["Press", "into"],
  pin: ["Press", "into"],
  spacer: ["Put", "on"],
  gasket: ["Lay", "on"],
  nut: ["Fit", "on"],
};

const listed = (words: readonly string[]): string =>
  words.length > 1 ? `${words.slice(0, -1).join(", ")} and ${words.at(-1)}` : words[0];

/** The input lies at smaller z, and y is up. Other ways are left to the picture. */
function sideOf(direction: Point3, isFinal: boolean): string {
  if (Math.abs(direction[2]) > 0.9 && isFinal)
    return direction[2] < 0 ? "from the input's side" : "from the side opposite the input";
  if (Math.abs(direction[1]) > 0.9 && isFinal) return direction[1] > 0 ? "from above" : "from below";
  return "";
}

function wayOf(fits: readonly FittingStep[], mains: readonly Instance[], isFinal: boolean): string {
  const directions = fits.flatMap(({ way }) => (way?.length ? [way[0].direction] : []));
  if (directions.length < fits.length || mains[0].part.type === "key") return "";
  const side = directions.every((one) => dot(one, directions[0]) > 0.9) ? sideOf(directions[0], isFinal) : "";
  if (side) return side;
  if (directions.every((one, i) => Math.abs(dot(one, axisOf(placeOf(mains[i])))) < 0.1)) return "sideways";
  return directions.length === 2 && dot(directions[0], directions[1]) < -0.9 ? "one from each side" : "";
}

/** "the seal (4) and 2 × key (7)" */
function counted(items: readonly Item[], instances: readonly Instance[]): string {
  const kinds = [...grouped(instances, ({ id }) => itemOf(items, id)).values()];
  return listed(
    kinds.map((like) => (like.length > 1 ? `${like.length} × ${named(items, like[0])}` : theNamed(items, like[0]))),
  );
}

/** Whether a ring lies against a bearing on its axis. */
function touches(ring: Instance, other: Instance): boolean {
  const { from, to } = roundSizesOf(ring.part.shape);
  const apart = Math.hypot(...difference(centreOf([ring]), centreOf([other])));
  return other.part.bearing !== undefined && apart < (other.part.bearing.width + to - from) / 2 + 0.1;
}

/** Such as "into the housing (2)", where one part takes them all. */
function placeFor(context: StepContext, mains: readonly Instance[]): string | undefined {
  const { items, there, isFinal } = context;
  const [main] = mains;
  const { type, role, shape } = main.part;
  const hosts = mains.map((one) => hostOf(one, there));
  const [host] = hosts;
  const isOwn = host !== undefined && (main.fixedTo === host.id || idOf(main.owner) === idOf(host.owner));
  if (type === "bearing" && !(isOwn && host.part.role === "shaft")) {
    const seat = there.find((one) => mains.every((bearing) => seatIn(context, one, bearing)));
    return seat && `${seatIn(context, seat, main)?.hole ? "into" : "on"} ${theNamed(items, seat)}`;
  }
  if (type === "spacer" && main.owner.kind === "shaft") {
    const { outer } = roundSizesOf(shape);
    const rings = there.flatMap(
      ({ part, owner }) =>
        (idOf(owner) === idOf(main.owner) && part.bearing?.type !== "bush" && part.bearing?.outer) || [],
    );
    if (rings.some((ring) => Math.abs(ring - outer) < 0.6))
      return there.some((one) => touches(main, one))
        ? "against the bearing's outer ring"
        : "in the bore of the housing";
    // A shim that is larger still lies under a cartridge.
    if (rings.length > 0 && rings.every((ring) => ring < outer)) return undefined;
  }
  // The plan may begin with a part that the first few do not touch.
  if (!host || hosts.some((one) => one !== host) || (isFinal && (!isOwn || role === "housing"))) return undefined;
  if (type === "seal" && main.fixedTo !== host.id) return undefined;
  const usual = role === "shaft" ? "into" : host.part.role === "shaft" ? "on" : "to";
  return `${VERBS[type]?.[1] ?? usual} ${theNamed(items, host)}`;
}

/** `mains` are what each of `fits` puts in; `letters` name the sub-assemblies by their main parts. */
export function sentenceOf(
  context: StepContext,
  fits: readonly FittingStep[],
  mains: readonly Instance[],
  letters: ReadonlyMap<string, string>,
): string {
  const { items, there, isFinal } = context;
  const [main] = mains;
  const [what, way] = [counted(items, mains), wayOf(fits, mains, isFinal)];
  const ended = (words: string): string => `${words}${way && `, ${way}`}.`;
  if (letters.has(main.id)) {
    const all = listed([...new Set(mains.flatMap(({ id }) => letters.get(id) ?? []))]);
    return ended(
      `Put in ${mains.length > 1 ? `the ${mains.length} sub-assemblies` : "sub-assembly"} ${all}, with ${what}`,
    );
  }
  if (main.movement.kind === "path")
    return `Lay the chain (${itemOf(items, main.id).number}), of ${mains.length} links, round its sprockets, and close it.`;
  if (main.part.type === "plug" || isEye(main)) return ended(`Screw in ${what}`);
  if (main.part.type === "screw") {
    const held = [...new Set(mains.flatMap((screw) => clampedBy(screw, there) ?? []))];
    const screws = `${mains.length} screw${mains.length > 1 ? "s" : ""}`;
    const words = held.length > 0 ? `Screw down ${counted(items, held)} with ${screws}` : `Put in ${screws}`;
    return `${ended(words)}${mains.length > 2 ? " Tighten crosswise, in two passes." : ""}`;
  }
  const place = placeFor(context, mains);
  const verb = main.part.clevis ? "Push" : (VERBS[main.part.type]?.[0] ?? "Fit");
  return ended(place ? `${verb} ${what} ${place}` : `Fit ${what}`);
}

/** In kg: more is not lifted by hand. */
const HEAVY = 25;

/** Parts with no way in, parts that nothing holds yet, and heavy lifts. */
export function handlingNotes(
  { train, items, moved, there }: StepContext,
  fits: readonly FittingStep[],
  mains: readonly Instance[],
  loose: readonly string[],
): Note[] {
  const { instances } = partsOf(train, 0);
  const note = (kind: Note["kind"], text: string): Note[] => [{ kind, text }];
  return fits.flatMap(({ parts, way }, i) => {
    const main = mains[i];
    const name = capitalised(theNamed(items, main));
    const mass = parts.reduce((total, id) => total + itemOf(items, id).mass, 0);
    const holder = main.fixedTo === undefined ? undefined : among(instances, main.fixedTo);
    const waits = holder && !among([...moved, ...there], holder.id);
    const isShut = !way && main.movement.kind !== "path";
    return [
      ...(isShut
        ? note(
            "warning",
            `${name} has no way in: no order of assembly was found that gets it to its place. Change the design before any part is made.`,
          )
        : []),
      ...(parts.length === 1 && loose.includes(main.id)
        ? note("warning", `${name} can slide out of its place: nothing holds it.`)
        : []),
      ...(waits
        ? note("fit", `Hold it loosely in place: it is fixed to ${theNamed(items, holder)}, which comes later.`)
        : []),
      ...((way?.length ?? 0) > 1 && main.part.role !== "fastener"
        ? note("fit", "It does not go straight in: follow the bend in the arrow.")
        : []),
      ...(main.stands && main.part.type === "bearing block"
        ? note(
            "fit",
            "Stand it on the base where the general arrangement puts it. Bolt it down once the shafts are lined up.",
          )
        : []),
      ...(mass > HEAVY ? note("lift", `It weighs about ${Number(mass.toPrecision(2))} kg: use a hoist.`) : []),
    ];
  });
}
