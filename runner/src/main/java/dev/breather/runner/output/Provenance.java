package dev.breather.runner.output;

import dev.breather.api.Integrator;
import dev.breather.api.Space;
import dev.breather.runner.io.Resources;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.problem.Job;
import dev.breather.runner.study.Comparison;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What produced a result. */
public record Provenance(String breather, String java, List<Loaded<?>> providers) {
  public static Provenance of(Collection<Job> jobs) {
    return new Provenance(
        Resources.breatherVersion(),
        Runtime.version().toString(),
        jobs.stream().flatMap(job -> job.providers().stream()).distinct().toList());
  }

  /** The cells and their references. */
  public static Provenance of(Comparison comparison) {
    return of(
        comparison.results().stream()
            .flatMap(
                result ->
                    Stream.concat(
                        Stream.of(result.cell().job()), result.reference().job().stream()))
            .toList());
  }

  public static String kind(Loaded<?> loaded) {
    return loaded.provider() instanceof Integrator
        ? "integrator"
        : loaded.provider() instanceof Space ? "space" : "equation";
  }

  public Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("breather", breather);
    json.put("java", java);
    json.put(
        "plugins",
        providers.stream()
            .map(
                loaded ->
                    new TreeMap<>(
                        Map.of(
                            "kind",
                            kind(loaded),
                            "name",
                            loaded.name(),
                            "file",
                            String.valueOf(loaded.origin().file().getFileName()),
                            "version",
                            loaded.origin().version())))
            .toList());
    return json;
  }
}
