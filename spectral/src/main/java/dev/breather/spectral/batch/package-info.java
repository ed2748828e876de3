/**
 * Fourier, sine and cosine series for counts made of 2, 3 and 5, on the Vector API. Each lane of a
 * vector holds a line of its own. {@code BatchBasis} runs a {@code Stage} for each axis, and a
 * stage copies batches of lines into a panel that fits the cache. A single line is first folded
 * into a matrix, by {@code NarrowFold} or {@code FoldedTransform}.
 *
 * <p>The Vector API may be absent, so ask {@code SpectralVectors} before using {@code BatchBasis}.
 * The launcher's kernels.options names the kernel classes as text.
 */
package dev.breather.spectral.batch;
