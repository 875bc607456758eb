/** The oil, the efficiency and the heat of the whole machine. */
import { mostBy } from "../../../geometry/numeric.ts";
import type { Findings, SymbolTable } from "../../checks/findings.ts";
import { checkHeat } from "../../checks/lubrication/check-heat.ts";
import { checkOil } from "../../checks/lubrication/check-oil.ts";
import { GEAR_OIL_GRADES } from "../../checks/lubrication/viscosity.ts";
import { setField } from "../../checks/remedies.ts";
import { limited } from "../../checks/working.ts";
import type { Gearing } from "../../gearing/gearing.ts";
import { wattsOf } from "../../stages/stage.ts";
import { hottestRegime, isMeasured, lossesIn, runsBackwards } from "../losses.ts";
import type { Machine } from "../machine.ts";
import { isCased, oiledMeshes } from "../oil.ts";

const [STALLED, WASTEFUL] = [0.05, 0.5];

const SOURCE = "After ISO/TR 14179-2";
const SYMBOLS = {
  eta: {
    name: "Efficiency",
    unit: "",
    source: SOURCE,
    mark: "estimate",
    formula: "max(1 − (P_stages + P_bearings + P_seals + P_churning)/{(1000·P)|P}, 0)",
  },
  P_stages: {
    name: "Loss in teeth, pins, belts and their own bearings",
    unit: "W",
    source: SOURCE,
    mark: "estimate",
    origin: "model",
    how: "what each stage loses of the power that reaches it, summed",
  },
  P_bearings: {
    name: "Loss in the shafts' bearings",
    unit: "W",
    source: "Palmgren",
    mark: "estimate",
    origin: "model",
    how: "the friction of each bearing at its load and speed, summed",
  },
  P_seals: {
    name: "Loss in the seals",
    unit: "W",
    source: SOURCE,
    mark: "estimate",
    origin: "model",
    how: "the friction of each lip, summed",
  },
  P_churning: {
    name: "Loss in stirring the oil",
    unit: "W",
    source: "Changenet and Velex",
    mark: "estimate",
    origin: "model",
    how: "the drag of each part in the oil and the air, summed",
  },
} satisfies SymbolTable;

/** In the load case of the most power. */
function checkEfficiency(findings: Findings, gearing: Gearing, machine: Machine): void {
  const { oil } = machine;
  const temperature = Math.round(oil.temperature);
  const { index, name, standstill, point } = mostBy(gearing.loadCases, (one) =>
    Math.abs(gearing.points[one.point].power),
  );
  const losses = lossesIn(machine, index, oil);
  const backwards = runsBackwards(gearing, index);
  const basis = { mark: "estimate", note: `With the oil at ${temperature} °C${name && `; ${name}`}.` } as const;
  findings.report(
    "train",
    SYMBOLS,
    losses,
    Object.fromEntries(Object.keys(SYMBOLS).map((symbol) => [symbol, basis])),
    () => ({
      inputs: { P: ["Input power", Math.abs(gearing.points[point].power), "kW"] },
      ways: { eta: backwards ? "1/(1 + (P_stages + P_bearings + P_seals + P_churning)/{(1000·P)|P})" : undefined },
    }),
  );
  const slides = gearing.stages.some(({ stage }) => typeof stage.efficiency === "function");
  const stalls = losses.eta < STALLED;
  // A train that the load drives through a worm is meant to hold it back.
  if (!standstill && !backwards)
    findings.check({
      subject: "train",
      id: "efficiency",
      symbol: "eta",
      value: losses.eta,
      limit: stalls ? STALLED : WASTEFUL,
      bound: "min",
      severity: stalls ? "fail" : "warn",
      explain: () =>
        `By this estimate friction takes ${stalls ? "all the power, and the gearbox will not turn" : `most of the power${slides ? "" : ", and the output gets far less torque than is shown"}`}. ` +
        (slides
          ? "Give a worm more starts, or use a synthetic oil."
          : "Use smaller parts, thinner oil, or a train with less circulating power."),
      remedies: () => [
        setField(
          ["lubricant", "viscosity"],
          GEAR_OIL_GRADES.filter((grade) => grade < oil.grade).toReversed(),
          "Use ISO VG #.",
        ),
      ],
    });
  if (!findings.wantsQuantities) return;
  for (const { id, stage, motions } of gearing.stages) {
    const [share, watts] = [stage.loss(motions[index], oil), wattsOf(motions[index].input)];
    findings.report(
      id,
      { eta: { ...SYMBOLS.eta, source: stage.lossSource ?? SOURCE } },
      { eta: backwards ? 1 / (1 + share) : Math.max(0, 1 - share) },
      { eta: isMeasured(stage) ? { mark: "given" } : undefined },
      () => ({
        inputs: {
          P_loss: ["Friction in this stage's teeth, pins or belt, and in its own bearings", share * watts, "W"],
          P_in: [backwards ? "Power out of this stage, which its load drives" : "Power into this stage", watts, "W"],
        },
        ways: { eta: backwards ? "P_in/(P_in + P_loss)" : limited("1 − P_loss/P_in", 1 - share, 0) },
      }),
    );
  }
}

export function checkLubrication(findings: Findings, gearing: Gearing, machine: Machine): void {
  const { lubricant, cooling } = gearing.design;
  const { oil } = machine;
  const cased = isCased(gearing);
  const sliding = gearing.stages.find(({ stage }) => typeof stage.efficiency === "function");
  if (cased || gearing.stages.some(({ stage }) => stage.meshes.length > 0))
    checkOil(findings, "train", {
      meshes: oiledMeshes(gearing),
      grade: oil.grade,
      kind: oil.kind,
      ambient: lubricant.ambient,
      spray: lubricant.spray,
    });
  checkEfficiency(findings, gearing, machine);
  if (cased)
    checkHeat(findings, "train", {
      oil,
      given: lubricant.temperature !== undefined,
      fan: cooling?.fan ?? false,
      enlarge: sliding && (() => sliding.stage.enlarge?.().slice(0, 1) ?? []),
      ...hottestRegime(machine, oil),
    });
}
