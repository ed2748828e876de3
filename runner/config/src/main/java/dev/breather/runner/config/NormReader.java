package dev.breather.runner.config;

import dev.breather.runner.formula.Scope;
import dev.breather.runner.problem.Norm;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a norm: a name, or sobolev(s) with a formula for s. */
final class NormReader {
  private static final Pattern SOBOLEV = Pattern.compile("(?is)sobolev\\s*\\((.*\\S.*)\\)");

  private NormReader() {}

  static Norm read(Value value, Scope scope) {
    String text = value.text().strip();
    Matcher call = SOBOLEV.matcher(text);
    if (call.matches() && !call.group(1).contains("=")) {
      return Norm.sobolev(value.number(call.group(1), scope));
    }
    if (text.toLowerCase(Locale.ROOT).startsWith("sobolev")) {
      throw value.fault("needs its index alone in brackets, as in sobolev(1/2)");
    }
    List<String> names = new ArrayList<>(Norm.USUAL.stream().map(Norm::key).toList());
    names.add("sobolev(s)");
    return Norm.USUAL.get(names.indexOf(value.oneOf(names)));
  }
}
