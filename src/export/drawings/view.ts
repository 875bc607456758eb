/** Views of parts with their hidden lines removed, at full size. */
import { FOR_FILE } from "../../../geometry/preview/detail.ts";
import { previewMesh, tessellate } from "../../../geometry/preview/preview.ts";
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { compose, frameAt, transformPoint } from "../../../geometry/shapes/frame.ts";
import { leavesOf } from "../../../geometry/shapes/leaves.ts";
import type { Mesh, Point2, Point3, Shape } from "../../../geometry/shapes/shape.ts";
import type { Part } from "../../stages/parts/part.ts";
import type { Box } from "../vector/page.ts";
import { boxRound } from "../vector/page.ts";
import type { Body } from "../vector/raster.ts";
import { Raster } from "../vector/raster.ts";
import { seen } from "../vector/viewpoint.ts";
import { isCentral, roundsOf, same } from "./features.ts";
import type { Region } from "./slice.ts";
import { sliceOf, sliceOfSteps } from "./slice.ts";
import type { Toothing } from "./teeth.ts";
import { toothless } from "./teeth.ts";

export interface Subject {
  readonly shape: Shape;
  readonly frame: Frame;
  /** These are drawn as plain cylinders. */
  readonly toothings: readonly Toothing[];
  /** A picture shows every tooth. */
  readonly pictured?: boolean;
  /** "unless solid" leaves whole what the plane would cut in one piece, as ISO 128-3 asks of shafts and screws. */
  readonly cut?: "always" | "unless solid";
}

/** In mm: how deep in a half its joint is traced. */
const JUST_WITHIN = 0.01;

/** A cut face. Teeth lie within `outline`, but are not hatched. */
export interface Cap {
  readonly subject: number;
  readonly outline: Region;
  readonly hatched: Region;
}

export interface View {
  readonly frame: Frame;
  readonly lines: readonly (readonly Point2[])[];
  readonly caps: readonly Cap[];
  /** The subjects that the plane meets but leaves uncut. */
  readonly whole: ReadonlySet<number>;
  readonly box: Box;
  readonly raster: Raster;
}

/** Where a cylinder runs on from one layer into the next, the part has no edge. */
function seamless(mesh: Mesh, shape: Shape): Mesh {
  if (shape.kind !== "stack") return mesh;
  const rounds = roundsOf(leavesOf(shape)).filter(isCentral);
  const { edges } = mesh;
  const within = (at: number): boolean =>
    rounds.some(
      ({ from, to, diameter }) =>
        edges[at + 2] > from + 0.01 &&
        edges[at + 2] < to - 0.01 &&
        same(Math.hypot(edges[at], edges[at + 1]), diameter / 2),
    );
  const kept: number[] = [];
  for (let e = 0; e < edges.length; e += 6) {
    if (!(same(edges[e + 2], edges[e + 5]) && within(e) && within(e + 3))) kept.push(...edges.subarray(e, e + 6));
  }
  return { ...mesh, edges: Float32Array.from(kept) };
}

/** Sharp edges, and the outlines of curved faces, as pairs of points. */
function edgesOf({ positions, normals, indices, edges }: Mesh): number[] {
  const found = Array.from(edges);
  const facing = (vertex: number): number => normals[vertex + 2] + 1e-4;
  for (let t = 0; t < indices.length; t += 3) {
    for (let k = 0; k < 3; k++) {
      const a = 3 * indices[t + k];
      const b = 3 * indices[t + ((k + 1) % 3)];
      if (facing(a) < 0 === facing(b) < 0) continue;
      const share = facing(a) / (facing(a) - facing(b));
      for (let axis = 0; axis < 3; axis++)
        found.push(positions[a + axis] + share * (positions[b + axis] - positions[a + axis]));
    }
  }
  return found;
}

function visibleLines({ mesh, cut }: Body, raster: Raster): Point2[][] {
  const lines: Point2[][] = [];
  const edges = edgesOf(mesh);
  for (let e = 0; e < edges.length; e += 6) {
    const [x, y, z] = [edges[e], edges[e + 1], edges[e + 2]];
    const [dx, dy, dz] = [edges[e + 3] - x, edges[e + 4] - y, edges[e + 5] - z];
    const length = Math.hypot(dx, dy) / raster.pixel;
    if (length < 0.01) continue;
    const steps = Math.ceil(length);
    let start = 0;
    for (let i = 0; i <= steps; i++) {
      const t = (i + 0.5) / steps;
      if (i < steps && !(cut && z + t * dz < 0) && raster.shows(x + t * dx, y + t * dy, z + t * dz)) continue;
      // A hidden edge peeps out for a pixel or two where it meets an outline.
      if (i - start > 3 || i - start === steps) {
        const [from, to] = [start, i].map((step): Point2 => [x + (dx * step) / steps, y + (dy * step) / steps]);
        const last = lines.at(-1);
        const pen = last?.at(-1);
        if (last && pen && Math.hypot(pen[0] - from[0], pen[1] - from[1]) < 0.01 * raster.pixel) last.push(to);
        else lines.push([from, to]);
      }
      start = i + 1;
    }
  }
  return lines;
}

