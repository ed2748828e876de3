package dev.breather.runner.cluster;

import dev.breather.runner.error.InputException;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** The user's own options for sbatch. */
final class SbatchOptions {
  private static final Pattern OURS =
      Pattern.compile("--(array|dependency|wrap|wait|chdir|test-only)(=.*)?|-[adWD].*");

  private SbatchOptions() {}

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
      if (OURS.matcher(option).matches()) {
        throw new InputException(
            "--sbatch: " + Words.quote(option) + " is set by Breather; leave it out");
      }
    }
    return options;
  }
}
