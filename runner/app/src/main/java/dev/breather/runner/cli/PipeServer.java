package dev.breather.runner.cli;

import dev.breather.runner.Breather;
import dev.breather.runner.error.InputException;
import dev.breather.runner.error.RunException;
import dev.breather.runner.log.Log;
import dev.breather.runner.store.ResultFolder;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Answers the requests of the Python package on standard input and output, one at a time. It ends
 * when its input does, even in the middle of one.
 */
public final class PipeServer {
  private static final int REMOVALS = 20;

  private final Pipe pipe;
  private final Breather breather =
      Breather.create().withPlugins(Installation.standingPlugins().toArray(Path[]::new));

  private PipeServer(Pipe pipe) {
    this.pipe = pipe;
  }

  /**
   * Takes a folder for temporary files, which it removes at its end, since Python may have been
   * killed.
   */
  public static void main(String[] args) {
    Pipe pipe =
        new Pipe(
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)),
            System.out);
    Log.prepare(
        () ->
            LoggingSetup.direct(
                line -> pipe.send("log", line), /* quiet= */ false, /* verbose= */ false),
        /* withDetails= */ false);
    PipeServer server = new PipeServer(pipe);
    ExecutorService worker = Executors.newSingleThreadExecutor();
    boolean temporary = true;
    for (Optional<List<String>> words = pipe.receive(); words.isPresent(); words = pipe.receive()) {
      List<String> request = words.get();
      temporary = request.contains("--temporary");
      worker.execute(() -> server.answer(request));
    }
    remove(Path.of(args[0]));
    // Work that is kept writes its checkpoints first, as it does on a signal.
    if (temporary) {
      Runtime.getRuntime().halt(0);
    }
    System.exit(0);
  }

  /** The work may still be writing there. */
  private static void remove(Path scratch) {
    for (int tries = 0; tries < REMOVALS && Files.exists(scratch); tries++) {
      try {
        ResultFolder.deleteAll(scratch);
      } catch (RunException | UncheckedIOException inUse) {
        Log.detail("a temporary file is in use", inUse);
      }
    }
  }

  private void answer(List<String> request) {
    try {
      new PipeRequest(request, breather, pipe).answer();
      pipe.send("done", "");
    } catch (InputException e) {
      pipe.send("input-error", String.valueOf(e.getMessage()));
    } catch (RunException e) {
      pipe.send("run-error", String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      pipe.send("run-error", Main.outOfMemory());
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      pipe.send("run-error", e);
    }
  }
}
