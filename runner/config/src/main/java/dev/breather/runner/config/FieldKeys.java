package dev.breather.runner.config;

import dev.breather.runner.config.syntax.Setting;
import dev.breather.runner.problem.Field;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The keys that name a field, such as speed.a and initial.at, and those that hold for all. */
record FieldKeys(Choice choice, List<Field> fields) {
  /** The key of a field or a rate within a section. */
  static String key(String section, String name) {
    return section + "." + name.toLowerCase(Locale.ROOT);
  }

  /** What the config gives for this field alone, as speed.a or boundary.a.x.lower. */
  Optional<Value> own(String key, Field field) {
    List<Value> given =
        spellings(key, field).stream().flatMap(spelling -> choice.find(spelling).stream()).toList();
    if (given.size() > 1) {
      throw given.get(1).fault("is given as " + given.get(0).key() + " too; keep one of them");
    }
    return given.stream().findFirst();
  }

  /** The field's own value, or else the one for all fields. */
  Optional<Value> find(String key, Field field) {
    Optional<Value> own = own(key, field);
    if (own.isEmpty()) {
      return choice.find(key);
    }
    if (fields.stream().allMatch(other -> own(key, other).isPresent())) {
      refuseUnused(key, own.get());
    }
    return own;
  }

  /** For a key that holds for all fields, if each of them has something else in its place. */
  void refuseUnused(String key, Value instead) {
    Value.refuse(
        choice.find(key),
        "holds for no field, since each has a key of its own, such as "
            + instead.key()
            + "; remove it");
  }

  private static List<String> spellings(String key, Field field) {
    String last = key(key, field.name());
    return key.startsWith(Keys.BOUNDARY)
        ? List.of(key("boundary", field.name()) + key.substring(key.indexOf('.')), last)
        : List.of(last);
  }

  /** Records a fault for each key that names a field which this problem does not have. */
  void refuseStrays() {
    List<String> known = new ArrayList<>();
    for (String name : Field.names(fields)) {
      known.add(key("initial", name));
      known.add(key("reference", name));
    }
    for (Field field : fields) {
      Keys.PER_FIELD.forEach(key -> known.addAll(spellings(key, field)));
    }
    for (Setting setting : choice.settings().all()) {
      if (Keys.namesField(setting.key()) && !known.contains(setting.key())) {
        String fault = "unknown key " + Words.quote(setting.key()) + "; ";
        choice.faults().add(setting.place(), fault + advice(setting.key(), known));
      }
    }
  }

  private String advice(String key, List<String> known) {
    String section = key.substring(0, key.indexOf('.') + 1);
    if (fields.equals(List.of(Field.U)) && List.of("initial.", "reference.").contains(section)) {
      return Keys.advice(key);
    }
    Optional<String> example =
        Words.nearest(key, known)
            .or(() -> known.stream().filter(other -> other.startsWith(section)).findFirst());
    return "the fields are "
        + fields.stream().map(Field::name).collect(Collectors.joining(" "))
        + ", so write "
        + example.orElseThrow()
        + " or the like"
        + (key.matches("speed\\.[xyz]")
            ? "; for a speed along one axis, type the equation, as in 'equation: u_tt - 4*u_xx -"
                + " u_yy = 0'"
            : "");
  }
}
