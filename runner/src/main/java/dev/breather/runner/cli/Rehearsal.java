package dev.breather.runner.cli;

import dev.breather.runner.task.WarmUp;

/**
 * Goes once through a run, a study and a scan, so that the launcher learns which classes to
 * archive.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes a config, and a folder for the results. */
  public static void main(String[] args) {
    WarmUp.start();
    int status = Main.execute(System.out, System.err, false, "run", args[0], "--out", args[1]);
    status +=
        Main.execute(
            System.out,
            System.err,
            false,
            "compare",
            args[0],
            "--out",
            args[1],
            "--overwrite",
            "--set",
            "step=[0.3, 0.2, 0.1]",
            "--set",
            "parameters.epsilon=[1, 0.5]");
    status +=
        Main.execute(
            System.out,
            System.err,
            false,
            "scan",
            args[0],
            "--out",
            args[1],
            "--overwrite",
            "--set",
            "parameters.epsilon=[1, 0.7, 0.5]",
            "--set",
            "observe.centre=at(u, 1)");
    System.exit(status);
  }
}
