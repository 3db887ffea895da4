"""A diameter dimension for a fitted feature that has none."""

from __future__ import annotations

from typing import Collection, Iterable, Iterator

from fitbench.cad.annotations.diameter_places import PLAIN, Offer, best_offer, is_of_one_part
from fitbench.cad.annotations.interface import Annotation, PageOptions
from fitbench.cad.annotations.sheet_space import box_of, position_edits, scale_of, sheet_of
from fitbench.cad.changes.counts import own_count_edit
from fitbench.cad.document_reader import DocumentReader
from fitbench.cad.document_types import DocumentObject
from fitbench.cad.freecad import DIMENSION, object_of
from fitbench.cad.storage.fits import free_names
from fitbench.cad.techdraw.label_properties import label_edits, record_edits
from fitbench.core.changes.edits import AddObject, SetProperty, SetReferences
from fitbench.core.changes.findings import Audited, audited
from fitbench.core.changes.outcome import ChangeRow, SkipRow
from fitbench.core.changes.plan import Plan
from fitbench.core.drawing.dimensions import Dimension, callouts_for, modelled_size
from fitbench.core.drawing.labels.update import Relabelling
from fitbench.core.drawing.labels.write import annotated
from fitbench.core.drawing.sheet.label_places import label_places
from fitbench.core.drawing.sheet.layout import Box, Sheet
from fitbench.core.drawing.views.geometry import Circle
from fitbench.core.errors import FitError
from fitbench.core.language import tr
from fitbench.core.model.applied_fits import FitSubject
from fitbench.core.model.features import Form, PartFeature, aligned
from fitbench.core.model.vectors import parallel

_TYPES = ("Distance", "DistanceX", "DistanceY", "DistanceZ", "Radius", "Diameter", "Angle")


class AddedDiameters(Annotation):
    """Once added they are ordinary dimensions, whose labels follow the fits like any other."""

    def update(self, reader: DocumentReader, plan: Plan, options: PageOptions) -> None:
        if options.add_diameters:
            _add_dimensions(reader, plan)

    def findings(self, reader: DocumentReader, plan: Plan) -> Iterator[Audited]:
        for part_feature in _undimensioned(reader, plan, plan.labels):
            if part_feature.source.document == reader.document.Name:
                callout, part = plan.callouts[part_feature], object_of(part_feature.source).Label
                message = tr("No dimension shows {size} of {part}.", size=callout.limits, part=part)
                mend = tr("Add a dimension for it.")
                yield audited("feature-not-shown", callout.fit, message, mend, note=True)


def _undimensioned(
    reader: DocumentReader, plan: Plan, labels: Iterable[Relabelling]
) -> list[PartFeature]:
    """The fitted features that none of these labels shows, not even by a count such as 4×."""
    shown: set[PartFeature] = set()
    for relabelling in labels:
        found = relabelling.dimension.match
        shown.update(each.part_feature for each in found.occurrences + found.mates)
        if found.occurrences and relabelling.dimension.wording.places > 1:
            shown.update(twin.part_feature for twin in reader.twins_of(found.occurrences[0]))
    originals = _with_lands(plan, {plan.original_of(each) for each in shown})
    fitted = (x for x, callout in plan.callouts.items() if callout.original is None)
    return [x for x in fitted if isinstance(x, PartFeature) and x not in originals]


def _with_lands(plan: Plan, shown: Collection[FitSubject]) -> set[FitSubject]:
    """These features, and the other lands of their seats that have the same class."""
    seats = {
        subject: (subject.source, subject.feature.seat, callout.limits)
        for subject, callout in plan.callouts.items()
        if isinstance(subject, PartFeature) and subject.feature.seat
    }
    served = {seat for land, seat in seats.items() if land in shown}
    return {*shown, *(land for land, seat in seats.items() if seat in served)}


