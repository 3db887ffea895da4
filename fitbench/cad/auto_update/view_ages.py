"""Which views show an older model than the one that would be saved.

TechDraw leaves a view as it is after an undo. From 0.21 on it also ignores a recompute that comes
while the view is still being drawn. The saved file is drawn anew when it is opened, so its labels
have to be those of the model, and not those of the screen.
"""

from __future__ import annotations

from itertools import count

from fitbench.cad.document_types import Document, DocumentObject
from fitbench.cad.freecad import DIMENSION, VERSION, VIEW, objects_of
from fitbench.cad.techdraw import projection

_DRAWS_IN_THREADS = VERSION >= (0, 21)


class ViewAges:
    """When each shape last changed, and when each view last began to draw, by full name."""

    def __init__(self) -> None:
        self._clock = count(1)
        self._changed: dict[str, int] = {}
        self._drawn: dict[str, int] = {}
        self._drawing: set[str] = set()
        self._all_current: dict[str, int] = {}  # when no view of a document was behind
        self._last_change = 0

    @property
    def is_drawing(self) -> bool:
        """Whether a view has begun to draw since all were last seen to be done."""
        return bool(self._drawing)

    def shape_changed(self, obj: DocumentObject) -> None:
        self._last_change = self._changed[obj.FullName] = next(self._clock)

    def dimension_restored(self, dimension: DocumentObject) -> None:
        """After an undo or a redo it still reads what it did when it was removed."""
        self.shape_changed(dimension)

    def references_restored(self, dimension: DocumentObject) -> None:
        """FreeCAD 0.20 goes on reading the edges that an undo has taken from a dimension."""
        if VERSION < (0, 21):
            self.shape_changed(dimension)

    def view_recomputed(self, view: DocumentObject) -> None:
        if view.FullName in self._drawing:
            return
        self._drawn[view.FullName] = next(self._clock)
        if _DRAWS_IN_THREADS:
            self._drawing.add(view.FullName)

    def all_drawn(self) -> None:
        self._drawing.clear()

    def forget(self, document: Document) -> None:
        self._all_current.pop(document.Name, None)
        for times in (self._changed, self._drawn):
            for name in [name for name in times if name.startswith(f"{document.Name}#")]:
                del times[name]

    def behind(self, document: Document) -> list[DocumentObject]:
        """The views with dimensions that do not show the shapes of today."""
        if self._all_current.get(document.Name, 0) >= self._last_change:
            return []
        found = [view for view in objects_of(document, VIEW) if self._is_behind(view)]
        if not found:
            self._all_current[document.Name] = self._last_change
        return found

    def redraw(self, document: Document) -> bool:
        """Start to draw the views that are behind. Returns whether there were any."""
        behind = self.behind(document)
        self._all_current[document.Name] = self._last_change
        for view in behind:
            if getattr(view, "BaseView", None):  # it needs the finished cut of its base
                projection.settle()
                self.all_drawn()
            view.recompute()
            for dimension in view.InList:
                if dimension.isDerivedFrom(DIMENSION):
                    dimension.recompute()
        return bool(behind)

    def _is_behind(self, view: DocumentObject) -> bool:
        drawn = self._drawn.get(view.FullName, 0)
        shown = (*view.OutListRecursive, *view.InList)
        if all(self._changed.get(obj.FullName, 0) <= drawn for obj in shown):
            return False
        users = view.InListRecursive
        pages = [obj for obj in users if obj.isDerivedFrom("TechDraw::DrawPage")]
        is_dimensioned = any(obj.isDerivedFrom(DIMENSION) for obj in users)
        return is_dimensioned and any(map(projection.keeps_updated, pages))
