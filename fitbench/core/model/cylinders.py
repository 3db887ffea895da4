"""Cylindrical faces, joined into holes and shafts."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import Iterable, Iterator, NamedTuple

from fitbench.core.model.features import (
    SAME_PLACE_MM,
    SAME_SIZE_MM,
    TOUCHING_MM,
    Feature,
    Form,
    snapped,
)
from fitbench.core.model.seats import LEAST_HALF
from fitbench.core.model.vectors import (
    Clusters,
    Directions,
    Vector,
    across,
    dot,
    extent,
    plus,
    scaled,
)
from fitbench.core.vocabulary import Side

_LEAST_OF_ALL_SEGMENTS = 270  # degrees


class CylinderFace(NamedTuple):
    """One cylindrical face of a solid, as the CAD kernel describes it."""

    number: int
    solid: int
    side: Side
    diameter: float
    axis: Vector
    ends: tuple[Vector, Vector]  # on the axis
    middle: Vector  # the direction from the axis to the middle of the face
    sweep: float  # in degrees
    helical: bool = False


def cylinders_of(faces: Iterable[CylinderFace]) -> list[Feature]:
    """One feature for each run of touching faces with one axis, size and side."""
    directions, places, sizes = Directions(), Clusters(SAME_PLACE_MM), Clusters(SAME_SIZE_MM)
    groups: dict[tuple[Vector, object, int], list[CylinderFace]] = defaultdict(list)
    for face in faces:
        axis = directions.of(face.axis)
        place = places.of(*(dot(face.ends[0], way) for way in across(axis)))
        groups[axis, (face.side, place, sizes.of(face.diameter)), face.solid].append(face)
    features: list[Feature] = []
    arcs: dict[tuple[Vector, object], list[CylinderFace]] = defaultdict(list)
    for (axis, alike, _), group in groups.items():
        for run in _runs(group, axis):
            features.append(_joined(run))
            if features[-1].wrap < LEAST_HALF:  # halves are joined later, in the assembly
                arcs[axis, alike] += run
    slit = [each for (axis, _), group in arcs.items() for each in _slit_cylinders(group, axis)]
    segments = {number for each in slit for number in each.faces}
    return [each for each in features if each.faces[0] not in segments] + slit


def _slit_cylinders(arcs: list[CylinderFace], axis: Vector) -> Iterator[Feature]:
    """One feature for the segments that slits divide among several solids, as in a collet."""
    if len({face.solid for face in arcs}) == 1:
        return
    for run in _runs(arcs, axis):
        if sum(face.sweep for face in run) >= _LEAST_OF_ALL_SEGMENTS:
            whole = _joined(sorted(run))
            if whole.wrap >= _LEAST_OF_ALL_SEGMENTS:
                yield whole


def _runs(faces: list[CylinderFace], axis: Vector) -> Iterator[list[CylinderFace]]:
    """Splits faces on one axis wherever there is a gap between them."""
    run: list[CylinderFace] = []
    reach = -math.inf
    for face in sorted(faces, key=lambda face: extent(face.ends, axis)):
        start, end = extent(face.ends, axis)
        if run and start > reach + TOUCHING_MM:
            yield run
            run = []
        run.append(face)
        reach = max(reach, end)
    yield run


def _joined(faces: list[CylinderFace]) -> Feature:
    first = faces[0]
    start, end = extent((point for face in faces for point in face.ends), first.axis)
    foot = plus(first.ends[0], first.axis, -dot(first.ends[0], first.axis))
    wrap, middle = _arc(faces)
    return Feature(
        Form.CYLINDER,
        first.side,
        snapped(first.diameter),
        centre=plus(foot, first.axis, (start + end) / 2),
        axis=first.axis,
        outline=(plus(foot, first.axis, start), plus(foot, first.axis, end)),
        faces=tuple(sorted(face.number for face in faces)),
        solid=first.solid,
        wrap=wrap,
        thread=any(face.helical for face in faces),
        middle=middle,
    )


def _arc(faces: list[CylinderFace]) -> tuple[float, Vector]:
    """The degrees that the faces go round their axis, less the widest gap, and their middle."""
    x, y = across(faces[0].axis)
    arcs = []
    for face in faces:
        middle = math.degrees(math.atan2(dot(face.middle, y), dot(face.middle, x)))
        arcs.append(((middle - face.sweep / 2) % 360, face.sweep))
    reach = max(start + sweep for start, sweep in arcs) - 360
    widest_gap, beginning = 0.0, 0.0
    for start, sweep in sorted(arcs):
        if start - reach > widest_gap:
            widest_gap, beginning = start - reach, start
        reach = max(reach, start + sweep)
    wrap = round(360 - widest_gap, 3)
    if wrap == 360:
        return wrap, (0, 0, 0)
    angle = math.radians(beginning + wrap / 2)
    return wrap, plus(scaled(x, math.cos(angle)), y, math.sin(angle))
