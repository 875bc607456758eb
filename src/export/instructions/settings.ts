/** What is set, timed, measured and sealed, each in the step that makes it possible. */
import { sum } from "../../../geometry/numeric.ts";
import { isOwnedBy } from "../../checks/owners.ts";
import { isSetByNut } from "../../machine/shafts/fitted-shaft.ts";
import type { Instance } from "../../stages/parts/part.ts";
import type { AngleMesh, GearMesh } from "../../stages/stage.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import { settingNotes } from "../drawings/angle-setting.ts";
import { ratedFigure } from "../drawings/figures.ts";
import { bearingSetting } from "../drawings/fitting.ts";
import { shimmingOf } from "../drawings/shim-chain.ts";
import { thicknessTolerance } from "../drawings/tooth-table.ts";
import { sealedParts } from "../operations/supplies.ts";
import { decimal } from "../text/numbers.ts";
import { wordsOf } from "../text/words.ts";
import type { Note, StepContext } from "./context.ts";
import { among, meet, named, standsFor } from "./context.ts";
import { sealDepth } from "./seal-depth.ts";

/** Whether the last of `wanted` comes into the gearbox in this step. */
function completes({ moved, there, isFinal }: StepContext, wanted: readonly Instance[]): boolean {
  const ids = new Set([...moved, ...there].map(({ id }) => id));
  return isFinal && wanted.every(({ id }) => ids.has(id)) && wanted.some(({ id }) => among(moved, id));
}

/** A gear with the shaft that it runs on, its bearings and their shims, or with its pins. */
function mounted(train: Train, gear: string): Instance[] {
  const { instances } = partsOf(train, 0);
  const shaft = train.machine.shafts.find(({ hubSeats }) =>
    hubSeats.some(({ station }) => station?.seat.part === gear),
  );
  const owner = among(instances, shaft?.job.line.id ?? gear)?.owner;
  const roles = shaft ? ["shaft", "bearing"] : ["pin", "bearing"];
  const isOwn = (one: Instance): boolean =>
    owner !== undefined && "index" in owner && isOwnedBy(one, owner.kind, owner.index);
  return instances.filter((one) => standsFor(one, gear) || (isOwn(one) && roles.includes(one.part.role)));
}

/** In mm, at the nominal centre distance: from the thickest teeth that the sheets allow to the thinnest. */
export function backlashOf({ pair }: GearMesh): [least: number, most: number] {
  const thinning = sum(pair.gears.map((gear) => thicknessTolerance(gear) * Math.cos(gear.spec.pressureAngle)));
  // Without load, corrected teeth touch at an end of the face first.
  const twist = sum(pair.gears.map(({ spec }) => Math.abs(spec.modifications?.helixCorrection ?? 0)));
  return [Math.max(0, pair.normalBacklash - twist), pair.normalBacklash + thinning];
}

/** In mm. Between finer teeth no feeler or blue tells much. */
const FINEST_BLUED = 1;

function meshNote({ items, moved, there }: StepContext, mesh: GearMesh): Note {
  const [least, most] = backlashOf(mesh).map((one) => decimal(one, 3));
  const gears = mesh.gears.flatMap((gear) => among([...moved, ...there], gear) ?? []).map((one) => named(items, one));
  const specs = mesh.pair.gears.map(({ spec }) => spec);
  const isCorrected = specs.some(({ modifications }) => modifications?.crowning || modifications?.helixCorrection);
  const pattern =
    mesh.plastic || specs[0].module < FINEST_BLUED
      ? "It must turn evenly, with no tight spot."
      : isCorrected
        ? "Blue the teeth. They are relieved for full load, so the pattern is short and may lie to one side, but must be alike all round."
        : "Blue the teeth: the pattern should be centred, and cover 70 % of the face or more.";
  return {
    kind: "check",
    text: `${wordsOf(mesh.id)}, ${gears.join(" against ")}: normal backlash ${least} to ${most} mm. ${pattern}`,
  };
}

function angleNotes({ train, items, moved, there }: StepContext, stage: string, { gears }: AngleMesh): Note[] {
  const [setting, ...checks] = settingNotes(train).filter((text) => text.startsWith(`${wordsOf(stage)}:`));
  const distances = gears.flatMap((gear) => {
    const { mounting } = among(partsOf(train, 0).ofStages, gear)?.part.toothData ?? {};
    const own = among([...moved, ...there], gear);
    if (!mounting || !own) return [];
    // One that is cut on its shaft has no back face, and its sheet measures from a bearing's shoulder.
    const distance =
      own.part.role === "shaft" ? "as its drawing gives it" : decimal(Math.abs(mounting.apex - mounting.face));
    return `${named(items, own)} ${distance}`;
  });
  return [
    { kind: "set", text: distances.length > 0 ? `${setting} Mounting distances: ${distances.join("; ")}.` : setting },
    ...checks.map((text): Note => ({ kind: "check", text })),
  ];
}

