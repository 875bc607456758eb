/** The ways to stronger teeth, each with what it adds to the price. The premiums are our own rough figures. */
import { leastBy, range } from "../../../geometry/numeric.ts";
import { mostTipRelief } from "../../../geometry/profiles/modifications.ts";
import { classOf, gradeOf } from "../../checks/agma/allowables.ts";
import { FINEST_CURVE } from "../../checks/agma/load-factors.ts";
import type { Remedy } from "../../checks/findings.ts";
import { oiledMesh } from "../../checks/lubrication/check-oil.ts";
import type { RunningOil } from "../../checks/lubrication/viscosity.ts";
import { GEAR_OIL_GRADES, neededViscosity } from "../../checks/lubrication/viscosity.ts";
import { hasPlastic } from "../../checks/rating/plastic.ts";
import { toothDeflection } from "../../checks/rating/stiffness.ts";
import type { MeshInput } from "../../checks/rating/types.ts";
import { setField, setTo, together } from "../../checks/remedies.ts";
import type { AgmaTeeth } from "../../inputs/agma.ts";
import { ACCURACY_SUM } from "../../inputs/agma.ts";
import type { FieldPath } from "../../inputs/edit.ts";
import type { ChainMesh } from "./gear-chain.ts";
import { LARGEST_SHIFT } from "./gear-chain.ts";
import type { Rated, ToothService } from "./rated-meshes.ts";
import type { ToothedStage } from "./tooth-remedies.ts";
import { enlargeTeeth, moveShift, widenFace } from "./tooth-remedies.ts";

export const HARDENED = "18CrNiMo7-6";
export const PREMIUM = { oil: 1.02, relief: 1.05, lead: 1.06, grade: 1.1, finish: 1.08, steel: 1.2, cleanest: 1.4 };
/** The finest grade that an ordinary grinder holds, and the thickest oil that is worth a failed check. */
export const [FINEST_QUALITY, THICKEST_OIL] = [4, 460];

export function correctLead({ path, design }: ToothedStage, { lead, method, herringbone }: MeshInput): Remedy[] {
  if (method === "simplified" || design.leadCorrection === "both") return [];
  if (design.leadCorrection === "none" && lead) return [];
  const field = [...path, "leadCorrection"];
  const crowned = setTo(field, "crowning", "Crown the teeth.", PREMIUM.lead);
  const corrected = setTo(field, "both", "Correct the helix and crown the teeth.", PREMIUM.lead + 0.01);
  return [...(design.leadCorrection === "crowning" ? [] : [crowned]), ...(herringbone ? [] : [corrected])];
}

/** Edits whichever fields state the accuracy. AGMA's dynamic factor gains nothing past its finest curve. */
function finerAccuracy(path: FieldPath, quality: number, { Av, Qv }: AgmaTeeth = {}): Remedy[] {
  return range(quality - 1, FINEST_CURVE, -1).map((grade) => ({
    values: [grade],
    edits: () => [
      ...(Av === undefined ? [] : [{ path: [...path, "agma", "Av"], value: grade }]),
      ...(Qv === undefined ? [] : [{ path: [...path, "agma", "Qv"], value: ACCURACY_SUM - grade }]),
      ...((Av ?? Qv) === undefined ? [{ path: [...path, "quality"], value: grade }] : []),
    ],
    say: () =>
      `Make the teeth to accuracy Av ${grade}${Qv === undefined ? "" : `, which is Qv ${ACCURACY_SUM - grade}`}.`,
    premium: PREMIUM.grade ** (quality - grade),
  }));
}

export function finerQuality({ path, design: { quality, agma } }: ToothedStage, byAgma = false): Remedy[] {
  if (byAgma) return finerAccuracy(path, quality, agma);
  return [1, 2].flatMap((finer) =>
    quality - finer < FINEST_QUALITY
      ? []
      : [
          setTo(
            [...path, "quality"],
            quality - finer,
            `Make the teeth to quality ${quality - finer}.`,
            PREMIUM.grade ** finer,
          ),
        ],
  );
}

function relieveTips({ path }: ToothedStage, { mesh, input, rating }: Rated): Remedy[] {
  if (input.tipRelief !== undefined) return [];
  const most = Math.floor(1000 * Math.min(...mesh.pair.gears.map(mostTipRelief)));
  const size = Math.min(most, Math.ceil(toothDeflection(rating.mesh, mesh.pair.faceWidth)));
  return size < 1
    ? []
    : [setTo([...path, "modifications", "tipRelief"], size, `Relieve the tips by ${size} µm.`, PREMIUM.relief)];
}

