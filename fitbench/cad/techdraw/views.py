"""The views of a document, and which sizes their dimensions could show."""

from __future__ import annotations

import re
from functools import cached_property
from typing import Callable

from fitbench.cad.document_types import Document, DocumentObject
from fitbench.cad.freecad import DIMENSION, VIEW, objects_of
from fitbench.cad.shapes.assembly import Assembly
from fitbench.cad.shapes.originals import rests_on
from fitbench.cad.shapes.part_tree import Walk
from fitbench.cad.techdraw import projection
from fitbench.cad.techdraw.confirmed_frames import confirmed_frame, not_drawn
from fitbench.cad.techdraw.dimension_geometry import (
    DIRECTIONS,
)
from fitbench.cad.techdraw.dimension_references import References
from fitbench.cad.techdraw.label_properties import label_of, record_of
from fitbench.cad.techdraw.missing_files import missing_files
from fitbench.cad.techdraw.view_content import ViewContent
from fitbench.cad.techdraw.view_frames import axes_of
from fitbench.cad.techdraw.view_guard import ViewGuard
from fitbench.cad.techdraw.view_sources import sources_of
from fitbench.core.drawing.dimensions import Dimension
from fitbench.core.drawing.views.geometry import Frame
from fitbench.core.errors import FitError
from fitbench.core.model.features import Form, ShapeSource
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
            if obj.isDerivedFrom(VIEW):
                views.setdefault(obj.Name, View(obj, page, content_of, on_demand, guard))
            waiting += [each for each in getattr(obj, "Views", []) if each not in waiting]
    for each in views.values():
        if each.obj.isDerivedFrom("TechDraw::DrawViewDetail") and each.obj.BaseView:
            each.detail_of = views.get(each.obj.BaseView.Name)
    for dimension in objects_of(document, DIMENSION):
        if (view := view_of(dimension)) and view.Name in views:
            views[view.Name].dimensions.append(dimension)
    return list(views.values())


def view_of(dimension: DocumentObject) -> DocumentObject | None:
    return dimension.References2D[0][0] if dimension.References2D else None


def unread(obj: DocumentObject, page: str = "", view: str = "") -> Dimension:
    """A dimension with only its label read. It is not measured or matched."""
    dimension = Dimension(obj.Name, page, view, label_of(obj), *record_of(obj))
    return dimension._replace(of_diameter=obj.Type == "Diameter" or dimension.has_authors_sign)


def is_diameter_as_length(obj: DocumentObject, dimension: Dimension) -> bool:
    """A half view gives a diameter as a length from the centre line."""
    return obj.Type in DIRECTIONS and dimension.of_diameter


def is_typed_as(dimension: Dimension, size_mm: float) -> bool:
    """Whether text stands in place of the value, and has this size in mm or in inches."""
    typed = re.search(rf"[{DIAMETER_SIGNS}] ?([0-9]*[.,]?[0-9]+)", dimension.label.spec)
    shows_value = "%" in dimension.label.spec and not dimension.label.literal
    if shows_value or not typed:
        return False
    number = float(typed[1].replace(",", "."))
    return any(abs(number * unit_mm - size_mm) < 0.005 * size_mm for unit_mm in (1, 25.4))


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
        self._content_of, self.on_demand = content_of, on_demand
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
                raise FitError(self.why_not_drawn(view.obj))
        if self.detail_of:
            confirmed_frame(self.detail_of.obj, self._content)
        return confirmed_frame(self.obj, self._content)

    def why_not_drawn(self, view: DocumentObject) -> str:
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
        if any(is_typed_as(unread(x), size_mm) for x in dimensions):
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
        if self.references.may_read(obj, size_mm) or is_typed_as(unread(obj), size_mm):
            return True
        return self.references.may_read(obj, size_mm / 2) and is_diameter_as_length(
            obj, unread(obj)
        )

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

    @cached_property
    def is_stale(self) -> bool:
        if self.on_demand:
            return False
        touched = any("Touched" in obj.State for obj in (self.obj, *self.obj.OutListRecursive))
        return touched or not projection.keeps_updated(self.page)
