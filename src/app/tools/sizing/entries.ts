/** What is typed into the design tools. It outlives the dialog, so that a search can be picked up again. */
import { create } from "zustand";
import type { Problem } from "../../../inputs/design-error.ts";
import { DesignError, refuse } from "../../../inputs/design-error.ts";
import type { Notation, Unit } from "../../../inputs/fields.ts";
import { messageOf } from "../../state/notices.ts";
import { usePreferences } from "../../state/preferences.ts";
import type { Scale, UnitSystem } from "../../state/units.ts";
import { readField, scaleOf } from "../../state/units.ts";

export type Value = number | string | boolean | undefined;

export interface Entry {
  readonly title: string;
  readonly unit?: Unit;
  /** A unit that no design file has. Only a bare number or this very unit may be typed. */
  readonly plainUnit?: string;
  /** In inch mode, where the unit's usual counterpart does not suit. */
  readonly inchScale?: Scale;
  readonly notation?: Notation;
  /** A number or nothing makes a number field, a boolean a tick box, and text a line or one of `choices`. */
  readonly start?: Value;
  readonly choices?: readonly (readonly [value: string, text: string])[];
  readonly placeholder?: string;
  /** The keys of the tick boxes among which this one can be picked alone. */
  readonly among?: readonly string[];
}

/** Keyed by the names that the library gives the values, so that its errors find their fields. */
export type Entries = Readonly<Record<string, Entry>>;

type ValueOf<One extends Entry> = One["start"] extends boolean
  ? boolean
  : One["start"] extends string
    ? string
    : number;
/** An empty number field gives undefined, which the library refuses where it needs a value. */
type Values<Some extends Entries> = { [Key in keyof Some]: ValueOf<Some[Key]> };

export const useTyped = create<Record<string, string | boolean | undefined>>(() => ({}));

export function enter(form: string, values: Readonly<Record<string, string | boolean | undefined>>): void {
  useTyped.setState(Object.fromEntries(Object.entries(values).map(([key, value]) => [`${form}.${key}`, value])));
}

export function scaleFor(entry: Entry, units = usePreferences.getState().units): Scale {
  const { unit, plainUnit, inchScale, notation } = entry;
  return (units === "inch" && inchScale) || scaleOf(unit ?? plainUnit ?? "", units, notation === "diametral pitch");
}

/** A number keeps its size when the units are switched after it was typed. */
function inPresentUnits(text: string, entry: Entry, typedIn: UnitSystem): string {
  const [then, now] = [scaleFor(entry, typedIn), scaleFor(entry)];
  if (then.unit === now.unit) return text;
  const converted = (item: string): string => {
    const read = readField(item, entry.unit ?? "", then, false);
    return "value" in read ? String(Number(now.show(read.value).toPrecision(7))) : item;
  };
  return typeof entry.start === "string"
    ? text.replace(/[^;,\s]+(?:,\d+)?(?: ?[a-z]+)?/gi, converted)
    : converted(text);
}

/** What was typed, unless that is a choice which is no longer offered. */
export function typedInto(form: string, key: string, entry: Entry): string | boolean | undefined {
  const { [`${form}.${key}`]: typed, [`${form}.${key}.units`]: units } = useTyped.getState();
  const { choices } = entry;
  if (!choices && units && typeof typed === "string") return inPresentUnits(typed, entry, units as UnitSystem);
  return choices && !choices.some(([value]) => value === typed) ? undefined : typed;
}

export function readNumber(key: string, text: string, entry: Entry, scale = scaleFor(entry)): number {
  const { unit = "", plainUnit, notation } = entry;
  const own = [plainUnit, scale.unit].find((one) => plainUnit && one && text.trim().endsWith(one));
  const bare = own && text.trim().slice(0, -own.length);
  const isBare = bare && /\d\s*$/.test(bare);
  const read = readField(
    isBare ? bare : text,
    unit,
    isBare && own === plainUnit ? scaleOf(unit, "metric") : scale,
    notation === "diametral pitch",
    notation,
  );
  return "problem" in read ? refuse([key], read.problem) : read.value;
}

/** Throws a DesignError. */
export function valuesOf<Some extends Entries>(form: string, entries: Some): Values<Some> {
  const valueOf = (key: string, entry: Entry): Value => {
    const typed = typedInto(form, key, entry);
    if (typeof typed !== "string" || typeof entry.start === "string") return typed ?? entry.start;
    return typed.trim() === "" ? undefined : readNumber(key, typed, entry);
  };
  return Object.fromEntries(Object.entries(entries).map(([key, entry]) => [key, valueOf(key, entry)])) as Values<Some>;
}

export function itemsOf(text: string): string[] {
  return text
    .split(";")
    .map((item) => item.trim())
    .filter(Boolean);
}

/** The numbers of a list, each with its unit. Without semicolons, spaces or commas part them where that is clear. */
export function numbersOf(key: string, text: string): string[] {
  if (text.includes(";")) return itemsOf(text);
  const tidy = text.trim();
  // No one number has two commas, or a comma after its point, unless they part the thousands.
  if (/^[^,]*(,[^,]*,|\.\d+,)/.test(tidy) && !/,\d{3}(?!\d)|\s/.test(tidy)) return itemsOf(tidy.replaceAll(",", ";"));
  const items = itemsOf(tidy.replace(/,\s+|\s+(?=[+\-−.]?\d)(?!\d+\/\d)|(?<=\/\d+)\s+(?=\d)/g, ";"));
  const unclear = items.find((item) => /\d,\d/.test(item));
  if (unclear === undefined) return items;
  const [parted, joined] = [unclear.replaceAll(",", "; "), unclear.replace(",", ".")];
  return refuse([key], `"${unclear}" is ambiguous; write ${parted} for a list, or ${joined} for one value`);
}

export function problemsOf(error: unknown): readonly Problem[] {
  return error instanceof DesignError ? error.problems : [{ path: [], message: messageOf(error) }];
}

export function attempt<Result>(work: () => Result): { result?: Result; problems: readonly Problem[] } {
  try {
    return { result: work(), problems: [] };
  } catch (error) {
    return { problems: problemsOf(error) };
  }
}
