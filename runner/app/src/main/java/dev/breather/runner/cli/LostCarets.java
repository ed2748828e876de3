package dev.breather.runner.cli;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Windows' cmd drops a ^ that is not in double quotes before any program sees it, so 2^7 arrives as
 * 27. That cannot be undone, only pointed out.
 */
final class LostCarets {
  /** breather.cmd puts its arguments here, with their quotes. */
  static final String VARIABLE = "BREATHER_CMD_ARGUMENTS";

  /** The end of a base, and then the start of an exponent. */
  private static final Pattern JOINT = Pattern.compile("[\\w)][-+]?[\\d(.]|[\\d)][-+]?[a-zA-Z]");

  private LostCarets() {}

  /** Names the overrides that stood outside quotes, and could have held a power. */
  static Optional<String> warning(List<String> overrides, String arguments) {
    String unquoted = arguments.replaceAll("\"[^\"]*\"", "\"\"");
    List<String> exposed =
        overrides.stream()
            .filter(unquoted::contains)
            .filter(override -> JOINT.matcher(override.substring(override.indexOf('=') + 1)).find())
            .toList();
    return exposed.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "--set: Windows drops a ^ outside double quotes, and Breather got "
                + String.join(" and ", exposed)
                + "; if you typed a power, write it as in 2**7");
  }
}
