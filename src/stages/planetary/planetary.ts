import { sum } from "../../../geometry/numeric.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { ratePin } from "../../checks/bearings/pin.ts";
import type { Remedy } from "../../checks/findings.ts";
import type { Coaxial, Hindrance } from "../stacking.ts";
import { statedHub } from "../stacking.ts";
import type { Constraint, Motion, SeatLoad, Stage, StageContext, StageKind } from "../stage.ts";
import { INPUT, OUTPUT } from "../stage.ts";
import { widthOf } from "../teeth/gear-chain.ts";
import { halfSunk, meshPowerLoss, pivotPowerLoss, shareOfInput } from "../teeth/losses.ts";
import { meshConstraint, meshPhase } from "../teeth/mesh-motion.ts";
import { printedForm, printedGear, printedMesh, scaledLength } from "../teeth/printed-teeth.ts";
import { ratioByTeeth } from "../teeth/ratio.ts";
import type { ToothedStage } from "../teeth/tooth-remedies.ts";
import { enlargeTeeth, widenFace } from "../teeth/tooth-remedies.ts";
import { checkPlanetary } from "./checks.ts";
import { efficiencyOf } from "./efficiency.ts";
import { PLANET, resolveGearSet } from "./gear-set.ts";
import { layOut, pinIn } from "./layout.ts";
import { setLoads } from "./loads.ts";
import type { PlanetarySet } from "./parts.ts";
import { planetaryParts } from "./parts.ts";
import type { PlanetaryDesign } from "./schema.ts";
import { planetarySchema } from "./schema.ts";
import { PLANETARY_SEARCH } from "./search.ts";

/** A planetary set's ratio from its basic ratio, by its input and its fixed member. */
const RATIOS: Readonly<Record<string, string>> = {
  "sun ring": "1 − i_0",
  "carrier ring": "1/(1 − i_0)",
  "sun carrier": "i_0",
  "ring carrier": "1/i_0",
  "ring sun": "1 − 1/i_0",
  "carrier sun": "1/(1 − 1/i_0)",
};

const WOLFROM_RATIO = "(1 + z_4/z_1)/(1 − z_4·z_5/(z_3·z_6))";

/** In radians for each N·m at the output: what the planets' pins give way, by the work that their loads do on them. */
function pinCompliance({ design, layout, loads }: PlanetarySet, motion: Motion): number {
  const pin = pinIn(layout, motion.loadCase.index, 1 / loads.K_gamma);
  const force = sum(pin.loads.map((load) => Math.hypot(...load.force)));
  return (design.planets * force * ratePin(pin).deflection) / 1000 / motion.output.torque ** 2;
}

/** A ring that is held can be the housing. */
function coaxial(design: PlanetaryDesign): Coaxial | Hindrance {
  const { fixed, input, outputRing, carrier } = design;
  if (fixed !== "ring") return { field: ["fixed"], why: "only a held ring can be the housing" };
  const straddled = carrier?.support === "between bearings";
  if (straddled && (outputRing || input !== "sun"))
    return { field: ["carrier", "support"], why: "only a carrier that is the output can stand between bearings" };
  const ends: Coaxial = outputRing
    ? { input: "sun", output: "flange" }
    : input === "sun"
      ? { input, output: "carrier", straddled }
      : { input: "carrier", output: "sun" };
  return statedHub(design, ["carrierHub"], ["outputRing", "bore"]) ?? ends;
}

