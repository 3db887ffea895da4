"""Pages as PDF, which only FreeCAD's window can draw."""

from __future__ import annotations

import time
from contextlib import contextmanager, nullcontext
from functools import partial
from pathlib import Path
from typing import Any, Iterator

import FreeCAD
import FreeCADGui
from PySide import QtCore

from fitbench.cad.freecad import DIMENSION, VIEW
from fitbench.cad.techdraw.page_units import print_in
from fitbench.core.drawing.page_units import Unit
from fitbench.core.errors import FitError

_QUIET_ROUNDS = 5


def export_page(page: Any, path: str | Path, unclip: bool = False) -> None:
    """Export one page of an open document, once its views are projected. Needs the window."""
    import TechDrawGui

    page.ViewObject.doubleClicked()  # a page has no scene until it is shown
    settle()
    # A dimension that was computed before its view had edges still reads 0.
    for dimension in _unmeasured(page):
        dimension.recompute()
    settle()
    with _labels_unclipped() if unclip else nullcontext():
        TechDrawGui.exportPageAsPdf(page, str(path))
    if not Path(path).is_file():
        raise FitError(f"FreeCAD made no PDF of the page {page.Label}.")


def settle() -> None:
    """Wait for the projections, which run in threads and start one another as they end."""
    pool = QtCore.QThreadPool.globalInstance()
    quiet = 0
    while quiet < _QUIET_ROUNDS:
        QtCore.QCoreApplication.processEvents()
        quiet = 0 if pool.activeThreadCount() else quiet + 1
        time.sleep(0.01)


def export_document(path: str, folder: Path, units: str, decimal: str) -> dict[str, Any]:
    """Export every page of a file into a folder. "pages" has the PDFs by internal name.

    Values are printed in the `units` and with the `decimal` sign that the labels were written for.
    """
    if not FreeCAD.GuiUp:
        _open_window()
    QtCore.QLocale.setDefault(QtCore.QLocale("de_DE" if decimal == "," else "C"))
    document = FreeCAD.openDocument(path)
    print_in(document, Unit(units))
    pages = document.findObjects("TechDraw::DrawPage")
    files = {page.Name: str(folder / f"page-{number}.pdf") for number, page in enumerate(pages)}
    settle()
    for page in pages:
        if not page.KeepUpdated:  # its views have not been projected
            page.KeepUpdated = True
            for view in _on(page, VIEW):
                view.recompute()
        Path(files[page.Name]).unlink(missing_ok=True)
        export_page(page, files[page.Name], unclip=FreeCAD.Version()[:3] == ["1", "0", "0"])
    settle()
    views = [view for page in pages for view in _on(page, VIEW)]
    broken = [view for view in views if not view.getVisibleEdges()]
    broken += [dimension for page in pages for dimension in _unmeasured(page)]
    return {"pages": files, "broken": [each.Label for each in broken if each.Visibility]}


@contextmanager
def _labels_unclipped() -> Iterator[None]:
    """1.0.0 cuts the tops off dimension texts, so that H7 reads as H/.

    It clips a text to a box that begins 7/16 of its spare height down. A margin above the text
    moves the letters by all of its own height and the box by 7/16, so they come to lie inside.
    """
    from PySide import QtWidgets

    texts = [
        item
        for view in FreeCADGui.getMainWindow().findChildren(QtWidgets.QGraphicsView, "PageView")
        for item in view.scene().items()
        if isinstance(item, QtWidgets.QGraphicsTextItem) and item.boundingRect().top() > 0
    ]
    # The export sets each text anew, which drops its margin.
    hooks = [(item.document().contentsChanged, partial(_lower, item)) for item in texts]
    for changed, lower in hooks:
        lower()
        changed.connect(lower)
    try:
        yield
    finally:
        for changed, lower in hooks:
            changed.disconnect(lower)


def _lower(item: Any) -> None:
    frame = item.document().rootFrame()
    layout = frame.frameFormat()
    if item.toPlainText() and layout.topMargin() == layout.bottomMargin():
        layout.setTopMargin(layout.topMargin() + item.font().pixelSize() * 0.4)
        frame.setFrameFormat(layout)


def _on(page: Any, kind: str) -> list[Any]:
    return [each for each in page.OutListRecursive if each.isDerivedFrom(kind)]


def _unmeasured(page: Any) -> list[Any]:
    dimensions = _on(page, DIMENSION)
    return [each for each in dimensions if not each.Arbitrary and not abs(each.getRawValue()) > 0]


def _open_window() -> None:
    """The settings are the worker's own copy, so nothing here reaches the user's."""
    settings = "User parameter:BaseApp/Preferences/"
    FreeCAD.ParamGet(settings + "General").SetString("AutoloadModule", "PartWorkbench")
    FreeCAD.ParamGet(settings + "Document").SetBool("AutoSaveEnabled", False)
    FreeCAD.ParamGet(settings + "Mod/TechDraw/General").SetBool("GlobalUpdateDrawings", True)
    try:
        FreeCADGui.showMainWindow()
    except RuntimeError:  # on macOS, FreeCAD leaves it to the caller to make Qt's application
        if QtCore.QCoreApplication.instance():
            raise
        from PySide import QtWidgets

        QtWidgets.QApplication([])  # PySide keeps it
        FreeCADGui.showMainWindow()
