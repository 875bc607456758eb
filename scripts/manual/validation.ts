// The validation page, and the table of all its figures, from tests/reference.
import { readdirSync } from "node:fs";
import { toCsv } from "../../src/units/csv.ts";

const folder = new URL("../../tests/reference/", import.meta.url);

async function comparedCases() {
  const files = readdirSync(folder).filter((name) => !name.endsWith(".test.ts"));
  const exported = await Promise.all(
    files.map(async (name) => Object.values(await import(new URL(name, folder).href)).flat()),
  );
  const cases = [...new Set(exported.flat())].filter((one) => one?.compute && one.figures?.length);
  return Promise.all(
    cases.map(async ({ name, source, compute, figures }) => {
      const ours = await compute();
      return {
        name,
        source,
        figures: figures.map((figure) => ({ ...figure, ours: ours[figure.subject][figure.symbol] })),
      };
    }),
  );
}

const isRecomputed = ({ origin }) => origin === "derived";
/** A figure of 0 has no share. */
const sharesOf = (figures, sizeOf) =>
  figures.flatMap((one) => (one.published === 0 ? [] : sizeOf(one) / Math.abs(one.published)));
const tolerances = (figures) => sharesOf(figures, ({ tolerance }) => tolerance);
const percent = (share) => (share < 1e-5 ? "under 0.001 %" : `${Number((100 * share).toPrecision(2))} %`);

export async function validationFiles() {
  const cases = await comparedCases();
  const all = cases.flatMap(({ figures }) => figures);
  const rows = cases.map(({ name, source, figures }) => {
    const recomputed = figures.filter(isRecomputed).length;
    const own = tolerances(figures).sort((a, b) => a - b);
    const furthest = Math.max(0, ...sharesOf(figures, ({ ours, published }) => Math.abs(ours - published)));
    const shares = [own[Math.floor(own.length / 2)] ?? 0, own.at(-1) ?? 0, furthest].map(percent);
    return `| ${[name, source, figures.length - recomputed, recomputed, ...shares].join(" | ")} |`;
  });
  const recomputed = all.filter(isRecomputed).length;
  const page = `# Validation

The tests hold ${all.length} figures. Of those, ${all.length - recomputed} are published: the source prints them. The other ${recomputed} were recomputed from the source's inputs by a separate calculation, because the source does not print them or has a slip there. A recomputed figure shows only that two readings of a method agree.

A figure's tolerance is at least one in its last printed digit, and more where the source read a chart or used another method. For ${tolerances(all).filter((share) => share >= 0.1).length} figures it is 10 % or more. [validation.csv](validation.csv) gives every figure with its tolerance and our value. \`npm run generate\` writes both from \`tests/reference\`.

| Case | Source | Published | Recomputed | Median tolerance | Widest tolerance | Largest difference |
| --- | --- | --- | --- | --- | --- | --- |
${rows.join("\n")}
`;
  const table = toCsv([
    ["case", "source", "subject", "symbol", "origin", "expected", "tolerance", "ours"],
    ...cases.flatMap(({ name, source, figures }) =>
      figures.map((one) => [
        name,
        source,
        one.subject,
        one.symbol,
        isRecomputed(one) ? "recomputed" : "published",
        one.published,
        Number(one.tolerance.toPrecision(3)),
        Number(one.ours.toPrecision(6)),
      ]),
    ),
  ]);
  return { "docs/validation.md": page, "docs/validation.csv": table.replaceAll("\r\n", "\n") };
}
