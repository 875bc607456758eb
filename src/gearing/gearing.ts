/** The stages of a design, built and set in motion from input to output. Nothing here has an axial place yet. */
import type { Point2 } from "../../geometry/shapes/shape.ts";
import type { RunningOil } from "../checks/lubrication/viscosity.ts";
import { oilOf } from "../checks/lubrication/viscosity.ts";
import type { FullDesign } from "../design/design.ts";
import { fieldName, refuse } from "../inputs/design-error.ts";
import type { FieldPath } from "../inputs/edit.ts";
import type { LoadCase, OperatingPoint } from "../inputs/load-cases.ts";
import { inputDrive, loadCases, operatingPoints, peakFactorOf } from "../inputs/load-cases.ts";
import { kindOf } from "../stages/any-stage.ts";
import { namingOf } from "../stages/parts/pieces.ts";
import type { Drive, Motion, Port, Stage, StageContext } from "../stages/stage.ts";
import { INPUT, OUTPUT } from "../stages/stage.ts";
import type { Bank, PlacedPort, Setting } from "./banks.ts";
import { bankBeyond, firstBank, settingOf } from "./banks.ts";
import type { Linkage } from "./kinematics.ts";
import { solveMotions } from "./kinematics.ts";
import type { Style } from "./style.ts";
import { styleOf } from "./style.ts";

/** Beyond these a train has left engineering behind, and its figures would overflow. */
const FASTEST = 1e7;
const LARGEST_TORQUE = 1e12;
/** Each stage is solved in each load case, and more than this many would fill the memory. */
const MOST_STAGE_CASES = 80_000;

type Chosen = number | string | boolean;

export interface MovingStage {
  readonly id: string;
  readonly path: FieldPath;
  readonly stage: Stage;
  /** Of its input shaft, in that shaft's bank. */
  readonly axis: Point2;
  /** The one of its input, and then that of its outlet if it has one. */
  readonly ports: readonly PlacedPort[];
  /** In the order of the load cases. */
  readonly motions: readonly Motion[];
}

export interface ShaftLine {
  /** `shaft1` is the input. */
  readonly id: string;
  readonly index: number;
  readonly bank: number;
  /** In its bank. */
  readonly axis: Point2;
  /** The stages that it belongs to, and its name as a body in each. */
  readonly bodies: { readonly stage: MovingStage; readonly body: string }[];
  /** In each load case. An idler's torque is 0. */
  readonly drives: readonly Drive[];
}

export interface Gearing {
  readonly design: FullDesign;
  readonly points: readonly OperatingPoint[];
  readonly loadCases: readonly LoadCase[];
  readonly stages: readonly MovingStage[];
  readonly shafts: readonly ShaftLine[];
  readonly setting: Setting;
  readonly style: Style;
  readonly banks: readonly Bank[];
  readonly ports: readonly PlacedPort[];
  /** What was chosen for each field that the design leaves out, by the field's name. */
  readonly automatic: Map<string, Chosen>;
  /** What the stages chose their own bearings for. */
  readonly expectedOil: RunningOil;
}

/** Returns a pinned value, or else records and returns the automatic one. */
export function choose<Value extends Chosen>(
  record: Gearing["automatic"],
  path: FieldPath,
  pinned: Value | undefined,
  automatic: () => Value,
): Value {
  if (pinned !== undefined) return pinned;
  const value = automatic();
  record.set(fieldName(path), value);
  return value;
}

/** The oil is chosen after the stages are built, so until it is known they allow for a thin one. */
const THIN_OIL = 68;

function requireBounded(path: FieldPath, outputs: readonly Drive[]): void {
  for (const { speed, torque } of outputs) {
    if (Math.abs(speed) <= FASTEST && Math.abs(torque) <= LARGEST_TORQUE) continue;
    refuse(
      path,
      `its output would run at ${speed.toPrecision(3)} rpm with ${torque.toPrecision(3)} N·m; the limits are ${FASTEST} rpm and ${LARGEST_TORQUE} N·m`,
    );
  }
}

