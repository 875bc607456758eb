/** Judges sheets from their marks alone: each dimension spans what it says, no texts meet, and the model's sizes are there. */
import { expect } from "vitest";
import { previewMesh } from "../../geometry/preview/preview.ts";
import { drawingSheets, partsList } from "../../src/export/documents.ts";
import { boundsOf, textBox } from "../../src/export/vector/page.ts";
import { extentOf } from "../../src/export/vector/viewpoint.ts";

export const textsOf = ({ marks }) => marks.filter(({ kind }) => kind === "text");
export const wordsOf = (sheet) => textsOf(sheet).map(({ text }) => text);
const numberIn = (text) => Number(/[\d.]+/.exec(text)[0]);
export const sizesOn = (sheet) =>
  textsOf(sheet)
    .filter(({ spans }) => spans)
    .map(({ text }) => numberIn(text));
export const near = (sizes, wanted) => sizes.some((size) => Math.abs(size - wanted) < 2e-3);
/** A length under the general tolerance is written with two decimals. */
const hasLength = (sizes, wanted) => [-1e-4, 1e-4].some((off) => near(sizes, Number((wanted + off).toFixed(2))));

export function faultsOf(sheet) {
  const texts = textsOf(sheet).map((text) => ({ ...text, ...textBox(text) }));
  const details = wordsOf(sheet).flatMap((text) => {
    const [, over, under] = /^(?:.–.|Detail) \((\d+):([\d.]+)\)$/.exec(text) ?? [];
    return over ? [over / under] : [];
  });
  const faults = texts.flatMap((a, i) => [
    ...texts
      .slice(0, i)
      .filter((b) => a.left < b.right - 0.01 && b.left < a.right - 0.01 && a.top < b.bottom && b.top < a.bottom)
      .map((b) => `"${a.text}" meets "${b.text}"`),
    ...(/NaN|undefined|Infinity/.test(a.text) ? [a.text] : []),
  ]);
  for (const { text, spans, left, right, top, bottom } of texts.filter((one) => one.spans)) {
    const drawn = Math.hypot(spans[1][0] - spans[0][0], spans[1][1] - spans[0][1]);
    if (![sheet.scale, ...details].some((scale) => Math.abs(drawn / scale - numberIn(text)) < 0.051))
      faults.push(`"${text}" spans ${drawn / sheet.scale}`);
    if (left < 20 || top < 10 || right > sheet.width - 10 || bottom > sheet.height - 10)
      faults.push(`"${text}" leaves the frame`);
  }
  const { left, top, right, bottom } = boundsOf(sheet.marks);
  if (!(left >= 0 && top >= 0 && right <= sheet.width && bottom <= sheet.height)) faults.push("leaves the sheet");
  return faults.map((fault) => `${sheet.id}: ${fault}`);
}

export function expectSound(train) {
  const sheets = drawingSheets(train);
  expect(sheets.flatMap(faultsOf)).toEqual([]);
  const { items } = partsList(train);
  const sheetOf = (id) => sheets.find((sheet) => sheet.id === id);
  const balloons = textsOf(sheetOf("exploded")).filter(({ size, anchor }) => size > 4 && anchor === "middle");
  expect(balloons.map(({ text }) => Number(text)).sort((a, b) => a - b)).toEqual(items.map(({ number }) => number));

  for (const { part } of items.filter(({ bought }) => !bought)) {
    const heights = previewMesh(part.shape)
      .positions.filter((_, i) => i % 3 === 2)
      .sort();
    const length = heights.at(-1) - heights[0];
    if (part.id.includes("pedestal")) {
      const [low, high] = [0, -1].map((end) =>
        previewMesh(part.shape)
          .positions.filter((_, i) => i % 3 === 1)
          .sort()
          .at(end),
      );
      expect(
        sizesOn(sheetOf(part.id)).some((size) => Math.abs(size - (high - low)) < 0.5),
        `height of ${part.id}`,
      ).toBe(true);
    }
    if (part.role !== "housing")
      expect(hasLength(sizesOn(sheetOf(part.id)), length), `length ${length} of ${part.id}`).toBe(true);
  }
  for (const { job, steps, supports, hubSeats } of train.machine.shafts) {
    const sizes = sizesOn(sheetOf(job.line.id));
    const { shape } = items.find(({ part }) => part.id === job.line.id).part;
    const datum = extentOf([previewMesh(shape)]).near;
    const wanted = [
      ...steps
        .filter(({ to }) => !hubSeats.some((hubSeat) => hubSeat.integral && hubSeat.from < to && to <= hubSeat.to))
        .filter(({ to }) => to > datum)
        .map(({ to }) => to - datum),
      ...supports.filter(({ to }) => to > datum).map(({ bearing }) => bearing.bore),
      ...hubSeats.filter(({ integral }) => !integral).map(({ diameter }) => diameter),
    ];
    expect(
      wanted.filter((size) => !near(sizes, size) && !hasLength(sizes, size)),
      job.line.id,
    ).toEqual([]);
  }
  for (const { gears, pair } of train.meshes) {
    gears.forEach((id, i) => {
      const { part } = items.find(({ instances }) =>
        instances.some((one) => [one.id, ...(one.aliases ?? [])].includes(id)),
      );
      expect(near(sizesOn(sheetOf(part.id)), pair.gears[i].tipDiameter), `tips of ${id}`).toBe(true);
    });
  }
  return sheets;
}
