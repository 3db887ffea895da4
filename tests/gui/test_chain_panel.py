import zipfile

import FreeCAD
import FreeCADGui
import Part
import pytest

from examples import drafting
from fitbench import FitError
from fitbench.cad import api
from fitbench.gui.panels.base import Panel
from fitbench.gui.widgets.qt import Qt, QtCore, QtGui, QtWidgets
from tests.support import models, pointer
from tests.support.window import (
    cells,
    click,
    click_row,
    command,
    finish,
    pause,
    pick,
    press,
    select,
    type_into,
)

FORMAT_1 = {
    "ChainFormat": 1,
    "ChainLinks": [
        '{"name": "housing", "size": "?", "direction": "increasing", "dimension": "",'
        ' "dimension_id": 0}',
        '{"name": "", "size": "±0.05", "direction": "decreasing", "dimension": "Dimension002",'
        ' "dimension_id": ID}',
    ],
    "Closing": "20 ±0.2",
    "General": "m",
    "Method": "worst-case",
}


@pytest.fixture
def joint(joint):
    """With a title block that names no general tolerance."""
    template = joint.page.Template
    template.EditableTexts = dict.fromkeys(template.EditableTexts, " ")
    drafting.refresh(joint.document)
    return joint


def format_1(joint):
    links = [text.replace("ID", str(joint.length.ID)) for text in FORMAT_1["ChainLinks"]]
    return {**FORMAT_1, "ChainLinks": links}


def written(joint, **changes):
    obj = joint.document.addObject("App::FeaturePython", "Chain")
    kinds = {int: "Integer", str: "String", list: "StringList"}
    for name, value in {**format_1(joint), **changes}.items():
        obj.addProperty(f"App::Property{kinds[type(value)]}", name)
        setattr(obj, name, value)
    drafting.refresh(joint.document)
    return obj


def clearance(joint):
    api.choose_fit(joint.document, "H7/g6", joint.faces, style="limits")
    links = [("", "", "increasing", joint.hole), ("", "", "decreasing", joint.shaft)]
    return api.store_chain(joint.document, links, "0 to 0.045")


def edited(chain):
    chain.ViewObject.doubleClicked()
    pause()
    return Panel.current


def test_selected_dimensions_become_a_stored_chain_in_one_undo_step(joint):
    api.choose_fit(joint.document, "H7", joint.faces[:1], style="deviations")
    joint.shaft.FormatSpec, joint.shaft.Label = "⌀%.2w g6", '<b>100%"; rm {x}'
    panel, steps = command("Chain", joint.hole, joint.shaft), joint.document.UndoCount
    press(panel.list.table, Qt.Key_Down)
    press(panel.list.table, Qt.Key_Space, " ")
    assert cells(panel.list.table) == [
        ["+", joint.hole.Label, "25 H7"],
        ["−", '<b>100%"; rm {x}', "25 g6"],
    ]
    type_into(panel.closing, "0,01 to 0,05")
    assert panel.result.verdict.text().startswith("Missed: up to 0.003 mm below")
    # 24 ± √(21² + 13²)/2 µm
    assert list(panel.result.figures.shown.values()) == ["0.007 … 0.041", "0.0116 … 0.0364"]
    assert panel.bars.diagram.title.endswith('62 %; <b>100%"; rm {x} 38 %')
    pick(panel.method, "rss")
    assert panel.result.verdict.text().endswith("is met.")
    type_into(panel.label, 'Play "; rm')
    finish()
    assert joint.document.UndoCount == steps + 1
    assert joint.document.Chain.Label == 'Play "; rm'
    assert api.calculate_chain(joint.document.Chain).closing.max_mm == 0.0364
    joint.document.undo()
    assert not joint.document.getObject("Chain")


def test_an_unknown_link_is_solved_and_cancel_stores_nothing(joint):
    joint.length.OverTolerance = 0.05
    panel = command("Chain")
    click(panel.list.add_typed)
    type_into(panel.list.size, "?")
    select(joint.length)
    pause()
    click(panel.list.add_selected)
    press(panel.list.table, Qt.Key_Minus, "-")
    type_into(panel.closing, "20 ±0.2")
    assert panel.result.figures.shown["The unknown link"] == "45 ±0.15"
    assert not panel.list.add_selected.isEnabled()
    finish("Cancel")
    assert not joint.document.getObject("Chain")