export function meshNotes(context: StepContext): Note[] {
  const { train } = context;
  const isReady = (gears: readonly string[]): boolean =>
    completes(
      context,
      gears.flatMap((gear) => mounted(train, gear)),
    );
  return train.stages.flatMap(({ id, stage: { meshes, angleMesh } }) => [
    ...meshes.filter(({ gears }) => isReady(gears)).map((mesh) => meshNote(context, mesh)),
    ...(angleMesh && isReady(angleMesh.gears) ? angleNotes(context, id, angleMesh) : []),
  ]);
}

export function endPlayNotes(context: StepContext): Note[] {
  const { train } = context;
  const { instances } = partsOf(train, 0);
  return train.machine.shafts.flatMap((shaft): Note[] => {
    const setting = bearingSetting(train, shaft);
    if (setting === undefined) return [];
    const { owner } = among(instances, shaft.job.line.id) as Instance;
    const types = isSetByNut(shaft) ? ["shaft", "bearing", "nut"] : ["shaft", "bearing", "spacer"];
    const own = instances.filter((one) => "index" in owner && isOwnedBy(one, "shaft", owner.index));
    if (
      !completes(
        context,
        own.filter(({ part }) => types.includes(part.type)),
      )
    )
      return [];
    const isPreloaded = ratedFigure(train, shaft.job.line.id, "F_pre") !== undefined;
    const gauge = isPreloaded
      ? "judge the preload by the turning torque that the bearings' maker gives"
      : "measure with a dial gauge";
    const how = isSetByNut(shaft)
      ? `Turn the shaft while you draw the nut up, ${gauge}, and lock the nut.`
      : "Measure it with a dial gauge, with the housing and its covers screwed up dry for a trial, and grind the shim to suit.";
    const ranges = own.flatMap(({ id }) => shimmingOf(train).ranges.get(id) ?? []);
    const range =
      ranges.length > 0
        ? ` A shim comes to ${Math.min(...ranges)} to ${Math.max(...ranges)} mm: begin with a thin pack, and measure what is lacking.`
        : "";
    return [{ kind: "set", text: `${setting} ${how}${range}` }];
  });
}

/** A part's timing matters where it meets the other gears or the crank. */
export function timingNotes({ moved, there }: StepContext): Note[] {
  const isDrive = ({ part }: Instance): boolean => ["gear", "shaft", "carrier"].includes(part.role);
  const timed = [...(there.some(isDrive) ? moved : []), ...(there.length === 1 && moved.some(isDrive) ? there : [])];
  return timed.flatMap(({ part }): Note[] => (part.timing ? [{ kind: "set", text: part.timing }] : []));
}

export function sealingNotes(context: StepContext): Note[] {
  const { train, items, moved, there } = context;
  const sealed = sealedParts(train);
  const [coming, present] = [moved, there].map((some) => sealed.filter(({ id }) => among(some, id)));
  const words: string[] = [];
  // A cover sits on both halves, so it cannot be sealed before they are closed.
  const isOpen = ({ id }: Instance): boolean =>
    partsOf(train, 0).housings.some(
      ({ instances }) =>
        among(instances, id) &&
        instances.some((one) => one.part.type === "casing" && one.part.half && !among([...moved, ...there], one.id)),
    );
  if (coming.length > 0 && present.length > 0) {
    const covers = coming.some(({ part }) => part.half) && present.some(({ part }) => part.type === "cover");
    const also = covers ? ", and the faces of the covers that are in place," : "";
    words.push(
      coming.every((one) => one.part.type === "cover" && isOpen(one))
        ? "Leave it dry and loose until the housing is closed."
        : `Once all settings are right, coat the joint${also} with anaerobic sealant. Use no gasket.`,
    );
  } else if (present.length > 0 && moved.some((one) => isClamped(train, one))) {
    words.push("Its flange is a joint of the housing: coat it with anaerobic sealant.");
  }
  for (const seal of [...moved, ...there].filter(({ part }) => part.type === "seal")) {
    const shaft = partsOf(train, 0).instances.find(
      (one) => one.part.role === "shaft" && seal.owner.kind === "shaft" && isOwnedBy(one, "shaft", seal.owner.index),
    );
    const name = named(items, seal);
    if (seal.fixedTo && meet(context, seal.id, seal.fixedTo))
      words.push(`Seat the ${name} squarely with a flat ring, its lip towards the inside.${sealDepth(context, seal)}`);
    if (shaft && meet(context, seal.id, shaft.id))
      words.push(`Grease the lip of the ${name}, and lead it over keyways and edges on a thin sleeve.`);
  }
  return words.map((text) => ({ kind: "seal", text }));
}

/** A fixed ring that lies between two parts of its casing. */
function isClamped({ stages }: Train, { owner, part, spin }: Instance): boolean {
  const hasAnchor = owner.kind === "stage" && stages[owner.index].stage.anchor !== undefined;
  return hasAnchor && part.role === "gear" && !spin?.ratio;
}
