package dev.breather.runner.problem;

import dev.breather.api.Equation;
import dev.breather.runner.formula.TypedEquation;
import java.util.Optional;

/** An equation that builds any mass into its own force, which saves a pass and its rounding. */
public interface Splittable extends Equation {
  /** The same equation, with a model whose ω²(0) is mass². */
  Equation withMass(double mass);

  /** Its terms, if it was typed as a paper prints it. */
  Optional<TypedEquation> typed();
}
