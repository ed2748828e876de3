package dev.breather.runner.config.data;

import dev.breather.runner.netcdf.NetcdfVariable;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The dimensions that the fields of a NetCDF file share.
 *
 * @param axes the file's names for x, y and z, in that order
 * @param lengths those of the axes and of time
 */
record FileShape(List<String> axes, Optional<String> time, Map<String, Integer> lengths) {
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final List<String> TIMES = List.of("t", "time");

  /** The largest grid of a run, with room for the ends of its axes. */
  private static final double MAX_POINTS = 0x1p28;

  /** {@code keys} are dimensions along which one entry is read. */
  static FileShape of(List<NetcdfVariable> variables, Set<String> keys) throws IOException {
    NetcdfVariable first = variables.get(0);
    FileShape shape = of(first, keys);
    Map<String, Integer> lengths = new HashMap<>(shape.lengths);
    for (NetcdfVariable variable : variables) {
      FileShape own = of(variable, keys);
      if (!own.axes.equals(shape.axes)
          || !own.axes.stream().allMatch(axis -> own.length(axis) == shape.length(axis))
          || !(own.time.equals(shape.time) || (own.records() == 1 && shape.records() == 1))) {
        throw new IOException(
            "%s and %s have different dimensions; give all fields and rates the same ones"
                .formatted(describe(first), describe(variable)));
      }
      own.lengths.forEach((name, length) -> lengths.merge(name, length, Math::max));
    }
    return new FileShape(shape.axes, shape.time, lengths);
  }

  private static FileShape of(NetcdfVariable variable, Set<String> keys) throws IOException {
    List<String> axes = new ArrayList<>();
    List<String> times = new ArrayList<>();
    Map<String, Integer> lengths = new HashMap<>();
    boolean strange = false;
    for (int d = 0; d < variable.shape().size(); d++) {
      String name = variable.dimensions().get(d);
      lengths.put(name, variable.shape().get(d));
      if (AXES.contains(lowerCase(name))) {
        axes.add(name);
      } else if (TIMES.contains(lowerCase(name))) {
        times.add(name);
      } else {
        strange |= variable.shape().get(d) != 1 && !keys.contains(name);
      }
    }
    axes.sort(String.CASE_INSENSITIVE_ORDER);
    if (strange
        || times.size() > 1
        || axes.isEmpty()
        || axes.size() > AXES.size()
        || !axes.stream().map(FileShape::lowerCase).toList().equals(AXES.subList(0, axes.size()))) {
      throw new IOException(
          "it has "
              + describe(variable)
              + ", and Breather finds the axes by their names; name the dimensions x, or x and y,"
              + " or x, y and z, and that of time t, in any order"
              + (variable.dimensions().contains("")
                  ? ", or add vectors with those names and lengths"
                  : ""));
    }
    return new FileShape(axes, times.stream().findFirst(), lengths);
  }

  static boolean isAxisOrTime(String name) {
    return AXES.contains(lowerCase(name)) || TIMES.contains(lowerCase(name));
  }

  private static String lowerCase(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static String describe(NetcdfVariable variable) {
    List<String> names =
        variable.dimensions().stream().map(name -> name.isEmpty() ? "unnamed" : name).toList();
    return Words.printable(variable.name() + "(" + String.join(", ", names) + ")");
  }

  int length(String dimension) {
    return lengths.getOrDefault(dimension, 0);
  }

  int records() {
    return time.map(this::length).orElse(1);
  }

  /** A small compressed file can declare any number of points. */
  void requireRoom(int fields) throws IOException {
    double points = axes.stream().mapToDouble(this::length).reduce(1, (a, b) -> a * b);
    if (points == 0) {
      throw new IOException("it has no points");
    }
    if (points > MAX_POINTS || points * fields >= Integer.MAX_VALUE) {
      throw new IOException(
          "it has " + Numbers.brief(points) + " points, more than a grid can have; thin it out");
    }
    double bytes = 2.0 * Double.BYTES * fields * points;
    double heap = (double) Runtime.getRuntime().maxMemory();
    if (bytes > heap) {
      throw new IOException(
          "one record needs %s, and Java has %s; thin it out, or give Java more with JAVA_OPTS=-Xmx"
              .formatted(Numbers.bytes(bytes), Numbers.bytes(heap)));
    }
  }
}
