package dev.breather.runner.plugin;

import dev.breather.api.Provider;
import dev.breather.api.Space;
import dev.breather.api.Wall;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A provider, with its name and where it came from. Those two identify it, with its options.
 *
 * @param name as results show it, with the options that a config gave: saba(stages=3)
 * @param options the values of all of an integrator's options, defaults included
 */
public record Loaded<T extends Provider>(
    String name, T provider, Origin origin, Map<String, Double> options) {
  /** With any options at their defaults. */
  public Loaded(String name, T provider, Origin origin) {
    this(name, provider, origin, Members.defaults(provider));
  }

  /** The name without options. */
  public String family() {
    int bracket = name.indexOf('(');
    return bracket < 0 ? name : name.substring(0, bracket);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    // The members of a family need not be of its class.
    return other instanceof Loaded<?> that
        && family().equals(that.family())
        && options.equals(that.options)
        && origin.equals(that.origin)
        && walls().equals(that.walls())
        && (!options.isEmpty() || provider.getClass() == that.provider.getClass());
  }

  /** One space can stand between different walls. */
  private List<Wall> walls() {
    return provider instanceof Space space ? space.walls() : List.of();
  }

  @Override
  public int hashCode() {
    return 31 * family().hashCode() + origin.digest().hashCode() + options.hashCode();
  }
}
