/** The report's summary of bevel, worm, crossed helical and rack meshes, from the tables on their sheets. */
import { degrees } from "../../../geometry/numeric.ts";
import { axisOf } from "../../../geometry/shapes/frame.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import type { UnitSystem } from "../../units/units.ts";
import { scaleOf } from "../../units/units.ts";
import { decimal, figureIn } from "../text/numbers.ts";
import { wordsOf } from "../text/words.ts";
import type { Block } from "./blocks.ts";
import { table } from "./blocks.ts";

export function angleTable(train: Train, units: UnitSystem): Block[] {
  const { ofStages } = partsOf(train, 0);
  const rows = train.stages.flatMap(({ stage: { angleMesh, outlet } }) => {
    if (!angleMesh) return [];
    const [first, second] = angleMesh.gears.flatMap(
      (id) => ofStages.find((one) => one.id === id)?.part.toothData ?? [],
    );
    const rowOf = (symbol: RegExp) => first.rows.find((row) => symbol.test(row.symbol ?? ""));
    const [module, centres] = [rowOf(/^m_/), rowOf(/^a$/)];
    return [
      [
        wordsOf(angleMesh.id),
        first.title === second.title ? `${first.title}s` : `${first.title}, ${second.title.toLowerCase()}`,
        `${first.rows[0].value} : ${second.rows[0].value}`,
        `${decimal(scaleOf("mm", units, true).show(Number(module?.value)))} (${module?.name.replace(/ module$/, "").toLowerCase()})`,
        outlet ? `${decimal(degrees(Math.acos(-axisOf(outlet.frame)[2])), 2)}°` : "",
        centres && outlet ? figureIn(Number(centres.value), "mm", units) : "",
      ],
    ];
  });
  return table(
    [
      { title: "Mesh", share: 30 },
      { title: "Gears", share: 52 },
      { title: "Teeth", share: 18, numeric: true },
      { title: units === "inch" ? "Pitch, DP" : "Module, mm", share: 36, numeric: true },
      { title: "Shaft angle", share: 20, numeric: true },
      { title: `Centres, ${scaleOf("mm", units).unit}`, share: 22, numeric: true },
    ],
    rows,
  );
}
