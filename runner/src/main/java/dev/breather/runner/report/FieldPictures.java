package dev.breather.runner.report;

import dev.breather.api.Grid;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.plot.Chart;
import dev.breather.runner.plot.ColourScale;
import dev.breather.runner.plot.Curve;
import dev.breather.runner.plot.Heatmap;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Pictures of the solution: space-time in 1D, frames in 2D and slices in 3D. */
final class FieldPictures {
  private static final int MAX_PROFILES = 5;
  private static final int MAX_PROFILE_POINTS = 2048;
  private static final int MAX_TIMES = 400;
  private static final int MAX_PIXELS_1D = 800;
  private static final int MAX_PIXELS = 256;
  private static final int MAX_FRAMES = 41;

  private final FieldsReader fields;
  private final Mesh mesh;
  private final Grid grid;

  FieldPictures(FieldsReader fields, Mesh mesh) {
    this.fields = fields;
    this.mesh = mesh;
    grid = mesh.grid();
  }

  /**
   * At most {@code most} evenly spread indices below {@code count}, with the first and the last.
   */
  static int[] spread(int count, int most) {
    int taken = Math.min(count, most);
    return IntStream.range(0, taken)
        .map(i -> taken == 1 ? 0 : (int) Math.round((double) i * (count - 1) / (taken - 1)))
        .toArray();
  }

  void addTo(Page page) throws IOException {
    if (grid.dimensions() > 1) {
      addFrames(page);
      return;
    }
    if (fields.records() > 1) {
      addSpaceTime(page);
    }
    addProfiles(page);
  }

  /** The range that pixels centred on the grid points cover. */
  private Heatmap.Side side(int axis) {
    double low = mesh.coordinate(axis, 0) - grid.axis(axis).spacing() / 2;
    return new Heatmap.Side(
        Variable.axes(3).get(axis).symbol(), low, low + grid.axis(axis).length());
  }

  private void addSpaceTime(Page page) throws IOException {
    int[] points = spread(grid.size(), MAX_PIXELS_1D);
    int last = fields.records() - 1;
    double start = fields.scalar("t", 0);
    double span = fields.scalar("t", last) - start;
    double interval = fields.scalar("t", 1) - start;
    double[][] values = new double[points.length][MAX_TIMES];
    double[] u = new double[0];
    int loaded = -1;
    for (int row = 0; row < MAX_TIMES; row++) {
      // Each row shows the nearest record; the last interval may be shorter than the others.
      double elapsed = span * (row + 0.5) / MAX_TIMES;
      int record =
          elapsed > ((last - 1) * interval + span) / 2
              ? last
              : (int) Math.min(last, Math.round(elapsed / interval));
      if (record != loaded) {
        u = fields.field("u", record);
        loaded = record;
      }
      for (int i = 0; i < points.length; i++) {
        values[i][row] = u[points[i]];
      }
    }
    List<double[][]> frames = Collections.singletonList(values);
    page.figure(
        new Heatmap("u(x, t)", side(0), new Heatmap.Side("t", start, start + span), colours(frames))
            .svg(frames, 420, false),
        "The solution in space and time, from " + fields.records() + " records.");
  }

  private void addProfiles(Page page) throws IOException {
    List<Curve> curves = new ArrayList<>();
    for (int record : spread(fields.records(), MAX_PROFILES)) {
      double[] u = fields.field("u", record);
      curves.add(
          new Curve(
              "t = " + Numbers.brief(fields.scalar("t", record)),
              Arrays.stream(spread(u.length, MAX_PROFILE_POINTS))
                  .mapToObj(j -> new Curve.Dot(mesh.coordinate(0, j), u[j]))
                  .toList()));
    }
    page.chart(
        Chart.single(
            "Profiles.", Chart.Dimension.linear("x"), Chart.Dimension.linear("u"), curves));
  }

  private void addFrames(Page page) throws IOException {
    // Each plane is named by the axis that it leaves out.
    List<Integer> normals = grid.dimensions() == 2 ? List.of(2) : List.of(2, 1, 0);
    List<List<double[][]>> planes =
        normals.stream().<List<double[][]>>map(normal -> new ArrayList<>()).toList();
    List<Double> times = new ArrayList<>();
    for (int record : spread(fields.records(), MAX_FRAMES)) {
      times.add(fields.scalar("t", record));
      double[] u = fields.field("u", record);
      for (int i = 0; i < normals.size(); i++) {
        planes.get(i).add(slice(u, normals.get(i)));
      }
    }
    ColourScale colours = colours(planes.stream().flatMap(List::stream).toList());
    page.slider(times);
    for (int i = 0; i < normals.size(); i++) {
      int normal = normals.get(i);
      String title =
          grid.dimensions() == 2
              ? "u(x, y)"
              : "u at "
                  + side(normal).label()
                  + " = "
                  + Numbers.brief(mesh.coordinate(normal, middle(normal)));
      page.figure(
          new Heatmap(title, side(across(normal)), side(up(normal)), colours)
              .svg(planes.get(i), grid.dimensions() == 2 ? 440 : 220, true),
          "");
    }
  }

  private static int across(int normal) {
    return normal == 0 ? 1 : 0;
  }

  private static int up(int normal) {
    return normal == 2 ? 1 : 2;
  }

  /** The flat index of the middle point along an axis. */
  private int middle(int axis) {
    return axis < grid.dimensions() ? grid.axis(axis).points() / 2 * grid.stride(axis) : 0;
  }

  private double[][] slice(double[] u, int normal) {
    int[] columns = offsets(across(normal));
    int[] rows = offsets(up(normal));
    int origin = middle(normal);
    return Arrays.stream(columns)
        .mapToObj(
            column -> Arrays.stream(rows).mapToDouble(row -> u[origin + column + row]).toArray())
        .toArray(double[][]::new);
  }

  private int[] offsets(int axis) {
    return Arrays.stream(spread(grid.axis(axis).points(), MAX_PIXELS))
        .map(index -> index * grid.stride(axis))
        .toArray();
  }

  private static ColourScale colours(List<double[][]> frames) {
    return ColourScale.covering(
        frames.stream().flatMap(Arrays::stream).flatMapToDouble(Arrays::stream));
  }
}
