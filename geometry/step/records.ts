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

/** A spline's inner poles are written to a millionth of a millimetre, a tenth of the solids' own tolerance. */
const STEPS_IN_A_MM = 1e6;

/** Other lengths are finer: a reader would find that edges cross beside a vertex that is even 0.000001 mm out. */
export const length = (value: number): string => rounded(value, 1e9);

/** A cosine, an angle or a knot, which is as fine as a length over a kilometre. */
export const real = (value: number): string => rounded(value, 1e12);

/** Some readers have a line buffer, so long lists are broken. */
const ITEMS_IN_A_LINE = 24;

export function list(items: readonly (string | number)[]): string {
  if (items.length <= ITEMS_IN_A_LINE) return `(${items.join(",")})`;
  return `(${items.map((item, i) => (i > 0 && i % ITEMS_IN_A_LINE === 0 ? `\n${item}` : item)).join(",")})`;
}

const CHUNK_BYTES = 2 ** 18;
const ZERO = "0".charCodeAt(0);
const POWERS_OF_TEN = Array.from({ length: 20 }, (_, i) => 10 ** i);

/** ASCII text, gathered as bytes: as strings, a large file would spend most of its time in the garbage collector. */
class Ascii {
  private readonly full: Uint8Array[] = [];
  private chunk = new Uint8Array(CHUNK_BYTES);
  private at = 0;

  private reserve(bytes: number): void {
    if (this.at + bytes <= this.chunk.length) return;
    this.full.push(this.chunk.subarray(0, this.at));
    this.chunk = new Uint8Array(Math.max(CHUNK_BYTES, bytes));
    this.at = 0;
  }

  text(text: string): void {
    this.reserve(text.length);
    const { chunk, at } = this;
    for (let i = 0; i < text.length; i++) chunk[at + i] = text.charCodeAt(i);
    this.at += text.length;
  }

  /** A whole number, with leading zeros up to `digits`. */
  whole(value: number, digits = 1): void {
    while (value >= POWERS_OF_TEN[digits]) digits++;
    this.reserve(digits);
    for (let i = digits - 1, rest = value; i >= 0; i--, rest = Math.floor(rest / 10))
      this.chunk[this.at + i] = ZERO + (rest % 10);
    this.at += digits;
  }

  /** A real, from its number of steps. */
  steps(steps: number): void {
    if (steps < 0) this.text("-");
    const size = Math.abs(steps);
    const whole = Math.floor(size / STEPS_IN_A_MM);
    this.whole(whole);
    this.text(".");
    let [fraction, digits] = [size - whole * STEPS_IN_A_MM, 6];
    if (fraction === 0) return;
    for (; fraction % 10 === 0; digits--) fraction /= 10;
    this.whole(fraction, digits);
  }

  bytes(): Uint8Array {
    const chunks = [...this.full, this.chunk.subarray(0, this.at)];
    const bytes = new Uint8Array(chunks.reduce((total, chunk) => total + chunk.length, 0));
    let at = 0;
    for (const chunk of chunks) {
      bytes.set(chunk, at);
      at += chunk.length;
    }
    return bytes;
  }
}

/** Each method that adds a record returns a reference to it, such as `#12`. */
export class Records extends Ascii {
  private count = 0;
  private readonly known = new Map<string, string>();
  /** By a hash of their coordinates, in steps. */
  private readonly poles = new Map<number, { x: number; y: number; z: number; reference: string }>();

  private begin(): string {
    const reference = `#${++this.count}`;
    this.text("#");
    this.whole(this.count);
    this.text("=");
    return reference;
  }

  add(record: string): string {
    const reference = this.begin();
    this.text(record);
    this.text(";\n");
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

  /** Most records are inner poles, so these are shared without first being spelt. */
  pole(point: Point3): string {
    const x = Math.round(point[0] * STEPS_IN_A_MM);
    const y = Math.round(point[1] * STEPS_IN_A_MM);
    const z = Math.round(point[2] * STEPS_IN_A_MM);
    const hash = (Math.imul(x, 73_856_093) + Math.imul(y, 19_349_663) + Math.imul(z, 83_492_791)) >> 2;
    const known = this.poles.get(hash);
    if (known?.x === x && known.y === y && known.z === z) return known.reference;
    if (!Number.isFinite(x + y + z)) throw new Error(`a solid has a point at ${point.join(", ")}`);
    const reference = this.begin();
    this.text("CARTESIAN_POINT('',(");
    this.steps(x);
    this.text(",");
    this.steps(y);
    this.text(",");
    this.steps(z);
    this.text("));\n");
    this.poles.set(hash, { x, y, z, reference });
    return reference;
  }

  direction([x, y, z]: Point3): string {
    return this.shared(`DIRECTION('',(${real(x)},${real(y)},${real(z)}))`);
  }

  placement({ origin, z, x }: Axes): string {
    return `AXIS2_PLACEMENT_3D('',${this.point(origin)},${this.direction(z)},${this.direction(x)})`;
  }

  /** Later records share nothing with those so far, so the tables stay as small as one solid. */
  forget(): void {
    this.known.clear();
    this.poles.clear();
  }
}
