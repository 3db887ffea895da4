"""The box that views are centred on, where fitbench calculates it for toroids."""

import math

import FreeCAD
import Part
import pytest

from fitbench.cad.techdraw.tight_box import tight_box


def sides(shape):
    box = tight_box(shape, has_toroids=True)
    return box.XMin, box.XMax, box.YMin, box.YMax, box.ZMin, box.ZMax


@pytest.mark.parametrize("degrees", [0, 30, 90])
def test_a_tilted_ring_reaches_as_far_as_its_two_radii(degrees):
    ring = Part.makeTorus(20, 3)
    ring.rotate(FreeCAD.Vector(), FreeCAD.Vector(0, 0, 1), 17)  # its seam is no far point
    ring.rotate(FreeCAD.Vector(), FreeCAD.Vector(1, 0, 0), degrees)
    y, z = (3 + 20 * share(math.radians(degrees)) for share in (math.cos, math.sin))
    assert sides(ring) == pytest.approx((-23, 23, -y, y, -z, z), abs=0.001)


def test_what_is_cut_away_from_a_ring_does_not_count():
    ring = Part.makeTorus(20, 3).cut(Part.makeBox(30, 60, 10, FreeCAD.Vector(10, -30, -5)))
    assert sides(ring) == pytest.approx((-23, 10, -23, 23, -3, 3), abs=0.001)


def test_a_line_beside_a_ring_counts():
    both = Part.makeCompound([Part.makeTorus(20, 3), Part.makeLine((0, 0, 0), (40, 0, 9))])
    assert sides(both) == pytest.approx((-23, 40, -23, 23, -3, 9), abs=0.001)
