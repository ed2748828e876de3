package dev.breather.runner.analysis;

import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.State;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How large a solution is and how fast it swings, from its data and its force. They change with the
 * units as u and 1/t do, and not with a multiple of 2π in a phase.
 *
 * @param levels the mean of each field at the start
 * @param reach how far from there it may get
 * @param frequency in the equation's own clock: that of the longest wave where the force is
 *     steepest
 */
record NaturalScales(List<Double> levels, double reach, double frequency) {
  private static final int ENTRIES = 16;
  private static final double[] TIMES = {0, 0.13, 0.37, 0.58, 0.81};

  /** The reach is sought over this many doublings, up to that of a free wave. */
  private static final int DOUBLINGS = 40;

  /** The dynamics must not be dealiased. */
  static NaturalScales of(Dynamics dynamics, State initial) {
    Problem problem = dynamics.problem();
    Mesh mesh = dynamics.mesh();
    int fields = problem.fields().size();
    double[] values = initial.values();
    List<Double> levels =
        IntStream.range(0, fields).mapToObj(field -> mesh.mean(values, field)).toList();
    double swing =
        IntStream.range(0, values.length)
            .mapToDouble(j -> Math.abs(values[j] - levels.get(j / mesh.grid().size())))
            .max()
            .orElseThrow();
    // The mean of equal values has rounding too.
    swing = swing > 1e-12 * ProblemAnalysis.largest(values) ? swing : 0;
    double slowest = slowest(dynamics);
    Probe probe = new Probe(dynamics, values);
    double[] u = probe.pick(values);
    double speed = ProblemAnalysis.largest(initial.rates()) / dynamics.clockRate();
    double push = 0;
    for (int i = 0; i < (dynamics.ownModel().isAutonomous() ? 1 : TIMES.length); i++) {
      DoubleSummaryStatistics force =
          Arrays.stream(probe.force(u, problem.start() + TIMES[i] * problem.span()))
              .filter(Double::isFinite)
              .summaryStatistics();
      // Where the data varies, so does the force, and only its mean pushes the field further.
      push =
          Math.max(
              push,
              swing > 0 || force.getCount() == 0
                  ? Math.abs(force.getAverage())
                  : Math.max(force.getMax(), -force.getMin()));
    }
    double reach =
        Math.max(
            Math.max(
                swing,
                mesh.lift().isZero() || swing > 0
                    ? 0
                    : mesh.lift().size(problem.start(), problem.end())),
            balance(
                probe,
                u,
                problem.start(),
                push,
                speed,
                Math.max(slowest, frequencyOf(initial.rates(), dynamics))));
    reach =
        reach > 1e-9 * ProblemAnalysis.largest(values)
            ? reach
            : swing > 0 ? swing : ProblemAnalysis.largest(values);
    reach = reach > 0 ? reach : 1;
    return new NaturalScales(
        levels,
        reach,
        Math.sqrt(steepest(probe, u, 1e-4 * reach, problem.start()) + slowest * slowest));
  }

  /** That of half a wave across the box, or one radian in the span if nothing travels. */
  private static double slowest(Dynamics dynamics) {
    Problem problem = dynamics.problem();
    double wavenumber =
        Math.PI / problem.domain().stream().mapToDouble(Interval::length).max().orElseThrow();
    double frequency =
        IntStream.range(0, problem.fields().size())
            .mapToDouble(field -> dynamics.frequencies().ofWavenumber(field, wavenumber))
            .max()
            .orElseThrow();
    return (frequency > 0 ? frequency : 1 / Math.abs(problem.span())) / dynamics.clockRate();
  }

  /** The root mean square of the frequencies that the gradient gives to some values. */
  private static double frequencyOf(double[] values, Dynamics dynamics) {
    double[] coefficients = values.clone();
    dynamics.mesh().toCoefficients(coefficients);
    double whole = 0;
    double fast = 0;
    for (int k = 0; k < coefficients.length; k++) {
      double square = dynamics.mesh().weight(k) * coefficients[k] * coefficients[k];
      whole += square;
      fast += square * Math.abs(dynamics.frequencies().stiffness(k));
    }
    return whole > 0 ? Math.sqrt(fast / whole) : 0;
  }

  /**
   * How far a push and a speed carry the field before the force holds them, or before it gives way
   * as a periodic one does.
   */
  private static double balance(
      Probe probe, double[] u, double t, double push, double speed, double frequency) {
    double free = push / frequency / frequency + speed / frequency;
    int[] entries = probe.entriesOf(0, 1, ENTRIES);
    double before = 0;
    for (int i = -DOUBLINGS; i < 0 && free > 0; i++) {
      double way = Math.scalb(free, i);
      double holding =
          Arrays.stream(entries)
              .mapToDouble(
                  entry ->
                      (Math.abs(
                                  probe.force(entry, u[entry] + way, t)
                                      - probe.force(entry, u[entry], t))
                              + Math.abs(
                                  probe.force(entry, u[entry] - way, t)
                                      - probe.force(entry, u[entry], t)))
                          / 2)
              .filter(Double::isFinite)
              .average()
              .orElse(0);
      boolean givesWay = holding < 0.9 * before && before > 1e-6 * (push + speed * speed / way);
      if (holding + frequency * frequency * way > 0.7 * (push + speed * speed / way) || givesWay) {
        return push > 0 ? 2 * way : way;
      }
      before = holding;
    }
    return free;
  }

  /**
   * The largest slope of the force at the data. Of its two sides the lesser counts, since one may
   * be a jump.
   */
  private static double steepest(Probe probe, double[] u, double width, double t) {
    double steepest = 0;
    for (int entry = 0; entry < u.length; entry++) {
      double own = probe.force(entry, u[entry], t);
      double slope =
          Math.min(
                  Math.abs(probe.force(entry, u[entry] + width, t) - own),
                  Math.abs(probe.force(entry, u[entry] - width, t) - own))
              / width;
      steepest = slope > steepest && Double.isFinite(slope) ? slope : steepest;
    }
    return steepest;
  }
}
