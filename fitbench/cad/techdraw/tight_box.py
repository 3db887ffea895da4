"""The smallest box around a shape, which is what TechDraw centres a view on."""

from __future__ import annotations

from typing import Any, Iterator

import FreeCAD

from fitbench.cad.freecad import compound, vector
from fitbench.cad.kernel_types import Shape
from fitbench.cad.shapes.faces import TOROID, kind_of
from fitbench.core.model.features import TOUCHING_MM
from fitbench.core.model.vectors import Vector, dot, length, plus, unit

_WAYS: tuple[Vector, ...] = ((1, 0, 0), (-1, 0, 0), (0, 1, 0), (0, -1, 0), (0, 0, 1), (0, 0, -1))


def tight_box(shape: Shape, has_toroids: bool) -> Any:
    """The kernel searches a toroid for its far points, and each fillet round a corner is one.
    That takes as long as to draw the view, so they are calculated here."""
    if not has_toroids:
        return _searched_box(shape)
    faces = shape.Faces
    in_faces = compound(faces)
    if any(in_faces.countElement(kind) != shape.countElement(kind) for kind in ("Edge", "Vertex")):
        return _searched_box(shape)
    toroids: list[Shape] = []
    others: list[Shape] = []
    for face in faces:
        (toroids if kind_of(face) == TOROID else others).append(face)
    rims = [edge for face in toroids for edge in face.Edges if not edge.Degenerated]
    box = _searched_box(compound([*others, *rims]))
    for face in toroids:
        for point in _far_points(face.Surface):
            if not box.isInside(point) and face.isInside(point, TOUCHING_MM, True):
                box.add(point)
    return box


def _searched_box(shape: Shape) -> Any:
    try:
        use_mesh = use_tolerance = False  # as TechDraw does
        return shape.optimalBoundingBox(use_mesh, use_tolerance)
    except TypeError:  # it takes no arguments before 1.0
        return shape.optimalBoundingBox()


def _far_points(toroid: Any) -> Iterator[Any]:
    """Where its normal is along x, y or z. Along its own axis that is a whole circle, which
    crosses an edge of the face."""
    centre, axis = vector(toroid.Center), unit(vector(toroid.Axis))
    for way in _WAYS:
        outward = plus(way, axis, -dot(way, axis))
        if length(outward) > 1e-9:
            for radius in (toroid.MajorRadius, -toroid.MajorRadius):
                on_ring = plus(centre, unit(outward), radius)
                yield FreeCAD.Vector(*plus(on_ring, way, toroid.MinorRadius))
