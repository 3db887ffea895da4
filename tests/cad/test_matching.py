"""The part is lopsided, so that a mirrored or off-centre frame finds the wrong boss or none."""

import math

import FreeCAD
import Part
import pytest

from examples import drafting
from examples.drafting import FRONT, LEFT, RIGHT, TOP, circle, corner, dimension, edge
from fitbench.cad import api
from fitbench.cad.document_reader import DocumentReader
from fitbench.cad.freecad import VERSION
from tests.support import models
from tests.support.models import V, across, block, face, label, on_circle, rod, solid

FITTED, OTHER = (20, 20), (70, 35)  # y and z of the two ⌀25 bosses; the plate's middle is 50, 30


@pytest.fixture
def plate(document):
    """100 by 60 and 25 thick, with two ⌀25 bosses from x = 25 to 45. The first has g6."""
    shape = block((0, 25), (0, 100), (0, 60)).fuse([rod(25, 25, 45, *at) for at in (FITTED, OTHER)])
    made = solid(document, "Plate", shape.cut(rod(10, 0, 25, 45, 50)))
    document.recompute()
    api.choose_fit(document, "g6", [face(made, 25, near=(35, *FITTED))])
    return made


def turned(point, degrees):
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return point[0] * cos - point[1] * sin, point[0] * sin + point[1] * cos


def view_of(parts, way, **more):
    return drafting.view(drafting.page(parts[0].Document), parts, way, (150, 150), **more)


def reason(obj):
    return DocumentReader(obj.Document).read(obj, ()).match.reason


@pytest.mark.parametrize(("scale", "rotation"), [(1, 0), (2.5, 0), (0.5, 90), (1, 30)])
def test_a_circle_gets_the_class_of_its_own_boss_only(plate, scale, rotation):
    view = view_of([plate], RIGHT, Scale=scale, Rotation=rotation)
    fitted, other = (on_circle(view, 25, centre=turned(x, rotation)) for x in ((-30, -10), (20, 5)))
    assert (label(fitted), label(other)) == ("⌀%.2w g6", "⌀%.2w")


@pytest.mark.parametrize("text", ["⌀%.2w", "%.2w"])
@pytest.mark.parametrize("rotation", [0, 30])
def test_a_length_across_the_boss_gets_the_class_and_the_thickness_does_not(plate, text, rotation):
    view = view_of([plate], TOP, Rotation=rotation)

    def between(find, *places):
        names = [find(view, *turned(place, rotation)) for place in places]
        return dimension(view, "Distance", names, text)

    by_edges = between(edge, (12, -17.5), (12, -42.5))
    by_corners = between(corner, (22.5, -17.5), (22.5, -42.5))
    other = between(edge, (12, 32.5), (12, 7.5))
    thickness = between(corner, (-22.5, 50), (2.5, 50))
    assert [label(each) for each in (by_edges, by_corners)] == ["⌀%.2w g6"] * 2
    assert [label(each) for each in (other, thickness)] == [text] * 2


def test_the_end_of_a_boss_seen_edge_on_is_its_diameter(plate):
    view = view_of([plate], FRONT)
    assert label(dimension(view, "DistanceY", [edge(view, 22.5, -15)], "%.2w")) == "⌀%.2w g6"


def test_a_placed_part_in_a_placed_container_is_matched(plate):
    document = plate.Document
    plate.Placement = FreeCAD.Placement(V(5, 6, 7), FreeCAD.Rotation(V(1, 0, 0), 180))
    group = document.addObject("App::Part", "Group")
    group.addObject(plate)
    group.Placement = FreeCAD.Placement(V(100, 50, 0), FreeCAD.Rotation(V(1, 0, 0), 90))
    through_group = view_of([group], RIGHT)
    assert label(on_circle(through_group, 25, centre=turned((-30, -10), 270))) == "⌀%.2w g6"
    angle = 270 if VERSION >= (1, 0) else 180  # 0.20 ignores what holds a view's source
    direct = view_of([plate], RIGHT)
    assert label(on_circle(direct, 25, centre=turned((-30, -10), angle))) == "⌀%.2w g6"


def test_an_item_of_a_projection_group_is_matched(plate):
    page = drafting.page(plate.Document)
    group = plate.Document.addObject("TechDraw::DrawProjGroup", "Group")
    page.addView(group)
    group.Source, group.ScaleType, group.Scale = [plate], "Custom", 0.5
    group.addProjection("Front")
    right = group.addProjection("Right")
    drafting.refresh(plate.Document)
    fitted, other = (on_circle(right, 25, centre=at) for at in ((-30, -10), (20, 5)))
    assert (label(fitted), label(other)) == ("⌀%.2w g6", "⌀%.2w")