/** A stage is sized for its load, so each is built once those before it have told what that is. */
function buildStages(
  {
    design,
    loadCases: cases,
    automatic,
    expectedOil,
    style,
  }: Pick<Gearing, "design" | "loadCases" | "automatic" | "expectedOil" | "style">,
  drives: readonly Drive[],
): (Linkage & { readonly id: string; readonly stage: Stage })[] {
  let [next, heading] = [drives, 0];
  return design.stages.map((own, i) => {
    const [naming, path, inputs] = [namingOf("stage", i), ["stages", i], next];
    const motionsOf: StageContext["motionsOf"] = (constraints, efficiency) =>
      solveMotions([{ path, inputs, constraints, efficiency }], cases)[0];
    const stage = kindOf(own).build(own, {
      path,
      conditions: design,
      loadCases: cases,
      inputs,
      motionsOf,
      forward: Math.sign(inputs[0].torque) * (cases[0].driving ? 1 : -1),
      expectedOil,
      heading,
      onPins: style.kind === "plates",
      stacking: style.kind === "compact" ? style.stackings[i] : undefined,
      choose: (field, pinned, value) => choose(automatic, [...path, ...field], pinned, value),
      ...naming,
    });
    const { constraints, efficiency, outlet } = stage;
    next = motionsOf(constraints, efficiency).map(({ output }) => output);
    requireBounded(path, next);
    const [x, y] = (outlet ?? stage).shafts.at(-1)?.axis ?? [0, 0];
    heading = Math.hypot(x, y) > 1e-9 ? Math.atan2(y, x) : outlet ? (outlet.heading ?? 0) : heading;
    return { id: naming.id, path, inputs, constraints, efficiency, stage };
  });
}

export function solveGearing(
  design: FullDesign,
  expectedOil = oilOf(design, THIN_OIL),
  setting = settingOf(design.mounting),
  style = styleOf(design),
): Gearing {
  const points = operatingPoints(design.duty);
  const cases = loadCases(design.duty, points, peakFactorOf(design.duty, design.shafts));
  if (cases.length * design.stages.length > MOST_STAGE_CASES) {
    const most = Math.floor((MOST_STAGE_CASES * points.length) / (cases.length * design.stages.length));
    refuse(
      ["duty", design.duty.points?.length ? "points" : "spectrum"],
      `${points.length} points are too many for ${design.stages.length} stages; give at most ${most}`,
    );
  }
  const automatic = new Map<string, Chosen>();
  const drives = cases.map((loadCase) => inputDrive(loadCase, points[loadCase.point]));
  const built = buildStages({ design, loadCases: cases, automatic, expectedOil, style }, drives);
  const allMotions = solveMotions(built, cases);
  const shafts: ShaftLine[] = [{ id: "shaft1", index: 0, bank: 0, axis: [0, 0], bodies: [], drives }];
  const [banks, ports] = [[firstBank(setting)], [] as PlacedPort[]];

  const stages = built.map(({ id, path, stage }, i): MovingStage => {
    const [input, motions, index] = [shafts[shafts.length - 1], allMotions[i], ports.length];
    const { bank, axis } = input;
    const placed = (port: Port, place: Omit<PlacedPort, keyof Port | "id" | "stage">): PlacedPort => {
      const { length, shafts: added, seats, sweeps, casing, anchor, passages } = port;
      return { length, shafts: added, seats, sweeps, casing, anchor, passages, id, stage: i, ...place };
    };
    ports.push(placed(stage, { index, bank, axis, position: design.stages[i].position }));
    if (stage.outlet) {
      const { frame } = stage.outlet;
      ports.push(placed(stage.outlet, { index: index + 1, bank: banks.length, axis: [0, 0], frame }));
      banks.push(bankBeyond(banks[bank], frame));
    }
    const moving = { id, path, stage, axis, ports: ports.slice(index), motions };
    input.bodies.push({ stage: moving, body: INPUT });
    for (const port of moving.ports) {
      for (const {
        body,
        axis: [x, y],
      } of port.shafts) {
        shafts.push({
          id: namingOf("shaft", shafts.length).id,
          index: shafts.length,
          bank: port.bank,
          axis: [port.axis[0] + x, port.axis[1] + y],
          bodies: [{ stage: moving, body }],
          drives: motions.map((motion) =>
            body === OUTPUT ? motion.output : { speed: motion.speedOf(body), torque: 0 },
          ),
        });
      }
    }
    return moving;
  });
  return { design, points, loadCases: cases, stages, shafts, setting, style, banks, ports, automatic, expectedOil };
}
