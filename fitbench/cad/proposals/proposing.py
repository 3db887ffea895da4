"""The proposals for a document's pairs, and the plan that accepts them."""

from __future__ import annotations

from collections import Counter
from typing import Iterable, Iterator, NamedTuple, Sequence

from fitbench.cad.changes.plan import plan_for
from fitbench.cad.document_reader import DocumentReader
from fitbench.cad.freecad import object_of
from fitbench.cad.picking.bulk_requests import assign
from fitbench.cad.proposals.joints import joints_of
from fitbench.cad.shapes.fasteners import addon_type
from fitbench.cad.storage.members import member_for
from fitbench.core.changes.outcome import Proposed, SkipRow
from fitbench.core.changes.plan import Plan
from fitbench.core.drawing.labels.audit import is_from_built_in_tool
from fitbench.core.errors import FitError
from fitbench.core.language import tr
from fitbench.core.model.applied_fits import GivenFit
from fitbench.core.model.features import Occurrence
from fitbench.core.model.pairs import Pair
from fitbench.core.parsing.choices import quoted
from fitbench.core.proposals.evidence import AssemblyFacts, Proposal, ProposedPair
from fitbench.core.proposals.proposer import Proposer
from fitbench.core.vocabulary import Side, Style


class ProposedFit(NamedTuple):
    """A pair of a document with its proposal. It is valid until the model changes."""

    pair: Pair
    proposal: Proposal
    has_fit: bool  # a fit is stored for the pair, or one of its faces has another class

    @property
    def fit(self) -> str:
        return self.proposal.fit.designation

    @property
    def why(self) -> str:
        return self.proposal.fit.reason

    @property
    def is_weak(self) -> bool:
        return self.proposal.is_weak

    @property
    def title(self) -> str:
        """Its size and its parts, the hole first."""
        hole, shaft = self.pair
        size = member_for(hole.part_feature)._replace(size_mm=self.pair.size_mm).size_text
        return f"{size} {hole.part_names} – {shaft.part_names}"

    def __repr__(self) -> str:
        return f"<{self.title}: {self.fit}>"


def proposals_of(reader: DocumentReader) -> list[ProposedFit]:
    """One for each of `reader.mating.pairs` for which there is evidence."""
    return proposals_among(reader, proposed_pairs(reader))


def proposals_among(reader: DocumentReader, pairs: Iterable[ProposedPair]) -> list[ProposedFit]:
    stored = [*reader.linked_fits, *reader.fits]
    fitted = {subject for fit in stored for subject in fit.subjects}
    classes = {x: each.designation for fit in stored for x, each in fit.tolerances.items()}

    def has_fit(pair: Pair, given: GivenFit) -> bool:
        for side in Side:
            tolerance = given.of(side)
            there = {classes[x] for x in pair.member(side).part_features if x in classes}
            if there - {tolerance.designation if tolerance else None}:
                return True
        return all(seat.part_feature in fitted for seat in pair)

    return [
        ProposedFit(pair, proposal, bool(stored) and has_fit(pair, proposal.fit.given))
        for pair, proposal, _ in pairs
        if proposal
    ]


def by_name(proposals: Sequence[ProposedFit]) -> dict[str, ProposedFit]:
    """Each under a name that a macro can hold: "⌀25 Bush – Pin: H8/f7", then the same with "#2"."""
    seen: Counter[str] = Counter()
    named = {}
    for each in proposals:
        name = f"{each.title}: {each.fit}"
        seen[name] += 1
        named[name if seen[name] == 1 else f"{name} #{seen[name]}"] = each
    return named


def proposal_rows(reader: DocumentReader) -> list[Proposed]:
    """The proposal of each of `reader.mating.pairs`, as ``--json`` prints it."""
    rows = {}
    for pair, proposal, refusal in proposed_pairs(reader):
        fields = {**proposal.as_dict(), "words": proposal.words} if proposal else None
        rows[pair] = Proposed(proposal=fields, no_proposal=refusal or None)
    return [rows.get(x, Proposed(proposal=None, no_proposal=None)) for x in reader.mating.pairs]


def plan_of_proposals(
    reader: DocumentReader,
    chosen: Sequence[ProposedFit | str] | None = None,
    style: Style | None = None,
    overwrite: bool = False,
) -> Plan:
    """What accepting these would do. None stands for all that are certain and have no fit.

    Raises FitError where one that was chosen cannot be stored, or is no longer proposed.
    """
    current = proposals_of(reader)
    if chosen is None:
        accepted = [each for each in current if not each.is_weak and not each.has_fit]
    else:
        accepted = list(_still_proposed(chosen, current))
    given = {each.pair: each.proposal.fit.as_given(style) for each in accepted}

    def choose(hole: Occurrence | None, shaft: Occurrence | None) -> GivenFit | None:
        return given.get(Pair(hole, shaft)) if hole and shaft else None

    assigned = assign(reader, choose, lone_forms=())
    plan = plan_for(reader, assigned.requests, overwrite=overwrite or is_from_built_in_tool)
    plan.skipped += [row for row in assigned.skipped if row not in plan.skipped]
    for warning in assigned.warnings:
        plan.warn(warning)
    if chosen is None:
        plan.skipped += [_left_out(x) for x in current if x.is_weak and not x.has_fit]
        return plan
    asked = {subject for request in assigned.requests for subject in request.subjects}
    for conflict in plan.conflicts:
        if conflict.subject in asked:
            raise FitError(conflict.message)
    if assigned.skipped and not assigned.requests:
        raise FitError(assigned.skipped[-1]["reason"])
    return plan


def proposed_pairs(reader: DocumentReader) -> Iterator[ProposedPair]:
    """The pairs, each with its proposal, or with the reason that its evidence gives none."""
    waiting = reader.mating.pairs
    for assembly in reader.assemblies:
        parts = set(assembly.parts)
        pairs = [pair for pair in waiting if pair.hole.part in parts and pair.shaft.part in parts]
        waiting = [x for x in waiting if x.hole.part not in parts or x.shaft.part not in parts]
        if not pairs:
            continue
        # The paths of parts that a view shows straight from another file begin in that file.
        home = reader.document
        if assembly is not reader.assembly:
            top = assembly.parts[0].path.partition(".")[0]
            home = next((x for x in reader.linked_documents if x.getObject(top)), home)
        types = {source: addon_type(object_of(source)) for source in assembly.geometries}
        joints = joints_of(home, assembly.parts)
        facts = AssemblyFacts(assembly.parts, assembly.features, joints, types)
        yield from Proposer(facts, pairs).proposals()


def _still_proposed(
    chosen: Sequence[ProposedFit | str], current: list[ProposedFit]
) -> Iterator[ProposedFit]:
    by_pair, named = {each.pair: each for each in current}, by_name(current)
    for each in chosen:
        if isinstance(each, str):
            if each not in named:
                raise FitError(tr("This model has no proposal {name}.", name=quoted(each)))
            yield named[each]
        elif not isinstance(each, ProposedFit):
            raise FitError(tr("Give proposals from the list that proposals() returns."))
        elif each.pair not in by_pair or by_pair[each.pair].fit != each.fit:
            raise FitError(tr("The model has changed. Look at its proposals again."))
        else:
            yield by_pair[each.pair]


def _left_out(uncertain: ProposedFit) -> SkipRow:
    reason = tr(
        "{pair}: {fit} is an uncertain proposal. To use it, accept it by itself.",
        pair=uncertain.title,
        fit=uncertain.fit,
    )
    hole = uncertain.pair.hole
    return SkipRow(object=hole.part_feature.source.name, label=hole.part_names, reason=reason)
