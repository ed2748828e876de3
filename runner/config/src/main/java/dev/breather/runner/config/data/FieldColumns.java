package dev.breather.runner.config.data;

import dev.breather.runner.problem.Field;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns that a table needs for some fields: x, the fields, and their time derivatives. */
final class FieldColumns implements NumberTable.Columns {
  private static final Pattern UNIT = Pattern.compile("[(\\[].*|[#\\s]");

  private final List<Field> fields;
  private final List<String> names;

  /** Whether the names differ only in their case or their underscores, so that those count. */
  private final boolean strict;

  FieldColumns(List<Field> fields) {
    this.fields = fields;
    names = Stream.concat(Stream.of("x"), Field.names(fields).stream()).toList();
    strict = names.stream().map(FieldColumns::loose).distinct().count() < names.size();
  }

  private static String loose(String name) {
    return name.replace("_", "").toLowerCase(Locale.ROOT);
  }

  @Override
  public List<String> names() {
    return names;
  }

  /** As in "x, u and ut". */
  String inWords() {
    return String.join(", ", names.subList(0, names.size() - 1))
        + " and "
        + names.get(names.size() - 1);
  }

  /** The name that a heading stands for, without its unit. */
  @Override
  public String nameOf(String heading) {
    String bare = UNIT.matcher(heading).replaceAll("");
    return strict
        ? bare
        : names.stream()
            .filter(name -> loose(name).equals(loose(bare)))
            .findFirst()
            .orElse(loose(bare));
  }

  @Override
  public boolean isHeader(List<String> found) {
    return found.contains("x") && fields.stream().map(Field::name).anyMatch(found::contains);
  }

  /** What is wrong with a header that has these names. */
  @Override
  public Optional<String> fault(List<String> found) {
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

  @Override
  public boolean hasUsualOrder() {
    return fields.size() == 1;
  }

  /** Such as r, psi, or x, phidot, phi. */
  @Override
  public List<String> translate(List<String> found) {
    String place = found.contains("x") ? "x" : "r";
    List<String> others = found.stream().filter(name -> !name.equals(place)).toList();
    if (fields.size() > 1
        || others.size() != found.size() - 1
        || others.contains("y")
        || others.stream().anyMatch(name -> !name.matches("\\p{L}.*"))) {
      return List.of();
    }
    Field field = fields.get(0);
    if (others.size() == 1 && !others.get(0).matches("(?i).*dot|d.*dt|" + field.rate())) {
      return found.stream().map(name -> name.equals(place) ? "x" : field.name()).toList();
    }
    List<List<String>> readings = new ArrayList<>();
    for (String value : others) {
      List<String> rates =
          List.of(value + "dot", value + "t", "d" + value + "dt", "d" + value + "/dt");
      others.stream()
          .filter(rates::contains)
          .forEach(
              rate ->
                  readings.add(
                      found.stream()
                          .map(
                              name ->
                                  name.equals(place)
                                      ? "x"
                                      : name.equals(value)
                                          ? field.name()
                                          : name.equals(rate) ? field.rate() : "-")
                          .toList()));
    }
    return readings.size() == 1 ? readings.get(0) : List.of();
  }
}
