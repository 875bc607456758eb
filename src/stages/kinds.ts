/** The one place where a kind of stage is registered. */
import type * as z from "zod";
import { MORE_KINDS } from "./more-kinds.ts";
import { eccentric } from "./eccentric/eccentric.ts";
import { planetary } from "./planetary/planetary.ts";
import { parallel } from "./parallel/parallel.ts";
import type { Stage, StageContext } from "./stage.ts";

export const STAGE_KINDS = { parallel, planetary, eccentric, ...MORE_KINDS };

type StageSchema = (typeof STAGE_KINDS)[keyof typeof STAGE_KINDS]["schema"];
export type FullStageDesign = z.output<StageSchema>;

export const stageSchemas = Object.values(STAGE_KINDS).map((kind) => kind.schema) as [StageSchema, ...StageSchema[]];

export function buildStage(design: FullStageDesign, context: StageContext): Stage {
  // The compiler cannot see that `kind` picks the matching design.
  return STAGE_KINDS[design.kind].build(design as never, context);
}
