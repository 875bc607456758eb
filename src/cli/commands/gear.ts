import { extname } from "node:path";
import type { Command } from "commander";
import { BEVEL_SYSTEMS, BEVEL_TAPERS } from "../../../geometry/angular/bevel-pair.ts";
import { WORM_FORMS } from "../../../geometry/angular/worm-pair.ts";
import type { Assembly } from "../../assembly/assembly.ts";
import { looseParts } from "../../assembly/loose.ts";
import { singleGear } from "../../assembly/single-gear.ts";
import { singleGearSchema } from "../../design/single-gear.ts";
import { formatOf, writeAssembly } from "../formats.ts";
import { nameIn, numberIn } from "../options.ts";
import { requireWritable, writeOutputs } from "../output.ts";
import { KINDS, withPart } from "../part-flags.ts";
import { printResults } from "../print-results.ts";
import { UsageError } from "../usage-error.ts";

interface Flags extends Readonly<Record<string, unknown>> {
  readonly kind?: string;
  readonly part?: string;
  readonly out?: string;
  readonly json?: boolean;
}

const [mm, angle, plain] = [numberIn("mm"), numberIn("°"), numberIn()];
const { boreShape, body, keyStandard } = singleGearSchema.shape;

/** How a part is fixed to its shaft. The mate has each of these too. */
const FIXING: readonly (readonly [flag: string, help: string, parse?: (text: string) => unknown])[] = [
  ["bore <mm>", "diameter of the hole; of a hexagon or a square, its size across the flats", mm],
  ["keyway", "a keyway of the standard size for the bore"],
  ["key-standard <name>", '"DIN 6885" (the default), "ISO 2491" or "ANSI B17.1"', nameIn(keyStandard.unwrap().options)],
  ["key-width <mm>", "of the keyway, in place of the standard one", mm],
  ["key-depth <mm>", "of the keyway, from the bore's circle to the middle of its floor", mm],
  ["hub-length <mm>", "height of a boss on top, or behind a bevel gear", mm],
  ["hub-diameter <mm>", "diameter of that boss", mm],
  ["bore-shape <shape>", "round, D, hexagon or square", nameIn(boreShape.unwrap().options)],
  ["across-flats <mm>", "of a hexagon or a square; of a D, from its flat to the far side", mm],
  ["set-screw <mm>", "size of a tapped hole in the boss, on the flat or the key", numberIn("mm", "thread")],
];

function addFixing(command: Command, prefix: string): void {
  for (const [flag, own, parse] of FIXING) {
    const help = prefix ? `as --${flag.split(" ")[0]}, of the second bevel gear or of the worm` : own;
    if (parse) command.option(`--${prefix}${flag}`, help, parse);
    else command.option(`--${prefix}${flag}`, help);
  }
}

/** STEP and GLB show a pair in mesh. The other formats are for making its parts, and have each stand on z = 0. */
async function writeParts(assembly: Assembly, out: string, wanted: string | undefined): Promise<void> {
  const [format, ids] = [formatOf(undefined, out), assembly.instances.map(({ id }) => id)];
  const only = wanted === undefined && ids.length === 1 ? ids[0] : wanted?.toLowerCase();
  if (only !== undefined && !ids.includes(only))
    throw new UsageError(`--part: ${JSON.stringify(wanted)} is not a part; give ${ids.join(" or ")}`);
  if (only !== undefined) return writeAssembly(looseParts(assembly, only), format, out, { part: only });
  if (!format.perInstance) return writeAssembly(format.inMesh ? assembly : looseParts(assembly), format, out, {});
  const paths = ids.map((id) => `${out.slice(0, -extname(out).length)}-${id}${extname(out)}`);
  for (const path of paths) requireWritable(path, "file");
  const outputs = [];
  for (const [i, id] of ids.entries())
    outputs.push({ path: paths[i], bytes: (await format.write(looseParts(assembly, id), {}))[0].bytes });
  writeOutputs(outputs);
}

