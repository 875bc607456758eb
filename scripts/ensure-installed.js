// Lets `npm start` and `npm test` run on a fresh clone.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

if (!existsSync(new URL("../node_modules/.package-lock.json", import.meta.url))) {
  const { status } = spawnSync("npm ci --include=dev", { shell: true, stdio: "inherit" });
  process.exit(status ?? 1);
}
