"""What a view is made from: its parts, and their shapes as TechDraw places them."""

from __future__ import annotations

import math
from collections import defaultdict
from functools import cached_property
from typing import Sequence

from fitbench.cad.document_types import DocumentObject
from fitbench.cad.freecad import compound, landmarks
from fitbench.cad.kernel_types import Shape
from fitbench.cad.shapes.assembly import Assembly
from fitbench.cad.shapes.part_tree import Walk
from fitbench.cad.techdraw.view_sources import parts_in, shapes_in
from fitbench.core.model.features import SAME_PLACE_MM, PartInstance
from fitbench.core.model.vectors import Vector

_LANDMARKS = 7


class ViewContent:
    """All views with the same sources share one. It is valid until the model changes."""

    def __init__(self, view: DocumentObject, walk: Walk) -> None:
        self._view = view
        self.assembly = Assembly(parts_in(view, walk))

    @cached_property
    def shapes(self) -> list[Shape]:
        """Uncut, and with the datum lines and planes of containers."""
        return shapes_in(self._view)

    @cached_property
    def has_datums(self) -> bool:
        return any(shape.isInfinite() for shape in self.shapes)

    @cached_property
    def has_toroids(self) -> bool:
        return any(geometry.has_toroids for geometry in self.assembly.geometries.values())

    @cached_property
    def finite_shapes(self) -> list[Shape]:
        return [piece for shape in self.shapes for piece in _finite(shape)]

    @cached_property
    def misplaced(self) -> PartInstance | None:
        """A part that the shapes do not have at its place in the assembly."""
        standing = defaultdict(list)
        for shell in compound(self.shapes).Shells:
            count = shell.countElement("Vertex")
            standing[count].append(landmarks(shell, _LANDMARKS, count))
        for part in self.assembly.parts:
            for shell in self.assembly.geometries[part.source].shape.Shells:
                count = shell.countElement("Vertex")
                ours = list(map(part.transform.point, landmarks(shell, _LANDMARKS, count)))
                if not any(_are_same(ours, theirs) for theirs in standing[count]):
                    return part
        return None


def _finite(shape: Shape) -> list[Shape]:
    """The pieces of a shape, without the datum lines and planes of a container."""
    if not shape.isInfinite():
        return [shape] if shape.countElement("Vertex") else []
    pieces = shape.childShapes() if shape.ShapeType == "Compound" else []
    return [each for piece in pieces for each in _finite(piece)]


def _are_same(ours: Sequence[Vector], theirs: Sequence[Vector]) -> bool:
    return all(math.dist(a, b) <= SAME_PLACE_MM for a, b in zip(ours, theirs))
