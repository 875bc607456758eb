/** Short-pitch roller chains of ISO 606, series A and B. Sizes in mm, for one strand. */
export interface RollerChain {
  /** Without the number of strands, such as "08B". */
  readonly name: string;
  readonly pitch: number;
  /** d1 and d2 */
  readonly roller: number;
  readonly pin: number;
  /** b1 and b2: between and over the inner plates. */
  readonly innerWidth: number;
  readonly linkWidth: number;
  /** h2, pt and b4 */
  readonly plateDepth: number;
  readonly strandPitch: number;
  readonly pinLength: number;
  /** Least tensile strength, in kN. */
  readonly strength: number;
  /** kg/m, as is usual among makers. */
  readonly mass: number;
}

// prettier-ignore
const ROWS: Readonly<Record<string, readonly number[]>> = {
  "05B": [8, 5, 2.31, 3, 4.77, 7.11, 5.64, 8.6, 4.4, 0.18],
  "06B": [9.525, 6.35, 3.28, 5.72, 8.53, 8.26, 10.24, 13.5, 8.9, 0.41],
  "08B": [12.7, 8.51, 4.45, 7.75, 11.3, 11.81, 13.92, 17, 17.8, 0.7],
  "10B": [15.875, 10.16, 5.08, 9.65, 13.28, 14.73, 16.59, 19.6, 22.2, 0.95],
  "12B": [19.05, 12.07, 5.72, 11.68, 15.62, 16.13, 19.46, 22.7, 28.9, 1.25],
  "16B": [25.4, 15.88, 8.28, 17.02, 25.45, 21.08, 31.88, 36.1, 60, 2.7],
  "20B": [31.75, 19.05, 10.19, 19.56, 29.01, 26.42, 36.45, 43.2, 95, 3.6],
  "24B": [38.1, 25.4, 14.63, 25.4, 37.92, 33.4, 48.36, 53.4, 160, 6.7],
  "28B": [44.45, 27.94, 15.9, 30.99, 46.58, 37.08, 59.56, 65.1, 200, 8.3],
  "32B": [50.8, 29.21, 17.81, 30.99, 45.57, 42.29, 58.55, 67.4, 250, 10.5],
  "08A": [12.7, 7.92, 3.98, 7.85, 11.17, 12.07, 14.38, 17.8, 13.9, 0.6],
  "10A": [15.875, 10.16, 5.09, 9.4, 13.84, 15.09, 18.11, 21.8, 21.8, 1],
  "12A": [19.05, 11.91, 5.96, 12.57, 17.75, 18.1, 22.78, 26.9, 31.3, 1.5],
  "16A": [25.4, 15.88, 7.94, 15.75, 22.6, 24.13, 29.29, 33.5, 55.6, 2.6],
  "20A": [31.75, 19.05, 9.54, 18.9, 27.45, 30.17, 35.76, 41.1, 87, 3.8],
  "24A": [38.1, 22.23, 11.11, 25.22, 35.45, 36.2, 45.44, 50.8, 125, 5.6],
  "32A": [50.8, 28.58, 14.29, 31.55, 45.21, 48.26, 58.55, 65.5, 223, 10.1],
};

/** Each series from its smallest pitch. */
export const CHAINS: readonly RollerChain[] = Object.entries(ROWS).map(
  ([name, [pitch, roller, pin, innerWidth, linkWidth, plateDepth, strandPitch, pinLength, strength, mass]]) => ({
    name,
    pitch,
    roller,
    pin,
    innerWidth,
    linkWidth,
    plateDepth,
    strandPitch,
    pinLength,
    strength,
    mass,
  }),
);

/** What one, two and three strands carry, in single strands (ISO 10823). */
export const STRAND_FACTORS = [1, 1.7, 2.5];
