"""Proposals for assemblies that are built from plain numbers, all along x."""

import pytest

from fitbench.core.model.features import Feature, Form, Occurrence, PartInstance, ShapeSource
from fitbench.core.model.pairs import find_pairs
from fitbench.core.model.vectors import Transform
from fitbench.core.proposals.evidence import AssemblyFacts, AssemblyJoint, Motion
from fitbench.core.proposals.names import kind_named
from fitbench.core.proposals.proposer import Proposer
from tests.support.features import HOLE, SHAFT, cylinder, width


def ring(bore, outside, length, solid=0):
    """With chamfers, which make the cylinders shorter than the ring."""
    ends = width(
        SHAFT, length, length / 2, (-outside / 2, outside / 2), (-outside / 2, outside / 2)
    )
    sides = cylinder(HOLE, bore, 0.3, length - 0.3), cylinder(SHAFT, outside, 0.3, length - 0.3)
    return [each._replace(solid=solid) for each in (*sides, ends)]


def shaft(size, solid=0):
    return [cylinder(SHAFT, size, -50, 50, solid=solid)]


def housing(size):
    return [cylinder(HOLE, size, -5, 30)]


def across_y(side, size, low, high):
    """A width of a key or a keyway, from z = low to high."""
    corners = tuple((x, 0, z) for x in (0, 20) for z in (low, high))
    return Feature(Form.WIDTH, side, size, (10, 0, (low + high) / 2), (0, 1, 0), corners, (1, 2))


def proposed(parts, joints=(), types=None):
    """Each proposal by the labels of its hole and its shaft. `parts` has features by path."""
    features = {ShapeSource("Doc", path): found for path, found in parts.items()}
    moved = Transform(((0, 1, 0), (0, 0, 1), (1, 0, 0)), (5, 6, 7))
    placed = [PartInstance(x, (x.name.split(".")[-1],), f"{x.name}.", moved) for x in features]
    mating = find_pairs(Occurrence.on(part, x) for part in placed for x in features[part.source])
    joints = [AssemblyJoint(Motion(motion), f"{a}.", f"{b}.") for motion, a, b in joints]
    types = {ShapeSource("Doc", path): name for path, name in (types or {}).items()}
    facts = AssemblyFacts(placed, features, joints, types)
    found = Proposer(facts, mating.pairs + mating.near_misses).proposals()
    return {f"{x.hole.part.labels[0]}/{x.shaft.part.labels[0]}": fit for x, fit, _ in found}


def classes(*assembly, **more):
    return {name: x and x.fit.designation for name, x in proposed(*assembly, **more).items()}


def test_a_bearing_is_known_by_its_sizes_before_any_joint():
    parts = {"A": ring(20, 47, 14), "Shaft": shaft(20), "Housing": housing(47)}
    found = proposed(parts, [("turning", "A", "Shaft")])
    assert found["Housing/A"].fit.designation == "H7"
    assert found["A/Shaft"].as_dict()["fit"] == "k5"
    assert found["A/Shaft"].fit.reason.startswith("6204 by its sizes, 20 × 47 × 14.")
    assert "Assumed: inner ring turns, normal load." in found["A/Shaft"].fit.reason


INNER, SHIELD, OUTER = ring(20, 25.1, 9), ring(25.1, 31.9, 1, 1), ring(31.9, 37, 9, 2)


@pytest.mark.parametrize(
    "bearing",
    [
        {"Top.B": INNER + SHIELD + OUTER},
        {"Top.B.Inner": INNER, "Top.B.Shield": SHIELD, "Top.B.Outer": OUTER, "Top.B.Ball": []},
        {"Top.B.Inner": INNER, "Top.B.Cage.Shield": SHIELD, "Top.B.Outer": OUTER},
        {"Top.Inner": INNER, "Top.Shield": SHIELD, "Top.Outer": OUTER},
    ],
)
def test_a_bearing_of_several_solids_has_only_two_pairs(bearing):
    found = proposed({**bearing, "Top.Shaft": shaft(20), "Top.Housing": housing(37)})
    assert sorted(x.fit.designation for x in found.values()) == ["H7", "k5"]
    assert {x.fit.bought.name for x in found.values()} == {"61904"}


def test_a_bearing_is_found_among_the_solids_of_one_import():
    assert classes({"All": INNER + SHIELD + OUTER + shaft(20, 3)}) == {"All/All": "k5"}


