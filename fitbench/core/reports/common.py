"""Sizes, names and fits as every kind of report shows them."""

from __future__ import annotations

from typing import Any, NamedTuple

from fitbench.core.changes.outcome import (
    DimensionRow,
    FeatureRow,
    Finding,
    FitRow,
    Outcome,
    PairRow,
)
from fitbench.core.fits.fit import Fit
from fitbench.core.fits.limits import Limits, parse_tolerance
from fitbench.core.language import tr
from fitbench.core.number_format import plain
from fitbench.core.vocabulary import Side


class SideRow(NamedTuple):
    part: str
    limits: Limits


def sides(row: FitRow) -> list[SideRow]:
    """The sides of a stored fit that take a class, the hole first."""
    both = (Side.HOLE, row["hole"]), (Side.SHAFT, row["shaft"])
    return [SideRow(each.get("part", ""), _limits(side, each)) for side, each in both if each]


def whole_fit(row: FitRow) -> Fit | None:
    both = [side.limits for side in sides(row)]
    return Fit(*both) if len(both) == 2 else None


def _limits(side: Side, fields: dict[str, Any]) -> Limits:
    name, _, _, envelope = parse_tolerance(fields["designation"])
    return Limits(fields["size_mm"], fields["upper_um"], fields["lower_um"], side, name, envelope)


def size_text(size_mm: float | None) -> str:
    """A measured size, without the noise of the geometry kernel."""
    return "" if size_mm is None else plain(round(size_mm, 4))


def pair_size(pair: PairRow) -> str:
    size = size_text(pair["size_mm"])
    return f"⌀{size}" if pair["shape"] == "cylinder" else tr("{size} wide", size=size)


def proposals(outcome: Outcome) -> list[tuple[str, str, str, str, str]]:
    """The size, the hole's part, the shaft's part, the fit and the reason of each, once."""
    rows = []
    for pair in outcome.pairs:
        proposal = pair.get("proposal")
        parts = part_name(pair["hole"]), part_name(pair["shaft"])
        if proposal and proposal["fit"] != pair["fit"]:
            fit = proposal["fit"]
            if proposal["weak"]:
                fit = tr("{fit} (uncertain)", fit=fit)
            rows.append((pair_size(pair), *parts, fit, proposal["why"]))
        elif (refusal := pair.get("no_proposal")) and not pair["fit"]:
            rows.append((pair_size(pair), *parts, "–", refusal))
    return list(dict.fromkeys(rows))


def reasons(outcome: Outcome) -> list[tuple[str, str]]:
    """The size and the classes of each stored fit that has a reason, with that reason."""
    rows = (
        (f"{size_text(fit['size_mm'])} {fit['designation']}", fit["reason"])
        for fit in outcome.fits
        if "reason" in fit
    )
    return list(dict.fromkeys(rows))


def limits_text(limits: Limits) -> str:
    return tr("{least} to {most} mm", least=plain(limits.min_mm, 3), most=plain(limits.max_mm, 3))


def part_name(feature: FeatureRow) -> str:
    """With its file, if that is another. The two halves of a split bearing have two names."""
    members = feature, *feature.get("others", [])
    names = (f"{x['part']} ({x['file']})" if x["file"] else x["part"] for x in members)
    return ", ".join(dict.fromkeys(names))


def part_labels(feature: FeatureRow) -> str:
    return ", ".join(dict.fromkeys(x["part"] for x in (feature, *feature.get("others", []))))


def name_of(row: DimensionRow) -> str:
    return row.get("label") or row["name"]


def page_of(row: DimensionRow) -> str:
    return row.get("page_label") or row["page"]


def state(finding: Finding) -> str:
    """How much a finding still matters: "fixed", "note" or "finding"."""
    if finding["fixed"]:
        return "fixed"
    return "note" if finding["note"] else "finding"


def unmatched(outcome: Outcome) -> dict[str, list[DimensionRow]]:
    """The dimensions that measure no feature, by the reason."""
    by_reason: dict[str, list[DimensionRow]] = {}
    for row in outcome.dimensions:
        if not row["feature"]:
            by_reason.setdefault(row["reason"] or "", []).append(row)
    return by_reason


def written_files(outcome: Outcome) -> list[str]:
    return [path for path in (outcome.output, *outcome.pdfs) if path]


def one_line(text: str) -> str:
    """Users' text with nothing that breaks a line, steers a terminal or cannot be encoded."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else " " for c in text)
