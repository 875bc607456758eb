/** A wheel and the next pinion, or an idler, which turn on a pin that is fixed in the plates. */
import { clamp, greatest, leastBy, mostBy, sum } from "../../../geometry/numeric.ts";
import { cylinder } from "../../../geometry/shapes/primitives.ts";
import { circle } from "../../../geometry/shapes/segments.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import type { Bearing } from "../../catalog/bearings.ts";
import { typicalBearing } from "../../catalog/bearings.ts";
import type { Material } from "../../catalog/materials.ts";
import { bearingService, checkBearing } from "../../checks/bearings/check-bearing.ts";
import type { Pin } from "../../checks/bearings/pin.ts";
import { checkPin } from "../../checks/bearings/pin.ts";
import type { Remedy } from "../../checks/findings.ts";
import { choose } from "../../gearing/gearing.ts";
import { refuse } from "../../inputs/design-error.ts";
import { STILL } from "../../stages/parts/movement.ts";
import { makePart } from "../../stages/parts/part.ts";
import { namingOf, onePiece } from "../../stages/parts/pieces.ts";
import type { Placement } from "../../stages/parts/placement.ts";
import { spinning } from "../../stages/parts/placement.ts";
import { BEARING_STEEL, BRASS, stockOf } from "../../stages/parts/stock.ts";
import { wattsOf } from "../../stages/stage.ts";
import { checkKnurl } from "../checks/check-joint.ts";
import { laid, slicesAt, wallLayer } from "../housing/housing-parts.ts";
import type { Layout, Site } from "../layout/layout.ts";
import type { ShaftJob } from "../layout/shaft-jobs.ts";
import { solidsOf, wholeShaft } from "../parts/shaft-parts.ts";
import type { FittedHubSeat } from "../shafts/fitted-shaft.ts";
import { jointService } from "../shafts/joints.ts";
import { knurlFor, PIN_SIZES } from "../shafts/short-outlines.ts";
import type { Spindle } from "../spindles/spindle.ts";
import { largerGear, neckOf, stretchOf } from "../spindles/spindle.ts";
import type { Stretch } from "../stretch.ts";
import { middleOf, overlaps, spanOf } from "../stretch.ts";
import { layerGap, plateId, plateThickness, roomsBeside, ROUND_A_PIN } from "./layout.ts";

/** The core of a hardened pin in MPa, and its least safety at the peak load. */
const [PIN_YIELD, PIN_SAFETY] = [1000, 1.2];
/** In mm: the running play on the diameter, and along the pin. */
const [PLAY, END_FLOAT] = [0.03, 0.1];
/** Greased plain bores, as estimates: MPa and MPa·m/s of a plastic, and the friction of any. */
const PLASTIC_BORE = { pressure: 10, pv: 0.2 };
const FRICTION = { greased: 0.08, dry: 0.2 };
/** In mm. It stands for the room where nothing is in the way, so that the figure stays finite. */
const AMPLE = 100;

/** The bore of the gears, rated as a bush. */
function boreOf(diameter: number, length: number, { plastic }: Material): Bearing {
  const bush = typicalBearing("bush", { bore: diameter, outer: 2 * diameter, width: length });
  const load = PLASTIC_BORE.pressure * diameter * length;
  return { ...bush, designation: "The gears' bore", ...(plastic && { C: load, C0: load, pvLimit: PLASTIC_BORE.pv }) };
}

