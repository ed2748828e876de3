package dev.breather.runner.formula;

import java.util.List;
import java.util.regex.Pattern;

/** The rules for names in formulas. */
public final class Names {
  private static final Pattern IDENTIFIER = Pattern.compile("[\\p{L}_][\\p{L}0-9_]*");

  private Names() {}

  /** The Greek letters that have a fixed meaning, by the names that configs use. */
  public static String spelledOut(String name) {
    return switch (name) {
      case "π" -> "pi";
      case "ε", "ϵ" -> "epsilon";
      default -> name;
    };
  }

  public static boolean isIdentifier(String name) {
    return IDENTIFIER.matcher(name).matches() && !name.contains("π");
  }

  /** Whether formulas already give this name a meaning. Capitals such as T and E are free. */
  public static boolean isReserved(String name) {
    return name.equalsIgnoreCase("pi")
        || List.of("e", "x", "y", "z", "t", "u").contains(name)
        || Operation.function(name).filter(function -> !function.yieldsToParameter()).isPresent();
  }
}
