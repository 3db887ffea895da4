"""What fitbench puts on a page follows its source, or is a finding."""

import json

import pytest

from examples.drafting import refresh
from fitbench import FitError
from fitbench.cad import api
from tests.support.models import resize


def rows(made):
    return [size for size, _ in json.loads(made.document.GaugeTable.GaugeRows)]


def findings(made):
    return [each["code"] for each in api.check(made.document).findings if not each["note"]]


@pytest.fixture
def gauged(joint):
    api.choose_fit(joint.document, "H7/g6", joint.faces)
    api.add_gauge_table(joint.page, "25 H7/g6")
    return joint


@pytest.fixture
def rows_only(gauged):
    """As the first release stored it."""
    gauged.document.GaugeTable.removeProperty("GaugeSources")
    return gauged


def test_the_gauge_table_follows_the_class_and_the_size(gauged):
    api.add_gauge_table(gauged.page, "45 h7", keep=True)
    api.choose_fit(gauged.document, "H7/f7", gauged.faces)
    assert rows(gauged) == ["25 H7", "25 f7", "45 h7"]
    # 25 f7 is -20/-41 µm, and the GO side lies z1 = 3 µm inside.
    assert ">24.977 ±0.002<" in gauged.document.GaugeTable.Symbol
    resize(gauged, 32)
    assert (rows(gauged), findings(gauged)) == (["32 H7", "32 f7", "45 h7"], [])


def test_the_gauge_table_goes_with_its_fit_and_comes_back_with_it(gauged):
    api.remove_fit(gauged.document, gauged.faces)
    assert gauged.document.getObject("GaugeTable") is None
    gauged.document.undo()
    gauged.document.openTransaction("Delete")
    gauged.document.removeObject("Fit")
    gauged.document.commitTransaction()
    refresh(gauged.document)
    assert "g6" not in gauged.document.GaugeTable.Symbol
    gauged.document.undo()
    refresh(gauged.document)
    assert rows(gauged) == ["25 H7", "25 g6"]


def test_a_table_with_only_its_rows_is_left_alone_until_its_fit_changes(rows_only):
    refresh(rows_only.document)
    assert findings(rows_only) == []
    assert not hasattr(rows_only.document.GaugeTable, "GaugeSources")
    api.choose_fit(rows_only.document, "H7/f7", rows_only.faces)
    assert rows(rows_only) == ["25 H7", "25 f7"]


def test_a_table_with_only_its_rows_is_a_finding_beside_another_class_or_size(rows_only):
    rows_only.document.Fit.Shaft = "f7"
    refresh(rows_only.document)
    assert findings(rows_only) == ["gauge-table-outdated"]
    resize(rows_only, 32)
    assert findings(rows_only) == ["gauge-table-outdated"] * 2


def test_a_row_that_goes_for_want_of_a_gauge_is_said(gauged):
    warnings = api.choose_fit(gauged.document, "H7/g4", gauged.faces).warnings
    assert rows(gauged) == ["25 H7"]
    assert any(text.startswith("The gauge table leaves out 25 g4.") for text in warnings)


def test_a_gauge_for_an_authors_label_is_judged_by_that_label(joint):
    joint.shaft.FormatSpec = "⌀%.2w k6"
    api.add_gauge_table(joint.page, "25 k6")
    assert findings(joint) == []
    joint.shaft.FormatSpec = "⌀%.2w m6"
    assert findings(joint) == ["gauge-table-outdated"]


def test_a_typed_gauge_that_contradicts_the_fit_is_a_finding(gauged):
    api.add_gauge_table(gauged.page, "25 k6")
    assert findings(gauged) == ["gauge-table-outdated"]


@pytest.mark.parametrize(
    ("kind", "name", "text"),
    [
        ("DrawViewAnnotation", "Text", ["Tolerances", "ISO 2768-f"]),
        ("DrawRichAnno", "AnnoText", "<p>ISO 2768-<b>f</b></p>"),
    ],
)
def test_general_tolerances_that_disagree_are_a_finding(joint, kind, name, text):
    joint.page.Template.EditableTexts = {}  # some of FreeCAD's own say ISO 2768-m
    api.add_general_note(joint.page, "mK")
    remark = joint.document.addObject(f"TechDraw::{kind}", "Remark")
    joint.page.addView(remark)
    setattr(remark, name, text)
    assert findings(joint) == ["general-tolerances-differ"]
    api.add_general_note(joint.page, "fK")
    assert findings(joint) == []
    joint.page.Template.EditableTexts = {"Tolerance": "ISO 2768-H"}
    assert findings(joint) == ["general-tolerances-differ"]


def test_anything_but_text_is_refused_where_a_size_or_a_class_is_typed(joint):
    for wrong in ([joint.hole], joint.hole, 25, None):
        with pytest.raises(FitError, match="as text"):
            api.add_gauge_table(joint.page, wrong)
        with pytest.raises(FitError, match="as text"):
            api.add_general_note(joint.page, wrong)
        with pytest.raises(FitError, match="as text"):
            api.choose_fit(joint.document, wrong, joint.faces)


def test_anything_but_a_page_is_refused_where_a_page_is_needed(joint):
    for wrong in (joint.end_view, joint.document, None):
        with pytest.raises(FitError, match="drawing page"):
            api.add_gauge_table(wrong, "25 H7")
        with pytest.raises(FitError, match="drawing page"):
            api.add_general_note(wrong, "ISO 2768-mK")
        with pytest.raises(FitError, match="drawing page"):
            api.add_fit_table(wrong)
