/** The temperature of the sump, and the power at which it would reach the lubricant's limit. */
import { clamp } from "../../../geometry/numeric.ts";
import { LUBRICANTS } from "../../catalog/lubricants.ts";
import type { Remedy, SymbolTable } from "../findings.ts";
import { Findings } from "../findings.ts";
import { roundValuesBetween, setField, setTo, together } from "../remedies.ts";
import { from } from "../working.ts";
import type { HeatBalance } from "./heat.ts";
import { HOTTEST_SUMP, sumpTemperature, surplusAt, thermalReserve } from "./heat.ts";
import type { RunningOil } from "./viscosity.ts";

const BALANCE = "Heat balance after ISO/TR 14179";
const SYMBOLS = {
  P_V: {
    name: "Power lost in the housing, with the oil at theta_oil",
    unit: "W",
    source: "ISO/TR 14179-2",
    mark: "estimate",
    origin: "model",
    how: "the losses of every part in the housing, in the hottest running",
  },
  A_housing: { name: "Cooling surface", unit: "m²", source: "Layout", mark: "estimate", origin: "solids" },
  k_housing: {
    name: "Heat transfer of the housing",
    unit: "W/(m²·K)",
    source: "ISO/TR 14179-1",
    mark: "estimate",
    origin: "table",
    how: "still air, or more with a fan's speed",
  },
  P_cooler: {
    name: "Heat that the cooler takes away",
    unit: "W",
    source: BALANCE,
    mark: "estimate",
    origin: "iteration",
    how: "the heat balance, up to the size of the cooler",
  },
  theta_oil: {
    name: "Sump temperature",
    unit: "°C",
    source: BALANCE,
    mark: "estimate",
    formula: "theta_air + {|2544.4336·}(P_V − P_cooler)/(k_housing·A_housing)",
  },
  P_thermal: {
    name: "Thermal power limit: the input power at which the lubricant reaches its limit, at this speed",
    unit: "kW",
    source: BALANCE,
    mark: "estimate",
    origin: "iteration",
    how: "the heat balance",
  },
} satisfies SymbolTable;

/** K by which the estimated balance may exceed a given temperature before that warns, and before it fails. */
const [DOUBT, DISBELIEF] = [10, 25];
/** K that advice leaves between the sump and the limit. */
export const HEADROOM = 10;

export interface HeatInput extends HeatBalance {
  readonly oil: RunningOil;
  /** The design states the oil's temperature. */
  readonly given: boolean;
  readonly fan: boolean;
  /** Into the gearbox, in kW. */
  readonly power: number;
  readonly loadCase?: string;
  /** Where sliding teeth make the heat: the ways to a larger stage, whose housing sheds more. */
  readonly enlarge?: () => Remedy[];
}

/** Ways to bring the sump down to `target`. */
function coolingRemedies(input: HeatInput, target: number): Remedy[] {
  const { oil, fan, cooler } = input;
  const needed = Math.max(surplusAt(input, target), 1.05 * cooler, 1) / 1000;
  const sizes = roundValuesBetween(needed, 4 * needed).filter((_, i) => i % 4 === 0);
  const blown = setTo(["cooling", "fan"], true, "Fit a fan.", 1.03);
  const synthetic = setTo(["lubricant", "kind"], "PAO", "Use PAO oil, which loses less and bears more heat.", 1.04);
  const others = [...(fan ? [] : [blown]), ...(oil.kind === "mineral" && !input.given ? [synthetic] : [])];
  const cooled = { ...setField(["cooling", "cooler"], sizes, "Fit an oil cooler of # kW."), premium: 1.2 };
  const glycol = setTo(
    ["lubricant", "kind"],
    "polyglycol",
    "Use polyglycol oil, in which sliding teeth lose least.",
    1.05,
  );
  const ofGlycol = oil.kind === "polyglycol" ? [] : [glycol, ...(fan ? [] : [together(glycol, blown)])];
  const sliding = input.enlarge ? [...ofGlycol, ...input.enlarge()] : [];
  if (LUBRICANTS[oil.kind].liquid) return [...others, ...sliding, cooled];
  const oiled = setTo(["lubricant", "kind"], "mineral", "Run the gears in oil.", 1.05);
  return [...others, oiled, together(oiled, cooled)];
}

function isBalanced(input: HeatInput): boolean {
  const surplus = surplusAt(input, input.oil.temperature);
  return Math.abs(surplus - clamp(surplus, 0, input.cooler)) < 1e-6 * input.transfer * input.area;
}

export function checkHeat(findings: Findings, subject: string, input: HeatInput): void {
  const { oil, given, cooler, loadCase } = input;
  const { hottest, title } = LUBRICANTS[oil.kind];
  const boils = !given && oil.temperature >= HOTTEST_SUMP;
  const kW = (temperature: number): number => Number(((surplusAt(input, temperature) - cooler) / 1000).toPrecision(2));
  if (findings.wantsQuantities) {
    findings.report(
      subject,
      SYMBOLS,
      {
        P_V: input.lossAt(oil.temperature),
        A_housing: input.area,
        k_housing: input.transfer,
        P_cooler: clamp(surplusAt(input, oil.temperature), 0, cooler),
        theta_oil: oil.temperature,
        P_thermal: input.power * thermalReserve(input, hottest),
      },
      {
        theta_oil: given
          ? { mark: "given" }
          : boils
            ? { mark: "outOfRange", note: "It would be hotter still." }
            : undefined,
      },
      () => ({
        loadCase,
        inputs: { theta_air: ["Temperature of the air", input.ambient, "°C"] },
        // The oil's temperature is settled before the last sizes are, so the balance may be a little out.
        ways: {
          theta_oil: isBalanced(input) ? undefined : from("iteration", "the losses and the oil's temperature, in turn"),
        },
      }),
    );
  }
  const common = { subject, symbol: "theta_oil", bound: "max", unit: "°C", loadCase } as const;
  const tooHot = `That is too hot for ${oil.kind === "none" ? "the bearings' grease" : title}.`;
  findings.check({
    id: "sump-temperature",
    measure: boils ? "or hotter" : undefined,
    value: oil.temperature,
    limit: hottest,
    explain: () => (given ? tooHot : `${tooHot} A fan or an oil cooler must take away ${kW(hottest)} kW.`),
    remedies: () =>
      given
        ? (["PAO", "polyglycol"] as const).map((kind) => setTo(["lubricant", "kind"], kind, `Use ${kind} oil.`, 1.04))
        : coolingRemedies(input, hottest - HEADROOM),
    ...common,
  });
  if (!given) return;
  // A temperature that is merely stated earns no credit: something must hold the oil there.
  const reached = surplusAt(input, oil.temperature) <= cooler ? oil.temperature : sumpTemperature(input);
  findings.check({
    id: "cooling",
    measure: "the temperature that it holds",
    value: reached,
    limit: oil.temperature + DOUBT,
    severity: reached > Math.min(hottest, oil.temperature + DISBELIEF) ? "fail" : "warn",
    explain: () =>
      `Everything is rated at the given ${oil.temperature} °C, but ${kW(oil.temperature)} kW more must be taken away to hold that.`,
    remedies: () => coolingRemedies(input, oil.temperature),
    ...common,
  });
}
