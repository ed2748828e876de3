package dev.breather.runner.problem;

import dev.breather.runner.formula.Formula;

/** Formulas for u and its time derivative, which the config gives under {@code key}. */
public record Formulas(String key, Formula u, Formula ut) implements InitialData {}
