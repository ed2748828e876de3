package dev.breather.runner.check;

import static dev.breather.runner.check.Checklist.distance;
import static dev.breather.runner.check.Checklist.within;

import dev.breather.api.Axis;
import dev.breather.api.Basis;
import dev.breather.api.Boundary;
import dev.breather.api.Grid;
import dev.breather.api.Space;
import dev.breather.runner.simulation.Environment;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** The contract of a {@link Basis} whose axis is a radius. */
record RadialChecks(Space space, Environment environment) {
  private static final double ROUNDING = 1e-11;
  private static final double RADIUS = 3;
  private static final double FIRST_ZERO_OF_J0 = 2.404825557695773;

  void addTo(Checklist list) {
    add(list, "round trip", SpaceChecks::roundTrip, "toValues must undo toCoefficients");
    add(
        list,
        "Parseval",
        this::parseval,
        "the weights must turn squared coefficients into the mean of u^2");
    add(
        list,
        "fused force",
        SpaceChecks::force,
        "applyForce must equal toValues, force, toCoefficients, and leave q alone");
    if (space.boundary() == Boundary.DIRICHLET) {
      add(
          list,
          "eigenvalues",
          this::eigenvalue,
          "the lowest mode of the disc or ball must have its own eigenvalue, to second order");
      add(
          list,
          "calculus",
          this::centre,
          "the lowest mode must have its value at the centre, to second order");
    }
  }

  private void add(
      Checklist list, String name, ToDoubleBiFunction<Grid, Basis> deviation, String advice) {
    list.run(
        name,
        () ->
            within(
                IntStream.of(64, 45)
                    .mapToObj(points -> new Grid(List.of(new Axis(0, RADIUS, points))))
                    .mapToDouble(
                        grid -> deviation.applyAsDouble(grid, space.basis(grid, environment)))
                    .max()
                    .orElseThrow(),
                ROUNDING,
                advice));
  }

  private double wavenumber() {
    return (space.radialDimensions() == 2 ? FIRST_ZERO_OF_J0 : Math.PI) / RADIUS;
  }

  /** J₀(kr) or sin(kr)/kr, by their common series. */
  private double[] mode(Basis basis) {
    return Arrays.stream(basis.coordinates(0))
        .map(
            r -> {
              double sum = 1;
              for (int m = 20; m > 0; m--) {
                sum =
                    1
                        - sum
                            * Math.pow(wavenumber() * r, 2)
                            / (2 * m * (2 * m - 2 + space.radialDimensions()));
              }
              return sum;
            })
        .toArray();
  }

  /** On a smooth function, since the weights of Bessel's points are exact for no others. */
  private double parseval(Grid grid, Basis basis) {
    double[] values = mode(basis);
    double[] shares = basis.innerProduct(0).orElseThrow();
    double meanSquare =
        IntStream.range(0, values.length).mapToDouble(j -> shares[j] * values[j] * values[j]).sum();
    basis.toCoefficients(values);
    return Math.abs(
        IntStream.range(0, values.length)
                .mapToDouble(k -> basis.weight(k) * values[k] * values[k])
                .sum()
            - meanSquare);
  }

  private double allowed(Grid grid) {
    return Math.pow(wavenumber() * grid.axis(0).spacing(), 2);
  }

  private double eigenvalue(Grid grid, Basis basis) {
    double[] values = mode(basis);
    basis.toCoefficients(values);
    Arrays.setAll(values, k -> values[k] * basis.eigenvalue(k) / Math.pow(wavenumber(), 2));
    basis.toValues(values);
    return Math.max(0, distance(values, mode(basis)) - allowed(grid));
  }

  private double centre(Grid grid, Basis basis) {
    double[] values = mode(basis);
    return basis
        .calculus()
        .map(calculus -> calculus.weightsAt(0, 0, 0))
        .map(
            weights ->
                IntStream.range(0, values.length).mapToDouble(j -> weights[j] * values[j]).sum())
        .map(value -> Math.max(0, Math.abs(value - 1) - allowed(grid)))
        .orElse(0.0);
  }
}
