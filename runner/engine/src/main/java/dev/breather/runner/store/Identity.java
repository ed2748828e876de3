package dev.breather.runner.store;

import dev.breather.api.Space;
import dev.breather.api.Wall;
import dev.breather.runner.formula.SortedTerms;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.io.Digest;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.ErrorAt;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Medium;
import dev.breather.runner.problem.Observations;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.problem.SpaceProduct;
import dev.breather.runner.problem.Stretch;
import dev.breather.runner.problem.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Everything that decides a job's result, by the config's keys, in a spelling that never changes.
 */
public record Identity(Map<String, String> entries) {
  /**
   * Raise this when a correction changes what built-in methods compute. Stored cells are then
   * computed again, whereas a new release alone leaves them valid.
   */
  private static final int NUMERICS_REVISION = 1;

  public static Identity of(Job job, Registry registry) {
    Problem problem = job.problem();
    Map<String, String> entries = new LinkedHashMap<>();
    entries.put("equation", code(problem.equation()));
    problem.definition().forEach((key, term) -> entries.put(key, term.canonical()));
    new TreeMap<>(problem.parameters())
        .forEach((name, value) -> entries.put("parameters." + name, Double.toHexString(value)));
    addMedia(problem, entries);
    addSpaces(job.discretization(), registry, entries);
    entries.put(
        "domain",
        problem.domain().stream()
            .map(side -> Double.toHexString(side.lower()) + " " + Double.toHexString(side.upper()))
            .collect(Collectors.joining(" ")));
    entries.put("points", job.discretization().shape());
    entries.put("dealias", Boolean.toString(job.discretization().dealias()));
    if (problem.initial() instanceof Formulas fields) {
      fields
          .byName()
          .forEach((name, formula) -> entries.put("initial." + name, formula.canonical()));
    } else {
      entries.put("initial.file", ((Samples) problem.initial()).digest());
    }
    problem
        .noise()
        .ifPresent(
            noise -> {
              entries.put("initial.noise.regularity", Double.toHexString(noise.regularity()));
              entries.put("initial.noise.seed", Long.toString(noise.seed()));
              entries.put("initial.noise.amplitude", Double.toHexString(noise.amplitude()));
              if (noise.rateAmplitude() != noise.amplitude()) {
                entries.put(
                    "initial.noise.ut-amplitude", Double.toHexString(noise.rateAmplitude()));
              }
              entries.put("initial.noise.cutoff", Double.toHexString(noise.cutoff()));
            });
    entries.put("integrator", code(job.integrator()));
    new TreeMap<>(job.integrator().options())
        .forEach((name, value) -> entries.put("integrator." + name, Double.toHexString(value)));
    entries.put("start", Double.toHexString(problem.start()));
    entries.put("end", Double.toHexString(problem.end()));
    entries.put("step", Double.toHexString(job.clock().step()));
    if (problem.errorAt() == ErrorAt.WORST) {
      entries.put("error-at", "worst");
    }
    if (!job.clock().isUniform()) {
      Digest digest = new Digest();
      for (Stretch stretch : job.clock().stretches()) {
        digest.add(
            new double[] {
              stretch.end(), (double) stretch.steps(), stretch.earliest(), stretch.latest()
            });
      }
      entries.put("stretches", digest.hex());
    }
    return new Identity(entries);
  }

  /** Only what differs from the default, so that results from before these keys stay valid. */
  private static void addMedia(Problem problem, Map<String, String> entries) {
    List<Field> fields = problem.fields();
    if (!fields.equals(List.of(Field.U))) {
      entries.put("fields", fields.stream().map(Field::name).collect(Collectors.joining(" ")));
    }
    for (int i = 0; i < fields.size(); i++) {
      Medium medium = problem.media().get(i);
      String field = "." + fields.get(i).name();
      String suffix = fields.size() == 1 ? "" : field;
      if (medium.speed() != 1) {
        entries.put("speed" + suffix, Double.toHexString(medium.speed()));
      }
      medium
          .dispersion()
          .ifPresent(formula -> entries.put("dispersion" + suffix, formula.canonical()));
      if (!medium.damping().isZero()) {
        entries.put("damping" + suffix, medium.damping().canonical());
      }
      if (!medium.modes().equals(SortedTerms.Modes.PLAIN)) {
        entries.put("equation's linear terms" + suffix, medium.modes().canonical());
      }
      medium
          .outlets()
          .forEach(
              outlet ->
                  entries.put(
                      "boundary."
                          + "xyz".charAt(outlet.axis())
                          + (outlet.isUpper() ? ".upper" : ".lower")
                          + suffix,
                      Double.toHexString(outlet.pace())));
      medium.mass().ifPresent(mass -> entries.put("mass" + field, Double.toHexString(mass)));
      if (!medium.lift().isZero()) {
        entries.put("boundary" + suffix, medium.lift().canonical());
      }
    }
  }

  /** Walls count where they are not those that the space has by itself. */
  private static void addSpaces(
      Discretization grid, Registry registry, Map<String, String> entries) {
    List<String> codes = new ArrayList<>();
    for (int axis = 0; axis < grid.points().size(); axis++) {
      List<Wall> walls = grid.walls(axis);
      Optional<Loaded<Space>> plain = registry.spaces().find(grid.space(axis).name());
      if (plain.isPresent() && !plain.get().provider().walls().equals(walls)) {
        entries.put(
            "boundary." + Variable.axes(3).get(axis).symbol(), Term.walls(walls).canonical());
      }
      codes.add(space(grid.space(axis), registry));
    }
    entries.put(
        "space",
        grid.space().provider() instanceof SpaceProduct ? String.join(" x ", codes) : codes.get(0));
  }

  private static String code(Loaded<?> loaded) {
    return (loaded.family() + " " + loaded.origin().digest()).strip();
  }

  /** A plugin's space may borrow from any other. */
  private static String space(Loaded<Space> space, Registry registry) {
    Stream<Loaded<Space>> others =
        space.origin().digest().isEmpty()
            ? Stream.empty()
            : registry.spaces().all().stream()
                .filter(other -> !other.origin().digest().isEmpty() && !other.equals(space));
    return code(space)
        + others.map(other -> ", " + code(other)).sorted().collect(Collectors.joining());
  }

  public Identity with(String key, String value) {
    Map<String, String> more = new LinkedHashMap<>(entries);
    more.put(key, value);
    return new Identity(more);
  }

  /** The same for a job that samples these. Nothing is added if there are none. */
  public Identity with(Observations observations) {
    Map<String, String> more = new LinkedHashMap<>(entries);
    more.putAll(observations.canonical());
    if (!observations.measures().isEmpty()) {
      more.put("measure or stop", observations.measures().canonical());
    }
    return new Identity(more);
  }

  public Identity without(String... keys) {
    Map<String, String> fewer = new LinkedHashMap<>(entries);
    fewer.keySet().removeAll(List.of(keys));
    return new Identity(fewer);
  }

  /** The keys whose values are not the same in both. */
  public List<String> differences(Identity other) {
    return Stream.concat(entries.keySet().stream(), other.entries.keySet().stream())
        .distinct()
        .filter(key -> !Objects.equals(entries.get(key), other.entries.get(key)))
        .toList();
  }

  /** The name under which its result is stored. */
  public String key() {
    Digest digest = new Digest().add(Integer.toString(NUMERICS_REVISION));
    entries.forEach((key, value) -> digest.add(key).add(value));
    return digest.hex();
  }
}
