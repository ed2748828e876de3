package dev.breather.runner.plugin;

import dev.breather.api.Provider;
import org.jspecify.annotations.Nullable;

/** A provider, with its name and where it came from. Those two identify it. */
public record Loaded<T extends Provider>(String name, T provider, Origin origin) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Loaded<?> that
        && name.equals(that.name)
        && origin.equals(that.origin)
        && provider.getClass() == that.provider.getClass();
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + origin.digest().hashCode();
  }
}
