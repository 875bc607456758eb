/** Shear, moment, torque, deflection and safety along a shaft, in one load case. */
import type { Plot, Series } from "../plot.ts";
import type { ShaftSolution } from "./beam.ts";
import type { Notch, Shaft } from "./model.ts";
import { diameterIn, stepAt } from "./model.ts";
import type { ShaftRules } from "./rate-notch.ts";
import { rateNotch, rateSection } from "./rate-notch.ts";

const SAMPLES = 80;
/** Higher safeties would squeeze the part of the curve that matters. */
const TOP_SAFETY = 100;

interface Drawn {
  readonly shaft: Shaft;
  readonly notches: readonly Notch[];
  readonly rules: ShaftRules;
  readonly solution: ShaftSolution;
  readonly limit: number;
  readonly loadCase?: string;
}

export function shaftDiagrams(subject: string, { shaft, notches, rules, solution, limit, loadCase }: Drawn): Plot[] {
  const { nodes } = solution;
  const even = Array.from(
    { length: SAMPLES },
    (_, i) => nodes[0] + ((nodes[nodes.length - 1] - nodes[0]) * i) / SAMPLES,
  );
  const places = [...new Set([...nodes, ...even, ...notches.map(({ z }) => z)])].sort((a, b) => a - b);
  const points = places.flatMap((z) =>
    (nodes.includes(z) ? [true, false] : [false]).map((before) => {
      const step = stepAt(shaft, z + (before ? 0 : 1e-9));
      const section = solution.section(z, before);
      const diameter = diameterIn(step, Math.min(step.to, Math.max(step.from, z)));
      const plain = rateSection(shaft, section, { kind: "plain", z, diameter, bore: step.bore }, rules);
      const here = notches.filter((notch) => notch.z === z).map((notch) => rateNotch(shaft, solution, notch, rules));
      return { z, section, ratings: [plain, ...here] };
    }),
  );
  const outline = shaft.steps.flatMap((step) => [step.from, step.to].map((z) => [z, diameterIn(step, z) / 2] as const));
  const frame = {
    subject,
    xLabel: "z",
    xUnit: "mm",
    x: points.map(({ z }) => z),
    outline,
    loadCase: loadCase || undefined,
  };
  const curve = (name: string, value: (point: (typeof points)[number]) => number): Series => ({
    name,
    y: points.map(value),
  });
  const single = (title: string, yUnit: string, value: Parameters<typeof curve>[1]): Plot => ({
    ...frame,
    title,
    yUnit,
    series: [curve(title, value)],
  });
  const safety = (name: string, key: "S_static" | "S_fatigue"): Series =>
    curve(name, ({ ratings }) => Math.min(TOP_SAFETY, ...ratings.map((rating) => rating[key])));
  return [
    single("Shear force", "N", ({ section }) => section.shear),
    single("Bending moment", "N·m", ({ section }) => section.moment + section.turningMoment),
    single("Torque", "N·m", ({ section }) => section.torque),
    single("Deflection", "µm", ({ z }) => 1000 * solution.deflection(z)),
    {
      ...frame,
      title: "Safety",
      yUnit: "",
      limit,
      logarithmic: true,
      series: [safety("Fatigue", "S_fatigue"), safety("Yield", "S_static")],
    },
  ];
}
