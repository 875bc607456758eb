import type { ReactNode } from "react";
import { Vector3 } from "three";
import { radians } from "../../../geometry/numeric.ts";
import { transformPoint } from "../../../geometry/shapes/frame.ts";
import { polar } from "../../../geometry/shapes/segments.ts";
import type { Point2 } from "../../../geometry/shapes/shape.ts";
import type { Instant } from "../../analysis/meshing/action.ts";
import { instantOf, lineOfAction } from "../../analysis/meshing/action.ts";
import type { MeshSite } from "../../analysis/meshing/site.ts";
import { frameOfSite } from "../../analysis/meshing/site.ts";
import { standingAngle } from "../../assembly/stroke.ts";
import { pathThrough, useLiveStage } from "../overlays/overlay.tsx";
import type { Model } from "../solver/model.ts";
import { useInputAngle } from "../state/view-store.ts";
import { toScreen } from "../viewer/stage.ts";

interface MarksProps {
  readonly site: MeshSite;
  readonly instant: Instant;
  /** From the site's frame to the screen. */
  readonly project: (point: Point2) => { x: number; y: number };
}

const ARC_CHORDS = 96;
/** How far the circles are drawn to either side of the contact, in modules. */
const ARC_REACH = 30;

export function useInstant(model: Model, site: MeshSite): Instant {
  return instantOf(site, radians(standingAngle(model.assembly, useInputAngle())), model.inputSpeed);
}

export function centresOf({ pair }: MeshSite): [number, number] {
  return [0, pair.gears[1].sign * pair.centerDistance];
}

/** The circles, the line of action, the points of contact and the backlash, for the drawing and the 3D view alike. */
export function MeshMarks({ site, instant, project }: MarksProps): ReactNode {
  const { pair, flank } = site;
  const { tangents, pitchPoint, focus, stretches } = lineOfAction(site);
  const path = (points: readonly Point2[]): string => pathThrough(points.map(project));
  const circle = (gear: number, diameter: number): string => {
    const half = Math.min(Math.PI, (2 * ARC_REACH * pair.gears[0].spec.module) / diameter);
    const facing = Math.atan2(focus[1], focus[0] - centresOf(site)[gear]);
    const rim = Array.from({ length: ARC_CHORDS + 1 }, (_, i) =>
      polar(diameter / 2, facing + half * ((2 * i) / ARC_CHORDS - 1)),
    );
    return path(rim.map(([x, y]) => [centresOf(site)[gear] + x, y]));
  };
  const dot = (point: Point2): { cx: number; cy: number } => ({ cx: project(point).x, cy: project(point).y });
  return (
    <g className="mesh-marks">
      {pair.gears.map((gear, i) => (
        <g key={i}>
          <path className="base" d={circle(i, gear[flank].baseDiameter)} />
          <path className="pitch" d={circle(i, pair.workingDiameter[i])} />
        </g>
      ))}
      <path className="action" d={path([tangents[1], tangents[0], stretches.at(-1)?.to ?? pitchPoint])} />
      {stretches.map(({ from, to, pairs }, i) => (
        <path key={i} className={pairs > 1 ? "double" : "single"} d={path([from, to])} />
      ))}
      {instant.backlash && <path className="backlash" d={path(instant.backlash)} />}
      {instant.backlash && <circle className="backlash-ring" {...dot(instant.backlash[0])} r={9} />}
      <circle className="pitch-point" {...dot(pitchPoint)} r={3} />
      {instant.touches.map(({ point }, i) => (
        <circle key={i} className="touch" {...dot(point)} r={5.5} />
      ))}
    </g>
  );
}

export function SolidMarks({ model, site }: { model: Model; site: MeshSite }): ReactNode {
  const stage = useLiveStage();
  const instant = useInstant(model, site);
  if (!stage) return null;
  // The view rides with the mesh, which so stays where it began.
  const frame = frameOfSite(site);
  const project: MarksProps["project"] = (point) =>
    toScreen(stage, new Vector3(...transformPoint(frame, [...point, site.top])));
  return <MeshMarks {...{ site, instant, project }} />;
}
