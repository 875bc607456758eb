/** Finds the figures behind a figure, and sets two models' figures side by side. */
import { leastBy } from "../../../geometry/numeric.ts";
import type { Quantity } from "../../checks/findings.ts";
import { heaviestPoint } from "../../inputs/load-cases.ts";
import type { Model } from "../solver/model.ts";
import { MAIN_SYMBOLS } from "./subjects.ts";

export function figureOf(model: Model, subject: string, symbol: string | undefined): Quantity | undefined {
  return model.quantities.find((quantity) => quantity.subject === subject && quantity.symbol === symbol);
}

/** Of single parts: the sizes by which they are known and mounted, as subject and symbol. */
const MAIN_SIZES = {
  gear: ["gear d", "gear d_a", "gear d_f"],
  bevel: ["gear1 t_B", "gear2 t_B", "mesh1 R_e"],
  worm: ["mesh1 a", "mesh1 gamma", "mesh1 u"],
  rack: ["rack L", "rack H", "mesh1 a", "mesh1 travel"],
};

/** The main figures of the whole and of its output, and then the least of each kind of safety. */
export function headlineOf(model: Model): Quantity[] {
  const { kind, design } = model.document;
  if (kind === "gear")
    return MAIN_SIZES["kind" in design ? design.kind : "gear"].flatMap(
      (key) => model.quantities.find(({ subject, symbol }) => `${subject} ${symbol}` === key) ?? [],
    );
  const least = [...MAIN_SYMBOLS, "T_input"].flatMap((wanted) => {
    const figures = model.quantities.filter(({ symbol }) => symbol === wanted);
    return figures.length > 0 ? leastBy(figures, ({ value }) => value) : [];
  });
  const [first, ...others] = ["i", "eta", "mass"].flatMap((symbol) => figureOf(model, "train", symbol) ?? []);
  const last = model.train?.shafts.at(-1)?.id ?? "";
  const output = ["n", "T"].flatMap((symbol) => figureOf(model, last, symbol) ?? []);
  return [first, ...output, ...others, ...least];
}

/** Of several operating points, the one whose speeds and torques are reported, whichever the view shows. */
export function reportedPointOf({ train }: Model): string | undefined {
  return train && train.points.length > 1 ? heaviestPoint(train.points).name : undefined;
}

export interface Comparison {
  readonly figure: Quantity;
  readonly pinned?: number;
  readonly now?: number;
  readonly differs: boolean;
  /** In per cent of the pinned figure. */
  readonly change?: number;
}

/** Every figure of either model, by subject. */
export function compare(pinned: Model, now: Model): Map<string, Comparison[]> {
  const keyed = ({ quantities }: Model): Map<string, Quantity> =>
    new Map(quantities.map((quantity) => [`${quantity.subject} ${quantity.symbol}`, quantity]));
  const [before, after] = [keyed(pinned), keyed(now)];
  const subjects = new Map<string, Comparison[]>();
  for (const [key, figure] of new Map([...after, ...before])) {
    const [was, is] = [before.get(key)?.value, after.get(key)?.value];
    const both = was !== undefined && is !== undefined;
    const differs = !both || (was !== is && !(Math.abs(is - was) <= 1e-9 * Math.max(Math.abs(is), 1e-3)));
    const change = both && differs && Math.abs(was) > 1e-12 ? (100 * (is - was)) / Math.abs(was) : undefined;
    const rows = subjects.get(figure.subject) ?? [];
    subjects.set(figure.subject, [...rows, { figure, pinned: was, now: is, differs, change }]);
  }
  return subjects;
}

/** The headline of either model, figure by figure. A least safety may be that of another part in each. */
export function compareHeadlines(pinned: Model, now: Model): Comparison[] {
  const headline = (model: Model): Model => ({
    ...model,
    quantities: headlineOf(model).map((figure) => (model.train ? { ...figure, subject: "train" } : figure)),
  });
  return [...compare(headline(pinned), headline(now)).values()].flat();
}
