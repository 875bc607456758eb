/** How hot a press-fitted hub must be to slide on, and how hot it may get. */
import { SETTING } from "../../machine/checks/bearing-setting.ts";
import { type FittedShaft, isPlacedByShims, isSetByNut, jointSubject } from "../../machine/shafts/fitted-shaft.ts";
import { partsOf } from "../../train/parts.ts";
import type { Train } from "../../train/train.ts";
import { decimal } from "../text/numbers.ts";
import { wordsOf } from "../text/words.ts";
import { USUAL } from "./convention.ts";
import { findingsOf, ratedFigure } from "./figures.ts";

/** °C. An oven is set in such steps. */
const STEP = 5;
/** K. An oven needs so much room. Near the limit, that takes up to a sixth of the play that is allowed for joining. */
const WINDOW = 15;

/** A note for each press fit, or only for those of the parts `ids`. */
export function fittingNotes(train: Train, ids?: readonly string[]): string[] {
  return train.machine.shafts.flatMap((shaft) =>
    shaft.hubSeats.flatMap((hubSeat) => {
      const part = hubSeat.station?.seat.part;
      if (ids && (part === undefined || !ids.includes(part))) return [];
      const subject = jointSubject(shaft, hubSeat);
      const heat = findingsOf(train).checks.find((one) => one.subject === subject && one.id === "fitting-temperature");
      if (!heat) return [];
      const cold = ratedFigure(train, subject, "theta_I");
      const hub = part === undefined ? "The hub on the end" : wordsOf(part);
      const wanted = STEP * Math.ceil(heat.value / STEP);
      const from = Math.min(wanted, heat.limit - WINDOW);
      const haste = from < heat.value ? ", and join it at once, as it has little play to spare" : "";
      const words =
        heat.value > heat.limit
          ? `${wanted} °C, which is over the ${heat.limit} °C that it bears: do not make this fit`
          : `between ${from} and ${from + WINDOW} °C, never over ${heat.limit} °C${haste}`;
      return [
        `${hub} is shrunk on ${wordsOf(shaft.job.line.id).toLowerCase()}, ${hubSeat.fit}: heat the hub to ${words}. ${cold === undefined ? "The shaft is at 20 °C" : `Cool the shaft to ${decimal(cold)} °C in dry ice`}.`,
      ];
    }),
  );
}

/** The end play or the preload of a shaft's opposed bearings, if it has such. */
export function bearingSetting(train: Train, shaft: FittedShaft, { length } = USUAL): string | undefined {
  const { id } = shaft.job.line;
  const [name, preload] = [wordsOf(id).toLowerCase(), ratedFigure(train, id, "F_pre")];
  if (preload !== undefined)
    return `Set ${name} by its lock nut to a preload of ${decimal(preload)} N, cold, with no end play (an estimate).`;
  const least = ratedFigure(train, id, "s_ax");
  if (least === undefined) return undefined;
  const from = Math.ceil(100 * least) / 100;
  const means = isSetByNut(shaft) ? "its lock nut" : isPlacedByShims(shaft) ? "its shims" : "its shim";
  return `Set ${name} by ${means} to an end play of ${length(from)} to ${length(from + SETTING.range)}, cold (an estimate).`;
}

/** How opposed bearings are set, and the joints of the housing sealed. */
export function closingNotes(train: Train, convention = USUAL): string[] {
  const settings = train.machine.shafts.flatMap((shaft) => bearingSetting(train, shaft, convention) ?? []);
  const isClosed = partsOf(train, 0).housings.some(({ cavities }) => cavities.length > 0);
  const sealant =
    "Coat the housing's joints and the faces of the bearing covers with anaerobic sealant. A gasket there would change the bores and the end play.";
  return [
    ...settings,
    ...new Set(partsOf(train, 0).instances.flatMap(({ part }) => part.timing ?? [])),
    ...(isClosed && train.machine.oil.kind !== "none" ? [sealant] : []),
  ];
}
