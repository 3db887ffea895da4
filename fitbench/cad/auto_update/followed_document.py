"""Bringing the labels and tables of one open document in line with its fits."""

from __future__ import annotations

import FreeCAD

from fitbench.cad.changes.apply import apply
from fitbench.cad.changes.plan import plan_for
from fitbench.cad.document_reader import DocumentReader, file_name
from fitbench.cad.document_types import Document, DocumentObject
from fitbench.cad.freecad import DIMENSION, objects_of, source_of
from fitbench.cad.linked_files.inheritance import handed_down
from fitbench.cad.object_labels import object_label
from fitbench.cad.storage.markers import is_fit
from fitbench.cad.techdraw.label_properties import (
    RECORD,
    label_edits,
    label_of,
    record_edits,
    record_of,
)
from fitbench.cad.techdraw.missing_files import missing_files
from fitbench.cad.techdraw.page_units import page_units_of
from fitbench.cad.techdraw.views import view_of
from fitbench.core.changes.edits import Edit
from fitbench.core.changes.plan import Plan
from fitbench.core.drawing.dimensions import Dimension
from fitbench.core.drawing.labels.resize import at_size
from fitbench.core.drawing.labels.write import restored
from fitbench.core.drawing.page_units import PageUnits
from fitbench.core.drawing.views.geometry import SAME_READING_MM
from fitbench.core.errors import FitError
from fitbench.core.language import tr
from fitbench.core.model.features import PartFeature, ShapeSource, snapped


class FollowedDocument:
    """A document with what has changed since its labels were last matched.

    Nothing here opens an undo step. After an undo it runs again, and finds what is right then.
    """

    def __init__(self, document: Document) -> None:
        self.document = document
        self.is_as_opened = True  # the designer has not changed it yet
        self.has_unmatched_dimension = False  # a new one, or one that measures something else now
        self.has_deleted_fit = False  # so the designer expects its labels to go
        self.changed: set[ShapeSource] = set()
        self.needs_matching = True  # whatever has changed
        self._fitted_parts: set[ShapeSource] | None = None  # None where any part may matter
        self._said: set[str] = set()
        self._figures_changed = False
        self._pages_behind: set[str] = set()  # those with a label for an earlier size

    @property
    def is_due(self) -> bool:
        """Whether anything has changed that could change a label."""
        if not self.needs_matching and any(map(self._matters, self.changed)):
            self.needs_matching = True
        self.changed.clear()
        return self.needs_matching

    def note_own_change(self) -> None:
        """A command of fitbench's leaves the labels right, but may have fitted other parts."""
        self.is_as_opened = False
        self._fitted_parts = None

    def follow_value(self, dimension: DocumentObject) -> bool:
        """Give a dimension the figures of the size that it reads. True if they changed."""
        record, locked = record_of(dimension)
        size_mm = _size_of(dimension)
        if not record or not size_mm or record.was_written_for(size_mm):
            return False
        self.needs_matching = True
        label = label_of(dimension)
        view = view_of(dimension)
        # A view that has lost a part numbers its edges anew, so this may be another feature.
        if locked or (view and missing_files(view)):
            new_label, new_record = restored(label, record), None
        else:
            new_label, new_record = at_size(label, record, size_mm, page_units_of(self.document))
        if new_label == label:
            return False
        edits: list[Edit] = [*label_edits(dimension.Name, label, new_label)]
        edits += record_edits(dimension.Name, record, new_record)
        was_as_opened = self.is_as_opened
        apply(self.document, edits)
        self.is_as_opened = was_as_opened  # so that the designer is still told
        self._figures_changed = True
        return True

    def follow_values(self) -> None:
        for dimension in objects_of(self.document, DIMENSION):
            if hasattr(dimension, RECORD):
                self.follow_value(dimension)

    def restore_stacked_figures(self, names: set[str]) -> None:
        """An undo may set the two figures while they still count as equal, and TechDraw then
        copies one over the other. The record, which the same undo has restored, has both."""
        for dimension in filter(None, map(self.document.getObject, names)):
            label, (record, _) = label_of(dimension), record_of(dimension)
            if record and record.written.literal_tolerances and not label.equal:
                whole = label.with_tolerances_of(record.written)
                apply(self.document, list(label_edits(dimension.Name, label, whole)))

    def keep_whole(self, names: set[str]) -> None:
        """Put all of these labels into the open undo step. A later change of size may take the
        fit off them, and undoing the author's edit must not leave our figures as the author's."""
        for dimension in filter(None, map(self.document.getObject, names)):
            apply(self.document, list(label_edits(dimension.Name, None, label_of(dimension))))

    def catch_up(self) -> None:
        """Match, and write. A document that was only opened changes only if it would misprint."""
        self.has_unmatched_dimension = False
        if self.document.Partial or not self.is_due:
            return
        try:
            news = self._look() if self.is_as_opened else self._write()
        except FitError as refusal:
            news = [str(refusal)]
        for line in news:
            if line not in self._said:
                FreeCAD.Console.PrintWarning(f"fitbench: {line}\n")
        self._said = set(news)

    def warn_of_earlier_sizes(self) -> None:
        for page in filter(None, map(self.document.getObject, sorted(self._pages_behind))):
            warning = tr(
                "{page} shows an earlier size than the model has. Update the page and save again."
                " Without fitbench, it would print the old deviations beside the new size.",
                page=page.Label,
            )
            FreeCAD.Console.PrintWarning(f"fitbench: {warning}\n")

    def _write(self) -> list[str]:
        reader = DocumentReader(self.document)
        plan = plan_for(reader)
        news = _news(reader, plan)
        if not self.has_deleted_fit:
            news += _withdrawals(reader, plan)
        apply(self.document, plan.edits)
        self._remember(reader, plan)
        self.needs_matching = self.has_deleted_fit = False
        return news

    def _look(self) -> list[str]:
        self.follow_values()
        name, reader = self.document.Label, DocumentReader(self.document)
        plan = plan_for(reader)
        outdated = [
            each.dimension
            for each in plan.labels
            if each.label != each.dimension.label and not each.only_rewords(reader.page_units)
        ]
        if self._figures_changed or any(_misprints(each, reader.page_units) for each in outdated):
            self.is_as_opened = False
            corrected = tr(
                "Labels in {file} are out of date in the saved file, and were corrected now."
                " Look at the pages, and save.",
                file=name,
            )
            return [*self._write(), corrected]
        news = _news(reader, plan)
        if outdated:
            news.append(tr("Labels in {file} are out of date. Update the drawings.", file=name))
        self._remember(reader, plan)
        self.needs_matching = bool(plan.edits)
        return news

    def _remember(self, reader: DocumentReader, plan: Plan) -> None:
        self._fitted_parts = _fitted_parts(reader, plan)
        self._pages_behind = {
            each.dimension.page
            for each in plan.labels
            if each.is_behind and not each.dimension.lacks_file
        }

    def _matters(self, changed: ShapeSource) -> bool:
        home = FreeCAD.listDocuments().get(changed.document)
        obj = home and home.getObject(changed.name)
        if not obj or self._fitted_parts is None or is_fit(obj):
            return True
        if any(source_of(each) in self._fitted_parts for each in (obj, *obj.OutList)):
            return True
        return any(each.TypeId.startswith("TechDraw::") for each in (obj, *obj.InListRecursive))


