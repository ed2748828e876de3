package dev.breather.runner.simulation;

/** A number at a time. */
public record Sample(double time, double value) {}
