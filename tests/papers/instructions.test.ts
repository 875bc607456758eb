import { describe, expect, test } from "vitest";
import { boltOfAtLeast } from "../../src/catalog/bolts.ts";
import { pressForce } from "../../src/export/instructions/pressing.ts";
import { tighteningOf } from "../../src/export/instructions/tightening.ts";
import { applyEdits, assemblyHtml, assemblySteps, check, partsList, readExample, solve } from "../../src/index.ts";
import { planAssembly } from "../../src/train/assembly-plan.ts";
import { SWEEPS } from "../support/sweeps.ts";

const known = new Map();
function example(name) {
  if (!known.has(name)) {
    const train = solve(readExample(name));
    known.set(name, { train, steps: assemblySteps(train) });
  }
  return known.get(name);
}
const notesOf = (steps, pattern) =>
  steps.flatMap(({ notes }) => notes.map(({ text }) => text)).filter((text) => pattern.test(text));

// VDI 2230-1, table A1, for class 8.8 at a friction of 0.12, as recalled. It is for hexagon heads, which bear a little further in.
test.each([
  [6, 10.2, 10.1],
  [10, 29.6, 48],
  [16, 80.9, 206],
])("M%d takes the tabled torque for %d kN", (size, preload, torque) => {
  expect(Math.abs(tighteningOf(boltOfAtLeast(size), 1000 * preload).torque / torque - 1)).toBeLessThan(0.05);
});

test("a higher preload takes a higher class, up to none", () => {
  const grades = [26, 40, 48, 60].map((kN) => tighteningOf(boltOfAtLeast(10), 1000 * kN).grade);
  expect(grades).toEqual(["8.8", "10.9", "12.9", undefined]);
});

test("a ring on a solid shaft of the same steel has Lamé's pressure", () => {
  const pressure = (208_000 / 2) * (0.04 / 50) * (1 - (50 / 65) ** 2);
  expect(pressForce({ diameter: 50, length: 27, hubDiameter: 65 }, 40)).toBeCloseTo(
    0.12 * pressure * Math.PI * 50 * 27,
    6,
  );
});

/** The items that the steps call for too often or too seldom. */
function miscounted(steps, items) {
  const called = steps.flatMap(({ parts }) => parts);
  const countOf = (number) => called.reduce((all, one) => all + (one.item === `${number}` ? one.quantity : 0), 0);
  return items.filter(({ number, quantity }) => countOf(number) !== quantity).map(({ name }) => name);
}

const MORE = ["conveyor-reducer", "bevel-helical", "asymmetric-wind-mended", "cycloidal-drive", "rack-axis"];

describe.each(["servo-gearhead", "worm-hoist", ...(SWEEPS ? MORE : [])])("%s", (name) => {
  test("calls for each part of the list once, and sub-assemblies first", () => {
    const { train, steps } = example(name);
    const { items } = partsList(train);
    expect(miscounted(steps, items)).toEqual([]);
    expect(miscounted(steps.slice(1), items)).not.toEqual([]);
    const sections = steps.map(({ section }) => section.split(" ")[0]).join(" ");
    expect(sections).toMatch(/^(Sub-assembly )*(Main )+Finishing/);
    expect(JSON.stringify(steps)).not.toMatch(/undefined|NaN|null|"warning"/);
  });

  test("keeps the order that the plan has proved", () => {
    const { train, steps } = example(name);
    const plan = planAssembly(train).steps;
    const told = steps
      .filter(({ section }) => section === "Main assembly")
      .flatMap(({ moves }) => moves.map(({ parts }) => parts));
    const proved = plan.filter(({ onto, parts }) => onto === plan.at(-1).onto && !parts[0].includes("beltMark"));
    expect(told).toEqual(proved.map(({ parts }) => parts));
  });

  test("gives each screw its torque, each mesh its backlash, and each pair of opposed bearings its end play", () => {
    const { train, steps } = example(name);
    for (const { parts, notes } of steps) {
      for (const { item, designation } of parts.filter((part) => part.designation.startsWith("ISO 4762")))
        expect(
          notesOf([{ notes }], new RegExp(`^${/M[\d.]+/.exec(designation)[0]} \\(${item}\\): class .* N·m`)),
        ).toHaveLength(1);
    }
    const meshes = train.meshes.length + train.stages.filter(({ stage }) => stage.angleMesh).length;
    expect(notesOf(steps, /backlash[^.]* \d/)).toHaveLength(meshes);
    const { quantities } = check(readExample(name), { advice: false });
    const plays = quantities.filter(({ symbol }) => symbol === "s_ax");
    expect(notesOf(steps, /end play of/)).toHaveLength(plays.length);
    for (const { subject, value } of plays) {
      const [note] = notesOf(steps, new RegExp(`^Set ${subject.replace(/\d/, " $&")} `));
      expect(Math.abs(Number(/play of ([\d.]+)/.exec(note)[1]) - value - 0.005)).toBeLessThanOrEqual(0.005);
    }
    for (const { subject, value } of quantities.filter(({ symbol }) => symbol === "F_pre"))
      expect(notesOf(steps, new RegExp(`^Set ${subject.replace(/\d/, " $&")} `))).toEqual([
        expect.stringMatching(new RegExp(`preload of ${value} N.* lock the nut\\.$`)),
      ]);
    const oil = quantities.find(({ symbol }) => symbol === "V_oil");
    expect(notesOf(steps, /about [\d.]+ l\b/).map((text) => Number(/about ([\d.]+)/.exec(text)[1]))).toEqual(
      oil ? [Number(oil.value.toPrecision(2))] : [],
    );
  });
});

test("screws get the preload that the rating counts on", () => {
  const { train, steps } = example("worm-hoist");
  const rim = partsList(train).items.find(({ part }) => part.id === "stage1.wheel");
  const [, preload] = /to ([\d.]+) kN each/.exec(rim.part.notes.join());
  expect(
    notesOf(
      steps.filter(({ text }) => text.startsWith("Screw down the stage 1")),
      /preload/,
    ),
  ).toEqual([expect.stringContaining(`preload ${preload} kN`)]);
  const edits = [0, 1].map((i) => ({ path: ["stages", i, "bolts"], value: { preload: 3500, size: 3 } }));
  const stated = assemblySteps(solve(applyEdits(readExample("servo-gearhead"), edits)));
  expect(notesOf(stated, /^M3 /)).toEqual([expect.stringMatching(/class 10\.9.*preload 3\.5 kN/)]);
});

test("a step with no way in says so, on a page in which the design's name stays text", async () => {
  const train = solve({ ...readExample("rack-axis"), name: "<script>alert(1)</script> & 齿轮" });
  const shut = planAssembly(train).steps.findLast(({ parts }) => parts.length === 1);
  shut.way = undefined;
  const [step, ...others] = assemblySteps(train).filter(({ notes }) =>
    notes.some(({ text }) => /no way in/.test(text)),
  );
  expect([step.moves, others]).toEqual([[{ parts: shut.parts, legs: [] }], []]);
  const progress = [];
  const html = await assemblyHtml(train, ({ done }) => progress.push(done));
  expect(html).toContain(`cannot be built as designed: see step ${step.number}.`);
  expect(html).toContain("<h1>&lt;script&gt;alert(1)&lt;/script&gt; &amp; 齿轮");
  expect(html).not.toMatch(/<script|(href|src)="(?!#|data:)/);
  expect(html.match(/<svg/g)).toHaveLength(assemblySteps(train).filter(({ moves }) => moves.length > 0).length);
  expect(progress.length).toBeGreaterThan(1);
});
