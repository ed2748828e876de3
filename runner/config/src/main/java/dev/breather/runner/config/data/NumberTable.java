package dev.breather.runner.config.data;

import dev.breather.runner.error.InputException;
import dev.breather.runner.io.TextFile;
import dev.breather.runner.log.Log;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * Reads some columns of numbers from a table, as spreadsheets, NumPy, pandas, MATLAB and Fortran
 * save it.
 */
final class NumberTable {
  private static final int MAX_FILE = 30_000_000;
  private static final int MAX_ROWS = 300_000;
  private static final int MAX_LINE = 10_000;
  private static final int MAX_PREAMBLE = 100;
  private static final String SEPARATORS = ";\t,| ";
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eEdDqQ][-+]?[0-9]+|(?<=\\.[0-9]{1,40})[-+][0-9]{3})?");
  private static final String COMMENT = "^\\s*(#|%|!|//)";
  private static final Pattern MEANT_AS_NUMBER =
      Pattern.compile("(?i)(?!1/\\p{L})[-+−]?(?:[.,]?[0-9].*|#.+|nan|inf.*|n/?a|null|none|pi|π)");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9][0-9]{0,2},[0-9]{3}");

  /** What a reader wants of a table. */
  interface Columns {
    List<String> names();

    /** The name that a heading stands for. */
    String nameOf(String heading);

    boolean isHeader(List<String> found);

    /** What is wrong with a header that has these names. */
    Optional<String> fault(List<String> found);

    /** The names that other headings clearly stand for, or none. */
    List<String> translate(List<String> found);

    /** Whether a table without a header has the columns in the order of the names. */
    boolean hasUsualOrder();
  }

  private final Path file;
  private final Columns wanted;
  private final List<double[]> rows = new ArrayList<>();
  private char separator = ',';
  private String firstRow = "";
  private String lastComment = "";
  private int[] columns = {};
  private int width;
  private int lineNumber;
  private int pointLine;
  private int commaLine;
  private boolean commaIsDecimal;

  private NumberTable(Path file, Columns wanted) {
    this.file = file;
    this.wanted = wanted;
  }

  static NumberTable read(Path file, Columns wanted) {
    NumberTable table = new NumberTable(file, wanted);
    String text = TextFile.read(file, MAX_FILE);
    List<String> start =
        text.lines().limit(MAX_PREAMBLE).filter(line -> line.length() <= MAX_LINE).toList();
    start.stream().filter(NumberTable::isRow).findFirst().ifPresent(row -> table.firstRow = row);
    boolean named = start.stream().anyMatch(line -> table.header(line).isPresent());
    text.lines().forEach(line -> table.take(line, named));
    if (table.commaLine > 0 && !table.commaIsDecimal) {
      throw new InputException(
          table.at(
              table.commaLine,
              "a comma here could mark decimals or thousands; save the table with decimal points"));
    }
    return table;
  }

  /** Each has the wanted columns in their order, with 0 for one that the table lacks. */
  List<double[]> rows() {
    return rows;
  }

  boolean has(String name) {
    return columns.length > 0 && columns[wanted.names().indexOf(name)] >= 0;
  }

  private static char separatorOf(String row) {
    return (char)
        SEPARATORS
            .chars()
            .filter(candidate -> row.strip().indexOf(candidate) >= 0)
            .findFirst()
            .orElse(',');
  }

  private static boolean isRow(String line) {
    List<String> entries = split(line, separatorOf(line));
    return entries.size() > 1
        && entries.stream().allMatch(entry -> NUMBER.matcher(entry.replace('−', '-')).matches());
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
    } else if (isComment(line)) {
      lastComment = line.matches("(?s).*\\p{L}.*") ? line : lastComment;
    } else if (!line.chars().allMatch(c -> c == '"' || SEPARATORS.indexOf(c) >= 0)) {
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
    return line.matches(COMMENT + (width == 0 ? "(?s).*" : " (?s).*"))
        && !line.matches("\\s*#[A-Z#][A-Z/0#]*[!?]?[,;\\t].*");
  }

  /** A line that names the columns. {@code given} has its headings if they had to be translated. */
  private record Header(char separator, List<String> names, List<String> given) {}

  private Optional<Header> header(String line) {
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char candidate = SEPARATORS.charAt(i);
      List<String> headings = split(line.replaceFirst(COMMENT, ""), candidate);
      List<String> names = headings.stream().map(wanted::nameOf).toList();
      // A title may have the words x and u too.
      boolean fitsRows = names.size() > 1 && names.size() == split(firstRow, candidate).size();
      if (wanted.isHeader(names)
          && (candidate != ' ' || fitsRows || names.size() <= wanted.names().size())) {
        return Optional.of(new Header(candidate, names, List.of()));
      }
      if (fitsRows && !wanted.translate(names).isEmpty()) {
        return Optional.of(new Header(candidate, wanted.translate(names), headings));
      }
    }
    return Optional.empty();
  }

  private void takeHeader(String line) {
    header(line)
        .ifPresent(
            header -> {
              separator = header.separator;
              width = header.names.size();
              columns = wanted.names().stream().mapToInt(header.names::indexOf).toArray();
              wanted
                  .fault(header.names)
                  .ifPresent(
                      wrong -> {
                        throw fault(wrong);
                      });
              if (!header.given.isEmpty()) {
                Log.note(
                    at(
                        lineNumber,
                        "the columns "
                            + Words.quote(String.join(", ", header.given))
                            + " are read as "
                            + Words.quote(String.join(", ", header.names))));
              }
            });
  }

  /** Without a header, the columns go by their order. */
  private void assumeColumns(String line) {
    String advice = "; start the table with the line " + String.join(",", wanted.names());
    if (!wanted.hasUsualOrder()) {
      throw fault("several fields need a header that names their columns" + advice);
    }
    separator = separatorOf(line);
    List<String> entries = split(line, separator);
    width = entries.size();
    if (width < 2 || !NUMBER.matcher(entries.get(0).replace('−', '-')).matches()) {
      throw fault(Words.quote(line) + " is neither a header nor a row of numbers" + advice);
    }
    columns = IntStream.range(0, wanted.names().size()).map(i -> i < width ? i : -1).toArray();
    String reading =
        "the columns are read by their order, as "
            + String.join(", ", wanted.names().subList(0, Math.min(width, columns.length)))
            + (width > columns.length ? ", and the others are left out" : "");
    boolean looksNamed =
        SEPARATORS
            .chars()
            .anyMatch(
                mark -> split(lastComment.replaceFirst(COMMENT, ""), (char) mark).size() == width);
    if (looksNamed || width > columns.length) {
      Log.warn(
          at(
              lineNumber,
              (looksNamed
                      ? "the header " + Words.quote(lastComment) + " is not understood, so "
                      : "")
                  + reading
                  + ". If that is wrong"
                  + advice.replace(';', ',')));
    } else if (!lastComment.isEmpty()) {
      Log.note(at(lineNumber, reading));
    }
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
        NUMBER.matcher(plain).matches()
            ? Double.parseDouble(
                plain.replace(',', '.').replaceFirst("[dDqQ]|(?<=[0-9])(?=[-+])", "e"))
            : Double.NaN;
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

  private InputException fault(String message) {
    return new InputException(at(lineNumber, message));
  }

  private String at(int line, String message) {
    return file + ":" + line + ": " + message;
  }
}
