/** A solid's result as three.js objects. It is cut where it lies undeformed, so a section keeps to the same metal. */
import {
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  Group,
  LineSegments,
  Mesh,
  ShaderMaterial,
  Triangle,
  Vector3,
  Vector4,
  type Ray,
  type ShaderMaterialParameters,
} from "three";
import type { Point3 } from "../../../../geometry/shapes/shape.ts";
import type { Doubt } from "../../../analysis/solid/notches.ts";
import { DOUBTS } from "../../../analysis/solid/notches.ts";
import { BANDS, BEYOND, BEYOND_FROM, RISING } from "../../../export/stress/palette.ts";
import type { Sheet } from "../../../export/stress/skin.ts";
import { sliceOf } from "../../../export/stress/skin.ts";
import type { Cut } from "../../state/outlook.ts";
import type { Study } from "../../state/studies.ts";

const VERTEX = `
attribute vec3 displacement;
attribute float stress;
uniform float factor;
uniform vec4 plane;
varying float vStress, vHeight;
varying vec3 vNormal;
void main() {
  vStress = stress;
  vHeight = dot(plane.xyz, position) - plane.w;
  vNormal = normalMatrix * normal;
  gl_Position = projectionMatrix * modelViewMatrix * vec4(position + factor * displacement, 1.0);
}`;

// The light is weak and nothing is tone-mapped, so that a colour on the part is that of the scale.
const fragment = (colour: string, isCut: boolean): string => `
uniform vec3 bands[${BANDS + 1}];
uniform float top, faded;
varying float vStress, vHeight;
varying vec3 vNormal;
vec4 stressed() {
  float share = vStress / top;
  vec3 band = bands[share > ${BEYOND_FROM} ? ${BANDS} : clamp(int(share * ${BANDS}.0), 0, ${BANDS - 1})];
  float light = 0.7 + 0.36 * abs(dot(normalize(vNormal), normalize(vec3(-0.3, 0.5, 0.8))));
  return vec4(light * mix(band, vec3(0.62), faded), 1.0);
}
void main() {
  ${isCut ? "if (vHeight > 0.0) discard;" : ""}
  gl_FragColor = ${colour};
}`;

const GHOST = "vec4(vec3(0.4 + 0.3 * abs(normalize(vNormal).z)), 0.16)";
const SEE_THROUGH = { transparent: true, depthWrite: false };
const FACES = { side: DoubleSide, polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };
/** Of the part's radius: a cut stays this far short of its place, where a flat face may lie. */
const OFF_FACES = 2e-4;

function geometryOf({ positions, normals, displacements, stress }: Sheet): BufferGeometry {
  return new BufferGeometry()
    .setAttribute("position", new BufferAttribute(positions, 3))
    .setAttribute("normal", new BufferAttribute(normals, 3))
    .setAttribute("displacement", new BufferAttribute(displacements, 3))
    .setAttribute("stress", new BufferAttribute(stress, 1));
}

export interface Reading {
  /** Undeformed. */
  readonly at: Point3;
  readonly stress: number;
  readonly displacement: number;
  readonly doubt: Doubt;
}

export class StressedPart extends Group {
  readonly #study: Study;
  readonly #uniforms;
  readonly #drawn: (Mesh<BufferGeometry, ShaderMaterial> | LineSegments<BufferGeometry, ShaderMaterial>)[];
  #slice?: Sheet;

