package dev.breather.runner.config;

import dev.breather.runner.config.syntax.Faults;
import dev.breather.runner.formula.FilledIn;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Medium;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** Reads damping, speed, dispersion and mass, for each field. */
record MediumReader(FieldKeys keys, Scope scope, List<Variable> positionAndTime) {

  /** Without their lifts. */
  List<Medium> media() {
    return keys.choice().faults().each(keys.fields(), this::medium);
  }

  /** The mass for all fields, which a lone field's own is too. */
  Optional<Double> commonMass() {
    return (keys.fields().size() == 1
            ? keys.find("mass", keys.fields().get(0))
            : keys.choice().find("mass"))
        .map(this::size);
  }

  private Medium medium(Field field) {
    Faults faults = keys.choice().faults();
    Supplier<Formula> damping =
        faults.reading(
            () -> keys.find("damping", field).map(this::damping).orElse(Medium.PLAIN.damping()));
    Supplier<OptionalDouble> mass =
        faults.reading(
            () ->
                keys.find("mass", field).stream()
                    .filter(value -> keys.fields().size() > 1 && !value.key().equals("mass"))
                    .mapToDouble(this::size)
                    .findFirst());
    Optional<Value> waves = waves(field);
    boolean disperses = waves.isPresent() && waves.get().key().startsWith("dispersion");
    Map<String, String> stated = new LinkedHashMap<>();
    Optional<Formula> dispersion = Optional.empty();
    if (disperses) {
      Scope names = HidingScope.of(scope, Variable.K.symbol(), waves.get(), "the wavenumber");
      dispersion = Optional.of(waves.get().formula(names, List.of(Variable.K)));
      stated.put("dispersion", FilledIn.text(dispersion.get(), names).strip());
    }
    double speed = disperses ? 1 : waves.map(this::size).orElse(1.0);
    if (!damping.get().isZero()) {
      stated.put("damping", FilledIn.text(damping.get(), scope).strip());
    }
    return new Medium(
        speed,
        dispersion,
        damping.get(),
        mass.get(),
        Medium.PLAIN.lift(),
        stated,
        Medium.PLAIN.modes(),
        List.of());
  }

  /** The speed or the dispersion. A field's own takes the place of either one for all. */
  private Optional<Value> waves(Field field) {
    Optional<Value> common = either(keys.choice().find("speed"), keys.choice().find("dispersion"));
    Optional<Value> own = ownWaves(field);
    if (common.isPresent()
        && keys.fields().stream().allMatch(other -> ownWaves(other).isPresent())) {
      keys.refuseUnused(common.get().key(), ownWaves(keys.fields().get(0)).orElseThrow());
    }
    return own.or(() -> common);
  }

  private Optional<Value> ownWaves(Field field) {
    return either(keys.own("speed", field), keys.own("dispersion", field));
  }

  private static Optional<Value> either(Optional<Value> speed, Optional<Value> dispersion) {
    if (dispersion.isPresent()) {
      Value.refuse(
          speed,
          "does not go with "
              + dispersion.get().key()
              + ", which replaces the whole Laplacian; put the speed in that formula, as in"
              + " 4*k^2 for the speed 2");
    }
    return speed.or(() -> dispersion);
  }

  private double size(Value value) {
    double size = value.number(scope);
    if (!(size >= 0 && size < 1e50)) {
      throw value.fault("must be from 0 to 1e50");
    }
    return size;
  }

  /** A friction such as 3/t is often started at t = 0, where no step can be taken. */
  void requireFiniteDamping(int field, Medium medium, Region region) {
    for (double time : new double[] {region.span().lower(), region.span().upper()}) {
      Point point = region.point(1);
      point.set(Variable.T, time);
      if (!Double.isFinite(medium.damping().evaluate(point))) {
        throw keys.find("damping", keys.fields().get(field))
            .orElseGet(() -> keys.choice().require("equation", ""))
            .fault(
                "is not finite at "
                    + region.describe(point, medium.damping()::reads)
                    + "; change it, or keep that place out of the domain and of the span from start"
                    + " to end");
      }
    }
  }

  private Formula damping(Value value) {
    Formula damping = value.formula(scope, positionAndTime);
    if (damping.value().isPresent()) {
      value.number(scope);
    }
    return damping.isZero() ? Medium.PLAIN.damping() : damping;
  }
}
