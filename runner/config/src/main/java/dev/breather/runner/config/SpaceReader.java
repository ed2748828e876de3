package dev.breather.runner.config;

import dev.breather.api.Space;
import dev.breather.api.Wall;
import dev.breather.runner.config.syntax.Faults;
import dev.breather.runner.config.syntax.Setting;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.plugin.Catalog;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Origin;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Medium;
import dev.breather.runner.problem.Observations;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.SpaceProduct;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a grid: its points, dealias, and its space, which it may choose, with the walls. */
record SpaceReader(Choice choice, Catalog<Space> catalog, ProblemReader problems) {

  static final String DEFAULT = "fourier";

  private static final String LEGENDRE = "legendre";
  private static final Pattern TIMES = Pattern.compile("\\s+[xX]\\s+|\\s*[×*]\\s*");

  /** Such a space implies no wall, since the config could mean any. */
  static boolean takesAnyWalls(Space space) {
    return space.withWalls(Wall.FIXED, Wall.FREE).isPresent()
        && space.withWalls(Wall.FREE, Wall.FIXED).isPresent();
  }

  /** The space that a value names for each axis, still with its own walls. */
  static List<Loaded<Space>> named(Value value, Catalog<Space> catalog, IntSupplier dimensions) {
    List<Loaded<Space>> named =
        Stream.of(TIMES.split(value.text().strip(), -1))
            .map(name -> value.part(name).provider(catalog))
            .toList();
    return value.perAxis(named, "space", dimensions.getAsInt());
  }

  Discretization read(Supplier<Problem> problem, Supplier<Observations> observations) {
    Faults faults = choice.faults();
    boolean dealias =
        faults.attempt(() -> choice.orDefault("dealias", "false").flag()).orElse(false);
    Optional<Loaded<Space>> space =
        faults.attempt(() -> space(problems.boundaries(), problem, dealias));
    if (choice.leavesPoints()) {
      if (!choice.hasTolerance()) {
        throw choice
            .orDefault("points", "auto")
            .fault(
                "needs a tolerance to choose them for; give one in place of step, or a number of"
                    + " points");
      }
      return FirstGrid.of(
          problem.get(),
          observations.get(),
          new Discretization(Faults.require(space), List.of(), dealias));
    }
    Value points = choice.require("points", "128");
    Loaded<Space> assumed = space.or(() -> catalog.find(DEFAULT)).orElseThrow();
    Discretization grid = new Discretization(assumed, points(points), dealias);
    if (dealias && grid.padded().size() > Discretization.MAX_POINTS) {
      throw points.fault(
          "is too many for dealias, which doubles each axis; the limit is "
              + Discretization.MAX_POINTS
              + " in all");
    }
    requireFewEnough(points, grid);
    return grid.withSpace(Faults.require(space));
  }

  List<Integer> points(Value value) {
    return DomainReader.points(value, problems.scope(), problems::dimensions);
  }

