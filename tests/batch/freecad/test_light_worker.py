"""A worker leaves out what is slow to load, and reads the same from a file."""

import os

import pytest

from tests.support.batch import drawing, fitbench, in_freecad, members, properties, zipped

CLONE_THE_PIN = """
import Draft
document = FreeCAD.openDocument(path)
clone = Draft.make_clone(document.Pin)
clone.Label = "Copy"
clone.Placement.Base.z = -10
document.Pin.Placement.Base.x = 100
clone.recompute()
Draft.make_rectangle(3, 4).recompute()
Draft.make_circle(3).recompute()
document.save()
"""
ARRAY_OF_PINS = """
import Draft
document = FreeCAD.openDocument(path)
step = FreeCAD.Vector(100, 0, 0)
array = Draft.make_ortho_array(document.Pin, step, n_x=2, n_y=1, n_z=1, use_link=True)
array.recompute()
document.Pin.Visibility = False
document.save()
"""
STEEL_PIN = """
import Materials
document = FreeCAD.openDocument(path)
cards = Materials.MaterialManager().Materials.values()
document.Pin.ShapeMaterial = next(card for card in cards if card.Name.startswith("Steel"))
document.save()
"""
WATCHER = """
import FreeCAD
class Watcher:
    def slotDeletedDocument(self, document):
        import os, sys
        if {}:
            os.abort()
FreeCAD.addDocumentObserver(Watcher())
"""


def home_that_stops_if(tmp_path, condition):
    (tmp_path / "user/Mod/watcher").mkdir(parents=True)
    (tmp_path / "user/Mod/watcher/Init.py").write_text(WATCHER.format(condition))
    return tmp_path / "user"


def test_a_clone_mates_though_draft_is_not_loaded(tmp_path):
    path = drawing(tmp_path / "a.FCStd")
    in_freecad(tmp_path, CLONE_THE_PIN, path=str(path))
    home = home_that_stops_if(tmp_path, '"draftutils" in sys.modules')
    (row,) = fitbench("scan", path, "--json", FREECAD_USER_HOME=home).rows
    assert row["error"] is None
    assert [(pair["size_mm"], "Copy" in str(pair)) for pair in row["pairs"]] == [(25, True)]


def test_an_object_that_needs_all_of_draft_gets_it(tmp_path):
    path = drawing(tmp_path / "a.FCStd")
    in_freecad(tmp_path, ARRAY_OF_PINS, path=str(path))
    contents = members(path)
    today, once = b'module="draftobjects.array" class="Array"', b'module="Draft" class="_Array"'
    assert today in contents["Document.xml"]
    contents["Document.xml"] = contents["Document.xml"].replace(today, once)
    path.write_bytes(zipped(contents))
    (row,) = fitbench("scan", path, "--json").rows
    assert [pair["size_mm"] for pair in row["pairs"]] == [25]


@pytest.mark.skipif(
    os.environ.get("FITBENCH_FREECAD_VERSION") not in ("1.0", "1.1"), reason="no such materials"
)
def test_a_part_keeps_its_material_though_the_library_is_not_read(tmp_path):
    path, result = drawing(tmp_path / "a.FCStd"), tmp_path / "b.FCStd"
    in_freecad(tmp_path, STEEL_PIN, path=str(path))
    home = home_that_stops_if(
        tmp_path, 'len(__import__("Materials").MaterialManager().Materials) > 1'
    )
    words = "annotate", path, "--fit", "H7/g6", "-o", result, "--json"
    (row,) = fitbench(*words, FREECAD_USER_HOME=home).rows
    assert {"PinDiameter", "BushDiameter"} < {each["object"] for each in row["changed"]}
    assert properties(result)["Pin", "ShapeMaterial"] == properties(path)["Pin", "ShapeMaterial"]
