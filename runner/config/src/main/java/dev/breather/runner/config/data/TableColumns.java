package dev.breather.runner.config.data;

import dev.breather.runner.problem.Field;
import dev.breather.runner.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns that a table needs for some fields: x, the fields, and their time derivatives. */
final class TableColumns {
  private static final Pattern UNIT = Pattern.compile("[(\\[].*|[#\\s]");

  private final List<Field> fields;
  private final List<String> names;

  /** Whether the names differ only in their case or their underscores, so that those count. */
  private final boolean strict;

  TableColumns(List<Field> fields) {
    this.fields = fields;
    names = Stream.concat(Stream.of("x"), Field.names(fields).stream()).toList();
    strict = names.stream().map(TableColumns::loose).distinct().count() < names.size();
  }

  private static String loose(String name) {
    return name.replace("_", "").toLowerCase(Locale.ROOT);
  }

  List<Field> fields() {
    return fields;
  }

  List<String> names() {
    return names;
  }

  /** As in "x, u and ut". */
  String inWords() {
    return String.join(", ", names.subList(0, names.size() - 1))
        + " and "
        + names.get(names.size() - 1);
  }

  /** The name that a heading stands for, without its unit. */
  String nameOf(String heading) {
    String bare = UNIT.matcher(heading).replaceAll("");
    return strict
        ? bare
        : names.stream()
            .filter(name -> loose(name).equals(loose(bare)))
            .findFirst()
            .orElse(loose(bare));
  }

  boolean isHeader(List<String> found) {
    return found.contains("x") && fields.stream().map(Field::name).anyMatch(found::contains);
  }

  /** What is wrong with a header that has these names. */
  Optional<String> fault(List<String> found) {
    if (names.stream().anyMatch(name -> Collections.frequency(found, name) > 1)
        || found.contains("y")) {
      return Optional.of(
          "a table holds "
              + (fields.size() == 1 ? "one function" : "functions")
              + " of x, with each of "
              + inWords()
              + " once; in 2D or 3D start from a fields.nc");
    }
    Optional<String> other =
        found.stream().filter(name -> !name.isEmpty() && !names.contains(name)).findFirst();
    for (Field field : fields) {
      if (!found.contains(field.name())) {
        return Optional.of(
            "there is no column for the field " + field.name() + "; give the columns " + inWords());
      }
      if (other.isPresent() && !found.contains(field.rate())) {
        return Optional.of(
            "there is a column %1$s but none named %2$s; name the velocity %2$s, or remove the column"
                .formatted(Words.quote(other.get()), field.rate()));
      }
    }
    return Optional.empty();
  }
}
