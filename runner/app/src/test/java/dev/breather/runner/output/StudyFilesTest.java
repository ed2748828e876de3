package dev.breather.runner.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import dev.breather.runner.testing.Figure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables and figures of a study must show the numbers of its errors.csv. */
class StudyFilesTest {
  private static final List<String> INTEGRATORS = List.of("lei", "blanes-moan4");
  private static final List<String> EPSILONS = List.of("1", "0.5");

  /** One more than fits across a page of table.tex. */
  private static final List<String> STEPS =
      List.of("0.2", "0.1", "0.05", "0.025", "0.0125", "0.00625", "0.003125");

  private static final String ERROR = "error_energy_sum";

  private static Call study;
  private static List<Map<String, String>> cells;

  /** The reference is coarse, so that some cells are at the floor. */
  @BeforeAll
  static void compare(@TempDir Path dir) throws IOException {
    study =
        Call.task(
                "compare",
                dir,
                Configs.LONG_TIME,
                "points=32",
                "integrator=" + INTEGRATORS,
                "parameters.epsilon=" + EPSILONS,
                "step=" + STEPS,
                "reference.integrator=blanes-moan4",
                "reference.step=0.02")
            .succeeds();
    cells = study.rows();
    assertThat(study.column("status")).hasSize(28).containsOnly("ok", "floor");
  }

  @Test
  void markdownHasEveryErrorAndOrderInItsPlace() throws IOException {
    assertThat(
            markdownTable(
                "Errors for sine-gordon in the energy-sum norm; max is the largest over epsilon"))
        .containsExactlyElementsOf(expectedTable("epsilon", "step", STEPS));
  }

  @Test
  void markdownGivesTheLargestErrorOfEachReference() throws IOException {
    List<List<String>> expected = new ArrayList<>();
    expected.add(List.of("for", "reference", "its estimated error"));
    for (String epsilon : EPSILONS) {
      double largest =
          where(cells, "epsilon", epsilon).stream()
              .mapToDouble(cell -> number(cell, "reference_error"))
              .max()
              .orElseThrow();
      expected.add(
          List.of(
              "epsilon = " + epsilon,
              "blanes-moan4 with step 0.02 on 32 points",
              format("%.2e", largest)));
    }
    assertThat(markdownTable("References")).containsExactlyElementsOf(expected);
  }

  @Test
  void markdownNamesTheCheapestCellThatReachesEachAccuracy() throws IOException {
    List<List<String>> table = markdownTable("The cheapest cell for each accuracy");
    assertThat(table).hasSize(11);
    for (List<String> line : table.subList(1, table.size())) {
      String[] goal = line.get(0).split(" = |: ", -1);
      List<Map<String, String>> enough =
          where(cells, goal[0], goal[1]).stream()
              .filter(cell -> number(cell, ERROR) <= Double.parseDouble(goal[2]))
              .toList();
      Map<String, String> fewest = least(enough, "evaluations");
      assertThat(line.get(1)).isEqualTo(method(fewest) + fewest.get("evaluations"));
      assertThat(line.get(2)).startsWith(method(least(enough, "seconds")));
    }
  }

  @Test
  void latexHasEveryErrorAndOrderInItsPlaceOnTwoPages() throws IOException {
    List<List<String>> expected =
        new ArrayList<>(expectedTable("\\varepsilon", "\\tau", STEPS.subList(0, 6)));
    expected.addAll(expectedTable("\\varepsilon", "\\tau", STEPS.subList(6, 7)));
    String latex = study.file("table.tex");
    List<List<String>> lines =
        latex
            .lines()
            .filter(line -> line.endsWith(" \\\\"))
            .map(line -> line.replaceAll("\\$| \\\\\\\\$", "").replace("--", "-"))
            .map(line -> line.replaceAll("E-([0-9])\\b", "E-0$1").replace("E-", "e-"))
            .map(line -> entries(line, "&"))
            .toList();
    assertThat(lines).containsExactlyElementsOf(expected);
    assertThat(latex).containsSubsequence("{llcccccc}", "\\breatherpage", ", continued.", "{llc}");
  }

