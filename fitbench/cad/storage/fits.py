"""Fits as objects of a document.

A fit is an App::FeaturePython with no Python class and no links, only plain properties. So it opens
in a FreeCAD without fitbench, and never keeps a part from being deleted.
"""

from __future__ import annotations

from typing import Any, Iterable, Iterator, Sequence

from fitbench.cad.document_types import Document, DocumentObject
from fitbench.cad.storage.markers import fit_objects
from fitbench.cad.storage.members import Measure, anchor_text, member_at, pattern_at
from fitbench.cad.storage.patterns import following
from fitbench.core.changes.edits import AddObject, Edit, SetProperty
from fitbench.core.errors import FitError
from fitbench.core.language import later, tr
from fitbench.core.model.applied_fits import AppliedFit, FitSide
from fitbench.core.model.fit_sizing import remodelled
from fitbench.core.model.stored_fits import ADDED_IN_FORMAT_2, FORMAT, StoredFit, StoredSide
from fitbench.core.vocabulary import Side, Style

_TEXT = "App::PropertyString"
_LENGTH = "App::PropertyLength"
_STYLES = tuple(map(str, Style))
_READ = tuple(StoredFit(()).properties())


def stored_fits(document: Document, measure: Measure | None = None) -> list[AppliedFit]:
    """Raises FitError on a fit that this release cannot read, so that nothing overwrites it."""
    if document.Partial:
        from fitbench.cad.storage.unloaded_fits import saved_fit_objects  # zipfile is slow to load

        objects = saved_fit_objects(document)
    else:
        objects = fit_objects(document)
    return _with_copies_lost(_read(document, obj, measure) for obj in objects)


def as_stored(document: Document, fit: AppliedFit) -> StoredFit:
    """The fit with the anchors by which this document finds its features."""
    sides = []
    for side in fit.sides:
        anchors = tuple(anchor_text(document, member) for member in side.members)
        sides.append(StoredSide(side.side, anchors, side.tolerance, side.bought, side.pattern))
    return StoredFit(
        tuple(sides), fit.style, fit.name, fit.origin, fit.overwritten, fit.nominal_mm, fit.reason
    )


def as_applied(document: Document, fit: StoredFit, measure: Measure | None = None) -> AppliedFit:
    """The fit on the features that its anchors mean today."""
    sides = []
    for side in fit.sides:
        members = tuple(member_at(document, side.side, x, measure) for x in side.anchors)
        found = FitSide(members, side.tolerance, side.bought, side.pattern)
        step = pattern_at(document, side.anchors[0], side.pattern) if side.pattern else None
        sides.append(following(found, step) if step else found)
    return AppliedFit(
        tuple(sides),
        fit.style,
        fit.name,
        fit.origin,
        fit.overwritten,
        nominal_mm=fit.nominal_mm,
        reason=fit.reason,
    )


def unsaved_fits(document: Document, fits: Sequence[StoredFit]) -> list[AppliedFit]:
    """What `stored_fits` will give once the document holds these."""
    return _with_copies_lost(as_applied(document, fit) for fit in fits)


def storing(document: Document, fit: AppliedFit, status: str, english: str) -> list[Edit]:
    """The edits that make the fit's object say this, and none where it does already.

    `english` is the `status` before translation. The edits leave an object's format as it is, so
    `migrating` has to follow them.
    """
    obj = document.getObject(fit.name)
    edits: list[Edit] = []
    if obj is None:
        edits.append(AddObject(fit.name, "App::FeaturePython"))
        edits.append(_format_property(fit.name))
    if obj is None or (obj.Title != fit.title and obj.Label.startswith(obj.Title)):
        edits.append(SetProperty(fit.name, "Label", _TEXT, fit.title))  # unless the user renamed it
    absent_means = {"OriginFolder": "", **ADDED_IN_FORMAT_2} if obj else {}
    for edit in (*_properties(document, fit), *_status_properties(obj, fit.name, status, english)):
        if _value(obj, edit.name, absent_means.get(edit.name)) != edit.value:
            edits.append(edit)
    return edits


def migrating(document: Document, fits: Iterable[AppliedFit], edits: Sequence[Edit]) -> list[Edit]:
    """The further edits that bring the objects of these fits to today's format, after `edits`."""
    written = {(edit.object, edit.name) for edit in edits if isinstance(edit, SetProperty)}
    further: list[Edit] = []
    for fit in fits:
        obj = document.getObject(fit.name)
        if obj is None or obj.FitFormat == FORMAT:
            continue
        further.append(_format_property(fit.name))
        for edit in _properties(document, fit):
            if not hasattr(obj, edit.name) and (fit.name, edit.name) not in written:
                further.append(edit)
    return further


