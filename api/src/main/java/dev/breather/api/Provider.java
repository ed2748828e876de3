package dev.breather.api;

/**
 * What all three services have in common. A provider has a public constructor without arguments,
 * keeps no state, and is shared by all threads.
 */
public interface Provider {
  /** The name that configs use: lower-case letters, digits and hyphens. */
  String name();

  /** One line for {@code breather list}. */
  default String description() {
    return "";
  }

  /** The source that users should cite, or an empty string. */
  default String citation() {
    return "";
  }
}
