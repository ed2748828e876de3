package dev.breather.runner;

import dev.breather.api.Provider;
import dev.breather.runner.check.Checklist;
import dev.breather.runner.check.Verdict;
import dev.breather.runner.error.InputException;
import dev.breather.runner.output.PlainTable;
import dev.breather.runner.output.Provenance;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Origin;
import dev.breather.runner.plugin.Plugins;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The result of testing providers against their contracts, as {@code breather plugin check} does.
 */
public final class Conformance {
  private final List<String> failures = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  private Conformance() {}

  /**
   * Tests an integrator, an equation or a space. For a JUnit test, follow it with {@link
   * #assertPassed}.
   */
  public static Conformance of(Provider provider) {
    List<Loaded<?>> loaded = List.of(Registry.describe(provider, Origin.of(provider.getClass())));
    return of(loaded, Registry.of(List.of()));
  }

  /** Tests every provider in a jar, a .java file or a folder. All must load. */
  public static Conformance of(Path plugin) {
    Plugins plugins = Plugins.load(List.of(plugin));
    if (!plugins.faults().isEmpty()) {
      throw new InputException(String.join("\n", plugins.faults()));
    }
    if (plugins.providers().isEmpty()) {
      throw new InputException(
          plugin + " holds no plugin; give a jar, a .java file or a folder with one");
    }
    return of(plugins.providers(), Registry.of(List.of()));
  }

  private static Conformance of(List<Loaded<?>> providers, Registry registry) {
    Conformance conformance = new Conformance();
    for (Loaded<?> provider : providers) {
      for (Loaded<?> member : Checklist.members(provider)) {
        conformance.add(member, Checklist.of(member, registry));
      }
    }
    return conformance;
  }

  private void add(Loaded<?> loaded, List<Verdict> verdicts) {
    List<List<String>> lines = new ArrayList<>();
    for (Verdict verdict : verdicts) {
      lines.add(List.of(verdict.passed() ? "  pass" : "  FAIL", verdict.check(), verdict.detail()));
      if (!verdict.passed()) {
        failures.add(verdict.check());
      }
    }
    text.append(
        Provenance.kind(loaded) + " " + loaded.name() + ", from " + loaded.origin().label());
    text.append('\n').append(PlainTable.write(lines, 3));
  }

  /** The names of the checks that failed. */
  public List<String> failures() {
    return List.copyOf(failures);
  }

  /** Throws an {@link AssertionError} with the whole report unless every check passed. */
  public void assertPassed() {
    if (!failures.isEmpty()) {
      throw new AssertionError(toString());
    }
  }

  /** A line for each check, with what it found and, on a failure, what to look at. */
  @Override
  public String toString() {
    return text
        + (failures.isEmpty()
            ? "All checks passed.\n"
            : Words.count(failures.size(), "check") + " failed.\n");
  }
}
