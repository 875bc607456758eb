/** Linear elasticity on a section: in a plane, or as one harmonic round an axis. */
import type { Material } from "../../catalog/materials.ts";

export type Elastic = Pick<Material, "elasticModulus" | "poissonRatio">;

export interface Formulation {
  /** Displacements at each node. */
  readonly freedoms: number;
  /** Stresses from strains. */
  readonly moduli: readonly (readonly number[])[];
  /** Writes the strains of a node's unit displacements, one displacement after another, from its shape function. */
  readonly strains: (into: Float64Array, at: number, n: number, dx: number, dy: number, x: number) => void;
  /** The thickness at x. */
  readonly weight: (x: number) => number;
}

function lame({ elasticModulus, poissonRatio }: Elastic): [lambda: number, shear: number] {
  const shear = elasticModulus / (2 + 2 * poissonRatio);
  return [(2 * shear * poissonRatio) / (1 - 2 * poissonRatio), shear];
}

/** Hooke's law for so many normal components, followed by so many of shear. */
function hooke(lambda: number, shear: number, normals: number, shears: number): number[][] {
  const order = Array.from({ length: normals + shears }, (_, i) => i);
  return order.map((i) =>
    order.map((j) => (i < normals && j < normals ? lambda + (i === j ? 2 * shear : 0) : i === j ? shear : 0)),
  );
}

/** Of unit thickness. The stresses are σ_x, σ_y and τ_xy. */
export function plane(material: Elastic, state: "stress" | "strain"): Formulation {
  const [lambda, shear] = lame(material);
  return {
    freedoms: 2,
    moduli: hooke(state === "strain" ? lambda : (2 * lambda * shear) / (lambda + 2 * shear), shear, 2, 1),
    strains: (into, at, _, dx, dy) => {
      into[at] = into[at + 5] = dx;
      into[at + 2] = into[at + 4] = dy;
    },
    weight: () => 1,
  };
}

/**
 * x is the radius and y the axis. The radial and axial displacements go as cos θ, and the third, round the axis, as
 * sin θ (Wilson, 1965). The stresses are σ_r, σ_z, σ_θ, τ_rz, τ_rθ and τ_θz.
 */
export function bentRound(material: Elastic): Formulation {
  return {
    freedoms: 3,
    moduli: hooke(...lame(material), 3, 3),
    strains: (into, at, n, dx, dy, x) => {
      const hoop = n / x;
      into.set([dx, 0, hoop, dy, -hoop, 0, 0, dy, 0, dx, 0, -hoop, 0, 0, hoop, 0, dx - hoop, dy], at);
    },
    weight: (x) => x,
  };
}

/** The one displacement is round the axis. The stresses are τ_rθ and τ_θz. */
export function twistedRound(material: Elastic): Formulation {
  return {
    freedoms: 1,
    moduli: hooke(...lame(material), 0, 2),
    strains: (into, at, n, dx, dy, x) => into.set([dx - n / x, dy], at),
    weight: (x) => x,
  };
}

/** The larger principal stress in a plane (Mohr). */
export function principal(normalX: number, normalY: number, shear: number): number {
  return (normalX + normalY) / 2 + Math.hypot((normalX - normalY) / 2, shear);
}
