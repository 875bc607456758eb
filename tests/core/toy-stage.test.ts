/** Two kinds of stage that only this file knows: friction wheels side by side, and friction cones round a corner. */
import { describe, expect, test, vi } from "vitest";
import { axisOf, originOf } from "../../geometry/shapes/frame.ts";
import { drawingSheets } from "../../src/export/documents.ts";
import { printKit } from "../../src/export/print-kit/kit.ts";
import { trainMatrix } from "../../src/gearing/kinematics.ts";
import { assemble, designJsonSchema, reportHtml, solve } from "../../src/index.ts";
import { clashesOf } from "../support/assembly-clash.ts";
import { designOf, pairOf, refusal, resultsOf } from "../support/designs.ts";
import { wordsOn } from "../support/sheets.ts";

vi.mock("../../src/stages/kinds.ts", async (original) => {
  const z = await import("zod");
  const { compose, frameAt, frameOfAxes } = await import("../../geometry/shapes/frame.ts");
  const { circle } = await import("../../geometry/shapes/segments.ts");
  const { prism } = await import("../../geometry/shapes/primitives.ts");
  const { group, length } = await import("../../src/inputs/fields.ts");
  const { boreLoops } = await import("../../src/stages/parts/layers.ts");
  const { placedIn } = await import("../../src/stages/parts/movement.ts");
  const { onePiece } = await import("../../src/stages/parts/pieces.ts");
  const { offsetBy, spinning } = await import("../../src/stages/parts/placement.ts");
  const { STRUCTURAL_STEEL } = await import("../../src/stages/parts/stock.ts");

  const WIDTH = 25;
  const SYMBOLS = { F_n: { name: "Pressing force", unit: "N", source: "Coulomb friction", origin: "model" } };
  const schemaOf = (kind) =>
    group(
      { kind: z.literal(kind), small: length("Small", "Driving wheel."), large: length("Large", "Driven wheel.") },
      { title: kind, description: "A toy." },
    );
  const seatOf = ({ id, path }, key, body, diameter, at, reach = "through") => ({
    part: `${id}.${key}`,
    key,
    diameter,
    body,
    z: at,
    length: WIDTH,
    reach,
    largestBore: 0.6 * diameter,
    hubDiameter: diameter,
    hubStrength: 370,
    path,
  });
  const sweepOf = (center, { diameter, z: at }) => ({ center, diameter, z: at, length: WIDTH });
  const wheelOn = (context, parts, { key, part, diameter, body, z: at }, origin, axis) =>
    onePiece(
      context,
      {
        key,
        noun: "friction wheel",
        type: "other",
        material: STRUCTURAL_STEEL,
        shape: prism(circle(diameter), WIDTH, boreLoops(parts.joint(part))),
      },
      spinning(offsetBy(origin, axis, at), parts.turning(body)),
    );
  const friction = ({ small, large }, context) => ({
    meshes: [],
    constraints: () => [{ input: small, output: large }],
    loss: () => 0.05,
    check: ([{ input }], _mounting, findings) => {
      const value = (2000 * Math.abs(input.torque)) / (0.3 * small);
      findings.report(context.id, SYMBOLS, { F_n: value });
      findings.check({
        subject: context.id,
        id: "slip-torque",
        symbol: "F_n",
        value,
        limit: 5000,
        bound: "max",
        unit: "N",
      });
    },
  });

  /** Each shaft carries two wheels. */
  const wheels = {
    title: "Friction wheels",
    schema: schemaOf("wheels"),
    starter: { kind: "wheels", small: 60, large: 150 },
    printing: {
      model: ({ kind, small, large }, { scale }) => ({ kind, small: scale * small, large: scale * large }),
      module: () => 2,
    },
    build(design, context) {
      const axes = { input: [0, 0], output: [(design.small + design.large) / 2, 0] };
      const seats = [0, 1].flatMap((row) => [
        seatOf(context, `driver${row + 1}`, "input", design.small, 35 * row),
        seatOf(context, `driven${row + 1}`, "output", design.large, 35 * row),
      ]);
      return {
        ...friction(design, context),
        length: 35 + WIDTH,
        shafts: [{ body: "output", axis: axes.output }],
        seats,
        sweeps: seats.map((seat) => sweepOf(axes[seat.body], seat)),
        casing: "split",
        loads: ({ input, output }) =>
          seats.map(({ part, body }) => {
            const [sign, torque] = body === "input" ? [-1, -input.torque] : [1, output.torque];
            const pull = (1000 * input.torque) / design.small;
            return { part, force: [(sign * Math.abs(pull)) / 0.3, sign * pull, 0], moment: [0, 0, torque / 2] };
          }),
        instances: (parts) => seats.map((seat) => wheelOn(context, parts, seat, parts.origin, axes[seat.body])),
      };
    },
  };

  /** The small wheel's rim runs on the large one's face. */
  const corner = {
    title: "Friction corner",
    schema: schemaOf("corner"),
    starter: { kind: "corner", small: 60, large: 400 },
    build(design, context) {
      const first = seatOf(context, "driver", "input", design.small, 0, "before");
      const second = seatOf(context, "driven", "output", design.large, 0, "after");
      const frame = frameOfAxes([design.small / 2, 0, design.large / 2], [0, 0, -1], [1, 0, 0]);
      const portOf = (seat, shafts) => ({
        length: WIDTH,
        shafts,
        seats: [seat],
        sweeps: [sweepOf([0, 0], seat)],
        casing: "none",
      });
      return {
        ...friction(design, context),
        ...portOf(first, []),
        outlet: { ...portOf(second, [{ body: "output", axis: [0, 0] }]), frame },
        loads: ({ input, output }) => [
          { part: first.part, force: [-200, 0, 0], moment: [0, 0, -input.torque] },
          { part: second.part, force: [0, 0, 200], moment: [0, 0, output.torque] },
        ],
        instances: (parts) => [
          wheelOn(context, parts, first, parts.origin, [0, 0]),
          placedIn(compose(frameAt(...parts.origin), frame), wheelOn(context, parts, second, [0, 0, 0], [0, 0])),
        ],
      };
    },
  };
  return { STAGE_KINDS: { ...(await original()).STAGE_KINDS, wheels, corner } };
});