function build(design: PlanetaryDesign, context: StageContext): Stage {
  const set = resolveGearSet(design, context);
  const { meshes } = set;
  const constraints = (): Constraint[] => meshes.map((mesh) => meshConstraint(mesh, set.carrier));
  const motions = context.motionsOf(constraints);
  const { stacking } = context;
  const floats = set.outputRing !== undefined || stacking?.input === "link" || stacking?.output === "link";
  const loads = setLoads(design, set, motions[0], floats);
  const teeth: ToothedStage = {
    path: context.path,
    design,
    chains: set.chains,
    lengths: [
      [["centerDistance"], design.centerDistance],
      [["ringMesh", "module"], design.ringMesh?.module],
      [["outputMesh", "module"], design.outputMesh?.module],
    ],
  };
  const moreRoom = (): Remedy[] => [widenFace(teeth, meshes[1], false), enlargeTeeth(teeth)];
  const layout = layOut(design, set, loads, motions, moreRoom, context);
  const whole = { design, set, layout, loads, context };

  // The forces of equally spaced planets cancel, which leaves each shaft its torque and its thrust.
  const seatLoads = (motion: Motion): SeatLoad[] => {
    const [onSun, onPlanet, onSecond = 0] = meshes.map((_, i) => design.planets * loads.forceOf(i, motion).axial);
    const [sun, ring] = set.uneven
      ? loads.aside(motion)
      : [
          [0, 0],
          [0, 0],
        ];
    const forces: Record<string, Point3> = {
      [set.sun.body]: [sun[0], sun[1], onSun],
      [set.ring.body]: [ring[0], ring[1], -onPlanet],
      [set.carrier]: [0 - sun[0] - ring[0], 0 - sun[1] - ring[1], onPlanet - onSun],
      ...(set.outputRing && { [OUTPUT]: [0, 0, -onSecond] }),
    };
    return layout.seats.map(({ part, body }) => ({
      part,
      force: forces[body],
      moment: [0, 0, body === INPUT ? -motion.input.torque : motion.output.torque],
      ...(set.uneven && (body === set.carrier ? { turning: true } : { circling: true })),
    }));
  };

  return {
    unused:
      set.uneven || design.spacing !== "uneven" ? [] : [{ key: "spacing", why: "these planets go in equally spaced" }],
    length: layout.length,
    shafts: [{ body: OUTPUT, axis: [0, 0] }],
    seats: layout.seats,
    passages: layout.passages,
    sweeps: [{ center: [0, 0], diameter: layout.room, z: 0, length: layout.length }],
    casing: "round",
    anchor: layout.anchor,
    thrustFace: layout.thrustFace,
    enlarge: () => [enlargeTeeth(teeth)],
    give: (motion) => ({ backlash: 0, compliance: pinCompliance(whole, motion) }),
    meshes,
    meshLoads: (motion) => meshes.map((_, i) => loads.on(i, motion)),
    constraints,
    phases: () => meshes.map((mesh, i) => meshPhase(mesh, 0, loads.sides[i])),
    ratio: () =>
      ratioByTeeth(
        meshes,
        set.outputRing ? WOLFROM_RATIO : `${RATIOS[`${design.input} ${design.fixed}`]}, with i_0 = −z_2·z_4/(z_1·z_3)`,
      ),
    loads: seatLoads,
    outgrows: layout.bearings.outgrows,
    stirs: ({ speedOf }) => [
      halfSunk(
        2 * set.centerDistance + set.steps[0].gear.tipDiameter,
        layout.window + 2 * layout.cheek,
        speedOf(set.carrier),
      ),
      halfSunk(set.sun.gear.tipDiameter, widthOf(set.sun), speedOf(set.sun.body)),
      halfSunk(layout.ringOuter, widthOf(set.ring), speedOf(set.ring.body)),
      ...Array.from({ length: design.planets }, () =>
        halfSunk(set.steps[0].gear.tipDiameter, layout.planetLength, speedOf(PLANET) - speedOf(set.carrier)),
      ),
    ],
    loss: (motion, oil) => {
      if (set.outputRing) return 1 - efficiencyOf(whole, motion, oil).forward;
      const inMeshes = sum(meshes.map((mesh, i) => meshPowerLoss(mesh, loads.on(i, motion), oil)));
      return shareOfInput(design.planets * (inMeshes + pivotPowerLoss(layout.bearings, motion, oil)), motion);
    },
    check: (cases, mounting, findings) => checkPlanetary(whole, teeth, cases, mounting, findings),
    instances: (parts) => planetaryParts(whole, parts),
  };
}

export const planetary: StageKind<typeof planetarySchema> = {
  title: "Planetary",
  schema: planetarySchema,
  starter: {
    kind: "planetary",
    module: 2.5,
    faceWidth: 40,
    sun: { teeth: 23, shift: 0.2 },
    planet: { teeth: 34, shift: 0.1 },
    ring: { teeth: 91 },
  },
  build,
  coaxial,
  gearPlaces: ({ planet, outputRing }) => [
    { field: ["sun"], noun: "sun", internal: false, hand: 1 },
    ...(Array.isArray(planet)
      ? ([
          { field: ["planet", 0], noun: "planet 1", internal: false, hand: -1 },
          {
            field: ["planet", 1],
            noun: "planet 2",
            internal: false,
            hand: -1,
            mesh: outputRing ? "outputMesh" : "ringMesh",
          },
        ] as const)
      : ([{ field: ["planet"], noun: "planet", internal: false, hand: -1 }] as const)),
    { field: ["ring"], noun: "ring", internal: true, hand: -1, mesh: "ringMesh" },
    ...(outputRing
      ? [{ field: ["outputRing"], noun: "output ring", internal: true, hand: -1, mesh: "outputMesh" } as const]
      : []),
  ],
  unused: ({ fixed, outputRing }) =>
    fixed === "carrier" || outputRing ? [{ key: "carrierHub", why: "this carrier sits on no shaft" }] : [],
  printing: {
    model: (
      {
        kind,
        sun,
        planet,
        ring,
        outputRing,
        planets,
        spacing,
        herringbone,
        gap,
        input,
        fixed,
        centerDistance,
        ringMesh,
        outputMesh,
        ...form
      },
      to,
    ) => ({
      kind,
      ...printedForm(form, to),
      sun: printedGear(sun, to),
      planet: Array.isArray(planet) ? planet.map((step) => printedGear(step, to)) : printedGear(planet, to),
      ring: printedGear(ring, to),
      outputRing: outputRing && printedGear(outputRing, to),
      outputMesh: printedMesh(outputMesh, to),
      planets,
      spacing,
      herringbone,
      gap: scaledLength(gap, to),
      input,
      fixed,
      centerDistance: scaledLength(centerDistance, to),
      ringMesh: printedMesh(ringMesh, to),
    }),
  },
  search: PLANETARY_SEARCH,
};
