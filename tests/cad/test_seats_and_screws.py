"""Split bearings, grooved seats and screws, from the shapes to the stored fit."""

import math

import FreeCAD
import Part
import pytest

from examples import drafting
from fitbench import FitError
from fitbench.cad import api
from fitbench.cad.document_reader import DocumentReader
from fitbench.cad.freecad import VERSION
from fitbench.cad.picking.bulk_requests import assign
from fitbench.core.fits.designation import Designation
from fitbench.core.model.applied_fits import GivenFit
from fitbench.core.model.features import Form
from tests.support.models import V, across, block, face, label, link, on_circle, rod, solid


def ring(document, name, inside, start, end):
    return solid(document, name, rod(60, start, end).cut(rod(inside, start, end)))


def hexagon(flats, start, end):
    radius = flats / math.sqrt(3)
    angles = [math.radians(60 * n + 10) for n in range(7)]
    corners = [V(start, radius * math.cos(a), radius * math.sin(a)) for a in angles]
    return Part.Face(Part.makePolygon(corners)).extrude(V(end - start, 0, 0))


def assigned(document, *lone_forms):
    document.recompute()
    given = GivenFit(*Designation.parse("H7/g6").tolerances)
    return assign(DocumentReader(document), lambda *_: given, lone_forms)


def parts(fits):
    return [[[member.part for member in side.members] for side in fit.sides] for fit in fits]


def split_bearing(document, gap=0):
    cap = solid(document, "Cap", block((0, 30), (-25, 25), (gap, 25)).cut(rod(20, 0, 30)))
    saddle = solid(document, "Saddle", block((0, 30), (-25, 25), (-25, -gap)).cut(rod(20, 0, 30)))
    return cap, saddle, solid(document, "Pin", rod(20, -10, 40))


@pytest.mark.parametrize("gap", [0, 0.5])
def test_a_split_bearing_is_one_fit_however_it_is_asked_for(document, gap):
    cap, saddle, pin = (face(each, 20) for each in split_bearing(document, gap))
    expected = [[["Cap", "Saddle"], ["Pin"]]]
    assert parts(assigned(document).requests) == expected
    for selection in ([saddle, pin], [pin, cap, saddle]):
        api.choose_fit(document, "H7/g6", selection)
        assert parts(DocumentReader(document).fits) == expected
    outcome = api.check(document)
    (pair,) = outcome.pairs
    assert (pair["fit"], [x["part"] for x in pair["hole"]["others"]]) == ("H7/g6", ["Saddle"])
    assert {each["code"] for each in outcome.findings} == {"feature-not-shown"}


def test_two_uses_of_one_half_are_a_hole_also_without_a_shaft(document):
    cap, _, _ = split_bearing(document)
    for name in ("Saddle", "Pin"):
        document.removeObject(name)
    assert assigned(document, Form.CYLINDER).requests == []
    link(document, "Lower", cap, 0, 0, 0).Placement.Rotation = FreeCAD.Rotation(V(1, 0, 0), 180)
    assert parts(assigned(document, Form.CYLINDER).requests) == [[["Cap"]]]


GROOVES = {
    "square": lambda: rod(30, 4, 6).cut(rod(19, 4, 6)),
    "round": lambda: Part.makeTorus(10, 1, V(5, 0, 0), V(1, 0, 0)),
}


def grooved_seat(document, groove="square"):
    shaft = solid(document, "Shaft", rod(20, 0, 20).cut(GROOVES[groove]()))
    bearing = ring(document, "Bearing", 20, 6, 20)
    return shaft, bearing, [face(shaft, 20, near=(x, 0, 0)) for x in (13, 2)]


@pytest.mark.parametrize("groove", GROOVES)
def test_both_lands_of_a_grooved_seat_are_in_its_fit(document, groove):
    grooved_seat(document, groove)
    assert parts(assigned(document).requests) == [[["Bearing"], ["Shaft", "Shaft"]]]


def test_selected_lands_are_one_fit_and_the_end_views_show_it(document):
    shaft, bearing, lands = grooved_seat(document)
    page = drafting.page(document)
    alone = on_circle(drafting.view(page, [shaft], drafting.LEFT, (80, 80)), 20)
    assembled = on_circle(drafting.view(page, [shaft, bearing], drafting.LEFT, (200, 80)), 20)
    (warning,) = api.choose_fit(document, "H7/k6", [face(bearing, 20), lands[0]]).warnings
    assert "A groove divides this seat" in warning
    api.choose_fit(document, "H7/k6", [face(bearing, 20), *lands])
    assert parts(DocumentReader(document).fits) == [[["Bearing"], ["Shaft", "Shaft"]]]
    assert (label(alone), label(assembled)) == ("⌀%.2w k6", "⌀%.2w H7/k6")


