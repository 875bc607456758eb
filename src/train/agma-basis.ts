/** What the method "AGMA 2101" rates in a train, what that rests on, and what it leaves to other methods. */
import type { Material } from "../catalog/materials.ts";
import { AGMA_STEELS } from "../catalog/materials.ts";
import { classOf, gradeOf, gradeWords } from "../checks/agma/allowables.ts";
import { axialRatio } from "../checks/agma/pitting-geometry.ts";
import { USUAL_RELIABILITY } from "../checks/agma/strength-factors.ts";
import type { Findings } from "../checks/findings.ts";
import { ACCURACY_SUM, AGMA } from "../inputs/agma.ts";
import { leavesOf } from "../inputs/changes.ts";
import type { FieldPath } from "../inputs/edit.ts";
import { valueAt } from "../inputs/edit.ts";
import { materialOf } from "../inputs/material.ts";
import { gearsOf } from "../stages/stage.ts";
import type { ChainGear } from "../stages/teeth/gear-chain.ts";
import type { Train } from "./train.ts";

/** The gears of one stage that are in a mesh which AGMA 2101 rates. */
function agmaGearsOf({ design, stages }: Train, index: number): ChainGear[] {
  if (design.method !== AGMA || !("leadCorrection" in design.stages[index])) return [];
  const { meshes, angleMesh } = stages[index].stage;
  const pairs = [...meshes.map(({ members }) => members), angleMesh?.members ?? []];
  return [...new Set(pairs.filter((pair) => pair.every(({ material }) => !material.plastic)).flat())];
}

export const agmaGears = (train: Train): ChainGear[] => train.stages.flatMap((_, i) => agmaGearsOf(train, i));

const isOpen = ({ stages, machine }: Train, index: number): boolean =>
  stages[index].stage.casing === "none" || machine.open === true;

/** What the sheet of a gear must ask for in place of ISO's, where AGMA 2101 rates it. */
export function agmaDemands(train: Train, id: string): { material?: string; accuracy?: string } {
  const gear = agmaGears(train).find((one) => one.id === id);
  if (!gear) return {};
  const { material, quality } = gear;
  return {
    material: classOf(material) && `Material grade ${gradeOf(material)} to ANSI/AGMA 2101`,
    accuracy: `${quality}, about ${ACCURACY_SUM - quality} on the old scale Qv`,
  };
}

function steelWords(material: Material): string {
  const given = (["sigma_HP", "sigma_FP"] as const).filter((symbol) => material[symbol] !== undefined);
  const taken = classOf(material) && given.length > 0 ? ` with the given ${given.join(" and ")}` : "";
  const isOwn = AGMA_STEELS.some(({ name }) => name === material.name);
  return `${isOwn ? "" : `${material.name} taken as `}${gradeWords(material)}${taken}`;
}

/** How the teeth of a stage are made and held, where AGMA 2101 rates them. */
export function agmaTeethWords(train: Train, index: number): string | undefined {
  const gears = agmaGearsOf(train, index);
  if (gears.length === 0) return undefined;
  const { adjusted, tipLoaded } = (valueAt(train.design, ["stages", index, "agma"]) ?? {}) as Record<string, unknown>;
  const enclosure = isOpen(train, index) ? "open" : (train.design.agma?.enclosure ?? "commercial");
  return [
    `${enclosure}${enclosure === "open" ? "" : " enclosed"} gearing of transmission accuracy A_v ${gears[0].quality}`,
    ...(adjusted ? ["adjusted at assembly or lapped"] : []),
    ...(tipLoaded ? ["loaded at the tips"] : []),
    ...new Set(gears.map(({ material }) => steelWords(material))),
  ].join(", ");
}

export function agmaLines(train: Train): string[] {
  if (agmaGears(train).length === 0) return [];
  const { reliability = USUAL_RELIABILITY, criticalService } = train.design.agma ?? {};
  return [
    `${AGMA} rates the pitting resistance and bending strength of spur and helical metal teeth, for a reliability of ${reliability} % in ${criticalService ? "critical" : "general"} service. Its allowables and safeties are not those of ISO 6336.`,
    "Their scuffing, micropitting, case depth, resonance and lead corrections are still worked out with the load factors of ISO 6336:2019.",
  ];
}

