/** The clock that turns the input shaft, and the carriers that the view can ride on. */
import { radians } from "../../../geometry/numeric.ts";
import type { Frame } from "../../../geometry/shapes/frame.ts";
import { headingOf } from "../../analysis/meshing/band.ts";
import { pitchOfInput, rateOf, type MeshSite } from "../../analysis/meshing/site.ts";
import type { Assembly } from "../../assembly/assembly.ts";
import { useResults } from "./design-store.ts";
import { inputRpm, type Model } from "./model.ts";
import { useInputAngle, useView } from "./view-store.ts";

/** In a close-up, one tooth passes in this many seconds divided by the speed. */
const SLOW_MOTION = 30;
const STEPS_A_TOOTH = 20;
/** After a stall, or in a tab that was hidden, the time since the last frame is not time in motion. */
const LONGEST_FRAME_SECONDS = 0.25;

const fastest = new WeakMap<Assembly, number>();

function fastestRatio(assembly: Assembly): number {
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
  return closeUp ? model.sites().find(({ id }) => id === closeUp.subject) : undefined;
}

/** Degrees a second of the input, in its own direction. The speed is the fastest shaft's, so any train is readable. */
export function inputPace(model: Model): number {
  const { speed } = useView.getState();
  const site = closeUpSite(model);
  const pace = site ? (speed * pitchOfInput(site)) / SLOW_MOTION : (6 * speed) / fastestRatio(model.assembly);
  return (Math.sign(inputRpm(model)) || 1) * pace;
}

/** The degrees of input that the scrubber spans: a turn, or in a close-up one tooth. */
export function scrubSpan(model: Model): number {
  const site = closeUpSite(model);
  return site ? pitchOfInput(site) : 360;
}

export function stepInput(steps: number): void {
  const { model } = useResults.getState();
  if (!model) return;
  const site = closeUpSite(model);
  const step = site ? pitchOfInput(site) / STEPS_A_TOOTH : 1 / fastestRatio(model.assembly);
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

function rideOn(subject: string, place: (inputAngle: number) => Frame): Ride {
  return { subject, frame: (angle) => place(radians(angle)), ratio: rateOf((angle) => headingOf(place(angle))) };
}

/** One for each stage whose meshes go round, or that has a turning carrier. */
export function ridesOf(model: Model): Ride[] {
  return (model.train?.stages ?? []).flatMap(({ id }) => {
    const own = ({ id: subject }: { id: string }): boolean => subject.startsWith(`${id}.`);
    const carriers = model.assembly.instances.filter((instance) => own(instance) && instance.part.role === "carrier");
    const places = [
      ...model
        .sites()
        .filter(own)
        .map(({ frame }) => frame),
      ...carriers.map(({ place }) => place),
    ];
    return places.map((place) => rideOn(id, place)).find(({ ratio }) => Math.abs(ratio) > 1e-8) ?? [];
  });
}

/** What the view holds still. A close-up always follows its mesh. */
export function currentRide(model: Model): Ride | undefined {
  const { ride } = useView.getState();
  const site = closeUpSite(model);
  if (site) return rideOn(site.id, site.frame);
  return ride === null ? undefined : ridesOf(model).find(({ subject }) => subject === ride);
}
