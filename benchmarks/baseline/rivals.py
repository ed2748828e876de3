"""Times whole processes that solve the README's pulse to one true error: rivals.py BREATHER."""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from pulse_numpy import solve
from scipy.io import netcdf_file

HERE = Path(__file__).parent
FINE = 1024
TRUTH = solve(FINE, 6000)
RUNS = 5

# A rival may miss Breather's error by this factor.
SLACK = 1.05


def error(state):
    """In the energy norm, of the interpolant."""
    points = state.shape[1]
    waves = np.fft.rfft(state) / points
    waves[:, -1] /= 2
    u, ut = np.fft.irfft(waves, FINE) * FINE - TRUTH
    slope = np.fft.irfft(2j * np.pi * np.fft.rfftfreq(FINE, 80 / FINE) * np.fft.rfft(u))
    return np.sqrt(np.mean(u**2 + slope**2 + ut**2))


def seconds(*command):
    start = time.perf_counter()
    subprocess.run([str(word) for word in command], check=True, capture_output=True)
    return time.perf_counter() - start


def report(name, points, steps, found, command, runs):
    median = statistics.median(seconds(*command) for _ in range(runs))
    print(f"{name:20} {points:6} {steps:7} {found:10.1e} {median:7.2f} s", flush=True)


def rival(name, script, order, points, steps, goal, scratch):
    """Finds its steps by the method's order. That search is not timed."""
    while True:
        command = [sys.executable, HERE / script, points, steps, scratch / "state.npy"]
        took = seconds(*command)
        found = error(np.load(scratch / "state.npy"))
        if found <= SLACK * goal:
            return report(name, points, steps, found, command, 1 if took > 10 else RUNS)
        steps = int(1.02 * steps * (found / goal) ** (1 / order)) + 1


def main(scratch):
    command = [sys.argv[1], "run", HERE.parent / "pulse.yaml", "--out", scratch / "out", "--overwrite"]
    seconds(*command)
    with netcdf_file(scratch / "out/fields.nc", mmap=False) as file:
        state = np.array([file.variables[name][-1] for name in ("u", "ut")])
        steps = len(file.variables["t"][:]) - 1
    points, goal = state.shape[1], error(state)
    print(f"{'':20} {'points':>6} {'steps':>7} {'true error':>10} {'elapsed':>9}")
    report("Breather, verified", points, steps, goal, command, RUNS)
    rival("NumPy, no check", "pulse_numpy.py", 4, points, steps, goal, scratch)
    rival("Dedalus, no check", "pulse_dedalus.py", 3, points, 2000, goal, scratch)


with tempfile.TemporaryDirectory() as folder:
    main(Path(folder))
