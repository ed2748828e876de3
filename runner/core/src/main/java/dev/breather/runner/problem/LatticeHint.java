package dev.breather.runner.problem;

import java.util.stream.DoubleStream;

/**
 * A dispersion that repeats with the grid's own period is that of a lattice, on which more points
 * are another problem.
 */
public final class LatticeHint {
  private LatticeHint() {}

  /** Words to add to the advice of more points, or none. */
  public static String of(Job job) {
    double period =
        2 * Math.PI / job.problem().grid(job.discretization().points()).axis(0).spacing();
    boolean repeats =
        job.problem().media().stream()
            .anyMatch(
                medium ->
                    medium.dispersion().isPresent()
                        && DoubleStream.of(0.13, 0.41)
                            .map(share -> share * period)
                            .allMatch(
                                k ->
                                    Math.abs(
                                            medium.operator(Math.pow(k + period, 2))
                                                    / medium.operator(k * k)
                                                - 1)
                                        < 1e-9));
    return repeats
        ? ". But this dispersion is that of a chain with these points as its sites: for that, write"
            + " 'space: lattice' in its place"
        : "";
  }
}
