"""Breather's random data in plain NumPy, summed mode by mode, and examples/rough-data.yaml.

It prints the numbers of NoiseTest and RoughDataTest.
"""
from itertools import product

import numpy as np

MASK = 2**64 - 1


def mix(z):
    z = (z + 0x9E3779B97F4A7C15) & MASK
    z = ((z ^ z >> 30) * 0xBF58476D1CE4E5B9) & MASK
    z = ((z ^ z >> 27) * 0x94D049BB133111EB) & MASK
    return z ^ z >> 31


def xi(seed, field, *mode):
    h = mix(seed)
    for number in (field, *mode):
        h = mix(h ^ (number & MASK))
    a, b = (((bits >> 11) + 1) / 2**53 for bits in (h, mix(h)))
    return np.sqrt(-2 * np.log(a)) * np.cos(2 * np.pi * b)


def waves(space, length, points):
    """The number, the wavenumber and the values of each mode of an axis."""
    periodic = space == "fourier"
    x = (np.arange(points) + (0 if periodic else 0.5)) * length / points
    top = (points - 1) // 2 if periodic else points - 1
    for m in range(-top if periodic else int(space == "sine"), top + 1):
        mu = (2 if periodic else 1) * np.pi * abs(m) / length
        shape = np.sin if m < 0 or space == "sine" else np.cos
        yield m, mu, (np.sqrt(2) if m else 1) * shape(mu * x)


def noise(space, lengths, points, regularity, seed, field):
    total = 0
    for axes in product(*(waves(space, *side) for side in zip(lengths, points))):
        mode, mu, values = zip(*axes)
        decay = regularity - field + len(mode) / 2
        shape = np.prod(np.meshgrid(*values, indexing="ij"), axis=0)
        total = total + xi(seed, field, *mode) * (1 + np.dot(mu, mu)) ** (-decay / 2) * shape
    return total.ravel()


POINTS = 1024
OMEGA = np.hypot(1, np.fft.fftfreq(POINTS, 1 / POINTS))


def flow(q, p, t):
    cos, sin = np.cos(OMEGA * t), np.sin(OMEGA * t)
    return cos * q + sin * p / OMEGA, cos * p - OMEGA * sin * q


def force(q):
    u = np.fft.ifft(q).real
    return np.fft.fft(u - np.sin(u))


def strang(q, p, tau):
    q, p = flow(q, p, tau / 2)
    return flow(q, p + tau * force(q), tau / 2)


def corrected_lie(q, p, tau):
    """tau^2 phi_2(-2 tau L) H is the integral of (tau - s) exp(-2 s L) H, here in closed form."""
    g = force(q)
    rate = np.fft.fft((1 - np.cos(np.fft.ifft(q).real)) * np.fft.ifft(p).real)
    w = 2 * OMEGA
    cos, sin = (1 - np.cos(w * tau)) / w**2, (w * tau - np.sin(w * tau)) / w**2
    return flow(q - cos * g - sin * rate / OMEGA, p + tau * g + cos * rate - OMEGA * sin * g, tau)


def solve(method, steps):
    state = DATA
    for _ in range(steps):
        state = method(*state, 1 / steps)
    return np.array(state) / POINTS


for args in [(0, 0, 0), (1, 1, -3), (2**53 - 1, 0, 5, -2, 7)]:
    print(args, repr(float(xi(*args))))
for space, points in product(["fourier", "sine", "cosine"], [[64], [7, 6], [4, 5, 16]]):
    u, ut = (noise(space, [3, 5, 2], points, 0.75, 42, field) for field in (0, 1))
    print(f"{space}; {'x'.join(map(str, points))}; {u[11]:.15g}; {ut[-2]:.15g}")

DATA = [np.fft.fft(noise("fourier", [2 * np.pi], [POINTS], 1, 1, field)) for field in (0, 1)]
exact = (4 * solve(strang, 16384) - solve(strang, 8192)) / 3
for method, s in product([strang, corrected_lie], [1, 0]):
    errors = (solve(method, steps) - exact for steps in (8, 16, 32, 64, 128))
    sizes = (np.linalg.norm([OMEGA**s * q, OMEGA ** (s - 1) * p]) for q, p in errors)
    print(f"{method.__name__.replace('_', '-')}; {s};", " ".join(f"{size:.6e}" for size in sizes))
