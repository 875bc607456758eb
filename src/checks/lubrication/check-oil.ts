/**
 *   oiledMesh(pair, torque, speed, K_A)   what the UNITED method needs, from the first gear's torque and speed
 *   oilFor(meshes, ambient)               the grade for the mesh that needs the thickest oil, up to VG 320
 *   checkOil(findings, subject, input)    too thin, far too thick, and whether it reaches the teeth
 */
import { greatest, mostBy, surfaceSpeed } from "../../../geometry/numeric.ts";
import type { Pair } from "../../../geometry/profiles/gear-types.ts";
import type { LubricantKind } from "../../catalog/lubricants.ts";
import { LUBRICANTS } from "../../catalog/lubricants.ts";
import type { CheckId } from "../check-types.ts";
import type { Findings, Remedy, SymbolTable } from "../findings.ts";
import { setField, setTo } from "../remedies.ts";
import type { OiledMesh } from "./viscosity.ts";
import { GEAR_OIL_GRADES, gradeFor, loadIntensity, neededViscosity, UNITED_RANGE, viscosityAt } from "./viscosity.ts";

export function oiledMesh(pair: Pair, torque: number, speed: number, K_A: number): OiledMesh {
  const [first, second] = pair.workingDiameter;
  const diameter = Math.min(first, second);
  return {
    F_t: (2000 * Math.abs(torque)) / first,
    K_A,
    faceWidth: pair.faceWidth,
    diameter,
    ratio: ((pair.internal ? -1 : 1) * Math.max(first, second)) / diameter,
    speed: surfaceSpeed(first, speed),
  };
}

/** For a gearbox without teeth, of which the method says nothing. */
const USUAL_GRADE = 220;

/**
 * Slow meshes ask for VG 680 and more. Makers fill such gearboxes with VG 150 to 320, which the fast stages and a cold
 * start can bear, and size the teeth for that.
 */
const ORDINARY_GRADES = [150, 320] as const;

export function oilFor(meshes: readonly OiledMesh[], ambient?: number): number {
  return meshes.length === 0
    ? USUAL_GRADE
    : greatest(meshes, (mesh) => mesh.grade ?? Math.min(ORDINARY_GRADES[1], gradeFor(neededViscosity(mesh, ambient))));
}

/**
 * In m/s at the pitch line: beyond the first the lubricant reaches the teeth badly, and beyond the second not at all.
 * Those for oil and grease are usual practice (AGMA 9005); that for dry metal is our own.
 */
const FASTEST = { splash: [15, 30], grease: [4, 8], dry: [0, 0.5] } as const;
export const [FASTEST_IN_GREASE] = FASTEST.grease;
/** Oil this many times thicker than any mesh needs only wastes power. */
const FAR_TOO_THICK = 3;
const UNITED = "UNITED method";
const SYMBOLS = {
  nu_38_req: {
    name: "Viscosity needed at 38 °C",
    unit: "mm²/s",
    source: UNITED,
    origin: "table",
    how: "the method's curve of load over speed",
  },
  VG: {
    name: "ISO VG grade",
    unit: "mm²/s",
    source: "ISO 3448",
    origin: "design",
    how: "as given, or the grade that suits the meshes",
  },
  nu_38: {
    name: "Viscosity at 38 °C",
    unit: "mm²/s",
    source: "ASTM D341",
    origin: "table",
    how: "the grade's line of viscosity against temperature",
  },
} satisfies SymbolTable;

const THINNEST_FOR_SLIDING = 220;
const SLIDING_SYMBOLS = {
  nu_38_req: {
    ...SYMBOLS.nu_38_req,
    source: "Makers' usual fill for worm gears",
    mark: "estimate",
    how: "ISO VG 460 in mineral oil, and 320 otherwise",
  },
} satisfies SymbolTable;

interface LubricatedMesh extends OiledMesh {
  readonly subject: string;
  readonly loadCase?: string;
  /** One of its gears is of plastic, and so may run dry. */
  readonly plastic?: boolean;
  /** The case is too short a share of the life to choose the oil for. */
  readonly brief?: boolean;
}

export interface OilInput {
  /** Each mesh in each load case, under the mesh's own subject. */
  readonly meshes: readonly LubricatedMesh[];
  readonly grade: number;
  readonly kind?: LubricantKind;
  readonly ambient?: number;
  /** The oil is pumped to the meshes. */
  readonly spray?: boolean;
}

type Sliding = Pick<LubricatedMesh, "subject" | "speed" | "loadCase">;

