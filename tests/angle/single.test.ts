/** Bevel pairs, worms and racks on their own. Manifold judges their solids. */
import { describe, expect, test } from "vitest";
import { previewMesh } from "../../geometry/preview/preview.ts";
import { parseDocument, parseMendable, titleOf } from "../../src/app/solver/document.ts";
import { modelFor } from "../../src/app/solver/solving.ts";
import { headlineOf } from "../../src/app/state/figures.ts";
import { withPart } from "../../src/cli/part-flags.ts";
import { applyEdits, DesignError, looseParts, singleGear } from "../../src/index.ts";
import { evaluate } from "../figures/evaluate.ts";
import { clashesOf } from "../support/assembly-clash.ts";
import { turnedBy } from "../support/collision.ts";
import { boundsOf, volumeOf } from "../support/meshes.ts";

const keyed = (bore, hubLength) => ({ bore, keyway: true, hubLength });
const BEVEL = {
  kind: "bevel",
  module: 2,
  gears: [
    { teeth: 20, ...keyed(12, 12) },
    { teeth: 40, ...keyed(20, 15) },
  ],
};
const WORM = {
  kind: "worm",
  module: 2,
  worm: { starts: 2, diameter: 25, ...keyed(10, 10) },
  wheel: { teeth: 30, ...keyed(15, 12) },
};
const RACK = { kind: "rack", module: 2, length: 120, pinion: { teeth: 20, ...keyed(14, 10) } };
const PAIRS = {
  "a straight bevel pair": BEVEL,
  "a spiral pair at 60°": {
    ...BEVEL,
    shaftAngle: 60,
    spiralAngle: -30,
    gears: [
      { teeth: 27, hubLength: 20 },
      { teeth: 19, hubLength: 20 },
    ],
  },
  "a worm": WORM,
  "a left-hand worm with a wide hub": {
    ...WORM,
    worm: { starts: 3, hand: "left", length: 36, bore: 6, hubLength: 8, hubDiameter: 21 },
  },
  "a spur rack": RACK,
  "a helical rack": { ...RACK, helixAngle: 19.5, pinion: { teeth: 17, shift: 0.3 } },
};

const figuresOf = (design) =>
  Object.fromEntries(
    singleGear(design).quantities.map(({ subject, symbol, value }) => [`${subject} ${symbol}`, value]),
  );

function refusalOf(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof DesignError) return error.problems[0];
    throw error;
  }
  throw new Error("It was not refused.");
}

describe.each(Object.entries(PAIRS))("%s", (_, design) => {
  const { assembly, quantities, checks } = singleGear(design);

  test("turns freely, and jams when one part alone is turned", () => {
    const clashes = (posed, angle) => clashesOf(posed, angle, { tolerance: 0.01 }).length;
    expect(clashes(assembly, 2047)).toBe(0);
    const quarterPitch = Math.PI / 2 / assembly.instances[0].spin.symmetry;
    const pose = (angle) => assembly.pose(angle).map((frame, i) => (i === 0 ? turnedBy(frame, quarterPitch) : frame));
    expect(clashes({ ...assembly, pose }, 0)).toBe(1);
  });

  test("passes its checks, and each formula gives its figure", () => {
    expect(checks.filter(({ status }) => status === "fail")).toEqual([]);
    for (const { formula, inputs, value, origin, symbol } of quantities) {
      if (!formula) expect(origin, symbol).toBeDefined();
      else
        expect(evaluate(formula, new Map(inputs.map((one) => [one.symbol, one.value]))), symbol).toBeCloseTo(value, 6);
    }
  });

  test("is laid out apart, on z = 0", () => {
    const loose = looseParts(assembly);
    const [first, second] = loose.instances.map(({ part, place }) => {
      const [left, , bottom, right] = boundsOf(previewMesh(part.shape));
      return { from: left + place(0)[12], to: right + place(0)[12], floor: bottom + place(0)[14] };
    });
    expect(second.from).toBeGreaterThan(first.to + 3);
    for (const { floor } of [first, second]) expect(floor).toBeCloseTo(0, 5);
    expect(looseParts(assembly, assembly.instances[1].id).pose(30)).toEqual([loose.pose(0)[0]]);
  });
});

test("the mounting distances are those at which the backs of the solids stand from where the axes meet", () => {
  const [figures, { assembly }] = [figuresOf(BEVEL), singleGear(BEVEL)];
  const [x, , z] = assembly.pose(0)[1].slice(12);
  expect([figures["gear1 t_B"], figures["gear2 t_B"]]).toEqual([expect.closeTo(z, 9), expect.closeTo(x, 9)]);
  // The crown lies the hub and a little metal before the back.
  expect(figures["gear1 t_B"] - figures["gear1 t_xo"]).toBeGreaterThan(12);
  expect(figures["mesh1 R_e"]).toBeCloseTo(Math.hypot(20, 40), 9);
});

