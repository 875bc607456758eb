/**
 * Teeth that slide along each other on crossed axes: a worm with its wheel, or two helical gears. The first gear turns
 * about z, and the common normal runs along y. Forces follow Shigley, 13-17, with the helix angles of both gears.
 */
import { mostBy, surfaceSpeed, trimmed } from "../../../geometry/numeric.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { added, scaled } from "../../../geometry/shapes/vectors.ts";
import { refuse } from "../../inputs/design-error.ts";
import type { FieldPath } from "../../inputs/edit.ts";
import type { LoadCase } from "../../inputs/load-cases.ts";
import type { Constraint, Drive, Motion, Outlet, Stage, StageContext } from "../stage.ts";
import { INPUT, OUTPUT } from "../stage.ts";
import type { ToothForce } from "./corner.ts";
import { outletPlace, signOfSide, squared, withinTurn } from "./corner.ts";

type Both = readonly [first: number, second: number];

export interface ScrewMesh {
  readonly teeth: Both;
  /** The cylinders that roll on each other, and the helix angles on them, positive right-hand. */
  readonly diameters: Both;
  readonly helices: Both;
  /** In the normal section. */
  readonly pressureAngle: number;
  /** μ at a sliding speed in m/s. */
  readonly friction: (slidingSpeed: number) => number;
}

/** |Σ| */
export const shaftAngleOf = ({ helices }: ScrewMesh): number => Math.abs(helices[0] + helices[1]);

/** The helix angles, counted positive in the sense of their sum. */
export function leansOf({ helices }: ScrewMesh): Both {
  const sense = Math.sign(helices[0] + helices[1]);
  return [sense * helices[0], sense * helices[1]];
}

/** v_g in m/s, along the teeth. */
export const slidingSpeed = (mesh: ScrewMesh, speed: number): number =>
  (surfaceSpeed(mesh.diameters[0], speed) * Math.sin(shaftAngleOf(mesh))) / Math.cos(mesh.helices[1]);

/** η with the first gear driving, and with the second. At 0 or less, that gear cannot turn the other. */
export function efficienciesAt(mesh: ScrewMesh, mu: number): { forward: number; backward: number } {
  const [first, second] = leansOf(mesh).map((lean) => mu * Math.tan(lean));
  const cos = Math.cos(mesh.pressureAngle);
  return { forward: (cos - second) / (cos + first), backward: (cos - first) / (cos + second) };
}

/** Under this share of the duty's largest torque a case is idle, and its token torque has no sense. */
const IDLE = 1e-6;

/**
 * Which way power flows in a case: 1 from the first gear and −1 towards it. At a standstill it is 0, and the teeth pass
 * the torque without friction, since vibration may ease that away.
 */
function flowsOf(inputs: readonly Drive[]): (input: Drive, loadCase: LoadCase) => number {
  const largest = inputs.reduce((most, { torque }) => Math.max(most, Math.abs(torque)), 0);
  return ({ torque, speed }, { standstill }) =>
    standstill ? 0 : torque * speed > 0 || Math.abs(torque) < IDLE * largest ? 1 : -1;
}

/** A mesh in one load case. Forces are magnitudes, on the working cylinders. */
export interface ScrewLoad {
  readonly flow: number;
  readonly v_g: number;
  readonly mu: number;
  readonly F_n: number;
  readonly F_r: number;
  readonly F_t: Both;
  readonly F_a: Both;
  /** The second gear's torque over what it would be without friction. */
  readonly passed: number;
}

export function screwLoad(mesh: ScrewMesh, { torque, speed }: Drive, flow: number): ScrewLoad {
  const v_g = slidingSpeed(mesh, speed);
  const mu = mesh.friction(v_g);
  const [cos, drag] = [Math.cos(mesh.pressureAngle), flow * mu];
  const [first, second] = leansOf(mesh);
  const tangential = [
    cos * Math.cos(first) + drag * Math.sin(first),
    cos * Math.cos(second) - drag * Math.sin(second),
  ] as const;
  const F_n = (2000 * Math.abs(torque)) / (mesh.diameters[0] * tangential[0]);
  return {
    flow,
    v_g,
    mu,
    F_n,
    F_r: F_n * Math.sin(mesh.pressureAngle),
    F_t: [F_n * tangential[0], F_n * tangential[1]],
    F_a: [
      F_n * Math.abs(cos * Math.sin(first) - drag * Math.cos(first)),
      F_n * Math.abs(cos * Math.sin(second) + drag * Math.cos(second)),
    ],
    passed: (tangential[1] * Math.cos(first)) / (tangential[0] * Math.cos(second)),
  };
}

