package dev.breather.runner.formula;

import dev.breather.api.Setup;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * a·u + b·formula(u, x, y, z, t), evaluated a block of grid points at a time. Threads may share it.
 */
public final class ArrayFormula {
  /** Small enough for a few registers to stay in the first-level cache. */
  private static final int BLOCK = 512;

  /** One thread's registers. */
  private static final class Frame {
    private final Instruction[] instructions;
    private final double[][] registers;
    private final Point now = new Point();

    Frame(Instruction[] instructions, int size) {
      this.instructions = instructions;
      registers = new double[instructions.length + 1][Math.min(BLOCK, size)];
    }
  }

  private final Supplier<Instruction[]> compiler;
  private final int size;
  private Instruction @Nullable [] instructions;

  @SuppressWarnings("ThreadLocalUsage") // The registers belong to this one formula.
  private final ThreadLocal<Frame> frames = ThreadLocal.withInitial(this::newFrame);

  public ArrayFormula(double a, double b, Formula formula, Setup setup) {
    compiler = () -> Compiler.compile(a, b, formula.root(), setup);
    size = setup.grid().size();
  }

  /** Compiles on first use, since most models are made only to be asked for their clock. */
  private synchronized Frame newFrame() {
    if (instructions == null) {
      instructions = compiler.get();
    }
    return new Frame(instructions, size);
  }

  /** Replaces u[j] for from ≤ j &lt; to. */
  public void apply(double[] u, int from, int to, double t) {
    Frame frame = frames.get();
    double[][] registers = frame.registers;
    frame.now.set(Variable.T, t);
    for (int first = from; first < to; first += BLOCK) {
      int count = Math.min(BLOCK, to - first);
      System.arraycopy(u, first, registers[0], 0, count);
      for (int i = 0; i < frame.instructions.length; i++) {
        frame.instructions[i].run(registers, registers[i + 1], first, count, frame.now);
      }
      System.arraycopy(registers[registers.length - 1], 0, u, first, count);
    }
  }
}
