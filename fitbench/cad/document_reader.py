"""One look at a document: its parts, pairs, fits and dimensions, each read when first asked for."""

from __future__ import annotations

import os
import re
from functools import cached_property
from itertools import chain
from typing import Callable, Collection, Iterable, Mapping, Sequence

from fitbench.cad.document_types import Document, DocumentObject
from fitbench.cad.freecad import DIMENSION, object_of, objects_of
from fitbench.cad.progress import counted
from fitbench.cad.shapes.assembly import Assembly
from fitbench.cad.shapes.copies import is_binder
from fitbench.cad.shapes.originals import Originals
from fitbench.cad.shapes.part_tree import Walk
from fitbench.cad.storage.fits import stored_fits, unsaved_fits
from fitbench.cad.storage.origins import origin_among, real_path
from fitbench.cad.techdraw.dimension_reading import read_dimension
from fitbench.cad.techdraw.label_properties import RECORD
from fitbench.cad.techdraw.page_units import page_units_of
from fitbench.cad.techdraw.view_guard import ViewGuard
from fitbench.cad.techdraw.view_sources import sources_of
from fitbench.cad.techdraw.views import View, unread, view_of, views_of
from fitbench.core.drawing.dimensions import Dimension
from fitbench.core.drawing.page_units import PageUnits
from fitbench.core.drawing.views.matching import Match
from fitbench.core.language import tr
from fitbench.core.model.applied_fits import AppliedFit, FitSubject, forms_and_sizes
from fitbench.core.model.callouts import Callout
from fitbench.core.model.features import (
    SAME_SIZE_MM,
    Form,
    Occurrence,
    PartFeature,
    engaged,
    engagement,
)
from fitbench.core.model.pairs import Mating, Pair
from fitbench.core.model.seats import is_half, with_halves_joined
from fitbench.core.model.stored_fits import StoredFit


