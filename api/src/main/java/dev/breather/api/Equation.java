package dev.breather.api;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The service for equations of the form {@code u_tt + ω² u = g(u, x, t)}. */
public interface Equation extends Provider {
  /** The numbers that a config gives under {@code parameters}. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /**
   * The equation on one line, with its numbers filled in, as every run prints it. The default is
   * the description and a list of the values.
   *
   * @param values each parameter's value as text, in brackets if it is negative
   */
  default String statement(Map<String, String> values) {
    StringJoiner list = new StringJoiner(", ", ", with ", "").setEmptyValue("");
    values.forEach((name, value) -> list.add(name + " = " + value));
    return (description().isEmpty() ? name() : description()) + list;
  }

  /**
   * Makes the model for one run.
   *
   * @throws IllegalArgumentException if the parameters do not go together; users see the message
   */
  Model model(Setup setup);

  /**
   * The names of the real unknowns, as configs and files use them. With more than one, {@link
   * #model} must return a {@link CoupledModel}.
   */
  default List<String> fields() {
    return List.of("u");
  }
}
