package dev.breather.runner.task;

import dev.breather.runner.error.InputException;
import dev.breather.runner.io.Decoder;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.store.Identity;
import dev.breather.runner.store.StoredFile;
import java.util.List;
import java.util.Optional;

/** Refuses to resume a run with a config that describes another problem. */
final class ResumeGuard {
  private ResumeGuard() {}

  static void check(Cell cell, Workspace workspace) {
    Identity whole = workspace.store().identity(cell.job()).with(cell.observations());
    // A later end extends a run with a fixed step. For a tolerance, the step follows from the end.
    Identity wanted =
        cell.tolerance()
            .map(
                goal ->
                    whole
                        .without("step")
                        .with("tolerance", Double.toHexString(goal.limit()) + goal.extras())
                        .with("norm", cell.measure().norm().key())
                        .with("normalization", Boolean.toString(cell.measure().integral())))
            .orElse(whole.without("end"));
    StoredFile file =
        new StoredFile(workspace.folder().workFolder().resolve("run.identity"), "identity");
    Optional<Identity> own = file.read(Decoder::map).map(Identity::new);
    Optional<Identity> stored =
        own.or(
            () ->
                cell.tolerance().isPresent()
                    ? Optional.empty()
                    : workspace.store().runCheckpoints(cell.job()).storedIdentity());
    // A checkpoint's identity lacks the observables, which its samples check.
    Identity comparable =
        own.isPresent() ? wanted : workspace.store().identity(cell.job()).without("end");
    List<String> changed = stored.map(comparable::differences).orElse(List.of());
    if (!changed.isEmpty()) {
      throw new InputException(
          "cannot resume "
              + workspace.folder().root()
              + ": "
              + String.join(", ", changed)
              + " changed since it was run, in the config or in a plugin's code"
              + (changed.contains("step")
                  ? " (a later end must be a whole number of the same steps)"
                  : "")
              + "; undo that, or start anew with --overwrite. Its config.yaml has the earlier"
              + " values");
    }
    if (own.isEmpty()) {
      file.write(out -> out.map(wanted.entries()));
    }
  }
}
