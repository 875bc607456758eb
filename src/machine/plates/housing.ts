/** Two plates on four pillars, which hold the pins and the bushes. */
import { greatest } from "../../../geometry/numeric.ts";
import { frameAt, IDENTITY } from "../../../geometry/shapes/frame.ts";
import { circle } from "../../../geometry/shapes/segments.ts";
import type { Point2, Point3 } from "../../../geometry/shapes/shape.ts";
import { scaled } from "../../../geometry/shapes/vectors.ts";
import type { Bolt } from "../../catalog/bolts.ts";
import { BOLTS, boltUpTo } from "../../catalog/bolts.ts";
import { sweepsOf } from "../../gearing/banks.ts";
import { choose } from "../../gearing/gearing.ts";
import type { BodyStep, Hole, Rim } from "../../stages/parts/drilled-body.ts";
import { boxRim, drilledBody } from "../../stages/parts/drilled-body.ts";
import type { Part, Stock } from "../../stages/parts/part.ts";
import { manyPieces, namingOf } from "../../stages/parts/pieces.ts";
import { fixedAt } from "../../stages/parts/placement.ts";
import { facing, pocketOf } from "../../stages/parts/screws.ts";
import { BRASS } from "../../stages/parts/stock.ts";
import { motorHoles } from "../compact/ends.ts";
import { LEAST_CLAMPING, rateFace } from "../housing/bolted-face.ts";
import { GRAVITY } from "../housing/build.ts";
import { HousingParts, laid, wallLayer } from "../housing/housing-parts.ts";
import type { Enclosure, Housing } from "../housing/housing.ts";
import { NO_HOUSING } from "../housing/housing.ts";
import { reactionsOf, together, wrenchAt } from "../housing/reactions.ts";
import { housingStock } from "../housing/stock.ts";
import type { Built } from "../machine.ts";
import { hubSizes } from "../spindles/motor-hub.ts";
import type { Stretch } from "../stretch.ts";
import { beside, beyond, middleOf, spanOf } from "../stretch.ts";
import { PLATE_KEYS, plateId, plateThickness } from "./layout.ts";

/** In screw sizes: a pillar, and its spigot in the plates. */
const PILLAR = { diameter: 2.5, spigot: 1.7 };
/** In mm, round the gears. */
const MARGIN = 1;

interface PlateOutline {
  readonly rim: Rim;
  readonly bolt: Bolt;
  readonly pillars: readonly Point2[];
  /** By which the back plate is mounted. */
  readonly holes: readonly Point2[];
  readonly width: number;
  readonly height: number;
}

/** The pillars stand at the corners, beyond the gears along the longer side. */
function outlineOf({ site: { gearing, construction }, shafts }: Built, mounting: Bolt): PlateOutline {
  const { motor } = construction;
  const discs = [
    ...gearing.ports.flatMap((port) => sweepsOf(port, 0)),
    ...shafts.map(({ job, supports }) => ({
      center: job.line.axis,
      diameter: 3 + greatest(supports, ({ bearing }) => bearing.outer),
    })),
    ...(motor ? [{ center: [0, 0] as const, diameter: motor.size }] : []),
  ];
  const [x, y] = [0, 1].map((k) =>
    spanOf(discs.map(({ center, diameter }) => beside(center[k] - diameter / 2 - MARGIN, 1, diameter + 2 * MARGIN))),
  );
  const isWide = x.to - x.from >= y.to - y.from;
  const [long, short] = (isWide ? [x, y] : [y, x]).map(({ from, to }) => to - from);
  const bolt = boltUpTo(0.1 * short);
  const land = Math.max(PILLAR.diameter * bolt.size, 2 * mounting.size) + 1;
  const [along, across] = [Math.ceil(long + 2 * land), Math.ceil(Math.max(short, 3 * land))];
  const at = (a: number, b: number): Point2 =>
    isWide ? [middleOf(x) + a, middleOf(y) + b] : [middleOf(x) + b, middleOf(y) + a];
  const [width, height] = isWide ? [along, across] : [across, along];
  const [a, b] = [(along - land) / 2, (across - land) / 2];
  return {
    rim: boxRim(width, height, land / 2, at(0, 0)),
    bolt,
    pillars: [at(a, b), at(-a, b), at(-a, -b), at(a, -b)],
    holes: [at(a, 0), at(-a, 0)],
    width,
    height,
  };
}

