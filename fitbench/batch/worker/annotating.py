"""Annotating one file: its own fits, what it asks of linked files, and its labels."""

from __future__ import annotations

from typing import Sequence

from fitbench.batch.job import Job, Reply
from fitbench.batch.worker.choosers import ByRules, OneFit
from fitbench.cad.annotations import gauge_table
from fitbench.cad.changes import report_rows
from fitbench.cad.changes.plan import plan_for
from fitbench.cad.document_reader import DocumentReader
from fitbench.cad.document_types import Document
from fitbench.cad.freecad import objects_of
from fitbench.cad.linked_files.held_fits import overruled
from fitbench.cad.linked_files.inheritance import handed_down, merged, taken_up
from fitbench.cad.linked_files.ownership import shared_out, with_passed
from fitbench.cad.picking.bulk_requests import Assignment, assign
from fitbench.cad.storage.fits import as_stored
from fitbench.cad.storage.origins import origin_among, real_path
from fitbench.core.changes.plan import Plan
from fitbench.core.model.applied_fits import AppliedFit
from fitbench.core.model.features import PartFeature


def annotate(job: Job, reader: DocumentReader, reply: Reply) -> None:
    chooser = _chooser(job)
    has_linked_fits = bool(job.unsaved or reader.linked_fits)
    assigned = assign(reader, chooser, chooser.lone_forms) if chooser else Assignment([], [], [])
    shares = shared_out(reader, assigned.requests, job.peers, job.failed)
    own = with_passed(reader, shares.own, job.passed, decides=chooser is not None)
    handed, obsolete = taken_up(reader, job.inheritances)
    requests, replaced = merged(reader, handed, own)
    removed = {fit.name for fit in reader.fits if _is_removed(job, fit)}
    removed |= obsolete | replaced | shares.moved
    reply.presumes = _disregard_outgoing(job, reader, requests)

    pages = objects_of(reader.document, "TechDraw::DrawPage") if job.table else []
    tables_on = [page.Name for page in pages]
    plan = plan_for(
        reader,
        requests,
        removed,
        job.overwrite,
        tables_on,
        shares.elsewhere,
        add_diameters=job.add_dimensions,
    )

    reply.edits, reply.passed = plan.edits, shares.passed
    if job.peers and not has_linked_fits:
        reply.stands_alone = not _could_use_linked_fits(reader, plan)
    reply.held_elsewhere = bool(shares.elsewhere)
    reply.rules_used = sorted(chooser.used) if isinstance(chooser, ByRules) else []
    plan.skipped += [row for row in assigned.skipped if row not in plan.skipped]
    outcome = reply.outcome = report_rows.outcome_of(reader, plan)
    outcome.warnings += (
        assigned.warnings + _left_in_other_files(job, reader) + _overruled_files(reader, plan)
    )
    if isinstance(chooser, OneFit):
        outcome.warnings += chooser.hints(reader, found=bool(assigned.requests))
    if isinstance(chooser, ByRules):
        outcome.warnings += chooser.warnings
    if chooser:
        outcome.pairs = report_rows.pair_rows(reader, plan.fits)
        outcome.near_misses = report_rows.near_miss_rows(reader)
        outcome.fasteners = report_rows.fastener_rows(reader)
    _tell_linked_files(job, reader, plan, reply)


def _chooser(job: Job) -> OneFit | ByRules | None:
    if job.fit:
        return OneFit(job, job.fit)
    return ByRules(job, job.rules) if job.rules else None


def _is_removed(job: Job, fit: AppliedFit) -> bool:
    return job.remove and job.size_mm in (None, fit.size_mm)


def _disregard_outgoing(job: Job, reader: DocumentReader, requests: Sequence[AppliedFit]) -> bool:
    """What an earlier run left in this run's other files is decided anew there, too."""
    asked = {subject for request in requests for subject in request.subjects}

    def is_outgoing(other: Document, fit: AppliedFit) -> bool:
        if asked.isdisjoint(fit.subjects):
            return False
        if real_path(other) in job.peers:
            return job.first_look
        return origin_among(job.peers, other, fit.origin) is not None

    return reader.disregard(is_outgoing)


def _could_use_linked_fits(reader: DocumentReader, plan: Plan) -> bool:
    """Whether new fits in linked files could change this file's edits or its report."""
    subjects = [subject for fit in (*reader.fits, *plan.fits) for subject in fit.subjects]
    subjects += [x for pair in reader.mating.pairs for seat in pair for x in seat.part_features]
    sources = {each.source for each in subjects if isinstance(each, PartFeature)}
    sources |= {part.source for view in reader.views for part in view.assembly.parts}
    if any(source.document != reader.document.Name for source in sources):
        return True
    # A label that cannot be matched, and a gauge table's row, can rest on a fit of any part.
    has_unmatched_label = any(x.dimension.record and not x.wanted for x in plan.labels)
    has_gauges = any(hasattr(obj, gauge_table.ROWS) for obj in reader.document.Objects)
    return has_unmatched_label or has_gauges or bool(plan.conflicts)


def _left_in_other_files(job: Job, reader: DocumentReader) -> list[str]:
    origins = {fit.origin for fit in reader.linked_fits if _is_removed(job, fit)}
    return [f"The fits of {x} stay. To remove them, name that file too." for x in sorted(origins)]


def _overruled_files(reader: DocumentReader, plan: Plan) -> list[str]:
    return [
        f"{conflict.fits[0].origin} still has {conflict.fits[0].title}, which disagrees with "
        "this file. Name that file too, or use --linked."
        for conflict in overruled(reader, plan)
    ]


def _tell_linked_files(job: Job, reader: DocumentReader, plan: Plan, reply: Reply) -> None:
    for other, inheritance in handed_down(reader, plan.fits, job.peers):
        reply.inheritances[real_path(other)] = inheritance
    if job.peers:
        reply.fits = [as_stored(reader.document, fit) for fit in plan.fits]
        changed = {_gist(fit) for fit in reader.fits} ^ {_gist(fit) for fit in plan.fits}
        reply.changed_origins = sorted({origin for origin, _ in changed})


def _gist(fit: AppliedFit) -> tuple[str, object]:
    """A fit's origin, and all of it that another file's labels depend on."""
    return fit.origin, (fit.subjects, fit.designation, fit.style, fit.nominal_mm)
