package dev.breather.runner.population;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import dev.breather.runner.RunResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

/**
 * Judges the error estimate on seeded problems whose answers do not come from Breather. It takes
 * minutes, so it runs only when asked:
 *
 * <pre>mvn -pl runner/app -am test -Ppopulation</pre>
 *
 * <p>The properties {@code population.seed} and {@code population.count} choose the population.
 * {@code population.only} picks from it by indices or families, as in {@code 17,switch}. Tables of
 * initial data stay in target/population, so that an offender can be run by hand.
 */
@Tag("population")
final class PopulationTest {
  private static final long SEED = Long.getLong("population.seed", 1);
  private static final int COUNT = Integer.getInteger("population.count", 1200);
  private static final String ONLY = System.getProperty("population.only", "");
  private static final double MAX_SHARPNESS = 5;
  private static final double MAX_COST = 8;
  private static final Logger LOG = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
  private static final Level USUAL_LEVEL = LOG.getLevel();

  @BeforeAll
  static void silenceWarnings() {
    LOG.setLevel(Level.ERROR);
  }

  @AfterAll
  static void restoreWarnings() {
    LOG.setLevel(USUAL_LEVEL);
  }

  @Test
  void estimatesAreSafeSharpAndCheap() throws Exception {
    List<Integer> indices = indices(COUNT);
    // Fixed steps are sought for every fifth round of the families, and checked for every second;
    // or for all of a few.
    int round = Family.plain().stream().mapToInt(Family::weight).sum();
    List<Verdict> verdicts =
        each(
            indices,
            trial -> {
              Verdict verdict =
                  Verdict.of(
                      trial,
                      indices.size() <= 200 || trial.index / round % 5 == 0,
                      indices.size() <= 200 || trial.index / round % 2 == 0);
              if (!verdict.offence().isEmpty()) {
                System.out.println(verdict.offence());
              }
              return verdict;
            });
    printTable(verdicts);
    long offenders = verdicts.stream().filter(v -> !v.offence().isEmpty()).count();
    assertEquals(0, offenders, "offenders with seed " + SEED + ", printed above");
    if (ONLY.isEmpty()) {
      double sharpness = median(verdicts, Verdict::sharpness);
      double cost = median(verdicts, Verdict::cost);
      assertAll(
          () -> assertTrue(sharpness <= MAX_SHARPNESS, "median estimate/error " + sharpness),
          () -> assertTrue(cost <= MAX_COST, "median cost over the best fixed step's " + cost));
    }
  }

  /** A wrong answer would make the judge wrong, so a sample is checked against fine fixed runs. */
  @Test
  void answersAgreeWithFineRuns() throws Exception {
    List<String> wrong =
        each(indices(Integer.getInteger("population.checked", 60)), PopulationTest::check);
    assertEquals("", String.join("", wrong));
  }

  private static String check(Trial trial) {
    Problem problem = trial.problem;
    Box fine = trial.box.scaled(2);
    double rate = Math.max(4 * problem.rate, fine.highestWavenumber());
    long steps = (long) Math.ceil((problem.end - problem.start) * rate);
    // Equal steps cannot follow a switch, so there the solver checks the rotations, or itself.
    Wave other;
    if (problem.stops.isEmpty()) {
      RunResult run = trial.runFixed("blanes-moan6", steps, fine);
      other = trial.firstField(run, fine);
    } else {
      problem.rate *= 2;
      other = Solver.solve(problem, problem.data(fine, problem.start));
    }
    Wave answer = problem.answer.apply(trial.box);
    double distance = problem.size(answer.minus(other));
    // Where the run's own grid is too coarse, the finer one may be so too.
    boolean agrees = distance <= problem.tolerance / 10 || trial.excuse().isPresent();
    return agrees ? "" : trial + ": the answer is off by " + distance + "\n";
  }

  private static List<Integer> indices(int count) {
    List<String> only = List.of(ONLY.split(",", -1));
    List<Integer> indices = new ArrayList<>();
    for (int i = 0; i < COUNT && indices.size() < count; i++) {
      if (ONLY.isEmpty() || only.contains("" + i) || only.contains(Family.of(i).name())) {
        indices.add(i);
      }
    }
    assertFalse(indices.isEmpty(), "population.only names no problem: " + ONLY);
    return indices;
  }

  private static <T> List<T> each(List<Integer> indices, Function<Trial, T> work) throws Exception {
    Path folder = Files.createDirectories(Path.of("target", "population").toAbsolutePath());
    List<Callable<T>> tasks = new ArrayList<>();
    for (int index : indices) {
      tasks.add(() -> work.apply(new Trial(SEED, index, folder)));
    }
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      List<T> results = new ArrayList<>();
      for (Future<T> future : pool.invokeAll(tasks)) {
        results.add(future.get());
      }
      return results;
    } finally {
      pool.shutdown();
    }
  }

  private static void printTable(List<Verdict> verdicts) {
    System.out.println(
        "family         count verified  too far declined > estim. > toler.  crashed est/err    cost"
            + "    work   fixed    work seconds");
    for (Family family : Family.all()) {
      printRow(
          family.name(), verdicts.stream().filter(v -> v.family().equals(family.name())).toList());
    }
    printRow("all", verdicts);
  }

  private static void printRow(String name, List<Verdict> verdicts) {
    if (verdicts.isEmpty()) {
      return;
    }
    System.out.printf(Locale.ROOT, "%-14s%6d", name, verdicts.size());
    for (Verdict.Kind kind : Verdict.Kind.values()) {
      System.out.printf(
          Locale.ROOT, "%9d", verdicts.stream().filter(v -> v.kind() == kind).count());
    }
    System.out.printf(
        Locale.ROOT,
        "%8.2f%8.2f%8.2f%8.2f%8.2f%8.1f%n",
        median(verdicts, Verdict::sharpness),
        median(verdicts, Verdict::cost),
        median(verdicts, Verdict::work),
        median(verdicts, v -> v.fixed().sharpness()),
        median(verdicts, v -> v.fixed().work()),
        verdicts.stream().mapToDouble(Verdict::seconds).sum());
  }

  private static double median(List<Verdict> verdicts, ToDoubleFunction<Verdict> ratio) {
    double[] sorted =
        verdicts.stream().mapToDouble(ratio).filter(r -> !Double.isNaN(r)).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }
}
