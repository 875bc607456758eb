import { useEffect, useRef, useState, type ReactNode } from "react";
import { leastBy } from "../../../../geometry/numeric.ts";
import type { Point3 } from "../../../../geometry/shapes/shape.ts";
import type { StressFrame, StressMap } from "../../../analysis/contact/stress-map.ts";
import type { MeshSite } from "../../../analysis/meshing/site.ts";
import { pitchOfInput } from "../../../analysis/meshing/site.ts";
import { standingAngle } from "../../../assembly/stroke.ts";
import { bandOf, SIGNED } from "../../../export/stress/palette.ts";
import { Segmented, Slider } from "../../controls/buttons.tsx";
import type { Model } from "../../solver/model.ts";
import { useFormat } from "../../state/preferences.ts";
import { nameOf } from "../../state/subjects.ts";
import { setView, useInputAngle } from "../../state/view-store.ts";
import { Legend } from "./legend.tsx";
import { paint } from "./paint.ts";

const [WIDTH, HEIGHT] = [620, 400];
const [LONGEST_ARROW, ARROW_HEAD] = [110, 16];

function draw(context: CanvasRenderingContext2D, map: StressMap, frame: StressFrame): void {
  const scale = WIDTH / map.width;
  const points = map.nodes.map(([x, y], node): Point3 => [
    WIDTH / 2 + scale * (x + map.magnification * frame.displacements[2 * node] - map.center[0]),
    HEIGHT / 2 - scale * (y + map.magnification * frame.displacements[2 * node + 1] - map.center[1]),
    0,
  ]);
  const colourOf = (stress: number): readonly number[] => bandOf(SIGNED, 0.5 + stress / (2 * map.peak));
  paint(context, { points, triangles: map.triangles, values: frame.stresses, colourOf });
  context.lineJoin = "round";
  context.lineWidth = 2;
  context.strokeStyle = "#6b7686";
  context.stroke(new Path2D(`M${map.outline.map((node) => points[node].slice(0, 2).join(" ")).join("L")}z`));
  if (frame.lineLoad === 0) return;

  const [x, y] =
    points[
      leastBy(map.outline, (node) => Math.hypot(map.nodes[node][0] - frame.at[0], map.nodes[node][1] - frame.at[1]))
    ];
  const length =
    ARROW_HEAD + (LONGEST_ARROW * frame.lineLoad) / Math.max(...map.frames.map(({ lineLoad }) => lineLoad));
  context.save();
  context.translate(x, y);
  context.rotate(-Math.atan2(frame.direction[1], frame.direction[0]));
  const arrow = new Path2D(`M0 0l${-ARROW_HEAD} -8v6H${-length}v4H${-ARROW_HEAD}v6z`);
  [context.strokeStyle, context.fillStyle, context.lineWidth] = ["#fff", "#19202a", 3];
  context.stroke(arrow);
  context.fill(arrow);
  context.restore();
}

/** One tooth is followed through the mesh, and then the next that enters after it has left. */
function rolling(
  site: MeshSite,
  { frames }: StressMap,
): { frameAt: (angle: number) => number; angleOf: (frame: number) => number } {
  const { basePitch } = site.pair[site.flank];
  const path = frames[frames.length - 1].roll - frames[0].roll;
  const period = Math.ceil(path / basePitch) * basePitch;
  const rollPerDegree = (-Math.sign(site.torque * site.rollingRatio) * basePitch) / pitchOfInput(site);
  const last = frames.length - 1;
  const heaviest = (path * frames.indexOf(leastBy(frames, ({ rootStress }) => -rootStress))) / last;
  return {
    frameAt: (angle) => {
      const roll = heaviest + angle * rollPerDegree + path / (2 * last);
      return Math.min(last, Math.floor(((roll - period * Math.floor(roll / period)) * last) / path));
    },
    angleOf: (frame) => ((path * frame) / last - heaviest) / rollPerDegree,
  };
}

export function ToothMap({
  model,
  subject,
  maps,
}: {
  model: Model;
  subject: string;
  maps: readonly StressMap[];
}): ReactNode {
  const [side, setSide] = useState(0);
  const format = useFormat();
  const canvas = useRef<HTMLCanvasElement>(null);
  const map = maps[side];
  const site = model.sites.find(({ id }) => id === subject);
  const motion = site && site.torque * site.rollingRatio !== 0 ? rolling(site, map) : undefined;
  const index = useInputAngle(
    (angle) => motion?.frameAt(standingAngle(model.assembly, angle)) ?? map.frames.length >> 1,
  );
  const frame = map.frames[index];
  useEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (context) draw(context, map, frame);
  }, [map, frame]);
  const rollTo = (wanted: number): void => {
    setView({ playing: false });
    if (motion) useInputAngle.setState(motion.angleOf(wanted), true);
  };

  return (
    <figure className="stress-picture">
      <Segmented
        label="Gear"
        value={side}
        options={maps.map((one, i) => [i, nameOf(model, one.subject)] as const)}
        onChange={setSide}
      />
      <canvas ref={canvas} width={WIDTH} height={HEIGHT} role="img" aria-label="Principal stress in the tooth" />
      <Legend palette={SIGNED} from={-map.peak} to={map.peak} />
      <Slider label="Roll through the mesh" min={0} max={map.frames.length - 1} value={index} onChange={rollTo} />
      <figcaption>
        Root <b>{format(frame.rootStress, "MPa")}</b> under {format(frame.lineLoad, "N/mm")}, the mean across the face.
        Colour is the sum of the principal stresses, with tension red. Movement is magnified {map.magnification} times.
        {site?.pair.overlapRatio
          ? " This is the virtual spur gear, without the rating's factors for oblique contact."
          : ""}
      </figcaption>
    </figure>
  );
}
