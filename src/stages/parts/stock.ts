import type { Material } from "../../catalog/materials.ts";
import type { Part, Stock } from "./part.ts";

const COLORS: Readonly<Partial<Record<Material["treatment"], string>>> = {
  "case-hardened": "#a9b6c6",
  nitrided: "#9aa0a3",
  nitrocarburised: "#a7a29a",
  "nodular iron": "#80858b",
  "grey iron": "#767b80",
  "bearing steel": "#d9dde2",
  "sintered steel": "#8b8781",
  brass: "#c9a94f",
  bronze: "#c2955a",
};

export function stockOf({ name, family, density, treatment, plastic }: Material): Stock {
  return { name, family, density, color: plastic?.color ?? COLORS[treatment] ?? "#bcc1c7", metallic: !plastic };
}

export const STRUCTURAL_STEEL: Stock = {
  name: "C45",
  family: "carbon steel",
  density: 7830,
  color: "#8d98a5",
  metallic: true,
};
export const BEARING_STEEL: Stock = {
  name: "100Cr6",
  family: "alloy steel",
  density: 7810,
  color: "#d9dde2",
  metallic: true,
};
export const FASTENER_STEEL: Stock = {
  name: "Steel",
  family: "carbon steel",
  density: 7850,
  color: "#4a4e55",
  metallic: true,
};
export const BRONZE: Stock = { name: "CuSn12", family: "bronze", density: 8700, color: "#c2955a", metallic: true };
export const RUBBER: Stock = { name: "NBR", family: "elastomer", density: 1250, color: "#26282b", metallic: false };
export const BRASS: Stock = { name: "CuZn39Pb3", family: "bronze", density: 8450, color: "#c9a94f", metallic: true };

export const isPlastic = ({ material: { family } }: Part): boolean =>
  family === "printed plastic" || family === "moulded plastic";

export const isCast = (part: Part): boolean =>
  (part.role === "housing" && !isPlastic(part) && part.material.family !== "carbon steel" && !part.material.wrought) ||
  part.material.family === "cast iron";
