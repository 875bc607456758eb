/** How pins are pressed in and held. */
import { sum } from "../../../geometry/numeric.ts";
import { interferenceOf } from "../../catalog/fits.ts";
import type { Instance } from "../../stages/parts/part.ts";
import { isPlastic } from "../../stages/parts/stock.ts";
import { planetFloatsOf } from "../drawings/planet-float.ts";
import { matesIn } from "../operations/faces.ts";
import { decimal } from "../text/numbers.ts";
import type { Note, StepContext } from "./context.ts";
import { among, forceText, theNamed } from "./context.ts";
import { holesRound } from "./hosts.ts";
import { pressForce } from "./pressing.ts";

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
