package dev.breather.runner.config.data;

import dev.breather.runner.error.InputException;
import dev.breather.runner.formula.Spline;
import dev.breather.runner.netcdf.NetcdfFile;
import dev.breather.runner.netcdf.NetcdfVariable;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a function of one variable: a table of two columns, or a NetCDF variable with its
 * coordinates.
 */
public final class FunctionFile {
  private FunctionFile() {}

  /** The first column is the argument, unless the header gives it the function's name. */
  private static final class TwoColumns implements NumberTable.Columns {
    private final String name;
    private String argument = "";

    TwoColumns(String name) {
      this.name = name;
    }

    @Override
    public List<String> names() {
      return List.of("argument", name);
    }

    @Override
    public String nameOf(String heading) {
      return heading.replaceAll("[(\\[].*|\\s", "");
    }

    @Override
    public boolean isHeader(List<String> found) {
      return false;
    }

    @Override
    public Optional<String> fault(List<String> found) {
      return Optional.empty();
    }

    @Override
    public List<String> translate(List<String> found) {
      if (found.stream().anyMatch(heading -> !heading.matches("\\p{L}.*"))
          || (found.size() > 2 && !found.contains(name))) {
        return List.of();
      }
      int own = found.contains(name) ? found.indexOf(name) : 1;
      int first = own == 0 ? 1 : 0;
      argument = found.get(first);
      return IntStream.range(0, found.size())
          .mapToObj(i -> i == own ? name : i == first ? "argument" : "-")
          .toList();
    }

    @Override
    public boolean hasUsualOrder() {
      return true;
    }
  }

  public static Spline read(Path file, String name) {
    try (NetcdfFile netcdf = NetcdfFile.open(file, name).orElse(null)) {
      if (netcdf == null) {
        TwoColumns columns = new TwoColumns(name);
        List<double[]> rows = NumberTable.read(file, columns).rows();
        return through(name, columns.argument, rows);
      }
      NetcdfFile named = new NamedAxes(netcdf, "the order", List.of("r", "u", "s"));
      NetcdfVariable variable =
          named
              .variable(name)
              .orElseThrow(
                  () ->
                      new IOException(
                          "it has no variable "
                              + name
                              + "; give the function the variable's name"));
      String along =
          variable.dimensions().stream()
              .filter(dimension -> Vectors.liesAlong(variable, dimension))
              .findFirst()
              .orElseThrow(() -> new IOException(name + " must have one dimension"));
      FileAxis axis = FileAxis.read(named, along, Vectors.length(variable));
      double[] values = new double[axis.points().length];
      if (Vectors.read(variable, along, 0, values).isPresent()) {
        throw new IOException(name + " has a missing value; give every point a number");
      }
      return through(
          name,
          along,
          IntStream.range(0, values.length)
              .mapToObj(
                  j ->
                      new double[] {
                        axis.points()[j], values[axis.reversed() ? values.length - 1 - j : j]
                      })
              .toList());
    } catch (IOException e) {
      throw new InputException(
          "cannot read "
              + file
              + ": "
              + Words.reason(e)
              + (Files.exists(file)
                  ? ""
                  : "; give a table of two columns, or for a formula write the key as "
                      + name
                      + "(x)"));
    }
  }

  /** A function of r is even. */
  private static Spline through(String name, String argument, List<double[]> given)
      throws IOException {
    Stream<double[]> mirrored =
        argument.equals("r") && given.stream().allMatch(row -> row[0] >= 0)
            ? given.stream().filter(row -> row[0] > 0).map(row -> new double[] {-row[0], row[1]})
            : Stream.empty();
    List<double[]> rows =
        Stream.concat(given.stream(), mirrored)
            .sorted(Comparator.comparingDouble(row -> row[0]))
            .toList();
    double[] x = rows.stream().mapToDouble(row -> row[0]).toArray();
    if (given.size() < 2 || Arrays.stream(x).distinct().count() < x.length) {
      throw new IOException(
          "it needs two rows of numbers or more, each with an argument of its own");
    }
    return Spline.through(name, x, rows.stream().mapToDouble(row -> row[1]).toArray());
  }
}
