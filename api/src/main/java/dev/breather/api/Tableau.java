package dev.breather.api;

import java.util.ArrayList;
import java.util.List;

/**
 * The coefficients of an explicit exponential Runge-Kutta method. With U = (q, p), the forces Fⱼ =
 * (0, g(Uⱼ, t + cⱼτ)) and z the step times the linear part,
 *
 * <pre>
 * Uᵢ = exp(cᵢz) U + τ Σ aᵢⱼ(z) Fⱼ
 * U⁺ = exp(z) U   + τ Σ bⱼ(z) Fⱼ
 * </pre>
 *
 * <p>The first stage is U itself. Add the others in order, and end with {@link Stages#result}.
 */
public final class Tableau {
  private static final double SUM_TOLERANCE = 1e-12;

  /** A stage at a fraction of the step, with the weight of each earlier stage's force. */
  record Row(double fraction, List<Weight> weights) {}

  /** The stages after the first, and last the result. */
  private final List<Row> rows;

  private Tableau(List<Row> rows) {
    this.rows = List.copyOf(rows);
  }

  /** The stages of a tableau that has no result yet. */
  public static final class Stages {
    private final List<Row> rows;

    private Stages(List<Row> rows) {
      this.rows = rows;
    }

    /**
     * Adds the stage at the fraction cᵢ of the step, with its entries aᵢⱼ.
     *
     * @throws IllegalArgumentException unless there is one entry for each earlier stage
     */
    public Stages stage(double fraction, Weight... weights) {
      if (weights.length != rows.size() + 1) {
        throw new IllegalArgumentException(
            "a row after "
                + (rows.size() + 1)
                + " stages needs as many weights, not "
                + weights.length
                + "; write Weight.NONE for 0");
      }
      List<Row> longer = new ArrayList<>(rows);
      longer.add(new Row(fraction, List.of(weights)));
      return new Stages(longer);
    }

    /**
     * Ends the tableau with the weights bⱼ.
     *
     * @throws IllegalArgumentException unless there is one for each stage, and they sum to 1 at z =
     *     0
     */
    public Tableau result(Weight... weights) {
      Tableau tableau = new Tableau(stage(1, weights).rows);
      double sum = 0;
      for (Weight weight : weights) {
        sum += weight.velocityGain(1, 0);
      }
      if (!(Math.abs(sum - 1) <= SUM_TOLERANCE)) {
        throw new IllegalArgumentException(
            "the weights of the result sum to " + sum + " at z = 0, not to 1");
      }
      return tableau;
    }
  }

  /** Starts a tableau, with the state itself as its first stage. */
  public static Stages start() {
    return new Stages(List.of());
  }

  List<Row> stages() {
    return rows.subList(0, rows.size() - 1);
  }

  List<Weight> result() {
    return rows.get(rows.size() - 1).weights();
  }

  /** The highest m up to which Σ bⱼ(z) cⱼᵐ/m! = φₘ₊₁(z). */
  int exactPolynomialDegree() {
    for (int m = 0; m < rows.size(); m++) {
      Weight defect = Weight.phi(-Phi.factorial(m), m + 1, 1);
      for (int j = 0; j < rows.size(); j++) {
        double node = j == 0 ? 0 : rows.get(j - 1).fraction();
        defect = defect.plus(Math.pow(node, m), result().get(j));
      }
      if (!defect.vanishes()) {
        return m - 1;
      }
    }
    return rows.size() - 1;
  }
}
