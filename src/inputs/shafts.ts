/** What a design may pin of each shaft, counted from the input. */
import type * as z from "zod";
import { limitsOf } from "../catalog/fits.ts";
import { KEY_STANDARDS } from "../catalog/keys.ts";
import { SEAL_MATERIALS, SEAL_TYPES } from "../catalog/seals.ts";
import { bearingField } from "./bearing.ts";
import { choice, facts, flag, group, length, list, number, quoted, text } from "./fields.ts";
import { metalField } from "./material.ts";
import { axleField, shaftRatingFields } from "./shaft-rating.ts";

const place = (title: string, description: string, rare?: boolean): z.ZodNumber =>
  number({ title, description, rare, unit: "mm", min: -1e6, max: 1e6 });
const size = (title: string, description: string): z.ZodNumber => length(title, description, { min: 0.5, max: 5000 });
const factor = (title: string, description: string, min = 0.1): z.ZodOptional<z.ZodNumber> =>
  number({ title, description, min, max: 100, rare: true }).optional();

/** The hole's class comes first, so a fit reads the same in any letter case. */
function holeThenShaft(fit: string): string {
  return fit
    .replace(/\s/g, "")
    .toLowerCase()
    .replace(/^[a-z]+(?=\d)/, (hole) => hole.toUpperCase());
}

export const JOINT_KINDS = [
  "key",
  "press fit",
  "integral",
  "D-shaped",
  "hexagonal",
  "square",
  "spline",
  "plain",
  "knurled",
] as const;

/** The sizes of flats and keyways, where they are not the usual ones. */
export const driveSizeFields = {
  acrossFlats: length("Across flats", "Of a hexagon or a square. Of a D, from its flat to the far side.", {
    min: 0.1,
    max: 5000,
  }).optional(),
  keyWidth: length("Keyway width", "Left out, the standard's for the diameter.", {
    min: 0.1,
    max: 500,
    rare: true,
  }).optional(),
  keyDepth: length("Keyway depth", "In the hub, from the bore's circle to the middle of the keyway's floor.", {
    min: 0.05,
    max: 500,
    rare: true,
  }).optional(),
};

const jointFields = {
  kind: choice(JOINT_KINDS, {
    title: "Joint",
    description:
      'How the torque passes. "plain" is clamped by others, and not checked. A small gear is pressed or moulded on a "knurled" seat.',
  }).optional(),
  standard: choice(KEY_STANDARDS, {
    title: "Key standard",
    description: "ISO 2491 keys are thinner, and ANSI B17.1 keys are in inches.",
  }).optional(),
  ...driveSizeFields,
  length: size("Key length", "Over its round ends.").optional(),
  count: number({
    title: "Keys",
    description: "One, or two opposite each other.",
    min: 1,
    max: 2,
    integer: true,
  }).optional(),
  splineModule: length("Spline module", "Of a DIN 5480 spline, whose reference diameter is the seat's.", {
    min: 0.5,
    max: 10,
    rare: true,
  }).optional(),
  fit: text({ title: "Fit", description: 'Such as "H7/s6". Without a kind, it makes a press fit.' }, 12)
    .overwrite(holeThenShaft)
    .optional(),
  cooled: flag({
    title: "Cooled shaft",
    description: "The shaft of a press fit is cooled in dry ice, so that the hub needs less heat.",
  }).optional(),
};

const stepSchema = group(
  {
    diameter: size("Diameter", "Of this step."),
    length: length("Length", "Of this step."),
    fillet: length("Fillet", "Radius at the shoulder where it begins.", { max: 500 }).optional(),
    endDiameter: size("End diameter", "Makes it a cone.").optional(),
    bore: length("Bore", "Makes it hollow.", { max: 5000, rare: true }).optional(),
  },
  { title: "Step", description: "One stretch of the shaft." },
);

/** An ISO 286 class of the same side as `usual`, in any letter case. */
const toleranceClass = (title: string, usual: string): z.ZodString =>
  text({ title, description: `Of the bearing's seat, such as "${usual}". It is drawn, and not rated.`, rare: true }, 4)
    .overwrite((name) => (usual < "a" ? name.trim().toUpperCase() : name.trim().toLowerCase()))
    .refine((name) => limitsOf(50, name) !== undefined, {
      error: ({ input }) => `${quoted(input)} is not a class that is known; give one such as "${usual}"`,
    });

const sleeveSchema = group(
  {
    start: place("Start", "z at which it begins."),
    length: length("Length", "Along the shaft."),
    diameter: size("Diameter", "Of its outside. Left out, a shoulder's.").optional(),
  },
  { title: "Spacer", description: "Its bore is the shaft's diameter there." },
);

const supportSchema = group(
  {
    bearing: bearingField({ title: "Bearing", description: "A designation, or its figures." }).optional(),
    position: place("Position", "z of its middle.").optional(),
    shaftFit: toleranceClass("Shaft fit", "k6").optional(),
    housingFit: toleranceClass("Housing fit", "H7").optional(),
  },
  { title: "Support", description: "One of the shaft's two bearings." },
);

