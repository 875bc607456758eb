/** Small sketches of what a field measures, by the field's name. The part is grey and the measure is in colour. */
import type { ReactNode } from "react";

interface Sketch {
  readonly part: string;
  readonly guides?: string;
  readonly measure: string;
  readonly label: readonly [text: string, x: number, y: number];
}

const ring = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;
const across = (from: number, to: number, y: number): string => `M${from} ${y - 3}v6m0-3H${to}m0-3v6`;
const upright = (x: number, from: number, to: number): string => `M${x - 3} ${from}h6m-3 0V${to}m-3 0h6`;

function wheel(x: number, y: number, radius: number, teeth: number): string {
  const corners = Array.from({ length: 4 * teeth }, (_, i) => {
    const angle = (2 * Math.PI * (Math.floor(i / 4) + [-0.32, -0.14, 0.14, 0.32][i % 4])) / teeth;
    const reach = radius + (i % 4 === 1 || i % 4 === 2 ? 2.2 : -2.6);
    return `${(x + reach * Math.cos(angle)).toFixed(1)} ${(y + reach * Math.sin(angle)).toFixed(1)}`;
  });
  return `M${corners.join("L")}z`;
}

const RACK = "M2 62V50h5l9-26h9l9 26h9l9-26h9l9 26h8v12z";
const TOOTH = "M10 64V56q14 1 16-10q0-18 9-34h10q9 16 9 34q2 11 16 10v8z";
const WHEEL = wheel(34, 34, 24, 14) + ring(34, 34, 8);
const PAIR = wheel(18, 38, 12, 9) + wheel(53, 38, 22, 16);
const KEYED = `${ring(36, 36, 28)}M31 23v-6h10v6a14 14 0 1 1-10 0z`;
const HUB = "M14 6h16v14h26v32H30v14H14z";
const SHAFT = "M4 28h26v-5h46v24H30v-5H4z";
const PLANETS = [
  ring(36, 35, 32),
  ring(36, 35, 28),
  ring(36, 35, 8),
  ring(36, 17, 10),
  ring(20.4, 44, 10),
  ring(51.6, 44, 10),
].join("");
const PINS = Array.from({ length: 10 }, (_, i) =>
  ring(36 + 27 * Math.cos(0.2 * Math.PI * i), 35 + 27 * Math.sin(0.2 * Math.PI * i), 4),
).join("");
const turning = (text: string): Sketch => ({
  part: SHAFT,
  guides: "M0 35h80",
  measure: "M20 18c-5-14-12-2-12 17s7 31 12 17m-5 2l5-2 1 5",
  label: [text, 30, 14],
});

const SKETCHES: Readonly<Record<string, Sketch>> = {
  module: {
    part: RACK,
    guides: "M0 36h80",
    measure: `${across(12, 48, 18)}M12 21v15M48 21v15`,
    label: ["π·m", 30, 12],
  },
  teeth: { part: WHEEL, measure: "M52 8a32 32 0 0 1 14 24m-3-4l3 4 3-5", label: ["z", 70, 14] },
  pressureAngle: {
    part: RACK,
    guides: "M34 50V4",
    measure: "M34 50L19 7M22 16a36 36 0 0 1 12-2",
    label: ["α", 42, 14],
  },
  coastAngle: {
    part: "M2 62V50h5l15-26h6l7 26h6l15-26h6l7 26h9v12z",
    guides: "M35 50V4",
    measure: "M35 50L23 6M26 16a36 36 0 0 1 9-1",
    label: ["α", 43, 14],
  },
  helixAngle: {
    part: "M22 6h32v58H22zM22 20l32-13M22 31l32-13M22 53l32-13M22 64l32-13",
    guides: "M4 42h74",
    measure: "M22 42l54-22M68 42a46 46 0 0 0-3-17",
    label: ["β", 74, 37],
  },
  faceWidth: {
    part: "M24 22h32v44H24zM24 28h32M24 60h32",
    guides: "M8 44h64",
    measure: across(24, 56, 16),
    label: ["b", 40, 11],
  },
  shift: { part: TOOTH, guides: "M0 40h80M0 29h80", measure: upright(62, 29, 40), label: ["x·m", 66, 23] },
  centerDistance: { part: PAIR, guides: "M18 12v26M53 12v26", measure: across(18, 53, 11), label: ["a", 35, 8] },
  backlash: {
    part: "M2 64V54h14l8-26h12l8 26h34v10zM78 10v34l-2 4H52L43 22H18l-9 26H2V10z",
    measure: "M30 38h9m-3-3l3 3-3 3M58 38H49m3-3l-3 3 3 3",
    label: ["j", 64, 38],
  },
  tipDiameter: { part: WHEEL, guides: "M34 8h38M34 60h38", measure: upright(70, 8, 60), label: ["d", 76, 37] },
  bore: { part: KEYED, measure: across(22, 50, 36), label: ["Ø", 36, 47] },
  keyway: { part: KEYED, measure: `${across(31, 41, 12)}`, label: ["b", 48, 16] },
  hubDiameter: { part: HUB, guides: "M4 36h60", measure: upright(64, 20, 52), label: ["Ø", 73, 39] },
  hubLength: { part: HUB, guides: "M4 36h60", measure: across(30, 56, 14), label: ["l", 43, 10] },
  diameter: { part: SHAFT, guides: "M0 35h80", measure: upright(52, 23, 47), label: ["Ø", 62, 18] },
  power: turning("P"),
  torque: turning("T"),
  speed: turning("n"),
  life: { part: "M8 6v56h68v-1H9V6z", measure: "M12 14h12l26 26 24 5", guides: "M62 62V42", label: ["N", 68, 57] },
  applicationFactor: {
    part: "M8 6v56h68v-1H9V6z",
    guides: "M8 38h68",
    measure: "M10 38l6-8 5 14 6-26 6 24 6-10 5 10 7-26 6 26 6-12 6 6",
    label: ["K", 66, 14],
  },
  planets: { part: PLANETS, measure: ring(36, 17, 10) + ring(20.4, 44, 10) + ring(51.6, 44, 10), label: ["p", 74, 12] },
  pins: { part: PINS, measure: PINS, label: ["z", 36, 39] },
  pinCircleDiameter: { part: PINS, guides: ring(36, 35, 27), measure: across(9, 63, 35), label: ["Ø", 36, 30] },
  pinDiameter: { part: PINS, measure: across(59, 67, 35), label: ["Ø", 48, 39] },
  eccentricity: {
    part: ring(42, 35, 26) + ring(32, 35, 10),
    guides: "M32 4v62M42 4v62",
    measure: across(32, 42, 54),
    label: ["e", 52, 54],
  },
};

export function Diagram({ field }: { field: string }): ReactNode {
  if (!Object.hasOwn(SKETCHES, field)) return null;
  const { part, guides, measure, label } = SKETCHES[field];
  return (
    <svg className="diagram" viewBox="0 0 80 70" aria-hidden>
      <path className="part" d={part} />
      <path className="guides" d={guides} />
      <path className="measure" d={measure} />
      <text x={label[1]} y={label[2]}>
        {label[0]}
      </text>
    </svg>
  );
}
