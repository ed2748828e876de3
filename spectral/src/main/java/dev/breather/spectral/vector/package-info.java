/**
 * The Fourier basis for powers of two, on the Vector API. {@code PassOrder} divides a transform
 * into passes, and {@code VectorTransform} runs them with the kernels in {@code Butterflies} and
 * {@code Leaves}.
 *
 * <p>The Vector API may be absent, so ask {@code SpectralVectors} before using any other class
 * here. The launcher's kernels.options names the kernel classes as text.
 */
package dev.breather.spectral.vector;
