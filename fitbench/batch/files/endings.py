"""The kinds of file that the batch reads, by the endings of their names."""

from __future__ import annotations

DOCUMENT_ENDING = ".fcstd"
STEP_ENDINGS = (".step", ".stp")


def is_step(path: str) -> bool:
    return path.lower().endswith(STEP_ENDINGS)
