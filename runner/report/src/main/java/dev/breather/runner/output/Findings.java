package dev.breather.runner.output;

import dev.breather.runner.accuracy.ErrorKind;
import dev.breather.runner.accuracy.NoiseTail;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Job;
import dev.breather.runner.solution.Status;
import dev.breather.runner.study.CellResult;
import dev.breather.runner.study.CheapestCell;
import dev.breather.runner.study.Comparison;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** What a study found, as tables that the terminal, table.md and the report all show. */
public record Findings(
    Table errors, List<String> remarks, Table laws, Table cheapest, Table references) {
  public static final ResultWriter<Comparison> WRITER =
      (comparison, files) -> {
        files.write("table.md", of(comparison).markdown());
        files.write(
            "table.tex",
            LatexTable.write(ErrorTable.of(comparison), Notation.latex(comparison.experiment())));
      };

  private static final double TRUSTED_RATIO = 50;
  private static final int MAX_LINES_PRINTED = 24;

  public static Findings of(Comparison comparison) {
    ErrorTable errors = ErrorTable.of(comparison);
    return new Findings(
        new Table(
            errors.caption(),
            errors.lines(comparison.experiment().labels()),
            errors.rowKeys().size()),
        remarks(comparison),
        LawTable.of(comparison),
        cheapest(comparison),
        references(comparison));
  }

  private static List<String> remarks(Comparison comparison) {
    List<CellResult> results = comparison.results();
    List<String> remarks = new ArrayList<>();
    EquationLine.shared(comparison.experiment())
        .ifPresent(line -> remarks.add("Equation: " + line));
    results.stream()
        .map(result -> result.reference().kind())
        .distinct()
        .forEach(kind -> remarks.add("Measured: " + kind.description() + "."));
    if (results.stream().anyMatch(result -> result.status() == Status.FLOOR)) {
      remarks.add(
          "An error in brackets is at the floor: the reference's own error, or rounding, hides"
              + " it.");
    }
    results.stream()
        .filter(result -> result.reference().kind() != ErrorKind.TIME)
        .flatMap(result -> NoiseTail.unbounded(result.cell()).stream())
        .findFirst()
        .ifPresent(cause -> remarks.add("No reference is fine enough: " + cause + "."));
    if (comparison.experiment().mixesIntegrators()) {
      remarks.add(
          "The tolerance chose different integrators, and there is no order between two; set"
              + " integrator to study one.");
    }
    if (comparison.mixesHardware()) {
      remarks.add(
          "The seconds come from different hardware, and cannot be compared; errors.csv marks"
              + " each.");
    }
    double largestShare = 0;
    for (CellResult result : results) {
      double share = result.referenceError() / result.error();
      // Math.max would let a NaN hide the rest.
      if (result.isResolved() && share > largestShare) {
        largestShare = share;
      }
    }
    if (largestShare * TRUSTED_RATIO > 1) {
      remarks.add(
          "The reference's own error may be up to "
              + Numbers.significant(100 * largestShare, 2)
              + "% of the smallest errors; see reference_error.");
    }
    return remarks;
  }

  private static Table cheapest(Comparison comparison) {
    Experiment experiment = comparison.experiment();
    List<List<String>> rows = new ArrayList<>();
    for (CheapestCell cheapestCell : CheapestCell.find(comparison)) {
      String problem = cheapestCell.label().isEmpty() ? "" : cheapestCell.label() + ": ";
      CellResult fewest = cheapestCell.fewestEvaluations();
      CellResult fastest = cheapestCell.fastest();
      rows.add(
          List.of(
              experiment.labels().in(problem)
                  + String.format(Locale.ROOT, "%.0e", cheapestCell.accuracy()),
              method(experiment, fewest) + ": " + fewest.evaluations(),
              comparison.mixesHardware()
                  ? "different hardware"
                  : method(experiment, fastest) + ": " + Numbers.duration(fastest.seconds())));
    }
    return Table.of(
        "The cheapest cell for each accuracy",
        List.of("accuracy", "fewest force evaluations", "fastest"),
        rows.stream());
  }

  private static String method(Experiment experiment, CellResult result) {
    Job job = result.cell().job();
    return experiment.labels().of(job.integrator().name())
        + (experiment.sweepOver("space") < 0 ? "" : ", " + job.discretization().space().name())
        + (result.reference().kind() == ErrorKind.TIME
            ? ""
            : ", " + job.discretization().shape() + " points")
        + ", step "
        + Numbers.significant(job.clock().step(), 4);
  }

  private static Table references(Comparison comparison) {
    Map<List<Object>, List<CellResult>> groups = new LinkedHashMap<>();
    for (CellResult result : comparison.results()) {
      List<Object> key = List.of(result.reference(), result.cell().measure());
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(result);
    }
    return Table.of(
        "References",
        List.of("for", "reference", "its estimated error"),
        groups.values().stream().map(group -> referenceRow(comparison.experiment(), group)));
  }

  private static List<String> referenceRow(Experiment experiment, List<CellResult> group) {
    CellResult first = group.get(0);
    String shared = experiment.describe(first.cell(), sweep -> sharesValue(group, sweep));
    OptionalDouble error =
        group.stream().mapToDouble(CellResult::referenceError).filter(Double::isFinite).max();
    return List.of(
        shared.isEmpty() ? "all cells" : experiment.labels().in(shared),
        experiment.labels().in(first.reference().label()),
        error.isPresent() ? Numbers.scientific(error.getAsDouble()) : "unknown");
  }

  private static boolean sharesValue(List<CellResult> group, int sweep) {
    return group.stream().map(result -> result.cell().position().get(sweep)).distinct().count()
        == 1;
  }

  /** The tables after the errors, without the empty ones. */
  public List<Table> analysis() {
    return Stream.of(laws, cheapest, references).filter(table -> !table.isEmpty()).toList();
  }

  public String plainText() {
    StringBuilder out = new StringBuilder(errors.plainText());
    out.append('\n').append(String.join("\n", remarks)).append('\n');
    for (Table table : List.of(laws, cheapest)) {
      if (!table.isEmpty() && table.lines().size() <= MAX_LINES_PRINTED) {
        out.append('\n').append(table.plainText());
      }
    }
    return out.toString();
  }

  public String markdown() {
    StringBuilder out = new StringBuilder(errors.markdown());
    for (String remark : remarks) {
      out.append('\n').append(Table.escapeMarkdown(remark)).append('\n');
    }
    for (Table table : analysis()) {
      out.append('\n').append(table.markdown());
    }
    return out.toString();
  }
}
