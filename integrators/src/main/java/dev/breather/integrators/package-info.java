/**
 * The built-in time integrators. They see only oscillators, and know no grid.
 *
 * <p>Most methods are data for an engine of the API: weights in {@code Splittings} and {@code
 * LaskarRobutel}, a modified kick in {@code Filtered} and {@code ForceGradient}, or a tableau in
 * {@code Tableaux} and {@code Lawson}. The others have steppers of their own.
 */
package dev.breather.integrators;
