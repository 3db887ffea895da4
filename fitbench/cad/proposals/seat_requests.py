"""From a selection and the words for a bought part, such as "6204", to the fits of its seats."""

from __future__ import annotations

from typing import Iterator

from fitbench.cad.document_reader import DocumentReader
from fitbench.cad.picking.requests import Choice, plan_of_requests
from fitbench.cad.proposals.keyways import keyway_at, width_warning
from fitbench.cad.proposals.proposing import proposals_of
from fitbench.cad.storage.members import members_for
from fitbench.core.changes.plan import Plan
from fitbench.core.errors import FitError
from fitbench.core.language import tr
from fitbench.core.model.applied_fits import AppliedFit, FitMember, FitSide
from fitbench.core.model.features import PartFeature
from fitbench.core.model.fit_sizing import kept_size, nominal_sizes_of, sized
from fitbench.core.model.nominal_sizes import are_one, likely_size
from fitbench.core.parts.keys import Keyway
from fitbench.core.parts.usual_seats import PartKind
from fitbench.core.proposals.named_seats import KEY, kind_of, named_seat
from fitbench.core.vocabulary import Side, Style


def plan_of_seats(
    reader: DocumentReader,
    choice: Choice,
    words: str,
    style: Style | None = None,
    bought: Side | None = None,
    overwrite: bool = False,
    size_mm: float | None = None,
) -> Plan:
    """What these words would do. Its warnings begin with what was assumed."""
    requests = seat_requests(reader, choice, words, style, bought, size_mm)
    plan = plan_of_requests(reader, requests, overwrite)
    plan.warnings[:0] = dict.fromkeys(request.reason for request in requests)
    if kind_of(words) == KEY:
        slots = (x for each in requests for x in each.subjects if isinstance(x, PartFeature))
        for warning in filter(None, map(width_warning, slots)):
            plan.warn(warning)
    return plan


def seat_requests(
    reader: DocumentReader,
    choice: Choice,
    words: str,
    style: Style | None = None,
    bought: Side | None = None,
    size_mm: float | None = None,
) -> list[AppliedFit]:
    """Each with its class, its bought side and its reason. Raises FitError for a wrong seat."""
    stored = nominal_sizes_of([*reader.linked_fits, *reader.fits])
    requests = []
    if kind_of(words) == KEY:
        choice = Choice(tuple(x for each in choice.fits for x in _keyways_apart(each)))
    for selected, recognised in _with_bought_parts(reader, choice, words):
        bought_side = bought or recognised
        leading = [side.leading.subject for side in selected.sides]
        features = [each for each in leading if isinstance(each, PartFeature)]
        if len(features) < len(leading):
            raise FitError(tr("Select the faces of the seat that takes this part."))
        nominal_mm = size_mm or kept_size(selected, stored) or _nominal_size(selected, words)
        fit = named_seat(
            words,
            nominal_mm,
            features[0].feature.form,
            {side.side: side.leading.part for side in selected.sides},
            bought_side.other if bought_side else None,
            keyway_at(features[0]),
        )
        name = "" if "#" in selected.name else selected.name  # a linked file's fit stays there
        request = fit.request_for(selected.members, style)._replace(name=name)
        requests.append(sized(request, nominal_mm, stored))
    return requests


def _keyways_apart(selected: AppliedFit) -> list[AppliedFit]:
    """One for the keyways in shafts and one for those in hubs, since their classes differ."""
    slots, *key = selected.sides
    alike: dict[Keyway | None, list[FitMember]] = {}
    for member in slots.members:
        keyway = keyway_at(member.subject) if isinstance(member.subject, PartFeature) else None
        alike.setdefault(keyway, []).append(member)
    if len(alike) == 1:
        return [selected]
    first, *others = (AppliedFit((FitSide(tuple(each)), *key)) for each in alike.values())
    return [first._replace(name=selected.name), *others]


def _nominal_size(selected: AppliedFit, words: str) -> float:
    """A groove of 23.9 is not a seat of 24 that is modelled off its size."""
    sizes = selected.modelled_sizes
    is_exact = selected.is_pair or kind_of(words) == PartKind.RETAINING_RING
    return sizes[0] if is_exact and are_one(sizes) else likely_size(sizes)


def _with_bought_parts(
    reader: DocumentReader, choice: Choice, words: str
) -> Iterator[tuple[AppliedFit, Side | None]]:
    """Each selection, with its bought side where the model shows that such a part is there.

    Then one face stands for the pair, so that the fit has the bought part's limits too.
    """
    known = [
        (AppliedFit.on(members_for(each.pair)), each.proposal.fit.given.bought[0])
        for each in proposals_of(reader)
        if each.proposal.fit.bought and kind_of(each.proposal.words) == kind_of(words)
    ]
    for selected in choice.fits:
        holding = [(x, side) for x, side in known if set(selected.subjects) <= set(x.subjects)]
        if not holding:
            yield selected, None
        elif selected.name:
            yield selected, holding[0][1]
        else:
            yield from dict.fromkeys(holding)