  private Loaded<Space> space(Boundaries boundaries, Supplier<Problem> problem, boolean dealias) {
    Optional<Value> given = choice.find("space");
    List<Loaded<Space>> axes = new ArrayList<>();
    for (int axis = 0; axis < boundaries.dimensions(); axis++) {
      Loaded<Space> space =
          given.isPresent()
              ? named(given.get(), catalog, boundaries::dimensions).get(axis)
              : suited(boundaries, axis, problem);
      axes.add(
          between(space, boundaries.walls(axis)).orElseThrow(unmet(space, boundaries.given(axis))));
      if (boundaries.hasOutlets(axis)
          && !isLegendre(space)
          && space.provider().radialDimensions() < 3) {
        throw given
            .orElseThrow()
            .fault(
                "has no point on the wall, which one that lets waves out needs; take legendre or"
                    + " radial-3d for that axis, or a layer of damping in its place");
      }
      if (given.isPresent()
          && !space.provider().isLattice()
          && space.provider().radialDimensions() == 1) {
        noteDoubts(space, boundaries, axis);
      }
    }
    Loaded<Space> space = joined(axes);
    Value source = given.orElseGet(() -> choice.orDefault("space", space.name()));
    if (dealias
        && problem.get().typed().filter(typed -> !typed.beyondForce().isEmpty()).isPresent()) {
      throw choice
          .require("dealias", "")
          .fault(
              "does not go with derivatives, nonlocal terms or forces in the rates in the kick;"
                  + " remove it, and use more points");
    }
    if (axes.stream()
        .anyMatch(
            axis ->
                isLegendre(axis)
                    || (axis.provider().radialDimensions() == 3
                        && !axis.provider().walls().contains(Wall.FIXED)))) {
      requireLegendreFits(source, problem.get(), dealias);
    }
    if (given.isEmpty() && Boundaries.areGiven(choice.settings())) {
      choice
          .faults()
          .note(
              "taking 'space: " + space.name() + "' for this boundary" + periodicAxes(boundaries));
    }
    return space;
  }

  /** It has the walls of the cell's own space, so that both solve the same problem. */
  Loaded<Space> reference(Value value, Discretization own, Supplier<Problem> problem) {
    List<Loaded<Space>> named = named(value, catalog, own.points()::size);
    List<Loaded<Space>> axes = new ArrayList<>();
    for (int axis = 0; axis < named.size(); axis++) {
      Optional<Loaded<Space>> walled = between(named.get(axis), own.walls(axis));
      if (walled.isEmpty()) {
        throw value.fault(
            "has other boundary conditions than '"
                + own.space().name()
                + "', so it solves another problem; choose a space with the same");
      }
      axes.add(walled.get());
    }
    if (axes.stream().anyMatch(SpaceReader::isLegendre)) {
      requireLegendreFits(value, problem.get(), own.dealias());
    }
    return joined(axes);
  }

  static void requireFewEnough(Value points, Discretization grid) {
    for (int axis = 0; axis < grid.points().size(); axis++) {
      Loaded<Space> space = grid.space(axis);
      if (grid.points().get(axis) > space.provider().maxPoints()) {
        int most = space.provider().maxPoints();
        throw points.fault(
            "is too many for the space %s, whose limit is %d on an axis; use at most %d, since an error estimate doubles them, or name sine or cosine in the key space, if they have your walls"
                .formatted(space.name(), most, most / 2));
      }
    }
  }

  private Loaded<Space> suited(Boundaries boundaries, int axis, Supplier<Problem> problem) {
    List<Wall> walls = boundaries.walls(axis);
    if (walls.isEmpty()) {
      return builtIn(DEFAULT);
    }
    Wall wall = walls.get(0);
    boolean plain =
        !boundaries.hasOutlets(axis)
            && wall.equals(walls.get(1))
            && (wall.equals(Wall.FIXED) || wall.equals(Wall.FREE))
            && boundaries.given(axis).stream().allMatch(condition -> condition.right().isZero());
    // A dispersion between walls is defined by the series itself.
    return plain
            && (dispersion(problem.get()).isPresent()
                || new Mirror(problem.get(), axis, wall).keepsProblem())
        ? builtIn(wall.equals(Wall.FIXED) ? "sine" : "cosine")
        : builtIn(LEGENDRE);
  }

  private Loaded<Space> builtIn(String name) {
    return choice.orDefault("space", name).provider(catalog);
  }

  private static boolean isLegendre(Loaded<Space> space) {
    return space.name().equals(LEGENDRE) && space.origin().isBuiltIn();
  }

  private static Optional<Loaded<Space>> between(Loaded<Space> space, List<Wall> walls) {
    List<Wall> own = space.provider().walls();
    if (own.equals(walls) || (own.isEmpty() && !space.provider().isLattice()) || walls.isEmpty()) {
      return Optional.of(space).filter(same -> own.equals(walls));
    }
    return space
        .provider()
        .withWalls(walls.get(0), walls.get(1))
        .map(walled -> new Loaded<>(space.name(), walled, space.origin()));
  }

