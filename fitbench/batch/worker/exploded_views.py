"""Letting FreeCAD draw exploded views without its window.

The Assembly workbench keeps their code in one module with their task panel. That panel derives
from a class of QtCore, which the module imports only in the window, and so it fails to load.
"""

from __future__ import annotations

import sys
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType

from fitbench.cad.freecad import qt


class _LoaderWithQtCore(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        vars(module)["QtCore"] = qt()
        super().exec_module(module)


class _Finder:
    """Finds that one module as Python would, and has it loaded with QtCore at hand."""

    @staticmethod
    def find_spec(name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name) if name == "CommandCreateView" else None
        if spec is None or not isinstance(spec.loader, SourceFileLoader):
            return None
        spec.loader = _LoaderWithQtCore(name, spec.loader.path)
        return spec


def allow_exploded_views() -> None:
    """It costs nothing until a file has one."""
    if _Finder not in sys.meta_path:
        sys.meta_path.insert(0, _Finder)
