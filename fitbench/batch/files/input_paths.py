"""Which files a run reads, and where their results go."""

from __future__ import annotations

import glob
import os
from typing import Iterable, Iterator, Mapping, NamedTuple, Sequence

from fitbench.batch.files.endings import DOCUMENT_ENDING, STEP_ENDINGS
from fitbench.batch.files.input_file import InputFile
from fitbench.core.errors import FitError


class Input(NamedTuple):
    """One file of a run, by its three names."""

    name: str  # as the user would say it
    path: str  # absolute, behind any symbolic link
    short: str  # below the folder that was named, or the bare file name


def find_inputs(words: Sequence[str], step: bool = False, skip: str | None = None) -> list[Input]:
    """The files behind names, folders and patterns, each once. Searches pass over `skip`."""
    endings = (DOCUMENT_ENDING, *(STEP_ENDINGS if step else ()))
    found: dict[str, Input] = {}
    for word in words:
        if os.path.lexists(word) or not glob.has_magic(word):
            matches = [word]
        else:  # Windows' shells leave patterns to us, and so do quotes
            matches = [
                match
                for match in sorted(glob.glob(word, recursive=True))
                if (match.lower().endswith(endings) or os.path.isdir(match))
                and not _inside(match, skip, but_not=word.partition("*")[0])
            ]
        inputs = [each for match in matches for each in _below(match, endings, skip)]
        if not inputs:
            raise FitError(f"No FreeCAD document was found in {word}.")
        for each in inputs:
            found.setdefault(each.path, each)
    return list(found.values())


def names_one_file(words: Sequence[str], inputs: Sequence[Input], output: str) -> bool:
    """Whether -o means a file. It does for one input, unless it is plainly a folder."""
    if os.path.isdir(output) or output.endswith(("/", os.sep)):
        return False
    like_a_file = output.lower().endswith(DOCUMENT_ENDING) or os.path.exists(output)
    if like_a_file and len(inputs) > 1:
        raise FitError(f"For several files -o names a folder, and {output} is the name of a file.")
    return like_a_file or list(words) == [inputs[0].name]


def lay_out(
    inputs: Sequence[Input], folder: str, sources: Mapping[str, InputFile]
) -> dict[str, str]:
    """Each input's place in the output folder.

    Short names serve unless two collide or a link between inputs would break. Then every file
    keeps its path below the folder that they all share.
    """
    places = {each.path: os.path.join(folder, each.short) for each in inputs}
    distinct = len({place.casefold() for place in places.values()}) == len(places)
    if distinct and all(_links_hold(sources[path], places) for path in places if path in sources):
        return places
    try:
        top = os.path.commonpath([os.path.dirname(path) for path in places])
    except ValueError:
        raise FitError(
            "These files are on different drives. Run fitbench once for each drive."
        ) from None
    return {path: os.path.join(folder, os.path.relpath(path, top)) for path in places}


def identities(paths: Iterable[str]) -> set[object]:
    """What tells files apart, whatever they are called: through links, and in any letter case."""
    found: set[object] = set()
    for path in paths:
        found.add(os.path.realpath(path))
        if os.path.exists(path) and (status := os.stat(path)).st_ino:
            found.add((status.st_dev, status.st_ino))
    return found


def _links_hold(source: InputFile, places: Mapping[str, str]) -> bool:
    moved = source.targets(beside=os.path.abspath(places[source.path]))
    return all(
        os.path.isabs(link) or old not in places or new == os.path.realpath(places[old])
        for link, old, new in zip(source.links, source.targets(), moved)
    )


def _below(name: str, endings: tuple[str, ...], skip: str | None) -> Iterator[Input]:
    if not os.path.isdir(name):
        yield Input(name, os.path.realpath(name), os.path.basename(name))
        return
    for folder, folders, files in os.walk(name, onerror=_refuse_folder):
        folders[:] = sorted(
            each
            for each in folders
            if not each.startswith(".") and not _inside(os.path.join(folder, each), skip, name)
        )
        for file in sorted(files):
            if file.lower().endswith(endings) and not file.startswith("."):
                path = os.path.join(folder, file)
                yield Input(path, os.path.realpath(path), os.path.relpath(path, name))


def _inside(path: str, folder: str | None, but_not: str) -> bool:
    """Whether `path` lies in `folder`, while the place where the search began does not."""
    if folder is None:
        return False
    top, here, start = (os.path.join(os.path.realpath(p), "") for p in (folder, path, but_not))
    return here.startswith(top) and not start.startswith(top)


def _refuse_folder(error: OSError) -> None:
    raise FitError(f"The folder {error.filename} cannot be read: {error.strerror}.")
