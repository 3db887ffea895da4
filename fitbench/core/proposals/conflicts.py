"""Proposals that ask for different tolerances on one feature, as a seal does on a bearing seat."""

from __future__ import annotations

from typing import Iterator, NamedTuple, Sequence

from fitbench.core.fits.limits import Tolerance
from fitbench.core.language import tr
from fitbench.core.model.features import PartFeature
from fitbench.core.proposals.evidence import Evidence, ProposedPair
from fitbench.core.standards.iso286 import ToleranceClass
from fitbench.core.vocabulary import Side

_STRENGTH = {evidence: place for place, evidence in enumerate(Evidence)}


class _Claim(NamedTuple):
    rank: tuple[int, int]  # the least wins
    tolerance: Tolerance


def with_conflicts(proposed: Sequence[ProposedPair]) -> list[ProposedPair]:
    """Marks each proposal that has to give way: to stronger evidence, or else to a finer grade."""
    best: dict[PartFeature, _Claim] = {}
    for each in proposed:
        for feature, claim in _claims(each):
            if claim.rank < best.setdefault(feature, claim).rank:
                best[feature] = claim
    return [_marked(each, best) for each in proposed]


def _marked(proposed: ProposedPair, best: dict[PartFeature, _Claim]) -> ProposedPair:
    pair, proposal, _ = proposed
    for feature, claim in _claims(proposed):
        winner = best[feature].tolerance
        if proposal and winner != claim.tolerance:
            warning = tr(
                "Another pair needs {name} on the same face. Choose one, or step the diameter.",
                name=winner.designation,
            )
            fit = proposal.fit._replace(reason=f"{proposal.fit.reason} {warning}")
            return ProposedPair(pair, proposal._replace(fit=fit, conflicts=True))
    return proposed


def _claims(proposed: ProposedPair) -> Iterator[tuple[PartFeature, _Claim]]:
    pair, proposal, _ = proposed
    if proposal is None:
        return
    for side in (Side.HOLE, Side.SHAFT):
        tolerance = proposal.fit.given.of(side)
        if tolerance:
            name = tolerance.tolerance_class
            grade = int(name.grade) if isinstance(name, ToleranceClass) else 0
            rank = _STRENGTH[proposal.evidence], grade
            yield pair.member(side).part_feature, _Claim(rank, tolerance)
