import type { Shape } from "./shape.ts";

const known = new WeakMap<Shape, string>();

/** A 64-bit key that is equal for equal shapes, so an edit rebuilds only what changed. */
export function shapeKey(shape: Shape): string {
  let key = known.get(shape);
  if (key === undefined) {
    const text = JSON.stringify(shape);
    let low = 0x811c9dc5;
    let high = 0x9e3779b9;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      low = Math.imul(low ^ code, 0x01000193);
      high = Math.imul(high ^ code, 0x5bd1e995) ^ (high >>> 15);
    }
    key = `${(high >>> 0).toString(36)}-${(low >>> 0).toString(36)}`;
    known.set(shape, key);
  }
  return key;
}
