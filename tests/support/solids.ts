import { buildSolid } from "../../geometry/occt/solid.ts";
import { coordinatesOf, subShapes } from "../../geometry/occt/topology.ts";

/** What OpenCascade itself says of a shape's exact solid. Its quick rule of integration is up to 0.01 % out on teeth. */
export function measureSolid(kernel, shape, { check = true, adaptive = false } = {}) {
  return kernel.run("measure a solid", (oc) => {
    const solid = buildSolid(oc, shape);
    const mass = new oc.GProp_GProps_1();
    if (adaptive) oc.BRepGProp.VolumeProperties_2(solid, mass, 1e-6, false, false);
    else oc.BRepGProp.VolumeProperties_1(solid, mass, false, false, false);
    const surfaces = {};
    const names = Object.keys(oc.GeomAbs_SurfaceType).filter((name) => name.startsWith("GeomAbs_"));
    for (const face of subShapes(oc, solid, "FACE")) {
      const type = new oc.BRepAdaptor_Surface_2(oc.TopoDS.Face_1(face), false).GetType();
      const name = names.find((key) => oc.GeomAbs_SurfaceType[key] === type).slice("GeomAbs_".length);
      surfaces[name] = (surfaces[name] ?? 0) + 1;
    }
    return {
      valid: check ? new oc.BRepCheck_Analyzer(solid, true, false).IsValid_2() : undefined,
      solids: subShapes(oc, solid, "SOLID").length,
      volume: mass.Mass(),
      centroid: coordinatesOf(mass.CentreOfMass()),
      polarMoment: mass.MomentOfInertia(new oc.gp_Ax1_1()),
      vertices: subShapes(oc, solid, "VERTEX").map((vertex) =>
        coordinatesOf(oc.BRep_Tool.Pnt(oc.TopoDS.Vertex_1(vertex))),
      ),
      surfaces,
    };
  });
}
