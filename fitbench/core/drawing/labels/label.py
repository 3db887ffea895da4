"""A dimension's label as TechDraw stores it, and what it says to a reader."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from fitbench.core.drawing.labels.formats import SPECIFIER, formatted
from fitbench.core.drawing.labels.grammar import Hints, Measure, Row, Size, row_of
from fitbench.core.drawing.labels.tokens import THREAD_WORDS, Sort, Token, spelled_alike, tokens_of
from fitbench.core.parsing.inches import MM_PER_INCH
from fitbench.core.parsing.notation import DIAMETER_SIGNS

_FOR_A_SCREW = re.compile(r"(?i:\b(?:for|für|pro|clearance|CB))\.? M([0-9]{1,3}(?:[.,][0-9])?)")
_REFERENCE = re.compile(r"\bREF(?:ERENCE)?\b", re.IGNORECASE)
_BASIC = re.compile(r"\b(?:BSC|BASIC|TED)\b", re.IGNORECASE)
# No label is as long. What stands further from the value is not read, and so is in doubt.
_LONGEST_TEXT = 400


class Label(NamedTuple):
    """The properties of a dimension that decide its text."""

    spec: str = "%.2f"  # FormatSpec
    literal: bool = False  # Arbitrary
    equal: bool = True  # EqualTolerance
    literal_tolerances: bool = False  # ArbitraryTolerances
    over: float = 0.0
    under: float = 0.0
    over_spec: str = "%+.2f"
    under_spec: str = "%+.2f"

    @property
    def has_tolerances(self) -> bool:
        """Whether it has tolerances of TechDraw's, which stand after the whole text."""
        if self.literal_tolerances:
            return bool(self.over_spec.strip() or self.under_spec.strip())
        return bool(self.over or (self.under and not self.equal))

    @property
    def prints_tolerances(self) -> bool:
        """TechDraw leaves a ± tolerance out after literal text."""
        return self.has_tolerances and not (self.literal and self.equal)

    def with_tolerances_of(self, other: Label) -> Label:
        """This text with the stacked tolerances of another label."""
        return other._replace(spec=self.spec, literal=self.literal)


class Wording(NamedTuple):
    """A label's text as a row of sizes. `own` is the size that the dimension measures."""

    text: str
    row: Row
    own: Size | None
    size_mm: float | None = None

    @property
    def prefix(self) -> str:
        return self.text[: self.own.number.start] if self.own else self.text

    @property
    def value(self) -> str:
        """The specifier, or the number typed in its place. Empty if there is neither."""
        return self.text[self.own.number.start : self.own.number.end] if self.own else ""

    @property
    def unit(self) -> str:
        return self.text[self.own.number.end : self.own.end] if self.own else ""

    @property
    def callout(self) -> str:
        """The tolerance that stands next to the value."""
        return self.text[self.own.end : self.own.callout_end] if self.own else ""

    @property
    def rest(self) -> str:
        """What follows the value and its callout."""
        return self.text[self.own.callout_end :] if self.own else ""

    @property
    def is_typed(self) -> bool:
        """Whether the text stays the same whatever the dimension measures."""
        return self.own is None or self.own.number.sort is not Sort.VALUE

    @property
    def classes(self) -> tuple[Token, ...]:
        return self.own.classes if self.own else ()

    @property
    def deviations(self) -> tuple[Token, ...]:
        return self.own.figures if self.own else ()

    @property
    def class_names(self) -> set[str]:
        """All that may be a class, of whichever size."""
        classes = [each for size in self.row.sizes for each in size.classes]
        return {each.text for each in (*classes, *self.row.strays) if each.sort is Sort.NAME}

    @property
    def says_diameter(self) -> bool:
        if self.own:
            return self.own.measure is Measure.DIAMETER
        return any(sign in self.text for sign in DIAMETER_SIGNS)

    @property
    def is_thread(self) -> bool:
        text = f"{self.prefix}{self.value} {self.rest}"
        screw = _FOR_A_SCREW.search(text)
        is_clearance = screw and (self.size_mm or 0) > float(screw[1].replace(",", "."))
        return bool(THREAD_WORDS.search(spelled_alike(text))) and not is_clearance

    @property
    def is_reference(self) -> bool:
        """Whether the size is only for information: in brackets, or marked REF."""
        opened = any(self.prefix.count(a) > self.prefix.count(b) for a, b in ("()", "[]"))
        return opened or bool(_REFERENCE.search(self.text))

    @property
    def is_basic(self) -> bool:
        """Whether a word marks the size as theoretically exact."""
        return bool(_BASIC.search(self.text))

    @property
    def has_lone_letter(self) -> bool:
        """Whether a class without its grade stands next to the value: ``⌀30 H``."""
        return any(each.sort is Sort.WORD for each in self.row.strays)

    @property
    def places(self) -> int:
        """The 4 of ``4× ⌀10`` or ``⌀10 (4x)``."""
        return self.row.counts[0] if self.row.counts else 1

    @property
    def is_toleranced(self) -> bool:
        """Whether the text gives the dimension's own size a tolerance."""
        return bool(self.own and self.own.is_toleranced)

    @property
    def has_distant_tolerance(self) -> bool:
        """Whether the own size has a tolerance that is not next to it: ``⌀20 THRU +0.1/0``."""
        if not self.own:
            return False
        bounding = (each for each in self.own.tolerances if each.sort is not Sort.ENVELOPE)
        return any(each.end > self.own.callout_end for each in bounding)

    @property
    def ends_with_own(self) -> bool:
        """Whether no other size stands between the value and TechDraw's stacked tolerances."""
        return self.own is None or self.own == self.row.sizes[-1]

    @property
    def is_understood(self) -> bool:
        """Whether each figure and class has one meaning."""
        unread = any(size.having(Sort.BOUND) for size in self.row.sizes if size.classes)
        return not (self.row.strays or self.row.guesses or unread)


