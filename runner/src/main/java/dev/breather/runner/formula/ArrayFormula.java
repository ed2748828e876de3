package dev.breather.runner.formula;

import dev.breather.api.Setup;
import java.util.Arrays;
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

    void run(double[] u, double[] out, int first, int count) {
      System.arraycopy(u, first, registers[0], 0, count);
      for (int i = 0; i < instructions.length; i++) {
        instructions[i].run(registers, registers[i + 1], first, count, now);
      }
      System.arraycopy(registers[registers.length - 1], 0, out, first, count);
    }
  }

  /** Loops that are compiled on first use, since most models are only asked for their clock. */
  private static final class Program {
    private final Supplier<Instruction[]> compiler;
    private final int size;
    private Instruction @Nullable [] instructions;

    @SuppressWarnings("ThreadLocalUsage") // The registers belong to this one formula.
    private final ThreadLocal<Frame> frames = ThreadLocal.withInitial(this::newFrame);

    Program(Supplier<Instruction[]> compiler, int size) {
      this.compiler = compiler;
      this.size = size;
    }

    private synchronized Frame newFrame() {
      if (instructions == null) {
        instructions = compiler.get();
      }
      return new Frame(instructions, size);
    }
  }

  private final Program value;
  private final Program derivative;

  public ArrayFormula(double a, double b, Formula formula, Setup setup) {
    int size = setup.grid().size();
    value = new Program(() -> Compiler.compile(a, b, formula.root(), setup), size);
    derivative = new Program(() -> Compiler.compileDerivative(a, b, formula.root(), setup), size);
  }

  /** Replaces u[j] for from ≤ j &lt; to. */
  public void apply(double[] u, int from, int to, double t) {
    Frame frame = value.frames.get();
    frame.now.set(Variable.T, t);
    for (int first = from; first < to; first += BLOCK) {
      frame.run(u, u, first, Math.min(BLOCK, to - first));
    }
  }

  /** Replaces v[j] by the derivative at u[j] and t along (v[j], dt). */
  public void applyDerivative(double[] u, double[] v, int from, int to, double t, double dt) {
    Frame frame = derivative.frames.get();
    frame.now.set(Variable.T, t);
    Arrays.fill(frame.registers[2], dt);
    for (int first = from; first < to; first += BLOCK) {
      int count = Math.min(BLOCK, to - first);
      System.arraycopy(v, first, frame.registers[1], 0, count);
      frame.run(u, v, first, count);
    }
  }
}
