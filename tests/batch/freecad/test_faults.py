"""Whatever goes wrong, the other files are done, and no file or process is left half-way."""

import os
import signal
import subprocess
import time

import pytest

from tests.support.batch import (
    COMMAND,
    drawing,
    environment,
    eventually,
    fitbench,
    members,
    processes_naming,
    properties,
    zipped,
)

# Another addon, which misbehaves when certain documents open.
SABOTEUR = """
import FreeCAD
class Saboteur:
    def slotCreatedDocument(self, document):
        import os, pathlib
        if "hang" in document.Name:
            pathlib.Path(os.environ["FREECAD_USER_HOME"], "hanging").touch()
            sum(iter(int, 1))  # holds the interpreter's lock, as FreeCAD's own code does
        if "crash" in document.Name or ("touchy" in document.Name and hasattr(self, "is_used")):
            os.abort()
        self.is_used = True
    def slotRecomputedObject(self, obj):
        import os
        settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/General")
        projects = settings.GetBool("GlobalUpdateDrawings", True)
        if projects and obj.Name in os.environ.get("FATAL_VIEWS", "").split():
            os.abort()
FreeCAD.addDocumentObserver(Saboteur())
"""
ANNOTATE = ("annotate", "--fit", "H7/g6", "--in-place")


@pytest.fixture
def machine(tmp_path):
    """The variables of a user who has that addon, and a temporary folder to watch."""
    (tmp_path / "user/Mod/saboteur").mkdir(parents=True)
    (tmp_path / "user/Mod/saboteur/Init.py").write_text(SABOTEUR)
    (tmp_path / "scratch").mkdir()
    return {"FREECAD_USER_HOME": tmp_path / "user", "TMPDIR": tmp_path / "scratch"}


