package dev.breather.runner.report;

import dev.breather.api.Axis;
import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.plot.Chart;
import dev.breather.runner.plot.Curve;
import dev.breather.runner.problem.Field;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.SmoothView;
import dev.breather.runner.simulation.State;
import dev.breather.runner.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The spectrum of each field, less its lift, in the first and the last record. */
final class SpectrumCharts {
  private static final int MAX_SHELLS = 256;

  private SpectrumCharts() {}

  static List<Chart> of(FieldsReader reader, Dynamics dynamics) throws IOException {
    Mesh mesh = dynamics.mesh();
    SmoothView view = new SmoothView(dynamics);
    Mesh seen = view.dynamics().mesh();
    List<Chart> charts = new ArrayList<>();
    List<Field> fields = reader.fields().stream().map(Field::new).toList();
    for (int i = 0; i < fields.size(); i++) {
      List<Curve> curves = new ArrayList<>();
      for (int record : FieldPictures.spread(reader.records(), 2)) {
        double time = reader.scalar("t", record);
        double[] q = coefficients(reader, mesh, fields.get(i), record);
        curves.add(new Curve("t = " + Numbers.brief(time), bands(view.coefficients(q), seen)));
      }
      charts.add(
          Chart.single(
              "The spectrum of "
                  + fields.get(i).name()
                  + ", in bands of wavenumbers. "
                  + (mesh.lift().isZero()
                      ? ""
                      : "The smooth part that carries the walls' values and the jumps is left out."
                          + " ")
                  + (seen == mesh ? "" : "Uneven points are judged by Chebyshev polynomials. ")
                  + "On a grid that is fine enough, it falls far before it ends.",
              Chart.Dimension.linear("wavenumber"),
              Chart.Dimension.log("root mean square"),
              curves));
    }
    return charts;
  }

  private static double[] coefficients(FieldsReader reader, Mesh mesh, Field field, int record)
      throws IOException {
    double[] values;
    if (mesh.lift().isZero()) {
      values = reader.field(field.name(), record);
    } else {
      List<Field> fields = reader.fields().stream().map(Field::new).toList();
      double[] all = reader.stacked(reader.fields(), record);
      State state = new State(reader.scalar("t", record), fields, all, new double[all.length]);
      values = mesh.lift().subtract(state).get(field.name());
    }
    mesh.toCoefficients(values);
    return values;
  }

  private static List<Curve.Dot> bands(double[] q, Mesh mesh) {
    double highest =
        Math.sqrt(
            IntStream.range(0, q.length).mapToDouble(mesh::wavenumberSquared).max().orElseThrow());
    int longest = mesh.grid().axes().stream().mapToInt(Axis::points).max().orElseThrow();
    int shells = Math.max(1, Math.min(MAX_SHELLS, longest / 4));
    double[] power = new double[shells + 1];
    for (int k = 0; k < q.length; k++) {
      power[(int) (shells * Math.sqrt(mesh.wavenumberSquared(k)) / highest + 1e-9)] +=
          mesh.weight(k) * q[k] * q[k];
    }
    power[shells - 1] += power[shells];
    List<Curve.Dot> dots = new ArrayList<>();
    for (int shell = 0; shell < shells; shell++) {
      if (power[shell] > 0) {
        dots.add(new Curve.Dot(highest * shell / shells, Math.sqrt(power[shell])));
      }
    }
    return dots;
  }
}
