"""Fits in an open document, for macros and scripts. The workbench's commands call these too.

Each function that changes a document is one undo step, and changes nothing if it raises FitError.
"""

from __future__ import annotations

from typing import Callable, Collection, Sequence

import FreeCAD

from fitbench.cad.annotations import general_note
from fitbench.cad.annotations.fit_table import entries_on
from fitbench.cad.annotations.gauge_table import gauge_placing
from fitbench.cad.annotations.symbols import Placing
from fitbench.cad.audit.check import checked
from fitbench.cad.changes import report_rows
from fitbench.cad.changes.apply import apply, one_step
from fitbench.cad.changes.pause import PAUSE
from fitbench.cad.changes.plan import plan_for
from fitbench.cad.document_reader import DocumentReader, file_name
from fitbench.cad.document_types import Document, DocumentObject
from fitbench.cad.freecad import named_object
from fitbench.cad.linked_files.held_fits import changed_holders
from fitbench.cad.linked_files.inheritance import handed_down
from fitbench.cad.linked_files.linked_plans import linked_plans
from fitbench.cad.object_labels import with_labels
from fitbench.cad.picking.chain_links import GivenLink, calculated, link_from, read_links
from fitbench.cad.picking.requests import (
    Choice,
    Selection,
    choice_of,
    dropped_classes,
    plan_of_choice,
)
from fitbench.cad.proposals.proposing import ProposedFit, plan_of_proposals, proposals_of
from fitbench.cad.proposals.seat_requests import plan_of_seats
from fitbench.cad.storage.chains import StoredChain, stored_chain, storing
from fitbench.cad.storage.fits import free_names
from fitbench.cad.techdraw import projection
from fitbench.core.calculations.chains.chain import Chain
from fitbench.core.calculations.chains.links import Method, Share
from fitbench.core.changes.outcome import ChangeRow, Outcome
from fitbench.core.changes.plan import Plan
from fitbench.core.drawing.sheet.gauge_table import gauges_for
from fitbench.core.errors import FitError
from fitbench.core.fits.designation import Designation
from fitbench.core.language import tr
from fitbench.core.model.applied_fits import AppliedFit
from fitbench.core.model.nominal_sizes import split_leading_size
from fitbench.core.parsing.choices import quoted
from fitbench.core.parsing.notation import nominal_size
from fitbench.core.proposals.named_seats import is_part_words
from fitbench.core.standards.iso2768 import parse_designation
from fitbench.core.vocabulary import Side, Style

__all__ = [
    "accept_proposals",
    "add_fit_table",
    "add_gauge_table",
    "add_general_note",
    "calculate_chain",
    "check",
    "choose_fit",
    "proposals",
    "remove_fit",
    "store_chain",
    "update_drawings",
]


def choose_fit(
    document: Document,
    fit: str,
    *selections: Selection,
    size: float | str | None = None,
    style: str | None = None,
    bought: str | None = None,
    bought_tolerance: str | None = None,
    overwrite: bool = False,
    linked: bool = False,
    replacing: DocumentObject | None = None,
) -> Outcome:
    """Store a fit, such as "H7/g6" or "H7", and write it on the dimensions of its features.

    A selection is a list of faces, each ``(object, "Face3")``, or of dimensions, or of fits.
    Circular edges, Hole features, patterns and two parts with one pair stand for their faces.
    `bought` names the side that takes no class. `overwrite` replaces an author's tolerance.
    `bought_tolerance` is the maker's, such as "0/-0.010" or "m6", and gives the pair a clearance.
    `linked` changes the open files of linked parts too. `replacing` attaches a lost fit again.
    One feature of a stored pair stands for the pair, where `fit` has two classes.
    `size` is the nominal size, which can also stand before the fit: "20 H7/g6". Without it, sizes
    such as 19.98 in 20 take the round size nearby. The limits have to contain the modelled sizes.
    `fit` can also name a bought part, such as "6204" or "key". Then only its seat gets a class.
    """
    _require_text(fit, "H7/g6")

    def planned(reader: DocumentReader) -> Plan:
        choices = [choice_of(reader, selection) for selection in selections or [[]]]
        whole = Choice(tuple(each for choice in choices for each in choice.fits))
        if replacing is not None:
            whole = whole.replacing(replacing.Name)
        chosen = None if style is None else Style.named(style)
        side = None if bought is None else Side.named(bought)
        if is_part_words(fit):
            size_mm = None if size is None else nominal_size(size)
            plan = plan_of_seats(reader, whole, fit, chosen, side, overwrite, size_mm)
            plan.warnings += dict.fromkeys(x for choice in choices for x in choice.remarks)
            return plan
        size_mm, designation = _size_and_fit(fit, size)
        plan = plan_of_choice(
            reader, whole, designation, chosen, side, overwrite, size_mm, bought_tolerance
        )
        for choice in choices:
            for remark in (*choice.remarks, *dropped_classes(reader, choice, designation, side)):
                plan.warn(remark)
        return plan

    return _carry_out(document, tr("Choose fit"), planned, linked=linked, overwrite=overwrite)


