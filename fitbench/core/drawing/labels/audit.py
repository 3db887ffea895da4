"""What is wrong with a label by itself, whoever wrote it."""

from __future__ import annotations

import re
from typing import Iterator, NamedTuple

from fitbench.core.drawing.dimensions import Dimension
from fitbench.core.drawing.labels.formats import SPECIFIER, formatted, is_halfway, is_portable
from fitbench.core.drawing.labels.grammar import Measure, Size
from fitbench.core.drawing.labels.label import Label
from fitbench.core.drawing.labels.named_classes import named_classes
from fitbench.core.drawing.labels.printed_values import (
    in_line_um,
    printed_mm,
    stacked_um,
    unit_of,
    units_of,
)
from fitbench.core.drawing.labels.tokens import Sort
from fitbench.core.drawing.labels.write import unit_refusal, with_stacked
from fitbench.core.drawing.page_units import PageUnits, Unit, on_one_line
from fitbench.core.drawing.views.geometry import SAME_READING_MM
from fitbench.core.errors import FitError
from fitbench.core.fits.in_units import deviations_text
from fitbench.core.fits.limits import Limits, limits, written_deviations, wrong_side
from fitbench.core.language import tr
from fitbench.core.number_format import exact, plain
from fitbench.core.parsing.inches import MM_PER_INCH
from fitbench.core.standards.iso286 import ToleranceClass
from fitbench.core.units import Units, is_whole_in_inches

# An inch figure may be rounded at its fourth decimal.
_INCH_ROUNDING_UM = 2.54
_HALF_DIGIT_UM = 1.271
# A nominal size that differs from the modelled one is a multiple of one of these.
_ROUND_STEPS_MM = (0.05, MM_PER_INCH / 64, MM_PER_INCH / 200)
_WHOLE_NUMBER = re.compile("[-+] ?[0-9]+")
_BUILT_IN_FORMAT = re.compile(r"\([+ ]?%[-+][0-9.]+[wf]\)")


class Fault(NamedTuple):
    """Something wrong with a label: the check's code, what is wrong, and how to correct it."""

    code: str
    message: str
    mend: str
    mended: Label | None = None  # where there is one right answer


def is_from_built_in_tool(dimension: Dimension) -> bool:
    """Whether TechDraw's own Hole/Shaft Fit command made this label."""
    return bool(dimension.wording.classes and _BUILT_IN_FORMAT.fullmatch(dimension.label.over_spec))


def contradicts(dimension: Dimension, wanted: list[Limits], page_units: PageUnits) -> bool:
    """Whether an author's label states another tolerance than one of these."""
    wording, label, size_mm = dimension.wording, dimension.label, wanted[0].size_mm
    is_off_nominal = abs((dimension.size_mm or size_mm) - size_mm) > SAME_READING_MM
    shown_mm = printed_mm(wording.own, wording, page_units) if wording.own else None
    if is_off_nominal and shown_mm and abs(shown_mm - size_mm) > SAME_READING_MM:
        if wording.classes:  # 19.98 g6 is not 20 g6
            return True
        size_mm, wanted = shown_mm, [_counted_from(shown_mm, each) for each in wanted]
    if wording.classes:
        names = {each.tolerance_class.name for each in wanted if each.tolerance_class}
        return not names.issuperset(each.text.replace(" ", "") for each in wording.classes)
    is_stacked = label.has_tolerances and wording.ends_with_own
    if wording.deviations:
        stated = in_line_um(wording.deviations[0], size_mm, page_units)
        page_units = units_of(wording.deviations[0], page_units)
    elif wording.own and wording.own.number.sort is Sort.LIMITS:
        stated = in_line_um(wording.own.number, size_mm, page_units)
    elif is_stacked:
        stated = stacked_um(label, size_mm, page_units)
    else:
        stated = None
    agrees = stated and any(_agree(stated, each, page_units) for each in wanted)
    return (is_stacked or wording.is_toleranced) and not agrees


