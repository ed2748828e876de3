"""Java's life, seen from a Python of its own."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from test_results import WAVE

# A shell's background job ignores SIGINT, and hands that on. The alarm ends what a failed test leaves.
PRELUDE = f"""
import breather, os, signal
signal.signal(signal.SIGINT, signal.default_int_handler)
signal.alarm(120)
WAVE = {WAVE!r}
"""
ENDLESS = "breather.run(WAVE, end=1e8, no_check=True{})"


def python(script, folder, **variables):
    (folder / "tmp").mkdir(exist_ok=True)
    return subprocess.Popen(
        [sys.executable, "-u", "-c", PRELUDE + script],
        cwd=folder,
        env={**os.environ, "TMPDIR": str(folder / "tmp"), "HOME": str(folder), **variables},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )


def javas(folder):
    """Each has the temporary folder among its arguments."""
    return subprocess.run(["pgrep", "-f", str(folder / "tmp")], capture_output=True, text=True).stdout.split()


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def is_running(folder):
    return any(folder.glob("**/out/fields.nc"))


def test_one_java_serves_all_calls_and_leaves_nothing(tmp_path):
    script = "breather.run(WAVE)\nprint(breather._java._current._process.pid)\n" * 2
    first, second = python(script, tmp_path).communicate()[0].split()
    assert first == second
    assert not javas(tmp_path)
    assert list(tmp_path.rglob("*")) == [tmp_path / "tmp"]


def test_killed_python_leaves_nothing(tmp_path):
    with python(ENDLESS.format(""), tmp_path) as process:
        wait_until(lambda: is_running(tmp_path))
        assert javas(tmp_path)
        process.kill()
    wait_until(lambda: not javas(tmp_path))
    assert list(tmp_path.rglob("*")) == [tmp_path / "tmp"]


@pytest.mark.parametrize("out", ["", ", out='out'"])
def test_interrupt_stops_a_run_and_leaves_it_usable(out, tmp_path):
    script = f"try:\n {ENDLESS.format(out)}\nexcept KeyboardInterrupt:\n print(breather.run(WAVE).accuracy)"
    process = python(script, tmp_path)
    wait_until(lambda: is_running(tmp_path))
    process.send_signal(signal.SIGINT)
    assert process.communicate(timeout=60)[0].split()[-1] == "verified"
    assert any(tmp_path.glob("out/**/*.checkpoint")) == bool(out)
    assert not javas(tmp_path)


def test_files_are_found_from_the_present_folder(tmp_path):
    script = (
        "for height in 1, 2:\n"
        " os.mkdir(f'{height}'); os.chdir(f'{height}')\n"
        " open('f.csv', 'w').write(f'-9,{height}\\n9,{height}\\n')\n"
        " print(breather.run(WAVE, functions={'f': 'f.csv'}, initial={'u': 'f(x)'}, quiet=True).u[0, 0].item())\n"
    )
    assert list(map(float, python(script, tmp_path).communicate()[0].split())) == pytest.approx([1, 2])


@pytest.mark.parametrize(("version", "words"), [(None, "has no bin/java"), ("1.8.0", "is Java 8, which is too old")])
def test_missing_or_old_java_gets_its_remedy(version, words, tmp_path):
    if version:
        java = Path(tmp_path, "bin/java")
        java.parent.mkdir()
        java.write_text(f"#!/bin/sh\necho 'openjdk version \"{version}\"' >&2\n")
        java.chmod(0o755)
    script = "try:\n breather.run(WAVE)\nexcept breather.InputError as fault:\n print(fault)"
    said = python(script, tmp_path, JAVA_HOME=str(tmp_path)).communicate()[0]
    assert said.endswith(f"{words}; install Java 17 or later, or set JAVA_HOME to it\n")
    assert not any((tmp_path / "tmp").iterdir())
