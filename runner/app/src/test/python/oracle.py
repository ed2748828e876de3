"""A slow, plain NumPy statement of the methods in docs/methods.md, to check Breather against.

It solves w_tt + (1 - Lap) w = g(w) on a periodic box, with complex FFTs and no tricks. The equations
are those of docs/equations.md, and the error is the norm energy-sum of docs/norms.md.

    oracle.py            checks that expected.csv holds what this file computes
    oracle.py --write    rewrites expected.csv
"""
import csv
import sys
from functools import partial
from pathlib import Path

import numpy as np
from numpy.polynomial import legendre

EXPECTED = Path(__file__).resolve().parents[1] / "resources" / "expected.csv"


def palindrome(head, length):
    """Completes a symmetric list of weights that sum to one."""
    rest = 1 - 2 * sum(head)
    return head + ([rest] if length % 2 else [rest / 2] * 2) + head[::-1]


def flow_first(flows, kicks, count):
    a, b = palindrome(flows, count + 1), palindrome(kicks, count)
    return [s for x, y in zip(a, b) for s in (("flow", x), ("kick", y))] + [("flow", a[-1])]


def kick_first(kicks, flows, count):
    swap = {"flow": "kick", "kick": "flow"}
    return [(swap[kind], weight) for kind, weight in flow_first(kicks, flows, count)]


JUMP = 1 / (2 - 2 ** (1 / 3))
SPLITTINGS = {
    "lei": [("kick", 1), ("flow", 1)],
    "strang": flow_first([], [], 1),
    "strang-kick": kick_first([], [], 1),
    "yoshida4": flow_first([JUMP / 2], [JUMP], 3),
    "saba2": flow_first([0.5 - 3**0.5 / 6], [], 2),
    "saba4": flow_first([0.069431844202973712, 0.26057763400459816], [0.17392742256872693], 4),
    "aba1064": flow_first(
        [0.038094497422412195, 0.14529871611691375, 0.20762769572554125, 0.43590970365152616],
        [0.095858880837075211, 0.20444615314299878, 0.21707034797899110], 8),
    "blanes-moan4": kick_first(
        [0.0829844064174052, 0.396309801498368, -0.0390563049223486],
        [0.245298957184271, 0.604872665711080], 6),
    "blanes-moan6": kick_first(
        [0.0414649985182624, 0.198128671918067, -0.0400061921041533, 0.0752539843015807,
         -0.0115113874206879],
        [0.123229775946271, 0.290553797799558, -0.127049212625417, -0.246331761062075,
         0.357208872795928], 11),
}

FILTERS = {"mollified-impulse": (1, 1), "hairer-lubich": (1, 0), "grimm-hochbruck": (2, 1)}
BUTCHER = {
    2: ([[], [1 / 2]], [0, 1]),
    3: ([[], [1 / 2], [-1, 2]], [1 / 6, 2 / 3, 1 / 6]),
    4: ([[], [1 / 2], [0, 1 / 2], [0, 0, 1]], [1 / 6, 1 / 3, 1 / 3, 1 / 6]),
}


def kicks_at(nodes):
    """The splitting whose kicks are the interpolatory quadrature rule with these nodes on (-1, 1)."""
    moments = np.eye(len(nodes))[0]
    weights = np.linalg.solve(legendre.legvander(nodes, len(nodes) - 1).T, moments)
    gaps = np.diff([-1, *nodes, 1]) / 2
    return [s for x, y in zip(gaps, weights) for s in (("flow", x), ("kick", y))] + [("flow", gaps[-1])]


def saba(stages):
    return kicks_at(legendre.Legendre.basis(stages).roots())


def sbab(stages):
    return kicks_at([-1, *legendre.Legendre.basis(stages).deriv().roots(), 1])


def sine_gordon(eps):
    return lambda w: w - np.sin(eps * w) / eps


def cubic(eps, coupling=1.0):
    return lambda w: -coupling * eps**2 * w**3


def phi(order, z):
    """phi_k(z) as a mean over a circle around z, which avoids cancellation near zero."""
    r = z[..., None] + np.exp(2j * np.pi * (np.arange(64) + 0.5) / 64)
    value, factorial = np.exp(r), 1
    for k in range(order):
        value, factorial = (value - 1 / factorial) / r, factorial * (k + 1)
    return value.mean(axis=-1)


