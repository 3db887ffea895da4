"""FreeCAD's own tools, worked with a real pointer and keys. No test waits for labels to settle."""

import math
import subprocess
import zipfile
from xml.etree import ElementTree

import FreeCAD
import FreeCADGui
import pytest

from examples import drafting
from fitbench.cad import api
from fitbench.cad.auto_update.follower import follower
from fitbench.cad.freecad import VERSION
from fitbench.cad.techdraw import projection
from fitbench.gui.widgets.qt import QtCore, QtWidgets
from tests.support import models, pointer
from tests.support.models import face, label
from tests.support.window import pause

H7_AT_30 = ("⌀%.2w H7", "+0.021", "0")
H7_AT_31 = ("⌀%.2w H7", "+0.025", "0")


@pytest.fixture
def plate(tmp_path):
    """A saved PartDesign plate with a ⌀30 H7 Hole, its page open, and no dimension yet."""
    document = FreeCAD.newDocument("plate")
    body = document.addObject("PartDesign::Body", "Body")
    block = body.newObject("PartDesign::AdditiveBox", "Block")
    block.Length, block.Width, block.Height = 100, 80, 10
    sketch = body.newObject("Sketcher::SketchObject", "Sketch")
    sketch.Placement.Base.z = 10
    sketch.addGeometry(models.Part.Circle(models.V(50, 40, 0), models.V(0, 0, 1), 5))
    document.recompute()
    hole = body.newObject("PartDesign::Hole", "Hole")
    hole.Profile, hole.Diameter, hole.DepthType = sketch, 30, "ThroughAll"
    document.recompute()
    page = drafting.page(document)
    drafting.view(page, [body], drafting.TOP, (200, 170), Scale=2)
    api.choose_fit(document, "H7", [face(body, 30)], style="class-deviations")
    document.saveAs(str(tmp_path / "plate.FCStd"))
    FreeCADGui.activateWorkbench("TechDrawWorkbench")
    page.ViewObject.doubleClicked()
    pause()
    yield document
    pointer.park()
    FreeCADGui.Control.closeDialog()
    FreeCADGui.ActiveDocument.resetEdit()


def dimensioned(document):
    made = models.on_circle(document.View, 30)
    made.X, made.Y = 70, 60
    made.ViewObject.Fontsize = 10
    document.recompute()
    pause()
    assert label(made) == H7_AT_30
    return made


def click_on_page(x, y, times=1):
    """At millimetres from the middle of the view."""
    views = FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea).activeSubWindow()
    paper = views.findChild(QtWidgets.QGraphicsView)
    place = paper.mapFromScene(QtCore.QPointF(10 * (200 + x), -10 * (170 + y)))
    pointer.click(paper.viewport(), place, times=times)


def on_the_hole(degrees):
    return 30 * math.cos(math.radians(degrees)), 30 * math.sin(math.radians(degrees))


def dimensions(document):
    return document.findObjects("TechDraw::DrawViewDimension")


def saved_labels(document):
    """Press Ctrl+S, and read the file: the text and the stacked figures of each dimension."""
    before = zipfile.ZipFile(document.FileName).read("Document.xml")
    pointer.keys("ctrl+s")
    pointer.until(lambda: zipfile.ZipFile(document.FileName).read("Document.xml") != before)
    root = ElementTree.fromstring(zipfile.ZipFile(document.FileName).read("Document.xml"))
    found = []
    for obj in root.iterfind("ObjectData/Object"):
        values = {x.get("name"): x[0].get("value") for x in obj.iter("Property") if len(x)}
        if values.get("ArbitraryTolerances") == "true":
            names = "FormatSpec", "FormatSpecOverTolerance", "FormatSpecUnderTolerance"
            found.append(tuple(values[name] for name in names))
        elif "FormatSpec" in values:
            found.append(values["FormatSpec"])
    return found


def exported(document, folder):
    """What the page prints at this moment, without spaces."""
    import TechDrawGui

    TechDrawGui.exportPageAsPdf(document.Page, str(folder / "page.pdf"))
    text = subprocess.check_output(["pdftotext", "-raw", folder / "page.pdf", "-"], text=True)
    return "".join(text.split())


def click_in_dialog(obj, field):
    """Open an object's own dialog, in an undo step as the tree does, and click into a field."""
    FreeCAD.setActiveTransaction("Edit")
    FreeCADGui.ActiveDocument.setEdit(obj)
    box = pointer.until(lambda: pointer.visible(QtWidgets.QWidget, field))
    pause(0.2)  # the panel slides open
    pointer.click(box)
    return box


