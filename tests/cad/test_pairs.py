from pathlib import Path

import FreeCAD
import Part
import pytest

from fitbench import FitError
from fitbench.cad import api
from fitbench.cad.document_reader import DocumentReader
from fitbench.cad.freecad import VERSION
from tests.support import models
from tests.support.models import V, block, face, link, rod, solid


def found(document, kind="pairs"):
    document.recompute()
    pairs = getattr(DocumentReader(document).mating, kind)
    return sorted((x.size_mm, x.hole.part.labels[0], x.shaft.part.labels[0]) for x in pairs)


def ring(document, name, outside, inside, start, end):
    return solid(document, name, rod(outside, start, end).cut(rod(inside, start, end)))


def test_the_steps_of_a_history_are_no_parts():
    made = models.joint(drawn=False)
    assert found(made.document) == [(25, "Bush", "Pin")]


def test_a_tool_that_was_shown_again_is_the_mating_part():
    made = models.joint(drawn=False)
    made.document.removeObject("Pin")
    assert found(made.document) == []
    made.document.Blank.Visibility = False
    assert found(made.document) == [(25, "Bush", "Bore")]


def test_a_pair_is_coaxial_of_one_size_and_overlapping(document):
    solid(document, "Axle", rod(10, 0, 100))
    ring(document, "Fitting", 20, 10, 0, 10)
    ring(document, "Loose", 20, 10.4, 20, 30)
    ring(document, "Wide", 40, 30, 40, 50)
    ring(document, "Beyond", 20, 10, 100, 110)
    ring(document, "Beside", 20, 10, 60, 70).Placement.Base = V(0, 0.1, 0)
    assert found(document) == [(10, "Fitting", "Axle")]
    assert found(document, "near_misses") == [(10.4, "Loose", "Axle")]


def test_a_housing_around_a_thin_sleeve_is_no_near_miss(document):
    solid(document, "Axle", rod(20, 0, 100))
    ring(document, "Sleeve", 22, 20, 0, 10)
    ring(document, "Housing", 40, 22, 0, 10)
    assert found(document) == [(20, "Sleeve", "Axle"), (22, "Housing", "Sleeve")]
    assert found(document, "near_misses") == []


def test_an_assembly_of_links_counts_its_own_parts_and_not_their_originals(document):
    axle, bush = solid(document, "Axle", rod(10, 0, 100)), ring(document, "Bush", 20, 10, 0, 10)
    assembly = document.addObject("App::Part", "Assembly")
    assembly.Placement = FreeCAD.Placement(V(9, 8, 7), FreeCAD.Rotation(V(1, 2, 3), 40))
    link(assembly, "Shaft", axle, 0, 0, 0)
    row = link(assembly, "Row", bush, 20, 0, 0)
    row.ShowElement, row.ElementCount = False, 3
    row.PlacementList = [FreeCAD.Placement(V(x, 0, 0), FreeCAD.Rotation()) for x in (0, 20, 90)]
    assert found(document) == [(10, "Row", "Shaft")] * 2
    link(document, "Again", assembly, 0, 500, 0)
    assert len(found(document)) == 4


def test_parts_in_folders_compounds_and_one_shape_are_each_counted_once(document):
    group = document.addObject("App::Part", "Group")
    folder = document.addObject("App::DocumentObjectGroup", "Folder")
    group.addObject(folder)
    folder.addObject(solid(document, "Axle", rod(10, 0, 100)))
    both = document.addObject("Part::Compound", "Both")
    both.Links = [ring(document, name, 20, 10, x, x + 5) for name, x in (("A", 0), ("B", 10))]
    group.addObject(both)
    lump = document.addObject("Part::Feature", "Lump")
    lump.Shape = Part.makeCompound([rod(6, 0, 9, 50), rod(12, 0, 9, 50).cut(rod(6, 0, 9, 50))])
    assert found(document) == [(6, "Lump", "Lump"), (10, "A", "Axle"), (10, "B", "Axle")]


def test_a_scaled_link_is_left_out_and_named(document):
    axle = solid(document, "Axle", rod(10, 0, 100))
    link(document, "Double", axle, 0, 50, 0).Scale = 2
    document.recompute()
    assert api.check(document).warnings == ["Double is a scaled link, and is left out."]


def test_a_key_mates_with_both_keyways_and_a_ring_not_with_its_grooves_sides(document):
    slot = block((10, 50), (-4, 4), (11, 19))
    solid(document, "Shaft", rod(30, 0, 80).cut([slot, rod(40, 60, 64).cut(rod(26, 60, 64))]))
    solid(document, "Hub", rod(60, 10, 50).cut([rod(30, 0, 60), slot]))
    solid(document, "Key", block((12, 48), (-4, 4), (11, 18)))
    ring(document, "Ring", 36, 26, 60, 64)
    expected = [(8, "Hub", "Key"), (8, "Shaft", "Key"), (26, "Ring", "Shaft"), (30, "Hub", "Shaft")]
    assert found(document) == expected


def test_a_block_that_touches_no_wall_is_no_pair(document):
    cheeks = [rod(60, x, x + 5).cut(rod(40, x, x + 5)) for x in (0, 15)]
    solid(document, "Cage", cheeks[0].fuse([cheeks[1], block((0, 20), (25, 29), (-2, 2))]))
    solid(document, "Block", block((5, 15), (-5, 5), (-5, 5)))
    assert found(document) == []


