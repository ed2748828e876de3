package dev.breather.runner.accuracy;

import dev.breather.api.Grid;
import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Noise;
import dev.breather.runner.problem.Norm;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.text.Numbers;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a grid leaves out of random data. It can fall so slowly with the points, or not at all, that
 * no finer grid shows its size. But it then has so many modes that its expected size tells.
 */
public final class NoiseTail {
  /** For chance, for the integral in place of the sum, and for norms that add u and u_t. */
  private static final double MARGIN = 1.5;

  /** The largest value of a random field, over its root mean square. */
  private static final double PEAK = 4;

  private NoiseTail() {}

  /** A least error in space for a job. It is infinite in a norm that the data does not have. */
  static NormValues of(Job job, Environment environment) {
    Problem problem = job.problem();
    if (problem.noise().isEmpty() || job.discretization().isLattice()) {
      return NormValues.ZERO;
    }
    Noise noise = problem.noise().get();
    Grid grid = problem.grid(job.discretization().points());
    double first =
        IntStream.range(0, grid.dimensions())
            .mapToDouble(axis -> Noise.limit(job.discretization(), grid, axis))
            .min()
            .orElseThrow();
    double margin = MARGIN * Math.sqrt(problem.fields().size());
    // The noise is sized in the energy norm, which weighs the gradient and u_t otherwise.
    Dynamics dynamics = environment.dynamics(problem, job.discretization().aliased());
    double speed =
        IntStream.range(0, problem.fields().size())
                .mapToDouble(field -> dynamics.frequencies().ofWavenumber(field, first + 1))
                .max()
                .orElseThrow()
            / dynamics.clockRate()
            / (first + 1);
    double relative = Math.max(1, speed) / ProblemAnalysis.of(job, environment).ownFrequency();
    return NormValues.of(
        Stream.concat(problem.norms().stream(), Stream.of(Norm.RELATIVE)).toList(),
        norm ->
            margin
                * (norm.equals(Norm.MAX) ? PEAK : norm.equals(Norm.RELATIVE) ? relative : 1)
                * expected(noise, grid, first, index(norm)));
  }

  /** Why no grid has a finite error in a cell's norm, with the remedy; empty if one has. */
  public static Optional<String> unbounded(Cell cell) {
    Norm norm = cell.measure().norm();
    return cell.job()
        .problem()
        .noise()
        .filter(
            noise ->
                !cell.job().discretization().isLattice()
                    && Double.isInfinite(noise.cutoff())
                    && noise.regularity() <= index(norm))
        .map(
            noise ->
                "what any grid leaves out of random data of regularity %s is infinite in the %s norm; give initial.noise.cutoff, or take a norm such as sobolev(%s)"
                    .formatted(
                        Numbers.brief(noise.regularity()),
                        norm.key(),
                        Numbers.brief(noise.regularity() - 1)));
  }

  /** The linear flow turns u_t into u, so a norm of u alone counts both. */
  private static double index(Norm norm) {
    return switch (norm.kind()) {
      case ENERGY, ENERGY_SUM, RELATIVE, H1 -> 1;
      case H2 -> 2;
      case L2, MAX -> 0;
      case SOBOLEV, HS -> norm.index();
    };
  }

  /**
   * The root of 2 amplitude² Σ w^(index − s − d/2), with w = 1 + |μ|², over the modes outside the
   * largest ball that the grid holds, of radius {@code first}. There are volume/π^d of them in a
   * unit of μ ≥ 0.
   */
  private static double expected(Noise noise, Grid grid, double first, double index) {
    if (noise.cutoff() <= first) {
      return 0;
    }
    double from = 1 + first * first;
    double logRatio = StrictMath.log((1 + noise.cutoff() * noise.cutoff()) / from);
    double power = index - noise.regularity();
    if (Double.isInfinite(logRatio) && power >= 0) {
      return Double.POSITIVE_INFINITY;
    }
    double integral =
        power == 0
            ? logRatio
            : StrictMath.pow(from, power) * StrictMath.expm1(power * logRatio) / power;
    // The shell dw holds at most shell · w^(d/2 − 1) dw/2 of those units.
    double shell = grid.dimensions() == 1 ? Math.sqrt(from) / first : Math.PI / 2;
    double density = grid.volume() / StrictMath.pow(Math.PI, grid.dimensions());
    // The flow mixes u and u_t, so their mean square counts.
    double amplitude =
        Math.sqrt(
            (noise.amplitude() * noise.amplitude() + noise.rateAmplitude() * noise.rateAmplitude())
                / 2);
    return amplitude * Math.sqrt(density * shell * integral);
  }
}