def _size_of(dimension: DocumentObject) -> float:
    """0 where TechDraw has not measured it."""
    if "Invalid" in dimension.State:
        return 0
    size_mm = abs(dimension.getRawValue())
    return snapped(size_mm) if size_mm > SAME_READING_MM else 0


def _misprints(dimension: Dimension, page_units: PageUnits) -> bool:
    """Whether its label was written for another size or unit. A decimal sign does not count."""
    label, record, size_mm = dimension.label, dimension.record, dimension.size_mm
    if not record or not size_mm:
        return False
    all_units = (page_units._replace(decimal=sign) for sign in ".,")
    in_another_unit = all(at_size(label, record, size_mm, each)[0] != label for each in all_units)
    return in_another_unit or not record.was_written_for(size_mm)


def _fitted_parts(reader: DocumentReader, plan: Plan) -> set[ShapeSource] | None:
    members = [member for fit in (*plan.fits, *reader.linked_fits) for member in fit.members]
    if any(member.subject is None for member in members):
        return None
    features = [feature for member in members for feature in (member.subject, member.root)]
    return {feature.source for feature in features if isinstance(feature, PartFeature)}


def _withdrawals(reader: DocumentReader, plan: Plan) -> list[str]:
    """A line for each label that loses its fit, unless `_news` gives the reason."""
    return [
        tr(
            "{dimension}: {fit} is removed, because no fit stands behind it. Choose the fit again.",
            dimension=object_label(reader.document, each.dimension.name),
            fit="/".join(each.dimension.record.shows),
        )
        for each in plan.labels
        if each.dimension.record and not (each.record or each.skipped)
    ]


def _news(reader: DocumentReader, plan: Plan) -> list[str]:
    news = [*plan.warnings, *(conflict.message for conflict in plan.conflicts)]
    for each in plan.labels:
        if each.skipped and (each.dimension.record or each.wanted):
            news.append(f"{object_label(reader.document, each.dimension.name)}: {each.skipped}")
    for other, _ in handed_down(reader, plan.fits):
        news.append(tr("{file} does not hold the fits chosen here.", file=file_name(other)))
    return news
