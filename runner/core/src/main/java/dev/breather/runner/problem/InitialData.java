package dev.breather.runner.problem;

import java.util.List;

/** Where a run starts from. */
public sealed interface InitialData permits Formulas, Samples {
  List<Field> fields();
}
