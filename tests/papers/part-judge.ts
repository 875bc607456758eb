/** Three judges of a part's sheet: every machined face is fixed, every dimension is true, and nothing collides. */
import { added, cross, difference, dot } from "../../geometry/shapes/vectors.ts";
import { textBox } from "../../src/export/vector/page.ts";
import { depthTester, machinedFacesOf } from "./part-faces.ts";
import { readSheet } from "./part-reader.ts";

/** Half of the last decimal that is written: of a fitted size, of a length, and of a free diameter. */
const [FINE, LENGTH, FREE] = [6e-4, 5.1e-3, 0.051];
const has = (sizes, wanted, within = LENGTH) => sizes.some((size) => Math.abs(size - wanted) <= within);
const isSize = ({ diameter, isFine }, wanted) => Math.abs(diameter - wanted) <= (isFine ? FINE : FREE);
const isOnZ = ({ ends }) => ends.every(([x, y]) => Math.hypot(x, y) < 2e-3);

/** The faces that a sheet leaves open, if its z counts from `zero` and its x and y from `origin`. */
function openFaces(faces, sheet, zero, origin) {
  const fromZero = ([x, y, z]) => [x - origin[0], y - origin[1], z - zero];
  const listed = [
    ...sheet.holes
      .filter(({ along }) => Math.abs(along[2]) === 1)
      .flatMap(({ mouth, along, depth }) => [mouth[2], mouth[2] + along[2] * depth]),
    ...sheet.outlines.flatMap(({ levels }) => levels),
  ];
  const isLevel = (z) =>
    Math.abs(z - zero) < LENGTH || has(sheet.lengths, Math.abs(z - zero)) || has(listed, z - zero, FREE);
  const isDiameter = (wanted) => wanted < FINE || sheet.diameters.some((size) => isSize(size, wanted));
  const isInHole = (hole, point) => {
    const offset = difference(fromZero(point), hole.mouth);
    // Angles have two decimals, which tells far from the axis.
    const within = 0.02 + 1e-4 * (Math.hypot(...hole.mouth) + hole.depth);
    return (
      Math.hypot(...cross(offset, hole.along)) < within &&
      Math.abs(dot(offset, hole.along) - hole.depth / 2) < hole.depth / 2 + 0.1
    );
  };
  const isListed = ({ diameter, ends }) =>
    ends.every((end) => sheet.holes.some((hole) => hole.diameter && isSize(hole, diameter) && isInHole(hole, end)));
  // An undercut or a centre hole is fixed by its designation, and so are all faces within its bounds.
  const standard = faces.flatMap((face) => {
    if (face.kind === "torus") {
      const cut = sheet.undercuts.find(([radius]) => Math.abs(radius - face.radius) < FINE);
      const floor = Math.min(...face.diameters);
      return cut && isDiameter(floor + 2 * cut[1]) ? [{ z: face.levels[0], reach: 4, from: floor, to: floor + 8 }] : [];
    }
    const hole =
      face.kind === "cone" && sheet.centreHoles.find((sizes) => sizes.every((size) => has(face.diameters, size, FINE)));
    return hole ? [{ z: face.levels[0], reach: 2 * hole[0], from: 0, to: hole[1] }] : [];
  });
  const isStandard = ({ diameters, z, levels = [z] }) =>
    standard.some(
      (zone) =>
        diameters?.every((one) => one > zone.from - FINE && one < zone.to + FINE) &&
        levels.every((one) => Math.abs(one - zone.z) <= zone.reach),
    );
  const isCorner = (point) =>
    sheet.outlines.some(({ corners }) =>
      corners.some(([x, y]) => Math.hypot(x - fromZero(point)[0], y - fromZero(point)[1]) < 2 * LENGTH),
    );
  const says = (pattern) => sheet.words.some((text) => pattern.test(text));
  const isOutlined = ({ corners, repeat, cut }) =>
    isCorner(corners[0]) ||
    sheet.outlines.some(({ pitches }) => pitches === repeat) ||
    (cut &&
      sheet.holes.some(
        ({ sides, mouth }) =>
          sides && corners.every((one) => Math.abs(fromZero(one)[1] - mouth[1]) < (sides[1] ?? sides[0]) / 2 + LENGTH),
      ));
  /** A keyway's or a flat's wall lies at a distance from the axis that a toleranced width, or a size across, gives. */
  const isDriving = ({ kind, corners: [a, b], diameter, ends }) => {
    if (!says(/ (N9|JS9|H9)|^[S-Y]–[S-Y]/)) return false;
    if (kind === "bend") return isOnZ({ ends }) ? isDiameter(diameter) : has(sheet.lengths, diameter);
    if (Math.hypot(a[0] - b[0], a[1] - b[1]) < FINE) return has(sheet.lengths, 2 * Math.abs(a[1]));
    const off = Math.abs(a[0] * b[1] - a[1] * b[0]) / Math.hypot(a[0] - b[0], a[1] - b[1]);
    return (
      Math.abs(a[2] - b[2]) < FINE &&
      ([0, ...sheet.diameters.map((size) => size.diameter / 2)].some((back) =>
        has(sheet.lengths, back ? off + back : 2 * off),
      ) ||
        isLevel(a[2]))
    );
  };
  const judges = {
    flat: ({ z }) => isLevel(z),
    cylinder: (face) =>
      (isOnZ({ ends: face.ends.map(fromZero) }) && isDiameter(face.diameter)) ||
      isListed(face) ||
      (Math.abs(face.ends[0][0] - face.ends[1][0]) > FINE && sheet.onInlet.some((size) => isSize(size, face.diameter))),
    cone: ({ levels, diameters }) =>
      (has(sheet.chamfers, Math.abs(levels[0] - levels[1])) &&
        has(sheet.chamfers, Math.abs(diameters[0] - diameters[1]) / 2)) ||
      (levels.every(isLevel) && diameters.every(isDiameter)),
    torus: ({ radius }) => has(sheet.radii, radius),
    side: (face) => isOutlined(face) || isDriving(face),
    bend: (face) => isOutlined(face) || isDriving(face),
    curve: isOutlined,
  };
  return faces.filter((face) => !isStandard(face) && !judges[face.kind](face));
}

