package dev.breather.runner.task;

/** When a run with a fixed step estimates its error. */
public enum Checking {
  NEVER,
  WHERE_CHEAP,
  ALWAYS
}
