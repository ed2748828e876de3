package dev.breather.runner.analysis;

import dev.breather.api.Wall;
import dev.breather.runner.analysis.Extrapolation.Reading;
import dev.breather.runner.problem.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The lines along one axis of a field from a file, as far as they lie in the domain. */
final class FileLines {
  /** Spreadsheets round x, so a point this close to an even grid's, in cells, is that point. */
  private static final double ROUNDED = 0.02;

  /** A misfit is real if it is this many times the doubt of the extrapolation. */
  private static final double CERTAIN = 5;

  private final double[] values;
  private final Interval side;
  private final double[] x;
  private final int stride;
  private final int first;
  private final int last;

  FileLines(double[] values, List<double[]> coordinates, int axis, Interval side) {
    this.values = values;
    this.side = side;
    x = unrounded(coordinates.get(axis), side);
    stride =
        coordinates.stream()
            .skip(axis + 1L)
            .mapToInt(later -> later.length)
            .reduce(1, (a, b) -> a * b);
    first = (int) Arrays.stream(x).filter(at -> at < side.lower()).count();
    last = (int) Arrays.stream(x).filter(at -> at <= side.upper()).count() - 1;
  }

  /** The even grid that the points stand for, if any: at the cells' starts, centres or ends. */
  private static double[] unrounded(double[] x, Interval side) {
    double[][] layouts = {{0, x.length}, {0.5, x.length}, {0, x.length - 1}};
    for (double[] layout : layouts) {
      double spacing = side.length() / layout[1];
      IntToDoubleFunction even =
          j -> Math.min(side.upper(), side.lower() + (j + layout[0]) * spacing);
      if (IntStream.range(0, x.length)
          .allMatch(j -> Math.abs(x[j] - even.applyAsDouble(j)) <= ROUNDED * spacing)) {
        return IntStream.range(0, x.length).mapToDouble(even).toArray();
      }
    }
    return x;
  }

  double spacing() {
    return side.length() / Math.max(1, last - first + 1);
  }

  double steepest() {
    double steepest = 0;
    for (int j = stride; j < values.length; j++) {
      int index = j / stride % x.length;
      if (index > first && index <= last) {
        steepest =
            Math.max(
                steepest, Math.abs(values[j] - values[j - stride]) / (x[index] - x[index - 1]));
      }
    }
    return steepest;
  }

  /** By how much a wall's condition is missed, or 0 if the points cannot tell that from 0. */
  double atWall(Wall wall, boolean upper) {
    BiFunction<Integer, Reading, Extrapolation> end = upper ? this::upperEnd : this::lowerEnd;
    return worst(
            line -> {
              Extrapolation value = end.apply(line, Reading.VALUE);
              Extrapolation slope = end.apply(line, Reading.SLOPE);
              if (wall.slope() == 0 || wall.value() == 0) {
                return wall.slope() == 0 ? value : slope;
              }
              return new Extrapolation(
                  wall.value() * value.value() + slope.value(),
                  Math.abs(wall.value()) * value.doubt() + slope.doubt());
            })
        .size();
  }

  /** The largest jump of the value or slope between the ends, or 0 if there is none to be seen. */
  double jump(Reading reading) {
    Worst seam = worst(line -> upperEnd(line, reading).minus(lowerEnd(line, reading)));
    // Data with such breaks inside too, like a square wave, is rough and not out of place.
    for (int j = first; j < last && seam.size() > 0; j++) {
      double between = (x[j] + x[j + 1]) / 2;
      Extrapolation inner =
          from(seam.line(), j, -1, between, reading)
              .minus(from(seam.line(), j + 1, 1, between, reading));
      if (Math.abs(inner.value()) > Math.max(seam.size() / 2, CERTAIN * inner.doubt())) {
        return 0;
      }
    }
    return seam.size();
  }

  private record Worst(int line, double size) {}

  /** The doubt is the largest of all lines, since among many rough ones some look smooth. */
  private Worst worst(IntFunction<Extrapolation> misfit) {
    Worst worst = new Worst(0, 0);
    double doubt = 0;
    for (int line = 0; line < values.length / x.length; line++) {
      Extrapolation found = misfit.apply(line);
      doubt = Math.max(doubt, found.doubt());
      if (Math.abs(found.value()) > worst.size()) {
        worst = new Worst(line, Math.abs(found.value()));
      }
    }
    return worst.size() > CERTAIN * doubt ? worst : new Worst(0, 0);
  }

  private Extrapolation lowerEnd(int line, Reading reading) {
    return from(line, first, 1, side.lower(), reading);
  }

  private Extrapolation upperEnd(int line, Reading reading) {
    return from(line, last, -1, side.upper(), reading);
  }

  private Extrapolation from(int line, int start, int direction, double at, Reading reading) {
    int count =
        Math.min(Extrapolation.MAX_POINTS, direction > 0 ? last - start + 1 : start - first + 1);
    int origin = line / stride * stride * x.length + line % stride;
    double[] places = new double[count];
    double[] heights = new double[count];
    for (int i = 0; i < count; i++) {
      places[i] = x[start + direction * i];
      heights[i] = values[origin + (start + direction * i) * stride];
    }
    return Extrapolation.of(places, heights, at, reading);
  }
}
