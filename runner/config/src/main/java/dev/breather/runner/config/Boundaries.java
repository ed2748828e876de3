package dev.breather.runner.config;

import dev.breather.api.Space;
import dev.breather.api.Wall;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Medium;
import dev.breather.runner.problem.Term;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The walls and jumps of every field on every axis: those of the key boundary, and those that the
 * space implies.
 */
final class Boundaries {
  private static final Pattern SPELLS_U =
      Pattern.compile("(?<![\\p{L}_])u_?[xyzr]?(?![\\p{L}\\w])");

  private final FieldKeys keys;
  private final Scope scope;
  private final List<Interval> domain;
  private final Optional<List<Loaded<Space>>> spaces;

  /** By axis, then by field: two walls, or the jumps of the value and of the slope. */
  private final List<List<List<Condition>>> conditions;

  /** {@code spaces} has one for each axis, if the config names them. */
  Boundaries(
      FieldKeys keys, Scope scope, List<Interval> domain, Optional<List<Loaded<Space>>> spaces) {
    this.keys = keys;
    this.scope = scope;
    this.domain = domain;
    this.spaces = spaces;
    conditions = keys.choice().faults().each(List.of(0, 1, 2), this::ofAxis);
  }

  static boolean areGiven(Settings settings) {
    return !settings.under(Keys.BOUNDARY).isEmpty();
  }

  int dimensions() {
    return domain.size();
  }

  /** The same for all fields; none on a periodic axis. */
  List<Wall> walls(int axis) {
    return of(axis, 0).stream()
        .filter(condition -> condition.place() != Condition.Place.JUMP)
        .map(Condition::wall)
        .toList();
  }

  List<Condition> of(int axis, int field) {
    return conditions.get(axis).get(field);
  }

  /** Those that keys give on an axis, for any field. */
  List<Condition> given(int axis) {
    return conditions.get(axis).stream().flatMap(List::stream).filter(Condition::isGiven).toList();
  }

  /** The field's medium with its lift. */
  Medium lifted(Medium medium, int field, Region region, ToDoubleFunction<Condition> tension) {
    List<List<Condition>> byAxis =
        IntStream.range(0, domain.size()).mapToObj(axis -> of(axis, field)).toList();
    List<Condition> all = byAxis.stream().flatMap(List::stream).toList();

    Map<String, String> stated = new LinkedHashMap<>();
    for (Condition condition : all.stream().filter(Condition::isGiven).toList()) {
      SmoothnessCheck.require(condition, region);
      if (medium.disperses()) {
        Value.refuse(
            Optional.of(condition.source()).filter(wall -> condition.pace() != 0),
            "lets waves of one speed out, which does not go with dispersion; use a layer of damping"
                + " in its place");
        requireStraightLift(condition);
      }
      stated.put(condition.place().key(condition.axis()), condition.stated());
    }
    CornerCheck.requireAgreement(all, region);
    return medium.withLift(
        LiftBuilder.meeting(byAxis),
        stated,
        all.stream()
            .filter(wall -> wall.pace() != 0)
            .map(
                wall ->
                    new Medium.Outlet(
                        wall.axis(),
                        wall.place() == Condition.Place.UPPER,
                        wall.pace(),
                        tension.applyAsDouble(wall)))
            .toList());
  }

  boolean hasOutlets() {
    return IntStream.range(0, domain.size()).anyMatch(this::hasOutlets);
  }

  boolean hasOutlets(int axis) {
    return given(axis).stream().anyMatch(wall -> wall.pace() != 0);
  }

  /** A dispersion acts on a series and on a ramp, but has no meaning for other lifts. */
  private void requireStraightLift(Condition condition) {
    if (condition.place() != Condition.Place.JUMP && !condition.right().isZero()) {
      throw condition.fault(
          "has a right side other than 0, which does not go with dispersion; make it 0, or give"
              + " a speed instead");
    }
    if (Variable.axes(domain.size()).stream().anyMatch(condition.right()::reads)) {
      throw condition.fault(
          "depends on the position, which does not go with dispersion; give a speed instead");
    }
  }

  /** The walls that keys give, which tell apart problems that have the same lift. */
  Map<String, Term> definition() {
    Map<String, Term> terms = new LinkedHashMap<>();
    for (int axis = 0; axis < domain.size(); axis++) {
      if (!given(axis).isEmpty() && !walls(axis).isEmpty()) {
        terms.put(Keys.BOUNDARY + Variable.axes(3).get(axis).symbol(), Term.walls(walls(axis)));
      }
    }
    return terms;
  }

  /** The first key that any field has for one of these places. */
  private Optional<Value> first(int axis, Condition.Place... places) {
    List<Value> given = new ArrayList<>();
    for (Field field : keys.fields()) {
      for (Condition.Place place : places) {
        keys.find(place.key(axis), field).ifPresent(given::add);
      }
    }
    return given.stream().findFirst();
  }

