"""Loading FreeCAD's libraries on one core while Python imports fitbench on another.

Each takes about a tenth of a second, which is more than reading a small drawing.
"""

from __future__ import annotations

import os
import sys
import threading
from importlib import import_module
from importlib.machinery import ExtensionFileLoader
from importlib.util import find_spec

_LIBRARIES = ("Part", "Sketcher", "_PartDesign", "TechDraw")
# These bring most of the core with them, and none of it waits for a library.
_OF_THE_CORE = (
    "changes.plan",
    "model.anchors",
    "model.mating",
    "model.fit_sizing",
    "model.screw_labels",
    "model.widths",
    "proposals.proposer",
)


def preload() -> None:
    """It only saves time: the imports that follow work the same without it."""
    if sys.platform != "linux":
        return
    try:
        import ctypes
    except ImportError:
        return
    # An import would stop all other threads while it loads a library. A call by ctypes does not.
    dlopen = ctypes.CDLL(None).dlopen
    paths = _library_paths()

    def load() -> None:
        for path in paths:
            dlopen(path, sys.getdlopenflags())

    threading.Thread(target=load, daemon=True).start()
    for name in _OF_THE_CORE:
        import_module(f"fitbench.core.{name}")
    import_module("fitbench.batch.job")


def _library_paths() -> list[bytes]:
    loaders = (spec.loader for spec in map(find_spec, _LIBRARIES) if spec)
    return [os.fsencode(each.path) for each in loaders if isinstance(each, ExtensionFileLoader)]
