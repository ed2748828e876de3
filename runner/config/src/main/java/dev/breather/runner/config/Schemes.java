package dev.breather.runner.config;

import dev.breather.api.Integrator;
import dev.breather.api.Splitting;
import dev.breather.runner.config.syntax.Faults;
import dev.breather.runner.config.syntax.Lists;
import dev.breather.runner.config.syntax.Setting;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.io.Digest;
import dev.breather.runner.plugin.Catalog;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Origin;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.plugin.ReservedNames;
import dev.breather.runner.text.Words;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The splitting methods that a config defines by their weights. */
final class Schemes {
  private static final Pattern KEY = Pattern.compile("schemes\\.([^.]+)\\.(flow|kick|order)");
  private static final int MAX_STAGES = 200;
  private static final int MAX_ORDER = 20;

  private final Choice choice;
  private final Scope scope;
  private final Catalog<Integrator> catalog;
  private final Map<String, Optional<Loaded<Integrator>>> byName = new LinkedHashMap<>();

  Schemes(Choice choice, Scope scope, Catalog<Integrator> catalog) {
    this.choice = choice;
    this.scope = scope;
    this.catalog = catalog;
    for (Setting setting : choice.settings().all()) {
      Matcher key = KEY.matcher(setting.key());
      if (key.matches()) {
        byName.computeIfAbsent(
            key.group(1),
            name -> choice.faults().attempt(() -> define(name, choice.pick(setting))));
      }
    }
  }

  static boolean isKey(String key) {
    return KEY.matcher(key).matches();
  }

  /** One of the schemes, or a loaded integrator. */
  Loaded<Integrator> integrator(Value value) {
    MethodCall call = new MethodCall(value);
    String name =
        call.family()
            .oneOf(
                Stream.concat(catalog.names().stream(), byName.keySet().stream())
                    .distinct()
                    .toList());
    return call.member(Faults.require(byName.getOrDefault(name, catalog.find(name))), scope);
  }

  private Loaded<Integrator> define(String name, Value first) {
    String key = "schemes." + name;
    Faults faults = first.faults();
    if (!Registry.isName(name)) {
      throw faults.add(
          first.place(),
          Words.quote(key) + " is no name for a method; use letters, digits and hyphens");
    }
    Optional<Loaded<Integrator>> other = catalog.find(name);
    if (other.isPresent() && ReservedNames.yields(catalog, other.get())) {
      faults.note(ReservedNames.note(catalog, name, "the config's scheme"));
    } else if (other.isPresent()) {
      throw faults.add(
          first.place(),
          key
              + ": there is an integrator of that name in "
              + other.get().origin().file()
              + "; rename the scheme");
    }
    double[] flows = weights(choice.require(key + ".flow", "0.5 0.5"));
    double[] kicks = weights(choice.require(key + ".kick", "1"));
    try {
      // Weights that sum to one give order 1, and symmetry makes that 2.
      int leastOrder = new Splitting(name, 1, flows, kicks).isSymmetric() ? 2 : 1;
      int order = choice.find(key + ".order").map(this::order).orElse(leastOrder);
      String digest = new Digest().add(order + hex(flows) + hex(kicks)).hex();
      return new Loaded<>(
          name,
          new Splitting(name, order, flows, kicks),
          new Origin(Path.of("schemes"), digest.substring(0, 8), digest));
    } catch (IllegalArgumentException e) {
      throw faults.add(
          first.place(),
          key
              + ": "
              + e.getMessage()
              + "; write the weights in full precision with spaces between them, as in '0.5 0.5',"
              + " since a list is a sweep");
    }
  }

  private static String hex(double[] weights) {
    return Arrays.stream(weights).mapToObj(Double::toHexString).toList().toString();
  }

  private double[] weights(Value value) {
    List<String> parts =
        Lists.split(value.text(), " \t\n").stream().filter(part -> !part.isEmpty()).toList();
    if (parts.size() > MAX_STAGES) {
      throw value.fault("has more weights than the limit of " + MAX_STAGES);
    }
    return parts.stream().mapToDouble(part -> value.number(part, scope)).toArray();
  }

  private int order(Value value) {
    double order = value.number(scope);
    if (order != Math.rint(order) || order < 1 || order > MAX_ORDER) {
      throw value.fault("must be a whole number from 1 to " + MAX_ORDER);
    }
    return (int) order;
  }
}
