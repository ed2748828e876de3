package dev.breather.runner.problem;

import dev.breather.runner.formula.Formula;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Formulas for fields and their time derivatives, which the config gives under {@code key}.
 *
 * @param byName in the order of {@link Field#names}
 */
public record Formulas(String key, List<Field> fields, Map<String, Formula> byName)
    implements InitialData {
  /** For an equation with one field. */
  public static Formulas of(String key, Formula value, Formula rate) {
    Map<String, Formula> byName = new LinkedHashMap<>(Map.of(Field.U.name(), value));
    byName.put(Field.U.rate(), rate);
    return new Formulas(key, List.of(Field.U), byName);
  }
}
