package dev.breather.runner.problem;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What tables and figures call methods and parameters. Labels change no result.
 *
 * @param texts by the names that results use, such as epsilon, saba or saba(stages=3)
 */
public record Labels(Map<String, String> texts) {
  /** A name, with the options of a method if it has any. */
  private static final Pattern NAME =
      Pattern.compile("(?<![\\p{L}\\w.])[\\p{L}_][\\p{L}\\w.-]*(\\([^()]*=[^()]*\\))?");

  /** The label, or else the name. A member without its own takes its family's, and its options. */
  public String of(String name) {
    int bracket = name.indexOf('(');
    return texts.getOrDefault(
        name, bracket < 0 ? name : of(name.substring(0, bracket)) + name.substring(bracket));
  }

  public boolean has(String name) {
    return texts.containsKey(name);
  }

  /** Labels each name in a phrase such as "strang, epsilon = 1/2". */
  public String in(String phrase) {
    return NAME.matcher(phrase).replaceAll(name -> Matcher.quoteReplacement(of(name.group())));
  }
}