class Problem:
    """States are pairs (w, w_t) of Fourier coefficients."""

    def __init__(self, box, points, g, position, velocity):
        x = np.meshgrid(*[a + (b - a) * np.arange(m) / m for (a, b), m in zip(box, points)], indexing="ij")
        mu = np.meshgrid(*[2 * np.pi / (b - a) * np.fft.fftfreq(m, 1 / m) for (a, b), m in zip(box, points)],
                         indexing="ij")
        self.omega = np.sqrt(1 + sum(k**2 for k in mu))
        self.g = g
        self.start = self.modes(position(*x)), self.modes(velocity(*x))

    @staticmethod
    def modes(values):
        return np.fft.fftn(values, norm="forward")

    @staticmethod
    def values(modes):
        return np.fft.ifftn(modes, norm="forward").real

    def force(self, q):
        return self.modes(self.g(self.values(q)))

    def derivative(self, q, v):
        """g'(w) v, by a step in the imaginary direction, which is free of cancellation."""
        return self.modes(self.g(self.values(q) + 1e-30j * self.values(v)).imag / 1e-30)

    def distance(self, a, b):
        """The H1 norm of the difference in w, and the L2 norm of that in w_t."""
        return np.linalg.norm(self.omega * (a[0] - b[0])), np.linalg.norm(a[1] - b[1])

    def solve(self, method, end, steps):
        if method in SPLITTINGS:
            return self.split(SPLITTINGS[method], end / steps, steps)
        return {"ewi": self.gautschi, "etdrk4": self.krogstad, **self.rivals()}[method](end / steps, steps)

    def rivals(self):
        """The methods that are compared on fewer problems."""
        return {
            **{name: partial(self.filtered, *powers) for name, powers in FILTERS.items()},
            "corrected-lie": self.corrected_lie,
            "force-gradient4": self.force_gradient,
            **{f"{family.__name__}(stages={n})": partial(self.split, family(n))
               for family in (saba, sbab) for n in (3, 10)},
            **{f"lawson(order={order})": partial(self.lawson, *BUTCHER[order]) for order in BUTCHER},
            "etdrk3": self.etdrk3,
            "hochbruck-ostermann4": self.hochbruck_ostermann,
        }

    def flow(self, h, q, p):
        c, s = np.cos(h * self.omega), np.sin(h * self.omega)
        return c * q + s / self.omega * p, c * p - s * self.omega * q

    def filtered(self, outer, inner, tau, steps):
        (q, p), sinc = self.start, np.sinc(tau * self.omega / np.pi)
        for _ in range(steps):
            q, p = self.flow(tau, q, p + tau / 2 * sinc**outer * self.force(sinc**inner * q))
            p = p + tau / 2 * sinc**outer * self.force(sinc**inner * q)
        return q, p

    def force_gradient(self, tau, steps):
        q, p = self.start
        for _ in range(steps):
            q, p = self.flow(tau / 2, q, p + tau / 6 * self.force(q))
            g = self.force(q)
            q, p = self.flow(tau / 2, q, p + 2 * tau / 3 * g + tau**3 / 36 * self.derivative(q, g))
            p = p + tau / 6 * self.force(q)
        return q, p

    def iterate(self, step, steps):
        """Repeats a step on y = w - i w_t / omega, for which the linear part is i omega."""
        y = self.start[0] - 1j * self.start[1] / self.omega
        for _ in range(steps):
            y = step(y)
        return self.modes(self.values(y)), self.modes(self.values(1j * self.omega * y))

    def slope(self, tau, y):
        return -1j * tau / self.omega * self.force(y)

    def corrected_lie(self, tau, steps):
        z = 1j * tau * self.omega
        correction = tau**2 * phi(2, -2 * z)

        def step(y):
            h = -self.force(y) - 1j / self.omega * self.derivative(y, 1j * self.omega * y)
            return np.exp(z) * (y + self.slope(tau, y) + correction * h)

        return self.iterate(step, steps)

    def lawson(self, rows, weights, tau, steps):
        z = 1j * tau * self.omega

        def step(y):
            slopes = []
            for row in rows:
                turn = np.exp(sum(row) * z)
                slopes.append(self.slope(tau, turn * (y + sum(a * n for a, n in zip(row, slopes)))) / turn)
            return np.exp(z) * (y + sum(b * n for b, n in zip(weights, slopes)))

        return self.iterate(step, steps)

    def etdrk3(self, tau, steps):
        z = 1j * tau * self.omega
        f1, f2, f3, h1 = phi(1, z), phi(2, z), phi(3, z), phi(1, z / 2)

        def step(y):
            n1 = self.slope(tau, y)
            n2 = self.slope(tau, np.exp(z / 2) * y + h1 * n1 / 2)
            n3 = self.slope(tau, np.exp(z) * y + f1 * (2 * n2 - n1))
            return np.exp(z) * y + f1 * n1 + f2 * (4 * n2 - 3 * n1 - n3) + 4 * f3 * (n1 - 2 * n2 + n3)

        return self.iterate(step, steps)

    def hochbruck_ostermann(self, tau, steps):
        z = 1j * tau * self.omega
        (f1, f2, f3), (h1, h2, h3) = ([phi(k, c * z) for k in (1, 2, 3)] for c in (1, 0.5))
        a = h2 / 2 - f3 + f2 / 4 - h3 / 2

        def step(y):
            n1 = self.slope(tau, y)
            half, whole = np.exp(z / 2) * y + h1 * n1 / 2, np.exp(z) * y + f1 * n1
            d2 = self.slope(tau, half) - n1
            d3 = self.slope(tau, half + h2 * d2) - n1
            d4 = self.slope(tau, whole + f2 * (d2 + d3)) - n1
            d5 = self.slope(tau, half + a * (d2 + d3) + (h2 / 4 - a) * d4) - n1
            return whole + (4 * f3 - f2) * d4 + (4 * f2 - 8 * f3) * d5

        return self.iterate(step, steps)

    def split(self, stages, tau, steps):
        (q, p), om = self.start, self.omega
        turns = {h: (np.cos(h * tau * om), np.sin(h * tau * om)) for _, h in stages}
        for _ in range(steps):
            for kind, h in stages:
                if kind == "kick":
                    p = p + h * tau * self.force(q)
                else:
                    c, s = turns[h]
                    q, p = c * q + s / om * p, c * p - s * om * q
        return q, p

    def gautschi(self, tau, steps):
        (q0, p0), om = self.start, self.omega
        c, s, versine = np.cos(tau * om), np.sin(tau * om), 2 * np.sin(tau * om / 2) ** 2
        g = self.force(q0)
        q, p = c * q0 + s / om * p0 + versine / om**2 * g, c * p0 - om * s * q0 + s / om * g
        for _ in range(steps - 1):
            g = self.force(q)
            q0, p0, q, p = q, p, 2 * c * q - q0 + 2 * versine / om**2 * g, p0 - 2 * om * s * q + 2 * s / om * g
        return q, p

    def krogstad(self, tau, steps):
        z = 1j * tau * self.omega
        f1, f2, f3, h1, h2 = phi(1, z), phi(2, z), phi(3, z), phi(1, z / 2), phi(2, z / 2)

        def step(y):
            n1 = self.slope(tau, y)
            y2 = np.exp(z / 2) * y + h1 * n1 / 2
            n2 = self.slope(tau, y2)
            n3 = self.slope(tau, y2 + h2 * (n2 - n1))
            n4 = self.slope(tau, np.exp(z) * y + f1 * n1 + 2 * f2 * (n3 - n1))
            return np.exp(z) * y + (f1 - 3 * f2 + 4 * f3) * n1 + (2 * f2 - 4 * f3) * (n2 + n3) + (4 * f3 - f2) * n4

        return self.iterate(step, steps)