  private List<List<Condition>> ofAxis(int axis) {
    if (axis >= domain.size()) {
      Value.refuse(
          first(axis, Condition.Place.values()),
          "is on an axis that the domain does not have, with its "
              + Words.count(domain.size(), "side")
              + "; remove the key, or add a side to domain");
      return List.of();
    }
    Optional<Value> wall = first(axis, Condition.Place.LOWER, Condition.Place.UPPER);
    Optional<Value> jump = first(axis, Condition.Place.JUMP);
    boolean walledSpace =
        spaces.isPresent() && !spaces.get().get(axis).provider().walls().isEmpty();
    if (wall.isPresent()) {
      Value.refuse(
          jump,
          "does not go with "
              + wall.get().key()
              + ", since only a periodic axis has a jump; keep the jump or the walls");
    }
    if (walledSpace) {
      Value.refuse(
          jump,
          "needs a periodic axis, but "
              + spaceKey()
              + " has walls there; take fourier for this axis, or remove the key space");
    } else if (spaces.isPresent() && !spaces.get().get(axis).provider().isLattice()) {
      Value.refuse(
          wall,
          "is a wall, but "
              + spaceKey()
              + " is periodic there; take legendre for this axis, or remove the key space");
    }
    List<List<Condition>> byField = new ArrayList<>();
    for (Field field : keys.fields()) {
      ConditionReader reader =
          new ConditionReader(
              scope,
              domain,
              axis,
              field,
              spaces.map(all -> all.get(0).provider().radialDimensions()).orElse(1));
      byField.add(
          wall.isEmpty() && !walledSpace
              ? periodic(reader)
              : List.of(
                  wall(reader, Condition.Place.LOWER, wall),
                  wall(reader, Condition.Place.UPPER, wall)));
    }
    byField.forEach(own -> requireSameKind(byField.get(0), own));
    return byField;
  }

  private List<Condition> periodic(ConditionReader reader) {
    Condition.Place place = Condition.Place.JUMP;
    return List.of(
        keys.find(place.key(reader.axis()), reader.field())
            .map(reader::jump)
            .orElseGet(() -> implied(reader.axis(), place, Wall.FIXED)),
        implied(reader.axis(), place, Wall.FREE));
  }

  private Condition wall(ConditionReader reader, Condition.Place place, Optional<Value> other) {
    int axis = reader.axis();
    Optional<Value> given = keys.find(place.key(axis), reader.field());
    if (given.isPresent()) {
      return reader.wall(given.get(), place, unknown(given.get(), reader.field()));
    }
    Optional<Space> space = spaces.map(all -> all.get(axis).provider());
    if (space.isEmpty() || (other.isPresent() && SpaceReader.takesAnyWalls(space.get()))) {
      String key =
          keys.fields().size() == 1
              ? place.key(axis)
              : FieldKeys.key("boundary", reader.field().name())
                  + place.key(axis).substring("boundary".length());
      throw other
          .orElseThrow()
          .fault(
              "needs %s too, since an axis with one wall has two, for every field; add it, as in '%s: %s = 0'"
                  .formatted(key, key, reader.field().name()));
    }
    return implied(axis, place, space.get().walls().get(place == Condition.Place.LOWER ? 0 : 1));
  }

  /** A wall for all fields is written in u, which stands for each of them. */
  private String unknown(Value wall, Field field) {
    boolean shared = keys.fields().size() > 1 && !Keys.namesField(wall.key());
    boolean spellsU = !keys.fields().contains(Field.U) && SPELLS_U.matcher(wall.text()).find();
    return shared
            || (spellsU && scope.parameterNames().stream().noneMatch(SPELLS_U.asMatchPredicate()))
        ? Field.U.name()
        : field.name();
  }

  private Condition implied(int axis, Condition.Place place, Wall wall) {
    return new Condition(
        axis,
        domain.get(axis),
        place,
        wall,
        Formula.of(0),
        keys.choice().orDefault("space", SpaceReader.DEFAULT),
        "");
  }

  private String spaceKey() {
    return Words.quote("space: " + keys.choice().orDefault("space", SpaceReader.DEFAULT).text());
  }

  /** All fields share one space. */
  private static void requireSameKind(List<Condition> first, List<Condition> other) {
    for (int end = 0; end < 2; end++) {
      Condition a = first.get(end);
      Condition b = other.get(end);
      if (!a.wall().equals(b.wall())) {
        Value rival = b.isGiven() ? a.source() : b.source();
        throw (b.isGiven() ? b : a)
            .fault(
                "is another kind of wall than that of %s: %s. All fields share one space, so only the right sides may differ; give them the same factors"
                    .formatted(rival.key(), Words.quote(rival.text())));
      }
    }
  }
}
