"""Whether the slot that holds a key is in a shaft or in a hub, and of the standard's width."""

from __future__ import annotations

from fitbench.cad.shapes.feature_cache import geometry_of
from fitbench.core.language import tr
from fitbench.core.model.features import Feature, Form, PartFeature
from fitbench.core.model.nominal_sizes import likely_size
from fitbench.core.number_format import plain
from fitbench.core.parts.keys import Keyway
from fitbench.core.proposals.keys import FoundKeyway, keyway_around
from fitbench.core.vocabulary import Side


def keyway_at(slot: PartFeature) -> Keyway | None:
    """None if this is no slot along a shaft or a bore, or if no key has its width."""
    found = _found(slot)
    return found.keyway if found else None


def width_warning(slot: PartFeature) -> str | None:
    """Says so if the standard has another key for the shaft or the bore of this keyway."""
    found, width_mm = _found(slot), likely_size([slot.feature.size_mm])
    if found is None or found.standard_width_mm is None or found.standard_width_mm == width_mm:
        return None
    return tr(
        "DIN 6885-1 has a key {standard} mm wide for ⌀{size}. This keyway is {width} mm wide.",
        standard=plain(found.standard_width_mm),
        size=plain(found.cylinder.size_mm),
        width=plain(width_mm),
    )


def _found(slot: PartFeature) -> FoundKeyway | None:
    feature = slot.feature
    if feature.form is not Form.WIDTH or feature.side is not Side.HOLE:
        return None
    return keyway_around(feature, likely_size([feature.size_mm]), _around(slot))


def _around(part_feature: PartFeature) -> list[Feature]:
    geometry, solid = geometry_of(part_feature.source), part_feature.feature.solid
    return [each for form in Form for each in geometry.features(form) if each.solid == solid]
