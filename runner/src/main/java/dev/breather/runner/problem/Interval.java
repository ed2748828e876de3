package dev.breather.runner.problem;

/** One side of the domain. */
public record Interval(double lower, double upper) {}
