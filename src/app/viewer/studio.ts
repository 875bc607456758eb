/**
 * A photographer's studio for the parts to reflect. It is a formula in the shader, so there is no image to fetch or to
 * filter, and it turns with the camera, so every view is well lit.
 */
import { Vector3, type WebGLProgramParametersWithUniforms } from "three";

/** Directions are the camera's: x to the right, y up, and z towards the viewer. Spreads are in radians. */
const SOFTBOXES = [
  { toward: [-0.35, 0.9, 0.45], spread: 0.42, power: 2.1 },
  { toward: [1, 0.35, -0.1], spread: 0.3, power: 1.9 },
  { toward: [-1, -0.25, 0.1], spread: 0.5, power: 0.75 },
  { toward: [0.35, 0.15, 1], spread: 0.3, power: 0.7 },
  { toward: [-0.4, 0.4, -1], spread: 0.45, power: 1.1 },
];

const glowOf = ({ toward, spread, power }: (typeof SOFTBOXES)[number]): string =>
  `softbox(dot(ray, vec3(${new Vector3(...toward).normalize().toArray()})), ${spread ** 2}, ${power}, blur)`;

const STUDIO = `
float softbox(float cosine, float area, float power, float blur) {
  return power * area / (area + blur) * exp(2.0 * (cosine - 1.0) / (area + blur));
}
vec3 studio(vec3 ray, float blur) {
  return vec3(0.2 + 0.34 * smoothstep(-0.9, 0.5, ray.y) + ${SOFTBOXES.map(glowOf).join(" + ")});
}`;

export function lightByStudio(shader: WebGLProgramParametersWithUniforms): void {
  shader.fragmentShader = `${STUDIO}\n${shader.fragmentShader}`.replace(
    "#include <lights_fragment_maps>",
    `radiance += studio(reflect(-geometryViewDir, geometryNormal), 0.3 * material.roughness * material.roughness);
    irradiance += PI * (0.55 + 0.22 * geometryNormal.y - 0.06 * geometryNormal.x);`,
  );
}
