package dev.breather.benchmarks;

import dev.breather.api.Workers;
import dev.breather.runner.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A step to time, named by words and a cube, as in {@code 1000} or {@code cosine,dealias,256^2}.
 *
 * @param settings how the problem differs from the one that C solves
 */
record StepCase(String name, int dimensions, int points, int threads, List<String> settings) {
  private static final Pattern NAME = Pattern.compile("((?:[a-z-]+,)*)(\\d+)(?:\\^([123]))?");

  static StepCase named(String name) {
    Matcher parts = NAME.matcher(name);
    if (!parts.matches()) {
      throw new IllegalArgumentException("no benchmark is named " + name);
    }
    List<String> settings = new ArrayList<>();
    int threads = 1;
    for (String word : parts.group(1).split(",", -1)) {
      switch (word) {
        case "" -> {}
        case "two-threads" -> threads = 2;
        case "dealias" -> settings.add("dealias=true");
        case "custom" -> settings.addAll(custom("1"));
        case "varying" -> settings.addAll(custom("(1 + cos(x)/4)"));
        default -> settings.add("space=" + word.replace("-x-", " x "));
      }
    }
    int dimensions = parts.group(3) == null ? 1 : Integer.parseInt(parts.group(3));
    return new StepCase(name, dimensions, Integer.parseInt(parts.group(2)), threads, settings);
  }

  private static List<String> custom(String strength) {
    return List.of(
        "equation=custom", "mass=1", "potential=" + strength + "*(1 - cos(epsilon*u))/epsilon^2");
  }

  Simulation start(Workers workers) {
    return Problems.start(dimensions, points, workers, settings.toArray(String[]::new));
  }
}
