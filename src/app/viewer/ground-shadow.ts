import { CanvasTexture, Mesh, MeshBasicMaterial, PlaneGeometry, Vector3, type Box3 } from "three";

const TEXELS = 128;

/** A soft shadow on the floor. Turning hardly changes it, so it is painted once from the parts' outlines. */
export class GroundShadow extends Mesh<PlaneGeometry, MeshBasicMaterial> {
  readonly #canvas: HTMLCanvasElement;

  constructor() {
    const canvas = Object.assign(document.createElement("canvas"), { width: TEXELS, height: TEXELS });
    const map = new CanvasTexture(canvas);
    super(
      new PlaneGeometry().rotateX(-Math.PI / 2),
      new MeshBasicMaterial({ map, color: "#000", transparent: true, opacity: 0.5, depthWrite: false }),
    );
    this.#canvas = canvas;
    this.renderOrder = -1;
  }

  paint(boxes: readonly Box3[], whole: Box3): void {
    const context = this.#canvas.getContext("2d", { willReadFrequently: true });
    this.visible = boxes.length > 0;
    if (!context || !this.visible) return;
    const size = whole.getSize(new Vector3());
    const span = 2 * Math.max(size.x, size.z);
    whole.getCenter(this.position).setY(whole.min.y - 0.02 * size.y);
    this.scale.setScalar(span);

    const scale = TEXELS / span;
    context.clearRect(0, 0, TEXELS, TEXELS);
    // The shapes are drawn off the canvas, so that only their blurred shadows land on it.
    context.shadowOffsetX = TEXELS;
    for (const { min, max } of boxes) {
      const [width, depth] = [(max.x - min.x) * scale, (max.z - min.z) * scale];
      if (width * depth < 12) continue;
      const lift = (min.y - whole.min.y) / size.y;
      context.shadowBlur = 9 + 14 * lift;
      context.shadowColor = `rgb(0 0 0 / ${0.55 * (1 - lift) ** 2})`;
      const [left, top] = [(min.x - this.position.x) * scale, (min.z - this.position.z) * scale];
      context.beginPath();
      context.roundRect(left - TEXELS / 2, top + TEXELS / 2, width, depth, Math.min(width, depth) / 2);
      context.fill();
    }
    if (this.material.map) this.material.map.needsUpdate = true;
  }
}
