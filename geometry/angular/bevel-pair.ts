/**
 * The numbers of a bevel pair whose axes meet: ISO 23509:2016 method 0, and the catalogue systems that are set at the
 * outer end. Lengths are in mm and angles in radians. The suffixes e, m and i mean outer, mean and inner.
 */
import { clamp } from "../numeric.ts";

export const BEVEL_SYSTEMS = ["standard", "Gleason", "ISO 23509"] as const;
export const BEVEL_TAPERS = ["standard", "uniform", "constant slot"] as const;
export type BevelSystem = (typeof BEVEL_SYSTEMS)[number];
export type BevelTaper = (typeof BEVEL_TAPERS)[number];

type Both = readonly [first: number, second: number];

export interface BevelSpec {
  /** Either may be the smaller. */
  readonly teeth: Both;
  /** m_et */
  readonly module: number;
  readonly faceWidth: number;
  /** Σ */
  readonly shaftAngle: number;
  /** β_m. Positive makes the first gear right-hand. */
  readonly spiralAngle: number;
  /** α_n */
  readonly pressureAngle: number;
  /** r_c0 of the face mill. Straight teeth have none; with one and no spiral angle the teeth are zerol. */
  readonly cutterRadius?: number;
  readonly system: BevelSystem;
  readonly taper: BevelTaper;
  /** Of the first gear, in the modules that its system counts in; the second has the opposite. See `systemShift`. */
  readonly shift: number;
  /** x_smn of the first gear; the second has the opposite. */
  readonly thicknessShift?: number;
  /** j_en: normal to the flanks, at the outer end. Each gear gives half. */
  readonly backlash: number;
  /** ρ_a0 of the tool that cuts each gear. */
  readonly toolTipRadius: Both;
  /** Taken off each flank of the first gear, at either end of its face and nothing at the middle. */
  readonly crowning?: number;
}

export interface BevelGear {
  readonly teeth: number;
  /** 1 is right-hand: seen from the apex, a tooth curves clockwise going outwards. Mates are opposite. */
  readonly hand: 1 | -1;
  /** δ, δ_a and δ_f. Only the pitch cone need have its apex where the axes meet. */
  readonly pitchAngle: number;
  readonly faceAngle: number;
  readonly rootAngle: number;
  /** θ_a and θ_f */
  readonly addendumAngle: number;
  readonly dedendumAngle: number;
  /** d_e and d_m */
  readonly outerDiameter: number;
  readonly meanDiameter: number;
  /** h_am, h_fm, h_ae and h_fe, square to the pitch cone. */
  readonly meanAddendum: number;
  readonly meanDedendum: number;
  readonly outerAddendum: number;
  readonly outerDedendum: number;
  /** d_ae and d_fe */
  readonly tipDiameter: number;
  readonly rootDiameter: number;
  /** t_xo: along the axis from the apex to the crown, where the tips are largest. */
  readonly apexToCrown: number;
  /** x_hm, and x_sm with its share of the backlash; both in mean normal modules. */
  readonly meanShift: number;
  readonly thicknessShift: number;
  /** s_mn: the mean normal arc thickness as cut, so less its share of the backlash. */
  readonly meanThickness: number;
  /** ρ_a0 */
  readonly toolTipRadius: number;
  /** At either end of each flank. */
  readonly crowning: number;
}

export interface BevelPair {
  readonly spec: BevelSpec;
  readonly gears: readonly [BevelGear, BevelGear];
  /** R_e, R_m and R_i */
  readonly outerCone: number;
  readonly meanCone: number;
  readonly innerCone: number;
  /** m_mn */
  readonly meanModule: number;
  /** β_m, β_e and β_i, each counted in the sense of its gear's hand. A zerol tooth's β_i is negative. */
  readonly meanSpiral: number;
  readonly outerSpiral: number;
  readonly innerSpiral: number;
}

type Cones = Pick<BevelSpec, "teeth" | "shaftAngle">;

/** δ of both gears. */
export function pitchAngles({ teeth, shaftAngle }: Cones): Both {
  const first = Math.atan2(Math.sin(shaftAngle), teeth[1] / teeth[0] + Math.cos(shaftAngle));
  return [first, shaftAngle - first];
}

/** R_e */
export const outerConeDistance = (spec: Cones & Pick<BevelSpec, "module">): number =>
  (spec.module * spec.teeth[0]) / (2 * Math.sin(pitchAngles(spec)[0]));

/** β at a cone distance on the arc of a face mill. It is 0 all along a straight tooth. */
export function spiralAngleAt(
  { spec, meanCone, meanSpiral }: Pick<BevelPair, "spec" | "meanCone" | "meanSpiral">,
  cone: number,
): number {
  const cutter = spec.cutterRadius;
  if (cutter === undefined) return 0;
  const sine = (2 * meanCone * cutter * Math.sin(meanSpiral) - meanCone ** 2 + cone ** 2) / (2 * cone * cutter);
  return Math.asin(clamp(sine, -1, 1));
}

