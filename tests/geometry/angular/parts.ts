/** A part of each kind, bored, with a hub and cut on its shaft. */
import { bevelBlank, bevelSolid } from "../../../geometry/angular/bevel-solid.ts";
import { rackSolid } from "../../../geometry/angular/rack-solid.ts";
import { wheelSolid, wormSolid } from "../../../geometry/angular/worm-solid.ts";
import { radians } from "../../../geometry/numeric.ts";
import { cylinder, keyedBore, prism, turned } from "../../../geometry/shapes/primitives.ts";
import { anglesRound, circle, polar } from "../../../geometry/shapes/segments.ts";
import { stacked } from "../../../src/stages/parts/layers.ts";
import { bevelOf, rackOf, STRAIGHT, wormOf } from "./pairs.ts";

const layers = (...shapes) => stacked(shapes.map((shape) => ({ shape, length: shape.height ?? 30 })));
const shaft = (radius) =>
  turned([
    [0, 0],
    [radius, 0],
    [radius, 30],
    [0, 30],
  ]);

const id = "gear";
const key = keyedBore(20, 6, 2.8);
const mitre = bevelOf({ ...STRAIGHT, teeth: [11, 11], faceWidth: 10 });
const zerol = bevelOf({ teeth: [13, 18], faceWidth: 12, spiralAngle: 0, taper: "uniform", shift: 0.2, crowning: 0.03 });
const crown = bevelOf({ ...STRAIGHT, teeth: [12, 24], faceWidth: 12, shaftAngle: radians(120), taper: "uniform" });
const screws = anglesRound(6).map((angle) => circle(6.6, polar(36, angle)));
const small = { teeth: 24, length: 40 };

export const PARTS = {
  "spiral pinion with a keyway": bevelSolid(bevelOf(), 0, { id, holes: [key] }),
  "spiral pinion on its shaft": layers(shaft(20), bevelSolid(bevelOf(), 0, { id })),
  "mitre gear, undercut, between two stretches of shaft": layers(
    shaft(8),
    bevelSolid(mitre, 0, { id, apex: "down" }),
    shaft(bevelBlank(mitre, 0).backDiameter / 2),
  ),
  "crowned zerol gear with a hub": layers(
    prism(circle(40), 15, [key]),
    bevelSolid(zerol, 0, { id, holes: [key], phase: 0.3, profileCrowning: 0.02 }),
  ),
  "crown gear with a hub among its teeth": layers(
    bevelSolid(crown, 1, { id, holes: [circle(30)] }),
    cylinder(45, 15, 30),
  ),
  "bored ZN worm of five starts": wormSolid(wormOf({ ...small, form: "ZN", starts: 5, hand: -1 }), {
    id,
    holes: [keyedBore(14, 5, 2.3)],
  }),
  "ZI worm of one start on its shaft": layers(shaft(12), wormSolid(wormOf({ ...small, starts: 1 }), { id }), shaft(11)),
  "wheel rim with screws": wheelSolid(wormOf(small), { id, holes: [circle(56), ...screws] }),
  "narrow left-hand wheel on a hollow shaft": layers(
    cylinder(50, 10, 20),
    wheelSolid(wormOf({ ...small, form: "ZA", starts: 4, hand: -1, faceWidth: 14 }), { id, holes: [circle(20)] }),
    cylinder(40, 10, 20),
  ),
  "spur rack": rackSolid(rackOf().rack, { id }),
  "helical rack with holes": rackSolid(rackOf({ helixAngle: 19.5 }).rack, {
    id,
    holes: [20, 60].map((x) => circle(6, [x, 8])),
  }),
};
