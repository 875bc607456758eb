import { expose } from "comlink";
import { analyzeSolid } from "../../analysis/solid/analyze-solid.ts";
import { solidDeck } from "../../analysis/solid/deck.ts";
import type { Design } from "../../design/design.ts";
import { stagingOf } from "../../export/stress/staging.ts";
import { solve } from "../../train/train.ts";
import { mortal } from "../solver/restartable.ts";
import type { Report } from "../state/notices.ts";

async function analyze(design: Design, subject: string, point: number, report: Report) {
  const result = await analyzeSolid(solve(design), subject, { point, onProgress: (step, done) => report(step, done) });
  return { result, staging: stagingOf(result) };
}

const api = { ...mortal, analyze, deck: solidDeck };

export type SolidApi = typeof api;

expose(api);
