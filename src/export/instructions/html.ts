/** The assembly instructions as one page, which needs no other file and holds no script. */
import { fails } from "../../checks/findings.ts";
import type { Instance } from "../../stages/parts/part.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import { findingsOf } from "../drawings/figures.ts";
import type { OnProgress } from "../models/model.ts";
import { supplyAmount } from "../operations/parts-csv.ts";
import { numbered } from "../parts-list/items.ts";
import { suppliesOf } from "../operations/supplies.ts";
import { COLORS } from "../report/blocks.ts";
import { documentOf, tableHtml } from "../report/html.ts";
import { escaped } from "../text/markup.ts";
import { svgOf } from "../vector/svg.ts";
import type { Note } from "./context.ts";
import { greaseWords, runningIn, serviceRows } from "./finishing.ts";
import { NOTE_TITLES } from "./note-titles.ts";
import { stepPicture } from "./picture.ts";
import { PRESS_FRICTION } from "./pressing.ts";
import type { AssemblyStep, StepPart } from "./steps.ts";
import { assemblySteps } from "./steps.ts";
import { SCREW_FRICTION } from "./tightening.ts";

const STYLE = `
.step { display: grid; grid-template-columns: 1fr 1fr; gap: 1em; padding: 0.7em 0; border-bottom: 1px solid ${COLORS.rule}; break-inside: avoid }
.step.words { display: block } .step svg { width: 100%; height: auto }
.step h3 { font-size: 1.05em; margin: 0 0 0.4em } .step p { margin: 0.35em 0 } .step table { margin: 0.5em 0 }
.warning { color: ${COLORS.fail}; border-left: 3px solid; padding-left: 0.5em }
@media screen and (max-width: 40rem) { .step { display: block } }
@page { margin: 14mm }
@media print { body { font-size: 9pt } #service { break-before: page } }`;

const listOf = (tag: "ul" | "ol", lines: readonly string[]): string =>
  `<${tag}>${lines.map((line) => `<li>${escaped(line)}</li>`).join("")}</${tag}>`;

const noteHtml = ({ kind, text }: Note): string =>
  `<p class="${kind}"><strong>${NOTE_TITLES[kind]}.</strong> ${escaped(text)}</p>`;

function partsTable(parts: readonly Omit<StepPart, "instances" | "quantity">[], quantities: readonly string[]): string {
  return tableHtml({
    columns: [
      { title: "Item", share: 12, numeric: true },
      { title: "Qty", share: 12, numeric: true },
      { title: "Name", share: 42 },
      { title: "Kind", share: 40 },
    ],
    rows: parts.map(({ item, name, designation }, i) => [item, quantities[i], name, designation]),
  });
}

function stepHtml(step: AssemblyStep, byId: ReadonlyMap<string, Instance>): string {
  const { number, text, notes, parts, moves } = step;
  const table =
    parts.length > 0
      ? partsTable(
          parts,
          parts.map(({ quantity }) => `${quantity}`),
        )
      : "";
  const words = `<div><h3>${number}. ${escaped(text)}</h3>${table}${notes.map(noteHtml).join("")}</div>`;
  const picture = moves.length > 0 ? svgOf(stepPicture(step, byId)) : "";
  return `<section class="step${picture ? "" : " words"}" id="step-${number}">${picture}${words}</section>`;
}

function warningsOf(train: Train, steps: readonly AssemblyStep[]): Note[] {
  const stopped = steps.filter(({ notes }) => notes.some(({ kind }) => kind === "warning")).map(({ number }) => number);
  const texts = [
    stopped.length > 0 &&
      `It cannot be built as designed: see step${stopped.length > 1 ? "s" : ""} ${stopped.join(", ")}.`,
    findingsOf(train).checks.some(fails) &&
      "This design fails some of its checks: read its report before it is built or run.",
  ];
  return texts.flatMap((text): Note[] => (text ? [{ kind: "warning", text }] : []));
}

function beforeHtml(train: Train): string {
  const items = numbered(partsOf(train, 0).instances);
  const supplies = suppliesOf(train);
  const table = partsTable(
    [
      ...items.map(({ number, name, part }) => ({
        item: `${number}`,
        name,
        designation: part.designation ?? part.material.name,
      })),
      ...supplies.map(({ name, designation }) => ({ item: "", name, designation })),
    ],
    [...items.map(({ quantity }) => `${quantity}`), ...supplies.map((one) => `≈ ${supplyAmount(one, "metric")}`)],
  );
  const rules = [
    "Clean and deburr every part. Never press a bearing through its balls or rollers, and never strike it.",
    ...greaseWords(train),
    "In each picture, what goes in is orange and stands out along its way. Numbers in brackets are the items of the parts list and the drawings. Sizes are in mm.",
    `Torques are estimates by VDI 2230-1, for a friction of ${SCREW_FRICTION} in the thread and under the head: lightly oiled steel. Dry or coated screws need other torques. The strength of the tapped threads is not checked.`,
    `Press forces and temperatures are estimates for the tightest fit that the drawings allow, with a friction of ${PRESS_FRICTION} and the shaft at 20 °C. Most parts go on more easily.`,
    "Backlash is that at the nominal centre distance. Measure it at three places round the larger gear, with the shafts held in their bearings. Contact patterns are proposals, for a light load.",
  ];
  return `<h2 id="before">Before you begin</h2>${listOf("ul", rules)}${table}`;
}

function serviceHtml(train: Train): string {
  const columns = [
    { title: "When", share: 30 },
    { title: "What", share: 70 },
  ];
  return `<h2 id="service">Running in and service</h2>
<p>These are proposals from common practice. The makers of the lubricant and the bearings have the last word.</p>
<h3>Running in</h3>${listOf("ol", runningIn(train))}<h3>Service</h3>${tableHtml({ columns, rows: serviceRows(train) })}`;
}

/** Steps are drawn this many at a time, between which a page can show the progress. */
const BATCH = 6;

export async function assemblyHtml(train: Train, onProgress?: OnProgress): Promise<string> {
  const steps = assemblySteps(train);
  const byId = new Map(partsOf(train, 0).instances.map((one) => [one.id, one]));
  const sections = [...new Set(steps.map(({ section }) => section))];
  const body: string[] = [];
  for (const [done, step] of steps.entries()) {
    if (done % BATCH === 0) {
      onProgress?.({ done, total: steps.length, step: `Assembly step ${step.number} of ${steps.length}` });
      await new Promise((resume) => setTimeout(resume));
    }
    if (step.section !== steps[done - 1]?.section)
      body.push(`<h2 id="steps-${sections.indexOf(step.section)}">${escaped(step.section)}</h2>`);
    body.push(stepHtml(step, byId));
  }
  const title = `${train.design.name}: assembly instructions`;
  const links = [
    '<a href="#before">Before you begin</a>',
    ...sections.map((section, i) => `<a href="#steps-${i}">${escaped(section)}</a>`),
    '<a href="#service">Running in and service</a>',
  ];
  const head = `<h1>${escaped(title)}</h1>${warningsOf(train, steps).map(noteHtml).join("")}<nav>${links.join("")}</nav>`;
  return documentOf(title, [head, beforeHtml(train), ...body, serviceHtml(train)].join("\n"), STYLE);
}
