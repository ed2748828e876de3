package dev.breather.runner.population;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.RunResult;
import dev.breather.runner.error.InputException;
import dev.breather.runner.error.RunException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

/**
 * Judges the errors of measures on seeded problems whose answers do not come from Breather. It
 * takes the properties {@code population.seed} and {@code population.only} of {@link
 * PopulationTest}.
 */
@Tag("population")
final class MeasurePopulationTest {
  private static final long SEED = Long.getLong("population.seed", 1);
  private static final int PROBLEMS = 144;
  private static final List<String> ONLY =
      List.of(System.getProperty("population.only", "").split(",", -1));

  /** A measure with its true value, and how far that may be off. */
  private record Answer(String formula, double value, double doubt) {}

  private record Judged(String kind, boolean known, double sharpness, String offence) {}

  @Test
  void noMeasureIsFurtherOffThanItsError() {
    Logger log = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    Level usual = log.getLevel();
    log.setLevel(Level.ERROR);
    List<Judged> all =
        IntStream.range(0, PROBLEMS)
            .parallel()
            .filter(i -> ONLY.contains("") || ONLY.contains("" + i) || ONLY.contains(kind(i)))
            .mapToObj(MeasurePopulationTest::judge)
            .flatMap(List::stream)
            .toList();
    log.setLevel(usual);
    System.out.println("kind        measures unknown error/true");
    KnownCurves.KINDS.forEach(
        kind -> print(kind, all.stream().filter(one -> one.kind.equals(kind)).toList()));
    print("all", all);
    assertThat(
            all.stream()
                .map(Judged::offence)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n")))
        .isEmpty();
    if (ONLY.contains("")) {
      assertThat(all.size()).isGreaterThan(600);
      assertThat(median(all)).isLessThan(10);
    }
  }

  private static String kind(int index) {
    return KnownCurves.KINDS.get(index % KnownCurves.KINDS.size());
  }

  private static void print(String kind, List<Judged> judged) {
    System.out.printf(
        Locale.ROOT,
        "%-12s%8d%8d%11.2f%n",
        kind,
        judged.size(),
        judged.stream().filter(one -> !one.known).count(),
        median(judged));
  }

  private static double median(List<Judged> judged) {
    double[] sorted =
        judged.stream()
            .mapToDouble(Judged::sharpness)
            .filter(ratio -> !Double.isNaN(ratio))
            .sorted()
            .toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }

  private static List<Judged> judge(int index) {
    KnownCurves problem =
        new KnownCurves(
            kind(index),
            new SplittableRandom(new SplittableRandom(SEED).nextLong() + index).split());
    Curve curve = problem.curve;
    DoubleSummaryStatistics range = curve.range(0, problem.end);
    double size = Math.max(range.getMax(), -range.getMin());
    double share =
        kind(index).equals("grazing")
            ? 1
                - (problem.random.nextBoolean() ? 1 : -1)
                    * Math.pow(10, problem.random.nextDouble(-10, -2))
            : problem.random.nextDouble(0.1, 0.9);
    double level = range.getMin() + share * (range.getMax() - range.getMin());
    List<Double> rises = curve.passes(level, 1, 0, problem.end);
    double end = problem.end;
    double doubt = problem.doubt * size;
    if (index % 7 == 0 && !rises.isEmpty() && curve.at(0) < level && share < 0.9) {
      end = rises.get(Math.min(2, rises.size() - 1));
      problem.keys.put("stop", "count(f > " + level + ") >= " + Math.min(3, rises.size()));
      level = curve.at(end * problem.random.nextDouble(0.7, 0.95));
    }
    List<Answer> answers = answers(problem, level, end, doubt);
    for (int i = 0; i < answers.size(); i++) {
      problem.keys.put("measure.m" + i, answers.get(i).formula);
    }
    Config config = Config.named("measures");
    for (Map.Entry<String, String> key : problem.keys.entrySet()) {
      config = config.with(key.getKey(), key.getValue());
    }
    String text =
        problem.keys.entrySet().stream()
            .map(key -> "\n" + key.getKey() + ": " + key.getValue())
            .collect(Collectors.joining());
    if (ONLY.contains("" + index)) {
      System.out.println(text);
    }
    RunResult result;
    try {
      result = Breather.create().withThreads(1).withErrorEstimates().run(config);
    } catch (RunException | InputException e) {
      return List.of(
          new Judged(kind(index), false, Double.NaN, index + ": " + e.getMessage() + text));
    }
    double drift =
        IntStream.range(0, result.times().length)
            .mapToDouble(i -> Math.abs(result.series("f")[i] - curve.at(result.times()[i])))
            .max()
            .orElseThrow();
    return verdicts(index, answers, result, grazes(curve, level, end, 10 * drift + 1e-9 * size));
  }

  /** A level that an extreme comes within the run's true error of is a true cause. */
  private static boolean grazes(Curve curve, double level, double end, double error) {
    return curve.turns(0, end).stream().anyMatch(t -> Math.abs(curve.at(t) - level) < error);
  }

  private static List<Judged> verdicts(
      int index, List<Answer> answers, RunResult result, boolean grazes) {
    List<Judged> judged = new ArrayList<>();
    for (int i = 0; i < answers.size(); i++) {
      Answer answer = answers.get(i);
      double value = result.value("m" + i);
      double error = result.error("m" + i);
      double off = Math.abs(value - answer.value);
      boolean known = !Double.isNaN(error) || (Double.isNaN(value) && Double.isNaN(answer.value));
      boolean right =
          known
              ? Double.isNaN(value) || off <= error + answer.doubt
              : grazes && answer.formula.contains(">");
      judged.add(
          new Judged(
              kind(index),
              known,
              off > answer.doubt ? error / off : Double.NaN,
              right ? "" : index + ": " + answer + " is given as " + value + " ± " + error));
    }
    return judged;
  }

  private static List<Answer> answers(KnownCurves problem, double level, double end, double doubt) {
    Curve curve = problem.curve;
    boolean whole = problem.random.nextBoolean();
    double from = whole ? 0 : end * problem.random.nextDouble(0.3);
    double to = whole ? end : end * problem.random.nextDouble(0.7, 1);
    String window = whole ? ")" : ", " + from + ", " + to + ")";
    String above = "(f > " + level;
    List<Double> rises = curve.passes(level, 1, from, to);
    List<Double> falls = curve.passes(level, -1, from, to);
    double first = curve.at(from) > level ? from : rises.isEmpty() ? Double.NaN : rises.get(0);
    double last =
        curve.at(to) > level ? to : falls.isEmpty() ? Double.NaN : falls.get(falls.size() - 1);
    double second = rises.size() < 2 ? Double.NaN : rises.get(1);
    double time = end * problem.random.nextDouble();
    DoubleUnaryOperator timeDoubt =
        t ->
            Double.isNaN(t)
                ? 0
                : doubt
                    * 1e-6
                    / Math.abs(curve.at(Math.max(0, t - 1e-6)) - curve.at(Math.max(1e-6, t)));
    List<Answer> answers =
        new ArrayList<>(
            List.of(
                new Answer("value(f, " + time + ")", curve.at(time), doubt),
                new Answer("average(f" + window, curve.average(from, to), doubt),
                new Answer("highest(f" + window, curve.range(from, to).getMax(), doubt),
                new Answer("lowest(f" + window, curve.range(from, to).getMin(), doubt),
                new Answer("slope(f" + window, curve.slope(from, to), doubt / (to - from)),
                new Answer("count" + above + window, rises.size(), 0),
                new Answer("first_time" + above + window, first, timeDoubt.applyAsDouble(first)),
                new Answer("last_time" + above + window, last, timeDoubt.applyAsDouble(last)),
                new Answer(
                    "nth_time" + above + ", 2" + window, second, timeDoubt.applyAsDouble(second))));
    if (problem.frequency * (to - from) > 20) {
      answers.add(new Answer("frequency(f" + window, problem.frequency, 1e-13));
    }
    return answers;
  }
}
