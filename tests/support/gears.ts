import { radians } from "../../geometry/numeric.ts";
import { makeGear, STANDARD_RACK } from "../../geometry/profiles/gear.ts";

/** A gear from angles in degrees, with the standard rack and no thinning unless stated. */
export function gearOf({ helixAngle = 0, pressureAngle = 20, coastAngle = pressureAngle, rack = {}, ...rest }) {
  return makeGear({
    module: 1,
    shift: 0,
    internal: false,
    faceWidth: 10,
    thinning: 0,
    ...rest,
    helixAngle: radians(helixAngle),
    pressureAngle: radians(pressureAngle),
    coastAngle: radians(coastAngle),
    rack: { ...STANDARD_RACK, ...rack },
  });
}
