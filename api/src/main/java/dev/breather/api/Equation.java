package dev.breather.api;

import java.util.List;

/** The service for equations of the form {@code u_tt + ω² u = g(u, x, t)}. */
public interface Equation extends Provider {
  /** The numbers that a config gives under {@code parameters}. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /**
   * Makes the model for one run.
   *
   * @throws IllegalArgumentException if the parameters do not go together; users see the message
   */
  Model model(Setup setup);
}