def _add_dimensions(reader: DocumentReader, plan: Plan) -> None:
    """Extend the plan by a dimension for each fitted cylinder that is drawn and has none.

    A part is made from its own views, so a dimension in an assembly's view does not stand for them.
    """
    names = free_names(reader.document, "Dimension")
    own_views = [view for view in reader.views if is_of_one_part(view)]
    own_names = {view.obj.Name for view in own_views}
    own_labels = [each for each in plan.labels if each.dimension.view in own_names]
    wanting = _undimensioned(reader, plan, own_labels)
    unshown: set[FitSubject] = set(_undimensioned(reader, plan, plan.labels))
    sheets: dict[str, Sheet] = {}
    done: set[FitSubject] = set()
    for part_feature in sorted(wanting, key=lambda x: x.feature.size_mm):
        if part_feature in done or part_feature.feature.form is Form.WIDTH:
            continue
        views = reader.views if part_feature in unshown else own_views
        try:
            offer = best_offer(reader, plan, part_feature, views)
            if offer is None:
                continue
            page = offer.view.page
            sheet = sheets.get(page.Name) or sheet_of(reader, page)
            places = label_places(offer.reading, box_of(offer.view), scale_of(offer.view))
            box = sheet.best_of(places)
            pattern = _pattern(reader, plan, offer)
            _add(reader, plan, next(names), offer, box, len(pattern))
        except FitError as reason:
            plan.skipped.append(SkipRow(object=plan.callouts[part_feature].fit, reason=str(reason)))
            continue
        sheets[page.Name] = sheet.with_taken(box.grown(2))
        plan.taken.setdefault(page.Name, []).append(box.grown(2))
        under = (each.part_feature for each in offer.found.occurrences + offer.found.mates)
        shown = _with_lands(plan, {plan.original_of(each) for each in (*pattern, *under)})
        unshown -= shown
        if is_of_one_part(offer.view):
            done |= shown


def _pattern(reader: DocumentReader, plan: Plan, offer: Offer) -> set[PartFeature]:
    """All holes of one size in a part share a dimension, if they show alike and have one class."""
    first, *others = offer.found.occurrences
    twins = reader.twins_of(first)
    callouts = [plan.callouts.get(twin.part_feature) for twin in twins]
    classes = {callout.limits if callout else None for callout in callouts}
    side_by_side = all(
        parallel(twin.placed.axis, first.placed.axis) and not aligned(twin.placed, first.placed)
        for twin in twins
        if twin.part_feature != first.part_feature
    )
    alike = isinstance(offer.reading, Circle) and not others and len(classes) == 1 and side_by_side
    return {twin.part_feature for twin in twins} if alike else {first.part_feature}


def _add(
    reader: DocumentReader, plan: Plan, name: str, offer: Offer, box: Box, places: int
) -> None:
    plain = PLAIN._replace(spec=f"{places}× {PLAIN.spec}") if places > 1 else PLAIN
    view: DocumentObject = offer.view.obj
    dimension = Dimension(name, "", "", plain, size_mm=offer.reading.size_mm, match=offer.found)
    wanted = callouts_for(dimension, plan.callouts)
    shown = [callout.limits for callout in wanted]
    label, record, warning = annotated(
        plain,
        None,
        shown,
        wanted[0].style,
        reader.page_units,
        modelled_mm=modelled_size(dimension, wanted),
    )
    kind = "Diameter" if isinstance(offer.reading, Circle) else "Distance"
    centre = box_of(offer.view)
    plan.edits += [
        AddObject(name, DIMENSION, offer.view.page.Name),
        SetProperty(name, "Label", "App::PropertyString", name),
        SetProperty(name, "Type", "App::PropertyEnumeration", kind, choices=_TYPES),
        SetReferences(name, view.Name, offer.elements),
        *position_edits(name, (box.x - centre.x, box.y - centre.y)),
        *label_edits(name, None, label),
        *record_edits(name, None, record),
    ]
    if places > 1:
        plan.edits.append(own_count_edit(name, places))
    plan.changed.append(
        ChangeRow(object=name, before="", after=dimension.printed(reader.page_units, label))
    )
    if warning:
        plan.warn(f"{name}: {warning}")
