"""Which feature a dimension measures: by where it lies in the view, never by its value alone."""

from __future__ import annotations

import math
from functools import partial
from typing import Callable, NamedTuple, Protocol, Sequence

from fitbench.core.drawing.views.geometry import (
    SAME_READING_MM,
    Circle,
    Frame,
    Gap,
    Point,
    Reading,
    along,
)
from fitbench.core.language import tr
from fitbench.core.model.features import SAME_PLACE_MM, Feature, Form, Occurrence, aligned
from fitbench.core.model.seats import seat_key
from fitbench.core.model.vectors import PARALLEL, dot, extent, minus, overlap, parallel
from fitbench.core.number_format import plain
from fitbench.core.vocabulary import Side


class Shown(Protocol):
    """The parts in a view."""

    def occurrences(self, form: Form, size_mm: float | None = None) -> Sequence[Occurrence]: ...

    def mates(self, occurrence: Occurrence) -> Sequence[Occurrence]: ...


class Match(NamedTuple):
    """The features under a dimension. Several of one side lie behind each other."""

    occurrences: tuple[Occurrence, ...] = ()
    mates: tuple[Occurrence, ...] = ()  # assembled with them in this view, but not at the dimension
    reason: str | None = None
    is_on_fit: bool = False  # it stands for a fitted size, though it does not read that size
    is_plain_length: bool = False  # its view shows no cylinder and no fitted width of its size

    @property
    def feature(self) -> str | None:
        """What was matched, as a report names it: "hole", "shaft" or "pair"."""
        sides = {occurrence.feature.side for occurrence in self.occurrences + self.mates}
        return "pair" if len(sides) == 2 else next(map(str, sides), None)


def match(
    reading: Reading,
    frame: Frame,
    shown: Shown,
    says_diameter: bool,
    has_fit: Callable[[Occurrence], bool],
) -> Match:
    """The features that a dimension measures. `says_diameter` is whether its label has a ⌀.

    Almost every length lies between two planes, so a width counts only if it `has_fit`, or is
    about to get one. The same goes for a rounding.
    """
    if frame.broken_along and not _is_across(reading, frame.broken_along):
        return Match(
            reason=tr("A broken view moves this feature. Dimension it in a view with no break.")
        )
    size = plain(round(reading.size_mm, 4))
    if isinstance(reading, Circle):
        found = _near(shown, Form.CYLINDER, reading, frame, partial(_off_circle, reading, frame))
        missing = tr(
            "No hole or shaft of ⌀{size} lies on this circle. If it needs a class, select the"
            " dimension and choose one.",
            size=size,
        )
    else:
        off_cylinder = partial(_off_cylinder, reading, frame, says_diameter=says_diameter)
        found = _near(shown, Form.CYLINDER, reading, frame, off_cylinder)
        missing = plain_length_refusal()
        if says_diameter:
            missing = tr(
                "This length does not span a hole or a shaft. Put it on the two outlines, or select"
                " the dimension and choose a class."
            )
        if not says_diameter:
            widths = _near(shown, Form.WIDTH, reading, frame, partial(_off_width, reading, frame))
            if found and widths:
                reason = tr(
                    "It could be a diameter or a width of {size}. Type ⌀ for the diameter.",
                    size=size,
                )
                return Match(reason=reason)
            if any(map(has_fit, widths)):
                found = widths
    if not found:
        return Match(reason=missing)
    found = _without_roundings(found, frame, has_fit)
    if not found:
        return Match(reason=rounding_refusal())
    is_on_model = isinstance(reading, Circle) and reading.depth is not None
    if not is_on_model and all(_is_covered(each, frame, shown) for each in found):
        reason = tr(
            "The shaft of ⌀{size} is hidden in this view, so this is another edge. Dimension it in"
            " a view from the side.",
            size=size,
        )
        return Match(reason=reason)
    return _with_mates(_unhidden(_cut_first(found, frame), frame, shown), shown, size)


def match_from_axis(gap: Gap, frame: Frame, shown: Shown) -> Match:
    """The cylinder of twice the size, for a length from its centre line to its outline."""
    for middle in (0, 1):
        found = match(
            gap.doubled(middle), frame, shown, says_diameter=True, has_fit=lambda _: False
        )
        if found.occurrences:
            return found
    return Match()


