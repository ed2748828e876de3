package dev.breather.runner.problem;

import dev.breather.api.Integrator;
import dev.breather.api.Space;
import dev.breather.runner.plugin.Loaded;
import java.util.List;
import java.util.Optional;

/** What a config says about the reference. The study settles whatever is left open. */
public record ReferenceChoice(
    Optional<Fields> exact,
    Optional<Loaded<Integrator>> integrator,
    Optional<Stepping> stepping,
    Optional<Loaded<Space>> space,
    Optional<List<Integer>> points) {}
