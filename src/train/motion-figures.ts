/** The ratios, speeds and torques of a train. */
import type { Findings, SymbolTable } from "../checks/findings.ts";
import type { Knowns } from "../checks/working.ts";
import { from } from "../checks/working.ts";
import { heaviestPoint } from "../inputs/load-cases.ts";
import { OUTPUT } from "../stages/stage.ts";
import type { Train } from "./train.ts";

const KINEMATICS = "Willis's equation, solved for the whole train";
const SYMBOLS = {
  i: { name: "Ratio, input speed over output speed", unit: "", source: KINEMATICS },
  n: { name: "Speed, positive about +z", unit: "rpm", source: KINEMATICS },
  T: {
    name: "Torque, with no losses but those of sliding teeth and of given efficiencies",
    unit: "N·m",
    source: "Balance of power",
  },
  P: { name: "Input power", unit: "kW", source: "The duty", origin: "design", how: "as given, or as torque and speed" },
} satisfies SymbolTable;

/** The turning point with the most input torque or, as sliding teeth lose more at low speeds, the most output torque. */
function shownPoint({ points, loadCases, stages, shafts }: Train): number {
  if (stages.every(({ stage }) => typeof stage.efficiency !== "function")) return points.indexOf(heaviestPoint(points));
  const { drives } = shafts[shafts.length - 1];
  const atOutput = points.map((point, i) => ({
    ...point,
    torque: drives[loadCases.findIndex((one) => one.point === i)].torque,
  }));
  return atOutput.indexOf(heaviestPoint(atOutput));
}

/** Speeds and torques are those of the first case of one point. */
export function reportMotion(train: Train, findings: Findings): void {
  if (!findings.wantsQuantities) return;
  const { points, loadCases, stages, shafts } = train;
  const point = shownPoint(train);
  const c = loadCases.findIndex((loadCase) => loadCase.point === point);
  const ratios = stages.map(({ motions }) => motions[c].input.speed / motions[c].output.speed);
  const P = points[point].power;
  const ofStages: Knowns = Object.fromEntries(
    stages.map(({ id }, k) => [`i_${k + 1}`, [`Ratio of stage ${k + 1}`, ratios[k], "", id, "i"]]),
  );
  const i = shafts[0].drives[c].speed / shafts[shafts.length - 1].drives[c].speed;
  findings.report("train", SYMBOLS, { i, P }, {}, () => ({
    inputs: ofStages,
    ways: { i: Object.keys(ofStages).join("·") },
  }));
  stages.forEach((stage, k) =>
    findings.report(
      stage.id,
      SYMBOLS,
      { i: ratios[k] },
      {},
      () => stage.stage.ratio?.(stage.motions[c]) ?? { ways: { i: from("model", "the speeds of all its parts") } },
    ),
  );
  for (const { id, index, drives, bodies } of shafts) {
    const [{ stage, body }] = bodies;
    const k = stages.findIndex((one) => one.id === stage.id);
    const isIdler = index > 0 && body !== OUTPUT;
    const before = shafts.find((shaft) => shaft.bodies.some((one) => one.stage.id === stage.id)) ?? shafts[0];
    const { speed, torque } = drives[c];
    // A stage with an efficiency of its own passes on only that share of the power.
    const kept = Math.abs((torque * speed * Math.PI) / (30_000 * P));
    findings.report(id, SYMBOLS, { n: speed, T: Math.abs(torque) }, {}, () => ({
      inputs: {
        ...ofStages,
        P: ["Input power", P, "kW", "train"],
        n_in: ["Speed of the stage's input", before.drives[c].speed, "rpm", before.id, "n"],
        eta_given: [
          "Product of the efficiencies that the stages before it state, or that their sliding teeth have",
          kept,
        ],
      },
      ways: {
        n:
          index === 0
            ? from("design")
            : isIdler
              ? from("model", "the speeds of all the stage's gears")
              : `n_in/i_${k + 1}`,
        T: isIdler
          ? from("design", "an idler passes no torque to its shaft")
          : `{30000|16500}·abs(P/n)${Math.abs(kept - 1) > 1e-9 ? "·eta_given" : ""}/π`,
      },
    }));
  }
}
