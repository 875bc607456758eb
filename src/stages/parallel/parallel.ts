import { sum } from "../../../geometry/numeric.ts";
import { distance, polar } from "../../../geometry/shapes/segments.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import { LUBRICANTS } from "../../catalog/lubricants.ts";
import type { Material } from "../../catalog/materials.ts";
import type { Findings } from "../../checks/findings.ts";
import { refuse } from "../../inputs/design-error.ts";
import { materialOf } from "../../inputs/material.ts";
import { headingOf } from "../elements/layout-fields.ts";
import type { Hindrance } from "../stacking.ts";
import type { Motion, Mounting, Stage, StageContext, StageKind } from "../stage.ts";
import { GROUND, INPUT, OUTPUT } from "../stage.ts";
import { checkTeeth } from "../teeth/check-teeth.ts";
import { bodyFields } from "../teeth/gear-body-fields.ts";
import type { GearChain, Member } from "../teeth/gear-chain.ts";
import { naturalCenterDistance, resolveChain } from "../teeth/gear-chain.ts";
import { meshPowerLoss, shareOfInput } from "../teeth/losses.ts";
import type { MeshLoad } from "../teeth/mesh-motion.ts";
import {
  loadedSide,
  meshConstraint,
  meshForce,
  meshLoad,
  meshPhase,
  meshSeatLoads,
  transverseForce,
} from "../teeth/mesh-motion.ts";
import { printedForm, printedGear, scaledLength } from "../teeth/printed-teeth.ts";
import { ratioByTeeth } from "../teeth/ratio.ts";
import type { ToothedStage } from "../teeth/tooth-remedies.ts";
import { enlargeTeeth, widenFace } from "../teeth/tooth-remedies.ts";
import { leastShift, spareShift } from "../teeth/undercut.ts";
import type { ParallelDesign } from "./schema.ts";
import { parallelSchema } from "./schema.ts";
import { PARALLEL_SEARCH } from "./search.ts";
import { arrangeWheels } from "./wheels.ts";

function membersOf({ gears, herringbone, helixAngle, gap }: ParallelDesign, { id, path }: StageContext): Member[] {
  if (herringbone && helixAngle === 0)
    refuse([...path, "helixAngle"], "0 is not allowed on a herringbone; give an angle, usually 20 to 40°");
  if (!herringbone && gap > 0) refuse([...path, "gap"], `${gap} is given, but only a herringbone has a gap`);
  const last = gears.length - 1;
  return gears.map((design, i) => {
    const internal = design.internal ?? false;
    const idler = i > 0 && i < last;
    if (internal && (idler || (i === last && gears[0].internal))) {
      refuse([...path, "gears", i, "internal"], "a stage can have one ring, as its first or its last gear");
    }
    const smaller = design.teeth < gears[last - i].teeth || (design.teeth === gears[last - i].teeth && i === 0);
    const noun = internal ? "ring" : idler ? `idler ${i}` : smaller ? "pinion" : "wheel";
    return {
      id: `${id}.gear${i + 1}`,
      key: `gear${i + 1}`,
      noun,
      body: i === 0 ? INPUT : idler ? `idler${i}` : OUTPUT,
      field: ["gears", i],
      design,
      internal,
    };
  });
}

/**
 * Which way each mesh leads along the stage's heading: 1 or −1. Where a ring meshes with an idler the row turns back,
 * as the gears on the idler's other side lie inside the ring too.
 */
function sensesOf({ gears, meshes }: GearChain): number[] {
  const ringMesh = gears.length > 2 ? meshes.findIndex(({ pair }) => pair.internal) : -1;
  const senses = meshes.map((_, i) => (i === ringMesh ? -1 : 1));
  const reach = sum(meshes.map(({ pair }, i) => senses[i] * pair.centerDistance));
  return reach < 0 ? senses.map((sense) => -sense) : senses;
}

/** The gears that lie in a ring without meshing with it must clear its tips. */
function checkRoomInRing(findings: Findings, { gears }: GearChain, axes: readonly Point2[]): void {
  const r = gears.findIndex(({ internal }) => internal);
  if (r < 0) return;
  gears.forEach(({ id, gear }, i) => {
    if (Math.abs(i - r) < 2) return;
    findings.check({
      subject: id,
      id: "room-in-the-ring",
      value: (gears[r].gear.tipDiameter - gear.tipDiameter) / 2 - distance(axes[i], axes[r]),
      limit: 0,
      bound: "min",
      unit: "mm",
      explain: () => "Its tips run into the ring's. Give the ring more teeth, or the gears inside it fewer.",
    });
  });
}

