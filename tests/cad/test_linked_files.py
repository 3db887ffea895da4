"""An assembly with its own bush, and a pin from another file. FreeCAD reopens that one in part."""

import FreeCAD
import pytest

from examples import drafting
from examples.drafting import LEFT, refresh
from fitbench import FitError
from fitbench.cad import api
from tests.support.models import close_all, cylinder, face, label, link, on_circle, rod, solid


@pytest.fixture
def files(tmp_path):
    part = FreeCAD.newDocument("part")
    pin = solid(part, "Pin", rod(25, 0, 60))
    cylinder(part, "Unused", 5, 100, 160)
    refresh(part)
    part.saveAs(str(tmp_path / "part.FCStd"))
    whole = FreeCAD.newDocument("whole")
    whole.saveAs(str(tmp_path / "whole.FCStd"))
    page = drafting.page(whole)
    for shown in (
        link(whole, "Link", pin),
        solid(whole, "Bush", rod(50, 10, 30).cut(rod(25, 0, 60))),
    ):
        on_circle(drafting.view(page, [shown], LEFT, (80, 80)), 25)
    return part, whole


def fitted(whole):
    api.choose_fit(whole, "H7/g6", [face(whole.Bush, 25), face(whole.Link, 25)])
    api.add_fit_table(whole.Page)


def reopened(part, whole):
    path = whole.FileName
    part.save()
    whole.save()
    close_all()
    whole = FreeCAD.openDocument(path)
    refresh(whole)
    assert FreeCAD.getDocument("part").Partial
    return whole


def test_labels_and_table_follow_a_changed_and_a_removed_fit(files):
    fitted(files[1])
    whole = reopened(*files)
    api.choose_fit(whole, "H8/f7", [whole.Fit])
    assert (label(whole.Dimension), ">f7<" in whole.FitTable.Symbol) == ("⌀%.2w f7", True)
    api.remove_fit(whole, [whole.Fit])
    assert label(whole.Dimension) == "⌀%.2w"


def test_a_fit_stored_in_the_part_reaches_the_drawing_that_links_to_it(files):
    part, whole = files
    api.choose_fit(part, "k6", [face(part.Pin, 25)], style="class-deviations")
    assert label(whole.Dimension) == "⌀%.2w"
    assert label(reopened(part, whole).Dimension) == ("⌀%.2w k6", "+0.015", "+0.002")


def test_a_part_that_holds_its_side_already_is_not_named_again(files):
    part, whole = files
    fitted(whole)
    assert api.update_drawings(whole).linked_files == [part.FileName]
    api.update_drawings(whole, linked=True)
    assert (part.Fit.Shaft, part.Fit.Origin) == ("g6", "whole.FCStd")
    assert api.update_drawings(reopened(part, whole)).linked_files == []


def test_a_part_saved_under_another_name_keeps_the_assemblys_fit(files, tmp_path):
    part, whole = files
    fitted(whole)
    part.saveAs(str(tmp_path / "second.FCStd"))
    refresh(whole)
    assert (whole.Fit.Status, label(whole.Dimension)) == ("", "⌀%.2w g6")


def test_another_assemblys_fit_on_the_part_is_a_conflict_until_overwritten(files, tmp_path):
    part, whole = files
    fitted(whole)
    api.update_drawings(whole, linked=True)
    whole.saveAs(str(tmp_path / "variant.FCStd"))
    with pytest.raises(FitError, match="Overwriting replaces"):
        api.choose_fit(whole, "H8/f7", [whole.Fit], linked=True)
    api.choose_fit(whole, "H8/f7", [whole.Fit], linked=True, overwrite=True)
    (fit,) = (obj for obj in part.Objects if hasattr(obj, "FitFormat"))
    assert (fit.Shaft, fit.Origin) == ("f7", "variant.FCStd")


def fits_in(document):
    fits = (obj for obj in document.Objects if hasattr(obj, "FitFormat"))
    return [(fit.Hole, fit.Shaft, fit.Origin) for fit in fits]


def hole_on_a_sheet(whole, tmp_path):
    """The bush's diameter in a drawing of its own, where the assembly stores the fit."""
    fitted(whole)
    api.update_drawings(whole, linked=True)
    sheet = FreeCAD.newDocument("sheet")
    sheet.saveAs(str(tmp_path / "sheet.FCStd"))
    return on_circle(drafting.view(drafting.page(sheet), [whole.Bush], LEFT, (80, 80)), 25)


def test_overwrite_alone_changes_the_drawing_and_names_the_file_that_disagrees(files, tmp_path):
    _, whole = files
    hole = hole_on_a_sheet(whole, tmp_path)
    outcome = api.choose_fit(hole.Document, "H8/f7", [hole], overwrite=True)
    assert (label(hole), fits_in(whole)) == ("⌀%.2w H8", [("H7", "g6", "")])
    assert any(each.startswith("whole.FCStd still has another fit") for each in outcome.warnings)


@pytest.mark.parametrize("overwrite", [False, True])
def test_a_fit_that_is_changed_from_a_drawing_changes_where_it_is_stored(
    files, tmp_path, overwrite
):
    part, whole = files
    hole = hole_on_a_sheet(whole, tmp_path)
    sheet = hole.Document
    with pytest.raises(FitError, match=r"stored in whole\.FCStd"):
        api.choose_fit(sheet, "H8/f7", [hole])
    with pytest.raises(FitError, match="stored in another document"):
        api.remove_fit(sheet, [hole])
    api.choose_fit(sheet, "H8/f7", [hole], overwrite=overwrite, linked=True)
    assert fits_in(sheet) == []
    assert fits_in(whole) == [("H8", "f7", "")]
    assert fits_in(part) == [("", "f7", "whole.FCStd")]
    assert (label(hole), label(whole.Dimension)) == ("⌀%.2w H8", "⌀%.2w f7")
    assert api.update_drawings(sheet).changed == []
