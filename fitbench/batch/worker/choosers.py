"""What --fit and --rules say about one pair, or about one feature without a mate."""

from __future__ import annotations

from typing import Callable

from fitbench.batch.job import Job
from fitbench.batch.rules.selectors import Labels, folded
from fitbench.cad.document_reader import DocumentReader
from fitbench.cad.proposals.keyways import keyway_at, width_warning
from fitbench.core.errors import FitError
from fitbench.core.fits.designation import Designation
from fitbench.core.model.applied_fits import GivenFit
from fitbench.core.model.features import SAME_SIZE_MM, Form, Occurrence
from fitbench.core.model.fit_faults import sizes_differ
from fitbench.core.model.nominal_sizes import are_one, likely_size, round_sizes
from fitbench.core.number_format import plain
from fitbench.core.vocabulary import Side

_ROUNDED_MM = 0.05


class Bought:
    """Tells whether --bought names the part of a feature."""

    def __init__(self, job: Job) -> None:
        self._labels = Labels(job.bought)

    def __call__(self, occurrence: Occurrence) -> bool:
        return self._labels.match([folded(label) for label in occurrence.labels])


def patterns_seen(patterns: list[str], reader: DocumentReader) -> list[str]:
    """The patterns that name a part of the document."""
    assemblies = reader.assemblies if patterns else []
    labels = list(
        {folded(x) for assembly in assemblies for part in assembly.parts for x in part.labels}
    )
    return [pattern for pattern in patterns if Labels([pattern]).match(labels)]


class OneFit:
    """Gives every pair the fit of --fit, or with --size every feature of that size."""

    def __init__(self, job: Job, fit: Designation) -> None:
        self._job, self._bought = job, Bought(job)
        self._given = GivenFit(fit.of(Side.HOLE), fit.of(Side.SHAFT), job.style)
        self.lone_forms = () if job.size_mm is None else (Form.CYLINDER,)

    def __call__(self, hole: Occurrence | None, shaft: Occurrence | None) -> GivenFit | None:
        given = self._given._replace(bought=_sides_where(self._bought, hole, shaft))
        size_mm = self._job.size_mm
        if size_mm is None:
            return given
        modelled = [each.feature.size_mm for each in (hole, shaft) if each]
        if any(are_one([size_mm, each]) for each in _nominal_sizes(modelled)):
            return given._replace(nominal_mm=size_mm)
        # --size 19.98 finds 19.98 in 20, which is a fit of 20 all the same.
        return given if any(are_one([size_mm, each]) for each in modelled) else None

    def hints(self, reader: DocumentReader, found: bool) -> list[str]:
        """Messages about the features that nearly took the fit."""
        size_mm, hints = self._job.size_mm, []
        for hole, shaft in reader.mating.near_misses:
            sizes = hole.feature.size_mm, shaft.feature.size_mm
            if size_mm is None or size_mm in sizes:
                parts = f"{shaft.part.labels[0]} in {hole.part.labels[0]}"
                hints.append(f"{parts} is no pair. {sizes_differ(*sizes)}")
        for pair in reader.mating.off_axis:
            if size_mm is None or size_mm in (each.feature.size_mm for each in pair):
                parts = f"{pair.shaft.part_names} in {pair.hole.part_names}"
                hints.append(f"{parts} is no pair. It is {plain(pair.offset_mm)} mm off the axis.")
        if size_mm is not None and not found:
            there = {
                occurrence.feature.size_mm
                for occurrence in reader.assembly.occurrences(Form.CYLINDER)
            }
            near = sorted(x for x in there if SAME_SIZE_MM < abs(x - size_mm) <= _ROUNDED_MM)
            hints += [f"A label may round it, but the model has ⌀{plain(x)}." for x in near]
        return hints


class ByRules:
    """Gives each pair what the rules file says. --style goes before the file's style."""

    def __init__(self, job: Job, path: str) -> None:
        # Imported here since it loads YAML, which --fit need not wait for.
        from fitbench.batch.rules.rules import load_rules

        self._rules, self._job, self._bought = load_rules(path, job.firm), job, Bought(job)
        shapes = {rule.selection.shape for rule in self._rules.rules}
        self.lone_forms = tuple(Form) if Form.WIDTH.value in shapes else (Form.CYLINDER,)
        self.used: set[int] = set()
        self.warnings: list[str] = []

    def __call__(self, hole: Occurrence | None, shaft: Occurrence | None) -> GivenFit | None:
        occurrence = hole or shaft
        assert occurrence
        modelled = {x.feature.side: [x.feature.size_mm] for x in (hole, shaft) if x}
        sizes = [size for (size,) in modelled.values()]
        named = (x for x in _nominal_sizes(sizes) if self._rules.names_size(x))
        size_mm = next(
            named, sizes[0] if len(sizes) == 2 and are_one(sizes) else likely_size(sizes)
        )
        hole_labels, shaft_labels = (each.labels if each else None for each in (hole, shaft))
        shape = occurrence.feature.form.value
        keyway = keyway_at(occurrence.part_feature)
        answer = self._rules.decide(size_mm, shape, hole_labels, shaft_labels, modelled, keyway)
        if answer is None:
            return None
        self.used.update(answer.lines)
        if answer.refusal:
            raise FitError(answer.refusal)
        warnings = list(answer.warnings)
        if keyway and answer.fit.bought_part:
            warnings += filter(None, [width_warning(occurrence.part_feature)])
        self.warnings += [text for text in warnings if text not in self.warnings]
        bought = (*_sides_where(self._is_bought, hole, shaft), *answer.fit.bought)
        return answer.fit._replace(style=self._job.style or answer.fit.style, bought=bought)

    def _is_bought(self, occurrence: Occurrence) -> bool:
        labels = [folded(label) for label in occurrence.labels]
        return self._bought(occurrence) or self._rules.bought.match(labels)


def _nominal_sizes(modelled: list[float]) -> list[float]:
    """The sizes that can be named as the nominal size of a pair, or of a feature alone."""
    return (modelled[:1] if are_one(modelled) else []) + round_sizes(modelled)


def _sides_where(
    is_bought: Callable[[Occurrence], bool], hole: Occurrence | None, shaft: Occurrence | None
) -> tuple[Side, ...]:
    return tuple(each.feature.side for each in (hole, shaft) if each and is_bought(each))
