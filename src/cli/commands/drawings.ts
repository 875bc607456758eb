import type { Command } from "commander";
import { Option } from "commander";
import { type DrawingOptions, PROJECTIONS } from "../../export/drawings/convention.ts";
import { solve } from "../../train/train.ts";
import type { CsvOptions } from "../../units/csv.ts";
import { DECIMAL_MARKS } from "../../units/decimal-marks.ts";
import { UNIT_SYSTEMS } from "../../units/units.ts";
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
    .addOption(new Option("--units <system>", "of the sheets").choices(UNIT_SYSTEMS).default("metric"))
    .addOption(new Option("--projection <angle>", "of the sheets").choices(PROJECTIONS).default("first"))
    .option("--revision <index>", "of this issue of the sheets, such as B", "A")
    .action(async (source: string, { out, ...options }: { out: string } & CsvOptions & DrawingOptions) => {
      requireWritable(out, "folder", designPath(source));
      const { drawingFiles } = await import("../../export/papers.ts");
      const files = await withDesign(source, (design) => drawingFiles(solve(design), showProgress, options));
      writeFolder(out, files, designPath(source));
    });
}
