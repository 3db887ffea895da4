"""Cylinders lie along x. From the side, x is to the right and y is up. From the end, y and z."""

import pytest

from fitbench.core.drawing.views.geometry import Circle, Cut, Frame, gap_between
from fitbench.core.drawing.views.matching import Match, match, match_from_axis
from tests.support.features import HOLE, SHAFT, cylinder, on, width

SIDE = Frame((0, 0, 0), (1, 0, 0), (0, 0, 1), slack_mm=0.25)
END = Frame((0, 0, 0), (0, 1, 0), (1, 0, 0), slack_mm=0.25)
PIN = on("Pin", cylinder(SHAFT, 10, 20, 50, y=7))
BORE = on("Hub", cylinder(HOLE, 10, 20, 50, y=7))
KEY = on("Key", width(SHAFT, 8, x=30, ys=(2, 12)))
CIRCLE = Circle((7, 0), 10)


class Parts:
    def __init__(self, occurrences, pairs=()):
        self._occurrences, self._pairs = occurrences, pairs

    def occurrences(self, form, size_mm=None):
        of_form = [each for each in self._occurrences if each.feature.form is form]
        return [each for each in of_form if size_mm in (None, pytest.approx(each.feature.size_mm))]

    def mates(self, occurrence):
        pairs = [pair for pair in self._pairs if occurrence in pair]
        return [each for pair in pairs for each in pair if each != occurrence]


def matched(reading, frame, *occurrences, diameter=False, fitted=False, pairs=()):
    return match(reading, frame, Parts(occurrences, pairs), diameter, lambda _: fitted)


def edges(start=20, end=50, y=7, size=10):
    return gap_between(*(((start, at), (end, at)) for at in (y - size / 2, y + size / 2)))


def vertices(x, y=7):
    return gap_between(((x, y - 5),), ((x, y + 5),))


def cut_at(frame, point, normal):
    return frame._replace(cuts=(Cut(point, normal),))


def test_a_circle_goes_by_its_place_among_equal_holes():
    other = on("Hub", cylinder(HOLE, 10, y=-7))
    found = matched(CIRCLE, END, other, BORE)
    assert (found, found.feature) == (Match((BORE,)), "hole")


@pytest.mark.parametrize(("off", "found"), [(0.2, True), (-0.2, True), (0.3, False), (-0.3, False)])
def test_a_feature_may_be_off_by_the_slack_of_the_frame_and_no_more(off, found):
    key_edges = gap_between(*(((x + off, 2), (x + off, 12)) for x in (26, 34)))
    assert bool(matched(Circle((7, off), 10), END, BORE).occurrences) is found
    assert bool(matched(edges(y=7 + off), SIDE, PIN).occurrences) is found
    assert bool(matched(vertices(50 + off), SIDE, PIN).occurrences) is found
    assert bool(matched(key_edges, SIDE, KEY, fitted=True).occurrences) is found


def test_a_circle_needs_a_cylinder_seen_from_its_end():
    found = matched(Circle((35, 7), 10), SIDE, BORE)
    assert found.feature is None
    assert found.reason == (
        "No hole or shaft of ⌀10 lies on this circle. If it needs a class, select the dimension"
        " and choose one."
    )


@pytest.mark.parametrize(("depth", "found"), [(-80, True), (-50, True), (-49.9, False), (0, False)])
def test_a_circle_of_the_model_itself_has_a_depth_too(depth, found):
    frame = END._replace(origin=(100, 0, 0))
    assert bool(matched(Circle((7, 0), 10, depth), frame, BORE).occurrences) is found


@pytest.mark.parametrize(
    ("gap", "plain", "with_sign"),
    [
        (edges(), True, True),
        (edges(49, 80), True, True),
        (edges(30, 30.2), True, True),
        (edges(49.4, 80), True, True),
        (edges(49.7, 80), False, False),  # the next step of the shaft
        (edges(0, 20), False, False),
        (vertices(20), True, True),
        (vertices(35), False, True),  # the cylinder draws no vertex there
        (vertices(51), False, False),
        (gap_between(((30, 7),), ((40, 7),)), False, False),  # along the axis
    ],
)
def test_a_length_has_to_span_the_shaft(gap, plain, with_sign):
    assert bool(matched(gap, SIDE, PIN).occurrences) is plain
    assert bool(matched(gap, SIDE, PIN, diameter=True).occurrences) is with_sign


def test_a_shaft_is_found_in_a_turned_view():
    # Turned by the angle of a 3-4-5 triangle, (x, y) is drawn at (0.8x - 0.6y, 0.6x + 0.8y).
    frame = SIDE._replace(right=(0.8, -0.6, 0))
    assert matched(gap_between(((14.8, 13.6),), ((8.8, 21.6),)), frame, PIN) == Match((PIN,))


