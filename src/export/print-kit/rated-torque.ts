/** The torque that a finished drive holds: the most at which its own checks pass, with none of its parts changed. */
import { leastBy } from "../../../geometry/numeric.ts";
import type { Finding } from "../../checks/findings.ts";
import { fails, marginOf } from "../../checks/findings.ts";
import type { Design } from "../../design/design.ts";
import { fieldName, unlessRefused } from "../../inputs/design-error.ts";
import { applyEdits, valueAt } from "../../inputs/edit.ts";
import { heaviestPoint } from "../../inputs/load-cases.ts";
import { checkTrain } from "../../train/check.ts";
import { checksOf, examine } from "../../train/examine.ts";
import type { Train } from "../../train/train.ts";
import { solveBare } from "../../train/train.ts";
import { pathOf } from "../../units/field-units.ts";
import { FIT_TEST } from "./fits.ts";
import { printingOf } from "./printed-stages.ts";

/** The range that is searched, in the design's own torque, and how often it is halved. */
const [SPAN, HALVINGS] = [32, 8];

const choicesOf = ({ automatic }: Train): string =>
  JSON.stringify([...automatic].filter(([name]) => /^(stages|shafts)/.test(name)));

/** The design with each automatic choice of its stages and shafts written in, where a file can state it. */
function frozen({ written, automatic, style }: Train): Design {
  return [...automatic].reduce((design, [name, value]) => {
    if (!/^stages|^shafts.*(size|bearing)$/.test(name)) return design;
    const pinned = applyEdits(design, [{ path: pathOf(name), value }]);
    return unlessRefused(() => solveBare(pinned))?.style.kind === style.kind ? pinned : design;
  }, written);
}

/** In mm. The fit test finds a printer's play to within one of its steps, so that much is left in every mesh. */
export const LEFT_PLAY = Number((FIT_TEST.plays[1] - FIT_TEST.plays[0]).toFixed(3));

/** The drive as it comes off the printer. */
function asPrinted(train: Train): Train {
  const edits = train.stages.map(({ path }, i) => {
    const { field = "backlash", share = 1 } = printingOf(train.written.stages[i])?.slack ?? {};
    const drawn = valueAt(train.written, [...path, field]) ?? train.automatic.get(fieldName([...path, field]));
    return { path: [...path, field], value: Number(drawn ?? 0) + share * LEFT_PLAY };
  });
  return solveBare(applyEdits(frozen(train), edits));
}

export interface RatedTorque {
  /** In arcmin, at the output. */
  readonly backlash?: number;
  /** At the output in N·m, after its losses, and at the input in N·m and rpm. */
  readonly output: number;
  readonly input: number;
  readonly speed: number;
  /** What fails first. There is none where more torque would first change a part. */
  readonly limit?: Finding;
}

/** For the design's life, at its heaviest point's speed. Nothing where it fails even with next to no load. */
export function ratedTorque(drawn: Train): RatedTorque | undefined {
  const train = unlessRefused(() => asPrinted(drawn));
  if (!train) return undefined;
  const design = train.written;
  const { torque, speed } = heaviestPoint(train.points);
  const { life, applicationFactor, reversing, clockwise } = train.design.duty;
  const at = (share: number): Train | undefined =>
    unlessRefused(() =>
      solveBare({
        ...design,
        duty: {
          life,
          applicationFactor,
          reversing,
          clockwise,
          torque: share * Math.abs(torque),
          speed: Math.abs(speed),
        },
      }),
    );
  const own = at(1);
  let [low, high] = [1 / SPAN, SPAN];
  let [held, limit]: [Train | undefined, Finding | undefined] = [undefined, undefined];
  for (let i = 0; own && i < HALVINGS; i++) {
    const share = Math.sqrt(low * high);
    const trial = at(share);
    const failed = trial ? checksOf(trial).filter(fails) : [];
    // What passes with lighter parts passes with these.
    if (trial && failed.length === 0 && (share <= 1 || choicesOf(trial) === choicesOf(own)))
      [low, held] = [share, trial];
    else [high, limit] = [share, failed.length > 0 ? leastBy(failed, marginOf) : undefined];
  }
  if (!held) return undefined;
  const { quantities } = checkTrain(held, { advice: false }, examine(held, undefined, false));
  const figure = (name: string): number | undefined =>
    quantities.find(({ subject, symbol }) => subject === "train" && symbol === name)?.value;
  const output = Math.abs(held.shafts[held.shafts.length - 1].drives[0].torque) * (figure("eta") ?? 1);
  return { output, input: low * Math.abs(torque), speed: Math.abs(speed), limit, backlash: figure("j_out") };
}
