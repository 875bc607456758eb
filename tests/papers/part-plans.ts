/** The plan of every made part's sheet, drawn at one scale and judged. */
import { boxRoundCells, cellsOf } from "../../geometry/probe/cells.ts";
import { IDENTITY, inverseOf, transformPoint } from "../../geometry/shapes/frame.ts";
import { solidsOf } from "../../geometry/shapes/leaves.ts";
import { USUAL } from "../../src/export/drawings/convention.ts";
import { matesOf } from "../../src/export/drawings/fits.ts";
import { partSheet } from "../../src/export/drawings/part-sheet.ts";
import { SCALES } from "../../src/export/drawings/sheet.ts";
import { itemsOf } from "../../src/export/parts-list/items.ts";
import { placeOf } from "../../src/stages/parts/movement.ts";
import { collisions, falseDimensions, unfixedFaces } from "./part-judge.ts";

/** On the paper, in mm: about the most that the main view takes of the smallest sheet. */
const VIEW = 190;

/** For each made part, a function that draws its sheet. A part is taken in the bank in which it lies along z. */
export function drawersOf(train, convention = USUAL) {
  const banks = train.banks.map((_, bank) => itemsOf(train, bank));
  const mates = banks.map((items) =>
    matesOf(
      train,
      items.flatMap(({ instances }) => instances),
    ),
  );
  return new Map(
    banks[0].flatMap(({ bought, part, instances: [{ bank = 0 }] }, i) => {
      const draw = () => {
        const plan = partSheet(train, banks[bank][i], mates[bank], convention);
        const { left, right, top, bottom } = plan.box;
        const scale = SCALES.find((one) => one * Math.max(right - left, bottom - top) < VIEW);
        const back = inverseOf(placeOf(banks[bank][i].instances[0]));
        const origins = [[0, 0], ...train.shafts.map(({ axis }) => transformPoint(back, [...axis, 0]))];
        return { part, plan, scale, origins, marks: plan.draw(scale), unit: convention.units === "inch" ? 25.4 : 1 };
      };
      return bought ? [] : [[part.id, draw]];
    }),
  );
}

/** A casting's sheet counts from the end of its bosses, which its feet or its shell may overhang. */
function endsOf({ shape }) {
  const upright = solidsOf(shape).filter(
    ({ shape: solid, cut, frame }) => !cut && solid.kind !== "rounded" && Math.abs(frame[10]) > 0.999,
  );
  const { low, high } = boxRoundCells(
    upright.length > 0 ? upright.flatMap((one) => cellsOf(one.shape, one.frame)) : cellsOf(shape, IDENTITY),
  );
  const flats = upright
    .filter((one) => one.shape.kind === "loft")
    .flatMap(({ shape: { height }, frame }) => [frame[14], frame[14] + height]);
  return [low[2], high[2], ...flats];
}

export function faultsOfPart({ part, plan, marks, scale, unit, origins }) {
  const cells = [
    ...plan.tables.flatMap(({ rows }) => rows.flat()),
    ...plan.notes,
    ...marks.map(({ text = "" }) => text),
  ];
  return [
    ...unfixedFaces(part, plan, marks, { unit, origins, ends: endsOf(part) }),
    ...falseDimensions(marks, scale, unit),
    ...collisions(marks),
    ...cells.filter((text) => /NaN|undefined|Infinity/.test(text)),
  ].map((fault) => `${part.id}: ${fault}`);
}
