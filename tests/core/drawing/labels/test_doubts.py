"""Labels that can be read in two ways. 20 H7 is +0.021/0, which is +0.0008/0 in inches."""

import pytest

from fitbench import FitError, limits
from fitbench.core.drawing.dimensions import Dimension
from fitbench.core.drawing.labels import audit
from fitbench.core.drawing.labels.label import Label, printed
from fitbench.core.drawing.labels.update import Relabeller
from fitbench.core.drawing.labels.write import annotated
from fitbench.core.drawing.page_units import PageUnits
from fitbench.core.vocabulary import Style
from tests.support.features import callout, dimension

MM = PageUnits()


def faults(text):
    return list(audit.class_faults(dimension(text, 20), MM))


@pytest.mark.parametrize(
    "rest",
    ["±0.05 TRUE POSITION", "(+0.04/+0.02 BEFORE PLATING)", "(+0.04/0) vor Härten", '(+0.002"/0)'],
)
def test_figures_with_unknown_words_or_another_unit_are_reported_and_not_mended(rest):
    assert [(x.code, x.mended) for x in faults(f"⌀%.2w H7 {rest}")] == [
        ("deviations-disagree", None)
    ]


def test_a_known_word_after_wrong_figures_leaves_no_doubt():
    (fault,) = faults("⌀%.2w H7 (+0.025/0) THRU")
    assert fault.mended.spec == "⌀%.2w H7 (+0.021/0) THRU"


@pytest.mark.parametrize("figures", ['+0.0008"/0', "+0.0008/0 in", "+.0008″/0"])
def test_figures_are_read_in_their_own_unit(figures):
    assert faults(f"⌀%.2w H7 ({figures})") == []


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("⌀%.2w +0.021/0 THRU +0.1/0", 1),
        ("⌀%.2w +0.021/0 (4x) ±0.1", 1),
        ("⌀20.021/20.000 THRU +0.1/0", 1),
        ("⌀%.2w THRU +0.1/0", 0),
        ("⌀%.2w +0.021/0 ↧12 +0.1/0", 0),
        ("⌀%.2w ±0.1 [±0.004]", 0),
        ("⌀%.2w (+0.021/0)/(-0.007/-0.020)", 0),
    ],
)
def test_a_size_with_two_tolerances_is_found(text, count):
    found = audit.second_tolerances(dimension(text, 20))
    assert [fault.code for fault in found] == ["two-tolerances"] * count


@pytest.mark.parametrize(
    "text",
    [
        *("⌀19.98/%.2w", "⌀19.98 - %.2w", "⌀19.98 to %.2w", "⌀%.2w to 20.05", "⌀%.2w bis ⌀20,05"),
        *("⌀%.2w - 6H", "⌀%.2w-6g", "⌀%.2w 5H6H", "⌀%.2w-2B", "⌀%.2w BSC", "⌀%.2w basic"),
        *("⌀%.2w H", "⌀%.2w H THRU", "⌀%.2w js", "⌀%.2w R", "⌀%.2w ∓0.1", "⌀1%.2w"),
        *("G%.2w", "⌀%.2w h₇", "⌀%.2w ᴴ⁷"),
    ],
)
def test_a_label_that_may_say_something_else_gets_no_class(text):
    with pytest.raises(FitError):
        annotated(Label(text), None, [limits(20, "H7")], Style.CLASS, MM)


@pytest.mark.parametrize("rest", ["x 10", "z obou stran", "SEE A", "f. Stift", "T=10"])
def test_a_letter_that_is_a_word_or_a_sign_is_no_class(rest):
    made = annotated(Label(f"⌀%.2w {rest}"), None, [limits(20, "H7")], Style.CLASS, MM)
    assert made.label.spec == f"⌀%.2w H7 {rest}"


@pytest.mark.parametrize("typed", [("H", "H7"), ("H8", "H7"), ("H", "H8", "H", "H7")])
@pytest.mark.parametrize("words", ["", " THRU"])
def test_a_label_that_says_the_class_of_its_fit_again_follows_it_again(typed, words):
    def relabelled(label, record, name="H7"):
        relabel = Relabeller({"D": callout(20, name, Style.CLASS_DEVIATIONS)}, MM)
        return relabel(Dimension("D", "", "", label, record, size_mm=20))

    first = new = relabelled(Label("⌀%.2w" + words), None)
    for name in typed:
        new = relabelled(new.label._replace(spec=f"⌀%.2w {name}{words}"), new.record)
    assert (new.label, new.skipped) == (first.label, None)
    new = relabelled(new.label, new.record, "H9")
    assert printed(new.label, 20) in ("⌀20 H9 +0.052/0", "⌀20 H9 (+0.052/0) THRU")
    assert new.record.original == Label("⌀%.2w" + words)


@pytest.mark.parametrize(
    "text",
    [
        "BEFORE PLATING ⌀%.2w H7 +0.05/+0.03",
        "pre-drill ⌀%.2w H7 -0.2",
        "vor dem Härten ⌀%.2w H7 (-0.1/-0.2)",
        "⌀%.2w H7 ±0.1 deep",
        "⌀%.2w H7 ±0.05 ⌖",
        "⌀%.2w H7 -2",
    ],
)
def test_figures_that_may_be_about_something_else_are_not_mended(text):
    assert [(x.code, x.mended) for x in faults(text)] == [("deviations-disagree", None)]


@pytest.mark.parametrize("rest", ["↧12", "12 deep", "⌴ ⌀32", "x 12"])
def test_another_size_after_wrong_figures_leaves_no_doubt(rest):
    (fault,) = faults(f"Seat ⌀%.2w H7 +0.025/0 {rest}")
    assert fault.mended.spec == f"Seat ⌀%.2w H7 +0.021/0 {rest}"


@pytest.mark.parametrize("chamfer", ["+0.5x45°", "-0.5 x 45°", "- 0,5×45°"])
def test_a_chamfer_after_a_sign_is_no_deviation(chamfer):
    assert faults(f"⌀%.2w H7 {chamfer}") == []


@pytest.mark.parametrize(
    "rest",
    ["THRU H14", "THRU h14", "DURCH js15", "THRU H4", "H-7", "mind.", "höchstens", "REFERENCE"],
)
def test_no_class_is_added_beside_words_that_already_say_how_exact_the_size_is(rest):
    with pytest.raises(FitError):
        annotated(Label(f"⌀%.2w {rest}"), None, [limits(20, "H7")], Style.CLASS, MM)
