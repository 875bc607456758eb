import { Gauge, Pause, Play, StepBack, StepForward } from "lucide-react";
import { lazy, Suspense, useEffect, useRef, type ReactNode } from "react";
import { Button, Slider } from "../controls/buttons.tsx";
import type { Model } from "../solver/model.ts";
import { showPoint } from "../state/design-store.ts";
import { scrubSpan, stepInput } from "../state/motion.ts";
import { useFormat } from "../state/preferences.ts";
import { setView, useInputAngle, useView } from "../state/view-store.ts";

const SolidView = lazy(() => import("../tools/solid/solid-view.tsx"));

const SCRUB_STEPS = 360;

/** It follows the input in every frame, so it is moved without rendering. */
function Scrubber({ model }: { model: Model }): ReactNode {
  const slider = useRef<HTMLInputElement>(null);
  const span = useView(() => scrubSpan(model));
  useEffect(() => {
    const follow = (angle: number): void => {
      const share = angle / span - Math.floor(angle / span);
      if (slider.current) slider.current.value = String(Math.round(SCRUB_STEPS * share));
    };
    follow(useInputAngle.getState());
    return useInputAngle.subscribe(follow);
  }, [span]);
  const scrub = (step: number): void => {
    setView({ playing: false });
    useInputAngle.setState((angle) => span * (Math.floor(angle / span) + step / SCRUB_STEPS + 1e-12), true);
  };
  return (
    <Slider
      ref={slider}
      className="scrubber"
      label="Input angle"
      title="Input angle"
      min={0}
      max={SCRUB_STEPS - 1}
      onChange={scrub}
    />
  );
}

export function Transport({ model }: { model: Model }): ReactNode {
  const playing = useView((view) => view.playing);
  const speed = useView((view) => view.speed);
  const isClose = useView(({ closeUp }) => closeUp !== null);
  const isSolid = useView(({ solid }) => solid !== null);
  const format = useFormat();
  const points = model.train?.points ?? [];
  const point = points[model.point];
  const words =
    point &&
    [
      point.name,
      point.speed === 0 ? "standstill" : format(point.speed, "rpm"),
      // A load that is held has a torque, but no power.
      point.speed === 0 ? format(point.torque, "N·m") : format(point.power, "kW"),
      ...(point.share === undefined ? [] : [`${Number((100 * point.share).toPrecision(3))} %`]),
    ].join(" · ");
  return (
    <div className="bars low">
      {points.length > 1 && (
        <div className="bar floating">
          <Slider label="Operating point" min={0} max={points.length - 1} value={model.point} onChange={showPoint} />
          <output className="point" title={words}>
            {words}
          </output>
        </div>
      )}
      {isSolid ? (
        <Suspense>
          <SolidView model={model} />
        </Suspense>
      ) : (
        <div className="bar floating" role="group" aria-label="Motion">
          <Button label="Step back" icon={StepBack} show="icon" shortcut="," onClick={() => stepInput(-1)} />
          <Button
            label={playing ? "Pause" : "Play"}
            icon={playing ? Pause : Play}
            show="icon"
            look="primary"
            shortcut="Space"
            onClick={() => setView({ playing: !playing })}
          />
          <Button label="Step on" icon={StepForward} show="icon" shortcut="." onClick={() => stepInput(1)} />
          <Scrubber model={model} />
          <hr />
          <Gauge size={15} aria-hidden />
          <Slider
            label="Playback speed"
            title="Speed of the fastest shaft on screen"
            className="speed"
            min={0}
            max={3}
            step={0.1}
            value={Math.log10(speed)}
            onChange={(power) => setView({ speed: Number((10 ** power).toPrecision(2)) })}
          />
          <output>{isClose ? `× ${speed / 10}` : format(speed, "rpm")}</output>
        </div>
      )}
    </div>
  );
}
