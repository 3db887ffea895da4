"""One run over many files: workers read them, and this process writes them."""

from __future__ import annotations

import os
from dataclasses import dataclass, replace
from typing import Any, Callable, Sequence

from fitbench.batch.agreement import Agreement
from fitbench.batch.fcstd.splice import splice
from fitbench.batch.files import atomic_write, input_paths
from fitbench.batch.files.endings import is_step
from fitbench.batch.files.link_order import Links, Order
from fitbench.batch.job import Job, Reply
from fitbench.batch.processes.pool import Pool
from fitbench.core.changes.outcome import Outcome
from fitbench.core.errors import FitError
from fitbench.core.freecad_versions import Version, is_newer, version_text

# Linked files agree after two rounds, or three where there is a conflict.
_MOST_ROUNDS = 6


@dataclass(frozen=True)
class Destination:
    """Where changes go. With neither `output` nor `in_place`, nothing is written."""

    output: str | None = None
    in_place: bool = False
    linked: bool = False  # whether linked files that are not among the inputs may change


class Run:
    """A command over many files. `job` is the pattern for each of them; its path is not used."""

    def __init__(self, job: Job, words: Sequence[str], destination: Destination) -> None:
        self._job, self._destination = job, destination
        self._inputs = input_paths.find_inputs(words, job.command == "scan", destination.output)
        self._names = {each.path: each.name for each in self._inputs}
        self.links = Links(self._names)
        self._read = input_paths.identities(self.links.sources)
        self._places = self._lay_out(words, destination.output) if destination.output else {}
        self._owners = {os.path.realpath(place): path for path, place in self._places.items()}
        self._agreement = Agreement(job, self._names, self.links, destination.linked)
        self._done: dict[str, Outcome] = {}
        self._asked: dict[str, Job] = {}  # the latest job of each file
        self._crashed_views: dict[str, list[str]] = {}
        self.rules_used: set[int] = set()
        self.bought_seen: set[str] = set()
        self.held_elsewhere = False  # whether a linked file holds a fit that was asked for

    @property
    def outcomes(self) -> dict[str, Outcome]:
        """What is finished, by path: the inputs in their order, then linked files."""
        order = {**self._names, **self._done}
        return {path: self._done[path] for path in order if path in self._done}

    def work(self, pool: Pool, version: Version, progress: Callable[[int, int], None]) -> None:
        """Do every file. `progress` hears how many are read, and how many there are."""
        for _ in range(_MOST_ROUNDS):
            self._round(pool, version, progress)
            unsettled = self._agreement.unsettled()
            if not unsettled:
                break
        self._write_linked_files(unsettled)
        for path, outcome in self._done.items():
            outcome.warnings += self._link_warnings(path)

    def lost_links(self, path: str) -> list[str]:
        """The links that lead somewhere from an input, and nowhere from its output."""
        if path not in self._places or not self._done[path].output:
            return []
        source = self.links.sources[path]
        moved = source.targets(beside=os.path.realpath(self._places[path]))
        return [
            link
            for link, old, new in zip(source.links, source.targets(), moved)
            if os.path.exists(old) and not os.path.exists(new)
        ]

    def _lay_out(self, words: Sequence[str], output: str) -> dict[str, str]:
        if input_paths.names_one_file(words, self._inputs, output):
            places = {self._inputs[0].path: output}
        else:
            places = input_paths.lay_out(self._inputs, output, self.links.sources)
        for place in places.values():
            self._refuse_to_overwrite(place)
        return places

    def _refuse_to_overwrite(self, place: str) -> None:
        if input_paths.identities([place]) & self._read:
            raise FitError(
                f"-o would replace {place}, which this run reads. "
                "Name another place, or ask for --in-place."
            )

    def _round(self, pool: Pool, version: Version, progress: Callable[[int, int], None]) -> None:
        order = Order(self.links)
        while order or pool.busy:
            read = self._done.keys() | self._agreement.replies.keys()
            progress(len(read), len(read | self._names.keys()))
            self._hand_out(order, pool, idle=not pool.busy)
            if pool.busy:
                path, answer = pool.wait()
                if view := answer.get("crashed_view"):
                    crashed = self._crashed_views.setdefault(path, [])
                    if view not in crashed:
                        crashed.append(view)
                        self._submit(self._asked[path], pool)
                        continue
                # The worker reads on while this file is written.
                self._hand_out(order, pool, idle=False)
                self._conclude(path, answer, version)
                order.done(path)

    def _hand_out(self, order: Order, pool: Pool, idle: bool) -> None:
        while pool.has_room and (path := order.take(idle and not pool.busy)):
            job = None if path in self._done else self._agreement.next_job(path)
            refusal = self.links.refusal(path)
            if is_step(path) and self._job.command != "scan":
                refusal = "A STEP file has no drawing: only “fitbench scan” reads one."
            if job and not refusal:
                self._submit(job, pool)
                continue
            if job:
                self._fail(path, Outcome(path, error=refusal))
            order.done(path)

    def _submit(self, job: Job, pool: Pool) -> None:
        self._asked[job.path] = job
        job = replace(job, crashed_views=self._crashed_views.get(job.path, []))
        pool.submit(job.path, {"task": "job", "job": job.to_dict()})

    def _conclude(self, path: str, answer: dict[str, Any], version: Version) -> None:
        failed = "error" in answer
        reply = Reply(Outcome(path, answer["error"])) if failed else Reply.from_dict(answer)
        self.rules_used.update(reply.rules_used)
        self.bought_seen.update(reply.bought_seen)
        self.held_elsewhere |= reply.held_elsewhere
        self._add_remarks(path, reply.outcome, version)
        if failed:
            self._fail(path, reply.outcome)
            return
        self._agreement.hear(path, reply)
        self._place_linked_files(path, reply)
        try:
            if self._agreement.peers_of(path):
                self._result(path, reply)  # so that the others know in time what is refused
            else:
                self._write(path, reply)
        except FitError as refusal:
            self._refuse(path, reply, str(refusal))

    def _add_remarks(self, path: str, outcome: Outcome, version: Version) -> None:
        for target in self.links.missing(path):
            outcome.warnings.append(f"It links to {_shown(target)}, which does not exist.")
        saved_by = self.links.sources[path].version
        if is_newer(saved_by, than=version):
            ours, theirs = version_text(version), version_text(saved_by)
            if outcome.error:
                outcome.error += f" FreeCAD {ours} is too old for this file, saved by {theirs}."
            else:
                outcome.warnings.append(
                    f"It was saved by FreeCAD {theirs}, and is read here by the older {ours}."
                )

    def _place_linked_files(self, path: str, reply: Reply) -> None:
        """One that is no input goes to the same path from the result as it has from the input."""
        for target in filter(self._agreement.may_change, (*reply.inheritances, *reply.passed)):
            self._read |= input_paths.identities([target])
            if path in self._places and target not in self._places:
                beside = os.path.relpath(target, os.path.dirname(path))
                folder = os.path.dirname(self._places[path])
                self._places[target] = os.path.normpath(os.path.join(folder, beside))

    def _write_linked_files(self, unsettled: Sequence[str]) -> None:
        """Parts first. After a failure, the files that were to agree with that one stay too."""
        stopped: dict[str, str] = {}
        for path in unsettled:
            why = (
                "It and its linked files keep changing each other's fits. Annotate them one by one."
            )
            stopped.update(dict.fromkeys([path, *self._agreement.peers_of(path)], why))
        waiting = [item for item in self._agreement.replies.items() if item[0] not in self._done]
        for path, reply in sorted(waiting, key=lambda item: len(self.links.reached(item[0]))):
            if path in stopped:
                self._refuse(path, reply, stopped[path])
                continue
            try:
                self._write(path, reply)
            except FitError as refusal:
                self._refuse(path, reply, str(refusal))
                why = f"It was not written, since the linked {_shown(path)} failed. Run again."
                stopped.update(dict.fromkeys(self._agreement.peers_of(path), why))

    def _result(self, path: str, reply: Reply) -> bytes | None:
        """What is to be written, if anything. Raises FitError where that will be refused."""
        source, place = self.links.sources[path], self._places.get(path)
        if not place and not reply.edits:
            return None
        old = source.reread()
        new = splice(old, reply.edits)  # on a dry run too, to find what a real one would refuse
        if place:
            self._refuse_to_overwrite(place)
            if self._owners.setdefault(os.path.realpath(place), path) != path:
                raise FitError(f"{place} is already the result of another file of this run.")
        elif not self._destination.in_place or new == old:
            return None
        atomic_write.writable(place or path)
        return new

    def _write(self, path: str, reply: Reply) -> None:
        new, outcome = self._result(path, reply), reply.outcome
        if new and path in self._places:
            atomic_write.write(self._places[path], new)
            outcome.output = self._places[path]
        elif new:
            atomic_write.replace(self.links.sources[path], new)
            outcome.output = self._names.get(path) or _shown(path)
        left_out = (x for x in reply.inheritances if not self._agreement.may_change(x))
        outcome.linked_files = [_shown(target) for target in left_out]
        self._finish(path, outcome)

    def _refuse(self, path: str, reply: Reply, why: str) -> None:
        # Nothing has changed, so the report must not say that anything has.
        self._fail(path, Outcome(path, why, warnings=reply.outcome.warnings))

    def _fail(self, path: str, outcome: Outcome) -> None:
        self._agreement.fail(path)
        self._finish(path, outcome)

    def _finish(self, path: str, outcome: Outcome) -> None:
        outcome.file = self._names.get(path) or _shown(path)
        self._done[path] = outcome

    def _link_warnings(self, path: str) -> list[str]:
        output = self._done[path].output
        if not output or path not in self._places:
            return []
        warnings = []
        if lost := self.lost_links(path):
            warnings.append(
                f"From {output}, the links to {', '.join(lost)} do not resolve. "
                "Name those files too, or put the result beside them."
            )
        for target in self.links.sources[path].targets(beside=os.path.realpath(output)):
            result = self._done.get(target)
            if target != path and result and result.output and result.changed:
                warnings.append(
                    f"{output} still links to {_shown(target)}, which lacks the changes in "
                    f"{result.output}. Use --in-place for these files."
                )
        return warnings


def _shown(path: str) -> str:
    """The path from here, where it lies below here."""
    here = os.path.join(os.path.realpath(os.curdir), "")
    return path[len(here) :] if path.startswith(here) else path