def test_a_thin_disc_is_found_by_its_short_edges():
    disc = on("Disc", cylinder(SHAFT, 10, 20, 20.2, y=7))
    assert matched(edges(20.05, 30), SIDE, disc).occurrences == (disc,)
    assert matched(edges(20.15, 30), SIDE, disc).occurrences == ()


def test_from_the_end_a_length_runs_between_opposite_points_of_the_circle():
    assert matched(vertices(7, y=0), END, BORE).occurrences == (BORE,)
    assert matched(vertices(8, y=0), END, BORE).occurrences == ()
    assert matched(vertices(7.2, y=0.2), END, BORE).occurrences == ()
    assert matched(edges(2, 12, y=0), END, BORE).occurrences == ()  # a square around it


def test_a_hole_is_seen_from_the_side_only_in_a_section_or_by_hidden_lines():
    assert "does not span" in matched(edges(), SIDE, BORE).reason
    assert matched(edges(), SIDE, BORE, diameter=True).occurrences == (BORE,)
    assert matched(edges(), SIDE._replace(shows_inside=True), BORE).occurrences == (BORE,)
    assert matched(edges(), cut_at(SIDE, (0, 0, 0), (0, 0, 1)), BORE).occurrences == (BORE,)


def test_half_a_cylinder_needs_the_diameter_sign_and_a_rounding_needs_a_fit():
    half, fillet = (on("Pin", PIN.feature._replace(wrap=wrap)) for wrap in (180, 90))
    assert matched(edges(), SIDE, half).occurrences == ()
    assert matched(edges(), SIDE, half, diameter=True).occurrences == (half,)
    assert "rounded edge" in matched(CIRCLE, END, fillet).reason
    assert matched(CIRCLE, END, fillet, fitted=True).occurrences == (fillet,)


def test_a_width_counts_only_with_a_fit_and_with_no_diameter_sign():
    gap = gap_between(((26, 5),), ((34, 5),))
    assert matched(gap, SIDE, KEY, fitted=True) == Match((KEY,))
    assert matched(gap, SIDE, KEY).occurrences == ()
    assert matched(gap, SIDE, KEY, fitted=True, diameter=True).occurrences == ()
    assert matched(gap_between(((26, 13),), ((34, 13),)), SIDE, KEY, fitted=True).occurrences == ()
    assert matched(edges(29, 31, size=8), SIDE, KEY, fitted=True).occurrences == ()


def test_a_length_that_spans_a_shaft_and_a_width_is_not_guessed():
    corners = tuple((x, 7, z) for x in (20, 50) for z in (0, 4))
    flats = width(SHAFT, 10)._replace(centre=(35, 7, 2), axis=(0, 1, 0), outline=corners)
    both = PIN, on("Block", flats)
    assert "a diameter or a width of 10" in matched(edges(), SIDE, *both).reason
    assert matched(edges(), SIDE, *both, diameter=True).occurrences == (PIN,)


def test_a_hole_and_a_shaft_at_one_place_have_to_be_assembled():
    found = matched(CIRCLE, END, BORE, PIN, pairs=[(BORE, PIN)])
    assert (found, found.feature) == (Match((BORE, PIN)), "pair")
    assert "not assembled" in matched(CIRCLE, END, BORE, PIN).reason
    loose = on("Loose", cylinder(HOLE, 10, 60, 70, y=7))
    assert "not assembled" in matched(CIRCLE, END, BORE, PIN, loose, pairs=[(BORE, PIN)]).reason


def test_a_mate_that_is_not_at_the_dimension_is_named_apart():
    found = matched(edges(), SIDE, BORE, PIN, pairs=[(BORE, PIN)])
    assert (found, found.feature) == (Match((PIN,), mates=(BORE,)), "pair")


@pytest.mark.parametrize(
    ("z", "found"), [(-30, [-30]), (-5.1, [-30, -5.1]), (-4.9, [-4.9]), (4.9, [4.9]), (5, [-30])]
)
def test_a_section_shows_what_it_cuts_and_nothing_in_front_of_it(z, found):
    holes = [on("Hub", cylinder(HOLE, 10, 20, 50, y=7, z=3 + each)) for each in {-30, z}]
    result = matched(edges(), cut_at(SIDE, (0, 0, 3), (0, 0, 1)), *holes).occurrences
    assert sorted(each.placed.centre[2] - 3 for each in result) == pytest.approx(found)


