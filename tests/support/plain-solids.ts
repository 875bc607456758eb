/** Parts with less detail, for judges that must build hundreds of gearboxes. */
import { outlineOfLoft, plainLoft } from "../../geometry/shapes/loft.ts";
import { cylinder } from "../../geometry/shapes/primitives.ts";
import { circle, line, pointOn, polygon } from "../../geometry/shapes/segments.ts";

const between = (from, to, share) => from.map((value, k) => value + share * (to[k] - value));

/** A band of a loft, in short straight pieces, with its tips at `share` of their height. */
function lowered({ root, tip }, share) {
  const count = root.kind === "arc" ? 16 : 1;
  const at = (i) => between(pointOn(root, i / count), pointOn(tip, i / count), share);
  return Array.from({ length: count }, (_, i) => ({ tip: line(at(i), at(i + 1)) }));
}

/** A loft without its teeth and its holes. */
export function rootBodyOf(loft) {
  const outline = outlineOfLoft(loft, "root");
  const [start, end, top] = [pointOn(outline[0], 0), pointOn(outline.at(-1), 1), [0, loft.height]];
  const segments = [line([0, 0], start), ...outline, line(end, top), line(top, [0, 0])];
  return { kind: "revolution", profile: { segments } };
}

/** The shape with a circle for each gear's teeth, at `share` of their height from the root to the tips. */
export function toothless(shape, share) {
  const again = (members) => members.map((member) => ({ ...member, shape: toothless(member.shape, share) }));
  if (shape.kind === "stack") return { ...shape, layers: again(shape.layers) };
  if (shape.kind === "group") return { ...shape, members: again(shape.members) };
  if (shape.kind === "composite") return { ...shape, add: again(shape.add) };
  if (shape.kind === "loft")
    return plainLoft({ ...shape, bands: shape.bands.flatMap((band) => lowered(band, share)) }, "tip");
  if (shape.kind !== "extrusion") return shape;
  const plain = (wall, towardsOutside) => {
    if (!wall.teeth) return wall;
    if (wall.plain?.tip.segments[0].kind === "line") {
      const [root, tip] = [wall.plain.root, wall.plain.tip].map(({ segments }) => segments);
      return { loop: polygon(root.map(({ from }, i) => between(from, tip[i].from, share))), slant: wall.slant };
    }
    const radii = wall.loop.segments.flatMap((one) => [0, 0.5].map((t) => Math.hypot(...pointOn(one, t))));
    const [low, high] = [Math.min(...radii), Math.max(...radii)];
    return { loop: circle(2 * (low + towardsOutside * (high - low))) };
  };
  return { ...shape, outer: plain(shape.outer, share), holes: shape.holes.map((hole) => plain(hole, 1 - share)) };
}

/** A bearing is fitted whole. */
export const outlineOf = ({ shape, bearing }) =>
  bearing ? cylinder(bearing.outer, bearing.width, bearing.bore) : shape;
