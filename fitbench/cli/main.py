"""The ``fitbench`` command: its subcommands, its error messages and its exit status."""

from __future__ import annotations

import argparse
import gc
import os
import re
import sys
from contextlib import suppress
from importlib import import_module
from typing import TYPE_CHECKING, Any, NoReturn, Sequence

from fitbench.cli import output
from fitbench.cli.inch_options import run_in_units
from fitbench.core.errors import FitError
from fitbench.core.parsing.choices import choose
from fitbench.core.parsing.ranges import UNITS

if TYPE_CHECKING:
    from fitbench.batch.processes.launch import Launch

_DOCUMENTS = "commands.documents.arguments"
# The modules with subcommands, in the order of the help. Each has add_commands(subparsers), and
# each subcommand sets run=function(args) -> exit status. Heavy imports stay inside run.
COMMAND_MODULES: tuple[str, ...] = (
    "commands.fit",
    "commands.parts",
    "commands.calculations",
    "commands.press",
    "commands.inspection",
    "commands.overviews",
    "commands.chain",
    _DOCUMENTS,
)

_ABOUT = "ISO 286 limits and fits: choose them, calculate them, and put them on FreeCAD drawings."
_STATUS = (
    "The exit status is 0 for success, 1 when a check or a file fails or there is no answer,"
    " and 2 when the input is refused."
)


class Parser(argparse.ArgumentParser):
    """A parser that raises FitError, and reads -0,5 and -0.007/-0.020 as values, not flags."""

    def __init__(self, **options: Any) -> None:
        # An abbreviation that works today would break with the next flag.
        super().__init__(**{**options, "allow_abbrev": False})
        # Left alone, argparse takes all but the plainest negative numbers for flags.
        self._negative_number_matcher = re.compile(r"-[.,]?[0-9]")

    def error(self, message: str) -> NoReturn:
        raise FitError(f"{message[:300]}. See “{self.prog} --help”.")

    def print_help(self, file: object = None) -> None:
        output.say(self.format_help().rstrip())


def build_parser(modules: Sequence[str] = COMMAND_MODULES) -> tuple[Parser, dict[str, Parser]]:
    """The command's parser, and those of its subcommands by name."""
    parser = Parser(prog="fitbench", description=_ABOUT, epilog=_STATUS)
    parser.add_argument("--version", action="store_true", help="print the version")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND")
    for name in modules:
        import_module(f"fitbench.cli.{name}").add_commands(subparsers)
    return parser, dict(subparsers.choices)


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command line and return its exit status."""
    try:
        status = _run(list(sys.argv[1:] if argv is None else argv))
        output.flush()
    except FitError as refusal:
        output.complain(str(refusal))
        return 2
    except KeyboardInterrupt:
        output.complain("Interrupted.")
        return 130
    except BrokenPipeError:  # the reader has seen enough, as `head` does
        _drop_unwritten_output()
        return 141
    except OSError as error:
        cause = error.strerror or error
        output.complain(f"{error.filename}: {cause}." if error.filename else f"{cause}.")
        _drop_unwritten_output()
        return 1
    if argv is None:  # the process ends now, and need not look for garbage on its way out
        gc.freeze()
    return status


def _run(words: list[str]) -> int:
    if words[:1] not in (["scan"], ["annotate"], ["check"]):
        return _parse_and_run(words, COMMAND_MODULES, launch=None)
    if any(word.startswith(("--freecad", "--help", "-h")) for word in words):
        return _parse_and_run(words, [_DOCUMENTS], launch=None)
    from fitbench.batch.processes.launch import Launch

    with Launch(None) as launch:  # first of all, since everything else can go on meanwhile
        return _parse_and_run(words, [_DOCUMENTS], launch)


def _parse_and_run(words: list[str], modules: Sequence[str], launch: Launch | None) -> int:
    parser, commands = build_parser(modules)
    try:
        if words and not words[0].startswith("-"):
            args = commands[choose(words[0], commands)].parse_args(_with_units(words[1:]))
            args.launch = launch
            return run_in_units(args)
        wants_version = parser.parse_args(words).version
    except SystemExit as stop:  # --help
        return int(stop.code or 0)
    if not wants_version:
        parser.print_help()
        return 2
    from fitbench.core.version import version

    output.say(f"fitbench {version()}")
    return 0


def _with_units(words: list[str]) -> list[str]:
    """The words with each unit joined to its number, so that ``--torque 300 Nm`` is one value."""
    units = [*UNITS.values(), "thou"]
    if not os.path.exists("in"):  # or else it names a folder
        units.append("in")
    joined: list[str] = []
    for word in words:
        after_number = joined and re.fullmatch(r"[-+Ø⌀]?[-+0-9.,/]*[0-9]", joined[-1])
        if after_number and re.fullmatch("|".join(units), word):
            if len(joined) > 1 and re.fullmatch("[0-9]+ [0-9]+/[0-9]+", " ".join(joined[-2:])):
                joined[-2:] = [" ".join(joined[-2:])]
            joined[-1] += f" {word}"
        else:
            joined.append(word)
    return joined


def _drop_unwritten_output() -> None:
    """Discard output that cannot be written, so that Python does not fail on it again at exit."""
    try:
        sys.stdout.flush()
    except OSError:
        with suppress(OSError, ValueError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
