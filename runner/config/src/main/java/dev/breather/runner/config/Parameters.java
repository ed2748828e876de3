package dev.breather.runner.config;

import dev.breather.api.Parameter;
import dev.breather.runner.config.syntax.Faults;
import dev.breather.runner.config.syntax.Setting;
import dev.breather.runner.formula.Names;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.text.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The parameters of one cell. Each is worked out when first read, so their order is free. */
final class Parameters implements Scope {
  static final int MAX_COUNT = 200;
  private static final int MAX_CHAIN = 20;

  private final Choice choice;
  private final Set<String> read;
  private final Consumer<Setting> guard;
  private final Map<String, Setting> given = new LinkedHashMap<>();
  private final Map<String, Parameter> declared = new LinkedHashMap<>();
  private final Set<String> names = new LinkedHashSet<>();
  private final Map<String, Optional<Double>> values = new HashMap<>();
  private final Set<String> underWay = new LinkedHashSet<>();
  private String axes = "xyz";
  private @Nullable Functions functions;

  /** Adds the key of each parameter that is read to {@code read}. */
  Parameters(Choice choice, List<Parameter> ofEquation, Set<String> read) {
    this(choice, ofEquation, read, setting -> {});
  }

  /** {@code guard} sees each parameter before it is read, and may refuse it. */
  Parameters(Choice choice, List<Parameter> ofEquation, Set<String> read, Consumer<Setting> guard) {
    this.guard = guard;
    this.choice = choice;
    this.read = read;
    ofEquation.forEach(parameter -> declared.put(parameter.name(), parameter));
    for (Setting setting : choice.settings().under(Keys.PARAMETERS)) {
      define(spelling(Keys.parameter(setting)), setting);
    }
    names.addAll(declared.keySet());
    names.addAll(given.keySet());
  }

  /** The letters of the coordinates, once the space is known. */
  void spell(String letters) {
    axes = letters;
  }

  @Override
  public String axes() {
    return axes;
  }

  @Override
  public Optional<Definition> function(String name) {
    return functions().find(name);
  }

  Functions functions() {
    if (functions == null) {
      functions = new Functions(choice, this);
    }
    return functions;
  }

  /** Epsilon is the equation's epsilon, unless the config has both. */
  private String spelling(String name) {
    return declared.containsKey(name)
        ? name
        : declared.keySet().stream()
            .filter(
                known ->
                    known.equalsIgnoreCase(name)
                        && !choice.has(Keys.PARAMETERS + known)
                        && !given.containsKey(known))
            .findFirst()
            .orElse(name);
  }

  private void define(String name, Setting setting) {
    Settings settings = choice.settings();
    Faults faults = choice.faults();
    if (!Names.isIdentifier(name)) {
      faults.add(
          setting.place(),
          Words.quote(setting.key())
              + " is not a name; use letters, digits and _, starting with a letter");
    } else if (Names.isReserved(name)) {
      settings.fault(
          setting,
          ": '" + name + "' already has a meaning in formulas; give the parameter another name");
    } else if (given.size() == MAX_COUNT) {
      settings.fault("there are more parameters than the limit of " + MAX_COUNT + "; remove some");
    } else {
      given.put(name, setting);
    }
  }

  @Override
  public Set<String> parameterNames() {
    return names;
  }

  @Override
  public double parameter(String name) {
    Setting setting = given.get(name);
    if (setting == null) {
      return Objects.requireNonNull(declared.get(name))
          .defaultValue()
          .orElseGet(() -> choice.require(Keys.PARAMETERS + name, "1").number(this));
    }
    read.add(setting.key());
    guard.accept(setting);
    Optional<Double> value = values.get(name);
    if (value == null) {
      value = choice.faults().attempt(() -> evaluate(name, choice.pick(setting)));
      values.put(name, value);
    }
    return Faults.require(value);
  }

  @Override
  public void remark(String message) {
    choice.faults().note(message);
  }

  private double evaluate(String name, Value value) {
    if (underWay.size() == MAX_CHAIN) {
      throw value.fault(
          "ends a chain of more than " + MAX_CHAIN + " parameters; give some of them as numbers");
    }
    if (!underWay.add(name)) {
      throw value.fault(
          "depends on itself, through "
              + String.join(", ", underWay)
              + "; give one of them as a number");
    }
    try {
      Parameter parameter = declared.get(name);
      return parameter == null ? value.number(this) : value.within(parameter, value.text(), this);
    } finally {
      underWay.remove(name);
    }
  }

  Map<String, Double> ofEquation() {
    return choice.faults().byItem(declared.keySet(), this::parameter);
  }

  /** Every value. Asking for them does not count as reading them. */
  Map<String, Double> all() {
    Set<String> readBefore = Set.copyOf(read);
    try {
      return choice.faults().byItem(names, this::parameter);
    } finally {
      read.retainAll(readBefore);
    }
  }
}
