import type { Command } from "commander";
import { designCommand, designPath, withDesign } from "../design-source.ts";
import { FORMAT_NAMES, formatOf, writeAssembly } from "../formats.ts";
import { blameFlags, nameIn, numberIn } from "../options.ts";
import { assemble } from "../../assembly/assemble.ts";
import { solve } from "../../train/train.ts";

interface Flags {
  readonly format?: string;
  readonly out: string;
  readonly part?: string;
  readonly at?: number;
  readonly kerf?: number;
}

export function addExport(program: Command): void {
  designCommand(program, "export", "write a design's solids, in assembly coordinates")
    .option(`--format <${FORMAT_NAMES.join("|")}>`, "left out, the extension of --out decides")
    .requiredOption("--out <path>", "a file; a folder for a format with one file a part, unless --part is given")
    .option("--part <id>", "one part only, such as stage1.gear2")
    .option("--at <degrees>", "turn the input shaft first", numberIn("°"))
    .option("--kerf <mm>", "for DXF: the width of the cut, half of which is left outside the part", numberIn("mm"))
    .action(async (source: string, { format, out, part: typed, at, kerf }: Flags) => {
      const chosen = formatOf(format, out);
      const assembly = withDesign(source, (design) => assemble(solve(design)));
      const part = typed && nameIn(assembly.instances.flatMap(({ id, aliases = [] }) => [id, ...aliases]))(typed);
      await writeAssembly(assembly, chosen, out, { part, at, kerf }, designPath(source)).catch(blameFlags);
      if (part === undefined && chosen === formatOf("3mf", out))
        console.error("A slicer takes these parts apart, and they have no play. To print the gearbox, use print-kit.");
    });
}
