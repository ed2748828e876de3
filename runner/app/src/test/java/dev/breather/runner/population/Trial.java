package dev.breather.runner.population;

import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.RunResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * A problem as a user would put it: on a grid, with a method, and from formulas, file or plugin.
 */
final class Trial {
  private static final Breather BUILT_IN = Breather.create().withThreads(1);
  private static final double[] REFINEMENTS = {1, 1.5, 2, 3, 4, 5, 6, 8, 12, 16, 24, 32, 48, 64};
  private static final int MAX_LINE_POINTS = 1024;

  final int index;
  final Family family;
  final Problem problem;
  final Box box;

  /** The answer on a grid that holds all of it. */
  private final Wave whole;

  private final Wave answer;
  private final Map<String, String> keys = new LinkedHashMap<>();
  private Breather breather = BUILT_IN;

  Trial(long seed, int index, Path folder) throws IOException {
    this.index = index;
    family = Family.of(index);
    problem =
        new Problem(new SplittableRandom(new SplittableRandom(seed).nextLong() + index).split());
    family.recipe().accept(problem);
    box = chooseGrid();
    whole = problem.answer.apply(finer(box));
    answer = problem.answer.apply(box);
    if (problem.posed.isEmpty()) {
      chooseEquation();
    }
    List<String> sides = new ArrayList<>();
    List<String> points = new ArrayList<>();
    for (Side side : box.sides()) {
      sides.add("(" + side.from() + ", " + (side.from() + side.length()) + ")");
      points.add(Integer.toString(side.points()));
    }
    keys.put(
        "space", String.join(" x ", box.sides().stream().map(Side::space).distinct().toList()));
    keys.put("domain", String.join(" x ", sides));
    keys.put("points", String.join("x", points));
    if (problem.posed.isEmpty()) {
      chooseData(folder.resolve(seed + "-" + index + ".csv"));
    } else {
      keys.put("equation", "custom");
      keys.putAll(problem.posed);
    }
    keys.put("start", Double.toString(problem.start));
    keys.put("end", Double.toString(problem.end));
    keys.put("norm", problem.norm);
    keys.put("normalization", problem.integral ? "integral" : "mean");
    keys.put("tolerance", Double.toString(problem.tolerance));
    if (problem.chance(0.5)) {
      keys.put(
          "integrator",
          problem.posed.containsKey("damping") ? chooseDampedIntegrator() : chooseIntegrator());
    }
  }

  private static Box finer(Box grid) {
    return grid.scaled(grid.isLine() ? Math.max(3, Math.ceil(128 / grid.highestWavenumber())) : 2);
  }

  /** What a grid cannot hold of a wave. */
  private double dropped(Function<Box, Wave> wave, Box grid) {
    return problem.size(wave.apply(finer(grid)).minus(wave.apply(grid)));
  }

  /** Mostly the first grid that holds the solution well, and now and then a coarser one. */
  private Box chooseGrid() {
    int level = 0;
    while (problem.box.scaled(REFINEMENTS[level + 1]).first().points() <= MAX_LINE_POINTS
        && level + 2 < REFINEMENTS.length
        && !holds(problem.box.scaled(REFINEMENTS[level]))) {
      level++;
    }
    int coarser = problem.chance(0.15) ? problem.whole(1, 6) : 0;
    return problem.box.scaled(REFINEMENTS[Math.max(0, level - coarser)]);
  }

  private boolean holds(Box grid) {
    double bound = problem.tolerance / 50;
    Wave end = problem.answer.apply(finer(grid));
    return dropped(problem.answer, grid) < bound + 3 * noise(end, problem.jitter)
        && dropped(this::initial, grid) < bound + 3 * noise(initial(finer(grid)));
  }

  private Wave initial(Box grid) {
    return problem.data(grid, problem.start);
  }

  private void chooseEquation() {
    if (problem.chance(0.25)) {
      breather = BUILT_IN.withProvider(new PluginEquation(problem.force, box.sides().size()));
      keys.put("equation", PluginEquation.NAME);
    } else if (!problem.builtIn.isEmpty() && problem.chance(0.7)) {
      keys.putAll(problem.builtIn);
    } else {
      keys.put("equation", "custom");
      keys.put("force", problem.force);
      if (problem.chance(0.2)) {
        keys.put("mass", problem.pick("0", "1", "1.5"));
      }
    }
  }

  /** A table must hold the data to rounding, or it would pose another problem than the answer's. */
  private void chooseData(Path file) throws IOException {
    if (box.isLine() && problem.chance(0.3)) {
      for (int factor = 1 << problem.whole(0, 2); factor <= 8; factor *= 2) {
        Box rows = box.scaled(factor);
        double lost = dropped(this::initial, rows);
        if (lost <= Math.min(problem.tolerance / 300, noise(initial(finer(rows))))) {
          problem.doubt += lost;
          Wave data = initial(rows);
          List<String> lines = new ArrayList<>(List.of("x,u,ut"));
          for (int j = 0; j < rows.size(); j++) {
            lines.add(rows.first().coordinate(j) + "," + data.u[j] + "," + data.ut[j]);
          }
          keys.put("initial.file", Files.write(file, lines).toString());
          return;
        }
      }
    }
    keys.put("initial.u", problem.u);
    keys.put("initial.ut", problem.ut);
  }

