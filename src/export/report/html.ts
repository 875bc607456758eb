import { escaped } from "../text/markup.ts";
import { notation } from "../text/notation.ts";
import { FONT_FAMILY, svgOf } from "../vector/svg.ts";
import type { Cell, Table } from "../vector/table.ts";
import { cellOf, edgesOf, headOf } from "../vector/table.ts";
import type { Block } from "./blocks.ts";
import { COLORS } from "./blocks.ts";

const STYLE = `
body { font: 15px/1.4 ${FONT_FAMILY}; color: #15181c; background: #fff; max-width: 62rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
h2 { margin-top: 2em; border-bottom: 2px solid } h2, h3 { break-after: avoid }
nav a { margin-right: 1em; color: #1f5fa8; display: inline-block }
table { width: 100%; table-layout: fixed; border-collapse: collapse; margin: 1em 0; font-size: 0.87em }
th, td { padding: 0.25em 0.5em; text-align: left; vertical-align: top; border-bottom: 1px solid ${COLORS.rule} }
td, p { white-space: pre-line } tr { break-inside: avoid } sub { line-height: 0 }
th, pre { background: ${COLORS.band} } pre { padding: 1em; white-space: pre-wrap }
.number { text-align: right; font-variant-numeric: tabular-nums }
figure { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(20rem, 100%), 1fr)); gap: 1em; margin: 1em 0 }
figure svg { width: 100%; height: auto }
@media (min-width: 45rem) { figure { grid-template-columns: 1fr 1fr } }
figure.wide { display: block } .wide svg { max-height: 90vh }
@media print { body { font-size: 10pt; margin: 0 } nav { display: none } }`;

const colored = (color?: string): string => (color ? ` style="color:${color}"` : "");

export function tableHtml(table: Table): string {
  const row = (cells: readonly Cell[], tag: string): string => {
    const set = cells.map((cell, i) => {
      const [{ text, color, bold }, { numeric, symbols }] = [cellOf(cell), table.columns[i]];
      const runs = symbols ? notation(text) : [{ text }];
      const content = runs
        .map((run) => (run.subscript ? `<sub>${escaped(run.text)}</sub>` : escaped(run.text)))
        .join("");
      return `<${tag}${numeric ? ' class="number"' : ""}${colored(color)}>${bold ? `<strong>${content}</strong>` : content}</${tag}>`;
    });
    return `<tr>${set.join("")}</tr>\n`;
  };
  const edges = edgesOf(table, 100);
  const widths = table.columns.map((_, i) => `<col style="width:${(edges[i + 1] - edges[i]).toFixed(1)}%">`).join("");
  return `<table><colgroup>${widths}</colgroup><thead>${row(headOf(table), "th")}</thead>${table.rows.map((cells) => row(cells, "td")).join("")}</table>`;
}

function blockHtml(block: Block, index: number): string {
  switch (block.kind) {
    case "heading":
      return `<h${block.level} id="s${index}">${escaped(block.text)}</h${block.level}>`;
    case "paragraph":
      return `<p${colored(block.color)}>${escaped(block.text)}</p>`;
    case "table":
      return tableHtml(block);
    case "figures":
      return `<figure${block.wide ? ' class="wide"' : ""}>${block.figures.map(svgOf).join("")}</figure>`;
    case "code":
      return `<pre>${escaped(block.text)}</pre>`;
  }
}

/** One file that needs no other, and holds no script. */
export const documentOf = (title: string, body: string, style = ""): string => `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title><style>${STYLE}${style}</style></head>
<body><main>${body}</main></body></html>
`;

export function htmlOf(title: string, blocks: readonly Block[]): string {
  const links = blocks.flatMap((block, i) =>
    block.kind === "heading" && block.level === 2 ? [`<a href="#s${i}">${escaped(block.text)}</a>`] : [],
  );
  const [first, ...rest] = blocks.map(blockHtml);
  return documentOf(title, `${first}<nav>${links.join("")}</nav>\n${rest.join("\n")}`);
}
