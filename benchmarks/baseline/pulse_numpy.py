"""The README's pulse by blanes-moan4, with no check: pulse_numpy.py POINTS STEPS OUT.npy."""

import sys

import numpy as np

FLOWS = [0.245298957184271, 0.604872665711080]
FLOWS += [0.5 - sum(FLOWS)]
FLOWS += FLOWS[::-1]
KICKS = [0.0829844064174052, 0.396309801498368, -0.0390563049223486]
KICKS += [1 - 2 * sum(KICKS), *KICKS[::-1]]


def solve(points, steps):
    """u and u_t at t = 30."""
    step = 30 / steps
    x = np.linspace(-40, 40, points, endpoint=False)
    omega = np.hypot(1, 2 * np.pi * np.fft.rfftfreq(points, 80 / points))
    turns = [(np.cos(share * step * omega), np.sin(share * step * omega)) for share in FLOWS]
    q = np.zeros_like(omega, complex)
    p = np.fft.rfft(3 / np.cosh(x))
    force = np.zeros_like(q)
    for _ in range(steps):
        p += KICKS[0] * step * force
        for (cos, sin), kick in zip(turns, KICKS[1:], strict=True):
            q, p = cos * q + sin / omega * p, cos * p - omega * sin * q
            u = np.fft.irfft(q, points)
            force = np.fft.rfft(u - np.sin(u))
            p += kick * step * force
    return np.fft.irfft([q, p], points)


if __name__ == "__main__":
    np.save(sys.argv[3], solve(int(sys.argv[1]), int(sys.argv[2])))