function platesOn(built: Built, mounting: Bolt, stock: Stock, contents: number): Housing {
  const { site, layout, shafts, spindles } = built;
  const { gearing } = site;
  const thickness = plateThickness(gearing);
  const { rim, bolt, pillars, holes } = outlineOf(built, mounting);
  const naming = { ...namingOf("housing", 0), title: "" };
  const parts = new HousingParts(stock);
  const plates = [beside(layout.faces[0], 1, thickness), beside(layout.faces[1], -1, thickness)];
  const spigot = Number((PILLAR.spigot * bolt.size).toFixed(1));
  const hub = spindles.find(({ motorSeat }) => motorSeat);

  plates.forEach((plate, side) => {
    const drilled = (at: Point2, diameter: number, over: Stretch = plate): Hole => ({
      at,
      diameter,
      from: over.from,
      to: over.to,
    });
    const own = [
      ...pillars.map((at) => drilled(at, spigot)),
      ...(side === 1 ? holes.map((at) => drilled(at, mounting.size)) : []),
      ...spindles.flatMap(({ job, pin }) => (pin?.feet[side] ? drilled(job.line.axis, pin.feet[side]) : [])),
    ];
    const steps: BodyStep[] = [{ ...plate, rim, bore: 0 }];
    const more: Partial<Pick<Part, "mating" | "notes">> =
      side === 1 ? { mating: [{ diameter: mounting.size, hole: true, tapped: true }] } : {};
    for (const { job, supports, arrangement } of shafts) {
      if (arrangement === "X") own.push(drilled(job.line.axis, supports[side].bearing.outer));
      if (arrangement === "X" || (job.end === "start") !== (side === 0)) continue;
      const [{ outer }, reach] = [supports[0].bearing, spanOf([plate, ...supports])];
      const boss = side === 0 ? { from: reach.from, to: plate.from } : { from: plate.to, to: reach.to };
      const round = boxRim(outer + 2.5, outer + 2.5, (outer + 2.5) / 2 - 0.01, job.line.axis);
      steps.splice(side === 0 ? 0 : steps.length, 0, { ...boss, rim: round, bore: 0 });
      own.push(drilled(job.line.axis, outer, reach));
    }
    if (side === 0 && hub?.motorSeat) {
      // The plate is as thick as the motor's shaft is long, and the pillars' screws lie sunk in it.
      const { motor, face } = hub.motorSeat;
      const { recess, holes: ofMotor, mating, note } = motorHoles(motor, face, plate.to, motor.tapped === true);
      const room = hubSizes(hub.job, motor, false).room;
      steps[0] = { ...plate, rim, bore: (hub.job.stations[0].seat.outer ?? 0) + 0.5 };
      steps.unshift({ ...recess, rim, bore: recess.diameter }, { from: recess.to, to: plate.from, rim, bore: room });
      own.push(
        ...ofMotor,
        ...pillars.map((at) => drilled(at, pocketOf(bolt).diameter, { from: face, to: plate.from })),
      );
      Object.assign(more, { mating, notes: [note] });
    }
    const piece = {
      key: PLATE_KEYS[side],
      noun: side === 0 ? "front plate" : "back plate",
      type: "casing",
      material: stock,
      outside: side === 0 ? -1 : 1,
    } as const;
    parts.add(naming, { shape: drilledBody(steps, own), ...piece, ...more }, IDENTITY, {
      stands: side === 1 || undefined,
    });
  });

  const inner = { from: plates[0].to, to: plates[1].from };
  const body = [
    wallLayer(beyond(inner, -1, 0.8 * thickness), circle(spigot), [circle(bolt.size)]),
    wallLayer(inner, circle(PILLAR.diameter * bolt.size), [circle(bolt.size)]),
    wallLayer(beyond(inner, 1, thickness), circle(spigot), [circle(bolt.size)]),
  ];
  const pillar = {
    noun: "pillar",
    type: "dowel",
    shape: laid(body),
    material: BRASS,
    mating: [{ diameter: bolt.size, hole: true, tapped: true }],
  } as const;
  // They are pressed into the back plate, whose face stays flat for mounting.
  const standing = manyPieces(
    naming,
    { key: "pillar", ...pillar },
    pillars.map((at) => ({ fixedTo: plateId(1), ...fixedAt(frameAt(...at, 0)) })),
  );
  const room = Math.min(thickness + 3 * bolt.size, layout.faces[1] - layout.faces[0]);
  parts.screws(
    naming,
    "screw",
    bolt,
    room,
    pillars.map((at) => facing(at, layout.faces[0], -1)),
    (i) => standing[i].id,
  );
  const places = holes.map(([x, y]): Point3 => [x, y, layout.faces[1]]);
  const weight = wrenchAt(
    [...gearing.shafts[gearing.shafts.length - 1].axis, 0],
    scaled(gearing.banks[0].down, 3 * GRAVITY * contents),
  );
  const face = { subject: plateId(1), name: "in the back plate", bolt: mounting, places, normal: [0, 0, -1] } as const;
  const rating = rateFace(
    face,
    reactionsOf(gearing, shafts).map((one) => together(one, weight)),
  );
  return { ...NO_HOUSING, instances: [...parts.instances, ...standing], faces: [{ ...face, ...rating }] };
}

export function enclosePlates(built: Built): Enclosure {
  const { design, banks, automatic } = built.site.gearing;
  const material = choose(automatic, ["housing", "material"], design.housing?.material, () => "steel" as const);
  const { width, height, bolt } = outlineOf(built, BOLTS[0]);
  const pinned = design.mounting?.bolt;
  const bolts = pinned ? [boltUpTo(pinned)] : BOLTS.slice(BOLTS.indexOf(bolt)).slice(0, 5);
  const build = (contents: number): Housing => {
    const on = (one: Bolt): Housing => platesOn(built, one, housingStock(material, true), contents);
    const holds = (one: Bolt): boolean => on(one).faces.every(({ F_V, F_erf }) => F_V >= LEAST_CLAMPING * F_erf);
    return design.housing?.none ? NO_HOUSING : on(bolts.find(holds) ?? bolts[bolts.length - 1]);
  };
  // Both faces of both plates stand in the air.
  return { plan: { down: banks[0].down }, frame: IDENTITY, area: 4e-6 * width * height, build };
}
