/** The clock that turns the input shaft, and the carriers that the view can ride on. */
import { radians } from "../../../geometry/numeric.ts";
import type { Frame } from "../../../geometry/shapes/frame.ts";
import type { AngleSite } from "../../analysis/meshing/angle-site.ts";
import type { MeshSite } from "../../analysis/meshing/site.ts";
import { frameOfSite, pitchOfInput } from "../../analysis/meshing/site.ts";
import type { AssemblyData } from "../../assembly/assembly.ts";
import { isOwnedBy } from "../../checks/owners.ts";
import { placeOf } from "../../stages/parts/movement.ts";
import type { Model } from "../solver/model.ts";
import { useResults } from "./design-store.ts";
import { useInputAngle, useView } from "./view-store.ts";

/** In a close-up, one tooth passes in this many seconds divided by the speed. */
const SLOW_MOTION = 30;
const STEPS_A_TOOTH = 20;
/** After a stall, or in a tab that was hidden, the time since the last frame is not time in motion. */
const LONGEST_FRAME_SECONDS = 0.25;

const fastest = new WeakMap<AssemblyData, number>();

function fastestRatio(assembly: AssemblyData): number {
  let ratio = fastest.get(assembly);
  if (ratio === undefined) {
    const turning = assembly.instances.filter(({ part }) => part.role === "gear" || part.role === "shaft");
    ratio = Math.max(1, ...turning.map(({ spin }) => Math.abs(spin?.ratio ?? 0)));
    fastest.set(assembly, ratio);
  }
  return ratio;
}

export function closeUpSite(model: Model): MeshSite | undefined {
  const { closeUp } = useView.getState();
  return closeUp ? model.sites.find(({ id }) => id === closeUp.subject) : undefined;
}

export function closeUpAngleSite(model: Model): AngleSite | undefined {
  const { closeUp } = useView.getState();
  return model.angleSites.find(({ id }) => id === closeUp?.subject);
}

/** Degrees of the input for one tooth of the mesh that is seen close up. */
function closeUpPitch(model: Model): number | undefined {
  const site = closeUpSite(model);
  return site ? pitchOfInput(site) : closeUpAngleSite(model)?.pitch;
}

/** Degrees a second of the input, in its own direction. The speed is the fastest shaft's, so any train is readable. */
export function inputPace(model: Model): number {
  const { speed } = useView.getState();
  const pitch = closeUpPitch(model);
  const pace = pitch ? (speed * pitch) / SLOW_MOTION : (6 * speed) / fastestRatio(model.assembly);
  return (Math.sign(model.inputSpeed) || 1) * pace;
}

/** The degrees of input that the scrubber spans: a turn, or in a close-up one tooth. */
export function scrubSpan(model: Model): number {
  return closeUpPitch(model) ?? 360;
}

export function stepInput(steps: number): void {
  const { model } = useResults.getState();
  if (!model) return;
  const pitch = closeUpPitch(model);
  const step = pitch ? pitch / STEPS_A_TOOTH : 1 / fastestRatio(model.assembly);
  useView.setState({ playing: false });
  useInputAngle.setState((angle) => angle + steps * Math.sign(inputPace(model)) * step, true);
}

export function keepTurning(): void {
  let last: number | undefined;
  let running = false;
  const tick = (now: number): void => {
    const { model } = useResults.getState();
    const seconds = Math.min((now - (last ?? now)) / 1000, LONGEST_FRAME_SECONDS);
    running = useView.getState().playing;
    last = running ? now : undefined;
    if (!running) return;
    if (model) useInputAngle.setState((angle) => angle + seconds * inputPace(model), true);
    requestAnimationFrame(tick);
  };
  const start = (): void => {
    if (running || !useView.getState().playing) return;
    running = true;
    requestAnimationFrame(tick);
  };
  useView.subscribe(start);
  start();
}

export interface Ride {
  readonly subject: string;
  /** At an input angle in degrees. */
  readonly frame: (inputAngle: number) => Frame;
  readonly ratio: number;
}

const rideOn = (subject: string, frame: (inputAngle: number) => Frame, ratio: number): Ride => ({
  subject,
  frame: (angle) => frame(radians(angle)),
  ratio,
});

const rideOnMesh = (subject: string, site: MeshSite): Ride =>
  rideOn(subject, (angle) => frameOfSite(site, angle), site.carrierRatio);

/** One for each stage whose meshes go round, or that has a turning carrier. */
export function ridesOf({ train, sites, assembly }: Model): Ride[] {
  return (train?.stages ?? []).flatMap(({ id }, index) => {
    const carriers = assembly.instances.filter((one) => isOwnedBy(one, "stage", index) && one.part.role === "carrier");
    const rides = [
      ...sites.filter((site) => site.stage === index).map((site) => rideOnMesh(id, site)),
      ...carriers.map((carrier) => rideOn(id, (angle) => placeOf(carrier, angle), carrier.spin?.ratio ?? 0)),
    ];
    return rides.find(({ ratio }) => Math.abs(ratio) > 1e-8) ?? [];
  });
}

/** What the view holds still. A close-up always follows its mesh. */
export function currentRide(model: Model): Ride | undefined {
  const { ride } = useView.getState();
  const site = closeUpSite(model);
  if (site) return rideOnMesh(site.id, site);
  return ride === null ? undefined : ridesOf(model).find(({ subject }) => subject === ride);
}
