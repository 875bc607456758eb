import { extname } from "node:path";
import type { Command } from "commander";
import { Option } from "commander";
import type { ReportOptions } from "../../export/report/report.ts";
import { checkTrain } from "../../train/check.ts";
import { solve } from "../../train/train.ts";
import { UNIT_SYSTEMS } from "../../units/units.ts";
import { designCommand, designPath, withDesign } from "../design-source.ts";
import { blameFlags } from "../options.ts";
import { requireWritable, writeOutputs } from "../output.ts";
import { showProgress } from "../progress.ts";
import { UsageError } from "../usage-error.ts";

interface Flags extends Omit<ReportOptions, "solids"> {
  readonly out: string;
  readonly solid?: readonly string[];
}

export function addReport(program: Command): void {
  designCommand(program, "report", "write the calculation report")
    .requiredOption("--out <file>", "ending in .html or .pdf")
    .addOption(new Option("--units <system>", "the units to write it in").choices(UNIT_SYSTEMS).default("metric"))
    .option("--side-by-side", "add a table of the teeth by ISO 6336 and by AGMA 2101")
    .option(
      "--solid <id>",
      "add solid finite elements of this made part or housing; may be repeated",
      (id: string, before: readonly string[] = []) => [...before, id],
    )
    .action(async (source: string, { out, solid = [], ...options }: Flags) => {
      const extension = extname(out).toLowerCase();
      if (![".html", ".htm", ".pdf"].includes(extension)) {
        throw new UsageError(`--out: ${JSON.stringify(out)} is not allowed; give a file that ends in .html or .pdf`);
      }
      requireWritable(out, "file", designPath(source));
      const { reportHtml, reportPdf } = await import("../../export/report/report.ts");
      const write = extension === ".pdf" ? reportPdf : reportHtml;
      const bytes = await withDesign(source, async (design) => {
        showProgress({ done: 0, total: 2, step: "Checking" });
        const train = solve(design);
        const results = checkTrain(train);
        const solids = [];
        for (const subject of new Set(solid)) {
          const { analyzeSolid } = await import("../../analysis/solid/analyze-solid.ts");
          const onProgress = (step: string, done: number): void =>
            showProgress({ step: `${subject}: ${step}`, done, total: 1 });
          solids.push(await analyzeSolid(train, subject, { onProgress }).catch(blameFlags));
        }
        showProgress({ done: 1, total: 2, step: "Writing the report" });
        return write(train, results, { ...options, solids });
      });
      showProgress({ done: 2, total: 2, step: "Done" });
      writeOutputs([{ path: out, bytes }], designPath(source));
    });
}
