package dev.breather.runner.records;

import dev.breather.runner.io.Resources;
import dev.breather.runner.netcdf.Layout;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Medium;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.SpaceProduct;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Describes a problem in its fields.nc. What is as in the plainest problem goes without saying. */
final class FieldsLayout {
  private FieldsLayout() {}

  /** With the energy as its only series. */
  static Layout of(Problem problem, Mesh mesh) {
    List<Optional<double[]>> weights = new ArrayList<>();
    for (int axis = 0; axis < mesh.grid().dimensions(); axis++) {
      double length = mesh.grid().axis(axis).length();
      weights.add(
          mesh.basis()
              .quadrature(axis)
              .map(shares -> Arrays.stream(shares).map(share -> share * length).toArray()));
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("breather_version", Resources.breatherVersion());
    if (weights.stream().anyMatch(Optional::isPresent)
        || mesh.discretization().space().provider() instanceof SpaceProduct) {
      attributes.put("space", mesh.discretization().space().name());
    }
    for (int i = 0; i < problem.fields().size(); i++) {
      String suffix = problem.fields().size() == 1 ? "" : "_" + problem.fields().get(i).name();
      Medium medium = problem.media().get(i);
      if (medium.speed() != 1) {
        attributes.put("speed" + suffix, Numbers.full(medium.speed()));
      }
      medium.stated().forEach((key, text) -> attributes.put(key.replace('.', '_') + suffix, text));
    }
    return new Layout(
        List.of(mesh.coordinates()),
        weights,
        problem.fields().stream().map(Field::name).toList(),
        Map.of("energy", "energy"),
        attributes);
  }
}
