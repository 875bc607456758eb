/** How much oil a gearbox takes: its rooms up to the level, less all that stands in them. */
import { greatest, sum } from "../../geometry/numeric.ts";
import type { Cell } from "../../geometry/probe/cells.ts";
import { boxRoundCells, cellsOf, followRay } from "../../geometry/probe/cells.ts";
import type { Box3 } from "../../geometry/shapes/box.ts";
import { boxesMeet } from "../../geometry/shapes/box.ts";
import { compose, frameFacing, inverseOf } from "../../geometry/shapes/frame.ts";
import { circle } from "../../geometry/shapes/segments.ts";
import { scaled } from "../../geometry/shapes/vectors.ts";
import { solidOf } from "../machine/assembly/obstruction.ts";
import { laid, wallLayer } from "../machine/housing/housing-parts.ts";
import { placedIn } from "../stages/parts/movement.ts";
import type { Instance } from "../stages/parts/part.ts";
import { partsOf, seenFromBank } from "./parts.ts";
import type { Train } from "./train.ts";

/** Upright rays through each room. They follow a low-discrepancy sequence, so no row of them can fall into a gap. */
const RAYS = { most: 500, fewest: 60 };
const [FIRST_STEP, SECOND_STEP] = [0.7548776662466927, 0.5698402909980532];

/** Teeth fill half of their band, and a bearing's rings and rollers about that much of its outline. */
const shareOf = (cell: Cell, isBearing: boolean): number => (cell.body.teeth || isBearing ? 1 / 2 : 1);

/** The bores of hollow shafts, which stay dry, as solids. */
function dryBores({ machine }: Train, instances: readonly Instance[]): Instance[] {
  return machine.shafts.flatMap(({ job, steps }) => {
    const layers = steps.flatMap((step) => (step.bore ? wallLayer(step, circle(step.bore)) : []));
    const shaft = instances.find(({ id }) => id === job.line.id);
    return shaft && layers.length > 0 ? { ...shaft, part: { ...shaft.part, shape: laid(layers) } } : [];
  });
}

/** In litres, for each unit; nothing where no liquid lies in its housing. */
export function oilVolumes(train: Train): (number | undefined)[] {
  const { housings, instances } = partsOf(train, 0);
  return housings.map(({ cavities }, unit) => {
    const { plan, frame } = train.machine.housings[unit];
    const { level, down, bank = 0 } = plan;
    if (level === undefined || cavities.length === 0) return undefined;
    // In this frame z runs downwards from the oil's surface.
    const back = inverseOf(compose(frame, frameFacing(scaled(down, -level), down)));
    const solids = seenFromBank(train, bank, [...instances, ...dryBores(train, instances)]).map((instance, i) =>
      solidOf(placedIn(back, instance), i),
    );
    const rooms = cavities.map((cavity) => cellsOf(cavity.shape, compose(back, cavity.frame)));
    const bulkOf = ({ low, high }: Box3): number => (high[0] - low[0]) * (high[1] - low[1]) * Math.max(0, high[2]);
    const largest = greatest(rooms, (cells) => bulkOf(boxRoundCells(cells)));
    const volumes = rooms.map((cells) => {
      const { low, high } = boxRoundCells(cells);
      if (high[2] <= 0) return 0;
      const rays = Math.ceil(Math.max(RAYS.fewest, (RAYS.most * bulkOf({ low, high })) / largest));
      const wet = { low: [low[0], low[1], 0], high } as const;
      // The halves themselves lie outside the room, but for the supports that are cast in.
      const within = solids.flatMap(({ instance: { part }, cells: own, box }) => {
        const inner = part.type !== "casing" ? own : part.half ? own.slice(own.findIndex(({ cut }) => cut) + 1) : [];
        return boxesMeet(box, wet) && inner.some(({ cut }) => !cut)
          ? [{ cells: inner, box, isBearing: part.type === "bearing" }]
          : [];
      });
      let depth = 0;
      for (let i = 0; i < rays; i++) {
        const [x, y] = [FIRST_STEP, SECOND_STEP].map((step, k) => low[k] + ((0.5 + i * step) % 1) * (high[k] - low[k]));
        followRay(cells, [x, y, 0], [0, 0, 1], high[2] + 1, (start, end) => {
          depth += end - start;
          for (const { cells: own, box, isBearing } of within) {
            if (x < box.low[0] || x > box.high[0] || y < box.low[1] || y > box.high[1]) continue;
            followRay(own, [x, y, start], [0, 0, 1], end - start, (from, to, cell) => {
              depth -= shareOf(cell, isBearing) * (to - from);
              return false;
            });
          }
          return false;
        });
      }
      return (1e-6 * depth * (high[0] - low[0]) * (high[1] - low[1])) / rays;
    });
    return sum(volumes);
  });
}

export function oilVolume(train: Train): number | undefined {
  const volumes = oilVolumes(train).filter((litres) => litres !== undefined);
  return volumes.length > 0 ? sum(volumes) : undefined;
}
