"""What proposals are made from, and what they are."""

from __future__ import annotations

from typing import Any, Mapping, NamedTuple, Sequence

from fitbench.core.model.features import Feature, PartInstance, ShapeSource
from fitbench.core.model.pairs import Pair
from fitbench.core.parts.reasoned_fit import ReasonedFit
from fitbench.core.vocabulary import Word


class Motion(Word):
    """What a joint of an assembly lets two parts do."""

    TURNING = "turning"
    SLIDING = "sliding"
    FIXED = "fixed"


class AssemblyJoint(NamedTuple):
    """A joint between two parts or containers, each by its path as in `PartInstance`."""

    motion: Motion
    first: str
    second: str


class AssemblyFacts(NamedTuple):
    """All that is known of an assembly, beside its pairs."""

    parts: Sequence[PartInstance]
    features: Mapping[ShapeSource, Sequence[Feature]]  # of both forms, in the source's coordinates
    joints: Sequence[AssemblyJoint] = ()
    types: Mapping[ShapeSource, str] | None = None  # such as a fastener's "ISO8734"


class Evidence(Word):
    """What a proposal rests on, the strongest first."""

    SIZES = "sizes"
    JOINT = "joint"
    LABEL = "label"
    FIXED_JOINT = "fixed-joint"


class Proposal(NamedTuple):
    """A fit for a pair. Its reason begins with the evidence."""

    fit: ReasonedFit
    evidence: Evidence
    words: str  # to type for the same fit: words for `seat_fit`, or else the designation
    conflicts: bool = False  # another proposal has more right to one of its features
    is_unusual: bool = False  # only the modelled size speaks for the duty that it assumes

    @property
    def is_weak(self) -> bool:
        """Whether it should be accepted only by itself, after its reason has been read."""
        return self.conflicts or self.is_unusual or self.evidence is Evidence.FIXED_JOINT

    def as_dict(self) -> dict[str, Any]:
        """As ``--json`` prints it."""
        return {
            "fit": self.fit.designation,
            "why": self.fit.reason,
            "evidence": self.evidence,
            "weak": self.is_weak,
            "bought": self.fit.given.bought,
            "nominal_mm": self.fit.given.nominal_mm,
        }


class ProposedPair(NamedTuple):
    """A pair or a near miss, and its proposal if there is evidence for one."""

    pair: Pair
    proposal: Proposal | None
    refusal: str = ""  # why there is no proposal in spite of the evidence


def containers_of(path: str) -> list[str]:
    """The paths of all that hold a part, the nearest first."""
    containers = []
    end = path.rfind(".", 0, -1)
    while end > 0:
        containers.append(path[: end + 1])
        end = path.rfind(".", 0, end)
    return containers
