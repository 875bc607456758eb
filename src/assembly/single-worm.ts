/** A worm on the z axis from z = 0, with its wheel above it on an axis along x. */
import { wheelSolid, wormSolid } from "../../geometry/angular/worm-solid.ts";
import { trimmed } from "../../geometry/numeric.ts";
import { frameOfAxes } from "../../geometry/shapes/frame.ts";
import type { Findings } from "../checks/findings.ts";
import { setField, stepsBetween } from "../checks/remedies.ts";
import type { WormPairDesign } from "../design/single-part.ts";
import { validate } from "../inputs/validate.ts";
import { checkContactRatio, checkToothEnds } from "../stages/angular/form-checks.ts";
import { orRefused } from "../stages/angular/refusals.ts";
import { boreLoops, stacked } from "../stages/parts/layers.ts";
import { placedIn } from "../stages/parts/movement.ts";
import { spinning } from "../stages/parts/placement.ts";
import { reportSizes } from "../stages/worm/figures.ts";
import type { WormDesign } from "../stages/worm/schema.ts";
import { wormSchema } from "../stages/worm/schema.ts";
import type { WormTeeth } from "../stages/worm/teeth.ts";
import { resolveWorm } from "../stages/worm/teeth.ts";
import type { Bench, Made } from "./bench.ts";
import { choosingOn, MESH, piece } from "./bench.ts";
import { fix } from "./single-fixing.ts";

/** In modules, between a hub and the mate. */
const GAP = 0.1;

function stageOf({ worm, wheel, ...rest }: WormPairDesign): WormDesign {
  const [{ starts, diameter, form, hand, length }, { teeth, shift, faceWidth }] = [worm, wheel];
  return validate(wormSchema, {
    ...rest,
    worm: { starts, diameter, form, hand, length },
    wheel: { teeth, shift, faceWidth },
  });
}

function reportPair(findings: Findings, teeth: WormTeeth): void {
  const { spec, wheel, contactRatio } = teeth.pair;
  reportSizes(findings, { id: MESH, gears: ["worm", "wheel"], teeth });
  const ends = {
    shift: spec.shift,
    lacking: wheel.leastShift - spec.shift,
    tipLand: wheel.tipLand,
    module: spec.module,
  };
  checkToothEnds(findings, "wheel", ends, (by) =>
    setField(["wheel", "shift"], stepsBetween(spec.shift, spec.shift + by, 0.01), "Set the wheel's shift to #."),
  );
  checkContactRatio(findings, MESH, "eps_alpha", contactRatio, "Use more teeth, or less shift.", () => []);
}

export function wormAndWheel(design: WormPairDesign, bench: Bench): Made {
  const stage = stageOf(design);
  const resolved = resolveWorm(stage, choosingOn(bench));
  const { pair, outsideDiameter } = resolved;
  const { module, starts, teeth, hand, length, faceWidth } = pair.spec;
  reportPair(bench.findings, resolved);
  const fixed = (id: "worm" | "wheel", root: number, tip: number, widestHub: number): ReturnType<typeof fix> =>
    fix(design[id], { id, path: [id], module, root, bored: root, face: [root, tip], widestHub }, bench);
  /** A hub begins at the end of its own teeth, where the mate has curved away from it. */
  const clearOf = (mate: number, own: number): number =>
    2 * (pair.centerDistance - GAP * module) - Math.sqrt(Math.max(0, mate ** 2 - own ** 2));
  const worm = fixed("worm", pair.worm.rootDiameter, pair.worm.tipDiameter, clearOf(outsideDiameter, length));
  // The wheel's hub must also pass the worm's, which may be wider than its thread.
  const widest = Math.max(pair.worm.tipDiameter, bench.automatic.get("worm.hubDiameter") ?? 0);
  const wheel = fixed("wheel", pair.wheel.rootDiameter, outsideDiameter, clearOf(widest, faceWidth));
  const thread = orRefused(
    () => wormSolid(pair, { id: "worm", holes: boreLoops(worm.joint) }),
    () => [["pressureAngle"], design.pressureAngle],
  );
  const toothed = wheelSolid(pair, { id: "wheel", holes: boreLoops(wheel.joint) });
  // The worm turns a thread to the wheel, and the wheel a space to the worm.
  const turning = { start: Math.PI / teeth, ratio: (hand * starts) / teeth };
  return {
    name: `Worm and wheel m${trimmed(module)} z${starts} z${teeth}`,
    instances: [
      piece(
        "worm",
        "worm",
        stacked([{ shape: thread, length }, ...worm.hub]),
        spinning([0, 0, 0], { start: Math.PI / 2, ratio: 1 }, starts),
      ),
      placedIn(
        frameOfAxes([-faceWidth / 2, pair.centerDistance, length / 2], [0, -1, 0], [1, 0, 0]),
        piece(
          "wheel",
          "worm wheel",
          stacked([{ shape: toothed, length: faceWidth }, ...wheel.hub]),
          spinning([0, 0, 0], turning, teeth),
          stage.wheel.material,
        ),
      ),
    ],
  };
}
