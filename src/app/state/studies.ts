/** The parts that have been analysed as solids, and which of them the panel and the view show. */
import { create } from "zustand";
import type { SolidResult } from "../../analysis/solid/result.ts";
import type { Staging } from "../../export/stress/staging.ts";
import type { Document } from "../solver/document.ts";
import type { Model } from "../solver/model.ts";
import { originOf } from "./design-store.ts";

export interface Study {
  readonly name: string;
  /** What it was run for. */
  readonly document: Document;
  readonly point: number;
  readonly result: SolidResult;
  readonly staging: Staging;
}

interface Studies {
  readonly studies: readonly Study[];
  /** Whether the Stress panel is on its solid parts, and the subject that is open there. */
  readonly isChosen: boolean;
  readonly open: string | null;
  /** For each mesh's ID: the study whose misalignment the loaded contact counts. */
  readonly taken: Readonly<Record<string, Study>>;
}

export const useStudies = create<Studies>(() => ({ studies: [], isChosen: false, open: null, taken: {} }));

/** Whether it is of this design or of an earlier version of it, and not of another that was open before. */
export const belongsTo = (study: Study, model: Model): boolean =>
  originOf(study.document).work === originOf(model.document).work;

export const studyOf = (studies: readonly Study[], model: Model, subject?: string | null): Study | undefined =>
  studies.find((study) => study.result.subject === subject && belongsTo(study, model));

/** Why it no longer holds, if so. */
export function staleness({ document, point }: Study, model: Model): string | undefined {
  if (document !== model.document) return "the design has changed";
  return point === model.point ? undefined : "it is of another operating point";
}

export const freshResults = (model: Model): SolidResult[] =>
  useStudies.getState().studies.flatMap((study) => (staleness(study, model) ? [] : study.result));
