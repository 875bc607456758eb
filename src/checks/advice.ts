/** Turns a missed check into advice, by trying its remedies until one is seen to work. */
import type { Check, CheckSpec, Edit, Remedy } from "./findings.ts";
import { isMet, marginOf } from "./findings.ts";

/** The checks of the design with these edits made, or undefined when it can no longer be built. */
export type Trial = (edits: readonly Edit[]) => readonly CheckSpec[] | undefined;

const keyOf = ({ subject, name }: CheckSpec): string => `${subject} ${name}`;
const fails = (check: CheckSpec): boolean => !isMet(check) && check.severity !== "warn";

/** The index of the least value that works. `marginAt` is negative where one does not, and NaN where it cannot tell. */
function leastWorking(count: number, before: number, marginAt: (index: number) => number): number | undefined {
  let [low, lowMargin] = [-1, before];
  let [high, highMargin] = [count, NaN];
  // Too large a change can break something else, so the far end is not assumed to work.
  let found: number | undefined;
  for (let step = 0; high - low > 1; step++) {
    const share = lowMargin / (lowMargin - highMargin);
    const aimed = found === high && Number.isFinite(share) && step % 4 !== 3;
    const guess = aimed
      ? Math.ceil(low + share * (high - low))
      : step === 0 && count > 40
        ? count - 1
        : Math.floor((low + high) / 2);
    const index = Math.min(high - 1, Math.max(low + 1, guess));
    const margin = marginAt(index);
    if (margin < 0) [low, lowMargin] = [index, margin];
    else [high, highMargin] = [index, margin];
    if (margin >= 0) found = index;
  }
  return found;
}

function search(
  check: CheckSpec,
  remedy: Remedy,
  trial: Trial,
  failing: ReadonlySet<string>,
  harmless: boolean,
): number | undefined {
  const index = leastWorking(remedy.values.length, marginOf(check), (i) => {
    const checks = trial(remedy.edits(remedy.values[i]));
    if (!checks) return NaN;
    const after = checks.find((other) => other.subject === check.subject && other.name === check.name);
    if (after && !isMet(after)) return marginOf(after);
    if (harmless && checks.some((other) => fails(other) && !failing.has(keyOf(other)))) return NaN;
    return after ? Math.max(0, marginOf(after)) : 1;
  });
  return index === undefined ? undefined : remedy.values[index];
}

function adviceOn(check: CheckSpec, trial: Trial, failing: ReadonlySet<string>): Pick<Check, "advice" | "fix"> {
  const remedies = check.remedies?.() ?? [];
  // A warning is not worth a new failure. A failure is, when nothing else mends it.
  for (const harmless of fails(check) ? [true, false] : [true]) {
    for (const remedy of remedies) {
      const value = search(check, remedy, trial, failing, harmless);
      if (value === undefined) continue;
      return {
        advice: `${remedy.say(value)}${harmless ? "" : " Another check will then need attention."}`,
        fix: remedy.edits(value),
      };
    }
  }
  return { advice: check.explain?.() ?? "" };
}

/** The verdict on each check. Without a `trial`, advice only says what is wrong. */
export function verdicts(checks: readonly CheckSpec[], trial?: Trial): Check[] {
  const failing = new Set(checks.filter(fails).map(keyOf));
  return checks.map((check): Check => {
    const { subject, name, value, limit, bound, unit = "", symbol, loadCase } = check;
    const verdict = { subject, name, value, limit, bound, unit, symbol, loadCase };
    if (isMet(check)) return { ...verdict, status: "pass", advice: "" };
    return {
      ...verdict,
      status: check.severity ?? "fail",
      ...(trial ? adviceOn(check, trial, failing) : { advice: check.explain?.() ?? "" }),
    };
  });
}
