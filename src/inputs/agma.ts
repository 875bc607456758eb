/** The fields that only the method "AGMA 2101" reads. */
import type * as z from "zod";
import { refuse } from "./design-error.ts";
import type { FieldPath } from "./edit.ts";
import { choice, count, flag, group, number } from "./fields.ts";

export const AGMA = "AGMA 2101";

export const ENCLOSURES = ["open", "commercial", "precision", "extra precision"] as const;
export type Enclosure = (typeof ENCLOSURES)[number];

export const agmaServiceField = group(
  {
    reliability: number({
      title: "Reliability",
      description: "Share of gears that reach the life: 90, 99 (if left out), 99.9 or 99.99.",
      unit: "%",
      min: 90,
      max: 99.99,
    }).optional(),
    criticalService: flag({
      title: "Critical service",
      description: "Takes the lower edge of the stress cycle curves.",
    }).optional(),
    enclosure: choice(ENCLOSURES, {
      title: "Enclosure",
      description:
        "The gearing condition of the stages in a casing, which sets the mesh alignment factor (commercial).",
    }).optional(),
  },
  { title: "AGMA service", description: `Read by the method "${AGMA}" alone.`, rare: true, fact: true },
);

export const agmaTeethField = group(
  {
    Av: count("Transmission accuracy", "A_v, which takes the place of the quality. Lower is finer.", 2, 12).optional(),
    Qv: count("Quality number", "Q_v of the old scale, in place of A_v = 17 − Q_v. Higher is finer.", 5, 15).optional(),
    adjusted: flag({
      title: "Adjusted or lapped",
      description: "The mesh is aligned at assembly, or lapped.",
    }).optional(),
    tipLoaded: flag({
      title: "Loaded at the tip",
      description: "The teeth are too inaccurate to share the load, so J is taken with all of it at the tip.",
    }).optional(),
  },
  { title: "AGMA teeth", description: `Read by the method "${AGMA}" alone.`, rare: true },
);

export type AgmaService = z.output<typeof agmaServiceField>;
export type AgmaTeeth = z.output<typeof agmaTeethField>;

/** A_v + Q_v */
export const ACCURACY_SUM = 17;

/** The A_v that a stage states on either scale. It counts as the grade of ISO 1328, which AGMA has adopted. */
export function statedAccuracy({ Av, Qv }: AgmaTeeth, path: FieldPath): number | undefined {
  if (Qv === undefined) return Av;
  if (Av !== undefined && Av + Qv !== ACCURACY_SUM)
    refuse([...path, "Qv"], `${Qv} means Av ${ACCURACY_SUM - Qv}, but Av is ${Av}; give one of the two`);
  return ACCURACY_SUM - Qv;
}