export function addGear(program: Command): void {
  const command = program
    .command("gear")
    .description("one gear on the z axis from z = 0, or a bevel pair, a worm and wheel or a rack: sizes and solids")
    .option("--kind <kind>", "gear (the default), bevel, worm or rack", nameIn(KINDS))
    .option(
      "--teeth <n>",
      "number of teeth: of the gear, the first bevel gear, the worm's wheel or the rack's pinion",
      plain,
    )
    .requiredOption(
      "--module <mm>",
      "normal module (a bevel gear's outer one, a worm's axial one), or a pitch such as \"20 DP\"",
      numberIn("mm", "diametral pitch"),
    )
    .option("--width <mm>", "face width (default: 10 modules, or what suits a bevel pair or a worm)", mm)
    .option("--helix <degrees>", "helix angle; positive is right-hand, and on a rack is that of its pinion", angle)
    .option("--herringbone", "two opposite helices")
    .option("--shift <x>", "profile shift; positive moves the profile away from the axis", plain)
    .option("--pressure-angle <degrees>", "of the counter-clockwise flank (default: 20)", angle)
    .option("--coast-angle <degrees>", "of the other flank, for asymmetric teeth", angle)
    .option("--thinning <mm>", "taken off the normal tooth thickness (default: 0)", mm)
    .option("--tip-diameter <mm>", "in place of the standard one", mm)
    .option("--addendum <modules>", "of the basic rack (default: 1)", plain)
    .option("--dedendum <modules>", "of the basic rack (default: 1.25)", plain)
    .option("--tip-radius <modules>", "of the cutter (default: 0.38)", plain)
    .option("--internal", "a ring, with its teeth inside")
    .option("--outer-diameter <mm>", "of a ring", mm)
    .option("--cutter-teeth <n>", "of the shaper that cuts a ring", plain);
  addFixing(command, "");
  command
    .option("--body <kind>", "solid, web, holes or spokes", nameIn(body.unwrap().options))
    .option("--rim-diameter <mm>", "inside the rim over a web", mm)
    .option("--web-thickness <mm>", "of that web", mm)
    .option("--openings <n>", "holes or spokes in the web", plain)
    .option("--spoke-width <mm>", "of each spoke", mm)
    .option("--pin <mm>", "measuring pin or ball, for the size M", mm)
    .option("--span-teeth <k>", "teeth spanned, for the span W", plain)
    .option("--backlash <mm>", "of a pair, normal to the flanks (default: what suits its size)", mm)
    .option("--mate-teeth <n>", "bevel: teeth of the second gear", plain)
    .option("--shaft-angle <degrees>", "bevel: between the axes (default: 90)", angle)
    .option("--spiral-angle <degrees>", "bevel: positive makes the first gear right-hand (default: 0)", angle)
    .option("--cutter-radius <mm>", "bevel: of the face mill; with no spiral angle it makes zerol teeth", mm)
    .option("--system <name>", 'bevel: standard (the default), Gleason or "ISO 23509"', nameIn(BEVEL_SYSTEMS))
    .option("--taper <name>", 'bevel: standard (the default), uniform or "constant slot"', nameIn(BEVEL_TAPERS))
    .option("--crowning <µm>", "bevel: taken off the first gear at each end of its face", numberIn("µm"))
    .option("--starts <n>", "worm: number of threads (default: 1)", plain)
    .option("--worm-diameter <mm>", "worm: its reference diameter", mm)
    .option("--form <name>", "worm: ZI (the default), ZA or ZN", nameIn(WORM_FORMS))
    .option("--hand <side>", "worm: right (the default) or left", nameIn(["right", "left"]))
    .option("--center-distance <mm>", "worm: the wheel's shift, or the worm's diameter, is solved for it", mm)
    .option("--length <mm>", "of a worm's thread; of a rack, the least, which is rounded up to whole pitches", mm)
    .option("--height <mm>", "rack: from its back to its tips", mm);
  addFixing(command, "mate-");
  command
    .option("--out <file>", "write the solids; the extension picks the format. STL and DXF of a pair are FILE-PART")
    .option("--part <id>", "write only gear1, gear2, worm, wheel, pinion or rack")
    .option("--json", "print the figures and checks as JSON")
    .action(async ({ kind = "gear", part, out, json, ...flags }: Flags) => {
      if (part !== undefined && out === undefined)
        throw new UsageError("--part: there is nothing to write without --out");
      const { quantities, checks, assembly } = withPart(kind, flags, singleGear);
      if (out !== undefined) await writeParts(assembly, out, part);
      printResults({ quantities, checks }, json);
    });
}