@pytest.mark.parametrize("why", ["fit", "thread"])
def test_a_land_with_its_own_fit_or_a_thread_stays_out(document, why):
    shaft, _, lands = grooved_seat(document)
    if why == "fit":
        api.choose_fit(document, "d9", [lands[1]])
    else:
        side = drafting.view(drafting.page(document), [shaft], drafting.FRONT, (80, 80))
        across(side, -8, 20, "M%.2wx1")
    assert parts(assigned(document).requests) == [[["Bearing"], ["Shaft"]]]


def test_a_narrow_collar_and_a_narrow_fork_divide_seats(document):
    solid(document, "Shaft", rod(20, 0, 20).fuse(hexagon(24, 4, 6)))
    ring(document, "Bearing", 20, 6, 20)
    eyes = block((0, 22), (80, 120), (-20, 20)).cut(block((10, 12), (80, 115), (-20, 20)))
    solid(document, "Fork", eyes.cut(rod(10, 0, 22, 100)))
    solid(document, "Pin", rod(10, 0, 22, 100))
    assert sorted(parts(assigned(document).requests)) == [
        [["Bearing"], ["Shaft"]],
        [["Fork"], ["Pin"]],
        [["Fork"], ["Pin"]],
    ]


def countersunk():
    return Part.makeCone(10, 5, 5, V(-5, 0, 0), V(1, 0, 0))