def start(machine, *words):
    return subprocess.Popen(
        [*COMMAND, *ANNOTATE, *words],
        env=environment(**machine),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        # A test that runs in the background is born deaf to Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )


def workers(machine):
    return processes_naming(str(machine["TMPDIR"]))


def test_each_bad_file_fails_alone_with_its_cause(tmp_path, machine):
    folder = tmp_path / "in"
    sound = drawing(folder / "z.FCStd").read_bytes()
    drawing(folder / "crash.FCStd")
    drawing(folder / "locked.FCStd").chmod(0o444)
    (folder / "empty.FCStd").touch()
    (folder / "foreign.FCStd").write_bytes(zipped({"a.txt": "a"}))
    (folder / "short.FCStd").write_bytes(sound[:3000])
    done = fitbench(*ANNOTATE, folder, "absent.FCStd", "--json", "--jobs", 1, **machine)
    *bad, good, absent = done.rows
    causes = (
        "crashed",
        "empty",
        "not a FreeCAD document",
        "read-only",
        "truncated",
        "No such file",
    )
    assert [cause in row["error"] for cause, row in zip(causes, [*bad, absent])] == [True] * 6
    assert not any(row["changed"] or row["output"] for row in bad)
    assert (done.returncode, good["error"], good["output"]) == (1, None, str(folder / "z.FCStd"))
    assert (folder / "locked.FCStd").read_bytes() == sound


def test_a_file_that_fails_only_after_another_is_read_by_a_new_freecad(tmp_path, machine):
    files = [drawing(tmp_path / name) for name in ("a.FCStd", "touchy.FCStd")]
    done = fitbench("scan", *files, "--json", "--jobs", 1, **machine)
    assert [row["error"] for row in done.rows] == [None, None]


def test_a_view_that_crashes_freecad_is_left_out_and_named(tmp_path, machine):
    path = drawing(tmp_path / "a.FCStd")
    done = fitbench(*ANNOTATE, path, "--json", FATAL_VIEWS="PinView", **machine)
    (row,), reason = done.rows, "FreeCAD crashed on the view PinView"
    assert row["error"] is None
    assert [reason in warning for warning in row["warnings"]] == [True]
    assert [(x["object"], reason in x["reason"]) for x in row["skipped"]] == [("PinDiameter", True)]
    assert "H7" in properties(path)["BushDiameter", "FormatSpec"]
    assert "g6" not in properties(path)["PinDiameter", "FormatSpec"]

    before = path.read_bytes()
    fitbench(*ANNOTATE, path, FATAL_VIEWS="PinView BushView", **machine)
    assert path.read_bytes() == before  # the class that could not be confirmed stays
    (row,) = fitbench("scan", path, "--json", FATAL_VIEWS="PinView BushView", **machine).rows
    assert {x["name"]: x["reason"].partition(",")[0] for x in row["dimensions"]} == {
        "PinDiameter": reason,
        "BushDiameter": "FreeCAD crashed on the view BushView",
    }


def test_a_temporary_folder_with_accents_is_not_named_to_freecad(tmp_path):
    (scratch := tmp_path / "Jürgen").mkdir()
    wrapper = tmp_path / "wrapper"
    wrapper.write_text('#!/bin/sh\ncase "$*" in *rgen*) exit 1;; esac\nexec freecadcmd "$@"\n')
    wrapper.chmod(0o755)
    path = drawing(tmp_path / "Výkresy" / "a.FCStd")
    done = fitbench(*ANNOTATE, "a.FCStd", "--freecad", wrapper, cwd=path.parent, TMPDIR=scratch)
    assert done.returncode == 0
    assert "g6" in properties(path)["PinDiameter", "FormatSpec"]


def test_a_file_that_hangs_fails_alone(tmp_path, machine):
    files = [drawing(tmp_path / name) for name in ("hang.FCStd", "z.FCStd")]
    done = fitbench("scan", *files, "--json", "--jobs", 1, "--timeout", 8, **machine)
    assert [row["error"] for row in done.rows] == ["FreeCAD passed the time limit of 8 s.", None]
    assert not workers(machine)


@pytest.mark.parametrize("sign", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_a_worker_that_hangs_ends_with_the_command(tmp_path, machine, sign):
    command = start(machine, drawing(tmp_path / "a.FCStd"), drawing(tmp_path / "hang.FCStd"))
    assert eventually((tmp_path / "user/hanging").exists)
    command.send_signal(sign)
    printed = command.communicate(timeout=30)[0]
    assert "Traceback" not in printed
    assert command.returncode == (130 if sign == signal.SIGINT else -sign)
    assert eventually(lambda: not workers(machine))
    assert eventually(lambda: not list(machine["TMPDIR"].iterdir()))


def test_killed_at_many_points_every_file_is_old_or_new_and_a_second_run_finishes(
    tmp_path, machine
):
    model = drawing(tmp_path / "model.FCStd")
    old = model.read_bytes()
    began = time.monotonic()
    assert fitbench(*ANNOTATE, model, **machine).returncode == 0
    start_up, new = time.monotonic() - began, members(model)
    folder = tmp_path / "in"
    files = [drawing(folder / f"{number:02}.FCStd") for number in range(24)]
    # First during start-up, then each time just as one more file is being written.
    for point in range(12):
        before = set(os.listdir(folder))
        command = start(machine, folder, "--jobs", "2")
        if point < 4:
            time.sleep(start_up * point / 4)
        else:
            while not set(os.listdir(folder)) - before and command.poll() is None:
                pass
            time.sleep(0.001 * (point - 4) ** 2)
        command.kill()
        command.communicate()
        assert all(path.read_bytes() == old or members(path) == new for path in files)
    assert eventually(lambda: not workers(machine))
    assert fitbench(*ANNOTATE, folder, **machine).returncode == 0
    assert all(members(path) == new for path in files)
    backups = [path.with_suffix(".FCStd.bak") for path in files]
    assert sorted(folder.iterdir()) == sorted(files + backups)
    assert {path.read_bytes() for path in backups} == {old}


def test_a_file_saved_during_the_run_is_not_replaced(tmp_path, machine):
    late = drawing(tmp_path / "late.FCStd")
    command = start(machine, drawing(tmp_path / "hang.FCStd"), late, "--jobs", "1")
    assert eventually((tmp_path / "user/hanging").exists)
    late.write_bytes(saved := zipped(members(late)))
    (worker,) = processes_naming(f"-u\0{machine['TMPDIR']}")
    os.kill(worker, signal.SIGKILL)
    assert "changed since it was read" in command.communicate(timeout=60)[0]
    assert late.read_bytes() == saved


def test_a_program_that_is_no_freecad_is_named(tmp_path):
    done = fitbench("scan", drawing(tmp_path / "a.FCStd"), "--freecad", "/bin/true")
    assert done.returncode == 2
    assert "/bin/true does not work as FreeCADCmd" in done.stderr


def test_a_file_from_a_newer_freecad_gets_a_warning_with_both_versions(tmp_path):
    parts, version = members(drawing(tmp_path / "a.FCStd")), os.environ["FITBENCH_FREECAD_VERSION"]
    parts["Document.xml"] = parts["Document.xml"].replace(
        b'ProgramVersion="', b'ProgramVersion="26.3R'
    )
    (tmp_path / "a.FCStd").write_bytes(zipped(parts))
    (row,) = fitbench("scan", tmp_path / "a.FCStd", "--json").rows
    assert any("26.3" in warning and version in warning for warning in row["warnings"])


def test_a_file_from_a_fork_is_not_called_newer(tmp_path):
    parts = members(drawing(tmp_path / "a.FCStd"))
    parts["Document.xml"] = parts["Document.xml"].replace(
        b'ProgramVersion="', b'ProgramVersion="2022.111R'
    )
    (tmp_path / "a.FCStd").write_bytes(zipped(parts))
    (row,) = fitbench("scan", tmp_path / "a.FCStd", "--json").rows
    assert not any("older" in warning for warning in row["warnings"])
    assert [each["feature"] for each in row["dimensions"]] == ["shaft", "hole"]
