import type { Trial, Trials } from "../checks/advice.ts";
import { verdicts } from "../checks/advice.ts";
import type { Check, Quantity } from "../checks/findings.ts";
import { Findings, isMet } from "../checks/findings.ts";
import type { Plot } from "../checks/plot.ts";
import { DesignError } from "../design/design-error.ts";
import type { Design } from "../design/design.ts";
import { withDefaults } from "../design/design.ts";
import type { Mounting } from "../stages/stage.ts";
import { solveGearing } from "./gearing.ts";
import { releaseShafts } from "../design/release.ts";
import { applyEdits } from "../design/edit.ts";
import { examine } from "./examine.ts";
import type { Train } from "./train.ts";
import { solve } from "./train.ts";

export interface Results {
  readonly quantities: readonly Quantity[];
  readonly checks: readonly Check[];
  /** Worked out when first read, and left out of the JSON. */
  readonly plots: readonly Plot[];
}

export interface CheckOptions {
  /** Search for the values that mend each missed check, which takes many more solves. On by default. */
  readonly advice?: boolean;
}

/** Remembers each result. An edit that makes the design impossible gives none. */
function trialOf(written: Design, checksOf: (design: Design, findings: Findings) => void): Trial {
  const tried = new Map<string, ReturnType<Trial>>();
  return (edits) => {
    const key = JSON.stringify(edits);
    if (!tried.has(key)) {
      const findings = new Findings({ quantities: false });
      try {
        checksOf(applyEdits(written, edits), findings);
        tried.set(key, findings.checks);
      } catch (error) {
        if (!(error instanceof DesignError)) throw error;
        tried.set(key, undefined);
      }
    }
    return tried.get(key);
  };
}

/** A check on a stage is searched with the shafts left as they are, since sizing them takes most of the time. */
function trialsOn({ written, stages, machine, loadCases }: Train): Trials {
  const quick = stages.map((_, i) =>
    trialOf(written, (design, findings) => {
      const edited = solveGearing(withDefaults(design));
      const slope: Mounting["slope"] = (part, loadCase) =>
        machine.slope(part, loadCases[edited.loadCases.indexOf(loadCase)]);
      edited.stages[i].stage.check(edited.stages[i].motions, { ...machine, slope }, findings);
    }),
  );
  const ownChecks = stages.map((_, i) => new Set(quick[i]([])?.map(({ subject, name }) => `${subject} ${name}`)));
  const edits = releaseShafts(written);
  let freed: Trials | undefined;
  const whole = trialOf(written, (design, findings) => examine(solve(design), findings));
  return {
    released:
      edits.length === 0
        ? undefined
        : { edits, trials: () => whole(edits) && (freed ??= trialsOn(solve(applyEdits(written, edits)))) },
    whole,
    quick: ({ subject, name }) => quick[ownChecks.findIndex((own) => own.has(`${subject} ${name}`))],
  };
}

export function checkTrain(train: Train, { advice = true }: CheckOptions = {}): Results {
  const { quantities, checks, plots } = examine(train);
  const results = {
    quantities,
    checks: verdicts(checks, advice && !checks.every(isMet) ? trialsOn(train) : undefined),
    plots: [],
  };
  let drawn: Plot[] | undefined;
  return Object.defineProperty(results, "plots", {
    enumerable: false,
    get: () => (drawn ??= plots.flatMap((draw) => draw())),
  });
}

/** Solves and checks a design. Throws a DesignError when it is not valid. */
export function check(design: Design, options?: CheckOptions): Results {
  return checkTrain(solve(design), options);
}
