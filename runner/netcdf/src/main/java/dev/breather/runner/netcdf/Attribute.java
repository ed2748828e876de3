package dev.breather.runner.netcdf;

import java.util.List;

/**
 * The value of an attribute: a text, or numbers.
 *
 * @param isInteger whether the numbers are stored as integers
 */
public record Attribute(String text, List<Double> numbers, boolean isInteger) {
  /** Programs in C often store the zero that ends a string. */
  public static Attribute of(String text) {
    return new Attribute(text.replace("\0", ""), List.of(), false);
  }
}
