"""The views of a document, and their dimensions as read and matched."""

from __future__ import annotations

import re
from functools import cached_property, partial
from typing import Callable, Collection

from fitbench.cad.document_types import Document, DocumentObject
from fitbench.cad.freecad import VERSION, objects_of, vector
from fitbench.cad.shapes.assembly import Assembly
from fitbench.cad.shapes.originals import rests_on
from fitbench.cad.shapes.part_tree import Walk
from fitbench.cad.techdraw import projection
from fitbench.cad.techdraw.confirmed_frames import coarse_refusal, confirmed_frame, not_drawn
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
from fitbench.cad.techdraw.dimension_references import References, moved_away
from fitbench.cad.techdraw.label_properties import label_of, record_of
from fitbench.cad.techdraw.missing_files import missing_files
from fitbench.cad.techdraw.view_content import ViewContent
from fitbench.cad.techdraw.view_frames import axes_of
from fitbench.cad.techdraw.view_guard import ViewGuard
from fitbench.cad.techdraw.view_sources import place_in, sources_of
from fitbench.core.drawing.dimensions import Dimension
from fitbench.core.drawing.views.geometry import SAME_READING_MM, Frame, Gap, Reading
from fitbench.core.drawing.views.matching import Match, match, match_from_axis, plain_length_refusal
from fitbench.core.errors import FitError
from fitbench.core.language import tr
from fitbench.core.model.features import Form, Occurrence, ShapeSource
from fitbench.core.model.vectors import parallel
from fitbench.core.parsing.notation import DIAMETER_SIGNS


def views_of(document: Document, on_demand: bool, guard: ViewGuard) -> list[View]:
    """Every view of a part that stands on a page."""
    views: dict[str, View] = {}
    contents: dict[tuple[str, ...], ViewContent] = {}
    walk = Walk(as_drawn=True)

    def content_of(view: DocumentObject) -> ViewContent:
        key = tuple(source.FullName for source in sources_of(view))
        if key not in contents:
            contents[key] = ViewContent(view, walk)
        return contents[key]

    for page in objects_of(document, "TechDraw::DrawPage"):
        waiting = list(page.Views)
        for obj in waiting:
            if obj.isDerivedFrom("TechDraw::DrawViewPart"):
                views.setdefault(obj.Name, View(obj, page, content_of, on_demand, guard))
            waiting += [each for each in getattr(obj, "Views", []) if each not in waiting]
    for each in views.values():
        if each.obj.isDerivedFrom("TechDraw::DrawViewDetail") and each.obj.BaseView:
            each.detail_of = views.get(each.obj.BaseView.Name)
    for dimension in objects_of(document, "TechDraw::DrawViewDimension"):
        if (view := view_of(dimension)) and view.Name in views:
            views[view.Name].dimensions.append(dimension)
    return list(views.values())


def view_of(dimension: DocumentObject) -> DocumentObject | None:
    return dimension.References2D[0][0] if dimension.References2D else None


def unread(obj: DocumentObject, page: str = "", view: str = "") -> Dimension:
    """A dimension with only its label read. It is not measured or matched."""
    dimension = Dimension(obj.Name, page, view, label_of(obj), *record_of(obj))
    return dimension._replace(of_diameter=obj.Type == "Diameter" or dimension.has_authors_sign)


def _may_be_half(obj: DocumentObject, dimension: Dimension) -> bool:
    """A half view gives a diameter as a length from the centre line."""
    return obj.Type in DIRECTIONS and dimension.of_diameter


def _is_typed_as(dimension: Dimension, size_mm: float) -> bool:
    """Whether text stands in place of the value, and has this size in mm or in inches."""
    typed = re.search(rf"[{DIAMETER_SIGNS}] ?([0-9]*[.,]?[0-9]+)", dimension.label.spec)
    shows_value = "%" in dimension.label.spec and not dimension.label.literal
    if shows_value or not typed:
        return False
    number = float(typed[1].replace(",", "."))
    return any(abs(number * unit_mm - size_mm) < 0.005 * size_mm for unit_mm in (1, 25.4))