def test_directions_come_from_the_drawing_and_stay_when_the_view_is_turned(joint):
    corners = [(0, 0), (70, 0), (70, 40), (40, 40), (0, 10), (0, 0)]
    plate = joint.document.addObject("Part::Feature", "Plate")
    outline = Part.makePolygon([FreeCAD.Vector(x, y, 0) for x, y in corners])
    plate.Shape = Part.Face(outline).extrude(FreeCAD.Vector(0, 0, 5))
    view = drafting.view(joint.page, [plate], ((0, 0, 1), (1, 0, 0)), (300, 200))
    base, top, slope = (
        drafting.dimension(view, "Distance", [drafting.edge(view, *at)], "%.2w js12")
        for at in ((0, -20), (20, 20), (-15, 5))
    )
    panel = command("Chain", top, base)
    assert [row[0] for row in cells(panel.list.table)] == ["−", "+"]
    finish()
    assert joint.document.Chain.ChainFormat == 1
    panel = command("Chain", top)
    select(slope)
    pause()
    click(panel.list.add_selected)
    # From (0, 10) to (70, 40), in one sense or the other.
    assert float(panel.closing_angle.text()) % 180 == pytest.approx(23.1986)
    type_into(panel.closing_angle, "0" if abs(float(panel.closing_angle.text())) < 90 else "180")
    # 30 ±0.105 + 0.8 · 50 ±0.125
    assert panel.picture.diagram
    type_into(panel.closing, "from 69.7")
    assert panel.result.verdict.text().endswith("is met.")
    finish()
    chain = joint.document.Chain001
    for rotation in (0, 30):
        view.Rotation = rotation
        drafting.refresh(joint.document)
        closing = api.calculate_chain(chain).closing
        assert (closing.min_mm, closing.max_mm) == pytest.approx((69.795, 70.205), abs=1e-4)
    before = chain.Content
    edited(chain)
    finish()
    assert (chain.ChainFormat, chain.Content) == (2, before)


def test_open_links_are_shared_and_a_chain_returns_to_format_1(joint):
    links = [("housing", "47 ?", "+"), ("spacer", "21 ?", "-"), ("", "0/-0.12", "-", joint.length)]
    chain = api.store_chain(joint.document, links, "1 +0.4/0", share="equal-grade")
    panel = edited(chain)
    assert list(panel.result.figures.shown.values())[:2] == ["47 +0.196/0", "21 h10"]
    pick(panel.share, "equal-tolerance")
    panel.list.more.button.click()
    click_row(panel.list.table, 1)
    panel.list.balancing.click()
    finish()
    assert str(api.calculate_chain(chain).solved) == "21 0/-0.14"
    api.store_chain(joint.document, links[2:], replacing=chain)
    assert (chain.ChainFormat, chain.Share) == (1, "")


def test_a_bare_size_takes_the_general_tolerance_and_says_so(joint):
    panel = command("Chain", joint.length)
    assert "shows no tolerance" in panel.error.text()
    finish()
    assert Panel.current is panel
    pick(panel.general, "c")
    assert panel.result.figures.shown["Worst case"] == "24.5 … 25.5"
    finish("Cancel")
    api.add_general_note(joint.page, "fH")
    panel = command("Chain", joint.length)
    assert panel.result.figures.shown["Worst case"] == "24.9 … 25.1"
    assert cells(panel.list.table)[0][2] == "25 ±0.1"
    assert "general tolerance ISO 2768-f is used" in panel.result.remarks.text()


def test_an_uncertain_tolerance_is_asked_for(joint):
    joint.length.FormatSpec = "%.2w max"
    panel = command("Chain", joint.length)
    pick(panel.general, "m")
    assert "cannot be read with certainty. Type its tolerance." in panel.error.text()
    type_into(panel.list.size, "0/-0.3")
    assert panel.result.figures.shown["Worst case"] == "24.7 … 25"
    type_into(panel.list.size, "30 ±0.1")
    assert "its dimension reads 25 mm" in panel.result.remarks.text()