function ratioFormula({ gears, meshes }: GearChain): string {
  const steps = meshes.map(({ pair, members }, m) => {
    // A ring is second in its pair, also where it drives.
    const [driving, driven] = members[0] === gears[m] ? [1, 2] : [2, 1];
    return `${pair.internal ? "" : "−"}z_${2 * m + driven}/z_${2 * m + driving}`;
  });
  return steps.length > 1 ? steps.map((step) => `(${step})`).join("·") : steps[0];
}

/** A mould makes any shift for nothing, so a pair that states none has its pinion lifted clear of undercut. */
function liftedPinion(
  design: ParallelDesign,
  members: readonly Member[],
  context: StageContext,
): { value: number; firstShift: number } | undefined {
  const counts = design.gears.map(({ teeth }) => teeth);
  const isFree =
    counts.length === 2 &&
    design.centerDistance === undefined &&
    design.gears.every(({ shift }) => shift === undefined);
  const lifts = counts.map((teeth, i) => leastShift(design, teeth, counts[1 - i] ?? 0));
  if (!isFree || sum(lifts) === 0) return undefined;
  const shifts = lifts.map((lift, i) => lift || -Math.min(lifts[1 - i], spareShift(counts[i])));
  return { value: naturalCenterDistance(design, members[0], members[1], context, shifts), firstShift: shifts[0] };
}

function build(design: ParallelDesign, context: StageContext): Stage {
  const { kind = "mineral" } = context.conditions.lubricant;
  if (design.open && LUBRICANTS[kind].liquid)
    refuse(
      [...context.path, "open"],
      `open gears cannot run in ${kind} oil; give the lubricant the kind "grease" or "none"`,
    );
  const pinned = design.centerDistance;
  const members = membersOf(design, context);
  const lifted = context.onPins ? liftedPinion(design, members, context) : undefined;
  const value = pinned ?? lifted?.value;
  const chain = resolveChain(design, members, context, {
    herringbone: design.herringbone,
    centerDistance: value === undefined ? undefined : { value, field: ["centerDistance"] },
    firstShift: lifted?.firstShift,
  });
  const { gears, meshes } = chain;
  context.choose(["centerDistance"], pinned, () => meshes[0].pair.centerDistance);
  const heading = headingOf(design, context);
  const senses = sensesOf(chain);
  let reach = 0;
  const axes: Point2[] = [
    [0, 0],
    ...meshes.map(({ pair }, i) => polar((reach += senses[i] * pair.centerDistance), heading)),
  ];
  // A pinion inside the ring that it drives touches it on the side away from the ring's axis.
  const directions = senses.map((sense, i) => (gears[i + 1].internal === sense > 0 ? heading + Math.PI : heading));
  const wheels = arrangeWheels(design, chain, axes, context);
  const forwardSide = loadedSide((gears[0].internal ? 1 : -1) * context.forward);
  const loadOn = (i: number, motion: Motion): MeshLoad => meshLoad(meshes[i], motion, i, GROUND, forwardSide);
  const tiltOf = (i: number, load: MeshLoad, mounting: Mounting): number => {
    const [x, y] = transverseForce(meshForce(meshes[i], load), directions[i]);
    const [first, second] = meshes[i].gears.map((part) => mounting.slope(part, load.motion.loadCase));
    return ((first[0] - second[0]) * x + (first[1] - second[1]) * y) / Math.hypot(x, y);
  };
  const teeth: ToothedStage = { path: context.path, design, chains: [chain], lengths: [[["centerDistance"], pinned]] };

  return {
    length: wheels.length,
    enlarge: () => [widenFace(teeth, meshes[0], design.herringbone), enlargeTeeth(teeth)],
    shafts: gears.slice(1).map(({ body }, i) => ({ body, axis: axes[i + 1] })),
    seats: wheels.seats.map((seat) => ({ selfCentring: design.herringbone, ...seat })),
    sweeps: wheels.sweeps,
    casing: design.open ? "none" : "split",
    meshes,
    meshLoads: (motion) => meshes.map((_, i) => loadOn(i, motion)),
    loss: (motion, oil) =>
      shareOfInput(sum(meshes.map((mesh, i) => meshPowerLoss(mesh, loadOn(i, motion), oil))), motion),
    stirs: ({ speedOf }) =>
      gears.map(({ gear, body }, i) => ({
        center: axes[i],
        diameter: Math.max(gear.tipDiameter, gear.rootDiameter),
        width: gear.spec.faceWidth,
        speed: speedOf(body),
      })),
    constraints: () => meshes.map((mesh) => meshConstraint(mesh, GROUND)),
    phases: () => meshes.map((mesh, i) => meshPhase(mesh, directions[i], forwardSide)),
    ratio: () => ratioByTeeth(meshes, ratioFormula(chain)),
    loads: (motion) =>
      meshes
        .flatMap((mesh, i) =>
          meshSeatLoads(mesh, meshForce(mesh, loadOn(i, motion), design.herringbone), directions[i]),
        )
        .map(wheels.carryToSeat),
    check: (motions, mounting, findings) => {
      checkTeeth(findings, teeth, {
        conditions: context.conditions,
        mounting,
        herringbone: design.herringbone,
        open: design.open,
        meshes: meshes.map((mesh, i) => ({
          mesh,
          loads: motions.map((motion) => loadOn(i, motion)),
          tilt: (load) => tiltOf(i, load, mounting),
        })),
        gear: (member) => ({
          bentBothWays: member.body !== INPUT && member.body !== OUTPUT,
          ...wheels.bodyOf(member, mounting.joint(member.id)),
        }),
      });
      checkRoomInRing(findings, chain, axes);
    },
    instances: (parts) => wheels.instances(parts, forwardSide),
  };
}

