/** Masses and inertias, from the parts' own solids. */
import { sum } from "../../geometry/numeric.ts";
import { massProperties } from "../../geometry/shapes/mass.ts";
import type { Findings, SymbolTable } from "../checks/findings.ts";
import type { Instance, Part } from "../stages/parts/part.ts";
import { massOf } from "../stages/parts/part.ts";
import type { TrainParts } from "./parts.ts";
import { partsOf } from "./parts.ts";
import type { Train } from "./train.ts";

const SOURCE = "The solids, without their keyways and small drilled holes";
const INERTIA = { name: "Moment of inertia about its axis", unit: "kg·m²", source: SOURCE, origin: "solids" } as const;
const SYMBOLS = {
  mass: { name: "Mass, without oil", unit: "kg", source: SOURCE, origin: "solids" },
  mass_gears: { name: "Mass of the gears", unit: "kg", source: SOURCE, origin: "solids" },
  J: INERTIA,
  J_mass: INERTIA,
  J_input: {
    name: "Moment of inertia of all that moves, felt at the input",
    unit: "kg·m²",
    source: "Balance of kinetic energy",
    origin: "solids",
    how: "the inertia of each part times the square of its speed over the input's, summed",
  },
} satisfies SymbolTable;

const REPORTED = new Set<Part["role"]>(["gear", "shaft", "carrier", "housing"]);

const inertiaOf = ({ shape, material }: Part): number => 1e-15 * material.density * massProperties(shape).polarMoment;

/** Twice the kinetic energy at an input speed of 1 rad/s: its spin, and the travel of its axis. */
function inertiaAtInput({ part, spin, movement }: Instance): number {
  if (movement.kind === "slide") return massOf(part) * (movement.travel.ratio / 1000) ** 2;
  if (!spin) return 0;
  const travel = movement.kind === "orbit" ? (movement.radius * movement.orbit.ratio) / 1000 : 0;
  return inertiaOf(part) * spin.ratio ** 2 + massOf(part) * travel ** 2;
}

/** On the gears that AGMA rates, `J` is its geometry factor, so their inertia is `J_mass`. */
export function reportMasses(
  findings: Findings,
  { instances, ofStages }: TrainParts,
  byAgma: readonly { readonly id: string }[] = [],
): void {
  const sliding = new Set(ofStages.flatMap(({ part, movement }) => (movement.kind === "slide" ? part : [])));
  const totalOf = (some: readonly Instance[]): number => sum(some.map(({ part }) => massOf(part)));
  findings.report("train", SYMBOLS, {
    mass: totalOf(instances),
    mass_gears: totalOf(ofStages.filter(({ part }) => part.role === "gear")),
    J_input: sum(instances.map(inertiaAtInput)),
  });
  for (const part of new Set(instances.map((instance) => instance.part))) {
    if (REPORTED.has(part.role))
      findings.report(part.id, SYMBOLS, {
        mass: massOf(part),
        [byAgma.some(({ id }) => id === part.id) ? "J_mass" : "J"]:
          part.role === "housing" || sliding.has(part) ? undefined : inertiaOf(part),
      });
  }
}

/** In kg, without oil. */
export const trainMass = (train: Train): number => sum(partsOf(train, 0).instances.map(({ part }) => massOf(part)));
