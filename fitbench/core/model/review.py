"""The list of Review fits: every pair, fit, near miss and fastener of a document, as values."""

from __future__ import annotations

from collections import defaultdict
from contextlib import suppress
from enum import Enum
from typing import Iterable, Mapping, NamedTuple, Sequence

from fitbench.core.errors import FitError
from fitbench.core.fits.designation import joined
from fitbench.core.fits.fit import Fit, clearance_text
from fitbench.core.fits.limits import Limits
from fitbench.core.language import tr
from fitbench.core.model.applied_fits import AppliedFit, FitSide, FitSubject
from fitbench.core.model.callouts import callouts_of
from fitbench.core.model.features import Form, Occurrence
from fitbench.core.model.fit_faults import faults
from fitbench.core.model.nominal_sizes import are_one
from fitbench.core.model.pairs import Mating, Pair
from fitbench.core.number_format import plain
from fitbench.core.vocabulary import Kind, Side


class RowKind(Enum):
    PAIR = "pair"
    FIT = "fit"  # a stored fit that the other rows do not show in full
    NEAR_MISS = "near-miss"
    FASTENER = "fastener"


class RowProposal(NamedTuple):
    """The fit that is proposed for a row, and that has not been accepted yet."""

    name: str  # by which it is accepted
    designation: str
    why: str  # its first sentence is the evidence
    is_uncertain: bool = False

    @property
    def lines(self) -> list[str]:
        """That it is only proposed, and the evidence."""
        evidence = self.why.partition(". ")[0].rstrip(".")
        if self.is_uncertain:
            return [tr("uncertain proposal: {fit}", fit=self.designation), evidence]
        return [tr("proposed: {fit}", fit=self.designation), evidence]


class ReviewRow(NamedTuple):
    """A hole and a shaft with every place where the two meet, or else one stored fit."""

    kind: RowKind
    title: str  # "2× ⌀25 Bush – Pin"
    pairs: tuple[Pair, ...] = ()
    fits: tuple[AppliedFit, ...] = ()  # the stored fits that the row shows
    designation: str = ""  # of the sides that are made
    fit: Fit | None = None  # where the limits of both sides are known
    bought: Side | None = None
    remarks: tuple[str, ...] = ()  # what is missing or special
    proposal: RowProposal | None = None

    @property
    def subjects(self) -> set[FitSubject | None]:
        if self.pairs:
            return {x for seat in self.pairs[0] for x in seat.part_features}
        return set(self.fits[0].subjects)

    @property
    def lines(self) -> list[str]:
        """The title, the clearance or the interference in words, the remarks and the proposal."""
        clearance = _clearance_lines(self.fit) if self.fit else []
        proposal = self.proposal.lines if self.proposal else []
        return [self.title, *clearance, *self.remarks, *proposal]


def review_rows(mating: Mating, fits: Sequence[AppliedFit]) -> list[ReviewRow]:
    """Pairs, then the other fits, near misses and fasteners. In each, large sizes come first."""
    stored = _Stored(fits)
    pairs = _rows_of(RowKind.PAIR, mating.pairs, stored)
    near_misses = _rows_of(RowKind.NEAR_MISS, [*mating.near_misses, *mating.off_axis], stored)
    fasteners = _rows_of(RowKind.FASTENER, mating.fasteners, stored)
    shown: dict[str, set[FitSubject | None]] = defaultdict(set)
    for row in (*pairs, *near_misses, *fasteners):
        for fit in row.fits:
            shown[fit.name] |= row.subjects
    others = [fit for fit in fits if faults(fit) or not set(fit.subjects) <= shown[fit.name]]
    others.sort(key=lambda fit: -fit.size_mm)
    return [*pairs, *map(_row_of_fit, others), *near_misses, *fasteners]


def with_proposal(row: ReviewRow, proposals: Mapping[Pair, RowProposal]) -> ReviewRow:
    """The row with a proposal for one of its places. A certain one comes first."""
    offered = [proposals[pair] for pair in row.pairs if pair in proposals]
    if not offered:
        return row
    proposal = min(offered, key=lambda each: each.is_uncertain)
    remarks = tuple(each for each in row.remarks if each != tr("no fit"))
    return row._replace(proposal=proposal, remarks=remarks)


def with_refusal(row: ReviewRow, refusals: Mapping[Pair, str]) -> ReviewRow:
    """A row that has no fit, with the reason that none is proposed."""
    reasons = [refusals[pair] for pair in row.pairs if pair in refusals]
    return row if row.fits else row._replace(remarks=(*row.remarks, *reasons[:1]))


class _Stored:
    """What the stored fits say of each feature."""

    def __init__(self, fits: Sequence[AppliedFit]) -> None:
        self.callouts = callouts_of(fits)[0]
        self._fits: dict[FitSubject | None, list[AppliedFit]] = defaultdict(list)
        for fit in fits:
            for subject in fit.subjects:
                self._fits[subject].append(fit)

    def fits_on(self, seat: Occurrence) -> list[AppliedFit]:
        return self._fits.get(seat.part_feature, [])

    def fits_of(self, pair: Pair) -> tuple[AppliedFit, ...]:
        """Those on both of its sides, and the single-sided ones on either."""
        on_shaft = {fit.name for fit in self.fits_on(pair.shaft)}
        both = [fit for fit in self.fits_on(pair.hole) if fit.name in on_shaft]
        single = [fit for seat in pair for fit in self.fits_on(seat) if not fit.is_pair]
        return (*both, *single)

    def is_bought(self, seat: Occurrence) -> bool:
        fits = self.fits_on(seat)
        return bool(fits) and not any(seat.part_feature in fit.tolerances for fit in fits)

    def limits_of(self, seat: Occurrence) -> Limits | None:
        """Those that it is made to, or those of a bought part where they are known."""
        if seat.part_feature in self.callouts:
            return self.callouts[seat.part_feature].limits
        if not self.is_bought(seat):
            return None
        known = {_limits_in(fit, seat.feature.side) for fit in self.fits_on(seat)} - {None}
        return known.pop() if len(known) == 1 else None