def class_faults(dimension: Dimension, page_units: PageUnits) -> Iterator[Fault]:
    """Faults of the classes in a label, of their sizes and of the deviations beside them.

    All are mended by one label, or none is.
    """
    wording, label = dimension.wording, dimension.label
    faults: list[Fault] = []
    # From the right, so that a mended text moves nothing that is still to be looked at.
    for size in reversed(wording.row.sizes):
        if size.classes and (size == wording.own or size.measure is Measure.DIAMETER):
            found = _size_faults(dimension, size, label, page_units)
            label = next((fault.mended for fault in found if fault.mended), label)
            faults = found + faults
    is_understood = wording.is_understood or (
        is_from_built_in_tool(dimension) and not wording.row.strays
    )
    is_certain = is_understood and all(fault.mended for fault in faults)
    if wording.row.qualifiers:  # "±0.05 TRUE POSITION" is no tolerance of the size
        is_certain = False
    for fault in faults:
        yield fault._replace(mended=label if is_certain else None)


def second_tolerances(dimension: Dimension) -> Iterator[Fault]:
    """Sizes with no class that have figures next to them, and more figures after some words."""
    wording = dimension.wording
    for size in wording.row.sizes:
        near = [each for each in size.figures if each.end <= size.callout_end]
        if size.classes or not (near or size.number.sort is Sort.LIMITS):
            continue
        for figures in size.having(Sort.DEVIATIONS):
            if any(map(str.isalnum, wording.text[size.callout_end : figures.start])):
                message = tr("One size has a second tolerance, {text}.", text=figures.text)
                yield Fault("two-tolerances", message, tr("Give the feature one tolerance."))


def is_true(dimension: Dimension, shown: list[Limits], page_units: PageUnits) -> bool:
    """Whether a label prints these tolerances rightly, in whatever wording."""
    has_figures = dimension.label.has_tolerances or dimension.wording.deviations
    if not page_units.can_print(shown[0].size_mm) or (
        has_figures and page_units.unit is Unit.OTHER
    ):
        return False
    return not (
        any(class_faults(dimension, page_units)) or contradicts(dimension, shown, page_units)
    )


def printing_faults(label: Label, page_units: PageUnits) -> Iterator[Fault]:
    """Numeric tolerances that do not print as they are."""
    if not label.prints_tolerances:
        return
    upper, lower = label.over, -label.over if label.equal else label.under
    specs = [label.over_spec] if label.equal else [label.over_spec, label.under_spec]
    mend = tr("Write the tolerances as text, with Arbitrary Tolerances on.")
    if label.literal_tolerances:
        if any(SPECIFIER.search(spec) for spec in specs):
            message = tr(
                "The label prints the format {format} instead of a tolerance.", format=specs[0]
            )
            yield Fault("tolerance-misprinted", message, tr("Type the deviations in its place."))
        return
    if page_units.unit is Unit.OTHER:
        return
    meant = written_deviations(upper, lower)
    mended = _as_text(label, Limits(page_units.mm_per_unit, upper * 1000, lower * 1000), page_units)
    for spec, value in zip(specs, (upper, lower)):
        found = SPECIFIER.search(spec)
        if not found:
            continue
        number = formatted(found[0], value / page_units.mm_per_unit)
        if not _about(float(number) * page_units.mm_per_unit * 1000, value * 1000, page_units):
            message = tr(
                "The tolerance {meant} mm is rounded to {shown}.", meant=meant, shown=number
            )
            yield Fault("tolerance-rounded", message, mend, mended)
            return
    if page_units.microns_below_tenth and any(0 < abs(value) < 0.1 for value in (upper, lower)):
        message = tr("FreeCAD 1.1 prints the tolerance {meant} in µm, with no unit.", meant=meant)
        yield Fault("tolerance-in-microns", message, mend, mended)


