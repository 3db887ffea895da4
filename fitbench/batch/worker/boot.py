"""The script that FreeCADCmd is given. A copy of it runs from the worker's own folder.

Each line on standard input says that request.json is there; a marked line on standard output
says that answer.json is. It imports nothing of fitbench until it has made sure which one.
"""

from __future__ import annotations

import gc
import importlib.util
import json
import os
import sys
from pathlib import Path
from types import ModuleType
from typing import Any

MARK = b"fitbench: answered"
SCRIPT = "fitbench_worker"
VIEW_AT_WORK = "view.txt"  # outlasts a crash, and names the view that caused it


def _about(package: str) -> dict[str, Any]:
    import FreeCAD

    return {
        "version": ".".join(FreeCAD.Version()[:2]),
        "user_folder": FreeCAD.getUserAppDataDir(),
        "settings": os.path.join(FreeCAD.ConfigGet("UserConfigPath"), "user.cfg"),
        "sees_package": can_read(os.path.join(package, "__init__.py")),
    }


def can_read(path: str) -> bool:
    """A snap sees the files in a user's hidden folders, but may not read them."""
    try:
        Path(path).read_bytes()
    except OSError:
        return False
    return True


def _load(package: str) -> ModuleType:
    """The module that answers, from this very package and not from one in FreeCAD's Mod folder."""
    for name in [name for name in sys.modules if name.partition(".")[0] == "fitbench"]:
        del sys.modules[name]
    spec = importlib.util.spec_from_file_location("fitbench", os.path.join(package, "__init__.py"))
    assert spec and spec.loader
    sys.modules["fitbench"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["fitbench"])
    importlib.import_module("fitbench.batch.worker.preload").preload()
    return importlib.import_module("fitbench.batch.worker.serve")


def _serve(folder: Path) -> None:
    gc.set_threshold(50_000)  # imports make many objects, and hardly any garbage
    serve = None
    while os.read(0, 1):
        request = json.loads((folder / "request.json").read_bytes())
        if request["task"] == "about":
            about = _about(request["package"])
            _answer(folder, about)
            if about["sees_package"]:  # the command is still reading its files
                serve = _load(request["package"])
        else:
            serve = serve or _load(request["package"])
            _answer(folder, serve.answer(request))


def _answer(folder: Path, answer: dict[str, Any]) -> None:
    (folder / "answer.json").write_text(json.dumps(answer))
    os.write(1, b"\n" + MARK + b"\n")


if __name__ == SCRIPT:
    try:
        _serve(Path(os.path.abspath(__file__)).parent)
    except BaseException as error:
        os.write(2, f"\n{type(error).__name__}: {error}\n".encode(errors="replace"))
        os._exit(1)
    os._exit(0)  # to return would have FreeCAD run this file again
