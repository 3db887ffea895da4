"""A panel that calculates from typed text or from the selection, and can put that on a page."""

from __future__ import annotations

from typing import Any

import FreeCAD

from fitbench.cad.document_types import DocumentObject
from fitbench.cad.freecad import DIMENSION
from fitbench.cad.picking.faces import Pick
from fitbench.core.diagrams.shapes import Role
from fitbench.core.errors import FitError
from fitbench.core.language import tr
from fitbench.gui.macro_recording import recorded
from fitbench.gui.panels.base import Panel, selected
from fitbench.gui.panels.current_page import current_page
from fitbench.gui.report_view import remarks_of, report
from fitbench.gui.widgets.basic import Text, button
from fitbench.gui.widgets.busy import waiting


class PlacingPanel(Panel):
    """A subclass has `take`, `calculate` and `place_on`, and lays out `source` and `placed`."""

    buttons = ("Close",)

    def __init__(self, title: str, icon_name: str) -> None:
        super().__init__(title, icon_name)
        self.source, self.placed = Text(), Text()
        self.place = button(tr("Place on page"), self._place)
        self._taken: list[Pick] | None = None

    def selection_changed(self) -> None:
        is_ours = self.document is not None and FreeCAD.ActiveDocument is self.document
        picks = selected() if is_ours else []
        # A page is selected to say where to place the result, and does not change the input.
        picks = [pick for pick in picks if not _is_page_or_view(pick[0])]
        if picks and picks != self._taken:
            self._taken = picks
            try:
                with waiting(tr("Reading the drawings")):
                    self.take(picks)
            except FitError as refusal:
                self.source.say(str(refusal), Role.WARNING)
        elif not picks:
            self._taken = None
        self.refresh()

    def document_changed(self) -> None:
        if self.source.text():  # what was typed over the selection stays
            self._taken = None
        super().document_changed()

    def typed_over(self) -> None:
        self.source.say("")
        self.refresh()

    def refresh(self) -> None:
        self.placed.say("")
        self.place.setEnabled(False)
        with self.reporting():
            self.calculate()

    def take(self, picks: list[Pick]) -> None:
        raise NotImplementedError

    def calculate(self) -> None:
        """Enables `place` once there is something to place."""
        raise NotImplementedError

    def place_on(self, page: DocumentObject) -> None:
        raise NotImplementedError

    def put(self, function: str, page: DocumentObject, *arguments: object, **options: Any) -> None:
        outcome = recorded(function, page, *arguments, **options)
        report(outcome)
        now = tr("{page} now shows: {what}", page=page.Label, what=outcome.changed[0]["after"])
        remarks = remarks_of(outcome)
        self.placed.say([now, *remarks], Role.WARNING if remarks else Role.GOOD)

    def _place(self) -> None:
        with self.reporting(), waiting(tr("Place on page")):
            self.place_on(current_page(FreeCAD.ActiveDocument))


def _is_page_or_view(obj: DocumentObject) -> bool:
    is_drawn = obj.TypeId.startswith("TechDraw::")
    return bool(is_drawn and not obj.isDerivedFrom(DIMENSION))