export function smoothFlanks({ path, design }: ToothedStage, { members }: ChainMesh): Remedy[] {
  if (members.some((member) => member.design.roughness)) return [];
  const values = [3.2, 2.4, 1.6, 1].filter((flank) => flank < design.roughness.flank);
  return [
    { ...setField([...path, "roughness", "flank"], values, "Finish the flanks to Rz # µm."), premium: PREMIUM.finish },
  ];
}

/** No thicker than the mesh has a use for. */
export function thickenOil({ grade, kind }: RunningOil, { input: { pair, torque, speed, K_A } }: Rated): Remedy[] {
  const most = kind === "none" ? 0 : Math.min(THICKEST_OIL, 2 * neededViscosity(oiledMesh(pair, torque, speed, K_A)));
  const values = GEAR_OIL_GRADES.filter((other) => other > grade && other <= most);
  return [{ ...setField(["lubricant", "viscosity"], values, "Use ISO VG #."), premium: PREMIUM.oil }];
}

/** One material for the whole stage. */
function changeSteel({ path, chains }: ToothedStage, name: string, advice: string, premium: number): Remedy {
  const edits = [
    { path: [...path, "material"], value: name },
    ...chains
      .flatMap((chain) => chain.gears)
      .flatMap(({ field, design }) => (design.material ? [{ path: [...path, ...field, "material"] }] : [])),
  ];
  return { values: [0], edits: () => edits, say: () => advice, premium };
}

/** The upper grades of AGMA's carburized steel, where they are better than what the stage has. */
function raiseGrade(stage: ToothedStage): Remedy[] {
  const materials = stage.chains.flatMap((chain) => chain.gears.map(({ material }) => material));
  if (materials.some(({ plastic }) => plastic)) return [];
  const reached = Math.min(...materials.map((one) => (classOf(one) === "carburized" ? gradeOf(one) : 0)));
  return range(Math.max(2, reached + 1), 3).map((grade) => {
    const name = `AGMA carburized grade ${grade}`;
    return changeSteel(stage, name, `Use ${name}.`, PREMIUM.steel * (grade === 3 ? PREMIUM.cleanest : 1));
  });
}

function hardenTeeth(stage: ToothedStage): Remedy[] {
  const gears = stage.chains.flatMap((chain) => chain.gears);
  // A plastic is chosen for its own sake.
  if (
    gears.every(({ material }) => material.treatment === "case-hardened") ||
    gears.some(({ material }) => material.plastic)
  )
    return [];
  return [changeSteel(stage, HARDENED, `Use case-hardened ${HARDENED}.`, PREMIUM.steel)];
}

/** More shift on the pinion, and as much less on its mate, so that the centres stay. */
function shiftPinion(stage: ToothedStage, { members }: ChainMesh): Remedy[] {
  const pinion = leastBy(members, ({ design }) => design.teeth);
  const gears = stage.chains.flatMap((chain) => chain.gears);
  const room = LARGEST_SHIFT - pinion.gear.spec.shift;
  // A third gear whose shift is given would be left loose or tight.
  const bound = gears.some((gear) => !members.includes(gear) && !gear.shiftSolved);
  return room < 0.05 || bound ? [] : moveShift(stage, pinion, room, 0.05).slice(-1);
}

export function strengthen(stage: ToothedStage, { herringbone, mounting }: ToothService, rated: Rated): Remedy[] {
  const { mesh, input, agma } = rated;
  const [wider, larger] = [widenFace(stage, mesh, herringbone), enlargeTeeth(stage)];
  if (hasPlastic(input)) return [wider, larger];
  const [lead, steel] = [correctLead(stage, input), agma ? raiseGrade(stage) : hardenTeeth(stage)];
  return [
    wider,
    larger,
    ...shiftPinion(stage, mesh),
    ...lead,
    ...relieveTips(stage, rated),
    ...thickenOil(mounting.oil, rated),
    ...finerQuality(stage, agma !== undefined),
    ...steel,
    ...lead.slice(-1).flatMap((first) => [together(first, wider), together(first, larger)]),
    ...steel.map((first) => together(first, larger)),
  ];
}
