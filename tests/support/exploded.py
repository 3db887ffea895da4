"""A drawing of an exploded assembly. Only a FreeCAD with its window can make one."""

import FreeCAD

from examples import drafting
from fitbench.cad.freecad import VERSION
from tests.support import models
from tests.support.models import V, rod, solid


def pin_above_its_bush():
    """The bush, the pin, and the diameter of each, which is 20."""
    import CommandCreateView as views
    import UtilsAssembly

    document = FreeCAD.newDocument("exploded")
    bush = solid(document, "Bush", rod(40, 0, 30).cut(rod(20, 0, 30)))
    pin = solid(document, "Pin", rod(20, 0, 50))
    assembly = document.addObject("Assembly::AssemblyObject", "Assembly")
    assembly.addObject(bush)
    moved = pin
    if VERSION < (1, 1):  # 1.0.0 leaves links out of an exploded view
        assembly.addObject(pin)
    else:
        moved = models.link(assembly, "PinLink", pin)
    document.recompute()
    exploded = UtilsAssembly.getViewGroup(assembly).newObject("App::FeaturePython", "Exploded")
    views.ExplodedView(exploded)
    views.ViewProviderExplodedView(exploded.ViewObject)
    move = assembly.newObject("App::FeaturePython", "Move")
    views.ExplodedViewStep(move)
    views.ViewProviderExplodedViewStep(move.ViewObject)
    move.References = [assembly, [f"{moved.Name}."]]
    move.MovementTransform = FreeCAD.Placement(V(0, 0, 70), FreeCAD.Rotation())
    setattr(exploded, "Moves" if hasattr(exploded, "Moves") else "Group", [move])
    view = drafting.view(drafting.page(document), [exploded], drafting.LEFT, (100, 100))
    # It reaches from 20 below the bush's axis to 80 above it.
    hole, shaft = (models.on_circle(view, 20, centre=(0, y)) for y in (-30, 40))
    return bush, pin, hole, shaft
