package dev.breather.runner.config.syntax;

import dev.breather.runner.error.InputException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.commons.configuration2.PropertiesConfiguration;

/** Reads a .properties file line by line, which leaves includes and look-ups as plain text. */
public final class PropertiesFileReader {
  /** What programs write in a path: an escaped backslash or sign, or a character by its code. */
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:[\\\\:=#! ,]|u\\p{XDigit}{4})");

  /** An escaped tab or line end, unless it starts a word, as in LaTeX's tanh. */
  private static final Pattern SPACE = Pattern.compile("\\\\[tnrf](?!\\p{L})");

  private PropertiesFileReader() {}

  /** Whether each backslash of a value is an escape. If one is not, all were typed as they are. */
  private static boolean isEscaped(String key, String value) {
    String rest = ESCAPE.matcher(value).replaceAll(" ");
    return !(Lists.isPath(key) ? rest : SPACE.matcher(rest).replaceAll("")).contains("\\");
  }

  public static List<Setting> read(
      String text, String source, UnaryOperator<String> canonicalKey, Faults faults) {
    List<Setting> settings = new ArrayList<>();
    var reader =
        new PropertiesConfiguration.PropertiesReader(new StringReader(text)) {
          @Override
          protected String unescapePropertyValue(String value) {
            return isEscaped(canonicalKey.apply(getPropertyName()), value)
                ? super.unescapePropertyValue(value)
                : value;
          }
        };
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
