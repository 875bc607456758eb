/** The lips of a shaft's seals: what they are made of, and whether that bears the speed and the heat. */
import { surfaceSpeed } from "../../../geometry/numeric.ts";
import { compose, inverseOf, transformPoint } from "../../../geometry/shapes/frame.ts";
import { dot } from "../../../geometry/shapes/vectors.ts";
import { SEAL_MATERIALS, sealLimits } from "../../catalog/seals.ts";
import type { CheckId } from "../../checks/check-types.ts";
import { Findings } from "../../checks/findings.ts";
import type { RunningOil } from "../../checks/lubrication/viscosity.ts";
import { setTo } from "../../checks/remedies.ts";
import { isVertical } from "../../gearing/banks.ts";
import { peakSpeed } from "../../stages/elements/hub.ts";
import { isCasting } from "../housing/housing.ts";
import { unitIndexOf } from "../layout/units.ts";
import type { Machine } from "../machine.ts";
import type { FittedShaft, PlacedSeal } from "../shafts/fitted-shaft.ts";
import { middleOf } from "../stretch.ts";

type Sealed = Pick<FittedShaft, "job" | "seals">;

const lipSpeed = ({ job }: Sealed, { seal }: PlacedSeal): number => surfaceSpeed(seal.bore, peakSpeed(job.line.drives));

/** The shaft with the cheapest lips that last in this oil, unless it states its own. */
export function withLastingSeals<Shaft extends Sealed>(shaft: Shaft, { temperature }: RunningOil): Shaft {
  if (shaft.job.design.seal || shaft.seals.every(({ type }) => type === "labyrinth")) return shaft;
  const material =
    SEAL_MATERIALS.find((one) =>
      shaft.seals.every((seal) => {
        const limits = sealLimits(one, seal.seal.bore);
        return lipSpeed(shaft, seal) <= limits.speed && temperature <= limits.temperature;
      }),
    ) ?? "PTFE";
  return { ...shaft, seals: shaft.seals.map((seal) => ({ ...seal, material })) };
}

/** In mm: how far the lowest point of a seal's gap lies above the oil at rest. */
function heightOverOil({ job }: Sealed, placed: PlacedSeal, { housings, frames, site }: Machine): number | undefined {
  const { port } = job.stations[placed.side === 0 ? 0 : job.stations.length - 1];
  const cased = port.casing === "none" ? job.stations.find((one) => one.port.casing !== "none")?.port : port;
  const enclosure = housings[unitIndexOf(site.gearing, (cased ?? port).index)];
  const { plan, frame } = enclosure;
  if (
    plan.level === undefined ||
    (isCasting(enclosure) && enclosure.plan.chambers.every(({ casing }) => casing === "none"))
  )
    return undefined;
  const back = compose(inverseOf(compose(frames[plan.bank ?? 0], frame)), frames[job.line.bank]);
  const at = transformPoint(back, [...job.line.axis, middleOf(placed)]);
  return (
    -dot(at, plan.down) - (isVertical(site.gearing.banks[job.line.bank].down) ? 0 : placed.seal.bore / 2) - plan.level
  );
}

export function checkSeals(findings: Findings, shaft: Sealed, machine: Machine): void {
  const { oil } = machine;
  const { line, path } = shaft.job;
  shaft.seals.forEach((placed, i) => {
    if (placed.type === "labyrinth") {
      const value = heightOverOil(shaft, placed, machine);
      if (value === undefined) return;
      return findings.check({
        subject: `${line.id}.seal${i + 1}`,
        id: "labyrinth-above-oil",
        value,
        limit: 0,
        bound: "min",
        unit: "mm",
        explain: () => "It lies under the oil, which would run out through its gap.",
        remedies: () => [setTo([...path, "sealType"], "lip", "Use lip seals.")],
      });
    }
    const { material, seal } = placed;
    const limits = sealLimits(material, seal.bore);
    const better = SEAL_MATERIALS.slice(SEAL_MATERIALS.indexOf(material) + 1);
    const judge = (id: CheckId, value: number, limit: number, unit: string, fault: string): void =>
      findings.check({
        subject: `${line.id}.seal${i + 1}`,
        id,
        measure: `${material}, by an estimated limit`,
        value,
        limit,
        bound: "max",
        unit,
        explain: () =>
          `The lip is too ${fault} for ${material}${better.length > 0 ? "" : ", and no lip bears more; it needs a labyrinth"}.`,
        remedies: () => [
          ...better.map((other, k) => setTo([...path, "seal"], other, `Use ${other} seals.`, 1.01 + 0.01 * k)),
          ...(better.length > 0 ? [] : [setTo([...path, "sealType"], "labyrinth", "Use labyrinth seals.", 1.05)]),
        ],
      });
    judge("seal-speed", lipSpeed(shaft, placed), limits.speed, "m/s", "fast");
    judge("seal-temperature", oil.temperature, limits.temperature, "°C", "hot");
  });
}
