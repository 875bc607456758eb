/** Whether a rack clears the rest of the gearbox over its whole stroke. */
import { range } from "../../geometry/numeric.ts";
import { compose, frameAt, transformVector } from "../../geometry/shapes/frame.ts";
import { prism } from "../../geometry/shapes/primitives.ts";
import { polygon } from "../../geometry/shapes/segments.ts";
import type { Findings, Remedy } from "../checks/findings.ts";
import { releaseField, setField, setTo } from "../checks/remedies.ts";
import type { MovingStage } from "../gearing/gearing.ts";
import { runsInto, solidOf } from "../machine/assembly/obstruction.ts";
import { type Bar, hasBar } from "../stages/rack/bar.ts";
import type { Instance } from "../stages/parts/part.ts";
import { partsOf } from "./parts.ts";
import type { Train } from "./train.ts";

/** In mm: the slice of the rack that is swept along its way. */
const SLICE = 1;

/** Its own pinion is left to the checks of the mesh. */
function partsInTheWay(train: Train, { stage, axis, ports: [port] }: MovingStage, bar: Bar): Instance[] {
  const { frames, layout } = train.machine;
  const { instances } = partsOf(train, 0);
  const frame = compose(frames[port.bank], frameAt(...axis, layout.starts[port.index] + bar.from, bar.towards));
  const section = polygon([
    [bar.tips, -bar.reach],
    [bar.back, -bar.reach],
    [bar.back, SLICE - bar.reach],
    [bar.tips, SLICE - bar.reach],
  ]);
  const rack = instances.find(({ id }) => id === bar.id) as Instance;
  const slice = solidOf({ ...rack, movement: { kind: "fixed", frame } }, 0, prism(section, bar.to - bar.from));
  const move = {
    start: [0, 0, 0],
    direction: transformVector(frame, [0, 1, 0]),
    length: 2 * bar.reach - SLICE,
  } as const;
  const isMeshing = ({ id, aliases = [] }: Instance): boolean =>
    [id, ...aliases].some((one) => stage.angleMesh?.gears.includes(one));
  return instances.filter((one, i) => !isMeshing(one) && runsInto(slice, solidOf(one, i), move, []));
}

const SIDES = [
  [270, "Lay the rack below its pinion"],
  [90, "Lay the rack above its pinion"],
  [0, "Stand the rack upright, towards +x"],
  [180, "Stand the rack upright, towards −x"],
] as const;

function remediesFor({ machine }: Train, { path, ports: [{ index, length, position }] }: MovingStage): Remedy[] {
  const middle = Math.ceil(machine.layout.starts[index] + length / 2);
  const further = range(1, 16).map((steps) => middle + steps * Math.ceil(length / 4));
  return [
    ...(position === undefined ? [] : [releaseField([...path, "position"], "Let the pinion be placed automatically.")]),
    ...SIDES.map(([angle, words]) => setTo([...path, "axisAngle"], angle, `${words}, at an axis angle of ${angle}°.`)),
    setField([...path, "position"], further, "Move the pinion out to a position of # mm."),
  ];
}

export function checkRackClearance(findings: Findings, train: Train): void {
  const moving = train.stages[train.stages.length - 1];
  if (!hasBar(moving.stage)) return;
  const { bar } = moving.stage;
  const struck = partsInTheWay(train, moving, bar);
  findings.check({
    subject: bar.id,
    id: "rack-clearance",
    measure: "parts in its way",
    value: struck.length,
    limit: 0,
    bound: "max",
    explain: () =>
      `Within its stroke the rack runs into ${struck.map(({ id }) => id).join(", ")}. Give it another axis angle, or move its pinion further out.`,
    remedies: () => remediesFor(train, moving),
  });
}