def wording_of(
    label: Label, size_mm: float | None = None, classes: tuple[str, ...] = ()
) -> Wording:
    """Read a label. The size tells the class M6 from the tapping hole of a thread M6.

    `classes` are known to be classes, though they may look like a count or a radius.
    """
    return _wording(label.spec, label.literal, Hints(size_mm, label.has_tolerances, classes))


@lru_cache(maxsize=4096)
def _wording(spec: str, literal: bool, hints: Hints) -> Wording:
    text = spelled_alike(spec)
    found = None if literal else SPECIFIER.search(spec)
    start, end = found.span() if found else (0, 0)
    first, last = max(0, start - _LONGEST_TEXT), min(len(text), end + _LONGEST_TEXT)
    tokens = tokens_of(text, first, start)
    if found:
        tokens.append(Token(Sort.VALUE, found[0], start, end))
    tokens += tokens_of(text, end, last)
    if (first, last) != (0, len(text)):
        tokens.append(Token(Sort.UNREADABLE, "", len(text) + 1, len(text) + 1))
    row = row_of(text, tokens, hints)
    return Wording(spec, row, _own_size(row, hints.size_mm), hints.size_mm)


def _own_size(row: Row, size_mm: float | None) -> Size | None:
    """Where TechDraw prints the value, or else the typed size that is nearest to it."""
    for size in row.sizes:
        if size.number.sort is Sort.VALUE:
            return size
    typed = [
        size
        for size in row.sizes
        if size.number.sort in (Sort.NUMBER, Sort.LIMITS) and size.measure is not Measure.OTHER
    ]

    def distance(size: Size) -> float:
        first_limit = re.split("[-/… ]", size.number.text)[0]
        number = typed_number(first_limit if size.number.sort is Sort.LIMITS else size.number.text)
        if number is None or size_mm is None:
            return float("inf")
        return min(abs(number * scale - size_mm) for scale in (1, MM_PER_INCH))

    near = [size for size in typed if distance(size) < 0.05 * (size_mm or 0)]
    return min(near, key=distance) if near else next(iter(typed), None)


def typed_number(text: str) -> float | None:
    """The value of ``12,5``, ``3/4`` or ``1 1/4``."""
    fraction = re.fullmatch("(?:([0-9]+)[ -])?([0-9]+)/(2|4|8|16|32|64)", text)
    if fraction:
        return int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3])
    return float(text.replace(",", ".")) if re.fullmatch(r"[0-9]*[.,]?[0-9]+", text) else None


def printed(
    label: Label, value: float, decimal: str = ".", mm_per_unit: float = 1, before_1_1: bool = False
) -> str:
    """The label on one line, as a page shows it."""

    def shown(spec: str, number: float, literal: bool) -> str:
        found = None if literal else SPECIFIER.search(spec)
        if not found:
            return spec
        digits = formatted(found[0], number / mm_per_unit, before_1_1).replace(".", decimal)
        return spec[: found.start()] + digits + spec[found.end() :]

    text = shown(label.spec, value, label.literal)
    if not label.prints_tolerances:
        return text
    over = shown(label.over_spec, label.over, label.literal_tolerances)
    if label.equal:
        return f"{text} ±{over.lstrip(' +')}"
    return f"{text} {over}/{shown(label.under_spec, label.under, label.literal_tolerances)}"
