/** Speeds and forces, drawn where they act. */
import { useCallback, type ReactNode } from "react";
import { Quaternion, Vector3 } from "three";
import { radians } from "../../../geometry/numeric.ts";
import { originOf } from "../../../geometry/shapes/frame.ts";
import type { Force } from "../../analysis/meshing/forces.ts";
import { toothForce } from "../../analysis/meshing/forces.ts";
import { standingAngle, swingOf, toAndFro } from "../../assembly/stroke.ts";
import type { Model } from "../solver/model.ts";
import { solver } from "../solver/solver.ts";
import { useFormat } from "../state/preferences.ts";
import { useAnswer } from "../state/use-answer.ts";
import { useInputAngle } from "../state/view-store.ts";
import { extentOf } from "../viewer/bounds.ts";
import { toScreen } from "../viewer/stage.ts";
import { Arrow, pathThrough, seenAt, Tag, useLiveStage } from "./overlay.tsx";
import { spreadLabels } from "./spread.ts";

/** The longest arrow, as a share of the model's radius. */
const LONGEST = 0.3;
const ARC_CHORDS = 20;

export function ForceArrows({ model }: { model: Model }): ReactNode {
  const stage = useLiveStage();
  const format = useFormat();
  const { train, point, sites, angleSites, forces: atRest } = model;
  const angle = radians(standingAngle(model.assembly, useInputAngle.getState()));
  const design = atRest.length > 0 ? train?.written : undefined;
  const others = useAnswer(
    useCallback(() => design && solver.run((api) => api.forces(design, point, angle)), [design, point, angle]),
  );
  if (!stage) return null;
  const shown = stage.assembly.drawn.filter(({ visible }) => visible);
  const ids = new Set(shown.flatMap(({ instance: { id, aliases = [] } }) => [id, ...aliases]));
  const ofAngles = angleSites.map(({ gears, frame, force }): Force => ({ part: gears[0], at: originOf(frame), force }));
  const forces = [...sites.map((site) => toothForce(site, angle)), ...ofAngles, ...(others ?? [])]
    .map((force) => ({ ...force, size: Math.hypot(...force.force) }))
    .filter(({ part, size }) => size > 0 && ids.has(part));
  const largest = Math.max(...forces.map(({ size }) => size));
  const largestOfPins = Math.max(...forces.map(({ size, ofPins }) => (ofPins ? size : 0)));
  const labelledPin = forces.findIndex(({ size, ofPins }) => ofPins && size === largestOfPins);
  return forces.map(({ at, force, size, ofPins }, i) => {
    // Tooth forces differ a hundredfold along a train, so their arrows grow with the root, and each is labelled.
    const share = ofPins ? size / largestOfPins : Math.sqrt(size / largest);
    const reach = (-LONGEST * stage.assembly.sphere.radius * share) / size;
    const tail = seenAt(stage, new Vector3(...at).addScaledVector(new Vector3(...force), reach).toArray());
    const head = seenAt(stage, at);
    return (
      <g key={i}>
        <Arrow className="force" points={[tail, head]} />
        {(!ofPins || i === labelledPin) && (
          <Tag at={tail.clone().setY(tail.y + (tail.y > head.y ? 24 : 0))}>{format(size, "N")}</Tag>
        )}
      </g>
    );
  });
}

export function SpeedArrows({ model }: { model: Model }): ReactNode {
  const stage = useLiveStage();
  const format = useFormat();
  if (!stage || !model.train) return null;
  const shafts = new Set(model.train.shafts.map(({ id }) => id));
  const planets = model.sites.filter(({ carrierRatio }) => Math.abs(carrierRatio) > 1e-8);
  const marked = new Set([...shafts, ...planets.flatMap(({ bands }) => bands.map(({ instance }) => instance))]);
  const { sense } = toAndFro(useInputAngle.getState(), swingOf(model.assembly.instances));
  const labelled = new Set<string>();
  const marks = stage.assembly.drawn.flatMap(({ instance: { id, spin }, mesh, visible }, i) => {
    const speed = sense * (spin?.ratio ?? 0) * model.inputSpeed;
    const placement = stage.assembly.placements[i];
    const label = format(Math.abs(speed), "rpm");
    // A sun and its shaft need only one mark.
    const key = `${label} ${placement.elements[12].toFixed(1)} ${placement.elements[13].toFixed(1)}`;
    if (!visible || speed === 0 || !marked.has(id) || labelled.has(key)) return [];
    labelled.add(key);
    const { box, radius } = extentOf(mesh);
    const [near] = [box.min.z, box.max.z]
      .map((z) => new Vector3(0, 0, z).applyMatrix4(placement))
      .sort((a, b) => a.distanceTo(stage.camera.position) - b.distanceTo(stage.camera.position));
    const reach = Math.min(1.3 * radius, 0.12 * stage.assembly.sphere.radius);
    const tilt = new Quaternion().setFromUnitVectors(
      new Vector3(0, 0, 1),
      new Vector3().setFromMatrixColumn(placement, 2),
    );
    const arc = Array.from({ length: ARC_CHORDS + 1 }, (_, k) => {
      const angle = Math.PI / 2 + Math.sign(speed) * (k / ARC_CHORDS - 0.5) * 4;
      return toScreen(
        stage,
        new Vector3(Math.cos(angle), Math.sin(angle), 0).multiplyScalar(reach).applyQuaternion(tilt).add(near),
      );
    });
    return { id, arc, at: arc[ARC_CHORDS / 2], text: label };
  });
  const heights = spreadLabels(marks.map(({ at: { x, y }, text }) => ({ x, y, text })));
  return (
    <>
      {marks.map(({ id, arc, at }, i) => (
        <g key={id}>
          <Arrow className="speed" points={arc} />
          {heights[i] < at.y && <path className="leader" d={pathThrough([at, { x: at.x, y: heights[i] - 6 }])} />}
        </g>
      ))}
      {marks.map(({ id, at, text }, i) => (
        <Tag key={id} at={at.clone().setY(heights[i])}>
          {text}
        </Tag>
      ))}
    </>
  );
}
