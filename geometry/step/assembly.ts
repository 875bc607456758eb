/** An assembly as STEP AP214 in mm: each part once, and each instance a named reference to it. */
import { TOLERANCE, type PlacedBody } from "../brep/body.ts";
import { axisOf, IDENTITY, originOf, transformVector, type Frame } from "../shapes/frame.ts";
import { list, real, Records, stepString } from "./records.ts";
import { writeSolid } from "./solid.ts";

interface Named {
  readonly id: string;
  /** In words. */
  readonly name?: string;
}

export interface StepAssembly<Part = unknown> {
  readonly name: string;
  /** Colours are sRGB, as `#rrggbb`. */
  readonly parts: readonly (Named & { readonly color: string } & Part)[];
  readonly instances: readonly {
    readonly id: string;
    /** An index into `parts`. */
    readonly part: number;
    /** In the whole assembly, on whose origin every sub-assembly stands. */
    readonly frame: Frame;
    /** The name of the one that holds it. */
    readonly subassembly?: string;
  }[];
}

/** References to the records of a part or an assembly. */
interface Product {
  readonly definition: string;
  readonly representation: string;
  readonly origin: string;
}

interface Component {
  readonly id: string;
  readonly product: Product;
  readonly frame: Frame;
}

type Contexts = Readonly<Record<"product" | "definition" | "space", string>>;

const headerOf = (name: string): string => `ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('Gearwright model'),'2;1');
FILE_NAME(${stepString(name)},'${new Date().toISOString().slice(0, 19)}',(''),(''),'Gearwright','Gearwright','');
FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));
ENDSEC;
DATA;
`;

/** Each representation needs a space of its own, as a placement relates two of them. */
function writeContexts(out: Records): () => Contexts {
  const application = out.add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
  out.add(`APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,${application})`);
  const product = out.add(`PRODUCT_CONTEXT('',${application},'mechanical')`);
  const definition = out.add(`PRODUCT_DEFINITION_CONTEXT('part definition',${application},'design')`);
  const units = [
    out.add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))"),
    out.add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))"),
    out.add("(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())"),
  ];
  const accuracy = out.add(
    `UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(${real(TOLERANCE)}),${units[0]},'distance_accuracy_value','')`,
  );
  const space =
    `(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((${accuracy}))\n` +
    `GLOBAL_UNIT_ASSIGNED_CONTEXT(${list(units)})REPRESENTATION_CONTEXT('','3D'))`;
  return () => ({ product, definition, space: out.add(space) });
}

const writeFrame = (out: Records, frame: Frame): string =>
  out.add(out.placement({ origin: originOf(frame), z: axisOf(frame), x: transformVector(frame, [1, 0, 0]) }));

/** Its name ends in its ID, since some CAD programs take products of one name for the same. */
function writeProduct(
  out: Records,
  contexts: Contexts,
  { id, name = id }: Named,
  kind: "SHAPE_REPRESENTATION" | "ADVANCED_BREP_SHAPE_REPRESENTATION",
  items: readonly string[],
): Product {
  const label = name === id ? id : `${name} (${id})`;
  const product = out.add(`PRODUCT(${stepString(id)},${stepString(label)},'',(${contexts.product}))`);
  out.add(`PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(${product}))`);
  const formation = out.add(`PRODUCT_DEFINITION_FORMATION('','',${product})`);
  const definition = out.add(`PRODUCT_DEFINITION('design','',${formation},${contexts.definition})`);
  const origin = writeFrame(out, IDENTITY);
  const representation = out.add(`${kind}('',${list([origin, ...items])},${contexts.space})`);
  const shape = out.add(`PRODUCT_DEFINITION_SHAPE('','',${definition})`);
  out.add(`SHAPE_DEFINITION_REPRESENTATION(${shape},${representation})`);
  return { definition, representation, origin };
}

function writeColor(out: Records, { space }: Contexts, color: string, solids: readonly string[]): void {
  const channels = [1, 3, 5].map((at) => real(parseInt(color.slice(at, at + 2), 16) / 255));
  const paint = out.add(`FILL_AREA_STYLE_COLOUR('',${out.add(`COLOUR_RGB('',${channels.join(",")})`)})`);
  const fill = out.add(`SURFACE_STYLE_FILL_AREA(${out.add(`FILL_AREA_STYLE('',(${paint}))`)})`);
  const usage = out.add(`SURFACE_STYLE_USAGE(.BOTH.,${out.add(`SURFACE_SIDE_STYLE('',(${fill}))`)})`);
  const style = out.add(`PRESENTATION_STYLE_ASSIGNMENT((${usage}))`);
  const styled = solids.map((solid) => out.add(`STYLED_ITEM('color',(${style}),${solid})`));
  out.add(`MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',${list(styled)},${space})`);
}

/** `bodiesOf` is asked once for each part, in order. */
export function writeAssembly(
  { name, parts, instances }: StepAssembly,
  bodiesOf: (part: number) => readonly PlacedBody[],
): Uint8Array {
  const out = new Records();
  out.text(headerOf(name));
  const newContexts = writeContexts(out);
  const products = parts.map((part, i) => {
    const solids = bodiesOf(i).map((body) => writeSolid(out, body));
    const contexts = newContexts();
    writeColor(out, contexts, part.color, solids);
    return writeProduct(out, contexts, part, "ADVANCED_BREP_SHAPE_REPRESENTATION", solids);
  });

  let usages = 0;
  const assemble = (title: string, components: readonly Component[]): Product => {
    const places = components.map(({ frame }) => writeFrame(out, frame));
    const whole = writeProduct(out, newContexts(), { id: title }, "SHAPE_REPRESENTATION", places);
    components.forEach(({ id, product }, i) => {
      const usage = out.add(
        `NEXT_ASSEMBLY_USAGE_OCCURRENCE('${++usages}',${stepString(id)},'',${whole.definition},${product.definition},$)`,
      );
      const move = out.add(`ITEM_DEFINED_TRANSFORMATION('','',${product.origin},${places[i]})`);
      const relation = out.add(
        `(REPRESENTATION_RELATIONSHIP('','',${product.representation},${whole.representation})\n` +
          `REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(${move})SHAPE_REPRESENTATION_RELATIONSHIP())`,
      );
      const shape = out.add(`PRODUCT_DEFINITION_SHAPE('Placement','Placement of an item',${usage})`);
      out.add(`CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(${relation},${shape})`);
    });
    return whole;
  };

  const loose: Component[] = [];
  const groups = new Map<string, Component[]>();
  for (const { id, part, frame, subassembly } of instances) {
    if (subassembly && !groups.has(subassembly)) groups.set(subassembly, []);
    (subassembly ? groups.get(subassembly)! : loose).push({ id, product: products[part], frame });
  }
  const subassemblies = [...groups].map(([id, components]) => ({
    id,
    product: assemble(id, components),
    frame: IDENTITY,
  }));
  assemble(name, [...subassemblies, ...loose]);
  out.text("ENDSEC;\nEND-ISO-10303-21;\n");
  return out.bytes();
}
