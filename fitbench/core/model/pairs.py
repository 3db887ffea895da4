"""Which holes and shafts mate, in time that grows with their number and not with its square."""

from __future__ import annotations

from collections import defaultdict
from typing import Callable, Iterable, Iterator, NamedTuple, Sequence

from fitbench.core.model.features import (
    SAME_SIZE_MM,
    TOUCHING_MM,
    Feature,
    Form,
    Occurrence,
    aligned,
    engaged,
    engagement,
    same_size,
)
from fitbench.core.model.nominal_sizes import are_near, likely_size
from fitbench.core.model.vectors import (
    PARALLEL,
    Clusters,
    Directions,
    Vector,
    across,
    covered,
    cross,
    dot,
    length,
    minus,
    parallel,
    plus,
)
from fitbench.core.vocabulary import Side

# A near miss differs by at most this share of the size, and by at most this much.
NEAR_SHARE, NEAR_MM = 0.1, 2.0
# Axes this close are compared. Generous, since a slight tilt moves the far end of a long one.
_NEIGHBOURHOOD_MM = 0.25
# A shaft is off its hole's axis by at most this share of the size, and by at most this much.
_OFF_SHARE, _OFF_MM = 0.1, 1.0
# A screw's hole differs from it by at most this share of its size.
_SCREWED_SHARE = 0.3
# The sine of the greatest tilt, about 1°, and the distance within which such axes are compared.
_TILT, _OFF_NEIGHBOURHOOD_MM = 0.02, 3.0


class Pair(NamedTuple):
    """A hole and the shaft that sits in it. Either may stand for a seat of several features."""

    hole: Occurrence
    shaft: Occurrence

    @property
    def size_mm(self) -> float:
        """The nominal size. The hole and the shaft may be modelled a little off it."""
        sizes = self.hole.feature.size_mm, self.shaft.feature.size_mm
        return likely_size(sizes) if self.difference_mm > SAME_SIZE_MM else sizes[0]

    @property
    def difference_mm(self) -> float:
        return abs(self.hole.feature.size_mm - self.shaft.feature.size_mm)

    @property
    def length_mm(self) -> float:
        if not self.hole.rest and not self.shaft.rest:
            return round(engagement(self.hole.placed, self.shaft.placed), 4)
        axis = self.hole.placed.axis
        holes, shafts = ([x.placed.span(axis) for x in side.members] for side in self)
        return round(covered(holes) + covered(shafts) - covered(holes + shafts), 4)

    @property
    def is_of_one_size(self) -> bool:
        """Whether one nominal size can serve both."""
        return are_near(self.hole.feature.size_mm, self.shaft.feature.size_mm)

    @property
    def offset_mm(self) -> float:
        """How far the axes are apart, at the end of the engaged length where that is more."""
        hole, shaft = self.hole.placed, self.shaft.placed
        return 0.0 if aligned(hole, shaft) else round(_offset(hole, shaft), 4)

    @property
    def contacts(self) -> list[Pair]:
        """Each feature of the hole with each feature of the shaft that lies in it."""
        if not self.hole.rest and not self.shaft.rest:
            return [self]
        pairs = (Pair(hole, shaft) for hole in self.hole.members for shaft in self.shaft.members)
        return [pair for pair in pairs if pair.length_mm > TOUCHING_MM]

    def member(self, side: Side) -> Occurrence:
        return self.hole if side is Side.HOLE else self.shaft


class Mating(NamedTuple):
    """The holes and shafts of an assembly that sit in each other."""

    pairs: list[Pair]
    near_misses: list[Pair]  # would be pairs, but their sizes differ a little
    threads: list[Pair]  # would be pairs, but for a thread
    off_axis: Sequence[Pair] = ()  # of about one size, but their axes are a little apart
    fasteners: Sequence[Pair] = ()  # with a screw or a nut, and so neither pairs nor near misses
    within_bearings: Sequence[Pair] = ()  # of a bearing's own rings, balls and shields

    @property
    def fittable(self) -> list[Pair]:
        """The pairs, then the fasteners that take a fit if they are selected."""
        plain = (x for x in self.fasteners if not any(side.feature.thread for side in x))
        return [*self.pairs, *(x for x in plain if x.is_of_one_size)]


