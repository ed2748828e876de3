package dev.breather.runner.observe;

import dev.breather.api.Calculus;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Symbols;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Mesh;
import java.util.Optional;
import java.util.stream.IntStream;

/** at(f, …) for a point that stays put. Each quantity there is one sum over the coefficients. */
final class PointValue implements ReductionEvaluator {
  private final Sums sums = new Sums();
  private final Integrand integrand;
  private final GridFields fields;
  private final double[] position;
  private final Variable[] coordinates;
  private final double[][] weights;

  PointValue(Integrand integrand, double[] position, Dynamics dynamics, GridFields fields) {
    this.integrand = integrand;
    this.fields = fields;
    this.position = position;
    coordinates =
        IntStream.range(0, position.length)
            .mapToObj(integrand.symbols()::coordinate)
            .toArray(Variable[]::new);
    weights =
        integrand.quantities().stream()
            .map(quantity -> weights(quantity, dynamics, fields.calculus().orElseThrow()))
            .toArray(double[][]::new);
  }

  /**
   * With the inner product's shares s, Parseval's identity turns Σ w·u over the points into Σ
   * weight·q·(the coefficients of w/s).
   */
  private double[] weights(Symbols.Quantity quantity, Dynamics dynamics, Calculus calculus) {
    Mesh mesh = dynamics.mesh();
    double[] product = {quantity.isRate() ? dynamics.clockRate() : 1};
    for (int axis = 0; axis < position.length; axis++) {
      double[] line = calculus.weightsAt(axis, position[axis], axis == quantity.axis() ? 1 : 0);
      Optional<double[]> shares = mesh.basis().innerProduct(axis);
      double[] before = product;
      product = new double[before.length * line.length];
      for (int j = 0; j < line.length; j++) {
        double factor = shares.isPresent() ? line[j] / shares.get()[j] : line[j] * line.length;
        for (int i = 0; i < before.length; i++) {
          product[i * line.length + j] = before[i] * factor;
        }
      }
    }
    mesh.toCoefficients(product);
    for (int k = 0; k < product.length; k++) {
      product[k] *= mesh.weight(k);
    }
    return product;
  }

  @Override
  public double read(Point known) {
    for (int axis = 0; axis < position.length; axis++) {
      known.set(coordinates[axis], position[axis]);
    }
    for (int i = 0; i < weights.length; i++) {
      Symbols.Quantity quantity = integrand.quantities().get(i);
      known.set(
          quantity.variable(),
          sums.dot(
              weights[i],
              fields.coefficients(quantity.isRate()),
              quantity.field() * weights[i].length));
    }
    return integrand.formula().evaluate(known);
  }
}
