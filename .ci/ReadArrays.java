import dev.breather.runner.config.data.SamplesFile;
import dev.breather.runner.error.InputException;
import dev.breather.runner.problem.Field;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Prints what Breather reads from each file: a line with its u, or with the reason for refusing it.
 */
final class ReadArrays {
  public static void main(String[] files) {
    for (String file : files) {
      // An argument such as a.h5=y,x gives initial.axes.
      String[] parts = file.split("[=,]", -1);
      try {
        List<String> axes = List.of(parts).subList(1, parts.length);
        System.out.println(
            "read "
                + Arrays.toString(
                    SamplesFile.read(Path.of(parts[0]), List.of(Field.U), axes).values()));
      } catch (InputException e) {
        System.out.println("refused " + e.getMessage());
      }
    }
  }
}
