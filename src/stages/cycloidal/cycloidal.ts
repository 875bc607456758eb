import { greatest, mostBy } from "../../../geometry/numeric.ts";
import { pitchDistance } from "../../../geometry/profiles/cycloid.ts";
import { anglesRound, polar, rotate } from "../../../geometry/shapes/segments.ts";
import type { Point2, Point3 } from "../../../geometry/shapes/shape.ts";
import { CHECKS } from "../../checks/check-types.ts";
import { checksFrom, fails } from "../../checks/findings.ts";
import type { RunningOil } from "../../checks/lubrication/viscosity.ts";
import { unlessRefused } from "../../inputs/design-error.ts";
import { whileRunning } from "../../inputs/load-cases.ts";
import { reportBackDriving } from "../elements/back-driving.ts";
import { angleAt, STILL } from "../parts/movement.ts";
import { centrifugalForce } from "../parts/placement.ts";
import { statedHub } from "../stacking.ts";
import type { Constraint, Motion, Stage, StageContext, StageKind } from "../stage.ts";
import { GROUND, INPUT, OUTPUT, stiffMounting } from "../stage.ts";
import { halfSunk } from "../teeth/losses.ts";
import { scaledLength } from "../teeth/printed-teeth.ts";
import type { CycloidalDrive } from "./checks.ts";
import { checkCycloidal, unevenness } from "./checks.ts";
import { buildCompound } from "./compound.ts";
import { carriedTo } from "./crank.ts";
import type { DiscLoad } from "./forces.ts";
import {
  BEARING_FRICTION,
  discLoad,
  discMass,
  LOSS_SOURCE,
  outputLoads,
  pinFriction,
  ringLoads,
  torqueOnDiscs,
  withInertia,
} from "./forces.ts";
import { layOut } from "./layout.ts";
import { cycloidalParts } from "./parts.ts";
import type { CycloidalDesign } from "./schema.ts";
import { cycloidalSchema } from "./schema.ts";
import { CYCLOIDAL_SEARCH } from "./search.ts";
import { sizesOf } from "./sizes.ts";
import { backlashOf, complianceOf, reportWindup } from "./windup.ts";

/** +1 where the discs drive their output pins counter-clockwise. */
const senseOfDiscs = ({ output }: Motion, { fixed }: CycloidalDesign): number =>
  Math.sign(output.torque) * (fixed === "outputPins" ? -1 : 1);

function contactsOf({ design, sizes, layout, context: { id } }: CycloidalDrive): Stage["contacts"] {
  const { cycloid, output, discs } = sizes;
  return (motion, turning, inputAngle) => {
    const side = -senseOfDiscs(motion, design);
    const torque = torqueOnDiscs(motion, design) / discs;
    const [ring, pins] = (layout.web ? [turning(OUTPUT), STILL] : [STILL, turning(OUTPUT)]).map((one) =>
      angleAt(one, inputAngle),
    );
    const carrier = pins + output.turn;
    return anglesRound(discs).flatMap((lead, i) => {
      const crank = angleAt(turning(INPUT), inputAngle) + lead;
      // Worked out with the crank on +x.
      const contact = (
        pin: Point2,
        radius: number,
        [x, y]: Point2,
        force: number,
      ): { part: string; at: Point3; force: Point3 } => ({
        part: `${id}.disc${i + 1}`,
        at: [...rotate([pin[0] + radius * x, pin[1] + radius * y], crank), layout.crank.middles[i]],
        force: [...rotate([force * x, force * y], crank), 0],
      });
      const onLobes = ringLoads(sizes, torque, side * (ring - crank)).map(({ angle, force }) => {
        const [x, y] = polar(cycloid.radius, side * angle);
        const distance = cycloid.radius * pitchDistance(cycloid, angle);
        return contact(
          [x, y],
          cycloid.pinRadius,
          [(cycloid.eccentricity * cycloid.pins - x) / distance, -y / distance],
          force,
        );
      });
      const inHoles = outputLoads(sizes, torque, side * (carrier - crank)).map(({ angle, force }) =>
        contact(polar(output.radius, side * angle), output.diameter / 2, [-1, 0], force),
      );
      return [...onLobes, ...inHoles].filter(({ force }) => force[0] !== 0 || force[1] !== 0);
    });
  };
}