def proposals(document: Document) -> list[ProposedFit]:
    """The pairs for which there is evidence, each with its `fit` and `why`. Stores nothing."""
    return proposals_of(DocumentReader(document))


def accept_proposals(
    document: Document,
    chosen: Sequence[ProposedFit | str] | ProposedFit | str | None = None,
    *,
    style: str | None = None,
    overwrite: bool = False,
    linked: bool = False,
) -> Outcome:
    """Store one or several of `proposals`, or else all that are certain and have no fit yet.

    A proposal can also be given by its title and its fit: "⌀25 Bush – Pin: H8/f7".
    """

    def planned(reader: DocumentReader) -> Plan:
        several = [chosen] if isinstance(chosen, (ProposedFit, str)) else chosen
        named = None if style is None else Style.named(style)
        return plan_of_proposals(reader, several, named, overwrite)

    return _carry_out(document, tr("Accept proposals"), planned, linked=linked, overwrite=overwrite)


def remove_fit(document: Document, *selections: Selection, linked: bool = False) -> Outcome:
    """Remove the selected fits, or those of selected faces or dimensions. Labels are restored."""

    def planned(reader: DocumentReader) -> Plan:
        names = {name for selection in selections for name in _fits_at(reader, selection)}
        if not names:
            raise FitError(tr("Select a fit in the tree, or a face or a dimension that has one."))
        return plan_for(reader, removed=names)

    return _carry_out(document, tr("Remove fit"), planned, linked=linked)


def update_drawings(
    document: Document, *, dimensions: bool = False, linked: bool = False
) -> Outcome:
    """Bring all labels and fit tables up to date. `dimensions` adds the missing diameters."""

    def planned(reader: DocumentReader) -> Plan:
        return plan_for(reader, add_diameters=dimensions, renew=True)

    return _carry_out(document, tr("Update drawings"), planned, linked=linked)


def add_fit_table(page: DocumentObject) -> Outcome:
    """Put the table of the page's fits on it. It follows them from then on."""
    _require_page(page)

    def planned(reader: DocumentReader) -> Plan:
        plan = plan_for(reader, tables_on=[page.Name])
        if not any(entries_on(reader, page, plan.callouts)):
            raise FitError(tr("No part on this page has a fit."))
        return plan

    return _carry_out(page.Document, tr("Add fit table"), planned, linked=False)


def check(
    document: Document, *, fix: bool | Collection[str] = False, firm: str | None = None
) -> Outcome:
    """Audit the drawings. `fix` mends what has one right answer, or that of the objects named."""
    outcome, edits = checked(_settled(document), firm, fix)
    if edits:
        with one_step(tr("Mend findings")):
            apply(document, edits)
    return outcome


def add_gauge_table(
    page: DocumentObject, size: str, *, side: str | None = None, keep: bool = False
) -> Outcome:
    """Put the gauge sizes for "25 H7", "25 H7/g6" or deviations and a `side` on the page.

    A page has one such table. Its earlier rows are replaced, unless you `keep` them.
    A row that a stored fit gives follows that fit from then on.
    """
    _require_page(page)
    _require_text(size, "25 H7")
    gauges = gauges_for(size, side)
    placing, shown = gauge_placing(_settled(page.Document), page, gauges, keep)
    return _placed(page, tr("Place gauge table"), placing, shown)


def add_general_note(page: DocumentObject, designation: str) -> Outcome:
    """Put the note for general tolerances such as "ISO 2768-mK" on the page, or change it.

    Where the title block has a field for them, that is filled instead.
    """
    _require_page(page)
    _require_text(designation, "ISO 2768-mK")
    classes = parse_designation(designation)
    placing = general_note.note_placing(_settled(page.Document), page, classes)
    outcome = _placed(page, tr("Place general tolerances"), placing, str(classes))
    outcome.warnings += general_note.contradictions(page, classes)
    return outcome


