/**
 * The built-in spaces: Fourier series on a periodic box, and sine and cosine series between walls.
 * Each provider only chooses a basis for a grid: from {@code vector} or {@code batch} where the
 * grid and the JVM allow it, and otherwise from {@code plain}.
 */
package dev.breather.spectral;
