import type { Ring } from "../shapes/rings.ts";
import type { Extrusion, Point3, Wall } from "../shapes/shape.ts";
import { extrusionTolerance, type Detail } from "./detail.ts";
import { repeatPitch, repeatRow, startsAtCorner, type Node, type Pitch } from "./pitch.ts";
import type { Sleeve } from "./sleeve.ts";
import { isCloseThread, threadMesh } from "./thread.ts";
import { sweptSurface, wallGrid, type WallMesh, type WallSurface } from "./wall-grid.ts";

type SurfaceOf = (wall: Wall, height: number) => WallSurface;

export function wallMesh(wall: Wall, height: number, tolerance: number, surface: WallSurface, side: 1 | -1): WallMesh {
  const { stops, bands } = wallGrid(wall, height, tolerance);
  const { repeat = 1 } = wall.loop;
  const corners = stops.map((_, i) => startsAtCorner(wall.loop, i));
  const columns = stops.reduce((count, { length }) => count + length, 0);
  const pitch: Pitch = { vertices: [], indices: [], edges: [] };
  const levels: Point3[][] = [];
  const nodeOf = (level: readonly Point3[], i: number): Node => ({
    point: level[i % level.length],
    next: i === level.length,
  });

  bands.forEach(({ rows, climbing }, band) => {
    for (let row = 0; row <= rows; row++) {
      const samples = stops.map((ts, segment) => ts.map((t) => surface(band, segment, t, row / rows)));
      const isCrease = band > 0 && row === 0;
      const z = height * ((band + row / rows) / bands.length);
      if (!isCrease) {
        levels.push(samples.flatMap((strip) => strip.slice(0, -1).map(({ point }): Point3 => [point[0], point[1], z])));
      }
      const level = levels[levels.length - 1];
      let cell = 0;
      samples.forEach((strip, segment) => {
        if (row > 0 && corners[segment]) pitch.edges.push(nodeOf(levels[levels.length - 2], cell), nodeOf(level, cell));
        strip.forEach(({ normal }, i) => {
          if (i > 0) cell++;
          const node = nodeOf(level, cell);
          const d = pitch.vertices.push({ node, normal: [side * normal[0], side * normal[1], side * normal[2]] }) - 1;
          if (i === 0) return;
          if (isCrease && wall.twist?.[band] !== wall.twist?.[band - 1])
            pitch.edges.push(nodeOf(level, cell - 1), node);
          const [a, b, c] = [d - columns - 1, d - columns, d - 1];
          if (row > 0) pitch.indices.push(...(climbing[cell - 1] ? [a, b, d, a, d, c] : [a, b, c, b, d, c]));
        });
      });
    }
  });
  if (side < 0) pitch.indices.reverse();
  const ringOf = (level: readonly Point3[]): Ring => ({ points: repeatRow(level, repeat), repeat, tolerance });
  return { mesh: repeatPitch(pitch, repeat), bottom: ringOf(levels[0]), top: ringOf(levels[levels.length - 1]) };
}

/** The walls of an extrusion, each sampled over one pitch of the surface that `surfaceOf` gives, and repeated. */
export function extrusionSleeve(shape: Extrusion, detail: Detail, surfaceOf: SurfaceOf = sweptSurface): Sleeve {
  const { outer, holes, height } = shape;
  const tolerance = extrusionTolerance(shape, detail);
  const walls = [outer, ...holes].map((wall, i) =>
    i === 0 && isCloseThread(wall)
      ? threadMesh(wall, height, tolerance, surfaceOf(wall, height))
      : wallMesh(wall, height, tolerance, surfaceOf(wall, height), i === 0 ? 1 : -1),
  );
  return {
    meshes: walls.map((wall) => wall.mesh),
    bottom: { z: 0, rings: walls.map((wall) => wall.bottom) },
    top: { z: height, rings: walls.map((wall) => wall.top) },
  };
}