def plain_length_refusal() -> str:
    return tr(
        "This length does not span a hole or a shaft. If it is a diameter, type ⌀ in its label."
    )


def rounding_refusal() -> str:
    return tr("It is less than half round, as a rounded edge is. It is no hole and no shaft.")


def _is_across(reading: Reading, way: Point) -> bool:
    return isinstance(reading, Gap) and abs(along(reading.direction, way)) <= PARALLEL


def _without_roundings(
    found: list[Occurrence], frame: Frame, has_fit: Callable[[Occurrence], bool]
) -> list[Occurrence]:
    """A rounding counts if it has a fit.

    Opposite a hole or a shaft it counts if it lies in front, since the dimension may be on it.
    """
    others = [each for each in found if not each.part_feature.feature.is_rounding]
    sides = {each.feature.side for each in others}

    def counts(rounding: Occurrence) -> bool:
        if not others or rounding.feature.side in sides:
            return has_fit(rounding)
        if not parallel(rounding.placed.axis, frame.toward):
            return False
        return all(_front(rounding, frame) > _front(x, frame) + SAME_PLACE_MM for x in others)

    return [each for each in found if each in others or counts(each)]


def _front(occurrence: Occurrence, frame: Frame) -> float:
    """How far it reaches toward the viewer. In a section that is at most the cutting plane."""
    planes = (dot(cut.point, frame.toward) for cut in frame.cuts[-1:])
    return min([occurrence.placed.span(frame.toward)[1], *planes])


def _is_covered(shaft: Occurrence, frame: Frame, shown: Shown) -> bool:
    """Whether it is a shaft seen from the end, behind a thicker step with no opening as wide."""
    own = shaft.placed
    if own.form is not Form.CYLINDER or own.side is Side.HOLE or frame.shows_inside or frame.cuts:
        return False
    if not parallel(own.axis, frame.toward):
        return False
    front = _front(shaft, frame)
    wider = [
        each.placed
        for each in shown.occurrences(Form.CYLINDER)
        if each.feature.size_mm >= own.size_mm - SAME_READING_MM
        and each.body == shaft.body
        and each.feature.whole
        and aligned(each.placed, own)
        and _front(each, frame) > front + SAME_PLACE_MM
    ]
    if any(each.side is Side.HOLE for each in wider):
        return False
    return any(
        each.size_mm > own.size_mm + SAME_READING_MM
        and each.span(frame.toward)[0] >= front - SAME_PLACE_MM
        for each in wider
    )


def _with_mates(occurrences: list[Occurrence], shown: Shown, size: str) -> Match:
    if len({occurrence.feature.side for occurrence in occurrences}) == 1:
        return Match(
            tuple(occurrences),
            tuple(mate for occurrence in occurrences for mate in shown.mates(occurrence)),
        )
    mated = [occurrence for occurrence in occurrences if shown.mates(occurrence)]
    seats = set(filter(None, map(seat_key, mated)))  # a land beside the mate is assembled too
    if all(each in mated or seat_key(each) in seats for each in occurrences):
        return Match(tuple(occurrences))
    return Match(
        reason=tr(
            "A hole and a shaft of {size} lie behind each other here, and are not assembled."
            " Dimension it in a view from the side.",
            size=size,
        )
    )


def _near(
    shown: Shown, form: Form, reading: Reading, frame: Frame, offset: Callable[[Feature], float]
) -> list[Occurrence]:
    """The features of the measured size that no section removes and that lie at the dimension.

    `offset` says how far from the dimension a feature lies, and is infinite if it cannot be meant.
    """
    return [
        each
        for each in shown.occurrences(form, reading.size_mm)
        if _kept(each.placed, frame) and offset(each.placed) <= frame.slack_mm
    ]


def _off_circle(circle: Circle, frame: Frame, cylinder: Feature) -> float:
    if not parallel(cylinder.axis, frame.toward):
        return math.inf
    if circle.depth is not None:
        depth = circle.depth + dot(frame.origin, frame.toward)
        if overlap(cylinder.span(frame.toward), (depth, depth)) < -SAME_PLACE_MM:
            return math.inf
    return math.dist(frame.point(cylinder.centre), circle.centre)


