/** Sets the report on A4 pages. */
import { widthOf, wrapped } from "../text/widths.ts";
import type { Mark, Page, Text } from "../vector/page.ts";
import { label, moved, outlineOf, path } from "../vector/page.ts";
import type { Table } from "../vector/table.ts";
import { headOf, rowOf } from "../vector/table.ts";
import type { Block } from "./blocks.ts";
import { COLORS, FIGURE_WIDTH } from "./blocks.ts";

const [LEFT, WIDTH, TOP, BOTTOM] = [18, 180, 16, 279];
const HEADING_SIZES = { 1: 7, 2: 4.8, 3: 3.6 };
const rule = (y: number): Mark =>
  path({ stroke: COLORS.rule, width: 0.15 }, [
    [0, y],
    [WIDTH, y],
  ]);

class Flow {
  readonly pages: Mark[][] = [[]];
  y = TOP;

  /** Turns the page unless there is this much room. Says whether it did. */
  need(height: number): boolean {
    if (this.y + height <= BOTTOM || this.y === TOP) return false;
    this.pages.push([]);
    this.y = TOP;
    return true;
  }

  put(marks: readonly Mark[], height: number): void {
    this.need(height);
    this.pages[this.pages.length - 1].push(...moved(marks, LEFT, this.y));
    this.y += height;
  }

  write(text: string, size: number, look: Partial<Text> = {}): void {
    for (const line of wrapped(text, WIDTH, (piece) => widthOf(piece, size)))
      this.put([label(line, [0, size], size, look)], 1.35 * size);
    this.y += 1.5;
  }

  table(table: Table): void {
    const [head, ...rows] = [headOf(table), ...table.rows].map((cells) => rowOf(table, cells, WIDTH, 2.5));
    const band = path({ fill: COLORS.band }, outlineOf({ left: 0, top: 0, right: WIDTH, bottom: head.height }));
    rows.forEach(({ marks, height }, i) => {
      if (this.need(height + (i === 0 ? head.height : 0)) || i === 0) this.put([band, ...head.marks], head.height);
      this.put([...marks, rule(height)], height);
    });
    this.y += 3;
  }
}

export function pagesOf(title: string, blocks: readonly Block[]): Page[] {
  const flow = new Flow();
  for (const [index, block] of blocks.entries()) {
    if (block.kind === "heading") {
      const next = blocks.at(index + 1);
      const kept = next?.kind === "figures" ? (next.figures[0]?.height ?? 0) + 16 : 0;
      if (!flow.need(Math.max(32, kept)) && block.level > 1) flow.y += 3;
      flow.write(block.text, HEADING_SIZES[block.level], { bold: true });
    } else if (block.kind === "paragraph") flow.write(block.text, 3.1, { color: block.color });
    else if (block.kind === "code") flow.write(block.text, 2.4);
    else if (block.kind === "table") flow.table(block);
    else {
      for (let i = 0; i < block.figures.length; i += 2) {
        const pair = block.figures.slice(i, i + 2);
        flow.put(
          pair.flatMap(({ marks }, side) => moved(marks, side * (WIDTH - FIGURE_WIDTH), 0)),
          pair[0].height + 2,
        );
      }
    }
  }
  const [footer] = wrapped(title, WIDTH - 30, (piece) => widthOf(piece, 2.4));
  return flow.pages.map((marks, i, { length }) => ({
    title,
    width: 210,
    height: 297,
    marks: [
      ...marks,
      label(footer, [LEFT, 287], 2.4, { color: COLORS.quiet }),
      label(`Page ${i + 1} of ${length}`, [LEFT + WIDTH, 287], 2.4, { color: COLORS.quiet, anchor: "end" }),
    ],
  }));
}
