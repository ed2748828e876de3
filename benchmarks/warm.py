"""Times the Python package in a warm Java. Needs the package, Linux and an idle machine."""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import breather

HERE = Path(__file__).parent
RUNS = 1000


def seconds(action):
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def pulse():
    assert breather.run(HERE / "pulse.yaml").accuracy == "verified"


def footprint():
    """In MB, Python's memory, Java's live heap and Java's memory; then Java's threads and files."""
    java = breather._java._current._process.pid
    census = subprocess.run(
        ["jcmd", str(java), "GC.class_histogram"], capture_output=True, text=True, check=True
    )
    python, resident = (
        int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * 4096 for pid in ("self", java)
    )
    counts = (len(list(Path(f"/proc/{java}/{part}").iterdir())) for part in ("task", "fd"))
    return python / 1e6, int(census.stdout.split()[-1]) / 1e6, resident / 1e6, *counts


def main(scratch):
    print(f"the first call, with Java's start  {seconds(pulse):.2f} s")
    for count in range(1, RUNS + 1):
        took = seconds(pulse)
        if count in (1, 10, 100, RUNS // 2, RUNS):
            row = "{:4} runs {:.3f} s  Python {:.0f} MB  heap {:.1f} MB  Java {:.0f} MB, {} threads, {} files"
            print(row.format(count, took, *footprint()))

    script = [sys.executable, HERE / "baseline/pulse_numpy.py", "256", "132", scratch / "state.npy"]
    turns = [(seconds(pulse), seconds(lambda: subprocess.run(script, check=True))) for _ in range(21)]
    own, rival = map(statistics.median, zip(*turns, strict=True))
    print(f"the pulse, verified  {own:.3f} s; the NumPy script  {rival:.3f} s; ratio {own / rival:.2f}")

    keys = {
        "equation": "sine-gordon",
        "domain": 3 * ((0, "2*pi"),),
        "points": 128,
        "initial": {"u": "cos(x + y + z)"},
    }
    keys |= {"end": 0.1, "step": 0.1, "integrator": "strang"}
    breather.run(keys, no_check=True, out=scratch / "cube")
    whole = seconds(lambda: breather.run(keys, no_check=True))
    reading = seconds(lambda: breather._results.of_run(scratch / "cube", with_report=False))
    print(f"128^3: u and ut at two times reach NumPy in {reading:.2f} s, of {whole:.2f} s for the whole call")


with tempfile.TemporaryDirectory() as folder:
    main(Path(folder))
