"""Every change that makes a document agree with its fits, as one value."""

from __future__ import annotations

from dataclasses import dataclass, field

from fitbench.core.changes.edits import Edit
from fitbench.core.changes.outcome import ChangeRow, SkipRow
from fitbench.core.drawing.labels.update import Relabelling
from fitbench.core.drawing.sheet.layout import Box
from fitbench.core.model.applied_fits import AppliedFit, FitSubject
from fitbench.core.model.callouts import Callout, Conflict


@dataclass
class Plan:
    fits: list[AppliedFit] = field(default_factory=list)  # the document's own, afterwards
    callouts: dict[FitSubject, Callout] = field(default_factory=dict)
    conflicts: list[Conflict] = field(default_factory=list)
    labels: list[Relabelling] = field(default_factory=list)
    edits: list[Edit] = field(default_factory=list)
    changed: list[ChangeRow] = field(default_factory=list)
    skipped: list[SkipRow] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    taken: dict[str, list[Box]] = field(default_factory=dict)  # by new dimensions, on each page
    # Requests that change the fit of a linked file, by the name of its document.
    passed: dict[str, list[AppliedFit]] = field(default_factory=dict)

    @property
    def tabled(self) -> dict[FitSubject, Callout]:
        """What fit tables list. A sheet must not give two answers for one feature."""
        disputed = {x for new in self.labels if new.contradicts for x in new.dimension.subjects}
        disputed = {self.original_of(subject) for subject in disputed}
        callouts = self.callouts.items()
        return {subject: x for subject, x in callouts if self.original_of(subject) not in disputed}

    def original_of(self, subject: FitSubject) -> FitSubject:
        """The feature whose fit this one shows: itself, unless it is a copy."""
        callout = self.callouts.get(subject)
        return callout.original if callout and callout.original else subject

    def warn(self, warning: str) -> None:
        if warning not in self.warnings:
            self.warnings.append(warning)
