"""The arguments of the commands that work on documents, and of ``install``."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from importlib import import_module
from typing import Any

from fitbench.cli import options, output
from fitbench.core.vocabulary import Style

DEFAULT_TIMEOUT = 300


def add_commands(subparsers: Any) -> None:
    scan = _command(subparsers, "scan", "list the mating pairs and dimensions of documents")
    scan.add_argument("--write-rules", metavar="FILE", help="write a rules file to start from")
    scan.add_argument("--propose", action="store_true", help="put the proposals into those rules")
    _add_reading(scan)

    annotate = _command(subparsers, "annotate", "store fits and put them on the drawings")
    what = annotate.add_mutually_exclusive_group(required=True)
    what.add_argument(
        "--fit", help="a fit such as H7/g6 or RC4, or one class; a size may come first"
    )
    what.add_argument("--rules", metavar="FILE", help="take the fits from a rules file")
    what.add_argument("--remove", action="store_true", help="remove fits and restore the labels")
    annotate.add_argument("--size", help="take all features of this size, even with no mate")
    where = _add_writing(annotate, required=True)
    where.add_argument("--dry-run", action="store_true", help="say what would change")
    annotate.add_argument("--style", help=f"{', '.join(Style)}; the first is the default")
    for flag, purpose in (
        ("--overwrite", "replace tolerances that the author typed"),
        ("--linked", "also change the files of linked parts"),
        ("--table", "put a fit table on the page"),
        ("--add-dimensions", "add a diameter where a fitted feature has none"),
        ("--pdf", "export each page of the result"),
    ):
        annotate.add_argument(flag, action="store_true", help=purpose)
    _add_reading(annotate)

    check = _command(subparsers, "check", "audit the classes and tolerances on drawings")
    check.add_argument("--strict", action="store_true", help="fail on notes too")
    check.add_argument("--fix", action="store_true", help="mend what has one right answer")
    _add_writing(check, required=False)
    _add_reading(check)

    install = subparsers.add_parser("install", help="put the workbench into your FreeCAD")
    _add_freecad(install)
    output.add_json(install)
    install.set_defaults(run=_install)


def _command(subparsers: Any, name: str, purpose: str) -> ArgumentParser:
    parser: ArgumentParser = subparsers.add_parser(name, help=purpose, description=purpose)
    parser.add_argument("paths", nargs="+", metavar="PATH", help="files, folders or patterns")
    parser.set_defaults(run=lambda args: _run(name, args))
    return parser


def _run(name: str, args: Namespace) -> int:
    from fitbench.batch.processes.launch import Launch

    with args.launch or Launch(args.freecad) as launch:  # FreeCAD starts during the imports
        command = getattr(import_module("fitbench.cli.commands.documents.run"), name)
        return int(command(args, launch))


def _add_writing(parser: ArgumentParser, required: bool) -> Any:
    where = parser.add_mutually_exclusive_group(required=required)
    where.add_argument("-o", "--output", metavar="OUT", help="a file, or a folder for several")
    where.add_argument("--in-place", action="store_true", help="replace inputs, keeping backups")
    return where


def _add_reading(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--bought", action="append", metavar="LABEL", help="a part that takes no class; * and ?")
    options.add_firm(parser)
    add("--units", help="mm or inch, for files that do not say")
    add("--decimal", metavar="SIGN", help="point or comma, in place of FreeCAD's setting")
    output.add_json(parser)
    add("--report", metavar="FILE", help="also write a report: .txt, .json, .csv or .html")
    add("--jobs", metavar="N", help="how many FreeCADs work at once (one a core, at most 4)")
    limit = f"the time limit for one file ({DEFAULT_TIMEOUT})"
    add("--timeout", metavar="SECONDS", default=DEFAULT_TIMEOUT, help=limit)
    _add_freecad(parser)


def _add_freecad(parser: ArgumentParser) -> None:
    parser.add_argument("--freecad", metavar="PATH", help="FreeCADCmd, or FreeCAD's folder")


def _install(args: Namespace) -> int:
    from fitbench.batch.install import install
    from fitbench.batch.processes.launch import Launch
    from fitbench.core.freecad_versions import version_text

    with Launch(args.freecad) as launch:
        about = launch.about()
    folder, version = install(about.user_folder), version_text(about.version)
    lines = [f"Installed for FreeCAD {version} in {folder}", "Restart FreeCAD to use it."]
    output.show(args, {"folder": str(folder), "freecad": version}, lines)
    return 0
