/** The data of outlines that are no involutes: cycloids, pulleys and sprockets. */
import { Findings } from "../../checks/findings.ts";
import { isOwnedBy } from "../../checks/owners.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import type { Item } from "../parts-list/items.ts";
import { decimal } from "../text/numbers.ts";
import { wordsOf } from "../text/words.ts";
import type { Table } from "../vector/table.ts";
import type { Convention } from "./convention.ts";

/** The rows that are no lengths. */
const COUNTS = /(lobes|pins)$/i;

export function outlineTable({ part: { id, outline } }: Item, { length }: Convention): Table[] {
  if (!outline) return [];
  const columns = [
    { title: outline.title, share: 75 },
    { title: wordsOf(id), share: 55 },
  ];
  return [
    {
      columns,
      rows: outline.rows.map(([name, value]) => [name, COUNTS.test(name) ? decimal(value, 4) : length(value, 4)]),
    },
  ];
}

/** The sizes that its stage reports, and the belt or chain whose standard gives the form. */
export function wheelTable(train: Train, { part, instances: [{ owner }] }: Item, { length }: Convention): Table[] {
  if (part.type !== "wheel" || owner.kind !== "stage") return [];
  const moving = train.stages[owner.index];
  const findings = new Findings();
  moving.stage.check(moving.motions, train.machine, findings);
  const sizes = findings.quantities.filter(
    ({ subject, unit, symbol }) => subject === part.id && (unit === "mm" || symbol === "z"),
  );
  const runner = partsOf(train, 0).ofStages.find(
    (one) => isOwnedBy(one, "stage", owner.index) && one.part.type === "belt" && one.part.designation,
  );
  return [
    {
      columns: [
        { title: wordsOf(part.id), share: 62 },
        { title: "", share: 13, symbols: true },
        { title: "", share: 55 },
      ],
      rows: [
        ...(runner ? [["Formed to suit", "", `${runner.part.designation}`]] : []),
        ...sizes.map(({ name, symbol, value, unit }) => [name, symbol, unit === "mm" ? length(value) : decimal(value)]),
      ],
    },
  ];
}
