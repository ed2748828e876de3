package dev.breather.runner.problem;

import dev.breather.runner.text.Numbers;
import java.util.List;
import java.util.Locale;

/**
 * A way to measure an error (e, e_t).
 *
 * @param index the s of a Sobolev norm, and 0 for the other kinds
 */
public record Norm(Norm.Kind kind, double index) {
  /** The formulas. */
  public enum Kind {
    /** sqrt(‖e‖²_H1 + ‖e_t‖²_L2). */
    ENERGY,
    /** ‖e‖_H1 + ‖e_t‖_L2. */
    ENERGY_SUM,
    /** ‖e‖_H2 + ‖e_t‖_H1. */
    H2,
    /** ‖e‖_L2. */
    L2,
    /** The largest |e| on the grid. */
    MAX,
    /** sqrt(‖e‖²_Hs + ‖e_t‖²_H(s−1)). */
    SOBOLEV,
    /** ‖e‖_H1. */
    H1,
    /** ‖e‖_Hs. */
    HS,
    /**
     * sqrt(Ω²‖e‖² + c²‖∇e‖² + ‖e_t‖²)/Ω, with the equation's own frequency and speed. It has the
     * units of u, until {@link NormChoice} divides it by the same of the motion.
     */
    RELATIVE
  }

  public static final Norm ENERGY = new Norm(Kind.ENERGY, 0);
  public static final Norm ENERGY_SUM = new Norm(Kind.ENERGY_SUM, 0);
  public static final Norm H2 = new Norm(Kind.H2, 0);
  public static final Norm H1 = new Norm(Kind.H1, 0);
  public static final Norm L2 = new Norm(Kind.L2, 0);
  public static final Norm MAX = new Norm(Kind.MAX, 0);

  public static final Norm RELATIVE = new Norm(Kind.RELATIVE, 0);

  /** The norms in which every error is taken, whatever the config asks for. */
  public static final List<Norm> USUAL = List.of(ENERGY, ENERGY_SUM, H2, L2, MAX);

  public static Norm sobolev(double index) {
    // A record tells −0 from 0.
    return new Norm(Kind.SOBOLEV, index == 0 ? 0 : index);
  }

  /** The Sobolev norm of u alone. */
  public static Norm hs(double index) {
    return new Norm(Kind.HS, index == 0 ? 0 : index);
  }

  /** Whether it has an index. */
  public boolean isSobolev() {
    return kind == Kind.SOBOLEV || kind == Kind.HS;
  }

  public boolean needsVelocity() {
    return kind != Kind.L2 && kind != Kind.MAX && kind != Kind.H1 && kind != Kind.HS;
  }

  /** The name in configs. Stored searches go by it, so it has every digit of the index. */
  public String key() {
    String name = kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    return isSobolev() ? name + "(" + Numbers.full(index) + ")" : name;
  }
}
