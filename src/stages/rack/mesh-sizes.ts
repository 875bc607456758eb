import type { RackPair } from "../../../geometry/angular/rack-pair.ts";

type MeshSymbol = "travel" | "a" | "eps_alpha" | "eps_beta" | "eps_gamma" | "j_t" | "j_n" | "c";

/** The figures of a rack's mesh, for a stage and for a single rack alike. */
export const rackMeshSizes = (pair: RackPair): Record<MeshSymbol, number> => ({
  travel: pair.travel,
  a: pair.centerDistance,
  eps_alpha: pair.transverseRatio,
  eps_beta: pair.overlapRatio,
  eps_gamma: pair.transverseRatio + pair.overlapRatio,
  j_t: pair.backlash,
  j_n: pair.backlash * Math.cos(pair.rack.helixAngle) * Math.cos(pair.rack.pressureAngle),
  c: Math.min(...pair.tipClearance),
});
