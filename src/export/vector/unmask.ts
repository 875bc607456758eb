/** On paper, a white fill hides the lines under it. A format with no fills needs those lines cut away. */
import type { PathsD } from "clipper2-ts";
import { ClipperD, ClipType, FillRule } from "clipper2-ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import type { Box, Mark, Path } from "./page.ts";
import { boxRound, WHITE } from "./page.ts";

const DECIMALS = 3;

const meet = (a: Box, b: Box): boolean => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const pathsOf = (lines: Path["lines"]): PathsD => lines.map((line) => line.map(([x, y]) => ({ x, y })));

function outside(lines: Path["lines"], mask: Path["lines"]): Point2[][] {
  const [clipper, left]: [ClipperD, PathsD] = [new ClipperD(DECIMALS), []];
  clipper.addOpenSubjectPaths(pathsOf(lines));
  clipper.addClipPaths(pathsOf(mask));
  clipper.execute(ClipType.Difference, FillRule.EvenOdd, [], left);
  return left.map((line) => line.map(({ x, y }) => [x, y]));
}

/** The same marks, with each filled outline closed, and less what later white fills hide. */
export function unmasked(marks: readonly Mark[]): Mark[] {
  const masks: { readonly lines: Path["lines"]; readonly box: Box }[] = [];
  return marks
    .toReversed()
    .map((mark) => {
      if (mark.kind !== "path" || (mark.fill && mark.fill !== WHITE)) return mark;
      const boxed = (line: readonly Point2[]): { line: readonly Point2[]; box: Box } => ({
        line,
        box: boxRound([line]),
      });
      let pieces = mark.stroke ? mark.lines.map((line) => boxed(mark.fill ? [...line, line[0]] : line)) : [];
      for (const { lines, box } of masks) {
        const under = pieces.filter((piece) => meet(piece.box, box)).map(({ line }) => line);
        if (under.length > 0)
          pieces = [...pieces.filter((piece) => !meet(piece.box, box)), ...outside(under, lines).map(boxed)];
      }
      if (mark.fill) masks.push({ lines: mark.lines, box: boxRound(mark.lines) });
      return { ...mark, lines: pieces.map(({ line }) => line) };
    })
    .toReversed();
}
