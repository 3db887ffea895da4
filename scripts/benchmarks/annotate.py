"""annotate, scan and check on real drawings, against a bare FreeCADCmd that opens and saves."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import tempfile
from collections import defaultdict
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
SCANS = 3  # of each drawing, since two versions differ by less than a command and the script
PLAIN = """
import json, os, FreeCAD
for path in json.loads(os.environ["DRAWINGS"]):
    FreeCAD.openDocument(path).save()
    for name in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(name)
print("all saved")
"""
# Runs beside FreeCAD, so that entering its root is not timed.
CLOCK = """
import subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:])
print()
print(time.perf_counter() - start)
"""


def run() -> list[tuple[str, float, float | None]]:
    if not os.environ.get("FITBENCH_SHARED"):
        print("  skipped: FITBENCH_SHARED does not name the folder of real drawings")
        return []
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        sizes = _drawings(Path(os.environ["FITBENCH_SHARED"], "models"), folder)
        rules = folder / "fits.yaml"
        lines = (f"  - {{size: {size}, fit: H7/g6}}\n" for size in sorted(set(sizes.values())))
        rules.write_text("rules:\n" + "".join(lines))
        together, changed = _annotate(folder, *sizes, "--rules", str(rules), "-o", f"{name}/out")
        (folder / "plain.py").write_text(PLAIN)
        plain = _plain(folder, *sizes)
        apart = _apart(folder, sizes)
    counts = f"{len(sizes)} drawings, {changed} changed, against {plain:.0f} s"
    rows = [(f"annotate / open and save, all in one command ({counts})", together / plain, 0.15)]
    each = "a command for each drawing"
    ratios = [
        (f"{command} / open and save, {each}", apart[command] / apart["plain"], target)
        for command, target in (("annotate", 0.25), ("scan", None), ("check", None))
    ]
    if "earlier scan" in apart:
        ratio = apart["scan"] / apart["earlier scan"]
        ratios.append((f"scan / scan of FITBENCH_EARLIER, {each}", ratio, 2 / 3))
    return [*rows, *ratios]


def _apart(folder: Path, sizes: dict[str, str]) -> dict[str, float]:
    """The seconds of each command, summed over the drawings. The commands take turns."""
    earlier = None
    if os.environ.get("FITBENCH_EARLIER"):
        earlier = shutil.copytree(os.environ["FITBENCH_EARLIER"], folder / "earlier")
        _fitbench(folder, "scan", next(iter(sizes)), checkout=earlier)  # compiles its modules
    _fitbench(folder, "check", next(iter(sizes)))  # likewise
    seconds: dict[str, float] = defaultdict(float)
    for path, size in sizes.items():
        result = str(folder / "one.FCStd")
        fit = ("--fit", "H7/g6", "--size", size)
        seconds["plain"] += _plain(folder, path)
        seconds["annotate"] += _annotate(folder, path, *fit, "-o", result)[0]
        seconds["check"] += _fitbench(folder, "check", result)[0]
        for _ in range(SCANS):
            seconds["scan"] += _fitbench(folder, "scan", path)[0] / SCANS
            if earlier:
                scan = _fitbench(folder, "scan", path, checkout=earlier)
                seconds["earlier scan"] += scan[0] / SCANS
    return seconds


def _drawings(models: Path, folder: Path) -> dict[str, str]:
    """Writable copies, each with the first size of a hole or shaft that it shows."""
    copy = folder / "models"
    shutil.copytree(models, copy, copy_function=shutil.copyfile)
    for each in (copy, *filter(Path.is_dir, copy.iterdir())):
        each.chmod(0o755)
    paths = sorted(str(x) for x in copy.rglob("*.FCStd") if x.stem != "knot_housing")
    _, printed = _timed(folder, "python3", "-m", "fitbench", "scan", "--json", *paths)
    sizes: dict[str, str] = {}
    for row in map(json.loads, printed.splitlines()):
        for dimension in row["dimensions"]:
            if dimension["feature"]:
                sizes.setdefault(row["file"], str(round(dimension["size_mm"], 4)))
    return sizes


def _plain(folder: Path, *paths: str) -> float:
    drawings = f"DRAWINGS={json.dumps(paths)}"
    copies = {path: Path(path).read_bytes() for path in paths}
    seconds, printed = _timed(folder, "env", drawings, "freecadcmd", f"{folder}/plain.py")
    if "all saved" not in printed:
        raise RuntimeError(f"The plain script failed: {printed[-500:]}")
    for path, content in copies.items():  # saving has upgraded them
        Path(path).write_bytes(content)
    return seconds


def _annotate(folder: Path, *words: str) -> tuple[float, int]:
    seconds, rows = _fitbench(folder, "annotate", *words)
    return seconds, sum(bool(row["changed"]) for row in rows)


def _fitbench(folder: Path, *words: str, checkout: Path = ROOT) -> tuple[float, list[Any]]:
    command = ("python3", "-m", "fitbench", *words, "--jobs", "1", "--json")
    seconds, printed = _timed(folder, *command, checkout=checkout)
    rows = list(map(json.loads, printed.splitlines()))
    if not rows or any(row["error"] for row in rows):
        raise RuntimeError(f"{words[0]} failed: {[row['error'] for row in rows]}")
    return seconds, rows


def _timed(folder: Path, *command: str, checkout: Path = ROOT) -> tuple[float, str]:
    beside = [str(ROOT / "scripts" / "with-freecad"), "1.1"]
    # An installed package has its modules compiled.
    settings = ["env", "-u", "PYTHONDONTWRITEBYTECODE", f"FREECAD_USER_HOME={folder}"]
    done = subprocess.run(
        [*beside, *settings, "python3", "-c", CLOCK, *command],
        cwd=checkout,
        capture_output=True,
        errors="replace",
    )
    printed, _, seconds = done.stdout.rstrip().rpartition("\n")
    return float(seconds), printed.strip()
