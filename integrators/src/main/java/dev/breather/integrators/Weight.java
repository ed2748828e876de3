package dev.breather.integrators;

import java.util.List;
import java.util.stream.Stream;

/** An entry of an exponential tableau: a sum of terms a·φₖ(cz), with z = iτω. */
record Weight(List<Weight.Term> terms) {
  static final Weight NONE = new Weight(List.of());

  /** factor · φ_index(fraction · z). */
  record Term(double factor, int index, double fraction) {}

  static Weight phi(double factor, int index, double fraction) {
    return new Weight(List.of(new Term(factor, index, fraction)));
  }

  Weight plus(double factor, int index, double fraction) {
    return new Weight(
        Stream.concat(terms.stream(), Stream.of(new Term(factor, index, fraction))).toList());
  }

  /** What a unit force adds to p in a step: τ times the real part. */
  double velocityGain(double step, double omega) {
    double sum = 0;
    for (Term term : terms) {
      sum += term.factor * Phi.real(term.index, term.fraction * step * omega);
    }
    return step * sum;
  }

  /** What it adds to q: τ/ω times the imaginary part, in a form that holds at ω = 0. */
  double positionGain(double step, double omega) {
    double sum = 0;
    for (Term term : terms) {
      sum += term.factor * term.fraction * Phi.real(term.index + 1, term.fraction * step * omega);
    }
    return step * step * sum;
  }
}
