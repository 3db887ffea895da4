"""Telling a screw by the words of its label, or by the number of its standard."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from typing import Sequence

# Screws, bolts and studs, then their nuts and washers. Pins, keys and rings take fits.
_STANDARDS = {
    "iso": "1207 1580 2009 2010 4014 4015 4016 4017 4018 4026 4027 4028 4029 4162 4762 7045 7046"
    " 7047 7048 7049 7050 7379 7380 8676 8765 10642 12474 14579 14580 14581 14583 15071"
    " 4032 4033 4034 4035 4161 7040 10511 7089 7090 7091 7092 7093",
    "din": "84 85 444 551 553 558 571 601 603 609 610 835 912 913 914 915 916 931 933 938 939"
    " 960 961 963 964 965 966 975 976 6912 6921 7380 7981 7982 7984 7985 7991"
    " 439 934 936 982 985 1587 6923 125 127 433 9021",
    "csn": "021101 021103 021111 021131 021143 021151 021174 021176 021178 021401 021403 021702",
}
_STANDARD = re.compile(r"(?<![a-z])(iso|din|csn)[ _.-]*(02[ _]?[0-9]{4}|[0-9]+)")
_METRIC = re.compile(r"(?<![a-zа-я])[mм] ?[0-9]+(?:[.,][0-9]+)?(?: ?[x×х] ?[0-9]+(?:[.,][0-9]+)?)*")
# These name the part only as the last noun.
_SCREW = re.compile(r"(?:cap|set|hex|grub|thumb|eye)?(?:screw|bolt)s?|[sbf]hcs|[a-z]*schrauben")
# "Bolzen" is a pin. Czech has another ending where a part only belongs to a screw.
_GERMAN_OR_CZECH = re.compile(r"[a-z]*schraube|sroub(?:y|ek|ky)?|vruty?")
# In these languages the noun comes first or last, so it counts only alone. Accents are gone.
_ALONE = re.compile(r"vis|boulon|tornillo|vite|bullone|parafuso|sruba|schroef|винт|болт|шуруп")
_THREADED_ROD = re.compile(r"\b(?:threaded rods?|gewindestangen?|zavitova tyc)\b")
_STUD = re.compile("studs?")
_NUT = re.compile(r"nuts?|[a-z]*mutter|matice|matka")
# Screws that drive or convey have journals, and the bolt of a lock slides in a fit.
_NO_FASTENER = re.compile(
    r"\b(?:lead|ball|feed|power|acme|trapezoidal|conveyor|extruder|auger|worm|archimede(?:s|an)"
    r"|drive|roller|jack|vice|vise) screw|\b(?:door|dead|latch|rifle|sliding) bolt"
    r"|(?:kugel(?:gewinde|umlauf)?|trapez(?:gewinde)?|bewegungs|foe?rder|leit|luft|schiffs"
    r"|extruder) ?schraube"
    r"|\b(?:pohybov|kulickov|trapezov|vodic|posuvov|lodn)[yi]\b"
)
# What follows one of these words is another part: "Bracket for M6 screw".
_OTHER_PART = re.compile(
    r"(?<=[a-z0-9])[ _-]+(?:for|with|without|of|fur|fuer|mit|ohne|pro|na|se?|bez)[ _-]"
)
# Words that say which screw it is. Any other noun after "screw" names the part: "screw shaft".
_DETAILS = re.compile(
    r"[a-z]{1,2}|hex|hexagon|hexagonal|socket|head|cap|allen|button|pan|flat|countersunk|csk|torx"
    r"|left|right|top|bottom|upper|lower|front|rear|back|inner|outer|long|short|small|large|big"
    r"|steel|stainless|zinc|plated|black|grade|class|iso|din|csn|ansi|asme|unc|unf|inch|metric"
    r"|copy|clone|link|array|mirror|mirrored|body|solid|part|step|stp|simple|full|thread|threaded"
)
# What FreeCAD and STEP files call a shape that nobody has named.
_UNNAMED = re.compile(
    r"(?:body|korper|teleso|solid|part|shape|link|compound|cut|fusion|pad|pocket|revolve"
    r"|revolution|chamfer|fillet|clone|array|feature|cylinder|zylinder|valec|тело"
    r"|open cascade step translator)?[^a-zа-я]*"
)


def names_a_screw(labels: Sequence[str]) -> bool:
    """Whether the first label that someone has chosen does. The others are those of containers."""
    for label in labels:
        text = _folded(label)
        if not _UNNAMED.fullmatch(text):
            return _is_screw(text)
    return False


@lru_cache(maxsize=1024)
def _is_screw(text: str) -> bool:
    text = _OTHER_PART.split(text)[0]
    sizes = _METRIC.findall(text)
    has_length = any(re.search("[x×]", size) for size in sizes)
    spaced = " ".join(re.findall("[a-zа-я]+", _METRIC.sub(" ", text)))
    if _NO_FASTENER.search(spaced):
        return False
    words = _THREADED_ROD.sub("screw", spaced).split()
    nouns = [word for word in words if not _DETAILS.fullmatch(word)]
    if not nouns:
        return has_length or _names_a_standard(text)
    if any(map(_GERMAN_OR_CZECH.fullmatch, nouns)) or _SCREW.fullmatch(nouns[-1]):
        return True
    if len(nouns) == 1 and _ALONE.fullmatch(nouns[0]):
        return True
    if sizes and (_NUT.fullmatch(nouns[-1]) or _STUD.fullmatch(nouns[-1])):
        return True
    if any(map(_SCREW.fullmatch, nouns)):
        return has_length or _names_a_standard(text)
    return bool(_STANDARD.match(text)) and _names_a_standard(text)


def _names_a_standard(text: str) -> bool:
    for body, digits in _STANDARD.findall(text):
        number, known = re.sub("[ _]", "", digits), _STANDARDS[body].split()
        # FreeCAD numbers a copy by adding 001.
        if number in known or (number[-3:-2] == "0" and number[:-3] in known):
            return True
    return False


def _folded(label: str) -> str:
    """In small letters without accents, and with "HexBolt" as two words."""
    letters = (x for x in unicodedata.normalize("NFKD", label) if not unicodedata.combining(x))
    return re.sub("(?<=[a-z])(?=[A-Z])", " ", "".join(letters)).casefold()
