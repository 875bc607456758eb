/**
 * A loft, face by face, with no sewing or boolean. Flanks are its own patches, and all else is a true plane, cylinder,
 * cone or torus. Each pitch uses the curves and the flanks of the first, turned by a location.
 */
import type { TopLoc_Location, TopoDS_Shape } from "opencascade.js";
import { range } from "../numeric.ts";
import { frameAt } from "../shapes/frame.ts";
import { curvePoint, radiusOf, sectionOfPatch, turnBetween, turnedAboutZ } from "../shapes/patch.ts";
import { arc, pointOn, polar } from "../shapes/segments.ts";
import type { Loft, LoftBand, Meridian, Point2, Point3 } from "../shapes/shape.ts";
import { pathOnSurface, segmentCurve, splineCurve, splineSurface } from "./curves.ts";
import { buildWall, sideFace } from "./extrusion.ts";
import type { OpenCascade } from "./kernel.ts";
import { edgeOn, levelFace, locationOf, solidOfFaces, vertexAt } from "./topology.ts";
import type { Step, Track } from "./turned-face.ts";
import { back, planTurned, turnedFace, wireAlong } from "./turned-face.ts";

interface Site {
  readonly oc: OpenCascade;
  readonly repeat: number;
  readonly turn: number;
  readonly locations: readonly TopLoc_Location[];
}

/** A section through all the teeth: for each pitch, the vertex at which each of its edges starts, and those edges. */
interface Section {
  readonly starts: readonly Point3[];
  readonly vertices: readonly (readonly TopoDS_Shape[])[];
  readonly steps: readonly (readonly Step[])[];
}

/** A closed row of edges in two halves, as a turned face must not close on itself. */
interface Rim {
  readonly halves: readonly (readonly Step[])[];
  readonly vertices: readonly TopoDS_Shape[];
  /** Where the halves begin, and where the second ends. */
  readonly angles: readonly number[];
}

const splineTrack = (oc: OpenCascade, poles: readonly Point3[]): Track => ({
  curve: splineCurve(oc, poles, 1),
  at: (t) => curvePoint(poles, t),
  spans: poles.length - 3,
});

function circleTrack(oc: OpenCascade, from: Point3, sweep: number): Track {
  const start = Math.atan2(from[1], from[0]);
  return {
    curve: segmentCurve(oc, arc(radiusOf(from), start, start + sweep), ([x, y]) => [x, y, from[2]]),
    at: (t) => turnedAboutZ(from, t * sweep),
  };
}

/** The edges run counter-clockwise: up one side, over the tip, down the other side, and along the root. */
function sectionOf({ oc, repeat, turn, locations }: Site, { sides }: LoftBand, rise: number): Section {
  const rising = sides[0].map((patch) => splineTrack(oc, sectionOfPatch(patch, rise)));
  const falling = sides[1].map((patch) => splineTrack(oc, sectionOfPatch(patch, rise).reverse())).reverse();
  const land = (from: Point3, to: Point3): Track => circleTrack(oc, from, turnBetween(from, to));
  const tracks = [
    ...rising,
    land(rising[rising.length - 1].at(1), falling[0].at(0)),
    ...falling,
    land(falling[falling.length - 1].at(1), turnedAboutZ(rising[0].at(0), turn)),
  ];
  const starts = tracks.map((track) => track.at(0));
  const vertices = locations.map((_, pitch) => starts.map((start) => vertexAt(oc, turnedAboutZ(start, pitch * turn))));
  const steps = locations.map((location, pitch) =>
    tracks.map((track, i) => {
      const end = vertices[pitch][i + 1] ?? vertices[(pitch + 1) % repeat][0];
      return { edge: edgeOn(oc, track.curve, location, vertices[pitch][i], end), track, turn: pitch * turn };
    }),
  );
  return { starts, vertices, steps };
}

function bandFaces(
  { oc, repeat, turn, locations }: Site,
  band: LoftBand,
  lower: Section,
  upper: Section,
): TopoDS_Shape[] {
  const [clockwise, counter] = band.sides;
  const falling = counter.map((patch) => patch.toReversed()).reverse();
  const pieces = [...clockwise, band.tip, ...falling, band.root];
  // Each rises from the start of an edge of the section: along that edge's patch, or along the patch before it.
  const tracks = [clockwise, falling].flatMap((patches) =>
    [...patches.map((patch) => patch[0]), patches[patches.length - 1].at(-1)!].map((poles) => splineTrack(oc, poles)),
  );
  const risers = locations.map((location, pitch) =>
    tracks.map((track, i): Step => {
      const edge = edgeOn(oc, track.curve, location, lower.vertices[pitch][i], upper.vertices[pitch][i]);
      return { edge, track, turn: pitch * turn };
    }),
  );
  const round = (pitch: number, i: number): Step[] => [
    lower.steps[pitch][i],
    risers[pitch][i + 1] ?? risers[(pitch + 1) % repeat][0],
    ...back([risers[pitch][i], upper.steps[pitch][i]]),
  ];
  return pieces.flatMap((piece, i) => {
    if ("kind" in piece) {
      const plan = planTurned(oc, piece, round(0, i));
      return locations.map((location, pitch) => turnedFace(oc, plan, location, round(pitch, i)));
    }
    const strip = { surface: splineSurface(oc, piece, 1, 1), inward: false };
    const border = [
      pathOnSurface(oc, [0, 0], [1, 0], 1),
      pathOnSurface(oc, [1, 0], [1, 1], 1),
      pathOnSurface(oc, [0, 1], [1, 1], 1),
      pathOnSurface(oc, [0, 0], [0, 1], 1),
    ];
    return locations.map((location, pitch) => {
      const edges = round(pitch, i).map(({ edge }) => edge);
      return sideFace(oc, strip, location, edges, border);
    });
  });
}