def store_chain(
    document: Document,
    links: Sequence[GivenLink],
    closing: str = "",
    *,
    general: str = "",
    method: str = "worst-case",
    share: str = "",
    closing_angle: float | str = "",
    label: str | None = None,
    replacing: DocumentObject | None = None,
) -> DocumentObject:
    """Store a dimension chain, or change the one that it is `replacing`. Returns its object.

    A link is ``(name, size, direction)`` as for `fitbench.chain`. With a TechDraw dimension as a
    fourth item, the size is "" to read it from there, or only a tolerance such as "±0.1". A fifth
    item is a dict with any of `factor`, `angle`, `balancing` and `heading`. A link with a heading
    takes its angle from its dimension, measured from `closing_angle` in the view.
    """
    if replacing is not None:
        stored_chain(replacing)  # refuses what is no chain, or a newer one
        document = replacing.Document
    given = tuple(link_from(document, link) for link in links)
    stored = StoredChain(given, closing, general, Method.named(method))
    stored = stored._replace(share=share and Share.named(share), closing_angle=str(closing_angle))
    calculated(stored, read_links(_settled(document), stored))
    name = replacing.Name if replacing else next(free_names(document, "Chain"))
    label = label or (replacing.Label if replacing else tr("Chain"))
    edits = list(storing(document, name, label, stored))
    with one_step(tr("Dimension chain")):
        apply(document, edits)
    return named_object(document, name)


def calculate_chain(chain: DocumentObject) -> Chain:
    """The result of a stored chain, from what its dimensions show now."""
    stored = stored_chain(chain)
    return calculated(stored, read_links(_settled(chain.Document), stored))


def _require_text(given: object, example: str) -> None:
    if not isinstance(given, str):
        raise FitError(tr("Give the tolerance as text, such as {text}.", text=quoted(example)))


def _require_page(given: DocumentObject) -> None:
    if not (hasattr(given, "isDerivedFrom") and given.isDerivedFrom("TechDraw::DrawPage")):
        raise FitError(tr("Give the drawing page to put it on."))


def _size_and_fit(typed: str, size: float | str | None) -> tuple[float | None, Designation]:
    leading_mm, text = split_leading_size(typed)
    size_mm = leading_mm if size is None else nominal_size(size)
    if leading_mm not in (None, size_mm):
        raise FitError(tr("{fit} names another size than the one given.", fit=quoted(typed)))
    return size_mm, Designation.parse(text)


def _placed(page: DocumentObject, name: str, placing: Placing, shown: str) -> Outcome:
    with one_step(name):
        apply(page.Document, placing.edits)
    row = ChangeRow(object=placing.edits[0].object, before="", after=shown)
    outcome = Outcome(page.Document.FileName, changed=[row], warnings=list(placing.warnings))
    return with_labels(outcome, page.Document)


def _fits_at(reader: DocumentReader, selection: Selection) -> list[str]:
    selected = choice_of(reader, selection).fits
    if selected[0].name:
        return [fit.name for fit in selected]
    names = [fit.name for fit in reader.fits if any(_touches(fit, each) for each in selected)]
    if not names and any(_touches(fit, each) for fit in reader.linked_fits for each in selected):
        raise FitError(tr("That fit is stored in another document. Change it there."))
    return names


def _touches(fit: AppliedFit, selected: AppliedFit) -> bool:
    """Whether it holds a feature of each selected side. Each of "4×" may have a fit of its own."""
    return all(set(side.subjects) & set(fit.subjects) for side in selected.sides)


def _settled(document: Document) -> DocumentReader:
    with PAUSE:
        projection.settle()
    return DocumentReader(document)


def _carry_out(
    document: Document,
    name: str,
    planned: Callable[[DocumentReader], Plan],
    *,
    linked: bool,
    overwrite: bool = False,
) -> Outcome:
    if linked:
        _load_wholly(document)
    reader = _settled(document)
    reader.passes_requests_on = linked or not overwrite
    plan = planned(reader)
    outcome = report_rows.outcome_of(reader, plan)
    plans = [(document, plan)]
    if linked:
        for theirs, its_plan in linked_plans(reader, plan, overwrite):
            plans.append((theirs.document, its_plan))
            report_rows.add_linked(outcome, theirs, its_plan)
    elif plan.passed:
        files = ", ".join(file_name(FreeCAD.getDocument(each)) for each in plan.passed)
        raise FitError(
            tr(
                "The fit is stored in {file}. Let linked files change too, or change it there.",
                file=files,
            )
        )
    else:
        outcome.linked_files += [other.FileName for other, _ in handed_down(reader, plan.fits)]
        outcome.warnings += map(_still_disagrees, changed_holders(reader, plan))
    with one_step(name):
        for each, its_plan in plans:
            apply(each, its_plan.edits)
    return outcome


def _still_disagrees(other: Document) -> str:
    return tr(
        "{file} still has another fit there. Change it too, or the next update removes the class.",
        file=file_name(other),
    )


def _load_wholly(document: Document) -> None:
    """FreeCAD loads only the linked objects of a file, and not its drawings, until it is opened."""
    paths: Sequence[str] = [x.FileName for x in document.getDependentDocuments(False) if x.Partial]
    with PAUSE:
        for path in paths:
            FreeCAD.openDocument(path)
    if paths:
        FreeCAD.setActiveDocument(document.Name)
