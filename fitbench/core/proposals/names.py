"""What the type or the label of a part says that it is."""

from __future__ import annotations

import re
from functools import lru_cache

from fitbench.core.parts.usual_seats import PartKind

_STANDARDS = {
    PartKind.DOWEL: r"iso ?(?:2338|8734)|din ?(?:6325|7)",
    PartKind.RETAINING_RING: r"din ?47[12]",
    PartKind.SEAL: r"din ?3760",
    PartKind.BUSH: r"iso ?(?:3547|2795)",
    PartKind.LINEAR_BUSHING: r"lme? ?[0-9]+ ?l?uu",
}
# Only the end of a label counts: a "seal holder" is no seal.
_LAST_WORDS = {
    PartKind.LINEAR_BUSHING: "linear (?:ball )?(?:bush|bushing|bearing)",
    PartKind.DOWEL: "dowel|dowel pin|parallel pin",
    PartKind.RETAINING_RING: "circlip|retaining ring|snap ring",
    PartKind.SEAL: "seal",
    PartKind.BUSH: "bush|bushing",
}
_OTHER_PART = re.compile(r"\b(?:for|with)\b")
_PLACES = {"left", "right", "front", "rear", "upper", "lower", "top", "bottom", "mm"}


@lru_cache(maxsize=1024)
def kind_named(name: str) -> PartKind | None:
    """The kind of bought part that a type or a label names."""
    text = _spaced(name)
    if _OTHER_PART.search(text):
        return None
    for kind, pattern in _STANDARDS.items():
        if re.search(rf"\b(?:{pattern})(?![0-9])", text):
            return kind
    words = " ".join(word for word in re.findall("[a-z]{2,}", text) if word not in _PLACES)
    for kind, pattern in _LAST_WORDS.items():
        if re.search(rf"\b(?:{pattern})$", words):
            return kind
    return None


def names_a_bearing(name: str) -> bool:
    """Whether a label names a rolling or a linear bearing, whatever its size."""
    text = _spaced(name)
    is_bearing = re.search(r"\bbearing[ 0-9]*$", text) and not _OTHER_PART.search(text)
    return bool(is_bearing) or kind_named(name) is PartKind.LINEAR_BUSHING


def _spaced(name: str) -> str:
    return re.sub(r"(?<=[a-z])(?=[A-Z])|[-_]", " ", name).lower()
