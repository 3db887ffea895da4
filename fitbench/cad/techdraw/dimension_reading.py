"""Measuring a dimension of a view, and matching it to features."""

from __future__ import annotations

from functools import partial
from typing import Callable, Collection

from fitbench.cad.document_types import DocumentObject
from fitbench.cad.freecad import VERSION, vector
from fitbench.cad.techdraw.confirmed_frames import coarse_refusal
from fitbench.cad.techdraw.dimension_geometry import (
    DIRECTIONS,
    element_names,
    extent_reading,
    has_end_points,
    is_extent,
    model_elements,
    model_reading,
    part_edges,
    reading_of,
    referenced,
)
from fitbench.cad.techdraw.dimension_references import moved_away
from fitbench.cad.techdraw.view_sources import place_in
from fitbench.cad.techdraw.views import View, is_diameter_as_length, is_typed_as, unread
from fitbench.core.drawing.dimensions import Dimension
from fitbench.core.drawing.views.geometry import SAME_READING_MM, Frame, Gap, Reading
from fitbench.core.drawing.views.matching import Match, match, match_from_axis, plain_length_refusal
from fitbench.core.errors import FitError
from fitbench.core.language import tr
from fitbench.core.model.features import Form, Occurrence


def read_dimension(
    view: View,
    obj: DocumentObject,
    has_fit: Callable[[Occurrence], bool],
    sizes: Collection[float] | None = None,
) -> Dimension:
    """Measure a dimension, and match it unless it has none of the `sizes`."""
    dimension = unread(obj, view.page.Name, view.obj.Name)
    if view.missing_files:
        dimension = dimension._replace(lacks_file=True)
    if obj.Type == "Radius":
        return dimension._replace(match=_of_radius(view, obj, has_fit, sizes or ()))
    if obj.Type not in (*DIRECTIONS, "Diameter"):
        reason = tr("It measures no diameter and no width in the plane of its view.")
        return dimension._replace(match=Match(reason=reason))
    if not view.references.projected:
        reason = view.why_not_drawn(view.obj)
        return dimension._replace(match=_unmeasured(view, obj, reason, sizes or ()))
    dimension = _measured(view, obj, dimension, sizes or ())
    if dimension.size_mm is None:
        return dimension
    return _matched(view, obj, dimension, dimension.size_mm, has_fit, sizes)


def _measured(
    view: View, obj: DocumentObject, dimension: Dimension, sizes: Collection[float]
) -> Dimension:
    """The dimension with its size, or with the reason that its references give none."""
    dimension = dimension._replace(stale=view.is_stale, size_mm=view.references.size_of(obj))
    fault, confirmed = view.references.fault(obj)
    dimension = dimension._replace(unconfirmed=not confirmed)
    in_doubt = dimension.unconfirmed and view.on_demand
    if in_doubt and dimension.record and not dimension.reads_as_recorded:
        # Its label may well be right in the FreeCAD that saved the file.
        return dimension._replace(size_mm=None, match=Match(reason=fault or moved_away()))
    if fault:
        lost = _unmeasured(view, obj, fault, sizes)
        return dimension._replace(size_mm=None, broken=True, match=lost)
    if in_doubt and not (dimension.record or dimension.locked):
        return dimension._replace(locked=view.references.doubt(obj, dimension.of_diameter))
    return dimension


def _unmeasured(view: View, obj: DocumentObject, reason: str, sizes: Collection[float]) -> Match:
    """Where a dimension has no value, the saved copy of its edges tells whether it matters."""
    had_size = any(view.references.was_saved_at(obj, size) for size in sizes)
    return Match(reason=reason, is_on_fit=had_size)


def _matched(
    view: View,
    obj: DocumentObject,
    dimension: Dimension,
    size_mm: float,
    has_fit: Callable[[Occurrence], bool],
    sizes: Collection[float] | None,
) -> Dimension:
    """A measured dimension with its features. A ⌀ on a length may stand for twice its size."""
    if is_extent(obj) and (other_mm := _authors_extent(view, obj, size_mm)):
        reason = tr(
            "This FreeCAD measures the whole view for this extent dimension. Make it again."
        )
        found = Match(reason=reason, is_on_fit=_is_among(other_mm, sizes))
        return dimension._replace(match=found, locked=reason)
    may_be_half = is_diameter_as_length(obj, dimension) and _is_among(2 * size_mm, sizes)
    is_typed_half = is_diameter_as_length(obj, dimension) and is_typed_as(dimension, 2 * size_mm)
    may_be_whole = not is_typed_half and _is_among(size_mm, sizes)
    if is_typed_half:
        dimension = dimension._replace(size_mm=2 * size_mm, locked=_half_refusal())
    if not (may_be_whole or may_be_half):
        return _with_typed_size(dimension, sizes or ())
    if _is_plain_length(view, obj, dimension, size_mm, has_fit):
        plain_length = Match(reason=plain_length_refusal(), is_plain_length=True)
        return dimension._replace(match=plain_length)
    try:
        reading, frame = _reading(view, obj, size_mm)
    except FitError as reason:
        return dimension._replace(match=Match(reason=str(reason)))
    found = Match(reason=dimension.locked)
    if not is_typed_half:
        found = match(reading, frame, view.assembly, dimension.of_diameter, has_fit)
    if not found.occurrences and may_be_half and isinstance(reading, Gap):
        halved = match_from_axis(reading, frame, view.assembly)
        if halved.occurrences:
            return dimension._replace(match=halved, locked=_half_refusal())
    return dimension._replace(match=found)


