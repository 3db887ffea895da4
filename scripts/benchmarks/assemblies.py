"""Large assemblies and the window, on FreeCAD 1.1. What runs inside it is in probes/."""

from __future__ import annotations

import json
import shutil
import statistics
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Iterator

ROOT = Path(__file__).resolve().parents[2]
PROBES = ROOT / "scripts" / "benchmarks" / "probes"
STARTS = 5


def run() -> list[tuple[str, float, float | None]]:
    with new_home(with_addon=False) as bare, new_home(with_addon=True) as installed:
        pairs = probe(bare, "pairs.py")
        proposals = probe(bare, "proposals.py")
        panel = probe(installed, "panel.py", window=True)
        recompute = probe(installed, "recompute.py", window=True)
        starts = {
            name: [probe(bare, "start_up.py", window) for _ in range(STARTS)]
            for name, window in (("the window", True), ("FreeCADCmd", False))
        }
    return [
        *((f"finding pairs, 5,000 parts / 500: {name}", x, 12) for name, x in pairs.items()),
        *((f"proposing / finding pairs, 5,000 parts: {x}", y, 2) for x, y in proposals.items()),
        ("opening Choose fit, 5,000 parts / 2", panel, 2),
        *(
            (f"start-up of {name}, with the addon / without", statistics.median(ratios), 1.02)
            for name, ratios in starts.items()
        ),
        ("recompute without fits, with the addon / without", recompute, 1.02),
    ]


@contextmanager
def new_home(with_addon: bool) -> Iterator[Path]:
    """A FreeCAD user folder with a new user's settings."""
    with tempfile.TemporaryDirectory() as folder:
        home = Path(folder)
        shutil.copy(ROOT / "scripts" / "support" / "user.cfg", home)
        (home / "Mod").mkdir()
        if with_addon:
            (home / "Mod" / "fitbench").symlink_to(ROOT)
        yield home


def probe(home: Path, name: str, window: bool = False, version: str = "1.1") -> Any:
    """The `result` of a script in probes/."""
    program = (
        [str(ROOT / "scripts" / "support" / "on-screen"), "freecad"] if window else ["freecadcmd"]
    )
    answer = home / "answer.json"
    answer.unlink(missing_ok=True)
    variables = [f"FREECAD_USER_HOME={home}", f"HOME={home}", f"PROBE={PROBES / name}"]
    command = [str(ROOT / "scripts" / "with-freecad"), version, "env", *variables, *program]
    done = subprocess.run(
        [*command, str(ROOT / "scripts" / "support" / "run_probe.py")],
        cwd=ROOT,
        capture_output=True,
        timeout=1200,
    )
    if not answer.exists():
        raise RuntimeError(f"{name} failed: {done.stderr.decode(errors='replace')[-800:]}")
    return json.loads(answer.read_text())
