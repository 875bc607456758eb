import { Eraser } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import type { Vector2, Vector3 } from "three";
import { create } from "zustand";
import { standingAngle } from "../../assembly/stroke.ts";
import { Button } from "../controls/buttons.tsx";
import type { Model } from "../solver/model.ts";
import { useFormat } from "../state/preferences.ts";
import { useInputAngle } from "../state/view-store.ts";
import type { Anchor } from "../viewer/measure.ts";
import { measure, snap } from "../viewer/measure.ts";
import type { Hit } from "../viewer/pick.ts";
import { toScreen } from "../viewer/stage.ts";
import { pathThrough, Tag, useLiveStage } from "./overlay.tsx";

const SNAP_PIXELS = 6;
const CIRCLE_CHORDS = 64;

const useAnchors = create<readonly Anchor[]>(() => []);
const clear = (): void => useAnchors.setState([], true);

/** A third point, or a click on nothing, starts afresh. */
export function addAnchor(hit: Hit | null): void {
  if (!hit) return clear();
  const anchor = snap(hit.drawn.instance, hit.drawn.mesh, hit.point, SNAP_PIXELS * hit.millimetresPerPixel);
  useAnchors.setState((anchors) => (anchors.length === 1 ? [...anchors, anchor] : [anchor]), true);
}

export function MeasureBar({ model }: { model: Model }): ReactNode {
  const anchors = useAnchors();
  const format = useFormat();
  const angle = standingAngle(model.assembly, useInputAngle());
  useEffect(() => clear, [model.assembly]);
  const between = anchors.length === 2 ? measure(anchors[0], anchors[1], angle) : undefined;
  const readings = [
    ...anchors.map(({ round }) => ["Diameter", round?.diameter] as const),
    ["Distance", between?.distance] as const,
    ["Between axes", between?.betweenAxes] as const,
    ...["Δx", "Δy", "Δz"].map((name, axis) => [name, between && Math.abs(between.delta.getComponent(axis))] as const),
  ];
  return (
    <div className="bar floating readings" role="status" aria-label="Measurement">
      {readings.map(
        ([name, length], i) =>
          length !== undefined && (
            <span key={i}>
              {name} <b>{format(length < 1e-4 ? 0 : length, "mm")}</b>
            </span>
          ),
      )}
      {!between && <span>{anchors.length === 0 ? "Click a round face, an edge or a corner." : "Click a second."}</span>}
      {anchors.length > 0 && <Button label="Clear" icon={Eraser} show="icon" onClick={clear} />}
    </div>
  );
}

export function MeasureMarks({ model }: { model: Model }): ReactNode {
  const stage = useLiveStage();
  const anchors = useAnchors();
  const format = useFormat();
  if (!stage) return null;
  const marks = anchors.flatMap(({ instance, point, round }) => {
    const placement = stage.assembly.placements[stage.assembly.drawn.findIndex((item) => item.instance === instance)];
    if (!placement) return [];
    const seen = (local: Vector3): Vector2 => toScreen(stage, local.clone().applyMatrix4(placement));
    const rim =
      round &&
      Array.from({ length: CIRCLE_CHORDS + 1 }, (_, i) => {
        const spoke = round.across.clone().applyAxisAngle(round.axis, (2 * Math.PI * i) / CIRCLE_CHORDS);
        return seen(spoke.multiplyScalar(round.diameter / 2).add(point));
      });
    return { at: seen(point), rim, diameter: round?.diameter ?? 0 };
  });
  return (
    <g className="measure-marks">
      {marks.map(({ at, rim, diameter }, i) => (
        <g key={i}>
          {rim && <path d={pathThrough(rim)} />}
          <circle cx={at.x} cy={at.y} r={4} />
          {rim && <Tag at={rim[0]}>{`Ø ${format(diameter, "mm")}`}</Tag>}
        </g>
      ))}
      {marks.length === 2 && (
        <>
          <path d={pathThrough(marks.map(({ at }) => at))} />
          <Tag at={marks[0].at.clone().lerp(marks[1].at, 0.5)}>
            {format(
              measure(anchors[0], anchors[1], standingAngle(model.assembly, useInputAngle.getState())).distance,
              "mm",
            )}
          </Tag>
        </>
      )}
    </g>
  );
}
