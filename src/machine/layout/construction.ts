/** How a gearbox is built and fixed: what its design states, and else what its format and its train call for. */
import { mostBy } from "../../../geometry/numeric.ts";
import { distance, rotate } from "../../../geometry/shapes/segments.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import { boltOfAtLeast } from "../../catalog/bolts.ts";
import type { Motor } from "../../catalog/motors.ts";
import type { Gearing } from "../../gearing/gearing.ts";
import { refuse } from "../../inputs/design-error.ts";
import { quoted } from "../../inputs/fields.ts";
import type { MountingKind } from "../../inputs/mounting.ts";
import { motorOf } from "../../inputs/mounting.ts";
import { OFF_PLANE, unitIndexOf, unitsOf, type Unit } from "./units.ts";

/** The line on which the axes of all shafts in the housing lie. */
export interface PartingLine {
  readonly origin: Point2;
  /** From +x, between −90° and 90°. */
  readonly angle: number;
}

export interface Construction {
  /** For each unit: where its housing is parted in the plane of its shafts. Otherwise it is parted across them. */
  readonly partings: readonly (PartingLine | undefined)[];
  /** That of the last unit. */
  readonly parting?: PartingLine;
  readonly mounting: MountingKind;
  readonly motor?: Motor;
  /** Stages stand side by side wherever their gears clear each other. */
  readonly interleaved: boolean;
}

export function mountingOf({ design: { mounting = {}, housing = {} }, ports, style }: Gearing): MountingKind {
  const { kind, bore, fixing, arm, bolt } = mounting;
  const { feet } = housing;
  if (kind && feet !== undefined && feet !== (kind === "feet"))
    refuse(["housing", "feet"], `${feet} does not agree with the mounting "${kind}"; leave it out`);
  if (bolt !== undefined && boltOfAtLeast(bolt).size !== bolt)
    refuse(["mounting", "bolt"], `M${bolt} is not a standard screw; the next is M${boltOfAtLeast(bolt).size}`);
  // A gearhead is fixed by its face, whatever its shaft carries.
  const isOpen = ports[ports.length - 1].casing === "none" && style.kind !== "compact";
  if (kind && kind !== "feet" && isOpen)
    refuse(
      ["mounting", "kind"],
      `"${kind}" needs an output shaft that comes out of a housing, and the last stage runs in the open; give "feet"`,
    );
  const stands = feet ?? (style.kind === "cast" && ports.some(({ casing }) => casing !== "round"));
  const hollow = (bore ?? fixing) === undefined ? undefined : "shaft";
  const chosen = kind ?? (feet ? undefined : hollow) ?? (stands || isOpen ? "feet" : "flange");
  if (hollow && chosen !== "shaft")
    refuse(
      ["mounting", bore === undefined ? "fixing" : "bore"],
      `${quoted(bore ?? fixing)} is given, but only the mounting "shaft" has a hollow output shaft`,
    );
  if (arm !== undefined && chosen !== "shaft" && chosen !== "link")
    refuse(["mounting", "arm"], `${arm} is given, but only the mountings "shaft" and "link" have an arm`);
  return chosen;
}

/** The line, or why there is none. */
function partingOf({ ports: all, shafts }: Gearing, unit: Unit, mounting: MountingKind): PartingLine | string {
  const ports = unit.ports.map((index) => all[index]);
  const cased = ports.filter(({ casing }) => casing !== "none");
  if (cased.length === 0) return "no stage runs in a housing";
  if (cased.some(({ casing }) => casing === "round")) return "only parallel gears can be housed so";
  const axes = shafts
    .filter(
      ({ bank, bodies }) => bank === unit.bank && bodies.some(({ stage }) => cased.some(({ id }) => id === stage.id)),
    )
    .map(({ axis }) => axis);
  const [origin] = axes;
  const [x, y] = mostBy(axes, (axis) => distance(axis, origin)).map((one, k) => one - origin[k]);
  const angle = Math.abs(y) < OFF_PLANE ? 0 : Math.atan(y / x);
  if (axes.some((axis) => Math.abs(rotate([axis[0] - origin[0], axis[1] - origin[1]], -angle)[1]) > OFF_PLANE))
    return "the shafts do not lie in one plane; give the stages the same axis angle";
  const standsLevel = mounting === "feet" || cased.length < ports.length;
  return angle !== 0 && standsLevel
    ? "on feet, the plane of the shafts must be level; give an axis angle of 0 or 180°"
    : { origin, angle };
}

/** A corner's box is parted level through its wheel's axis. */
const THROUGH_WHEEL: PartingLine = { origin: [0, 0], angle: 0 };

export function constructionOf(gearing: Gearing): Construction {
  const { format = 1, housing, motor } = gearing.design;
  const mounting = mountingOf(gearing);
  const split = housing?.split ?? (format > 1 && gearing.style.kind === "cast" ? "in plane" : "across");
  const units = unitsOf(gearing);
  const lines = units.map((unit) =>
    unit.inlet === undefined ? (split === "in plane" ? partingOf(gearing, unit, mounting) : undefined) : THROUGH_WHEEL,
  );
  if (housing?.split === "across" && units.some(({ inlet }) => inlet !== undefined))
    refuse(["housing", "split"], '"across" is not possible where the train turns a corner; give "in plane"');
  const isHoused = ({ ports }: Unit): boolean => ports.some((index) => gearing.ports[index].casing !== "none");
  const fault = lines.find((line, i) => typeof line === "string" && (units.length === 1 || isHoused(units[i])));
  if (fault && housing?.split) refuse(["housing", "split"], `"in plane" is not possible here: ${fault}`);
  if (motor !== undefined && gearing.ports[0].casing === "none")
    refuse(["motor"], "is given, but the first stage runs in the open, so no housing could carry a motor");
  const partings = lines.map((line) => (typeof line === "string" ? undefined : line));
  return {
    partings,
    parting: partings.at(-1),
    mounting,
    motor: motor === undefined ? undefined : motorOf(motor),
    interleaved: format > 1 || partings.some(Boolean),
  };
}

export const isPartedInPlane = (
  { gearing, construction }: { gearing: Gearing; construction: Construction },
  port: number,
): boolean => construction.partings[unitIndexOf(gearing, port)] !== undefined;
