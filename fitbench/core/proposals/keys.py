"""Knowing a parallel key by its section, on a shaft of the size that it is for."""

from __future__ import annotations

from typing import Iterator, NamedTuple, Sequence

from fitbench.core.model.features import SAME_PLACE_MM, Feature, Form
from fitbench.core.model.nominal_sizes import likely_size
from fitbench.core.model.vectors import PARALLEL, dot, minus, overlap
from fitbench.core.parts.keys import Keyway, key_heights, key_row
from fitbench.core.proposals.rings import off_axis
from fitbench.core.vocabulary import Side


class FoundKeyway(NamedTuple):
    """A slot that holds a key."""

    keyway: Keyway
    cylinder: Feature  # the shaft or the bore that it is cut in
    height_mm: float  # of the key

    @property
    def standard_width_mm(self) -> float | None:
        """That of the key that the standard has for this shaft or bore."""
        return key_row(likely_size([self.cylinder.size_mm])).get("width_mm")


def keyway_of(
    slot: Feature, width_mm: float, around: Sequence[Feature], insert: Sequence[Feature]
) -> FoundKeyway | None:
    """The keyway that a slot is, if the solid in it is a key of this width.

    `around` are the features of the slot's solid, and `insert` those of the solid in it.
    """
    height_mm = key_heights().get(width_mm)
    if height_mm is None or not _has_section(insert, width_mm, height_mm):
        return None
    found = _keyways(slot, height_mm, around)
    return next((each for each in found if each.standard_width_mm == width_mm), None)


def keyway_around(slot: Feature, width_mm: float, around: Sequence[Feature]) -> FoundKeyway | None:
    """The shaft or the hub that a slot for a key of this width is in, if its solid shows that.

    One of the size that the key is for goes before any other.
    """
    height_mm = key_heights().get(width_mm)
    if height_mm is None:
        return None
    found = list(_keyways(slot, height_mm, around))
    found = [each for each in found if each.standard_width_mm == width_mm] or found
    return found[0] if len({each.keyway for each in found}) == 1 else None


def _keyways(slot: Feature, height_mm: float, around: Sequence[Feature]) -> Iterator[FoundKeyway]:
    for cylinder in around:
        if cylinder.form is Form.CYLINDER and _is_cut_in(slot, cylinder, height_mm):
            keyway = Keyway.SHAFT if cylinder.side is Side.SHAFT else Keyway.HUB
            yield FoundKeyway(keyway, cylinder, height_mm)


def _has_section(features: Sequence[Feature], width_mm: float, height_mm: float) -> bool:
    """Whether a solid is a bar of this section: it has at most a length beside these sizes."""
    sizes = [x.size_mm for x in features if x.form is Form.WIDTH and x.side is Side.SHAFT]
    if len(sizes) > 3 or width_mm not in sizes:
        return False
    sizes.remove(width_mm)
    return height_mm in sizes


def _is_cut_in(slot: Feature, cylinder: Feature, height_mm: float) -> bool:
    """Whether a slot runs along a cylinder, centred on its axis and just within its material."""
    if not cylinder.whole or abs(dot(slot.axis, cylinder.axis)) > PARALLEL:
        return False
    if abs(dot(minus(slot.centre, cylinder.centre), slot.axis)) > SAME_PLACE_MM:
        return False
    if overlap(slot.span(cylinder.axis), cylinder.span(cylinder.axis)) <= 0:
        return False
    outward_mm = off_axis(slot, cylinder) - cylinder.size_mm / 2
    depth_mm = outward_mm if cylinder.side is Side.HOLE else -outward_mm
    return 0 < depth_mm < height_mm
