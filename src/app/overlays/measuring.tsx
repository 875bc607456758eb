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
import { mainLength, measure, snap } from "../viewer/measure.ts";
import type { Hit } from "../viewer/pick.ts";
import { toScreen, type Stage } from "../viewer/stage.ts";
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
    ["Between axes", between?.betweenAxes] as const,
    ["Distance", between?.distance] as const,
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

interface DimensionProps {
  readonly model: Model;
  readonly stage: Stage;
  readonly anchors: readonly Anchor[];
  /** Where the anchors stand in the picture. */
  readonly ends: readonly { readonly place: Vector3; readonly axis?: Vector3 }[];
}

/** Between parallel axes it runs square to them, and then along the second to its anchor. */
function Dimension({ model, stage, anchors: [first, second], ends: [from, to] }: DimensionProps): ReactNode {
  const format = useFormat();
  const { length, ofAxes } = mainLength(
    measure(first, second, standingAngle(model.assembly, useInputAngle.getState())),
  );
  const foot = ofAxes && to.axis ? from.place.clone().sub(to.place).projectOnVector(to.axis).add(to.place) : to.place;
  const line = [from.place, foot, to.place].map((point) => toScreen(stage, point));
  return (
    <>
      <path d={pathThrough(line.slice(0, 2))} />
      <path d={pathThrough(line.slice(1))} strokeDasharray="4 4" />
      <Tag at={line[0].clone().lerp(line[1], 0.5)}>{format(length, "mm") + (ofAxes ? " between axes" : "")}</Tag>
    </>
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
    const axis = round?.axis.clone().transformDirection(placement);
    return { place: point.clone().applyMatrix4(placement), axis, at: seen(point), rim, diameter: round?.diameter ?? 0 };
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
      {marks.length === 2 && <Dimension {...{ model, stage, anchors }} ends={marks} />}
    </g>
  );
}
