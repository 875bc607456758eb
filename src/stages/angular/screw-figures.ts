/** The friction, efficiencies and forces of teeth that slide along each other, as they are reported. */
import { degrees } from "../../../geometry/numeric.ts";
import type { Findings, Notes, SymbolTable } from "../../checks/findings.ts";
import type { Knowns, Way } from "../../checks/working.ts";
import { from } from "../../checks/working.ts";
import type { Motion } from "../stage.ts";
import type { ScrewLoad, ScrewMesh } from "./screw-mesh.ts";
import { efficienciesAt, leansOf, shaftAngleOf } from "./screw-mesh.ts";

const STATICS = "Statics of the mesh, with friction along the teeth";
const of = (name: string, unit = "") => ({ name, unit, source: STATICS });
const NO_BRAKE = "1 if so. It is no brake, as vibration can release it";

const MESH_SYMBOLS = {
  v_g: of("Sliding speed along the teeth", "m/s"),
  mu: of("Friction while running"),
  eta_mesh: of("Efficiency of the teeth, with the input driving"),
  eta_back: of("Efficiency of the teeth with the output driving; at 0 or less they self-lock"),
  self_locking: { ...of(`Self-locks while running: ${NO_BRAKE}`), ...from("model", "1 where eta_back is 0 or less") },
  mu_rest: {
    ...of("Friction at rest"),
    source: "AGMA 6034",
    mark: "estimate",
    ...from("table", "0.15 with a lubricant and 0.2 without, or the running friction where that is more"),
  },
  eta_start: { ...of("Efficiency of the teeth when starting from rest"), mark: "estimate" },
  self_locking_rest: {
    ...of(`Self-locks at rest: ${NO_BRAKE}`),
    mark: "estimate",
    ...from("model", "1 where eta_back would be 0 or less at mu_rest"),
  },
  F_n: of("Normal force", "N"),
} satisfies SymbolTable;

const FORCE_SYMBOLS = {
  F_t: of("Tangential force", "N"),
  F_a: of("Axial force", "N"),
  F_r: of("Radial force", "N"),
} satisfies SymbolTable;

/** How a kind writes the sine and cosine of each gear's helix angle, and a product with its tangent. */
type Terms = Readonly<Record<"sin" | "cos" | "timesTan", readonly string[]>>;

const BY_HELIX: Terms = {
  sin: ["sin(beta_1)", "sin(beta_2)"],
  cos: ["cos(beta_1)", "cos(beta_2)"],
  timesTan: ["·tan(beta_1)", "·tan(beta_2)"],
};
const BY_LEAD: Terms = {
  sin: ["cos(gamma_w)", "sin(gamma_w)"],
  cos: ["sin(gamma_w)", "cos(gamma_w)"],
  timesTan: ["/tan(gamma_w)", "·tan(gamma_w)"],
};

export interface ScrewReport {
  readonly id: string;
  readonly gears: readonly string[];
  readonly mesh: ScrewMesh;
  readonly isWorm: boolean;
  readonly motion: Motion;
  readonly load: ScrewLoad;
  readonly resting: number;
  /** Where `mu` comes from. */
  readonly friction: { readonly source: string; readonly way: Way; readonly note?: Notes[string] };
}

export function reportScrewMesh(findings: Findings, report: ScrewReport): void {
  if (!findings.wantsQuantities) return;
  const { id, gears, mesh, isWorm, motion, load, friction } = report;
  const { sin, cos, timesTan } = isWorm ? BY_LEAD : BY_HELIX;
  const { v_g, mu, F_n, F_r, flow } = load;
  const [leans, mu_rest] = [leansOf(mesh), Math.max(mu, report.resting)];
  const [running, resting] = [efficienciesAt(mesh, mu), efficienciesAt(mesh, mu_rest)];
  const inputs: Knowns = {
    T_1: ["Torque on the input", Math.abs(motion.input.torque), "N·m"],
    n_1: ["Speed of the input", Math.abs(motion.input.speed), "rpm"],
    d_w1: ["Working diameter of the first gear", mesh.diameters[0], "mm", gears[0], "d_w"],
    alpha: ["Normal pressure angle at the pitch point", degrees(mesh.pressureAngle), "°"],
    Sigma: ["Shaft angle", degrees(shaftAngleOf(mesh)), "°", id],
    gamma_w: ["Lead angle on the working diameter", degrees(leans[1]), "°", id],
    beta_1: ["Working helix angle of the first gear, in the sense of the shaft angle", degrees(leans[0]), "°"],
    beta_2: ["Working helix angle of the second gear, in the sense of the shaft angle", degrees(leans[1]), "°"],
    mu: ["Friction while running", mu, "", id],
    F_n: ["Normal force", F_n, "N", id],
  };
  const efficiency = (drag: string, driving: 0 | 1): string =>
    `(cos(alpha) − ${drag}${timesTan[1 - driving]})/(cos(alpha) + ${drag}${timesTan[driving]})`;
  const dragged = (sign: number, term: string): string =>
    flow === 0 ? "" : ` ${sign * flow > 0 ? "+" : "−"} mu·${term}`;
  const tangential = (i: number): string => `(cos(alpha)·${cos[i]}${dragged(i === 0 ? 1 : -1, sin[i])})`;
  const loadCase = motion.loadCase.name;
  const estimate = friction.note?.mark === "given" ? undefined : friction.note;
  findings.report(
    id,
    { ...MESH_SYMBOLS, mu: { ...MESH_SYMBOLS.mu, source: friction.source } },
    {
      v_g,
      mu,
      eta_mesh: running.forward,
      eta_back: running.backward,
      self_locking: running.backward <= 0 ? 1 : 0,
      mu_rest,
      eta_start: resting.forward,
      self_locking_rest: resting.backward <= 0 ? 1 : 0,
      F_n,
    },
    { mu: friction.note, eta_mesh: estimate, eta_back: estimate, self_locking: estimate },
    () => ({
      loadCase,
      inputs,
      ways: {
        v_g: `π·d_w1·n_1${isWorm ? "" : "·sin(Sigma)"}/({60000|12}·${cos[1]})`,
        mu: friction.way,
        eta_mesh: efficiency("mu", 0),
        eta_back: efficiency("mu", 1),
        eta_start: efficiency("mu_rest", 0),
        F_n: `{2000|24}·T_1/(d_w1·${tangential(0)})`,
      },
    }),
  );
  gears.forEach((subject, i) =>
    findings.report(subject, FORCE_SYMBOLS, { F_t: load.F_t[i], F_a: load.F_a[i], F_r }, {}, () => ({
      loadCase,
      inputs,
      ways: {
        F_t: `F_n·${tangential(i)}`,
        F_a: `F_n·abs(cos(alpha)·${sin[i]}${dragged(i === 0 ? -1 : 1, cos[i])})`,
        F_r: "F_n·sin(alpha)",
      },
    })),
  );
}
