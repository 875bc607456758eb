/** The records of an exchange file, as ISO 10303-21 spells them. */
import type { Axes } from "../brep/body.ts";
import type { Point3 } from "../shapes/shape.ts";

/** A string as ISO 10303-21 writes it: printable ASCII with ' and \ doubled, and all else in hexadecimal. */
export function stepString(text: string): string {
  const hex = (character: string, digits: number): string =>
    character.codePointAt(0)!.toString(16).toUpperCase().padStart(digits, "0");
  const escaped = text
    .replace(/\p{Cc}/gu, " ")
    .replace(/\p{Cs}/gu, "\uFFFD")
    .replace(/['\\]/g, "$&$&")
    .replace(
      /([\u0080-\uFFFF]+)|[\u{10000}-\u{10FFFF}]+/gu,
      (run, isShort?: string) =>
        `\\X${isShort ? 2 : 4}\\${[...run].map((character) => hex(character, isShort ? 4 : 8)).join("")}\\X0\\`,
    );
  return `'${escaped}'`;
}

function rounded(value: number, perUnit: number): string {
  if (!Number.isFinite(value)) throw new Error(`a solid has a size of ${value}`);
  const near = Math.round(value * perUnit) / perUnit;
  if (Number.isInteger(near)) return `${near}.`;
  return Math.abs(near) < 1e-6 ? near.toFixed(12) : String(near);
}

/** To a millionth of a millimetre, a tenth of the solids' own tolerance. */
export const length = (value: number): string => rounded(value, 1e6);

/** A cosine, an angle or a knot, which is as fine as a length over a kilometre. */
export const real = (value: number): string => rounded(value, 1e12);

/** Some readers have a line buffer, so long lists are broken. */
const ITEMS_IN_A_LINE = 24;

export function list(items: readonly (string | number)[]): string {
  if (items.length <= ITEMS_IN_A_LINE) return `(${items.join(",")})`;
  return `(${items.map((item, i) => (i > 0 && i % ITEMS_IN_A_LINE === 0 ? `\n${item}` : item)).join(",")})`;
}

/** Each method returns a reference to its record, such as `#12`. */
export class Records {
  private count = 0;
  private pending = "";
  private readonly chunks: Uint8Array[] = [];
  private readonly known = new Map<string, string>();

  text(text: string): void {
    this.pending += text;
  }

  add(record: string): string {
    const reference = `#${++this.count}`;
    this.pending += `${reference}=${record};\n`;
    return reference;
  }

  /** Geometry is written once however often it is used: an edge has the poles of its face's border. */
  shared(record: string): string {
    let reference = this.known.get(record);
    if (!reference) this.known.set(record, (reference = this.add(record)));
    return reference;
  }

  point([x, y, z]: Point3): string {
    return this.shared(`CARTESIAN_POINT('',(${length(x)},${length(y)},${length(z)}))`);
  }

  direction([x, y, z]: Point3): string {
    return this.shared(`DIRECTION('',(${real(x)},${real(y)},${real(z)}))`);
  }

  placement({ origin, z, x }: Axes): string {
    return `AXIS2_PLACEMENT_3D('',${this.point(origin)},${this.direction(z)},${this.direction(x)})`;
  }

  /** Ends the sharing, and packs the text so far, which as a string takes many times the memory. */
  flush(): void {
    this.known.clear();
    this.chunks.push(new TextEncoder().encode(this.pending));
    this.pending = "";
  }

  bytes(): Uint8Array {
    this.flush();
    const bytes = new Uint8Array(this.chunks.reduce((total, chunk) => total + chunk.length, 0));
    let at = 0;
    for (const chunk of this.chunks) {
      bytes.set(chunk, at);
      at += chunk.length;
    }
    return bytes;
  }
}
