"""Scanning, annotating and checking one file. Nothing is saved: the command splices the edits."""

from __future__ import annotations

from typing import Callable, cast

import FreeCAD

from fitbench.batch.files.endings import is_step
from fitbench.batch.job import Job, Reply
from fitbench.batch.worker.choosers import patterns_seen
from fitbench.batch.worker.draft_objects import spare_loading_draft
from fitbench.batch.worker.exploded_views import allow_exploded_views
from fitbench.cad.changes import report_rows
from fitbench.cad.document_reader import DocumentReader
from fitbench.cad.document_types import Document
from fitbench.cad.object_labels import with_labels
from fitbench.cad.techdraw import projection
from fitbench.cad.techdraw.view_guard import ViewGuard
from fitbench.core.changes.outcome import Outcome
from fitbench.core.errors import FitError


class OpeningError(FitError):
    """FreeCAD has failed to open a file, and may be left in a bad state."""


def run(job: Job, announce: Callable[[str], None]) -> Reply:
    """`announce` hears the name of the view that is being read, and "" after it."""
    guard = ViewGuard(job.crashed_views, announce)
    command = _command(job.command)  # before Qt is loaded, which slows each later import
    projection.project_on_demand()
    spare_loading_draft()
    allow_exploded_views()
    reader = DocumentReader(
        _open(job.path),
        on_demand=True,
        unit=job.units,
        decimal=job.decimal,
        unsaved=job.unsaved,
        guard=guard,
    )
    reply = Reply(Outcome(job.path))
    command(job, reader, reply)
    reply.outcome.warnings = list(dict.fromkeys(reply.outcome.warnings + reader.walk.warnings))
    if job.crashed_views:
        reply.outcome.warnings += filter(None, (guard.refusal(view.obj) for view in reader.views))
    reply.bought_seen = patterns_seen(job.bought, reader)
    return reply


def _open(path: str) -> Document:
    try:
        if not is_step(path):
            return cast(Document, FreeCAD.openDocument(path))
        import Import

        document: Document = FreeCAD.newDocument()
        Import.insert(path, document.Name)
    except (OSError, RuntimeError) as fault:
        raise OpeningError(f"FreeCAD cannot open it: {fault}") from fault
    if not document.Objects:
        raise FitError("FreeCAD finds no shape in this STEP file.")
    return document


def _scan(job: Job, reader: DocumentReader, reply: Reply) -> None:
    outcome, fits = reply.outcome, [*reader.fits, *reader.linked_fits]
    outcome.pairs = report_rows.pair_rows(reader, reader.fits)
    if outcome.pairs:
        from fitbench.cad.proposals.proposing import proposal_rows  # slow to load

        for row, proposed in zip(outcome.pairs, proposal_rows(reader)):
            row["proposal"], row["no_proposal"] = proposed["proposal"], proposed["no_proposal"]
    outcome.near_misses = report_rows.near_miss_rows(reader)
    outcome.fasteners = report_rows.fastener_rows(reader)
    outcome.fits = report_rows.fit_rows(reader.fits)
    subjects = [subject for fit in fits for subject in fit.subjects]
    outcome.dimensions = report_rows.dimension_rows(reader.all_dimensions(subjects))
    with_labels(outcome, reader.document)
    unconfirmed = sum(bool(row["feature"] and row["unconfirmed"]) for row in outcome.dimensions)
    if unconfirmed:
        outcome.warnings.append(
            f"It comes from FreeCAD {reader.document.getProgramVersion().partition('R')[0]}, and "
            f"nothing confirms the references of {unconfirmed} of the matched dimensions."
        )


def _command(name: str) -> Callable[[Job, DocumentReader, Reply], None]:
    """Imported here, so that no command waits for the modules of another."""
    if name == "annotate":
        from fitbench.batch.worker.annotating import annotate

        return annotate
    if name == "check":
        from fitbench.batch.worker.checking import check

        return check
    return _scan
