package dev.breather.runner.output;

import dev.breather.api.Damping;
import dev.breather.api.Integrator;
import dev.breather.api.Parameter;
import dev.breather.api.Provider;
import dev.breather.api.Space;
import dev.breather.api.Wall;
import dev.breather.runner.plugin.Catalog;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Ranges;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables of {@code breather list}. */
public final class Listing {
  private Listing() {}

  public static String write(Registry registry) {
    return String.join(
        "\n",
        table(
            registry.equations(),
            List.of("parameters"),
            equation -> List.of(describe(equation.parameters()))),
        table(registry.spaces(), List.of("boundary"), space -> List.of(boundary(space))),
        table(
            registry.integrators(),
            List.of("order", "forces/step", "damping", "options"),
            integrator ->
                List.of(
                    Integer.toString(integrator.order()),
                    cost(integrator),
                    damping(integrator),
                    options(integrator))));
  }

  private static String boundary(Space space) {
    return space.withWalls(Wall.FIXED, new Wall(1, 1)).isPresent()
        ? "any walls"
        : space.boundary().name().toLowerCase(Locale.ROOT);
  }

  private static String options(Integrator integrator) {
    return integrator.options().stream()
        .map(
            option ->
                describe(option) + (option.isPositive() && !option.isWhole() ? " (above 0)" : ""))
        .collect(Collectors.joining(", "));
  }

  private static String damping(Integrator integrator) {
    OptionalInt constant = integrator.orderWith(Damping.CONSTANT);
    OptionalInt varying = integrator.orderWith(Damping.VARYING);
    if (constant.isEmpty()) {
      return "no";
    }
    List<String> losses = new ArrayList<>();
    if (constant.getAsInt() < integrator.order()) {
      losses.add("order " + constant.getAsInt());
    }
    if (varying.isPresent() && varying.getAsInt() < constant.getAsInt()) {
      losses.add("order " + varying.getAsInt() + " if it varies");
    }
    return (varying.isPresent() ? "any" : "constant")
        + (losses.isEmpty() ? "" : " (" + String.join("; ", losses) + ")");
  }

  private static String cost(Integrator integrator) {
    int derivatives = integrator.derivativesPerStep();
    return (integrator.hasVariableCost() ? "about " : "")
        + integrator.evaluationsPerStep()
        + (derivatives == 0 ? "" : " + " + Words.count(derivatives, "derivative"))
        + (integrator.hasVariableCost() ? ", varies" : "");
  }

  private static String describe(List<Parameter> parameters) {
    return parameters.stream().map(Listing::describe).collect(Collectors.joining(", "));
  }

  private static String describe(Parameter parameter) {
    return parameter.name()
        + parameter.defaultValue().stream()
            .mapToObj(value -> " = " + Numbers.brief(value))
            .collect(Collectors.joining())
        + (parameter.isWhole()
            ? " (" + Ranges.least(parameter) + " to " + parameter.highest() + ")"
            : "");
  }

  private static <T extends Provider> String table(
      Catalog<T> catalog, List<String> headings, Function<T, List<String>> details) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(line(catalog.kind(), headings, "from", "description"));
    for (Loaded<T> loaded : catalog.all()) {
      T provider = loaded.provider();
      String citation = provider.citation().isEmpty() ? "" : " (" + provider.citation() + ")";
      lines.add(
          line(
              loaded.name(),
              details.apply(provider),
              loaded.origin().label(),
              provider.description() + citation));
    }
    return PlainTable.write(lines, Integer.MAX_VALUE);
  }

  private static List<String> line(
      String name, List<String> details, String origin, String description) {
    return Stream.of(List.of(name), details, List.of(origin, description))
        .flatMap(List::stream)
        .toList();
  }
}
