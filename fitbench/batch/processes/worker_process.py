"""One FreeCADCmd process and its temporary folder. Both end when the command ends."""

from __future__ import annotations

import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
from collections import deque
from contextlib import suppress
from pathlib import Path
from queue import SimpleQueue
from typing import Any

from fitbench.batch.processes.find_freecad import FreeCAD
from fitbench.batch.worker import boot
from fitbench.core.errors import FitError
from fitbench.core.version import PACKAGE, addon_folder

# Reading ends when the command does, even by SIGKILL. A FreeCAD that hangs could not notice that.
_GUARD = 'read _; kill -s TERM -- "-$0"; sleep 0.2; kill -s KILL -- "-$0"; rm -rf -- "$1"'
_OTHER_PYTHONS = ("PYTHONHOME", "PYTHONPATH", "PYTHONSTARTUP", "VIRTUAL_ENV")
# The geometry kernel takes and frees memory all the time. On Linux, larger stocks save 5 %.
_MEMORY_STOCKS = "glibc.malloc.top_pad=33554432:glibc.malloc.tcache_count=1000"


class Worker:
    """A FreeCADCmd process that answers one request at a time.

    It puts ``(self, True)`` on `events` for each answer, and ``(self, False)`` when it dies.
    `settings` is the content of its user.cfg.
    """

    def __init__(
        self,
        freecad: FreeCAD,
        events: SimpleQueue[tuple[Worker, bool]],
        settings: bytes | None = None,
        own_package: bool = False,
    ) -> None:
        self.events = events
        if freecad.sandbox:
            os.makedirs(freecad.sandbox, exist_ok=True)
        self.folder = Path(tempfile.mkdtemp(prefix="fitbench-", dir=freecad.sandbox))
        self._last_words: deque[bytes] = deque(maxlen=1)
        self._guard: subprocess.Popen[bytes] | None = None
        try:
            self._package = self.folder / "copy" / "fitbench" if own_package else PACKAGE
            if own_package:
                _copy_package(self._package)
            if settings is not None:
                (self.folder / "user.cfg").write_bytes(settings)
            self._process = self._start(freecad)
        except OSError as error:
            shutil.rmtree(self.folder, ignore_errors=True)
            cause = error.strerror or error
            raise FitError(f"FreeCAD ({freecad.command[0]}) cannot be started: {cause}.") from None
        if os.name == "posix":
            self._guard = subprocess.Popen(
                ["/bin/sh", "-c", _GUARD, str(self._process.pid), str(self.folder)],
                stdin=subprocess.PIPE,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                start_new_session=True,
            )
        self._listener = threading.Thread(target=self._listen, daemon=True)
        self._listener.start()

    def ask(self, request: dict[str, Any]) -> None:
        whole = {**request, "package": str(self._package), "folder": str(self.folder)}
        (self.folder / "request.json").write_text(json.dumps(whole))
        assert self._process.stdin
        with suppress(OSError):  # it has died, and `events` will say so
            self._process.stdin.write(b"\n")

    def answer(self) -> dict[str, Any]:
        return dict(json.loads((self.folder / "answer.json").read_bytes()))

    def view_at_work(self) -> str:
        """The internal name of the view that it is reading, or died on. Empty if there is none."""
        try:
            note = (self.folder / boot.VIEW_AT_WORK).read_bytes()
        except OSError:
            return ""
        return note.partition(b"\n")[0].decode()

    def cause_of_death(self) -> str:
        """The signal or exit status, and the last line printed. Known only after `stop`."""
        status = self._process.returncode
        cause = f"signal {-status}" if status < 0 else f"exit status {status}"
        words = " ".join(b"".join(self._last_words).decode(errors="replace").split())
        return f"{cause}; its last line was “{words[-200:]}”" if words else cause

    def stop(self) -> None:
        """End it at once: it only reads, so it has nothing to finish."""
        if self._guard:
            # TERM first, so that a virtual screen takes its lock file along.
            self._signal(signal.SIGTERM)
            self._listener.join(1)
            if self._listener.is_alive():
                self._signal(signal.SIGKILL)
        self._process.kill()
        self._process.wait()
        shutil.rmtree(self.folder, ignore_errors=True)
        for process in filter(None, (self._guard, self._process)):
            process.kill()
            process.wait()
            assert process.stdin
            process.stdin.close()

    def _signal(self, number: int) -> None:
        with suppress(OSError):
            os.killpg(self._process.pid, number)

    def _start(self, freecad: FreeCAD) -> subprocess.Popen[bytes]:
        script = f"{boot.SCRIPT}.py"
        shutil.copyfile(boot.__file__, self.folder / script)
        environment = dict(os.environ, FITBENCH_WORKER="1")
        environment.update(dict.fromkeys(("FREECAD_USER_TEMP", "TMPDIR"), str(self.folder)))
        environment.setdefault("GLIBC_TUNABLES", _MEMORY_STOCKS)
        if "FreeCAD" not in sys.modules:  # then they belong to the caller's Python
            for name in _OTHER_PYTHONS:
                environment.pop(name, None)
        # On Windows, FreeCADCmd garbles arguments that are not ASCII, such as a user's name.
        from_inside = not str(self.folder).isascii()
        folder = os.curdir if from_inside else str(self.folder)
        user, system, script = (os.path.join(folder, x) for x in ("user.cfg", "system.cfg", script))
        return subprocess.Popen(
            [*freecad.command, "-u", user, "-s", system, script],
            cwd=self.folder if from_inside else None,
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            env=environment,
            start_new_session=True,  # Ctrl-C is for the command, which then stops its workers
        )

    def _listen(self) -> None:
        assert self._process.stdout
        with self._process.stdout as pipe, open(pipe.fileno(), "rb", closefd=False) as lines:
            for line in lines:
                if line.rstrip().endswith(boot.MARK):
                    self._last_words.clear()
                    self.events.put((self, True))
                elif line.strip() and not line.startswith(b"#"):  # not a line of a backtrace
                    self._last_words.append(line)
        self.events.put((self, False))


def _copy_package(target: Path) -> None:
    """Copy fitbench to `target`, for a FreeCAD in a sandbox that cannot read the original."""
    shutil.copytree(PACKAGE, target)
    if addon_folder() == PACKAGE.parent:  # a wheel has these inside the package
        for name in ("data", "icons"):
            shutil.copytree(addon_folder() / name, target.parent / name)
