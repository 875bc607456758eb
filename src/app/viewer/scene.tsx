/** What is inside the canvas: the assembly, the camera and the frame loop. */
import { OrbitControls } from "@react-three/drei";
import { useFrame, useThree } from "@react-three/fiber";
import { useEffect, useLayoutEffect, useRef, type ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import type { Model } from "../solver/model.ts";
import { useResults } from "../state/design-store.ts";
import { currentRide } from "../state/motion.ts";
import { useInputAngle, useView } from "../state/view-store.ts";
import { useMeshes } from "../workers/meshes.ts";
import { Director } from "./director.ts";
import { looksOf } from "./looks.ts";
import { cutOf } from "../state/outlook.ts";
import { useFrameCount, useStage } from "./stage.ts";

const director = new Director();

export function Scene(): ReactNode {
  const model = useResults((results) => results.model);
  return model && <ModelScene model={model} />;
}

function ModelScene({ model }: { model: Model }): ReactNode {
  const { gl, scene, size, invalidate } = useThree(
    useShallow(({ gl, scene, size, invalidate }) => ({ gl, scene, size, invalidate })),
  );
  const settings = useView(
    useShallow(({ selection, hidden, seeThrough, colouring, closeUp, fitting, solid }) => ({
      selection,
      hidden,
      seeThrough,
      colouring,
      closeUp,
      fitting,
      solid,
    })),
  );
  const cues = useView(useShallow(({ playing, explode, framing }) => [playing, explode, framing]));
  const section = useView((view) => view.section);
  const ride = useView((view) => view.ride);
  const camera = director.cameras[Number(useView((view) => view.orthographic))];
  const meshes = useMeshes((state) => state.revision);
  const wasMoving = useRef(false);

  useLayoutEffect(() => {
    director.assembly.show(looksOf(model, settings));
    invalidate();
  }, [model, settings, meshes, invalidate]);

  useLayoutEffect(() => {
    director.assembly.cut(cutOf(model, section, settings.closeUp?.subject));
    director.ride = currentRide(model);
    invalidate();
  }, [model, section, ride, settings.closeUp, invalidate]);

  useLayoutEffect(() => {
    if (camera !== director.camera) director.use(camera);
    const { assembly, target } = director;
    useStage.setState({ stage: { renderer: gl, scene, assembly, camera, target, size, redraw: invalidate } });
    invalidate();
  }, [gl, scene, camera, size, invalidate]);

  // The scene of a lost canvas may go after its successor has come.
  useEffect(() => () => useStage.setState(({ stage }) => (stage?.renderer === gl ? { stage: null } : {})), [gl]);

  useEffect(() => invalidate(), [cues, invalidate]);
  useEffect(() => useInputAngle.subscribe(() => invalidate()), [invalidate]);

  useFrame((_, elapsed) => {
    if (useStage.getState().borrowed || useView.getState().closeUp?.solid === false) return;
    // After a rest, or in a tab that was hidden, the time since the last frame is not time in motion.
    const seconds = Math.min(elapsed, wasMoving.current ? 0.25 : 1 / 60);
    wasMoving.current = director.advance(model, seconds, size.width / size.height);
    gl.render(scene, director.camera);
    useFrameCount.setState((count) => count + 1, true);
    if (wasMoving.current) invalidate();
  }, 1);

  return (
    <>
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
