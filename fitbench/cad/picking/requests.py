"""From a selection of faces, dimensions or fits to the fits that it asks for."""

from __future__ import annotations

from typing import Iterator, NamedTuple, Sequence, Union

from fitbench.cad.changes.plan import plan_for
from fitbench.cad.document_reader import DocumentReader
from fitbench.cad.document_types import DocumentObject
from fitbench.cad.freecad import DIMENSION
from fitbench.cad.linked_files.held_fits import divided
from fitbench.cad.picking.faces import Pick, checked, occurrences_at, what_to_select
from fitbench.cad.picking.whole_objects import faces_meant_by, pairs_between, step_at
from fitbench.cad.shapes.assembly import is_fastener
from fitbench.cad.shapes.patterns import patterns_in
from fitbench.cad.storage.markers import is_fit
from fitbench.cad.storage.members import members_for
from fitbench.cad.storage.patterns import with_pattern
from fitbench.core.changes.plan import Plan
from fitbench.core.drawing.labels.audit import is_from_built_in_tool
from fitbench.core.drawing.labels.write import thread_refusal
from fitbench.core.errors import FitError
from fitbench.core.fits.designation import Designation
from fitbench.core.fits.limits import wrong_side
from fitbench.core.language import tr
from fitbench.core.model.applied_fits import AppliedFit, FitMember, FitSide
from fitbench.core.model.bought_parts import makers_tolerance, with_makers_limits
from fitbench.core.model.common_fit import pairs_with
from fitbench.core.model.features import Occurrence
from fitbench.core.model.fit_faults import faults
from fitbench.core.model.fit_sizing import nominal_sizes_of, sized
from fitbench.core.model.nominal_sizes import are_near
from fitbench.core.model.pairs import Pair
from fitbench.core.model.seats import joined_seats
from fitbench.core.vocabulary import Side, Style

Selection = Sequence[Union[Pick, DocumentObject]]


class Choice(NamedTuple):
    """What a selection stands for: stored fits, or requests that still lack their tolerances."""

    fits: tuple[AppliedFit, ...]
    occurrences: tuple[Occurrence, ...] = ()
    remarks: tuple[str, ...] = ()
    picks: tuple[Pick, ...] = ()  # the selection that means this choice
    # On offer. cad/picking/offers.py fills these in, and makes choices of them.
    alike: tuple[Occurrence, ...] = ()  # further features like the first
    pairs: tuple[Pair, ...] = ()  # those of two selected parts

    @property
    def members(self) -> list[FitMember]:
        return [member for fit in self.fits for member in fit.members]

    def replacing(self, name: str) -> Choice:
        """With its first request in place of the stored fit of that name."""
        first, *others = self.fits
        return self._replace(fits=(first._replace(name=name), *others))


def choice_of(reader: DocumentReader, selection: Selection) -> Choice:
    """What is selected. Raises FitError with what to select instead."""
    picks = [each if isinstance(each, tuple) else (each, "") for each in selection]
    return _of_picks(reader, picks)._replace(picks=tuple(picks))


def _of_picks(reader: DocumentReader, picks: Sequence[Pick]) -> Choice:
    objects = [top.getSubObject(subname, retType=1) or top for top, subname in picks]
    if objects and all(map(is_fit, objects)):
        names = {obj.Name for obj in objects if obj.Document is reader.document}
        fits = tuple(fit for fit in reader.fits if fit.name in names)
        if not fits:
            raise FitError(tr("That fit is stored in another document. Change it there."))
        return Choice(fits)
    if objects and all(obj.isDerivedFrom(DIMENSION) for obj in objects):
        return _of_dimensions(reader, objects)
    if pairs := pairs_between(picks):
        if len(pairs) > 1:
            raise FitError(
                tr("These parts have {count} pairs. Select the faces of one.", count=len(pairs))
            )
        return of_occurrences(pairs[0])
    faces = [face for pick in picks for face in faces_meant_by(pick)]
    steps = list(filter(None, map(step_at, picks)))
    return of_occurrences(_seats(reader, occurrences_at(faces), by_hand=True), steps)


def _seats(
    reader: DocumentReader, occurrences: Sequence[Occurrence], by_hand: bool
) -> list[Occurrence]:
    """One half of a split bearing stands for both."""
    closed = [reader.with_other_half(each) for each in joined_seats(occurrences, by_hand)]
    return joined_seats(closed, by_hand)


def of_occurrences(
    occurrences: Sequence[Occurrence], steps: Sequence[DocumentObject] = ()
) -> Choice:
    """One fit on all of these. `steps` are the Hole features and patterns that were picked."""
    ordered, remarks = checked(occurrences)
    sides = AppliedFit.on(dict.fromkeys(members_for(ordered))).sides
    request = AppliedFit(tuple(with_pattern(side, steps) for side in sides))
    return Choice((request,), ordered, remarks)


