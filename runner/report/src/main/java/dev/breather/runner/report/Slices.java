package dev.breather.runner.report;

import dev.breather.api.Grid;
import dev.breather.runner.plot.ColourScale;
import dev.breather.runner.plot.Heatmap;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The planes of a grid that pictures show, as pixels: the whole in 2D, and the three through the
 * middle in 3D. Each is named by the axis that it leaves out.
 */
final class Slices {
  private final Mesh mesh;
  private final Grid grid;
  private final int maxPixels;
  private final List<PictureAxis> axes;

  Slices(Mesh mesh, int maxPixels) {
    this.mesh = mesh;
    this.maxPixels = maxPixels;
    grid = mesh.grid();
    axes =
        IntStream.range(0, grid.dimensions())
            .mapToObj(axis -> PictureAxis.of(mesh, axis, maxPixels))
            .toList();
  }

  List<Integer> normals() {
    return grid.dimensions() == 2 ? List.of(2) : List.of(2, 1, 0);
  }

  /** Whether some pixels are means of several points. */
  boolean areAveraged() {
    return axes.stream().anyMatch(axis -> axis.samples() > maxPixels);
  }

  Heatmap heatmap(String name, int normal, ColourScale colours) {
    String title =
        grid.dimensions() == 2
            ? name + "(x, y)"
            : name
                + " at "
                + axes.get(normal).side().label()
                + " = "
                + Numbers.brief(mesh.coordinate(normal, middle(normal)));
    return new Heatmap(
        title, axes.get(across(normal)).side(), axes.get(up(normal)).side(), colours);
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

  /** In the order of the normals, each by column and then by row. */
  List<double[][]> of(double[] u) {
    return normals().stream().map(normal -> slice(u, normal)).toList();
  }

  private double[][] slice(double[] u, int normal) {
    int origin = middle(normal);
    int right = grid.stride(across(normal));
    int above = grid.stride(up(normal));
    PictureAxis horizontal = axes.get(across(normal));
    PictureAxis vertical = axes.get(up(normal));
    if (horizontal.fits(maxPixels) && vertical.fits(maxPixels)) {
      double[][] picture = new double[horizontal.points()][vertical.points()];
      for (int column = 0; column < picture.length; column++) {
        for (int row = 0; row < picture[column].length; row++) {
          picture[column][row] = u[origin + column * right + row * above];
        }
      }
      return picture;
    }
    PixelAveraging columns = PixelAveraging.even(horizontal.samples(), maxPixels);
    PixelAveraging rows = PixelAveraging.even(vertical.samples(), maxPixels);
    double[][] lines = new double[vertical.points()][];
    for (int row = 0; row < lines.length; row++) {
      int start = origin + row * above;
      lines[row] = columns.of(i -> horizontal.sample(i, column -> u[start + column * right]));
    }
    double[][] picture = new double[columns.pixels()][];
    Arrays.setAll(picture, column -> rows.of(i -> vertical.sample(i, row -> lines[row][column])));
    return picture;
  }
}
