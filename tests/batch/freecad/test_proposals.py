import os

from tests.support.batch import fitbench, in_freecad

BUILD = """
from examples import shaft_unit
from fitbench.cad import api
from fitbench.cad.document_reader import DocumentReader
from tests.support.joints import jointed

document = FreeCAD.newDocument()
shaft_unit.model(document)
document.Seal.Label = '<b>"x": #1\\u2028rules: seal'
if FreeCAD.Version()[0] != "0":
    jointed(document, "Fixed")
document.saveAs(path)
result = api.accept_proposals(document).fits
"""


def gist(fits):
    return sorted(repr([x["size_mm"], x["designation"], x["hole"], x["shaft"]]) for x in fits)


def test_proposed_rules_store_what_accepting_does(tmp_path):
    unit, rules, report = (tmp_path / x for x in ("unit.FCStd", "fits.yaml", "scan.html"))
    accepted, _ = in_freecad(tmp_path, BUILD, path=str(unit))
    scan = fitbench("scan", unit, "--json", "--write-rules", rules, "--propose", "--report", report)
    proposals = [pair["proposal"] for pair in scan.rows[0]["pairs"]]
    assert sum(not each["weak"] for each in proposals) == len(accepted) == 10
    text = rules.read_text("utf-8")
    assert "  # 6205 by its sizes, 25 × 52 × 15." in text
    if not os.environ.get("FITBENCH_FREECAD_VERSION", "1").startswith("0"):
        assert '    # fit: "H7/h6"' in text
    assert "&lt;b&gt;" in report.read_text("utf-8")
    assert "6205 by its sizes" in report.read_text("utf-8")

    out = tmp_path / "report.txt"
    done = fitbench("annotate", unit, "--rules", rules, "--dry-run", "--json", "--report", out)
    assert (done.returncode, done.stderr) == (0, "")
    assert gist(done.rows[0]["fits"]) == gist(accepted)
    assert "interference 2 to 21 µm" in out.read_text("utf-8")  # k5 is +11/+2, the ring 0/-10


def test_propose_needs_a_rules_file():
    done = fitbench("scan", "unit.FCStd", "--propose")
    assert done.returncode == 2
    assert "--write-rules" in done.stderr


OFF_STANDARD = """
from tests.support.models import block, rod, solid

document = FreeCAD.newDocument()
solid(document, "Ring", rod(47, 0, 14).cut(rod(20, 0, 14)))
solid(document, "Shaft", rod(19.9, 0, 14))
solid(document, "Keyed", rod(25, 20, 80).cut(block((30, 60), (-3, 3), (9, 20))))
document.saveAs(path)
"""


def test_a_seat_and_a_keyway_that_are_off_their_standards_are_named(tmp_path):
    path, rules, report = (tmp_path / x for x in ("off.FCStd", "fits.yaml", "scan.txt"))
    in_freecad(tmp_path, OFF_STANDARD, path=str(path))
    (pair,) = fitbench("scan", path, "--json", "--report", report).rows[0]["pairs"]
    assert pair["proposal"] is None
    assert "outside its usual 20 k5" in pair["no_proposal"]
    assert pair["no_proposal"] in report.read_text("utf-8")
    rules.write_text("rules:\n  - {size: 6, shape: width, fit: key}\n")
    (row,) = fitbench("annotate", path, "--rules", rules, "--dry-run", "--json").rows
    assert any("8 mm wide for ⌀25" in each for each in row["warnings"])
