/** The checks of a hollow output shaft: its wall, and its hold on the driven shaft. */
import { keyLengthWithin } from "../../catalog/keys.ts";
import type { Remedy, SymbolTable } from "../../checks/findings.ts";
import { Findings } from "../../checks/findings.ts";
import { checkKey } from "../../checks/joints/key.ts";
import { setTo } from "../../checks/remedies.ts";
import { leastTube, SHRINK_DISC, slipTorque, socketKeyJoint } from "../layout/hollow-bore.ts";
import type { FittedShaft } from "../shafts/fitted-shaft.ts";
import { jointService } from "../shafts/joints.ts";
import { spanOf } from "../stretch.ts";

const SYMBOLS = {
  T_slip: {
    name: "Torque at which the shrink disc slips",
    unit: "N·m",
    source: "DIN 7190-1, at a pressure that is typical of makers' discs",
    mark: "estimate",
    formula: "π·d^2·l·p·mu{/2000|·1000/24}",
  },
} satisfies SymbolTable;

export function checkSocket(findings: Findings, shaft: FittedShaft, thicken: () => Remedy[]): void {
  const { job, steps, hubSeats } = shaft;
  const { hollow, torque, peak } = job;
  if (!hollow) return;
  const { bore, key } = hollow;
  const subject = `${job.line.id}.${key ? "socket" : "shrinkDisc"}`;
  const bored = steps.filter((step) => step.bore);
  findings.check({
    subject: job.line.id,
    id: "hollow-shaft-wall",
    measure: "thinnest step",
    value: Math.min(...bored.map(({ diameter }) => diameter)),
    limit: leastTube(hollow),
    bound: "min",
    unit: "mm",
    explain: () =>
      `The shaft is too thin for a bore of Ø${bore}. Use a smaller bore, or gears that leave room for a thicker shaft.`,
    remedies: thicken,
  });
  const remedies = (): Remedy[] =>
    key ? [setTo(["mounting", "fixing"], "shrink disc", "Hold the driven shaft with a shrink disc.")] : [];
  if (key) {
    const { from, to } = spanOf(bored);
    const own = { ...key, length: Math.min(key.length, keyLengthWithin(to - from) ?? to - from) };
    const { yieldStrength } = jointService(shaft).material;
    return checkKey(findings, subject, { remedies, ...socketKeyJoint(bore, own, job, yieldStrength) });
  }
  const { diameter } = hubSeats[hubSeats.length - 1];
  const T_slip = slipTorque(bore, diameter);
  findings.report(subject, SYMBOLS, { T_slip }, {}, () => ({
    inputs: {
      d: ["Bore of the hollow shaft", bore, "mm"],
      l: ["Length that the disc grips", SHRINK_DISC.contact * diameter, "mm"],
      p: ["Pressure on the driven shaft", SHRINK_DISC.pressure, "MPa"],
      mu: ["Coefficient of friction, degreased", SHRINK_DISC.friction],
    },
  }));
  findings.check({
    subject,
    id: "shrink-disc-slip",
    symbol: "T_slip",
    value: T_slip,
    limit: peak * torque,
    bound: "min",
    unit: "N·m",
    explain: () => "The driven shaft would slip at the peak load. Use a larger bore.",
  });
}
