"""What a TechDraw dimension refers to, as circles and gaps in its view."""

from __future__ import annotations

import math
from typing import Any, Callable, Sequence

import Part as Kernel

from fitbench.cad.document_types import DocumentObject
from fitbench.cad.freecad import moved, vector
from fitbench.cad.kernel_types import Shape
from fitbench.core.drawing.views.extents import Curve, extent_of
from fitbench.core.drawing.views.geometry import (
    Circle,
    Frame,
    Mark,
    Point,
    Reading,
    circle_through,
    gap_between,
    straight,
)
from fitbench.core.model.vectors import across, dot, unit

DIRECTIONS: dict[str, Point | None] = {"Distance": None, "DistanceX": (1, 0), "DistanceY": (0, 1)}
_SAMPLES = 7
_SAME_ELEMENT_MM = 0.1


def is_extent(dimension: DocumentObject) -> bool:
    return bool(dimension.isDerivedFrom("TechDraw::DrawViewDimExtent"))


def element_names(dimension: DocumentObject) -> list[str]:
    """The edges and vertices that its author chose. None for the extent of a whole view."""
    if is_extent(dimension) and has_end_points(dimension):
        return _names_in(dimension.Source)
    return _names_in(dimension.References2D)


def has_end_points(extent: DocumentObject) -> bool:
    """FreeCAD 0.20 refers an extent to two vertices that it adds. Later versions ignore those."""
    return any(name.startswith("Vertex") for name in _names_in(extent.References2D))


def _names_in(references: Sequence[tuple[DocumentObject, Sequence[str]]]) -> list[str]:
    return [name for _, names in references for name in names if name]


def element(view: DocumentObject, name: str) -> Shape | None:
    """An edge or a vertex of a projected view, unscaled and with y up."""
    try:
        if name.startswith("Edge"):
            return view.getEdgeByIndex(int(name[4:]))
        return view.getVertexByIndex(int(name[6:])) if name.startswith("Vertex") else None
    except (ValueError, RuntimeError, TypeError):
        return None


def referenced(view: DocumentObject, dimension: DocumentObject) -> list[Shape]:
    """The edges and vertices that a dimension refers to. Empty if the view lacks one of them."""
    shapes = [element(view, name) for name in element_names(dimension)]
    found = [shape for shape in shapes if shape is not None]
    return found if len(found) == len(shapes) else []


def numbered_edges(view: DocumentObject) -> list[Shape]:
    """Every edge of a projected view, in the order of their numbers."""
    edges: list[Shape] = []
    while (edge := element(view, f"Edge{len(edges)}")) is not None:
        edges.append(edge)
    return edges


def part_edges(view: DocumentObject) -> list[Shape]:
    """The edges of a projected view, without the author's own lines, which are numbered last."""
    edges = numbered_edges(view)
    return edges[: max(0, len(edges) - len(view.CosmeticEdges) - len(view.CenterLines))]


def model_elements(
    dimension: DocumentObject, place: Callable[[DocumentObject], Any]
) -> list[Shape]:
    """The edges or vertices of the model itself, for a dimension that refers to those.

    `place` gives the matrix that takes an object to where the view shows it.
    """
    shapes = []
    for obj, names in dimension.References3D:
        for name in names:
            shape = Kernel.getShape(obj, name, needSubElement=True)
            shapes.append(shape if shape.isNull() else moved(shape, place(obj)))
    return shapes


def reading_of(
    kind: str, shapes: Sequence[Shape], flat: Callable[[Any], Point] = lambda p: (p[0], p[1])
) -> Reading | None:
    """None where the shapes are nothing that this kind of dimension can measure a size on."""
    if any(shape.isNull() or shape.ShapeType not in ("Edge", "Vertex") for shape in shapes):
        return None
    points = [[flat(point) for point in _points(shape)] for shape in shapes]
    if kind == "Diameter":
        return circle_through(points[0]) if len(points) == 1 and len(points[0]) > 1 else None
    marks: list[Mark | None] = [straight(x) if len(x) > 1 else (x[0],) for x in points]
    if len(marks) == 1 and marks[0] and len(marks[0]) == 2:
        marks = [(point,) for point in marks[0]]
    if len(marks) != 2 or not marks[0] or not marks[1]:
        return None
    return gap_between(marks[0], marks[1], DIRECTIONS[kind])


def extent_reading(
    extent: DocumentObject,
    shapes: Sequence[Shape],
    flat: Callable[[Any], Point] = lambda p: (p[0], p[1]),
) -> Reading | None:
    """What an extent dimension measures on these shapes."""
    direction = DIRECTIONS.get(extent.Type)
    if direction is None or any(shape.isNull() for shape in shapes):
        return None
    edges = [edge for shape in shapes for edge in shape.Edges if not edge.Degenerated]
    return extent_of([_curve(edge, flat) for edge in edges], direction)


def _curve(edge: Shape, flat: Callable[[Any], Point]) -> Curve:
    first, last = edge.ParameterRange
    return lambda share: flat(edge.valueAt(first + (last - first) * share))


def model_reading(kind: str, shapes: Sequence[Shape], frame: Frame) -> tuple[Reading | None, Frame]:
    """A circle of the model is looked at along its own axis, however the view stands."""
    curve = shapes[0].Curve if len(shapes) == 1 and shapes[0].ShapeType == "Edge" else None
    if kind == "Diameter" and curve is not None and curve.TypeId == "Part::GeomCircle":
        axis, centre = unit(vector(curve.Axis)), vector(curve.Location)
        own = Frame((0, 0, 0), across(axis)[0], axis, frame.slack_mm)
        return Circle(own.point(centre), 2 * curve.Radius, dot(centre, axis)), own
    return reading_of(kind, shapes, lambda point: frame.point(vector(point))), frame


def is_as_saved(shape: Shape, saved: Shape, view: DocumentObject) -> bool:
    """Whether an element is the one in a dimension's SavedGeometry, which has y down."""
    if shape.ShapeType != saved.ShapeType:
        return False
    (x, y, size), (old_x, old_y, old_size) = _summary(shape), _summary(saved)
    # Depending on the FreeCAD that saved it, it has the view's scale and rotation, or not.
    for scale in (1, view.Scale):
        for angle in (0, math.radians(view.Rotation.Value)):
            cos, sin = math.cos(angle) / scale, math.sin(angle) / scale
            old = old_x * cos + old_y * sin, old_x * sin - old_y * cos
            if math.dist((x, y), old) < _SAME_ELEMENT_MM and abs(size - old_size / scale) < 0.01:
                return True
    return False


def _summary(shape: Shape) -> tuple[float, float, float]:
    if shape.ShapeType == "Vertex":
        return shape.X, shape.Y, 0
    return shape.CenterOfMass.x, shape.CenterOfMass.y, shape.Length


def _points(shape: Shape) -> list[Any]:
    if shape.ShapeType == "Vertex":
        return [shape.Point]
    first, last = shape.ParameterRange
    return [shape.valueAt(first + (last - first) * i / (_SAMPLES - 1)) for i in range(_SAMPLES)]
