import { clamp, mostBy, sum, trimmed } from "../../../geometry/numeric.ts";
import { STEEL_MODULUS } from "../../catalog/materials.ts";
import type { Findings, Remedy, SymbolTable } from "../../checks/findings.ts";
import type { RunningOil } from "../../checks/lubrication/viscosity.ts";
import { whileRunning } from "../../inputs/load-cases.ts";
import { twoRingEfficiency } from "../elements/back-driving.ts";
import { centrifugalForce } from "../parts/placement.ts";
import {
  type Constraint,
  type Motion,
  type Mounting,
  type SeatLoad,
  type Stage,
  type StageContext,
  type StageKind,
  wattsOf,
} from "../stage.ts";
import { INPUT, OUTPUT } from "../stage.ts";
import { checkTeeth } from "../teeth/check-teeth.ts";
import { tighten } from "../teeth/form-checks.ts";
import type { ChainGear } from "../teeth/gear-chain.ts";
import { boredBody, solidRimDiameter } from "../teeth/gear-seat.ts";
import { halfSunk, meshPowerLoss, pivotPowerLoss, shareOfInput } from "../teeth/losses.ts";
import type { MeshLoad } from "../teeth/mesh-motion.ts";
import { driveSides, meshConstraint, meshForce, meshLoad, meshPhase } from "../teeth/mesh-motion.ts";
import type { PlanetForce } from "../teeth/planet-bearings.ts";
import { fitPlanetBearings, planetInertia } from "../teeth/planet-bearings.ts";
import { printedForm, printedGear, printedMesh, scaledLength } from "../teeth/printed-teeth.ts";
import { ratioByTeeth } from "../teeth/ratio.ts";
import type { ToothedStage } from "../teeth/tooth-remedies.ts";
import { enlargeTeeth } from "../teeth/tooth-remedies.ts";
import { arrangeBodies, planetSizes } from "./bodies.ts";
import type { GearSet } from "./gear-set.ts";
import { PLANET, resolveGearSet } from "./gear-set.ts";
import type { EccentricDesign } from "./schema.ts";
import { eccentricSchema } from "./schema.ts";
import { ECCENTRIC_SEARCH } from "./search.ts";

/** The overhung crank pin may tilt by this much, in radians, and takes from 0.3 to 0.75 of the room in the planet. */
const PIN_TILT = 1.5e-4;
const MUELLER = "Müller, Umlaufgetriebe";
const SYMBOLS = {
  e: {
    name: "Eccentricity",
    unit: "mm",
    source: "ISO 21771:2007, 5.2",
    origin: "design",
    how: "the centre distance of the meshes",
  },
  i_0: {
    name: "Ratio of the rings with the crank held",
    unit: "",
    source: "Willis's equation",
    formula: "z_2·z_3/(z_1·z_4)",
  },
  eta_0: {
    name: "Efficiency of both meshes with the crank held",
    unit: "",
    source: "Ohlendorf's loss factor",
    mark: "estimate",
    origin: "model",
    how: "the sliding along both paths of contact",
  },
  eta_mesh: {
    name: "Efficiency of the teeth, with circulating power",
    unit: "",
    source: MUELLER,
    mark: "estimate",
    formula: "(i_0 − 1)/(i_0/eta_0 − 1)",
  },
  eta_back: {
    name: "Efficiency with the output driving; at 0 or less the stage self-locks",
    unit: "",
    source: MUELLER,
    mark: "estimate",
    formula: "(i_0·eta_0 − 1)/(i_0 − 1)",
  },
  self_locking: {
    name: "Self-locks while running: 1 if so. It is no brake",
    unit: "",
    source: MUELLER,
    mark: "estimate",
    origin: "model",
    how: "1 where eta_back is 0 or less",
  },
  P_mesh: {
    name: "Power that circulates in the meshes",
    unit: "kW",
    source: MUELLER,
    origin: "model",
    how: "the fixed mesh's torque times its speed against the crank",
  },
  U: { name: "Unbalance that the counterweight cancels", unit: "kg·mm", source: "Static balance", origin: "solids" },
  n: {
    name: "Speed, positive about +z",
    unit: "rpm",
    source: "Willis's equation",
    origin: "model",
    how: "the speeds of all the stage's members",
  },
} satisfies SymbolTable;

