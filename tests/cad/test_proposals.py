"""The classes are SKF's for a 6205, and those of DIN 6885-1, DIN 3760 and DIN 471."""

import FreeCAD
import pytest

from examples import shaft_unit
from fitbench import FitError
from fitbench.cad import api
from fitbench.cad.document_reader import DocumentReader
from fitbench.cad.review import rows_of
from tests.support.joints import jointed
from tests.support.models import block, face, link, rod, sides, solid

PROPOSED = {
    "⌀25 Front bearing – Shaft": "k5",
    "⌀25 Rear bearing – Shaft": "k5",
    "⌀52 Housing – Front bearing": "H7",
    "⌀52 Housing – Rear bearing": "H7",
    "⌀24 Seal – Shaft": "h11",
    "⌀40 Housing – Seal": "H8",
    "⌀20 Pulley – Shaft": "H7/k6",
    "6 Shaft – Key": "N9",
    "6 Pulley – Key": "JS9",
    "⌀23.9 Retaining ring – Shaft": "h12",
}
needs_joints = pytest.mark.skipif(FreeCAD.Version()[0] == "0", reason="no Assembly workbench")


@pytest.fixture
def unit(document):
    document.UndoMode = 1
    shaft_unit.model(document)
    return document


def proposed(document):
    return {each.title: each.fit for each in api.proposals(document)}


def test_every_pair_of_the_unit_has_its_proposal_and_nothing_is_stored(unit):
    before = len(unit.Objects)
    assert proposed(unit) == PROPOSED
    assert len(DocumentReader(unit).mating.pairs) == len(PROPOSED)  # none within a bearing
    assert len(unit.Objects) == before


def test_all_are_accepted_in_one_undo_step_and_a_chosen_fit_stays(unit):
    api.choose_fit(unit, "H7/h6", [face(unit.Pulley, 20), face(unit.Shaft, 20)])
    fits = api.accept_proposals(unit).fits
    expected = [fit.replace("k6", "h6") for fit in PROPOSED.values()]
    assert sorted(row["designation"] for row in fits) == sorted(expected)
    ring = next(row["hole"] for row in fits if row["designation"] == "k5")
    assert (ring["bought"], ring["upper_um"], ring["lower_um"]) == ("6205", 0, -10)
    assert not api.accept_proposals(unit).changed
    unit.undo()
    assert [fit.designation for fit in DocumentReader(unit).fits] == ["H7/h6"]


def test_one_is_accepted_unless_the_model_has_changed(unit):
    by_fit = {each.fit: each for each in api.proposals(unit)}
    assert not api.accept_proposals(unit, []).fits
    assert [row["designation"] for row in api.accept_proposals(unit, by_fit["N9"]).fits] == ["N9"]
    unit.removeObject("Seal")
    with pytest.raises(FitError, match="has changed"):
        api.accept_proposals(unit, [by_fit["JS9"], by_fit["h11"]])
    with pytest.raises(FitError, match="no proposal"):
        api.accept_proposals(unit, ["6 Pulley – Key: JS9", "⌀24 Seal – Shaft: h11"])
    assert len(DocumentReader(unit).fits) == 1


def test_words_give_the_seat_its_class_and_find_the_bought_part(unit):
    seat = [face(unit.Shaft, 25, near=(67, 0, 0))]
    outcome = api.choose_fit(unit, "6205 outer ring turns", seat)
    (row,) = outcome.fits
    assert (row["designation"], row["hole"]["bought"]) == ("g6", "6205")
    assert "SKF" in outcome.warnings[0]
    assert api.choose_fit(unit, "key", sides(unit.Pulley, 3)).fits[-1]["designation"] == "JS9"
    unit.RearBearing.Label = "Solid"
    rear = [face(unit.Shaft, 25, near=(112, 0, 0))]
    assert api.choose_fit(unit, "bearing", rear).fits[-1]["designation"] == "k5"
    lip = [face(unit.Seal, 24)]
    assert api.choose_fit(unit, "seal", lip).fits[-1]["designation"] == "h11"
    for words, faces in (("6204", seat), ("dowel", seat), ("key in hub", sides(unit.Shaft, 3))):
        with pytest.raises(FitError):
            api.choose_fit(unit, words, faces)


def test_a_size_that_looks_like_a_bearing_is_still_a_size(document):
    drum = solid(document, "Drum", rod(625, 0, 50))
    assert api.choose_fit(document, "625 g6", [face(drum, 625)]).fits[0]["designation"] == "g6"


