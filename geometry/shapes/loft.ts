/** The turned outlines of a loft, what its teeth weigh, and the same loft in another position. */
import { GAUSS } from "../numeric.ts";
import { curvePoint, radiusOf, sectionOfPatch, turnBetween, turnedAboutZ } from "./patch.ts";
import { line, pointOn } from "./segments.ts";
import type { Loft, LoftBand, Meridian, Patch, Point2, ToothLevel } from "./shape.ts";

export const reversedMeridian = (piece: Meridian): Meridian =>
  piece.kind === "line"
    ? line(piece.to, piece.from)
    : { ...piece, start: piece.start + piece.sweep, sweep: -piece.sweep };

/** From the rim of the bottom flat to that of the top one. */
export function outlineOfLoft({ below, bands, above }: Loft, level: ToothLevel): Meridian[] {
  const teeth = bands.map((band) => band[level]);
  if (level === "root" || bands.length === 0) return [...below, ...teeth, ...above];
  return [
    ...below.slice(0, -1),
    ...below.slice(-1).map((end) => line(pointOn(end, 0), pointOn(teeth[0], 0))),
    ...teeth,
    ...above.slice(0, 1).map((end) => line(pointOn(teeth[teeth.length - 1], 1), pointOn(end, 1))),
    ...above.slice(1),
  ];
}

/** The turned body, with its holes and without its teeth. */
export function plainLoft(loft: Loft, level: ToothLevel): Loft {
  const { repeat, holes, height, tolerance } = loft;
  return { kind: "loft", below: outlineOfLoft(loft, level), bands: [], above: [], repeat, holes, height, tolerance };
}

function gaussPoints(pieces: number, visit: (t: number, weight: number) => void): void {
  for (let i = 0; i < pieces; i++) for (const [node, weight] of GAUSS) visit((i + node) / pieces, weight / pieces);
}

const weighed = new WeakMap<readonly LoftBand[], number[]>();

/** ∫ dV, ∫ z dV, ∫ z² dV and ∫ r² dV over one tooth, whose dV is r·dr·dz times the angle between its sides. */
export function toothIntegrals(bands: readonly LoftBand[]): number[] {
  const known = weighed.get(bands);
  if (known) return known;
  const integrals = [0, 0, 0, 0];
  const step = 1e-6;
  for (const { sides } of bands) {
    gaussPoints(1, (rise, across) => {
      const [origin] = sectionOfPatch(sides[0][0], rise);
      sides.forEach((patches, side) => {
        for (const patch of patches) {
          const [section, next] = [sectionOfPatch(patch, rise), sectionOfPatch(patch, rise + step)];
          gaussPoints(Math.ceil(patch.length / 12), (t, along) => {
            const [point, outer, upper] = [curvePoint(section, t), curvePoint(section, t + step), curvePoint(next, t)];
            const [r, z] = [radiusOf(point), point[2]];
            const area = ((radiusOf(outer) - r) * (upper[2] - z) - (radiusOf(upper) - r) * (outer[2] - z)) / step ** 2;
            const volume = (2 * side - 1) * turnBetween(origin, point) * r * area * across * along;
            [1, z, z * z, r * r].forEach((factor, k) => (integrals[k] += factor * volume));
          });
        }
      });
    });
  }
  weighed.set(bands, integrals);
  return integrals;
}

const withPatches = ({ root, tip, sides: [first, second] }: LoftBand, moved: (patch: Patch) => Patch): LoftBand => ({
  root,
  tip,
  sides: [first.map(moved), second.map(moved)],
});

export function turnedBands(bands: readonly LoftBand[], angle: number): readonly LoftBand[] {
  if (angle === 0) return bands;
  const turned = (patch: Patch): Patch => patch.map((column) => column.map((pole) => turnedAboutZ(pole, angle)));
  return bands.map((band) => withPatches(band, turned));
}

/** What a loft is before it has its holes and its name. */
export type LoftBody = Pick<Loft, "below" | "bands" | "above" | "repeat" | "height" | "tolerance">;

/** Turned half round x, with its bottom at z = 0 again. Its teeth keep their hand. */
export function upsideDown(body: LoftBody): LoftBody {
  const { below, bands, above, height } = body;
  const mirrored = ([radius, z]: Point2): Point2 => [radius, height - z];
  const piece = (one: Meridian): Meridian =>
    one.kind === "line"
      ? line(mirrored(one.to), mirrored(one.from))
      : { ...one, center: mirrored(one.center), start: -one.start - one.sweep };
  const patch = (poles: Patch): Patch =>
    poles.map((column) => column.map(([x, y, z]) => [x, -y, height - z] as const).reverse());
  return {
    ...body,
    below: above.map(piece).reverse(),
    above: below.map(piece).reverse(),
    bands: bands
      .map(({ root, tip, sides }) =>
        withPatches({ root: piece(root), tip: piece(tip), sides: [sides[1], sides[0]] }, patch),
      )
      .reverse(),
  };
}
