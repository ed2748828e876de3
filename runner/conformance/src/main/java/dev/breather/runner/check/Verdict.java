package dev.breather.runner.check;

/** The result of one check. */
public record Verdict(String check, boolean passed, String detail) {}
