/** The grades of ISO 286, from which tolerances of form and position are proposed. */
import { limitsOf } from "../../catalog/fits.ts";

/** The width of a grade, in mm. */
export const gradeWidth = (size: number, grade: number): number => (limitsOf(size, `H${grade}`)?.upper ?? 0) / 1000;
