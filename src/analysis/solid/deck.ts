/** The model of a solved part as an input deck for CalculiX, in mm, N and MPa. */
import { mostBy, range } from "../../../geometry/numeric.ts";
import { addTo } from "./iterate.ts";
import type { SolidResult } from "./result.ts";

type Model = Pick<SolidResult, "subject" | "bodies" | "mesh" | "bodyOfElement" | "forces" | "fixed" | "means">;

/** CalculiX reads 20 characters of a number. */
const written = (value: number): string => value.toExponential(11);
const plain = (text: string): string => text.replace(/[^ -~]/g, "?").slice(0, 100);

/** Each equation's first freedom is in no other, since CalculiX solves it for that one. */
function equationsOf(means: readonly Float64Array[]): string[] {
  const rows = means.map((mean) => mean.slice());
  const firsts = rows.map((row) => {
    const first = mostBy(range(0, row.length - 1), (i) => Math.abs(row[i]));
    for (const other of rows.filter((one) => one !== row)) {
      addTo(other, row, -other[first] / row[first]);
      other[first] = 0;
    }
    return first;
  });
  return rows.flatMap((row, k) => {
    const freedoms = [
      firsts[k],
      ...[...row.keys()].filter((i) => i !== firsts[k] && Math.abs(row[i] / row[firsts[k]]) > 1e-10),
    ];
    return [
      "*EQUATION",
      `${freedoms.length}`,
      ...freedoms.map((i) => `${Math.floor(i / 3) + 1},${(i % 3) + 1},${written(row[i] / row[firsts[k]])}`),
    ];
  });
}

export function solidDeck({
  subject,
  bodies,
  mesh: { nodes, elements },
  bodyOfElement,
  forces,
  fixed,
  means,
}: Model): string {
  const solids = bodies.flatMap(({ id, material }, b) => {
    const own = [...bodyOfElement.keys()].filter((e) => bodyOfElement[e] === b);
    if (own.length === 0) return [];
    return [
      `** ${plain(id)}, of ${plain(material.name)}`,
      `*ELEMENT,TYPE=C3D10,ELSET=BODY${b + 1}`,
      ...own.map((e) => [e, ...elements.subarray(10 * e, 10 * e + 10)].map((number) => number + 1).join()),
      `*MATERIAL,NAME=MATERIAL${b + 1}`,
      "*ELASTIC",
      `${written(material.elasticModulus)},${written(material.poissonRatio)}`,
      `*SOLID SECTION,ELSET=BODY${b + 1},MATERIAL=MATERIAL${b + 1}`,
    ];
  });
  return [
    "*HEADING",
    `Gearwright: ${plain(subject)}, in mm, N and MPa`,
    "*NODE,NSET=NALL",
    ...range(0, nodes.length / 3 - 1).map((node) =>
      [node + 1, ...[...nodes.subarray(3 * node, 3 * node + 3)].map(written)].join(),
    ),
    ...solids,
    ...(fixed.length > 0 ? ["*BOUNDARY", ...fixed.map((node) => `${node + 1},1,3`)] : []),
    ...equationsOf(means),
    "*STEP",
    "*STATIC",
    "*CLOAD",
    ...[...forces.keys()].flatMap((i) =>
      forces[i] === 0 ? [] : `${Math.floor(i / 3) + 1},${(i % 3) + 1},${written(forces[i])}`,
    ),
    "*NODE FILE",
    "U",
    "*EL FILE",
    "S",
    "*END STEP",
    "",
  ].join("\n");
}