def long_time_1d(g, points=128):
    return Problem([(0, 2 * np.pi)], [points], g,
                   lambda x: 2 / (1 + np.cos(x) ** 2), lambda x: 1 / (2 + np.sin(x)))


def long_time_2d(g, points=(32, 32)):
    return Problem([(0, 1), (0, 2 * np.pi)], points, g,
                   lambda x, y: 2 / (2 + np.cos(2 * np.pi * x + y) ** 2),
                   lambda x, y: 2 / (2 + 2 * np.cos(2 * np.pi * x + y) ** 2))


def expected_rows():
    cases = [("long-time-1d", "sine-gordon", long_time_1d, sine_gordon),
             ("long-time-1d", "cubic-klein-gordon", long_time_1d, cubic),
             ("long-time-2d", "sine-gordon", long_time_2d, sine_gordon)]
    yield "data equation epsilon end step integrator u_origin ut_origin error_energy_sum".split()
    for data, equation, problem_of, force_of in cases:
        for eps in (1, 0.5, 0.25):
            problem, end = problem_of(force_of(eps)), 1 / eps**2
            exact = problem.solve("blanes-moan6", end, round(end / 0.005))
            for method in [*SPLITTINGS, "ewi", "etdrk4", *(problem.rivals() if eps == 1 else [])]:
                state = problem.solve(method, end, round(end / 0.04))
                origin = [f"{problem.values(part).flat[0]:.13g}" for part in state]
                error = f"{sum(problem.distance(state, exact)):.4e}"
                yield [data, equation, str(eps), str(end), "0.04", method, *origin, error]


def agree(computed, stored):
    """Rounding differs between versions of NumPy, and the error is stored with five digits."""
    if computed == stored:
        return True
    return computed[:6] == stored[:6] and np.allclose(
        np.array(computed[6:], float), np.array(stored[6:], float), rtol=np.array([0, 0, 2e-4]), atol=2e-11)


def check(rows):
    with open(EXPECTED, newline="") as file:
        stored = list(csv.reader(file))
    faults = [f"computed {','.join(new)}\n  stored {','.join(old)}"
              for new, old in zip(rows, stored) if not agree(new, old)]
    if len(rows) != len(stored):
        faults.append(f"computed {len(rows)} lines, and {len(stored)} are stored")
    if faults:
        sys.exit("\n".join([*faults, "expected.csv is not what the oracle computes; --write rewrites it"]))
    print("expected.csv agrees with the oracle")


def write(rows):
    with open(EXPECTED, "w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)


if __name__ == "__main__":
    if sys.argv[1:] not in ([], ["--write"]):
        sys.exit(__doc__)
    (write if sys.argv[1:] else check)(list(expected_rows()))
