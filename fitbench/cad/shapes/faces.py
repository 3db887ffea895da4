"""The cylindrical and flat faces of a shape, as plain values."""

from __future__ import annotations

import math
from typing import Iterator, NamedTuple

from fitbench.cad.freecad import vector
from fitbench.cad.kernel_types import Shape
from fitbench.core.model.cylinders import CylinderFace
from fitbench.core.model.features import SAME_SIZE_MM
from fitbench.core.model.seats import TurnedFace
from fitbench.core.model.vectors import dot, minus, plus, unit
from fitbench.core.model.widths import PlaneFace
from fitbench.core.vocabulary import Side

CYLINDER, PLANE, TOROID = "Part::GeomCylinder", "Part::GeomPlane", "Part::GeomToroid"
_TURNED = (CYLINDER, "Part::GeomCone", TOROID)


class Face(NamedTuple):
    number: int
    solid: int
    kind: str
    shape: Shape


def kind_of(face: Shape) -> str:
    try:
        return str(face.Surface.TypeId)
    except TypeError:  # a surface that FreeCAD has no class for
        return ""


def faces_of(shape: Shape) -> list[Face]:
    """The faces that bound material, and so have an inside and an outside."""
    pieces = shape.Solids or shape.Shells
    everything = shape.Faces
    if len(pieces) == 1 and pieces[0].countElement("Face") == len(everything):
        return [Face(number, 0, kind_of(f), f) for number, f in enumerate(everything, 1)]
    numbers: dict[int, list[int]] = {}
    for number, face in enumerate(everything, 1):
        numbers.setdefault(face.hashCode(), []).append(number)
    return [
        Face(number, solid, kind_of(face), face)
        for solid, piece in enumerate(pieces)
        for face in piece.Faces
        for number in numbers.get(face.hashCode(), [])
        if everything[number - 1].isSame(face)
    ]


def cylinder_faces(faces: list[Face]) -> Iterator[CylinderFace]:
    for number, solid, kind, face in faces:
        if kind != CYLINDER:
            continue
        surface = face.Surface
        if surface.Radius < SAME_SIZE_MM:
            continue  # a circle that a sketch has shrunk to a point leaves one with no normal
        axis, origin = unit(vector(surface.Axis)), vector(surface.Center)
        u0, u1, v0, v1 = face.ParameterRange
        u, v = (u0 + u1) / 2, (v0 + v1) / 2
        outward = minus(vector(face.valueAt(u, v)), plus(origin, axis, v))
        side = Side.SHAFT if dot(outward, vector(face.normalAt(u, v))) > 0 else Side.HOLE
        ends = plus(origin, axis, v0), plus(origin, axis, v1)
        diameter = 2 * surface.Radius
        helical = any(_is_thread(face, edge, diameter) for edge in face.Edges)
        sweep = math.degrees(u1 - u0)
        yield CylinderFace(number, solid, side, diameter, axis, ends, outward, sweep, helical)


def plane_faces(faces: list[Face]) -> Iterator[PlaneFace]:
    for number, solid, kind, face in faces:
        if kind == PLANE:
            u0, u1, v0, v1 = face.ParameterRange
            corners = tuple(vector(face.valueAt(u, v)) for u in (u0, u1) for v in (v0, v1))
            yield PlaneFace(number, solid, vector(face.normalAt(u0, v0)), corners)


def turned_faces(faces: list[Face]) -> Iterator[TurnedFace]:
    for _, solid, kind, face in faces:
        if kind in _TURNED:
            surface = face.Surface
            u0, u1, v0, v1 = face.ParameterRange
            profile = (face.valueAt((u0 + u1) / 2, v) for v in (v0, (v0 + v1) / 2, v1))
            centre = surface.Apex if kind == "Part::GeomCone" else surface.Center
            axis = unit(vector(surface.Axis))
            yield TurnedFace(solid, vector(centre), axis, tuple(map(vector, profile)))


def _is_thread(face: Shape, edge: Shape, diameter: float) -> bool:
    """A helix is straight on the unrolled cylinder. An oil groove is one too, but steeper."""
    try:
        if edge.Curve.TypeId != "Part::GeomBSplineCurve":
            return False
    except TypeError:
        return False
    found = face.curveOnSurface(edge)
    if not found:
        return False
    curve, first, last = found
    points = [curve.value(first + (last - first) * step / 8) for step in range(9)]
    turn, rise = points[-1].x - points[0].x, points[-1].y - points[0].y
    if abs(turn) < math.pi / 2:
        return False
    pitch = abs(rise / turn) * 2 * math.pi
    strays = (abs(p.y - points[0].y - (p.x - points[0].x) * rise / turn) for p in points)
    return bool(0.1 < pitch < diameter / 2 and max(strays) < 0.002 * abs(rise))
