package dev.breather.spectral.batch;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Vector code crawls until it is compiled, and compiling it takes longer than a small run. So
 * transforms begin on the scalar kernels, and change over once those have had some work. No result
 * shows when.
 */
final class KernelWarmUp {
  /** The scalar kernels sweep these in less time than the vector kernels take to compile. */
  private static final long SCALAR_POINTS = 4_000_000;

  private static final AtomicLong POINTS = new AtomicLong();

  private KernelWarmUp() {}

  /** The kernels for a sweep over this many points. */
  static Kernels kernels(int points) {
    // Once past the limit, threads only read the count, and so do not wait for each other.
    return POINTS.get() >= SCALAR_POINTS || POINTS.addAndGet(points) >= SCALAR_POINTS
        ? Kernels.VECTOR
        : Kernels.SCALAR;
  }
}
