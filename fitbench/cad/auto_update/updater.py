"""When drawings are brought in line with their fits, so that they are right whenever they can be
saved or printed.

A label's figures change in the same moment as its value. Matching has to wait for TechDraw, and
only adds and withdraws labels. It runs again after an undo or an abort, and ends before a save.
"""

from __future__ import annotations

import FreeCAD

from fitbench.cad.auto_update.followed_document import FollowedDocument
from fitbench.cad.auto_update.view_ages import ViewAges
from fitbench.cad.changes.apply import outside_empty_step
from fitbench.cad.changes.pause import PAUSE
from fitbench.cad.document_types import Document, DocumentObject
from fitbench.cad.freecad import DIMENSION, VIEW, qt, source_of
from fitbench.cad.storage.markers import is_fit
from fitbench.cad.techdraw import projection
from fitbench.cad.techdraw.label_properties import RECORD

_POLL_MS = 20
_QUIET_POLLS = 3
_OF_THE_SHAPE = {"Shape", "Placement"}
# Where something stands on the page, and what TechDraw rewrites in every recompute.
_HARMLESS = {"X", "Y", "SavedGeometry", "BoxCorners", "Proxy"}
# FreeCAD sets these when the file that they lead to is closed, opened or reverted.
_OF_A_LINK = {"XSource", "LinkedObject", "Support"}
_OF_WHAT_IS_MEASURED = {"References2D", "References3D", "Type", "TheoreticalExact"}
_OF_THE_LABEL = ("FormatSpec", "Arbitrary", "OverTolerance", "UnderTolerance", "EqualTolerance")


