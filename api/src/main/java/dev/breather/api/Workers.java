package dev.breather.api;

import java.util.function.IntConsumer;

/** Threads for the work inside one step. Breather implements it. */
public interface Workers {
  /** Runs everything on the calling thread. */
  Workers SERIAL =
      (tasks, task) -> {
        for (int index = 0; index < tasks; index++) {
          task.accept(index);
        }
      };

  /**
   * Calls {@code task} with 0 to {@code tasks - 1}, in any order and perhaps at the same time, and
   * returns when all are done. Calls must not nest. Divide work by its size alone, and results will
   * not depend on the number of threads.
   */
  void forEach(int tasks, IntConsumer task);
}
