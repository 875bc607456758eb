/**
 * The sides of a bevel gear's tooth, as the envelope of its crown gear. Both gears of a pair are cut by the two sides
 * of one surface, so they are conjugate whatever their taper: a plane for straight teeth, and for spiral and zerol
 * teeth a cone that has the cutter's radius in the pitch plane.
 *
 * The crown gear turns about z, and touches the gear's pitch cone along x. The gear's tips point to +z.
 */
import { findRoot, range, trimmed } from "../numeric.ts";
import { ToothError } from "../profiles/tooth-error.ts";
import { patchThrough } from "../shapes/patch.ts";
import type { LoftBand, Point3 } from "../shapes/shape.ts";
import { added, unit } from "../shapes/vectors.ts";
import type { BevelPair } from "./bevel-pair.ts";
import { depthsAt, spiralAngleAt } from "./bevel-pair.ts";
import { LEAST_LAND } from "./toothed-part.ts";

const FILLET_SPANS = 10;
const FLANK_SPANS = 8;
/** Along the face: the least number of spans, and the most that a tooth may turn about its axis in one. */
const FACE_SPANS = 4;
const TURN_OF_SPAN = 0.12;

/** A point of the cutter, with its normal out of the gear. */
interface CutterPoint {
  readonly at: Point3;
  readonly normal: Point3;
}

/** A point of the gear: along its pitch cone from the apex, above that cone, and round its axis. */
interface GearPoint {
  readonly cone: number;
  readonly height: number;
  readonly angle: number;
}

/** Both take the length along the tooth's trace from the middle of the face. */
interface Cutter {
  readonly flank: (along: number, height: number) => CutterPoint;
  /** The rounded corner, from the cutter's tip (0) to its flank (1). */
  readonly corner: (along: number, t: number) => CutterPoint;
}

/** `side` is 1 for the counter-clockwise flank. The trace passes through x at the mean cone distance. */
function cutterOf(pair: BevelPair, index: 0 | 1, side: 1 | -1, tipRadius: number): Cutter {
  const { hand, meanDedendum, dedendumAngle } = pair.gears[index];
  const { pressureAngle, cutterRadius } = pair.spec;
  const [sin, cos, rootSlope] = [Math.sin(pressureAngle), Math.cos(pressureAngle), Math.tan(dedendumAngle)];
  const rootCos = Math.cos(dedendumAngle);
  const flank: Cutter["flank"] = (along, height) => {
    const bend = cutterRadius ? along / cutterRadius : 0;
    const chord = cutterRadius ? 2 * cutterRadius * Math.sin(bend / 2) : along;
    const [midway, heading] = [-hand * (pair.meanSpiral + bend / 2), -hand * (pair.meanSpiral + bend)];
    const [outX, outY] = [-side * Math.sin(heading), side * Math.cos(heading)];
    const out = (-height * sin) / cos;
    return {
      at: [pair.meanCone + chord * Math.cos(midway) + out * outX, chord * Math.sin(midway) + out * outY, height],
      normal: [cos * outX, cos * outY, sin],
    };
  };
  // The corner is what a ball sweeps as it rolls between the flank and the cone of the cutter's tips.
  const corner: Cutter["corner"] = (along, t) => {
    const { at, normal } = flank(along, 0);
    const start = added(at, normal, tipRadius);
    const [dx, dy] = [(-normal[0] * sin) / cos ** 2, (-normal[1] * sin) / cos ** 2];
    let [height, x, y, radius] = [-meanDedendum, 0, 0, 0];
    for (let step = 0; step < 3; step++) {
      [x, y] = [start[0] + height * dx, start[1] + height * dy];
      radius = Math.sqrt(x * x + y * y);
      const excess = start[2] + height + meanDedendum + (radius - pair.meanCone) * rootSlope - tipRadius / rootCos;
      height -= excess / (1 + (rootSlope * (x * dx + y * dy)) / radius);
    }
    const lean = (rootSlope * rootCos) / radius;
    const [fromTip, fromFlank] = [
      Math.sin((1 - t) * (Math.PI / 2 - pressureAngle)),
      Math.sin(t * (Math.PI / 2 - pressureAngle)),
    ];
    const between = unit([
      fromTip * lean * x + fromFlank * normal[0],
      fromTip * lean * y + fromFlank * normal[1],
      fromTip * rootCos + fromFlank * normal[2],
    ]);
    return { at: added([x, y, start[2] + height], between, -tipRadius), normal: between };
  };
  return { flank, corner };
}

