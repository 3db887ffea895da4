"""Waiting for TechDraw's views, and projecting only the chosen ones in batch."""

from __future__ import annotations

from contextlib import contextmanager, nullcontext
from typing import Any, Iterator

import Part as Kernel

from fitbench.cad.document_types import DocumentObject
from fitbench.cad.freecad import DIMENSION, VERSION, preferences, qt

# A section is cut, projected and given faces in turn, each on a signal from the step before.
_QUIET_ROUNDS = 4


class _Application:
    """Qt's application object, for a FreeCAD without a window. It lasts as long as the process."""

    def __init__(self) -> None:
        self._own: Any = None

    @property
    def is_ours(self) -> bool:
        return self._own is not None

    def start(self) -> None:
        if qt().QCoreApplication.instance() is None:
            self._own = qt().QCoreApplication([])


_APPLICATION = _Application()


def busy() -> bool:
    return bool(qt().QThreadPool.globalInstance().activeThreadCount())


def settle() -> None:
    """Let all running projections finish. From 1.0 on they need an event loop for that."""
    _APPLICATION.start()
    quiet = 0
    while quiet < _QUIET_ROUNDS:
        quiet = 0 if busy() else quiet + 1
        qt().QThreadPool.globalInstance().waitForDone()
        qt().QCoreApplication.sendPostedEvents()


def project_on_demand() -> None:
    """Make documents open without projecting any view. It changes settings: only for a worker."""
    general = preferences("Mod/TechDraw/General")
    general.SetBool("GlobalUpdateDrawings", False)
    general.SetBool("AllowPageOverride", False)
    general.SetBool("HandleFaces", False)  # finding faces is slow, and numbers no edge
    preferences("Document").SetBool("NoPartialLoading", True)  # a linked file's fits count too
    # Comparing each reference with its saved geometry can take TechDraw seconds.
    preferences("Mod/TechDraw/Dimensions").SetBool("AutoCorrectRefs", False)
    if (0, 21) <= VERSION < (1, 1):  # these project in threads even without a window
        settle()


def project(view: DocumentObject, page: DocumentObject, dimensions: list[DocumentObject]) -> None:
    """Project one view after `project_on_demand`. Its dimensions then wait for `measure`."""
    if not page.KeepUpdated:
        page.KeepUpdated = True
    base = getattr(view, "BaseView", None)
    is_detail = view.isDerivedFrom("TechDraw::DrawViewDetail")
    needs_cut = is_detail or getattr(view, "UsePreviousCut", False)
    if needs_cut and hasattr(base, "BaseView") and base and not base.getVisibleEdges():
        project(base, page, [])
    # A view measures all of its dimensions, which between two splines takes seconds each.
    # Other kinds, such as extent dimensions, crash FreeCAD if they have no references.
    plain = [x for x in dimensions if x.TypeId == DIMENSION]
    held = [(x, x.References2D, getattr(x, "SavedGeometry", None)) for x in plain]
    for dimension in plain:
        dimension.References2D = []
    _release_wide_registers()
    with _switched_on("General", "GlobalUpdateDrawings"):
        is_unfinished = _recomputed(view) and not view.getVisibleEdges()
        # A detail leaves a thread running, which must not outlive its document.
        if _APPLICATION.is_ours or is_detail or is_unfinished:
            settle()
    for dimension, references, saved in held:
        dimension.References2D = references
        if saved is not None:
            dimension.SavedGeometry = saved


def _recomputed(view: DocumentObject) -> bool:
    try:
        return view.recompute()
    except SystemError:  # TechDraw has called the Python code of a source, and that has failed
        return False


def _release_wide_registers() -> None:
    """Qt 6 can leave the AVX registers marked as in use when a file is opened. Some processors
    then take four times as long for a view of a part with fillets. This call clears the mark."""
    Kernel.makeCompound([Kernel.Vertex(0, 0, 0)])


def measure(dimension: DocumentObject, repair: bool) -> None:
    """Recompute a dimension. `repair` looks for its saved edges under other numbers."""
    repairing = _switched_on("Dimensions", "AutoCorrectRefs") if repair else nullcontext()
    with _switched_on("General", "GlobalUpdateDrawings"), repairing:
        dimension.recompute()


@contextmanager
def _switched_on(group: str, name: str) -> Iterator[None]:
    settings = preferences(f"Mod/TechDraw/{group}")
    settings.SetBool(name, True)
    try:
        yield
    finally:
        settings.SetBool(name, False)


def keeps_updated(page: DocumentObject) -> bool:
    general = preferences("Mod/TechDraw/General")
    allowed = general.GetBool("GlobalUpdateDrawings", True) or general.GetBool(
        "AllowPageOverride", True
    )
    return bool(allowed and page.KeepUpdated)
