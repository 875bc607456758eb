import { expose } from "comlink";
import type { MeshChange } from "../../../analysis/contact/compare.ts";
import { compareModifications } from "../../../analysis/contact/compare.ts";
import { proposeModifications } from "../../../analysis/contact/propose.ts";
import type { Design } from "../../../design/design.ts";
import type { Edit } from "../../../inputs/edit.ts";
import { applyEdits } from "../../../inputs/edit.ts";
import { solve } from "../../../train/train.ts";
import { mortal } from "../../solver/restartable.ts";
import { stressView } from "../../../analysis/contact/view.ts";

function propose(design: Design): { edits: Edit[]; changes: MeshChange[] } {
  const before = solve(design);
  const edits = proposeModifications(before);
  return { edits, changes: compareModifications(before, solve(applyEdits(design, edits))) };
}

const api = { ...mortal, view: stressView, propose };

export type StressApi = typeof api;

expose(api);
