"""Weighing the evidence for each pair: sizes first, then joints, then types and labels."""

from __future__ import annotations

from itertools import product
from typing import NamedTuple, Sequence

from fitbench.core.errors import FitError
from fitbench.core.language import tr
from fitbench.core.model.features import Feature, Form, Occurrence, ShapeSource, same_size
from fitbench.core.model.pairs import Pair
from fitbench.core.number_format import plain
from fitbench.core.parts.keys import Keyway
from fitbench.core.parts.sizes import sizes_text
from fitbench.core.parts.usual_seats import PartKind
from fitbench.core.proposals import made
from fitbench.core.proposals.bearings import BearingFinder
from fitbench.core.proposals.bought import SeatProposer, words_for
from fitbench.core.proposals.conflicts import with_conflicts
from fitbench.core.proposals.evidence import (
    AssemblyFacts,
    Motion,
    Proposal,
    ProposedPair,
    containers_of,
)
from fitbench.core.proposals.keys import FoundKeyway, keyway_of
from fitbench.core.proposals.names import kind_named, names_a_bearing
from fitbench.core.proposals.solids import Solids
from fitbench.core.vocabulary import Side


class _Recognised(NamedTuple):
    """A bought part in a pair."""

    words: str
    evidence: str


class Proposer:
    """Proposes fits for the pairs and near misses of one assembly."""

    def __init__(self, facts: AssemblyFacts, pairs: Sequence[Pair]) -> None:
        self._pairs = pairs
        self._types = facts.types or {}
        self._solids = Solids(facts.features)
        self._bearings = BearingFinder(facts.parts, self._solids)
        self._seats = SeatProposer()
        self._motions: dict[frozenset[str], Motion] = {}
        # Where two parts have several joints, a fixed one has the last word.
        for joint in sorted(facts.joints, key=lambda joint: joint.motion is Motion.FIXED):
            self._motions[frozenset((joint.first, joint.second))] = joint.motion
        self._keyways: dict[
            tuple[ShapeSource, Feature, ShapeSource, Feature], FoundKeyway | None
        ] = {}
        # The keys in each shaft or bore, and the parts that each key joins.
        self._keys_in: dict[tuple[str, Feature], set[object]] = {}
        self._joined_by: dict[object, dict[Keyway, str]] = {}
        for pair in pairs:
            found = self.keyway(pair)
            if found:
                path, key = pair.hole.part.path, pair.shaft.body
                self._keys_in.setdefault((path, found.cylinder), set()).add(key)
                self._joined_by.setdefault(key, {})[found.keyway] = path

    def proposals(self) -> list[ProposedPair]:
        """Every pair with its proposal, in order, without those within a bearing."""
        pairs = (pair for pair in self._pairs if not self.is_within_bearing(pair))
        return with_conflicts([self._proposed(pair) for pair in pairs])

    def is_within_bearing(self, pair: Pair) -> bool:
        """Whether both sides are rings, balls or seals of one bearing, and so are no pair."""
        part = pair.hole.part
        if part.path == pair.shaft.part.path and names_a_bearing(part.labels[0]):
            return True
        one, other = self._bearings.of(pair.hole), self._bearings.of(pair.shaft)
        if one and other:
            return one.place == other.place
        # Beside loose rings, a shield is known only by sitting between them.
        if pair.hole.feature.form is Form.WIDTH:
            return False
        if one:
            return one.size.bore_mm < pair.hole.feature.size_mm < one.size.outside_mm
        if other:
            return other.size.bore_mm < pair.shaft.feature.size_mm < other.size.outside_mm
        return False

    def keyway(self, pair: Pair) -> FoundKeyway | None:
        """The keyway, if the pair is a key in one."""
        slot, insert = pair
        if slot.feature.form is not Form.WIDTH:
            return None
        question = slot.part.source, slot.feature, insert.part.source, insert.feature
        if question not in self._keyways:
            self._keyways[question] = keyway_of(
                slot.feature,
                insert.feature.size_mm,
                self._solids.around(slot),
                self._solids.around(insert),
            )
        return self._keyways[question]

    def _proposed(self, pair: Pair) -> ProposedPair:
        try:
            return ProposedPair(pair, self._propose(pair))
        except FitError as refusal:
            return ProposedPair(pair, None, str(refusal))

    def _propose(self, pair: Pair) -> Proposal | None:
        """The proposal for a pair or a near miss, or None where there is no evidence."""
        hole, shaft = self._recognise(pair, Side.HOLE), self._recognise(pair, Side.SHAFT)
        if hole and shaft:
            return None  # nothing is made here
        if hole:
            return self._seats.propose(*hole, pair, bought_side=Side.HOLE)
        if shaft:
            return self._seats.propose(*shaft, pair, bought_side=Side.SHAFT)
        return self._for_made_parts(pair)

    def _recognise(self, pair: Pair, side: Side) -> _Recognised | None:
        """The bought part that this side of a pair is, if it is one."""
        member = pair.member(side)
        # Some seals have the very sizes of a bearing, so sizes with a name go before sizes alone.
        name, kind = self._name(member)
        if kind:
            ring = self._solids.ring(member.part.source, member.feature.solid)
            words = words_for(kind, name, member.feature, ring, pair.member(side.other).feature)
            evidence = tr("Known by its sizes and its name, {name}.", name=name)
            return _Recognised(words, evidence) if words else None
        bearing = self._bearings.of(member)
        if bearing:
            return _Recognised(bearing.size.designation, bearing.evidence)
        return self._key(pair) if side is Side.SHAFT else None

    def _key(self, pair: Pair) -> _Recognised | None:
        found = self.keyway(pair)
        if found is None:
            return None
        section = sizes_text(pair.shaft.feature.size_mm, found.height_mm)
        size = plain(found.cylinder.size_mm)
        evidence = tr("Key {section} on ⌀{size}.", section=section, size=size)
        joined = self._joined_by.get(pair.shaft.body, {})
        if len(joined) == 2 and self._motion(*joined.values()) is Motion.SLIDING:
            return _Recognised(f"sliding key in {found.keyway}", evidence)
        return _Recognised(f"key in {found.keyway}", evidence)

    def _for_made_parts(self, pair: Pair) -> Proposal | None:
        motion = self._motion(pair.hole.part.path, pair.shaft.part.path)
        if not same_size(pair.hole.feature, pair.shaft.feature):
            return made.by_play(pair, motion)
        if self._is_keyed(pair):
            return made.by_key(pair, motion)
        if motion and motion is not Motion.FIXED:
            return made.by_joint(pair, motion)
        for side in Side:
            if self._is_turned_bush(pair.member(side)):
                return made.by_turned_bush(pair, side)
        return made.by_joint(pair, motion) if motion else None

    def _is_keyed(self, pair: Pair) -> bool:
        if not self._keys_in:
            return False
        in_hub, in_shaft = (self._keys_in.get((x.part.path, x.feature), set()) for x in pair)
        return not in_hub.isdisjoint(in_shaft)

    def _is_turned_bush(self, member: Occurrence) -> bool:
        if member.feature.form is not Form.CYLINDER or self._name(member)[1] is not PartKind.BUSH:
            return False
        return self._solids.ring(member.part.source, member.feature.solid) is not None

    def _motion(self, one: str, other: str) -> Motion | None:
        """The joint between two parts, or else between containers that hold them."""
        if not self._motions:
            return None
        for ends in product((one, *containers_of(one)), (other, *containers_of(other))):
            holds_both = one.startswith(ends[1]) or other.startswith(ends[0])
            if not holds_both and frozenset(ends) in self._motions:
                return self._motions[frozenset(ends)]
        return None

    def _name(self, member: Occurrence) -> tuple[str, PartKind | None]:
        """The type or else the label, and the kind of part that it names."""
        for name in (self._types.get(member.part.source, ""), member.part.labels[0]):
            kind = kind_named(name)
            if kind:
                return name, kind
        return "", None
