"""The edges of a view, and those of its shapes, as flat lines that can be compared."""

from __future__ import annotations

import math
from functools import cached_property
from typing import Any, Iterator, Sequence

import Part as Kernel

from fitbench.cad.document_types import DocumentObject
from fitbench.cad.freecad import compound, matrix_of, moved
from fitbench.cad.kernel_types import Shape
from fitbench.cad.shapes.faces import CYLINDER, PLANE, TOROID, kind_of
from fitbench.cad.techdraw.dimension_geometry import element
from fitbench.core.drawing.views.frame_check import CHORD_MM, Line, Trace
from fitbench.core.drawing.views.geometry import Frame, Point
from fitbench.core.model.features import TOUCHING_MM
from fitbench.core.model.vectors import Transform, scaled

# Faces that meet at less than this count as tangent, and a view may leave out their edge.
_SHARP = math.radians(10)


def drawn_lines(view: DocumentObject, edges: Sequence[Shape]) -> list[Line]:
    """A view's visible `edges`, which have its scale and y down, as its dimensions read them."""
    first = element(view, "Edge0")
    scale = edges[0].Length / first.Length if first and first.Length else view.Scale
    lines = ([(p[0] / scale, -p[1] / scale) for p in _chords(x, CHORD_MM * scale)] for x in edges)
    return [line for line in lines if line]


class FlatModel:
    """Shapes as a frame sees them.

    `has_iso_lines` says that the view draws lines across curved faces, and `keeps_front` that its
    cuts have left the front of these shapes as it is.
    """

    def __init__(
        self, shapes: Sequence[Shape], frame: Frame, *, has_iso_lines: bool, keeps_front: bool
    ) -> None:
        turn = Transform((frame.right, frame.up, frame.toward))
        into_view = turn._replace(shift=scaled(turn.direction(frame.origin), -1))
        self._shape = moved(compound(shapes), matrix_of(into_view))
        self._has_iso_lines, self._keeps_front = has_iso_lines, keeps_front

    def traces(self) -> Iterator[Trace]:
        yield from map(Trace, self.front_edges())  # first, since for a plate they are enough
        for edge in self._shape.Edges:
            if line := _flat(edge):
                yield Trace(line)
        for face in self._faces:
            kind = kind_of(face)
            if kind != PLANE:
                yield from [_box(face)] if self._has_iso_lines else _outlines(face, kind)

    def corners(self) -> list[Point]:
        return [(vertex.X, vertex.Y) for vertex in self._shape.Vertexes]

    def front_edges(self) -> list[Line]:
        return [line for _, line in self._front]

    def is_sharp(self, front_edge: int) -> bool:
        edge, _ = self._front[front_edge]
        faces = self._shape.ancestorsOfType(edge, Kernel.Face)
        if len(faces) != 2:
            return False
        middle = edge.valueAt(sum(edge.ParameterRange) / 2)
        try:
            first, second = (face.normalAt(*face.Surface.parameter(middle)) for face in faces)
        except (Kernel.OCCError, TypeError):  # a face with no normal there
            return False
        return bool(_SHARP < first.getAngle(second) < math.pi - _SHARP)

    @cached_property
    def _faces(self) -> list[Shape]:
        return list(self._shape.Faces)

    @cached_property
    def _front(self) -> list[tuple[Shape, Line]]:
        """The edges of the flat faces that are nearest to the viewer."""
        if not (self._keeps_front and self._faces):
            return []
        boxes = [face.BoundBox for face in self._faces]
        front = max(box.ZMax for box in boxes) - TOUCHING_MM
        faces = [face for face, box in zip(self._faces, boxes) if box.ZMin > front]
        return [(edge, line) for face in faces for edge in face.Edges if (line := _flat(edge))]


def _flat(edge: Shape) -> Line:
    return [(point[0], point[1]) for point in _chords(edge, CHORD_MM)]


def _chords(edge: Shape, deflection: float) -> list[Any]:
    try:
        return [] if edge.Degenerated else list(edge.discretize(QuasiDeflection=deflection))
    except Kernel.OCCError:  # an edge too short to have a direction
        return []


def _outlines(face: Shape, kind: str) -> list[Trace]:
    """Where a curved face turns away from the viewer."""
    if kind in (CYLINDER, "Part::GeomCone"):
        return _straight_outlines(face)
    if kind == "Part::GeomSphere":
        ball = face.Surface
        return [Trace([(ball.Center.x, ball.Center.y)] * 2, ball.Radius)]
    if kind == TOROID and face.Surface.MajorRadius > CHORD_MM:
        ring = face.Surface
        middle = Kernel.makeCircle(ring.MajorRadius, ring.Center, ring.Axis)
        return [Trace(_flat(middle), ring.MinorRadius)]
    return [_box(face)]


def _straight_outlines(face: Shape) -> list[Trace]:
    # Round the axis, the normal's share toward the viewer is a cos u + b sin u + c.
    _, _, low, high = face.ParameterRange
    ahead, aside, behind = (face.normalAt(u, (low + high) / 2).z for u in (0, math.pi / 2, math.pi))
    c = (ahead + behind) / 2
    a, b = ahead - c, aside - c
    if math.hypot(a, b) <= abs(c) + 1e-9:
        return []
    middle, half = math.atan2(b, a), math.acos(-c / math.hypot(a, b))
    ends = ((face.valueAt(u, low), face.valueAt(u, high)) for u in (middle - half, middle + half))
    return [Trace([(start.x, start.y), (end.x, end.y)]) for start, end in ends]


def _box(face: Shape) -> Trace:
    box = face.BoundBox
    corners = [(x, y) for x in (box.XMin, box.XMax) for y in (box.YMin, box.YMax)]
    return Trace(corners, fills_box=True)
