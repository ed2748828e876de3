package dev.breather.runner.output;

/** Writes one file of a command's results, or one page with its figures. */
@FunctionalInterface
public interface ResultWriter<R> {
  void write(R results, ResultFiles files);
}
