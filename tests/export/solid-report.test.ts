import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { analyzeSolid } from "../../src/analysis/solid/analyze-solid.ts";
import { reportHtml } from "../../src/export/documents.ts";
import { solidPicture } from "../../src/export/report/solid-picture.ts";
import { skinOf, sliceOf } from "../../src/export/stress/skin.ts";
import { boundsOf } from "../../src/export/vector/page.ts";
import { checkTrain } from "../../src/train/check.ts";
import { solve } from "../../src/train/train.ts";
import { gearwrightIn, scratchFolder } from "../support/command.ts";
import { designOf, pairOf } from "../support/designs.ts";

const design = designOf(pairOf({ teeth: 20 }, { teeth: 41 }), { housing: { none: true } });
const train = solve(design);
const results = checkTrain(train, { advice: false });
const solid = await analyzeSolid(train, "stage1.gear2", { fineness: 0.5 });
const folder = scratchFolder();

/** Each triangle's area as seen along z, with its sign, and its mean z. */
function shadows({ positions: p }) {
  return Array.from({ length: p.length / 9 }, (_, t) => {
    const [ax, ay, az, bx, by, bz, cx, cy, cz] = p.subarray(9 * t, 9 * t + 9);
    return { area: ((bx - ax) * (cy - ay) - (cx - ax) * (by - ay)) / 2, z: (az + bz + cz) / 3 };
  });
}

test("the slices of a solid add up to the volume within its skin, and carry its field", () => {
  const { faces } = skinOf(solid, true);
  const volume = shadows(faces).reduce((total, { area, z }) => total + area * z, 0);
  const heights = solid.mesh.nodes.filter((_, i) => i % 3 === 2).sort();
  const [low, step] = [heights[0], (heights.at(-1) - heights[0]) / 40];
  const slices = Array.from({ length: 40 }, (_, i) => sliceOf(solid, true, [0, 0, 1], low + (i + 0.5) * step));
  const stacked = slices.flatMap(shadows).reduce((total, { area }) => total + Math.abs(area) * step, 0);
  expect(stacked / volume).toBeCloseTo(1, 2);

  const alongX = { ...solid, stress: solid.stress.map((_, node) => solid.mesh.nodes[3 * node]) };
  const { stress, positions } = sliceOf(alongX, true, [0, 0, 1], low + 17.3 * step);
  expect(stress.length).toBeGreaterThan(100);
  expect(stress).toEqual(positions.filter((_, i) => i % 3 === 0));
});

const textsOf = ({ marks }) => marks.flatMap((mark) => mark.text ?? []);
const magentaIn = ({ marks: [{ bitmap }] }) =>
  bitmap.rgb.filter((red, i, rgb) => i % 3 === 0 && red > 2 * rgb[i + 1] && rgb[i + 2] > 2 * rgb[i + 1]).length;

test("the scale ends at the clear peak, and what exceeds it has its own colour and words", () => {
  const clear = { ...solid.clear, stress: 68.94757 };
  const even = (stress) => ({ ...solid, clear, peak: clear, stress: solid.stress.map(() => stress) });
  const plain = solidPicture(even(clear.stress), "inch");
  expect(textsOf(plain)).toEqual(expect.arrayContaining(["ksi", "0", "10"]));
  expect(textsOf(plain)).not.toContain("not reliable");
  expect(magentaIn(plain)).toBe(0);

  const marked = solidPicture({ ...even(90), peak: { ...clear, stress: 90, doubt: "sharp corner" } }, "metric");
  expect(magentaIn(marked)).toBeGreaterThan(100_000);
  expect(textsOf(marked).join("|")).toMatch(
    /Tooth force: .*Peak 68.9 MPa.*90 MPa in a sharp corner.*not reliable.*Deformation × \d+/,
  );
  const { left, top, right, bottom } = boundsOf(marked.marks);
  expect(Math.min(left, top, marked.width - right, marked.height - bottom)).toBeGreaterThanOrEqual(0);
});

test("a solid gets a section, and its checks count in the verdict", () => {
  const failed = { ...results.checks[0], status: "fail" };
  const html = reportHtml(train, results, { solids: [{ ...solid, checks: [failed] }] });
  const section = html.split("<h2").find((text) => text.includes("Solid finite elements: Stage 1 gear 2</h2>"));
  for (const text of [
    "data:image/png",
    "Load: Tooth force",
    "Support: Bore",
    "Largest displacement",
    "Its teeth are left off",
  ])
    expect(section).toContain(text);
  expect(html).toContain(`Failed checks: ${results.checks.filter(({ status }) => status === "fail").length + 1}.`);
  expect(html).toContain("--solid stage1.gear2");
});

test("the command takes several solids, and refuses what is no part", async () => {
  writeFileSync(join(folder, "design.json"), JSON.stringify(design));
  const report = (...flags) => gearwrightIn(folder)("report", "design.json", "--out", "report.html", ...flags);
  const refused = await report("--solid", "nothing", "--solid", "stage1.gear2");
  expect(refused.stderr).toMatch(/--solid: "nothing" is no part/);
  await report("--solid", "stage1.gear2");
  expect(readFileSync(join(folder, "report.html"), "utf8")).toContain("Solid finite elements: Stage 1 gear 2");
});
