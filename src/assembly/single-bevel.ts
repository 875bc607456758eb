/** A bevel pair. The first gear stands on z = 0 with its apex on +z, and the second lies towards +x. */
import type { BevelPair } from "../../geometry/angular/bevel-pair.ts";
import { toothLimits } from "../../geometry/angular/bevel-pair.ts";
import { bevelBlank, bevelSolid } from "../../geometry/angular/bevel-solid.ts";
import { trimmed } from "../../geometry/numeric.ts";
import { frameOfAxes, IDENTITY } from "../../geometry/shapes/frame.ts";
import type { Shape } from "../../geometry/shapes/shape.ts";
import { added } from "../../geometry/shapes/vectors.ts";
import { virtualGearsOf } from "../checks/bevel/virtual-gears.ts";
import type { BevelPairDesign } from "../design/single-part.ts";
import { validate } from "../inputs/validate.ts";
import { squared } from "../stages/angular/corner.ts";
import { checkContactRatio, checkToothEnds } from "../stages/angular/form-checks.ts";
import { orRefused } from "../stages/angular/refusals.ts";
import { reportSizes } from "../stages/bevel/figures.ts";
import type { BevelDesign } from "../stages/bevel/schema.ts";
import { bevelSchema } from "../stages/bevel/schema.ts";
import { moveBevelShift } from "../stages/bevel/remedies.ts";
import { resolveBevel, shiftField, SIDES } from "../stages/bevel/teeth.ts";
import { boreLoops, stacked } from "../stages/parts/layers.ts";
import { placedIn } from "../stages/parts/movement.ts";
import { spinning } from "../stages/parts/placement.ts";
import type { Bench, Made } from "./bench.ts";
import { choosingOn, MESH, piece } from "./bench.ts";
import { fix } from "./single-fixing.ts";

interface Mounted {
  readonly id: string;
  readonly shape: Shape;
  /** From the back of its hub to the apex. */
  readonly mountingDistance: number;
}

function mounted(design: BevelPairDesign, stage: BevelDesign, pair: BevelPair, side: 0 | 1, bench: Bench): Mounted {
  const [id, own, blank] = [`gear${side + 1}`, design.gears[side], bevelBlank(pair, side)];
  const { joint, hub } = fix(
    own,
    {
      id,
      path: ["gears", side],
      module: pair.meanModule,
      root: 2 * blank.toeRoot[0],
      bored: Math.min(blank.toeDiameter, blank.backDiameter),
      face: [blank.backDiameter, blank.backDiameter],
      // At less than a right angle, the mate's own hub comes round behind this gear.
      widestHub: design.shaftAngle < 90 ? 2 * blank.heelRoot[0] : pair.gears[side].tipDiameter,
    },
    bench,
  );
  const { undercut: lacking, tipLand } = toothLimits(pair, side);
  const ends = {
    shift: pair.gears[side].meanShift,
    lacking,
    tipLand,
    module: (pair.meanModule * pair.innerCone) / pair.meanCone,
  };
  checkToothEnds(bench.findings, id, ends, (by) => moveBevelShift(stage, pair, [], side, by));
  const toothed = orRefused(
    () => bevelSolid(pair, side, { id, holes: boreLoops(joint) }),
    () => shiftField(stage, [], side),
  );
  return {
    id,
    shape: stacked([...hub.toReversed(), { shape: toothed, length: blank.height }]),
    mountingDistance: own.hubLength + blank.apex,
  };
}

export function bevelPair(design: BevelPairDesign, bench: Bench): Made {
  const gears = design.gears.map(({ teeth, shift, toolRadius }) => ({ teeth, shift, toolRadius }));
  const stage = validate(bevelSchema, { ...design, gears });
  const pair = resolveBevel(stage, choosingOn(bench));
  const { teeth, module, shaftAngle } = pair.spec;
  const both = SIDES.map((side) => mounted(design, stage, pair, side, bench));
  const bodies: readonly Omit<Mounted, "shape">[] = both;
  reportSizes(bench.findings, { id: MESH, pair, bodies });
  const advice = "Use more teeth, or a larger spiral angle.";
  checkContactRatio(bench.findings, MESH, "eps_gamma", virtualGearsOf(pair).eps_gamma, advice, () => []);
  const [sin, cos] = [Math.sin(shaftAngle), Math.cos(shaftAngle)];
  const toApex = squared([-sin, 0, cos]);
  const back = added([0, 0, both[0].mountingDistance], toApex, -both[1].mountingDistance);
  // The first gear turns a tooth to the pitch line, and the second a space.
  const places = [
    { frame: IDENTITY, start: 0, ratio: 1 },
    {
      frame: frameOfAxes(back, squared([-cos, 0, -sin]), toApex),
      start: Math.PI / teeth[1],
      ratio: -teeth[0] / teeth[1],
    },
  ];
  return {
    name: `Bevel pair m${trimmed(module)} z${teeth[0]} z${teeth[1]}`,
    instances: places.map(({ frame, ...turning }, i) =>
      placedIn(frame, piece(both[i].id, `bevel gear ${i + 1}`, both[i].shape, spinning([0, 0, 0], turning, teeth[i]))),
    ),
  };
}
