package dev.breather.runner.cli;

import dev.breather.api.Parameter;
import dev.breather.api.Provider;
import dev.breather.runner.output.PlainTable;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

@Command(name = "list", description = "List the equations, spaces and integrators.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ListCommand implements Runnable {
  @ParentCommand private Main main;

  @Override
  public void run() {
    Registry registry = Registry.installed();
    main.print(
        String.join(
            "\n",
            table(
                registry.equations(),
                List.of("parameters"),
                equation ->
                    List.of(
                        equation.parameters().stream()
                            .map(ListCommand::describe)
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
                        Integer.toString(integrator.evaluationsPerStep())))));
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
