"""Checking a file, and reading its version and links, before FreeCAD opens it."""

from __future__ import annotations

import hashlib
import os
import stat
from typing import NamedTuple

from fitbench.batch.fcstd.archive import LARGEST_UNPACKED, VIEW, Archive, too_large
from fitbench.batch.fcstd.markup import attribute_values, parse
from fitbench.batch.files.endings import is_step
from fitbench.core.errors import FitError
from fitbench.core.freecad_versions import Version, version_in


class InputFile(NamedTuple):
    """A file that passed its checks, with the SHA-256 digest of its content."""

    path: str
    digest: bytes
    version: Version = ()  # of the FreeCAD that saved it
    links: tuple[str, ...] = ()  # other files, as this one spells them

    def targets(self, beside: str | None = None) -> list[str]:
        """Where the links lead, from this file or from a copy of it at `beside`."""
        folder = os.path.dirname(beside or self.path)
        return [os.path.realpath(os.path.join(folder, link)) for link in self.links]

    def reread(self) -> bytes:
        """The content of the file. Raises FitError if it has changed since it was checked."""
        data = read(self.path)
        if hashlib.sha256(data).digest() != self.digest:
            raise FitError("The file changed since it was read, so nothing was written. Run again.")
        return data


def inspect(path: str) -> InputFile:
    """Check a document or a STEP file, or refuse with the cause."""
    data = read(path)
    digest = hashlib.sha256(data).digest()
    if is_step(path):
        _check_step(data)
        return InputFile(path, digest)
    first, *others = Archive.of(data).members
    xml = first.unpacked()
    root = parse(xml)
    if root.tag != "Document" or not root.get("SchemaVersion"):
        raise FitError("This is not a FreeCAD document: its Document.xml is of another kind.")
    for member in others:
        if member.name == VIEW:
            parse(member.unpacked())
        else:
            member.verify()
    links = dict.fromkeys(attribute_values(xml, "file", b"XLink"))
    return InputFile(path, digest, version_in(root.get("ProgramVersion") or ""), tuple(links))


def read(path: str) -> bytes:
    try:
        status = os.stat(path)
        if not stat.S_ISREG(status.st_mode):
            raise FitError("This is not a regular file.")
        if status.st_size > LARGEST_UNPACKED:
            raise too_large("The file", LARGEST_UNPACKED)
        with open(path, "rb") as file:
            return file.read()
    except OSError as error:
        raise FitError(f"The file cannot be read: {error.strerror}.") from None


def _check_step(data: bytes) -> None:
    if not data:
        raise FitError("The file is empty.")
    if b"ISO-10303-21" not in data[:4096]:
        raise FitError("This is not a STEP file: it does not begin with ISO-10303-21.")
    if b"END-ISO-10303-21" not in data:
        raise FitError("The file is truncated: it does not end with END-ISO-10303-21.")