def plan_of_choice(
    reader: DocumentReader,
    choice: Choice,
    fit: Designation,
    style: Style | None,
    bought: Side | None,
    overwrite: bool,
    size_mm: float | None = None,
    bought_tolerance: str | None = None,
) -> Plan:
    """What this fit would do. The labels of TechDraw's own fit tool are always taken over.

    `size_mm` is the nominal size. Without it, the model and the classes decide.
    """
    stored = nominal_sizes_of([*reader.linked_fits, *reader.fits])
    choice = _with_partners(reader, choice, fit, bought)
    wanted = [
        sized(request, size_mm, stored, selected.modelled_sizes)
        for selected, request in _requests_for(choice, fit, style, bought)
    ]
    if known := makers_tolerance(fit, bought, bought_tolerance):
        wanted = [with_makers_limits(request, known) for request in wanted]
    return plan_of_requests(reader, wanted, overwrite)


def plan_of_requests(reader: DocumentReader, wanted: Sequence[AppliedFit], overwrite: bool) -> Plan:
    """The plan for all of these. Raises FitError if one of them cannot be stored."""
    undefined = [x for each in wanted for x in faults(each) if x.code == "class-undefined"]
    if undefined:
        raise FitError(undefined[0].message)
    asked = {subject for request in wanted for subject in request.subjects}
    requests = [each for each in wanted if not _is_held_elsewhere(reader, each)]
    own, passed = divided(reader, requests)
    allowed = overwrite or is_from_built_in_tool
    plan = plan_for(reader, own, overwrite=allowed, elsewhere=asked, passed=passed)
    for conflict in plan.conflicts:
        if conflict.subject in asked:
            raise FitError(conflict.message)
    return plan


def dropped_classes(
    reader: DocumentReader, choice: Choice, fit: Designation, bought: Side | None
) -> list[str]:
    """Says which class of a fit goes to no feature, unless all partners have it already."""
    if not fit.is_pair:
        return []
    members = _with_partners(reader, choice, fit, bought).members
    sides = {member.side for member in members} | {bought}
    stored = [*reader.fits, *reader.linked_fits]
    pairs = [pair for member in members for pair in pairs_with(member.subject, stored)]
    said = []
    for each in fit.tolerances:
        there = {x.tolerance for pair in pairs for x in pair.sides if x.side is each.side}
        if each.side not in sides and there != {each}:
            said.append(
                tr(
                    "{tolerance} is not stored. Select the mating face too, to store both.",
                    tolerance=each.designation,
                )
            )
    return said


def only_mate(
    reader: DocumentReader, occurrence: Occurrence
) -> tuple[Occurrence, Occurrence] | None:
    """A use of the feature in the model and its mate, where no other feature mates with it."""
    if pairs_with(occurrence.part_feature, [*reader.fits, *reader.linked_fits]):
        return None  # its fit names the partner
    alike = reader.assembly.occurrences(occurrence.feature.form, occurrence.feature.size_mm)
    uses = [each for each in alike if each.part_feature == occurrence.part_feature]
    pairs = {mate.part_feature: (use, mate) for use in uses for mate in reader.mates_of(use)}
    if len(pairs) != 1 or any(part_feature.feature.thread for part_feature in pairs):
        return None
    use, mate = next(iter(pairs.values()))
    return None if is_fastener(mate) else (reader.with_other_half(use), mate)


def _with_partners(
    reader: DocumentReader, choice: Choice, fit: Designation, bought: Side | None
) -> Choice:
    if not fit.is_pair and not bought:
        return choice
    return Choice(tuple(_with_partner(reader, each, bought) for each in choice.fits))


def _with_partner(reader: DocumentReader, selected: AppliedFit, bought: Side | None) -> AppliedFit:
    """One feature of one stored pair stands for that pair."""
    if selected.is_pair or selected.name:
        return selected
    subject = selected.subjects[0]
    pairs = pairs_with(subject, [*reader.fits, *reader.linked_fits])
    if len({fit.subjects for fit in pairs}) != 1 or None in pairs[0].subjects:
        return selected
    if not set(selected.subjects) <= set(pairs[0].subjects):
        return selected
    partner = next(side for side in pairs[0].sides if subject not in side.subjects)
    if not partner.tolerance and bought is None:  # a bought part stays one
        return selected
    return pairs[0]


