// Prints every speed and memory target beside its measure. `npm run bench -- kernel` runs one file.
import { fork } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

const wanted = process.argv.slice(2);

if (process.send) {
  const { default: measure } = await import(`./${wanted[0]}`);
  process.send(await measure(), () => process.exit(0));
} else {
  const files = readdirSync(new URL(".", import.meta.url))
    .filter((file) => file.endsWith(".bench.ts"))
    .filter((file) => wanted.length === 0 || wanted.some((name) => file.startsWith(name)));
  for (const file of files) {
    // A process each, so that one file's heap and compiled code do not colour the next.
    const child = fork(fileURLToPath(import.meta.url), [file]);
    child.on("message", (rows) => rows.forEach(print));
    const [status] = await once(child, "close");
    if (status !== 0) process.exitCode = 1;
  }
}

function print({ name, measured, unit, target, bound }) {
  const met = bound === "max" ? measured <= target : measured >= target;
  const figure = `${Number(measured.toPrecision(3))} ${unit}`.padStart(14);
  console.log(`${met ? "met   " : "MISSED"} ${name.padEnd(72)} ${figure}  (${bound === "max" ? "≤" : "≥"} ${target})`);
  if (!met) process.exitCode = 1;
}
