package dev.breather.spectral.batch;

import dev.breather.api.Workers;
import java.util.function.IntFunction;

/**
 * What does the work of a transform.
 *
 * @param kernels gives those for a sweep over a number of points
 */
record KernelsAndThreads(Workers workers, IntFunction<Kernels> kernels) {}