def _off_cylinder(gap: Gap, frame: Frame, cylinder: Feature, says_diameter: bool) -> float:
    if not cylinder.whole and not says_diameter:
        return math.inf
    if parallel(cylinder.axis, frame.toward):  # between opposite points of its circle
        if any(len(mark) > 1 for mark in gap.marks):
            return math.inf
        sideways = _off_sideways(gap, frame, cylinder, vertices_at_ends=True)
        return _off_middle(gap, frame, cylinder) + sideways
    if abs(along(frame.direction(cylinder.axis), gap.direction)) > PARALLEL:
        return math.inf
    # With no ⌀ in the label, the marks must be lines that this cylinder itself would draw.
    if cylinder.side is Side.HOLE and not (says_diameter or frame.shows_inside or frame.cuts):
        return math.inf
    sideways = _off_sideways(gap, frame, cylinder, vertices_at_ends=not says_diameter)
    return max(_off_middle(gap, frame, cylinder), sideways)


def _off_width(gap: Gap, frame: Frame, width: Feature) -> float:
    if abs(along(frame.direction(width.axis), gap.direction)) < 1 - PARALLEL**2:
        return math.inf
    sideways = _off_sideways(gap, frame, width, vertices_at_ends=False)
    return max(_off_middle(gap, frame, width), sideways)


def _off_middle(gap: Gap, frame: Frame, feature: Feature) -> float:
    middle = sum(along(mark[0], gap.direction) for mark in gap.marks) / 2
    return abs(along(frame.point(feature.centre), gap.direction) - middle)


def _off_sideways(gap: Gap, frame: Frame, feature: Feature, vertices_at_ends: bool) -> float:
    """How far the marks lie beyond the feature, square to the direction of measurement."""
    if frame.broken:
        return 0
    sideways: Point = -gap.direction[1], gap.direction[0]
    places = [along(frame.point(point), sideways) for point in feature.outline]
    span = min(places), max(places)
    worst = 0.0
    for mark in gap.marks:
        low, high = sorted(along(point, sideways) for point in (mark[0], mark[-1]))
        shared = overlap(span, (low, high))
        if len(mark) == 2:
            # An edge that only begins where the feature ends belongs to its neighbour.
            if shared < min(2 * frame.slack_mm, (high - low) / 2, (span[1] - span[0]) / 2):
                return math.inf
        elif vertices_at_ends:
            worst = max(worst, min(abs(low - end) for end in span))
        else:
            worst = max(worst, -shared)
    return worst


def _depths(feature: Feature, frame: Frame) -> list[tuple[float, float]]:
    """For each cut, how far the feature reaches to either side of its plane."""
    result = []
    for point, normal in frame.cuts:
        low, high = extent((minus(each, point) for each in feature.outline), normal)
        tilt = abs(dot(feature.axis, normal))
        share = tilt if feature.form is Form.WIDTH else math.sqrt(max(0, 1 - tilt * tilt))
        result.append((low - share * feature.size_mm / 2, high + share * feature.size_mm / 2))
    return result


def _kept(feature: Feature, frame: Frame) -> bool:
    """Whether some of the feature is left after every cut."""
    return all(low < -SAME_READING_MM for low, _ in _depths(feature, frame))


def _cut_first(occurrences: list[Occurrence], frame: Frame) -> list[Occurrence]:
    """A section shows what it cuts, in front of all else."""
    if not frame.cuts:
        return occurrences
    cut = [each for each in occurrences if _depths(each.placed, frame)[-1][1] > -SAME_READING_MM]
    return cut or occurrences


def _unhidden(occurrences: list[Occurrence], frame: Frame, shown: Shown) -> list[Occurrence]:
    """Seen from the end, a journal behind a thicker step of its shaft does not show."""
    if (
        len(occurrences) == 1
        or frame.cuts
        or not parallel(occurrences[0].placed.axis, frame.toward)
    ):
        return occurrences

    def depth(occurrence: Occurrence) -> float:
        return dot(occurrence.placed.centre, frame.toward)

    front = max(occurrences, key=depth)
    steps = [
        depth(step)
        for step in shown.occurrences(Form.CYLINDER)
        if step.body == front.body
        and step.feature.side is front.feature.side is Side.SHAFT
        and step.feature.size_mm > front.feature.size_mm + SAME_READING_MM
        and aligned(step.placed, front.placed)
        and depth(step) < depth(front)
    ]
    hidden_behind = max(steps, default=-math.inf)
    return [occurrence for occurrence in occurrences if depth(occurrence) > hidden_behind]
