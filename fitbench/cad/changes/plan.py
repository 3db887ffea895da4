"""From fits to a plan: every change that makes a document agree with them, as a value."""

from __future__ import annotations

from collections import defaultdict
from typing import Callable, Collection, Sequence

from fitbench.cad.annotations.interface import PageOptions
from fitbench.cad.annotations.kinds import KINDS
from fitbench.cad.changes.counts import count_doubt, follow_counts
from fitbench.cad.document_reader import DocumentReader
from fitbench.cad.linked_files.held_fits import linked_fits_after
from fitbench.cad.object_labels import object_label
from fitbench.cad.storage.fits import free_names, migrating, storing
from fitbench.cad.techdraw.label_properties import label_edits, record_edits
from fitbench.core.changes.edits import RemoveObject
from fitbench.core.changes.outcome import ChangeRow, SkipRow
from fitbench.core.changes.plan import Plan
from fitbench.core.drawing.dimensions import Dimension
from fitbench.core.drawing.labels.update import Relabeller, Relabelling
from fitbench.core.language import in_english, tr
from fitbench.core.model.applied_fits import AppliedFit, FitSubject, forms_and_sizes
from fitbench.core.model.callouts import Conflict, callouts_of, with_copies
from fitbench.core.model.fit_faults import faults
from fitbench.core.model.fit_sizing import odd_size_warning
from fitbench.core.model.revision import revised


def plan_for(
    reader: DocumentReader,
    requests: Sequence[AppliedFit] = (),
    removed: Collection[str] = (),
    overwrite: bool | Callable[[Dimension], bool] = False,
    tables_on: Collection[str] = (),
    elsewhere: Collection[FitSubject | None] = (),
    *,
    add_diameters: bool = False,
    renew: bool = False,
    passed: dict[str, list[AppliedFit]] | None = None,
) -> Plan:
    """The plan for these requests and removals. With none, it only updates labels and tables.

    `overwrite` gives the requested fits precedence over an author's tolerance, and also the fits
    of the features that were requested `elsewhere`, in a linked file.
    `renew` adds the ⌀ to all labels that lack only that. Those of requested fits always get it.
    `passed` are requests that linked documents take at the same time, by document name.
    """
    kept = [fit for fit in reader.fits if fit.name not in removed]
    passed = passed or {}
    linked_fits = linked_fits_after(reader, passed)
    fits, refused = revised([*linked_fits, *kept], requests, overrule=overwrite is True)
    names = free_names(reader.document, "Fit")
    fits = [fit if fit.name else fit._replace(name=next(names)) for fit in fits]
    callouts, standing = callouts_of(fits)
    originals = reader.copies_of({subject for fit in fits for subject in fit.subjects})
    callouts = with_copies(callouts, originals)
    plan = Plan([fit for fit in fits if "#" not in fit.name], callouts, passed=passed)
    plan.conflicts = list({each.subject: each for each in (*standing, *refused)}.values())

    asked = {subject for request in requests for subject in request.subjects}.union(elsewhere)
    leave = {fingerprint for fit in plan.fits for fingerprint in fit.overwritten}
    is_missing = any(member.missing_file for fit in fits for member in fit.members)
    troubled = {subject for fit in fits for subject in fit.tolerances if subject not in callouts}
    asked.update([copy for copy, original in originals.items() if original in asked])
    troubled.update([copy for copy, original in originals.items() if original in troubled])
    relabel = Relabeller(callouts, reader.page_units, is_missing, troubled)
    for dimension in reader.dimensions_for(callouts):
        allowed = overwrite(dimension) if callable(overwrite) else overwrite
        is_asked = not asked.isdisjoint(dimension.subjects)
        allowed = (allowed and is_asked) or dimension.fingerprint in leave
        plan.labels.append(relabel(dimension, allowed, renew or is_asked))
    _warn_of_unread(reader, plan)
    for view in reader.views:
        for file in view.missing_files:
            plan.warn(not_loaded(file))
    plan.fits = _with_leave(plan.fits, plan.labels)
    follow_counts(reader, plan)
    _store(reader, plan, standing)
    for new in plan.labels:
        _label(reader, plan, new)
    options = PageOptions(tables_on, add_diameters=add_diameters, remove_empty=bool(removed))
    for kind in KINDS:
        kind.update(reader, plan, options)
    if plan.edits:  # a document that needs no change keeps its older format
        plan.edits += migrating(reader.document, plan.fits, plan.edits)
    return plan


