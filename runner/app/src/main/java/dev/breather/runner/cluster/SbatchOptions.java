package dev.breather.runner.cluster;

import dev.breather.runner.error.InputException;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The user's own options for sbatch. It takes any unambiguous start of a long option, and short
 * options run together, as in -HQ.
 */
record SbatchOptions(List<String> words, Map<String, String> environment) {
  private static final List<String> OURS =
      List.of("--array", "--dependency", "--wrap", "--wait", "--chdir", "--test-only");
  private static final Pattern OURS_SHORT = Pattern.compile("(?s)-[HOQsv]*[adWD].*");
  private static final Pattern FLAGS = Pattern.compile("(?s)-([HOQsv]+)(.*)");

  /** Each value may hold several, as in "-p long --time=8:00:00". */
  static List<String> split(List<String> values) {
    List<String> options = new ArrayList<>();
    for (String value : values) {
      for (String option : value.strip().split("\\s+(?=-)", -1)) {
        Collections.addAll(
            options, option.split("\\s+", option.matches("(?s)-[\\w-]+\\s.*") ? 2 : 1));
      }
    }
    for (String option : options) {
      if (OURS_SHORT.matcher(option).matches()
          || OURS.stream().anyMatch(ours -> abbreviates(option, ours))) {
        throw new InputException(
            "--sbatch: " + Words.quote(option) + " is set by Breather; leave it out");
      }
    }
    return options.stream().flatMap(option -> withoutQuiet(option).stream()).toList();
  }

  private static boolean abbreviates(String option, String full) {
    String name = option.split("=", 2)[0];
    return name.length() >= "--ab".length() && full.startsWith(name);
  }

  /** A quiet sbatch prints no job id. Breather shows none of sbatch's chatter in any case. */
  private static Optional<String> withoutQuiet(String option) {
    Matcher flags = FLAGS.matcher(option);
    if (flags.matches()) {
      return Optional.of("-" + flags.group(1).replace("Q", "") + flags.group(2))
          .filter(rest -> rest.length() > 1);
    }
    return abbreviates(option, "--quiet") ? Optional.empty() : Optional.of(option);
  }

  /** The last value of an option, or else that of the first variable that is set. */
  private Optional<String> value(String name, String... variables) {
    Pattern option = Pattern.compile("(?s)(?:" + name + ")(.*)");
    for (int i = words.size() - 1; i >= 0; i--) {
      Matcher found = option.matcher(words.get(i));
      if (found.matches()) {
        boolean apart = found.group(1).isEmpty() && i + 1 < words.size();
        return Optional.of(apart ? words.get(i + 1) : found.group(1));
      }
    }
    for (String variable : variables) {
      if (environment.containsKey(variable)) {
        return Optional.of(environment.get(variable));
      }
    }
    return Optional.empty();
  }

  /** The clusters that the jobs may go to; none stands for the local one. */
  List<String> clusters() {
    return value("--clusters?(?:=|$)|-M", "SBATCH_CLUSTERS", "SLURM_CLUSTERS").stream()
        .flatMap(Pattern.compile(",")::splitAsStream)
        .filter(name -> !name.isEmpty() && !name.equals("all"))
        .toList();
  }

  private List<String> exports() {
    return List.of(value("--export(?:=|$)", "SBATCH_EXPORT").orElse("ALL").split(",", -1));
  }

  /** Whether the jobs get the whole environment of this process. */
  boolean exportsAll() {
    return exports().stream().anyMatch("ALL"::equalsIgnoreCase)
        && value("--export-file(?:=|$)").isEmpty();
  }

  /** Whether --export gives this variable a value of its own. */
  boolean assigns(String variable) {
    return exports().stream().anyMatch(entry -> entry.startsWith(variable + "="));
  }
}
