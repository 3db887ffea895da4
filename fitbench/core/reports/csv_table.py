"""Outcomes as one flat table, for spreadsheets and scripts."""

from __future__ import annotations

import csv
import io
import re
from typing import Iterable, Iterator

from fitbench.core.changes.outcome import FastenerRow, NearMissRow, Outcome, PairRow, label_of
from fitbench.core.reports import common

COLUMNS = (
    *("file", "record", "object", "page", "feature", "hole_part", "shaft_part", "size_mm"),
    *("shaft_size_mm", "length_mm", "designation", "deviations", "min_mm", "max_mm", "kind"),
    *("min_clearance_um", "max_clearance_um", "before", "after", "code", "message", "mend"),
    *("label", "page_label", "offset_mm"),
)
# What a spreadsheet would run as a formula, or turn into a number, a date or a truth value.
_RETYPED = re.compile(
    r"\s*(?:[-=+@'＝＋－＠].*|[$€£(.,]*[0-9][-+0-9 .,:/%)$€£e]*|true|false)", re.I
)


def csv_report(outcomes: Iterable[Outcome]) -> str:
    """A row for each thing found or done; ``record`` says what it is.

    Text that a spreadsheet would calculate or retype begins with an apostrophe.
    """
    text = io.StringIO()
    table = csv.DictWriter(text, COLUMNS, quoting=csv.QUOTE_NONNUMERIC)
    table.writeheader()
    for outcome in outcomes:
        for record in _records(outcome):
            cells = {"file": outcome.file, **record}
            table.writerow({column: _cell(value) for column, value in cells.items()})
    return text.getvalue()


def _cell(value: object) -> object:
    if not isinstance(value, str):
        return value
    line = common.one_line(str(value))
    return f"'{line}" if _RETYPED.fullmatch(line) else line


def _parts(row: PairRow | NearMissRow | FastenerRow) -> dict[str, str]:
    hole, shaft = (common.part_labels(each) for each in (row["hole"], row["shaft"]))
    return {"hole_part": hole, "shaft_part": shaft}


def _records(outcome: Outcome) -> Iterator[dict[str, object]]:
    yield _row("error", message=outcome.error) if outcome.error else _row("file")
    for pair in outcome.pairs:
        yield _row(
            "pair",
            feature=pair["shape"],
            **_parts(pair),
            size_mm=pair["size_mm"],
            length_mm=pair["length_mm"],
            designation=pair["fit"],
            message=pair.get("no_proposal"),
        )
        if proposal := pair.get("proposal"):
            yield _row(
                "proposal",
                feature=pair["shape"],
                **_parts(pair),
                size_mm=pair["size_mm"],
                designation=proposal["fit"],
                code="weak" if proposal["weak"] else None,
                message=proposal["why"],
            )
    for miss in outcome.near_misses:
        yield _row(
            "near-miss",
            **_parts(miss),
            size_mm=miss["hole_mm"],
            shaft_size_mm=miss["shaft_mm"],
            offset_mm=miss["offset_mm"],
        )
    for fastener in outcome.fasteners:
        yield _row(
            "fastener",
            label=fastener["part"],
            **_parts(fastener),
            size_mm=fastener["hole_mm"],
            shaft_size_mm=fastener["shaft_mm"],
        )
    yield from _fits(outcome)
    for each in outcome.dimensions:
        yield _row(
            "dimension",
            object=each["name"],
            label=common.name_of(each),
            page=each["page"],
            page_label=common.page_of(each),
            feature=each["feature"],
            size_mm=each["size_mm"],
            message=each["reason"] or each["kept"],
        )
    for change in outcome.changed:
        yield _row("change", **change)
    for record, skips in (("conflict", outcome.conflicts), ("skipped", outcome.skipped)):
        for skip in skips:
            yield _row(record, object=skip["object"], label=label_of(skip), message=skip["reason"])
    for finding in outcome.findings:
        said = {key: value for key, value in finding.items() if key in COLUMNS}
        yield _row(common.state(finding), **said)
    yield from (_row("warning", message=warning) for warning in outcome.warnings)
    yield from (_row("linked-file", object=path) for path in outcome.linked_files)
    yield from (_row("output", object=path) for path in common.written_files(outcome))


def _fits(outcome: Outcome) -> Iterator[dict[str, object]]:
    """A row for each fit, then one for each of its sides."""
    for row in outcome.fits:
        fit, sides = common.whole_fit(row), common.sides(row)
        figures = ("kind", "min_clearance_um", "max_clearance_um") if fit else ()
        yield _row(
            "lost-fit" if row["lost"] else "fit",
            object=row["name"],
            label=row.get("label"),
            size_mm=row["size_mm"],
            designation=row["designation"],
            **{f"{limits.side}_part": part for part, limits in sides},
            **{name: getattr(fit, name) for name in figures},
        )
        for part, limits in sides:
            names = "size_mm", "designation", "deviations", "min_mm", "max_mm"
            yield _row(
                "limits",
                object=row["name"],
                label=row.get("label"),
                feature=limits.side,
                **{f"{limits.side}_part": part},
                **{name: getattr(limits, name) for name in names},
            )


def _row(record: str, /, **cells: object) -> dict[str, object]:
    return {"record": record, **cells}
