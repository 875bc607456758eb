import * as z from "zod";
import { WORM_FORMS } from "../../../geometry/angular/worm-pair.ts";
import { WORM_STANDARDS } from "../../checks/worm/agma.ts";
import { choice, count, flag, group, length, number } from "../../inputs/fields.ts";
import { bronzeField, metalField } from "../../inputs/material.ts";
import { aboveField, frictionField, sideField } from "../angular/corner.ts";
import { bossFields } from "../angular/hub.ts";
import { positionField } from "../elements/layout-fields.ts";
import { rackField, WIDEST_FACE } from "../teeth/tooth-fields.ts";

export const MOST_STARTS = 6;

const wormField = group(
  {
    starts: count("Starts", "Number of threads.", 1, MOST_STARTS).default(1),
    diameter: length("Diameter", "The reference diameter. Left out, what suits the centre distance.", {
      min: 1,
      max: 2000,
    }).optional(),
    form: choice(WORM_FORMS, {
      title: "Form",
      description: "ZI is an involute helicoid; ZA is straight in the axial section, and ZN in the normal one.",
    }).default("ZI"),
    hand: choice(["right", "left"], { title: "Hand", description: "Of the worm and of its wheel." }).default("right"),
    length: length("Length", "Of the thread.", { max: WIDEST_FACE, rare: true }).optional(),
    material: metalField({ title: "Material", description: "The rating holds for a hardened steel." }).default(
      "16MnCr5",
    ),
    bore: length("Bore", "Of a worm that is not cut on its shaft.", { rare: true }).optional(),
  },
  { title: "Worm", description: "On the input shaft." },
);

const wheelField = group(
  {
    teeth: count("Teeth", "Number of teeth.", 8, 500),
    shift: number({
      title: "Profile shift",
      description: "In modules. Left out, 0, or what the centre distance needs, or what avoids undercut.",
      min: -2,
      max: 2,
    }).optional(),
    faceWidth: length("Face width", "Of the teeth, along the wheel's axis.", { min: 0.1, max: WIDEST_FACE }).optional(),
    material: bronzeField({ title: "Material", description: "The bronze, by how it is cast." }).default(
      "chill-cast bronze",
    ),
    rim: flag({
      title: "Rim on a hub",
      description: "The bronze is screwed to an iron hub. Left out, wherever there is room for that.",
      rare: true,
    }).optional(),
    ...bossFields,
  },
  { title: "Wheel", description: "On the output shaft." },
);

export const wormSchema = group(
  {
    kind: z.literal("worm"),
    module: length("Module", "Size of the teeth: the worm's axial pitch over π.", {
      min: 0.2,
      max: 50,
      notation: "diametral pitch",
    }),
    worm: wormField.prefault({}),
    wheel: wheelField,
    pressureAngle: number({
      title: "Pressure angle",
      description: "In the normal section, whatever the form.",
      unit: "°",
      min: 14,
      max: 30,
    }).default(20),
    centerDistance: length("Centre distance", "The wheel's shift, or the worm's diameter, is solved for it.", {
      rare: true,
    }).optional(),
    ...sideField,
    ...aboveField("worm"),
    rack: rackField.optional(),
    quality: count(
      "Quality",
      "DIN 3974 grade, for the sheets: 6 with a ground worm, 8 with a milled one.",
      1,
      12,
    ).default(7),
    backlash: length("Backlash", "Play normal to the flanks. All of it is taken off the worm.", {
      min: 0,
      max: 50,
      rare: true,
    }).optional(),
    standard: choice(WORM_STANDARDS, {
      title: "Rating standard",
      description: "AGMA 6134, or the older 6034 of the textbooks, which gives no credit for synthetic oil.",
      rare: true,
      fact: true,
    }).default("AGMA 6134"),
    ...frictionField,
    ...positionField,
  },
  { title: "Worm gears", description: "A cylindrical worm and a throated bronze wheel, at a right angle." },
);

export type WormDesign = z.output<typeof wormSchema>;
