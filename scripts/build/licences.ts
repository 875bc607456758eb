/** Writes licences.txt beside a bundle, with the licence of every package that it holds or loads. */
import { readdirSync, readFileSync } from "node:fs";
import type { Plugin } from "vite";

const LOADED = ["opencascade.js", "manifold-3d"].map((name) => `node_modules/${name}`);

function noticeOf(folder: string): [name: string, notice: string] {
  const { name, version, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((file) => file.isFile() && /^(licen[cs]e|copying|notice)/i.test(file.name))
    .map((file) => readFileSync(`${folder}/${file.name}`, "utf8").trim());
  const bare = `Its package has no licence text. It states the licence ${license}${author ? `, by ${author.name ?? author}` : ""}.`;
  return [name, [`${name} ${version}`, ...(texts.length > 0 ? texts : [bare])].join("\n\n")];
}

/** A page's workers are bundled apart, so each needs `gather` among its own plugins. */
export function licences(): { readonly gather: () => Plugin; readonly write: Plugin } {
  const folders = new Set(LOADED);
  const gather = (): Plugin => ({
    name: "gather-licences",
    generateBundle(_, bundle) {
      const sources = Object.values(bundle).flatMap((file) =>
        file.type === "chunk" ? file.moduleIds : file.originalFileNames,
      );
      for (const id of sources) {
        const [folder] = /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll("\\", "/")) ?? [];
        if (folder) folders.add(folder);
      }
    },
  });
  const write: Plugin = {
    name: "write-licences",
    generateBundle() {
      const notices = [...new Map([...folders].map(noticeOf))].sort().map(([, notice]) => notice);
      const source = [`Gearwright\n\n${readFileSync("LICENSE", "utf8").trim()}`, ...notices].join(
        `\n\n${"=".repeat(80)}\n\n`,
      );
      this.emitFile({ type: "asset", fileName: "licences.txt", source: `${source}\n` });
    },
  };
  return { gather, write };
}
