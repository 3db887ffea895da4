"""Exploded views on the command line, where FreeCAD by itself does not draw them."""

import os

import pytest

from tests.support.batch import fitbench, in_freecad, members, zipped

VERSION = os.environ.get("FITBENCH_FREECAD_VERSION")
SAVE_ONE = """
from tests.support.exploded import pin_above_its_bush
bush, pin, hole, shaft = pin_above_its_bush()
bush.Document.saveAs(path)
result = hole.Name, shaft.Name
"""


@pytest.mark.skipif(VERSION == "0.20", reason="it has no exploded views")
def test_each_part_of_an_exploded_view_gets_its_own_class(tmp_path):
    path = tmp_path / "exploded.FCStd"
    (hole, shaft), _ = in_freecad(tmp_path, SAVE_ONE, window=True, path=str(path))
    (row,) = fitbench("annotate", path, "--fit", "H7/g6", "--in-place", "--json").rows
    labels = {each["object"]: each["after"] for each in row["changed"]}
    assert (labels.get(hole), labels.get(shaft)) == ("⌀20 H7", "⌀20 g6"), row
    assert fitbench("check", path, "--json").rows[0]["findings"] == []


@pytest.mark.skipif(VERSION != "1.0", reason="it alone fails on the files of a later version")
def test_an_explosion_that_freecad_fails_on_costs_only_its_own_dimensions(tmp_path):
    path = tmp_path / "exploded.FCStd"
    in_freecad(tmp_path, SAVE_ONE, window=True, path=str(path))
    contents = members(path)
    xml = contents["Document.xml"].replace(b'name="Moves"', b'name="Group"')  # as 1.1 saves it
    path.write_bytes(zipped({**contents, "Document.xml": xml}))
    (row,) = fitbench("scan", path, "--json").rows
    assert row["error"] is None and [pair["size_mm"] for pair in row["pairs"]] == [20]
    assert ["not drawn" in each["reason"] for each in row["dimensions"]] == [True, True]