def _warn_of_unread(reader: DocumentReader, plan: Plan) -> None:
    read = {each.dimension.name for each in plan.labels}
    kinds = forms_and_sizes(plan.callouts)
    views = [
        view.obj.Label
        for view in reader.views
        if any(each.Name not in read for each in view.doubted_lengths)
        and any(view.assembly.occurrences(*kind) for kind in kinds)
    ]
    if views:
        plan.warn(
            tr(
                "The file comes from another FreeCAD version, so lengths with no ⌀ are left alone"
                " in these views: {views}. Type ⌀ in their labels, or use that version.",
                views=", ".join(views),
            )
        )


def _with_leave(fits: list[AppliedFit], labels: list[Relabelling]) -> list[AppliedFit]:
    """A fit remembers what it has overwritten, for when it comes back from being lost."""
    given: dict[str, set[str]] = defaultdict(set)
    for new in labels:
        if new.record and new.record.overwrites:
            for callout in new.wanted:
                given[callout.fit].add(new.dimension.fingerprint)
    return [x._replace(overwritten=tuple(sorted({*x.overwritten, *given[x.name]}))) for x in fits]


def _store(reader: DocumentReader, plan: Plan, conflicts: list[Conflict]) -> None:
    before = {fit.name: fit for fit in reader.fits}
    disputes = {conflict.subject: conflict for conflict in conflicts}
    for fit in plan.fits:
        with in_english():
            english = _status(fit, disputes)
        status = ""
        if english:
            status = _status(fit, disputes)
            for fault in faults(fit):
                plan.warn(f"{fit.title}: {fault.message}")
        edits = storing(reader.document, fit, status, english)
        plan.edits += edits
        if edits and (warning := odd_size_warning(fit)):
            plan.warn(f"{fit.title}: {warning}")
        old = before.pop(fit.name, None)
        if old is not None:
            _warn_of_bought_parts(plan, old, fit)
        if old is None or old.title != fit.title:
            plan.changed.append(
                ChangeRow(object=fit.name, before=old.title if old else "", after=fit.title)
            )
    for name, fit in before.items():
        plan.edits.append(RemoveObject(name))
        plan.changed.append(ChangeRow(object=name, before=fit.title, after=""))


def _warn_of_bought_parts(plan: Plan, old: AppliedFit, new: AppliedFit) -> None:
    for was in old.sides:
        now = new.side(was.side)
        if was.tolerance is None and now and now.tolerance:
            plan.warn(
                tr(
                    "{part} was a bought part, and now has the tolerance {tolerance}.",
                    part=now.parts,
                    tolerance=now.tolerance.designation,
                )
            )


def _status(fit: AppliedFit, disputes: dict[FitSubject, Conflict]) -> str:
    disputed = [disputes[subject].message for subject in fit.subjects if subject in disputes]
    return " ".join([*(fault.message for fault in faults(fit)), *dict.fromkeys(disputed)])


def _label(reader: DocumentReader, plan: Plan, new: Relabelling) -> None:
    dimension, name = new.dimension, new.dimension.name
    plan.edits += label_edits(name, dimension.label, new.label)
    plan.edits += record_edits(name, dimension.record, new.record)
    if new.label != dimension.label:
        before, after = (
            dimension.printed(reader.page_units, x) for x in (dimension.label, new.label)
        )
        plan.changed.append(ChangeRow(object=name, before=before, after=after))
    if new.skipped:
        plan.skipped.append(SkipRow(object=name, reason=new.skipped))
    if new.warning:
        plan.warn(f"{object_label(reader.document, name)}: {new.warning}")
    if new.wanted and not new.skipped:
        for warning in _doubts(reader, plan, dimension):
            plan.warn(f"{object_label(reader.document, name)}: {warning}")


def _doubts(reader: DocumentReader, plan: Plan, dimension: Dimension) -> list[str]:
    doubts = [unconfirmed()] if dimension.unconfirmed else []
    if of_count := count_doubt(reader, plan.callouts, dimension):
        doubts.append(of_count)
    return doubts


def not_loaded(file: str) -> str:
    return tr(
        "The file {file} is not loaded, so its fits are unknown. Labels and tables that show it"
        " stay as they are.",
        file=file,
    )


def unconfirmed() -> str:
    return tr(
        "The file comes from another FreeCAD version, and nothing confirms which edge this"
        " dimension refers to. Look at the page."
    )
