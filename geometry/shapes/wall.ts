/** Sections and slices of a wall that may be twisted and crowned. */
import { sum } from "../numeric.ts";
import { rotate, rotateLoop } from "./segments.ts";
import type { Segment, Wall } from "./shape.ts";

const between = ([from, to]: readonly [number, number], share: number): number => from + (to - from) * share;

/** The share of its crown that a wall has at the share `rise` of a band's height. */
export function crownShare({ crown }: Wall, band: number, rise: number): number {
  return crown ? between(crown.stations[band], rise) ** 2 : 0;
}

/** A segment of the loop as its crown leaves it at that height, before the twist. */
export function crownedSegment(wall: Wall, index: number, band: number, rise: number): Segment {
  const segment = wall.loop.segments[index];
  if (!wall.crown || segment.kind === "line") return segment;
  const share = crownShare(wall, band, rise);
  const turns = wall.crown.turns[index].map((turn) => turn * share);
  return segment.kind === "spline"
    ? { kind: "spline", poles: segment.poles.map((pole, i) => rotate(pole, turns[i])) }
    : { ...segment, start: segment.start + turns[0], sweep: segment.sweep + turns[1] - turns[0] };
}

export function crownedSection(wall: Wall, band: number, rise: number): Segment[] {
  return wall.loop.segments.map((_, index) => crownedSegment(wall, index, band, rise));
}

/** The part of a band between two shares of its height, as a wall of its own. */
export function sliceOf(
  { loop, twist = [0], crown, teeth, plain }: Wall,
  band: number,
  from: number,
  to: number,
): Wall {
  const turn = twist[band];
  const turned = sum(twist.slice(0, band)) + turn * from;
  return {
    loop: rotateLoop(loop, turned),
    teeth: teeth && { ...teeth, phase: teeth.phase + turned },
    plain,
    twist: turn === 0 ? undefined : [turn * (to - from)],
    crown: crown && { ...crown, stations: [[between(crown.stations[band], from), between(crown.stations[band], to)]] },
  };
}