def _limits_in(fit: AppliedFit, side: Side) -> Limits | None:
    own = fit.side(side)
    with suppress(FitError):  # a fault of the fit, which its row states
        return fit.limits_of(own) if own else None
    return None


def _rows_of(kind: RowKind, pairs: Iterable[Pair], stored: _Stored) -> list[ReviewRow]:
    """Several uses of the same two features share a row."""
    uses: dict[object, list[Pair]] = defaultdict(list)
    for pair in sorted(pairs, key=lambda pair: (-pair.size_mm, pair.hole.part.labels)):
        features = frozenset(x for seat in pair for x in seat.part_features)
        uses[features, pair.offset_mm].append(pair)
    return [_row_of_pairs(kind, tuple(each), stored) for each in uses.values()]


def _row_of_pairs(kind: RowKind, pairs: tuple[Pair, ...], stored: _Stored) -> ReviewRow:
    pair = pairs[0]
    hole, shaft = map(stored.limits_of, pair)
    subjects = [seat.part_feature for seat in pair]
    made = [stored.callouts[x].limits for x in subjects if x in stored.callouts]
    bought = next((seat.feature.side for seat in pair if stored.is_bought(seat)), None)
    fit = None
    if hole and shaft and are_one([hole.size_mm, shaft.size_mm]):
        fit = Fit(hole, shaft)
    size_mm = pair.size_mm if pair.is_of_one_size else pair.hole.feature.size_mm
    size = _size_text(made[0].size_mm if made else size_mm, pair.hole.feature.form)
    times = f"{len(pairs)}× " if len(pairs) > 1 else ""
    remarks = _kind_remarks(kind, pair)
    if bought:
        remarks += _bought_remarks(bought, hole if bought is Side.HOLE else shaft)
    elif kind is RowKind.PAIR and not fit:
        remarks.append(_lacking(hole, shaft))
    return ReviewRow(
        kind,
        title=f"{times}{size} {pair.hole.part_names} – {pair.shaft.part_names}",
        pairs=pairs,
        fits=stored.fits_of(pair),
        designation=joined(made),
        fit=fit,
        bought=bought,
        remarks=tuple(remarks),
    )


def _row_of_fit(stored: AppliedFit) -> ReviewRow:
    hole, shaft = (_limits_in(stored, side) for side in (Side.HOLE, Side.SHAFT))
    bought = next((side.side for side in stored.sides if not side.tolerance), None)
    remarks = [fault.message for fault in faults(stored)]
    fit = Fit(hole, shaft) if hole and shaft and not remarks else None
    if None in stored.subjects and not any(each.missing_file for each in stored.members):
        remarks.insert(0, tr("lost"))
    if bought:
        remarks += _bought_remarks(bought, hole if bought is Side.HOLE else shaft)
    elif not stored.is_pair:
        remarks.append(_alone(stored.sides[0]))
    size = _size_text(stored.size_mm, stored.sides[0].leading.form)
    parts = " – ".join(side.parts for side in stored.sides)
    return ReviewRow(
        RowKind.FIT,
        title=f"{size} {parts}",
        fits=(stored,),
        designation=stored.designation,
        fit=fit,
        bought=bought,
        remarks=tuple(remarks),
    )


def _alone(side: FitSide) -> str:
    is_hole = side.side is Side.HOLE
    if side.leading.form is Form.WIDTH:
        return tr("inner width alone") if is_hole else tr("outer width alone")
    return tr("hole alone") if is_hole else tr("shaft alone")


def _size_text(size_mm: float, form: Form | None) -> str:
    return ("⌀" if form is Form.CYLINDER else "") + plain(size_mm)


def _kind_remarks(kind: RowKind, pair: Pair) -> list[str]:
    if kind is RowKind.FASTENER:
        return [tr("screw or nut")]
    if kind is RowKind.PAIR:
        return []
    if pair.offset_mm:
        return [tr("near miss: axes {offset} mm apart", offset=plain(pair.offset_mm))]
    hole, shaft = (plain(seat.feature.size_mm) for seat in pair)
    return [tr("near miss: ⌀{shaft} in ⌀{hole}", hole=hole, shaft=shaft)]


def _bought_remarks(side: Side, limits: Limits | None) -> list[str]:
    if limits is None:
        bought = tr("hole is bought") if side is Side.HOLE else tr("shaft is bought")
        return [bought, tr("its deviations are not given")]
    if side is Side.HOLE:
        return [tr("hole is bought: {tolerance}", tolerance=limits.designation)]
    return [tr("shaft is bought: {tolerance}", tolerance=limits.designation)]


def _lacking(hole: Limits | None, shaft: Limits | None) -> str:
    if hole and shaft:
        return tr("the nominal sizes differ")
    if hole:
        return tr("shaft has no class")
    return tr("hole has no class") if shaft else tr("no fit")


def _clearance_lines(fit: Fit) -> list[str]:
    """Short lines, for a narrow list."""
    if fit.kind is not Kind.TRANSITION:
        return [clearance_text(fit.min_clearance_um, fit.max_clearance_um)]
    return [
        tr("clearance up to {most} µm", most=plain(fit.max_clearance_um)),
        tr("interference up to {most} µm", most=plain(-fit.min_clearance_um)),
    ]