/** A point of the cutter cuts when the crown gear has turned so far that its normal meets the pitch line. */
function cutBy({ at: [x, y, z], normal: [nx, ny, nz] }: CutterPoint, sin: number, cos: number): GearPoint {
  const slope = (y * nz - z * ny) / (z * nx - x * nz);
  const scale = 1 / Math.sqrt(1 + slope * slope);
  const [along, across] = [(x - y * slope) * scale, (x * slope + y) * scale];
  const [outwards, back] = [along * sin + z * cos, along * cos - z * sin];
  const radius = Math.sqrt(outwards * outwards + across * across);
  return {
    cone: radius * sin + back * cos,
    height: radius * cos - back * sin,
    angle: Math.atan2(across, outwards) - Math.atan(slope) / sin,
  };
}

/** The corner's last degrees cut most of the fillet, so its points are crowded towards that end. */
const slowing = (t: number): number => t * (1.7 - 0.7 * t);

/** One side where it crosses the back cone of the cone distance `cone`: its fillet and its flank, from the root. */
function sectionOf(pair: BevelPair, index: 0 | 1, cutter: Cutter, side: 1 | -1, cone: number): GearPoint[][] {
  const gear = pair.gears[index];
  const [sin, cos] = [Math.sin(gear.pitchAngle), Math.cos(gear.pitchAngle)];
  const [addendum, dedendum] = depthsAt(pair, gear, cone);
  const advance = Math.cos(spiralAngleAt(pair, cone));
  let along = (cone - pair.meanCone) / advance;
  const onCone = (pointAt: (along: number) => CutterPoint): GearPoint => {
    let [point, rate] = [cutBy(pointAt(along), sin, cos), advance];
    for (let step = 0; step < 12 && Math.abs(cone - point.cone) > 1e-9 * dedendum; step++) {
      const move = (cone - point.cone) / rate;
      const next = cutBy(pointAt((along += move)), sin, cos);
      [point, rate] = [next, (next.cone - point.cone) / move];
    }
    return point;
  };
  const fillet = (t: number): GearPoint => onCone((at) => cutter.corner(at, t));
  const flank = (height: number): GearPoint => onCone((at) => cutter.flank(at, height));
  const flankAt = (height: number, from: number): number =>
    findRoot((at) => flank(at).height - height, from, Math.max(0, 1.05 * height));

  fillet(1);
  let [filletEnd, flankStart] = [1, cutter.corner(along, 1).at[2]];
  // Past its base cone the envelope turns back on itself, and the corner cuts into the flank.
  const climb = (at: number): number => flank(at + 1e-3 * dedendum).height - flank(at - 1e-3 * dedendum).height;
  if (climb(flankStart) < 0) {
    const base = findRoot(climb, flankStart, 0);
    const lowest = flank(base).height;
    const beyondFlank = (t: number): number => {
      const { height, angle } = fillet(t);
      return side * (angle - flank(flankAt(height, base)).angle);
    };
    filletEnd = findRoot(
      beyondFlank,
      findRoot((t) => fillet(t).height - lowest, 0, 1),
      1,
    );
    flankStart = flankAt(fillet(filletEnd).height, base);
  }
  const form = fillet(filletEnd);
  if (form.height > addendum - LEAST_LAND * pair.meanModule)
    throw new ToothError("shift", `the root fillet of the gear with ${gear.teeth} teeth leaves it no flank`);
  const flankEnd = flankAt(addendum, flankStart);
  return [
    [...range(0, FILLET_SPANS - 1).map((i) => fillet(filletEnd * slowing(i / FILLET_SPANS))), form],
    [form, ...range(1, FLANK_SPANS).map((i) => flank(flankStart + ((flankEnd - flankStart) * i) / FLANK_SPANS))],
  ];
}

