package dev.breather.runner.config.syntax;

import dev.breather.runner.error.InputException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.configuration2.PropertiesConfiguration;

/** Reads a .properties file line by line, which leaves includes and look-ups as plain text. */
public final class PropertiesFileReader {
  private PropertiesFileReader() {}

  public static List<Setting> read(
      String text, String source, UnaryOperator<String> canonicalKey, Faults faults) {
    List<Setting> settings = new ArrayList<>();
    var reader = new PropertiesConfiguration.PropertiesReader(new StringReader(text));
    try (reader) {
      while (reader.nextProperty()) {
        settings.add(
            Lists.parse(
                canonicalKey.apply(reader.getPropertyName()),
                reader.getPropertyValue(),
                source + ":" + reader.getLineNumber(),
                faults));
      }
    } catch (IOException
        | IllegalArgumentException
        | org.apache.commons.configuration2.ex.ConfigurationRuntimeException e) {
      throw new InputException(
          source
              + ":"
              + reader.getLineNumber()
              + ": a backslash starts a broken escape; double it, or write paths with /");
    }
    return settings;
  }
}
