import type * as z from "zod";
import { gcd, range } from "../../../geometry/numeric.ts";
import { pitchToleranceOf } from "../../checks/bevel/load-factors.ts";
import { rateBevel } from "../../checks/bevel/rate-bevel.ts";
import { oilOf } from "../../checks/lubrication/viscosity.ts";
import { materialOf } from "../../inputs/material.ts";
import type { CornerRule, SearchFamily } from "../search.ts";
import { ROOM, UNRECORDED } from "../search.ts";
import { meanStressFactor } from "../teeth/rated-meshes.ts";
import { bevelSchema } from "./schema.ts";
import { resolveBevel } from "./teeth.ts";

const STEEPEST_PAIR = 6;
/** A bevel pinion with more teeth is seldom worth its finer module. */
const PINION_CHOICES = 10;
const USUAL_GRADE = 220;
const SYSTEM = "Gleason";

const rate: CornerRule["rate"] = ({ teeth, step }, module, service) => {
  const { conditions, spiralAngle, quality, torque, speed, hours } = service;
  const gears = teeth.map((count) => ({ teeth: count }));
  const design = bevelSchema.parse({ kind: "bevel", module, spiralAngle, system: SYSTEM, gears });
  const pair = resolveBevel(design, UNRECORDED);
  const [material, Y_M] = [materialOf(service.material), meanStressFactor(service.opposed)];
  const rating = rateBevel({
    pair,
    torque,
    speed,
    K_A: conditions.duty.applicationFactor,
    f_pt: pitchToleranceOf(pair, 1, quality),
    pattern: design.pattern,
    overhung: 1,
    viscosity: oilOf(conditions, USUAL_GRADE).grade,
    roughness: design.roughness,
    gears: [speed, speed / step].map((own) => ({ material, Y_M, cycles: 60 * own * hours })),
  });
  const { pitting, bending } = conditions.safety;
  const width = pair.spec.faceWidth + ROOM.round * pair.gears[1].tipDiameter;
  return {
    reserve: Math.min(...rating.gears.flatMap(({ S_H, S_F }) => [(S_H / pitting) ** 2, S_F / bending])),
    discs: pair.gears.map(({ tipDiameter }) => [tipDiameter, width]),
    waste: 1,
  };
};

export const BEVEL_SEARCH: SearchFamily<z.input<typeof bevelSchema>>[] = [
  {
    name: "bevel",
    title: "Bevel gears",
    place: 0.1,
    built: 1.9,
    onRequest: true,
    sets: ({ fewestTeeth, mostTeeth }) =>
      range(fewestTeeth, fewestTeeth + PINION_CHOICES).flatMap((pinion) =>
        range(pinion, Math.min(mostTeeth, STEEPEST_PAIR * pinion)).map((wheel) => ({
          teeth: [pinion, wheel],
          planets: 1,
          step: wheel / pinion,
          hunting: gcd(pinion, wheel) === 1,
        })),
      ),
    sizing: {
      spirals: { light: [35], spur: [0], smooth: [35] },
      raises: true,
      nextHand: (clockwise) => (clockwise ? 1 : -1),
      rate,
    },
    write: ({ counts: { teeth }, size, raises, clockwise, form: { helixAngle = 0, material, quality } }) => ({
      kind: "bevel",
      module: size,
      // The hand that pushes the pinion out of its mesh.
      ...(helixAngle !== 0 && { spiralAngle: (clockwise === raises ? -1 : 1) * Math.abs(helixAngle) }),
      system: SYSTEM,
      gears: (raises ? teeth.toReversed() : teeth).map((count) => ({ teeth: count })),
      material,
      quality,
    }),
    describe: ({ counts: { teeth }, form, size, raises }) =>
      `${form.helixAngle ? "spiral" : "straight"} bevel ${(raises ? teeth.toReversed() : teeth).join("/")}, m ${size}`,
    covers: () => false,
  },
];
