"""Seats: a hole or a shaft that is made of several features.

These are the two halves of a split bearing, and the lands on both sides of a narrow groove.
"""

from __future__ import annotations

import math
from collections import defaultdict
from typing import Callable, Iterable, Iterator, NamedTuple, Sequence

from fitbench.core.model.features import (
    SAME_PLACE_MM,
    SAME_SIZE_MM,
    TOUCHING_MM,
    Feature,
    Form,
    Occurrence,
    aligned,
    same_size,
)
from fitbench.core.model.vectors import (
    Clusters,
    Directions,
    Vector,
    across,
    covered,
    cross,
    dot,
    extent,
    length,
    minus,
    parallel,
)
from fitbench.core.vocabulary import Side

# Shims, a clamping gap or chamfers at the joint leave a half with less than 180°.
LEAST_HALF, _MOST_HALF = 150, 210
# The cosine between the middles of two halves that face each other.
_OPPOSITE = -0.9
# A groove is at most this share of the size wide and deep. Its width is held between two limits.
_GROOVE_SHARE, _NARROW_MM, _WIDE_MM = 0.25, 4.0, 10.0


class TurnedFace(NamedTuple):
    """A cylinder, a cone or a torus."""

    solid: int
    centre: Vector  # any point of its axis
    axis: Vector
    profile: tuple[Vector, ...]  # points on the face, from one rim to the other


def is_half(feature: Feature) -> bool:
    return feature.form is Form.CYLINDER and LEAST_HALF <= feature.wrap <= _MOST_HALF


def with_halves_joined(occurrences: Iterable[Occurrence]) -> list[Occurrence]:
    """The occurrences, with one whole seat in place of halves on two parts that face each other."""
    result, halves = [], []
    for occurrence in occurrences:
        if is_half(occurrence.feature):
            halves.append(occurrence)
        else:
            result.append(occurrence)
    for axis, group in _alike([each.placed for each in halves]):
        for run in _side_by_side([halves[index] for index in group], axis):
            result += _closed(run, axis)
    return result


def with_lands(cylinders: list[Feature], turned: Callable[[], list[TurnedFace]]) -> list[Feature]:
    """The cylinders of one shape, with one `seat` number on those that only a groove divides."""
    lands = [each for each in cylinders if each.wrap >= LEAST_HALF and not each.thread]
    seats: dict[tuple[int, ...], int] = {}
    for axis, group in _alike(lands):
        row = sorted((lands[index] for index in group), key=lambda x: (x.solid, x.span(axis)))
        for first, second in zip(row, row[1:]):
            if _is_narrow_gap(first, second, axis) and _is_groove(first, second, axis, turned()):
                seats[second.faces] = seats.setdefault(first.faces, first.faces[0])
    return [x._replace(seat=seats[x.faces]) if x.faces in seats else x for x in cylinders]


def seat_key(occurrence: Occurrence) -> object:
    """Equal for the lands of one seat on one use of a part. None where no groove divides it."""
    members = occurrence.members
    return frozenset((x.body, x.feature.seat) for x in members if x.feature.seat) or None


def joined_seats(occurrences: Sequence[Occurrence], by_hand: bool) -> list[Occurrence]:
    """A few chosen occurrences, with one in place of the halves or the lands of each seat.

    If their faces were chosen `by_hand`, any cylinders in line on one part count as lands.
    """
    members = {(x.part.path, x.feature): x for each in occurrences for x in each.members}
    seats: list[Occurrence] = []
    for each in with_halves_joined(members.values()):
        place = next((i for i, x in enumerate(seats) if _are_lands(x, each, by_hand)), None)
        if place is None:
            seats.append(each)
        else:
            seats[place] = seats[place].joined_by([each])
    return seats


def _are_lands(one: Occurrence, other: Occurrence, by_hand: bool) -> bool:
    a, b = one.placed, other.placed
    if not by_hand:
        return seat_key(one) is not None and seat_key(one) == seat_key(other)
    is_in_line = a.form is Form.CYLINDER and a.side is b.side and same_size(a, b) and aligned(a, b)
    return is_in_line and any(x.body == other.body for x in one.members)


