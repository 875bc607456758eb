/** Parts as elastic bodies. Teeth are left off, since their roots have finite elements of their own. */
import { toothingsOf, toothless } from "../../train/toothless.ts";
import { findMaterial, type MaterialFamily } from "../../catalog/materials.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance, Stock } from "../../stages/parts/part.ts";
import type { Train } from "../../train/train.ts";
import type { Body } from "./problem.ts";

type Properties = readonly [elasticModulus: number, poissonRatio: number, yieldStrength?: number];

/** Those that no gear is made of, with the least 0.2 % proof stress of EN 1563, EN 10293, EN 1706 and EN 755-2. */
const HOUSING_METALS: Readonly<Record<string, Properties>> = {
  "EN-GJS-400-15": [169_000, 0.275, 250],
  GE240: [210_000, 0.3, 240],
  "EN AC-42100": [73_000, 0.33, 190],
  "EN AW-6082 T6": [70_000, 0.33, 240],
};

/** Typical of the family, for a stock whose strength is not known. */
const TYPICAL: Partial<Record<MaterialFamily, Properties>> = {
  "carbon steel": [206_000, 0.3],
  "alloy steel": [206_000, 0.3],
  "cast steel": [206_000, 0.3],
  "cast iron": [118_000, 0.3],
  aluminium: [70_000, 0.33],
  bronze: [88_300, 0.35],
  elastomer: [10, 0.45],
};
const PLASTIC: Properties = [2500, 0.38];

function propertiesOf({ name, family }: Stock): Properties {
  const known = findMaterial(name);
  if (known) return [known.elasticModulus, known.poissonRatio, known.yieldStrength];
  return HOUSING_METALS[name] ?? TYPICAL[family] ?? PLASTIC;
}

export function bodyOf(train: Train, instance: Instance): Body {
  const { shape, material: stock } = instance.part;
  const [elasticModulus, poissonRatio, yieldStrength] = propertiesOf(stock);
  return {
    id: instance.id,
    shape: toothless(shape, toothingsOf(train, shape), "cutRootDiameter"),
    frame: placeOf(instance),
    material: { name: stock.name, density: stock.density, elasticModulus, poissonRatio, yieldStrength },
  };
}
