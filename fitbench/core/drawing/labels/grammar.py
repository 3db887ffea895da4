"""A dimension's text as a row of sizes, each with the tolerance that follows it.

    label     = { count | word | size }
    size      = [ sign ] number [ unit ] { tolerance | count | word }
    tolerance = class | deviations | limits | envelope | bound

What looks like a tolerance and fits nowhere in this is kept as a doubt.
"""

from __future__ import annotations

import re
from enum import Enum
from typing import NamedTuple

from fitbench.core.drawing.labels.tokens import INCH_FIT, THREAD_WORDS, UNIT, Sort, Token
from fitbench.core.parsing.notation import DIAMETER_SIGNS
from fitbench.core.standards.iso286 import LETTERS

_UNIT = re.compile(f"{UNIT}?")
_NAME = re.compile("([A-Za-z]+)([0-9]+)")
# Away from a size, these cannot be a radius, a count, a thread, a finish or a zone of the sheet.
_PLAINLY_A_CLASS = re.compile(r"(?:JS|Js|js|[Hh])(?:[4-9]|1[0-8])|[FGKPd-gkmnprsu](?:[5-9]|1[0-3])")
_OTHER_MEANINGS = ("x", "X", "R", "C", "T", "t", "L", "M")
_COMMON_ALL_THE_SAME = ("R6", "R7", "C11")
# What may stand between a size and a tolerance that is next to it.
_JOINING = " /()-"
# What stands between the two ends of a range.
_RANGE = re.compile(rf" *(?:[-/…]|\.\.\.?|(?i:to|bis|až)) *[{DIAMETER_SIGNS}]?")
# After a letter, this makes it a sign or a short word: "T=10", "f. Stift", "x ⌀8".
_AFTER_A_SIGN = re.compile(rf"[.:]| ?[=0-9%{DIAMETER_SIGNS}]| \.[0-9]")
# Words that say nothing about the figures before them.
_NEUTRAL_WORDS = re.compile(
    "thru|through|all|typ|ream|reamed|bore|ground|both|sides|ends|holes?|places?"
    "|durch|durchgehend|gerieben|beidseitig|skrz",
    re.IGNORECASE,
)
# Wherever they stand, these say that the figures may be for an unfinished part.
_OF_AN_EARLIER_STAGE = re.compile(
    r"before|prior|pre(?:drill|bore|plat|mach)\w*|pre|rough\w*|stock|allowance"
    r"|vor|vor(?:ge)?(?:bohr|dreh|bearb)\w*|\w*(?:aufma|zugabe)\w*|před\w*|přídav\w*",
    re.IGNORECASE,
)


class Measure(Enum):
    """What kind of size a number is, by the sign or the word beside it."""

    PLAIN = "plain"  # no sign says what it is
    DIAMETER = "diameter"
    RADIUS = "radius"
    DEPTH = "depth"
    OTHER = "other"  # a thread, an angle, a chamfer, a finish


_MEASURES = {
    Sort.DIAMETER: Measure.DIAMETER,
    Sort.RADIUS: Measure.RADIUS,
    Sort.DEPTH: Measure.DEPTH,
    Sort.SIGN: Measure.OTHER,
}
_MEASURES_BY_LETTER = {"R": Measure.RADIUS, "C": Measure.OTHER, "M": Measure.OTHER}


class Size(NamedTuple):
    """One number in a label's text, with the tolerances that follow it."""

    measure: Measure
    number: Token
    end: int  # of the number and its unit
    callout_end: int  # of the tolerances that follow with no word between
    tolerances: tuple[Token, ...] = ()

    def having(self, *sorts: Sort) -> tuple[Token, ...]:
        return tuple(each for each in self.tolerances if each.sort in sorts)

    @property
    def classes(self) -> tuple[Token, ...]:
        return self.having(Sort.NAME)

    @property
    def figures(self) -> tuple[Token, ...]:
        return self.having(Sort.DEVIATIONS, Sort.LIMITS)

    @property
    def is_toleranced(self) -> bool:
        bounded = any(each.sort is not Sort.ENVELOPE for each in self.tolerances)
        return bounded or self.number.sort is Sort.LIMITS


