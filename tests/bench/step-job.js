// Times one STEP export with the built library in the folder given, and prints its seconds, bytes and peak memory.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [root, job, designFile] = process.argv.slice(2);
const library = await import(pathToFileURL(join(root, "dist/node/index.js")));
const assemblyOfFile = () => library.assemble(library.solve(JSON.parse(readFileSync(designFile, "utf8"))));

async function timed(assembly) {
  const start = performance.now();
  const { length: bytes } = await library.exportStep(assembly);
  return { seconds: (performance.now() - start) / 1000, bytes };
}

const JOBS = {
  /** Each has another width, so none comes from a cache. */
  async gear() {
    const runs = [];
    for (let i = 0; i < 7; i++) {
      const gear = library.singleGear({ teeth: 40, module: 3, helixAngle: 20, bore: 20, faceWidth: 30 + i / 100 });
      runs.push(await timed(gear.assembly));
    }
    return runs.slice(2).sort((a, b) => a.seconds - b.seconds)[2];
  },
  running() {
    const { name, parts, instances, pose } = assemblyOfFile();
    const isKept = (_, i) => ["gear", "shaft", "bearing"].includes(instances[i].part.role);
    return timed({ name, parts, instances: instances.filter(isKept), pose: (at) => pose(at).filter(isKept) });
  },
  /** From the start of the process. */
  whole: async () => ({ ...(await timed(assemblyOfFile())), seconds: performance.now() / 1000 }),
};

console.log(JSON.stringify({ ...(await JOBS[job]()), megabytes: process.resourceUsage().maxRSS / 1024 }));