class DocumentReader:
    """What a document holds, read once. It is valid until the document changes.

    `on_demand` is for a document that was opened without projecting its views.
    `unsaved` has the fits that linked files are about to get, by real path.
    """

    def __init__(
        self,
        document: Document,
        on_demand: bool = False,
        unit: str | None = None,
        decimal: str | None = None,
        unsaved: Mapping[str, Sequence[StoredFit]] | None = None,
        guard: ViewGuard | None = None,
    ) -> None:
        self.document, self.on_demand = document, on_demand
        self.passes_requests_on = True  # to the linked file that stores a fit on their features
        self.walk = Walk()
        self.originals = Originals()
        self._unit, self._decimal = unit, decimal
        self._unsaved = unsaved or {}
        self._guard = guard or ViewGuard()

    @cached_property
    def page_units(self) -> PageUnits:
        # A batch on another machine keeps the decimal sign that the designer's window wrote.
        decimal = self._decimal or (self._decimal_in_use() if self.on_demand else None)
        return page_units_of(self.document, self._unit, decimal)

    @cached_property
    def assembly(self) -> Assembly:
        return Assembly(self.walk.finished_parts(self.document))

    @cached_property
    def views(self) -> list[View]:
        return views_of(self.document, self.on_demand, self._guard)

    @cached_property
    def assemblies(self) -> list[Assembly]:
        """The document's own parts, then those that its views show straight from other files."""
        outside = (
            view.assembly
            for view in self.views
            if any(source.Document is not self.document for source in sources_of(view.obj))
        )
        return [self.assembly, *dict.fromkeys(outside)]

    @cached_property
    def mating(self) -> Mating:
        """What mates in all assemblies, each once."""
        kinds = zip(*(assembly.mating for assembly in self.assemblies))
        found = Mating(*(list(dict.fromkeys(chain(*lists))) for lists in kinds))
        return found._replace(pairs=list(map(self._without_lands_apart, found.pairs)))

    def _without_lands_apart(self, pair: Pair) -> Pair:
        """A land beside the mate stays out of the pair if it has been given a fit of its own."""
        if not pair.hole.rest and not pair.shaft.rest:
            return pair
        touching = {each.part_feature for contact in pair.contacts for each in contact}

        def kept(seat: Occurrence) -> Occurrence:
            own = self.fits_on(seat.part_feature)
            rest = (
                each
                for each in seat.rest
                if each.part_feature in touching or self.fits_on(each.part_feature) <= own
            )
            return seat._replace(rest=tuple(rest))

        return Pair(kept(pair.hole), kept(pair.shaft))

    def fits_on(self, subject: FitSubject) -> set[str]:
        """The names of this document's fits that the subject is in."""
        return self._fit_names.get(subject, set())

    @cached_property
    def _fit_names(self) -> dict[FitSubject | None, set[str]]:
        names: dict[FitSubject | None, set[str]] = {}
        for fit in self.fits:
            for subject in fit.subjects:
                names.setdefault(subject, set()).add(fit.name)
        return names

    @cached_property
    def fits(self) -> list[AppliedFit]:
        """Those stored in this document."""
        return stored_fits(self.document, self.size_of)

    @cached_property
    def linked_documents(self) -> list[Document]:
        return [x for x in self.document.getDependentDocuments(False) if x is not self.document]

    @cached_property
    def linked_fits(self) -> list[AppliedFit]:
        """Those on linked parts that are stored in other files."""
        return [
            fit._replace(name=f"{other.Name}#{fit.name}", origin=fit.origin or file_name(other))
            for other, fit in self._held_elsewhere
        ]

    def disregard(self, is_outgoing: Callable[[Document, AppliedFit], bool]) -> bool:
        """Leave out fits of linked files that are about to change. Says whether there are any."""
        before = self._held_elsewhere
        self._held_elsewhere = [each for each in before if not is_outgoing(*each)]
        vars(self).pop("linked_fits", None)
        return len(self._held_elsewhere) < len(before)

    def origin_of(self, other: Document, fit: AppliedFit) -> str | None:
        """The real path of this or a linked file, if the other document got the fit from there."""
        return origin_among(self._paths, other, fit.origin)

    @cached_property
    def _paths(self) -> list[str]:
        return [real_path(each) for each in (self.document, *self.linked_documents)]

    @cached_property
    def _held_elsewhere(self) -> list[tuple[Document, AppliedFit]]:
        """A part's side of an assembly's fit is left out where the assembly itself is at hand."""
        return [
            (other, fit)
            for other in self.linked_documents
            for fit in self._fits_of(other)
            if not self.origin_of(other, fit)
            and not any(isinstance(subject, str) for subject in fit.subjects)
        ]

    def _fits_of(self, other: Document) -> list[AppliedFit]:
        if self._unsaved and real_path(other) in self._unsaved:
            return unsaved_fits(other, self._unsaved[real_path(other)])
        return stored_fits(other)

    def is_newly_reached(self, occurrence: Occurrence, callout: Callout) -> bool:
        """Whether it is a copy with a fit of format 1. The release of that format left it bare."""
        if callout.original is None and not is_binder(object_of(occurrence.part.source)):
            return False
        home, _, name = callout.fit.rpartition("#")
        holders = [each for each in self.linked_documents if each.Name == home] or [self.document]
        return getattr(holders[0].getObject(name), "FitFormat", None) == 1

    def size_of(self, dimension: DocumentObject) -> float | None:
        view = self.view_with(dimension)
        return view.references.size_of(dimension) if view else None

    def view_with(self, dimension: DocumentObject) -> View | None:
        return self._views_by_name.get(getattr(view_of(dimension), "Name", ""))

    def all_dimensions(self, subjects: Collection[FitSubject | None] = ()) -> list[Dimension]:
        """Every dimension. A width counts where it mates, has a fit or shows a class."""
        dimensions = objects_of(self.document, DIMENSION)
        widths = {
            *subjects,
            *self.copies_of(subjects),
            *(x for pair in self.mating.pairs for seat in pair for x in seat.part_features),
        }
        return [self.read(each, widths) for each in dimensions]

    def dimensions_for(self, subjects: Iterable[FitSubject | None]) -> list[Dimension]:
        """The dimensions that may show these, or have shown a fit. Projects no other view."""
        wanted = set(subjects)
        kinds = forms_and_sizes(wanted)
        sizes = {size for _, size in kinds}
        showing = {view for view in self.views if any(view.could_show(*kind) for kind in kinds)}
        showing.update(self._showing_untraced(wanted))
        found = []
        for each in counted(objects_of(self.document, DIMENSION)):
            if hasattr(each, RECORD) or each.Name in wanted:
                found.append(self.read(each, wanted))
            elif self.view_with(each) in showing:
                found.append(self.read(each, wanted, sizes))
        return found

    def _showing_untraced(self, subjects: Collection[FitSubject | None]) -> list[View]:
        features = [each for each in subjects if isinstance(each, PartFeature)]
        kinds = {(source, feature.form, feature.size_mm) for source, feature in features}
        return [view for view in self.views if any(view.could_show_untraced(*x) for x in kinds)]

    def copies_of(self, subjects: Collection[FitSubject | None]) -> dict[PartFeature, PartFeature]:
        """Each feature in a view that is a copy of one of these, with its original."""
        shown = dict.fromkeys(
            occurrence.part_feature
            for assembly in dict.fromkeys(view.assembly for view in self.views)
            for kind in forms_and_sizes(subjects)
            for occurrence in assembly.occurrences(*kind)
        )
        found = {x: self.originals.among(x, subjects) for x in shown if x not in subjects}
        return {copy: original for copy, original in found.items() if original}

    def read(
        self,
        obj: DocumentObject,
        widths: Collection[FitSubject | None] | None = None,
        sizes: Collection[float] | None = None,
    ) -> Dimension:
        """`widths` are those that count as features of size; None for all."""
        view = self.view_with(obj)
        if view is None:
            reason = tr("It belongs to no view of a part on a page.")
            return unread(obj)._replace(match=Match(reason=reason))

        def counts(occurrence: Occurrence) -> bool:
            return (
                widths is None
                or occurrence.part_feature in widths
                or bool(unread(obj).wording.classes)
            )

        with self._guard.working_on(view.obj):
            dimension = read_dimension(view, obj, counts, sizes)
        shown = [object_of(each.part.source) for each in dimension.match.occurrences]
        if obj.Name in (widths or ()) and shown and all(map(is_binder, shown)):
            return dimension._replace(match=Match())  # a copy keeps a fit of its own
        return dimension

    def occurrences_of(self, fits: Iterable[AppliedFit]) -> list[Occurrence]:
        """Every place where the features of these fits stand in the model."""
        part_features = {x for fit in fits for x in fit.subjects if isinstance(x, PartFeature)}
        kinds = forms_and_sizes(part_features)
        return [
            x
            for kind in kinds
            for x in self.assembly.occurrences(*kind)
            if x.part_feature in part_features
        ]

    def mates_of(self, occurrence: Occurrence) -> list[Occurrence]:
        """The features that are engaged with this one, the longest engagement first.

        Of each part, those nearest in size count: the others are reliefs beside the seat.
        """
        alike = self.assembly.occurrences_near(occurrence.feature.form, occurrence.feature.size_mm)
        seats = with_halves_joined(alike)
        others = (
            x for x in seats if x.feature.side is not occurrence.feature.side and x.placed.whole
        )
        mates = [
            x for x in others if x.body != occurrence.body and engaged(x.placed, occurrence.placed)
        ]
        off = {x: abs(x.feature.size_mm - occurrence.feature.size_mm) for x in mates}
        least = {x.body: off[x] for x in sorted(mates, key=off.__getitem__, reverse=True)}
        mates = [x for x in mates if off[x] <= least[x.body] + SAME_SIZE_MM]
        return sorted(mates, key=lambda mate: -engagement(mate.placed, occurrence.placed))

    def with_other_half(self, occurrence: Occurrence) -> Occurrence:
        """The whole seat, if this is a half of a split bearing and it is clear of which."""
        if occurrence.rest or not is_half(occurrence.feature):
            return occurrence
        seats = [
            seat
            for seat in self.assembly.seats(Form.CYLINDER, occurrence.feature.size_mm)
            if seat.rest and occurrence.part_feature in seat.part_features
        ]
        seats = [seat for seat in seats if engaged(seat.placed, occurrence.placed)] or seats
        if len({frozenset(seat.part_features) for seat in seats}) != 1:
            return occurrence
        return seats[0]

    def twins_of(self, occurrence: Occurrence) -> list[Occurrence]:
        """The features of the same part with this one's side and size, itself included."""
        alike = Assembly([occurrence.part]).occurrences(Form.CYLINDER, occurrence.feature.size_mm)
        twins = [each for each in alike if each.feature.side is occurrence.feature.side]
        return twins or [occurrence]

    @cached_property
    def _views_by_name(self) -> dict[str, View]:
        return {view.obj.Name: view for view in self.views}

    def _decimal_in_use(self) -> str | None:
        for each in objects_of(self.document, DIMENSION):
            record = unread(each).record if hasattr(each, RECORD) else None
            if record and record.written.literal_tolerances:
                text = record.written.over_spec + record.written.under_spec
            else:
                text = record.callout if record else ""
            if found := re.search("[0-9]([.,])[0-9]", text):
                return found[1]
        return None


def file_name(document: Document) -> str:
    return os.path.basename(str(document.FileName))
