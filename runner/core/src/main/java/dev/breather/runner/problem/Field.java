package dev.breather.runner.problem;

import java.util.List;

/** One unknown of an equation, by the name that formulas and files use. */
public record Field(String name) {
  /** The unknown of an equation that has only one. */
  public static final Field U = new Field("u");

  /** The name of its time derivative. */
  public String rate() {
    return name + "t";
  }

  /** The names of these fields, and then those of their time derivatives. */
  public static List<String> names(List<Field> fields) {
    String[] names = new String[2 * fields.size()];
    for (int i = 0; i < fields.size(); i++) {
      names[i] = fields.get(i).name();
      names[fields.size() + i] = fields.get(i).rate();
    }
    return List.of(names);
  }
}
