package dev.breather.runner.task;

import dev.breather.runner.store.ResultFolder;
import java.nio.file.Path;
import java.util.List;

/** Where a task writes. */
public record Destination(Path folder, ResultFolder.Mode mode) {
  ResultFolder open(List<String> planned) {
    return ResultFolder.open(folder, mode, planned);
  }
}
