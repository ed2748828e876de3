package dev.breather.runner.problem;

import dev.breather.api.Integrator;
import dev.breather.api.Space;
import dev.breather.runner.plugin.Loaded;
import java.util.List;
import java.util.Optional;

/** What a config says about the reference. */
public sealed interface ReferenceChoice {
  /** Formulas. Without a velocity, only the norms of u itself are known. */
  record Exact(Formulas fields, boolean hasVelocity) implements ReferenceChoice {}

  /** A simulation. The study settles whatever is left open. */
  record Computed(
      Optional<Loaded<Integrator>> integrator,
      Optional<Clock> clock,
      Optional<Loaded<Space>> space,
      Optional<List<Integer>> points)
      implements ReferenceChoice {}

  /** The final state, from a file. */
  record Stored(Outside.Result result) implements ReferenceChoice {}
}
