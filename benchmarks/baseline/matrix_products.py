"""Times a dense transform and its inverse in NumPy, in whichever memory order is faster."""

import sys
import time
import timeit

import numpy as np

points, calls = int(sys.argv[1]), 1000
orthogonal = np.linalg.qr(np.random.default_rng(1).normal(size=(points, points)))[0]
values, coefficients = np.ones(points), np.empty(points)


def seconds(order):
    forward, inverse = orthogonal.copy(order), orthogonal.T.copy(order)

    def there_and_back():
        np.dot(forward, values, out=coefficients)
        np.dot(inverse, coefficients, out=values)

    return min(timeit.repeat(there_and_back, timer=time.process_time, number=calls, repeat=30)) / calls


print(f"NumPy {np.__version__}: {1e6 * min(map(seconds, 'CF')):.1f} us")