function checkAgreement(findings: Findings, subject: string, { wanted, chains }: GearSet, teeth: ToothedStage): void {
  const [fixed, output] = wanted;
  if (fixed === undefined || output === undefined) return;
  findings.check({
    subject,
    id: "meshes-agree-on-the-eccentricity",
    symbol: "e",
    value: Math.abs(fixed - output),
    limit: 0.01 * teeth.design.module,
    bound: "max",
    unit: "mm",
    severity: "warn",
    explain: () =>
      `The fixed mesh asks for ${trimmed(fixed, 4)} mm and the output mesh for ${trimmed(output, 4)} mm, so one of them is loose or jammed.`,
    remedies: () => chains.flatMap((chain) => tighten(teeth, chain.meshes[0]).toReversed()),
  });
}

/** A cantilever's slope at its tip is Σ F·a² / (2·E·I). With a pilot bearing it tilts about an eighth as much. */
function stiffCrankPin(
  steps: readonly ChainGear[],
  cases: readonly (readonly PlanetForce[])[],
  piloted: boolean,
): number {
  const bending = cases.map((forces) =>
    Math.hypot(...[0, 1].map((axis) => sum(forces.map(({ z, force }) => force[axis] * z * z)))),
  );
  const stiff = ((32 * Math.max(...bending)) / (Math.PI * STEEL_MODULUS * PIN_TILT * (piloted ? 8 : 1))) ** 0.25;
  const room = Math.min(...steps.map(({ gear }) => solidRimDiameter(gear)));
  return clamp(stiff, 0.3 * room, 0.75 * room);
}

