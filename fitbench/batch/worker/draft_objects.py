"""Opening documents with plain Draft objects without loading Draft.

Loading it takes longer than reading most drawings. These objects have their shapes in the file,
and Draft's classes only recompute them, which a worker never does. Arrays are not among them:
Draft builds their shapes when the file is opened.
"""

from __future__ import annotations

import builtins
import sys
from importlib import import_module
from types import ModuleType

from fitbench.cad.freecad import qt

# Each is the class of the module of that name in draftobjects.
_PLAIN_CLASSES = ("Circle", "Clone", "Polygon", "Rectangle", "ShapeString", "Wire")
_PLAIN_IMPORT = builtins.__import__


class _PlainObject:
    """Takes the place of Draft's class, and keeps what that class saves: a word such as "Clone"."""

    def loads(self, state: object) -> None:
        self.Type = state

    __setstate__ = loads  # its name before FreeCAD 1.0


class _StandIn(ModuleType):
    """A module with one class. It gives way to the real one when another object needs Draft."""

    def __getattr__(self, name: str) -> object:
        if name.startswith("__"):
            raise AttributeError(name)
        if sys.modules.get(self.__name__) is self:
            del sys.modules[self.__name__]
        return getattr(import_module(self.__name__), name)


class _BeforeDraft:
    """Finds no module, but hears when Draft is loaded after all.

    PySide puts a hook into `import` that reads the source of every later module. Draft's icons
    are such a module, of 26 MB, and the hook doubles the time that Draft takes to load.
    """

    @staticmethod
    def find_spec(name: str, path: object = None, target: object = None) -> None:
        if name == "draftutils":
            qt()
            builtins.__import__ = _PLAIN_IMPORT


def spare_loading_draft() -> None:
    """Only for a worker that neither recomputes nor saves the model."""
    for name in _PLAIN_CLASSES:
        module = _StandIn(f"draftobjects.{name.lower()}")
        setattr(module, name, _PlainObject)
        sys.modules.setdefault(module.__name__, module)
    if _BeforeDraft not in sys.meta_path:
        sys.meta_path.insert(0, _BeforeDraft)
