"""Workers that each serve many files, and are replaced when one file hangs or crashes them."""

from __future__ import annotations

import time
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import Any, NamedTuple

from fitbench.batch.processes.find_freecad import FreeCAD
from fitbench.batch.processes.user_settings import read_settings
from fitbench.batch.processes.worker_process import Worker
from fitbench.core.freecad_versions import Version


class About(NamedTuple):
    """A FreeCAD's version and user files, and whether it can read this package."""

    version: Version
    user_folder: str
    settings: str | None
    sees_package: bool


class _Task(NamedTuple):
    key: str
    request: dict[str, Any]
    deadline: float


class Pool:
    """Up to `size` FreeCAD workers, which end with the ``with`` block.

    Call `submit` while it `has_room`, and `wait` while it is `busy`. `first` is a worker that
    runs already.
    """

    def __init__(
        self, freecad: FreeCAD, about: About, size: int, timeout: float, first: Worker | None = None
    ) -> None:
        self._freecad, self._about, self._size, self._timeout = freecad, about, size, timeout
        self._events: SimpleQueue[tuple[Worker, bool]] = first.events if first else SimpleQueue()
        self._workers: list[Worker] = [first] if first else []
        self._working: dict[Worker, _Task] = {}
        self._used: set[Worker] = set()  # those that have answered a request

    def __enter__(self) -> Pool:
        return self

    def __exit__(self, *_: object) -> None:
        for worker in list(self._workers):
            self._dismiss(worker)

    @property
    def has_room(self) -> bool:
        return len(self._working) < self._size

    @property
    def busy(self) -> bool:
        return bool(self._working)

    def submit(self, key: str, request: dict[str, Any]) -> None:
        worker = next((each for each in self._workers if each not in self._working), None)
        self._ask(worker or self._started(), key, request)

    def wait(self) -> tuple[str, dict[str, Any]]:
        """The key of the next request that ends, and its answer, which may be an "error".

        After a crash, "crashed_view" names the view that was at work, if any.
        """
        while True:
            first = min(self._working, key=lambda each: self._working[each].deadline)
            left = self._working[first].deadline - time.monotonic()
            with suppress(Empty):
                # In short waits, since Windows hears no Ctrl-C during one.
                worker, alive = self._events.get(timeout=min(max(left, 0), 0.5))
                if worker in self._working:
                    task, was_used = self._working[worker], worker in self._used
                    answer = self._collect(worker, alive)
                    if not (was_used and answer.get("fault")):
                        return task.key, answer
                    # An earlier file can leave FreeCAD in a state in which it fails at random.
                    self._ask(self._started(), task.key, task.request)
                elif worker in self._workers:  # it died while idle
                    self._dismiss(worker)
                continue
            if left <= 0:
                key = self._working[first].key
                self._dismiss(first)
                return key, {"error": f"FreeCAD passed the time limit of {self._timeout:g} s."}

    def _started(self) -> Worker:
        settings, own_package = read_settings(self._about.settings), not self._about.sees_package
        self._workers.append(Worker(self._freecad, self._events, settings, own_package))
        return self._workers[-1]

    def _ask(self, worker: Worker, key: str, request: dict[str, Any]) -> None:
        worker.ask(request)
        self._working[worker] = _Task(key, request, time.monotonic() + self._timeout)

    def _collect(self, worker: Worker, alive: bool) -> dict[str, Any]:
        if not alive:
            view = worker.view_at_work()
            self._dismiss(worker)
            error = f"FreeCAD crashed or stopped ({worker.cause_of_death()})."
            return {"error": error, "crashed_view": view, "fault": not view}
        answer = worker.answer()
        del self._working[worker]
        self._used.add(worker)
        if answer.get("fault"):
            self._dismiss(worker)
        return answer

    def _dismiss(self, worker: Worker) -> None:
        worker.stop()
        self._workers.remove(worker)
        self._working.pop(worker, None)
        self._used.discard(worker)
