/** How deep a seal is pressed in. */
import type { Instance } from "../../stages/parts/part.ts";
import { decimal } from "../text/numbers.ts";
import type { StepContext } from "./context.ts";
import { among } from "./context.ts";
import { holesRound } from "./hosts.ts";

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
