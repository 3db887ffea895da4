"""The words of a dimension's text: numbers, signs, classes, counts and the rest."""

from __future__ import annotations

import re
from enum import Enum
from typing import NamedTuple

from fitbench.core.parsing.notation import DIAMETER_SIGNS, LOOK_ALIKES


class Sort(Enum):
    """What a token is. Where two sorts begin at one place, the earlier one here counts."""

    ENVELOPE = "envelope"  # Ⓔ
    CITATION = "citation"  # ISO 2768-m, NOTE 3, 6204-2RS, 6061-T6
    THREAD = "thread"  # M6x1-6H, 1/4-20 UNC
    QUANTITY = "quantity"  # no length: 1x45°, Ra 0.8
    COUNT = "count"  # 4×, 4 HOLES
    DEVIATIONS = "deviations"  # +0.021/0
    LIMITS = "limits"  # 25.021/25.000
    NUMBER = "number"
    BOUND = "bound"  # a tolerance that is not read: MAX, IT7, ⁺⁰·¹
    NAME = "name"  # a class, or something that looks like one: H7, R5, x4
    DIAMETER = "diameter"
    RADIUS = "radius"
    DEPTH = "depth"
    SIGN = "sign"  # of another size, or of a geometric tolerance: ⌴, ⌖
    WORD = "word"
    UNREADABLE = "unreadable"
    PUNCTUATION = "punctuation"
    VALUE = "value"  # the place where TechDraw prints what it measures


class Token(NamedTuple):
    """One word, number or sign of a label's text, and where it stands."""

    sort: Sort
    text: str  # with one spelling for letters and signs that look alike
    start: int
    end: int


