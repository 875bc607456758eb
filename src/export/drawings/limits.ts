/** Lengths and widths that the general tolerance would not hold closely enough, and their table. */
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import type { Stretch } from "../../machine/stretch.ts";
import type { Table } from "../vector/table.ts";
import type { Convention } from "./convention.ts";
import { distinct, isUpright } from "./features.ts";
import { deviationsText } from "./fits.ts";

/** In mm. */
export interface Deviations {
  readonly upper: number;
  readonly lower: number;
}

export interface Limited extends Deviations {
  /** The instance that has it. */
  readonly id: string;
  readonly size: number;
  /** Along the part's own z, where it lies so. */
  readonly at?: Stretch;
  readonly fit?: string;
  readonly purpose: string;
}

/** The length of an instance over a stretch of its bank's z. */
export function limitedOver(instance: Instance, { from, to }: Stretch, limits: Deviations, purpose: string): Limited {
  const frame = placeOf(instance);
  const own = [from, to].map((z) => (z - frame[14]) * frame[10]).sort((a, b) => a - b);
  const at = isUpright({ frame }) ? { from: own[0], to: own[1] } : undefined;
  return { id: instance.id, size: to - from, at, purpose, ...limits };
}

export function limitTable(all: readonly Limited[], datum: number, convention: Convention): Table {
  const { length } = convention;
  const rows = all.map(({ size, fit, at, purpose, ...limits }) => [
    fit ? `${length(size)} ${fit}` : length(size),
    deviationsText(limits, convention),
    ...(at ? [at.from, at.to].map((z) => Math.abs(z - datum)).sort((a, b) => a - b) : []).map((z) => length(z, 2)),
    ...(at ? [] : ["", ""]),
    purpose,
  ]);
  return {
    columns: [
      { title: "Length", share: 21 },
      { title: "Limits", share: 33 },
      { title: "From", share: 15, numeric: true },
      { title: "To", share: 15, numeric: true },
      { title: "For", share: 46 },
    ],
    rows: distinct(rows, (a, b) => a.join() === b.join()),
  };
}
