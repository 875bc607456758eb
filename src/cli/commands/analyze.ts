import type { Command } from "commander";
import { writeDesign } from "../../design/file.ts";
import { applyEdits } from "../../inputs/edit.ts";
import { solve } from "../../train/train.ts";
import { designCommand, designPath, withDesign } from "../design-source.ts";
import { blameFlags, numberIn } from "../options.ts";
import { requireWritable, writeOutputs } from "../output.ts";
import { printVerdict } from "../print-results.ts";
import { showProgress, showStatus } from "../progress.ts";
import { UsageError } from "../usage-error.ts";

interface Flags {
  readonly json?: boolean;
  readonly propose?: boolean;
  readonly out?: string;
  readonly solid?: string;
  readonly deck?: string;
  readonly fineness?: number;
  readonly point?: number;
  readonly deformed?: boolean;
}

const NEED_SOLID = ["deck", "fineness", "point", "deformed"] as const;

export function addAnalyze(program: Command): void {
  designCommand(program, "analyze", "check a design, and add finite elements and loaded contact")
    .option("--propose", "first give the gears the flank modifications that suit their load")
    .option("--out <file>", "write the design with the proposed modifications")
    .option("--solid <id>", "add solid finite elements of this made part, or of a whole housing")
    .option("--deck <file>", "write that model for CalculiX")
    .option("--fineness <times>", "make its elements finer (default: 1)", numberIn())
    .option(
      "--point <index>",
      "its operating point, from 0, with a spectrum from its heaviest case (default: the highest peak torque)",
      numberIn(),
    )
    .option("--deformed", "take the misalignment that its deformation gives into the loaded contact")
    .option("--json", "print the figures and checks as JSON")
    .action(async (source: string, flags: Flags) => {
      const { json, propose, out, solid: subject, deck, fineness, point, deformed } = flags;
      if (out !== undefined && !propose) throw new UsageError("--out: there is nothing to write without --propose");
      const idle = NEED_SOLID.find((flag) => subject === undefined && flags[flag] !== undefined);
      if (idle) throw new UsageError(`--${idle}: it needs a part; name one with --solid`);
      for (const path of [out, deck]) if (path !== undefined) requireWritable(path, "file", designPath(source));
      const analysis = await import("../../analysis/index.ts");
      const onProgress = (step: string, done: number): void => showProgress({ step, done, total: 1 });
      const { design, results, solid } = await withDesign(source, async (written) => {
        const before = solve(written);
        const train = propose ? solve(applyEdits(written, analysis.proposeModifications(before))) : before;
        const part =
          subject === undefined
            ? undefined
            : await analysis
                .analyzeSolid(train, subject, { fineness, point, onProgress })
                .catch(blameFlags)
                .finally(showStatus);
        const { quantities, checks, assumptions } = analysis.analyzeTrain(train, {
          misalignments: deformed ? part?.misalignments : undefined,
        });
        const all = {
          quantities: [...quantities, ...(part?.quantities ?? [])],
          checks: [...checks, ...(part?.checks ?? [])],
          assumptions: [...assumptions, ...(part?.assumptions.map((line) => `${subject}: ${line}`) ?? [])],
          ...(propose && { proposal: analysis.compareModifications(before, train) }),
        };
        return { design: train.written, results: all, solid: part };
      });
      const files = [
        ...(out === undefined ? [] : [{ path: out, bytes: writeDesign(design) }]),
        ...(deck === undefined || !solid ? [] : [{ path: deck, bytes: analysis.solidDeck(solid) }]),
      ];
      if (files.length > 0) writeOutputs(files, designPath(source));
      printVerdict(results, json);
    });
}
