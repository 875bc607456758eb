/** The nominal forces of an operating point, where they act in the assembly. */
import { compose, frameAt, transformPoint, transformVector } from "../../../geometry/shapes/frame.ts";
import { rotate } from "../../../geometry/shapes/segments.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import type { PlacedPort } from "../../gearing/banks.ts";
import { angleAt } from "../../stages/parts/movement.ts";
import { turningsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import { sectionAt } from "./band.ts";
import type { MeshSite } from "./site.ts";
import { frameOfSite, loadCaseOf } from "./site.ts";

export interface Force {
  /** The part that it acts on. */
  readonly part: string;
  readonly at: Point3;
  /** In N. */
  readonly force: Point3;
  /** One of many from pins or rollers, which share a scale. */
  readonly ofPins?: boolean;
}

/** On the first gear, at the pitch point and mid-face. */
export function toothForce(site: MeshSite, inputAngle: number): Force {
  const { pair, torque, flank, middle, bands } = site;
  const frame = frameOfSite(site, inputAngle);
  const tangential = (2000 * torque) / pair.workingDiameter[0];
  const radial = -Math.abs(tangential) * Math.tan(pair[flank].workingAngle);
  // The teeth of a herringbone end as they began, or lie in two bands.
  const [low, high] = [bands[0].from, bands[0].to].map((z) => sectionAt(bands[0], z, 0).angle);
  const cancels = Math.abs(high - low) < 1e-12 || middle < Math.max(bands[0].from, bands[1].from);
  const axial = cancels ? 0 : (-2000 * torque * Math.tan(pair.gears[0].spec.helixAngle)) / pair.gears[0].diameter;
  const at = transformPoint(frame, [pair.workingDiameter[0] / 2, 0, middle]);
  return { part: site.gears[0], at, force: transformVector(frame, [radial, tangential, axial]) };
}

/** Pin forces, and for a stage with neither pins nor teeth, such as a belt, what it puts on its shafts. */
export function stageForces(
  train: Train,
  point: number,
  inputAngle: number,
  loadCase = loadCaseOf(train, point),
): Force[] {
  const turnings = turningsOf(train, loadCase);
  const { frames, layout } = train.machine;
  const placed = ({ bank, axis, index }: PlacedPort, { at, force, ...rest }: Force): Force => {
    const frame = compose(frames[bank], frameAt(...axis, layout.starts[index]));
    return { ...rest, at: transformPoint(frame, at), force: transformVector(frame, force) };
  };
  return train.stages.flatMap(({ stage, ports, motions }, i): Force[] => {
    const contacts = stage.contacts?.(motions[loadCase], turnings[i], inputAngle);
    if (contacts) return contacts.map((contact) => placed(ports[0], { ...contact, ofPins: true }));
    if (stage.meshes.length > 0 || stage.angleMesh) return [];
    return stage.loads(motions[loadCase]).flatMap(({ part, force: [x, y, z], turning }) =>
      ports.flatMap((port) => {
        const seat = port.seats.find((candidate) => candidate.part === part);
        if (!seat) return [];
        const shaft = port.shafts.find(({ body }) => body === seat.body)?.axis ?? [0, 0];
        const across = rotate([x, y], turning ? angleAt(turnings[i](seat.body), inputAngle) : 0);
        return placed(port, { part, at: [...shaft, seat.z + seat.length / 2], force: [...across, z] });
      }),
    );
  });
}
