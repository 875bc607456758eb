/** What the stages may ask of the shafts that their parts sit on. */
import { greatest, mostBy } from "../../geometry/numeric.ts";
import type { Point2 } from "../../geometry/shapes/shape.ts";
import type { Mounting, PartContext } from "../stages/stage.ts";
import type { FittedHubSeat, FittedShaft } from "./shafts/fitted-shaft.ts";
import { jointOf } from "./shafts/joints.ts";
import type { Spindle } from "./spindles/spindle.ts";
import { middleOf } from "./stretch.ts";

export type Seating = Pick<Mounting, "straddle" | "torqueEntry" | "joint" | "deflection" | "slope"> &
  Pick<PartContext, "bearingAt">;

/** From which side the torque reaches a part on a spindle. */
function entryOf(found?: { spindle: Spindle; hubSeat: FittedHubSeat }): number {
  const other = found?.spindle.hubSeats.find((one) => one !== found.hubSeat);
  return other && found ? Math.sign(found.hubSeat.from - other.from) : Number(found?.spindle.motorSeat !== undefined);
}

export function seatingOf(built: { shafts: readonly FittedShaft[]; spindles: readonly Spindle[] }): Seating {
  const seated = new Map(
    built.shafts.flatMap((shaft) =>
      shaft.hubSeats.map((hubSeat) => [hubSeat.station?.seat.part, { shaft, hubSeat }] as const),
    ),
  );
  const bare = new Map(
    built.spindles.flatMap((spindle) =>
      spindle.hubSeats.map((hubSeat) => [hubSeat.station?.seat.part, { spindle, hubSeat }] as const),
    ),
  );
  return {
    straddle: (part) => {
      const found = seated.get(part);
      if (!found) return undefined;
      const [first, second] = found.shaft.supports.map(({ at }) => at);
      return { span: Math.abs(second - first), offset: Math.abs(middleOf(found.hubSeat) - (first + second) / 2) };
    },
    torqueEntry: (part) => {
      const found = seated.get(part);
      if (!found) return entryOf(bare.get(part));
      const { solution } = found.shaft.cases[0][0];
      const [before, after] = [found.hubSeat.from, found.hubSeat.to].map((z) => solution.section(z).torque);
      return Math.abs(after - before) > 1e-6 * (after + before) ? Math.sign(before - after) : 0;
    },
    joint: (part) => {
      const found = seated.get(part);
      // A plastic crank's cams are bored for the motor's shaft.
      const cored = found?.hubSeat.integral && found.shaft.motorSeat && !found.shaft.motorSeat.clamp;
      if (cored) return { bore: found.shaft.motorSeat.motor.shaft };
      const { hubSeat } = found ?? bare.get(part) ?? {};
      return hubSeat ? jointOf(hubSeat) : { bore: 0 };
    },
    bearingAt: (part) => {
      const { job, supports } = seated.get(part)?.shaft ?? {};
      if (job?.build?.role === "straddled") return supports?.[0].bearing;
      const crank = job && built.shafts[job.index - 1];
      return crank?.job.build?.role === "crank" ? crank.supports[1].bearing : undefined;
    },
    deflection: (part, { index }) => {
      const found = seated.get(part);
      return found
        ? greatest(found.shaft.cases[index], ({ solution }) => solution.deflection(middleOf(found.hubSeat)))
        : 0;
    },
    slope: (part, loadCase): Point2 => {
      const found = seated.get(part);
      if (!found) return [0, 0];
      const z = middleOf(found.hubSeat);
      // Rounded, so that the first of two like directions wins, and not the luck of the last digit.
      const { solution } = mostBy(found.shaft.cases[loadCase.index], (one) =>
        Number(one.solution.tilt(z).toPrecision(9)),
      );
      // A load that turns with the shaft tilts it in every direction in turn.
      return found.hubSeat.station?.loads[0].some((load) => load.turning) ? [solution.tilt(z), 0] : solution.slope(z);
    },
  };
}
