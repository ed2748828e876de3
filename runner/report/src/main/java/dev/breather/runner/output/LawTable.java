package dev.breather.runner.output;

import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Labels;
import dev.breather.runner.study.Comparison;
import dev.breather.runner.study.Law;
import dev.breather.runner.study.Laws;
import dev.breather.runner.study.MethodLaws;
import dev.breather.runner.study.Refinement;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Each method's laws with what they rest on, or why it has none. */
final class LawTable {
  private LawTable() {}

  static Table of(Comparison comparison) {
    List<List<String>> rows = new ArrayList<>();
    Labels labels = comparison.experiment().labels();
    for (MethodLaws method : Laws.byMethod(comparison)) {
      String overall = overall(method, comparison.refinement());
      for (Law law : method.laws()) {
        rows.add(
            List.of(
                labels.in(method.method()),
                labels.in(law.formula()),
                basis(law, method, labels) + caveat(law, comparison.refinement()) + overall));
      }
      if (method.laws().isEmpty()) {
        rows.add(List.of(labels.in(method.method()), "none", obstacle(method) + overall));
      }
    }
    return Table.of("Fitted laws", List.of("method", "law", "fitted to"), rows.stream());
  }

  private static String basis(Law law, MethodLaws method, Labels labels) {
    StringJoiner basis = new StringJoiner(", ");
    basis.add(law.cells() + " of " + method.cells() + " cells");
    law.ranges().forEach((name, range) -> basis.add(labels.of(name) + " " + span(range)));
    if (law.isRough()) {
      basis.add("only a trend: off by up to a factor of " + Numbers.fixed(law.misfit(), 1));
    } else if (law.cells() > law.exponents().size() + 1) {
      basis.add("within " + Math.max(1, (int) Math.ceil(100 * (law.misfit() - 1))) + "%");
    }
    return basis.toString();
  }

  private static String span(Interval range) {
    String lower = Numbers.significant(range.lower(), 4);
    return range.lower() == range.upper()
        ? "= " + lower
        : "from " + lower + " to " + Numbers.significant(range.upper(), 4);
  }

  private static String caveat(Law law, Refinement refinement) {
    if (law.checked()) {
      return "";
    }
    return refinement.sweep() < 0
        ? "; sweep the step to check that they are asymptotic"
        : ", which may be chance";
  }

  private static String obstacle(MethodLaws method) {
    if (!method.converges()) {
      return "its error does not go to 0 with the step";
    }
    if (method.resolved() < 2) {
      return method.resolved() + " of " + Words.count(method.cells(), "cell") + " resolved";
    }
    return method.settled() == 0 ? "the orders do not settle" : "no power fits the errors";
  }

  /** Where the orders left cells out, the reader also gets the slope with them. */
  private static String overall(MethodLaws method, Refinement refinement) {
    if (Double.isNaN(method.slope())
        || (method.settled() == method.resolved() && !method.laws().isEmpty())) {
      return "";
    }
    return "; overall " + refinement.variable() + "^" + Numbers.fixed(method.slope(), 2);
  }
}
