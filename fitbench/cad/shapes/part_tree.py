"""Walking a document's tree down to its parts, through containers, links and arrays."""

from __future__ import annotations

from typing import Iterator, cast

import FreeCAD

from fitbench.cad.document_types import Document, DocumentObject
from fitbench.cad.freecad import named_object, objects_of, source_of, transform
from fitbench.cad.kernel_types import Matrix
from fitbench.cad.progress import counted
from fitbench.cad.shapes.copies import is_binder
from fitbench.cad.shapes.feature_cache import has_shape
from fitbench.cad.shapes.history import used_up_by
from fitbench.core.language import tr
from fitbench.core.model.features import PartInstance, ShapeSource

_NO_PARTS = ("Part::Datum", "Part::Part2DObject")
_ASSEMBLY_LINK = "Assembly::AssemblyLink"
_STEP = "PartDesign::Feature"
_DEEPEST = 100


class Walk:
    """Finds the parts in a tree. `warnings` names the objects that it had to leave out.

    `as_drawn` leaves out what is hidden inside a container, as a view of it does. It also
    counts a shape binder as a part.
    """

    def __init__(self, as_drawn: bool = False) -> None:
        self._as_drawn = as_drawn
        self.warnings: list[str] = []
        self._used_up: dict[str, set[str]] = {}
        self._linked_in_assembly: set[ShapeSource] = set()

    def finished_parts(self, document: Document) -> list[PartInstance]:
        """Every part of a document, without the steps of its history."""
        objects = document.Objects
        inside = {each.Name for obj in objects for each in _contents(obj)}
        inside |= self._steps_in(document)
        tops = [obj for obj in objects if obj.Name not in inside and not _is_folder(obj)]
        found = [(top, list(self.under(top))) for top in counted(tops)]
        # An original is no part itself if it is hidden, or outside the assembly that links it.
        originals = {source_of(_original(link)) for link in filter(_is_link, objects)}
        return [
            part
            for top, parts in found
            if source_of(top) not in originals
            or (top.Visibility and source_of(top) not in self._linked_in_assembly)
            for part in parts
        ]

    def under(
        self, top: DocumentObject, subname: str = "", outer: Matrix | None = None
    ) -> Iterator[PartInstance]:
        """The parts at and below a path. `outer` is the matrix of what holds `top`."""
        above = (top.getSubObject(subname[:end], retType=1) for end in _prefix_ends(subname))
        holders = tuple(obj for obj in above if obj is not None)[::-1]
        return self._descend(top, subname, outer or FreeCAD.Matrix(), holders, "")

    def _descend(
        self,
        top: DocumentObject,
        subname: str,
        outer: Matrix,
        holders: tuple[DocumentObject, ...],
        prefix: str,
    ) -> Iterator[PartInstance]:
        obj = top.getSubObject(subname, retType=1)
        if obj is None or (holders and obj is holders[0]) or len(holders) > _DEEPEST:
            return
        if obj.isDerivedFrom("App::Link") and obj.LinkedObject is None:
            self._warn(tr("The link {link} is broken, or its file is not loaded.", link=obj.Label))
            return
        if _is_link(obj) and any(holder.isDerivedFrom("App::Part") for holder in holders):
            originals = _original(obj), obj.getLinkedObject(True)  # it may link to a link
            self._linked_in_assembly.update(map(source_of, originals))
        place = top.getSubObject(subname, retType=4)
        source, matrix = obj.getLinkedObject(recursive=True, matrix=place, transform=False)
        holders, path = (obj, *holders), f"{prefix}{top.Name}.{subname}"
        if source.isDerivedFrom("Part::Compound"):
            for child in source.Links:
                yield from self._descend(child, "", outer * matrix, holders, path)
        elif _is_folder(obj) and obj is top:  # it has no placement, and resolves no long path
            for child in self._children(obj) or []:
                member = named_object(obj.Document, child[:-1])
                yield from self._descend(member, "", outer, holders, prefix)
        elif (children := self._children(source)) is not None:
            for child in counted(children):
                yield from self._descend(top, subname + child, outer, holders, prefix)
        elif self._is_part(source):
            motion = transform(outer * matrix)
            if motion.keeps_sizes:
                yield PartInstance(source_of(source), _labels(holders), path, motion)
            else:
                self._warn(tr("{part} is a scaled link, and is left out.", part=obj.Label))

    def _is_part(self, obj: DocumentObject) -> bool:
        if is_binder(obj):
            return self._as_drawn
        return has_shape(obj) and not any(map(obj.isDerivedFrom, _NO_PARTS))

    def _children(self, obj: DocumentObject) -> list[str] | None:
        if obj.hasExtension("App::LinkBaseExtension"):
            names = obj.getSubObjects()
            shown = [x for x in names if not self._as_drawn or obj.isElementVisible(x[:-1]) != 0]
            return shown if names else None
        if has_shape(obj) or not obj.hasExtension("App::GroupExtension"):
            return None
        members = obj.Group
        # A container lists what its folders and compounds hold as well.
        held = {each.Name for member in members for each in _contents(member, folders=True)}
        held |= self._steps_in(obj.Document)
        members = [
            member
            for member in members
            if member.Visibility or not (self._as_drawn or _is_sub_assembly(member))
        ]
        return [f"{member.Name}." for member in members if member.Name not in held]

    def _steps_in(self, document: Document) -> set[str]:
        if document.Name not in self._used_up:
            steps = {step.Name for obj in document.Objects for step in used_up_by(obj)}
            self._used_up[document.Name] = steps | _earlier_steps(document)
        return self._used_up[document.Name]

    def _warn(self, warning: str) -> None:
        if warning not in self.warnings:
            self.warnings.append(warning)


