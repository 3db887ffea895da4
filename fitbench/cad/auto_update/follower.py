"""Notices the first document with a fit, or with a label or table of one, in any workbench.

FreeCAD loads this at start-up, so it imports nothing more until then.
"""

from __future__ import annotations

import FreeCAD

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable

    from fitbench.cad.auto_update.updater import Updater
    from fitbench.cad.document_types import Document, DocumentObject

# The properties that mark a fit, a label with a fit, a fit table and a gauge table.
_FOLLOWED = ("FitFormat", "FitRecord", "FitRows", "GaugeRows")


class Follower:
    """A document observer that starts the updater. Each slot costs every document time."""

    def __init__(self) -> None:
        # The window sets this, to give a document's objects their icons.
        self.dress: Callable[[Document], None] = lambda _: None
        self.updater: Updater | None = None
        self._unseen: set[str] = set()  # documents that may have got fits or chains
        self.observers: list[object] = []  # itself, and those that it has started

    def start(self) -> None:
        if not self.observers:
            self._observe(self)

    def _observe(self, observer: object) -> None:
        FreeCAD.addDocumentObserver(observer)
        self.observers.append(observer)

    def slotCreatedDocument(self, document: Document) -> None:
        self._unseen.add(document.Name)

    def slotAppendDynamicProperty(self, obj: DocumentObject, name: str) -> None:
        """Something of ours is made, pasted or loaded."""
        if name in ("FitFormat", "ChainFormat"):
            self._unseen.add(obj.Document.Name)
            if not obj.Document.Restoring:
                self.dress(obj.Document)
        if name in _FOLLOWED:
            self._follow(obj.Document)

    def slotActivateDocument(self, document: Document) -> None:
        self._look_at_unseen(document)
        if self.updater and document.Objects and not document.Restoring:
            self.updater.activated(document)

    def _look_at_unseen(self, _: Document) -> None:
        for name in list(self._unseen):
            document = FreeCAD.listDocuments().get(name)
            if document is None:
                self._unseen.remove(name)
            elif document.Objects and not document.Restoring:
                self._unseen.remove(name)
                self._notice(document)

    slotRecomputedDocument = slotCommitTransaction = _look_at_unseen

    def _notice(self, document: Document) -> None:
        if document.Partial:
            from fitbench.cad.storage.unloaded_fits import has_saved_fits

            if has_saved_fits(document):
                self._follow(document)
            return
        from fitbench.cad.storage.markers import is_chain, is_fit

        stored = document.findObjects("App::FeaturePython")
        if any(map(is_fit, stored)):
            self._follow(document)
        if any(is_fit(obj) or is_chain(obj) for obj in stored):
            self.dress(document)

    def _follow(self, document: Document) -> None:
        if self.updater is None:
            from fitbench.cad.auto_update.pasted_parts import PastedParts
            from fitbench.cad.auto_update.updater import Updater

            self._observe(PastedParts())
            self.updater = Updater()
            self._observe(self.updater)
        self.updater.follow(document)


follower = Follower()
start = follower.start