const brief = (face) =>
  JSON.stringify(face, (_, value) => (typeof value === "number" ? Number(value.toFixed(3)) : value));

/** `ends` are the least and the greatest z of the part, from one of which the sheet counts. `origins` are its shafts' axes. */
export function unfixedFaces(part, plan, marks, { unit, ends, origins }) {
  const [faces, sheet] = [machinedFacesOf(part), readSheet(plan, marks, unit)];
  const tags = [...sheet.holes, ...sheet.onInlet, ...sheet.outlines].map(({ tag }) => tag);
  const unshown = [...new Set(tags)].filter((tag) => !sheet.words.some((text) => text.split(":")[0] === tag));
  const isInMetal = depthTester(part);
  let least;
  for (const [zero, origin] of origins.flatMap((one) => ends.map((end) => [end, one]))) {
    const placed = (hole) => ({ ...hole, mouth: added(hole.mouth, [origin[0], origin[1], zero]) });
    const faults = [
      ...openFaces(faces, sheet, zero, origin).map((face) => `nothing fixes ${brief(face)}`),
      ...sheet.holes
        .filter((hole) => hole.diameter && hole.tag.startsWith("H") && !isInMetal(placed(hole)))
        .map(({ tag }) => `${tag} ends in the air`),
    ];
    if (!least || faults.length < least.length) least = faults;
    if (least.length === 0) break;
  }
  return [...least, ...unshown.map((tag) => `no view shows ${tag}`)];
}

/** Each dimension must span what it says, to its last decimal. A section may have a scale of its own. */
export function falseDimensions(marks, scale, unit) {
  const texts = marks.filter(({ kind }) => kind === "text");
  const scales = texts.flatMap(({ text }) => {
    const [, over, under] = /^(?:.–.|Detail) \((\d+):([\d.]+)\)$/.exec(text) ?? [];
    return over ? [over / under] : [];
  });
  return texts
    .filter(({ spans }) => spans)
    .flatMap(({ text, spans: [a, b] }) => {
      const [number, decimals = ""] = /\d+(?:\.(\d+))?/.exec(text);
      const own = text.startsWith("M") ? 1 : unit;
      const within = Math.min(FREE, 0.51 * own * 10 ** -decimals.length);
      const drawn = Math.hypot(a[0] - b[0], a[1] - b[1]);
      return [scale, ...scales].some((one) => Math.abs(drawn / one - number * own) <= within)
        ? []
        : [`"${text}" spans ${drawn / scale}`];
    });
}

/** The share of the way from a to b at which it meets the line from c to d, and that of the other line. */
function meeting([a, b], [c, d]) {
  const across = (b[0] - a[0]) * (d[1] - c[1]) - (b[1] - a[1]) * (d[0] - c[0]);
  const share = (p, q) => ((c[0] - a[0]) * (q[1] - p[1]) - (c[1] - a[1]) * (q[0] - p[0])) / across;
  return Math.abs(across) > 1e-9 && [share(c, d), share(a, b)].every((t) => t > 1e-6 && t < 1 - 1e-6);
}

export function collisions(marks) {
  const texts = marks.filter(({ kind }) => kind === "text").map((text) => ({ text: text.text, ...textBox(text) }));
  const linesOf = (wanted) =>
    marks.filter(({ role }) => role === wanted).map(({ lines: [line] }) => line.slice(1).map((to, i) => [line[i], to]));
  const [leaders, extensions] = ["leader", "extension"].map(linesOf);
  const diagonals = ({ left, right, top, bottom }) => [
    [
      [left, top],
      [right, bottom],
    ],
    [
      [left, bottom],
      [right, top],
    ],
  ];
  const meet = (some, others) => some.some((one) => others.some((other) => meeting(one, other)));
  return [
    ...texts.flatMap((a, i) => [
      ...texts
        .slice(0, i)
        .filter((b) => a.left < b.right - 0.01 && b.left < a.right - 0.01 && a.top < b.bottom && b.top < a.bottom)
        .map((b) => `"${a.text}" meets "${b.text}"`),
      ...[...leaders, ...extensions]
        .filter((leader) => meet(leader, diagonals(a)))
        .map(() => `a leader strikes "${a.text}"`),
    ]),
    ...leaders.flatMap((a, i) =>
      leaders
        .slice(0, i)
        .filter((b) => meet(a, b))
        .map(() => `leaders cross from ${brief(a[0][0])}`),
    ),
  ];
}
