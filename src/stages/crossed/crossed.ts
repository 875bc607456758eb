import type { CrossedPair } from "../../../geometry/angular/crossed-pair.ts";
import { surfaceSpeed, trimmed } from "../../../geometry/numeric.ts";
import type { LubricantKind } from "../../catalog/lubricants.ts";
import { LUBRICANTS } from "../../catalog/lubricants.ts";
import { wormFriction } from "../../checks/worm/agma.ts";
import { refuse } from "../../inputs/design-error.ts";
import { cornerLoads, inOutlet } from "../angular/corner.ts";
import { giveOf } from "../angular/give.ts";
import type { LoneGear } from "../angular/lone-gear.ts";
import { loneGear } from "../angular/lone-gear.ts";
import { ratioOfPair } from "../angular/ratio.ts";
import { growModule } from "../angular/remedies.ts";
import type { ScrewMesh } from "../angular/screw-mesh.ts";
import { lossShare, placeScrewMesh, screwConstraint, screwRunning } from "../angular/screw-mesh.ts";
import { angleRow, cylindricalData, lengthRow, plainRow } from "../angular/tooth-data.ts";
import type { Instance } from "../parts/part.ts";
import type { PartContext, Port, Stage, StageContext, StageKind } from "../stage.ts";
import { OUTPUT } from "../stage.ts";
import { scaledLength } from "../teeth/printed-teeth.ts";
import { checkCrossed, NOT_RATED } from "./checks.ts";
import type { CrossedDesign } from "./schema.ts";
import { crossedSchema } from "./schema.ts";
import { resolveCrossed } from "./teeth.ts";

/** Our estimate for a point contact in mineral oil, which builds a poorer film than a worm's line. */
const LEAST_FRICTION = 0.05;
/** In modules: between a hub or a shaft and the mate's tips, and the length that stands for the point of contact. */
const [GAP, CONTACT] = [0.1, 2];

const frictionAt = (kind: LubricantKind, speed: number): number =>
  Math.max(LEAST_FRICTION * LUBRICANTS[kind].friction, wormFriction("AGMA 6134", kind, speed));

/** The mate's tips pass a gear's hub and its shaft on both sides. */
function portOf(pair: CrossedPair, { length, seat, sweeps }: LoneGear, side: number): Omit<Port, "shafts"> {
  const { tipDiameter, spec } = pair.gears[1 - side];
  const diameter = 2 * (pair.centerDistance - GAP * spec.module) - tipDiameter;
  const hub = sweeps[1]?.diameter ?? 0;
  if (hub > diameter)
    refuse([...seat.path, "hubDiameter"], `${hub} runs into the mate's teeth; give at most ${trimmed(diameter, 1)} mm`);
  const reach = (tipDiameter + spec.faceWidth) / 2;
  const passages = [{ body: seat.body, z: length / 2 - reach, length: 2 * reach, diameter }];
  return { length, seats: [seat], sweeps, casing: "split", passages };
}

