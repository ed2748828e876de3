package dev.breather.runner.measure;

import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The measures of one run.
 *
 * @param end the time at which it ended
 */
public record Readings(Reading end, Map<String, Reading> byName) {
  public void write(Encoder out) throws IOException {
    end.write(out);
    out.whole(byName.size());
    for (Map.Entry<String, Reading> entry : byName.entrySet()) {
      out.text(entry.getKey());
      entry.getValue().write(out);
    }
  }

  public static Readings read(Decoder in) throws IOException {
    Reading end = Reading.read(in);
    Map<String, Reading> byName = new LinkedHashMap<>();
    for (int i = in.count(); i > 0; i--) {
      byName.put(in.text(), Reading.read(in));
    }
    return new Readings(end, byName);
  }
}