@pytest.mark.parametrize("base_rotation", [0, 90])
def test_a_detail_is_matched(plate, base_rotation):
    base = view_of([plate], RIGHT, Rotation=base_rotation)
    turn = base_rotation if VERSION >= (1, 0) else 0  # 0.20 details the part unturned
    page = plate.Document.Page
    for centre, expected in (((-30, -10), "⌀%.2w g6"), ((20, 5), "⌀%.2w")):
        x, y = turned(centre, turn)
        about = {"BaseView": base, "AnchorPoint": V(x + 3, y - 2, 0), "Radius": 20, "Scale": 2}
        detail = drafting.view(page, [plate], RIGHT, (300, 150), "Detail", **about)
        made = on_circle(detail, 25, centre=(-3, 2))
        assert (label(made), reason(made)) == (expected, None)


def test_a_section_is_centred_on_what_is_left_and_shows_the_hole_that_it_cuts(document):
    # Two ⌀10 holes behind each other, and a tower that the cut takes away.
    shape = block((0, 30), (0, 60), (0, 20)).fuse(block((0, 10), (0, 5), (20, 70)))
    made = solid(document, "Block", shape.cut([rod(10, 0, 30, y, 8) for y in (20, 45)]))
    base = view_of([made], LEFT)
    api.choose_fit(document, "H7", [face(made, 10, near=(15, 20, 8))])
    cuts = [drafting.section(base, FRONT, (300, 150), (15, y, 10)) for y in (20, 45)]
    first, second = (across(cut, 0, 10, "%.2w", y=-2) for cut in cuts)
    assert (label(first), label(second)) == ("⌀%.2w H7", "%.2w")

    # The detail's rim stays clear of the hole. The curves that it would cut into that take the
    # kernel's hidden-line removal minutes.
    about = {"BaseView": cuts[0], "AnchorPoint": V(5, -1, 0), "Radius": 24, "Scale": 3}
    detail = drafting.view(document.Page, [made], FRONT, (300, 50), "Detail", **about)
    assert label(across(detail, 0, 10, y=-1)) == "⌀%.2w H7"

    hidden = across(view_of([made], FRONT, HardHidden=True), 5, 10, y=-27)
    outcome = api.update_drawings(document)
    assert label(hidden) == "⌀%.2w"
    assert "behind each other" in {x["object"]: x["reason"] for x in outcome.skipped}[hidden.Name]


def test_a_view_of_both_assembled_shows_the_fit(joint):
    whole = drafting.view(joint.page, [joint.pin, joint.bush], LEFT, (300, 60))
    cut = drafting.section(whole, FRONT, (200, 60), (20, 0, 0))
    inside, beyond, end = across(cut, -10, 25), across(cut, 20, 25), on_circle(whole, 25)
    api.choose_fit(joint.document, "H7/g6", joint.faces)
    assert {label(each) for each in (inside, beyond, end)} == {"⌀%.2w H7/g6"}


def test_two_journals_of_one_size_keep_their_own_classes(document):
    shaft = solid(document, "Shaft", rod(20, 0, 100).fuse(rod(30, 30, 60)))
    api.choose_fit(document, "k6", [face(shaft, 20, near=(15, 0, 0))])
    api.choose_fit(document, "g6", [face(shaft, 20, near=(80, 0, 0))])
    side = view_of([shaft], FRONT)
    seen = [across(side, -35, 20), across(side, 30, 20)]
    seen += [on_circle(view_of([shaft], way), 20) for way in (LEFT, RIGHT)]
    assert [label(each)[-2:] for each in seen] == ["k6", "g6", "k6", "g6"]


def test_a_square_flush_with_a_round_is_told_apart_or_left_alone(document):
    made = solid(
        document, "Stud", block((0, 20), (-12.5, 12.5), (-12.5, 12.5)).fuse(rod(25, 20, 40))
    )
    api.choose_fit(document, "g6", [face(made, 25)])
    view = view_of([made], FRONT)
    square, round_ = across(view, -10, 25, "%.2w"), across(view, 10, 25, "%.2w")
    shoulder = [corner(view, 0, y) for y in (12.5, -12.5)]
    unsure, sure = (dimension(view, "DistanceY", shoulder, text) for text in ("%.2w", "⌀%.2w"))
    assert [label(x) for x in (square, round_, unsure, sure)] == [
        "%.2w",
        "⌀%.2w g6",
        "%.2w",
        "⌀%.2w g6",
    ]
    assert "Type ⌀" in reason(unsure)


