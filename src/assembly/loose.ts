import { boxRoundCells, cellsOf } from "../../geometry/probe/cells.ts";
import { frameAt, IDENTITY } from "../../geometry/shapes/frame.ts";
import type { Assembly, AssemblyData } from "./assembly.ts";
import { assemblyOf } from "./assembly.ts";

/** In mm, between two parts on a printer's bed. */
const GAP = 5;

/**
 * Single parts out of mesh, as they are printed or cut: each stands on z = 0, the first on the z axis and the others
 * beside it. With `only`, just that part, if there is one of that ID.
 */
export function looseParts({ name, instances }: AssemblyData, only?: string): Assembly {
  const kept = instances.some(({ id }) => id === only) ? instances.filter(({ id }) => id === only) : instances;
  let edge: number | undefined;
  const loose = kept.map(({ id, owner, part }) => {
    const { low, high } = boxRoundCells(cellsOf(part.shape, IDENTITY));
    const x = edge === undefined ? 0 : Math.ceil(edge + GAP - low[0]);
    edge = x + high[0];
    return { id, owner, part, movement: { kind: "fixed", frame: frameAt(x, 0, 0) } } as const;
  });
  return assemblyOf(name, loose);
}