/** The tool's tip radius, less what is needed to leave a land in the narrowest slot. */
function fittedTipRadius(pair: BevelPair, index: 0 | 1): number {
  const gear = pair.gears[index];
  const { pressureAngle } = pair.spec;
  const slots = [pair.innerCone, pair.meanCone, pair.outerCone].map((cone) => {
    const scale = (cone * Math.cos(spiralAngleAt(pair, cone))) / (pair.meanCone * Math.cos(pair.meanSpiral));
    const space = (Math.PI * pair.meanModule - gear.meanThickness) * scale;
    return space - 2 * depthsAt(pair, gear, cone)[1] * Math.tan(pressureAngle);
  });
  const land = LEAST_LAND * pair.meanModule;
  const fits = (((Math.min(...slots) - 2 * land) / 2) * Math.cos(pressureAngle)) / (1 - Math.sin(pressureAngle));
  return Math.max(land / 2, Math.min(gear.toolTipRadius, fits));
}

/** From heel to toe, in the gear's own frame with its apex at z = `apex`. */
export function bevelSides(pair: BevelPair, index: 0 | 1, apex: number, profileCrowning: number): LoftBand["sides"] {
  const gear = pair.gears[index];
  const { faceWidth, pressureAngle } = pair.spec;
  const [sin, cos] = [Math.sin(gear.pitchAngle), Math.cos(gear.pitchAngle)];
  const halfAngle = gear.meanThickness / (Math.cos(pair.meanSpiral) * gear.meanDiameter);
  const steepest = Math.max(Math.abs(pair.innerSpiral), Math.abs(pair.outerSpiral));
  const turn = (faceWidth * Math.tan(steepest)) / (pair.innerCone * sin);
  const bend = faceWidth / (Math.cos(steepest) * (pair.spec.cutterRadius ?? Infinity));
  const spans = Math.max(FACE_SPANS, Math.ceil((turn + bend) / TURN_OF_SPAN));
  const cones = range(0, spans).map((i) => pair.outerCone - (faceWidth * i) / spans);
  const tipRadius = fittedTipRadius(pair, index);

  const [clockwise, counter] = ([-1, 1] as const).map((side) => {
    const cutter = cutterOf(pair, index, side, tipRadius);
    return cones.map((cone) => {
      const [addendum] = depthsAt(pair, gear, cone);
      const lengthwise = gear.crowning * ((2 * (cone - pair.meanCone)) / faceWidth) ** 2;
      const square = Math.cos(pressureAngle) * Math.cos(spiralAngleAt(pair, cone));
      return sectionOf(pair, index, cutter, side, cone).map((curve) =>
        curve.map(({ height, angle }) => {
          const radius = cone * sin + height * cos;
          const relief = lengthwise + (height > 0 ? profileCrowning * (height / addendum) ** 2 : 0);
          const eased = angle + side * (halfAngle - relief / (square * cone * sin));
          return { radius, angle: eased, z: apex - cone * cos + height * sin };
        }),
      );
    });
  });

  cones.forEach((_, i) => {
    const across = (curve: number, at: number): number => counter[i][curve][at].angle - clockwise[i][curve][at].angle;
    const where = `${trimmed((faceWidth * i) / spans, 1)} mm from the heel`;
    const least = (LEAST_LAND * pair.meanModule) / (2 * cones[i] * sin);
    if (!clockwise[i].every((curve, k) => curve.every((_point, at) => across(k, at) > least)))
      throw new ToothError("shift", `the flanks of the gear with ${gear.teeth} teeth cross, ${where}`);
    if (!((2 * Math.PI) / gear.teeth - across(0, 0) > least))
      throw new ToothError("pressureAngle", `the slots of the gear with ${gear.teeth} teeth close, ${where}`);
  });
  const patchesOf = (sections: typeof clockwise): LoftBand["sides"][0] =>
    [0, 1].map((curve) =>
      patchThrough(
        sections.map((section) =>
          section[curve].map(({ radius, angle, z }): Point3 => [radius * Math.cos(angle), radius * Math.sin(angle), z]),
        ),
      ),
    );
  return [patchesOf(clockwise), patchesOf(counter)];
}
