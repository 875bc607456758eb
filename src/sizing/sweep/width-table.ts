/** For each module and material: the face width that pitting needs, and the bending safety at that width. */
import { clamp, radians } from "../../../geometry/numeric.ts";
import { STANDARD_MODULES } from "../../catalog/modules.ts";
import type { Design } from "../../design/design.ts";
import { withDefaults } from "../../design/design.ts";
import { solveGearing } from "../../gearing/gearing.ts";
import { AGMA } from "../../inputs/agma.ts";
import { DesignError, refuse } from "../../inputs/design-error.ts";
import type { Edit } from "../../inputs/edit.ts";
import { applyEdits, valueAt } from "../../inputs/edit.ts";
import type { MaterialDesign } from "../../inputs/material.ts";
import { chooseOil } from "../../machine/oil.ts";
import { kindOf } from "../../stages/any-stage.ts";
import { WIDEST_FACE } from "../../stages/teeth/tooth-fields.ts";
import { type CsvOptions, toCsv } from "../../units/csv.ts";
import type { UnitOptions } from "../../units/units.ts";
import { scaleOf } from "../../units/units.ts";
import { stiffChecks, toothSafeties } from "../stiff-checks.ts";

export interface WidthTableOptions {
  /** The stage's own and its standard neighbours, unless given. */
  readonly modules?: readonly number[];
  readonly materials?: readonly MaterialDesign[];
  /** Further edits for each trial, such as other teeth, or a factor that depends on the width. */
  readonly adjust?: (module: number, faceWidth: number) => Edit[];
}

export interface WidthCell {
  readonly module: number;
  readonly material: string;
  readonly teeth: readonly number[];
  /** Null where no width is enough, or the gears cannot be made. */
  readonly faceWidth: number | null;
  readonly bending: number | null;
  /** The bending safety is met, and the face is within two diameters of the smaller gear. */
  readonly accepted: boolean;
}

const USUAL_MATERIALS = ["42CrMo4", "42CrMo4 nitrocarburised", "31CrMoV9", "18CrNiMo7-6"];
const USUAL_GRADES = ["through-hardened", "induction-hardened", "nitrided", "carburized"].map(
  (steel) => `AGMA ${steel} grade 2`,
);
/** In diameters of the smaller gear: the widest that is accepted, and that is tried. */
const [WIDEST_ACCEPTED, WIDEST_TRIED] = [2, 4];

/** The teeth change with the module, so that the diameters stay. Shafts count as stiff. Rows are materials. */
export function widthTable(design: Design, index: number, options: WidthTableOptions = {}): WidthCell[][] {
  const full = withDefaults(design);
  const stage = full.stages.at(index);
  const { withModule, gearPlaces } = stage ? kindOf(stage) : {};
  if (!stage || !withModule || !gearPlaces)
    refuse(["stages", index, "kind"], `${stage?.kind ?? "nothing"} has no such table; choose parallel gears`);
  const sizeOf = (key: string): number => valueAt(stage, [key]) as number;
  const own = STANDARD_MODULES.findIndex((module) => module >= sizeOf("module"));
  const {
    modules = STANDARD_MODULES.slice(Math.max(0, own - 3), own + 3),
    materials = full.method === AGMA ? USUAL_GRADES : USUAL_MATERIALS,
    adjust,
  } = options;
  const lubricant = { ...design.lubricant, viscosity: chooseOil(solveGearing(full)) };

  const cellOf = (module: number, material: MaterialDesign): WidthCell => {
    const named = { module, material: typeof material === "string" ? material : material.base };
    const trialAt = (faceWidth: number): Design => {
      const stages = [
        ...design.stages.slice(0, index),
        Object.assign(withModule(stage, module), { material, faceWidth }),
      ];
      return applyEdits({ ...design, lubricant, stages }, adjust?.(module, faceWidth) ?? []);
    };
    const adjusted = trialAt(sizeOf("faceWidth")).stages[index];
    const teeth = gearPlaces(adjusted).map(({ field }) => valueAt(adjusted, [...field, "teeth"]) as number);
    const diameter = (module * Math.min(...teeth)) / Math.cos(radians(sizeOf("helixAngle")));
    const widest = Math.min(WIDEST_FACE, WIDEST_TRIED * diameter);
    try {
      // From below, since past some width a face only bends more and carries no more.
      let faceWidth = clamp(0.02 * diameter, 0.1, widest);
      for (let step = 0; step < 200 && faceWidth <= widest; step++) {
        const [pitting, bending] = toothSafeties(stiffChecks(trialAt(faceWidth)), index);
        const short = (full.safety.pitting / pitting) ** 2;
        if (Math.abs(short - 1) < 2e-4 || (short < 1 && faceWidth <= 0.1)) {
          const accepted = bending >= full.safety.bending && faceWidth <= WIDEST_ACCEPTED * diameter;
          return { ...named, teeth, faceWidth, bending, accepted };
        }
        faceWidth = Math.max(0.1, faceWidth * Math.min(2, short ** 0.8));
      }
    } catch (error) {
      if (!(error instanceof DesignError)) throw error;
    }
    return { ...named, teeth, faceWidth: null, bending: null, accepted: false };
  };
  return materials.map((material) => modules.map((module) => cellOf(module, material)));
}

export function widthTableCsv(
  table: readonly (readonly WidthCell[])[],
  { units = "metric", decimal }: UnitOptions & CsvOptions = {},
): string {
  const [size, length] = [scaleOf("mm", units, true), scaleOf("mm", units)];
  return toCsv(
    [
      [
        "material",
        units === "inch" ? "diametral pitch" : "module",
        "teeth",
        `face width, ${length.unit}`,
        "bending safety",
        "accepted",
      ],
      ...table
        .flat()
        .map((cell) => [
          cell.material,
          size.show(cell.module),
          cell.teeth.join(" "),
          cell.faceWidth && length.show(cell.faceWidth),
          cell.bending,
          cell.accepted,
        ]),
    ],
    { decimal },
  );
}
