package dev.breather.api;

import java.util.ArrayList;
import java.util.List;

/**
 * An entry of a {@link Tableau}: a sum of terms a·φₖ(cz), where z is the step times the linear
 * part. So φ₁(z) − 2φ₂(z/2) is {@code phi(1, 1, 1).plus(-2, 2, 0.5)}. The index 0 gives the
 * exponentials of a Lawson method.
 */
public final class Weight {
  /** The entry 0, which costs nothing. */
  public static final Weight NONE = new Weight(List.of());

  private static final double ROUNDING = 1e-12;

  private record Term(double factor, int index, double fraction) {}

  private final List<Term> terms;

  private Weight(List<Term> terms) {
    this.terms = List.copyOf(terms);
  }

  /** The entry factor · φ_index(fraction · z). */
  public static Weight phi(double factor, int index, double fraction) {
    return new Weight(List.of(new Term(factor, index, fraction)));
  }

  /** This entry plus factor · φ_index(fraction · z). */
  public Weight plus(double factor, int index, double fraction) {
    return plus(1, phi(factor, index, fraction));
  }

  /** This entry plus a multiple of another. */
  public Weight plus(double factor, Weight other) {
    List<Term> sum = new ArrayList<>(terms);
    for (Term term : other.terms) {
      sum.add(new Term(factor * term.factor, term.index, term.fraction));
    }
    return new Weight(sum);
  }

  /** What a unit force with this weight adds to p: τ times the real part at z = iτω. */
  public double velocityGain(double step, double omega) {
    return velocityGain(step, omega, 0);
  }

  double velocityGain(double step, double omega, double gamma) {
    double sum = 0;
    for (Term term : terms) {
      sum +=
          term.factor
              * Phi.damped(term.index, term.fraction * step * omega, term.fraction * step * gamma);
    }
    return step * sum;
  }

  /** What it adds to q: τ/ω times the imaginary part, in a form that holds at ω = 0. */
  public double positionGain(double step, double omega) {
    return positionGain(step, omega, 0);
  }

  double positionGain(double step, double omega, double gamma) {
    double sum = 0;
    for (Term term : terms) {
      sum +=
          term.factor
              * term.fraction
              * Phi.damped(
                  term.index + 1, term.fraction * step * omega, term.fraction * step * gamma);
    }
    return step * step * sum;
  }

  boolean isEmpty() {
    return terms.isEmpty();
  }

  /** Whether it has an imaginary part: a constant changes only p. */
  boolean movesPosition() {
    return terms.stream().anyMatch(term -> term.fraction != 0);
  }

  /** Whether the terms cancel, one φ-function at a time. */
  boolean vanishes() {
    for (Term term : terms) {
      double sum = 0;
      for (Term other : terms) {
        if (other.index == term.index && other.fraction == term.fraction) {
          sum += other.factor;
        }
      }
      if (!(Math.abs(sum) <= ROUNDING)) {
        return false;
      }
    }
    return true;
  }
}
