/**
 * Rows of { subject, symbol, published, tolerance, origin } from a table of printed figures.
 * Each is a string, as printed, with one value for each subject, parted by "/"; "-" skips a subject. The tolerance is
 * the largest of `relative`, `absolute` and one in the last printed digit. `origin` is "published", or "derived" for a
 * figure worked out from the source's inputs by a separate calculation.
 */
export function figures(subjects, table, { relative = 0, absolute = 0, origin = "published" } = {}) {
  return Object.entries(table).flatMap(([symbol, printed]) =>
    printed.split("/").flatMap((text, i) => {
      if (text === "-") return [];
      const published = Number(text);
      const lastDigit = 10 ** -(text.split(".")[1]?.length ?? 0);
      const tolerance = Math.max(relative * Math.abs(published), absolute, lastDigit);
      return [{ subject: [subjects].flat()[i], symbol, published, tolerance, origin }];
    }),
  );
}
