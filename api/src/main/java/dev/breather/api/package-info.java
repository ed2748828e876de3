/**
 * What a plugin implements: a {@link dev.breather.api.Space}, an {@link dev.breather.api.Equation}
 * or an {@link dev.breather.api.Integrator}.
 *
 * <p>A space is a real transform that makes the Laplacian diagonal. In its basis an equation is a
 * set of oscillators, {@code q_k'' + ω_k² q_k = g_k(q, t)}, and that is all that an integrator
 * sees. So any three of them work together.
 *
 * <p>Nothing here takes or returns null. Later releases add only default methods to the interfaces
 * that plugins implement.
 */
package dev.breather.api;