def test_a_pin_is_known_by_its_fasteners_type(document):
    solid(document, "Plate", rod(30, 0, 10).cut(rod(6, 0, 10)))
    pin = solid(document, "Thing", rod(6, 0, 20))
    assert proposed(document) == {}
    for name, value in (("Type", "ISO8734"), ("Diameter", "6 mm")):
        pin.addProperty("App::PropertyString", name)
        setattr(pin, name, value)
    assert proposed(document) == {"⌀6 Plate – Thing": "H7"}


@needs_joints
@pytest.mark.parametrize(("kind", "fit"), [("Revolute", "H8/f7"), ("Slider", "H7/g6")])
def test_a_moving_joint_proposes_a_clearance_fit_in_each_use(document, kind, fit):
    assembly, joint = jointed(document, kind)
    assert [each.fit for each in api.proposals(document)] == [fit]
    link(document, "Second", assembly, 0, 100, 0)
    assert [each.fit for each in api.proposals(document)] == [fit, fit]
    if hasattr(joint, "Activated"):
        joint.Activated = False
    else:
        joint.Suppressed = True
    assert api.proposals(document) == []


@needs_joints
@pytest.mark.parametrize("rigid", [True, False])
def test_the_joints_of_an_inserted_assembly_count(document, rigid):
    assembly, _ = jointed(document, "Revolute")
    outer = document.addObject("Assembly::AssemblyObject", "Outer")
    inserted = outer.newObject("Assembly::AssemblyLink", "Inserted")
    inserted.LinkedObject, inserted.Rigid = assembly, rigid
    inserted.recompute()
    assembly.Visibility = False
    (found,) = api.proposals(document)
    assert (found.fit, found.pair.hole.part.path[:15]) == ("H8/f7", "Outer.Inserted.")


@needs_joints
def test_a_fixed_joint_is_accepted_only_by_itself(document):
    jointed(document, "Fixed")
    (row,) = rows_of(DocumentReader(document))
    assert row.lines[1] == "uncertain proposal: H7/h6"
    outcome = api.accept_proposals(document)
    assert not outcome.fits
    assert "uncertain" in outcome.skipped[0]["reason"]
    assert api.accept_proposals(document, api.proposals(document)).fits[0]["designation"] == "H7/h6"


def test_a_keyway_shows_whether_it_is_in_a_hub_although_the_key_is_not_modelled(unit):
    unit.removeObject("Key")
    for part, expected in ((unit.Pulley, "JS9"), (unit.Shaft, "N9")):
        outcome = api.choose_fit(unit, "key", sides(part, 3))
        assert outcome.fits[-1]["designation"] == expected
        assert outcome.warnings[0].startswith("Keyway in the")
    with pytest.raises(FitError, match="which part has this keyway"):
        api.choose_fit(unit, "key in shaft", sides(unit.Pulley, 3))


@pytest.mark.parametrize("with_key", [False, True])
def test_both_keyways_in_one_selection_get_their_own_classes(unit, with_key):
    faces = sides(unit.Shaft, 3) + sides(unit.Pulley, 3) + (sides(unit.Key, 3) if with_key else [])
    fits = api.choose_fit(unit, "key", faces).fits
    classes = {row["hole"]["part"]: row["designation"] for row in fits}
    assert classes == {"Shaft": "N9", "Pulley": "JS9"}


def test_a_bearing_seat_that_no_class_holds_says_why_it_has_no_proposal(document):
    solid(document, "Ring", rod(47, 0, 14).cut(rod(20, 0, 14)))
    solid(document, "Shaft", rod(19.9, 0, 60))
    (row,) = rows_of(DocumentReader(document))
    assert row.proposal is None
    assert "modelled at 19.9, outside its usual 20 k5" in row.lines[-1]


@pytest.mark.parametrize(("side", "expected"), [("shaft", "N9"), ("hub", "JS9")])
def test_a_keyway_of_another_width_than_the_standard_gets_a_warning(document, side, expected):
    shapes = {
        "shaft": rod(25, 0, 60).cut(block((10, 40), (-3, 3), (9, 20))),
        "hub": rod(60, 0, 30).cut([rod(25, 0, 30), block((0, 30), (-3, 3), (0, 15.3))]),
    }
    outcome = api.choose_fit(document, "key", sides(solid(document, "Keyed", shapes[side]), 3))
    assert outcome.fits[0]["designation"] == expected
    assert "DIN 6885-1 has a key 8 mm wide for ⌀25. This keyway is 6 mm wide." in outcome.warnings


def test_a_keyway_of_the_standard_gets_no_warning(unit):
    assert len(api.choose_fit(unit, "key", sides(unit.Shaft, 3)).warnings) == 1
