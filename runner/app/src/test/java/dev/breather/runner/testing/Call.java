package dev.breather.runner.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.runner.cli.Main;
import dev.breather.runner.netcdf.FieldsReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** One use of the command line, inside this JVM. */
public record Call(int status, String out, String err, Path folder) {
  public static Call of(String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.execute(
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8),
            false,
            args);
    int folder = List.of(args).lastIndexOf("--out") + 1;
    return new Call(
        status,
        out.toString(StandardCharsets.UTF_8),
        err.toString(StandardCharsets.UTF_8),
        Path.of(folder == 0 ? "" : args[folder]));
  }

  /** Writes the config to dir/test.yaml and the results to dir/out. KEY=VALUE means --set. */
  public static Call task(String command, Path dir, String yaml, String... options)
      throws IOException {
    Files.createDirectories(dir);
    List<String> args =
        new ArrayList<>(
            List.of(
                command,
                Files.writeString(dir.resolve("test.yaml"), yaml).toString(),
                "--out",
                dir.resolve("out").toString()));
    Arrays.stream(options)
        .map(option -> option.matches("(?s)[a-z][^=/]*=.*") ? "--set=" + option : option)
        .forEach(args::add);
    return of(args.toArray(String[]::new));
  }

  public Call succeeds() {
    assertThat(status).as(err).isZero();
    return this;
  }

  public String file(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  public List<Map<String, String>> rows() throws IOException {
    return CSVFormat.DEFAULT
        .builder()
        .setHeader()
        .get()
        .parse(new StringReader(file("errors.csv")))
        .stream()
        .map(CSVRecord::toMap)
        .toList();
  }

  public List<String> column(String name) throws IOException {
    return rows().stream().map(row -> row.get(name)).toList();
  }

  /** A field in one record of fields.nc; −1 is the last. */
  public double[] record(String name, int record) throws IOException {
    try (FieldsReader fields = FieldsReader.open(folder.resolve("fields.nc"))) {
      return fields.field(name, Math.floorMod(record, fields.records()));
    }
  }

  /** A number in summary.json. */
  public double summary(String key) throws IOException {
    Matcher matcher =
        Pattern.compile("\"" + key + "\" : ([-0-9.E]+)").matcher(file("summary.json"));
    assertThat(matcher.find()).as(key).isTrue();
    return Double.parseDouble(matcher.group(1));
  }
}
