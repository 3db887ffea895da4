"""Exploded views on the command line, where FreeCAD by itself does not draw them."""

import os

import pytest

from tests.support.batch import fitbench, in_freecad

SAVE_ONE = """
from tests.support.exploded import pin_above_its_bush
bush, pin, hole, shaft = pin_above_its_bush()
bush.Document.saveAs(path)
result = hole.Name, shaft.Name
"""


@pytest.mark.skipif(os.environ.get("FITBENCH_FREECAD_VERSION") == "0.20", reason="it has none")
def test_each_part_of_an_exploded_view_gets_its_own_class(tmp_path):
    path = tmp_path / "exploded.FCStd"
    (hole, shaft), _ = in_freecad(tmp_path, SAVE_ONE, window=True, path=str(path))
    (row,) = fitbench("annotate", path, "--fit", "H7/g6", "--in-place", "--json").rows
    labels = {each["object"]: each["after"] for each in row["changed"]}
    assert (labels.get(hole), labels.get(shaft)) == ("⌀20 H7", "⌀20 g6"), row
    assert fitbench("check", path, "--json").rows[0]["findings"] == []