  private static Supplier<Faults.Recorded> unmet(Loaded<Space> space, List<Condition> given) {
    return () ->
        given.stream()
            .filter(wall -> !space.provider().walls().contains(wall.wall()))
            .findFirst()
            .orElse(given.get(0))
            .fault(
                "is a wall that 'space: "
                    + space.name()
                    + "' cannot meet; "
                    + (space.provider().isLattice()
                        ? "a lattice has fixed or free walls"
                        : space.provider().radialDimensions() > 1
                            ? "the centre takes none, and the rim of a disc only a value; for waves"
                                + " that leave, use a layer of damping"
                            : "take legendre for this axis, which meets any, or remove the key"
                                + " space"));
  }

  private static Loaded<Space> joined(List<Loaded<Space>> axes) {
    if (axes.stream().distinct().count() == 1) {
      return axes.get(0);
    }
    SpaceProduct product = new SpaceProduct(List.copyOf(axes));
    Origin origin =
        axes.stream()
            .map(Loaded::origin)
            .filter(own -> !own.isBuiltIn())
            .findFirst()
            .orElse(axes.get(0).origin());
    boolean oneName = axes.stream().map(Loaded::name).distinct().count() == 1;
    return new Loaded<>(oneName ? axes.get(0).name() : product.name(), product, origin);
  }

  private Optional<String> dispersion(Problem problem) {
    if (problem.typed().isPresent()) {
      return Optional.of("equation")
          .filter(
              key ->
                  problem.typed().get().orderInKick() > 2
                      || problem.media().stream().anyMatch(Medium::disperses));
    }
    return problem.media().stream().anyMatch(medium -> medium.dispersion().isPresent())
        ? choice.settings().under("dispersion").stream().map(Setting::key).findFirst()
        : Optional.empty();
  }

  private void requireLegendreFits(Value space, Problem problem, boolean dealias) {
    String chosen = choice.has(space.key()) ? "" : ", which boundary needs for spectral accuracy";
    Optional<String> other = dealias ? Optional.of("dealias") : dispersion(problem);
    Value.refuse(
        other.flatMap(choice::find),
        (other.orElse("").equals("equation") ? "has derivatives beyond the second, and so " : "")
            + "does not go with %s: %s%s; remove it, or name sine or cosine there, if they have your walls"
                .formatted(space.key(), Words.quote(space.text()), chosen));
  }

  private void noteDoubts(Loaded<Space> space, Boundaries boundaries, int axis) {
    String name = Variable.axes(3).get(axis).symbol();
    List<Condition> given = boundaries.given(axis);
    if (isLegendre(space) && given.isEmpty()) {
      choice
          .faults()
          .note(
              "legendre has free walls in %1$s, where the slope is 0; boundary.%1$s.lower and .upper give others"
                  .formatted(name));
    }
    boolean series =
        space.origin().isBuiltIn() && !isLegendre(space) && !boundaries.walls(axis).isEmpty();
    if (series && given.stream().anyMatch(wall -> !wall.right().isZero())) {
      choice
          .faults()
          .note(
              "with walls in %s whose right side is not 0, the error of %s may fall only like 1/points^2; legendre is spectrally accurate there"
                  .formatted(name, space.name()));
    }
  }

  private static String periodicAxes(Boundaries boundaries) {
    String axes =
        IntStream.range(0, boundaries.dimensions())
            .filter(axis -> boundaries.given(axis).isEmpty())
            .mapToObj(axis -> Variable.axes(3).get(axis).symbol())
            .collect(Collectors.joining(" and "));
    return axes.isEmpty() ? "" : "; it is periodic in " + axes + ", where boundary gives nothing";
  }
}
