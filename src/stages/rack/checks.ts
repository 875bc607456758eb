/** The figures and checks of a rack stage. The teeth are rated as those of a parallel stage are. */
import type { RackPair } from "../../../geometry/angular/rack-pair.ts";
import { degrees, mostBy, surfaceSpeed } from "../../../geometry/numeric.ts";
import { rotate } from "../../../geometry/shapes/segments.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import type { Findings, SymbolInfo } from "../../checks/findings.ts";
import { checkSupply, oiledMesh } from "../../checks/lubrication/check-oil.ts";
import type { RunningOil } from "../../checks/lubrication/viscosity.ts";
import { runningOil } from "../../checks/lubrication/viscosity.ts";
import { RACK_TEETH } from "../../checks/rating/mesh-state.ts";
import type { Way, Working } from "../../checks/working.ts";
import { from } from "../../checks/working.ts";
import { whileRunning } from "../../inputs/load-cases.ts";
import type { LoneGear } from "../angular/lone-gear.ts";
import type { Mounting, StageContext } from "../stage.ts";
import { checkTeeth } from "../teeth/check-teeth.ts";
import type { MeshLoad } from "../teeth/mesh-motion.ts";
import type { ToothedStage } from "../teeth/tooth-remedies.ts";
import { rackMeshSizes } from "./mesh-sizes.ts";
import type { RackTeeth } from "./teeth.ts";

/** A rack runs on grease, whatever fills the casing before it. */
export const inTheOpen = (oil: RunningOil): RunningOil =>
  oil.kind === "none" ? oil : runningOil("grease", oil.grade, oil.temperature);

/** At the pitch point, under the torque that drives the pinion. The rack lies in the direction `towards`. */
export function forceOnPinion({ pinion }: RackPair, torque: number, towards: number): Point3 {
  const tangential = (-2000 * torque) / pinion.diameter;
  const radial = Math.abs(tangential) * Math.tan(pinion.drive.transverseAngle);
  return [...rotate([-radial, tangential], towards), -tangential * Math.tan(pinion.spec.helixAngle) + 0];
}

function of(name: string, unit: string, way: string | Way): SymbolInfo {
  return {
    name,
    unit,
    source: "ISO 21771, for a gear of endless radius",
    ...(typeof way === "string" ? { formula: way } : way),
  };
}

const DESIGN = from("design");
const MESH_SYMBOLS = {
  travel: of("Travel in one turn of the pinion", "mm", "π·d"),
  a: of("From the pinion's axis to the rack's back", "mm", "d/2 + x·m_n + H"),
  eps_alpha: of("Transverse contact ratio", "", "(g_a + g_f)/(p_t·cos(alpha_t))"),
  eps_beta: of("Overlap ratio", "", "b·sin(beta)/(π·m_n)"),
  eps_gamma: of("Total contact ratio", "", "eps_alpha + eps_beta"),
  j_t: of("Backlash along the rack", "mm", from("design", "the thinning of both, along the pitch line")),
  j_n: of("Normal backlash", "mm", "j_t·cos(beta)·cos(alpha_n)"),
  c: of("Least tip clearance", "mm", from("solids", "from each tip to the other's root")),
};

const RACK_SYMBOLS = {
  z: of("Teeth", "", from("model", "enough for the stroke and for the teeth in mesh at its ends")),
  p_t: of("Pitch along the rack", "mm", "π·m_n/cos(beta)"),
  L: of("Length", "mm", "z·p_t"),
  b: of("Face width", "mm", DESIGN),
  H: of("From its back to its pitch line", "mm", DESIGN),
  stroke: of("Stroke", "mm", DESIGN),
  F: of("Force along the rack, without losses", "N", "{2000|24}·T/d"),
  v: of("Speed", "m/s", "π·d·n/{60000|12}"),
  t_stroke: of("Time for one stroke at that speed", "s", "60·stroke/(π·d·n)"),
};

export interface BuiltRack {
  readonly toothed: ToothedStage;
  readonly teeth: RackTeeth;
  readonly towards: number;
  readonly body: LoneGear;
  readonly loads: readonly MeshLoad[];
  readonly context: StageContext;
}

