/** The commands from the shell, start-up included. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { COMMAND } from "../support/command-path.ts";
import { medianTime, row } from "./measure.ts";

const TELL_MEMORY = "data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))";

export default async function () {
  const folder = mkdtempSync(join(tmpdir(), "gearwright-"));
  let memory = 0;
  const seconds = async (command, out, design = "wind-increaser") => {
    const work = () => {
      const args = ["--import", TELL_MEMORY, COMMAND, command, design, "--out", join(folder, out)];
      const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
      if (status !== 0) throw new Error(stderr);
      memory = Math.max(memory, Number(stdout) / 1024);
    };
    return (await medianTime(work, { runs: 3, warmups: 0 })) / 1000;
  };
  try {
    return [
      row("All the conveyor's papers", await seconds("drawings", "papers", "conveyor-reducer"), "s", 10),
      row("Their memory", memory, "MB", 1000),
      row("Wind increaser's report as HTML", await seconds("report", "r.html"), "s", 2),
      row("Wind increaser's report as PDF", await seconds("report", "r.pdf"), "s", 2),
      row("Wind increaser's drawings", await seconds("drawings", "sheets"), "s", 15),
      row("Wind increaser's print kit", await seconds("print-kit", "kit"), "s", 20),
      row("Most memory of all these", memory, "MB", 1500),
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
