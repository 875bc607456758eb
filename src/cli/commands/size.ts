import type { Command } from "commander";
import { writeDesign } from "../../design/file.ts";
import type { Enclosure } from "../../inputs/agma.ts";
import { ENCLOSURES } from "../../inputs/agma.ts";
import { conditionFields } from "../../inputs/conditions.ts";
import type { MountingDesign, MountingKind } from "../../inputs/mounting.ts";
import { MOUNTING_KINDS, MOUNTING_POSITIONS } from "../../inputs/mounting.ts";
import type { Candidate } from "../../sizing/search/finalists.ts";
import type { SizingRequest } from "../../sizing/search/request.ts";
import { briefOf, SEARCHED_KINDS, USUAL_KINDS } from "../../sizing/search/request.ts";
import type { Sizing } from "../../sizing/search/search.ts";
import { sizeGearbox } from "../../sizing/search/search.ts";
import { toothedStageFields } from "../../stages/teeth/tooth-fields.ts";
import { check } from "../../train/check.ts";
import { nameIn, namingFlags, numberIn } from "../options.ts";
import { requireWritable, writeOutputs } from "../output.ts";
import { table } from "../print-results.ts";
import { showStatus } from "../progress.ts";
import type { Oil } from "../size-inputs.ts";
import { readOil, readSpectrumFile } from "../size-inputs.ts";
import { UsageError } from "../usage-error.ts";

interface Flags extends Pick<
  SizingRequest,
  "ratio" | "tolerance" | "kinds" | "materials" | "quality" | "leadCorrection" | "mostStages" | "overhung" | "method"
> {
  readonly enclosure?: Enclosure;
  readonly reliability?: number;
  readonly power?: number;
  readonly speed?: number;
  readonly spectrum?: string;
  readonly oil?: Oil;
  readonly fan?: boolean;
  readonly motor?: string;
  readonly mounting?: MountingKind;
  readonly position?: MountingDesign["position"];
  readonly cooler?: number;
  readonly life?: number;
  readonly applicationFactor?: number;
  readonly reversing?: boolean;
  readonly pitting?: number;
  readonly bending?: number;
  readonly length?: number;
  readonly width?: number;
  readonly height?: number;
  readonly out?: string;
  readonly json?: boolean;
}

const names = (text: string): string[] => text.split(",").map((name) => name.trim());

function requestOf({
  spectrum: file,
  oil,
  fan,
  cooler,
  mounting: kind,
  position,
  enclosure,
  reliability,
  ...flags
}: Omit<Flags, "out" | "json">): SizingRequest {
  const { power, speed, life, applicationFactor, reversing, pitting, bending, length, width, height, ...rest } = flags;
  // A file may cover a shift or a test run, so its times are shares, and never the life.
  const spectrum = file === undefined ? undefined : readSpectrumFile(file).spectrum;
  if (power === undefined ? !spectrum || speed !== undefined : speed === undefined)
    throw new UsageError(
      `--${power === undefined ? "power" : "speed"}: is missing; give --power and --speed, or --spectrum`,
    );
  return {
    ...rest,
    duty: { power, speed, life, applicationFactor, reversing, spectrum },
    agma: (enclosure ?? reliability) === undefined ? undefined : { enclosure, reliability },
    lubricant: oil,
    mounting: (kind ?? position) === undefined ? undefined : { kind, position },
    cooling: (fan ?? cooler) === undefined ? undefined : { fan, cooler },
    safety: (pitting ?? bending) === undefined ? undefined : { pitting, bending },
    envelope: { length, width, height },
  };
}

function linesOf(designs: readonly Candidate[]): string[] {
  const rounded = (value: number, digits: number): string => String(Number(value.toPrecision(digits)));
  const cooled = designs.some(({ cooling }) => cooling !== "");
  const rows = designs.map((one) => [
    rounded(one.mass, 4),
    [one.length, one.width, one.height].map(Math.ceil).join(" × "),
    (100 * one.efficiency).toFixed(1),
    one.contactRatio?.toFixed(2) ?? "",
    rounded(one.ratio, 5),
    ...(cooled ? [one.cooling || "none"] : []),
    one.stages.join("; "),
  ]);
  const { warnings, cooling } = designs[0];
  return [
    ...table([
      ["Mass, kg", "Size, mm", "Efficiency, %", "Contact ratio", "Ratio", ...(cooled ? ["Cooling"] : []), "Stages"],
      ...rows,
    ]),
    "",
    `The first is the best. It passes every check${cooling && ` with its ${cooling}`}${warnings.length > 0 ? `, with warnings on: ${warnings.join(", ")}` : ""}.`,
  ];
}

