/** The sizes of a single rack, and of its mesh with a pinion. */
import type { RackBar, RackPair } from "../../geometry/angular/rack-pair.ts";
import { degrees } from "../../geometry/numeric.ts";
import type { Findings, SymbolInfo } from "../checks/findings.ts";
import type { Way } from "../checks/working.ts";
import { figuresOf, from } from "../checks/working.ts";
import { checkContactRatio } from "../stages/angular/form-checks.ts";
import { rackMeshSizes } from "../stages/rack/mesh-sizes.ts";
import { MESH } from "./bench.ts";

function size(name: string, unit: string, way: string | Way): SymbolInfo {
  const source = "ISO 21771, for a gear of endless radius";
  return { name, unit, source, ...(typeof way === "string" ? { formula: way } : way) };
}

const DESIGN = from("design");
const RACK_SYMBOLS = {
  z: size("Teeth", "", from("design", "the fewest whole pitches that give the length")),
  m_n: size("Normal module", "mm", DESIGN),
  alpha_n: size("Normal pressure angle", "°", DESIGN),
  beta: size("Helix angle, positive for right-hand", "°", from("design", "opposite to its pinion's")),
  p_t: size("Pitch along the rack", "mm", "π·m_n/cos(beta)"),
  L: size("Length", "mm", "z·p_t"),
  b: size("Face width", "mm", DESIGN),
  h_bar: size("From its back to its tips", "mm", DESIGN),
  h_a: size("Addendum", "mm", "h_aP·m_n"),
  h_f: size("Dedendum", "mm", "h_fP·m_n"),
  H: size("From its back to its pitch line", "mm", "h_bar − h_a"),
  s_n: size("Normal tooth thickness on the pitch line, as cut", "mm", "π·m_n/2 − A_sn"),
};

const MESH_SYMBOLS = {
  a: size("From the pinion's axis to the rack's back", "mm", "d/2 + x·m_n + H"),
  travel: size("Travel in one turn of the pinion", "mm", "π·d"),
  eps_alpha: size("Transverse contact ratio", "", from("model", "between the tips of both, or the pinion's undercut")),
  eps_beta: size("Overlap ratio", "", "b·abs(sin(beta))/(π·m_n)"),
  eps_gamma: size("Total contact ratio", "", "eps_alpha + eps_beta"),
  j_t: size("Backlash along the rack", "mm", from("design", "the thinning of both, along the pitch line")),
  j_n: size("Normal backlash", "mm", "j_t·cos(beta)·cos(alpha_n)"),
  c: size("Least tip clearance", "mm", from("solids", "from each tip to the other's root")),
};

/** In modules, as between two gears. */
const LEAST_CLEARANCE = 0.1;

const valuesOf = (rack: RackBar): Record<keyof typeof RACK_SYMBOLS, number> => ({
  z: rack.teeth,
  m_n: rack.module,
  alpha_n: degrees(rack.pressureAngle),
  beta: degrees(rack.helixAngle) + 0,
  p_t: rack.pitch,
  L: rack.length,
  b: rack.faceWidth,
  h_bar: rack.height,
  h_a: rack.addendum,
  h_f: rack.dedendum,
  H: rack.pitchHeight,
  s_n: rack.thickness * Math.cos(rack.helixAngle),
});

export function reportRack(findings: Findings, rack: RackBar): void {
  findings.report("rack", RACK_SYMBOLS, valuesOf(rack), {}, () => ({
    inputs: {
      A_sn: ["Thinning for backlash", rack.thinning, "mm"],
      h_aP: ["Addendum, in modules", rack.addendum / rack.module],
      h_fP: ["Dedendum, in modules", rack.dedendum / rack.module],
    },
  }));
}

export function reportRackMesh(findings: Findings, pair: RackPair): void {
  const { pinion, rack } = pair;
  const values = rackMeshSizes(pair);
  findings.report(MESH, MESH_SYMBOLS, values, {}, () => ({
    inputs: {
      d: ["Reference diameter of the pinion", pinion.diameter, "mm", "pinion"],
      x: ["Profile shift of the pinion", pinion.spec.shift, "", "pinion"],
      ...figuresOf("rack", RACK_SYMBOLS, valuesOf(rack)),
    },
  }));
  checkContactRatio(findings, MESH, "eps_gamma", values.eps_gamma, "Use more teeth, or less shift.", () => []);
  findings.check({
    subject: MESH,
    id: "tip-clearance",
    symbol: "c",
    value: values.c,
    limit: LEAST_CLEARANCE * rack.module,
    bound: "min",
    unit: "mm",
    severity: values.c < 0 ? "fail" : "warn",
    explain: () =>
      `The tips ${values.c < 0 ? "strike" : "come close to"} the mate's root. Shorten them, or deepen the dedendum.`,
  });
}
