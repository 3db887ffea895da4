import pytest

from fitbench.core.model.metric_threads import thread_tapped_in
from fitbench.core.model.screw_labels import names_a_screw

SCREWS = """
Screw; Bolt001; M3x8-Screw017; HexBolt_M8; Screw M6x20 left; Socket head cap screw; M6x20
Screw, socket head; Bolt for cover; Adjusting screw; SHCS M5; ISO 4762 M6x20; ISO4762001; DIN912_M8
DIN EN ISO 4017 - M10 x 30; M8 DIN 933; ČSN 02 1143 M6; Zylinderschraube M6; Sechskantschraube001
Schraube Deckel; Šroub M8; sroub_imbus; Lícovaný šroub; M6-Nut; Screw M6x20 galvanised; Pump bolt
Ball head screw M5x10; Motor_mount_bolt_2; DIN_912_M6x20; Cap screw (1)
ThreadedRodsM6; Threaded rod 2; Gewindestange M8; Závitová tyč; M8 stud; винт_003; Болт М6х20
Tornillo M4; vis_M3x10; Vite 2; Parafuso; Śruba M5; Schroef
"""
OTHERS = """
Screw conveyor shaft; Lead screw; Leadscrew; lead_screw_001; BallScrew; Ball screw nut; Screw shaft
Bracket for M6 screw; Housing with screws; Bolt plate; Screwdriver; Door bolt; Screw jack; Pin
Bolzen; Kolbenbolzen; Schraubenhalter; Halter für Schraube; Kugelgewindeschraube; Schraubstock
Držák šroubu; Pohybový šroub; Kuličkový šroub; ISO 8734 6x20; DIN 625 6204; DIN 6885; Cam 6x20
Flange DIN 912 holes; Shaft M12; Nut; Body; ISO 40; Thunderbolt; Screw M6 holder; Schrauben Halter
Rod; Piston rod; Threaded rod holder; Stud; Ходовой винт; Vis sans fin; Soporte tornillo; Вал М6
"""


def listed(text):
    return [label for line in text.strip().splitlines() for label in line.split("; ")]


@pytest.mark.parametrize("label", listed(SCREWS))
def test_these_labels_name_a_screw(label):
    assert names_a_screw([label])


@pytest.mark.parametrize("label", listed(OTHERS))
def test_these_labels_name_another_part(label):
    assert not names_a_screw([label])


def test_a_container_speaks_only_for_a_part_that_nobody_has_named():
    assert names_a_screw(["Body001", "Bolt M8", "Assembly"])
    assert names_a_screw(["Zylinder002", "ThreadedRodsM6"])
    assert not names_a_screw(["Dowel", "Screws", "Assembly"])


@pytest.mark.parametrize(
    ("hole", "note", "thread"),
    [
        (5, "M6 thread in the 5 mm holes", "M6"),
        (4.917, "Tap 4xM6x12", "M6"),
        (6.8, "Gewinde M6 und M8", "M8"),
        (10.2, "Závit M12", "M12"),
        (9, "M10x1", "M10x1"),
        (2.05, "M2,5", "M2,5"),
        (8.5, "M10x1", None),
        (6, "M6", None),
        (5, "ITEM 6, M60", None),
    ],
)
def test_a_note_names_the_thread_of_a_tapping_size(hole, note, thread):
    assert thread_tapped_in(hole, note) == thread