def test_the_edge_of_a_chamfer_and_an_oblique_circle_are_left_alone(document):
    cone = Part.makeCone(12.5, 10, 3, V(40, 0, 0), V(1, 0, 0))
    made = solid(document, "Pin", rod(25, 0, 40).fuse(cone))
    api.choose_fit(document, "g6", [face(made, 25)])
    chamfer = on_circle(view_of([made], RIGHT), 20)
    assert (label(chamfer), reason(chamfer)) == (
        "⌀%.2w",
        "No hole or shaft of ⌀20 lies on this circle. If it needs a class, select the dimension"
        " and choose one.",
    )
    slanted = view_of([made], ((1, -1, 0), (1, 1, 0)))
    edges = drafting.elements(slanted, "Edge")
    name = next(name for name, each in edges if each.Curve.TypeId == "Part::GeomEllipse")
    oblique = dimension(slanted, "Diameter", [name], "⌀%.2w")
    assert label(oblique) == "⌀%.2w"
    assert "not on a circle" in reason(oblique)


def test_a_view_of_an_earlier_step_shows_the_finished_parts_fit(joint):
    longer = joint.document.addObject("Part::Fuse", "Headed")
    longer.Base, longer.Tool = joint.pin, models.cylinder(joint.document, "Head", 40, 60, 70)
    longer.Placement.Base = V(0, 0, 300)
    joint.document.recompute()
    api.choose_fit(joint.document, "g6", [face(longer, 25)])
    assert label(joint.shaft) == "⌀%.2w g6"


def test_a_key_and_its_keyway_get_their_classes(document):
    shaft = solid(document, "Shaft", rod(30, 0, 60).cut(block((10, 50), (-4, 4), (11, 20))))
    key = solid(document, "Key", block((12, 48), (-4, 4), (11, 19)))
    width = across(view_of([shaft], TOP), 0, 8, "%.2w")
    of_key, height = (across(view_of([key], way), 0, 8, "%.2w") for way in (TOP, FRONT))
    api.choose_fit(document, "P9/h9", models.sides(shaft, 4) + models.sides(key, 4))
    assert [label(each) for each in (width, of_key, height)] == ["%.2w P9", "%.2w h9", "%.2w"]


def test_a_dimension_on_the_model_itself_is_matched(plate):
    view = view_of([plate], RIGHT)
    made = on_circle(view, 25, centre=(20, 5))
    number = next(
        number
        for number, each in enumerate(plate.Shape.Edges, 1)
        if each.CenterOfMass.distanceToPoint(V(45, *FITTED)) < 1e-6
    )
    made.References3D = [(plate, f"Edge{number}")]
    made.MeasureType = "True"
    drafting.refresh(plate.Document)
    assert label(made) == "⌀%.2w g6"


def test_a_dimension_that_reads_nothing_gets_nothing_and_is_reported(joint):
    joint.hole.References2D = [(joint.end_view, "Edge99")]
    outcome = api.choose_fit(joint.document, "H7/g6", joint.faces)
    assert label(joint.hole) == "⌀%.2w"
    assert "reads 0" in {row["object"]: row["reason"] for row in outcome.skipped}[joint.hole.Name]


def test_a_dimension_moved_to_another_circle_loses_its_class(joint):
    api.choose_fit(joint.document, "H7/g6", joint.faces, style="class-deviations")
    joint.hole.References2D = [(joint.end_view, circle(joint.end_view, 80))]
    drafting.refresh(joint.document)
    assert label(joint.hole) == "⌀%.2w"


@pytest.mark.skipif(VERSION < (1, 0), reason="broken views came with FreeCAD 1.0")
def test_a_shaft_in_a_broken_view_is_matched(document, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)  # FreeCAD 1.0 leaves files of its own in the current folder
    shaft = solid(document, "Shaft", rod(30, 0, 400).fuse(rod(25, 400, 430)))
    gap = document.addObject("Part::Feature", "Gap")
    gap.Shape = Part.makeLine((50, 0, 0), (350, 0, 0))
    api.choose_fit(document, "g6", [face(shaft, 25)])
    view = document.addObject("TechDraw::DrawBrokenView", "Broken")
    drafting.page(document).addView(view)
    view.Source, view.Breaks = [shaft], [gap]
    view.Direction, view.XDirection = FRONT
    drafting.refresh(document)
    assert label(across(view, 60, 25)) == "⌀%.2w g6"


