/** A solid's result in the 3D view, in place of the gearbox: its marks, its scale and its bar. */
import { X } from "lucide-react";
import { useEffect, useLayoutEffect, useMemo, useState, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { Box3, Vector2, Vector3 } from "three";
import { range } from "../../../../geometry/numeric.ts";
import type { Point2, Point3 } from "../../../../geometry/shapes/shape.ts";
import { added, difference, dot } from "../../../../geometry/shapes/vectors.ts";
import { calloutsOf } from "../../../export/stress/callouts.ts";
import { BEYOND, BEYOND_FROM, cssOf, RISING } from "../../../export/stress/palette.ts";
import type { Spot } from "../../../export/stress/staging.ts";
import { COVER } from "../../../export/stress/staging.ts";
import { Button, Slider } from "../../controls/buttons.tsx";
import { Arrow, useLiveStage } from "../../overlays/overlay.tsx";
import type { Model } from "../../solver/model.ts";
import { leaveSolid } from "../../state/actions.ts";
import type { Cut } from "../../state/outlook.ts";
import { cutOf } from "../../state/outlook.ts";
import { useUnits } from "../../state/preferences.ts";
import { formatNumber, scaleOf, withUnit } from "../../state/units.ts";
import { setView, useView } from "../../state/view-store.ts";
import { toScreen, useStage } from "../../viewer/stage.ts";
import { Probe, readAt } from "./probe.tsx";
import { StressedPart } from "./stressed-part.ts";
import type { Study } from "../../state/studies.ts";
import { staleness, studyOf, useStudies } from "../../state/studies.ts";
import "./solid.css";

/** The slider's stops, as multiples of the usual factor. */
const STOPS = [0, 0.1, 0.2, 0.3, 0.5, 0.7, 1, 1.5, 2, 3, 5];
/** In pixels: a label's line and mean letter, and what the bars and the scale take of the view. */
const [LINE, LETTER, BARS, SCALE] = [17, 6.7, 104, 112];
/** Of the part's radius: the room round it for arrows. */
const AROUND = 0.12;

interface MarksProps {
  readonly study: Study;
  readonly part: StressedPart;
  readonly factor: number;
  readonly cut: Cut | null;
}

function Marks({ study: { staging }, part, factor, cut }: MarksProps): ReactNode {
  const stage = useLiveStage();
  const units = useUnits();
  if (!stage) return null;
  const { width, height } = stage.size;
  const near = COVER * staging.radius;
  const isLeft = ({ at }: Spot): boolean => !cut || dot(at, cut.away) < cut.distance + near;
  const project = (point: Point3): Point2 => toScreen(stage, new Vector3(...point)).toArray();
  const left = { ...staging, peaks: staging.peaks.filter(isLeft), actions: staging.actions.filter(isLeft) };
  const callouts = calloutsOf(left, factor, {
    project,
    hides: ({ at, moved }) => {
      const seen = readAt(stage, part, project(added(at, moved, factor)));
      return (
        seen !== undefined &&
        dot(difference(seen.at, at), stage.camera.getWorldDirection(new Vector3()).toArray()) < -near
      );
    },
    room: { left: 8, top: BARS, right: width - SCALE, bottom: height - BARS },
    lineHeight: LINE,
    widthOf: (text) => LETTER * text.length,
    format: (value, unit) =>
      withUnit(formatNumber(Number(scaleOf(unit, units).show(value).toPrecision(3))), scaleOf(unit, units).unit),
  }).filter(({ at: [x, y] }) => x > 0 && x < width && y > 0 && y < height);
  return (
    <svg className="overlay solid-marks" aria-hidden>
      {callouts.map(({ kind, at: [x, y], arrows, label }, i) => (
        <g key={i} className={`lines ${kind}`}>
          {label && <path className="leader" d={`M${label.leader.join("L")}`} />}
          {arrows.map((line, k) => (
            <Arrow key={k} className={kind} points={line.map((point) => new Vector2(...point))} />
          ))}
          {kind === "support" && <path d={`M${x} ${y}l6 10h-12z`} />}
          {(kind === "peak" || kind === "doubt") && <circle cx={x} cy={y} r={8} />}
        </g>
      ))}
      {callouts.map(
        ({ kind, label }, i) =>
          label && (
            <text key={i} className={`mark-label ${kind}`} x={label.at[0]} y={label.at[1] + 4}>
              {label.text}
            </text>
          ),
      )}
    </svg>
  );
}

function Scale({ study: { result } }: { study: Study }): ReactNode {
  const { unit, show } = scaleOf("MPa", useUnits());
  const top = result.clear.stress;
  const isExceeded = useMemo(() => result.stress.some((value) => value > BEYOND_FROM * top), [result, top]);
  return (
    <div className="solid-scale floating" role="group" aria-label="Colour scale">
      <b>Von Mises, {unit}</b>
      {isExceeded && (
        <p title="Above the clear peak: at a load, a support, a sharp corner or a fillet that is too small for the mesh">
          <i style={{ background: cssOf(BEYOND) }} />
          not reliable
        </p>
      )}
      <div>
        <div className="bands" aria-hidden>
          {RISING.map((colour, i) => (
            <i key={i} style={{ background: cssOf(colour) }} />
          ))}
        </div>
        <ol>
          {range(0, 5).map((k) => (
            <li key={k}>{formatNumber(show((top * (5 - k)) / 5), 3)}</li>
          ))}
        </ol>
      </div>
    </div>
  );
}

function Shown({ model, study }: { model: Model; study: Study }): ReactNode {
  const stage = useStage((state) => state.stage);
  const { section, solid } = useView();
  const [stop, setStop] = useState(STOPS.indexOf(1));
  const part = useMemo(() => new StressedPart(study), [study]);
  const factor = Number((STOPS[stop] * study.staging.factor).toPrecision(2));
  const isStale = staleness(study, model) !== undefined;
  const assembly = stage?.assembly;

  useLayoutEffect(() => {
    const { low, high, radius } = study.staging;
    const box = new Box3(new Vector3(...low), new Vector3(...high)).expandByScalar(AROUND * radius);
    assembly?.standIn({ object: part, box });
    return () => {
      assembly?.standIn(undefined);
      part.release();
    };
  }, [assembly, part, study]);
  useLayoutEffect(() => setView({ framing: { direction: solid?.eye, instant: true } }), [solid]);
  const cut = useMemo(() => cutOf(model, section, undefined), [model, section]);
  useLayoutEffect(() => part.cut(cut), [part, cut]);
  useLayoutEffect(() => {
    part.pose(factor, isStale);
    stage?.redraw();
  }, [part, factor, isStale, stage, section]);

  const viewport = stage?.renderer.domElement.closest(".viewport");
  return (
    <div className="bar floating" role="group" aria-label="Solid stress">
      {isStale && <span className="solid-stale">Out of date</span>}
      <span>Deformation</span>
      <Slider
        label="Magnification"
        className="speed"
        aria-valuetext={`${factor} times`}
        min={0}
        max={STOPS.length - 1}
        value={stop}
        onChange={setStop}
      />
      <output>× {formatNumber(factor)}</output>
      <Probe part={part} />
      <hr />
      <Button label="Back to the gearbox" icon={X} show="icon" shortcut="Escape" onClick={leaveSolid} />
      {viewport &&
        createPortal(
          <>
            <Marks {...{ study, part, factor, cut }} />
            <Scale study={study} />
          </>,
          viewport,
        )}
    </div>
  );
}

export default function SolidView({ model }: { model: Model }): ReactNode {
  const subject = useView(({ solid }) => solid?.subject);
  const study = useStudies(({ studies }) => studyOf(studies, model, subject));
  // These tools work on the whole gearbox.
  const isOusted = useView((view) => view.fitting !== null || view.measuring);
  useEffect(() => {
    if (isOusted || !study) leaveSolid();
  }, [isOusted, study]);
  return study && <Shown key={subject} {...{ model, study }} />;
}
