"""Carrying out edits in an open document."""

from __future__ import annotations

from contextlib import contextmanager
from typing import Iterator, Sequence

import FreeCAD

from fitbench.cad.changes.pause import PAUSE
from fitbench.cad.document_types import Document, DocumentObject
from fitbench.cad.freecad import DIMENSION, named_object
from fitbench.cad.storage.markers import is_fit
from fitbench.cad.techdraw.label_properties import RECORD, label_edits, label_of
from fitbench.core.changes.edits import (
    GROUP,
    AddObject,
    Edit,
    RemoveObject,
    RemoveProperty,
    SetProperty,
    SetReferences,
)


@contextmanager
def outside_empty_step() -> Iterator[None]:
    """The Save command opens an undo step. A change in it would show there, and end all redos."""
    step = FreeCAD.getActiveTransaction()
    if not step or any(each.HasPendingTransaction for each in FreeCAD.listDocuments().values()):
        yield
        return
    with PAUSE:
        FreeCAD.closeActiveTransaction(True)
    try:
        yield
    finally:
        FreeCAD.setActiveTransaction(step[0])


@contextmanager
def one_step(name: str) -> Iterator[None]:
    """One undo step over all documents, taken back whole if anything fails."""
    with PAUSE:
        if FreeCAD.getActiveTransaction():  # the caller's step, or a command's
            yield
            return
        steps = _open_steps(name)
        failed = True
        try:
            yield
            failed = False
        finally:
            for step in steps:
                FreeCAD.closeActiveTransaction(failed, step)


def _open_steps(name: str) -> list[int]:
    """The numbers of the new steps. From FreeCAD 26.3 on, each document needs its own."""
    if not hasattr(FreeCAD.Document, "getBookedTransactionID"):
        FreeCAD.setActiveTransaction(name)
        return [0]  # whichever is active
    documents = [each for each in FreeCAD.listDocuments().values() if not _own_step(each)]
    for document in documents:
        document.openTransaction(name)
    return [step for step in map(_own_step, documents) if step]


def _own_step(document: Document) -> int:
    """The number of the step that is open for this document alone, or 0."""
    booked = getattr(document, "getBookedTransactionID", None)
    return int(booked()) if booked else 0


def apply(document: Document, edits: Sequence[Edit]) -> None:
    """Nothing is left waiting for a recompute that was not before."""
    affected = {edit.object for edit in edits}
    affected |= {edit.page for edit in edits if isinstance(edit, (AddObject, RemoveObject))}
    waiting = {obj.Name for obj in _objects(document, affected) if "Touched" in obj.State}
    with_new_status = {x.object for x in edits if isinstance(x, SetProperty) and x.name == "Status"}
    added = []
    pages = {edit.object: edit.page for edit in edits if isinstance(edit, AddObject)}
    with PAUSE:
        for edit in edits:
            if isinstance(edit, AddObject):
                added.append(_add(document, edit))
            elif isinstance(edit, RemoveObject):
                _remove(document, edit)
            else:
                _change(named_object(document, edit.object), edit)
            if isinstance(edit, SetReferences):
                # FreeCAD 1.0 draws a dimension in the page's corner if it joins with no view.
                page = named_object(document, pages[edit.object])
                page.addView(named_object(document, edit.object))
        for obj in added:
            obj.recompute()
        for obj in _objects(document, affected):
            if obj.isDerivedFrom(DIMENSION):
                _put_in_undo_step(obj)
            elif obj.isDerivedFrom("TechDraw::DrawTemplate"):
                obj.recompute()  # 0.20 prints the old texts until then
            if obj.Name not in waiting:
                obj.purgeTouched()
            if hasattr(obj, "requestPaint"):
                obj.requestPaint()
            if FreeCAD.GuiUp and obj.Name in with_new_status and is_fit(obj):
                obj.ViewObject.signalChangeIcon()


def _objects(document: Document, names: set[str]) -> list[DocumentObject]:
    found = (document.getObject(name) for name in sorted(names) if name)
    return [obj for obj in found if obj is not None]


def _put_in_undo_step(dimension: DocumentObject) -> None:
    """An undo restores only what its step has set. It must restore a label and its record whole,
    whatever has changed in them since then."""
    document = dimension.Document
    if FreeCAD.getActiveTransaction() or _own_step(document) or document.HasPendingTransaction:
        for edit in label_edits(dimension.Name, None, label_of(dimension)):
            if isinstance(edit, SetProperty):
                _set_again(dimension, edit.name, edit.value)
        if hasattr(dimension, RECORD):
            _set_again(dimension, RECORD, getattr(dimension, RECORD))


def _set_again(obj: DocumentObject, name: str, value: object) -> None:
    if isinstance(value, str):  # FreeCAD passes over a text that stays the same
        setattr(obj, name, value + " ")
    setattr(obj, name, value)


def _add(document: Document, edit: AddObject) -> DocumentObject:
    obj = document.addObject(edit.type, edit.object)
    if not edit.page:
        obj.setPropertyStatus("Proxy", "Transient")
    elif not obj.isDerivedFrom(DIMENSION):  # that waits for its references
        named_object(document, edit.page).addView(obj)
    return obj


def _remove(document: Document, edit: RemoveObject) -> None:
    if edit.page:
        named_object(document, edit.page).removeView(document.getObject(edit.object))
    if document.getObject(edit.object):
        document.removeObject(edit.object)


def _change(obj: DocumentObject, edit: SetProperty | RemoveProperty | SetReferences) -> None:
    if isinstance(edit, RemoveProperty):
        obj.removeProperty(edit.name)
    elif isinstance(edit, SetReferences):
        view = named_object(obj.Document, edit.view)
        obj.References2D = [(view, name) for name in edit.elements]
    else:
        if edit.dynamic and not hasattr(obj, edit.name):
            obj.addProperty(edit.type, edit.name, GROUP, edit.tip)
        if edit.dynamic and edit.choices:  # an earlier release may have stored fewer
            setattr(obj, edit.name, list(edit.choices))
        if edit.dynamic:
            obj.setEditorMode(edit.name, ["Hidden"] * edit.hidden + ["ReadOnly"] * edit.read_only)
        setattr(obj, edit.name, edit.value)
