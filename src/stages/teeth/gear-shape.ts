/** The toothed solid of a gear. In its own frame, a tooth (a ring's space) is centred on +x at mid-face. */
import type { Gear } from "../../../geometry/profiles/gear-types.ts";
import type { DriveSide } from "../../../geometry/profiles/outline.ts";
import { MESH_TOLERANCE, toothedWall, twistOver } from "../../../geometry/profiles/outline.ts";
import { circle } from "../../../geometry/shapes/segments.ts";
import type { Extrusion, Loop, Wall } from "../../../geometry/shapes/shape.ts";
import type { Layer } from "../parts/layers.ts";

interface ToothBand {
  readonly driveSide: DriveSide;
  /** An external gear's holes, or a ring's outline followed by its bolt holes. */
  readonly loops: readonly Loop[];
  /** Present on a herringbone: the width of the groove between its halves, which may be 0. */
  readonly gap?: number;
  /** Turns the teeth against the rest of the part. */
  readonly phase?: number;
}

/** What a hub must know of the teeth beside it. */
export interface ToothCircles extends Pick<Gear, "cutRootDiameter" | "tipDiameter" | "sign"> {
  readonly spec: { readonly module: number };
}

/** Diameter of the groove between the halves of a herringbone, and of any plain neck beside the teeth. */
export function reliefDiameter(gear: ToothCircles): number {
  return gear.cutRootDiameter - gear.sign * Math.min(0.25 * gear.spec.module, 0.1 * gear.cutRootDiameter);
}

export function toothedLayers(
  { id, gear }: { readonly id: string; readonly gear: Gear },
  { driveSide, loops, gap, phase = 0 }: ToothBand,
): Layer[] {
  const { faceWidth, internal, module } = gear.spec;
  const plain = loops.map((loop): Wall => ({ loop }));
  const layer = (wall: Wall, length: number): Layer => {
    const [outer, ...holes] = internal ? [plain[0], wall, ...plain.slice(1)] : [wall, ...plain];
    const shape: Extrusion = { kind: "extrusion", outer, holes, height: length, tolerance: MESH_TOLERANCE * module };
    return { shape, length };
  };
  const half = twistOver(gear, faceWidth) / 2;
  const toothed = (width: number, start: number, herringbone = false): Wall => ({
    teeth: { gear: id, driveSide, phase: start },
    ...toothedWall(gear, width, driveSide, start, herringbone),
  });
  if (!gap) return [layer(toothed(faceWidth, phase - half, gap === 0), faceWidth)];
  return [
    layer(toothed(faceWidth / 2, phase - half), faceWidth / 2),
    layer({ loop: circle(reliefDiameter(gear)) }, gap),
    layer({ ...toothed(faceWidth / 2, phase), twist: [-half] }, faceWidth / 2),
  ];
}
