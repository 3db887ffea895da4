"""What a TechDraw view is made from, and where TechDraw puts each of its sources."""

from __future__ import annotations

import math
from typing import Any, Sequence

import FreeCAD
import Part as Kernel

from fitbench.cad.document_types import DocumentObject
from fitbench.cad.freecad import VERSION, global_placement, matrix_of, moved, source_of
from fitbench.cad.kernel_types import Matrix, Shape
from fitbench.cad.shapes.feature_cache import has_shape
from fitbench.cad.shapes.part_tree import Walk
from fitbench.cad.techdraw.exploded import Explosion, exploded_assembly
from fitbench.core.model.features import PartInstance


def base_views(view: DocumentObject) -> list[DocumentObject]:
    """The view, what it is a section or a detail of, and so on."""
    chain = [view]
    while (base := getattr(chain[-1], "BaseView", None)) and base not in chain:
        chain.append(base)
    return chain


def sources_of(view: DocumentObject) -> list[DocumentObject]:
    base = base_views(view)[-1]
    return [*getattr(base, "Source", []), *getattr(base, "XSource", [])]


def parts_in(view: DocumentObject, walk: Walk) -> list[PartInstance]:
    drawn = (each for source in sources_of(view) for each in _drawn_for(source))
    return [part for obj, outer in drawn for part in walk.under(obj, "", outer)]


def shapes_in(view: DocumentObject) -> list[Shape]:
    """All that a view is made from, uncut, and placed as TechDraw places it."""
    return [shape for source in sources_of(view) for shape in _shapes_of(source)]


def _shapes_of(source: DocumentObject) -> list[Shape]:
    if assembly := exploded_assembly(source):
        return Explosion(source, assembly).shapes()
    found = ((Kernel.getShape(obj, noElementMap=True), outer) for obj, outer in _drawn_for(source))
    return [moved(shape, outer) for shape, outer in found if not shape.isNull()]


def _drawn_for(source: DocumentObject) -> list[tuple[DocumentObject, Matrix]]:
    """The objects that TechDraw draws for a source, each with what it adds to their place."""
    if assembly := exploded_assembly(source):
        return Explosion(source, assembly).members()
    if source.isDerivedFrom("App::Link") and source.ElementCount:
        return _drawn_for_array(source)
    return [(source, _outer(source))]


def _drawn_for_array(array: DocumentObject) -> list[tuple[DocumentObject, Matrix]]:
    """TechDraw applies each element's placement twice. Of a collapsed array it draws one."""
    if array.ElementList:
        return [(x, (array.Placement * x.Placement).toMatrix()) for x in array.ElementList]
    original = array.LinkedObject
    if not hasattr(original, "Placement"):
        return []
    drawn = array.Placement
    if VERSION >= (0, 21):
        drawn = drawn * original.Placement.inverse()
    return [(original, drawn.toMatrix())]


def _outer(source: DocumentObject) -> Any:
    """What TechDraw adds to the place that a source has by itself."""
    if source.isDerivedFrom("App::Link"):
        return _link_shift(source)
    # Before 0.21, it ignored the placement of what holds a source.
    return _holders_placement(source) if VERSION >= (0, 21) else FreeCAD.Matrix()


def _link_shift(link: DocumentObject) -> Any:
    """TechDraw ignores LinkTransform. 0.20 takes it as always on, and later versions as off."""
    shape = Kernel.getShape(link)
    if shape.isNull():
        return FreeCAD.Matrix()
    drawn = link.Placement
    if VERSION < (0, 21):
        drawn = drawn * Kernel.getShape(link.getLinkedObject(False)).Placement
    return (drawn * shape.Placement.inverse()).toMatrix()


def _holders_placement(obj: DocumentObject) -> Any:
    if not has_shape(obj):
        return FreeCAD.Matrix()
    return (global_placement(obj) * obj.Placement.inverse()).toMatrix()


def place_in(view: DocumentObject, parts: Sequence[PartInstance], obj: DocumentObject) -> Any:
    """The matrix that takes an object's shape to where the view, with these parts, shows it."""
    if obj in sources_of(view):
        return _outer(obj)
    in_model = _holders_placement(obj)
    body = obj.getParentGeoFeatureGroup() if obj.isDerivedFrom("PartDesign::Feature") else None
    uses = [matrix_of(x.transform) for x in parts if x.source == source_of(body or obj)]
    if uses and body is None:
        uses = [use * obj.Placement.inverse().toMatrix() for use in uses]
    return min(uses, key=lambda use: math.dist(use.A, in_model.A), default=in_model)
