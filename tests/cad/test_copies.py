"""Views of copies of a fitted part, extent dimensions, and the reasons for all that is left."""

import Draft
import pytest
import TechDraw

from examples import drafting
from examples.drafting import FRONT, LEFT
from fitbench.cad import api
from fitbench.cad.changes.apply import apply
from fitbench.cad.changes.plan import plan_for
from fitbench.cad.document_reader import DocumentReader
from fitbench.core.fits.limits import parse_tolerance
from fitbench.core.model.applied_fits import AppliedFit, FitMember, FitSide
from fitbench.core.vocabulary import Side
from tests.support import models
from tests.support.models import V, face, label, rod, solid


@pytest.fixture
def bush(document):
    made = solid(document, "Bush", rod(40, 0, 30).cut(rod(20, 0, 30)))
    document.recompute()
    return made


def view_of(source, way=LEFT):
    document = source.Document
    page = document.getObject("Page") or drafting.page(document)
    return drafting.view(page, [source], way, (100, 100))


def fit_bore(part, name="H7"):
    outcome = api.choose_fit(part.Document, name, [face(part, 20)])
    return {row["object"]: row["reason"] for row in outcome.skipped}


def test_a_clone_shows_the_class_of_its_original_until_it_has_its_own(bush):
    clone = Draft.make_clone(bush)
    clone.Placement.Base = V(0, 100, 0)
    view = view_of(clone)
    bore = models.on_circle(view, 20)
    fit_bore(bush)
    assert label(bore) == "⌀%.2w H7"
    api.add_fit_table(bush.Document.Page)
    api.add_gauge_table(bush.Document.Page, "20 H7")
    assert api.check(bush.Document).findings == []
    fit_bore(clone, "F8")
    fit_bore(bush, "H6")
    assert label(bore) == "⌀%.2w F8"


def test_a_scaled_clone_shows_no_class_where_another_feature_gets_the_size(bush):
    clone = Draft.make_clone(bush)
    clone.Scale = V(0.5, 0.5, 0.5)
    view = view_of(clone)
    dimensions = [models.across(view_of(clone, FRONT), 0, 20), models.on_circle(view, 20)]
    assert set(fit_bore(bush)) == {each.Name for each in dimensions}
    assert [label(each) for each in dimensions] == ["⌀%.2w"] * 2


def test_a_fit_chosen_in_the_view_of_a_binder_is_on_the_part(bush):
    binder = bush.Document.addObject("PartDesign::SubShapeBinder", "Binder")
    binder.Support = [(bush, "")]
    on_binder, on_part = (models.on_circle(view_of(each), 20) for each in (binder, bush))
    api.choose_fit(bush.Document, "H7", [on_binder])
    assert label(on_binder) == label(on_part) == "⌀%.2w H7"


def test_a_class_that_belongs_to_a_dimension_of_a_binder_stays(bush):
    document = bush.Document
    binder = document.addObject("PartDesign::SubShapeBinder", "Binder")
    binder.Support = [(bush, "")]
    bore = models.on_circle(view_of(binder), 20)
    own = FitSide((FitMember(Side.HOLE, bore.Name, 20, bore.Label),), parse_tolerance("F8"))
    apply(document, plan_for(DocumentReader(document), [AppliedFit((own,))]).edits)
    fit_bore(bush)
    assert label(bore) == "⌀%.2w F8"


def test_the_halves_of_one_part_do_not_share_a_fit(bush):
    document = bush.Document
    bush.Placement.Base = V(0, 19, 0)
    image = document.addObject("Part::Mirroring", "Image")
    image.Source, image.Normal = bush, V(0, 1, 0)
    whole = document.addObject("Part::MultiFuse", "Whole")
    whole.Shapes = [bush, image]
    view = view_of(Draft.make_clone(whole))
    left, right = (models.on_circle(view, 20, centre=(x, 0)) for x in (-19, 19))
    api.choose_fit(document, "H7", [face(whole, 20, near=(15, 19, 0))])
    assert (label(left), label(right)) == ("⌀%.2w H7", "⌀%.2w")


def extent(view, edges):
    before = set(view.Document.Objects)
    TechDraw.makeExtentDim(view, edges, 1)
    (made,) = set(view.Document.Objects) - before
    made.FormatSpec = "⌀%.2w"
    drafting.refresh(view.Document)
    return made


def test_extent_dimensions_get_the_class_of_what_they_span(bush):
    end = view_of(bush)
    section = drafting.section(end, FRONT, (220, 100), through=(15, 0, 0))
    walls = [drafting.edge(section, 0, y) for y in (-10, 10)]
    bores = [extent(section, walls), extent(end, [drafting.circle(end, 20)])]
    outsides = [extent(section, []), extent(end, [])]
    fit_bore(bush)
    api.choose_fit(bush.Document, "p6", [face(bush, 40)])
    assert [label(each) for each in bores + outsides] == ["⌀%.2w H7"] * 2 + ["⌀%.2w p6"] * 2


def test_what_stands_for_a_fitted_size_and_takes_no_class_is_listed(bush):
    document, end = bush.Document, view_of(bush)
    radius, other_radius = (
        drafting.dimension(end, "Radius", [drafting.circle(end, size)], "R%.2w")
        for size in (20, 40)
    )
    typed = models.on_circle(end, 40, "⌀20")
    flat = Draft.make_shape2dview(bush, V(1, 0, 0))
    projected = models.on_circle(view_of(flat, drafting.TOP), 20)
    skipped = fit_bore(bush)
    assert "Dimension the diameter" in skipped[radius.Name]
    assert "label is typed" in skipped[typed.Name]
    assert "from the part itself" in skipped[projected.Name]
    assert other_radius.Name not in skipped
    assert len(DocumentReader(document).fits) == 1


def test_a_cut_copy_of_a_fitted_part_needs_no_fit_of_its_own(bush):
    document = bush.Document
    pin = solid(document, "Pin", rod(20, 0, 60))
    opened = document.addObject("Part::Cut", "Opened")
    opened.Base = models.link(document, "Copy", bush)
    opened.Tool = solid(document, "Quarter", models.block((0, 30), (0, 30), (0, 30)))
    opened.Tool.Visibility = False
    document.recompute()

    def open_pairs():
        return [x["object"] for x in api.check(document).findings if x["code"].startswith("pair")]

    assert sorted(open_pairs()) == ["Bush", "Opened"]
    api.choose_fit(document, "H7/g6", [face(bush, 20), face(pin, 20)])
    assert open_pairs() == []


def test_an_open_pair_is_named_by_its_nominal_size(document):
    solid(document, "Eye", rod(40, 0, 30).cut(rod(20.05, 0, 30)))
    solid(document, "Pin", rod(20, 0, 60))
    (note,) = api.check(document).findings
    assert note["message"].startswith("⌀20 of Pin in Eye")
