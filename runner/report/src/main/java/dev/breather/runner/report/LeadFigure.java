package dev.breather.runner.report;

import dev.breather.runner.problem.Experiment;
import dev.breather.runner.study.Comparison;
import dev.breather.runner.study.Refinement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses the figure that answers the question which a config asks by its sweeps. */
final class LeadFigure {
  /** More steps than this look for what happens at each step, such as resonance. */
  private static final int MAX_STEPS_OF_CONTEST = 24;

  /** Fewer methods than this are compared for their orders. */
  private static final int METHODS_OF_CONTEST = 4;

  private LeadFigure() {}

  /** One of the file names, unless there are none. */
  static Optional<String> among(Collection<String> files, Comparison comparison) {
    return Stream.concat(wishes(comparison).stream().map(name -> name + ".svg"), files.stream())
        .filter(files::contains)
        .findFirst();
  }

  private static List<String> wishes(Comparison comparison) {
    Experiment experiment = comparison.experiment();
    Refinement refinement = comparison.refinement();
    int refined = length(experiment, refinement.sweep());
    List<String> wishes = new ArrayList<>();
    if (experiment.sweepOver("tolerance") >= 0
        || (refined <= MAX_STEPS_OF_CONTEST && isContest(experiment))) {
      wishes.add("work-precision");
    }
    // Otherwise the longest sweep is the question, and the refinement wins a tie.
    int longest = refined;
    List<String> names = List.of();
    for (int sweep = 0; sweep < experiment.sweeps().size(); sweep++) {
      String name = experiment.sweeps().get(sweep).name();
      boolean isParameter = !experiment.namesMethod(sweep) && experiment.isParameter(sweep);
      if ((isParameter || sweep == experiment.sweepOver("points"))
          && length(experiment, sweep) > longest) {
        longest = length(experiment, sweep);
        names = List.of("error-parameter-" + (sweep + 1), "error-" + name);
      }
    }
    wishes.addAll(names);
    wishes.addAll(List.of(refinement.inTime() ? "error-step" : "error-points", "error-time"));
    return wishes;
  }

  /** Many methods of different costs, which equal steps would not compare fairly. */
  private static boolean isContest(Experiment experiment) {
    Map<String, Integer> costs = new HashMap<>();
    experiment
        .cells()
        .forEach(cell -> costs.put(cell.job().integrator().name(), cell.job().callsPerStep()));
    return costs.size() >= METHODS_OF_CONTEST && Set.copyOf(costs.values()).size() > 1;
  }

  private static int length(Experiment experiment, int sweep) {
    return sweep < 0 ? 0 : experiment.sweeps().get(sweep).values().size();
  }
}