@pytest.mark.parametrize(("x", "found"), [(19, False), (20, False), (21, True)])
def test_a_cross_section_removes_a_hole_that_begins_in_front_of_it(x, found):
    assert bool(matched(CIRCLE, cut_at(END, (x, 0, 0), (1, 0, 0)), BORE).occurrences) is found


def test_a_slanted_cut_reaches_a_cylinder_by_part_of_its_radius():
    # The rim of the bore's end at x = 20 lies 5 · 0.8 = 4 mm behind its centre.
    for z, found in ((-4.9, True), (-5.1, False)):
        frame = cut_at(END, (20, 7, z), (0.6, 0, 0.8))
        assert bool(matched(CIRCLE, frame, BORE).occurrences) is found


def test_a_cut_removes_a_width_only_beyond_its_far_wall():
    gap = gap_between(((26, 5),), ((34, 5),))
    for x, found in ((26.1, True), (26, False)):
        frame = cut_at(SIDE, (x, 0, 0), (1, 0, 0))
        assert bool(matched(gap, frame, KEY, fitted=True).occurrences) is found


@pytest.mark.parametrize(
    ("step", "hides"),
    [
        (on("Pin", cylinder(SHAFT, 16, 10, 20, y=7)), True),
        (on("Pin", cylinder(SHAFT, 8, 10, 20, y=7)), False),
        (on("Pin", cylinder(SHAFT, 16, 10, 20, y=40)), False),
        (on("Pin", cylinder(SHAFT, 16, -10, 0, y=7)), False),
        (on("Pin", cylinder(HOLE, 16, 10, 20, y=7)), False),
        (on("Collar", cylinder(SHAFT, 16, 10, 20, y=7)), False),
    ],
)
def test_a_journal_is_hidden_by_a_thicker_step_of_its_own_shaft(step, hides):
    rear = on("Pin", cylinder(SHAFT, 10, 0, 10, y=7))
    found = matched(CIRCLE, END, rear, step, PIN).occurrences
    assert found == ((PIN,) if hides else (rear, PIN))


def test_a_broken_view_is_matched_only_across_its_break():
    broken = SIDE._replace(broken_along=(1, 0))
    assert matched(edges(-90, -80), broken, PIN).occurrences == (PIN,)
    assert matched(edges(y=8), broken, PIN).occurrences == ()
    assert "broken view" in matched(edges(), SIDE._replace(broken_along=(0, 1)), PIN).reason
    assert "broken view" in matched(CIRCLE, END._replace(broken_along=(1, 0)), PIN).reason


def test_a_length_from_the_centre_line_is_half_the_diameter():
    axis, outline = ((20, 7), (50, 7)), ((20, 12), (50, 12))
    assert match_from_axis(gap_between(axis, outline), SIDE, Parts([BORE])) == Match((BORE,))
    assert match_from_axis(gap_between(outline, axis), SIDE, Parts([BORE])) == Match((BORE,))
    assert match_from_axis(edges(y=30, size=5), SIDE, Parts([BORE])) == Match()


def test_in_a_section_a_thicker_step_hides_no_journal():
    step, rear = (
        on("Pin", cylinder(SHAFT, size, x, x + 10, y=7)) for size, x in ((16, 10), (10, 0))
    )
    frame = cut_at(END, (90, 0, 0), (1, 0, 0))
    assert matched(CIRCLE, frame, rear, step, PIN).occurrences == (rear, PIN)


@pytest.mark.parametrize("fitted", [False, True])
def test_a_recess_and_a_spigot_of_one_size_go_by_which_is_in_front(fitted):
    before = on("Pin", cylinder(HOLE, 10, 55, 70, y=7, wrap=155))
    behind = on("Pin", cylinder(HOLE, 10, 0, 15, y=7, wrap=155))
    assert "behind each other" in matched(CIRCLE, END, PIN, before, fitted=fitted).reason
    assert matched(CIRCLE, END, PIN, behind, fitted=fitted).occurrences == (PIN,)


def test_a_spigot_behind_its_flange_is_not_what_a_circle_of_its_size_shows():
    flange = on("Pin", cylinder(SHAFT, 30, 50, 55, y=7))
    assert "hidden" in matched(CIRCLE, END, PIN, flange).reason
    assert matched(CIRCLE, END._replace(shows_inside=True), PIN, flange).occurrences == (PIN,)
    assert matched(CIRCLE._replace(depth=50), END, PIN, flange).occurrences == (PIN,)
    recess = on("Pin", cylinder(HOLE, 20, 45, 55, y=7))
    assert matched(CIRCLE, END, PIN, flange, recess).occurrences == (PIN,)
