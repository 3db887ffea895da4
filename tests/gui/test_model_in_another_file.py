"""A drawing whose model is in another file."""

import FreeCAD

from examples import drafting
from fitbench.cad import api
from tests.support import models
from tests.support.models import label
from tests.support.window import click, command, finish, pause, type_into


def model_and_sheet(tmp_path):
    made = models.joint(30, drawn=False)
    api.choose_fit(made.document, "H7/g6", made.faces)
    made.document.saveAs(str(tmp_path / "model.FCStd"))
    sheet = FreeCAD.newDocument("sheet")
    sheet.saveAs(str(tmp_path / "sheet.FCStd"))
    view = drafting.view(drafting.page(sheet), [made.bush], drafting.LEFT, (80, 80))
    return made, sheet, models.on_circle(view, 30)


def test_reverting_the_model_takes_the_discarded_class_off_the_drawing(tmp_path):
    made, sheet, hole = model_and_sheet(tmp_path)
    api.choose_fit(made.document, "H9/g6", made.faces)
    drafting.refresh(sheet)
    pause(0.4)
    assert label(hole) == "⌀%.2w H9"
    made.document.restore()
    pause(0.4)
    assert label(hole) == "⌀%.2w H7"


def test_choose_fit_changes_a_fit_in_the_file_that_stores_it(tmp_path):
    _, sheet, _ = model_and_sheet(tmp_path)
    sheet.save()
    models.close_all()
    sheet = FreeCAD.openDocument(str(tmp_path / "sheet.FCStd"))  # and the model only in part
    panel = command("ChooseFit", sheet.Dimension)
    type_into(panel.question.typed, "H8/f7")
    assert (panel.error.text(), panel.other_side.text()) == ("", "")
    assert "stored in model.FCStd" in panel.preview.remarks.text()
    finish()
    fit = FreeCAD.getDocument("model").Fit
    assert (fit.Hole, fit.Shaft, label(sheet.Dimension)) == ("H8", "f7", "⌀%.2w H8")
    assert sheet.getObject("Fit") is None

    # A new pair is the drawing's own, and overwrites what the model says of the hole.
    plug = models.solid(sheet, "Plug", models.rod(30, 0, 60))
    bush = models.link(sheet, "Link", FreeCAD.getDocument("model").Bush)
    drafting.refresh(sheet)
    panel = command("ChooseFit", models.face(bush, 30), models.face(plug, 30))
    type_into(panel.question.typed, "H9/d9")
    click(panel.preview.overwrite)
    finish()
    assert (fit.Hole, api.update_drawings(sheet).conflicts) == ("H9", [])
    assert label(sheet.Dimension) == "⌀%.2w H9"
