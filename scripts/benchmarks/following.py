"""What following the model costs on a large drawing."""

from __future__ import annotations

from scripts.benchmarks.assemblies import new_home, probe


def run() -> list[tuple[str, float, float | None]]:
    with new_home(with_addon=True) as home:
        ratios = probe(home, "following.py", window=True)
    rows: list[tuple[str, float, float | None]] = [
        (f"{name}, followed / not", ratio, 1.1) for name, ratio in ratios.items()
    ]
    # Following takes as long in these, but TechDraw does not.
    for place, window, version in (
        ("the window of 1.0", True, "1.0"),
        ("FreeCADCmd", False, "1.1"),
    ):
        with new_home(with_addon=True) as home:
            ratios = probe(home, "following.py", window, version)
        rows += [(f"{name}, in {place}", ratio, None) for name, ratio in ratios.items()]
    return rows