def _size_faults(
    dimension: Dimension, size: Size, label: Label, page_units: PageUnits
) -> list[Fault]:
    """The faults of one size of a label, whose text may be mended further right already."""
    wording = dimension.wording
    is_own = size == wording.own
    try:
        classes = named_classes(size.classes, dimension.match.feature if is_own else None)
    except FitError as refusal:
        return [_undefined(refusal)]
    between = label.spec[size.classes[0].end : size.classes[-1].start]
    is_fit = [each.side for each in classes] == ["hole", "shaft"] and re.search("[-/]", between)
    if len(size.classes) > 1 and not is_fit:
        return [_two_classes(size, label)]
    feature = dimension.match.feature
    if is_own and len(classes) == 1 and feature == classes[0].side.other:
        message = tr("It measures a hole.") if feature == "hole" else tr("It measures a shaft.")
        mend = tr("Give it the class of its own side of the fit.")
        return [Fault("wrong-side", f"{message} {wrong_side(classes[0])}", mend)]
    nominal_mm, measured_mm = printed_mm(size, wording, page_units), dimension.size_mm
    is_measured = size.number.sort is Sort.VALUE or (is_own and bool(dimension.match.occurrences))
    if nominal_mm is None:
        if size.number.sort is Sort.VALUE and measured_mm:
            message = tr("The page might not show the size, {size} mm.", size=plain(measured_mm))
            return [Fault("size-misprinted", message, unit_refusal())]
        return []
    if is_measured and measured_mm and abs(nominal_mm - measured_mm) <= SAME_READING_MM:
        nominal_mm = measured_mm
    elif is_own and dimension.recorded_size_mm and dimension.wording.is_typed:
        nominal_mm = measured_mm = dimension.recorded_size_mm  # checked against its fit instead
    try:
        shown = [limits(nominal_mm, str(each)) for each in classes] if nominal_mm > 0 else []
    except FitError as refusal:
        return [_undefined(refusal)]
    if is_measured and measured_mm and not _stands_for(shown, measured_mm):
        return [_misprinted(nominal_mm, measured_mm)]
    if not shown or unit_of(size, wording) not in (None, page_units.mm_per_unit):
        return []
    faults = _deviation_faults(dimension, size, label, shown, page_units)
    if _is_size_certain(dimension, size, nominal_mm, page_units):
        return faults
    return [fault._replace(mended=None) for fault in faults]


def _counted_from(size_mm: float, right: Limits) -> Limits:
    """The same limits, as deviations from another size."""
    upper, lower = (exact((limit - size_mm) * 1000) for limit in (right.max_mm, right.min_mm))
    return Limits(size_mm, upper, lower)


def _undefined(refusal: FitError) -> Fault:
    return Fault("class-undefined", str(refusal), tr("Choose a class that exists at this size."))


def _two_classes(size: Size, label: Label) -> Fault:
    names, first, last = [each.text for each in size.classes], size.classes[0], size.classes[-1]
    between = label.spec[first.end : last.start]
    is_repeated = len(set(names)) == 1 and not between.strip(" " + first.text)
    return Fault(
        "two-classes",
        tr("The label has more than one class: {classes}.", classes=", ".join(names)),
        tr("Keep the class that is meant, and delete the others."),
        _replaced(label, first.end, last.end, "") if is_repeated else None,
    )


def _misprinted(printed_size_mm: float, measured_mm: float) -> Fault:
    message = tr(
        "The class applies to the printed size, {printed} mm, but the model has {measured} mm.",
        printed=plain(round(printed_size_mm, 4)),
        measured=plain(measured_mm),
    )
    return Fault("size-misprinted", message, tr("Print more decimals, or correct the size."))


def _stands_for(shown: list[Limits], measured_mm: float) -> bool:
    """Whether the printed size is the modelled one, or a round size whose limits hold it."""
    if not shown:
        return False
    nominal_mm = shown[0].size_mm
    if abs(nominal_mm - measured_mm) <= SAME_READING_MM:
        return True
    is_round = any(not exact(round(nominal_mm / x) * x - nominal_mm) for x in _ROUND_STEPS_MM)
    for each in shown:
        is_inside = each.min_mm - SAME_READING_MM <= measured_mm <= each.max_mm + SAME_READING_MM
        if (is_round and is_inside) or abs(each.mid_mm - measured_mm) <= SAME_READING_MM:
            return True
    return False


def _is_size_certain(
    dimension: Dimension, size: Size, nominal_mm: float, page_units: PageUnits
) -> bool:
    """Whether the size is sure enough for the deviations beside it to be corrected."""
    if size.measure is Measure.RADIUS:  # its class may be meant for the diameter
        return False
    if nominal_mm == dimension.size_mm:
        return True
    if size.number.sort is not Sort.VALUE:  # on a drawing in inches, it may be typed in mm
        return page_units.unit is Unit.MM
    value = (dimension.size_mm or 0) / page_units.mm_per_unit
    return is_portable(size.number.text) and not is_halfway(size.number.text, value)