def test_a_view_of_a_container_leaves_out_what_is_hidden_in_it(plate):
    document = plate.Document
    behind = solid(document, "Behind", rod(25, -60, -40, *FITTED).fuse(rod(9, -50, -45, 300, 0)))
    group = document.addObject("App::Part", "Group")
    group.addObjects([plate, behind])
    behind.Visibility = False
    assert label(on_circle(view_of([group], RIGHT), 25, centre=(-30, -10))) == "⌀%.2w g6"


@pytest.mark.parametrize("datum", ["Plane", "Point"])
def test_a_datum_in_a_container_moves_the_view_and_not_the_class(plate, datum):
    group = plate.Document.addObject("App::Part", "Group")
    group.addObjects([plate, plate.Document.addObject(f"PartDesign::{datum}", "Datum")])
    plate.Document.Datum.Placement.Base = V(0, -40, 0)
    view = view_of([group], RIGHT)
    circles = [
        (x.BoundBox.XMin, name)
        for name, x in drafting.elements(view, "Edge")
        if x.isClosed() and abs(x.Length - 25 * math.pi) < 0.01
    ]
    left, right = (dimension(view, "Diameter", [name], "⌀%.2w") for _, name in sorted(circles))
    assert (label(left), label(right)) == ("⌀%.2w g6", "⌀%.2w")


def test_a_link_array_is_matched_in_a_container_and_where_techdraw_misplaces_it(plate):
    group = plate.Document.addObject("App::Part", "Group")
    row = models.link(group, "Row", plate, 0, 0, 40)
    row.ElementCount = 2
    row.ElementList[1].Placement.Base = V(0, 120, 0)
    view = view_of([group], RIGHT)
    fitted, other = (on_circle(view, 25, centre=at) for at in ((30, -10), (80, 5)))
    assert (label(fitted), label(other)) == ("⌀%.2w g6", "⌀%.2w")
    view = view_of([row], RIGHT)  # the second element is drawn 240 away, not 120
    fitted, other = (on_circle(view, 25, centre=at) for at in ((90, -10), (140, 5)))
    assert (label(fitted), label(other)) == ("⌀%.2w g6", "⌀%.2w")


@pytest.mark.parametrize(("toward", "centre"), [((1, 0, 0), (-10, 30)), ((-1, 0, 0), (10, 30))])
def test_a_view_along_its_own_x_direction_is_matched(plate, toward, centre):
    view = view_of([plate], (toward, (1, 0, 0)), HardHidden=True)
    other = (-centre[0] / 2, -20)
    assert [label(on_circle(view, 25, centre=at)) for at in (centre, other)] == [
        "⌀%.2w g6",
        "⌀%.2w",
    ]


def test_a_view_of_a_mirrored_link_is_refused(plate):
    mirrored = models.link(plate.Document, "Mirrored", plate)
    mirrored.ScaleVector = V(1, -1, 1)
    assert "mirrored links" in reason(on_circle(view_of([mirrored], RIGHT), 25))


def test_a_view_of_a_folder_with_a_container_in_it_is_matched(plate):
    group = plate.Document.addObject("App::Part", "Group")
    group.addObjects([plate, solid(plate.Document, "Plug", rod(10, 0, 25, 45, 50))])
    folder = plate.Document.addObject("App::DocumentObjectGroup", "Folder")
    folder.addObject(group)
    assert label(on_circle(view_of([folder], RIGHT), 25, centre=(-30, -10))) == "⌀%.2w g6"


def test_the_edge_of_a_countersink_gets_no_class_from_a_spigot_behind_it(document):
    sink = Part.makeCone(10, 5, 5, V(0, 0, 0), V(1, 0, 0))
    flange = solid(document, "Flange", rod(60, 0, 10).fuse(rod(20, 10, 30)).cut(sink))
    view = drafting.view(drafting.page(document), [flange], LEFT, (100, 100))
    rim = models.on_circle(view, 20)
    outcome = api.choose_fit(document, "g6", [face(flange, 20)])
    assert label(rim) == "⌀%.2w"
    assert "hidden" in outcome.skipped[0]["reason"]
