/** Reads the result under the pointer, or under a cross that the arrow keys move. */
import { Crosshair } from "lucide-react";
import { useEffect, useState, type KeyboardEvent, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { Raycaster, Vector2 } from "three";
import type { Point2 } from "../../../../geometry/shapes/shape.ts";
import { DOUBT_TAGS } from "../../../export/stress/callouts.ts";
import { Button } from "../../controls/buttons.tsx";
import { useLiveStage } from "../../overlays/overlay.tsx";
import { useFormat } from "../../state/preferences.ts";
import type { Stage } from "../../viewer/stage.ts";
import type { Reading, StressedPart } from "./stressed-part.ts";

const STEPS: Readonly<Record<string, Point2>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export function readAt({ camera, size }: Stage, part: StressedPart, [x, y]: Point2): Reading | undefined {
  const caster = new Raycaster();
  caster.setFromCamera(new Vector2((2 * x) / size.width - 1, 1 - (2 * y) / size.height), camera);
  // An orthographic camera also sees what is behind it.
  if (camera.near < 0) caster.ray.recast(camera.near);
  return part.read(caster.ray);
}

export function Probe({ part }: { part: StressedPart }): ReactNode {
  const stage = useLiveStage();
  const format = useFormat();
  const [place, setPlace] = useState<Point2>();
  const canvas = stage?.renderer.domElement;
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const follow = ({ offsetX, offsetY }: PointerEvent): void => setPlace([offsetX, offsetY]);
    canvas?.addEventListener("pointermove", (event) => (event.buttons ? setPlace(undefined) : follow(event)), {
      signal,
    });
    canvas?.addEventListener("pointerup", follow, { signal });
    // A finger leaves as soon as it is lifted, and its reading should stay.
    canvas?.addEventListener("pointerleave", (event) => event.pointerType === "touch" || setPlace(undefined), {
      signal,
    });
    return () => listening.abort();
  }, [canvas]);
  const viewport = canvas?.closest(".viewport");
  if (!stage || !viewport) return null;

  const middle: Point2 = [stage.size.width / 2, stage.size.height / 2];
  function move(event: KeyboardEvent): void {
    const step: Point2 | undefined = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    const [[x, y], pixels] = [place ?? middle, event.shiftKey ? 1 : 10];
    setPlace([x + pixels * step[0], y + pixels * step[1]]);
  }
  const reading = place && readAt(stage, part, place);
  const rounded = (value: number, unit: string): string => format(Number(value.toPrecision(3)), unit);
  return (
    <>
      <Button
        label="Probe: point at the part, or use the arrow keys"
        icon={Crosshair}
        show="icon"
        onClick={() => setPlace(middle)}
        onBlur={() => setPlace(undefined)}
        onKeyDown={move}
      />
      {place &&
        createPortal(
          <div
            className={place[0] > middle[0] ? "solid-probe left" : "solid-probe"}
            style={{ left: place[0], top: place[1] }}
          >
            {reading && (
              <output className="floating" aria-label="Probe">
                <b>{rounded(reading.stress, "MPa")}</b>
                {reading.doubt !== "none" && <em>{DOUBT_TAGS[reading.doubt]}</em>}
                <span>moves {rounded(reading.displacement, "mm")}</span>
                <span>at {reading.at.map((size) => format(Number(size.toFixed(1)), "mm")).join(", ")}</span>
              </output>
            )}
          </div>,
          viewport,
        )}
    </>
  );
}
