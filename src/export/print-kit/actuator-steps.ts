/** How a printed actuator goes together: its proved plan, in words and pictures. */
import { greatest } from "../../../geometry/numeric.ts";
import { roughMesh } from "../../../geometry/preview/rough.ts";
import { compose, frameAt } from "../../../geometry/shapes/frame.ts";
import type { Point3 } from "../../../geometry/shapes/shape.ts";
import { scaled } from "../../../geometry/shapes/vectors.ts";
import { idOf } from "../../checks/owners.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import { planAssembly } from "../../train/assembly-plan.ts";
import { hostOf, seatOf } from "../instructions/hosts.ts";
import { likeParts, sequenceOf } from "../instructions/sequence.ts";
import type { Item } from "../parts-list/items.ts";
import { itemOf } from "../parts-list/items.ts";
import type { Block } from "../report/blocks.ts";
import { paragraph } from "../report/blocks.ts";
import { pictureOf } from "../report/picture.ts";
import { seen, viewFrom } from "../vector/viewpoint.ts";
import { largestSide } from "./bed.ts";
import type { Kit } from "./kit.ts";

/** What goes in stands out from its seat by this share of the largest part, and has this colour. */
const [STANDS_OUT, FITTED] = [0.55, "#e08a2e"];

const STEP_PIXELS = 90_000;

const VERBS: Readonly<Partial<Record<Instance["part"]["type"], string>>> = { screw: "Screw", bearing: "Press" };

/** The motor is no part of the plan. It goes on last, unless its screws are reached from within. */
function motorStep({ parts }: Kit["assembly"]): { words: string; first: boolean } | undefined {
  const part = parts.find(({ motorScrews }) => motorScrews);
  if (!part?.motorScrews) return undefined;
  const { count, designation, inside = false } = part.motorScrews;
  const fixing = `the ${part.noun.toLowerCase()} with ${count} × ${designation}`;
  return inside
    ? {
        first: true,
        words: `Screw the motor to ${fixing}, from inside. Later, turn the flat in the first part's bore to meet that on the motor's shaft.`,
      }
    : {
        first: false,
        words: `Turn the motor's shaft until its flat meets that in the bore, push the motor home, and screw it to ${fixing}.`,
      };
}

export function actuatorSteps({ train, assembly }: Kit, items: readonly Item[]): Block[] {
  const byId = new Map(assembly.instances.map((one) => [one.id, one]));
  const instanceOf = (id: string): Instance => byId.get(id) as Instance;
  const named = (id: string): string => `${instanceOf(id).part.noun.toLowerCase()} (${itemOf(items, id).number})`;
  const steps = planAssembly(train).steps;
  const gap = STANDS_OUT * greatest(assembly.parts, largestSide);
  const said = new Set<string>();
  const [motor, groups] = [motorStep(assembly), sequenceOf(steps, likeParts(items))];
  const blocks = groups.flatMap(({ fits: group, there: before, main }, index): Block[] => {
    const i = index + Number(motor?.first ?? false);
    const [{ parts, onto, way }] = group;
    const { type, designation } = instanceOf(main).part;
    const verb = designation?.startsWith("Heat-set") ? "Melt" : (parts.length === 1 && VERBS[type]) || "Fit";
    const along = way?.[0].direction[2] ?? 0;
    const side =
      Math.abs(along) < 0.5 ? "from the side" : along > 0 ? "from the output's side" : "from the motor's side";
    const notes = [onto, main].flatMap((id) => {
      const { timing, notes: own = [] } = instanceOf(id).part;
      const { motorScrews } = instanceOf(id).part;
      // The motor has a step of its own.
      return [...(motorScrews ? [] : own), ...(timing ? [timing] : [])].filter(
        (text) => !said.has(text) && said.add(text),
      );
    });
    const what = `${group.length > 1 ? `${group.length} × ` : "the "}${named(main)}${parts.length > 1 ? ", with all that is on it," : ""}`;
    const view = viewFrom([0.8, 0.5, along > 0 ? 0.75 : -0.75], [0, 1, 0]);
    const host =
      hostOf(instanceOf(main), before.map(instanceOf)) ??
      (verb === "Press" ? seatOf(instanceOf(main), before.map(instanceOf)) : undefined);
    const isInside = verb !== "Fit" && (verb !== "Press" || host?.id !== idOf(instanceOf(main).owner));
    const place = host ? ` ${isInside ? "into" : verb === "Press" ? "onto" : "to"} the ${named(host.id)}` : "";
    const body = (id: string, offset: Point3, color: string): Parameters<typeof pictureOf>[1][number] => ({
      mesh: seen(roughMesh(instanceOf(id).part.shape), view, compose(frameAt(...offset), placeOf(instanceOf(id)))),
      color,
    });
    const picture = pictureOf(
      `Step ${i + 1}`,
      [
        ...before.map((id) => body(id, [0, 0, 0], instanceOf(id).part.material.color)),
        ...group.flatMap((step) =>
          step.parts.map((id) => body(id, scaled(step.way?.[0].direction ?? [0, 0, 0], gap), FITTED)),
        ),
      ],
      [],
      STEP_PIXELS,
    );
    return [
      paragraph([`${i + 1}. ${verb} ${what}${place} ${side}.`, ...notes].join(" ")),
      { kind: "figures", figures: [picture] },
    ];
  });
  if (!motor) return blocks;
  return motor.first
    ? [paragraph(`1. ${motor.words}`), ...blocks]
    : [...blocks, paragraph(`${groups.length + 1}. ${motor.words}`)];
}
