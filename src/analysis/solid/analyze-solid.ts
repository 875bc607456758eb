/** Solid finite elements of one made part, with the loads and supports that its gearbox gives it. */
import { mostBy, trimmed } from "../../../geometry/numeric.ts";
import { cross, difference, scaled } from "../../../geometry/shapes/vectors.ts";
import { loadManifold } from "../../../geometry/volume/load-manifold.ts";
import { TooManyPoints } from "../../../geometry/volume/tetrahedra.ts";
import { verdicts } from "../../checks/advice.ts";
import { Findings } from "../../checks/findings.ts";
import { refuse } from "../../inputs/design-error.ts";
import { group, number } from "../../inputs/fields.ts";
import { validate } from "../../inputs/validate.ts";
import type { Wrench } from "../../machine/housing/reactions.ts";
import type { Train } from "../../train/train.ts";
import type { MeshOptions, Solved } from "./adapt.ts";
import { MOST_POINTS, solveProblem } from "./adapt.ts";
import { peaksOf, reportMisalignments, reportShoulder, reportStresses } from "./figures.ts";
import { misalignmentsOf } from "./misalignment.ts";
import type { Patch, Problem } from "./problem.ts";
import type { Action, SolidResult } from "./result.ts";
import { type Scene, sceneOf } from "./scene.ts";
import { problemFor } from "./setting.ts";
import { checkStrength, sharingFactor } from "./strength.ts";

export interface SolidOptions extends Omit<MeshOptions, "tolerance"> {
  /** The index of an operating point; the one with the highest peak torque unless given, which may be one at a standstill. */
  readonly point?: number;
}

const optionsFor = ({ points }: Train) =>
  group(
    {
      point: number({
        title: "Operating point",
        description: "Its index.",
        min: 0,
        max: points.length - 1,
        integer: true,
      }).optional(),
      fineness: number({ title: "Fineness", description: "Times finer than usual.", min: 0.5, max: 10 }).optional(),
    },
    { title: "Solid finite elements", description: "How a part is analysed." },
  );

function actionOf({ name, at }: Patch, { force, moment }: Wrench): Action {
  return { name, at, force, moment: scaled(difference(moment, cross(at, force)), 1 / 1000) };
}

type Posed = ReturnType<typeof problemFor>;

function assumptionsOf(scene: Scene, { bodies, parts, subjects, loads, supports }: Posed): string[] {
  const K_gamma = sharingFactor(scene, parts);
  const isToothed = loads.some(({ name }) => name === "Tooth force");
  const others = bodies.filter(({ id }) => !subjects.includes(id));
  return [
    loads.length > 0
      ? "The solid is linear and elastic, and bears the nominal loads as it stands at the input angle 0. Its weight, its spin, the preload of screws and the pressure of fits are left out."
      : "No load of the train is known on this part, so the solid bears only its own weight. That says nothing of its strength in service.",
    ...(subjects.length === 1 && parts[0].part.type === "pin"
      ? [
          `It is taken in the place of ${subjects[0]}, where like pins bear most. It is free to tilt in its bores, while the pin check takes it as clamped there. A pin with a loose fit is nearer to this solid; to see it held fast, analyse its carrier.`,
        ]
      : []),
    ...(K_gamma > 1
      ? [
          `The planets share the load evenly. By the rating's K_γ, the worst bears ${trimmed(K_gamma, 2)} times as much.`,
        ]
      : []),
    ...(scene.train.design.duty.reversing ? ["The duty reverses, and this is the way with the higher stress."] : []),
    ...(isToothed ? ["Its teeth are left off, and their forces act at the roots."] : []),
    ...(others.length > 0
      ? [`It is bonded to ${others.map(({ id }) => id).join(", ")}, so no joint can open or slip.`]
      : []),
    ...(supports.some(({ holds }) => !holds) ? ["The faces by which it is bolted down are rigid."] : []),
  ];
}