@pytest.mark.parametrize(
    "part",
    [
        ring(20, 47, 15),
        [*ring(20, 47, 14), cylinder(HOLE, 4, 0, 14, y=17)],
        [cylinder(HOLE, 20, 0, 14, wrap=325), cylinder(SHAFT, 47, 0, 14)],
        [cylinder(HOLE, 20, 0, 14), cylinder(SHAFT, 47, 0, 3), cylinder(SHAFT, 30, 3, 14)],
    ],
)
def test_a_spacer_a_flange_or_a_hub_is_no_bearing(part):
    assert classes({"Bearing": part, "Shaft": shaft(20)}) == {"Bearing/Shaft": None}


def test_a_wider_sealed_bearing_needs_its_label():
    assert classes({"688ZZ": ring(8, 16, 5), "Shaft": shaft(8)}) == {"688ZZ/Shaft": "js5"}


def test_a_bearing_seat_modelled_within_its_limits_keeps_the_nominal_size():
    fit = proposed({"A": ring(20, 47, 14), "Shaft": shaft(20.006)})["A/Shaft"].fit
    assert (fit.designation, fit.given.nominal_mm) == ("k5", 20)
    assert classes({"A": ring(20, 47, 14), "Shaft": shaft(19.9)}) == {"A/Shaft": None}


@pytest.mark.parametrize(
    ("seat", "size", "wanted"),
    [(shaft, 19.98, "g6"), (shaft, 19.997, "j6"), (housing, 46.97, "N7")],
)
def test_a_seat_outside_its_usual_limits_gets_the_duty_that_holds_it(seat, size, wanted):
    (found,) = proposed({"A": ring(20, 47, 14), "Seat": seat(size)}).values()
    assert (found.fit.designation, found.is_weak) == (wanted, True)
    assert f"modelled at {size}, outside its usual" in found.fit.reason


def keyed(size, height=7):
    radius = size / 2
    top = width(SHAFT, height)._replace(axis=(0, 0, 1))
    return {
        "Shaft": [*shaft(size), across_y(HOLE, 8, radius - 4, radius - 0.7)],
        "Hub": [
            cylinder(HOLE, size, 0, 20, wrap=323),
            across_y(HOLE, 8, radius - 0.7, radius + 3.3),
        ],
        "K": [across_y(SHAFT, 8, radius - 4, radius + 3), top],
    }


def test_a_key_gives_both_keyways_and_the_hub_their_fits():
    assert classes(keyed(25)) == {"Shaft/K": "N9", "Hub/K": "JS9", "Hub/Shaft": "H7/k6"}
    assert proposed(keyed(25))["Hub/K"].fit.reason.startswith("Key 8 × 7 on ⌀25.")
    sliding = classes(keyed(25), [("sliding", "Hub", "Shaft")])
    assert sliding == {"Shaft/K": "H9", "Hub/K": "D10", "Hub/Shaft": "H7/g6"}


@pytest.mark.parametrize("parts", [keyed(40), keyed(25, height=10)])
def test_a_bar_of_another_section_than_the_shaft_needs_is_no_key(parts):
    assert classes(parts) == {"Shaft/K": None, "Hub/K": None, "Hub/Shaft": None}


@pytest.mark.parametrize(
    ("label", "sizes", "inside", "outside"),
    [
        ("Shaft seal001", (20, 32, 7), "h11", "H8"),  # the sizes of a 61804 too
        ("Seal", (20, 32, 1), None, None),
        ("Seal holder", (20, 33, 7), None, None),
        ("Bush", (20, 23, 20), "f7", "H7"),
        ("Bush", (20, 30, 20), "H8/f7", "H7/r6"),
        ("Sintered bush", (20, 28, 20), "f7", "H7"),
        ("LM20UU", (20, 32, 42), "g6", "H7"),
    ],
)
def test_a_ring_needs_both_its_name_and_its_sizes(label, sizes, inside, outside):
    parts = {label: ring(*sizes), "Shaft": shaft(20), "Housing": housing(sizes[1])}
    assert classes(parts) == {f"{label}/Shaft": inside, f"Housing/{label}": outside}