/** The last one is kept, as a casting is seen from several sides in turn. */
let lastMeshed: { readonly shape: Shape; readonly mesh: Mesh } | undefined;

function fineMesh(shape: Shape): Mesh {
  if (shape.kind !== "casting" || shape.steps.length === 1) return tessellate(shape, FOR_FILE);
  if (lastMeshed?.shape !== shape) lastMeshed = { shape, mesh: tessellate(shape, FOR_FILE) };
  return lastMeshed.mesh;
}

/** `fine` is for a part on its own sheet, where the chords of a circle would show. */
export function viewOf(subjects: readonly Subject[], frame: Frame, fine = false): View {
  const meshOf = (shape: Shape, at: Frame): Mesh =>
    seen(seamless(fine ? fineMesh(shape) : previewMesh(shape), shape), frame, at);
  const caps: Cap[] = [];
  const whole = new Set<number>();
  const bodies = subjects.map(({ shape, frame: at, toothings, cut, pictured }, subject): Body => {
    const mesh = meshOf(pictured ? shape : toothless(shape, toothings, "tipDiameter"), at);
    if (!cut) return { mesh };
    const tools =
      shape.kind === "casting"
        ? []
        : leavesOf(shape, at).flatMap((leaf) => (leaf.cut ? meshOf(leaf.shape, leaf.frame) : []));
    const outline =
      shape.kind === "casting"
        ? sliceOfSteps(
            shape.steps.map((step) => ({
              cut: step.cut,
              mesh: meshOf({ kind: "casting", steps: [{ ...step, cut: false }] }, at),
            })),
          )
        : sliceOf(mesh, tools);
    if (cut === "unless solid" && outline.length === 1) {
      whole.add(subject);
      return { mesh };
    }
    if (shape.kind === "group" && outline.length > 0) {
      // A bearing's rings are hatched, and its rollers are not.
      for (const member of shape.members) {
        const region = sliceOf(meshOf(member.shape, compose(at, member.frame)));
        if (region.length > 0) caps.push({ subject, outline: region, hatched: region.length > 1 ? region : [] });
      }
    } else if (outline.length > 0) {
      const roots = toothless(shape, toothings, "cutRootDiameter");
      const hatched = roots === shape ? outline : sliceOf(meshOf(roots, at), tools);
      caps.push({ subject, outline, hatched });
    }
    return { mesh, cut: true };
  });
  const raster = new Raster(bodies, fine ? 4e5 : 2e6);
  const lines = bodies.flatMap((body) => visibleLines(body, raster));
  return { frame, lines, caps, whole, raster, box: boxRound([...lines, ...caps.flatMap(({ outline }) => outline)]) };
}

/** A view of a half's joint, with the whole outline of that face. */
export function withJoint(view: View, { shape, half = -1 }: Pick<Part, "shape" | "half">): View {
  if (shape.kind !== "casting") return view;
  const within = frameAt(0, -half * JUST_WITHIN, 0);
  const outline = sliceOfSteps(
    shape.steps.map((step) => ({
      cut: step.cut,
      mesh: seen(tessellate({ kind: "casting", steps: [{ ...step, cut: false }] }, FOR_FILE), view.frame, within),
    })),
  );
  const lines = [...view.lines, ...outline.map((loop) => [...loop, loop[0]])];
  return { ...view, lines, box: boxRound(lines) };
}

export function projected(frame: Frame, point: Point3): Point2 {
  const [x, y] = transformPoint(frame, point);
  return [x, y];
}

/** For each subject that shows: how many pixels it covers, and a point well within them. */
export function showingOf({
  raster: { owner, columns, pixel, left, top },
}: View): Map<number, { area: number; at: Point2 }> {
  const found = new Map<number, { area: number; at: Point2; depth: number }>();
  // The side of the largest square of one owner that ends at each pixel.
  const sides = new Uint16Array(owner.length);
  for (let at = columns + 1; at < owner.length; at++) {
    const subject = owner[at];
    if (subject < 0) continue;
    const within = owner[at - 1] === subject && owner[at - columns] === subject && owner[at - columns - 1] === subject;
    const side = (sides[at] = within ? 1 + Math.min(sides[at - 1], sides[at - columns], sides[at - columns - 1]) : 1);
    const best = found.get(subject);
    if (best) best.area++;
    if (best && best.depth >= side) continue;
    const point: Point2 = [
      left + pixel * ((at % columns) - side / 2),
      top + pixel * (Math.floor(at / columns) - side / 2),
    ];
    found.set(subject, { area: best?.area ?? 1, at: point, depth: side });
  }
  return found;
}
