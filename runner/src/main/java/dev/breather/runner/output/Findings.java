package dev.breather.runner.output;

import dev.breather.runner.analysis.Bargain;
import dev.breather.runner.analysis.Laws;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Job;
import dev.breather.runner.study.CellResult;
import dev.breather.runner.study.Comparison;
import dev.breather.runner.study.ErrorKind;
import dev.breather.runner.study.Status;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What a study found, as tables that the terminal, table.md and the report all show. */
public record Findings(
    Table errors, List<String> remarks, Table laws, Table bargains, Table references) {
  private static final double TRUSTED_RATIO = 50;
  private static final int MOST_LINES_PRINTED = 24;

  public static Findings of(Comparison comparison) {
    ErrorTable errors = ErrorTable.of(comparison);
    return new Findings(
        new Table(errors.caption(), errors.lines(), errors.rowKeys().size()),
        remarks(comparison),
        Table.of(
            "Fitted laws",
            List.of("method", "law", "fitted to"),
            Laws.fit(comparison).stream()
                .map(law -> List.of(law.method(), law.formula(), law.basis()))),
        bargains(comparison),
        references(comparison));
  }

  private static List<String> remarks(Comparison comparison) {
    List<CellResult> results = comparison.results();
    List<String> remarks = new ArrayList<>();
    results.stream()
        .map(result -> result.reference().kind())
        .distinct()
        .forEach(kind -> remarks.add("Measured: " + kind.description() + "."));
    if (results.stream().anyMatch(result -> result.status() == Status.FLOOR)) {
      remarks.add(
          "An error in brackets is at the floor: the reference's own error, or rounding, hides"
              + " it.");
    }
    if (comparison.mixesHardware()) {
      remarks.add(
          "The seconds come from different hardware, and cannot be compared; errors.csv marks"
              + " each.");
    }
    DoubleStream shares =
        results.stream()
            .filter(result -> result.status() == Status.OK)
            .mapToDouble(result -> result.referenceError() / result.error());
    shares
        .filter(share -> share * TRUSTED_RATIO > 1)
        .max()
        .ifPresent(
            share ->
                remarks.add(
                    "The reference's own error may be up to "
                        + Numbers.significant(100 * share, 2)
                        + "% of the smallest errors; see reference_error."));
    return remarks;
  }

  private static Table bargains(Comparison comparison) {
    Experiment experiment = comparison.experiment();
    return Table.of(
        "The cheapest cell for each accuracy",
        List.of("accuracy", "fewest force evaluations", "fastest"),
        Bargain.find(comparison).stream()
            .map(
                bargain ->
                    List.of(
                        (bargain.problem().isEmpty() ? "" : bargain.problem() + ": ")
                            + String.format(Locale.ROOT, "%.0e", bargain.accuracy()),
                        method(experiment, bargain.fewestEvaluations())
                            + ": "
                            + bargain.fewestEvaluations().evaluations(),
                        comparison.mixesHardware()
                            ? "different hardware"
                            : method(experiment, bargain.fastest())
                                + ": "
                                + Numbers.duration(bargain.fastest().seconds()))));
  }

  private static String method(Experiment experiment, CellResult result) {
    Job job = result.cell().job();
    return job.integrator().name()
        + (experiment.sweepOver("space") < 0 ? "" : ", " + job.discretization().space().name())
        + (result.reference().kind() == ErrorKind.TIME
            ? ""
            : ", " + job.discretization().shape() + " points")
        + ", step "
        + Numbers.significant(job.stepping().step(), 4);
  }

  private static Table references(Comparison comparison) {
    Experiment experiment = comparison.experiment();
    Map<List<Object>, List<CellResult>> groups =
        comparison.results().stream()
            .collect(
                Collectors.groupingBy(
                    result -> List.<Object>of(result.reference(), result.cell().measure()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return Table.of(
        "References",
        List.of("for", "reference", "its estimated error"),
        groups.values().stream()
            .map(
                group -> {
                  CellResult first = group.get(0);
                  String shared =
                      experiment.describe(
                          first.cell(),
                          sweep ->
                              group.stream()
                                  .allMatch(
                                      result ->
                                          result
                                              .cell()
                                              .position()
                                              .get(sweep)
                                              .equals(first.cell().position().get(sweep))));
                  String error =
                      group.stream()
                          .mapToDouble(CellResult::referenceError)
                          .filter(Double::isFinite)
                          .max()
                          .stream()
                          .mapToObj(Numbers::scientific)
                          .findAny()
                          .orElse("unknown");
                  return List.of(
                      shared.isEmpty() ? "all cells" : shared, first.reference().label(), error);
                }));
  }

  /** The tables after the errors, without the empty ones. */
  public List<Table> analysis() {
    return Stream.of(laws, bargains, references).filter(table -> !table.isEmpty()).toList();
  }

  public String plainText() {
    return errors.plainText()
        + "\n"
        + String.join("\n", remarks)
        + "\n"
        + Stream.of(laws, bargains)
            .filter(table -> !table.isEmpty() && table.lines().size() <= MOST_LINES_PRINTED)
            .map(table -> "\n" + table.plainText())
            .collect(Collectors.joining());
  }

  public String markdown() {
    return errors.markdown()
        + remarks.stream()
            .map(remark -> "\n" + Table.escapeMarkdown(remark) + "\n")
            .collect(Collectors.joining())
        + analysis().stream().map(table -> "\n" + table.markdown()).collect(Collectors.joining());
  }
}