def find_pairs(occurrences: Iterable[Occurrence]) -> Mating:
    """Holes and shafts of different parts that are aligned, of one nominal size and engaged."""
    found = Mating([], [], [])
    for axis, group in _aligned_groups(occurrences):
        misses = []
        for pair in _side_by_side(group, axis):
            if not engaged(pair.hole.placed, pair.shaft.placed):
                continue
            hole, shaft = pair.hole.feature, pair.shaft.feature
            thread = hole.thread or shaft.thread
            if same_size(hole, shaft) and thread:
                found.threads.append(pair)
            elif same_size(hole, shaft):
                found.pairs.append(pair)
            elif not thread and _nearly(hole.size_mm, shaft.size_mm):
                misses.append(pair)
        found.near_misses.extend(_without_copies(misses, group, axis))
    found = _with_built_in_clearance(found._replace(near_misses=_without_sleeved(found)))
    return found._replace(pairs=_without_lengths(found.pairs))


def _without_copies(misses: list[Pair], group: list[Occurrence], axis: Vector) -> list[Pair]:
    """The bore of a thin ring is not too small for a copy of that ring at the same place."""
    if all(hole.feature.size_mm > shaft.feature.size_mm for hole, shaft in misses):
        return misses

    def place(each: Occurrence) -> object:
        start, end = each.placed.span(axis)
        return each.feature.side, each.feature.size_mm, round(start, 2), round(end, 2)

    owned = {(each.body, place(each)) for each in group}
    return [
        Pair(hole, shaft)
        for hole, shaft in misses
        if not {(hole.body, place(shaft)), (shaft.body, place(hole))} <= owned
    ]


def _with_built_in_clearance(found: Mating) -> Mating:
    """A near miss is a pair if a fit can span its sizes, unless it is a relief beside a seat."""
    least: dict[object, float] = {}
    for pair in (*found.pairs, *found.near_misses):
        for key in ((pair.hole, pair.shaft.body), (pair.shaft, pair.hole.body)):
            least[key] = min(least.get(key, pair.difference_mm), pair.difference_mm)
    pairs, misses = list(found.pairs), []
    for pair in found.near_misses:
        hole, shaft = pair.hole, pair.shaft
        closest = min(least[hole, shaft.body], least[shaft, hole.body])
        is_seat = pair.difference_mm <= closest + SAME_SIZE_MM
        if is_seat and are_near(hole.feature.size_mm, shaft.feature.size_mm):
            pairs.append(pair)
        elif hole.feature.form is Form.CYLINDER:
            misses.append(pair)
    return found._replace(pairs=pairs, near_misses=misses)


def find_off_axis(occurrences: Iterable[Occurrence], mated: Iterable[Pair]) -> list[Pair]:
    """Holes that have no mate, each with a shaft of about its size that lies in it a little off."""
    filled = {(pair.hole.part.path, pair.hole.feature.faces) for pair in mated}
    cylinders = [x for x in occurrences if x.feature.form is Form.CYLINDER and not x.feature.thread]
    holes = [
        each
        for each in cylinders
        if each.feature.side is Side.HOLE and (each.part.path, each.feature.faces) not in filled
    ]
    if not holes:
        return []
    shafts = [each for each in cylinders if each.feature.side is Side.SHAFT]
    groups = _aligned_groups([*holes, *shafts], _TILT, _OFF_NEIGHBOURHOOD_MM)
    return [pair for axis, group in groups for pair in _side_by_side(group, axis) if _is_off(pair)]


def find_screwed(
    occurrences: Sequence[Occurrence], is_fastener: Callable[[Occurrence], bool]
) -> list[Pair]:
    """Screws and nuts with what they sit in or on, from a tapping size to a wide clearance."""
    cylinders = [each for each in occurrences if each.feature.form is Form.CYLINDER]
    if not any(map(is_fastener, cylinders)):
        return []
    return [
        pair
        for axis, group in _aligned_groups(cylinders)
        for pair in _side_by_side(group, axis)
        if abs(pair.hole.feature.size_mm / pair.shaft.feature.size_mm - 1) <= _SCREWED_SHARE
        and engaged(pair.hole.placed, pair.shaft.placed)
        and any(map(is_fastener, pair))
    ]


def _is_off(pair: Pair) -> bool:
    hole, shaft = pair.hole.placed, pair.shaft.placed
    if not _nearly(hole.size_mm, shaft.size_mm) or length(cross(hole.axis, shaft.axis)) > _TILT:
        return False
    most = min(_OFF_SHARE * shaft.size_mm, _OFF_MM)
    return pair.length_mm > TOUCHING_MM and 0 < pair.offset_mm <= most


