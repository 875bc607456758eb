import { degrees, findRoot, trimmed } from "../numeric.ts";
import type { Blank, Cut } from "./blank.ts";
import { involuteAngleAt } from "./blank.ts";
import type { Flank, FlankName, SidePoint } from "./gear-types.ts";
import { diameterAtRoll } from "./involute.ts";
import { ToothError } from "./tooth-error.ts";

/** The length of the rack's tip line that a corner of unit radius takes up. */
const cornerWidth = (pressureAngle: number): number => (1 - Math.sin(pressureAngle)) / Math.cos(pressureAngle);

/** Generates an external gear: each root fillet is the envelope of one rounded corner of the rack. */
export function cutWithRack(blank: Blank): Cut {
  const { module, pressureAngle, coastAngle, rack } = blank.spec;
  const slopes = Math.tan(pressureAngle) + Math.tan(coastAngle);
  const dedendum = (blank.diameter - blank.cutRootDiameter) / 2 + blank.generatingShift * module;
  const tipWidth = (Math.PI * module) / 2 - dedendum * slopes;
  if (tipWidth <= 0) {
    const steepest = degrees(Math.atan(Math.PI / 4 / rack.dedendum));
    throw new ToothError(
      pressureAngle >= coastAngle ? "pressureAngle" : "coastAngle",
      `the rack's flanks meet before they reach the root. With a dedendum of ${trimmed(rack.dedendum)} modules the ` +
        `limit is ${trimmed(steepest, 2)}° on both flanks; these angles need a dedendum under ${trimmed(Math.PI / 2 / slopes)}`,
    );
  }
  const tipRadius = Math.min(
    rack.tipRadius * module,
    tipWidth / (cornerWidth(pressureAngle) + cornerWidth(coastAngle)),
  );
  const drive = cutFlank(blank, "drive", tipRadius);
  return {
    cutter: { tipRadius },
    drive,
    coast: blank.coast === blank.drive ? drive : cutFlank(blank, "coast", tipRadius),
  };
}

function cutFlank(blank: Blank, name: FlankName, tipRadius: number): Flank {
  const side = blank[name];
  const { module, helixAngle, shift } = blank.spec;
  const radius = blank.diameter / 2;
  const cosHelix = Math.cos(helixAngle);
  const sinNormal = Math.sin(side.normalAngle);
  const sinTransverse = Math.sin(side.transverseAngle);

  // The corner's centre in the rack's normal section: along the rolling line from the tooth's middle, and above it.
  const centerHeight = blank.cutRootDiameter / 2 - radius + tipRadius;
  const centerAlong =
    blank.normalThickness / 2 - centerHeight * Math.tan(side.normalAngle) + tipRadius / Math.cos(side.normalAngle);

  /** `lean` is the angle of the corner's normal from straight down. A point cuts when its normal meets the pitch point. */
  const envelope = (lean: number): SidePoint => {
    const height = centerHeight - tipRadius * Math.cos(lean);
    const along = (centerAlong - tipRadius * Math.sin(lean)) / cosHelix;
    const fromPitchPoint = height * Math.tan(lean) * cosHelix;
    return {
      radius: Math.sqrt(fromPitchPoint ** 2 + (radius + height) ** 2),
      angle: Math.atan2(fromPitchPoint, radius + height) + (along - fromPitchPoint) / radius,
    };
  };

  // ISO 21771:2007, 7.6 and 7.7: the straight flank ends at this depth; past the base circle's tangent point it undercuts.
  const flankDepth = tipRadius * sinNormal - centerHeight;
  const formRoll = radius * sinTransverse - flankDepth / sinTransverse;
  const undercut = formRoll < -1e-9 * module;
  let lastLean = Math.PI / 2 - side.normalAngle;
  if (undercut) {
    const onBaseCircle = findRoot((lean) => envelope(lean).radius - side.baseDiameter / 2, 0, lastLean);
    const beyondInvolute = (lean: number): number => {
      const point = envelope(lean);
      return point.angle - involuteAngleAt(side, 2 * point.radius);
    };
    lastLean = findRoot(beyondInvolute, onBaseCircle, lastLean);
  }
  // Spreading `side` would cost more than all the rest of making a gear.
  return {
    normalAngle: side.normalAngle,
    transverseAngle: side.transverseAngle,
    baseHelixAngle: side.baseHelixAngle,
    baseDiameter: side.baseDiameter,
    baseAngle: side.baseAngle,
    formDiameter: undercut ? 2 * envelope(lastLean).radius : diameterAtRoll(formRoll, side.baseDiameter),
    undercut,
    leastShift: shift - (formRoll * sinTransverse) / module,
    fillet: (t) => envelope(t * lastLean),
  };
}
