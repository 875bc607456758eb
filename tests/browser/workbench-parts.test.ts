/** The workbench's reasoning that needs no browser. */
import { Box3, Plane, Vector3 } from "three";
import { describe, expect, it } from "vitest";
import { spreadLabels } from "../../src/app/overlays/spread.ts";
import { modelFor } from "../../src/app/solver/solving.ts";
import { stressView } from "../../src/analysis/contact/view.ts";
import { withFittings } from "../../src/app/state/fittings.ts";
import { alongShaft } from "../../src/app/state/outlook.ts";
import { idWords, likeTogether } from "../../src/app/state/subjects.ts";
import { hatchesFor } from "../../src/app/viewer/hatching.ts";
import { mainLength } from "../../src/app/viewer/measure.ts";
import { slice } from "../../src/app/viewer/slice.ts";
import { readExample } from "../../src/index.ts";

const reducer = readExample("helical-reducer");
const { instances } = modelFor({ kind: "gearbox", design: reducer }, 0, false).assembly;

describe("a section", () => {
  it("outlines a tetrahedron at half its height with half its base", () => {
    const positions = new Float32Array([0, 0, 0, 6, 0, 0, 0, 8, 0, 0, 0, 2]);
    const indices = new Uint32Array([0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3]);
    const ends = slice({ positions, indices }, new Plane(new Vector3(0, 0, 1), -1));
    const end = (i) => new Vector3().fromArray(ends, 3 * i);
    expect(ends).toHaveLength(18);
    expect([0, 2, 4].map((i) => end(i).distanceTo(end(i + 1))).toSorted()).toEqual([3, 4, 5]);
  });

  it("hatches parts that touch differently", () => {
    const row = [0, 1, 2, 3].map((x) => [new Box3(new Vector3(5 * x, 0, 0), new Vector3(5 * x + 5, 5, 5))]);
    const hatches = hatchesFor(row);
    for (const i of [1, 2, 3]) expect(hatches[i]).not.toBe(hatches[i - 1]);
  });

  it("turns to hold a shaft that it would cut across", () => {
    const { frame } = instances.find(({ id }) => id === "shaft2").movement;
    expect(alongShaft(frame, { axis: 0, position: 1 })).toEqual({ axis: 0, position: frame[12] });
    expect(alongShaft(frame, { axis: 2, position: 1 })).toEqual({ axis: 1, position: frame[13] });
  });
});

describe("marks and names", () => {
  it("labels the distance between parallel axes, unless they are one", () => {
    expect(mainLength({ distance: 50, betweenAxes: 40 }).length).toBe(40);
    expect(mainLength({ distance: 50, betweenAxes: 0 }).length).toBe(50);
    expect(mainLength({ distance: 50 }).length).toBe(50);
  });

  it("raises only the labels that would cover another", () => {
    const labels = [100, 110, 95, 400].map((x, i) => ({ x, y: 200 + i, text: "1450 rpm" }));
    expect(spreadLabels(labels)).toEqual([172, 187, 202, 203]);
  });

  it("parts the words of an ID", () => {
    expect(["shaft1.bearing2Ring1", "stage1.spacerA1", "shaft1.key2b"].map(idWords)).toEqual([
      "Shaft 1 bearing 2, ring 1",
      "Stage 1 spacer A1",
      "Shaft 1 key 2b",
    ]);
  });

  it("groups like warnings, and never failures", () => {
    const checks = ["fail a", "fail a", "warn a", "warn b", "warn a"].map((text) => {
      const [status, id] = text.split(" ");
      return { status, id, name: id };
    });
    expect(likeTogether(checks).map(({ length }) => length)).toEqual([1, 1, 2, 1]);
  });
});

describe("hiding", () => {
  it("takes covers, screws and seals with the housing, and leaves what runs", () => {
    const gone = withFittings(instances, ["housing1.upper", "housing1.lower"]);
    const left = instances.filter(({ id }) => !gone.includes(id));
    expect(left.filter(({ id }) => /housing|cover|screw|seal/i.test(id)).map(({ id }) => id)).toEqual([]);
    expect(gone.filter((id) => /gear|bearing|key|^shaft\d$/.test(id))).toEqual([]);
  });

  it("takes only its own with a cover, and nothing with a shaft", () => {
    const gone = withFittings(instances, ["housing1.inspectionCover"]);
    expect(gone.length).toBeGreaterThan(3);
    expect(gone.filter((id) => !id.includes("inspection"))).toEqual([]);
    expect(withFittings(instances, ["shaft1"])).toEqual(["shaft1"]);
  });
});

describe("stress at an operating point", () => {
  const points = [40, 10].map((torque) => ({ torque, speed: 1450 }));
  const design = { ...reducer, duty: { points } };
  const figure = (subject, symbol, point) =>
    stressView(design, subject, undefined, point).quantities.find((one) => one.symbol === symbol).value;

  it.each([
    ["stage1.mesh1", "sigma_F0_fem"],
    ["shafts", "sigma_peak_fem"],
  ])("of %s is the worst at the heavy point, and a quarter at a quarter of the torque", (subject, symbol) => {
    const worst = figure(subject, symbol);
    expect(figure(subject, symbol, 0) / worst).toBeCloseTo(1, 9);
    expect(figure(subject, symbol, 1) / worst).toBeCloseTo(0.25, 2);
  });
});