def test_a_dowel_needs_a_standard_size_and_a_name_or_type():
    assert classes({"Dowel": shaft(6), "P": housing(6)}) == {"P/Dowel": "H7"}
    assert classes({"Dowel": shaft(7), "P": housing(7)}) == {"P/Dowel": None}
    assert classes({"X": shaft(6), "P": housing(6)}, types={"X": "ISO8734"}) == {"P/X": "H7"}


def test_a_retaining_ring_has_to_sit_in_a_groove():
    circlip = [cylinder(HOLE, 19, 0, 1.2, wrap=320)]
    groove = [cylinder(SHAFT, 19, 0, 1.3)]
    assert classes({"Circlip": circlip, "S": groove}) == {"Circlip/S": "h11"}
    assert classes({"Circlip": circlip, "S": shaft(19)}) == {"Circlip/S": None}


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("DIN471", "retaining-ring"),
        ("DIN 7991", None),
        ("OilSeal_25x47x7", "seal"),
        ("Bush left", "bush"),
        ("Cover with seal", None),
        ("Ambush", None),
        ("Pin", None),
    ],
)
def test_what_a_name_says(name, kind):
    assert kind_named(name) == kind


@pytest.mark.parametrize(("motion", "wanted"), [("turning", "H8/f7"), ("sliding", "H7/g6")])
def test_a_moving_joint_proposes_clearance_also_between_containers(motion, wanted):
    parts = {"Top.Arm.Eye": housing(12), "Top.Pin": shaft(12)}
    assert classes(parts, [(motion, "Top.Pin", "Top.Arm")]) == {"Eye/Pin": wanted}
    assert classes(parts, [(motion, "Top.Pin", "Top.Other")]) == {"Eye/Pin": None}


def test_a_fixed_joint_is_said_to_prove_little():
    found = proposed({"Eye": housing(12), "Pin": shaft(12)}, [("fixed", "Eye", "Pin")])["Eye/Pin"]
    assert (found.fit.designation, found.is_weak) == ("H7/h6", True)
    assert "proves little" in found.fit.reason


@pytest.mark.parametrize(
    ("hole", "pin", "wanted", "why"),
    [
        (20, 19.98, "H7/g6", "20 µm of play"),
        (20, 19.9, "H10/d9", "100 µm of play"),
        (20.02, 20, "G7/h6", "20 µm of play"),
        (20, 20.03, "H7/p6", "30 µm of interference"),
    ],
)
def test_modelled_play_finds_a_fit_that_holds_both_sizes(hole, pin, wanted, why):
    fit = proposed({"Eye": housing(hole), "Pin": shaft(pin)})["Eye/Pin"].fit
    assert (fit.designation, fit.given.nominal_mm) == (wanted, 20)
    assert why in fit.reason


@pytest.mark.parametrize(("hole", "pin"), [(20, 20), (6.6, 6), (3.2, 3)])
def test_no_evidence_gives_no_proposal(hole, pin):
    assert classes({"Eye": housing(hole), "Pin": shaft(pin)}) == {"Eye/Pin": None}


def test_a_seal_on_a_bearing_seat_gives_way():
    seal = [each.moved(Transform(shift=(20, 0, 0))) for each in ring(20, 35, 7)]
    found = proposed({"Seal": seal, "A": ring(20, 47, 14), "Shaft": shaft(20)})
    assert (found["A/Shaft"].is_weak, found["Seal/Shaft"].is_weak) == (False, True)
    assert "Another pair needs k5" in found["Seal/Shaft"].fit.reason


def test_a_bought_part_modelled_with_play_gives_no_odd_nominal_size():
    assert classes({"Seal": ring(25.1, 47, 7), "Shaft": shaft(25)}) == {"Seal/Shaft": None}


def test_a_keyway_modelled_within_its_limits_is_still_one():
    parts = keyed(25)
    parts["Hub"][1] = parts["Hub"][1]._replace(size_mm=8.01)
    given = proposed(parts)["Hub/K"].fit.given
    assert (given.hole.designation, given.nominal_mm) == ("JS9", 8)


@pytest.mark.parametrize(("label", "pairs"), [("LM8LUU", 0), ("Idler bearing", 0), ("Import", 1)])
def test_the_shields_of_a_part_that_is_named_as_a_bearing_are_no_pairs(label, pairs):
    assert len(proposed({label: [*ring(12.6, 15, 45), *ring(8, 12.6, 1, solid=1)]})) == pairs
