package dev.breather.runner.plugin;

import java.util.Map;
import java.util.Set;

/**
 * The names that no plugin or scheme may take: those of version 0.1.0. The list is closed, since
 * someone may already use any other name, and must be able to keep it when it becomes a built-in.
 */
public final class ReservedNames {
  private static final Map<String, Set<String>> BY_KIND =
      Map.of(
          "equation",
          Set.of("sine-gordon", "oscillatory-sine-gordon", "cubic-klein-gordon", "custom"),
          "space",
          Set.of("fourier", "sine", "cosine"),
          "integrator",
          Set.of(
              "lei",
              "strang",
              "strang-kick",
              "ewi",
              "saba2",
              "saba4",
              "yoshida4",
              "blanes-moan4",
              "blanes-moan6",
              "aba1064",
              "exponential-euler",
              "etdrk2",
              "etdrk4",
              "etdrk4-cox-matthews",
              "leapfrog"));

  private ReservedNames() {}

  /** Whether this is a built-in that gives its name up to a user's own. */
  public static boolean yields(Catalog<?> catalog, Loaded<?> loaded) {
    return loaded.origin().isBuiltIn()
        && !BY_KIND.getOrDefault(catalog.kind(), Set.of()).contains(loaded.name());
  }

  /** {@code owner} is what keeps the name, as in "the scheme". */
  public static String note(Catalog<?> catalog, String name, String owner) {
    return "'%s' means %s here, and not the built-in %s of that name; rename yours to use both"
        .formatted(name, owner, catalog.kind());
  }
}