function toothedRim({ repeat, turn }: Site, { starts, vertices, steps }: Section): Rim {
  const [split, first] = [Math.floor(repeat / 2), Math.atan2(starts[0][1], starts[0][0])];
  return {
    halves: [steps.slice(0, split).flat(), steps.slice(split).flat()],
    vertices: [vertices[0][0], vertices[split][0]],
    angles: [0, split, repeat].map((pitch) => first + pitch * turn),
  };
}

function roundRim({ oc, locations }: Site, [radius, z]: Point2, angles: readonly number[]): Rim {
  const starts = angles.slice(0, 2).map((angle): Point3 => [...polar(radius, angle), z]);
  const vertices = starts.map((start) => vertexAt(oc, start));
  const halves = starts.map((start, i) => {
    const track = circleTrack(oc, start, angles[i + 1] - angles[i]);
    return [{ edge: edgeOn(oc, track.curve, locations[0], vertices[i], vertices[1 - i]), track, turn: 0 }];
  });
  return { halves, vertices, angles };
}

/** The faces of turned pieces, of which each lies between two neighbours of `rims`. */
function outlineFaces({ oc, locations }: Site, pieces: readonly Meridian[], rims: readonly Rim[]): TopoDS_Shape[] {
  return pieces.flatMap((piece, k) => {
    const [lower, upper] = [rims[k], rims[k + 1]];
    const seams = [0, 1].map((i): Step => {
      const place = ([radius, z]: Point2): Point3 => [...polar(radius, lower.angles[i]), z];
      const track = { curve: segmentCurve(oc, piece, place), at: (t: number) => place(pointOn(piece, t)) };
      return { edge: edgeOn(oc, track.curve, locations[0], lower.vertices[i], upper.vertices[i]), track, turn: 0 };
    });
    return [0, 1].map((i) => {
      const steps = [...lower.halves[i], seams[1 - i], ...back([seams[i], ...upper.halves[i]])];
      return turnedFace(oc, planTurned(oc, piece, steps), locations[0], steps);
    });
  });
}

export function loftSolid(oc: OpenCascade, { below, bands, above, repeat, holes, height }: Loft): TopoDS_Shape {
  const turn = (2 * Math.PI) / repeat;
  const locations = range(0, repeat - 1).map((pitch) =>
    pitch === 0 ? new oc.TopLoc_Location_1() : locationOf(oc, frameAt(0, 0, 0, pitch * turn)),
  );
  const site: Site = { oc, repeat, turn, locations };
  const sections = bands.flatMap((band, i) => (i === 0 ? [0, 1] : [1]).map((rise) => sectionOf(site, band, rise)));
  const [first, last] =
    bands.length > 0
      ? [sections[0], sections[bands.length]].map((section) => toothedRim(site, section))
      : Array<Rim>(2).fill(roundRim(site, pointOn(below[below.length - 1], 1), [0, Math.PI, 2 * Math.PI]));
  const lower = [...below.map((piece) => roundRim(site, pointOn(piece, 0), first.angles)), first];
  const upper = [last, ...above.map((piece) => roundRim(site, pointOn(piece, 1), last.angles))];
  const walls = holes.map((wall) => buildWall(oc, wall, height));
  const flat = (z: number, rim: Rim, end: "bottom" | "top"): TopoDS_Shape =>
    levelFace(oc, z, [wireAlong(oc, rim.halves.flat()), ...walls.map((wall) => wall[end].Reversed())]);
  return solidOfFaces(oc, [
    ...bands.flatMap((band, i) => bandFaces(site, band, sections[i], sections[i + 1])),
    ...outlineFaces(site, below, lower),
    ...outlineFaces(site, above, upper),
    ...walls.flatMap(({ faces }) => faces.map((face) => face.Reversed())),
    flat(0, lower[0], "bottom").Reversed(),
    flat(height, upper[above.length], "top"),
  ]);
}