/** The addendum and the dedendum of a gear at a cone distance. */
export function depthsAt({ meanCone }: BevelPair, gear: BevelGear, cone: number): Both {
  return [
    gear.meanAddendum + (cone - meanCone) * Math.tan(gear.addendumAngle),
    gear.meanDedendum + (cone - meanCone) * Math.tan(gear.dedendumAngle),
  ];
}

/** Gleason gives spiral teeth a shallower form than straight and zerol ones. In outer modules. */
const gleasonForm = (spiralAngle: number): { half: number; whole: number; fixed: number; varying: number } =>
  spiralAngle === 0
    ? { half: 1, whole: 2.188, fixed: 0.54, varying: 0.46 }
    : { half: 0.85, whole: 1.888, fixed: 0.46, varying: 0.39 };

/** The shift that a system gives the first gear: long addendum on the smaller one, and none in the standard system. */
export function systemShift(spec: Cones & Pick<BevelSpec, "system" | "spiralAngle">): number {
  if (spec.system === "standard") return 0;
  const [first, second] = pitchAngles(spec);
  const virtualRatio = (spec.teeth[1] * Math.cos(first)) / (spec.teeth[0] * Math.cos(second));
  const [sign, inverse] = virtualRatio >= 1 ? [1, 1 / virtualRatio] : [-1, virtualRatio];
  // ISO 23509:2016, annex C: the mean addendum factor c_ham, with a depth factor of 2.
  if (spec.system === "ISO 23509") return sign * 2 * (0.5 - (0.21 + 0.29 * inverse));
  const { half, fixed, varying } = gleasonForm(spec.spiralAngle);
  return sign * (half - fixed - varying * inverse);
}

/** Mean depths of both gears. Gleason's are set at the outer end, where they leave a constant clearance. */
function meanDepths(spec: BevelSpec, meanModule: number, meanShare: number): { addenda: Both; dedenda: Both } {
  const { shift, module } = spec;
  if (spec.system !== "Gleason") {
    return {
      addenda: [meanModule * (1 + shift), meanModule * (1 - shift)],
      dedenda: [meanModule * (1.25 - shift), meanModule * (1.25 + shift)],
    };
  }
  const { half, whole } = gleasonForm(spec.spiralAngle);
  const clearance = module * (whole - 2 * half);
  const dedenda: Both = [module * (whole - half - shift) * meanShare, module * (whole - half + shift) * meanShare];
  return { addenda: [dedenda[1] - clearance, dedenda[0] - clearance], dedenda };
}

/** θ_f of both gears (ISO 23509:2016, annex C). */
function dedendumAngles(spec: BevelSpec, outerCone: number, addenda: Both, dedenda: Both): Both {
  const meanCone = outerCone - spec.faceWidth / 2;
  if (spec.taper === "uniform") return [0, 0];
  if (spec.taper === "standard") return [Math.atan(dedenda[0] / meanCone), Math.atan(dedenda[1] / meanCone)];
  const spiral = Math.abs(spec.spiralAngle);
  const curved = 1 - (meanCone * Math.sin(spiral)) / (spec.cutterRadius ?? Infinity);
  const both = ((Math.PI / 2) * spec.module * curved) / (outerCone * Math.tan(spec.pressureAngle) * Math.cos(spiral));
  const first = (both * addenda[1]) / (addenda[0] + addenda[1]);
  return [first, both - first];
}

