package dev.breather.runner.config.data;

import dev.breather.runner.netcdf.Attribute;
import dev.breather.runner.netcdf.NetcdfFile;
import dev.breather.runner.netcdf.NetcdfVariable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A file in which every dimension has a name. Plain HDF5 and MATLAB give none, so each is matched
 * by its length with one of the vectors x, y, z and t, or named by the user.
 */
final class NamedAxes implements NetcdfFile {
  private final NetcdfFile file;
  private final String key;
  private final List<String> stated;
  private final Map<String, Integer> vectors = new LinkedHashMap<>();

  /**
   * {@code stated} is the value of {@code key}: the dimensions in the order of the program that
   * wrote them, or none.
   */
  NamedAxes(NetcdfFile file, String key, List<String> stated) throws IOException {
    this.file = file;
    this.key = key;
    this.stated = stated;
    for (String name : file.names()) {
      if (FileShape.isAxisOrTime(name) || stated.contains(name)) {
        List<Integer> sides = longSides(file.variable(name).orElseThrow());
        if (sides.size() == 1) {
          vectors.put(name, sides.get(0));
        }
      }
    }
  }

  private static List<Integer> longSides(NetcdfVariable variable) {
    return variable.shape().stream().filter(side -> side != 1).toList();
  }

  @Override
  public Optional<NetcdfVariable> variable(String name) throws IOException {
    Optional<NetcdfVariable> found = file.variable(name);
    if (found.isEmpty() || !found.get().dimensions().contains("")) {
      return found;
    }
    NetcdfVariable plain = found.get();
    List<String> names =
        new ArrayList<>(vectors.containsKey(name) ? List.of(name) : namesOf(plain));
    List<String> all =
        plain.shape().stream()
            .map(side -> side == 1 || names.isEmpty() ? "" : names.remove(0))
            .toList();
    return Optional.of(
        new NetcdfVariable(
            name, all, plain.shape(), plain.type(), plain.attributes(), plain.blocks()));
  }

  /**
   * Of the dimensions that are longer than 1, in the file's order. None if they match no vectors.
   */
  private List<String> namesOf(NetcdfVariable variable) throws IOException {
    List<Integer> sides = longSides(variable);
    List<String> names = new ArrayList<>(stated);
    // MATLAB stores its first index as the fastest.
    if (variable.attributes().containsKey("MATLAB_class")) {
      Collections.reverse(names);
    }
    if (names.size() == sides.size() && !names.isEmpty()) {
      if (IntStream.range(0, sides.size())
          .anyMatch(d -> !vectors.getOrDefault(names.get(d), sides.get(d)).equals(sides.get(d)))) {
        throw new IOException(
            "%s is '%s', which does not suit the lengths of %s and of those vectors; put the names in the order of its indices"
                .formatted(key, String.join(" ", stated), variable.name()));
      }
      return names;
    }
    names.clear();
    List<String> own =
        IntStream.range(0, variable.shape().size())
            .filter(d -> variable.shape().get(d) != 1)
            .mapToObj(variable.dimensions()::get)
            .toList();
    for (int d = 0; d < sides.size(); d++) {
      Integer side = sides.get(d);
      List<String> fitting =
          own.get(d).isEmpty()
              ? vectors.keySet().stream()
                  .filter(name -> side.equals(vectors.get(name)) && !own.contains(name))
                  .toList()
              : List.of(own.get(d));
      if (fitting.size() > 1) {
        throw new IOException(
            ("the dimensions of %1$s have no names, and %2$s are equally long. Which index is"
                 + " which? Give their order as your program has it, as in '%3$s: x y' for %1$s(i,"
                 + " j) at x(i) and y(j), or '%3$s: y x' for an array from meshgrid")
                .formatted(variable.name(), String.join(" and ", fitting), key));
      }
      if (fitting.isEmpty() || names.contains(fitting.get(0))) {
        return List.of();
      }
      names.add(fitting.get(0));
    }
    return names;
  }

  @Override
  public Map<String, Attribute> attributes() throws IOException {
    return file.attributes();
  }

  @Override
  public List<String> names() throws IOException {
    return file.names();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
