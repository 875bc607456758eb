import { FlipHorizontal2 } from "lucide-react";
import { useRef, type PointerEvent, type ReactNode } from "react";
import { Box3, MathUtils, Vector2, Vector3 } from "three";
import { Button, Segmented, Slider } from "../controls/buttons.tsx";
import type { Model } from "../solver/model.ts";
import { setView, useView, type Section } from "../state/view-store.ts";
import { unionOf } from "../viewer/bounds.ts";
import { throughShaft } from "../state/outlook.ts";
import { toScreen, type Stage } from "../viewer/stage.ts";
import { pathThrough, useLiveStage } from "./overlay.tsx";
import { PlaneField, ShaftSnap } from "./section-fields.tsx";

const AXES = [
  [0, "X"],
  [1, "Y"],
  [2, "Z"],
] as const;
const CORNERS = [
  ["min", "min"],
  ["max", "min"],
  ["max", "max"],
  ["min", "max"],
] as const;

function reachOf(stage: Stage): Box3 {
  const whole = unionOf(stage.assembly.boxes(useView.getState().explode ?? 0));
  return whole.isEmpty() ? new Box3().expandByPoint(new Vector3()) : whole;
}

export function SectionBar({ model, section }: { model: Model; section: Section }): ReactNode {
  const stage = useLiveStage();
  if (!stage) return null;
  const whole = reachOf(stage);
  const [min, max] = [whole.min, whole.max].map((corner) => corner.getComponent(section.axis));
  const change = (changes: Partial<Section>): void => setView({ section: { ...section, ...changes } });
  const turn = (axis: Section["axis"]): void =>
    change({
      axis,
      position: useView.getState().solid?.centre[axis] ?? throughShaft(model, axis) ?? (whole.min.z + whole.max.z) / 2,
    });
  return (
    <div className="bar floating">
      <Segmented label="Section axis" value={section.axis} options={AXES} onChange={turn} />
      <Slider
        label="Section position"
        {...{ min, max }}
        step="any"
        value={section.position}
        onChange={(position) => change({ position })}
      />
      <PlaneField section={section} />
      <ShaftSnap {...{ model, section }} />
      <Button label="Flip" icon={FlipHorizontal2} show="icon" onClick={() => change({ flipped: !section.flipped })} />
    </div>
  );
}

/** The plane's outline, with a handle on each side to drag it by. */
export function SectionPlane({ section }: { section: Section }): ReactNode {
  const stage = useLiveStage();
  const drag = useRef<{ start: Vector2; from: number; perMillimetre: Vector2 }>(null);
  if (!stage) return null;
  const { axis, position } = section;
  const whole = reachOf(stage);
  const around = whole.clone().expandByScalar(0.03 * stage.assembly.sphere.radius);
  const corners = CORNERS.map((ends) => {
    const corner = new Vector3().setComponent(axis, position);
    ends.forEach((end, i) => corner.setComponent((axis + 1 + i) % 3, around[end].getComponent((axis + 1 + i) % 3)));
    return corner;
  });
  const handles = corners.map((corner, i) => corner.clone().lerp(corners[(i + 1) % 4], 0.5));
  const seen = handles.map((handle) => toScreen(stage, handle));

  function grab(event: PointerEvent, i: number): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    const ahead = toScreen(stage as Stage, handles[i].clone().setComponent(axis, position + 1));
    drag.current = {
      start: new Vector2(event.clientX, event.clientY),
      from: position,
      perMillimetre: ahead.sub(seen[i]),
    };
  }
  function pull({ clientX, clientY }: PointerEvent): void {
    if (!drag.current) return;
    const { start, from, perMillimetre } = drag.current;
    const moved = new Vector2(clientX, clientY).sub(start).dot(perMillimetre) / (perMillimetre.lengthSq() || Infinity);
    const to = MathUtils.clamp(from + moved, whole.min.getComponent(axis), whole.max.getComponent(axis));
    setView({ section: { ...section, position: to } });
  }
  return (
    <g className="section-plane" onPointerMove={pull} onLostPointerCapture={() => (drag.current = null)}>
      <path d={`${pathThrough(corners.map((corner) => toScreen(stage, corner)))}z`} />
      {seen.map(({ x, y }, i) => (
        <circle key={i} cx={x} cy={y} r={7} onPointerDown={(event) => grab(event, i)} />
      ))}
    </g>
  );
}