/** The numbers alone: whether such teeth can be cut is for `toothLimits` to say. */
export function makeBevelPair(spec: BevelSpec): BevelPair {
  const { teeth, module, faceWidth, pressureAngle } = spec;
  const angles = pitchAngles(spec);
  const outerCone = outerConeDistance(spec);
  const meanCone = outerCone - faceWidth / 2;
  const meanShare = meanCone / outerCone;
  const meanSpiral = Math.abs(spec.spiralAngle);
  const meanModule = module * meanShare * Math.cos(meanSpiral);
  const outerSpiral = spiralAngleAt({ spec, meanCone, meanSpiral }, outerCone);
  const { addenda, dedenda } = meanDepths(spec, meanModule, meanShare);
  const roots = dedendumAngles(spec, outerCone, addenda, dedenda);
  const thinning =
    (spec.backlash * meanShare * Math.cos(meanSpiral)) /
    (4 * meanModule * Math.cos(pressureAngle) * Math.cos(outerSpiral));
  // Only in the standard system do the tips run to the apex. Otherwise they follow the mate's root.
  const tipsToApex = spec.system === "standard" && spec.taper === "standard";

  const gearOf = (i: 0 | 1): BevelGear => {
    const sign = i === 0 ? 1 : -1;
    const pitchAngle = angles[i];
    const addendumAngle = tipsToApex ? Math.atan(addenda[i] / meanCone) : roots[1 - i];
    const outerAddendum = addenda[i] + (faceWidth / 2) * Math.tan(addendumAngle);
    const outerDedendum = dedenda[i] + (faceWidth / 2) * Math.tan(roots[i]);
    const outerDiameter = module * teeth[i];
    const meanShift = (addenda[i] - addenda[1 - i]) / (2 * meanModule);
    const thicknessShift = sign * (spec.thicknessShift ?? 0) - thinning;
    return {
      teeth: teeth[i],
      hand: spec.spiralAngle < 0 === (i === 0) ? -1 : 1,
      pitchAngle,
      faceAngle: pitchAngle + addendumAngle,
      rootAngle: pitchAngle - roots[i],
      addendumAngle,
      dedendumAngle: roots[i],
      outerDiameter,
      meanDiameter: outerDiameter * meanShare,
      meanAddendum: addenda[i],
      meanDedendum: dedenda[i],
      outerAddendum,
      outerDedendum,
      tipDiameter: outerDiameter + 2 * outerAddendum * Math.cos(pitchAngle),
      rootDiameter: outerDiameter - 2 * outerDedendum * Math.cos(pitchAngle),
      apexToCrown: outerCone * Math.cos(pitchAngle) - outerAddendum * Math.sin(pitchAngle),
      meanShift,
      thicknessShift,
      meanThickness: meanModule * (Math.PI / 2 + 2 * thicknessShift + 2 * meanShift * Math.tan(pressureAngle)),
      toolTipRadius: spec.toolTipRadius[i],
      crowning: i === 0 ? (spec.crowning ?? 0) : 0,
    };
  };
  return {
    spec,
    gears: [gearOf(0), gearOf(1)],
    outerCone,
    meanCone,
    innerCone: outerCone - faceWidth,
    meanModule,
    meanSpiral,
    outerSpiral,
    innerSpiral: spiralAngleAt({ spec, meanCone, meanSpiral }, outerCone - faceWidth),
  };
}

/** How near one gear's teeth come to what cannot be cut. Each is the worst of toe, middle and heel. */
export interface ToothLimits {
  /** The normal thickness of the tip. */
  readonly tipLand: number;
  /** The width of the tool's point: the slot at the root, were its corners sharp. */
  readonly slotWidth: number;
  /** The largest tool tip radius that fits in the slot and leaves the mate's tip clear of the fillet. */
  readonly largestToolRadius: number;
  /** How far the mate's tip reaches below the point where undercut begins, in local normal modules. */
  readonly undercut: number;
}

/** From the virtual cylindrical gear of each section, after Tredgold. Teeth thicken in step with the cone distance. */
export function toothLimits(pair: BevelPair, index: 0 | 1): ToothLimits {
  const [gear, mate] = [pair.gears[index], pair.gears[1 - index]];
  const normal = pair.spec.pressureAngle;
  const sections = [pair.innerCone, pair.meanCone, pair.outerCone].map((cone) => {
    const cosSpiral = Math.cos(spiralAngleAt(pair, cone));
    const scale = ((cone / pair.meanCone) * cosSpiral) / Math.cos(pair.meanSpiral);
    const [addendum, dedendum] = depthsAt(pair, gear, cone);
    const [reach] = depthsAt(pair, mate, cone);
    const radius = cone * Math.tan(gear.pitchAngle);
    const transverse = Math.atan(Math.tan(normal) / cosSpiral);
    const tip = radius + addendum;
    const atTip = Math.acos(Math.min(1, (radius * Math.cos(transverse)) / tip));
    const halfAngle =
      (gear.meanThickness * scale) / (2 * radius * cosSpiral) +
      (Math.tan(transverse) - transverse - (Math.tan(atTip) - atTip));
    const tipSpiral = Math.atan((Math.tan(Math.acos(cosSpiral)) * tip) / radius);
    const slotWidth = (Math.PI * pair.meanModule - gear.meanThickness) * scale - 2 * dedendum * Math.tan(normal);
    return {
      tipLand: 2 * tip * halfAngle * Math.cos(tipSpiral),
      slotWidth,
      largestToolRadius: Math.min((slotWidth / 2) * Math.cos(normal), dedendum - reach) / (1 - Math.sin(normal)),
      undercut: (reach - radius * Math.sin(transverse) ** 2) / (pair.meanModule * scale),
    };
  });
  return {
    tipLand: Math.min(...sections.map(({ tipLand }) => tipLand)),
    slotWidth: Math.min(...sections.map(({ slotWidth }) => slotWidth)),
    largestToolRadius: Math.min(...sections.map(({ largestToolRadius }) => largestToolRadius)),
    undercut: Math.max(...sections.map(({ undercut }) => undercut)),
  };
}
