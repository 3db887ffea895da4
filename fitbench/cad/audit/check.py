"""The audit of a document: what has gone wrong on its drawings, and the edits that mend it."""

from __future__ import annotations

import os
from typing import Callable, Collection, Iterator

from fitbench.cad.annotations.kinds import KINDS
from fitbench.cad.audit.labels import label_findings
from fitbench.cad.changes import report_rows
from fitbench.cad.changes.plan import not_loaded, plan_for
from fitbench.cad.document_reader import DocumentReader, file_name
from fitbench.cad.freecad import object_of, objects_of
from fitbench.cad.linked_files.inheritance import handed_down
from fitbench.cad.object_labels import with_labels
from fitbench.cad.storage.members import member_for
from fitbench.core.changes.edits import Edit
from fitbench.core.changes.findings import Audited, audited, outside_list
from fitbench.core.changes.outcome import Outcome
from fitbench.core.changes.plan import Plan
from fitbench.core.language import later, tr
from fitbench.core.model.features import Occurrence, PartFeature
from fitbench.core.model.fit_faults import faults
from fitbench.core.selection.firm import Firm, load_firm

_FIT_MENDS = {
    "fit-lost": later("Attach the fit to its faces again, or remove it."),
    "fit-on-thread": later("Remove the fit."),
    "file-missing": later("Put the file back where the assembly expects it, or remove the fit."),
    "class-undefined": later("Choose a class that exists at this size."),
    "sizes-differ": later("Give the hole and the shaft one size, or remove the fit."),
    "size-outside-limits": later("Model it within the limits, or change the fit."),
    "bought-size-differs": later("Go back to that size, or remove the fit and choose it again."),
}


def checked(
    reader: DocumentReader,
    firm_file: str | None = None,
    fix: bool | Collection[str] = False,
    is_bought: Callable[[Occurrence], bool] = lambda _: False,
) -> tuple[Outcome, list[Edit]]:
    """The findings, and the edits that mend those that `fix` asks for.

    `fix` is True for all that have one right answer, or the internal names of some objects.
    """
    outcome = Outcome(reader.document.FileName)
    edits: list[Edit] = []
    firm = load_firm(firm_file) if firm_file else None
    for finding, mending in _audit(reader, firm, is_bought):
        is_chosen = fix if isinstance(fix, bool) else finding["object"] in fix
        if mending and is_chosen:
            edits += [edit for edit in mending if edit not in edits]
            finding["fixed"] = True
        outcome.findings.append(finding)
    outcome.fits = report_rows.fit_rows(reader.fits)
    outcome.pairs = report_rows.pair_rows(reader, reader.fits)
    outcome.near_misses = report_rows.near_miss_rows(reader)
    outcome.fasteners = report_rows.fastener_rows(reader)
    outcome.warnings = list(reader.walk.warnings)
    return with_labels(outcome, reader.document), edits


def _audit(
    reader: DocumentReader, firm: Firm | None, is_bought: Callable[[Occurrence], bool]
) -> list[Audited]:
    """Findings first, then notes."""
    plan = plan_for(reader)
    found = [*_of_fits(reader, plan), *_of_missing_files(reader, plan)]
    for kind in KINDS:
        found += kind.findings(reader, plan)
    found += label_findings(reader, plan, firm)
    found += _of_open_pairs(reader, plan, is_bought)
    for fit in plan.fits:
        named = not any(faults(fit)) and fit.designation
        if firm and named and not firm.allows(named):
            found.append(outside_list(fit.name, fit.designation))
    return sorted(found, key=lambda each: each.finding["note"])


def _of_fits(reader: DocumentReader, plan: Plan) -> Iterator[Audited]:
    for fit in plan.fits:
        for code, message in faults(fit):
            yield audited(code, fit.name, message, tr(_FIT_MENDS[code]))
    for conflict in plan.conflicts:
        mend = tr("Give the feature one class in all of its fits, and change the other parts.")
        yield audited("fit-conflict", conflict.fits[-1].name, conflict.message, mend)
    for other, _ in handed_down(reader, plan.fits):
        message = tr("{file} does not hold the fits chosen here.", file=file_name(other))
        mend = tr("Update the drawings with the parts' files included, or annotate with --linked.")
        # A part without a drawing prints nothing wrong.
        note = not (other.Partial or objects_of(other, "TechDraw::DrawPage"))
        yield audited(
            "linked-file-outdated", _first_fit_in(plan, other.Name), message, mend, note=note
        )


def _of_missing_files(reader: DocumentReader, plan: Plan) -> Iterator[Audited]:
    """One finding for each file that a view lacks, unless a fit reports that file already."""
    said = {os.path.basename(member.missing_file) for fit in plan.fits for member in fit.members}
    for view in reader.views:
        for file in sorted(set(view.missing_files) - said):
            mend = tr("Open the file, or put it back where the drawing expects it.")
            yield audited("file-missing", view.obj.Name, not_loaded(file), mend)
        said.update(view.missing_files)


def _first_fit_in(plan: Plan, document_name: str) -> str:
    """The name of the first fit that has a feature in that document, or ""."""
    for fit in plan.fits:
        for subject in fit.subjects:
            if isinstance(subject, PartFeature) and subject.source.document == document_name:
                return fit.name
    return ""


def _of_open_pairs(
    reader: DocumentReader, plan: Plan, is_bought: Callable[[Occurrence], bool]
) -> Iterator[Audited]:
    fitted = {subject for fit in (*plan.fits, *reader.linked_fits) for subject in fit.subjects}

    def is_settled(occurrence: Occurrence) -> bool:
        if occurrence.part_feature in fitted or is_bought(occurrence):
            return True
        # A copy has the fit of its original.
        return bool(fitted and reader.originals.among(occurrence.part_feature, fitted))

    open_pairs = {
        tuple(occurrence.part_feature for occurrence in pair): pair
        for pair in reader.mating.pairs
        if not all(is_settled(occurrence) for contact in pair.contacts for occurrence in contact)
    }
    for pair in open_pairs.values():
        hole, shaft = pair
        message = tr(
            "{size} of {shaft} in {hole} has no fit yet.",
            size=member_for(hole.part_feature)._replace(size_mm=pair.size_mm).size_text,
            shaft=shaft.part_names,
            hole=hole.part_names,
        )
        source, mend = hole.part_feature.source, tr("Choose a fit for it.")
        note = audited("pair-without-fit", source.name, message, mend, note=True)
        note.finding["label"] = object_of(source).Label  # it may be in a linked file
        yield note
