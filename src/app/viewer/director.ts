import { Box3, MathUtils, OrthographicCamera, PerspectiveCamera, Vector3 } from "three";
import { axisOf, originOf } from "../../../geometry/shapes/frame.ts";
import type { Model } from "../solver/model.ts";
import type { Ride } from "../state/motion.ts";
import { instancesOf } from "../state/subjects.ts";
import type { Fitting, Framing } from "../state/view-store.ts";
import { useInputAngle, useView } from "../state/view-store.ts";
import { AssemblyScene } from "./assembly-scene.ts";
import type { Outlook } from "../state/outlook.ts";
import { outlookOn } from "../state/outlook.ts";
import type { Shot, ViewCamera } from "./shot.ts";
import { aim, FIELD_OF_VIEW, focus, shotAround, shotBetween, shotOf } from "./shot.ts";

const FLIGHT_SECONDS = 0.4;
const EXPLOSION_SECONDS = 3;
const FITTING_SECONDS = 1.8;
/** Leaves room for the bars that float over the view. */
const FILL = 0.86;

const matchesReducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** A square that faces the eye. */
function boxRound({ frame, reach }: Outlook): Box3 {
  const [x, y, z] = axisOf(frame).map((along) => reach * Math.sqrt(Math.max(0, 1 - along ** 2)));
  return new Box3().expandByPoint(new Vector3(...originOf(frame))).expandByVector(new Vector3(x, y, z));
}

/** Changes every frame, and so lives outside React. It outlasts the canvas, which is replaced when it is lost. */
export class Director {
  readonly assembly = new AssemblyScene();
  readonly cameras = [new PerspectiveCamera(FIELD_OF_VIEW), new OrthographicCamera()] as const;
  readonly target = new Vector3();
  camera: ViewCamera = this.cameras[0];
  #framing?: Framing;
  #fitting: Fitting | null = null;
  #framedRadius = 0;
  #flight?: { readonly from: Shot; readonly to: Shot; elapsed: number };
  #explosion = 0;
  #inputAngle = 0;
  ride?: Ride;

  use(camera: ViewCamera): void {
    aim(camera, shotOf(this.camera, this.target));
    this.camera = camera;
  }

  /** The user has taken the camera. */
  letGo(): void {
    this.#flight = undefined;
    this.#framedRadius = 0;
  }

  /** Moves everything on by `seconds`, and says whether anything is still moving. */
  advance(model: Model, seconds: number, aspect: number): boolean {
    const { playing, explode, fitting, framing } = useView.getState();
    const still = matchesReducedMotion.matches;
    const step = playing ? useInputAngle.getState() - this.#inputAngle : 0;
    this.#inputAngle = useInputAngle.getState();
    const wanted = explode ?? 0;
    // A step of the instructions begins with its parts drawn out, and brings them home.
    if (fitting !== this.#fitting) this.#explosion = fitting?.moving.size ? 1 : 0;
    this.#fitting = fitting;
    const duration = fitting ? FITTING_SECONDS : EXPLOSION_SECONDS;
    const stride = still || (framing.instant && explode === null) ? 1 : seconds / duration;
    const remaining = wanted - this.#explosion;
    this.#explosion = Math.abs(remaining) <= stride ? wanted : this.#explosion + Math.sign(remaining) * stride;
    this.assembly.pose(this.#inputAngle, step, this.#explosion, this.ride);

    // An edit that makes the model much larger or smaller is framed afresh, unless the user has chosen the view.
    const growth = this.assembly.sphere.radius / this.#framedRadius;
    const outgrown = !fitting && this.#framedRadius > 0 && this.#explosion === 0 && (growth > 1.12 || growth < 0.7);
    if (framing !== this.#framing) this.#frame(model, (this.#framing = framing), aspect, still);
    else if (outgrown && explode === null && !this.#flight) this.#frame(model, {}, aspect, still);
    if (this.#flight) {
      const share = MathUtils.smoothstep((this.#flight.elapsed += seconds), 0, FLIGHT_SECONDS);
      const shot = shotBetween(this.#flight.from, this.#flight.to, share);
      this.target.copy(shot.target);
      aim(this.camera, shot);
      if (share === 1) this.#flight = undefined;
    }
    focus(this.camera, aspect, this.assembly.sphere);
    return playing || this.#flight !== undefined || this.#explosion !== wanted;
  }

  #frame(model: Model, { subject, direction, instant }: Framing, aspect: number, still: boolean): void {
    const ids = new Set(subject === undefined ? [] : instancesOf(model, subject));
    const only = ids.size > 0 ? { ids, inputAngle: useInputAngle.getState() } : undefined;
    const close = outlookOn(model, useView.getState().closeUp?.subject);
    const explosions = this.#fitting ? [0, 1] : [useView.getState().explode ?? 0];
    const boxes = close ? [boxRound(close)] : explosions.flatMap((explosion) => this.assembly.boxes(explosion, only));
    if (boxes.length === 0) return;
    const from = shotOf(this.camera, this.target);
    const toward = direction ? new Vector3(...direction) : (this.#flight?.to ?? from).direction;
    const to = shotAround(boxes, toward, aspect, FILL);
    this.#flight = instant || still ? { from: to, to, elapsed: FLIGHT_SECONDS } : { from, to, elapsed: 0 };
    this.#framedRadius = only || close ? 0 : this.assembly.sphere.radius;
  }
}
