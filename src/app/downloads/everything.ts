import { strToU8, zipSync } from "fflate";
import { writeDesign } from "../../design/file.ts";
import { safeFileName } from "../../export/file-name.ts";
import type { Format, Writer } from "./formats.ts";

/** The design itself and each of `formats`, in one ZIP. */
export function everything(formats: readonly Format[]): Writer {
  return async (order) => {
    const { assembly, train } = order.model;
    const name = safeFileName(assembly.name);
    const files: Record<string, Uint8Array> = train ? { [`${name}.json`]: strToU8(writeDesign(train.written)) } : {};
    for (const { label, load } of formats) {
      order.signal.throwIfAborted();
      const { extension, content } = await (
        await load()
      )({ ...order, report: (step, share) => order.report(`${label}: ${step}`, share) });
      const bytes =
        typeof content === "string"
          ? strToU8(content)
          : content instanceof Blob
            ? new Uint8Array(await content.arrayBuffer())
            : content;
      files[`${name}-${safeFileName(label).toLowerCase()}.${extension}`] = bytes;
    }
    return { extension: "zip", content: zipSync(files, { level: 1 }) };
  };
}
