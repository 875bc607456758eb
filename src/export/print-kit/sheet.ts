/** The assembly sheet of a print kit: one HTML page. */
import { previewMesh } from "../../../geometry/preview/preview.ts";
import { axisOf, IDENTITY } from "../../../geometry/shapes/frame.ts";
import { placeMesh } from "../../../geometry/shapes/meshes.ts";
import type { Mesh } from "../../../geometry/shapes/shape.ts";
import { checkName } from "../../checks/findings.ts";
import { isOwnedBy } from "../../checks/owners.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import { roundSize } from "../../stages/parts/pieces.ts";
import { stockLengthFrom } from "../../stages/parts/screws.ts";
import { seenFromBank } from "../../train/parts.ts";
import { explodedSheet, sectionSheets } from "../drawings/assembly-sheets.ts";
import type { SheetPlan } from "../drawings/sheet.ts";
import type { Item } from "../parts-list/items.ts";
import { itemOf, numbered } from "../parts-list/items.ts";
import type { Block } from "../report/blocks.ts";
import { COLORS, heading, paragraph, table } from "../report/blocks.ts";
import { htmlOf } from "../report/html.ts";
import { bodiesOf, pictureOf } from "../report/picture.ts";
import { wordsOf } from "../text/words.ts";
import type { Page } from "../vector/page.ts";
import { boundsOf as boundsOfMarks, moved } from "../vector/page.ts";
import { extentOf, seen, viewFrom } from "../vector/viewpoint.ts";
import { actuatorSteps } from "./actuator-steps.ts";
import { FIT_TEST } from "./fits.ts";
import type { Kit } from "./kit.ts";
import { plasticOf } from "./options.ts";
import { LEFT_PLAY, ratedTorque } from "./rated-torque.ts";
import { PLATE } from "./stand.ts";
import { KIT_SAFETY, torqueOfShafts } from "./strength.ts";

/** The instances on one plate, where they lie. */
export type Plate = readonly { readonly id: string; readonly mesh: Mesh }[];

const FROM_ABOVE = viewFrom([0, -0.25, 1], [0, 1, 0]);

function platePicture(plate: Plate, index: number, items: readonly Item[]): Page {
  const bodies = plate.map(({ id, mesh }) => ({
    mesh: seen(mesh, FROM_ABOVE, IDENTITY),
    color: itemOf(items, id).part.material.color,
  }));
  const tags = plate.map(({ id }, i) => {
    const { left, right, top, bottom } = extentOf([bodies[i].mesh]);
    return { at: [(left + right) / 2, (top + bottom) / 2] as const, text: `${itemOf(items, id).number}` };
  });
  return pictureOf(`plate${index + 1}.3mf`, bodies, tags);
}

/** A drawing's view with its balloons, without the sheet round it. `width` sets how large they look. */
function drawing({ title, box, draw }: SheetPlan, width: number): Block {
  const marks = draw(width / Math.max(box.right - box.left, 1.3 * (box.bottom - box.top)));
  const { left, top, right, bottom } = boundsOfMarks(marks);
  const page = { title, width: right - left + 4, height: bottom - top + 4, marks: moved(marks, 2 - left, 2 - top) };
  return { kind: "figures", wide: true, figures: [page] };
}

const startOf = (one: Instance): number => extentOf([placeMesh(previewMesh(one.part.shape), placeOf(one))]).near;

/** Where the shafts of a later bank begin, as seen from the crank. */
function sideOf({ machine }: Kit["train"], bank: number): string {
  const [x, , z] = axisOf(machine.frames[bank]);
  if (Math.abs(x) < 1e-6) return z > 0 ? "the crank's side" : "the side away from the crank";
  return `the ${x > 0 ? "right" : "left"}, as seen from the crank`;
}

const ANGLE_STEPS: Readonly<Record<string, string>> = {
  bevel: "slide the bevel gears on their shafts until their back cones are flush, before you glue them",
  worm: "centre the wheel on the worm. Turn only the crank: forcing the wheel may strip it",
  crossed: "centre each gear on its mate",
  rack: "press the guide into the base, and feed the rack along it under the pinion. No stop holds it at either end",
};