MICRONS = "(?: ?[µμu]m)"
# "in" may be a word too: "⌀8 in both flanges".
UNIT = r"""(?: ?(?:(?i:mm|inch)\b|in\b(?! +(?:[a-z]{3}|[0-9]+ ))|["″]))"""
# Whatever shows that a label is about a thread, with or without its size.
THREAD_WORDS = re.compile(
    r"(?<![A-WYZa-wyz])(?:M ?[0-9%]|Tr ?[0-9%]|G%|(?:G|Rp?|Rc) ?(?:[0-9] )?[0-9]/[0-9])"
    r"|(?<![A-Za-z])(?:UN[CFS]?|UNEF|NPTF?|BS[PWF][PT]?)(?![A-Za-z])"
    r"|(?i:\btap(?:ped)?\b|\bthread|gewinde|závit|\bTHD\b)"
    r"|(?<![\w.,%+])(?:[3-9][GHefgh]){1,2}(?!\w)|- ?[123][AB]\b"  # its class: 6H, 5g6g, -2B
)
# A class of ANSI B4.1, with or without a space. RC 45 is a hardness.
INCH_FIT = r"(?:RC|L[CTN]|FN) ?(?:1[01]|[1-9])"
_NUMBER = r"(?:[0-9]{1,9}(?:[.,][0-9]{1,9})?|\.[0-9]{1,9})(?![0-9])"
_FRACTION = r"(?:[0-9]{1,2}[ -])?[0-9]{1,2}/[0-9]{1,3}(?![0-9]|[.,][0-9])"
_FIGURE = rf"(?:{_NUMBER}|,[0-9]{{1,9}})(?! ?°)(?:{MICRONS}|{UNIT})?"
_SIGNED = rf"[-+] ?{_FIGURE}"
_ZERO = r"0(?:[.,]0+)?(?![0-9]|[.,][0-9])"
_TIMES = "[x×X*]"
_PLACES = r"(?i:holes?|places?|plcs?|pl|pcs|off|bohrungen|stk|mal|trous|otvor[yů]|díry|děr|отв)\b"
_COUNT = (
    rf"[0-9]{{1,4}}(?:{_TIMES}(?![0-9a-z]|\.[0-9])| {_TIMES}(?! ?\.?[0-9]|[a-z])| ?{_PLACES})"
    rf"|(?<!\S)[0-9]{{1,3}} ?- ?(?=[{DIAMETER_SIGNS}])|\({_TIMES} ?[0-9]{{1,4}}\)"
)
_PATTERNS = {
    Sort.ENVELOPE: r"[Ⓔⓔ]|\( ?E ?\)",
    Sort.CITATION: (
        r"(?:(?:ISO|DIN|EN|ANSI|ASME|JIS|BS|GB/T|GOST|[CČ]SN) ?)+[A-Z]?[0-9][\w.]*(?:-\w[\w.]*)*"
        r"|(?i:note|item|pos|detail|sheet|no|nr)\.? ?[0-9]+\b"
        r"|[0-9]{3,5}-2[RZ]\w*|[0-9]{4}-T[0-9]+"
    ),
    Sort.THREAD: (
        rf"(?:M|Tr) ?{_NUMBER}(?: ?{_TIMES} ?{_NUMBER}(?: ?- ?[0-9][A-Ha-h])?| ?- ?[0-9][A-Ha-h])"
        rf"|(?:G|R[pc]?) ?{_FRACTION}"
        rf"|(?:{_FRACTION}|#?{_NUMBER}) ?- ?[0-9]{{1,2}} ?(?:UN|NPT|BS)[A-Z]*(?:-[123][AB])?"
    ),
    Sort.QUANTITY: (
        rf"(?:[-+±] ?)?(?:{_NUMBER} ?{_TIMES} ?)?{_NUMBER} ?(?:[°º]|%(?![.0-9])|HRC|(?i:deg)\b)"
        rf"|(?:R[azqt]|HRC) ?{_NUMBER}{MICRONS}?"
    ),
    Sort.COUNT: _COUNT,
    Sort.DEVIATIONS: (
        rf"(?:±|\+ ?/? ?-) ?{_FIGURE}"
        rf"|(?:{_SIGNED} ?[/;^]? ?{_SIGNED}|{_SIGNED} ?/ ?{_FIGURE}|{_SIGNED} {_ZERO}"
        rf"|{_ZERO} ?[/ ] ?{_SIGNED})"
        rf"|[-+](?!{_COUNT})(?: (?=0?[.,]))?{_FIGURE}"
    ),
    Sort.LIMITS: (
        rf"(?!{_FRACTION}){_NUMBER} ?(?:/|…|\.\.\.?|to|bis) ?{_NUMBER}"
        rf"|[1-9][0-9]{{0,5}}[.,][0-9]{{1,6}} ?- ?(?=[1-9]){_NUMBER}"
    ),
    Sort.NUMBER: rf"{_FRACTION}|{_NUMBER}",
    Sort.BOUND: (
        r"(?i:max|min|approx|ca|tol)(?i:imum|imal)?\b|(?i:mind|mindestens|höchstens)\b"
        r"|(?:JS|js|[Hh])[-_](?:[5-9]|1[0-4])\b(?![.,][0-9])"
        r"|IT ?[0-9]{1,2}\b|[±∓~≈≤≥…]|(?<![-=])[<>](?!-)"
        r"|(?:[A-Za-z]{1,2}[₀-₉]+|[ᴬ-ᵡʰʲʳˢᶜᶠⁿ]{1,2}[⁰¹²³⁴-⁹]+)"  # a lowered or a raised class
        r"|[⁺⁻₊₋][⁰¹²³⁴-⁹₀-₉·˙.,]*|\+/?-|(?:JS|js|[FGHKNPfghkmnp]) (?:[5-9]|1[0-3])\b(?![.,][0-9])"
    ),
    Sort.NAME: (
        rf"(?:[A-Za-z]{{1,2}}[0-9]{{1,2}}|{INCH_FIT})"
        r"(?![0-9°]|[.,][0-9]|-[1-9][0-9]*\b(?![.,/]))"
    ),
    Sort.DIAMETER: rf"S?[{DIAMETER_SIGNS}](?![^\W\d_]{{2}})",
    Sort.RADIUS: r"S?R(?= ?(?:\.?[0-9]|$))",
    Sort.DEPTH: (
        r"[↧↓⤓▼▽]|(?i:deep|depth|dp|tiefe?|hloubka|hl|prof|long|lg|lang|length)(?![^\W\d])\.?"
        rf"|(?:{_TIMES}|[TtL] ?=?)(?= ?(?:\.?[0-9]|$))"
    ),
    Sort.SIGN: r"[⌴⊔⌵∨□⌒⌖⌭○◯◎⊥⟂∥⏥⏤↗⌰⌯⌓∠]|C(?=[0-9])|(?:SW|AF|A/F|PCD|TK|BC)(?![^\W\d])",
    Sort.WORD: r"[^\W\d_]\w*(?:-[1-9][0-9]*\b(?![.,][0-9]))?",
    Sort.UNREADABLE: r"\d+",
    Sort.PUNCTUATION: r"\S",
}
_TOKEN = re.compile("|".join(f"(?P<{sort.value}>{each})" for sort, each in _PATTERNS.items()))
# One character for one, so that positions hold. East Asian keyboards type the wide forms.
_ALIKE = {
    **LOOK_ALIKES,
    **{wide: wide - 0xFEE0 for wide in range(0xFF01, 0xFF5F)},
    **str.maketrans("\u00a0\u2009\u202f\u3000\t\n", " " * 6),
}


def spelled_alike(text: str) -> str:
    """The text with one spelling for characters that look alike. Its length stays the same."""
    return text.translate(_ALIKE)


def tokens_of(text: str, start: int, end: int) -> list[Token]:
    """The tokens of a stretch of text that is `spelled_alike`.

    >>> [each.text for each in tokens_of("4x ⌀8H7 +0.015/0", 0, 16)]
    ['4x', '⌀', '8', 'H7', '+0.015/0']
    """
    found = _TOKEN.finditer(text, start, end)
    return [Token(Sort(each.lastgroup), each[0], *each.span()) for each in found]
