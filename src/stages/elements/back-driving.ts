/** The efficiency of a coaxial stage either way, and whether it can be driven from its output. */
import type { SymbolTable } from "../../checks/findings.ts";
import { Findings } from "../../checks/findings.ts";
import { type Motion, wattsOf } from "../stage.ts";

export interface Efficiencies {
  readonly forward: number;
  /** With the output driving. At 0 or less it cannot. */
  readonly backward: number;
}

/** Of a reducer with two rings. `basicRatio` is i0 = z2·z3 / (z1·z4), and `meshEfficiency` is η0, both with the crank held. */
export function twoRingEfficiency(basicRatio: number, meshEfficiency: number): Efficiencies {
  const [raised, lowered] = [basicRatio / meshEfficiency, basicRatio * meshEfficiency];
  const [driving, driven] = basicRatio > 1 ? [raised, lowered] : [lowered, raised];
  return { forward: (1 - basicRatio) / (1 - driving), backward: (1 - driven) / (1 - basicRatio) };
}

const MUELLER = { source: "Müller, Umlaufgetriebe", mark: "estimate", origin: "model" } as const;
const SYMBOLS = {
  eta_back: {
    name: "Efficiency with the output driving; at 0 or less the stage self-locks",
    unit: "",
    ...MUELLER,
    how: "the balance of power in the carrier's or crank's frame, with every loss reversed",
  },
  self_locking: {
    name: "Self-locks while running: 1 if so. It is no brake",
    unit: "",
    ...MUELLER,
    how: "1 where eta_back is 0 or less",
  },
  P_mesh: {
    name: "Power that circulates in the meshes",
    unit: "kW",
    source: MUELLER.source,
    origin: "model",
    how: "the output's torque times its speed against the carrier or crank",
  },
} satisfies SymbolTable;

/** `carrier` is the body that carries the planets or discs round. */
export function reportBackDriving(
  findings: Findings,
  subject: string,
  { output, speedOf }: Motion,
  carrier: string,
  eta_back: number,
): void {
  const rolling = wattsOf({ torque: output.torque, speed: output.speed - speedOf(carrier) });
  findings.report(subject, SYMBOLS, {
    eta_back,
    self_locking: eta_back <= 0 ? 1 : 0,
    P_mesh: rolling > wattsOf(output) ? rolling / 1000 : undefined,
  });
}