export function clusterOf(job: ShaftJob, { gearing }: Site, layout: Layout): Spindle {
  const { stations, line, design } = job;
  const naming = namingOf("shaft", line.index);
  const seats = stations.map((station) => stretchOf(station, layout));
  const whole = spanOf(seats);
  const small = leastBy(stations, ({ seat }) => seat.hubDiameter);
  const material = small.seat.material as Material;
  // A wheel of another material is pressed on a stub of its pinion.
  const pressed = stations.find(({ seat }) => seat.material?.name !== material.name);
  const stub = neckOf(small);
  const rooms = roomsBeside(job, gearing);
  const widest = Math.max(...rooms) - ROUND_A_PIN;
  const diameter = choose(
    gearing.automatic,
    [...job.path, "size"],
    design.size,
    () =>
      PIN_SIZES.findLast((size) => size <= Math.min(knurlFor(small), Math.max(0.45 * stub, PIN_SIZES[0]), widest)) ??
      PIN_SIZES[0],
  );
  if (diameter + PLAY >= stub - 0.1)
    refuse(
      [...job.path, "size"],
      `${diameter} leaves no wall under the smaller gear's teeth; give at most ${knurlFor(small)} mm`,
    );
  const clear = rooms.map((room) => room >= diameter + ROUND_A_PIN);
  const [home, sign] = clear[1] || !clear[0] ? [1, 1] : [0, -1];
  const thickness = plateThickness(gearing);
  const inner = [layout.faces[0] + thickness, layout.faces[1] - thickness];
  const posts = rooms.map((room) => Math.floor(10 * clamp(room - 0.4, diameter + 0.2, 2 * diameter + 1)) / 10);
  const [shoulder, tip] = (sign > 0 ? [whole.to, whole.from] : [whole.from, whole.to]).map(
    (z, i) => z + ((i === 0 ? sign : -sign) * END_FLOAT) / 2,
  );
  const both = clear[0] && clear[1];
  const ring = layerGap(gearing) / 2;
  const end = both ? layout.faces[1 - home] : tip - sign * ring;

  const forces = line.drives.map((_, c) =>
    stations.map(({ loads }): Point2 => [
      sum(loads[c].map(({ force }) => force[0])),
      sum(loads[c].map(({ force }) => force[1])),
    ]),
  );
  // A thin post bends as the pin does.
  const root = posts[home] >= 1.6 * diameter ? shoulder : inner[home];
  const pinIn = (c: number, factor: number): Pin => ({
    diameter,
    overhung: !both,
    length: Math.abs((both ? inner[1 - home] : tip) - root),
    loadCase: gearing.loadCases[c].name,
    loads: forces[c].map(([x, y], i) => ({ at: Math.abs(middleOf(seats[i]) - root), force: [factor * x, factor * y] })),
  });
  /** Each gear bears on the pin under its own teeth. */
  const worst = mostBy(
    [...stations.keys()],
    (i) => greatest(forces, (all) => Math.hypot(...all[i])) / (seats[i].to - seats[i].from),
  );
  const bore = boreOf(diameter, seats[worst].to - seats[worst].from, material);
  const hubSeats = stations.map((station, i): FittedHubSeat => ({
    station,
    field: station.field,
    ...seats[i],
    ...(station === pressed
      ? { kind: "knurled", integral: false, diameter: stub }
      : { kind: "plain", integral: true, diameter: diameter + PLAY }),
  }));
  const remedies = (): Remedy[] => largerGear(small);

  return {
    job,
    hubSeats,
    bodies: [],
    seals: [],
    pin: { diameter, feet: home === 1 ? [both ? diameter : 0, posts[1]] : [posts[0], 0] },
    compliance: 0,
    loss: (c, load, { kind }) =>
      wattsOf({
        torque:
          (load *
            FRICTION[kind === "none" ? "dry" : "greased"] *
            sum(forces[c].map((force) => Math.hypot(...force))) *
            diameter) /
          2000,
        speed: line.drives[c].speed,
      }),
    check: (findings, oil) => {
      const { loadCases, design: conditions } = gearing;
      checkPin(findings, `${line.id}.pin`, {
        yieldStrength: PIN_YIELD,
        leastSafety: PIN_SAFETY,
        remedies,
        cases: loadCases.map(({ peak }, c) => pinIn(c, peak)),
      });
      const loads = loadCases.map((loadCase, c) => ({
        loadCase,
        radial: Math.hypot(...forces[c][worst]),
        axial: 0,
        speed: Math.abs(line.drives[c].speed),
      }));
      checkBearing(findings, `${line.id}.bore`, {
        bearing: bore,
        loads,
        service: bearingService(conditions, oil),
        remedies,
      });
      for (const hubSeat of hubSeats)
        if (!hubSeat.integral)
          checkKnurl(
            findings,
            `${line.id}.joint1`,
            hubSeat,
            jointService({ job, material, steps: hubSeats }),
            remedies,
          );
      findings.check({
        subject: `${line.id}.pin`,
        id: "clearance",
        value: (Math.min(Math.max(...rooms), AMPLE) - diameter - ROUND_A_PIN) / 2,
        limit: 0,
        bound: "min",
        unit: "mm",
        explain: () => "Other wheels lie in the pin's way to both plates. Use smaller wheels, or larger pinions.",
      });
    },
    instances: (turning, cutOn) => {
      const solids = solidsOf(cutOn);
      const neck = slicesAt([whole.from, whole.to, ...solids.flatMap(({ from, to }) => [from, to])])
        .filter((slice) => !solids.some((solid) => overlaps(solid, slice)))
        .map((slice) => wallLayer(slice, circle(stub), [circle(diameter + PLAY)]));
      const shape = laid([...solids, ...neck].sort((a, b) => a.from - b.from));
      const between = (a: number, b: number): Stretch => ({ from: Math.min(a, b), to: Math.max(a, b) });
      const stud = laid(
        [
          wallLayer(between(shoulder, layout.faces[home]), circle(posts[home])),
          wallLayer(between(shoulder, end), circle(diameter)),
        ].sort((a, b) => a.from - b.from),
      );
      const sleeve = both ? between(tip, inner[1 - home]) : between(tip, end);
      const outer = both ? posts[1 - home] : diameter + ROUND_A_PIN;
      const at = (z: number): Placement => spinning([...line.axis, z], STILL);
      const subjects = [`${line.id}.bore`, ...(pressed ? [`${line.id}.joint1`] : [])];
      const gears = wholeShaft(job, { shape, material: stockOf(material) }, turning, cutOn, subjects);
      const noun = `${naming.title} cluster: ${cutOn.map(({ part }) => part.name.toLowerCase()).join(" and ")}`;
      return [
        {
          ...gears,
          part: makePart(line.id, "", { noun, type: "gear", shape, material: stockOf(material), designPath: job.path }),
        },
        onePiece(
          naming,
          { key: "pin", noun: "pin", type: "pin", shape: stud, material: BEARING_STEEL },
          { fixedTo: plateId(home), unit: `${line.id}.pin`, ...at(0) },
        ),
        onePiece(
          naming,
          {
            key: "spacer",
            noun: both ? "spacer" : "retaining ring",
            type: "spacer",
            shape: cylinder(outer, sleeve.to - sleeve.from, diameter),
            material: BRASS,
          },
          { fixedTo: both ? undefined : `${line.id}.pin`, unit: `${line.id}.spacer`, ...at(sleeve.from) },
        ),
      ];
    },
  };
}
