package dev.breather.runner.config;

import dev.breather.api.Integrator;
import dev.breather.runner.config.syntax.Faults;
import dev.breather.runner.config.syntax.Lists;
import dev.breather.runner.config.syntax.Setting;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Labels;
import dev.breather.runner.problem.ReferenceChoice;
import dev.breather.runner.problem.Sweep;
import dev.breather.runner.problem.Tolerance;
import dev.breather.runner.text.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads labels.NAME, and finds the methods, parameters and swept keys that each names. */
final class LabelReader {
  private static final int MAX_LENGTH = 80;

  private final Settings settings;
  private final Registry registry;
  private final Map<String, Loaded<Integrator>> methods = new LinkedHashMap<>();
  private final Set<String> quantities = new LinkedHashSet<>();
  private final Map<String, Value> found = new LinkedHashMap<>();

  private LabelReader(Settings settings, Registry registry) {
    this.settings = settings;
    this.registry = registry;
  }

  static Labels read(Settings settings, Registry registry, List<Sweep> sweeps, List<Cell> cells) {
    LabelReader reader = new LabelReader(settings, registry);
    cells.forEach(reader::learn);
    sweeps.forEach(sweep -> reader.quantities.add(sweep.name()));
    if (cells.get(0).tolerance().filter(Tolerance::anyIntegrator).isPresent()) {
      registry.integrators().all().forEach(method -> reader.methods.put(method.name(), method));
    }
    for (Setting setting : settings.all()) {
      if (Lists.isLabel(setting.key()) && !setting.isBroken()) {
        settings.faults().attempt(() -> reader.add(setting));
      }
    }
    Map<String, String> texts = new HashMap<>();
    reader.found.forEach((name, label) -> texts.put(name, label.text()));
    Labels labels = new Labels(Map.copyOf(texts));
    reader.requireDistinct(reader.methods.keySet(), labels);
    reader.requireDistinct(reader.quantities, labels);
    settings.faults().throwIfAny();
    return labels;
  }

  private void learn(Cell cell) {
    methods.put(cell.job().integrator().name(), cell.job().integrator());
    if (cell.reference() instanceof ReferenceChoice.Computed computed) {
      computed.integrator().ifPresent(method -> methods.put(method.name(), method));
    }
    quantities.addAll(cell.parameters().keySet());
  }

  private Value add(Setting setting) {
    Faults faults = settings.faults();
    if (setting.values().size() != 1 || setting.values().get(0).isEmpty()) {
      throw faults.add(
          setting.place(),
          Words.printable(setting.key())
              + (setting.values().size() > 1
                  ? " is one text, and cannot be swept; put it in quotes"
                  : " has no value; give one, or remove the key"));
    }
    Value label = new Value(setting.key(), setting.values().get(0), setting.place(), faults);
    if (label.text().length() > MAX_LENGTH) {
      throw label.fault("is longer than " + MAX_LENGTH + " characters; shorten it");
    }
    for (String name : named(label)) {
      Value earlier = found.put(name, label);
      if (earlier != null) {
        throw label.fault("labels " + name + ", as " + earlier.key() + " does; keep one");
      }
    }
    return label;
  }

  /** The names, as results spell them, that a label is for. */
  private List<String> named(Value label) {
    String written = label.key().substring(Lists.LABELS.length());
    Set<String> known = new LinkedHashSet<>(quantities);
    methods.values().forEach(method -> known.add(method.family()));
    if (known.contains(written)) {
      return List.of(written);
    }
    List<String> names =
        written.contains("(")
            ? members(new Value(label.key(), written, label.place(), label.faults()))
            : known.stream().filter(written::equalsIgnoreCase).toList();
    if (names.isEmpty()) {
      known.addAll(methods.keySet());
      throw label.fault(
          "is for "
              + Words.quote(written)
              + ", which is no method or parameter of this config; "
              + Words.suggest(written, known));
    }
    return names;
  }

  /** Options are compared as numbers, so their order and spelling do not matter. */
  private List<String> members(Value written) {
    MethodCall call = new MethodCall(written);
    Loaded<Integrator> member =
        call.member(call.family().provider(registry.integrators()), Scope.of(Map.of()));
    return methods.values().stream().filter(member::equals).map(Loaded::name).toList();
  }

  /** A reader could not tell two rows or curves of the same label apart. */
  private void requireDistinct(Set<String> names, Labels labels) {
    Map<String, String> owners = new HashMap<>();
    for (String name : names) {
      String other = owners.put(labels.of(name), name);
      if (other != null && !other.equalsIgnoreCase(name)) {
        settings.fault(
            "labels: %s and %s would both be shown as %s; give them different labels"
                .formatted(other, name, Words.quote(labels.of(name))));
      }
    }
  }
}
