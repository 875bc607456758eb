/** What follows the last part: the motor, the lubricant, running in and service. */
import { LUBRICANTS } from "../../catalog/lubricants.ts";
import { idOf } from "../../checks/owners.ts";
import { isVertical } from "../../gearing/banks.ts";
import { preloadOf } from "../../stages/elements/anchor.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import { supplyAmount } from "../operations/parts-csv.ts";
import { lubricantName, oilFills, suppliesOf } from "../operations/supplies.ts";
import { wordsOf } from "../text/words.ts";
import type { Note } from "./context.ts";
import { tighteningOf, tighteningText } from "./tightening.ts";

export interface Task {
  readonly text: string;
  readonly notes: readonly Note[];
}

/** The motor is no part of the plan. Screws that are reached from within go in before anything covers them. */
export function motorTask(train: Train): (Task & { readonly into?: string }) | undefined {
  const { motor } = train.machine.site.construction;
  if (!motor) return undefined;
  const holder = partsOf(train, 0).instances.find(({ part }) => part.motorScrews);
  const screws = holder?.part.motorScrews;
  const fixing = screws ? ` with ${screws.count} × ${screws.designation}${screws.inside ? ", from inside" : ""}` : "";
  const seat = [...train.machine.spindles, ...train.machine.shafts].find(({ motorSeat }) => motorSeat)?.motorSeat;
  const bolt = seat?.clamp?.bolt;
  const notes: Note[] = bolt
    ? [
        {
          kind: "fit",
          text: "Degrease the motor's shaft and the bore. Line up the slits of the collar and the sleeve.",
        },
        {
          kind: "tighten",
          text: `Last, the collar's M${bolt.size}, through its hole in the housing: ${tighteningText(tighteningOf(bolt, preloadOf(bolt, false)))}.`,
        },
      ]
    : [
        {
          kind: "fit",
          text: seat
            ? "Turn the flat of the motor's shaft to meet that in the bore."
            : "Join its shaft to the input by a flexible coupling, which is not in the list.",
        },
      ];
  return {
    text: `Screw the motor, ${motor.name}, to its flange${fixing}.`,
    notes,
    into: screws?.inside ? holder?.id : undefined,
  };
}

/** Grease goes in with the parts, so it is told before the first step. */
export function greaseWords(train: Train): string[] {
  const grease = suppliesOf(train).find(({ rate }) => rate === "grease");
  if (grease)
    return [
      `Coat the teeth, pins and open bearings with ${lubricantName(train)} as they go in: about ${supplyAmount(grease, "metric")} in all (an estimate).`,
    ];
  if (train.design.housing?.none)
    return [
      `The design leaves out the housing, so these steps lack it, its screws, and its fill of ${lubricantName(train)}.`,
    ];
  const isFilled = oilFills(train).some(Boolean);
  if (!isFilled) return ["It has no sump. Pack each open bearing with grease as it goes in."];
  return [
    "Wet the teeth and the bearings with the gear oil as they go in.",
    ...(train.banks.some(({ down }) => isVertical(down))
      ? ["The upper bearings stand above the oil: pack them with grease."]
      : []),
  ];
}

export function fillTask(train: Train): Task | undefined {
  const { housings } = partsOf(train, 0);
  const { position = "horizontal" } = train.design.mounting ?? {};
  const notes = oilFills(train).flatMap((litres, unit): Note[] => {
    if (!litres) return [];
    const { instances, missing } = housings[unit];
    const owners = new Set(instances.flatMap(({ part, owner }) => (part.type === "casing" ? idOf(owner) : [])));
    const level = missing.includes("sightGlass")
      ? ". It has no level mark, so measure it in"
      : ", up to the level mark";
    const filler = missing.includes("filler") ? " It has no filler plug: pour the oil in before it is closed." : "";
    return [{ kind: "fill", text: `${[...owners].map(wordsOf).join(" and ")}: about ${litres} l${level}.${filler}` }];
  });
  if (notes.length === 0) return undefined;
  return {
    text: `Let the sealant cure. Stand it as it will run (${position}), and fill it with ${lubricantName(train)}.`,
    notes,
  };
}

export function turningTask(train: Train): Task {
  const slides = train.stages.some(({ stage }) => stage.slides);
  const open = train.stages.some(({ stage }) => stage.casing === "none");
  return {
    text: `Turn it by hand at its faster end, ${slides ? "through the whole stroke" : "through a whole turn of its slowest shaft"}. It must run evenly, with no tight spot.`,
    notes: open
      ? [
          {
            kind: "check",
            text: "Line up the open stages, set any belt, chain or limiter as the report and its maker say, and fit guards.",
          },
        ]
      : [],
  };
}

/** Hours at a sump of 80 °C or less, and the most years. Each 10 K more halves the hours, as oil ages twice as fast. */
const OIL_LIFE = { mineral: [10_000, 2], PAO: [20_000, 4], polyglycol: [20_000, 4] } as const;
const FIRST_CHANGE = 500;

export function runningIn(train: Train): string[] {
  const { temperature, kind } = train.machine.oil;
  const hasWorm = train.design.stages.some((stage) => stage.kind === "worm");
  return [
    "Run it for an hour without load, in each direction that it will run. Listen for knocks, and look for leaks.",
    hasWorm
      ? "Run it for 10 hours at half load, then raise the load in steps. A worm wheel reaches its full contact and efficiency only as it beds in."
      : "Run it for two hours at half load, then raise the load in steps.",
    ...(kind === "none"
      ? []
      : [
          `At full load the ${LUBRICANTS[kind].liquid ? "oil" : "grease"} is expected to settle near ${Math.round(temperature)} °C (an estimate). Stop if it passes ${LUBRICANTS[kind].hottest} °C, or if the noise grows.`,
        ]),
    "When it has cooled, check the screws, and the contact patterns where they can be seen.",
  ];
}

export function serviceRows(train: Train): [when: string, what: string][] {
  const { kind, temperature } = train.machine.oil;
  const yearly: [string, string] = [
    "Every year",
    "Check the screws, the seals, the backlash and the noise of the bearings.",
  ];
  if (kind === "grease" || kind === "none" || !(train.design.housing?.none || oilFills(train).some(Boolean)))
    return [
      yearly,
      ["Every 10000 h, or 5 years", "Clean open teeth and bearings that are greased, and grease them afresh."],
    ];
  const [hours, years] = OIL_LIFE[kind];
  const interval = Number((hours / 2 ** Math.max(0, (temperature - 80) / 10)).toPrecision(2));
  const apart = kind === "polyglycol" ? " Polyglycol must not be mixed with any other oil." : "";
  return [
    ["Every month", "Check the oil level at rest, and look for leaks."],
    ...(interval > FIRST_CHANGE
      ? [
          [`After the first ${FIRST_CHANGE} h`, "Change the oil while it is warm, and clean the drain plug."] as [
            string,
            string,
          ],
        ]
      : []),
    yearly,
    [
      `Every ${Math.max(1, interval)} h, or ${years} years`,
      `Change the oil for ${lubricantName(train)}, and clean the breather.${apart}`,
    ],
  ];
}
