import type { SinglePartDesign } from "../../design/single-part.ts";

/** What a single gear starts as. */
export const FIRST_GEAR: SinglePartDesign = {
  teeth: 24,
  module: 2,
  faceWidth: 15,
  bore: 14,
  keyway: true,
  hubLength: 10,
};