def _offset(hole: Feature, shaft: Feature) -> float:
    spans = hole.span(hole.axis), shaft.span(hole.axis)
    ends = max(start for start, _ in spans), min(end for _, end in spans)
    points = (plus(hole.centre, hole.axis, end - dot(hole.centre, hole.axis)) for end in ends)
    return max(length(cross(minus(point, shaft.centre), shaft.axis)) for point in points)


def _nearly(hole_mm: float, shaft_mm: float) -> bool:
    return abs(hole_mm - shaft_mm) <= min(NEAR_SHARE * shaft_mm, NEAR_MM) + SAME_SIZE_MM


def _aligned_groups(
    occurrences: Iterable[Occurrence], tilt: float = PARALLEL, reach_mm: float = _NEIGHBOURHOOD_MM
) -> Iterator[tuple[Vector, list[Occurrence]]]:
    """The features on each axis or median plane that has both a hole and a shaft."""
    directions = Directions(tilt)
    lines, planes = Clusters(reach_mm), Clusters(reach_mm)
    groups: dict[tuple[Vector, Form, object], list[Occurrence]] = defaultdict(list)
    for occurrence in occurrences:
        feature = occurrence.placed
        if not feature.whole:
            continue
        axis = directions.of(feature.axis)
        if feature.form is Form.CYLINDER:
            place: object = lines.of(*(dot(feature.centre, way) for way in across(axis)))
        else:
            place = planes.of(dot(feature.centre, axis))
        groups[axis, feature.form, place].append(occurrence)
    for (axis, _, _), group in groups.items():
        if len({occurrence.feature.side for occurrence in group}) == 2:
            yield axis, group


def _side_by_side(group: list[Occurrence], axis: Vector) -> Iterator[Pair]:
    """The holes and shafts of different parts that overlap, found in one sweep along the group."""
    way = _sweep_direction(group, axis)
    open_occurrences: dict[Side, list[tuple[float, Occurrence]]] = {Side.HOLE: [], Side.SHAFT: []}
    for occurrence in sorted(group, key=lambda occurrence: occurrence.placed.span(way)):
        start, end = occurrence.placed.span(way)
        side = occurrence.feature.side
        others = [each for each in open_occurrences[side.other] if each[0] > start + TOUCHING_MM]
        open_occurrences[side.other] = others
        open_occurrences[side].append((end, occurrence))
        for _, other in others:
            sizes = other.feature.size_mm, occurrence.feature.size_mm
            if other.feature.form is Form.WIDTH and not are_near(*sizes):
                continue
            if other.body != occurrence.body:
                yield Pair(occurrence, other) if side is Side.HOLE else Pair(other, occurrence)


def _sweep_direction(group: list[Occurrence], axis: Vector) -> Vector:
    """Cylinders spread along their axis, and widths within their median plane."""
    if group[0].feature.form is Form.CYLINDER:
        return axis

    def places(way: Vector) -> int:
        return len({round(dot(occurrence.placed.centre, way)) for occurrence in group})

    return max(across(axis), key=places)


def _without_lengths(pairs: list[Pair]) -> list[Pair]:
    """A ring's width between two shoulders of the part that it sits on is not a fit."""
    axes = defaultdict(list)
    for hole, shaft in pairs:
        if hole.feature.form is Form.CYLINDER:
            axes[frozenset((hole.body, shaft.body))].append(hole.placed.axis)

    def is_length(hole: Occurrence, shaft: Occurrence) -> bool:
        shared = axes.get(frozenset((hole.body, shaft.body)), [])
        return hole.feature.form is Form.WIDTH and any(
            parallel(hole.placed.axis, axis) for axis in shared
        )

    return [pair for pair in pairs if not is_length(*pair)]


def _without_sleeved(found: Mating) -> list[Pair]:
    """The near misses, without those that have a sleeve between the hole and the shaft."""
    mates = defaultdict(list)
    for hole, shaft in found.pairs:
        mates[hole].append(shaft.placed)
    return [
        miss
        for miss in found.near_misses
        if not any(
            engaged(mate, miss.shaft.placed) and mate.size_mm > miss.shaft.placed.size_mm
            for mate in mates.get(miss.hole, [])
        )
    ]