def _earlier_steps(document: Document) -> set[str]:
    """What other PartDesign steps build on. It matters where they were dragged out of a body."""
    steps = (x for x in objects_of(document, _STEP) if x.TypeId != "PartDesign::FeatureBase")
    bases = (step.BaseFeature for step in steps)
    return {base.Name for base in bases if base and base.isDerivedFrom(_STEP)}


def _labels(holders: tuple[DocumentObject, ...]) -> tuple[str, ...]:
    """A linked part goes by its link's name first: the ring of a bearing is "Bearing001"."""
    link = next((obj for obj in holders if obj.isDerivedFrom("App::Link")), holders[0])
    labels = (each.Label for obj in (link, *holders) for each in (obj, obj.getLinkedObject(True)))
    return tuple(dict.fromkeys(labels))


def _prefix_ends(subname: str) -> list[int]:
    return [0, *(index + 1 for index, sign in enumerate(subname) if sign == ".")][:-1]


def _is_folder(obj: DocumentObject) -> bool:
    return bool(obj.isDerivedFrom("App::DocumentObjectGroup"))


def _is_link(obj: DocumentObject) -> bool:
    """The Assembly workbench inserts a sub-assembly as a container with links to its parts."""
    is_link = obj.isDerivedFrom("App::Link") or obj.TypeId == _ASSEMBLY_LINK
    return bool(is_link and obj.LinkedObject)


def _is_sub_assembly(obj: DocumentObject) -> bool:
    """Whether it is the original of one that is inserted somewhere."""
    if obj.TypeId != "Assembly::AssemblyObject":
        return False
    return any(user.TypeId == _ASSEMBLY_LINK and user.LinkedObject is obj for user in obj.InList)


def _original(link: DocumentObject) -> DocumentObject:
    """What a link or a link array repeats. A link into a container names the path as well."""
    if isinstance(link.LinkedObject, tuple):
        return cast(DocumentObject, link.getLinkedObject(False))
    return cast(DocumentObject, link.LinkedObject)


def _contents(obj: DocumentObject, folders: bool = False) -> list[DocumentObject]:
    if obj.isDerivedFrom("Part::Compound"):
        return list(obj.Links)
    if obj.hasExtension("App::LinkBaseExtension"):
        return list(getattr(obj, "ElementList", []))
    if obj.hasExtension("App::GroupExtension") and (folders or not _is_folder(obj)):
        return list(obj.Group)
    return []
