package dev.breather.runner.cli;

import java.io.PrintStream;

/** Standard error, shared by messages and the progress bar so that they never overprint. */
final class Terminal {
  private final PrintStream stream;
  private final boolean interactive;
  private boolean barShown;

  Terminal(PrintStream stream, boolean interactive) {
    this.stream = stream;
    this.interactive = interactive;
  }

  boolean isInteractive() {
    return interactive;
  }

  synchronized void println(String line) {
    clearBar();
    stream.println(line);
  }

  synchronized void showBar(String bar) {
    stream.print("\r" + bar + "\033[K");
    stream.flush();
    barShown = true;
  }

  synchronized void clearBar() {
    if (barShown) {
      stream.print("\r\033[K");
      stream.flush();
      barShown = false;
    }
  }
}
