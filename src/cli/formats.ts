import { extname } from "node:path";
import type { Assembly } from "../assembly/assembly.ts";
import type { ExportOptions, NamedFile } from "../export/solids.ts";
import { export3mf, exportDxf, exportGlb, exportStep, exportStl } from "../export/solids.ts";
import { requireWritable, writeFolder, writeOutputs } from "./output.ts";
import { showProgress } from "./progress.ts";
import { UsageError } from "./usage-error.ts";

interface Format {
  readonly extensions: readonly string[];
  /** It has a file for each instance, so a whole assembly fills a folder. */
  readonly perInstance: boolean;
  /** It shows a pair of single parts in mesh, and not apart. */
  readonly inMesh?: boolean;
  readonly write: (assembly: Assembly, options: ExportOptions) => Promise<NamedFile[]>;
}

const oneFile = (write: typeof exportStep, ...extensions: string[]): Format => ({
  extensions,
  perInstance: false,
  write: async (assembly, options) => [{ name: "", bytes: await write(assembly, options) }],
});

const FORMATS: Readonly<Record<string, Format>> = {
  step: { inMesh: true, ...oneFile(exportStep, ".step", ".stp") },
  stl: { extensions: [".stl"], perInstance: true, write: exportStl },
  "3mf": oneFile(export3mf, ".3mf"),
  glb: { inMesh: true, ...oneFile(exportGlb, ".glb") },
  dxf: { extensions: [".dxf"], perInstance: true, write: exportDxf },
};

export const FORMAT_NAMES = Object.keys(FORMATS);

/** The format that is named, or else the one that the file's extension stands for. */
export function formatOf(name: string | undefined, out: string): Format {
  const extension = name === undefined ? extname(out) : `.${name}`;
  const format = Object.values(FORMATS).find(({ extensions }) => extensions.includes(extension.toLowerCase()));
  if (format) return format;
  const known = FORMAT_NAMES.join(", ");
  throw new UsageError(
    name === undefined
      ? `--out: the extension of ${JSON.stringify(out)} names no format; use one of ${known}`
      : `--format: ${JSON.stringify(name)} is not allowed; give one of ${known}`,
  );
}

export async function writeAssembly(
  assembly: Assembly,
  format: Format,
  out: string,
  options: ExportOptions,
  designFile?: string,
): Promise<void> {
  if (options.kerf !== undefined && format !== FORMATS.dxf) throw new UsageError("--kerf: only a DXF has a kerf");
  const folder = format.perInstance && options.part === undefined;
  requireWritable(out, folder ? "folder" : "file", designFile);
  const files = await format.write(assembly, { ...options, onProgress: showProgress });
  if (folder) writeFolder(out, files, designFile);
  else writeOutputs([{ path: out, bytes: files[0].bytes }], designFile);
}
