package dev.breather.runner.report;

import dev.breather.api.Grid;
import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.plot.Chart;
import dev.breather.runner.plot.ColourScale;
import dev.breather.runner.plot.Curve;
import dev.breather.runner.plot.Drawing;
import dev.breather.runner.plot.Heatmap;
import dev.breather.runner.problem.Field;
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
  private static final int MAX_PIXELS = 256;
  private static final int MAX_FRAMES = 41;

  private final FieldsReader fields;
  private final Mesh mesh;
  private final Grid grid;
  private final List<PictureAxis> axes;

  FieldPictures(FieldsReader fields, Mesh mesh) {
    this.fields = fields;
    this.mesh = mesh;
    grid = mesh.grid();
    int pixels = grid.dimensions() == 1 ? SpaceTime.MAX_COLUMNS : maxPixels();
    axes =
        IntStream.range(0, grid.dimensions())
            .mapToObj(axis -> PictureAxis.of(mesh, axis, pixels))
            .toList();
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
    List<Field> all = fields.fields().stream().map(Field::new).toList();
    if (grid.dimensions() > 1) {
      List<Double> times = new ArrayList<>();
      for (int record : spread(fields.records(), MAX_FRAMES)) {
        times.add(fields.scalar("t", record));
      }
      page.slider(times);
      for (Field field : all) {
        addFrames(page, field.name());
      }
      return;
    }
    for (Field field : all) {
      if (fields.records() > 1) {
        addSpaceTime(page, field);
      } else {
        page.lead(Drawing.of(profiles(field)));
      }
    }
    if (fields.records() > 1) {
      for (Field field : all) {
        page.fold(profiles(field));
      }
    }
  }

  private Heatmap.Side side(int axis) {
    return axes.get(axis).side();
  }

  private void addSpaceTime(Page page, Field field) throws IOException {
    SpaceTime picture = new SpaceTime(fields, field, axes.get(0));
    Heatmap.Side time =
        new Heatmap.Side("t", fields.scalar("t", 0), fields.scalar("t", fields.records() - 1));
    page.figure(
        new Heatmap(field.name() + "(x, t)", side(0), time, picture.colours())
            .svg(Collections.singletonList(picture.values()), SpaceTime.MAX_COLUMNS, false),
        picture.caption());
  }

  /** All indices, or those of the lowest and the highest value in each of many stretches. */
  static IntStream extremes(double[] u, int most) {
    if (u.length <= most) {
      return IntStream.range(0, u.length);
    }
    IntStream.Builder kept = IntStream.builder();
    long stretches = most / 2;
    for (int i = 0; i < stretches; i++) {
      int low = (int) (u.length * (long) i / stretches);
      int high = low;
      for (int j = low; j < u.length * (i + 1L) / stretches; j++) {
        low = u[j] < u[low] ? j : low;
        high = u[j] > u[high] ? j : high;
      }
      kept.add(Math.min(low, high)).add(Math.max(low, high));
    }
    return kept.build();
  }

  private Chart profiles(Field field) throws IOException {
    List<Curve> curves = new ArrayList<>();
    for (int record : spread(fields.records(), MAX_PROFILES)) {
      double[] u = fields.field(field.name(), record);
      curves.add(
          new Curve(
              "t = " + Numbers.brief(fields.scalar("t", record)),
              extremes(u, MAX_PROFILE_POINTS)
                  .mapToObj(j -> new Curve.Dot(mesh.coordinate(0, j), u[j]))
                  .toList()));
    }
    return Chart.single(
        field.equals(Field.U) ? "Profiles." : "Profiles of " + field.name() + ".",
        Chart.Dimension.linear("x"),
        Chart.Dimension.linear(field.name()),
        curves);
  }

  private void addFrames(Page page, String name) throws IOException {
    // Each plane is named by the axis that it leaves out.
    List<Integer> normals = grid.dimensions() == 2 ? List.of(2) : List.of(2, 1, 0);
    List<List<double[][]>> planes =
        normals.stream().<List<double[][]>>map(normal -> new ArrayList<>()).toList();
    for (int record : spread(fields.records(), MAX_FRAMES)) {
      double[] u = fields.field(name, record);
      for (int i = 0; i < normals.size(); i++) {
        planes.get(i).add(slice(u, normals.get(i)));
      }
    }
    ColourScale colours = colours(planes.stream().flatMap(List::stream).toList());
    boolean averaged = axes.stream().anyMatch(axis -> axis.samples() > maxPixels());
    for (int i = 0; i < normals.size(); i++) {
      int normal = normals.get(i);
      String title =
          grid.dimensions() == 2
              ? name + "(x, y)"
              : name
                  + " at "
                  + side(normal).label()
                  + " = "
                  + Numbers.brief(mesh.coordinate(normal, middle(normal)));
      page.figure(
          new Heatmap(title, side(across(normal)), side(up(normal)), colours)
              .svg(planes.get(i), size(), true),
          averaged ? "Each pixel is a local mean, which hides any finer oscillation." : "");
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
    int origin = middle(normal);
    int right = grid.stride(across(normal));
    int above = grid.stride(up(normal));
    PictureAxis horizontal = axes.get(across(normal));
    PictureAxis vertical = axes.get(up(normal));
    if (horizontal.fits(maxPixels()) && vertical.fits(maxPixels())) {
      double[][] picture = new double[horizontal.points()][vertical.points()];
      for (int column = 0; column < picture.length; column++) {
        for (int row = 0; row < picture[column].length; row++) {
          picture[column][row] = u[origin + column * right + row * above];
        }
      }
      return picture;
    }
    PixelAveraging columns = PixelAveraging.even(horizontal.samples(), maxPixels());
    PixelAveraging rows = PixelAveraging.even(vertical.samples(), maxPixels());
    double[][] lines = new double[vertical.points()][];
    for (int row = 0; row < lines.length; row++) {
      int start = origin + row * above;
      lines[row] = columns.of(i -> horizontal.sample(i, column -> u[start + column * right]));
    }
    double[][] picture = new double[columns.pixels()][];
    Arrays.setAll(picture, column -> rows.of(i -> vertical.sample(i, row -> lines[row][column])));
    return picture;
  }

  private int size() {
    return grid.dimensions() == 2 ? 440 : 220;
  }

  private int maxPixels() {
    return Math.min(MAX_PIXELS, size());
  }

  private static ColourScale colours(List<double[][]> frames) {
    return ColourScale.covering(
        frames.stream().flatMap(Arrays::stream).flatMapToDouble(Arrays::stream));
  }
}
