/**
 * The built-in equations: sine-Gordon in two scalings, and cubic Klein-Gordon.
 *
 * <p>Both sine-Gordon equations share {@code SineGordonModel}. {@code SineRemainder} evaluates its
 * force without cancellation, on the Vector API where that is faster.
 */
package dev.breather.models;
