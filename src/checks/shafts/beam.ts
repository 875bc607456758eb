/** A shaft on two bearings: its reactions, and the forces, slope and deflection at any z. */
import { degrees, sum } from "../../../geometry/numeric.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import { bendPlane, spansOf } from "./bending.ts";
import type { Shaft, ShaftLoad } from "./model.ts";
import { shearModulusOf } from "./model.ts";

/** Magnitudes at a cut, in N and N·m. `moment` comes from the loads that stand still, `turningMoment` from the rest. */
export type Section = Readonly<Record<"shear" | "moment" | "turningMoment" | "torque" | "axial", number>>;

export interface ShaftSolution {
  /** The supports' forces (x, y) on the shaft, from the loads that stand still. */
  readonly reactions: readonly [Point2, Point2];
  /** The greatest radial load on each bearing during a turn. */
  readonly radial: readonly [number, number];
  /** The net force of the loads along +z. */
  readonly thrust: number;
  /** Just after z, or just before it. */
  readonly section: (z: number, before?: boolean) => Section;
  /** (dx/dz, dy/dz), from the loads that stand still. */
  readonly slope: (z: number) => Point2;
  /** The greatest during a turn, in radians and in mm. */
  readonly tilt: (z: number) => number;
  readonly deflection: (z: number) => number;
  /** Between the ends, in degrees. */
  readonly twist: () => number;
  /** Where something changes abruptly. */
  readonly nodes: readonly number[];
}

const norm = (x: number, y: number): number => Math.sqrt(x * x + y * y);

/** `thrustAt` is the support that holds the net thrust; the one that it points at unless given. */
export function solveShaft(shaft: Shaft, loads: readonly ShaftLoad[], thrustAt?: 0 | 1): ShaftSolution {
  const spans = spansOf(
    shaft,
    loads.map(({ z }) => z),
  );
  const [x, y, turningX, turningY] = [0, 1, 2, 3].map((index) => {
    const axis = index % 2;
    const own = loads.filter(({ turning = false }) => turning === index > 1);
    const inPlane = own.map(({ z, force, moment }) => ({
      z,
      force: force[axis],
      couple: 1000 * (axis ? moment[0] : -moment[1]),
    }));
    return bendPlane(shaft.supports, spans, inPlane);
  });
  const thrust = sum(loads.map(({ force }) => force[2]));
  const held = shaft.supports[thrustAt ?? (thrust > 0 ? 1 : 0)];
  const greatest =
    (part: 2 | 3) =>
    (z: number): number =>
      norm(x.at(z)[part], y.at(z)[part]) + norm(turningX.at(z)[part], turningY.at(z)[part]);
  const radialAt = (i: number): number =>
    norm(x.reactions[i], y.reactions[i]) + norm(turningX.reactions[i], turningY.reactions[i]);
  const torqueAt = (z: number, before?: boolean): number =>
    loads.reduce((total, load) => total + ((before ? load.z < z : load.z <= z) ? load.moment[2] : 0), 0);
  return {
    reactions: [
      [x.reactions[0], y.reactions[0]],
      [x.reactions[1], y.reactions[1]],
    ],
    radial: [radialAt(0), radialAt(1)],
    thrust,
    nodes: spans.nodes,
    slope: (z) => [x.at(z)[2], y.at(z)[2]],
    tilt: greatest(2),
    deflection: greatest(3),
    section(z, before) {
      const [a, b, c, d] = [x.at(z, before), y.at(z, before), turningX.at(z, before), turningY.at(z, before)];
      let axial = (before ? held < z : held <= z) ? -thrust : 0;
      for (const load of loads) if (before ? load.z < z : load.z <= z) axial += load.force[2];
      return {
        shear: norm(a[0], b[0]) + norm(c[0], d[0]),
        moment: norm(a[1], b[1]) / 1000,
        turningMoment: norm(c[1], d[1]) / 1000,
        torque: Math.abs(torqueAt(z, before)),
        axial: Math.abs(axial),
      };
    },
    twist() {
      const { nodes, stiffness } = spans;
      const polar = (2 * shearModulusOf(shaft.material)) / shaft.material.elasticModulus;
      return degrees(
        Math.abs(
          sum(nodes.slice(1).map((z, i) => (1000 * torqueAt(nodes[i]) * (z - nodes[i])) / (polar * stiffness[i]))),
        ),
      );
    },
  };
}
