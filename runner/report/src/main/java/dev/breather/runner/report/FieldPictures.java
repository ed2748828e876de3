package dev.breather.runner.report;

import dev.breather.api.Grid;
import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.plot.Chart;
import dev.breather.runner.plot.Curve;
import dev.breather.runner.plot.Drawing;
import dev.breather.runner.plot.Heatmap;
import dev.breather.runner.problem.Field;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Pictures of the solution: space-time in 1D, frames in 2D and slices in 3D. */
final class FieldPictures {
  private static final int MAX_PROFILES = 5;
  private static final int MAX_PROFILE_POINTS = 2048;
  private static final int MAX_PIXELS = 256;
  private static final int MAX_FRAMES = 41;

  static final String UNDEFINED = "It is undefined where the picture is grey.";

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

  void addTo(Page page, List<Subject> all) throws IOException {
    if (grid.dimensions() > 1) {
      List<Double> times = new ArrayList<>();
      for (int record : spread(fields.records(), MAX_FRAMES)) {
        times.add(fields.scalar("t", record));
      }
      page.slider(times);
      for (Subject subject : all) {
        addFrames(page, subject);
      }
      return;
    }
    for (Subject subject : all) {
      if (fields.records() > 1) {
        addSpaceTime(page, subject);
      } else {
        page.lead(Drawing.of(profiles(subject)));
      }
    }
    if (fields.records() > 1) {
      for (Subject subject : all) {
        page.fold(profiles(subject));
      }
    }
  }

  private void addSpaceTime(Page page, Subject subject) throws IOException {
    PictureAxis x = PictureAxis.of(mesh, 0, SpaceTime.MAX_COLUMNS);
    SpaceTime picture = new SpaceTime(subject, x);
    Heatmap.Side time =
        new Heatmap.Side("t", fields.scalar("t", 0), fields.scalar("t", fields.records() - 1));
    page.figure(
        new Heatmap(subject.name() + "(x, t)", x.side(), time, picture.colours())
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

  private Chart profiles(Subject subject) throws IOException {
    List<Curve> curves = new ArrayList<>();
    for (int record : spread(fields.records(), MAX_PROFILES)) {
      double[] u = subject.values(record);
      curves.add(
          new Curve(
              "t = " + Numbers.brief(fields.scalar("t", record)),
              extremes(u, MAX_PROFILE_POINTS)
                  .mapToObj(j -> new Curve.Dot(mesh.coordinate(0, j), u[j]))
                  .toList()));
    }
    return Chart.single(
        subject.name().equals(Field.U.name()) ? "Profiles." : "Profiles of " + subject.name() + ".",
        Chart.Dimension.linear("x"),
        Chart.Dimension.linear(subject.name()),
        curves);
  }

  private void addFrames(Page page, Subject subject) throws IOException {
    Slices slices = new Slices(mesh, Math.min(MAX_PIXELS, size()));
    List<List<double[][]>> frames = new ArrayList<>();
    ValueRange range = new ValueRange();
    for (int record : spread(fields.records(), MAX_FRAMES)) {
      frames.add(slices.of(subject.values(record)));
      frames.get(frames.size() - 1).forEach(range::add);
    }
    String caption =
        (slices.areAveraged()
                ? "Each pixel is a local mean, which hides any finer oscillation. "
                : "")
            + (range.hasGaps() ? UNDEFINED : "");
    for (int i = 0; i < slices.normals().size(); i++) {
      int plane = i;
      page.figure(
          slices
              .heatmap(subject.name(), slices.normals().get(plane), range.colours())
              .svg(frames.stream().map(frame -> frame.get(plane)).toList(), size(), true),
          caption.strip());
    }
  }

  private int size() {
    return grid.dimensions() == 2 ? 440 : 220;
  }
}
