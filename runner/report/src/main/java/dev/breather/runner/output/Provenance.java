package dev.breather.runner.output;

import dev.breather.api.Integrator;
import dev.breather.api.Space;
import dev.breather.runner.io.Resources;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.problem.Job;
import dev.breather.runner.study.CellResult;
import dev.breather.runner.study.Comparison;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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
    List<Job> jobs = new ArrayList<>();
    for (CellResult result : comparison.results()) {
      jobs.add(result.cell().job());
      result.reference().job().ifPresent(jobs::add);
    }
    return of(jobs);
  }

  public static String kind(Loaded<?> loaded) {
    return loaded.provider() instanceof Integrator
        ? "integrator"
        : loaded.provider() instanceof Space ? "space" : "equation";
  }

  public Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("breather", breather);
    json.put("commit", Resources.breatherCommit().orElse(null));
    json.put("java", java);
    json.put("plugins", providers.stream().map(Provenance::toJson).toList());
    return json;
  }

  private static Map<String, String> toJson(Loaded<?> loaded) {
    Map<String, String> json = new TreeMap<>(Map.of("kind", kind(loaded), "name", loaded.name()));
    json.put("file", String.valueOf(loaded.origin().file().getFileName()));
    json.put("version", loaded.origin().version());
    return json;
  }
}
