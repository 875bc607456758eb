"""Reads the STEP or DXF files listed in the file GEARWRIGHT_JOB, and writes what FreeCAD found in them beside it."""
import json
import os

import FreeCAD
import Import
import Part

# By default FreeCAD names each instance after its part.
preferences = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Import")
preferences.SetBool("ReduceObjects", False)
preferences.SetBool("UseBaseName", False)


def children_of(item):
    linked = item.getLinkedObject(True)
    return getattr(linked, "ElementList", None) or getattr(linked, "Group", None)


def leaves(assembly, placement, within):
    """Each instance of a part, with its place in the whole and the label of its sub-assembly."""
    for child in children_of(assembly):
        place = placement.multiply(child.Placement)
        if children_of(child):
            yield from leaves(child, place, child.Label)
        else:
            yield child, place, within


def read(path):
    document = FreeCAD.newDocument()
    Import.insert(path, document.Name, merge=False, useLinkGroup=True, mode=0)
    (root,) = document.RootObjects
    measured = {}
    instances = []
    for child, placement, within in leaves(root, FreeCAD.Placement(), None):
        part = child.getLinkedObject(True)
        # FreeCAD wraps the first instance of a part, to give it a label of its own.
        if len(getattr(part, "Links", [])) == 1:
            (part,) = part.Links
        if part.Name not in measured:
            shape = Part.getShape(child)
            measured[part.Name] = {
                "solids": len(shape.Solids),
                "valid": shape.isValid() and all(solid.Shells[0].isClosed() for solid in shape.Solids),
                "volume": sum(solid.Volume for solid in shape.Solids),
            }
        frame = placement.toMatrix().transposed().A
        instances.append({**measured[part.Name], "name": child.Label, "within": within, "frame": frame})
    result = {"name": root.Label, "parts": len(measured), "instances": instances}
    FreeCAD.closeDocument(document.Name)
    return result


def read_outlines(path):
    document = FreeCAD.newDocument()
    Import.readDXF(path, document.Name)
    edges = [edge for item in document.Objects for edge in item.Shape.Edges]
    wires = [Part.Wire(group) for group in Part.sortEdges(edges)]
    FreeCAD.closeDocument(document.Name)
    return [{"closed": wire.isClosed(), "area": Part.Face(wire).Area} for wire in wires]


def read_sheet(path):
    document = FreeCAD.newDocument()
    Import.readDXF(path, document.Name)
    shapes = [item.Shape for item in document.Objects if hasattr(item, "Shape") and item.Shape.Edges]
    whole = Part.makeCompound(shapes)
    texts = [line for item in document.Objects for line in getattr(item, "LabelText", getattr(item, "Text", []))]
    result = {"size": [whole.BoundBox.XLength, whole.BoundBox.YLength], "length": whole.Length, "texts": texts}
    FreeCAD.closeDocument(document.Name)
    return result


def reader_of(path):
    if path.endswith(".sheet.dxf"):
        # An object for each line takes minutes.
        for option in ("dxftext", "groupLayers"):
            FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Draft").SetBool(option, True)
        return read_sheet
    return read_outlines if path.endswith(".dxf") else read


with open(os.environ["GEARWRIGHT_JOB"], encoding="utf8") as job:
    paths = json.load(job)
results = [reader_of(path)(path) for path in paths]
with open(os.environ["GEARWRIGHT_JOB"] + ".out", "w", encoding="utf8") as out:
    json.dump(results, out)