  constructor(study: Study) {
    super();
    this.#study = study;
    this.#uniforms = {
      factor: { value: 0 },
      faded: { value: 0 },
      plane: { value: new Vector4(0, 0, 0, 1) },
      top: { value: study.result.clear.stress || 1 },
      bands: { value: [...RISING, BEYOND].flat().map((channel) => channel / 255) },
    };
    const paint = (colour: string, isCut: boolean, more: ShaderMaterialParameters): ShaderMaterial =>
      new ShaderMaterial({
        uniforms: this.#uniforms,
        vertexShader: VERTEX,
        fragmentShader: fragment(colour, isCut),
        ...more,
      });
    const { part, neighbours } = study.staging;
    this.#drawn = [
      new Mesh(new BufferGeometry(), paint("stressed()", false, FACES)),
      new Mesh(new BufferGeometry(), paint("vec4(0.55, 0.57, 0.6, 0.5)", false, { ...FACES, ...SEE_THROUGH })),
      new Mesh(geometryOf(part.faces), paint("stressed()", true, FACES)),
      new Mesh(geometryOf(neighbours.faces), paint(GHOST, true, SEE_THROUGH)),
      new LineSegments(geometryOf(part.creases), paint("vec4(0.06, 0.08, 0.11, 0.6)", true, SEE_THROUGH)),
      new LineSegments(geometryOf(neighbours.creases), paint("vec4(0.48, 0.53, 0.59, 0.6)", true, SEE_THROUGH)),
    ];
    for (const object of this.#drawn) this.add(Object.assign(object, { frustumCulled: false }));
  }

  pose(factor: number, isStale: boolean): void {
    this.#uniforms.factor.value = factor;
    this.#uniforms.faded.value = isStale ? 0.7 : 0;
  }

  cut(cut: Cut | null): void {
    const { result, staging } = this.#study;
    const distance = cut ? cut.distance - OFF_FACES * staging.radius : 1;
    this.#uniforms.plane.value.set(...(cut?.away ?? ([0, 0, 0] as const)), distance);
    const slices = cut ? [true, false].map((asked) => sliceOf(result, asked, cut.away, distance)) : [];
    this.#slice = slices[0];
    this.#drawn.slice(0, 2).forEach((face, i) => {
      face.geometry.dispose();
      face.geometry = cut ? geometryOf(slices[i]) : new BufferGeometry();
      face.visible = cut !== null;
    });
  }

  /** At the first point of the part that a ray meets, as it is drawn. */
  read(ray: Ray): Reading | undefined {
    const [factor, { x, y, z, w }] = [this.#uniforms.factor.value, this.#uniforms.plane.value];
    const [a, b, c, hit, shift] = Array.from({ length: 5 }, () => new Vector3());
    let [nearest, reading]: [number, Reading?] = [Infinity];
    for (const sheet of [this.#study.staging.part.faces, ...(this.#slice ? [this.#slice] : [])]) {
      const { positions, displacements, stress, nodes } = sheet;
      const place = (corner: Vector3, i: number): Vector3 =>
        corner.fromArray(positions, 3 * i).addScaledVector(shift.fromArray(displacements, 3 * i), factor);
      for (let i = 0; i < stress.length; i += 3) {
        if (!ray.intersectTriangle(place(a, i), place(b, i + 1), place(c, i + 2), false, hit)) continue;
        const shares = Triangle.getBarycoord(hit, a, b, c, new Vector3())?.toArray();
        if (!shares || hit.distanceTo(ray.origin) >= nearest) continue;
        const mixed = (values: Float32Array, width: number, k: number): number =>
          shares.reduce((total, share, corner) => total + share * values[width * (i + corner) + k], 0);
        const triple = (values: Float32Array): Point3 => [
          mixed(values, 3, 0),
          mixed(values, 3, 1),
          mixed(values, 3, 2),
        ];
        const at = triple(positions);
        if (sheet !== this.#slice && x * at[0] + y * at[1] + z * at[2] > w) continue;
        const [value, marks] = [
          mixed(stress, 1, 0),
          [...nodes.subarray(i, i + 3)].map((node) => this.#study.result.doubts[node]),
        ];
        // What is beyond the scale comes from a marked node, even if that is not the nearest.
        const doubt =
          value > this.#uniforms.top.value ? Math.max(...marks) : marks[shares.indexOf(Math.max(...shares))];
        nearest = hit.distanceTo(ray.origin);
        reading = { at, stress: value, displacement: Math.hypot(...triple(displacements)), doubt: DOUBTS[doubt] };
      }
    }
    return reading;
  }

  release(): void {
    for (const { geometry, material } of this.#drawn) {
      geometry.dispose();
      material.dispose();
    }
  }
}
