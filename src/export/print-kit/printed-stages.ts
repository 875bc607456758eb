/** A design's stages as a printer can make them: scaled, with loose teeth, and with gears for belts and chains. */
import type { StageDesign } from "../../design/design.ts";
import { fieldName } from "../../inputs/design-error.ts";
import { kindOf } from "../../stages/any-stage.ts";
import type { Printing, PrintScale } from "../../stages/stage.ts";
import type { Train } from "../../train/train.ts";
import type { FullKitOptions } from "./options.ts";
import { GOOD_MODULE, playOf } from "./options.ts";

/** In modules: ample for a model that is turned by hand. */
const NARROW_FACE = 8;
const NARROWED = `The gears are narrowed to ${NARROW_FACE} modules, so that larger teeth fit the bed.`;

/** It lies in its guide by its own weight. */
const RACK_BELOW = { axisAngle: 270 };

export interface Proportions {
  readonly scale: number;
  /** Parallel gears are at most `NARROW_FACE` wide, which shortens the base. */
  readonly narrow?: boolean;
  /** A stage whose teeth would be finer gets a larger scale of its own. */
  readonly leastModule?: number;
}

const chosenIn =
  ({ automatic }: Train, index: number): PrintScale["chosen"] =>
  (...field) =>
    automatic.get(fieldName(["stages", index, ...field])) as number | undefined;

/** Nothing for a stage that the kit replaces or leaves out. */
export function printingOf(stage: StageDesign): Printing<StageDesign> | undefined {
  const { printing } = kindOf(stage);
  return printing === "one shaft" ? undefined : printing;
}

/** Infinite for a stage without teeth. */
export function finestModule(train: Train, index: number): number {
  const stage = train.written.stages[index];
  return (
    printingOf(stage)?.module?.(stage, chosenIn(train, index)) ??
    Math.min(...train.stages[index].stage.meshes.map(({ pair }) => pair.gears[0].spec.module))
  );
}

/** Gears with an idler turn the same way as a belt or a chain does. */
function gearsFor(ratio: number, scale: number, options: FullKitOptions): StageDesign {
  const [small, large] = [{ teeth: 18 }, { teeth: Math.min(150, Math.round(18 * Math.max(ratio, 1 / ratio))) }];
  return {
    kind: "parallel",
    module: Math.max(1.5 * Math.min(1, scale), GOOD_MODULE * options.nozzle),
    faceWidth: 8,
    backlash: playOf(options),
    gears: ratio >= 1 ? [small, { teeth: 23 }, large] : [large, { teeth: 23 }, small],
  };
}

/** Such a stage joins two shafts in line, which the model makes one. */
export const isInLine = (stage: StageDesign): boolean => kindOf(stage).printing === "one shaft";

/** What had to change is added to `changes`, in words. */
export function printedStages(
  original: Train,
  { scale: common, narrow, leastModule = 0 }: Proportions,
  options: FullKitOptions,
  changes: string[],
): StageDesign[] {
  const play = playOf(options);
  const stages = original.stages.flatMap((_, i): StageDesign[] => {
    const stage = original.written.stages[i];
    const printing = printingOf(stage);
    const {
      stage: built,
      motions: [{ input, output }],
    } = original.stages[i];
    if (printing) {
      const scale = Math.max(common, leastModule / finestModule(original, i));
      if (scale > common)
        changes.push(
          `Stage ${i + 1} has a scale of ${Number(scale.toPrecision(2))}, so that its teeth suit the nozzle.`,
        );
      const share = narrow ? Math.min(1, NARROW_FACE / (printing.faceModules?.(stage) ?? 0)) : 1;
      if (share < 1 && !changes.includes(NARROWED)) changes.push(NARROWED);
      const model = printing.model(stage, { scale, faceScale: share * scale, play, chosen: chosenIn(original, i) });
      const stood = { ...(built.anchor && { bolts: { size: 3, count: 4 } }), ...(built.slides && RACK_BELOW) };
      return [{ ...model, ...stood } as StageDesign];
    }
    const inLine = isInLine(stage);
    changes.push(
      `Stage ${i + 1}, a ${stage.kind}, cannot be printed. ${inLine ? "Its two shafts are one." : "Three gears of about its ratio stand for it."}`,
    );
    return inLine ? [] : [gearsFor(input.speed / output.speed, common, options)];
  });
  return stages.length > 0 ? stages : [gearsFor(1, common, options)];
}