/** Friction's power over that on the input shaft, whichever way it flows. */
export const lossShare = ({ passed }: ScrewLoad): number => Math.abs(1 - passed);

/** Whom to blame where friction locks the teeth, and what to call the gears. */
interface Locking {
  readonly path: FieldPath;
  readonly value: number;
  readonly nouns: readonly [string, string];
  /** From the friction that locks them. */
  readonly cure: (mu: number) => string;
}

export interface ScrewRunning {
  readonly loadOf: (motion: Pick<Motion, "input" | "loadCase">) => ScrewLoad;
  readonly efficiency: Stage["efficiency"];
}

/** Refuses a duty that drives the mesh from a gear that cannot turn its mate. */
export function screwRunning(mesh: ScrewMesh, { inputs, loadCases }: StageContext, locking: Locking): ScrewRunning {
  const flowOf = flowsOf(inputs);
  const loadOf: ScrewRunning["loadOf"] = ({ input, loadCase }) => screwLoad(mesh, input, flowOf(input, loadCase));
  const locked = loadCases.flatMap((loadCase, c) => {
    const { flow, mu } = loadOf({ input: inputs[c], loadCase });
    const { forward, backward } = efficienciesAt(mesh, mu);
    return flow === 0 || (flow > 0 ? forward : backward) > 0 ? [] : [{ loadCase, flow, mu }];
  });
  if (locked.length > 0) {
    const { loadCase, flow, mu } = mostBy(locked, (one) => one.mu);
    const [driving, driven] = flow > 0 ? locking.nouns : locking.nouns.toReversed();
    const when = loadCase.name ? ` in the case "${loadCase.name}"` : "";
    refuse(
      locking.path,
      `with ${locking.value}, the teeth self-lock at a friction of ${trimmed(mu)}, so the ${driving} cannot drive the ${driven}${when}; ${locking.cure(mu)}`,
    );
  }
  return { loadOf, efficiency: (input, loadCase) => loadOf({ input, loadCase }).passed };
}

interface Arrangement {
  readonly side: "left" | "right";
  readonly above: boolean;
}

/** 1 where the output turns against the input, each about its own z, and otherwise −1. */
const flipOf = ({ helices }: ScrewMesh, { side, above }: Arrangement): number =>
  signOfSide(side) * (above ? 1 : -1) * Math.sign(helices[0] + helices[1]);

export const screwConstraint = (mesh: ScrewMesh, arrangement: Arrangement): Constraint => ({
  [INPUT]: mesh.teeth[0],
  [OUTPUT]: flipOf(mesh, arrangement) * mesh.teeth[1],
});

export interface ScrewPlace extends Pick<Outlet, "frame" | "heading"> {
  /** 1 where the second gear lies above the first, and otherwise −1. */
  readonly up: 1 | -1;
  /** Of the constraint, where the first gear turns a tooth to the pitch point and the second a space. */
  readonly phase: number;
  readonly pitchPoint: Point3;
  readonly alongTeeth: Point3;
  readonly toothForce: (motion: Motion, load: ScrewLoad) => ToothForce;
}

/** `middles` are the z of the common normal in the stage's frame and in the outlet's. */
export function placeScrewMesh(mesh: ScrewMesh, arrangement: Arrangement, middles: Both): ScrewPlace {
  const { teeth, diameters, helices, pressureAngle } = mesh;
  const up = arrangement.above ? -1 : 1;
  const turned = (angle: number): Point3 => squared([-up * Math.sin(angle), 0, Math.cos(angle)]);
  const flip = flipOf(mesh, arrangement);
  const axis = squared(scaled(turned(helices[0] + helices[1]), flip));
  const center: Point3 = [0, (up * (diameters[0] + diameters[1])) / 2, middles[0]];
  const [alongTeeth, acrossTeeth] = [turned(helices[0]), turned(helices[0] + Math.PI / 2)];
  const pitchPoint: Point3 = [0, (up * diameters[0]) / 2, middles[0]];
  return {
    up,
    phase: withinTurn((up * (teeth[0] - flip * teeth[1]) * Math.PI) / 2 + Math.PI),
    pitchPoint,
    alongTeeth,
    toothForce: ({ input }, { F_n, F_r, mu, flow }) => {
      const against = -Math.sign(input.torque) * F_n;
      const drag = against * flow * mu * Math.sign(helices[0] + helices[1]);
      const pressed = added([0, -up * F_r, 0], acrossTeeth, against * Math.cos(pressureAngle));
      return { at: pitchPoint, force: added(pressed, alongTeeth, drag) };
    },
    ...outletPlace(added(center, axis, -middles[1]), axis),
  };
}