function showProgress({ progress, designs }: Sizing): void {
  showStatus(`${Math.round(100 * progress)} % searched, ${designs.length} found`);
}

export function addSize(program: Command): void {
  const [mm, plain] = [numberIn("mm"), numberIn()];
  program
    .command("size")
    .description("search for gearboxes that meet a duty")
    .option("--power <kW>", "into the input shaft; needed unless a spectrum is given", numberIn("kW"))
    .option("--speed <rpm>", "of the input shaft, at that power", numberIn("rpm"))
    .requiredOption(
      "--ratio <i>",
      "input speed over output speed, such as 30 or 30:1; below 1 raises the speed",
      numberIn("", "ratio"),
    )
    .option("--tolerance <percent>", "on the ratio (default: 2)", numberIn("%"))
    .option("--life <hours>", "running hours (default: 20000)", numberIn("h"))
    .option("--application-factor <K_A>", "for shocks (default: 1)", plain)
    .option("--reversing", "the load acts in both directions")
    .option("--spectrum <file>", "a table of input torque or power, speed and time; the times are shares of the life")
    .option("--overhung <N>", "a load across the middle of the output shaft's end", numberIn("N"))
    .option(
      "--oil <kind and grade>",
      'such as "PAO 220", "VG 320" or grease (default: mineral, of a grade that suits)',
      readOil,
    )
    .option("--fan", "a fan blows over the housing")
    .option("--cooler <kW>", "the heat that an oil cooler takes away", numberIn("kW"))
    .option("--motor <name>", 'the flange and shaft that it takes, such as "IEC 132 B5" or "NEMA 23"')
    .option("--mounting <kind>", "feet, flange, shaft (hollow, with a torque arm) or link", nameIn(MOUNTING_KINDS))
    .option("--position <name>", 'horizontal, "input up" or "input down"', nameIn(MOUNTING_POSITIONS))
    .option(
      "--kinds <list>",
      `of stage, from ${SEARCHED_KINDS.join(",")} (default: ${USUAL_KINDS.join(",")})`,
      (text) => names(text).map(nameIn(SEARCHED_KINDS)),
    )
    .option("--most-stages <n>", "(default: 5)", plain)
    .option("--materials <list>", "to try (default: 18CrNiMo7-6)", names)
    .option("--quality <grade>", "ISO 1328, or Av under AGMA (default: 6)", plain)
    .option(
      "--lead-correction <name>",
      "such as crowning, or both with a helix correction (default: none)",
      nameIn(toothedStageFields.leadCorrection.unwrap().options),
    )
    .option(
      "--method <name>",
      'of rating the teeth, such as "AGMA 2101" (default: "ISO 6336:2019")',
      nameIn(conditionFields.method.unwrap().options),
    )
    .option(
      "--enclosure <name>",
      'under AGMA: open, commercial (default), precision or "extra precision"',
      nameIn(ENCLOSURES),
    )
    .option("--reliability <percent>", "under AGMA (default: 99)", numberIn("%"))
    .option("--pitting <safety>", "least S_H (default: 1.1)", plain)
    .option("--bending <safety>", "least S_F (default: 1.4)", plain)
    .option("--length <mm>", "the most along the shafts, without their ends", mm)
    .option("--width <mm>", "the most across the shafts", mm)
    .option("--height <mm>", "the most across the shafts, the other way", mm)
    .option("--out <file>", "write the best design")
    .option("--json", "print the best design's figures and checks, and all designs, as JSON")
    .action(async ({ out, json, ...flags }: Flags) => {
      const request = requestOf(flags);
      const { duty } = namingFlags(() => briefOf(request), { lubricant: "oil", spectrum: "spectrum" });
      if (out !== undefined) requireWritable(out, "file", flags.spectrum, "spectrum");
      if (flags.spectrum !== undefined && flags.life === undefined)
        console.error(`The spectrum's times are taken as shares of a life of ${duty.life} h; --life gives another.`);
      const { designs, obstacle } = await sizeGearbox(request, { onProgress: showProgress });
      showStatus();
      const best = designs.at(0)?.design;
      if (best && out !== undefined) writeOutputs([{ path: out, bytes: writeDesign(best) }]);
      const results = json && best ? check(best) : { quantities: [], checks: [], assumptions: [] };
      if (json) console.log(JSON.stringify({ ...results, designs, obstacle }, null, 2));
      else if (best) console.log(linesOf(designs).join("\n"));
      if (obstacle) {
        console.error(obstacle.message);
        process.exitCode = 1;
      }
    });
}
