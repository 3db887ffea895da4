"""Checking each dimension's label against its fit, the standard and the other labels."""

from __future__ import annotations

from typing import Iterator

from fitbench.cad.changes.counts import count_doubt
from fitbench.cad.changes.plan import unconfirmed
from fitbench.cad.document_reader import DocumentReader
from fitbench.cad.document_types import DocumentObject
from fitbench.cad.freecad import DIMENSION, VERSION, objects_of, saved_version
from fitbench.cad.object_labels import object_label
from fitbench.cad.techdraw.dimension_references import reference_gone
from fitbench.cad.techdraw.label_properties import label_edits, record_edits
from fitbench.cad.techdraw.views import unread
from fitbench.core.changes.edits import Edit
from fitbench.core.changes.findings import Audited, audited, outside_list
from fitbench.core.changes.plan import Plan
from fitbench.core.drawing.dimensions import Dimension, modelled_size
from fitbench.core.drawing.labels.audit import class_faults, printing_faults, second_tolerances
from fitbench.core.drawing.labels.contradictions import rival_answers
from fitbench.core.drawing.labels.record import has_other_class
from fitbench.core.drawing.labels.update import Relabeller, Relabelling
from fitbench.core.drawing.labels.write import restored, unit_refusal
from fitbench.core.drawing.views.matching import Match
from fitbench.core.language import tr
from fitbench.core.model.applied_fits import AppliedFit, FitSubject
from fitbench.core.model.fit_faults import faults
from fitbench.core.number_format import plain
from fitbench.core.selection.firm import Firm

_ANGLES_AND_AREAS = ("Angle", "Angle3Pt", "Area")


def label_findings(reader: DocumentReader, plan: Plan, firm: Firm | None) -> Iterator[Audited]:
    planned = {each.dimension.name: each for each in plan.labels}
    objects = objects_of(reader.document, DIMENSION)
    lengths = [(obj, unread(obj)) for obj in objects if obj.Type not in _ANGLES_AND_AREAS]
    toleranced = [obj for obj, dimension in lengths if _gives_tolerance(dimension)]
    for obj, dimension in lengths:
        has_class = bool(dimension.record or dimension.wording.classes)
        if has_class:
            dimension = _measured(reader, obj, plan)
        new = planned.get(obj.Name)
        against_fit = list(_against_fit(reader, plan, new)) if new else []
        yield from against_fit
        if not (any(each.edits for each in against_fit) or obj.TheoreticalExact):
            yield from _of_label(reader, dimension, mendable=not against_fit)
        if new:
            yield from _of_count(reader, plan, new)
        if has_class and not dimension.lacks_file:
            yield from _of_reference(dimension)
        names = "/".join(each.text for each in dimension.wording.classes)
        is_typed_class = names and not dimension.record
        is_sound = is_typed_class and not any(class_faults(dimension, reader.page_units))
        if firm and is_sound and not firm.allows(names):
            yield outside_list(obj.Name, names)
    # Where a feature has a fit, its labels are compared with the fit instead.
    undecided = [x for x in toleranced if not (x.Name in planned and planned[x.Name].wanted)]
    if len(undecided) > 1:
        yield from _of_rivals(reader, plan, undecided)


def _gives_tolerance(dimension: Dimension) -> bool:
    wording = dimension.wording
    has_figures = wording.is_toleranced or dimension.label.has_tolerances
    return bool(wording.classes or (dimension.of_diameter and has_figures))


def _measured(reader: DocumentReader, obj: DocumentObject, plan: Plan) -> Dimension:
    """The dimension with its size. A radius is matched with no feature, but has a size too."""
    dimension = reader.read(obj, plan.callouts)
    if obj.Type != "Radius":
        return dimension
    size_mm = reader.size_of(obj)
    return dimension._replace(
        size_mm=size_mm, match=Match(reason=None if size_mm else reference_gone())
    )