function build(design: EccentricDesign, context: StageContext): Stage {
  const set = resolveGearSet(design, context);
  const meshes = set.chains.map((chain) => chain.meshes[0]);
  const steps = meshes.map(({ members }) => members[0]);
  const constraints = (): Constraint[] => meshes.map((mesh) => meshConstraint(mesh, INPUT));
  const motions = context.motionsOf(constraints, design.efficiency);
  const sides = driveSides(motions[0]);
  const loadOn = (i: number, motion: Motion): MeshLoad => meshLoad(meshes[i], motion, i, INPUT, sides[i]);
  const teeth: ToothedStage = {
    path: context.path,
    design,
    chains: set.chains,
    lengths: [
      [["eccentricity"], design.eccentricity],
      [["outputMesh", "module"], design.outputMesh?.module],
    ],
  };
  const planet = planetSizes(set);
  const forcesOn = (motion: Motion): Required<PlanetForce>[] =>
    meshes.map((mesh, i) => {
      const { radial, tangential, axial } = meshForce(mesh, loadOn(i, motion));
      return {
        z: planet.middles[i],
        force: [-radial, tangential],
        thrust: axial,
        arm: mesh.pair.workingDiameter[0] / 2,
      };
    });
  const onPlanet = (motion: Motion): Required<PlanetForce>[] => [
    ...forcesOn(motion),
    planetInertia(steps, planet.middles, set.eccentricity, motion.input.speed),
  ];
  const bearings = fitPlanetBearings(
    {
      steps,
      length: planet.length,
      leastBore:
        design.bearing === undefined ? stiffCrankPin(steps, motions.map(onPlanet), context.stacking !== undefined) : 0,
      pinned: design.bearing,
      cranked: true,
      remedies: (): Remedy[] => [enlargeTeeth(teeth)],
      loads: motions.map((motion) => ({
        loadCase: motion.loadCase,
        speed: motion.speedOf(PLANET) - motion.input.speed,
        forces: onPlanet(motion),
      })),
    },
    context,
  );
  const bodies = arrangeBodies(design, set, bearings, sides, motions, context);

  const seatLoads = (motion: Motion): SeatLoad[] => {
    const forces = forcesOn(motion);
    // The counterweight lies beside the planet, so the two leave a couple.
    const flung = centrifugalForce(bodies.unbalance, 1, motion.input.speed);
    const couple = [planet.length / 2, (-planet.gap - bodies.planetStart) / 2].map((z, i): Required<PlanetForce> => ({
      z,
      force: [i === 0 ? flung : -flung, 0],
      thrust: 0,
      arm: 0,
    }));
    return bodies.seats.map((seat, i): SeatLoad => {
      const [acting, sign] = i === 0 ? [[...forces, ...couple], 1] : [[forces[1]], -1];
      const total = (part: (force: Required<PlanetForce>, ahead: number) => number): number =>
        sign * sum(acting.map((force) => part(force, bodies.planetStart + force.z - seat.z - seat.length / 2)));
      return {
        part: seat.part,
        force: [total(({ force }) => force[0]), total(({ force }) => force[1]), total(({ thrust }) => thrust)],
        moment: [
          total(({ force }, ahead) => -ahead * force[1]) / 1000,
          total(({ force, thrust, arm }, ahead) => ahead * force[0] - (arm + set.eccentricity) * thrust) / 1000,
          i === 0 ? -motion.input.torque : motion.output.torque,
        ],
        turning: i === 0,
        circling: i === 1,
      };
    });
  };

  const [[z1, z3], [z2, z4]] = meshes.map(({ members }) => members.map((member) => member.design.teeth));
  const basicRatio = (z2 * z3) / (z1 * z4);
  const rollingPower = (motion: Motion): number => wattsOf(loadOn(1, motion));
  const meshEfficiency = (motion: Motion, oil: RunningOil): number =>
    design.meshEfficiency ??
    1 - sum(meshes.map((mesh, i) => meshPowerLoss(mesh, loadOn(i, motion), oil))) / rollingPower(motion);

  const check = (cases: readonly Motion[], mounting: Mounting, findings: Findings): void => {
    checkTeeth(findings, teeth, {
      conditions: context.conditions,
      mounting,
      herringbone: false,
      gear: (member) => {
        const outer = member.body === OUTPUT ? bodies.cup.outer : bodies.anchor.diameter;
        return member.internal
          ? { rimThickness: (outer - member.gear.cutRootDiameter) / 2 }
          : boredBody(member.gear, { bore: bearings.bearing.outer }, [...context.path, "bearing"]);
      },
      meshes: meshes.map((mesh, i) => ({
        mesh,
        loads: cases.map((motion) => loadOn(i, motion)),
        planetary: { planets: 1, planet: 0 },
        factors: (i === 0 ? design.fixedMesh : design.outputMesh)?.factors,
        // Only the tilt along the line of action counts, and the crank's is taken to lie wholly there.
        tiltedBy: "crank",
        tilt: ({ motion }) =>
          sum(bodies.seats.slice(0, i + 1).map(({ part }) => Math.hypot(...mounting.slope(part, motion.loadCase)))),
      })),
    });
    checkAgreement(findings, context.id, set, teeth);
    bearings.check(findings, mounting.oil);
    bodies.anchor.check(findings);
    const heaviest = mostBy(whileRunning(cases), ({ input }) => Math.abs(input.torque));
    const eta_0 = meshEfficiency(heaviest, mounting.oil);
    const { forward, backward } = twoRingEfficiency(basicRatio, eta_0);
    findings.report(
      context.id,
      SYMBOLS,
      {
        e: set.eccentricity,
        i_0: basicRatio,
        eta_0,
        eta_mesh: forward,
        eta_back: backward,
        self_locking: backward <= 0 ? 1 : 0,
        P_mesh: rollingPower(heaviest) / 1000,
        U: bodies.unbalance,
      },
      { eta_0: design.meshEfficiency === undefined ? undefined : { mark: "given" } },
      () => ({
        inputs: {
          z_1: ["Teeth of the planet, on the fixed side", z1, "", meshes[0].gears[0], "z"],
          z_2: ["Teeth of the fixed ring", z2, "", meshes[0].gears[1], "z"],
          z_3: ["Teeth of the planet, on the output side", z3, "", meshes[1].gears[0], "z"],
          z_4: ["Teeth of the output ring", z4, "", meshes[1].gears[1], "z"],
        },
        ways: basicRatio > 1 ? {} : { eta_mesh: "(1 − i_0)/(1 − i_0·eta_0)", eta_back: "(1 − i_0/eta_0)/(1 − i_0)" },
      }),
    );
    findings.report(steps[0].id, SYMBOLS, { n: heaviest.speedOf(PLANET) });
  };

  return {
    length: bodies.length,
    shafts: [{ body: OUTPUT, axis: [0, 0] }],
    seats: bodies.seats,
    sweeps: [{ center: [0, 0], diameter: bodies.anchor.bore, z: 0, length: bodies.length }],
    casing: "round",
    anchor: bodies.anchor,
    pilot: bodies.pilot,
    efficiency: design.efficiency,
    meshes,
    meshLoads: (motion) => meshes.map((_, i) => loadOn(i, motion)),
    constraints,
    phases: () => meshes.map((mesh, i) => meshPhase(mesh, 0, sides[i])),
    ratio: () => ratioByTeeth(meshes, "1/(1 − z_2·z_3/(z_1·z_4))"),
    loads: seatLoads,
    outgrows: bearings.outgrows,
    // The planet sweeps the oil round with the crank, as the counterweight does.
    stirs: ({ input, output }) => [
      halfSunk(bearings.bearing.outer + 2 * set.eccentricity, planet.length, input.speed),
      halfSunk(bodies.cup.outer, planet.length, output.speed),
    ],
    loss: (motion, oil) => {
      if (design.efficiency !== undefined) return 1 - design.efficiency;
      const { forward } = twoRingEfficiency(basicRatio, meshEfficiency(motion, oil));
      // The bearings' loss grows with the load that gets through, as the meshes' does.
      return 1 - 1 / (1 / forward + shareOfInput(pivotPowerLoss(bearings, motion, oil), motion));
    },
    check,
    instances: bodies.instances,
  };
}