function stepsOf({ assembly: { instances }, train, options }: Kit, items: readonly Item[]): string[] {
  const named = (id: string): string => {
    const {
      name,
      part,
      number,
      instances: [{ owner }],
    } = itemOf(items, id);
    return `${(owner.kind === "shaft" && name === part.name ? part.noun : name).toLowerCase()} (${number})`;
  };
  const threading = train.machine.shafts.map(({ job: { line }, hubSeats }) => {
    const riders = instances.filter(
      (one) =>
        (isOwnedBy(one, "shaft", line.index) && one.part.type !== "shaft") ||
        hubSeats.some(({ station }) => station?.seat.part === one.id),
    );
    const order = seenFromBank(train, line.bank, riders)
      .sort((a, b) => startOf(a) - startOf(b))
      .map(({ id }) => named(id));
    return `On ${named(line.id)}, in order from ${line.bank === 0 ? "the crank's side" : sideOf(train, line.bank)}: ${order.join(", ")}.`;
  });
  const seats = options.bearings === "ball" ? "bearings" : "bushes";
  const flanges = [
    "Put each planet or disc on its bushes and pins, and glue the pins' ends.",
    ...new Set(instances.flatMap(({ part }) => part.timing ?? [])),
    ...train.stages.flatMap(({ id, stage: { anchor } }) =>
      anchor ? [`Bolt the fixed flange of ${wordsOf(id).toLowerCase()} to its pedestal with its screws and nuts.`] : [],
    ),
  ];
  return [
    ...(train.stages.some(({ stage }) => stage.anchor) ? flanges : []),
    ...threading,
    ...(instances.some(({ id }) => id === "stand.base1")
      ? ["Join the pieces of the base on a flat table, and glue them."]
      : []),
    `Slide the pedestals over the ${seats}, mesh the gears, and press all the pedestals into the base together.`,
    ...train.design.stages.flatMap(({ kind }, i) =>
      kind in ANGLE_STEPS ? [`In stage ${i + 1}, ${ANGLE_STEPS[kind]}.`] : [],
    ),
    `Glue the ${seats} into the pedestals, and any overhung gear to its shaft. Fit the crank, and grease the teeth.`,
  ];
}

const nameOf = ({ parts }: Kit["assembly"], id: string): string =>
  parts.find((part) => part.id === id)?.name ?? wordsOf(id);

function strengthOf({ assembly, holds, options, train }: Kit): Block[] {
  const rounded = (value: number): number => Number(value.toPrecision(2));
  const { torque, shaft } = torqueOfShafts(train, plasticOf(options));
  const shafts = paragraph(
    `${wordsOf(shaft)} is the weakest shaft, and should hold about ${rounded(torque)} N·m at the crank` +
      `${holds && torque < holds.torque ? ", so it gives way before the teeth" : ""}. ` +
      "That estimate is for torsion alone: bending, weak layers and the flats' edges may lower it.",
  );
  const unrated = train.stages.flatMap(({ id, stage }) =>
    stage.angleMesh
      ? [paragraph(`The teeth of ${wordsOf(id).toLowerCase()} are not rated in plastic, and may give way sooner.`)]
      : [],
  );
  if (!holds) return [shafts, ...unrated];
  const teeth =
    `In ${options.material} the teeth should hold about ${rounded(holds.torque)} N·m at the crank; the ${nameOf(assembly, holds.gear).toLowerCase()} is the weakest. ` +
    `This is an estimate in the manner of VDI 2736-2 with a safety of ${KIT_SAFETY.bending}, for solid, greased teeth at 20 °C, ` +
    `cranked at ${rounded(train.points[0].speed)} rpm for ${train.design.duty.life} hours.`;
  return [paragraph(teeth), shafts, ...unrated, paragraph(`Strength: ${plasticOf(options).source}.`, COLORS.quiet)];
}

function ratingOf({ train }: Kit): Block[] {
  const rated = ratedTorque(train);
  const { life } = train.design.duty;
  if (!rated) return [paragraph("It fails a check under any load, so no torque can be given.", COLORS.warn)];
  const { output, input, speed, limit, backlash } = rated;
  const down = (value: number): number => roundSize(value, Math.floor);
  return [
    paragraph(
      `It should hold about ${down(output)} N·m at the output for ${life} hours, with ${down(input)} N·m from the motor at ${Math.round(speed)} rpm. ` +
        (limit
          ? `Beyond that, ${wordsOf(limit.subject).toLowerCase()} is the first to fail: "${checkName(limit)}". `
          : "") +
        (backlash === undefined ? "" : `Expect about ${roundSize(backlash, Math.ceil)} arcmin of backlash. `) +
        `These are estimates for solid, greased prints with ${LEFT_PLAY} mm of play left in each mesh, as printers and filaments differ widely.`,
    ),
  ];
}