def _of_label(reader: DocumentReader, dimension: Dimension, mendable: bool) -> Iterator[Audited]:
    found = [*class_faults(dimension, reader.page_units), *second_tolerances(dimension)]
    printing = list(printing_faults(dimension.label, reader.page_units))
    if found:  # wrong figures must not be made to print more clearly
        mended = next((fault.mended for fault in found if fault.mended), None)
        if mended and not mended.literal_tolerances:
            mended = None
        printing = [fault._replace(mended=mended) for fault in printing]
    # Only FreeCAD 1.1 prints small tolerances in µm, so before that it is a note.
    before_1_1 = max(VERSION, saved_version(reader.document)) < (1, 1)
    certain = mendable and not dimension.locked
    for code, message, mend, label in (*found, *printing):
        # The deviations of a class depend on the size, and so on the edge.
        doubtful = (
            code == "deviations-disagree"
            and dimension.unconfirmed
            and not dimension.match.occurrences
        )
        edits = label_edits(dimension.name, dimension.label, label) if label else ()
        note = code == "tolerance-in-microns" and before_1_1
        allowed = tuple(edits) if certain and not doubtful else ()
        yield audited(code, dimension.name, message, mend, allowed, note=note)


def _against_fit(reader: DocumentReader, plan: Plan, new: Relabelling) -> Iterator[Audited]:
    if new.wanted and new.skipped:
        yield from _of_refused(reader, plan, new)
    elif _is_outdated(reader, plan, new):
        # Where a fit is in trouble, its class on the label may be the only trace of what was meant.
        is_troubled = any(any(faults(fit)) for fit in plan.fits)
        in_trouble = plan.conflicts or new.dimension.broken or is_troubled
        edits = _edits(new) if new.wanted or not in_trouble else ()
        subjects = new.dimension.subjects
        if not new.wanted and any(_has_left_limits(fit, subjects) for fit in plan.fits):
            message = tr(
                "The label says {shown}, but the model has left these limits.",
                shown=new.dimension.printed(reader.page_units),
            )
            mend = tr("Model it within the limits, or change the fit.")
            yield audited("label-disagrees", new.dimension.name, message, mend)
        else:
            found = _disagreement(reader, new, tr("Update the drawings."), edits)
            found.finding["note"] = _is_bare_on_copy(reader, new)
            yield found


def _is_bare_on_copy(reader: DocumentReader, new: Relabelling) -> bool:
    if new.dimension.record or not new.wanted:
        return False
    occurrences = new.dimension.match.occurrences
    return all(any(reader.is_newly_reached(x, each) for x in occurrences) for each in new.wanted)


def _has_left_limits(fit: AppliedFit, subjects: set[FitSubject]) -> bool:
    is_outside = any(fault.code == "size-outside-limits" for fault in faults(fit))
    return is_outside and not subjects.isdisjoint(fit.subjects)


def _is_outdated(reader: DocumentReader, plan: Plan, new: Relabelling) -> bool:
    label, page_units = new.dimension.label, reader.page_units
    if label.literal_tolerances:  # the numbers behind them do not print
        label = label._replace(over=new.label.over, under=new.label.under)
    if new.label == label or new.only_rewords(page_units):
        return False
    other_sign = page_units._replace(decimal="," if page_units.decimal == "." else ".")
    return Relabeller(plan.callouts, other_sign)(new.dimension).label != new.dimension.label


