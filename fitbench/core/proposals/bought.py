"""Proposals for the seats of bought parts."""

from __future__ import annotations

from fitbench.core.errors import FitError
from fitbench.core.language import tr
from fitbench.core.model.features import Feature, Form, same_size
from fitbench.core.model.nominal_sizes import is_within
from fitbench.core.model.pairs import Pair
from fitbench.core.number_format import plain
from fitbench.core.parts.reasoned_fit import ReasonedFit
from fitbench.core.parts.seat_fit import seat_fit
from fitbench.core.parts.usual_seats import PartKind
from fitbench.core.parts.words import BearingWords, read_words
from fitbench.core.proposals.evidence import Evidence, Proposal
from fitbench.core.proposals.rings import Ring
from fitbench.core.vocabulary import Side

# Rough bounds that tell these parts from a gasket, a washer or a turned bush of the same name.
_THICKEST_WRAPPED_MM = 2.5
_THINNEST_SEAL_MM = 2
_THINNEST_LINEAR_MM = 1.5
# The commonest first.
_OTHER_DUTIES = ("light", "heavy", "outer ring turns", "both rings turn")


def words_for(
    kind: PartKind, name: str, feature: Feature, ring: Ring | None, seat: Feature
) -> str | None:
    """The words for a part whose name says this kind, if its shape and its seat agree."""
    if feature.form is Form.WIDTH:
        return None
    if kind is PartKind.RETAINING_RING:
        start, end = seat.span(seat.axis)
        ring_start, ring_end = feature.span(seat.axis)
        is_in_groove = end - start <= 2 * (ring_end - ring_start)
        return "retaining ring" if is_in_groove else None
    if kind is PartKind.DOWEL:
        return "dowel" if ring is None and feature.side is Side.SHAFT else None
    if ring is None:
        return None
    outside_mm = ring.outside_mm
    if kind is PartKind.BUSH and feature.side is Side.SHAFT:
        outside_mm = feature.size_mm  # a flange is larger than the seat
    wall_mm = (outside_mm - ring.bore_mm) / 2
    sizes = f"{plain(ring.bore_mm)}x{plain(outside_mm)}"
    if kind is PartKind.SEAL:
        is_seal = wall_mm >= _THINNEST_SEAL_MM and _THINNEST_SEAL_MM < ring.width_mm < outside_mm
        return f"seal {sizes}" if is_seal else None
    if kind is PartKind.LINEAR_BUSHING:
        series = "lme " if "lme" in name.lower() else ""
        return f"{series}linear bushing {sizes}" if wall_mm >= _THINNEST_LINEAR_MM else None
    if "sinter" in name.lower() or "2795" in name:
        return f"sintered bush {sizes}"
    return f"bush {sizes}" if wall_mm <= _THICKEST_WRAPPED_MM else None


class SeatProposer:
    """Proposes the fits of seats, and works out each kind of seat only once."""

    def __init__(self) -> None:
        self._fits: dict[tuple[str, float, Form, Side], ReasonedFit | None] = {}

    def propose(self, words: str, evidence: str, pair: Pair, bought_side: Side) -> Proposal | None:
        """None if the part has no such seat. Raises FitError if no class holds it as modelled."""
        bought, seat = pair.member(bought_side).feature, pair.member(bought_side.other).feature
        usual = self._fit(words, bought.size_mm, seat)
        if usual is None:
            return None
        if same_size(bought, seat):
            return _proposal(usual, words, evidence)
        if pair.size_mm != bought.size_mm:
            return None  # the bought part has the play, so its size is not the nominal one
        if _holds(usual, bought.size_mm, seat):
            return _proposal(_at_size(usual, bought.size_mm), words, evidence)
        outside = tr(
            "The seat for {part} is modelled at {size}, outside its usual {limits}.",
            part=usual.bought.name if usual.bought else words,
            size=plain(seat.size_mm),
            limits=f"{plain(bought.size_mm)} {usual.designation}",
        )
        for other_words in _other_duties(words):
            fit = self._fit(other_words, bought.size_mm, seat)
            if fit and _holds(fit, bought.size_mm, seat):
                found = _proposal(_at_size(fit, bought.size_mm), other_words, evidence, outside)
                return found._replace(is_unusual=True)
        raise FitError(outside)

    def _fit(self, words: str, size_mm: float, seat: Feature) -> ReasonedFit | None:
        question = words, size_mm, seat.form, seat.side
        if question not in self._fits:
            try:
                self._fits[question] = seat_fit(*question)
            except FitError:
                self._fits[question] = None
        return self._fits[question]


def _other_duties(words: str) -> list[str]:
    """The words for a bearing under each duty but the usual one. None for another part."""
    if not isinstance(read_words(words), BearingWords):
        return []
    return [f"{words} {duty}" for duty in _OTHER_DUTIES]


def _holds(fit: ReasonedFit, nominal_mm: float, seat: Feature) -> bool:
    tolerance = fit.given.of(seat.side)
    return tolerance is not None and is_within(seat.size_mm, tolerance.at(nominal_mm))


def _at_size(fit: ReasonedFit, nominal_mm: float) -> ReasonedFit:
    return fit._replace(given=fit.given._replace(nominal_mm=nominal_mm))


def _proposal(fit: ReasonedFit, words: str, *evidence: str) -> Proposal:
    return Proposal(fit._replace(reason=" ".join((*evidence, fit.reason))), Evidence.SIZES, words)
