/** What is inside the canvas: the assembly, the camera and the frame loop. */
import { OrbitControls } from "@react-three/drei";
import { useFrame, useThree } from "@react-three/fiber";
import { useEffect, useLayoutEffect, useRef, type ReactNode } from "react";
import { MathUtils, OrthographicCamera, PerspectiveCamera, Vector3 } from "three";
import { useShallow } from "zustand/react/shallow";
import { useMeshes } from "../kernel/meshes.ts";
import type { Model } from "../state/model.ts";
import { inputSpeed } from "../state/motion.ts";
import { instancesOf } from "../state/subjects.ts";
import { useInputAngle, useView, type Framing } from "../state/view-store.ts";
import { AssemblyScene } from "./assembly-scene.ts";
import { looksOf } from "./looks.ts";
import { aim, FIELD_OF_VIEW, focus, shotAround, shotBetween, shotOf, type Shot, type ViewCamera } from "./shot.ts";
import { useFrameCount, useStage } from "./stage.ts";
import { studioEnvironment } from "./studio.ts";

const FLIGHT_SECONDS = 0.4;
const EXPLOSION_SECONDS = 1.4;
/** Leaves room for the bars that float over the view. */
const FILL = 0.84;

/** Changes every frame, and so lives outside React. It outlasts the canvas, which is replaced when it is lost. */
class Director {
  readonly assembly = new AssemblyScene();
  readonly environment = studioEnvironment();
  readonly cameras = [new PerspectiveCamera(FIELD_OF_VIEW), new OrthographicCamera()] as const;
  readonly target = new Vector3();
  camera: ViewCamera = this.cameras[0];
  #framing?: Framing;
  #framedRadius = 0;
  #flight?: { readonly from: Shot; readonly to: Shot; elapsed: number };
  #explosion = 0;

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
    const { playing, speed, explode, framing } = useView.getState();
    const still = matchesReducedMotion.matches;
    const step = playing ? 6 * inputSpeed(model.assembly, speed) * seconds : 0;
    if (step > 0) useInputAngle.setState((angle) => angle + step, true);
    const wanted = explode ?? 0;
    const stride = still || framing.instant ? 1 : seconds / EXPLOSION_SECONDS;
    const remaining = wanted - this.#explosion;
    this.#explosion = Math.abs(remaining) <= stride ? wanted : this.#explosion + Math.sign(remaining) * stride;
    this.assembly.pose(useInputAngle.getState(), step, this.#explosion);

    // An edit that makes the model much larger or smaller is framed afresh, unless the user has chosen the view.
    const growth = this.assembly.sphere.radius / this.#framedRadius;
    const outgrown = this.#framedRadius > 0 && this.#explosion === 0 && (growth > 1.12 || growth < 0.7);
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
    const boxes = this.assembly.boxes(useView.getState().explode ?? 0, only);
    if (boxes.length === 0) return;
    const from = shotOf(this.camera, this.target);
    const toward = direction ? new Vector3(...direction) : (this.#flight?.to ?? from).direction;
    const to = shotAround(boxes, toward, aspect, FILL);
    this.#flight = instant || still ? { from: to, to, elapsed: FLIGHT_SECONDS } : { from, to, elapsed: 0 };
    this.#framedRadius = only ? 0 : this.assembly.sphere.radius;
  }
}

const matchesReducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
const director = new Director();

export function Scene({ model }: { model: Model }): ReactNode {
  const { gl, scene, size, invalidate } = useThree(
    useShallow(({ gl, scene, size, invalidate }) => ({ gl, scene, size, invalidate })),
  );
  const settings = useView(
    useShallow(({ selection, hidden, seeThrough, colouring }) => ({ selection, hidden, seeThrough, colouring })),
  );
  const section = useView((view) => view.section);
  const camera = director.cameras[Number(useView((view) => view.orthographic))];
  const meshes = useMeshes((state) => state.revision);
  const wasMoving = useRef(false);

  useLayoutEffect(() => {
    director.assembly.show(looksOf(model, settings));
    director.assembly.cut(section);
    invalidate();
  }, [model, settings, section, meshes, invalidate]);

  useLayoutEffect(() => {
    if (camera !== director.camera) director.use(camera);
    const { assembly, target } = director;
    useStage.setState({ stage: { renderer: gl, scene, assembly, camera, target, size, redraw: invalidate } });
    invalidate();
    return () => useStage.setState({ stage: null });
  }, [gl, scene, camera, size, invalidate]);

  useEffect(() => useView.subscribe(() => invalidate()), [invalidate]);
  useEffect(() => useInputAngle.subscribe(() => invalidate()), [invalidate]);

  useFrame((_, elapsed) => {
    if (useStage.getState().borrowed) return;
    // After a rest, or in a tab that was hidden, the time since the last frame is not time in motion.
    const seconds = Math.min(elapsed, wasMoving.current ? 0.25 : 1 / 60);
    wasMoving.current = director.advance(model, seconds, size.width / size.height);
    gl.render(scene, director.camera);
    useFrameCount.setState((count) => count + 1, true);
    if (wasMoving.current) invalidate();
  }, 1);

  return (
    <>
      <primitive object={director.environment} attach="environment" />
      <primitive object={director.assembly} />
      <OrbitControls
        camera={camera}
        ref={(controls) => {
          if (controls) controls.target = director.target;
        }}
        enableDamping={false}
        zoomToCursor
        onStart={() => director.letGo()}
      />
    </>
  );
}