def _is_among(size_mm: float, sizes: Collection[float] | None) -> bool:
    """None stands for all sizes."""
    return sizes is None or any(abs(size_mm - size) <= SAME_READING_MM for size in sizes)


def _with_typed_size(dimension: Dimension, sizes: Collection[float]) -> Dimension:
    """A dimension that reads none of the sizes, with a reason if its label is typed as one."""
    if not any(_is_typed_as(dimension, size) for size in sizes):
        return dimension
    reason = tr("Its label is typed, and its edges have another size. Type the class as well.")
    return dimension._replace(match=Match(reason=reason, is_on_fit=True))


def _half_refusal() -> str:
    return tr("It measures half of the diameter. Dimension the whole diameter, or type the class.")


class View:
    """A TechDraw view of parts, with its page and its dimensions."""

    def __init__(
        self,
        obj: DocumentObject,
        page: DocumentObject,
        content_of: Callable[[DocumentObject], ViewContent],
        on_demand: bool,
        guard: ViewGuard,
    ) -> None:
        self.obj, self.page = obj, page
        self.dimensions: list[DocumentObject] = []
        self.detail_of: View | None = None
        self._content_of, self._on_demand = content_of, on_demand
        self._guard = guard
        self.references = References(obj, page, self.dimensions, on_demand, guard)

    @cached_property
    def _content(self) -> ViewContent:
        return self._content_of(self.obj)

    @property
    def assembly(self) -> Assembly:
        return self._content.assembly

    @cached_property
    def missing_files(self) -> list[str]:
        return missing_files(self.obj)

    @cached_property
    def frame(self) -> Frame:
        """Raises FitError unless the view's own edges confirm it."""
        # A detail may show too little to tell one hole from another, so its base is checked too.
        for view in filter(None, (self, self.detail_of)):
            if not view.references.projected:
                raise FitError(self._why_not_drawn(view.obj))
        if self.detail_of:
            confirmed_frame(self.detail_of.obj, self._content)
        return confirmed_frame(self.obj, self._content)

    def _why_not_drawn(self, view: DocumentObject) -> str:
        return self._guard.refusal(view) or not_drawn(view)

    def could_show(self, form: Form, size_mm: float) -> bool:
        """Whether any dimension here might be on a feature of this size. Projects nothing."""
        if not self._open_to_a_class:
            return False
        occurrences = self.assembly.occurrences(form, size_mm)
        if not occurrences:
            return False
        dimensions = [x for x in self._open_to_a_class if self._may_show(x, size_mm)]
        if not dimensions:
            return False
        if any(_is_typed_as(unread(x), size_mm) for x in dimensions):
            return True
        is_detail = self.obj.isDerivedFrom("TechDraw::DrawViewDetail")  # it looks as its base does
        if is_detail or any(x.References3D or x.Type in DIRECTIONS for x in dimensions):
            return True
        toward = axes_of(self.obj).toward
        return any(parallel(occurrence.placed.axis, toward) for occurrence in occurrences)

    def could_show_untraced(self, source: ShapeSource, form: Form, size_mm: float) -> bool:
        """Whether it may show this size of a part by a copy in which no such feature is found.

        Examples are a flat projection of the part, and a copy whose faces have become splines.
        """
        if not self._open_to_a_class or self.assembly.occurrences(form, size_mm):
            return False
        if source not in self._rests_on:
            return False
        return any(self._may_show(x, size_mm) for x in self._open_to_a_class)

    @cached_property
    def _rests_on(self) -> set[ShapeSource]:
        return {each for source in sources_of(self.obj) for each in rests_on(source)}

    def _may_show(self, obj: DocumentObject, size_mm: float) -> bool:
        if self.references.may_read(obj, size_mm) or _is_typed_as(unread(obj), size_mm):
            return True
        return self.references.may_read(obj, size_mm / 2) and _may_be_half(obj, unread(obj))

    @cached_property
    def doubted_lengths(self) -> list[DocumentObject]:
        """Lengths with no ⌀ whose edges cannot be confirmed. A batch skips them unmeasured."""
        lengths = (
            x for x in self.dimensions if x.Type in DIRECTIONS and self.references.has_no_proof(x)
        )
        plain = ((x, unread(x)) for x in lengths)
        return [x for x, d in plain if not (d.of_diameter or d.names_thread or d.wording.classes)]

    @cached_property
    def _open_to_a_class(self) -> list[DocumentObject]:
        kinds = (*DIRECTIONS, "Diameter", "Radius")
        return [x for x in self.dimensions if x.Type in kinds and x not in self.doubted_lengths]

    def read(
        self,
        obj: DocumentObject,
        has_fit: Callable[[Occurrence], bool],
        sizes: Collection[float] | None = None,
    ) -> Dimension:
        """Measure a dimension, and match it unless it has none of the `sizes`."""
        dimension = unread(obj, self.page.Name, self.obj.Name)
        if self.missing_files:
            dimension = dimension._replace(lacks_file=True)
        if obj.Type == "Radius":
            return dimension._replace(match=self._of_radius(obj, has_fit, sizes or ()))
        if obj.Type not in (*DIRECTIONS, "Diameter"):
            reason = tr("It measures no diameter and no width in the plane of its view.")
            return dimension._replace(match=Match(reason=reason))
        if not self.references.projected:
            reason = self._why_not_drawn(self.obj)
            return dimension._replace(match=self._unmeasured(obj, reason, sizes or ()))
        dimension = self._measured(obj, dimension, sizes or ())
        if dimension.size_mm is None:
            return dimension
        return self._matched(obj, dimension, dimension.size_mm, has_fit, sizes)

    def _measured(
        self, obj: DocumentObject, dimension: Dimension, sizes: Collection[float]
    ) -> Dimension:
        """The dimension with its size, or with the reason that its references give none."""
        dimension = dimension._replace(stale=self._stale, size_mm=self.references.size_of(obj))
        fault, confirmed = self.references.fault(obj)
        dimension = dimension._replace(unconfirmed=not confirmed)
        in_doubt = dimension.unconfirmed and self._on_demand
        if in_doubt and dimension.record and not dimension.reads_as_recorded:
            # Its label may well be right in the FreeCAD that saved the file.
            return dimension._replace(size_mm=None, match=Match(reason=fault or moved_away()))
        if fault:
            lost = self._unmeasured(obj, fault, sizes)
            return dimension._replace(size_mm=None, broken=True, match=lost)
        if in_doubt and not (dimension.record or dimension.locked):
            return dimension._replace(locked=self.references.doubt(obj, dimension.of_diameter))
        return dimension

    def _unmeasured(self, obj: DocumentObject, reason: str, sizes: Collection[float]) -> Match:
        """Where a dimension has no value, the saved copy of its edges tells whether it matters."""
        had_size = any(self.references.was_saved_at(obj, size) for size in sizes)
        return Match(reason=reason, is_on_fit=had_size)

    def _matched(
        self,
        obj: DocumentObject,
        dimension: Dimension,
        size_mm: float,
        has_fit: Callable[[Occurrence], bool],
        sizes: Collection[float] | None,
    ) -> Dimension:
        """A measured dimension with its features. A ⌀ on a length may stand for twice its size."""
        if is_extent(obj) and (other_mm := self._authors_extent(obj, size_mm)):
            reason = tr(
                "This FreeCAD measures the whole view for this extent dimension. Make it again."
            )
            found = Match(reason=reason, is_on_fit=_is_among(other_mm, sizes))
            return dimension._replace(match=found, locked=reason)
        may_be_half = _may_be_half(obj, dimension) and _is_among(2 * size_mm, sizes)
        is_typed_half = _may_be_half(obj, dimension) and _is_typed_as(dimension, 2 * size_mm)
        may_be_whole = not is_typed_half and _is_among(size_mm, sizes)
        if is_typed_half:
            dimension = dimension._replace(size_mm=2 * size_mm, locked=_half_refusal())
        if not (may_be_whole or may_be_half):
            return _with_typed_size(dimension, sizes or ())
        if self._is_plain_length(obj, dimension, size_mm, has_fit):
            plain_length = Match(reason=plain_length_refusal(), is_plain_length=True)
            return dimension._replace(match=plain_length)
        try:
            reading, frame = self._reading(obj, size_mm)
        except FitError as reason:
            return dimension._replace(match=Match(reason=str(reason)))
        found = Match(reason=dimension.locked)
        if not is_typed_half:
            found = match(reading, frame, self.assembly, dimension.of_diameter, has_fit)
        if not found.occurrences and may_be_half and isinstance(reading, Gap):
            halved = match_from_axis(reading, frame, self.assembly)
            if halved.occurrences:
                return dimension._replace(match=halved, locked=_half_refusal())
        return dimension._replace(match=found)

    def _is_plain_length(
        self,
        obj: DocumentObject,
        dimension: Dimension,
        size_mm: float,
        has_fit: Callable[[Occurrence], bool],
    ) -> bool:
        """Whether its size alone shows that it is on no feature. That spares the view's frame."""
        if obj.Type not in DIRECTIONS or dimension.of_diameter or dimension.record:
            return False
        if not self.assembly.parts or self.assembly.occurrences(Form.CYLINDER, size_mm):
            return False
        return not any(map(has_fit, self.assembly.occurrences(Form.WIDTH, size_mm)))

    def _of_radius(
        self, obj: DocumentObject, has_fit: Callable[[Occurrence], bool], sizes: Collection[float]
    ) -> Match:
        """A radius takes no class. It is looked at only to say whether its feature has a fit."""
        refusal = Match(reason=tr("It is a radius, which takes no class. Dimension the diameter."))
        radius_mm = self.references.size_of(obj) if sizes else None
        if radius_mm is None or not _is_among(2 * radius_mm, sizes):
            return refusal
        try:
            reading, frame = self._reading(obj, 2 * radius_mm)
        except FitError:
            return refusal
        found = match(reading, frame, self.assembly, says_diameter=True, has_fit=has_fit)
        return refusal._replace(is_on_fit=any(map(has_fit, found.occurrences)))

    def _authors_extent(self, extent: DocumentObject, size_mm: float) -> float | None:
        """The size of the edges chosen in FreeCAD 0.20, if this FreeCAD reads another."""
        if VERSION < (0, 21) or not has_end_points(extent):
            return None
        chosen = extent_reading(extent, referenced(self.obj, extent))
        if chosen is None or _is_among(chosen.size_mm, [size_mm]):
            return None
        return chosen.size_mm

    def _reading(self, obj: DocumentObject, size_mm: float) -> tuple[Reading, Frame]:
        """What the dimension refers to. Raises FitError unless that has this size."""
        frame = self.frame
        kind = "Diameter" if obj.Type == "Radius" else obj.Type
        if obj.References3D:
            shapes = model_elements(obj, partial(place_in, self.obj, self.assembly.parts))
        elif is_extent(obj) and not element_names(obj):
            shapes = part_edges(self.obj)
        else:
            shapes = referenced(self.obj, obj)
        if is_extent(obj) and obj.References3D:
            reading = extent_reading(obj, shapes, lambda point: self.frame.point(vector(point)))
        elif is_extent(obj):
            reading = extent_reading(obj, shapes)
        elif obj.References3D:
            reading, frame = model_reading(kind, shapes, frame)
        else:
            reading = reading_of(kind, shapes)
        if reading is None:
            raise FitError(self._why_no_reading(kind))
        if abs(reading.size_mm - size_mm) > SAME_READING_MM:
            raise FitError(tr("Its value differs from the size of its edges. Recompute the page."))
        return reading, frame

    def _why_no_reading(self, kind: str) -> str:
        if self.obj.CoarseView:
            return coarse_refusal()
        if kind == "Diameter":
            return tr("It is not on a circle. Dimension it in a view along its axis.")
        return tr("It does not measure between two points or two parallel lines. Make it again.")

    @cached_property
    def _stale(self) -> bool:
        if self._on_demand:
            return False
        touched = any("Touched" in obj.State for obj in (self.obj, *self.obj.OutListRecursive))
        return touched or not projection.keeps_updated(self.page)
