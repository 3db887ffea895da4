"""Scripts in FreeCADCmd, which save without waiting and often without a recompute."""

import FreeCAD
import pytest

from examples import drafting
from fitbench.cad import api
from tests.support import models
from tests.support.models import label


def fitted():
    made = models.joint(30)
    api.choose_fit(made.document, "H7/g6", made.faces, style="class-deviations")
    return made


def reopened(made, path):
    made.document.saveAs(str(path))
    models.close_all()
    with models.without_addon():
        document = FreeCAD.openDocument(str(path))
        drafting.refresh(document)
        return label(document.Dimension)


def test_a_save_after_an_undo_stores_the_figures_of_the_restored_size(tmp_path):
    made = fitted()
    made.document.openTransaction("Resize")
    models.resize(made, 31)
    made.document.commitTransaction()
    made.document.undo()
    assert reopened(made, tmp_path / "joint.FCStd") == ("⌀%.2w H7", "+0.021", "0")


def test_a_save_after_single_objects_were_recomputed_stores_the_new_figures(tmp_path):
    made = fitted()
    made.pin.Radius = made.bore.Radius = 15.5
    for obj in (made.pin, made.bore, made.bush):
        obj.recompute()
    assert reopened(made, tmp_path / "joint.FCStd") == ("⌀%.2w H7", "+0.025", "0")


def test_a_save_after_an_edit_of_the_fit_needs_no_recompute(tmp_path):
    made = fitted()
    made.document.Fit.Hole = "H8"
    assert reopened(made, tmp_path / "joint.FCStd") == ("⌀%.2w H8", "+0.033", "0")


def test_undoing_a_removal_brings_back_both_stacked_figures():
    made = fitted()
    api.remove_fit(made.document, [made.document.Fit])
    made.document.undo()
    assert label(made.hole) == ("⌀%.2w H7", "+0.021", "0")
    assert label(made.shaft) == ("⌀%.2w g6", "-0.007", "-0.020")


@pytest.mark.parametrize(
    ("style", "typed", "at_31"),
    [
        ("class-deviations", "+0.03", ("⌀%.2w H7", "+0.025", "0")),
        ("limits", "25.03", ("⌀", "31.025", "31.000")),
    ],
)
def test_undoing_a_typed_figure_gives_the_label_back_to_its_fit(style, typed, at_31):
    joint = models.joint()
    document = joint.document
    api.choose_fit(document, "H7/g6", joint.faces, style=style)
    before = label(joint.hole)
    FreeCAD.setActiveTransaction("Type")
    joint.hole.FormatSpecOverTolerance = typed
    FreeCAD.closeActiveTransaction()
    FreeCAD.setActiveTransaction("Resize")
    joint.pin.Radius = joint.bore.Radius = 15.5
    FreeCAD.closeActiveTransaction()
    models.refresh(document)  # as in the window, where views are done after the step has ended
    document.undo()
    document.undo()
    models.refresh(document)
    assert label(joint.hole) == before
    models.resize(joint, 31)
    assert label(joint.hole) == at_31
