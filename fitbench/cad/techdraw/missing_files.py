"""The files that a view shows parts of, and that are not loaded."""

from __future__ import annotations

import io
import os

from fitbench.cad.document_types import DocumentObject
from fitbench.cad.techdraw.view_sources import base_views

# The property by which each type reaches into other files.
_LINKS = {
    "App::Link": "LinkedObject",
    "App::LinkElement": "LinkedObject",
    "PartDesign::SubShapeBinder": "Support",
}


def missing_files(view: DocumentObject) -> list[str]:
    """Their names. The file may be closed, or it may no longer have the object."""
    if not view.Document.FileName:  # only a saved document can link to another
        return []
    base = base_views(view)[-1]
    found = _missing_in(base, "XSource")
    for obj in base.OutListRecursive:
        if obj.TypeId in _LINKS:
            found += _missing_in(obj, _LINKS[obj.TypeId])
    return sorted(set(found))


def _missing_in(obj: DocumentObject, name: str) -> list[str]:
    """Python sees only the links that lead somewhere. What FreeCAD would save has them all."""
    value = getattr(obj, name)
    if value and not isinstance(value, list):
        return []
    links = _saved_links(obj, name)
    if len(links) <= len(value or ()):
        return []
    files = [os.path.basename(path) for path in links if path]
    loaded = {os.path.basename(each.Document.FileName) for each in obj.OutList}
    return [each for each in files if each not in loaded] or files


def _saved_links(obj: DocumentObject, name: str) -> list[str]:
    """The path of each link's file, which is empty for the object's own document."""
    dump = obj.dumpPropertyContent(name, Compression=0)
    if b'<XLinkSubList count="0"' in dump:  # as in most views, which spares two slow imports
        return []
    import zipfile
    from xml.etree import ElementTree

    with zipfile.ZipFile(io.BytesIO(dump)) as archive:
        saved = ElementTree.fromstring(archive.read(archive.namelist()[0]))
    return [link.get("file", "") for link in saved.iter("XLink")]
