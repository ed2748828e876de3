package dev.breather.runner.netcdf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a fields.nc holds.
 *
 * @param coordinates those of x, y and z
 * @param weights for each axis, those of its quadrature; empty where the points are evenly spaced
 * @param fields their names; each comes with its time derivative
 * @param series the descriptions of the numbers that each record has beside the fields, by name
 */
public record Layout(
    List<double[]> coordinates,
    List<Optional<double[]>> weights,
    List<String> fields,
    Map<String, String> series,
    Map<String, String> attributes) {
  /** The field of a file that names none. */
  static final List<String> ONLY_U = List.of("u");

  /** The variable that holds a field's time derivative. */
  static String rate(String field) {
    return field + "t";
  }

  /** The same with one more number in each record. */
  public Layout withSeries(String name, String description) {
    Map<String, String> more = new LinkedHashMap<>(series);
    more.put(name, description);
    return new Layout(coordinates, weights, fields, more, attributes);
  }
}
