package dev.breather.runner.cluster;

import dev.breather.runner.error.InputException;
import dev.breather.runner.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The user's own options for sbatch. */
final class SbatchOptions {
  private static final Pattern OURS =
      Pattern.compile("--(array|dependency|wrap|wait|chdir|test-only)(=.*)?|-[adWD].*");

  private SbatchOptions() {}

  /** Each value may hold several, as in "-p long --time=8:00:00". */
  static List<String> split(List<String> values) {
    List<String> options =
        values.stream()
            .flatMap(value -> Pattern.compile("\\s+(?=-)").splitAsStream(value.strip()))
            .flatMap(
                option ->
                    Arrays.stream(
                        option.matches("(?s)-[\\w-]+\\s.*")
                            ? option.split("\\s+", 2)
                            : new String[] {option}))
            .toList();
    for (String option : options) {
      if (OURS.matcher(option).matches()) {
        throw new InputException(
            "--sbatch: " + Words.quote(option) + " is set by Breather; leave it out");
      }
    }
    return options;
  }
}
