import { describe, expect, it } from "vitest";
import { findRoot, radians } from "../../../geometry/numeric.ts";
import { involuteAngleAt } from "../../../geometry/profiles/blank.ts";
import { rootFormOf } from "../../../src/checks/rating/root-form.ts";
import { gearOf } from "../../support/gears.ts";
import { seeded } from "../../support/random.ts";

const METHOD = "ISO 6336:2019";

/** x runs across the tooth from its centre line, and y along it towards its tip. */
function inToothFrame(gear, { radius, angle }) {
  const fromTooth = gear.spec.internal ? Math.PI / gear.spec.teeth - angle : angle;
  return [radius * Math.sin(fromTooth), gear.sign * radius * Math.cos(fromTooth)];
}

/** Measures the tangent point on the solid's own fillet, by finite differences. */
function measuredTangent(gear, flank) {
  const step = 1e-4;
  const around = (t) => [t - step, t, t + step].map((at) => inToothFrame(gear, gear[flank].fillet(at)));
  const slope = (t) => {
    const [a, , c] = around(t);
    return Math.atan2(a[0] - c[0], c[1] - a[1]) - radians(gear.spec.internal ? 60 : 30);
  };
  const [a, b, c] = around(findRoot(slope, 0.01, 1));
  const side = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]);
  const twiceArea = Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]));
  return { x: b[0], y: b[1], radius: (side(a, b) * side(b, c) * side(a, c)) / (2 * twiceArea) };
}

/** Where the flank's normal at the tip crosses the line along the tooth at `x`. */
function measuredCrossing(gear, flank, x) {
  const at = (diameter) => inToothFrame(gear, { radius: diameter / 2, angle: involuteAngleAt(gear[flank], diameter) });
  const [tip, inner, outer] = [0, -1e-5, 1e-5].map((step) => at(gear.tipDiameter + step));
  return tip[1] + ((tip[0] - x) * (outer[0] - inner[0])) / (outer[1] - inner[1]);
}

describe("the critical section", () => {
  it.each([false, true])("lies on the fillets of the solid, on either flank (ring: %s)", (internal) => {
    const random = seeded(internal ? 7 : 8);
    for (let i = 0; i < 100; i++) {
      const gear = gearOf({
        internal,
        teeth: internal ? random.integer(60, 200) : random.integer(12, 150),
        module: 3,
        shift: random.between(-0.1, 0.3),
        thinning: random.between(0, 0.1),
        pressureAngle: random.between(18, 29),
        coastAngle: random.between(18, 22),
        rack: { tipRadius: random.between(0.15, 0.38) },
      });
      const tangents = { drive: measuredTangent(gear, "drive"), coast: measuredTangent(gear, "coast") };
      for (const [flank, other] of [
        ["drive", "coast"],
        ["coast", "drive"],
      ]) {
        const [loaded, back] = [tangents[flank], tangents[other]];
        const form = rootFormOf(gear, flank, METHOD);
        expect(form.s_Fn).toBeCloseTo(loaded.x + back.x, 4);
        expect(form.rho_F).toBeCloseTo(loaded.radius, 2);
        expect(form.h_Fe).toBeCloseTo(
          measuredCrossing(gear, flank, (loaded.x - back.x) / 2) - (loaded.y + back.y) / 2,
          3,
        );
      }
    }
  });

  it.each([false, true])("tends to the symmetric tooth's as the angles meet (ring: %s)", (internal) => {
    const formOf = (coastAngle) =>
      rootFormOf(gearOf({ teeth: 70, helixAngle: 15, shift: 0.2, internal, coastAngle }), "drive", METHOD, 1.6);
    const symmetric = formOf(20);
    for (const [symbol, value] of Object.entries(formOf(20 + 1e-7))) expect(value).toBeCloseTo(symmetric[symbol], 6);
  });

  it("is stronger with a buttressed back", () => {
    const stress = (coastAngle) => {
      const { Y_F, Y_S } = rootFormOf(
        gearOf({ teeth: 25, coastAngle, rack: { tipRadius: 0.3 } }),
        "drive",
        METHOD,
        1.6,
      );
      return Y_F * Y_S;
    };
    expect(stress(30)).toBeLessThan(0.97 * stress(20));
  });
});