/** For each kind of stage with teeth that AGMA 2101 does not cover: what they are, and what becomes of them. */
const OTHER_METHODS: Readonly<Record<string, string | undefined>> = {
  bevel: "bevel gears, so this stage is still rated by ISO 10300, with the strengths of ISO 6336-5",
  worm: "worm gears, so this stage is still rated by the standard that it names",
  crossed: "crossed helical gears, whose strength is not rated",
  cycloidal: "cycloids, so this stage is still rated by its contact stress, with the strengths of ISO 6336-5",
};

export function checkOtherMethods(findings: Findings, { design, stages }: Train): void {
  if (design.method !== AGMA) return;
  design.stages.forEach(({ kind }, index) => {
    const other = OTHER_METHODS[kind];
    if (!other) return;
    findings.of({ kind: "stage", index }, () =>
      findings.check({
        subject: stages[index].id,
        id: "outside-the-method",
        measure: "conditions that it does not cover",
        value: 1,
        limit: 0,
        bound: "max",
        severity: "warn",
        explain: () => `${AGMA} does not cover ${other}.`,
      }),
    );
  });
}

interface Unused {
  readonly path: FieldPath;
  readonly why: string;
}

const AGMA_FIGURES = new Set<unknown>(["agmaGrade", "sigma_HP", "sigma_FP"]);
const ISO_FIGURES = new Set<unknown>(["sigma_Hlim", "sigma_Flim"]);

function unusedOfStage(train: Train, index: number, unread: string): Unused[] {
  const { path, stage } = train.stages[index];
  const rated = agmaGearsOf(train, index);
  const written = (...field: FieldPath): unknown => valueAt(train.written, [...path, ...field]);
  const materialPath = ({ design, field }: ChainGear): FieldPath => [
    ...path,
    ...(design.material ? field : []),
    "material",
  ];
  const isOf = (gears: readonly ChainGear[], at: FieldPath): boolean =>
    gears.some((gear) => materialPath(gear).join() === at.slice(0, -1).join());
  const onPlastic = stage.meshes.flatMap(({ members, plastic }) => (plastic ? members : []));
  const others = [...onPlastic, ...gearsOf(stage).filter((gear) => !rated.includes(gear))];
  const isUnrated = rated.length === 0;
  const overlaps =
    stage.meshes.length > 0 &&
    stage.meshes.every(
      ({ pair }) => axialRatio({ pair, flank: "drive", herringbone: written("herringbone") === true }) > 1,
    );
  return leavesOf(written(), path).flatMap(({ path: at, value }): Unused[] => {
    const [own, key] = [at[path.length], at.at(-1)];
    const because = (why: string): Unused[] => [{ path: at, why }];
    if (own === "agma" && isUnrated) return because(unread);
    if (AGMA_FIGURES.has(key) && !isOf(rated, at))
      return because(isUnrated ? unread : `no gear that ${AGMA} rates is of it`);
    if (isUnrated) {
      const graded = (key === "material" || key === "base") && typeof value === "string" && materialOf(value).agmaGrade;
      return graded ? because(`${unread}, so the grade in its name is not read, and it counts as quality MQ`) : [];
    }
    if (ISO_FIGURES.has(key) && isOf(rated, at) && !isOf(others, at))
      return because(`${AGMA} has allowables of its own, sigma_HP and sigma_FP`);
    if (own === "quality" && value !== rated[0].quality) return because("the accuracy under agma takes its place");
    return key === "tipLoaded" && overlaps ? because("helical teeth are loaded at the tip in any case") : [];
  });
}

/** The fields of either method that the design states, and that the chosen one does not read. */
export function unusedByMethod(train: Train): Unused[] {
  const { written, design, stages } = train;
  const unread = design.method === AGMA ? `${AGMA} rates no teeth here` : `the method is not "${AGMA}"`;
  const rated = stages.flatMap((_, i) => (agmaGearsOf(train, i).length > 0 ? [i] : []));
  return [
    ...leavesOf(written.agma, ["agma"]).flatMap(({ path, value }) => {
      if (rated.length === 0) return [{ path, why: unread }];
      const allOpen = path[1] === "enclosure" && value !== "open" && rated.every((i) => isOpen(train, i));
      return allOpen ? [{ path, why: "the teeth run in the open" }] : [];
    }),
    ...stages.flatMap((_, i) => unusedOfStage(train, i, unread)),
    ...leavesOf(written.shafts, ["shafts"]).flatMap(({ path }) =>
      AGMA_FIGURES.has(path.at(-1))
        ? [{ path, why: "it is a figure of teeth, which take their stage's material" }]
        : [],
    ),
  ];
}