def close_dialog(name):
    wanted = getattr(QtWidgets.QDialogButtonBox, name)
    boxes = FreeCADGui.getMainWindow().findChildren(QtWidgets.QDialogButtonBox)
    pointer.click(next(x.button(wanted) for x in boxes if x.isVisible() and x.button(wanted)))
    pointer.until(lambda: not FreeCADGui.Control.activeDialog())


@pytest.mark.skipif(VERSION < (1, 0), reason="the Dimension tool came after FreeCAD 0.21")
@pytest.mark.parametrize("lingers", [False, True])
def test_esc_ends_the_dimension_tool_and_leaves_the_fits(plate, tmp_path, lingers):
    FreeCADGui.runCommand("TechDraw_Dimension")
    for count, (degrees, place) in enumerate([(45, (60, 50)), (135, (-60, 50))], 1):
        click_on_page(*on_the_hole(degrees))
        pointer.until(lambda count=count: len(dimensions(plate)) == count)
        click_on_page(*place)
        if lingers:
            pause()
    pointer.keys("Escape")
    assert [label(each)[1:] for each in dimensions(plate)] == [H7_AT_30[1:]] * 2
    assert exported(plate, tmp_path).count("+0.021") == 2
    assert [(text[-3:], *rest) for text, *rest in saved_labels(plate)] == [
        (" H7", "+0.021", "0")
    ] * 2


def test_what_was_written_during_an_aborted_step_is_back_at_once(plate):
    with models.without_addon():
        made = models.on_circle(plate.View, 30)
    plate.openTransaction("Tool")
    plate.View.touch()
    plate.recompute()
    pause()
    assert label(made) == H7_AT_30
    plate.abortTransaction()
    assert label(made) == H7_AT_30


def test_saving_straight_after_the_hole_dialog_stores_the_new_figures(plate):
    dimensioned(plate)
    click_in_dialog(plate.Hole, "Diameter")
    pointer.keys("ctrl+a", "3", "1", "Tab")
    close_dialog("Ok")
    assert plate.Hole.Diameter.Value == 31
    assert saved_labels(plate) == [H7_AT_31]


def test_cancelling_the_hole_dialog_leaves_the_old_figures(plate):
    dimensioned(plate)
    click_in_dialog(plate.Hole, "Diameter")
    pointer.keys("ctrl+a", "3", "1", "Tab")
    close_dialog("Cancel")
    assert saved_labels(plate) == [H7_AT_30]


def test_no_moment_of_a_resize_exports_the_figures_of_another_size(plate, tmp_path):
    made = dimensioned(plate)
    plate.Hole.Diameter = 31
    plate.recompute()
    pages = [exported(plate, tmp_path)]
    while projection.busy() or made.getRawValue() < 30.5:
        QtWidgets.QApplication.processEvents()
        pages.append(exported(plate, tmp_path))
    pages.append(exported(plate, tmp_path))
    assert "31H7+0.025" in pages[-1]
    assert all("31H7+0.025" in page or "30H7+0.021" in page for page in pages)


def test_a_second_resize_while_the_view_is_being_drawn_is_not_lost(plate):
    made = dimensioned(plate)
    for size in (18, 31):
        plate.Hole.Diameter = size
        plate.recompute()
    pause()
    assert (round(made.getRawValue()), label(made)) == (31, H7_AT_31)


def test_saving_straight_after_an_undo_stores_the_old_figures_and_keeps_the_redo(plate):
    dimensioned(plate)
    plate.openTransaction("Resize")
    plate.Hole.Diameter = 31
    plate.recompute()
    plate.commitTransaction()
    pause()
    FreeCADGui.runCommand("Std_Undo")
    steps = plate.UndoCount
    FreeCADGui.runCommand("Std_Save")
    assert (plate.UndoCount, plate.RedoCount) == (steps, 1)
    assert label(dimensions(plate)[0]) == H7_AT_30


