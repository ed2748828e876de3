package dev.breather.runner.measure;

import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.observe.ObservableEvaluator;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Observations;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.State;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The observables in the final state of a job. */
public final class FinalValues {
  private FinalValues() {}

  /**
   * In the config's order. Their doubts are found only if {@code withDoubts}, which takes three
   * readings more.
   */
  public static List<Reading> of(
      Observations observations, Job job, State last, Environment environment, boolean withDoubts) {
    Dynamics dynamics = environment.dynamics(job.problem(), job.discretization().aliased());
    State state = last.copy();
    dynamics.toCoefficients(state);
    ObservableEvaluator evaluator = new ObservableEvaluator(observations, dynamics);
    evaluator.load(state.values(), state.rates());
    double[] values = new double[observations.byName().size()];
    double[] doubts = new double[values.length];
    Arrays.setAll(values, i -> evaluator.value(i, state.time()));
    if (withDoubts) {
      Arrays.setAll(doubts, i -> evaluator.doubt(i, state.time()));
      double angle = ProblemAnalysis.of(job, environment).timeline().angle();
      double rate = angle / job.problem().span();
      Shaker shaker = new Shaker(dynamics);
      double size = Shaker.SHARE * shaker.amplitude(state.values(), state.rates(), -1, rate);
      shaker.shake(
          state.values(),
          state.rates(),
          size,
          rate,
          (q, p) -> {
            evaluator.load(q, p);
            for (int i = 0; i < values.length; i++) {
              double noise = Math.abs(evaluator.value(i, state.time()) - values[i]);
              doubts[i] +=
                  Double.isNaN(noise) ? 0 : Shaker.rounding(noise, angle) + Math.ulp(values[i]);
            }
          });
    }
    return IntStream.range(0, values.length)
        .mapToObj(i -> Reading.of(values[i], doubts[i]))
        .toList();
  }
}
