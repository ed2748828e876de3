"""Phase averaging in plain NumPy, with a sine and a cosine for every sample and every mode.

It prints the rows of PhaseAverageTest: 1/eps, samples, spacing, steps, and u(0) and u_t(0) at
t = 1/eps^2, for sine-Gordon with the data of Feng and Schratz, section 4.1, on 64 points.
"""
from math import factorial

import numpy as np

POINTS = 64
OMEGA = np.hypot(1, np.fft.fftfreq(POINTS, 1 / POINTS))


def rotate(state, t):
    """The linear flow. A column of times gives a row of coefficients for each."""
    q, p = state
    cos, sin = np.cos(OMEGA * t), np.sin(OMEGA * t)
    return np.array([cos * q + sin * p / OMEGA, cos * p - OMEGA * sin * q])


def force(q, eps):
    """u - sin(eps u)/eps by its series, since the difference cancels."""
    u = np.fft.ifft(q).real
    terms = (-((-eps * eps * u * u) ** n) / factorial(2 * n + 1) for n in range(1, 8))
    return np.fft.fft(u * sum(terms))


def solve(eps, samples, spacing, steps):
    x = np.linspace(0, 1, samples + 2)[1:-1, None]
    window = np.exp(1 / (x * x - x))
    shifts = spacing * (samples + 1) * (x - 0.5)

    def slope(t, start):
        """The averaged equation for the state pulled back to the start of the step."""
        g = force(rotate(rotate(start, t), shifts)[0], eps)
        mean = (window * rotate((0 * g, g), -shifts)).sum(axis=1) / window.sum()
        return rotate(mean, -t)

    grid = np.arange(POINTS) * 2 * np.pi / POINTS
    state = np.fft.fft([2 / (1 + np.cos(grid) ** 2), 1 / (2 + np.sin(grid))])
    h = 1 / (eps * eps * steps)
    for _ in range(steps):
        a = slope(0, state)
        b = slope(h / 2, state + h / 2 * a)
        c = slope(h / 2, state + h / 2 * b)
        d = slope(h, state + h * c)
        state = rotate(state + h / 6 * (a + 2 * b + 2 * c + d), h)
    return np.fft.ifft(state).real[:, 0]


if __name__ == "__main__":
    for inverse, *options in [
        (64, 1024, 0.5, 8),
        (256, 1024, 0.5, 8),
        (1024, 1024, 0.5, 8),
        (16, 101, 0.7, 3),
        (2, 1, 0.5, 16),
    ]:
        values = (f"{value:.12f}" for value in solve(1 / inverse, *options))
        print(inverse, *options, *values, sep=", ")
