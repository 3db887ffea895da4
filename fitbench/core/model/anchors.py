"""How a stored fit finds its feature again after the model has changed.

Face numbers change with every added chamfer, so an anchor is first of all the feature's geometry
in its part. It follows one kind of change at a time, and where two features could be meant it is
lost: a fit on the wrong hole is worse than none.
"""

from __future__ import annotations

import json
import math
import zlib
from typing import Any, NamedTuple, Sequence

from fitbench.core.model.features import (
    SAME_PLACE_MM,
    SAME_SIZE_MM,
    Feature,
    Form,
    aligned,
    coincide,
    engaged,
    same_size,
)
from fitbench.core.model.vectors import Vector, parallel
from fitbench.core.vocabulary import Side

_NEIGHBOURS = 4


class Anchor(NamedTuple):
    """A feature as it was when its fit was last stored, and what stood around it."""

    file: str  # relative to the fit's document; empty for that document itself
    object: str
    id: int  # FreeCAD reuses a deleted object's name, but never its ID. 0 where it has none
    feature: Feature
    face_count: int
    twins: int  # features of this form, side and size, with this one
    rank: int  # its place among them
    steps: tuple[float, ...]  # the sizes of all on its side and its axis
    neighbours: tuple[Vector, ...]  # the centres of the twins ranked next to it
    others: int  # a checksum of the sizes of all other features on its side
    lost: bool = False

    def written(self) -> str:
        feature = self.feature
        return json.dumps(
            {
                **self._asdict(),
                "feature": {
                    "form": feature.form,
                    "side": feature.side,
                    "size_mm": feature.size_mm,
                    "centre": _rounded(feature.centre),
                    "axis": _rounded(feature.axis, 9),
                    "outline": [_rounded(point) for point in feature.outline],
                    "faces": feature.faces,
                },
            },
            ensure_ascii=False,
        )

    @classmethod
    def read(cls, fields: dict[str, Any]) -> Anchor:
        """Raises KeyError, TypeError or ValueError on fields that `written` did not write."""
        stored = fields["feature"]
        feature = Feature(
            Form(stored["form"]),
            Side(stored["side"]),
            float(stored["size_mm"]),
            _rounded(stored["centre"]),
            _rounded(stored["axis"], 9),
            tuple(map(_rounded, stored["outline"])),
            tuple(map(int, stored["faces"])),
        )
        return cls(
            str(fields["file"]),
            str(fields["object"]),
            int(fields["id"]),
            feature,
            int(fields["face_count"]),
            int(fields["twins"]),
            int(fields["rank"]),
            tuple(map(float, fields["steps"])),
            tuple(map(_rounded, fields["neighbours"])),
            int(fields["others"]),
            bool(fields["lost"]),
        )


def anchor_to(
    feature: Feature, among: Sequence[Feature], face_count: int, home: tuple[str, str, int]
) -> Anchor:
    """The anchor of a feature among all of its part. `home` is the object's file, name and ID."""
    twins = _twins(feature, among)
    rank = twins.index(feature)
    steps = tuple(sorted(each.size_mm for each in _steps(feature, among)))
    near = twins[max(0, rank - _NEIGHBOURS) : rank + _NEIGHBOURS + 1]
    neighbours = tuple(_rounded(each.centre, 3) for each in near if each is not twins[rank])
    others = _checksum(feature, among)
    return Anchor(*home, feature, face_count, len(twins), rank, steps, neighbours, others)


def find_again(anchor: Anchor, among: Sequence[Feature], face_count: int) -> Feature | None:
    """The anchored feature among a part's features of today, or None if that is uncertain."""
    old, twins = anchor.feature, _twins(anchor.feature, among)
    in_place = [each for each in among if coincide(old, each)]
    unchanged = [x for x in in_place if _same_outline(x, old)]
    # While none of its twins has gone, one of them has its rank.
    ranked = twins[anchor.rank] if len(twins) == anchor.twins else None
    if anchor.lost:  # whatever comes later is another feature, unless the loss is undone
        return ranked if ranked in unchanged else None
    same_faces = [
        each
        for each in among
        if face_count == anchor.face_count
        and (each.side, each.faces) == (old.side, old.faces)
        and parallel(each.axis, old.axis)
    ]
    if ranked and ranked in same_faces and ranked not in in_place:
        # A twin may have slid onto its place, or it may have stayed while the others changed.
        was_there = _rounded(ranked.centre, 3) in anchor.neighbours
        return None if unchanged or was_there else ranked
    if len(unchanged) > 1:  # the halves of a split bearing, which only their faces tell apart
        return next((each for each in unchanged if each in same_faces), None)
    if in_place:
        certain = unchanged or ranked in (None, in_place[0])
        return in_place[0] if len(in_place) == 1 and certain else None

    resized = [each for each in _steps(old, among) if engaged(old, each)]
    if ranked and anchor.twins == 1 and parallel(ranked.axis, old.axis) and not resized:
        return ranked
    if len(resized) == 1:
        # A neighbour that has grown over the place of a removed step is not that step.
        is_neighbour = any(abs(resized[0].size_mm - size) <= SAME_SIZE_MM for size in anchor.steps)
        return None if is_neighbour and resized[0] not in same_faces else resized[0]
    if len(same_faces) == 1 and not same_size(old, same_faces[0]):  # moved and resized at once
        return same_faces[0] if _checksum(same_faces[0], among) == anchor.others else None
    return None


def _same_outline(a: Feature, b: Feature) -> bool:
    return all(min(math.dist(x, y) for y in b.outline) <= SAME_PLACE_MM for x in a.outline)


def _checksum(feature: Feature, among: Sequence[Feature]) -> int:
    sizes = sorted(x.size_mm for x in among if x.side is feature.side and x.faces != feature.faces)
    return zlib.crc32(" ".join(f"{size:.3f}" for size in sizes).encode())


def _twins(feature: Feature, among: Sequence[Feature]) -> list[Feature]:
    """The features of its side and size, itself included, in the order of their places."""
    alike = (each for each in among if each.side is feature.side and same_size(each, feature))
    return sorted(alike, key=lambda each: _rounded(each.centre, 3))


def _steps(feature: Feature, among: Sequence[Feature]) -> list[Feature]:
    """The features of its side on its axis, itself included."""
    return [each for each in among if each.side is feature.side and aligned(each, feature)]


def _rounded(vector: Sequence[float], decimals: int = 5) -> Vector:
    x, y, z = (round(value, decimals) + 0.0 for value in vector)  # + 0.0 unsigns a zero
    return x, y, z
