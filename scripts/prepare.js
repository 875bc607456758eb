// Builds unless the build is newer than its sources, since npm prepares a package twice when it installs from git.
import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const FOLDERS = ["bin", "geometry", "public", "scripts", "src"];
const OUTPUTS = ["dist/app/index.html", "dist/node/index.js", "dist/browser/index.js", "dist/types/src/index.d.ts"];

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const sources = [
  ...readdirSync(".").filter((name) => /\.(json|ts|html)$/.test(name)),
  ...FOLDERS.flatMap((folder) => ["", ...readdirSync(folder, { recursive: true })].map((name) => join(folder, name))),
];
if (Math.max(...sources.map(changedAt)) >= Math.min(...OUTPUTS.map(changedAt))) {
  process.exit(spawnSync("npm run build", { shell: true, stdio: "inherit" }).status ?? 1);
}
