package dev.breather.runner.report;

import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.observe.ShownField;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Field;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.State;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a run's pictures show over time: a field, or a formula under show. */
record Subject(String name, FieldsReader records, Optional<ShownField> formula) {

  /** The fields come first. */
  static List<Subject> all(Cell cell, FieldsReader records, Mesh mesh) {
    List<Subject> all = new ArrayList<>();
    records.fields().forEach(name -> all.add(new Subject(name, records, Optional.empty())));
    cell.observations()
        .shown()
        .forEach(
            (name, formula) ->
                all.add(
                    new Subject(
                        name,
                        records,
                        Optional.of(new ShownField(formula, cell.job().problem(), mesh)))));
    return all;
  }

  double time(int record) throws IOException {
    return records.scalar("t", record);
  }

  /** NaN where it is undefined. */
  double[] values(int record) throws IOException {
    if (formula.isEmpty()) {
      return records.field(name, record);
    }
    List<Field> fields = records.fields().stream().map(Field::new).toList();
    return formula
        .get()
        .of(
            new State(
                time(record),
                fields,
                records.stacked(records.fields(), record),
                records.stacked(fields.stream().map(Field::rate).toList(), record)));
  }

  /** As a sentence begins. */
  String title() {
    return formula.isPresent()
        ? "The formula " + name
        : name.equals(Field.U.name()) ? "The solution" : "The field " + name;
  }
}
