export interface Example {
  /** Its file is public/examples/NAME.json. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
}

export const EXAMPLES: readonly Example[] = [
  {
    name: "metro-reducer",
    title: "Metro axle drive",
    summary: "Two helical stages, 300 kW at 3460 rpm, in both directions.",
  },
  {
    name: "wind-increaser",
    title: "Wind turbine increaser",
    summary: "Four folded helical stages, 670 kW from 30 to 1505 rpm.",
  },
];