function solvedOrRefused(
  kernel: Awaited<ReturnType<typeof loadManifold>>,
  subject: string,
  problem: Problem,
  options: MeshOptions,
): Solved {
  try {
    return solveProblem(kernel, problem, options);
  } catch (error) {
    if (error instanceof TooManyPoints)
      refuse(
        ["fineness"],
        `${subject} would need more than ${MOST_POINTS} corner nodes, which is the limit; give a lower fineness`,
      );
    if (error instanceof RangeError)
      refuse(["solid"], `${subject} could not be analysed: ${error.message}; a higher fineness may help`);
    throw error;
  }
}

const severestPoint = ({ loadCases, points }: Train): number =>
  mostBy(loadCases, ({ point, peak }) => peak * Math.abs(points[point].torque)).point;

/** `subject` is a made part's ID, or a housing's. Throws a DesignError for any other, and for a model past the limit. */
export async function analyzeSolid(train: Train, subject: string, options: SolidOptions = {}): Promise<SolidResult> {
  const { point = severestPoint(train), fineness } = validate(optionsFor(train), {
    point: options.point,
    fineness: options.fineness,
  });
  const ways = train.loadCases
    .filter((loadCase) => loadCase.point === point)
    .map(({ index }) => sceneOf(train, index))
    .map((scene) => ({ scene, problem: problemFor(scene, subject) }));
  const loaded = ways.filter(({ problem }) => problem.loads.length > 0);
  const kernel = await loadManifold();
  const results = (loaded.length > 0 ? loaded : ways.slice(0, 1)).map(({ scene, problem }) =>
    resultOf(
      scene,
      subject,
      problem,
      solvedOrRefused(kernel, subject, problem, { fineness, onProgress: options.onProgress }),
    ),
  );
  return mostBy(results, ({ clear }) => clear.stress);
}

function resultOf(scene: Scene, subject: string, problem: Posed, solved: Solved): SolidResult {
  const { train } = scene;
  const { mesh, stress, doubts, moved, forces, fixed, means, reactions } = solved;
  const bodies = problem.bodies.map(({ id, material }) => ({ id, material, asked: problem.subjects.includes(id) }));
  const asked = [...new Set(mesh.elements.filter((_, i) => bodies[solved.bodies[Math.floor(i / 10)]].asked))];
  if (asked.length === 0)
    refuse(["solid"], `${subject} could not be analysed: it does not hang together with the parts that hold it`);

  const [findings, peaks, { name: loadCase }] = [new Findings(), peaksOf(solved), train.loadCases[scene.loadCase]];
  const [part] = problem.parts;
  const misalignments = part.part.role === "pin" ? {} : misalignmentsOf(scene, problem, solved);
  reportStresses(findings, subject, solved, peaks, asked, loadCase);
  const shaft = train.machine.shafts.find(({ job }) => job.line.id === part.id);
  if (shaft) reportShoulder(findings, scene, shaft, solved);
  const carriers = scene.ofStages.filter((one) => one.part.type === "carrier");
  const isUnrated =
    part.part.role === "housing" || carriers.some(({ id }) => id === part.id || part.aliases?.includes(id));
  const { yieldStrength } = bodies[0].material;
  if (isUnrated && yieldStrength && problem.loads.length > 0)
    checkStrength(findings, scene, { subject, parts: problem.parts, yieldStrength }, peaks);
  reportMisalignments(findings, misalignments, loadCase);
  return {
    subject,
    loadCase,
    bodies,
    mesh,
    bodyOfElement: solved.bodies,
    stress,
    doubts,
    displacement: moved,
    forces,
    fixed,
    means,
    ...peaks,
    loads: problem.loads.map((load) => actionOf(load, load.wrench)),
    supports: problem.supports.map((support, i) => actionOf(support, reactions[i])),
    misalignments,
    quantities: findings.quantities,
    checks: verdicts(findings.checks),
    assumptions: assumptionsOf(scene, problem),
  };
}