SHAPES = {
    "hexagon head": (True, lambda shank: shank.fuse(hexagon(16, -6.4, 0))),
    "flange": (True, lambda shank: shank.fuse([hexagon(15, -9, -2), rod(22, -2, 0)])),
    "socket head": (True, lambda shank: shank.fuse(rod(16, -10, 0)).cut(hexagon(8, -10, -5))),
    "countersunk": (True, lambda shank: shank.fuse(countersunk()).cut(hexagon(6, -5, -1))),
    "shoulder screw": (
        True,
        lambda shank: shank.fuse([rod(16, -7, 0), rod(8, 40, 53)]).cut(hexagon(5, -7, -3)),
    ),
    "headed pin": (False, lambda shank: shank.fuse(rod(16, -4, 0))),
    "shaft with a socket": (False, lambda shank: shank.cut(hexagon(5, 0, 6))),
    "hexagon in the middle": (False, lambda x: x.fuse([hexagon(16, -6, 0), rod(10, -30, -6)])),
    "long hexagon": (False, lambda shank: shank.fuse(hexagon(16, -50, 0))),
    "hollow": (False, lambda shank: shank.fuse(hexagon(16, -6, 0)).cut(rod(6, -6, 40))),
    "knob": (False, lambda shank: shank.fuse(rod(40, -10, 0)).cut(hexagon(8, -10, -5))),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_a_screw_is_known_by_its_head(document, shape):
    is_screw, made_from = SHAPES[shape]
    solid(document, "Item", made_from(rod(10, 0, 40)))
    ring(document, "Plate", 10, 5, 15)
    outcome = api.check(document)
    assert (len(outcome.fasteners), len(outcome.pairs)) == (is_screw, not is_screw)


def test_a_screw_takes_a_fit_only_when_it_is_selected(document):
    screw, plate = solid(document, "Item", rod(10, 0, 40)), ring(document, "Plate", 10, 5, 15)
    assert len(assigned(document).requests) == 1
    screw.Label = "Šroub M10"
    result = assigned(document)
    assert result.requests == []
    assert "screw" in result.skipped[0]["reason"]
    assert api.check(document).findings == []
    outcome = api.choose_fit(document, "H7/g6", [face(plate, 10), face(screw, 10)])
    assert [fit["designation"] for fit in outcome.fits] == ["H7/g6"]


def test_a_hole_that_a_screw_is_threaded_into_takes_no_class_unasked(document):
    solid(document, "Bolt", rod(6, 0, 20))
    solid(document, "Plate", block((0, 10), (-10, 10), (-10, 10)).cut(rod(5, 0, 10)))
    result = assigned(document, Form.CYLINDER)
    assert result.requests == []
    assert "⌀5 Plate: A screw is threaded into it." in [row["reason"] for row in result.skipped]


@pytest.mark.parametrize("real_thread", [False, True])
def test_the_addons_screw_and_its_copy_mate_with_no_counterbore(document, real_thread):
    screw = solid(document, "Item", rod(6, 0, 20).fuse(rod(10, -6, 0)))
    for name, value in (("Type", "ISO1207"), ("Diameter", "M6")):
        screw.addProperty("App::PropertyString", name)
        setattr(screw, name, value)
    screw.addProperty("App::PropertyBool", "Thread")
    screw.Thread = real_thread
    mirror = document.addObject("Part::Mirroring", "Other")
    mirror.Source, mirror.Base, mirror.Normal = screw, V(0, 10, 0), V(0, 1, 0)
    holes = [x for y in (0, 20) for x in (rod(6, 0, 10, y), rod(10, -6, 0, y))]
    solid(document, "Plate", block((-6, 10), (-10, 30), (-10, 10)).cut(holes))
    assert assigned(document, Form.CYLINDER).requests == []
    listed = sorted((x["part"], x["hole_mm"]) for x in api.check(document).fasteners)
    assert listed == [("Item", 6), ("Item", 10), ("Other", 6), ("Other", 10)]
    if real_thread:
        with pytest.raises(FitError, match="thread"):
            api.choose_fit(document, "h6", [face(screw, 6)])
    else:
        assert len(api.choose_fit(document, "h6", [face(screw, 6)]).fits) == 1


def test_a_note_that_names_the_thread_of_a_fitted_hole_gives_a_warning(document):
    plate, page = ring(document, "Plate", 5, 0, 10), drafting.page(document)
    drafting.view(page, [plate], drafting.LEFT, (80, 80))
    note = document.addObject("TechDraw::DrawViewAnnotation", "Note")
    page.addView(note)
    note.Text = ["Deburr", "M8 in the side"]
    assert assigned(document, Form.CYLINDER).warnings == []
    note.Text = ["Deburr", "Tap M6"]
    (warning,) = assigned(document, Form.CYLINDER).warnings
    assert "names the thread M6, which is tapped in a hole of ⌀5" in warning


@pytest.mark.skipif(VERSION < (1, 0), reason="the Assembly workbench came with FreeCAD 1.0")
@pytest.mark.parametrize("place", ["top", "container"])
def test_the_hidden_original_of_a_sub_assembly_is_no_part(document, place):
    pin = solid(document, "Pin", rod(10, 0, 20))
    sub, top = (document.addObject("Assembly::AssemblyObject", name) for name in ("Sub", "Top"))
    link(sub, "Inner", pin, 0, 0, 0)
    link(top, "Held", ring(document, "Plate", 10, 0, 10), 0, 0, 0)
    inserted = top.newObject("Assembly::AssemblyLink", "Inserted")
    inserted.LinkedObject = sub
    if place == "container":
        document.addObject("App::Part", "Library").addObject(sub)
    sub.Visibility = False
    document.recompute()
    assert len(api.check(document).pairs) == 1
    inserted.Placement.Base = V(0, 200, 0)
    document.recompute()
    assert api.check(document).pairs == []


def test_one_dimension_serves_all_lands_of_a_seat(document):
    shaft, bearing, lands = grooved_seat(document)
    document.removeObject(bearing.Name)
    view = drafting.view(drafting.page(document), [shaft], drafting.FRONT, (80, 80))
    api.choose_fit(document, "k6", lands)
    assert "feature-not-shown" in [each["code"] for each in api.check(document).findings]
    (added,) = api.update_drawings(document, dimensions=True).changed
    document.removeObject(added["object"])
    across(view, 3, 20)
    api.update_drawings(document)
    assert api.check(document).findings == []


@pytest.mark.parametrize(("length", "is_listed"), [(20, True), (40, False)])
def test_a_length_is_listed_only_if_its_view_has_such_a_cylinder(document, length, is_listed):
    shaft = solid(document, "Shaft", rod(20, 0, length))
    disc = solid(document, "Disc", rod(40, 100, 110))
    view = drafting.view(drafting.page(document), [shaft], drafting.FRONT, (80, 80))
    across(view, 0, 20)
    ends = [drafting.edge(view, end * length / 2, 0) for end in (-1, 1)]
    drafting.dimension(view, "DistanceX", ends, "%.2w")
    outcome = api.choose_fit(document, "k6", [face(shaft, 20)], [face(disc, 40)])
    assert bool(outcome.skipped) == is_listed


def test_a_bore_that_slits_divide_into_four_solids_is_a_hole(document):
    slits = [block((0, 30), (-0.5, 0.5), (-30, 30)), block((0, 30), (-30, 30), (-0.5, 0.5))]
    collet = solid(document, "Collet", rod(40, 0, 30).cut([rod(20, 0, 30), *slits]))
    view = drafting.view(drafting.page(document), [collet], drafting.LEFT, (100, 100))
    bore = on_circle(view, 20)
    match = DocumentReader(document).read(bore, widths=()).match
    assert (match.feature, match.reason) == ("hole", None)
    api.choose_fit(document, "H7", [bore])
    collet.Shape = collet.Shape.cut(block((0, 5), (15, 30), (-30, 30)))
    drafting.refresh(document)
    (fit,) = DocumentReader(document).fits
    assert [len(subject.feature.faces) for subject in fit.subjects] == [4]


def test_a_fit_on_two_halves_that_are_solids_of_one_object_is_not_lost(document):
    split = rod(40, 0, 30).cut([rod(20, 0, 30), block((0, 30), (-0.1, 0.1), (-30, 30))])
    solid(document, "Split", split)
    pin = solid(document, "Pin", rod(20, 0, 60))
    api.choose_fit(document, "H7/g6", [face(document.Split, 20), face(pin, 20)])
    assert [x["code"] for x in api.check(document).findings if not x["note"]] == []