class Row(NamedTuple):
    """A label's text as read: its sizes, its counts such as 4×, and what is in doubt."""

    sizes: tuple[Size, ...]
    counts: tuple[int, ...]
    strays: tuple[Token, ...]  # figures and classes that belong to no size for certain
    guesses: tuple[Token, ...]  # taken as classes, though they may be a depth or a count
    qualifiers: tuple[Token, ...] = ()  # words that may give figures another meaning


class Hints(NamedTuple):
    """What tells a class from a thread or a depth that is written alike."""

    size_mm: float | None = None
    is_stacked: bool = False  # TechDraw prints tolerances after the text
    classes: tuple[str, ...] = ()  # known to be classes


def row_of(text: str, tokens: list[Token], hints: Hints) -> Row:
    return _Reader(text, tokens, hints).read()


class _Reader:
    """Goes through the tokens of a label once, from left to right."""

    def __init__(self, text: str, tokens: list[Token], hints: Hints) -> None:
        self._text, self._tokens, self._hints = text, tokens, hints
        self._sizes: list[Size] = []
        self._counts: list[int] = []
        self._strays: list[Token] = []
        self._guesses: list[Token] = []
        self._qualifiers: list[Token] = []
        self._sign: Measure | None = None  # waits for its number

    def read(self) -> Row:
        for index, token in enumerate(self._tokens):
            is_unit = self._sizes and token.end <= self._sizes[-1].end
            if not is_unit:
                self._take(token, index)
        sizes = tuple(map(self._with_closed_brackets, self._sizes))
        doubts = map(tuple, (self._strays, self._guesses, self._qualifiers))
        return Row(sizes, tuple(self._counts), *doubts)

    def _take(self, token: Token, index: int) -> None:
        sort = token.sort
        if self._is_lone_letter(token):
            self._strays.append(token._replace(sort=Sort.WORD))
        elif sort in _MEASURES:
            self._take_sign(token, index)
        elif sort is Sort.WORD:
            self._take_word(token)
        elif sort is Sort.VALUE:
            if self._sizes and self._is_joined(token, self._sizes[-1].number):
                self._strays.append(self._sizes[-1].number)
            self._begin(token, self._sign or Measure.PLAIN)
        elif sort is Sort.NUMBER:
            self._take_number(token, index)
        elif sort is Sort.LIMITS and (self._sign or not self._sizes):
            self._begin(token, self._sign or Measure.PLAIN)
        elif sort in (Sort.THREAD, Sort.QUANTITY):
            self._begin(token, Measure.OTHER)
        elif sort is Sort.COUNT:
            self._counts.append(int(re.sub("[^0-9]", "", token.text)))
        elif sort is Sort.NAME:
            self._take_name(token, index)
        elif sort is Sort.BOUND and self._sign and self._sizes:
            pass  # "↧ min 12" bounds the size to come
        elif sort in (Sort.DEVIATIONS, Sort.LIMITS, Sort.BOUND, Sort.ENVELOPE):
            self._attach(token)
        elif sort is Sort.UNREADABLE:
            self._strays.append(token)

    def _is_lone_letter(self, token: Token) -> bool:
        """Whether it may be a class without its grade, next to the measured value: "⌀30 H"."""
        if token.text.lower() not in LETTERS or not self._sizes:
            return False
        size, rest = self._sizes[-1], self._text[token.end :]
        if size.number.sort is not Sort.VALUE or size.is_toleranced:
            return False
        begins_a_phrase = token.text.islower() and rest[:3].strip().islower()
        is_word = begins_a_phrase or _AFTER_A_SIGN.match(rest)
        return self._is_next_to_callout(token) and not is_word

    def _take_word(self, token: Token) -> None:
        may_qualify = self._follows_figures and not _NEUTRAL_WORDS.fullmatch(token.text)
        if may_qualify or _OF_AN_EARLIER_STAGE.fullmatch(token.text):
            self._qualifiers.append(token)

    @property
    def _follows_figures(self) -> bool:
        return bool(self._sizes and self._sizes[-1].figures)

    def _is_joined(self, token: Token, number: Token) -> bool:
        """Whether a typed number and the value read as one size or range. `token` is the later."""
        between = self._text[self._sizes[-1].end : token.start]
        is_count = number.text.isdigit() and between.strip() == "-"  # "4-20"
        is_joined = not between or _RANGE.fullmatch(between)
        return number.sort is Sort.NUMBER and bool(is_joined) and not is_count

    def _take_sign(self, token: Token, index: int) -> None:
        follows_its_number = (
            token.sort is Sort.DEPTH
            and self._sizes
            and self._sizes[-1].measure is Measure.DEPTH
            and self._sort_at(index + 1) not in (Sort.NUMBER, Sort.VALUE)
        )
        if self._follows_figures and not follows_its_number and index == len(self._tokens) - 1:
            self._qualifiers.append(token)  # "±0.1 deep": it has no number but these figures
        self._sign = None if follows_its_number else _MEASURES[token.sort]

    def _take_number(self, token: Token, index: int) -> None:
        end = self._end_of_unit(token)
        after = next((x for x in self._tokens[index + 1 : index + 3] if x.start >= end), None)
        is_depth = after and after.sort is Sort.DEPTH and len(after.text) > 1
        follows_value = self._sizes and self._sizes[-1].number.sort is Sort.VALUE
        if follows_value and not is_depth and self._is_joined(token, token):
            self._strays.append(token)
            self._begin(token, self._sign or Measure.PLAIN)
        elif self._sign:
            self._begin(token, self._sign)
        elif self._sizes and is_depth:
            self._begin(token, Measure.DEPTH)  # "12 deep"
        elif self._sizes and self._is_note(token):
            pass
        else:
            named = Sort.WORD in (self._sort_at(index - 1), after and after.sort)
            is_small = token.text.startswith(("0.", "0,", "."))
            if self._sizes and (is_small or not named):
                self._strays.append(token)
            self._begin(token, Measure.PLAIN)

    def _is_note(self, number: Token) -> bool:
        """Whether it is a count or a footnote: "(4)", "1)"."""
        before, after = self._text[number.start - 1], self._text[number.end : number.end + 1]
        is_footnote = before == " " and "(" not in self._text[: number.start]
        return number.text.isdigit() and after == ")" and (before == "(" or is_footnote)

    def _take_name(self, token: Token, index: int) -> None:
        if re.fullmatch(INCH_FIT, token.text):
            self._take_inch_fit(token)
            return
        parts = _NAME.fullmatch(token.text)
        assert parts
        letters, grade = parts[1], int(parts[2])
        if self._is_class(token, index, letters, grade):
            is_sure = token.text in self._hints.classes or self._is_in_fit(token)
            if letters in _OTHER_MEANINGS and not is_sure:
                self._guesses.append(token)
            self._attach(token)
        elif letters in _OTHER_MEANINGS:
            if token.text in _COMMON_ALL_THE_SAME:
                self._strays.append(token)
            # " x4" is a count as often as a depth, so a tolerance after it is in doubt.
            is_open = letters in "xX" and self._text[token.start - 1 : token.start] == " "
            usual = Measure.PLAIN if is_open else Measure.DEPTH
            self._begin(token, _MEASURES_BY_LETTER.get(letters, usual))
        elif letters.lower() in LETTERS and 5 <= grade <= 13:
            self._strays.append(token)

    def _take_inch_fit(self, token: Token) -> None:
        """Away from a size, LN2 is liquid nitrogen."""
        if token.text != "LN2" or (self._sizes and self._is_next_to_callout(token)):
            self._attach(token)

    def _is_class(self, token: Token, index: int, letters: str, grade: int) -> bool:
        """Whether letters and digits such as M6 or R7 are a class here, and no thread or radius."""
        if _PLAINLY_A_CLASS.fullmatch(token.text):
            return True
        if len(letters) == 2 and letters.lower() not in LETTERS:
            return False
        if not self._sizes or not self._is_next_to_callout(token):
            return False
        size = self._sizes[-1]
        if token.text in self._hints.classes:
            return True
        is_main = size.number.sort is Sort.VALUE or len(self._sizes) == 1
        if size.number.sort is Sort.NAME or not (is_main or size.measure is Measure.DIAMETER):
            return False
        if self._is_in_fit(token):
            return True
        if self._text[size.callout_end : token.start].endswith("("):  # "(A1)", "(M6)"
            return False
        if letters not in _OTHER_MEANINGS:
            return True
        if size.classes or letters == "L":
            return False
        has_figures = self._has_figures_after(index)
        if letters == "M":
            size_mm = self._hints.size_mm
            is_tapping_hole = size_mm is not None and 0.7 * grade <= size_mm <= grade
            return grade <= 8 and (has_figures or not (is_tapping_hole or self._says_thread(token)))
        if letters in "xX":
            return has_figures and 6 <= grade <= 8
        if letters in "Tt" and has_figures:
            return 5 <= grade <= 8
        return 6 <= grade <= 11 or token.text == "t5"

    def _has_figures_after(self, index: int) -> bool:
        rest = [x for x in self._tokens[index + 1 : index + 3] if x.sort is not Sort.PUNCTUATION]
        return rest[0].sort is Sort.DEVIATIONS if rest else self._hints.is_stacked

    def _says_thread(self, token: Token) -> bool:
        return bool(THREAD_WORDS.search(self._text, token.end))

    def _is_in_fit(self, token: Token) -> bool:
        before, after = self._text[: token.start], self._text[token.end :]
        return before.rstrip().endswith("/") or bool(re.match("/[A-Za-z]", after))

    def _begin(self, token: Token, measure: Measure) -> None:
        end = self._end_of_unit(token)
        self._sizes.append(Size(measure, token, end, end))
        self._sign = None

    def _attach(self, token: Token) -> None:
        if not self._sizes:
            if token.sort is not Sort.ENVELOPE:
                self._strays.append(token)
            return
        size = self._sizes[-1]
        if len(self._sizes) > 1 and size.number.sort is not Sort.VALUE:
            # The author may have meant it for an earlier size: "⌀20 ↧12 H7".
            if token.sort is Sort.NAME:
                is_doubtful = size.measure is not Measure.DIAMETER
            else:
                is_figure = token.sort in (Sort.DEVIATIONS, Sort.LIMITS)
                is_no_length = size.number.sort in (Sort.THREAD, Sort.QUANTITY)
                is_doubtful = is_figure and (is_no_length or size.measure is Measure.PLAIN)
            if is_doubtful:
                self._strays.append(token)
        extends = token.sort is not Sort.BOUND and (
            token.sort is not Sort.ENVELOPE or size.is_toleranced
        )
        end = token.end if extends and self._is_next_to_callout(token) else size.callout_end
        self._sizes[-1] = size._replace(tolerances=(*size.tolerances, token), callout_end=end)

    def _is_next_to_callout(self, token: Token) -> bool:
        between = self._text[self._sizes[-1].callout_end : token.start]
        return not between.replace("(E)", "").strip(_JOINING + "Ⓔ")

    def _with_closed_brackets(self, size: Size) -> Size:
        callout = self._text[size.end : size.callout_end]
        if callout.count("(") <= callout.count(")"):
            return size
        rest = self._text[size.callout_end :]
        if rest.lstrip().startswith(")"):
            return size._replace(callout_end=size.callout_end + rest.index(")") + 1)
        return size._replace(callout_end=size.end + len(callout.rpartition("(")[0].rstrip()))

    def _end_of_unit(self, token: Token) -> int:
        unit = _UNIT.match(self._text, token.end)
        return unit.end() if unit else token.end

    def _sort_at(self, index: int) -> Sort | None:
        return self._tokens[index].sort if 0 <= index < len(self._tokens) else None
