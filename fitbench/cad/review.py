"""The rows of Review fits for an open document: their findings, and what each of them selects."""

from __future__ import annotations

from collections import defaultdict
from typing import Sequence

from fitbench.cad.document_reader import DocumentReader
from fitbench.cad.picking.faces import Pick, picks_of
from fitbench.cad.proposals.proposing import by_name, proposals_among, proposed_pairs
from fitbench.cad.shapes.assembly import is_fastener
from fitbench.core.changes.outcome import Finding
from fitbench.core.model.applied_fits import FitSubject
from fitbench.core.model.features import Occurrence
from fitbench.core.model.review import (
    ReviewRow,
    RowKind,
    RowProposal,
    review_rows,
    with_proposal,
    with_refusal,
)


def rows_of(reader: DocumentReader) -> list[ReviewRow]:
    proposed = list(proposed_pairs(reader))
    refusals = {each.pair: each.refusal for each in proposed if each.refusal}
    proposals = {
        each.pair: RowProposal(name, each.fit, each.why, is_uncertain=each.is_weak)
        for name, each in by_name(proposals_among(reader, proposed)).items()
        if not each.has_fit
    }
    rows = review_rows(reader.mating, [*reader.linked_fits, *reader.fits])
    return [with_refusal(with_proposal(row, proposals), refusals) for row in rows]


def findings_of(
    reader: DocumentReader, rows: Sequence[ReviewRow], findings: Sequence[Finding]
) -> list[list[Finding]]:
    """For each row, the findings on the fits and the dimensions of its features."""
    names: dict[FitSubject | None, set[str]] = defaultdict(set)
    for fit in reader.fits:
        for subject in fit.subjects:
            names[subject].add(fit.name)
    for dimension in reader.dimensions_for({x for row in rows for x in row.subjects if x}):
        for subject in dimension.subjects:
            names[subject].add(dimension.name)
    found = []
    for row in rows:
        own = {fit.name for fit in row.fits}.union(*(names[x] for x in row.subjects if x))
        found.append([each for each in findings if each["object"] in own and not each["note"]])
    return found


def occurrences_of(reader: DocumentReader, row: ReviewRow) -> list[Occurrence]:
    """Every place where the row's features stand in the model."""
    return [seat for pair in row.pairs for seat in pair] or reader.occurrences_of(row.fits)


def selection_of(reader: DocumentReader, row: ReviewRow) -> list[Pick]:
    """What a fit for this row is chosen on. Where the two can share no fit, that is one of them."""
    if row.kind is RowKind.FIT:
        stored = reader.document.getObject(row.fits[0].name)
        if stored:
            return [(stored, "")]
        seats = list({x.part_feature: x for x in occurrences_of(reader, row)}.values())
    else:
        pair = row.pairs[0]
        seats = list(pair)
        if not pair.is_of_one_size or any(seat.feature.thread for seat in pair):
            seats = [pair.shaft if is_fastener(pair.hole) else pair.hole]
    return [pick for seat in seats for pick in picks_of(reader.document, seat)]