def test_delete_removes_the_link_and_not_the_selected_dimension(joint):
    panel = command("Chain", joint.hole, joint.length)
    click_row(panel.list.table, 1)
    claim = QtGui.QKeyEvent(QtCore.QEvent.ShortcutOverride, Qt.Key_Delete, Qt.NoModifier)
    claim.ignore()
    QtWidgets.QApplication.sendEvent(panel.list.table, claim)
    assert claim.isAccepted()
    press(panel.list.table, Qt.Key_Delete)
    assert [row[1] for row in cells(panel.list.table)] == [joint.hole.Label]


def test_a_chain_follows_the_model_and_is_edited_by_a_double_click(joint):
    chain = clearance(joint)
    panel = edited(chain)
    assert panel.result.verdict.text().endswith("is met.")
    joint.pin.Radius = joint.bore.Radius = 16
    drafting.refresh(joint.document)
    pause(0.6)
    assert panel.result.figures.shown["Worst case"] == "0.009 … 0.05"
    type_into(panel.closing, "0 to 0.06")
    finish()
    assert (chain.Closing, joint.document.getObject("Chain001")) == ("0 to 0.06", None)


def test_a_new_dimension_with_the_name_of_a_deleted_one_is_not_read(joint):
    chain, name = clearance(joint), joint.shaft.Name
    joint.document.removeObject(name)
    other = joint.document.addObject("TechDraw::DrawViewDimension", name)
    other.Type, other.FormatSpec = "Diameter", "⌀%.2w h7"
    other.References2D = [(joint.end_view, drafting.circle(joint.end_view, 80))]
    joint.page.addView(other)
    drafting.refresh(joint.document)
    assert other.Name == name
    with pytest.raises(FitError, match="Its dimension is gone"):
        api.calculate_chain(chain)


def test_a_saved_chain_has_no_class_and_opens_unmodified_with_its_icon(joint, tmp_path):
    joint.length.FormatSpec, path = "%.2w h11", tmp_path / "chain.FCStd"
    api.store_chain(joint.document, [("", "", "increasing", joint.length)])
    joint.document.saveAs(str(path))
    models.close_all()
    with zipfile.ZipFile(path) as archive:
        assert all(b"fitbench" not in archive.read(x) for x in ("Document.xml", "GuiDocument.xml"))
    document = FreeCAD.openDocument(str(path))
    pause()
    was_modified = FreeCADGui.getDocument(document.Name).Modified  # by TechDraw, in some versions
    assert document.Chain.ViewObject.Proxy.getIcon().endswith("chain.svg")
    assert document.Chain.OutList == []
    panel = edited(document.Chain)
    assert panel.result.figures.shown["Worst case"] == "24.87 … 25"
    finish()
    assert (document.UndoCount, FreeCADGui.getDocument(document.Name).Modified) == (0, was_modified)


def test_format_1_is_written_and_read_as_these_values(joint):
    assert str(api.calculate_chain(written(joint)).solved) == "45 ±0.15"
    links = [("housing", "?", "+"), ("", "±0.05", "decreasing", joint.length)]
    chain = api.store_chain(joint.document, links, "20 ±0.2", general="m")
    ours = [name for name in chain.PropertiesList if chain.getGroupOfProperty(name) == "Fit"]
    assert {name: getattr(chain, name) for name in ours} == format_1(joint)


@pytest.mark.parametrize(
    ("changes", "said"),
    [({"ChainFormat": 3}, "newer fitbench"), ({"ChainLinks": ["["]}, "damaged")],
)
def test_a_chain_that_cannot_be_read_is_refused_and_left_whole(joint, changes, said):
    chain = written(joint, **changes)
    before = chain.Content
    assert said in command("Chain", chain).error.text()
    finish()
    with pytest.raises(FitError, match=said):
        api.store_chain(joint.document, [("a", "1 ±0.1", "+")], replacing=chain)
    assert chain.Content == before


def test_space_reverses_a_link_and_does_not_hide_the_selected_dimensions(joint):
    joint.page.ViewObject.doubleClicked()
    pause()
    panel = command("Chain", joint.hole)
    paper = FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea).activeSubWindow()
    for sign in "−+":
        pointer.keys("space")
        pause(0.1)
        assert (cells(panel.list.table)[0][0], joint.hole.Visibility) == (sign, True)
        paper.findChild(QtWidgets.QGraphicsView).setFocus()  # as a click on the page does
        pause(0.1)
