package dev.breather.runner.plugin;

import dev.breather.api.Provider;
import dev.breather.runner.error.InputException;
import dev.breather.runner.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.regex.Pattern;

/** The providers of one service, by name. */
public final class Catalog<T extends Provider> {
  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]*");

  private final Class<T> service;
  private final Map<String, Loaded<T>> byName = new LinkedHashMap<>();

  Catalog(Class<T> service) {
    this.service = service;
  }

  void addInstalled() {
    for (T provider : ServiceLoader.load(service, Catalog.class.getClassLoader())) {
      add(new Loaded<>(provider.name(), provider, Origin.of(provider.getClass())));
    }
  }

  void add(Loaded<T> loaded) {
    if (!NAME.matcher(loaded.name()).matches()) {
      throw new InputException(
          loaded.origin().file()
              + ": "
              + Words.quote(loaded.name())
              + " cannot name "
              + kind()
              + "s; use lower-case letters, digits and hyphens");
    }
    Loaded<T> earlier = byName.putIfAbsent(loaded.name(), loaded);
    if (earlier != null) {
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

  public List<String> names() {
    return List.copyOf(byName.keySet());
  }

  public List<Loaded<T>> all() {
    return List.copyOf(byName.values());
  }
}
