"""The errors of examples/resonances.yaml and examples/nonrelativistic.yaml, in plain NumPy.

It prints the rows of ExperimentsTest. Each equation is u'' + omega^2 u = g(u) on (0, 2 pi), in the
time of the config, and the reference is the classical Runge-Kutta method with a tiny step.
"""
import numpy as np

POINTS = 64
X = 2 * np.pi * np.arange(POINTS) / POINTS
K = np.fft.fftfreq(POINTS, 1 / POINTS)

# The powers of sinc(step omega) in Psi and in Phi.
FILTERS = {
    "strang-kick": (0, 0),
    "mollified-impulse": (1, 1),
    "hairer-lubich": (1, 0),
    "grimm-hochbruck": (2, 1),
}


class Equation:
    def __init__(self, omega, force, u, ut, velocity_weight=1):
        self.omega, self.force, self.velocity_weight = omega, force, velocity_weight
        self.start = np.fft.fft([u, ut])

    def g(self, q):
        return np.fft.fft(self.force(np.fft.ifft(q).real))

    def reference(self, end, steps):
        def slope(y):
            return np.array([y[1], self.g(y[0]) - self.omega**2 * y[0]])

        y, h = self.start, end / steps
        for _ in range(steps):
            a = slope(y)
            b = slope(y + h / 2 * a)
            c = slope(y + h / 2 * b)
            y = y + h / 6 * (a + 2 * b + 2 * c + slope(y + h * c))
        return y

    def impulse(self, method, h, steps):
        w = self.omega
        psi, phi = (np.sinc(h * w / np.pi) ** power for power in FILTERS[method])
        cos, sin = np.cos(h * w), np.sin(h * w)
        q, p = self.start
        for _ in range(steps):
            p = p + h / 2 * psi * self.g(phi * q)
            q, p = cos * q + sin / w * p, cos * p - w * sin * q
            p = p + h / 2 * psi * self.g(phi * q)
        return np.array([q, p])

    def gautschi(self, h, steps):
        w = self.omega
        cos, sin = np.cos(h * w), np.sin(h * w)
        before = q, p = self.start
        g = self.g(q)
        q, p = cos * q + sin / w * p + (1 - cos) / w**2 * g, cos * p - w * sin * q + sin / w * g
        for _ in range(steps - 1):
            g = self.g(q)
            after = (
                2 * cos * q - before[0] + 2 * (1 - cos) / w**2 * g,
                before[1] - 2 * w * sin * q + 2 * sin / w * g,
            )
            before, (q, p) = (q, p), after
        return np.array([q, p])

    def norm(self, y):
        q, p = np.abs(y) / POINTS
        return np.sqrt(np.sum((1 + K**2) * q**2 + (self.velocity_weight * p) ** 2))


def resonances():
    lattice = Equation(
        np.hypot(1, K), lambda u: -(1 + np.cos(16 * X)) * u**3 / 8, 1 / (2 + np.sin(X)), 0 * X
    )
    for h in (0.101, 0.3, 0.369, 0.417, 0.5):
        steps = round(20 / h)
        exact = lattice.reference(steps * h, 20000)
        errors = (lattice.norm(lattice.impulse(name, h, steps) - exact) for name in FILTERS)
        print(f"{h}, {steps * h:.3f},", ", ".join(f"{error:.4e}" for error in errors))


def nonrelativistic():
    for eps in (1 / 2, 1 / 4, 1 / 8, 1 / 16):
        limit = Equation(
            np.hypot(K / eps, eps**-2),
            lambda u: -(u**3) / eps**2,
            1 / (2 + np.sin(X)),
            np.cos(X) / (2 * eps**2),
            velocity_weight=eps**2,
        )
        exact = limit.reference(1, round(5000 / eps))
        results = limit.gautschi(1 / 1024, 1024), limit.impulse("strang-kick", 1 / 1024, 1024)
        print(f"{eps},", ", ".join(f"{limit.norm(y - exact):.4e}" for y in results))


if __name__ == "__main__":
    resonances()
    nonrelativistic()
