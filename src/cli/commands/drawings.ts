import type { Command } from "commander";
import { Option } from "commander";
import { solve } from "../../train/train.ts";
import type { CsvOptions } from "../../units/csv.ts";
import { DECIMAL_MARKS } from "../../units/decimal-marks.ts";
import { designCommand, designPath, withDesign } from "../design-source.ts";
import { requireWritable, writeFolder } from "../output.ts";
import { showProgress } from "../progress.ts";

export function addDrawings(program: Command): void {
  designCommand(
    program,
    "drawings",
    "write the drawings, the parts list, the plan of work and the assembly instructions",
  )
    .requiredOption("--out <folder>", "made if it is not there")
    .addOption(
      new Option("--decimal <mark>", "in the CSV files; with a comma, semicolons part the cells")
        .choices(DECIMAL_MARKS)
        .default("point"),
    )
    .action(async (source: string, { out, ...options }: { out: string } & CsvOptions) => {
      requireWritable(out, "folder", designPath(source));
      const { drawingFiles } = await import("../../export/drawings/drawings.ts");
      const files = await withDesign(source, (design) => drawingFiles(solve(design), showProgress, options));
      writeFolder(out, files, designPath(source));
    });
}
