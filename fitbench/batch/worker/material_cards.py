"""Opening documents without reading FreeCAD's library of materials.

FreeCAD reads some 200 cards when it makes its first shape. A worker needs none of them, but
FreeCAD needs one for its default material, so it gets an empty one.
"""

from __future__ import annotations

import sys
from pathlib import Path

from fitbench.cad.freecad import VERSION, preferences

_TESTED_VERSIONS = ((1, 0), (1, 1))
_DEFAULT_MATERIAL = "7f9fd73b-50c9-41d8-b7b2-575a030c1eeb"
_CARD = f'---\nGeneral:\n  UUID: "{_DEFAULT_MATERIAL}"\n  Name: "Default"\n'


def spare_reading_materials(worker_folder: Path) -> None:
    """It changes settings: only for a worker. An object's own material is then not restored."""
    library = worker_folder.resolve() / "materials"
    # No shape could be made if FreeCAD refused the card, so this is done only where it is tested.
    is_tested = sys.platform == "linux" and VERSION in _TESTED_VERSIONS and str(library).isascii()
    if not is_tested or library.exists():
        return
    library.mkdir()
    (library / "Default.FCMat").write_text(_CARD)
    preferences("Mod/Material").SetString("DefaultMaterial", _DEFAULT_MATERIAL)
    sources = preferences("Mod/Material/Resources")
    sources.SetBool("UseBuiltInMaterials", False)
    sources.SetBool("UseMaterialsFromWorkbenches", False)
    sources.SetBool("UseMaterialsFromConfigDir", False)
    sources.SetBool("UseMaterialsFromCustomDir", True)
    sources.SetString("CustomMaterialsDir", str(library))
