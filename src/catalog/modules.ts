/** ISO 54:1996, series I and II, continued below 1 mm by DIN 780 series I and above 50 mm by its preferred values. */
export const STANDARD_MODULES: readonly number[] = [
  0.05, 0.06, 0.08, 0.1, 0.12, 0.16, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.125, 1.25, 1.375, 1.5, 1.75, 2,
  2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 55,
  60, 70,
];
