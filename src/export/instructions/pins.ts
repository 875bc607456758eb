/** How pins are pressed in and held, and how deep a seal goes. */
import { axisOf, originOf, transformPoint } from "../../../geometry/shapes/frame.ts";
import { cross, difference, dot } from "../../../geometry/shapes/vectors.ts";
import { sum } from "../../../geometry/numeric.ts";
import { interferenceOf } from "../../catalog/fits.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Instance } from "../../stages/parts/part.ts";
import type { Face } from "../drawings/fits.ts";
import { planetFloatsOf } from "../drawings/planet-float.ts";
import { facesOf, matesIn } from "../operations/faces.ts";
import { isPlastic } from "../operations/stock.ts";
import { itemOf } from "../parts-list/items.ts";
import { decimal } from "../text/numbers.ts";
import type { Note, StepContext } from "./context.ts";
import { among, forceText, theNamed } from "./context.ts";
import { pressForce } from "./pressing.ts";

/** The holes of `host` on the axis of a part, each with its stretch along the part's own z. */
export function holesRound({ train, items }: StepContext, host: Instance, part: Instance): Face[] {
  const [frame, own] = [placeOf(host), placeOf(part)];
  return facesOf(train, itemOf(items, host.id)).flatMap((face) => {
    const ends = [face.from, face.to].map((z) => difference(transformPoint(frame, [...face.center, z]), originOf(own)));
    const [from, to] = ends.map((end) => dot(end, axisOf(own))).sort((a, b) => a - b);
    const isInLine = ends.every((end) => Math.hypot(...cross(end, axisOf(own))) < 0.01);
    return face.hole && isInLine ? { ...face, from, to } : [];
  });
}

/** The part round the pin is taken as rigid, which errs on the high side. */
function pressedPin(context: StepContext, pin: Instance, host: Instance): Note[] {
  const holes = holesRound(context, host, pin).filter(({ fit }) => fit === "R7");
  if (holes.length === 0 || isPlastic(host.part)) return [];
  const [{ diameter }] = holes;
  const length = sum(holes.map(({ from, to }) => to - from));
  const force = pressForce({ diameter, length, hubDiameter: Infinity }, interferenceOf(diameter, "R7/h6")?.most ?? 0);
  const name = theNamed(context.items, host);
  const support = context.there.some(({ part, owner }) => part.bearing && owner.kind === "shaft")
    ? `Support ${name} right behind the pins. Where that is out of reach, stand the end of the shaft that lies behind it on the press, with the housing hanging free: no force may pass through a bearing`
    : `Support ${name} right behind the pins`;
  const text = `Each pin in Ø${decimal(diameter)} R7 takes up to ${forceText(force)}. ${support}. Press them one at a time, to just under the face.`;
  return [{ kind: "fit", text }];
}

export function pinNotes(context: StepContext): Note[] {
  const { train, moved, there } = context;
  const floats = matesIn(train).flatMap(({ all }) => planetFloatsOf(all));
  return moved.flatMap((pin): Note[] => {
    const host = pin.part.role === "pin" ? among(there, pin.fixedTo ?? "") : undefined;
    if (!host) return [];
    if (pin.part.clevis)
      return [{ kind: "fit", text: "Grease it: it slides in by hand. Put its split pin in, and spread the legs." }];
    const float = floats.find((one) => one.pin.id === pin.id)?.float.map((size) => decimal(size, 2));
    const text = `Each planet must spin freely, with an end float of ${float?.join(" to ")} mm.`;
    return [...pressedPin(context, pin, host), ...(float ? [{ kind: "check", text } as const] : [])];
  });
}

/** From the nearer end of its bore. */
export function sealDepth(context: StepContext, seal: Instance): string {
  const { train, moved, there } = context;
  const placed = [...train.machine.shafts, ...train.machine.spindles]
    .flatMap(({ job, seals }) => seals.filter((_, i) => `${job.line.id}.seal${i + 1}` === seal.id))
    .at(0);
  const host = among([...moved, ...there], seal.fixedTo ?? "");
  if (!placed || !host) return "";
  const { outer, width } = placed.seal;
  const bore = holesRound(context, host, seal).find(
    ({ diameter, from, to }) => Math.abs(diameter - outer) < 0.01 && from < width && to > 0,
  );
  if (!bore) return "";
  const depths = [-bore.from, bore.to - width];
  const end = Number(depths[1] < depths[0]);
  const [face, side] = end === placed.side ? ["back", "outer"] : ["open side", "inner"];
  const depth =
    Math.abs(depths[end]) < 0.05
      ? "flush with"
      : `${decimal(Math.abs(depths[end]), 1)} mm ${depths[end] > 0 ? "within" : "out of"}`;
  return ` Its ${face} lies ${depth} the ${side} end of its bore, ±0.3 mm.`;
}