  private String chooseIntegrator() {
    if (problem.tolerance >= 3e-3 && problem.end <= 5 && problem.chance(0.5)) {
      return problem.pick("lei", "exponential-euler");
    }
    if (problem.tolerance >= 1e-4 && problem.chance(0.7)) {
      return problem.pick("strang", "strang-kick", "ewi", "saba2", "saba4", "etdrk2", "leapfrog");
    }
    if (problem.tolerance >= 1e-7 && problem.chance(0.6)) {
      return problem.pick("yoshida4", "etdrk4", "etdrk4-cox-matthews");
    }
    return problem.pick("blanes-moan4", "blanes-moan6", "aba1064");
  }

  private String chooseDampedIntegrator() {
    return problem.tolerance >= 1e-4 && problem.chance(0.6)
        ? problem.pick("strang", "strang-kick", "saba2", "rk4")
        : problem.pick("blanes-moan-s6", "blanes-moan-s10", "blanes-moan6", "aba1064");
  }

  RunResult run() {
    return breather.run(config());
  }

  RunResult runFixed(String integrator, long steps, Box grid) {
    return breather.withoutErrorEstimates().run(fixed(integrator, steps, grid));
  }

  RunResult runChecked(String integrator, long steps) {
    return breather.run(fixed(integrator, steps, box));
  }

  private Config fixed(String integrator, long steps, Box grid) {
    List<String> points = grid.sides().stream().map(s -> Integer.toString(s.points())).toList();
    return config()
        .with("tolerance", "")
        .with("integrator", integrator)
        .with("points", String.join("x", points))
        .with("step", (problem.end - problem.start) / steps);
  }

  private Config config() {
    Config config = Config.named(family.name());
    for (Map.Entry<String, String> key : keys.entrySet()) {
      config = config.with(key.getKey(), key.getValue());
    }
    return config;
  }

  /** The true error at the points of the run's grid. */
  double error(RunResult result) {
    double first = problem.size(answer.minus(firstField(result, box)));
    return problem.second.isEmpty()
        ? first
        : Math.hypot(
            first,
            problem.size(
                atEnd(problem.second, box)
                    .minus(new Wave(box, result.field("b"), result.field("bt")))));
  }

  /** Without its lift. */
  Wave firstField(RunResult result, Box grid) {
    String name = problem.second.isEmpty() ? "u" : "a";
    return new Wave(grid, result.field(name), result.field(name + "t"))
        .minus(atEnd(problem.lift, grid));
  }

  private Wave atEnd(List<String> formulas, Box grid) {
    return new Wave(
        grid, grid.sample(formulas.get(0), problem.end), grid.sample(formulas.get(1), problem.end));
  }

  /** How far {@link #error} may be off: the answer's doubt, and the rounding of its phases. */
  double doubt() {
    return problem.doubt
        + noise(answer, problem.jitter)
        + noise(atEnd(problem.lift, box), problem.jitter)
        + phaseRounding();
  }

  private double noise(Wave wave) {
    return noise(wave, 1e-15);
  }

  private double noise(Wave wave, double relative) {
    return problem.size(Wave.noise(wave.box, relative * wave.norm("max", false) + 1e-16));
  }

  private double phaseRounding() {
    double rate = Math.max(problem.rate, box.highestWavenumber());
    return 2e-16 * rate * (problem.end - problem.start) * problem.size(answer);
  }

  /** Why the tolerance may be out of reach, judged by {@link Solver} alone; or nothing. */
  Optional<String> excuse() {
    double bound = problem.tolerance / 5;
    if (!problem.posed.isEmpty()) {
      return holdsThroughout() ? Optional.empty() : Optional.of("grid");
    }
    Wave data = initial(box);
    Wave solved = Solver.solve(problem, data);
    // A norm without ut can be small at the end by chance, so what the start loses counts too.
    if (Math.max(problem.size(whole.minus(solved)), dropped(this::initial, box)) > bound) {
      return Optional.of("grid");
    }
    // Ten thousand steps leave rounding errors of about 100 units in the last place.
    double size = Math.max(data.norm("max", false), solved.norm("max", false));
    Wave nudged = Solver.solve(problem, data.minus(Wave.noise(box, 1e-9 * size)));
    double rounding = problem.size(nudged.minus(solved)) * 2e-14 / 1e-9 + phaseRounding();
    return rounding > bound ? Optional.of("rounding") : Optional.empty();
  }

  /**
   * Whether the grid holds the exact solution at several times, as a chosen one does at both ends.
   */
  private boolean holdsThroughout() {
    return DoubleStream.of(0, 0.3, 0.6, 1)
        .map(share -> problem.start + share * (problem.end - problem.start))
        .allMatch(t -> dropped(grid -> problem.data(grid, t), box) < problem.tolerance / 50);
  }

  @Override
  public String toString() {
    String plugin = keys.containsValue(PluginEquation.NAME) ? " force " + problem.force : "";
    return "#" + index + " " + family.name() + " " + keys + plugin;
  }
}