/** Screws that are not among the parts. */
function fastenersOf({ train, assembly, options }: Kit): string[][] {
  if (options.build === "actuator") {
    const screws = assembly.parts.flatMap(({ motorScrews }) => motorScrews ?? []);
    return screws.map(({ count, designation }) => ["", "Screw for the motor", `${count}`, `Buy: ${designation}`, ""]);
  }
  return train.stages.flatMap(({ id, stage: { anchor } }) => {
    if (!anchor) return [];
    const [{ size }, count, flange] = [anchor.bolt, `${anchor.count}`, wordsOf(id).toLowerCase()];
    const length = stockLengthFrom(anchor.length + PLATE + 1.3 * size);
    return [
      ["", `Screw for ${flange}`, count, `Buy: ISO 4762 M${size}×${length}`, ""],
      ["", `Nut for ${flange}`, count, `Buy: ISO 4032 M${size}`, ""],
    ];
  });
}

const FIT_TEST_WORDS =
  `Print fit-test.stl first. From its cut corner on, its holes are ${FIT_TEST.plays.join(", ")} mm wider than its peg. ` +
  "The first in which the peg turns freely is your printer's play. Enter that as the kit's play, and make the kit again.";

/** `files` names the STL of each printed part. */
export function assemblySheet(kit: Kit, files: ReadonlyMap<string, string>, plates: readonly Plate[] = []): string {
  const { assembly, options, scale, play, warnings, train } = kit;
  const items = numbered(assembly.instances);
  const banks = train.banks.map((_, bank) => numbered(seenFromBank(train, bank, assembly.instances)));
  const isActuator = options.build === "actuator";
  const running = assembly.instances.filter(({ part }) => part.role !== "housing");
  const rows = items.map((item) => [
    `${item.number}`,
    item.name,
    `${item.quantity}`,
    files.get(item.part.id) ?? `Buy: ${item.part.designation}`,
    plates.flatMap((plate, i) => (plate.some(({ id }) => itemOf(items, id) === item) ? [i + 1] : [])).join(", "),
  ]);
  const grams = items.reduce((total, { bought, mass, quantity }) => total + (bought ? 0 : 1000 * mass * quantity), 0);
  const columns = [
    { title: "Item", share: 8 },
    { title: "Part", share: 40 },
    { title: "Count", share: 9 },
    { title: "File", share: 36 },
    { title: "Plate", share: 10 },
  ];
  return htmlOf(assembly.name, [
    heading(1, assembly.name),
    paragraph(
      `${isActuator ? "Full size" : `Scale ${scale}`}, with ${play} mm of play, for a ${options.bed} mm bed. Print it solid, from about ${Math.round(grams)} g of ${options.material}. ` +
        `Shafts, carriers and cups need supports${train.banks.length > 1 ? ", and so may worms and the backs of bevel gears and wheels" : ""}.`,
    ),
    paragraph(FIT_TEST_WORDS),
    ...warnings.map((text) => paragraph(text, COLORS.warn)),
    {
      kind: "figures",
      figures: [
        pictureOf("Assembled", bodiesOf(assembly.instances)),
        pictureOf(isActuator ? "Without the housing" : "Without the stand", bodiesOf(running)),
      ],
    },
    ...(isActuator ? ratingOf(kit) : strengthOf(kit)),
    ...(kit.replaced.length > 0 ? [heading(2, "Changes from the design")] : []),
    ...kit.replaced.map((text) => paragraph(text)),
    heading(2, "Parts"),
    ...table(columns, [...rows, ...fastenersOf(kit)]),
    { kind: "figures", figures: plates.map((plate, i) => platePicture(plate, i, items)) },
    heading(2, "Assembly"),
    ...(isActuator
      ? [
          paragraph(
            "Grease the teeth, the pins and every sliding face as you go. If a bearing or a dowel is loose in its seat, glue it.",
          ),
          ...actuatorSteps(kit, items),
        ]
      : stepsOf(kit, items).map((text, i) => paragraph(`${i + 1}. ${text}`))),
    drawing(
      explodedSheet(
        train,
        items.filter(({ part }) => part.type !== "base"),
      ),
      330,
    ),
    ...sectionSheets(train, banks).map((plan) => drawing(plan(), 240)),
  ]);
}
