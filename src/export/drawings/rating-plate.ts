/** What a gearbox is rated for, and what its ends may bear. */
import { LUBRICANTS } from "../../catalog/lubricants.ts";
import { fails } from "../../checks/findings.ts";
import { allowedLoads } from "../../train/allowed-loads.ts";
import { oilVolume } from "../../train/oil-fill.ts";
import type { Train } from "../../train/train.ts";
import { decimal, figure, roughly } from "../text/numbers.ts";
import type { Table } from "../vector/table.ts";
import type { Convention } from "./convention.ts";
import { findingsOf, ratedFigure } from "./figures.ts";

/** `mass` is in kg, without oil. */
export function ratingPlate(train: Train, mass: number, { units }: Convention): Table {
  const { design, shafts, machine } = train;
  const rated = (subject: string, symbol: string): number => Math.abs(ratedFigure(train, subject, symbol) ?? 0);
  const [input, output] = [shafts[0].id, shafts[shafts.length - 1].id];
  const [{ kind, grade }, litres] = [machine.oil, oilVolume(train)];
  const failed = findingsOf(train).checks.filter(fails).length;
  const speeds = [input, output].map((id) => figure(Number(rated(id, "n").toPrecision(4)))).join(" / ");
  const torques = [input, output].map((id) => roughly(rated(id, "T"), "N·m", units, 4)).join(" / ");
  return {
    columns: [
      { title: "Rating plate", share: 50 },
      { title: design.name, share: 80 },
    ],
    rows: [
      ...(failed > 0
        ? [[{ text: "Not fit for this duty", bold: true }, `${failed} of its checks fail: see the report`]]
        : []),
      ["Ratio", decimal(rated("train", "i"))],
      ["Input power", roughly(rated("train", "P"), "kW", units, 4)],
      ["Speed, in / out", `${speeds} rpm`],
      ["Torque, in / out, nominal", torques],
      ["Application factor; life", `${design.duty.applicationFactor}; ${figure(design.duty.life)} h`],
      ["Position", design.mounting?.position ?? "horizontal"],
      [
        "Lubricant",
        kind === "none"
          ? "None"
          : `${LUBRICANTS[kind].title}, ISO VG ${grade}${litres ? `, ${roughly(litres, "l", units)}` : ""}`,
      ],
      ["Mass, without oil", roughly(mass, "kg", units, 3)],
      ["Serial number; year", ""],
    ],
  };
}

export function outsideLoadTable(train: Train, { units }: Convention): Table {
  const allowed = allowedLoads(train);
  const force = (newtons: number): string => roughly(newtons, "N", units, 3);
  const ends = train.machine.shafts.filter(({ hubSeats }) => hubSeats.some(({ station }) => !station));
  return {
    columns: [
      { title: "Outside loads", share: 24 },
      { title: "Counted in the rating", share: 46 },
      { title: "Further radial", share: 30, numeric: true },
      { title: "or axial", share: 30, numeric: true },
    ],
    rows: ends.map(({ job: { line, design } }) => {
      const stated = (design.loads ?? []).flatMap(({ radial, angle = 0, axial, moment }) => [
        ...(radial ? [`${force(radial)} radial at ${decimal(angle)}°`] : []),
        ...(axial ? [`${force(axial)} axial`] : []),
        ...(moment ? [`${roughly(moment, "N·m", units, 3)} tilting`] : []),
      ]);
      const more = allowed.find(({ shaft }) => shaft === line.id);
      return [
        line.index === 0 ? "Input" : "Output",
        stated.join(", ") || "None",
        ...(more
          ? [more.radial, more.axial].map((most) => (most > 0 ? force(most) : "None"))
          : ["Not rated", "Not rated"]),
      ];
    }),
  };
}
