/** Small gears between two plates. Each stage lies in a layer of its own, and the plates are parallel to them all. */
import { greatest } from "../../../geometry/numeric.ts";
import { distance } from "../../../geometry/shapes/segments.ts";
import type { Bearing } from "../../catalog/bearings.ts";
import { typicalBearing } from "../../catalog/bearings.ts";
import { remembered } from "../../catalog/remembered.ts";
import type { PlacedPort } from "../../gearing/banks.ts";
import { sweepsOf } from "../../gearing/banks.ts";
import type { Gearing } from "../../gearing/gearing.ts";
import type { Construction } from "../layout/construction.ts";
import type { Layout, Site } from "../layout/layout.ts";
import { bareSite } from "../layout/layout.ts";
import type { Build, ShaftJob } from "../layout/shaft-jobs.ts";
import type { Rule } from "../layout/sizing-rules.ts";
import { byDiameter } from "../layout/sizing-rules.ts";
import { type Bearings, outboardOf } from "../layout/slots.ts";
import { knurlFor, PIN_SIZES } from "../shafts/short-outlines.ts";
import { hubSizes } from "../spindles/motor-hub.ts";

/** In mm: between two layers, and between a gear and a plate. A retaining ring fits there. */
export const layerGap = ({ stages }: Gearing): number =>
  Math.max(
    0.8,
    1.5 *
      greatest(
        stages.flatMap(({ stage }) => stage.meshes),
        ({ pair }) => pair.gears[0].spec.module,
      ),
  );

/** By the largest gear. */
const PLATE: Rule = { plus: 0.8, share: 0.04 };
/** In mm, on the diameter: what a spacer and its clearance add to a pin. */
export const ROUND_A_PIN = 1.2;

export const plateThickness = ({ design, ports }: Gearing): number =>
  design.housing?.wall ??
  Math.ceil(
    2 *
      byDiameter(
        PLATE,
        greatest(
          ports.flatMap(({ sweeps }) => sweeps),
          ({ diameter }) => diameter,
        ),
      ),
  ) / 2;

/** The diameter that the other stages' gears leave free round an axis, towards the front plate and towards the back. */
export function roomsBeside({ line, stations }: ShaftJob, { ports }: Gearing): [number, number] {
  const own = stations.map(({ port }) => port.index);
  const roomIn = (others: readonly PlacedPort[]): number =>
    Math.min(
      ...others.flatMap((port) =>
        sweepsOf(port, 0).map(({ center, diameter }) => 2 * distance(center, line.axis) - diameter),
      ),
    );
  return [roomIn(ports.slice(0, Math.min(...own))), roomIn(ports.slice(Math.max(...own) + 1))];
}

/** Oiled sintered bronze, no shorter than the plate that holds it. */
const bushOf = (bore: number, thickness: number): Bearing => {
  const size = { bore, outer: bore + (bore < 3 ? 2 : bore < 8 ? 3 : 4), width: Math.max(thickness, Math.ceil(bore)) };
  return { ...typicalBearing("bush", size), designation: `Sintered bush ${bore}×${size.outer}×${size.width}` };
};

function arborOf(job: ShaftJob, gearing: Gearing): Build {
  const far = job.end === "start" ? 1 : 0;
  const room = roomsBeside(job, gearing)[far] - ROUND_A_PIN;
  const largest = PIN_SIZES.findLast((size) => size <= Math.min(room, knurlFor(job.stations[0])));
  const least = job.design.end?.diameter ?? Math.min(THINNEST_ARBOR, knurlFor(job.stations[0]));
  const thickness = plateThickness(gearing);
  // Where another gear lies in its way, both its bushes stand in a boss on its own plate.
  const through = largest !== undefined && largest >= 0.6 * knurlFor(job.stations[0]);
  return {
    role: "arbor",
    arrangement: through ? "X" : "O",
    sizes: [
      ...new Set([...PIN_SIZES.filter((size) => size >= least), Math.max(least, PIN_SIZES[PIN_SIZES.length - 1])]),
    ],
    largest: through && far === 0 ? [largest, Infinity] : through ? [Infinity, largest] : [Infinity, Infinity],
    candidates: remembered((bore) => [bushOf(bore, thickness)]),
  };
}

/** In mm. Nothing thinner can be coupled. */
const THINNEST_ARBOR = 2;

function layOutPlates({ gearing, jobs, others, construction }: Site, bearings: readonly Bearings[]): Layout {
  const [gap, thickness] = [layerGap(gearing), plateThickness(gearing)];
  let next = 0;
  const chambers = gearing.ports.map(({ length }): [number, number] => [next, (next += length + gap) - gap]);
  const inner = [-gap, next];
  const faces: [number, number] = [inner[0] - thickness, inner[1] + thickness];
  const supports = jobs.map((job, i): [number, number] => {
    const [first, second] = bearings[i];
    if (job.build?.arrangement === "X")
      return [inner[0] - first.width, job.end === "start" ? faces[1] - second.width : inner[1]];
    // The inner circlip lies within the boss.
    const [clip, spread] = [outboardOf(first, job, 0).retainer, first.width + 1.5 * first.bore];
    const from = job.end === "start" ? inner[0] - clip - spread - second.width : inner[1] + clip;
    return [from, from + spread];
  });
  const hub = others.find(({ end }) => end === "start");
  const motor = hub &&
    construction.motor && { wall: faces[0], face: faces[0] - hubSizes(hub, construction.motor, false).reach };
  return { starts: chambers.map(([from]) => from), chambers, supports, faces, motor };
}

export function platesSite(gearing: Gearing, all: readonly ShaftJob[], construction: Construction): Site {
  const isArbor = ({ end }: ShaftJob): boolean => end === "finish" || (end === "start" && !construction.motor);
  const jobs = all
    .filter(isArbor)
    .map((job, index): ShaftJob => ({ ...job, index, sealed: [false, false], build: arborOf(job, gearing) }));
  return bareSite(
    gearing,
    construction,
    jobs,
    all.filter((job) => !isArbor(job)),
    layOutPlates,
  );
}

export const PLATE_KEYS = ["frontPlate", "backPlate"];
export const plateId = (side: number): string => `housing1.${PLATE_KEYS[side]}`;