const loadSchema = group(
  {
    radial: number({ title: "Radial force", description: "Across the shaft.", unit: "N", min: 0, max: 1e9 }).optional(),
    angle: number({
      title: "Direction",
      description: "Of the radial force and the moment, from +x.",
      unit: "°",
      min: -360,
      max: 360,
    }).optional(),
    axial: number({ title: "Axial force", description: "Along +z.", unit: "N", min: -1e9, max: 1e9 }).optional(),
    moment: number({
      title: "Tilting moment",
      description: "It tilts the shaft as a force in this direction would from further along +z.",
      unit: "N·m",
      min: -1e9,
      max: 1e9,
    }).optional(),
    position: place("Position", "z at which it acts; left out, the middle of the shaft's end.").optional(),
  },
  { title: "Outside load", description: "Such as the pull of a belt or the weight of a rotor." },
);

export type OutsideLoad = z.output<typeof loadSchema>;

const shaftSchema = group(
  {
    size: size("Journal", "The bearings' bore, from which the other diameters follow.").optional(),
    material: metalField({
      title: "Material",
      description: "Left out, that of a pinion cut on it, or 42CrMo4.",
    }).optional(),
    supports: list(supportSchema, 0, 2, { title: "Bearings", description: "The one at smaller z first." }).optional(),
    arrangement: choice(["first", "second", "X", "O", "floating"], {
      title: "Arrangement",
      description:
        "The first or the second bearing locates the shaft, or they oppose each other face to face (X) or back to back (O). A floating shaft is held by its herringbone teeth.",
    }).optional(),
    inputJoint: group(jointFields, {
      title: "Input joint",
      description: "Where the torque enters.",
      rare: true,
    }).optional(),
    outputJoint: group(jointFields, {
      title: "Output joint",
      description: "Where the torque leaves.",
      rare: true,
    }).optional(),
    end: group(
      {
        ...facts({
          diameter: size("Diameter", "Left out, the next of DIN 748 under the journal.").optional(),
          length: length("Length", "Of the seat for a coupling.").optional(),
          thread: length("Thread", "Beyond the seat, for a lock nut that holds the hub: the 30 of M30.", {
            min: 3,
            max: 1000,
            notation: "thread",
          }).optional(),
        }),
        position: place("Position", "z of its middle, on a shaft whose steps are given.").optional(),
      },
      { title: "Shaft end", description: "Where the train's input or output shaft is coupled.", rare: true },
    ).optional(),
    loads: list(loadSchema, 0, 8, {
      title: "Outside loads",
      description: "They act in every load case.",
      fact: true,
      rare: true,
    }).optional(),
    start: place("Start", "z at which the given steps begin.", true).optional(),
    steps: list(stepSchema, 0, 40, {
      title: "Steps",
      description: "The whole outline, along +z, in place of the automatic one.",
      rare: true,
    }).optional(),
    circlips: flag({
      title: "Circlips",
      description: "Outside the bearings; left out, where the arrangement needs them.",
      rare: true,
    }).optional(),
    spacers: flag({
      title: "Spacers",
      description: "Sleeves between gears, bearings and shoulders.",
      rare: true,
    }).optional(),
    sleeves: list(sleeveSchema, 0, 12, {
      title: "Given spacers",
      description: "In place of the automatic ones, on a shaft whose steps are given.",
      rare: true,
    }).optional(),
    lockNuts: flag({
      title: "Lock nuts",
      description: "Outside the bearings, in place of circlips. They also set bearings that stand back to back.",
      rare: true,
    }).optional(),
    sealType: choice(SEAL_TYPES, {
      title: "Seal type",
      description: "A dust lip is for dirty places. A labyrinth does not rub, but holds no standing oil.",
      rare: true,
    }).optional(),
    seal: choice(SEAL_MATERIALS, {
      title: "Seals",
      description: "Of their lips. Left out, the cheapest that bears the speed and the heat.",
      rare: true,
    }).optional(),
    twistLimit: number({
      title: "Twist limit",
      fact: true,
      description: "The most that any step may twist under the nominal torque, in degrees for each metre.",
      min: 0.001,
      max: 100,
      rare: true,
    }).optional(),
    ...facts({
      ...shaftRatingFields,
      loadFactor: factor("Load factor", "On the loads for fatigue; left out, the application factor."),
      peakFactor: factor("Peak factor", "For this shaft, its joints and its bearings; left out, the duty's."),
      fatigueSafety: factor("Fatigue safety", "The least that is accepted (1.5)."),
      staticSafety: factor("Static safety", "The least that is accepted (1.2)."),
      bearingFactor: factor("Bearing load factor", "On the nominal loads for bearing life (1)."),
      reliability: number({
        title: "Bearing reliability",
        description: "For the modified life (90).",
        unit: "%",
        min: 90,
        max: 99.95,
        rare: true,
      }).optional(),
      axle: axleField.optional(),
    }),
  },
  { title: "Shaft", description: "Whatever is left out is sized automatically." },
);

/** Thirty stages with ten idlers each. */
const MOST_SHAFTS = 331;

export const shaftsField = list(shaftSchema, 0, MOST_SHAFTS, {
  title: "Shafts",
  description: "From the input; {} leaves one automatic.",
});

export type ShaftDesign = z.output<typeof shaftSchema>;
