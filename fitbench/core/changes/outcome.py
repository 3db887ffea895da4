"""What a run found in one document and did to it. This is also the shape of ``--json``."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, TypedDict


class Labelled(TypedDict, total=False):
    """Every row about an object gets its label before the outcome is handed out."""

    label: str  # as the tree shows it


class ObjectRow(Labelled):
    object: str  # the internal name


class OnPage(Labelled, total=False):
    page_label: str


class MemberRow(TypedDict):
    """One feature."""

    part: str  # the label of the part as it stands in the assembly
    source: str  # the label of the part that it links to, or its own again
    file: str  # the file that holds the source, where that is another one
    faces: list[str]


class FeatureRow(MemberRow, total=False):
    """A hole or a shaft."""

    others: list[MemberRow]  # the other half of a split bearing, or the other lands of a seat


class Proposed(TypedDict, total=False):
    """Only a scan proposes."""

    proposal: dict[str, Any] | None  # Proposal.as_dict(), and its "words"
    no_proposal: str | None  # why there is none, although a bought part is known


class PairRow(Proposed):
    size_mm: float  # the nominal size
    hole_mm: float  # as modelled
    shaft_mm: float
    shape: str  # "cylinder" or "width"
    length_mm: float  # the engaged length
    hole: FeatureRow
    shaft: FeatureRow
    fit: str | None  # the designation of the stored fit


class NearMissRow(TypedDict):
    hole_mm: float
    shaft_mm: float
    offset_mm: float  # between their axes
    hole: FeatureRow
    shaft: FeatureRow


class FastenerRow(TypedDict):
    """A screw or a nut, with the hole or the shaft that it sits in."""

    part: str  # the label of the screw or the nut
    hole_mm: float
    shaft_mm: float
    hole: FeatureRow
    shaft: FeatureRow


class DimensionRow(OnPage):
    name: str
    page: str
    size_mm: float | None
    feature: str | None  # "hole", "shaft" or "pair"
    reason: str | None  # why there is no feature
    kept: str | None  # why its label takes no class, even where there is a feature
    unconfirmed: bool  # the file is from another FreeCAD version, and nothing confirms the edge


class Reasoned(Labelled, total=False):
    reason: str  # why a fit was chosen, and what was assumed


class FitRow(Reasoned):
    """A stored fit. A side without known limits is None."""

    name: str
    size_mm: float
    designation: str  # "H7/g6", or "H7" for one side
    hole: (
        dict[str, Any] | None
    )  # Limits.as_dict(), "part", and for a bought part its name as "bought"
    shaft: dict[str, Any] | None
    lost: bool


class ChangeRow(ObjectRow):
    """A label as it prints, or a stored fit. `before` is empty for a new object."""

    before: str
    after: str


class SkipRow(ObjectRow):
    reason: str


class Finding(ObjectRow):
    code: str
    message: str
    mend: str
    note: bool  # a note fails only under --strict
    fixable: bool
    fixed: bool


@dataclass
class Outcome:
    file: str
    error: str | None = None
    output: str | None = None  # the file that was written
    pairs: list[PairRow] = field(default_factory=list)
    near_misses: list[NearMissRow] = field(default_factory=list)
    dimensions: list[DimensionRow] = field(default_factory=list)
    fits: list[FitRow] = field(default_factory=list)
    changed: list[ChangeRow] = field(default_factory=list)
    skipped: list[SkipRow] = field(default_factory=list)
    conflicts: list[SkipRow] = field(default_factory=list)  # one feature, two classes
    findings: list[Finding] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    linked_files: list[str] = field(default_factory=list)  # others that these fits would change
    units: str | None = None  # that annotate wrote for: "mm", "inch" or "other"
    decimal: str | None = None
    pdfs: list[str] = field(default_factory=list)
    fasteners: list[FastenerRow] = field(default_factory=list)

    def object_rows(self) -> list[ObjectRow]:
        return [*self.changed, *self.skipped, *self.conflicts, *self.findings]


def label_of(row: ObjectRow) -> str:
    """What a report calls the row's object."""
    return row.get("label") or row["object"]
