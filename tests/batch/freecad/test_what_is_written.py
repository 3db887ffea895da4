"""What annotate decides on small drawings, and what it says of the rest."""

import re
import zipfile

from tests.support.batch import fitbench, in_freecad, members, page_text

PRELUDE = """
from examples.drafting import *
from tests.support.models import *
"""


def built(tmp_path, code):
    """A file with the `document` that the code makes."""
    path = tmp_path / "made.FCStd"
    in_freecad(
        tmp_path, f"{PRELUDE}{code}\nrefresh(document)\ndocument.saveAs(path)", path=str(path)
    )
    return path


def rewritten(path, pattern, replacement):
    content = members(path)
    content["Document.xml"] = re.sub(pattern, replacement, content["Document.xml"], flags=re.S)
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in content.items():
            archive.writestr(name, data)


def annotate(path, *words):
    done = fitbench("annotate", path, "--json", *words)
    return done, done.rows[0]


def test_the_pdf_has_the_decimal_sign_that_the_labels_were_written_with(tmp_path):
    path = built(tmp_path, "document = joint(12.5).document")
    words = ("--fit", "H7/g6", "--style", "class-deviations", "--decimal", "comma", "--pdf")
    annotate(path, *words, "-o", tmp_path / "out.FCStd")
    assert "12,5H7+0,018" in page_text(tmp_path / "out.pdf")
    assert fitbench("check", tmp_path / "out.FCStd").returncode == 0


def test_the_pdf_has_the_unit_that_the_labels_were_written_for(tmp_path):
    path = built(tmp_path, "document = joint(25.4).document")
    rewritten(path, rb'<Property name="UnitSystem"', b'<Property name="Unknown"')
    words = ("--fit", "H7/g6", "--style", "class-deviations", "--units", "inch", "--pdf")
    annotate(path, *words, "-o", tmp_path / "out.FCStd")
    assert "⌀1H7+0.0008" in page_text(tmp_path / "out.pdf")


def test_one_thread_callout_spares_the_other_holes_of_its_size_but_a_dimensioned_one(tmp_path):
    path = built(
        tmp_path,
        """
document = FreeCAD.newDocument()
holes = [rod(5, 0, 10, y, 20) for y in (20, 50, 80)]
plate = solid(document, "Plate", block((0, 10), (0, 100), (0, 40)).cut(holes))
shown = view(page(document), [plate], RIGHT, (150, 150))
on_circle(shown, 5, "⌀%.2w (M6)", (-30, 0))
on_circle(shown, 5, "⌀%.2w", (30, 0))""",
    )
    _, row = annotate(path, "--fit", "5 H7", "--dry-run")
    assert [change["object"] for change in row["changed"]] == ["Fit", "Dimension001"]
    assert all("thread" in each["reason"] for each in row["skipped"])
    assert "Dimension" in [each["object"] for each in row["skipped"]]
    assert "thread" in fitbench("scan", path, "--json").rows[0]["dimensions"][0]["kept"]


def test_a_length_without_a_diameter_sign_from_another_version_is_left_alone(tmp_path):
    path = built(
        tmp_path,
        """
made = joint()
document, side = made.document, view(made.page, [made.pin], FRONT, (200, 60))
across(side, 0, 25, "%.2w")
across(side, 0, 25, "⌀%.2w")
across(view(made.page, [made.pin], TOP, (300, 60), Label="Top"), 0, 25, "%.2w")""",
    )
    rewritten(path, rb'ProgramVersion="[^"]*"', b'ProgramVersion="0.19R1"')
    rewritten(path, rb'<Property name="SavedGeometry"', b'<Property name="Unknown"')
    _, row = annotate(path, "--fit", "g6", "--dry-run")
    assert [x["object"] for x in row["changed"]] == ["Fit", "Dimension001", "Dimension004"]
    assert "no ⌀" in {x["object"]: x["reason"] for x in row["skipped"]}["Dimension003"]
    assert sum("nothing confirms" in each for each in row["warnings"]) == 2
    assert row["warnings"][0].endswith(
        "left alone in these views: View002, Top. Type ⌀ in their labels, or use that version."
    )


def test_a_near_miss_a_rounded_size_and_a_mistyped_bought_part_are_named(tmp_path):
    path = built(tmp_path, "made = joint(10.4)\nmade.pin.Radius = 5.002\ndocument = made.document")
    done, row = annotate(path, "--fit", "H7/g6", "--bought", "Bsuh", "--dry-run")
    assert (done.returncode, row["fits"]) == (1, [])
    assert "The sizes differ by 0.396 mm" in row["warnings"][0]
    assert "“Bsuh” names no part" in done.stderr
    assert "⌀10.004" in annotate(path, "--fit", "10 g6", "--dry-run")[1]["warnings"][0]


def test_built_in_clearance_takes_its_nominal_size_from_a_fit_and_from_rules(tmp_path):
    path = built(tmp_path, "document = joint(20, pin=19.98).document")
    done, row = annotate(path, "--fit", "H7/k6", "--dry-run")
    assert (done.returncode, row["fits"]) == (1, [])
    assert "H7/g6" in row["skipped"][0]["reason"]
    _, row = annotate(path, "--fit", "20 H7/g6", "--in-place")
    assert row["changed"][-1]["after"] == "⌀20 g6"
    rules = tmp_path / "rules.yaml"
    rules.write_text("version: 1\nrules:\n  - {size: 20, clearance: 0 to 60}\n")
    (fit,) = annotate(path, "--rules", rules, "--in-place")[1]["fits"]
    assert fit["size_mm"] == 20
    assert fit["shaft"]["min_mm"] <= 19.98 <= fit["shaft"]["max_mm"]
    assert fitbench("check", path).returncode == 0


def test_a_label_from_the_authors_freecad_stays_where_this_one_reads_another_edge(tmp_path):
    path = built(
        tmp_path,
        """
from fitbench.cad import api
made = joint()
document = made.document
api.choose_fit(document, "H7/g6", made.faces)
made.hole.References2D = [(made.end_view, circle(made.end_view, 80))]""",
    )
    rewritten(path, rb'ProgramVersion="[^"]*"', b'ProgramVersion="0.19R1"')
    rewritten(path, rb'<Property name="SavedGeometry"', b'<Property name="Unknown"')
    _, row = annotate(path, "--fit", "H7/g6", "--dry-run")
    assert row["changed"] == []
    assert "another edge" in {x["object"]: x["reason"] for x in row["skipped"]}["Dimension"]
    assert fitbench("check", path).returncode == 0


def test_what_another_version_cannot_draw_is_not_blamed_on_the_file(tmp_path):
    path = built(
        tmp_path,
        """
made = joint()
document = made.document
made.hole.References2D = [(made.end_view, "Edge99")]
made.side_view.Source = []""",
    )
    rewritten(path, rb'ProgramVersion="[^"]*"', b'ProgramVersion="0.19R1"')
    rewritten(path, rb'<Property name="SavedGeometry"', b'<Property name="Unknown"')
    hole, shaft, _ = fitbench("scan", path, "--json").rows[0]["dimensions"]
    assert "reads 0 in this FreeCAD" in hole["reason"]
    assert "not drawn in this FreeCAD" in shaft["reason"]
