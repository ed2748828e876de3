package dev.breather.runner.plugin;

import dev.breather.api.Provider;
import dev.breather.runner.error.InputException;
import dev.breather.runner.log.Log;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The providers of one service, by name. */
public final class Catalog<T extends Provider> {
  private final Class<T> service;
  private final Map<String, Loaded<T>> byName = new LinkedHashMap<>();

  private final Map<String, Loaded<T>> builtIn = new HashMap<>();

  Catalog(Class<T> service) {
    this.service = service;
  }

  /** Adds a provider if it is of this service. */
  void offer(Loaded<?> loaded) {
    if (!service.isInstance(loaded.provider())) {
      return;
    }
    Loaded<T> offered =
        new Loaded<>(loaded.name(), service.cast(loaded.provider()), loaded.origin());
    if (loaded.origin().isBuiltIn()) {
      builtIn.putIfAbsent(loaded.name(), offered);
    }
    Loaded<T> earlier = byName.putIfAbsent(loaded.name(), offered);
    if (earlier == null
        || (earlier.equals(loaded)
            && earlier.provider().getClass() == loaded.provider().getClass())) {
      return;
    }
    Loaded<T> own = earlier.origin().isBuiltIn() ? offered : earlier;
    Loaded<T> other = earlier.origin().isBuiltIn() ? earlier : offered;
    if (!own.origin().isBuiltIn() && ReservedNames.yields(this, other)) {
      byName.put(own.name(), own);
      Log.note(ReservedNames.note(this, own.name(), "the plugin in " + own.origin().file()));
    } else {
      throw new InputException(
          "two "
              + kind()
              + "s are named '"
              + loaded.name()
              + "', in "
              + earlier.origin().file()
              + " and in "
              + loaded.origin().file()
              + "; rename or remove one");
    }
  }

  /** "space", "equation" or "integrator". */
  public String kind() {
    return service.getSimpleName().toLowerCase(Locale.ROOT);
  }

  public Optional<Loaded<T>> find(String name) {
    return Optional.ofNullable(byName.get(name.toLowerCase(Locale.ROOT)));
  }

  /** Breather's own provider of this name, even where a plugin has taken the name. */
  public Optional<Loaded<T>> builtIn(String name) {
    return Optional.ofNullable(builtIn.get(name));
  }

  public List<String> names() {
    return List.copyOf(byName.keySet());
  }

  public List<Loaded<T>> all() {
    return List.copyOf(byName.values());
  }
}