function buildPlain(design: CycloidalDesign, context: StageContext, growth: number): Stage & { lasts: boolean } {
  const { pins } = design;
  const held = design.fixed === "outputPins";
  const [ofDiscs, ofRing] = held ? [GROUND, OUTPUT] : [OUTPUT, GROUND];
  // Willis: seen from the crank, lobes and pins pass at the same rate.
  const constraints = (): Constraint[] => [{ [ofDiscs]: pins - 1, [ofRing]: -pins, [INPUT]: 1 }];
  const motions = context.motionsOf(constraints);
  const heaviest = (all: readonly Motion[]): number => greatest(all, (motion) => torqueOnDiscs(motion, design));
  const sizes = sizesOf(design, heaviest(motions) * context.conditions.duty.applicationFactor, context, growth);
  const { discs } = sizes;
  const { radius, eccentricity } = sizes.cycloid;
  const onDisc = (motion: Motion, factor = 1): DiscLoad =>
    withInertia(
      discLoad(sizes, (factor * torqueOnDiscs(motion, design)) / discs),
      centrifugalForce(discMass(sizes), eccentricity, motion.input.speed),
    );
  const layout = layOut(design, sizes, motions, (motion) => onDisc(motion, unevenness(discs)), context);
  const { crank, anchor, flange, length } = layout;
  const { pivot } = crank;
  const drive = { design, sizes, layout, context };

  /** Every disc's force, given with its own crank on +x. */
  const onDiscs = (force: Point2): { z: number; force: Point2 }[] =>
    anglesRound(discs).map((angle, i) => ({ z: crank.middles[i], force: rotate(force, angle) }));
  /** What is lost for each watt that comes out. */
  const lostPerOutput = (motion: Motion, oil: RunningOil): number => {
    const load = onDisc(motion);
    const atCrank =
      pinFriction(oil, sizes.rollers) * load.outputSum * eccentricity +
      (BEARING_FRICTION * load.bearing * pivot.bearing.bore) / 2;
    const lost =
      pinFriction(oil, sizes.ringRollers) * load.rubbing * Math.abs(motion.output.speed) +
      atCrank * Math.abs(motion.input.speed - motion.speedOf(ofDiscs));
    return (discs * lost) / (1000 * Math.abs(motion.output.torque * motion.output.speed));
  };
  const behind = anchor.z + anchor.length;

  return {
    length,
    shafts: [{ body: OUTPUT, axis: [0, 0] }],
    seats: [crank.seat, layout.outputSeat],
    sweeps: [
      {
        center: [0, 0],
        diameter: Math.max(crank.swept, pivot.bearing.bore + 2 * eccentricity),
        z: 0,
        length: crank.length,
      },
      { center: [0, 0], diameter: anchor.diameter, z: anchor.z, length: anchor.length },
      { center: [0, 0], diameter: held ? anchor.bore : flange.diameter, z: behind, length: length - behind },
    ],
    casing: "round",
    anchor,
    pilot: layout.pilot,
    meshes: [],
    constraints,
    loss: (motion, oil) => 1 - 1 / (1 + lostPerOutput(motion, oil)),
    lasts: pivot.lasts(context.expectedOil),
    outgrows: pivot.outgrows,
    stirs: ({ input, output }) => [
      halfSunk(pivot.bearing.outer + 2 * eccentricity, discs * sizes.width, input.speed),
      halfSunk(2 * radius, discs * sizes.width, output.speed),
    ],
    lossSource: LOSS_SOURCE,
    loads: (motion) => {
      const { inward, across, outputSum } = onDisc(motion);
      const sideways = senseOfDiscs(motion, design) * across;
      return [
        {
          turning: true,
          ...carriedTo(
            crank.seat,
            [...onDiscs([-inward, sideways]), crank.flung(motion.input.speed)],
            -motion.input.torque,
          ),
        },
        {
          circling: true,
          ...carriedTo(
            layout.outputSeat,
            onDiscs(held ? [inward - outputSum, -sideways] : [outputSum, 0]),
            motion.output.torque,
          ),
        },
      ];
    },
    give: (motion) => ({
      backlash: backlashOf(sizes, held),
      compliance:
        complianceOf(sizes, torqueOnDiscs(motion, design)) *
        (torqueOnDiscs(motion, design) / motion.output.torque) ** 2,
    }),
    ratio: () => ({
      ways: { i: held ? "N" : "1 − N" },
      inputs: { N: ["Ring pins", pins, "", `${context.id}.pin1`, "z"] },
    }),
    analyze: (all, findings) => reportWindup(findings, context.id, sizes, heaviest(all)),
    contacts: contactsOf(drive),
    check: (all, { oil }, findings) => {
      checkCycloidal(drive, all, oil, findings);
      pivot.check(findings, oil);
      anchor.check(findings);
      const worst = mostBy(whileRunning(all), ({ output }) => Math.abs(output.torque));
      reportBackDriving(findings, context.id, worst, INPUT, 1 - lostPerOutput(worst, oil));
    },
    instances: (parts) => cycloidalParts(drive, parts),
  };
}

