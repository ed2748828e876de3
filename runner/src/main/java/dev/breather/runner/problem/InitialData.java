package dev.breather.runner.problem;

/** Where a run starts from. */
public sealed interface InitialData permits Formulas, Samples {}
