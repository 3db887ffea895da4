"""Changing a fit from a document that only shows it. The fit stays in the file that holds it."""

from __future__ import annotations

from typing import Sequence

from fitbench.cad.document_reader import DocumentReader, file_name
from fitbench.cad.document_types import Document
from fitbench.core.changes.plan import Plan
from fitbench.core.model.applied_fits import AppliedFit
from fitbench.core.model.callouts import Conflict, callouts_of
from fitbench.core.model.revision import revised


def divided(
    reader: DocumentReader, requests: Sequence[AppliedFit]
) -> tuple[list[AppliedFit], dict[str, list[AppliedFit]]]:
    """The requests for this document, and by document name those that change a linked fit."""
    own: list[AppliedFit] = []
    passed: dict[str, list[AppliedFit]] = {}
    for request in requests:
        if reader.passes_requests_on and (holder := _holder_of(reader, request)):
            passed.setdefault(holder, []).append(request)
        else:
            own.append(request)
    return own, passed


def linked_fits_after(
    reader: DocumentReader, passed: dict[str, list[AppliedFit]]
) -> list[AppliedFit]:
    """What the reader's `linked_fits` will be, once their files have taken these requests."""
    fits = reader.linked_fits
    for other in reader.linked_documents:
        if other.Name in passed:
            held = _chosen_in(other.Name, file_name(other), fits)
            changed, _ = revised([fit._replace(origin="") for fit in held], passed[other.Name])
            fits = [fit for fit in fits if fit not in held]
            for fit in changed:
                fits.append(
                    fit._replace(name=fit.name or f"{other.Name}#", origin=file_name(other))
                )
    return fits


def overruled(reader: DocumentReader, plan: Plan) -> list[Conflict]:
    """Where the plan overwrites a linked file's fit, which stays unless that file changes."""
    reported = {conflict.subject for conflict in plan.conflicts}
    conflicts = callouts_of([*reader.linked_fits, *plan.fits])[1]
    return [conflict for conflict in conflicts if conflict.subject not in reported]


def changed_holders(reader: DocumentReader, plan: Plan) -> list[Document]:
    """The linked documents with a fit that the plan changes or overwrites.

    Unless they change too, the next update finds a conflict and takes the classes off.
    """
    names = set(plan.passed)
    for conflict in overruled(reader, plan):
        names.update(fit.name.rpartition("#")[0] for fit in conflict.fits)
    return [other for other in reader.linked_documents if other.Name in names]


def _holder_of(reader: DocumentReader, request: AppliedFit) -> str | None:
    """The linked document with a fit on all features of the request, unless this one has one."""
    asked = set(request.subjects)
    if request.name or any(not asked.isdisjoint(fit.subjects) for fit in reader.fits):
        return None
    for other in reader.linked_documents:
        held = _chosen_in(other.Name, file_name(other), reader.linked_fits)
        if any(asked <= set(fit.subjects) for fit in held):
            return str(other.Name)
    return None


def _chosen_in(name: str, file: str, linked_fits: Sequence[AppliedFit]) -> list[AppliedFit]:
    """The fits of that document, less those that an assembly has handed down to it."""
    return [fit for fit in linked_fits if fit.name.startswith(f"{name}#") and fit.origin == file]
