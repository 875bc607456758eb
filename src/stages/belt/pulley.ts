import { radians } from "../../../geometry/numeric.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import type { WedgeSection } from "../../catalog/belts.ts";
import type { Hub } from "../elements/hub.ts";

/** How much a groove widens for each mm of height. */
export function grooveTaper(section: WedgeSection, diameter: number): number {
  return 2 * Math.tan(radians(diameter <= section.steepUpTo ? 17 : 19));
}

export function rimWidth(section: WedgeSection, belts: number): number {
  return (belts - 1) * section.pitch + 2 * section.edge;
}

/** z of each groove, from the middle of the rim. */
export function groovePlanes(section: WedgeSection, belts: number): number[] {
  return Array.from({ length: belts }, (_, i) => (i - (belts - 1) / 2) * section.pitch);
}

/** The section of a pulley outside its bore, about z = 0. A large one has a web between its hub and its rim. */
export function pulleySection(section: WedgeSection, belts: number, diameter: number, hub: Hub): Point2[] {
  const { datumWidth, above, below, height } = section;
  const [outer, floor] = [diameter / 2 + above, diameter / 2 - below];
  const taper = grooveTaper(section, diameter);
  const [mouth, foot] = [(datumWidth + above * taper) / 2, (datumWidth - below * taper) / 2];
  const face = rimWidth(section, belts) / 2;
  const [boss, underRim, web] = [hub.diameter / 2, floor - 0.7 * height, 0.3 * face + 0.2 * height];
  const recess: Point2[] = [
    [boss, -web],
    [underRim, -web],
    [underRim, -face],
  ];
  const shoulder: Point2[] = underRim - boss > height ? recess : hub.length / 2 > face + 1e-6 ? [[boss, -face]] : [];
  const side: Point2[] = [
    ...(shoulder.length > 0 ? [[boss, -hub.length / 2] as const] : []),
    ...shoulder,
    [outer, -face],
  ];
  return [
    ...side,
    ...groovePlanes(section, belts).flatMap((z): Point2[] => [
      [outer, z - mouth],
      [floor, z - foot],
      [floor, z + foot],
      [outer, z + mouth],
    ]),
    ...side.map(([radius, z]): Point2 => [radius, -z]).reverse(),
  ];
}