def _is_held_elsewhere(reader: DocumentReader, request: AppliedFit) -> bool:
    """Whether a linked file has this very fit, and this document none that it would change."""
    if any(not set(request.subjects).isdisjoint(fit.subjects) for fit in reader.fits):
        return False
    return any(fit.covers(request) for fit in reader.linked_fits)


def _requests_for(
    choice: Choice, designation: Designation, style: Style | None, bought: Side | None
) -> list[tuple[AppliedFit, AppliedFit]]:
    """What is selected, each with its request. A feature takes its own side of a fit.

    Raises FitError where none has one.
    """
    requests = []
    for selected in choice.fits:
        sides = tuple(_sides_for(selected, designation, bought))
        if any(side.tolerance for side in sides):
            name = "" if "#" in selected.name else selected.name  # a linked file's fit stays there
            requests.append((selected, AppliedFit(sides, style, name)))
    if not requests:
        given = designation.tolerances[0].tolerance_class
        if given and not bought:
            raise FitError(wrong_side(given))
        raise FitError(tr("Give a fit such as H7/g6."))
    return requests


def _sides_for(
    selected: AppliedFit, designation: Designation, bought: Side | None
) -> Iterator[FitSide]:
    """The selected sides with their new tolerances. A stored side that gets none keeps its own."""
    first = designation.tolerances[0]
    for side in selected.sides:
        if isinstance(side.subjects[0], str):  # only the class says which side a dimension is
            if designation.is_pair:
                raise FitError(tr("A dimension with no feature behind it takes one class."))
            members = (member._replace(side=first.side or member.side) for member in side.members)
            side = side._replace(members=tuple(members))
        tolerance = designation.of(side.side)
        if first.side is None and not selected.is_pair:
            tolerance = first._replace(side=side.side)
        if side.side is bought:
            yield side._replace(tolerance=None)
        elif tolerance:
            yield side.made_to(tolerance)
        elif selected.name:
            yield side


def _of_dimensions(reader: DocumentReader, objects: Sequence[DocumentObject]) -> Choice:
    found: dict[object, Occurrence] = {}
    counted: dict[object, list[Occurrence]] = {}
    featureless, remarks = [], []
    for obj in objects:
        dimension = reader.read(obj)
        if obj.Document is not reader.document:
            raise FitError(what_to_select())
        if dimension.size_mm is None or dimension.locked:
            raise FitError(f"{obj.Label}: {dimension.locked or dimension.match.reason}")
        if dimension.names_thread:
            raise FitError(f"{obj.Label}: {thread_refusal()}")
        occurrences = dimension.match.occurrences + dimension.match.mates
        found.update((occurrence.part_feature, occurrence) for occurrence in occurrences)
        for each in dimension.match.occurrences:
            if alike := _counted(reader, each, dimension.wording.places):
                counted[each.part_feature] = alike
        if not occurrences:
            member = FitMember(Side.HOLE, obj.Name, dimension.size_mm, obj.Label)
            featureless.append(AppliedFit.on([member]))
            remarks.append(
                tr("No feature is behind {name}, so the class belongs to it alone.", name=obj.Label)
            )
    occurrences = tuple(_seats(reader, list(found.values()), by_hand=False))
    rows: list[list[Occurrence]] = []
    for seat in occurrences:
        if not any(seat.part_feature in x.part_features for row in rows for x in row):
            others = counted.get(seat.part_feature, [])
            rows.append([seat, *(x for x in others if x.part_feature not in seat.part_features)])
    if _are_a_pair([row[0] for row in rows]):
        rows = [rows[0] + rows[1]]
    choices = [of_occurrences(row) for row in rows]
    return Choice(
        (*(choice.fits[0] for choice in choices), *featureless),
        tuple(occurrence for choice in choices for occurrence in choice.occurrences),
        tuple(dict.fromkeys([*(x for choice in choices for x in choice.remarks), *remarks])),
    )


def _counted(reader: DocumentReader, occurrence: Occurrence, count: int) -> list[Occurrence]:
    """The features that a count such as 4× means: its pattern, or all of that size on the part.

    None where neither has that number.
    """
    if count < 2:
        return []
    twins = [x for x in reader.twins_of(occurrence) if x.feature.whole and not x.feature.thread]
    for _, families in patterns_in(occurrence.part_feature.source):
        for family in families:
            if occurrence.part_feature in family and len(family) == count:
                return [each for each in twins if each.part_feature in family]
    return twins if len(twins) == count else []


def _are_a_pair(occurrences: Sequence[Occurrence]) -> bool:
    if len(occurrences) != 2:
        return False
    first, second = (each.feature for each in occurrences)
    return first.side is not second.side and are_near(first.size_mm, second.size_mm)
