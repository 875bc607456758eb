/** A flanged tube round a shaft that joins two units. Each of its ends takes the place of a cover. */
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { frameAt, transformPoint } from "../../../geometry/shapes/frame.ts";
import { circle, rotate } from "../../../geometry/shapes/segments.ts";
import type { Instance, Stock } from "../../stages/parts/part.ts";
import type { BoltedFace } from "./bolted-face.ts";
import { clearanceOver } from "./bores.ts";
import type { Cover } from "./covers.ts";
import { coverFlangeOf, coverLayers, screwPlaces } from "./covers.ts";
import type { Sign } from "./housing-parts.ts";
import { HousingParts, laid, wallLayer } from "./housing-parts.ts";
import { COVER, LEAST_LENGTH, THINNEST_RING } from "./proportions.ts";

export interface LinkEnd {
  readonly cover: Cover;
  /** The face of its boss, which looks towards `sign` and stands `proud` of the bearing. */
  readonly z: number;
  readonly sign: Sign;
  readonly proud: number;
  /** Of its wall, in the shaft's bank. It is turned about z at most. */
  readonly frame: Frame;
}

/** Its spigot and its flange, in z about the shaft's axis. */
function endOf({ cover, z, sign, proud, frame }: LinkEnd): ReturnType<typeof laid>["layers"] {
  const angle = Math.atan2(frame[1], frame[0]);
  const turned = {
    ...cover,
    screws: cover.screws.map((place) => rotate(place, angle)),
    flats: cover.flats.map((flat) => ({ ...flat, angle: flat.angle + angle })),
  };
  const layers = coverLayers(turned, proud, sign).filter(({ to }) => to < coverFlangeOf(cover.opening) + 1e-6);
  return laid(layers, z, sign).layers;
}

export function linkBetween(
  before: LinkEnd,
  after: LinkEnd,
  stock: Stock,
): { instance: Instance; faces: BoltedFace[] } {
  const ends = [before, after];
  const { shaft } = before.cover.opening.seat;
  const [from, to] = ends.map(({ z, sign, cover }) => z + sign * coverFlangeOf(cover.opening));
  const openings = ends.map(({ cover }) => cover.opening);
  // The tube runs out to the heads of the screws.
  const outer = Math.floor(
    Math.min(
      ...openings.map(({ screwRadius, bolt }) => 2 * screwRadius - bolt.headDiameter - COVER.insideHead * bolt.size),
    ),
  );
  const bore = Math.min(Math.ceil(clearanceOver(shaft.bodies, { from, to }) + 1), THINNEST_RING * outer);
  const tube = wallLayer({ from, to: Math.max(to, from + LEAST_LENGTH) }, circle(outer), [circle(bore)]);
  const shape = { kind: "stack", layers: [...endOf(before), ...laid([tube]).layers, ...endOf(after)] } as const;
  const [x, y] = transformPoint(before.frame, [...before.cover.bore.axis, 0]);
  const parts = new HousingParts(stock);
  const piece = { key: "link", noun: "flanged link", type: "cover", shape, material: stock } as const;
  const subject = parts.add(shaft, piece, frameAt(x, y, 0));
  const faces = ends.map(({ cover, z, frame }, i): BoltedFace => ({
    subject,
    name: `at the ${i === 0 ? "input" : "output"} end of the link on ${shaft.title.toLowerCase()}`,
    bolt: cover.opening.bolt,
    places: screwPlaces(cover).map((place) => transformPoint(frame, [...place, z])),
    normal: [0, 0, -1],
  }));
  return { instance: parts.instances[0], faces };
}
