package dev.breather.runner.config;

import dev.breather.runner.config.syntax.Setting;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Multiplier;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.formula.SortedTerms;
import dev.breather.runner.formula.TypedEquation;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Medium;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads an equation that is typed as a paper prints it, and gives it the form of a custom one. */
record TypedReader(
    Value value, Scope scope, Box box, TypedEquation terms, Map<String, Formula> dispersions) {
  /** As runs print a dispersion. */
  private static final Pattern SYMBOL =
      Pattern.compile(";\\s*(D(?:_\\w+)?) has the symbol ([^;]*)");

  private static final int SAMPLES = 64;

  /** The domain and the space, as an equation sees them. */
  record Box(Region region, Geometry geometry, Boundaries boundaries) implements TypedEquation.Box {
    @Override
    public int dimensions() {
      return region.domain().size();
    }

    @Override
    public int radial() {
      return geometry.radial();
    }

    @Override
    public boolean isLattice() {
      return !geometry.sites().isEmpty();
    }

    @Override
    public double spacing() {
      return geometry.spacing(0, region.domain().get(0), boundaries.walls(0));
    }

    @Override
    public boolean isPeriodic(int axis) {
      return boundaries.walls(axis).isEmpty() && boundaries.given(axis).isEmpty();
    }

    @Override
    public boolean hasOutlets() {
      return boundaries.hasOutlets();
    }

    @Override
    public double length() {
      return region.domain().get(0).length();
    }

    @Override
    public boolean holds(int axis, double coordinate) {
      return region.domain().get(axis).holds(coordinate);
    }

    @Override
    public List<Point> samples() {
      return IntStream.range(0, SAMPLES).mapToObj(region::point).toList();
    }
  }

  static boolean isTyped(Choice choice) {
    return choice.find("equation").filter(value -> value.text().contains("=")).isPresent();
  }

  /** The text with the Laplacian in place of each operator that has a symbol. */
  private static String plain(String text) {
    String plain = SYMBOL.matcher(text).replaceAll("");
    for (MatchResult symbol : SYMBOL.matcher(text).results().toList()) {
      plain = plain.replace("+ " + symbol.group(1) + " ", "- Lap ");
    }
    return plain;
  }

  static List<String> fields(Value value, Scope scope) {
    return value.parsed(() -> TypedEquation.fields(plain(value.text()), scope));
  }

  static TypedReader of(Choice choice, Scope scope, Box box) {
    Value value = choice.require("equation", "");
    for (Setting setting : choice.settings().all()) {
      if (setting.key().matches("(force|damping|speed|dispersion)(\\..*)?")) {
        throw choice
            .settings()
            .fault(
                setting,
                " does not go with a typed equation; write the term into it, or set 'equation:"
                    + " custom'");
      }
    }
    Map<String, Formula> dispersions = new HashMap<>();
    SYMBOL
        .matcher(value.text())
        .results()
        .forEach(
            symbol ->
                dispersions.put(
                    symbol.group(1),
                    value
                        .part(symbol.group(2))
                        .formula(new HidingScope(scope, "k"), List.of(Variable.K))));
    return new TypedReader(
        value,
        scope,
        box,
        value.parsed(() -> TypedEquation.parse(plain(value.text()), value.place(), scope, box)),
        dispersions);
  }

  /** A field's medium, with the mass that it has. */
  Medium medium(int field, Medium given) {
    SortedTerms own = terms.fields().get(field);
    SortedTerms.Modes modes = own.modes();
    OptionalDouble speed = modes.stiffness().speed(box.dimensions());
    Optional<Formula> dispersion =
        Optional.ofNullable(
            dispersions.getOrDefault("D_" + fields(value, scope).get(field), dispersions.get("D")));
    if (dispersion.isPresent() && !speed.equals(OptionalDouble.of(1))) {
      throw value.fault(
          "has an operator with a symbol beside other derivatives in space; put them all in the"
              + " symbol");
    }
    if (IntStream.range(0, box.dimensions())
            .anyMatch(
                axis ->
                    box.boundaries.walls(axis).stream()
                        .anyMatch(wall -> wall.slope() * wall.value() != 0))
        && box.dimensions() > 1
        && (terms.orderInKick() > 1
            || speed.isEmpty()
            || modes.friction().speed(box.dimensions()).isEmpty()
            || modes.inertia().order() > 0)) {
      throw value.fault(
          "has second derivatives other than the Laplacian, which do not go with a Robin wall in "
              + box.dimensions()
              + "D; give a value or a slope there");
    }
    return new Medium(
        speed.orElse(1),
        dispersion,
        own.damping(),
        given.mass(),
        given.lift(),
        Map.of(),
        speed.isEmpty()
            ? modes
            : new SortedTerms.Modes(
                modes.inertia(), modes.friction(), Multiplier.ZERO, modes.onForce()),
        List.of());
  }

  /** The c² of a field at a wall that lets waves out. */
  double tensionAt(int field, Condition wall) {
    SortedTerms own = terms.fields().get(field);
    OptionalDouble tension =
        own.tension()
            .get(wall.axis())
            .at(
                wall.coordinate(),
                wall.place() == Condition.Place.UPPER ? wall.side().upper() : wall.side().lower())
            .value();
    if (!(tension.orElse(0) > 0)
        || own.modes().inertia().order() > 0
        || terms.order(own.inRate()) > 0) {
      throw wall.fault(
          "lets waves out, which needs one fixed speed at that wall, and no mixed derivatives in"
              + " the equation; use a layer of damping in its place");
    }
    return tension.getAsDouble();
  }

  /** {@code stated} is the config's own potential. */
  CustomEquation equation(List<Field> fields, Optional<Formula> stated, List<Medium> media) {
    List<Formula> forces = terms.fields().stream().map(SortedTerms::force).toList();
    Optional<Formula> potential = stated.or(terms::potential).filter(found -> hasEnergy(media));
    if (stated.isPresent() && potential.isEmpty()) {
      scope.remark(
          "potential is not used, since the equation's other terms have no energy that Breather"
              + " knows");
    }
    String symbols =
        SYMBOL
            .matcher(value.text())
            .results()
            .map(MatchResult::group)
            .collect(Collectors.joining());
    return new CustomEquation(
        fields.stream().map(Field::name).toList(),
        forces,
        potential,
        mass(fields),
        symbols.isEmpty() ? terms.text() : value.text(),
        Optional.of(terms),
        Optional.empty());
  }

  private boolean hasEnergy(List<Medium> media) {
    Multiplier onForce = media.get(0).modes().onForce();
    boolean lifted = media.stream().anyMatch(medium -> !medium.lift().isZero());
    return terms.density().isPresent()
        && media.stream()
            .allMatch(
                medium ->
                    medium.modes().onForce().equals(onForce)
                        && !(lifted
                            && (medium.modes().inertia().order() > 0
                                || !medium.modes().stiffness().isZero()))
                        && (onForce.equals(Multiplier.ONE)
                            || (medium.damping().value().isPresent()
                                && terms.beyondForce().isEmpty())));
  }

  /** The root of the least slope of a force at rest, if that is one number above 0. */
  private double mass(List<Field> fields) {
    List<Variable> unknowns =
        IntStream.range(0, fields.size())
            .mapToObj(i -> Variable.input(fields.get(i).name(), i))
            .toList();
    double slope =
        IntStream.range(0, fields.size())
            .mapToDouble(
                i ->
                    value
                        .parsed(() -> terms.fields().get(i).force().derivative(unknowns.get(i)))
                        .with(unknowns, Collections.nCopies(fields.size(), Formula.of(0)))
                        .value()
                        .orElse(0))
            .min()
            .orElseThrow();
    return slope > 0 && Double.isFinite(slope) ? Math.sqrt(slope) : 0;
  }
}
