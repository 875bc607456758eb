import { expect, it } from "vitest";
import { findMaterial, MATERIALS, withHardness } from "../../src/catalog/materials.ts";

it("finds each material by its name and by every alias, and nothing else", () => {
  for (const material of MATERIALS) {
    for (const name of [material.name, ...material.aliases]) expect(findMaterial(name)).toBe(material);
  }
  expect(findMaterial(" aisi  1045").name).toBe("C45");
  expect(findMaterial("constructor")).toBeUndefined();
});

it.each([
  ["42CrMo4", 350, 832.55, 335.75],
  ["42CrMo4 nitrocarburised", 420, 915.14, 368.26],
  ["42CrMo4 nitrocarburised", 600, 950.15, 387.85],
  ["18CrNiMo7-6", 700, 1500, 430],
  ["31CrMoV9", 700, 1250, 420],
])("gives %s at hardness %d the limits of ISO 6336-5", (name, hardness, sigma_Hlim, sigma_Flim) => {
  const material = withHardness(findMaterial(name), hardness);
  expect(material.sigma_Hlim).toBeCloseTo(sigma_Hlim, 2);
  expect(material.sigma_Flim).toBeCloseTo(sigma_Flim, 2);
});

it("gives nothing for hardness above the standard's range, and takes away below it", () => {
  const steel = findMaterial("42CrMo4");
  expect(withHardness(steel, 500).sigma_Hlim).toBe(withHardness(steel, 360).sigma_Hlim);
  expect(withHardness(findMaterial("16MnCr5"), 330).sigma_Hlim).toBeCloseTo(750);
});
