"""Exploded views of the Assembly workbench."""

import pytest

from fitbench.cad import api
from fitbench.cad.document_reader import DocumentReader
from fitbench.cad.freecad import VERSION
from tests.support.exploded import pin_above_its_bush
from tests.support.models import face, label


@pytest.mark.skipif(VERSION < (1, 0), reason="the Assembly workbench came with FreeCAD 1.0")
def test_each_part_of_an_exploded_view_has_its_own_class():
    bush, pin, hole, shaft = pin_above_its_bush()
    document = bush.Document
    api.choose_fit(document, "H7/g6", [face(bush, 20), face(pin, 20)])
    assert DocumentReader(document).read(hole).match.reason is None
    assert (label(hole), label(shaft)) == ("⌀%.2w H7", "⌀%.2w g6")
