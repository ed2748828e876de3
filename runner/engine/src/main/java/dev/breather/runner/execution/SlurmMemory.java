package dev.breather.runner.execution;

/** The memory to ask Slurm for. It inverts the rule of conf/slurm-heap.sh. */
public final class SlurmMemory {
  private static final double MEBIBYTE = 1 << 20;

  /** Breather itself, the young generation, and what is drawn for the report. */
  private static final double BESIDE_GRIDS = 96;

  /** Outside the heap, Java takes this many MiB and a 64th of the whole. */
  private static final double BESIDE_HEAP = 192;

  private static final long ROUNDING = 128;
  private static final long LEAST = 512;

  private SlurmMemory() {}

  /** The option of sbatch under which grids of so many bytes fit. */
  public static String option(double bytes) {
    double whole = (bytes / MEBIBYTE + BESIDE_GRIDS + BESIDE_HEAP) * 64 / 63;
    return "--mem=" + Math.max(LEAST, ROUNDING * (long) Math.ceil(whole / ROUNDING)) + "M";
  }
}
