import type * as z from "zod";
import { gcd, range } from "../../../geometry/numeric.ts";
import { LUBRICANTS } from "../../catalog/lubricants.ts";
import { USUAL_AMBIENT } from "../../checks/lubrication/heat.ts";
import { rateWorm, wearOverLife } from "../../checks/worm/agma.ts";
import { screwLoad } from "../angular/screw-mesh.ts";
import type { CornerRule, SearchFamily } from "../search.ts";
import { ROOM, UNRECORDED } from "../search.ts";
import { meanStressFactor } from "../teeth/rated-meshes.ts";
import { MOST_STARTS, wormSchema } from "./schema.ts";
import { resolveWorm, screwMeshOf } from "./teeth.ts";

/** Fewer teeth are undercut, and more are too weak for their diameter. */
const WHEEL_TEETH = [26, 80] as const;
/** In W/K for each mm² of the centre distance squared: about what a finned housing sheds under a fan. */
const SHED = 6e-4;

const rate: CornerRule["rate"] = ({ teeth: [starts, teeth], step }, module, service) => {
  const { duty, safety, lubricant, cooling } = service.conditions;
  const { kind = "mineral", ambient = USUAL_AMBIENT } = lubricant;
  const design = wormSchema.parse({ kind: "worm", module, worm: { starts }, wheel: { teeth } });
  const { pair, outsideDiameter } = resolveWorm(design, UNRECORDED);
  const { v_g, F_t, passed } = screwLoad(screwMeshOf(design, pair, kind), service, 1);
  const { standard } = design;
  const { F_w, F_B } = rateWorm({ pair, standard, casting: "chill", oil: kind, v_g, n_2: service.speed / step });
  const force = duty.applicationFactor * F_t[1];
  const lost = ((1 - passed) * service.torque * service.speed * Math.PI) / 30;
  const shed = SHED * pair.centerDistance ** 2 * Math.max(1, LUBRICANTS[kind].hottest - ambient);
  return {
    reserve: Math.min(
      wearOverLife([{ share: 1, safety: F_w / force }], service.hours) / safety.pitting,
      (meanStressFactor(service.opposed) * F_B) / (force * safety.bending),
      (shed + 1000 * (cooling?.cooler ?? 0)) / lost,
    ),
    discs: [
      [pair.worm.tipDiameter, outsideDiameter],
      [outsideDiameter, pair.spec.faceWidth + ROOM.split * outsideDiameter],
    ],
    waste: 1 / passed,
  };
};

export const WORM_SEARCH: SearchFamily<z.input<typeof wormSchema>>[] = [
  {
    name: "worm",
    title: "Worm gears",
    place: 0.2,
    built: 1.9,
    onRequest: true,
    sets: ({ mostTeeth }) =>
      range(1, MOST_STARTS).flatMap((starts) =>
        range(WHEEL_TEETH[0], Math.min(mostTeeth, WHEEL_TEETH[1])).map((teeth) => ({
          teeth: [starts, teeth],
          planets: 1,
          step: teeth / starts,
          hunting: gcd(starts, teeth) === 1,
        })),
      ),
    sizing: { spirals: { light: [0], spur: [0], smooth: [0] }, raises: false, nextHand: () => 1, rate },
    write: ({ counts: { teeth }, size }) => ({
      kind: "worm",
      module: size,
      worm: { starts: teeth[0] },
      wheel: { teeth: teeth[1] },
    }),
    describe: ({ counts, size }) => `worm ${counts.teeth.join("/")}, m ${size}`,
    covers: () => false,
  },
];
