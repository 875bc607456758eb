/** A subset of the bundled font. Each character gets a code of its own, so one without a glyph can still be copied. */
import fontkit from "@pdf-lib/fontkit";
import fontAddress from "dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?inline";
import { strToU8 } from "fflate";
import type { PDFContext, PDFRef } from "pdf-lib";
import { PDFString } from "pdf-lib";

const NAME = "GWRGHT+DejaVuSansCondensed";
const hex = (code: number): string => code.toString(16).padStart(4, "0");

export class PdfFont {
  private readonly font = fontkit.create(strToU8(atob(fontAddress.slice(fontAddress.indexOf(",") + 1)), true));
  private readonly subset = this.font.createSubset();
  private readonly used = new Map<string, { code: string; glyph: number; advance: number }>();

  /** The text as a PDF string, and its width for a size of 1. */
  encode(text: string): { codes: string; width: number } {
    let [codes, width] = ["", 0];
    for (const character of text.replace(/\p{Cc}/gu, " ").replace(/\p{Cs}/gu, "\uFFFD")) {
      let known = this.used.get(character);
      if (!known) {
        const glyph = this.font.glyphForCodePoint(character.codePointAt(0) as number);
        const advance = glyph.advanceWidth / this.font.unitsPerEm;
        known = { code: hex(this.used.size + 1), glyph: this.subset.includeGlyph(glyph), advance };
        this.used.set(character, known);
      }
      codes += known.code;
      width += known.advance;
    }
    return { codes: `<${codes}>`, width };
  }

  private unicodeMap(): string {
    const entries = [...this.used].map(([character, { code }]) => {
      const units = character.split("").map((unit) => hex(unit.charCodeAt(0)));
      return `1 beginbfchar <${code}> <${units.join("")}> endbfchar`;
    });
    return [
      "/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Gearwright-UCS def /CMapType 2 def",
      "1 begincodespacerange <0000> <ffff> endcodespacerange",
      ...entries,
      "endcmap CMapName currentdict /CMap defineresource pop end end",
    ].join("\n");
  }

  /** Call once all text is encoded. ISO 32000-1, 9.7. */
  async embed(context: PDFContext, ref: PDFRef): Promise<void> {
    const file = await new Promise<Uint8Array>((resolve) => {
      const chunks: Uint8Array[] = [];
      this.subset
        .encodeStream()
        .on("data", (chunk) => chunks.push(chunk))
        .on("end", () => resolve(Uint8Array.from(chunks.flatMap((chunk) => [...chunk]))));
    });
    const stream = (content: string | Uint8Array): PDFRef => context.register(context.flateStream(content));
    const used = [...this.used.values()];
    const descendant = context.obj({
      Type: "Font",
      Subtype: "CIDFontType2",
      BaseFont: NAME,
      CIDSystemInfo: { Registry: PDFString.of("Adobe"), Ordering: PDFString.of("Identity"), Supplement: 0 },
      CIDToGIDMap: stream(Uint8Array.from([0, 0, ...used.flatMap(({ glyph }) => [glyph >> 8, glyph & 255])])),
      W: [1, used.map(({ advance }) => Math.round(1000 * advance))],
      FontDescriptor: context.register(
        context.obj({
          Type: "FontDescriptor",
          FontName: NAME,
          Flags: 4,
          FontBBox: [-920, -465, 1615, 1235],
          ItalicAngle: 0,
          Ascent: 928,
          Descent: -236,
          CapHeight: 729,
          StemV: 80,
          FontFile2: stream(file),
        }),
      ),
    });
    context.assign(
      ref,
      context.obj({
        Type: "Font",
        Subtype: "Type0",
        BaseFont: NAME,
        Encoding: "Identity-H",
        DescendantFonts: [context.register(descendant)],
        ToUnicode: stream(this.unicodeMap()),
      }),
    );
  }
}