  @ParameterizedTest
  @CsvSource({
    "error-step, step, step, epsilon, 2",
    "error-epsilon, epsilon, ε, step, 7",
    "work-precision, evaluations, force evaluations, epsilon, 2",
    "work-precision-seconds, seconds, seconds, epsilon, 2"
  })
  void everyCellAboveTheFloorIsDrawnWhereTheTicksSay(
      String name, String column, String xLabel, String panelColumn, int panels)
      throws IOException {
    Figure figure = Figure.read(study.file("figures/" + name + ".svg"));
    assertThat(figure.panels()).hasSize(panels);
    assertThat(figure.colours()).containsOnlyKeys(INTEGRATORS);
    for (Figure.Panel panel : figure.panels()) {
      assertThat(panel.texts()).startsWith(xLabel, "error (energy-sum norm)");
      List<Map<String, String>> shown =
          where(where(cells, panelColumn, titleValue(panel.texts().get(2))), "status", "ok");
      assertThat(shown).isNotEmpty();
      for (String integrator : INTEGRATORS) {
        List<Figure.Pixel> expected =
            where(shown, "integrator", integrator).stream()
                .map(cell -> panel.place(number(cell, column), true, number(cell, ERROR)))
                .toList();
        String colour = figure.colours().get(integrator);
        assertSamePlaces(panel.lines().get(colour), expected);
        assertSamePlaces(panel.markers().getOrDefault(colour, List.of()), expected);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"error-time, " + ERROR, "energy-drift, energy_drift"})
  void historyEndsAtTheValueOfItsCell(String name, String column) throws IOException {
    Figure figure = Figure.read(study.file("figures/" + name + ".svg"));
    assertThat(figure.panels()).hasSameSizeAs(EPSILONS);
    for (Figure.Panel panel : figure.panels()) {
      for (String integrator : INTEGRATORS) {
        Map<String, String> cell =
            cell(integrator, titleValue(panel.texts().get(2)), titleValue(figure.title()));
        List<Figure.Pixel> line = panel.lines().get(figure.colours().get(integrator));
        assertSamePlaces(
            line.subList(line.size() - 1, line.size()),
            List.of(panel.place(number(cell, "end"), false, number(cell, column))));
      }
    }
  }

  private static void assertSamePlaces(List<Figure.Pixel> drawn, List<Figure.Pixel> expected) {
    assertThat(drawn).hasSameSizeAs(expected);
    for (int i = 0; i < drawn.size(); i++) {
      assertThat(drawn.get(i).x()).isCloseTo(expected.get(i).x(), within(Figure.PIXEL_TOLERANCE));
      assertThat(drawn.get(i).y()).isCloseTo(expected.get(i).y(), within(Figure.PIXEL_TOLERANCE));
    }
  }

  /** The heading, then a line of errors and a line of orders for each integrator and epsilon. */
  private static List<List<String>> expectedTable(
      String epsilonKey, String stepKey, List<String> steps) {
    List<List<String>> table = new ArrayList<>();
    table.add(
        entries("integrator," + epsilonKey + "," + stepKey + " = " + String.join(",", steps), ","));
    for (String integrator : INTEGRATORS) {
      for (String epsilon : List.of("1", "0.5", "max")) {
        List<String> errors = new ArrayList<>(List.of(integrator, epsilon));
        List<String> orders = new ArrayList<>(List.of("", "order"));
        for (String step : steps) {
          // Here the largest epsilon has the largest error at every step.
          Map<String, String> cell = cell(integrator, epsilon.replace("max", "1"), step);
          errors.add(
              format(cell.get("status").equals("floor") ? "(%.2e)" : "%.2e", number(cell, ERROR)));
          orders.add(cell.get("order").isEmpty() ? "-" : format("%.2f", number(cell, "order")));
        }
        table.addAll(List.of(errors, orders));
      }
    }
    return table;
  }

  /** The table under a title, without the line that aligns its columns. */
  private static List<List<String>> markdownTable(String title) throws IOException {
    List<String> paragraphs = List.of(study.file("table.md").split("\n\n", -1));
    assertThat(paragraphs).contains(title);
    return paragraphs
        .get(paragraphs.indexOf(title) + 1)
        .lines()
        .filter(line -> !line.startsWith("|:"))
        .map(line -> entries(line.substring(1, line.length() - 1), "\\|"))
        .toList();
  }

  private static List<String> entries(String line, String separator) {
    return Arrays.stream(line.split(separator, -1)).map(String::strip).toList();
  }

  private static String titleValue(String title) {
    return title.replaceAll(".* = |\\.$", "");
  }

  private static String method(Map<String, String> cell) {
    return cell.get("integrator") + ", step " + cell.get("step") + ": ";
  }

  private static Map<String, String> cell(String integrator, String epsilon, String step) {
    return where(where(where(cells, "integrator", integrator), "epsilon", epsilon), "step", step)
        .get(0);
  }

  private static Map<String, String> least(List<Map<String, String>> among, String column) {
    return among.stream()
        .min(Comparator.comparingDouble(cell -> number(cell, column)))
        .orElseThrow();
  }

  private static List<Map<String, String>> where(
      List<Map<String, String>> among, String column, String value) {
    return among.stream().filter(cell -> cell.get(column).equals(value)).toList();
  }

  private static double number(Map<String, String> cell, String column) {
    return Double.parseDouble(cell.get(column));
  }

  private static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }
}
