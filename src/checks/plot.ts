export interface Series {
  readonly name: string;
  /** One for each of the plot's `x`. Null leaves a gap. */
  readonly y: readonly (number | null)[];
}

/** Curves over one axis, for where a picture says more than a figure. */
export interface Plot {
  readonly subject: string;
  readonly title: string;
  readonly xLabel: string;
  readonly xUnit: string;
  readonly yUnit: string;
  /** Ascending. A value comes twice where a curve jumps. */
  readonly x: readonly number[];
  readonly series: readonly Series[];
  /** A level to draw across the plot, such as the least safety. */
  readonly limit?: number;
  readonly logarithmic?: boolean;
  /** The corners (x, radius) of a shaft's half section, to draw behind the curves. */
  readonly outline?: readonly (readonly [number, number])[];
  readonly loadCase?: string;
}
