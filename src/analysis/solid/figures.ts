/** The figures and checks of a solved part. */
import { greatest, mostBy, range, sum } from "../../../geometry/numeric.ts";
import { inverseOf, transformPoint } from "../../../geometry/shapes/frame.ts";
import { sizeAt } from "../../../geometry/volume/sizes.ts";
import { pointOf } from "../../../geometry/volume/surface-tree.ts";
import type { Findings, Notes, SymbolTable } from "../../checks/findings.ts";
import { filletOf, stressConcentration } from "../../checks/shafts/din743.ts";
import type { FittedShaft } from "../../machine/shafts/fitted-shaft.ts";
import { stressUnder } from "../fem/shaft-stress.ts";
import type { Solved } from "./adapt.ts";
import type { Doubt } from "./notches.ts";
import { DOUBTS } from "./notches.ts";
import type { Peak } from "./result.ts";
import type { Scene } from "./scene.ts";
import { loadedShaft } from "./shaft-loads.ts";

const FEM = { source: "Solid finite elements, ten-node tetrahedra", origin: "model" } as const;
const place = (axis: string) => ({ name: `Its place along ${axis}`, unit: "mm", ...FEM }) as const;
export const SYMBOLS = {
  sigma_v_solid: { name: "Highest von Mises stress at the nominal load", unit: "MPa", ...FEM },
  x_peak: place("x"),
  y_peak: place("y"),
  z_peak: place("z"),
  sigma_v_clear: { name: "The highest that is clear of loads, supports and sharp corners", unit: "MPa", ...FEM },
  e_solid: {
    name: "Error of the mesh there",
    unit: "%",
    ...FEM,
    mark: "estimate",
    how: "the scatter of the stresses of the elements round that place, after Zienkiewicz and Zhu",
  },
  u_solid: { name: "Largest displacement, against the supports", unit: "mm", ...FEM },
  n_elements: { name: "Elements", unit: "", ...FEM },
  e_balance: { name: "What the reactions leave of the loads", unit: "%", ...FEM },
  z_shoulder: { name: "Place of the most stressed shoulder", unit: "mm", ...FEM },
  sigma_v_shoulder: { name: "Its stress in the solid", unit: "MPa", ...FEM },
  sigma_v_din: {
    name: "The same by DIN 743",
    unit: "MPa",
    source: "DIN 743-2:2012, 5.2",
    origin: "model",
    how: "the beam's nominal stresses times the stress concentration factors, with both peaks at one point",
  },
  f_solid: {
    name: "Misalignment that the deformation adds over the face, opening towards +z",
    unit: "µm",
    ...FEM,
    how: "the tilt of the bores or of the planet's pin, along the line of action",
  },
} satisfies SymbolTable;

export const DOUBT_WORDS: Readonly<Record<Doubt, string>> = {
  none: "",
  load: "It lies at a load, and depends on how that is spread. It is no stress of the part.",
  support: "It lies at a support, and depends on how that is modelled. It is no stress of the part.",
  "sharp corner": "It lies in a sharp corner, and would rise without end on a finer mesh. It is no stress of the part.",
  "coarse fillet": "It lies in a fillet that is too small for the mesh there, and the true stress is likely higher.",
};

/** A coarse fillet that stays within this of the best resolved stress is that same notch, beside its fine mesh. */
const SAME_NOTCH = 1.1;

function peakAt({ mesh: { nodes, elements }, stress, scatter, doubts }: Solved, node: number): Peak {
  // One node may belong to a single element, so the error is the mean over all that share it.
  const around = [...elements.keys()].flatMap((i) =>
    elements[i] === node ? [...elements.subarray(i - (i % 10), i - (i % 10) + 10)] : [],
  );
  const error =
    Math.max(scatter[node], sum(around.map((other) => scatter[other])) / around.length) / (stress[node] || 1);
  return { stress: stress[node], at: pointOf(nodes, node), doubt: DOUBTS[doubts[node]], error };
}

export function peaksOf(solved: Solved): Record<"peak" | "clear", Peak> {
  const { stress, doubts } = solved;
  const nodes = range(0, stress.length - 1);
  const clear = mostBy(nodes, (node) => (doubts[node] === 0 ? stress[node] : stress[node] / 1e9));
  const peak = mostBy(nodes, (node) => stress[node] / (DOUBTS[doubts[node]] === "coarse fillet" ? SAME_NOTCH : 1));
  return { peak: peakAt(solved, peak), clear: peakAt(solved, clear) };
}

/** Of a stress: the error above which it is marked. */
const ROUGH = 0.15;

export function noteOn({ doubt, error }: Peak): Notes[string] {
  if (doubt !== "none") return { mark: "outOfRange", note: DOUBT_WORDS[doubt] };
  return error > ROUGH
    ? { mark: "estimate", note: "The mesh is rough there; a higher fineness would tell more." }
    : undefined;
}

export function reportStresses(
  findings: Findings,
  subject: string,
  solved: Solved,
  { peak, clear }: Record<"peak" | "clear", Peak>,
  asked: readonly number[],
  loadCase: string,
): void {
  const [x_peak, y_peak, z_peak] = peak.at;
  findings.report(
    subject,
    SYMBOLS,
    {
      sigma_v_solid: peak.stress,
      x_peak,
      y_peak,
      z_peak,
      sigma_v_clear: clear.stress,
      e_solid: 100 * clear.error,
      u_solid: greatest(asked, (node) => Math.hypot(...pointOf(solved.moved, node))),
      n_elements: solved.mesh.elements.length / 10,
      e_balance: 100 * solved.imbalance,
    },
    { sigma_v_solid: noteOn(peak), sigma_v_clear: noteOn(clear) },
    () => ({ loadCase }),
  );
}

/** In radii of its fillet: how far along the shaft a shoulder's stress is looked for, and the largest elements that count. */
const [ALONG_SHOULDER, FINE] = [2.5, 0.6];

export function reportShoulder(
  findings: Findings,
  scene: Scene,
  shaft: FittedShaft,
  { mesh, stress, doubts, sizes }: Solved,
): void {
  const { frame, solution } = loadedShaft(scene, shaft);
  const back = inverseOf(frame);
  const nodes = range(0, stress.length - 1).flatMap((node) => {
    const point = pointOf(mesh.nodes, node);
    return doubts[node] === 0 ? { node, at: transformPoint(back, point), size: sizeAt(sizes, point) } : [];
  });
  const shoulders = shaft.notches.flatMap((notch) => {
    const radius = filletOf(notch);
    const own = nodes.filter(
      ({ at: [x, y, z], size }) =>
        size < FINE * radius &&
        Math.hypot(z - notch.z, Math.hypot(x, y) - notch.diameter / 2) < ALONG_SHOULDER * radius,
    );
    return notch.kind === "shoulder" && own.length > 0
      ? { notch: { ...notch, K_t: undefined }, highest: greatest(own, ({ node }) => stress[node]) }
      : [];
  });
  if (shoulders.length === 0) return;
  const { notch, highest } = mostBy(shoulders, (one) => one.highest);
  findings.report(shaft.job.line.id, SYMBOLS, {
    z_shoulder: notch.z,
    sigma_v_shoulder: highest,
    sigma_v_din: stressUnder(shaft, solution, notch, stressConcentration(notch)),
  });
}

export function reportMisalignments(
  findings: Findings,
  misalignments: Readonly<Record<string, number>>,
  loadCase: string,
): void {
  for (const [mesh, f_solid] of Object.entries(misalignments))
    findings.report(mesh, SYMBOLS, { f_solid }, {}, () => ({ loadCase }));
}
