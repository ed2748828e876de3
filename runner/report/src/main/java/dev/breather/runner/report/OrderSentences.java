package dev.breather.runner.report;

import dev.breather.runner.problem.Groups;
import dev.breather.runner.study.Comparison;
import dev.breather.runner.study.Law;
import dev.breather.runner.study.Laws;
import dev.breather.runner.study.MethodLaws;
import dev.breather.runner.study.Refinement;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The fitted laws in words. Methods that show the same are named together. */
final class OrderSentences {
  private static final int MAX_NAMES = 8;
  private static final int MAX_FORMULAS = 3;

  private OrderSentences() {}

  static List<String> of(Comparison comparison) {
    List<MethodLaws> methods = Laws.byMethod(comparison);
    Refinement refinement = comparison.refinement();
    List<String> sentences = new ArrayList<>();
    if (refinement.sweep() >= 0) {
      sentences.addAll(orders(methods, comparison));
    }
    List<String> formulas = new ArrayList<>();
    for (MethodLaws method : methods) {
      for (Law law : method.laws()) {
        if (!Set.of(refinement.variable()).containsAll(law.exponents().keySet())) {
          formulas.add(
              labelled(method, comparison)
                  + ", "
                  + law.formula()
                  + " in "
                  + law.cells()
                  + " of "
                  + Words.count(method.cells(), "cell")
                  + (law.isRough()
                      ? " (only a trend)"
                      : law.checked() ? "" : " (perhaps not asymptotic)"));
        }
      }
    }
    if (!formulas.isEmpty() && formulas.size() <= MAX_FORMULAS) {
      sentences.add("With the parameters: for " + String.join("; for ", formulas) + ".");
    }
    List<String> stuck =
        comparison.experiment().distinct(cell -> cell.job().integrator()).stream()
            .filter(method -> !method.provider().converges())
            .map(method -> comparison.experiment().labels().of(method.name()))
            .distinct()
            .toList();
    if (!stuck.isEmpty()) {
      sentences.add(
          "By design, the error of " + few(stuck, ", ") + " does not go to 0 with the step.");
    }
    return sentences;
  }

  private static List<String> orders(List<MethodLaws> methods, Comparison comparison) {
    Refinement refinement = comparison.refinement();
    Map<String, List<String>> byOrder = new LinkedHashMap<>();
    for (List<MethodLaws> cases : Groups.of(methods, OrderSentences::integrator)) {
      // The cases of an integrator are told apart only if they differ.
      boolean alike =
          cases.stream()
              .allMatch(
                  method ->
                      method.resolved() > 0
                          && order(method, refinement).equals(order(cases.get(0), refinement)));
      for (MethodLaws method : alike ? cases.subList(0, 1) : cases) {
        if (method.converges() && method.resolved() > 0) {
          byOrder
              .computeIfAbsent(order(method, refinement), key -> new ArrayList<>())
              .add(
                  alike
                      ? comparison.experiment().labels().of(integrator(method))
                      : labelled(method, comparison));
        }
      }
    }
    List<String> without = Objects.requireNonNullElse(byOrder.remove(""), List.of());
    List<String> parts = new ArrayList<>();
    byOrder.forEach((order, names) -> parts.add(order + " for " + few(names, ", ")));
    String where = refinement.inTime() ? " in time" : " in space";
    List<String> sentences = new ArrayList<>();
    if (!parts.isEmpty()) {
      sentences.add("The observed order" + where + " is " + few(parts, "; ") + ".");
    }
    if (!without.isEmpty()) {
      sentences.add("No steady order" + where + " can be fitted for " + few(without, ", ") + ".");
    }
    return sentences;
  }

  /** A method's name is that of its integrator, and then its case in brackets. */
  private static String integrator(MethodLaws method) {
    return method.method().split(" \\(", 2)[0];
  }

  private static String labelled(MethodLaws method, Comparison comparison) {
    String name = integrator(method);
    return comparison.experiment().labels().of(name) + method.method().substring(name.length());
  }

  /** An empty string if the method has no law in what is refined. */
  private static String order(MethodLaws method, Refinement refinement) {
    DoubleSummaryStatistics orders = new DoubleSummaryStatistics();
    boolean sure = true;
    for (Law law : method.laws()) {
      Double exponent = law.exponents().get(refinement.variable());
      if (exponent != null) {
        orders.accept(refinement.inTime() ? exponent : -exponent);
        sure &= law.checked() && !law.isRough();
      }
    }
    if (orders.getCount() == 0) {
      return "";
    }
    String low = Numbers.fixed(orders.getMin(), 1);
    String high = Numbers.fixed(orders.getMax(), 1);
    return (low.equals(high) ? low : low + " to " + high)
        + (sure ? "" : " (uncertain)")
        + (2 * method.settled() <= method.resolved()
            ? " (in " + method.settled() + " of " + method.resolved() + " resolved cells)"
            : "");
  }

  private static String few(List<String> items, String separator) {
    return items.size() <= MAX_NAMES
        ? String.join(separator, items)
        : String.join(separator, items.subList(0, MAX_NAMES - 1))
            + separator
            + "and "
            + (items.size() - MAX_NAMES + 1)
            + " more in the tables";
  }
}