def _is_plain_length(
    view: View,
    obj: DocumentObject,
    dimension: Dimension,
    size_mm: float,
    has_fit: Callable[[Occurrence], bool],
) -> bool:
    """Whether its size alone shows that it is on no feature. That spares the view's frame."""
    if obj.Type not in DIRECTIONS or dimension.of_diameter or dimension.record:
        return False
    if not view.assembly.parts or view.assembly.occurrences(Form.CYLINDER, size_mm):
        return False
    return not any(map(has_fit, view.assembly.occurrences(Form.WIDTH, size_mm)))


def _of_radius(
    view: View, obj: DocumentObject, has_fit: Callable[[Occurrence], bool], sizes: Collection[float]
) -> Match:
    """A radius takes no class. It is looked at only to say whether its feature has a fit."""
    refusal = Match(reason=tr("It is a radius, which takes no class. Dimension the diameter."))
    radius_mm = view.references.size_of(obj) if sizes else None
    if radius_mm is None or not _is_among(2 * radius_mm, sizes):
        return refusal
    try:
        reading, frame = _reading(view, obj, 2 * radius_mm)
    except FitError:
        return refusal
    found = match(reading, frame, view.assembly, says_diameter=True, has_fit=has_fit)
    return refusal._replace(is_on_fit=any(map(has_fit, found.occurrences)))


def _authors_extent(view: View, extent: DocumentObject, size_mm: float) -> float | None:
    """The size of the edges chosen in FreeCAD 0.20, if this FreeCAD reads another."""
    if VERSION < (0, 21) or not has_end_points(extent):
        return None
    chosen = extent_reading(extent, referenced(view.obj, extent))
    if chosen is None or _is_among(chosen.size_mm, [size_mm]):
        return None
    return chosen.size_mm


def _reading(view: View, obj: DocumentObject, size_mm: float) -> tuple[Reading, Frame]:
    """What the dimension refers to. Raises FitError unless that has this size."""
    frame = view.frame
    kind = "Diameter" if obj.Type == "Radius" else obj.Type
    if obj.References3D:
        shapes = model_elements(obj, partial(place_in, view.obj, view.assembly.parts))
    elif is_extent(obj) and not element_names(obj):
        shapes = part_edges(view.obj)
    else:
        shapes = referenced(view.obj, obj)
    if is_extent(obj) and obj.References3D:
        reading = extent_reading(obj, shapes, lambda point: view.frame.point(vector(point)))
    elif is_extent(obj):
        reading = extent_reading(obj, shapes)
    elif obj.References3D:
        reading, frame = model_reading(kind, shapes, frame)
    else:
        reading = reading_of(kind, shapes)
    if reading is None:
        raise FitError(_why_no_reading(view, kind))
    if abs(reading.size_mm - size_mm) > SAME_READING_MM:
        raise FitError(tr("Its value differs from the size of its edges. Recompute the page."))
    return reading, frame


def _why_no_reading(view: View, kind: str) -> str:
    if view.obj.CoarseView:
        return coarse_refusal()
    if kind == "Diameter":
        return tr("It is not on a circle. Dimension it in a view along its axis.")
    return tr("It does not measure between two points or two parallel lines. Make it again.")


def _is_among(size_mm: float, sizes: Collection[float] | None) -> bool:
    """None stands for all sizes."""
    return sizes is None or any(abs(size_mm - size) <= SAME_READING_MM for size in sizes)


def _with_typed_size(dimension: Dimension, sizes: Collection[float]) -> Dimension:
    """A dimension that reads none of the sizes, with a reason if its label is typed as one."""
    if not any(is_typed_as(dimension, size) for size in sizes):
        return dimension
    reason = tr("Its label is typed, and its edges have another size. Type the class as well.")
    return dimension._replace(match=Match(reason=reason, is_on_fit=True))


def _half_refusal() -> str:
    return tr("It measures half of the diameter. Dimension the whole diameter, or type the class.")
