/** Where a bevel, worm, crossed or rack mesh is, as plain data. Places are in the assembly. */
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { compose, frameAt, frameOfAxes, transformVector } from "../../../geometry/shapes/frame.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { cross, dot, scaled, unit } from "../../../geometry/shapes/vectors.ts";
import type { AngleMesh } from "../../stages/stage.ts";
import { INPUT } from "../../stages/stage.ts";
import { partsOf, turningsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";

export interface AngleSite extends Pick<AngleMesh, "id" | "gears" | "module"> {
  /** At the pitch point. Its z runs along the teeth towards their open end, and its y up their height. */
  readonly frame: Frame;
  /** Degrees through which the input turns while one tooth passes. */
  readonly pitch: number;
  /** On the first gear, in N. */
  readonly force: Point3;
}

/** In the stage's frame, whose z is the first gear's axis and whose y is upright. */
function frameOfTeeth({ pitchPoint, alongTeeth }: AngleMesh): Frame {
  const outwards = unit([pitchPoint[0], pitchPoint[1], 0]);
  // Bevel teeth are open at their heel, and a rack's at the free end of its pinion's shaft.
  const toHeel = dot(alongTeeth, outwards);
  const along = scaled(unit(alongTeeth), Math.sign(Math.abs(toHeel) > 1e-9 ? toHeel : alongTeeth[2]) || 1);
  const height = unit(cross(along, cross([0, 0, 1], outwards)));
  // The gear that lies below is drawn below, and of two side by side the first.
  const up = scaled(height, Math.sign(Math.abs(height[1]) > 0.5 ? height[1] : dot(height, outwards)));
  return frameOfAxes(pitchPoint, cross(up, along), along);
}

export function angleSites(train: Train, loadCase: number): AngleSite[] {
  const { frames, layout } = train.machine;
  return train.stages.flatMap(({ stage, axis, ports: [{ bank, index }], motions }, i) => {
    if (!stage.angleMesh) return [];
    const { id, gears, module } = stage.angleMesh;
    const place = compose(frames[bank], frameAt(...axis, layout.starts[index]));
    const teeth = partsOf(train, 0).ofStages.find((instance) => instance.id === gears[0])?.spin?.symmetry ?? 1;
    const load = stage.loads(motions[loadCase]).find(({ part }) => part === gears[0]);
    return {
      id,
      gears,
      module,
      frame: compose(place, frameOfTeeth(stage.angleMesh)),
      pitch: 360 / (teeth * Math.abs(turningsOf(train, loadCase)[i](INPUT).ratio)),
      force: transformVector(place, load?.force ?? [0, 0, 0]),
    };
  });
}
