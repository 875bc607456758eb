/** Materials that all parts share, each instance bringing its own colour, so that an edit compiles no shader. */
import {
  BackSide,
  DecrementWrapStencilOp,
  DoubleSide,
  FrontSide,
  IncrementWrapStencilOp,
  LineBasicMaterial,
  MeshBasicMaterial,
  MeshStandardMaterial,
  NotEqualStencilFunc,
  Plane,
  ZeroStencilOp,
  type Side,
  type StencilOp,
  type MeshStandardMaterialParameters,
} from "three";
import { HATCHES } from "./hatching.ts";
import { lightByStudio } from "./studio.ts";

/** The section plane. While there is no section it lies far away, which spares a change of shaders. */
export const sectionPlane = new Plane();
const clipped = { clippingPlanes: [sectionPlane], clipShadows: true };
// Faces step back, so that the edges drawn on them are unbroken.
const surface = { ...clipped, polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };

function edgeMaterial(color: string, opacity: number): LineBasicMaterial {
  return new LineBasicMaterial({ ...clipped, color, opacity, transparent: true, depthWrite: false });
}

function countingMaterial(side: Side, step: StencilOp): MeshBasicMaterial {
  const unseen = { colorWrite: false, depthWrite: false, depthTest: false };
  return new MeshBasicMaterial({ ...clipped, ...unseen, side, stencilWrite: true, stencilZPass: step });
}

/** Paints the plane where the count of faces says it is inside a part, and clears the count for the next part. */
function capMaterial({ slope, pitch }: (typeof HATCHES)[number]): MeshBasicMaterial {
  const material = new MeshBasicMaterial({
    side: DoubleSide,
    toneMapped: false,
    // It steps back, so that its outline is unbroken.
    polygonOffset: true,
    polygonOffsetFactor: 1,
    polygonOffsetUnits: 1,
    stencilWrite: true,
    stencilFunc: NotEqualStencilFunc,
    stencilZFail: ZeroStencilOp,
    stencilZPass: ZeroStencilOp,
  });
  material.customProgramCacheKey = () => `hatch ${slope} ${pitch}`;
  material.onBeforeCompile = (shader) => {
    shader.fragmentShader = shader.fragmentShader.replace(
      "#include <color_fragment>",
      `#include <color_fragment>
      float hatch = abs(mod(gl_FragCoord.x + float(${slope}) * gl_FragCoord.y, float(${pitch})) - 0.5 * float(${pitch}));
      diffuseColor.rgb *= mix(0.5, 1.0, smoothstep(0.2, 1.3, hatch));`,
    );
  };
  return material;
}

function plain(parameters: MeshStandardMaterialParameters): MeshStandardMaterial {
  return Object.assign(new MeshStandardMaterial({ ...surface, ...parameters }), { onBeforeCompile: lightByStudio });
}

/** Gives the end faces the sheen that a lathe leaves, which a flat mirror of the studio would lack. */
function turnedMetal(): MeshStandardMaterial {
  const material = new MeshStandardMaterial({ ...surface, metalness: 0.85, roughness: 0.33 });
  material.onBeforeCompile = (shader) => {
    lightByStudio(shader);
    shader.vertexShader = `varying vec4 vSpoke;\n${shader.vertexShader}`.replace(
      "#include <project_vertex>",
      `#include <project_vertex>
      vSpoke = vec4((modelViewMatrix * batchingMatrix * vec4(position.xy, 0.0, 0.0)).xyz, step(0.9999, abs(normal.z)));`,
    );
    shader.fragmentShader = `varying vec4 vSpoke;\n${shader.fragmentShader}`.replace(
      "#include <lights_physical_fragment>",
      `vec3 halfway = normalize(vViewPosition) + vec3(0.9, 1.1, 0.1);
      float toward = abs(dot(normalize(vSpoke.xyz + 1e-6), normalize(halfway - normal * dot(halfway, normal) + 1e-6)));
      diffuseColor.rgb *= mix(1.0, 0.72 + 0.3 * toward * toward + 0.5 * pow(toward, 24.0), vSpoke.w);
      #include <lights_physical_fragment>`,
    );
  };
  return material;
}

export const MATERIALS = {
  metal: turnedMetal(),
  matte: plain({ metalness: 0.1, roughness: 0.6 }),
  glass: plain({ roughness: 0.4, transparent: true, opacity: 0.16, depthWrite: false }),
  edge: edgeMaterial("#10151c", 0.55),
  glassEdge: edgeMaterial("#7a8696", 0.45),
  entering: countingMaterial(BackSide, IncrementWrapStencilOp),
  leaving: countingMaterial(FrontSide, DecrementWrapStencilOp),
  caps: HATCHES.map(capMaterial),
  outline: new LineBasicMaterial({ color: "#05080c", toneMapped: false, transparent: true, depthWrite: false }),
};