def _alike(cylinders: Sequence[Feature]) -> Iterator[tuple[Vector, list[int]]]:
    """Groups of one side, size and axis, as places in the list."""
    by_size: dict[object, list[int]] = defaultdict(list)
    sizes = Clusters(SAME_SIZE_MM)
    for index, each in enumerate(cylinders):
        by_size[each.side, sizes.of(each.size_mm)].append(index)
    directions, places = Directions(), Clusters(SAME_PLACE_MM)
    groups: dict[tuple[Vector, object], list[int]] = defaultdict(list)
    for size, indices in by_size.items():
        if len(indices) == 1:
            continue
        for index in indices:
            axis = directions.of(cylinders[index].axis)
            place = places.of(*(dot(cylinders[index].centre, way) for way in across(axis)))
            groups[axis, (size, place)].append(index)
    for indices in by_size.values():
        if len(indices) == 1:
            yield cylinders[indices[0]].axis, indices
    for (axis, _), indices in groups.items():
        yield axis, indices


def _side_by_side(halves: list[Occurrence], axis: Vector) -> Iterator[list[Occurrence]]:
    """Splits halves on one axis wherever they do not overlap along it."""
    run: list[Occurrence] = []
    reach = -math.inf
    for half in sorted(halves, key=lambda each: each.placed.span(axis)):
        start, end = half.placed.span(axis)
        if run and start > reach - TOUCHING_MM:
            yield run
            run = []
        run.append(half)
        reach = max(reach, end)
    yield run


def _closed(run: list[Occurrence], axis: Vector) -> list[Occurrence]:
    """One seat, led by the longest half, if they close round the axis. Otherwise as they are."""

    def shortness(half: Occurrence) -> float:
        start, end = half.placed.span(axis)
        return round(start - end, 3)

    first, *others = sorted(run, key=lambda each: (shortness(each), each.part.path))
    facing = [x for x in others if dot(x.placed.middle, first.placed.middle) < _OPPOSITE]
    if all(each.body == first.body for each in facing):
        return run
    return [first._replace(placed=first.placed._replace(wrap=360)).joined_by(others)]


def _is_narrow_gap(first: Feature, second: Feature, axis: Vector) -> bool:
    before, after = first.span(axis), second.span(axis)
    widest = min(max(_GROOVE_SHARE * first.size_mm, _NARROW_MM), _WIDE_MM)
    longer_land = max(before[1] - before[0], after[1] - after[0])
    gap = after[0] - before[1]
    return first.solid == second.solid and 0 < gap <= min(widest, longer_land) + TOUCHING_MM


def _is_groove(first: Feature, second: Feature, axis: Vector, turned: list[TurnedFace]) -> bool:
    """Whether a turned floor runs from one land to the other, unlike at a collar or in a fork."""
    start, end = first.span(axis)[1], second.span(axis)[0]
    floors = []
    for face in turned:
        low, high = extent(face.profile, axis)
        is_between = start - TOUCHING_MM <= low and high <= end + TOUCHING_MM
        if is_between and _is_floor(face, first):
            floors.append((low, high))
    return covered(floors) >= end - start - TOUCHING_MM


def _is_floor(face: TurnedFace, land: Feature) -> bool:
    """Whether the face lies on the land's axis, and a little way into its material."""

    def radius(point: Vector) -> float:
        return length(cross(minus(point, land.centre), land.axis))

    if face.solid != land.solid or not parallel(face.axis, land.axis):
        return False
    inward = 1 if land.side is Side.SHAFT else -1
    depths = [inward * (land.size_mm / 2 - radius(point)) for point in face.profile]
    is_sunk = min(depths) >= -TOUCHING_MM and max(depths) <= _GROOVE_SHARE * land.size_mm
    return is_sunk and radius(face.centre) <= SAME_PLACE_MM
