/** What a verdict rests on, in words. The drawings ask for the same. */
import type { Modifications } from "../../geometry/profiles/gear-types.ts";
import { LUBRICANTS } from "../catalog/lubricants.ts";
import { cleanlinessOf } from "../checks/bearings/check-bearing.ts";
import { USUAL_AMBIENT } from "../checks/lubrication/heat.ts";
import { AGMA } from "../inputs/agma.ts";
import { peakFactorOf, reversalsOf } from "../inputs/load-cases.ts";
import { oilFeedsOf } from "../machine/checks/check-oil-feed.ts";
import { isCased } from "../machine/oil.ts";
import { gearsOf } from "../stages/stage.ts";
import { agmaLines, agmaTeethWords } from "./agma-basis.ts";
import type { Train } from "./train.ts";

const listed = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : (items[0] ?? "");

function dutyLine({ design: { duty, shafts, method }, loadCases }: Train): string {
  const reverses = loadCases.some(({ opposed }) => opposed > 0);
  return `${listed([
    `A life of ${duty.life} h under ${method === AGMA ? "an overload factor K_o" : "K_A"} = ${duty.applicationFactor}`,
    `rare peaks of ${peakFactorOf(duty, shafts)} times the running load${shafts?.some(({ peakFactor }) => peakFactor) ? " (or as a shaft states)" : ""}`,
    ...(reverses ? [`${reversalsOf(duty)} reversals of the torque`] : []),
  ])}.`;
}

/** How oil gets to the bearings of each pinion and worm. */
function feedLines({ machine, design }: Train): string[] {
  return oilFeedsOf(machine).map(({ inlet: { shaft, skew }, by }) => {
    const ways = {
      bath: "dip in the oil, so keep its level",
      splash: `are oiled by the wheel's splash${skew ? "" : ", through the channels and ports of their cartridge"}`,
      nothing: design.lubricant.spray
        ? "need a branch of the oil's feed"
        : "need a feed of their own, which is not drawn",
    };
    return `The bearings of ${shaft.title.toLowerCase()} ${ways[by]}.`;
  });
}

/** What to fill the gearbox with, and how to keep that clean and cool. */
export function lubricationNotes(train: Train): string[] {
  const { lubricant, cooling } = train.design;
  const { kind, grade, temperature } = train.machine.oil;
  const { title, liquid, loadStage } = LUBRICANTS[kind];
  if (!isCased(train) && train.stages.some(({ stage }) => gearsOf(stage).length > 0))
    return [
      `The open teeth run ${kind === "none" ? "dry" : "on grease"}, and the bearings on grease with a base oil of ISO VG ${grade}, at ${Math.round(temperature)} °C.`,
    ];
  if (!isCased(train))
    return [`The bearings run on grease with a base oil of ISO VG ${grade}, at ${Math.round(temperature)} °C.`];
  const supply = lubricant.spray ? "sprayed into the meshes" : "in a bath";
  const filling =
    kind === "none"
      ? `No lubricant on the teeth. Sealed bearings, with grease of ISO VG ${grade}`
      : `${title[0].toUpperCase()}${title.slice(1)} ISO VG ${grade} of FZG load stage ${loadStage}${liquid ? `, ${supply}, ${lubricant.filtered ? "filtered" : "unfiltered"}` : ""}`;
  const coolers = [
    ...(cooling?.fan ? ["a fan with a cowl on the faster shaft end"] : []),
    ...(cooling?.cooler ? [`an oil cooler of ${cooling.cooler} kW`] : []),
  ];
  return [
    `${filling}; cleanliness e_C = ${cleanlinessOf(lubricant)}.`,
    `It runs at ${lubricant.temperature === undefined ? "about " : "the given "}${Math.round(temperature)} °C in free air of ${lubricant.ambient ?? USUAL_AMBIENT} °C, with ${listed(coolers) || "no fan or cooler"}.`,
    ...feedLines(train),
  ];
}

/** One line for each way in which teeth are made, with the stages that it holds for. */
function toothLines(train: Train): string[] {
  const { stages, design } = train;
  const alike = new Map<string, number[]>();
  stages.forEach(({ stage }, i) => {
    const own = design.stages[i];
    const add = (line: string): void => void alike.set(line, [...(alike.get(line) ?? []), i + 1]);
    const agma = agmaTeethWords(train, i);
    if (stage.angleMesh && agma) add(`${agma}.`);
    if (stage.angleMesh?.basis) return add(stage.angleMesh.basis);
    if (!("quality" in own)) return;
    const gears = stage.meshes.flatMap(({ pair }) => pair.gears);
    const has = (size: keyof Modifications): boolean => gears.some(({ spec }) => spec.modifications?.[size]);
    const ground = Object.entries({
      tipRelief: "tip relief",
      crowning: "crowning",
      helixCorrection: "a helix correction",
    } as const)
      .filter(([size]) => has(size as keyof Modifications))
      .map(([, words]) => words);
    const steel = stage.meshes.some(({ plastic }) => !plastic) ? ", metal of quality MQ (ISO 6336-5)" : "";
    const line = `${agma ?? `teeth of ISO 1328 grade ${own.quality}${steel}`}, with ${ground.length > 0 ? `${listed(ground)} as drawn` : "no flank modifications"}.`;
    add(line);
  });
  return [...alike].map(
    ([line, numbers]) => `Stage${numbers.length > 1 ? "s" : ""} ${listed(numbers.map(String))}: ${line}`,
  );
}

function givenFactors(node: unknown): string[] {
  if (typeof node !== "object" || node === null) return [];
  return Object.entries(node).flatMap(([key, value]) =>
    key === "factors" ? Object.keys(value ?? {}) : givenFactors(value),
  );
}

export function assumptionsOf(train: Train): string[] {
  const measured = [
    ...new Set(
      train.stages.flatMap(({ stage }, i) =>
        gearsOf(stage).flatMap(({ design, noun }) => (design.measured ? [`Stage ${i + 1} ${noun}`] : [])),
      ),
    ),
  ];
  const given = [...new Set(givenFactors(train.design.stages))];
  return [
    dutyLine(train),
    ...lubricationNotes(train),
    ...agmaLines(train),
    ...toothLines(train),
    ...(measured.length > 0
      ? [`Measured, and so left as ${measured.length > 1 ? "they are" : "it is"}: ${listed(measured)}.`]
      : []),
    ...(given.length > 0
      ? [`The design gives ${listed(given)}, which ${given.length > 1 ? "are" : "is"} taken on trust.`]
      : []),
    "Catalogue ratings for the bearings, and a housing that does not give way.",
  ];
}