/** In mm: the largest gear, and the coarsest, that are put on pins unasked. */
const SMALL = { diameter: 80, module: 1.25 };
const PLAIN_FIELDS = [...Object.keys(bodyFields), "hubLength", "bore", "internal"];

function onPins(design: ParallelDesign): { small: boolean } | Hindrance {
  const { gears, module, helixAngle, open } = design;
  if (helixAngle !== 0) return { field: ["helixAngle"], why: "gears on pins have nothing to take a thrust" };
  if (open !== undefined) return { field: ["open"], why: "gears between plates have no casing to leave out" };
  const [stated] = gears.flatMap((gear, i) =>
    Object.entries(gear).flatMap(([key, value]) =>
      PLAIN_FIELDS.includes(key) && value && value !== "solid" ? [["gears", i, key]] : [],
    ),
  );
  if (stated) return { field: stated, why: "a gear on a pin is a plain disc with teeth outside" };
  const isLight = (material: Material): boolean =>
    material.plastic !== undefined || material.treatment === "brass" || material.treatment === "sintered steel";
  const materials = gears.map((gear) => materialOf(gear.material ?? design.material));
  return {
    small:
      module <= SMALL.module && materials.some(isLight) && gears.every(({ teeth }) => teeth * module <= SMALL.diameter),
  };
}

export const parallel: StageKind<typeof parallelSchema> = {
  title: "Parallel gears",
  schema: parallelSchema,
  starter: {
    kind: "parallel",
    module: 2.5,
    helixAngle: 15,
    faceWidth: 40,
    gears: [{ teeth: 19, shift: 0.3 }, { teeth: 74 }],
  },
  build,
  onPins,
  gearPlaces: ({ gears }) =>
    gears.map(({ internal = false }, i) => {
      const external = gears.slice(0, i).filter((gear, k) => !gear.internal && !gears[k + 1].internal);
      return { field: ["gears", i], noun: `gear ${i + 1}`, internal, hand: external.length % 2 ? -1 : 1 };
    }),
  idlers: ({ gears }) => (Array.isArray(gears) ? Math.max(0, gears.length - 2) : 0),
  withModule: ({ centerDistance: _distance, ...form }, module) => ({
    ...form,
    module,
    gears: form.gears.map(({ teeth, shift, internal }) => ({
      teeth: Math.round((teeth * form.module) / module),
      shift,
      internal,
    })),
  }),
  printing: {
    model: ({ kind, gears, herringbone, layout, axisAngle, centerDistance, gap, ...form }, to) => ({
      kind,
      ...printedForm(form, to),
      gears: gears.map((gear) => printedGear(gear, to)),
      herringbone,
      layout,
      axisAngle,
      centerDistance: scaledLength(centerDistance, to),
      gap: scaledLength(gap, to),
    }),
    faceModules: ({ faceWidth, module }) => faceWidth / module,
  },
  search: PARALLEL_SEARCH,
};
