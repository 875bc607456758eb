/** A photographer's studio for the metal to reflect, computed so that no image has to be fetched. */
import {
  DataTexture,
  DataUtils,
  EquirectangularReflectionMapping,
  HalfFloatType,
  LinearFilter,
  MathUtils,
  RGBAFormat,
  Vector3,
} from "three";

const SOFTBOXES = [
  { toward: new Vector3(-0.3, 1, 0.35).normalize(), spread: 0.55, power: 2.4 },
  { toward: new Vector3(1, 0.25, -0.35).normalize(), spread: 0.4, power: 2.2 },
  { toward: new Vector3(-0.85, -0.1, 0.7).normalize(), spread: 0.6, power: 0.9 },
  { toward: new Vector3(0.45, 0.3, 1).normalize(), spread: 0.35, power: 0.9 },
  { toward: new Vector3(-0.6, 0.1, -1).normalize(), spread: 0.5, power: 1.2 },
];

export function studioEnvironment(): DataTexture {
  const [width, height] = [256, 128];
  const texels = new Uint16Array(width * height * 4);
  const direction = new Vector3();
  for (let i = 0; i < width * height; i++) {
    const latitude = ((Math.floor(i / width) + 0.5) / height - 0.5) * Math.PI;
    const longitude = (((i % width) + 0.5) / width - 0.5) * 2 * Math.PI;
    direction.set(Math.cos(longitude), 0, Math.sin(longitude)).multiplyScalar(Math.cos(latitude));
    direction.y = Math.sin(latitude);
    let light = 0.22 + 0.3 * MathUtils.smoothstep(direction.y, -0.8, 0.5);
    for (const { toward, spread, power } of SOFTBOXES) {
      light += power * (1 - MathUtils.smoothstep(direction.angleTo(toward), 0.4 * spread, 1.3 * spread));
    }
    texels.fill(DataUtils.toHalfFloat(light), 4 * i, 4 * i + 4);
  }
  const texture = new DataTexture(texels, width, height, RGBAFormat, HalfFloatType, EquirectangularReflectionMapping);
  texture.magFilter = texture.minFilter = LinearFilter;
  texture.needsUpdate = true;
  return texture;
}