def _of_refused(reader: DocumentReader, plan: Plan, new: Relabelling) -> Iterator[Audited]:
    """The findings on a label that should show a fit, but that an update has to skip."""
    dimension, page_units = new.dimension, reader.page_units
    label, record = dimension.label, dimension.record
    again = Relabeller(plan.callouts, page_units)(dimension, overwrite=True)
    mend = tr("Choose the fit again and overwrite the label, or change the fit.")
    if again.skipped:
        mend = tr("Remove the typed tolerance from the label, or change the fit.")
    if not page_units.can_print(new.wanted[0].limits.size_mm):
        message = tr("The fit {fit} cannot be shown here.", fit=_designation(new))
        is_bare = new.label == label
        edits = () if is_bare else _edits(new)
        yield audited(
            "fit-unprintable", dimension.name, message, unit_refusal(), edits, note=is_bare
        )
    elif dimension.wording.has_lone_letter:
        message = tr(
            "The label says {shown}, but the fit is {meant}.",
            shown=dimension.printed(page_units),
            meant=_designation(new),
        )
        mend = tr("Complete the class, or remove its letter.")
        yield audited("label-disagrees", dimension.name, message, mend)
    elif record and not dimension.locked and has_other_class(label, record):
        if new.label != label:
            message = tr(
                "The label {shown} mixes a typed class with text that fitbench wrote.",
                shown=dimension.printed(page_units),
            )
            update = tr("Update the drawings.")
            yield audited("fit-left-over", dimension.name, message, update, _edits(new))
        if new.contradicts:
            yield _disagreement(reader, new, mend)
    elif record and restored(label, record) != label and not label == new.label == record.written:
        # It is fitbench's own label, edited by hand.
        yield _disagreement(reader, again, mend, () if again.skipped else _edits(again))
    elif new.contradicts:
        yield _disagreement(reader, new, mend)


def _disagreement(
    reader: DocumentReader, new: Relabelling, mend: str, edits: tuple[Edit, ...] = ()
) -> Audited:
    dimension = new.dimension
    shown = dimension.printed(reader.page_units)
    if new.wanted:
        meant = dimension.printed(reader.page_units, new.label) if edits else _designation(new)
        message = tr("The label says {shown}, but the fit is {meant}.", shown=shown, meant=meant)
    else:
        message = tr("The label says {shown}, but its fit is gone.", shown=shown)
    return audited("label-disagrees", dimension.name, message, mend, edits)


def _designation(new: Relabelling) -> str:
    classes = "/".join(callout.limits.designation for callout in new.wanted)
    if modelled_size(new.dimension, new.wanted):
        return f"{plain(new.wanted[0].limits.size_mm)} {classes}"
    return classes


def _edits(new: Relabelling) -> tuple[Edit, ...]:
    name, label, record = new.dimension.name, new.dimension.label, new.dimension.record
    return *label_edits(name, label, new.label), *record_edits(name, record, new.record)


def _of_count(reader: DocumentReader, plan: Plan, new: Relabelling) -> Iterator[Audited]:
    shows_fit = not new.skipped or (new.dimension.wording.classes and not new.contradicts)
    if new.wanted and shows_fit and (message := count_doubt(reader, plan.callouts, new.dimension)):
        mend = tr("Give the fit to all of them, or correct the count.")
        yield audited("count-disagrees", new.dimension.name, message, mend)


def _of_rivals(
    reader: DocumentReader, plan: Plan, objects: list[DocumentObject]
) -> Iterator[Audited]:
    dimensions = (reader.read(obj, plan.callouts) for obj in objects if not obj.TheoreticalExact)
    for answer, first in rival_answers(dimensions, reader.page_units):
        message = tr(
            "It says {size}, but {other} says {other_size} for the same feature.",
            size=answer.limits,
            other=object_label(reader.document, first.dimension.name),
            other_size=first.limits,
        )
        mend = tr("Give the feature one tolerance.")
        yield audited("two-tolerances", answer.dimension.name, message, mend)


def _of_reference(dimension: Dimension) -> Iterator[Audited]:
    if dimension.unconfirmed:
        mend = tr("Check the page in this FreeCAD and save it, or use the FreeCAD that saved it.")
        message = unconfirmed()
        if dimension.size_mm is None and dimension.match.reason:
            message = dimension.match.reason
        yield audited("reference-unconfirmed", dimension.name, message, mend, note=True)
    elif dimension.size_mm is None and not dimension.wording.is_typed:
        mend = tr("Repair the dimension's references.")
        yield audited("reference-broken", dimension.name, dimension.match.reason or "", mend)