function build(design: CrossedDesign, context: StageContext): Stage {
  const { members, pair } = resolveCrossed(design, context);
  const { kind = "mineral" } = context.conditions.lubricant;
  const teeth = [design.gears[0].teeth, design.gears[1].teeth] as const;
  const mesh: ScrewMesh = {
    teeth,
    diameters: pair.workingDiameter,
    helices: pair.workingHelix,
    pressureAngle: pair.workingAngle,
    friction: (speed) => design.friction ?? frictionAt(kind, speed),
  };
  const steeper = Math.abs(pair.workingHelix[0]) >= Math.abs(pair.workingHelix[1]) ? 0 : 1;
  const { loadOf, efficiency } = screwRunning(mesh, context, {
    path: [...context.path, "gears", steeper, "helixAngle"],
    value: design.gears[steeper].helixAngle,
    nouns: ["first gear", "second gear"],
    cure: () => "give both gears helix angles that are more alike",
  });
  const bodies = members.map((member, i) => loneGear(member, design.gears[i], context, teeth[i] / teeth[0]));
  const [inlet, outlet] = bodies.map((body, i) => portOf(pair, body, i));
  const place = placeScrewMesh(mesh, design, [inlet.length / 2, outlet.length / 2]);
  const { frame, heading, pitchPoint, alongTeeth } = place;
  const constraint = screwConstraint(mesh, design);
  const [id, gears] = [`${context.id}.mesh1`, [members[0].id, members[1].id] as const];
  const instanceOf = (i: number, parts: PartContext): Instance =>
    bodies[i].instance(parts, {
      toothData: cylindricalData(members[i], [
        plainRow("Mate's teeth", teeth[1 - i]),
        lengthRow("Centre distance", pair.centerDistance, "a"),
        angleRow("Shaft angle", pair.shaftAngle, "Sigma"),
        lengthRow("Normal backlash", pair.normalBacklash, "j_n"),
      ]),
      notes: [NOT_RATED],
    });
  const { baseDiameter, baseHelixAngle } = pair.gears[1].drive;
  const larger = growModule(context.path, design.module, [
    [["faceWidth"], design.faceWidth],
    ...design.gears.flatMap((gear, i) =>
      (["faceWidth", "hubLength"] as const).map((key) => [["gears", i, key], gear[key]] as const),
    ),
  ]);
  return {
    shafts: [],
    outlet: { frame, heading, shafts: [{ body: OUTPUT, axis: [0, 0] }], ...outlet },
    angleMesh: {
      id,
      gears,
      pitchPoint,
      alongTeeth,
      module: design.module,
      members,
      oiled: (motion) => ({
        F_t: loadOf(motion).F_t[0],
        K_A: context.conditions.duty.applicationFactor,
        faceWidth: design.faceWidth,
        diameter: Math.min(...pair.workingDiameter),
        ratio: Math.max(...teeth) / Math.min(...teeth),
        speed: Math.max(loadOf(motion).v_g, surfaceSpeed(pair.workingDiameter[0], motion.input.speed)),
        grade: kind === "mineral" ? 460 : 320,
        plastic: members.some(({ material }) => material.plastic),
      }),
      basis: `crossed helical teeth of ISO 1328 grade ${design.quality}, whose friction lowers the torque of all that follows. ${NOT_RATED}`,
    },
    meshes: [],
    constraints: () => [constraint],
    efficiency,
    phases: () => [place.phase],
    ratio: () => ratioOfPair(gears, teeth, -constraint[OUTPUT]),
    enlarge: () => [larger],
    give: () =>
      giveOf(
        pair.normalBacklash,
        (baseDiameter / 2) * Math.cos(baseHelixAngle),
        CONTACT * design.module,
        members.map(({ material }) => material),
      ),
    loss: (motion) => lossShare(loadOf(motion)),
    lossSource:
      design.friction === undefined ? "Sliding along the teeth, at an estimated friction" : "The given friction",
    stirs: ({ input, output }) =>
      [input, output].map(({ speed }, i) => ({
        center: [0, i * place.up * pair.centerDistance],
        diameter: pair.gears[i].tipDiameter,
        width: pair.gears[i].spec.faceWidth,
        speed,
      })),
    loads: (motion) => cornerLoads(bodies[0].seat, bodies[1].seat, frame, place.toothForce(motion, loadOf(motion))),
    check: (motions, mounting, findings) => {
      bodies.forEach((body, i) => body.bodyOf(mounting.joint(gears[i])));
      checkCrossed(findings, { id, design, members, pair, mesh, loadOf, context }, motions);
    },
    instances: (parts) => [instanceOf(0, parts), ...inOutlet(parts, frame, (own) => [instanceOf(1, own)])],
    ...inlet,
  };
}

export const crossed: StageKind<typeof crossedSchema> = {
  title: "Crossed helical gears",
  schema: crossedSchema,
  starter: { kind: "crossed", module: 3, faceWidth: 25, gears: [{ teeth: 15 }, { teeth: 29 }] },
  build,
  printing: {
    model: ({ kind, gears, module, faceWidth, pressureAngle, side, above, rack }, to) => ({
      kind,
      gears: gears.map(({ teeth, shift, helixAngle }) => ({ teeth, shift, helixAngle })),
      module: scaledLength(module, to),
      faceWidth: scaledLength(faceWidth, to),
      backlash: to.play,
      pressureAngle,
      side,
      above,
      rack,
    }),
    module: ({ module }) => module,
  },
};