export const eccentric: StageKind<typeof eccentricSchema> = {
  title: "Eccentric",
  schema: eccentricSchema,
  starter: {
    kind: "eccentric",
    module: 3,
    faceWidth: 30,
    planet: [{ teeth: 56 }, { teeth: 46 }],
    fixedRing: { teeth: 60 },
    outputRing: { teeth: 50 },
  },
  build,
  coaxial: () => ({ input: "crank", output: "flange" }),
  gearPlaces: () => [
    { field: ["planet", 0], noun: "planet 1", internal: false, hand: 1 },
    { field: ["planet", 1], noun: "planet 2", internal: false, hand: 1, mesh: "outputMesh" },
    { field: ["fixedRing"], noun: "fixed ring", internal: true, hand: 1 },
    { field: ["outputRing"], noun: "output ring", internal: true, hand: 1, mesh: "outputMesh" },
  ],
  printing: {
    model: ({ kind, planet, fixedRing, outputRing, eccentricity, outputMesh, ...form }, to) => ({
      kind,
      ...printedForm(form, to),
      planet: planet.map((step) => printedGear(step, to)),
      fixedRing: printedGear(fixedRing, to),
      outputRing: printedGear(outputRing, to),
      eccentricity: scaledLength(eccentricity, to),
      outputMesh: printedMesh(outputMesh, to),
    }),
  },
  search: ECCENTRIC_SEARCH,
};