def _deviation_faults(
    dimension: Dimension, size: Size, label: Label, shown: list[Limits], page_units: PageUnits
) -> list[Fault]:
    """The figures beside the classes of one size that are not the deviations of those classes."""
    wording, nominal_mm = dimension.wording, shown[0].size_mm
    is_stacked = label.prints_tolerances and size == wording.row.sizes[-1]
    one_each = len(size.figures) == len(shown) and not is_stacked
    wrong: list[tuple[Limits, tuple[float, float]]] = []
    is_mended = True
    for index, figures in reversed(list(enumerate(size.figures))):
        stated = in_line_um(figures, nominal_mm, page_units)
        candidates = [shown[index]] if len(size.figures) == len(shown) else shown
        units = units_of(figures, page_units)
        if stated is None or any(_agree(stated, each, units) for each in candidates):
            is_mended = is_mended and stated is not None
            continue
        wrong.insert(0, (candidates[0], stated))
        right = page_units.deviations(candidates[0])
        is_plain = figures.sort is Sort.DEVIATIONS and figures.end <= size.callout_end
        may_be_a_note = _WHOLE_NUMBER.fullmatch(figures.text)
        if right and one_each and is_plain and units == page_units and not may_be_a_note:
            label = _replaced(label, figures.start, figures.end, on_one_line(*right))
        else:
            is_mended = False
    stated = stacked_um(label, nominal_mm, page_units) if is_stacked else None
    if stated and not any(_agree(stated, each, page_units) for each in shown):
        wrong.append((shown[0], stated))
        # After a typed size they print as its tolerance, but may be meant for the measured one.
        is_alone = size == wording.own and len(shown) == 1 and not size.figures
        as_text = _as_text(label, shown[0], page_units) if is_alone else None
        label, is_mended = as_text or label, is_mended and as_text is not None
    return [_disagreement(*each, label if is_mended else None) for each in wrong]


def _disagreement(right: Limits, stated: tuple[float, float], mended: Label | None) -> Fault:
    is_inch = right.is_inch_class and is_whole_in_inches(right.size_mm)
    units = Units.INCH if is_inch else Units.METRIC
    message = tr(
        "{size} is {right}, but the label says {stated}.",
        size=f"{right.size_text} {right.tolerance_class}",
        right=deviations_text(right, units),
        stated=deviations_text(Limits(right.size_mm, *stated), units),
    )
    mend = tr("Correct the deviations to those of the class.")
    return Fault("deviations-disagree", message, mend, mended)


def _agree(stated: tuple[float, float], right: Limits, page_units: PageUnits) -> bool:
    upper, lower = stated
    name = right.tolerance_class
    if right.is_inch_class:  # its figures are inches already, so at most a fifth decimal is lost
        return max(abs(upper - right.upper_um), abs(lower - right.lower_um)) < _HALF_DIGIT_UM
    # The 1988 edition rounded an odd js7 to js11 down to whole micrometres.
    old_js = (
        isinstance(name, ToleranceClass)
        and name.letters.lower() == "js"
        and 7 <= int(name.grade) <= 11
    )
    if old_js and upper == -lower == right.upper_um // 1:
        return True
    return _about(upper, right.upper_um, page_units) and _about(lower, right.lower_um, page_units)


def _about(a_um: float, b_um: float, page_units: PageUnits) -> bool:
    return abs(a_um - b_um) <= (_INCH_ROUNDING_UM if page_units.unit is Unit.INCH else 0.001)


def _as_text(label: Label, deviations: Limits, page_units: PageUnits) -> Label | None:
    """The label with these deviations stacked as text. None if that would lose words or digits."""
    figures = page_units.deviations(deviations)
    if figures is None or any(_has_words(x) for x in (label.over_spec, label.under_spec)):
        return None
    upper, lower = deviations.upper_um / 1000, deviations.lower_um / 1000
    if upper == -lower:  # TechDraw adds the ± itself
        half = figures[0][1:]
        return with_stacked(label, upper, lower, half, half)._replace(equal=True)
    if label.over_spec.startswith("("):
        figures = f"({figures[0]})", f"({figures[1]})"
    return with_stacked(label, upper, lower, *figures)


def _has_words(spec: str) -> bool:
    return any(sign.isalpha() for sign in SPECIFIER.sub("", spec).replace("mm", ""))


def _replaced(label: Label, start: int, end: int, text: str) -> Label:
    return label._replace(spec=label.spec[:start] + text + label.spec[end:])
