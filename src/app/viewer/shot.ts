/** A camera position that means the same picture in perspective and in orthographic projection. */
import {
  MathUtils,
  Object3D,
  OrthographicCamera,
  PerspectiveCamera,
  Spherical,
  Vector3,
  type Box3,
  type Sphere,
} from "three";
import { cornersOf, unionOf } from "./bounds.ts";

export type ViewCamera = PerspectiveCamera | OrthographicCamera;

export interface Shot {
  readonly target: Vector3;
  /** From the target to the camera, of unit length. */
  readonly direction: Vector3;
  /** How many mm the picture spans from top to bottom, at the target. */
  readonly height: number;
}

export const FIELD_OF_VIEW = 24;
const HEIGHT_PER_DISTANCE = 2 * Math.tan(MathUtils.degToRad(FIELD_OF_VIEW / 2));

export function shotOf(camera: ViewCamera, target: Vector3): Shot {
  const offset = camera.position.clone().sub(target);
  const height = camera instanceof OrthographicCamera ? 1 / camera.zoom : offset.length() * HEIGHT_PER_DISTANCE;
  return { target: target.clone(), direction: offset.normalize(), height };
}

export function aim(camera: ViewCamera, { target, direction, height }: Shot): void {
  camera.position.copy(target).addScaledVector(direction, height / HEIGHT_PER_DISTANCE);
  camera.lookAt(target);
  if (camera instanceof OrthographicCamera) camera.zoom = 1 / height;
}

/** Fits the lens to the picture's shape, and the depth range closely round the model and its shadow. */
export function focus(camera: ViewCamera, aspect: number, { center, radius }: Sphere): void {
  camera.updateMatrixWorld();
  const depth = -center.clone().applyMatrix4(camera.matrixWorldInverse).z;
  const reach = 3 * Math.max(radius, 1);
  if (camera instanceof OrthographicCamera) {
    Object.assign(camera, { left: -aspect / 2, right: aspect / 2, top: 0.5, bottom: -0.5, near: depth - reach });
  } else {
    Object.assign(camera, { aspect, near: Math.max(depth - reach, reach / 500) });
  }
  camera.far = Math.max(depth, 0) + reach;
  camera.updateProjectionMatrix();
}

/** The shot from `direction` in which `boxes` take up the share `fill` of the picture. */
export function shotAround(boxes: readonly Box3[], direction: Vector3, aspect: number, fill: number): Shot {
  const target = unionOf(boxes).getCenter(new Vector3());
  const eye = new Object3D();
  eye.lookAt(direction);
  const intoView = eye.quaternion.invert();
  let height = 1e-3;
  for (const corner of boxes.flatMap(cornersOf)) {
    const { x, y, z } = corner.sub(target).applyQuaternion(intoView);
    height = Math.max(height, (2 * Math.max(Math.abs(y), Math.abs(x) / aspect)) / fill + z * HEIGHT_PER_DISTANCE);
  }
  return { target, direction: direction.clone().normalize(), height };
}

/** Goes round the model by the shorter way, never through it. */
export function shotBetween(from: Shot, to: Shot, share: number): Shot {
  const [start, end] = [from, to].map(({ direction }) => new Spherical().setFromVector3(direction));
  const swing = MathUtils.euclideanModulo(end.theta - start.theta + Math.PI, 2 * Math.PI) - Math.PI;
  return {
    target: from.target.clone().lerp(to.target, share),
    direction: new Vector3().setFromSphericalCoords(
      1,
      MathUtils.lerp(start.phi, end.phi, share),
      start.theta + swing * share,
    ),
    height: from.height * (to.height / from.height) ** share,
  };
}