def test_a_tapped_hole_and_its_pattern_are_threads_and_a_dowel_hole_of_their_size_is_not(document):
    body = document.addObject("PartDesign::Body", "Body")
    box = body.newObject("PartDesign::AdditiveBox", "Box")
    box.Length, box.Width, box.Height = 60, 20, 10
    sketch = body.newObject("Sketcher::SketchObject", "Sketch")
    sketch.Placement.Base = V(0, 0, 10)
    sketch.addGeometry(Part.Circle(V(10, 10, 0), V(0, 0, 1), 2))
    document.recompute()
    hole = body.newObject("PartDesign::Hole", "Hole")
    hole.Profile, hole.ThreadType, hole.Threaded = sketch, "ISOMetricProfile", True
    hole.ThreadSize = next(x for x in hole.getEnumerationsOfProperty("ThreadSize") if x[:2] == "M6")
    document.recompute()
    pattern = body.newObject("PartDesign::LinearPattern", "Pattern")
    pattern.Originals, pattern.Direction = [hole], (sketch, ["H_Axis"])
    pattern.Length, pattern.Occurrences = 20, 2
    body.Tip = pattern
    dowel = body.newObject("PartDesign::SubtractiveCylinder", "Dowel")
    dowel.Radius, dowel.Height, dowel.Placement.Base = 2.5, 10, V(50, 10, 0)
    for x in (10, 30, 50):
        solid(document, f"Pin{x}", Part.makeCylinder(2.5, 20, V(x, 10, 0)))
    assert found(document) == [(5, "Body", "Pin50")]
    with pytest.raises(FitError, match="thread"):
        api.choose_fit(document, "H7", [face(body, 5, near=(30, 10, 5))])


def test_a_modelled_thread_is_no_pair(document):
    helix = Part.Wire(Part.makeHelix(2, 6, 5).Edges)
    groove = Part.makePolygon([V(5.2, 0, -0.6), V(4.2, 0, 0), V(5.2, 0, 0.6), V(5.2, 0, -0.6)])
    screw = Part.makeCylinder(5, 10, V(0, 0, -2)).cut(helix.makePipeShell([groove], True, True))
    document.addObject("Part::Feature", "Screw").Shape = screw
    solid(document, "Nut", Part.makeCylinder(9, 4, V(0, 0, 1)).cut(Part.makeCylinder(5, 9)))
    assert found(document) == []
    assert found(document, "threads") == [(10, "Nut", "Screw")]


@pytest.mark.skipif(VERSION < (1, 1), reason="the example ships with FreeCAD 1.1")
def test_the_assembly_workbenchs_example_has_its_pin_and_its_three_rams():
    path = Path(FreeCAD.getResourceDir(), "examples", "AssemblyExample.FCStd")
    pairs = DocumentReader(FreeCAD.openDocument(str(path))).mating.pairs
    round_ones = sorted(x.size_mm for x in pairs if x.hole.feature.form == "cylinder")
    assert round_ones == [7, 12, 12, 20, 20]


def test_the_hidden_original_of_a_link_array_is_no_part(document):
    solid(document, "Axle", rod(10, 0, 100))
    original = ring(document, "Bush", 20, 10, 0, 10)
    original.Visibility = False
    row = link(document, "Row", original, 30, 0, 0)
    row.ElementCount = 2
    row.ElementList[1].Placement.Base = V(30, 0, 0)
    assert found(document) == [(10, "Row", "Axle")] * 2


def with_properties(obj, **values):
    """As an addon's object is left where that addon is not installed."""
    for name, value in values.items():
        obj.addProperty("App::PropertyString", name)
        setattr(obj, name, value)
    return obj


@pytest.mark.parametrize(("diameter", "pairs"), [("M6", []), ("6 mm", [(6, "Plate", "Fastener")])])
def test_a_screw_of_the_fasteners_addon_is_a_thread_and_its_pin_is_not(document, diameter, pairs):
    ring(document, "Plate", 30, 6, 0, 10)
    with_properties(
        solid(document, "Fastener", rod(6, 0, 20)), type="ISO", diameter=diameter, thread=""
    )
    assert found(document) == pairs


def test_a_copy_made_by_a2plus_mates_and_says_that_its_own_file_is_not_reached(document):
    bush = ring(document, "Bush", 30, 10, 0, 10)
    shell = solid(document, "Pin", rod(10, 0, 20).Shells[0])
    with_properties(shell, sourceFile="./pin.FCStd")
    assert found(document) == [(10, "Bush", "Pin")]
    (warning,) = api.choose_fit(document, "H7/g6", [face(bush, 10), face(shell, 10)]).warnings
    assert "Pin is a copy of ./pin.FCStd" in warning


def test_a_cylinder_that_has_shrunk_to_a_line_is_passed_over(document):
    document.addObject("Part::Feature", "Needle").Shape = Part.makeCylinder(1e-11, 2)
    ring(document, "Bush", 40, 20, 0, 30)
    solid(document, "Pin", rod(20, 0, 60))
    assert found(document) == [(20, "Bush", "Pin")]


def test_the_steps_of_a_body_are_no_parts_when_they_were_dragged_out_of_it(document):
    first = document.addObject("PartDesign::Feature", "First")
    last = document.addObject("PartDesign::Feature", "Last")
    last.BaseFeature = first
    first.Shape = rod(40, 0, 30).cut(rod(20, 0, 30))
    last.Shape = first.Shape.cut(block((0, 30), (15, 20), (-20, 20)))
    solid(document, "Pin", rod(20, 0, 60))
    assert found(document) == [(20, "Last", "Pin")]


def test_a_thin_bush_does_not_nearly_mate_with_its_copy_at_the_same_place(document):
    for name in ("Bush", "Copy"):
        ring(document, name, 22, 20, 0, 30)
    assert found(document, "near_misses") == []
    solid(document, "Pin", rod(22, 0, 30))
    assert found(document, "near_misses") == [(20, "Bush", "Pin"), (20, "Copy", "Pin")]
