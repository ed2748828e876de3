package dev.breather.runner.config;

import dev.breather.runner.config.syntax.Lists;
import dev.breather.runner.config.syntax.Setting;
import dev.breather.runner.formula.Measures;
import dev.breather.runner.formula.Names;
import dev.breather.runner.problem.Observations;
import dev.breather.runner.problem.Outside;
import dev.breather.runner.problem.Tolerance;
import dev.breather.runner.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The keys that a config may have. */
final class Keys {
  static final String PARAMETERS = "parameters.";
  static final String BOUNDARY = "boundary.";

  private static final Pattern OF_U = Pattern.compile("(initial|reference)\\.ut?");

  private static final List<String> BOUNDARIES =
      Stream.of("x", "y", "z")
          .flatMap(
              axis -> Stream.of("lower", "upper", "jump").map(end -> BOUNDARY + axis + "." + end))
          .toList();

  /** The keys that a config may give for one field alone. */
  static final List<String> PER_FIELD =
      Stream.concat(
              Stream.of("force", "mass", "speed", "damping", "dispersion"), BOUNDARIES.stream())
          .toList();

  private static final Pattern WITH_FIELD =
      Pattern.compile(
          "(initial|reference|force|mass|speed|damping|dispersion)\\.\\w+|boundary\\.(\\w+\\.[xyz]\\.(lower|upper|jump)|[xyz]\\.(lower|upper|jump)\\.\\w+)");

  private static final List<String> FIXED =
      List.of(
          "equation",
          "space",
          "domain",
          "points",
          "initial.u",
          "initial.ut",
          "initial.file",
          "initial.axes",
          "initial.noise.regularity",
          "initial.noise.seed",
          "initial.noise.amplitude",
          "initial.noise.ut-amplitude",
          "initial.noise.cutoff",
          "force",
          "potential",
          "fields",
          "mass",
          "damping",
          "speed",
          "dispersion",
          "dealias",
          "tolerance",
          "stop",
          "find.parameter",
          "find.where",
          "find.within",
          "continuation",
          "start",
          "end",
          "step",
          "keep",
          "integrator",
          "norm",
          "normalization",
          "ut-weight",
          "error-at",
          "reference.integrator",
          "reference.step",
          "reference.points",
          "reference.space",
          "reference.file",
          "reference.u",
          "reference.ut",
          "output.every",
          "output.sample");

  private static final List<String> SECTIONS =
      List.of(
          "parameters",
          "initial",
          "initial.noise",
          "reference",
          "output",
          "observe",
          "show",
          "measure",
          "find",
          "outside",
          "functions",
          "schemes",
          "labels",
          "boundary",
          "boundary.x",
          "boundary.y",
          "boundary.z");

  private Keys() {}

  /**
   * Keys ignore letter case, but the names of parameters, labels, observables and measures keep it.
   */
  static String canonical(String key) {
    String lower = key.toLowerCase(Locale.ROOT);
    int name = key.indexOf('.') + 1;
    return lower.startsWith(PARAMETERS)
            || lower.startsWith(Functions.PREFIX)
            || Lists.isLabel(lower)
            || namesNumber(lower)
        ? key.substring(0, name).toLowerCase(Locale.ROOT) + Names.spelledOut(key.substring(name))
        : lower.replaceFirst(
            "^(boundary\\.(\\w+\\.)?)r(?=$|\\.(lower|upper|jump))(?<!^boundary\\.r$)", "$1x");
  }

  /** Whether it ends in the name of an observable, a measure or a picture. */
  private static boolean namesNumber(String key) {
    return Stream.of(Observations.PREFIX, Observations.SHOW, Measures.PREFIX, Tolerance.PREFIX)
        .anyMatch(key::startsWith);
  }

  /** The name of the parameter that a setting gives. */
  static String parameter(Setting setting) {
    return setting.key().substring(PARAMETERS.length());
  }

  static boolean isKnown(String key) {
    return FIXED.contains(key)
        || BOUNDARIES.contains(key)
        || namesField(key)
        || key.startsWith(PARAMETERS)
        || key.startsWith(Functions.PREFIX)
        || key.startsWith(Outside.PREFIX)
        || Lists.isLabel(key)
        || namesNumber(key)
        || Schemes.isKey(key);
  }

  /** Whether it is known only if the problem has some field, which {@link FieldKeys} checks. */
  static boolean namesField(String key) {
    return FIXED.contains(key)
        ? OF_U.matcher(key).matches()
        : WITH_FIELD.matcher(key).matches() && !isSection(key);
  }

  static boolean isSection(String key) {
    return SECTIONS.contains(key);
  }

  /** What to write in place of an unknown key. */
  static String advice(String key) {
    if (key.startsWith("schemes")) {
      return "a scheme has the keys schemes.NAME.flow, schemes.NAME.kick and schemes.NAME.order";
    }
    if (key.startsWith("boundary")) {
      return Words.nearest(key, BOUNDARIES)
              .map(known -> "did you mean '" + known + "'? In all, ")
              .orElse("")
          + KeyAdvice.BOUNDARY;
    }
    if (isSection(key)) {
      List<String> inside = FIXED.stream().filter(known -> known.startsWith(key + ".")).toList();
      return "it is a section, so give "
          + (inside.isEmpty() ? key + ".NAME" : String.join(", ", inside))
          + " on indented lines";
    }
    if (key.contains(":") || key.contains("=")) {
      return "write a colon and a space between a key and its value";
    }
    if (key.startsWith("initial.noise.") && Words.nearest(key, FIXED).isPresent()) {
      return misspelt(key);
    }
    return foreign(key).orElseGet(() -> misspelt(key));
  }

  /** Whether a key starts with the name of a section, or with a slip for one. */
  static boolean resemblesSection(String key) {
    String first = key.replaceFirst("\\..*", "");
    return Words.nearest(first, SECTIONS).isPresent() || PER_FIELD.contains(first);
  }

  /** Advice on a key that is spelled well, but belongs to some other program. */
  private static Optional<String> foreign(String key) {
    String section = key.substring(0, key.indexOf('.') + 1);
    if (Words.nearest(section, List.of(PARAMETERS)).isPresent()) {
      return Optional.empty();
    }
    for (String word : key.split("\\.", -1)) {
      Optional<String> advice =
          KeyAdvice.synonym(word)
              .map(known -> FIXED.contains(section + known) ? section + known : known)
              .map(known -> "the key for this is '" + known + "'")
              .or(() -> KeyAdvice.way(word));
      if (advice.isPresent()) {
        return advice;
      }
    }
    return Optional.empty();
  }

  private static String misspelt(String key) {
    int dot = key.indexOf('.');
    String leaf = key.substring(key.lastIndexOf('.') + 1);
    return Words.nearest(key, FIXED)
        .or(
            () ->
                dot < 0
                    ? Words.nearest(key, SECTIONS)
                    : Words.nearest(
                            key.substring(0, dot),
                            List.of(
                                "parameters", "labels", "observe", "show", "measure", "tolerance"))
                        .map(section -> section + "." + leaf))
        .or(
            () ->
                FIXED.stream()
                    .filter(known -> known.equals(leaf) || known.endsWith("." + leaf))
                    .findFirst())
        .map(known -> "did you mean '" + known + "'?")
        .orElse(
            "a parameter goes under parameters, as "
                + Words.quote(PARAMETERS + leaf)
                + "; the other keys are "
                + String.join(", ", FIXED));
  }
}
