"""A plate with 50 fitted holes and 200 dimensions, with the addon's observers and without."""

from __future__ import annotations

import os
import statistics
import time
from typing import Callable

import FreeCAD
import Part

from examples import drafting
from fitbench.cad import api
from fitbench.cad.auto_update.follower import follower
from fitbench.cad.techdraw import projection

if FreeCAD.GuiUp:
    from tests.support.window import pause
else:
    pause = time.sleep

HOLES, VIEWS = 50, 4

document = FreeCAD.newDocument("plate")
plate = document.addObject("Part::Cut", "Plate")
plate.Base = document.addObject("Part::Feature", "Blank")
plate.Base.Shape = Part.makeBox(200, 100, 10)
plate.Tool = document.addObject("Part::MultiFuse", "Drills")
drills = [document.addObject("Part::Cylinder", "Drill") for _ in range(HOLES)]
for number, drill in enumerate(drills):
    drill.Radius = 3 + number * 0.05
    drill.Placement.Base = FreeCAD.Vector(10 + number % 10 * 20, 10 + number // 10 * 20, 0)
plate.Tool.Shapes = drills
bystander = document.addObject("Part::Cylinder", "Bystander")
document.recompute()

page = drafting.page(document)
for number in range(VIEWS):
    place = 110 + number % 2 * 200, 80 + number // 2 * 130
    view = drafting.view(page, [plate], drafting.TOP, place)
    for name in [name for name, edge in drafting.elements(view, "Edge") if edge.isClosed()]:
        dimension = document.addObject("TechDraw::DrawViewDimension", "Dimension")
        dimension.Type, dimension.References2D = "Diameter", [(view, name)]
        page.addView(dimension)
drafting.refresh(document)
faces = enumerate(plate.Shape.Faces, 1)
holes = [[(plate, f"Face{n}")] for n, x in faces if x.Surface.TypeId == "Part::GeomCylinder"]
changed = api.choose_fit(document, "H7", *holes, style="class-deviations").changed
assert len(changed) == HOLES + HOLES * VIEWS
document.saveAs(os.path.join(os.environ["FREECAD_USER_HOME"], "plate.FCStd"))


def resize() -> None:
    drills[0].Radius = 2.9 if drills[0].Radius.Value == 3 else 3
    document.recompute()
    projection.settle()
    pause(0.1)  # in which the labels are matched


def change_another_part() -> None:
    bystander.Radius = 5 if bystander.Radius.Value == 2 else 2
    document.recompute()


def seconds(action: Callable[[], object]) -> float:
    """Of the processor, in all threads, so that waiting does not count."""
    start = time.process_time()
    action()
    return time.process_time() - start


def two_runs(action: Callable[[], object]) -> list[float]:
    """The second brings back the size that the labels are for."""
    runs = []
    for _ in range(2):
        pause(0.1)  # before each, since a processor that has just rested is slower
        runs.append(seconds(action))
    return runs


def ratio(action: Callable[[], object], rounds: int) -> float:
    """Of the means of many runs, since TechDraw's own time varies by more than following costs."""
    followed, bare = [], []
    for _ in range(rounds):
        followed += two_runs(action)
        for observer in follower.observers:
            FreeCAD.removeDocumentObserver(observer)
        bare += two_runs(action)
        for observer in follower.observers:
            FreeCAD.addDocumentObserver(observer)
    return statistics.mean(followed) / statistics.mean(bare)


result = {
    "a recompute that resizes a hole": ratio(resize, 15),
    "a recompute of a part that is not drawn": ratio(change_another_part, 100),
    "a save": ratio(document.save, 10),
}
