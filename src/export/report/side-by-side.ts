/** The same teeth by ISO 6336 and by AGMA 2101. */
import type { Quantity } from "../../checks/findings.ts";
import { AGMA } from "../../inputs/agma.ts";
import { DesignError } from "../../inputs/design-error.ts";
import { applyEdits } from "../../inputs/edit.ts";
import { isoMethodOf } from "../../stages/teeth/agma-rating.ts";
import { agmaGears, agmaLines, agmaTeethWords } from "../../train/agma-basis.ts";
import type { Results } from "../../train/check.ts";
import { examine } from "../../train/examine.ts";
import type { Train } from "../../train/train.ts";
import { solve } from "../../train/train.ts";
import { inUnits } from "../../units/in-units.ts";
import type { UnitSystem } from "../../units/units.ts";
import { scaleOf } from "../../units/units.ts";
import { figure, figureIn } from "../text/numbers.ts";
import { wordsOf } from "../text/words.ts";
import type { Block } from "./blocks.ts";
import { COLORS, heading, paragraph, table } from "./blocks.ts";
import { MARK_WORDS } from "./figures.ts";

interface Rating {
  readonly train: Train;
  readonly quantities: readonly Quantity[];
}

/** The design under the other standard. Its teeth keep the accuracy that they were rated at. */
function underOther({ written, design }: Train): Rating {
  const accuracies = design.stages.flatMap((stage, i) =>
    "leadCorrection" in stage ? [{ path: ["stages", i, "quality"], value: stage.quality }] : [],
  );
  const method = design.method === AGMA ? isoMethodOf(AGMA) : AGMA;
  const train = solve(applyEdits(written, [{ path: ["method"], value: method }, ...accuracies]));
  return { train, quantities: examine(train, undefined, false).quantities };
}

const ROWS = [
  ["Contact stress", "sigma_H"],
  ["Contact stress at a safety of 1", "sigma_HG"],
  ["Safety against pitting", "S_H"],
  ["Bending stress", "sigma_F"],
  ["Bending stress at a safety of 1", "sigma_FG"],
  ["Safety in bending", "S_F"],
] as const;

/** Most of the gap between the two stresses lies in these. ISO splits the second across the face and between the teeth. */
const LOAD_ROWS = [
  ["Dynamic factor", ["K_V"]],
  ["Load distribution factors together", ["K_Hbeta", "K_Halpha", "K_H"]],
] as const;

function loadRows(iso: Rating, agma: Rating): string[][] {
  const meshes = agma.quantities.flatMap(({ subject, symbol }) => (symbol === "K_o" ? [subject] : []));
  const productOf = ({ quantities }: Rating, mesh: string, symbols: readonly string[]): number =>
    quantities.reduce((all, one) => (one.subject === mesh && symbols.includes(one.symbol) ? all * one.value : all), 1);
  return meshes.flatMap((mesh) =>
    LOAD_ROWS.map(([name, symbols], i) => [
      i === 0 ? wordsOf(mesh) : "",
      name,
      ...[iso, agma].map((rating) => figure(productOf(rating, mesh, symbols))),
    ]),
  );
}

function comparison(iso: Rating, agma: Rating, units: UnitSystem): Block[] {
  const gears = agmaGears(agma.train);
  if (gears.length === 0) return [paragraph(`${AGMA} rates spur and helical metal teeth, and this gearbox has none.`)];
  const rows = gears.flatMap(({ id }) =>
    ROWS.map(([name, symbol], i) => {
      const both = [iso, agma].flatMap(
        ({ quantities }) => quantities.find((one) => one.subject === id && one.symbol === symbol) ?? [],
      );
      const [{ unit }] = both;
      const cells = both.map(({ value, mark }) => ({
        text: `${figureIn(value, unit, units)}${mark ? ` (${MARK_WORDS[mark]})` : ""}`,
        bold: unit === "",
      }));
      return [i === 0 ? wordsOf(id) : "", unit ? `${name}, ${scaleOf(unit, units).unit}` : name, ...cells];
    }),
  );
  const basis = agma.train.stages.flatMap((_, i) => {
    const words = agmaTeethWords(agma.train, i);
    return words ? [`Stage ${i + 1}: ${words}.`] : [];
  });
  const outside = agma.quantities.flatMap(({ subject, symbol, mark, note }) =>
    mark === "outOfRange" && /^S_[HF]$/.test(symbol) && gears.some(({ id }) => id === subject)
      ? [`${wordsOf(subject)}: ${note}`]
      : [],
  );
  return [
    ...table(
      [
        { title: "Of", share: 36 },
        { title: "Figure", share: 56 },
        { title: iso.train.design.method, share: 44, numeric: true },
        { title: AGMA, share: 44, numeric: true },
      ],
      [...rows, ...loadRows(iso, agma)],
    ),
    ...table(
      [{ title: `The column of ${AGMA} assumes`, share: 1 }],
      [agmaLines(agma.train)[0], ...basis, ...new Set(outside)].map((line) => [inUnits(line, units)]),
    ),
  ];
}

export function sideBySide(train: Train, { quantities }: Results, units: UnitSystem): Block[] {
  const title = heading(2, "ISO and AGMA side by side");
  let other: Rating;
  try {
    other = underOther(train);
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
    return [
      title,
      paragraph(`The other standard cannot rate this design. ${inUnits(error.message, units)}`, COLORS.warn),
    ];
  }
  const own = { train, quantities };
  return [
    title,
    paragraph(
      `The same teeth under the same duty. The verdict is that of ${train.design.method} alone. Each standard has stresses and allowables of its own, which must not be mixed; ISO's are those of material quality MQ. Under a spectrum the stresses are the heaviest load's.`,
    ),
    ...(train.design.method === AGMA ? comparison(other, own, units) : comparison(own, other, units)),
  ];
}
