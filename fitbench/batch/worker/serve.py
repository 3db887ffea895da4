"""Answering one request of the command."""

from __future__ import annotations

import traceback
from functools import partial
from pathlib import Path
from typing import Any, BinaryIO

import FreeCAD

from fitbench.batch.job import Job
from fitbench.batch.worker.boot import VIEW_AT_WORK
from fitbench.batch.worker.material_cards import spare_reading_materials
from fitbench.batch.worker.tasks import OpeningError, run
from fitbench.core.errors import FitError


def answer(request: dict[str, Any]) -> dict[str, Any]:
    """The result of a task, or its "error". After a "fault" the worker is not used again."""
    try:
        if request["task"] == "pdf":
            from fitbench.batch.worker.pdf import export_document

            return export_document(
                request["path"], Path(request["folder"]), request["units"], request["decimal"]
            )
        spare_reading_materials(Path(request["folder"]))
        with open(Path(request["folder"], VIEW_AT_WORK), "wb", buffering=0) as note:
            return run(Job.from_dict(request["job"]), partial(_note_view, note)).to_dict()
    except FitError as refusal:
        return {"error": str(refusal), "fault": isinstance(refusal, OpeningError)}
    except Exception as error:
        place = traceback.extract_tb(error.__traceback__)[-1]
        cause = f"{type(error).__name__}: {error} ({Path(place.filename).name}:{place.lineno})"
        return {"error": f"The work on this file failed: {cause}.", "fault": True}
    finally:
        for name in list(FreeCAD.listDocuments()):
            if name in FreeCAD.listDocuments():  # closing one can close those that it links to
                FreeCAD.closeDocument(name)


def _note_view(note: BinaryIO, name: str) -> None:
    """The first line is the name. What an earlier, longer name leaves after it does not count."""
    note.seek(0)
    note.write(name.encode() + b"\n")
