package dev.breather.runner.output;

import dev.breather.api.Parameter;
import dev.breather.api.Provider;
import dev.breather.runner.plugin.Catalog;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
            equation ->
                List.of(
                    equation.parameters().stream()
                        .map(Listing::describe)
                        .collect(Collectors.joining(", ")))),
        table(
            registry.spaces(),
            List.of("boundary"),
            space -> List.of(space.boundary().name().toLowerCase(Locale.ROOT))),
        table(
            registry.integrators(),
            List.of("order", "forces/step"),
            integrator ->
                List.of(
                    Integer.toString(integrator.order()),
                    Integer.toString(integrator.evaluationsPerStep()))));
  }

  private static String describe(Parameter parameter) {
    return parameter.name()
        + parameter.defaultValue().stream()
            .mapToObj(value -> " = " + Numbers.brief(value))
            .collect(Collectors.joining());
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
