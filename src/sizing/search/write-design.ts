/** Drafted stages as a design file. */
import { radians, sum } from "../../../geometry/numeric.ts";
import { tightCenterDistance } from "../../../geometry/profiles/center-distance.ts";
import type { Design, StageDesign } from "../../design/design.ts";
import { FORMAT } from "../../design/design.ts";
import type { Found } from "../../stages/search.ts";
import type { Draft } from "./draft.ts";
import { cornerRuleOf, isOffset } from "./draft.ts";
import type { Brief } from "./request.ts";
import { familyOf } from "./request.ts";

/** The nearest round centre distance that moves the wheel's shift by no more than a quarter. */
function roundDistance({ set, cut, size: module, shifts }: Draft): number | undefined {
  if (!isOffset(set.kind)) return undefined;
  const [helixAngle, pressureAngle, coastAngle] = [cut.helixAngle, cut.pressureAngle ?? 20, cut.coastAngle ?? 20].map(
    radians,
  );
  const exact = tightCenterDistance(
    { module, helixAngle, pressureAngle, coastAngle },
    set.teeth[0] + set.teeth[1],
    sum(shifts),
  );
  const parts = module >= 2 ? 1 : module >= 1 ? 2 : 10;
  return exact && Math.round(parts * exact) / parts;
}

function foundOf({ raises, quality, leadCorrection, duty }: Brief, draft: Draft, hand: number): Found {
  const { set, cut, size, widths, shifts } = draft;
  const { material, centerDistance = roundDistance(draft) } = cut;
  const form = {
    module: size,
    faceWidth: widths[0],
    ...(cut.helixAngle > 0 && { helixAngle: hand * cut.helixAngle }),
    ...(cut.pressureAngle && { pressureAngle: cut.pressureAngle }),
    ...(cut.coastAngle && { coastAngle: cut.coastAngle }),
    ...(centerDistance && { centerDistance }),
    material,
    quality,
    ...(leadCorrection !== "none" && { leadCorrection }),
  };
  const gears = set.teeth.map((teeth, i) =>
    i < shifts.length && !(i === 1 && centerDistance) ? { teeth, shift: shifts[i] } : { teeth },
  );
  return { counts: set, size, widths, raises, clockwise: duty.clockwise, form, gears };
}

export const stageOf = (brief: Brief, draft: Draft, hand: number): StageDesign =>
  familyOf(draft.set.kind).write(foundOf(brief, draft, hand));

/** In degrees. A pull of unknown direction is set along the last mesh's force, where it loads the nearer bearing most. */
function worstPull({ duty }: Brief, drafts: readonly Draft[]): number {
  const turns = drafts.filter(({ set }) => isOffset(set.kind)).length + Number(duty.clockwise);
  return turns % 2 === 1 ? 70 : -70;
}

export function designOf(brief: Brief, drafts: readonly Draft[]): Design {
  const { duty, method, agma, safety, lubricant, cooling, overhung, mounting, motor } = brief.written;
  const ratio = Number((brief.raises ? 1 / brief.ratio : brief.ratio).toPrecision(4));
  // Two gears on one shaft have the same hand, so that their thrusts oppose.
  const first = cornerRuleOf(drafts[0].set.kind)?.nextHand(brief.duty.clockwise) ?? 1;
  const handAt = (i: number): number =>
    first * (-1) ** drafts.slice(0, i).filter(({ set }) => isOffset(set.kind)).length;
  return {
    format: FORMAT,
    name: brief.raises ? `Increaser 1:${ratio}` : `Reducer ${ratio}:1`,
    duty,
    ...(method && { method }),
    ...(agma && { agma }),
    ...(safety && { safety }),
    ...(lubricant && { lubricant }),
    ...(cooling && { cooling }),
    ...(mounting && { mounting }),
    ...(motor && { motor }),
    stages: drafts.map((draft, i) => stageOf(brief, draft, handAt(i))),

    ...(overhung && {
      shafts: [...drafts.map(() => ({})), { loads: [{ radial: overhung, angle: worstPull(brief, drafts) }] }],
    }),
  };
}

/** Such as "planetary 23/34/91 ×3, m 2.5". */
export function describeDraft(brief: Brief, draft: Draft): string {
  const { pressureAngle, coastAngle = pressureAngle } = draft.cut;
  const angles = pressureAngle ? `, ${pressureAngle}°/${coastAngle}°` : "";
  return familyOf(draft.set.kind).describe(foundOf(brief, draft, 1)) + angles;
}