class Updater:
    """A document observer. It is only there once some document has a fit, or a label of one."""

    def __init__(self) -> None:
        self._with_fits: set[str] = set()  # or with labels or tables of fits, now or earlier
        self._documents: dict[str, FollowedDocument] = {}
        self._views = ViewAges()
        self._waiting: set[str] = set()  # the documents to match once TechDraw is done
        self._retyped: dict[str, set[str]] = {}  # edited dimensions with a fit, by document
        self._mirrored: set[str] = set()  # dimensions whose EqualTolerance an undo is changing
        self._quiet_polls = 0

    def follow(self, document: Document) -> None:
        self._with_fits.add(document.Name)

    def activated(self, document: Document) -> None:
        """Looking at it also lets 1.0 finish its views, which would ignore the next recompute."""
        followed = self._followed(document)
        if followed and followed.is_due and not PAUSE.is_on:
            self._soon(followed)

    def units_changed(self, document: Document) -> None:
        """For a preference, which FreeCAD stores before it applies it."""
        if followed := self._changed_by_hand(document):
            followed.needs_matching = True
            self._soon(followed)

    def slotChangedDocument(self, document: Document, name: str) -> None:
        if name != "UnitSystem" or not FreeCAD.GuiUp or document.Restoring:
            return
        if followed := self._changed_by_hand(document):
            followed.needs_matching = True
            self._at_once(followed)

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        if name in _HARMLESS or not self._is_of_interest(obj):
            return
        if name in _OF_THE_SHAPE:
            self._views.shape_changed(obj)
        self._note(obj)
        if name in _OF_A_LINK and not PAUSE.is_on:
            for each in self._showing(obj.Document):
                self._later(each)
        if name == "EqualTolerance" and obj.Document.Transacting:
            self._mirrored.add(obj.Name)
        if name in _OF_WHAT_IS_MEASURED and obj.isDerivedFrom(DIMENSION):
            self._measures_anew(obj)
        is_retyped = name.startswith(_OF_THE_LABEL) and hasattr(obj, RECORD)
        if is_retyped and (followed := self._changed_by_hand(obj.Document)):
            self._retyped.setdefault(obj.Document.Name, set()).add(obj.Name)
            self._later(followed)

    def slotCreatedObject(self, obj: DocumentObject) -> None:
        if not self._is_of_interest(obj):
            return
        self._note(obj)
        if obj.isDerivedFrom(DIMENSION):
            if obj.Document.Transacting:
                self._views.dimension_restored(obj)
            if followed := self._changed_by_hand(obj.Document):
                followed.has_unmatched_dimension = True

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        if not self._is_of_interest(obj):
            return
        self._note(obj)
        if is_fit(obj):
            if followed := self._changed_by_hand(obj.Document):
                self._later(followed)
            for each in self._showing(obj.Document):
                each.has_deleted_fit = not (PAUSE.is_on and each.document is obj.Document)

    def slotRecomputedObject(self, obj: DocumentObject) -> None:
        if not self._is_of_interest(obj):
            return
        if hasattr(obj, RECORD):
            followed = self._followed(obj.Document)
            if followed and followed.follow_value(obj):
                self._later(followed)
        elif obj.isDerivedFrom(VIEW):
            self._views.view_recomputed(obj)
            if followed := self._followed(obj.Document):
                followed.needs_matching = True
                self._later(followed)

    def slotRecomputedDocument(self, document: Document) -> None:
        followed = self._changed_by_hand(document)
        if followed and (followed.is_due or self._views.is_drawing):
            self._soon(followed)

    def slotBeforeCloseTransaction(self, is_aborted: bool) -> None:
        """An edited label and our answer to it go into one undo step, so that they stay a pair."""
        retyped, self._retyped = self._retyped, {}
        for name, dimensions in retyped.items():
            if not is_aborted and name in self._documents:
                self._documents[name].keep_whole(dimensions)
                self._finish(self._documents[name])

    def slotCommitTransaction(self, document: Document) -> None:
        """TechDraw adds a dimension without a recompute, and opens its next step at once."""
        followed = self._changed_by_hand(document)
        if followed and followed.has_unmatched_dimension:
            self._at_once(followed)
        elif followed:
            self._later(followed)

    def slotUndoDocument(self, document: Document) -> None:
        """What was written during that step has gone with it, and has to come back."""
        self._retyped.pop(document.Name, None)
        mirrored, self._mirrored = self._mirrored, set()
        if followed := self._changed_by_hand(document):
            followed.restore_stacked_figures(mirrored)
            followed.follow_values()
            self._at_once(followed)

    slotRedoDocument = slotAbortTransaction = slotUndoDocument

    def slotStartSaveDocument(self, document: Document, _path: str) -> None:
        followed = self._changed_by_hand(document)
        if followed and (followed.is_due or not self._is_drawn(document)):
            with outside_empty_step():
                self._finish(followed)
        if followed:
            followed.warn_of_earlier_sizes()

    def slotDeletedDocument(self, document: Document) -> None:
        self._with_fits.discard(document.Name)
        self._documents.pop(document.Name, None)
        self._views.forget(document)

    def _measures_anew(self, dimension: DocumentObject) -> None:
        if dimension.Document.Transacting:
            self._views.references_restored(dimension)
        followed = None if PAUSE.is_on else self._followed(dimension.Document)
        if followed:
            followed.has_unmatched_dimension = True

    def _is_of_interest(self, obj: DocumentObject) -> bool:
        """An object that waits in an undo step has no name."""
        return bool(self._with_fits and obj.Name and not obj.Document.Restoring)

    def _followed(self, document: Document) -> FollowedDocument | None:
        """None for a document that has no fit, and links to none."""
        if document.Name not in self._documents and self._with_fits:
            linked = document.getDependentDocuments(False)
            if any(each.Name in self._with_fits for each in (document, *linked)):
                self._documents[document.Name] = FollowedDocument(document)
        return self._documents.get(document.Name)

    def _changed_by_hand(self, document: Document) -> FollowedDocument | None:
        followed = None if PAUSE.is_on else self._followed(document)
        if followed:
            followed.is_as_opened = False
        return followed

    def _showing(self, home: Document) -> list[FollowedDocument]:
        """The followed documents that are this one, or link to it."""
        followed = self._documents.values()
        return [each for each in followed if home in each.document.getDependentDocuments(False)]

    def _note(self, obj: DocumentObject) -> None:
        home, source = obj.Document, source_of(obj)
        for followed in list(self._documents.values()):
            if followed.document is home and PAUSE.is_on:
                followed.note_own_change()
                continue
            followed.changed.add(source)
            # A drawing in another file shows this fit too, and no recompute will tell it.
            is_other = followed.document is not home
            if is_other and is_fit(obj) and home in followed.document.getDependentDocuments(False):
                followed.is_as_opened = False
                self._later(followed)

    def _is_drawn(self, document: Document) -> bool:
        """Whether its views are finished, and show the model of today."""
        is_busy = self._views.is_drawing or (document.Name in self._waiting and projection.busy())
        return not is_busy and not self._views.behind(document)

    def _at_once(self, followed: FollowedDocument) -> None:
        """Unless that would keep the window waiting."""
        if self._is_drawn(followed.document) and not followed.document.Recomputing:
            followed.catch_up()
        else:
            self._soon(followed)

    def _soon(self, followed: FollowedDocument) -> None:
        if FreeCAD.GuiUp:
            self._later(followed)
        elif followed.is_due or not self._is_drawn(followed.document):
            self._finish(followed)

    def _finish(self, followed: FollowedDocument) -> None:
        """Wait for the views, draw those again that are behind, and match."""
        self._wait_for_views()
        if self._views.redraw(followed.document):
            self._wait_for_views()
        followed.catch_up()

    def _wait_for_views(self) -> None:
        projection.settle()
        self._views.all_drawn()

    def _later(self, followed: FollowedDocument) -> None:
        """Once TechDraw is quiet. The window draws in the background, and goes on meanwhile."""
        if FreeCAD.GuiUp:
            if not self._waiting:
                qt().QTimer.singleShot(_POLL_MS, self._poll)
            self._waiting.add(followed.document.Name)
            self._quiet_polls = 0

    def _poll(self) -> None:
        documents = FreeCAD.listDocuments().values()
        is_changing = PAUSE.is_on or any(x.Recomputing or x.Restoring for x in documents)
        self._quiet_polls = 0 if is_changing or projection.busy() else self._quiet_polls + 1
        if self._quiet_polls < _QUIET_POLLS:
            qt().QTimer.singleShot(_POLL_MS, self._poll)
            return
        self._wait_for_views()  # no thread runs between two steps of a section, either
        waiting, self._waiting = self._waiting, set()
        for followed in [self._documents[name] for name in waiting if name in self._documents]:
            is_frozen = followed.document.RecomputesFrozen
            if not is_frozen and self._views.redraw(followed.document):
                self._later(followed)
            else:
                followed.catch_up()