/** An automatic pin circle grows in these steps until it has room for bearings that last. */
const GROWTHS = [1, 1.1, 1.2, 1.35, 1.5, 1.7, 2, 2.4];

function isStrong({ check, constraints }: Stage, { motionsOf, expectedOil: oil }: StageContext): boolean {
  const stiff = stiffMounting(oil);
  return !checksFrom((findings) => check(motionsOf(constraints), stiff, findings)).some(
    (one) => CHECKS[one.id].category === "strength" && fails(one),
  );
}

function build(design: CycloidalDesign, context: StageContext): Stage {
  const buildAt = (own: CycloidalDesign, at: StageContext, growth: number): Stage & { lasts: boolean } => {
    const stage = (own.outputRing ? buildCompound : buildPlain)(own, at, growth);
    // The rule for the circle is for the plain drive of hardened steel. Any other must also prove its strength.
    const isUsual =
      !at.stacking && (own.outputRing ?? own.fixed ?? own.pinMaterial ?? own.rollerMaterial) === undefined;
    return Object.assign(stage, {
      lasts: stage.lasts && (isUsual || own.pinCircleDiameter !== undefined || isStrong(stage, at)),
    });
  };
  const usual = buildAt(design, context, 1);
  if (usual.lasts || design.pinCircleDiameter !== undefined || design.bearing !== undefined) return usual;
  const enough = GROWTHS.slice(1).find((growth) => unlessRefused(() => buildAt(design, context, growth))?.lasts);
  // Built once more, so that its sizes are the ones on record.
  return buildAt(design, context, enough ?? 1);
}

const SIZES = [
  "pinCircleDiameter",
  "pinDiameter",
  "eccentricity",
  "discWidth",
  "outputPinDiameter",
  "outputCircleDiameter",
] as const;
/** Lobes print about as well as teeth whose module is this many eccentricities. */
const LOBE_MODULE = 1.5;

export const cycloidal: StageKind<typeof cycloidalSchema> = {
  title: "Cycloidal drive",
  schema: cycloidalSchema,
  starter: { kind: "cycloidal", pins: 16 },
  build,
  coaxial: (design) => statedHub(design, ["inputHub"], ["outputHub"]) ?? { input: "crank", output: "flange" },
  printing: {
    // Its sizes follow from the torque, and a hand's would give another drive.
    model: (design, to) => ({
      kind: design.kind,
      pins: design.pins,
      fixed: design.fixed,
      outputRing: design.outputRing && {
        pins: design.outputRing.pins,
        pinDiameter: scaledLength(design.outputRing.pinDiameter ?? to.chosen("outputRing", "pinDiameter"), to),
      },
      discs: design.discs,
      marks: design.outputRing ? undefined : true,
      outputPins: design.outputPins ?? to.chosen("outputPins"),
      ...Object.fromEntries(SIZES.map((size) => [size, scaledLength(design[size] ?? to.chosen(size), to)])),
      clearance: to.play / 2,
    }),
    actuator: { pinMaterial: "100Cr6" },
    slack: { field: "clearance", share: 1 / 2 },
    module: ({ eccentricity }, chosen) => LOBE_MODULE * Number(eccentricity ?? chosen("eccentricity")),
  },
  search: CYCLOIDAL_SEARCH,
};
