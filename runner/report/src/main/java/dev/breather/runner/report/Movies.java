package dev.breather.runner.report;

import dev.breather.runner.error.RunException;
import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.output.ResultWriter;
import dev.breather.runner.plot.ColourScale;
import dev.breather.runner.plot.Movie;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.records.Recorder;
import dev.breather.runner.scan.Scan;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * figures/NAME-movie.gif, for each field of a run and each formula under show. It reads the records
 * twice, for the scale and for the frames, and holds one at a time.
 */
public final class Movies {
  private static final int MAX_FRAMES = 64;

  private Movies() {}

  public static ResultWriter<Scan> writer(Environment environment) {
    return (run, files) -> {
      Cell cell = run.cells().get(0).cell();
      Mesh mesh = environment.mesh(cell.job().problem(), cell.job().discretization());
      Path file = files.folder().claim(Recorder.FILE);
      try (FieldsReader records = FieldsReader.open(file)) {
        for (Subject subject :
            records.records() < 2 ? List.<Subject>of() : Subject.all(cell, records, mesh)) {
          files.offer(
              "figures/" + subject.name() + "-movie.gif",
              channel ->
                  write(
                      subject, mesh, new BufferedOutputStream(Channels.newOutputStream(channel))));
        }
      } catch (IOException e) {
        throw new RunException(
            "cannot read " + file + " back for the movies: " + Words.reason(e), e);
      }
    };
  }

  /** Evenly spaced, so that time passes steadily, and then the last. */
  static int[] frames(int records) {
    int stride = (records + MAX_FRAMES - 3) / (MAX_FRAMES - 1);
    return IntStream.concat(
            IntStream.iterate(0, record -> record < records - 1, record -> record + stride),
            IntStream.of(records - 1))
        .toArray();
  }

  private static void write(Subject subject, Mesh mesh, OutputStream out) throws IOException {
    boolean isLine = mesh.grid().dimensions() == 1;
    Slices slices = new Slices(mesh, Movie.side(mesh.grid().dimensions() == 3 ? 3 : 1));
    int[] frames = frames(subject.records().records());
    ValueRange range = new ValueRange();
    for (int record : frames) {
      double[] values = subject.values(record);
      (isLine ? List.<double[][]>of(new double[][] {values}) : slices.of(values))
          .forEach(range::add);
    }
    ColourScale scale = range.colours();
    Movie movie =
        isLine
            ? Movie.ofCurve(subject.name(), PictureAxis.of(mesh, 0, 1).side(), scale, out)
            : Movie.ofMaps(
                slices.normals().stream()
                    .map(normal -> slices.heatmap(subject.name(), normal, scale))
                    .toList(),
                out);
    double[] x = mesh.basis().coordinates(0);
    for (int record : frames) {
      double[] values = subject.values(record);
      if (isLine) {
        movie.drawCurve(x, values);
      } else {
        movie.drawMaps(slices.of(values));
      }
      movie.addFrame(
          "t = " + Numbers.brief(subject.time(record)), record == frames[frames.length - 1]);
    }
  }
}
