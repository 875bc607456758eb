import { describe, expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { STAGE_KINDS } from "../../src/stages/kinds.ts";
import { refusal } from "../support/designs.ts";
import { box, expectNear, onBearings, planetary, rate, spur } from "./designs.ts";

const PINION = "stage1.gear1";
const row = (torque, speed, share) => ({ torque, speed, share });
const OIL = { viscosity: 220, temperature: 70 };
const pair = (duty, more = {}, fields = {}) =>
  box(
    { life: 6000, ...duty },
    spur(
      2.5,
      40,
      [
        { teeth: 23, hubLength: 50 },
        { teeth: 71, hubLength: 50 },
      ],
      { helixAngle: 15, ...fields },
    ),
    { lubricant: OIL, shafts: [onBearings("6307", { size: 35 }), onBearings("6310", { size: 50 })], ...more },
  );

describe("a bearing under a spectrum", () => {
  const spectrum = [row(250, 900, 5), row(60, 3000, 50), row(-180, 1500, 20), row(120, -600, 15), row(400, 0, 10)];

  test("its lives are those of ISO 281 and Miner's sum, worked out by hand", () => {
    const { value } = rate(pair({ spectrum }, {}, { helixAngle: 0 }));
    const [C, Cu, pitchDiameter] = [35_100, 815, (35 + 80) / 2];
    expect(value("shaft1.bearing1", "C")).toBe(C);
    // The pinion stands midway, so each bearing takes half the force along the line of action.
    const baseRadius = (2.5 * 23 * Math.cos(Math.PI / 9)) / 2;
    const cases = spectrum
      .filter(({ speed }) => speed !== 0)
      .map(({ torque, speed, share }) => {
        const [P, n] = [(500 * Math.abs(torque)) / baseRadius, Math.abs(speed)];
        const L10h = (1e6 * (C / P) ** 3) / (60 * n);
        const needed = (n < 1000 ? 45_000 * n ** -0.83 : 4500 * n ** -0.5) / Math.sqrt(pitchDiameter);
        // A mineral oil of VG 220 has about 51.5 mm²/s at 70 °C, so that κ is over 1 in every case.
        const kappa = Math.min(4, 51.5 / needed);
        const a_ISO = 0.1 * (1 - (2.5671 - 1.9987 / kappa ** 0.071739) ** 0.83 * Math.cbrt((0.2 * Cu) / P)) ** -9.3;
        return { share: share / 100, L10h, L_nmh: Math.min(50, a_ISO) * L10h };
      });
    const summed = (life) => 1 / cases.reduce((damage, one) => damage + one.share / one[life], 0);
    expectNear(value("shaft1.bearing1", "L10h"), summed("L10h"), 1e-3);
    expectNear(value("shaft1.bearing1", "L_nmh"), summed("L_nmh"), 0.02);
  });

  test.each([
    ["helical gears", (duty) => pair(duty)],
    [
      "tapered rollers",
      (duty) => pair(duty, { shafts: [onBearings("30207", { size: 35 }), onBearings("30210", { size: 50 })] }),
    ],
  ])("with %s, each life is the sum of the cases rated one at a time", (_, designOf) => {
    const whole = rate(designOf({ spectrum }));
    const alone = spectrum
      .filter(({ speed }) => speed !== 0)
      .map(({ share, ...point }) => ({ share: share / 100, results: rate(designOf({ points: [point] })) }));
    for (const bearing of ["shaft1.bearing1", "shaft1.bearing2", "shaft2.bearing1", "shaft2.bearing2"])
      for (const life of ["L10h", "L_nmh"]) {
        const damage = alone.reduce((total, { share, results }) => total + share / results.value(bearing, life), 0);
        expectNear(whole.value(bearing, life), 1 / damage, 0.01);
      }
  });

  test("a peak of 0.1 % of the time costs far less than one of 99 %", () => {
    const [rare, usual] = [0.1, 99].map((share) =>
      rate(pair({ spectrum: [row(250, 4500, share), row(35, 4500, 100 - share)] })).value("shaft1.bearing2", "L10h"),
    );
    expect(rare).toBeGreaterThan(100 * usual);
  });
});

describe("teeth, shafts and heat under a spectrum", () => {
  const under = (...spectrum) => rate(pair({ spectrum }, {}, { helixAngle: 0 }));

  test("each flank gets its own cases, and the root is bent both ways", () => {
    const [both, forward, half] = [-200, 200, 0].map((torque) => under(row(200, 100, 1), row(torque, 100, 1)));
    expectNear(both.value(PINION, "S_H"), half.value(PINION, "S_H"), 0.005);
    expect(both.value(PINION, "S_H")).toBeGreaterThan(1.02 * forward.value(PINION, "S_H"));
    expect([both.value(PINION, "Y_M"), forward.value(PINION, "Y_M")]).toEqual([expect.closeTo(0.7), 1]);
  });

  test("the torque's sign picks the flank, and the speed's does not", () => {
    const [ahead, backwards] = [100, -100].map((speed) => under(row(200, 100, 1), row(200, speed, 1)));
    expectNear(backwards.value(PINION, "S_H"), ahead.value(PINION, "S_H"), 1e-6);
    expect(backwards.value(PINION, "Y_M")).toBe(1);
  });

  test("heavy regeneration is judged on the coast flanks", () =>
    expect(under(row(50, 1000, 1), row(-200, 1000, 1)).one(PINION, "pitting").loadCase).toMatch(/coast/));

  test("a shaft's fatigue follows the share of its heaviest case", () => {
    const [rare, usual] = [0.001, 50].map((share) =>
      under(row(300, 500, share), row(30, 500, 100 - share)).value("shaft1", "S_fatigue"),
    );
    expect(rare).toBeGreaterThan(1.3 * usual);
    expectNear(usual, rate(pair({ torque: 300, speed: 500 }, {}, { helixAngle: 0 })).value("shaft1", "S_fatigue"));
  });

  test("the heat is the mean over the shares, and regeneration makes it too", () => {
    const lost = (duty) => rate(pair(duty)).value("train", "P_V");
    const spectrum = [row(80, 9000, 2), row(35, 3000, 78), row(-100, 2000, 20)];
    const each = spectrum.map(({ torque, speed, share }) => (share / 100) * lost({ torque: Math.abs(torque), speed }));
    expectNear(lost({ spectrum }), each[0] + each[1] + each[2], 0.03);
  });

  test("a load at a standstill is a static one", () => {
    const [held, free] = [under(row(50, 1000, 99), row(2500, 0, 1)), under(row(50, 1000, 99))];
    expect([free.status("bending-at-peak-load"), free.status("bearing-static-safety")]).toEqual(["pass", "pass"]);
    expect([held.status("bending-at-peak-load"), held.status("bearing-static-safety")]).toEqual(["fail", "fail"]);
    expect(held.status("bearing-life")).toBe("pass");
  });

  test.each([
    [[{ power: 1, speed: 0, share: 1 }], /give the torque/],
    [[row(0, 100, 1)], /no load/],
  ])("%j is refused", (spectrum, why) => expect(refusal(() => solve(pair({ spectrum })))).toMatch(why));
});

describe("one peak load", () => {
  const PARTS = [
    "bending-at-peak-load",
    "shaft-yield",
    "key-at-peak-load",
    "fit-at-peak-load",
    "bearing-static-safety",
  ];
  const jammed = (duty, first = {}) =>
    rate(
      pair(
        { torque: 60, speed: 1000, ...duty },
        {
          shafts: [
            onBearings("6207", { size: 35, ...first }),
            onBearings("6208", { size: 40, inputJoint: { kind: "press fit", fit: "H7/s6" } }),
          ],
        },
      ),
    );

  test("the usual one passes", () => {
    const results = jammed({});
    expect(results.value(PINION, "K_peak")).toBe(2);
    expect(PARTS.map(results.status)).toEqual(PARTS.map(() => "pass"));
  });

  test.each([
    ["the duty", { peakFactor: 40 }, {}],
    ["one shaft", {}, { peakFactor: 40 }],
  ])("a jam that %s states fails teeth, shafts, keys, fits and bearings", (_, duty, shaft) => {
    const results = jammed(duty, shaft);
    expect(PARTS.map(results.status)).toEqual(PARTS.map(() => "fail"));
    expect(results.status("pitting-at-peak-load")).toBe("fail");
    expect([results.status("pitting"), results.status("bearing-life")]).toEqual(["pass", "pass"]);
  });

  test.each([
    [{ kind: "coupling", ratedTorque: 25 }, 20],
    [{ kind: "chain", size: "08A", sprockets: [{ teeth: 17 }, { teeth: 38 }] }, 60],
  ])("a jam fails %j too", (stage, jam) => {
    const [usual, broken] = [2, jam].map((peakFactor) =>
      rate(box({ torque: 20, speed: 500, peakFactor }, stage)).failures.filter((one) => one.startsWith("stage1")),
    );
    expect(usual).toEqual([]);
    expect(broken).not.toEqual([]);
  });

  test("it is never under the application factor", () =>
    expect(jammed({ peakFactor: 1.2, applicationFactor: 2.5 }).value(PINION, "K_peak")).toBe(2.5));
});

describe("every kind of stage", () => {
  const STAGES = [
    spur(2, 20, [20, 41]),
    planetary(),
    {
      kind: "eccentric",
      module: 2,
      faceWidth: 16,
      planet: [{ teeth: 56 }, { teeth: 46 }],
      fixedRing: { teeth: 60 },
      outputRing: { teeth: 50 },
    },
    { kind: "cycloidal", pins: 20 },
    { kind: "belt", pulleys: [{ diameter: 140 }, { diameter: 280 }] },
    { kind: "variator" },
    ...["bevel", "worm", "crossed", "rack"].map((kind) => STAGE_KINDS[kind].starter),
    { kind: "chain", sprockets: [{ teeth: 17 }, { teeth: 38 }] },
    { kind: "coupling" },
    { kind: "limiter", slipTorque: 30 },
  ];
  const SPECTRA = {
    mixed: [
      row(5, 1000, 5),
      row(-3, 1200, 2),
      row(4, -800, 1),
      row(-2, -900, 1),
      row(8, 0, 1),
      row(0, 1400, 1),
      row(0, 0, 1),
    ],
    "only braking": [row(-5, 1000, 1)],
    "only backwards": [row(-5, -1000, 1), row(-2, -1300, 1)],
    "only held": [row(5, 0, 1)],
  };

  test("is tried here", () => expect(STAGES.map(({ kind }) => kind).sort()).toEqual(Object.keys(STAGE_KINDS).sort()));

  describe.each(Object.entries(SPECTRA))("under a spectrum that is %s", (_, spectrum) => {
    test.each(STAGES)("$kind gives finite figures", (stage) => {
      const { quantities, checks } = rate(box({ spectrum }, stage));
      const wild = [...quantities, ...checks].filter(({ value, limit = 0 }) => !Number.isFinite(value + limit));
      expect(wild).toEqual([]);
      expect(checks.filter(({ advice }) => /NaN|Infinity|undefined/.test(advice))).toEqual([]);
    });
  });

  test.each(STAGES.filter(({ kind }) => kind !== "variator"))(
    "$kind passes idle and held cases where it passes the running ones",
    (stage) => {
      const running = [row(3, 1000, 5), row(-2, 1000, 2)];
      const idle = [row(3, 0, 1), row(0, 1000, 1), row(0, 0, 1)];
      const [plain, more] = [running, [...running, ...idle]].map((spectrum) => rate(box({ spectrum }, stage)).failures);
      expect(more.filter((one) => !plain.includes(one))).toEqual([]);
    },
  );
});