const WHEELS = { kind: "wheels", small: 60, large: 150 };
const GEARS = pairOf({ teeth: 20 }, { teeth: 40 });
const duty = { power: 0.5, speed: 1000 };

describe("a new kind of stage", () => {
  const design = designOf([GEARS, WHEELS], { duty });

  test("is read, solved and checked", () => {
    expect(JSON.stringify(designJsonSchema())).toContain("Driving wheel.");
    const { value, verdict, checks } = resultsOf(design);
    expect(value("train", "i")).toBeCloseTo(5, 12);
    expect(verdict("stage2", "Slip torque").value).toBeCloseTo((2000 * 2 * 4.7746) / (0.3 * 60), 0);
    expect(checks.filter(({ status }) => status === "fail")).toEqual([]);
    expect(reportHtml(solve(design))).toContain("Pressing force");
  });

  test("is assembled, with three parts on one shaft", () => {
    const train = solve(design);
    expect(train.machine.shafts[1].hubSeats.map(({ station }) => station.seat.part)).toEqual([
      "stage1.gear2",
      "stage2.driver1",
      "stage2.driver2",
    ]);
    expect(clashesOf(assemble(train), 20)).toEqual([]);
  });

  test("is drawn and printed", () => {
    expect(drawingSheets(solve(design)).map(({ id }) => id)).toEqual(
      expect.arrayContaining(["stage2.driver1", "stage2.driven1"]),
    );
    const { assembly } = printKit(solve(designOf(WHEELS, { duty })));
    expect(assembly.instances.filter(({ part }) => part.noun === "friction wheel")).toHaveLength(4);
  });
});

describe("a stage that turns a corner", () => {
  const train = solve(
    designOf([{ kind: "corner", small: 60, large: 400 }, GEARS], { duty: { power: 0.1, speed: 1000 } }),
  );
  const assembly = assemble(train);
  const frameOf = (id) => assembly.instances.find((one) => one.id === id).place(0);

  test("begins a second bank, whose shafts lie along x", () => {
    expect(train.shafts.map(({ bank }) => bank)).toEqual([0, 1, 1]);
    for (const id of ["shaft2", "shaft3", "stage2.gear2"])
      expect(axisOf(frameOf(id))).toEqual([1, 0, 0].map((one) => expect.closeTo(one, 12)));
    expect(originOf(frameOf("shaft2")).slice(1)).toEqual(
      originOf(frameOf("stage1.driven"))
        .slice(1)
        .map((one) => expect.closeTo(one, 9)),
    );
    expect(train.shafts[2].drives[0].speed).toBeCloseTo((1000 * 60) / 400 / 2, 9);
  });

  test("has its wheel on its shaft, and each bank is drawn", () => {
    const ofShafts = ({ part }) => part.role !== "housing";
    expect(clashesOf(assembly, 20, { only: ofShafts })).toEqual([]);
    const sheets = drawingSheets(train);
    expect(sheets.map(({ id }) => id)).toEqual(expect.arrayContaining(["shaft2", "stage1.driven"]));
    // The axes meet, so one plane cuts both banks.
    expect(wordsOn(sheets.find(({ id }) => id === "section"))).toContain("The plane holds the axes of shafts 1, 2, 3.");
  });
});

test.each([
  [[{ input: 1, idler: 1 }], /stages\[1\]: nothing in it drives its output/],
  [[{ input: 1, planet: 1, output: 2 }], /stages\[1\]: its parts can turn freely: planet, output/],
  [
    [
      { input: 1, output: 2 },
      { input: 1, output: 3 },
    ],
    /stages\[1\]: it is locked/,
  ],
  [
    [
      { input: 1, planet: 1, output: 2 },
      { planet: 2, output: 4 },
    ],
    /stages\[1\]: nothing sets the speed of its output/,
  ],
])("the matrix refuses %j by name", (constraints, message) => {
  expect(refusal(() => trainMatrix([[{ input: 1, output: 2 }], constraints], (i) => ["stages", i]))).toMatch(message);
});