test("a worm and a rack have their textbook sizes", () => {
  expect(figuresOf(WORM)).toMatchObject({ "mesh1 a": 42.5, "wheel b_key": 5, "worm b_key": 3 });
  const rack = figuresOf({ ...RACK, height: 20 });
  expect(rack).toMatchObject({ "rack z": 20, "rack H": 18, "mesh1 a": 38 });
  expect(rack["mesh1 j_n"]).toBeCloseTo(singleGear(RACK).automatic.get("backlash"), 9);
  const alone = singleGear({ kind: "rack", module: 2, length: 125.66 });
  expect(alone.assembly.instances.map(({ id }) => id)).toEqual(["rack"]);
  expect(boundsOf(previewMesh(alone.assembly.parts[0].shape))[3]).toBeCloseTo(40 * Math.PI, 4);
  expect(alone.quantities.find(({ symbol }) => symbol === "s_n").value).toBeCloseTo(Math.PI, 9);
});

test.each([
  [BEVEL, ["gears", 1], 1],
  [WORM, ["worm"], 0],
  [WORM, ["wheel"], 1],
])("a square bore takes its volume out of the whole part, and a set screw is drilled (%#)", (design, path, index) => {
  const shapeWith = (fields) => {
    const own = { keyway: false, hubDiameter: 18, ...fields };
    const edits = Object.entries(own).map(([key, value]) => ({ path: [...path, key], value }));
    return singleGear(applyEdits(design, edits)).assembly.parts[index].shape;
  };
  const [solid, bored] = [{ bore: 0 }, { bore: 8, boreShape: "square" }].map(shapeWith);
  const length = Math.max(...solid.layers.map(({ z, shape }) => z + shape.height));
  expect(volumeOf(previewMesh(solid)) - volumeOf(previewMesh(bored))).toBeCloseTo(64 * length, 0);
  expect(shapeWith({ bore: 8, setScrew: 4 }).layers.filter(({ shape }) => shape.cut?.length === 1)).toHaveLength(1);
});

test.each([
  [BEVEL, ["faceWidth"], 40],
  [BEVEL, ["gears", 0, "bore"], 24],
  [BEVEL, ["gears", 1, "hubDiameter"], 120],
  [BEVEL, ["gears", 1, "setScrew"], 16],
  [WORM, ["worm", "bore"], 19],
  [WORM, ["worm", "hubDiameter"], 70],
  [WORM, ["wheel", "hubDiameter"], 70],
  [WORM, ["wheel", "teeth"], 8, { wheel: { shift: 0, teeth: 30 } }],
  [RACK, ["height"], 4],
  [RACK, ["length"], 20_000],
  [RACK, ["pinion", "bore"], 34],
  [RACK, ["backlash"], 5],
  [{ ...RACK, pinion: undefined }, ["pressureAngle"], 40],
])("an impossible value is refused, with one that works (%#)", (design, path, value, more?) => {
  const bad = applyEdits({ ...design, ...more }, [{ path, value }]);
  const { path: blamed, fix } = refusalOf(() => singleGear(bad));
  expect(blamed.slice(0, -1)).toEqual(path.slice(0, -1));
  if (!more) expect(blamed).toEqual(path);
  expect(singleGear(applyEdits(bad, fix)).assembly.parts.length).toBeGreaterThan(0);
});

test("what is stated is never dropped", () => {
  expect(refusalOf(() => singleGear({ ...RACK, pinion: { bore: 8 } })).path).toEqual(["pinion", "teeth"]);
  expect(refusalOf(() => singleGear({ ...RACK, kind: "hypoid" })).message).toMatch(/"bevel", "worm", "rack"/);
  const { checks } = singleGear({ ...WORM, wheel: { teeth: 30, hubDiameter: 30 } });
  expect(checks.filter(({ status }) => status === "warn")).toMatchObject([
    { subject: "wheel", id: "unused-gear-field" },
  ]);
});

test("the flags of `gear` reach their fields, and errors name the flags", () => {
  const flags = { module: 2, teeth: 30, bore: 15, starts: 2, wormDiameter: 25, mateBore: 10, width: 18 };
  expect(withPart("worm", flags, (design) => design)).toEqual({
    kind: "worm",
    module: 2,
    worm: { starts: 2, diameter: 25, bore: 10 },
    wheel: { teeth: 30, bore: 15, faceWidth: 18 },
  });
  const blamed = (kind, own) => refusalOf(() => withPart(kind, own, singleGear)).path[0];
  expect(blamed("worm", { ...flags, mateBore: 22 })).toBe("--mate-bore");
  expect(blamed("bevel", { module: 2, teeth: 20 })).toBe("--mate-teeth");
  expect(blamed("rack", { module: 2 })).toBe("--length");
  expect(blamed("gear", flags)).toBe("--starts");
  expect(blamed("gear", { module: 2 })).toBe("--teeth");
});

test.each([
  [BEVEL, "Bevel pair of 20 and 40 teeth", ["t_B", "t_B", "R_e"]],
  [WORM, "Worm and wheel of 30 teeth", ["a", "gamma", "u"]],
  [RACK, "Rack and pinion of 20 teeth", ["L", "H", "a", "travel"]],
])("the page opens, names and mends a stored part (%#)", (design, title, headline) => {
  const document = parseDocument({ kind: "gear", design });
  expect(titleOf(document)).toBe(title);
  expect(headlineOf(structuredClone(modelFor(document, 0))).map(({ symbol }) => symbol)).toEqual(headline);
  expect(parseMendable({ kind: "gear", design: { ...design, module: -1 } }).design.module).toBe(-1);
});
