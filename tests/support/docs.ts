import { readFileSync } from "node:fs";

/** The fenced code blocks of one language in a page of the manual. */
export function blocksOf(page, language) {
  return [...readFileSync(page, "utf8").matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"))].map(
    ([, text]) => text,
  );
}
