/** The colours of stress, in bands, for the app and the report alike. */
import { clamp } from "../../../geometry/numeric.ts";

export type Colour = readonly number[];

export const BANDS = 15;

function banded(stops: readonly Colour[]): Colour[] {
  return Array.from({ length: BANDS }, (_, band) => {
    const place = (band * (stops.length - 1)) / (BANDS - 1);
    const i = Math.min(stops.length - 2, Math.floor(place));
    return stops[i].map((low, c) => Math.round(low + (stops[i + 1][c] - low) * (place - i)));
  });
}

const fromHex = (colours: string): Colour[] =>
  colours.split(" ").map((hex) => [0, 2, 4].map((i) => parseInt(hex.slice(i, i + 2), 16)));

/** From compression through nothing to tension, and from nothing to the peak. */
export const SIGNED = banded(fromHex("1c3f94 3b7fd0 9cc6ec e4e7ec f7c08a e8642f a3141f"));
export const RISING = banded(fromHex("2f5fb3 2aa5b8 7cc96b f3d84a f08a2e b81d24"));
/** For what exceeds a solid's clear peak, and so is no stress to be read off a scale. */
export const [BEYOND] = fromHex("f25cf0");
/** Of the top of the scale. Rounding must not put the clear peak itself beyond it. */
export const BEYOND_FROM = 1.0001;

export const bandOf = (palette: readonly Colour[], share: number): Colour =>
  palette[clamp(Math.floor(share * BANDS), 0, BANDS - 1)];
export const cssOf = (colour: Colour): string => `#${colour.map((c) => c.toString(16).padStart(2, "0")).join("")}`;
