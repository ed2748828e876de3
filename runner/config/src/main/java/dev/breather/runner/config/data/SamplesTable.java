package dev.breather.runner.config.data;

import dev.breather.runner.error.InputException;
import dev.breather.runner.io.TextFile;
import dev.breather.runner.log.Log;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Reads x, the fields and their rates from a table, as spreadsheets, NumPy and pandas save it. */
final class SamplesTable {
  private static final int MAX_FILE = 30_000_000;
  private static final int MAX_ROWS = 300_000;
  private static final int MAX_LINE = 10_000;
  private static final int MAX_PREAMBLE = 100;
  private static final String SEPARATORS = ";\t,| ";
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?");
  private static final Pattern MEANT_AS_NUMBER =
      Pattern.compile("(?i)(?!1/\\p{L})[-+−]?(?:[.,]?[0-9].*|#.+|nan|inf.*|n/?a|null|none|pi|π)");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9][0-9]{0,2},[0-9]{3}");

  private final Path file;
  private final TableColumns wanted;
  private final List<double[]> rows = new ArrayList<>();
  private char separator = ',';
  private int[] columns = {};
  private int width;
  private int lineNumber;
  private int pointLine;
  private int commaLine;
  private boolean commaIsDecimal;

  private SamplesTable(Path file, TableColumns wanted) {
    this.file = file;
    this.wanted = wanted;
  }

  static Samples read(Path file, List<Field> fields) {
    TableColumns wanted = new TableColumns(fields);
    SamplesTable table = new SamplesTable(file, wanted);
    String text = TextFile.read(file, MAX_FILE);
    boolean named =
        text.lines()
            .limit(MAX_PREAMBLE)
            .anyMatch(line -> new SamplesTable(file, wanted).takeHeader(line));
    text.lines().forEach(line -> table.take(line, named));
    return table.samples();
  }

  private void take(String line, boolean named) {
    lineNumber++;
    if (line.length() > MAX_LINE) {
      throw fault(
          "the line is longer than the limit of "
              + MAX_LINE
              + " characters; write one point on each line");
    }
    if (width == 0 && named) {
      takeHeader(line);
    } else if (!isComment(line)
        && !line.chars().allMatch(c -> c == '"' || SEPARATORS.indexOf(c) >= 0)) {
      if (width == 0) {
        assumeColumns(line);
      }
      List<String> entries = split(line, separator);
      if (named && rows.isEmpty() && areUnits(entries)) {
        Log.note(
            at(
                lineNumber,
                Words.quote(line)
                    + " is taken for a row of units; the numbers are used as they are"));
      } else {
        takeRow(entries);
      }
    }
  }

  /** Words such as m, [1/s] or -, and perhaps a 1 for no unit, but never a 1 for x. */
  private boolean areUnits(List<String> entries) {
    for (int i = 0; i < entries.size(); i++) {
      String entry = entries.get(i);
      if (MEANT_AS_NUMBER.matcher(entry).matches() && (i == columns[0] || !entry.equals("1"))) {
        return false;
      }
    }
    return true;
  }

  /** Among the rows, a comment needs a space after its #, since #DIV/0! is a broken number. */
  private boolean isComment(String line) {
    return line.stripLeading().startsWith(width == 0 ? "#" : "# ")
        && !line.matches("\\s*#[A-Z#][A-Z/0#]*[!?]?[,;\\t].*");
  }

  private boolean takeHeader(String line) {
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char candidate = SEPARATORS.charAt(i);
      List<String> names =
          split(line.replaceFirst("^\\s*#", ""), candidate).stream().map(wanted::nameOf).toList();
      if (wanted.isHeader(names) && (candidate != ' ' || names.size() <= wanted.names().size())) {
        separator = candidate;
        width = names.size();
        columns = wanted.names().stream().mapToInt(names::indexOf).toArray();
        Optional<String> wrong = wanted.fault(names);
        if (lineNumber > 0 && wrong.isPresent()) {
          throw fault(wrong.get());
        }
        return true;
      }
    }
    return false;
  }

  /** Without a header, the columns are x, u and perhaps ut. */
  private void assumeColumns(String line) {
    String advice = "; start the table with the line " + String.join(",", wanted.names());
    if (wanted.fields().size() > 1) {
      throw fault("several fields need a header that names their columns" + advice);
    }
    separator =
        (char)
            SEPARATORS
                .chars()
                .filter(candidate -> line.strip().indexOf(candidate) >= 0)
                .findFirst()
                .orElse(',');
    List<String> entries = split(line, separator);
    width = entries.size();
    if (width < 2
        || width > wanted.names().size()
        || !NUMBER.matcher(entries.get(0).replace('−', '-')).matches()) {
      throw fault(Words.quote(line) + " is neither a header nor two or three numbers" + advice);
    }
    columns = new int[] {0, 1, width > 2 ? 2 : -1};
  }

  /** The entries of a line, without the empty ones at its end. */
  private static List<String> split(String line, char separator) {
    List<String> entries = new ArrayList<>();
    if (separator == ' ' || line.indexOf('"') < 0) {
      Arrays.stream(
              separator == ' '
                  ? line.strip().replace("\"", "").split("\\s+")
                  : line.split(separator == '|' ? "\\|" : String.valueOf(separator)))
          .map(String::strip)
          .forEach(entries::add);
    } else {
      try (CSVParser parser =
          CSVParser.parse(
              line,
              CSVFormat.DEFAULT
                  .builder()
                  .setDelimiter(separator)
                  .setIgnoreSurroundingSpaces(separator != '\t')
                  .get())) {
        parser.getRecords().forEach(record -> record.forEach(entry -> entries.add(entry.strip())));
      } catch (IOException | UncheckedIOException brokenQuotes) {
        return List.of(line);
      }
    }
    while (!entries.isEmpty() && entries.get(entries.size() - 1).isEmpty()) {
      entries.remove(entries.size() - 1);
    }
    return entries;
  }

  private void takeRow(List<String> entries) {
    if (entries.size() > width
        || Arrays.stream(columns).anyMatch(column -> column >= entries.size())) {
      throw fault(
          "the line has "
              + entries.size()
              + " entries in place of "
              + width
              + "; give every column a number, and with decimal commas separate the columns by"
              + " semicolons");
    }
    if (rows.size() == MAX_ROWS) {
      throw fault(
          "the table has more rows than the limit of "
              + MAX_ROWS
              + "; start from a fields.nc, or use fewer");
    }
    rows.add(
        Arrays.stream(columns)
            .mapToDouble(column -> column < 0 ? 0 : number(entries.get(column)))
            .toArray());
  }

  private double number(String entry) {
    String plain = entry.replace('−', '-');
    double value =
        NUMBER.matcher(plain).matches() ? Double.parseDouble(plain.replace(',', '.')) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw fault(
          Words.quote(entry)
              + " is not a finite number; write it as in -1.25e-3, with no thousands separator or"
              + " unit");
    }
    if (plain.indexOf('.') >= 0) {
      pointLine = lineNumber;
    } else if (plain.indexOf(',') >= 0) {
      commaLine = lineNumber;
      commaIsDecimal |= !MAYBE_THOUSANDS.matcher(plain).matches();
    }
    if (pointLine > 0 && commaLine > 0) {
      throw fault(
          Words.quote(entry)
              + " is ambiguous, since the table has numbers with a point (line "
              + pointLine
              + ") and with a comma (line "
              + commaLine
              + "); use one decimal mark, and no thousands separator");
    }
    return value;
  }

  private Samples samples() {
    if (commaLine > 0 && !commaIsDecimal) {
      throw new InputException(
          at(
              commaLine,
              "a comma here could mark decimals or thousands; save the table with decimal points"));
    }
    if (rows.size() < 2) {
      throw new InputException(
          file
              + ": the table has fewer than two rows of numbers; give "
              + wanted.inWords()
              + " at each point");
    }
    List<Field> fields = wanted.fields();
    int count = fields.size();
    for (int i = 0; i < count; i++) {
      if (columns[1 + count + i] < 0) {
        Log.note(
            file
                + " has no column "
                + fields.get(i).rate()
                + ", so "
                + (count == 1 ? "the" : "that")
                + " initial velocity is 0");
      }
    }
    rows.sort(Comparator.comparingDouble(row -> row[0]));
    double[] x = stacked(0, 1);
    for (int j = 1; j < x.length; j++) {
      if (x[j] == x[j - 1]) {
        throw new InputException(
            file
                + ": x = "
                + Numbers.brief(x[j])
                + " stands in two rows; remove one, or save x with more digits");
      }
    }
    return Samples.of(
        file,
        List.of(x),
        fields,
        stacked(1, count),
        stacked(1 + count, count),
        OptionalDouble.empty());
  }

  /** Some columns, one after another. */
  private double[] stacked(int first, int count) {
    return IntStream.range(first, first + count)
        .boxed()
        .flatMapToDouble(index -> rows.stream().mapToDouble(row -> row[index]))
        .toArray();
  }

  private InputException fault(String message) {
    return new InputException(at(lineNumber, message));
  }

  private String at(int line, String message) {
    return file + ":" + line + ": " + message;
  }
}