/** The force, the speed and the time are those of the case with the most force while moving. */
function reportRack(findings: Findings, { teeth: { pair, chain, stroke }, loads }: BuiltRack): void {
  const [{ pinion, rack }, [mesh]] = [pair, chain.meshes];
  const [pinionId, rackId] = mesh.gears;
  const { input, loadCase } = mostBy(whileRunning(loads.map(({ motion }) => motion)), (one) =>
    Math.abs(one.input.torque),
  );
  const work = (): Working => ({
    inputs: {
      d: ["Reference diameter of the pinion", pinion.diameter, "mm", pinionId],
      x: ["Profile shift of the pinion", pinion.spec.shift, "", pinionId],
      m_n: ["Normal module", rack.module, "mm", pinionId],
      alpha_n: ["Normal pressure angle", degrees(rack.pressureAngle), "°", pinionId],
      alpha_t: ["Transverse pressure angle", degrees(rack.transverseAngle), "°", pinionId],
      beta: ["Helix angle", degrees(Math.abs(rack.helixAngle)), "°", pinionId],
      b: ["Face width in contact", pair.faceWidth, "mm", pinionId],
      H: ["From the rack's back to its pitch line", rack.pitchHeight, "mm", rackId],
      p_t: ["Pitch along the rack", rack.pitch, "mm", rackId],
      g_a: ["Path of contact from the pitch point to the pinion's tip", pair.tipPath[0], "mm"],
      g_f: ["Path of contact from the pitch point to the rack's tip", pair.tipPath[1], "mm"],
      T: ["Torque on the pinion", Math.abs(input.torque), "N·m"],
      n: ["Speed of the pinion", Math.abs(input.speed), "rpm"],
    },
  });
  const sizes = { z: rack.teeth, p_t: rack.pitch, L: rack.length, b: rack.faceWidth, H: rack.pitchHeight, stroke };
  const v = surfaceSpeed(pinion.diameter, input.speed);
  const F = (2000 * Math.abs(input.torque)) / pinion.diameter;
  findings.report(mesh.id, MESH_SYMBOLS, rackMeshSizes(pair), {}, work);
  findings.report(rackId, RACK_SYMBOLS, sizes, {}, work);
  findings.report(
    rackId,
    RACK_SYMBOLS,
    { F, v, t_stroke: loadCase.standstill ? undefined : stroke / (1000 * v) },
    {},
    () => ({ loadCase: loadCase.name, inputs: { stroke: ["Stroke", stroke, "mm"], ...work().inputs } }),
  );
}

export function checkRack(findings: Findings, built: BuiltRack, mounting: Mounting): void {
  const { toothed, teeth, towards, body, loads, context } = built;
  const { pair, chain, stroke } = teeth;
  const [[mesh], [pinion], oil] = [chain.meshes, chain.gears, inTheOpen(mounting.oil)];
  if (findings.wantsQuantities) reportRack(findings, built);
  const tilt = ({ motion }: MeshLoad): number => {
    const [[x, y], slope] = [
      forceOnPinion(pair, motion.input.torque, towards),
      mounting.slope(pinion.id, motion.loadCase),
    ];
    return (slope[0] * x + slope[1] * y) / Math.hypot(x, y);
  };
  // Each tooth within the stroke is loaded once in each pass, and none more often than the pinion's teeth meet.
  const worked = Math.max(1, stroke / pair.rack.pitch);
  const ofRack = { contacts: RACK_TEETH / worked, rimThickness: pair.rack.pitchHeight - pair.rack.dedendum };
  checkTeeth(findings, toothed, {
    conditions: context.conditions,
    mounting: { ...mounting, oil },
    herringbone: false,
    open: true,
    meshes: [{ mesh, loads, tilt }],
    gear: (member) => (member === pinion ? body.bodyOf(mounting.joint(pinion.id)) : ofRack),
  });
  checkSupply(findings, {
    kind: oil.kind,
    grade: oil.grade,
    meshes: loads.map(({ motion, torque, speed }) => ({
      subject: mesh.id,
      loadCase: motion.loadCase.name,
      plastic: mesh.plastic,
      ...oiledMesh(mesh.pair, torque, speed, 1),
    })),
  });
}
