import type { Command } from "commander";
import { check } from "../../train/check.ts";
import { withDesign } from "../design-source.ts";
import { printResults } from "../print-results.ts";

export function addCheck(program: Command): void {
  program
    .command("check")
    .description("solve a design and check it")
    .argument("<design>", "a design file, or an example's name")
    .option("--json", "print the figures and checks as JSON")
    .option("--no-advice", "skip the search for values that mend the checks, which takes most of the time")
    .action((source: string, { json, advice }: { json?: boolean; advice: boolean }) => {
      const results = withDesign(source, (design) => check(design, { advice }));
      printResults(results, json);
      if (results.checks.some(({ status }) => status === "fail")) process.exitCode = 1;
    });
}
