import { greatest, leastBy, trimmed } from "../../../geometry/numeric.ts";
import { distance } from "../../../geometry/shapes/segments.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import type { Findings } from "../../checks/findings.ts";
import { releaseField, setTo } from "../../checks/remedies.ts";
import { sweepsOf } from "../../gearing/banks.ts";
import { isCasting } from "../housing/housing.ts";
import { byDiameter, WALL } from "../layout/sizing-rules.ts";
import type { Machine } from "../machine.ts";
import type { FittedShaft } from "../shafts/fitted-shaft.ts";
import { bodiesOf } from "../shafts/fitted-shaft.ts";
import { overlaps } from "../stretch.ts";
import { reportSetting } from "./bearing-setting.ts";
import { checkFitted } from "./check-fitted.ts";
import { checkOilFeed } from "./check-oil-feed.ts";
import { checkSeals } from "./check-seals.ts";

interface Round {
  readonly center: Point2;
  readonly diameter: number;
  readonly bore?: number;
}

/** One may lie beside the other, or within its bore. */
function gapBetween(a: Round, b: Round): number {
  const apart = distance(a.center, b.center);
  const within = (outer: Round, inner: Round): number => ((outer.bore ?? -Infinity) - inner.diameter) / 2 - apart;
  return Math.max(apart - (a.diameter + b.diameter) / 2, within(a, b), within(b, a));
}

/** Whether shafts and their bearings clear each other, and so do stages. Each shaft checks itself against the stages. */
function checkNeighbours(findings: Findings, { shafts, site, layout }: Machine): void {
  // In a stack a crank's end lies within the output, and the layout keeps all else apart.
  if (site.gearing.style.kind === "compact") return;
  const groups = site.gearing.banks.flatMap((_, bank) => [
    shafts
      .filter(({ job }) => job.line.bank === bank)
      .map((shaft) => bodiesOf(shaft).map((body) => ({ center: shaft.job.line.axis, ...body }))),
    site.gearing.ports
      .filter((port) => port.bank === bank)
      .map((port) =>
        sweepsOf(port, layout.starts[port.index]).map(({ z, length, ...sweep }) => ({
          from: z,
          to: z + length,
          id: port.id,
          ...sweep,
        })),
      ),
  ]);
  const gaps = groups.flatMap((owners) =>
    owners.flatMap((bodies, i) =>
      owners
        .slice(i + 1)
        .flatMap((others) =>
          bodies.flatMap((a) =>
            others.filter((b) => overlaps(a, b)).map((b) => ({ a: a.id, b: b.id, gap: gapBetween(a, b) })),
          ),
        ),
    ),
  );
  if (gaps.length === 0) return;
  const { a, b, gap } = leastBy(gaps, (one) => one.gap);
  findings.check({
    subject: "train",
    id: "clearance",
    value: gap,
    limit: 0,
    bound: "min",
    unit: "mm",
    explain: () =>
      `${a} and ${b} overlap by ${trimmed(-gap, 2)} mm. Move one of them, or use larger gears to set the shafts further apart.`,
  });
}

/** The two halves of a herringbone share the load only if one of its shafts is free to follow the other. */
function checkHerringbones(findings: Findings, { shafts, site }: Machine): void {
  for (const { id, stage } of site.gearing.stages) {
    if (!stage.seats.some((seat) => seat.selfCentring)) continue;
    const own = shafts.filter(({ job }) => job.stations.some((station) => station.stage.stage === stage));
    findings.check({
      subject: id,
      id: "shafts-that-hold-the-herringbone",
      value: own.filter(({ arrangement }) => arrangement !== "floating").length,
      limit: 1,
      bound: "max",
      explain: () =>
        `More than one shaft is held lengthwise, so one helix takes most of the load. ${own.every(({ job }) => job.peakThrust > 1e-6) ? "None can float, as each carries a thrust: use spur or herringbone teeth on a neighbouring stage." : 'Give the others the arrangement "floating".'}`,
      remedies: () =>
        own.map(({ job }) => setTo([...job.path, "arrangement"], "floating", `Let shaft ${job.line.index + 1} float.`)),
    });
  }
}

/** Teeth that are cut on a shaft are rated in their own steel, so the shaft must be of that steel too. */
function checkOneSteel(findings: Findings, { job, hubSeats, material }: FittedShaft): void {
  for (const { integral, station } of hubSeats) {
    const own = station?.seat.material;
    if (!integral || !own || own.name === material.name) continue;
    findings.check({
      subject: station.seat.part,
      id: "one-steel",
      measure: "steels in one piece",
      value: 2,
      limit: 1,
      bound: "max",
      explain: () =>
        `It is rated in ${own.name}, but is cut on shaft ${job.line.index + 1}, which is of ${material.name}. Give both the same steel.`,
      remedies: () => [
        releaseField([...job.path, "material"], `Make the shaft of ${own.name}.`),
        setTo([...station.seat.path, "material"], material.name, `Make the gear of ${material.name}.`),
      ],
    });
  }
}

/** In MPa. The most that makers put on a motor's shaft, which they do on steppers. */
const MOTOR_SHEAR = 80;

/** Stated sizes that cannot be meant. */
function checkPlausible(findings: Findings, { site: { construction, gearing }, housings }: Machine): void {
  const { motor } = construction;
  if (motor)
    findings.check({
      subject: "train",
      id: "motor-size",
      measure: "input torque",
      value: greatest(gearing.shafts[0].drives, ({ torque }) => Math.abs(torque)),
      limit: (MOTOR_SHEAR * Math.PI * motor.shaft ** 3) / 16_000,
      bound: "max",
      unit: "N·m",
      severity: "warn",
      explain: () => `No motor with a shaft of Ø${trimmed(motor.shaft)} gives this torque. Name a larger frame.`,
    });
  const { wall, none } = gearing.design.housing ?? {};
  if (wall === undefined || none || gearing.style.kind !== "cast") return;
  const largest = greatest(
    housings.filter(isCasting).flatMap(({ plan }) => plan.chambers.flatMap(({ sweeps }) => sweeps)),
    ({ diameter }) => diameter,
  );
  findings.check({
    subject: "train",
    id: "housing-wall",
    value: wall,
    limit: byDiameter(WALL, largest) / 2,
    bound: "min",
    unit: "mm",
    severity: "warn",
    explain: () =>
      "The wall is under half of what a foundry would cast round these gears, and its strength is not rated.",
    remedies: () => [releaseField(["housing", "wall"], "Let the wall be chosen automatically.")],
  });
}

export function checkMachine(findings: Findings, machine: Machine): void {
  for (const spindle of machine.spindles)
    findings.of({ kind: "shaft", index: spindle.job.line.index }, () => {
      spindle.check(findings, machine.oil);
      checkSeals(findings, spindle, machine);
    });
  machine.shafts.forEach((shaft) =>
    findings.of({ kind: "shaft", index: shaft.job.line.index }, () => {
      checkFitted(findings, shaft, machine.site.gearing.design, machine.oil);
      checkSeals(findings, shaft, machine);
      checkOneSteel(findings, shaft);
      reportSetting(findings, shaft);
    }),
  );
  checkOilFeed(findings, machine);
  checkNeighbours(findings, machine);
  checkHerringbones(findings, machine);
  checkPlausible(findings, machine);
}
