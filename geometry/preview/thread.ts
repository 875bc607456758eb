/**
 * The wall of a worm with one or two starts, as strips between a few helices whose points lie in common axial planes.
 * Its transverse section runs far round the axis, so rows of such sections would need up to four times the triangles.
 */
import { range, sum } from "../numeric.ts";
import { arcSteps, nearestOnChord } from "../shapes/flatten.ts";
import { turnBetween } from "../shapes/patch.ts";
import { pointOn } from "../shapes/segments.ts";
import type { Point2, Point3, Segment, Wall } from "../shapes/shape.ts";
import type { Node, Pitch } from "./pitch.ts";
import { repeatPitch, repeatRow, startsAtCorner } from "./pitch.ts";
import type { WallMesh, WallSurface } from "./wall-grid.ts";

/** Shares of the tolerance: for the chords of a helix, and for the sag and the warp of a strip, each. */
const HELIX_SHARE = 0.7;
const STRIP_SHARE = 0.3;
const PROBES = 16;

export const isCloseThread = ({ plain, twist, loop }: Wall): boolean =>
  plain !== undefined && twist !== undefined && (loop.repeat ?? 1) <= 2;

/** A vertex of the mesh, with its angle about z counted on through all turns. */
interface Corner {
  readonly index: number;
  readonly angle: number;
  readonly node: Node;
}

/** Where strips meet on a segment, each with the angle from the segment's start. `screw` is the rise in a radian. */
function helicesOf(segment: Segment, screw: number, step: number, tolerance: number): [t: number, angle: number][] {
  const points = range(0, 2 * PROBES).map((i): Point3 => [...pointOn(segment, i / (2 * PROBES)), 0]);
  const angles = [0];
  points.slice(1).forEach((point, i) => angles.push(angles[i] + turnBetween(points[i], point)));
  const axial = points.map(([x, y], i): Point2 => [Math.hypot(x, y), screw * angles[i]]);
  const needed = [0];
  for (let i = 0; i < PROBES; i++) {
    const [from, middle, to] = axial.slice(2 * i, 2 * i + 3);
    const warp = Math.abs((screw * step * (to[0] - from[0])) / (4 * middle[0]));
    const [sagged, warped] = [nearestOnChord(middle, from, to).distance, warp].map((by) => by / tolerance);
    needed.push(needed[i] + Math.max(Math.sqrt(sagged), warped) + 1e-6);
  }
  const strips = Math.ceil(needed[PROBES]);
  return range(0, strips).map((strip) => {
    if (strip === strips) return [1, angles[2 * PROBES]];
    const wanted = (needed[PROBES] * strip) / strips;
    const i = needed.findLastIndex((value) => value <= wanted);
    const t = (i + (wanted - needed[i]) / (needed[i + 1] - needed[i])) / PROBES;
    return [t, angles[2 * i] + turnBetween(points[2 * i], [...pointOn(segment, t), 0])];
  });
}

/** Fills the space between two chains that share their ends, and along which the angle grows. */
function zip({ indices }: Pitch, lower: readonly Corner[], upper: readonly Corner[]): void {
  const [lastLower, lastUpper] = [lower.length - 2, upper.length - 2];
  indices.push(lower[0].index, lower[1].index, upper[1].index);
  for (let i = 1, j = 1; i < lastLower || j < lastUpper;) {
    if (j === lastUpper || (i < lastLower && lower[i + 1].angle <= upper[j + 1].angle))
      indices.push(lower[i].index, lower[++i].index, upper[j].index);
    else indices.push(upper[j].index, lower[i].index, upper[++j].index);
  }
  indices.push(lower[lastLower].index, lower[lastLower + 1].index, upper[lastUpper].index);
}

/** For an outer wall whose bands all turn alike. */
export function threadMesh(wall: Wall, height: number, tolerance: number, surface: WallSurface): WallMesh {
  const { loop, twist = [] } = wall;
  const { segments, repeat = 1 } = loop;
  const [turn, pitchAngle] = [sum(twist), (2 * Math.PI) / repeat];
  const radius = Math.max(...segments.map((segment) => Math.hypot(...pointOn(segment, 0))));
  const step = pitchAngle / arcSteps(radius, pitchAngle, HELIX_SHARE * tolerance);
  const pitch: Pitch = { vertices: [], indices: [], edges: [] };

  /** `shared` is the node of the face before, where two meet. */
  const cornerAt = (segment: number, t: number, start: number, rise: number, shared?: Node): Corner => {
    const band = Math.min(twist.length - 1, Math.floor(rise * twist.length));
    const { point, normal } = surface(band, segment, t, rise * twist.length - band);
    const node = shared ?? { point: [point[0], point[1], rise * height] };
    return { index: pitch.vertices.push({ node, normal }) - 1, angle: start + rise * turn, node };
  };
  /** The ends, and each axial plane that is not too near them. */
  const risesFrom = (start: number): number[] => {
    const [low, high] = [Math.min(start, start + turn) / step, Math.max(start, start + turn) / step];
    const inner = range(Math.ceil(low + 0.05), high - 0.05).map((plane) => (plane * step - start) / turn);
    return [0, ...(turn > 0 ? inner : inner.reverse()), 1];
  };

  const [bottom, top]: Point3[][] = [[], []];
  const firstRises = risesFrom(0);
  let [angle, rises, seam, reached] = [0, firstRises, [] as Node[], [] as Node[]];
  segments.forEach((segment, k) => {
    const helices = helicesOf(segment, height / turn, step, STRIP_SHARE * tolerance);
    let near = rises.map((rise, i) => cornerAt(k, 0, angle, rise, reached[i]));
    if (k === 0) seam = near.map(({ node }) => ({ point: node.point, next: true }));
    if (startsAtCorner(loop, k)) near.slice(1).forEach(({ node }, i) => pitch.edges.push(near[i].node, node));
    for (let strip = 1; strip < helices.length; strip++) {
      const [[from, before], [to, after]] = [helices[strip - 1], helices[strip]];
      const isLast = k === segments.length - 1 && to === 1;
      rises = isLast ? firstRises : risesFrom(angle + after);
      const far = rises.map((rise, i) => cornerAt(k, to, angle + after, rise, isLast ? seam[i] : undefined));
      // Points that are even in t are not quite even in angle, so the ends get twice as many.
      const chords = Math.ceil(((segment.kind === "arc" ? 1 : 2) * Math.abs(after - before)) / step);
      const [low, high] = [0, 1].map((rise) =>
        range(1, chords - 1).map((i) => {
          const t = from + ((to - from) * i) / chords;
          const gone = turnBetween([...pointOn(segment, from), 0], [...pointOn(segment, t), 0]);
          return cornerAt(k, t, angle + before + (gone < -1 ? gone + 2 * Math.PI : gone), rise);
        }),
      );
      const [nearTop, farTop] = [near[near.length - 1], far[far.length - 1]];
      bottom.push(...[near[0], ...low].map(({ node }) => node.point));
      top.push(...[nearTop, ...high].map(({ node }) => node.point));
      if (turn > 0) zip(pitch, [near[0], ...low, ...far], [...near, ...high, farTop]);
      else zip(pitch, [...near.toReversed(), ...low, far[0]], [nearTop, ...high, ...far.toReversed()]);
      near = far;
    }
    reached = near.map(({ node }) => node);
    angle += helices[helices.length - 1][1];
  });
  const [lower, upper] = [bottom, top].map((row) => ({ points: repeatRow(row, repeat), repeat, tolerance }));
  return { mesh: repeatPitch(pitch, repeat), bottom: lower, top: upper };
}
