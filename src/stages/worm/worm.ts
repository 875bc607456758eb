import type { WormPair } from "../../../geometry/angular/worm-pair.ts";
import { surfaceSpeed } from "../../../geometry/numeric.ts";
import { effectiveWidth } from "../../checks/worm/agma.ts";
import { materialOf } from "../../inputs/material.ts";
import { cornerLoads, inOutlet } from "../angular/corner.ts";
import { giveOf } from "../angular/give.ts";
import { ratioOfPair } from "../angular/ratio.ts";
import { lossShare, placeScrewMesh, screwConstraint, screwRunning } from "../angular/screw-mesh.ts";
import type { Stage, StageContext, StageKind } from "../stage.ts";
import { OUTPUT } from "../stage.ts";
import { scaledLength } from "../teeth/printed-teeth.ts";
import { fitWheel, wheelInstances, wormInstance, wormPort } from "./bodies.ts";
import { checkWorm } from "./checks.ts";
import { enlargeWorm } from "./remedies.ts";
import type { WormDesign } from "./schema.ts";
import { MOST_STARTS, wormSchema } from "./schema.ts";
import { WORM_SEARCH } from "./search.ts";
import { resolveWorm, screwMeshOf } from "./teeth.ts";

/** ISO VG, as makers fill worm gearboxes. */
const GRADES = { mineral: 460, other: 320 };

function freeingStarts({ spec, worm }: WormPair, mu: number): string {
  const starts = Math.floor((mu * worm.workingDiameter) / (spec.module * Math.cos(spec.pressureAngle))) + 1;
  return starts > spec.starts && starts <= MOST_STARTS
    ? `give at least ${starts} starts, or a thinner worm`
    : "give a worm whose lead angle is nearer to 45°";
}

function build(design: WormDesign, context: StageContext): Stage {
  const teeth = resolveWorm(design, context);
  const { pair } = teeth;
  const { kind = "mineral" } = context.conditions.lubricant;
  const mesh = screwMeshOf(design, pair, kind);
  const constraint = screwConstraint(mesh, design);
  const constraints: Stage["constraints"] = () => [constraint];
  const { loadOf, efficiency } = screwRunning(mesh, context, {
    path: [...context.path, "worm", "starts"],
    value: design.worm.starts,
    nouns: ["worm", "wheel"],
    cure: (mu) => freeingStarts(pair, mu),
  });
  const port = wormPort(design, teeth, context);
  const wheel = fitWheel(design, teeth, context.motionsOf(constraints, efficiency), context);
  const place = placeScrewMesh(mesh, design, [port.length / 2, wheel.port.length / 2]);
  const { frame, heading, pitchPoint, alongTeeth } = place;
  const [id, gears] = [`${context.id}.mesh1`, [`${context.id}.worm`, `${context.id}.wheel`] as const];
  const lever = (pair.wheel.diameter / 2) * Math.cos(pair.leadAngle) * Math.cos(pair.spec.pressureAngle);
  return {
    outlet: { frame, heading, ...wheel.port },
    angleMesh: {
      id,
      gears,
      pitchPoint,
      alongTeeth,
      module: pair.normalModule,
      oiled: (motion) => ({
        F_t: loadOf(motion).F_t[1],
        K_A: context.conditions.duty.applicationFactor,
        faceWidth: pair.spec.faceWidth,
        diameter: pair.spec.diameter,
        ratio: pair.spec.teeth / pair.spec.starts,
        speed: surfaceSpeed(pair.spec.diameter, motion.input.speed),
        grade: kind === "mineral" ? GRADES.mineral : GRADES.other,
      }),
      basis: `a ground worm and a wheel of ${wheel.bronze.name}, run in and rated to ${design.standard}. Its friction lowers the torque of all that follows. It is no brake, even where it self-locks.`,
    },
    finned: true,
    meshes: [],
    constraints,
    efficiency,
    phases: () => [place.phase],
    ratio: () => ratioOfPair(gears, mesh.teeth, -constraint[OUTPUT]),
    enlarge: () => enlargeWorm(design, pair, context.path),
    give: () => giveOf(teeth.backlash, lever, effectiveWidth(pair), [materialOf(design.worm.material), wheel.bronze]),
    loss: (motion) => lossShare(loadOf(motion)),
    lossSource: design.friction === undefined ? design.standard : "The given friction",
    stirs: ({ input, output }) => [
      // Only the thread's faces drag, which are as deep as a gear's teeth but stand nearly in line with their motion.
      {
        center: [0, 0],
        diameter: pair.worm.tipDiameter,
        width: port.length * Math.sin(pair.leadAngle),
        speed: input.speed,
      },
      {
        center: [0, place.up * pair.centerDistance],
        diameter: teeth.outsideDiameter,
        width: pair.spec.faceWidth,
        speed: output.speed,
      },
    ],
    loads: (motion) => cornerLoads(port.seats[0], wheel.port.seats[0], frame, place.toothForce(motion, loadOf(motion))),
    check: (motions, mounting, findings) =>
      checkWorm(findings, { id, gears, design, teeth, wheel, mesh, loadOf, context }, motions, mounting),
    instances: (parts) => [
      wormInstance(design, teeth, parts, context),
      ...inOutlet(parts, frame, (own) => wheelInstances(design, teeth, wheel, own, context)),
    ],
    ...port,
  };
}

export const worm: StageKind<typeof wormSchema> = {
  title: "Worm gears",
  schema: wormSchema,
  starter: { kind: "worm", module: 5, worm: { starts: 2, diameter: 50 }, wheel: { teeth: 41 } },
  build,
  search: WORM_SEARCH,
  printing: {
    model: (
      { kind, module, worm: { starts, form, hand, diameter } = {}, wheel, pressureAngle, side, above, rack },
      to,
    ) => ({
      kind,
      module: scaledLength(module, to),
      worm: { starts, form, hand, diameter: scaledLength(diameter ?? to.chosen("worm", "diameter"), to) },
      wheel: { teeth: wheel.teeth, shift: wheel.shift ?? to.chosen("wheel", "shift"), rim: false },
      backlash: to.play,
      pressureAngle,
      side,
      above,
      rack,
    }),
    module: ({ module }) => module,
  },
};
