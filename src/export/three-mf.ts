/** 3MF (core specification 1.3): each part once, in mm, with its name and colour, and placed for each instance. */
import { strToU8, zipSync } from "fflate";
import type { Frame } from "../../geometry/shapes/frame.ts";
import type { Mesh } from "../../geometry/shapes/shape.ts";
import { escaped } from "./markup.ts";
import type { Model } from "./model.ts";

const XML = '<?xml version="1.0" encoding="UTF-8"?>\n';
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const CONTENT_TYPES = `${XML}<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/></Types>`;
const RELATIONSHIPS = `${XML}<Relationships xmlns="${PACKAGE}/relationships"><Relationship Target="/3D/3dmodel.model" Id="model" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/></Relationships>`;

const figure = (value: number): number => Number(value.toPrecision(9)) + 0;

/** 3MF finds a closed body by shared vertices, where our meshes split them along sharp edges. */
function meshElement({ positions, indices }: Mesh): string {
  const numbers = new Map<string, number>();
  const welded = Array.from({ length: positions.length / 3 }, (_, i) => {
    const vertex = `<vertex x="${figure(positions[3 * i])}" y="${figure(positions[3 * i + 1])}" z="${figure(positions[3 * i + 2])}"/>`;
    if (!numbers.has(vertex)) numbers.set(vertex, numbers.size);
    return numbers.get(vertex);
  });
  const triangles: string[] = [];
  for (let i = 0; i < indices.length; i += 3) {
    const [a, b, c] = [welded[indices[i]], welded[indices[i + 1]], welded[indices[i + 2]]];
    if (a !== b && b !== c && c !== a) triangles.push(`<triangle v1="${a}" v2="${b}" v3="${c}"/>`);
  }
  return `<mesh><vertices>${[...numbers.keys()].join("")}</vertices><triangles>${triangles.join("")}</triangles></mesh>`;
}

const transformOf = (frame: Frame): string =>
  frame
    .filter((_, i) => i % 4 < 3)
    .map((value) => Number(value.toFixed(9)) + 0)
    .join(" ");

/** `meshes` are those of the model's parts. */
export function write3mf({ name, parts, instances }: Model, meshes: readonly Mesh[]): Uint8Array {
  const colours = parts.map(
    (part) => `<base name="${escaped(part.name)}" displaycolor="${part.color.toUpperCase()}"/>`,
  );
  const objects = parts.map(
    (part, i) =>
      `<object id="${i + 2}" type="model" name="${escaped(part.id)}" pid="1" pindex="${i}">${meshElement(meshes[i])}</object>`,
  );
  const items = instances.map(
    ({ id, part, frame }) =>
      `<item objectid="${part + 2}" partnumber="${escaped(id)}" transform="${transformOf(frame)}"/>`,
  );
  const model =
    `${XML}<model unit="millimeter" xml:lang="en" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02">` +
    `<metadata name="Title">${escaped(name)}</metadata><metadata name="Application">Gearwright</metadata>` +
    `<resources><basematerials id="1">${colours.join("")}</basematerials>${objects.join("")}</resources><build>${items.join("")}</build></model>`;
  return zipSync(
    {
      "[Content_Types].xml": strToU8(CONTENT_TYPES),
      "_rels/.rels": strToU8(RELATIONSHIPS),
      "3D/3dmodel.model": strToU8(model),
    },
    { level: 3 },
  );
}
