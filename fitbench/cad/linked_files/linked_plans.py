"""The plans of the linked files that have to change together with a document."""

from __future__ import annotations

from collections import defaultdict
from typing import Iterator

from fitbench.cad.changes.plan import plan_for
from fitbench.cad.document_reader import DocumentReader
from fitbench.cad.linked_files.inheritance import for_file, handed_down, taken_up
from fitbench.cad.storage.fits import as_applied
from fitbench.core.changes.plan import Plan
from fitbench.core.errors import FitError
from fitbench.core.model.stored_fits import Inheritance


def linked_plans(
    reader: DocumentReader, plan: Plan, overwrite: bool
) -> Iterator[tuple[DocumentReader, Plan]]:
    """One plan for each file. Raises FitError if a file cannot take a change of its own fit."""
    inherited: dict[str, list[Inheritance]] = defaultdict(list)
    for other, inheritance in handed_down(reader, plan.fits):
        inherited[other.Name].append(inheritance)
    # An assembly goes before its parts, since it hands a changed fit down to them.
    for other in sorted(
        reader.linked_documents, key=lambda x: -len(x.getDependentDocuments(False))
    ):
        passed = [as_applied(other, for_file(other, x)) for x in plan.passed.get(other.Name, [])]
        if not passed and other.Name not in inherited:
            continue
        theirs = DocumentReader(other)
        handed, obsolete = taken_up(theirs, inherited[other.Name])
        its_plan = plan_for(theirs, [*handed, *passed], obsolete, overwrite)
        asked = {subject for request in passed for subject in request.subjects}
        for conflict in its_plan.conflicts:
            if conflict.subject in asked:
                raise FitError(conflict.message)
        if passed:
            for part, inheritance in handed_down(theirs, its_plan.fits):
                inherited[part.Name].append(inheritance)
        yield theirs, its_plan