@pytest.mark.parametrize("style", ["class-deviations", "class-deviations-inline"])
def test_a_class_retyped_in_the_dialog_has_none_of_our_figures_until_it_is_undone(plate, style):
    made = dimensioned(plate)
    api.choose_fit(plate, "H7", [plate.Fit], style=style)
    before = label(made)
    box = click_in_dialog(made, "leFormatSpecifier")
    box.setSelection(box.text().index("H7") + 1, 1)
    pointer.write("8")
    close_dialog("Ok")
    assert saved_labels(plate) == ["⌀%.2w H8"]
    pointer.keys("ctrl+z")
    pointer.until(lambda: label(made) != "⌀%.2w H8")
    assert label(made) == before
    plate.Hole.Diameter = 31
    drafting.refresh(plate)
    assert "+0.025" in str(label(made))


def reports():
    view = FreeCADGui.getMainWindow().findChild(QtWidgets.QTextEdit, "Report view")
    return view.toPlainText()


@pytest.mark.parametrize("change", ["class", "size"])
def test_labels_that_are_out_of_date_are_said_each_time_that_the_file_is_opened(plate, change):
    dimensioned(plate)
    path = plate.FileName
    with models.without_addon():
        if change == "class":
            plate.Fit.Hole = "H8"
        else:
            plate.Hole.Diameter = 31
        drafting.refresh(plate)
        plate.save()
    for _ in range(2):
        models.close_all()
        before = reports().count("out of date")
        document = FreeCAD.openDocument(path)
        pause()
        assert reports().count("out of date") == before + 1
        # Opening changes a label only where it would print figures beside another size.
        assert label(document.Dimension) == (H7_AT_30 if change == "class" else H7_AT_31)


def test_an_open_drawing_in_another_file_follows_the_fit_without_a_recompute(plate, tmp_path):
    sheet = FreeCAD.newDocument("sheet")
    sheet.saveAs(str(tmp_path / "sheet.FCStd"))
    view = drafting.view(drafting.page(sheet), [plate.Body], drafting.TOP, (200, 170))
    made = models.on_circle(view, 30)
    pause()
    api.choose_fit(plate, "H8", [plate.Fit])
    pause()
    assert label(made) == ("⌀%.2w H8", "+0.033", "0")


def test_undoing_past_a_view_that_is_being_drawn_again_is_harmless(plate):
    plate.openTransaction("View")
    view = drafting.view(plate.Page, [plate.Body], drafting.TOP, (80, 80))
    plate.openTransaction("Dimension")
    models.on_circle(view, 30)
    plate.openTransaction("Resize")
    plate.Hole.Diameter = 31
    drafting.refresh(plate)
    plate.commitTransaction()
    pause()
    plate.undo()
    if VERSION >= (0, 21):
        pointer.until(lambda: follower.updater._views.is_drawing)
    plate.undo()
    plate.undo()
    pause()
    plate.redo()
    plate.redo()
    pause()
    assert label(plate.Dimension) == H7_AT_30


def test_a_section_is_not_read_between_two_of_its_steps(plate):
    cut = drafting.section(plate.View, drafting.FRONT, (200, 60), through=(50, 40, 5))
    drafting.dimension(cut, "DistanceX", [drafting.edge(cut, x, 0) for x in (-15, 15)], "⌀%.2w")
    plate.save()
    path, before = plate.FileName, reports().count("fitbench:")
    models.close_all()
    document = FreeCAD.openDocument(path)
    for _ in range(3):  # a slow window: each look comes when a step is done and has not said so
        QtCore.QThreadPool.globalInstance().waitForDone()
        follower.updater._poll()
    pause()
    assert (label(document.Dimension), reports().count("fitbench:")) == (H7_AT_30, before)


def test_a_dimension_that_is_given_another_meaning_exports_no_old_figures(plate, tmp_path):
    plain = plate.Body.newObject("PartDesign::SubtractiveCylinder", "Plain")
    plain.Radius, plain.Height, plain.Placement.Base = 5, 10, models.V(85, 65, 0)
    drafting.refresh(plate)
    made = dimensioned(plate)
    other = [(plate.View, drafting.circle(plate.View, 10))]
    for name, value in (("References2D", other), ("TheoreticalExact", True), ("Type", "Radius")):
        FreeCAD.setActiveTransaction("Edit")
        setattr(made, name, value)
        plate.recompute()
        FreeCAD.closeActiveTransaction()
        assert "+0.0" not in exported(plate, tmp_path), name
        plate.undo()
        drafting.refresh(plate)
        pause(0.15)
        assert label(made) == H7_AT_30, name
    if hasattr(plate, "UnitSystem"):
        plate.UnitSystem = 3
        page = exported(plate, tmp_path)
        plate.UnitSystem = 0
        assert "1.1811H7" in page
        assert "+0.021" not in page