function checkSpeed(
  findings: Findings,
  id: CheckId,
  { subject, speed, loadCase }: Sliding,
  [doubtful, hopeless]: readonly number[],
  why: string,
  cures: Remedy[],
): void {
  findings.check({
    subject,
    id,
    value: speed,
    limit: speed > hopeless ? hopeless : doubtful,
    bound: "max",
    unit: "m/s",
    severity: speed > hopeless ? "fail" : "warn",
    loadCase,
    explain: () => why,
    remedies: () => cures,
  });
}

const switchTo = (kind: LubricantKind): Remedy => setTo(["lubricant", "kind"], kind, `Use ${LUBRICANTS[kind].title}.`);

export function checkDryMetal(findings: Findings, subject: string, speed: number, loadCase?: string): void {
  const why = "Dry metal galls and wears, and the ratings do not hold for it.";
  checkSpeed(findings, "dry-running", { subject, speed, loadCase }, FASTEST.dry, why, [
    switchTo("grease"),
    switchTo("mineral"),
  ]);
}

/** Whether the lubricant reaches the fastest teeth. */
export function checkSupply(findings: Findings, { meshes, kind = "mineral", spray }: OilInput): void {
  const needy = kind === "none" ? meshes.filter(({ plastic }) => !plastic) : meshes;
  if (needy.length === 0 || (spray && LUBRICANTS[kind].liquid)) return;
  const fastest = mostBy(needy, ({ speed }) => speed);
  if (kind === "none") return checkDryMetal(findings, fastest.subject, fastest.speed, fastest.loadCase);
  if (kind === "grease")
    return checkSpeed(findings, "grease-speed", fastest, FASTEST.grease, "The teeth fling the grease off.", [
      switchTo("mineral"),
    ]);
  const why = "The teeth are too fast to dip in the sump.";
  const sprayed = setTo(["lubricant", "spray"], true, `${why} Spray the oil into the meshes.`);
  if (fastest.speed > FASTEST.splash[0])
    checkSpeed(findings, "splash-lubrication", fastest, FASTEST.splash, why, [sprayed]);
}

export function checkOil(findings: Findings, subject: string, input: OilInput): void {
  const { meshes, grade, kind = "mineral", ambient } = input;
  checkSupply(findings, input);
  if (kind === "none") return;
  const at38 = (one: number): number => viscosityAt(one, 38, kind);
  const nu_38 = at38(grade);
  findings.report(subject, SYMBOLS, { VG: grade, nu_38 });
  if (meshes.length === 0) return;
  const oil = { measure: "at 38 °C", value: nu_38, unit: "mm²/s", severity: "warn" } as const;
  const change = (grades: number[]): Remedy[] => [setField(["lubricant", "viscosity"], grades, "Use ISO VG #.")];
  let most = 0;
  for (const id of new Set(meshes.map((mesh) => mesh.subject))) {
    const mesh = mostBy(
      meshes.filter((one) => one.subject === id && !one.brief),
      (one) => neededViscosity(one, ambient),
    );
    const [needed, duty] = [neededViscosity(mesh, ambient), loadIntensity(mesh) / mesh.speed];
    const outside = mesh.speed <= 20 && !(duty >= UNITED_RANGE[0] && duty <= UNITED_RANGE[1]);
    const nu_38_req = outside
      ? ({ mark: "outOfRange", note: "Load over speed is beyond the method's curve, whose end is used." } as const)
      : undefined;
    most = Math.max(most, needed);
    if (mesh.grade === undefined) findings.report(id, SYMBOLS, { nu_38_req: needed }, { nu_38_req });
    else findings.report(id, SLIDING_SYMBOLS, { nu_38_req: needed });
    const enough = Math.min(mesh.grade === undefined ? ORDINARY_GRADES[0] : THINNEST_FOR_SLIDING, gradeFor(needed));
    findings.check({
      subject: id,
      id: "oil-viscosity",
      symbol: "nu_38_req",
      // The ratings for pitting and micropitting already charge an ordinary oil for its thinner film.
      limit: Math.min(needed, at38(enough)),
      bound: "min",
      loadCase: mesh.loadCase,
      remedies: () => change(GEAR_OIL_GRADES.filter((thicker) => thicker > grade)),
      explain: () => `The oil is too thin for this mesh, which needs ISO VG ${enough} or more.`,
      ...oil,
    });
  }
  findings.check({
    subject,
    id: "oil-thickness",
    symbol: "nu_38",
    bound: "max",
    limit: Math.max(FAR_TOO_THICK * most, at38(gradeFor(most))),
    remedies: () => change([gradeFor(most)]),
    explain: () => `The oil is far thicker than the teeth need, and wastes power; ISO VG ${gradeFor(most)} would do.`,
    ...oil,
  });
}
