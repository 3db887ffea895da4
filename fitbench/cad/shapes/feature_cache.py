"""The cylinders and widths of an object's shape, read again only when the shape changes."""

from __future__ import annotations

from functools import cached_property

import FreeCAD

from fitbench.cad.document_cache import DocumentCache
from fitbench.cad.document_types import DocumentObject
from fitbench.cad.freecad import compound, object_of
from fitbench.cad.kernel_types import Shape
from fitbench.cad.shapes.faces import (
    TOROID,
    Face,
    cylinder_faces,
    faces_of,
    plane_faces,
    turned_faces,
)
from fitbench.cad.shapes.fasteners import addon_screws, addon_size, addon_thread, by_solid
from fitbench.cad.shapes.threads import with_threads
from fitbench.core.model.cylinders import cylinders_of
from fitbench.core.model.features import Feature, Form, ShapeSource
from fitbench.core.model.screw_shapes import is_screw
from fitbench.core.model.seats import TurnedFace, with_lands
from fitbench.core.model.widths import widths_of
from fitbench.core.vocabulary import Side


class Geometry:
    """An object's shape without its placement, and the features of size on it."""

    def __init__(self, source: ShapeSource, shape: Shape) -> None:
        self.source, self._placed = source, shape
        self.identity = object()  # tells it from any other, without keeping its shape alive
        self._fasteners: dict[int, bool] = {}

    def is_of(self, shape: Shape) -> bool:
        return bool(self._placed.isPartner(shape))

    @cached_property
    def shape(self) -> Shape:
        if self._placed.isNull():
            return compound([])
        # A compound's child is a new handle on the same geometry, which can be moved freely.
        shape = compound([self._placed]).childShapes()[0]
        shape.Placement = FreeCAD.Placement()
        return shape

    @cached_property
    def face_count(self) -> int:
        return int(self.shape.countElement("Face"))

    @property
    def has_toroids(self) -> bool:
        return any(face.kind == TOROID for face in self._faces)

    def features(self, form: Form) -> list[Feature]:
        return self._cylinders if form is Form.CYLINDER else self._widths

    def is_fastener(self, solid: int) -> bool:
        """Whether the Fasteners addon made this solid, or it has the shape of a screw."""
        if solid not in self._fasteners:
            self._fasteners[solid] = (
                solid in self._addon_screws
                or self._is_from_addon
                or is_screw(
                    self._cylinders_by_solid.get(solid, []),
                    lambda: self._widths_by_solid.get(solid, []),
                )
            )
        return self._fasteners[solid]

    @cached_property
    def _faces(self) -> list[Face]:
        return faces_of(self.shape)

    @cached_property
    def _cylinders(self) -> list[Feature]:
        cylinders = self._with_threads
        if self._addon_screws and not addon_thread(object_of(self.source)):
            # The smooth shank of a screw can be selected for a fit.
            cylinders = [
                modelled if modelled.solid in self._addon_screws and x.side is Side.SHAFT else x
                for modelled, x in zip(self._as_modelled, cylinders)
            ]
        return with_lands(cylinders, lambda: self._turned)

    @cached_property
    def _as_modelled(self) -> list[Feature]:
        return cylinders_of(cylinder_faces(self._faces))

    @cached_property
    def _with_threads(self) -> list[Feature]:
        return with_threads(object_of(self.source), self._as_modelled)

    @cached_property
    def _addon_screws(self) -> set[int]:
        """Also in copies. Only the addon makes a smooth shaft stand for a thread."""
        helical = {each.faces for each in self._as_modelled if each.thread}
        return addon_screws(self._with_threads, lambda x: x.thread and x.faces not in helical)

    @cached_property
    def _is_from_addon(self) -> bool:
        return bool(addon_size(object_of(self.source)))

    @cached_property
    def _turned(self) -> list[TurnedFace]:
        return list(turned_faces(self._faces))

    @cached_property
    def _cylinders_by_solid(self) -> dict[int, list[Feature]]:
        return by_solid(self._cylinders)

    @cached_property
    def _widths_by_solid(self) -> dict[int, list[Feature]]:
        return by_solid(self._widths)

    @cached_property
    def _widths(self) -> list[Feature]:
        return widths_of(plane_faces(self._faces))


GEOMETRIES: DocumentCache[Geometry] = DocumentCache()


def geometry_of(source: ShapeSource) -> Geometry:
    shape, known = object_of(source).Shape, GEOMETRIES.of(source.document)
    if source.name not in known or not known[source.name].is_of(shape):
        known[source.name] = Geometry(source, shape)
    return known[source.name]


def has_shape(obj: DocumentObject) -> bool:
    return bool(obj.isDerivedFrom("Part::Feature"))