def free_names(document: Document, stem: str, taken: Sequence[str] = ()) -> Iterator[str]:
    number = 0
    while True:
        name = f"{stem}{number:03}" if number else stem
        if name not in taken and document.getObject(name) is None:
            yield name
        number += 1


def _derived(fit: str, name: str, value: object, tip: str = "", kind: str = _TEXT) -> SetProperty:
    """A property that the user cannot edit. Without a tip it is hidden too."""
    return SetProperty(
        fit, name, kind, value, dynamic=True, tip=tip, hidden=not tip, read_only=True
    )


def _format_property(fit: str) -> SetProperty:
    return _derived(fit, "FitFormat", FORMAT, kind="App::PropertyInteger")


def _properties(document: Document, fit: AppliedFit) -> Iterator[SetProperty]:
    name, values = fit.name, as_stored(document, fit).properties()
    del values["Name"]
    yield _derived(name, "Title", fit.title)
    yield _derived(name, "Size", fit.size_mm, later("The nominal size", "App::Property"), _LENGTH)
    yield _derived(name, "NominalSize", values.pop("NominalSize"), kind=_LENGTH)
    tip = later("The assembly in which this fit was chosen, if another file", "App::Property")
    yield _derived(name, "Origin", values.pop("Origin"), tip)
    tip = later("Why this fit was chosen", "App::Property")
    yield _derived(name, "Reason", values.pop("Reason"), tip)
    tip = later("How dimensions show this fit", "App::Property")
    style = values.pop("Style") or str(Style.CLASS)
    kind = "App::PropertyEnumeration"
    yield SetProperty(name, "Style", kind, style, dynamic=True, tip=tip, choices=_STYLES)
    tip = later(
        "A class such as H7 or g6, or deviations in mm. Empty for a bought part", "App::Property"
    )
    for side in Side:
        key, is_absent = side.capitalize(), fit.side(side) is None
        yield SetProperty(
            name, key, _TEXT, values.pop(key), dynamic=True, tip=tip, hidden=is_absent
        )
    for key, value in values.items():
        yield _derived(name, key, value)


def _status_properties(
    obj: DocumentObject | None, fit: str, status: str, english: str
) -> Iterator[SetProperty]:
    """The status keeps the language that it was written in, until it has something else to say."""
    said = getattr(obj, "Status", "")
    if said and english and english == getattr(obj, "StatusInEnglish", said):
        return
    tip = later("What is wrong with this fit, if anything", "App::Property")
    yield _derived(fit, "Status", status, tip)
    if status != english or hasattr(obj, "StatusInEnglish"):
        yield _derived(fit, "StatusInEnglish", english)


def _value(obj: DocumentObject | None, name: str, default: object = None) -> Any:
    """A property's value. That of a length is a number in mm."""
    value = getattr(obj, name, default)
    return getattr(value, "Value", value)


def _read(document: Document, obj: DocumentObject, measure: Measure | None) -> AppliedFit:
    if not isinstance(obj.FitFormat, int) or obj.FitFormat > FORMAT:
        raise FitError(
            tr(
                "The fit {fit} has format {format}, from a newer fitbench. Update fitbench.",
                fit=obj.Label,
                format=obj.FitFormat,
            )
        )
    try:
        if not isinstance(obj.Title, str):
            raise TypeError("the title is no text")
        values = {name: _value(obj, name) for name in _READ if hasattr(obj, name)}
        fit = as_applied(document, StoredFit.read(values), measure)
        return remodelled(fit, float(_value(obj, "Size", 0)))
    except (AttributeError, KeyError, TypeError, ValueError, RecursionError) as fault:
        raise FitError(
            tr("The fit {fit} is damaged. Delete it and choose it again.", fit=obj.Label)
        ) from fault


def _with_copies_lost(fits: Iterable[AppliedFit]) -> list[AppliedFit]:
    """A pasted fit has the anchors of its original, and must not count a second time."""
    originals: dict[object, str] = {}
    result = []
    for fit in fits:
        key = fit.origin, fit.subjects
        if key in originals and None not in fit.subjects:
            fit = fit._replace(sides=tuple(map(_lost, fit.sides)), copy_of=originals[key])
        originals.setdefault(key, fit.name)
        result.append(fit)
    return result


def _lost(side: FitSide) -> FitSide:
    return side._replace(members=tuple(x._replace(subject=None) for x in side.members))
