package dev.breather.runner.formula;

import dev.breather.api.Setup;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Formulas in any inputs, the position and the time, evaluated a block of grid points at a time.
 * What several of them have in common is computed once. Threads may share it, and no call but a
 * thread's first allocates.
 */
public final class ArrayFormula {
  /** Small enough for a few registers to stay in the first-level cache. */
  private static final int BLOCK = 512;

  /** One thread's registers. */
  private static final class Frame {
    private final Program program;
    private final double[][] registers;
    private final Point now = new Point();

    Frame(Program program, int block) {
      this.program = program;
      registers = new double[program.given() + program.instructions().length][block];
    }

    void load(double[][] arrays, int firstRegister, int first, int count) {
      for (int input : program.inputs()) {
        System.arraycopy(arrays[input], first, registers[firstRegister + input], 0, count);
      }
    }

    void run(int first, int count) {
      Instruction[] instructions = program.instructions();
      for (int i = 0; i < instructions.length; i++) {
        instructions[i].run(registers, registers[program.given() + i], first, count, now);
      }
    }

    void store(int formula, double[] out, int first, int count) {
      System.arraycopy(registers[program.results()[formula]], 0, out, first, count);
    }

    void store(double[][] out, int first, int count) {
      for (int formula = 0; formula < program.results().length; formula++) {
        store(formula, out[formula], first, count);
      }
    }
  }

  /** Loops that are compiled on first use, since most models are only asked for their clock. */
  private static final class Frames {
    private final Supplier<Program> compiler;
    private final int block;
    private @Nullable Program program;

    @SuppressWarnings("ThreadLocalUsage") // The registers belong to this one formula.
    private final ThreadLocal<Frame> ofThread = ThreadLocal.withInitial(this::newFrame);

    Frames(Supplier<Program> compiler, int block) {
      this.compiler = compiler;
      this.block = block;
    }

    private synchronized Frame newFrame() {
      if (program == null) {
        program = compiler.get();
      }
      return new Frame(program, block);
    }

    Frame at(double t) {
      Frame frame = ofThread.get();
      frame.now.set(Variable.T, t);
      return frame;
    }

    /** A derivative's last given register is the direction's part in t. */
    Frame at(double t, double dt) {
      Frame frame = at(t);
      Arrays.fill(frame.registers[frame.program.given() - 1], dt);
      return frame;
    }
  }

  /** A homogeneous force may be given more values than the grid has, as lanes are repeated. */
  private final int block;

  private final Frames value;
  private final Frames derivative;
  private final Optional<Polynomial> polynomial;
  private final Optional<CubicPair> pair;

  /** The formulas as they are. */
  public ArrayFormula(List<Formula> formulas, Setup setup) {
    this(OptionalDouble.empty(), 1, formulas, setup);
  }

  /** a·(input i) + b·(formula i), for each i. */
  public ArrayFormula(double a, double b, List<Formula> formulas, Setup setup) {
    this(OptionalDouble.of(a), b, formulas, setup);
  }

  private ArrayFormula(OptionalDouble a, double b, List<Formula> formulas, Setup setup) {
    block = Math.min(BLOCK, setup.grid().size());
    List<Node> roots = formulas.stream().map(Formula::root).toList();
    value = new Frames(() -> Compiler.compile(a, b, roots, setup), block);
    derivative = new Frames(() -> Compiler.compileDerivative(a, b, roots, setup), block);
    polynomial = roots.size() == 1 ? Polynomial.of(a.orElse(0), b, roots.get(0)) : Optional.empty();
    pair =
        roots.size() == 2
            ? CubicPair.of(a.orElse(0), b, roots.get(0), roots.get(1))
            : Optional.empty();
  }

  /** Replaces u[j], from ≤ j &lt; to, by the value of one formula that reads no other input. */
  public void apply(double[] u, int from, int to, double t) {
    if (polynomial.isPresent()) {
      polynomial.get().apply(u, from, to);
      return;
    }
    Frame frame = value.at(t);
    for (int first = from; first < to; first += block) {
      int count = Math.min(block, to - first);
      System.arraycopy(u, first, frame.registers[0], 0, count);
      frame.run(first, count);
      frame.store(0, u, first, count);
    }
  }

  /**
   * Writes the first formula to out[j]. Here inputs[i] holds {@link Variable#input input} i, and
   * may be empty if nothing reads it. The result may replace an input.
   */
  public void apply(double[][] inputs, double[] out, int from, int to, double t) {
    Frame frame = value.at(t);
    for (int first = from; first < to; first += block) {
      int count = Math.min(block, to - first);
      frame.load(inputs, 0, first, count);
      frame.run(first, count);
      frame.store(0, out, first, count);
    }
  }

  /** The same for all formulas, with an array for each. */
  public void apply(double[][] inputs, double[][] out, int from, int to, double t) {
    if (pair.isPresent() && inputs == out) {
      pair.get().apply(out[0], out[1], from, to);
      return;
    }
    Frame frame = value.at(t);
    for (int first = from; first < to; first += block) {
      int count = Math.min(block, to - first);
      frame.load(inputs, 0, first, count);
      frame.run(first, count);
      frame.store(out, first, count);
    }
  }

  /** Replaces v[j] by the derivative at u[j] and t along (v[j], dt). */
  public void applyDerivative(double[] u, double[] v, int from, int to, double t, double dt) {
    Frame frame = derivative.at(t, dt);
    for (int first = from; first < to; first += block) {
      int count = Math.min(block, to - first);
      System.arraycopy(u, first, frame.registers[0], 0, count);
      System.arraycopy(v, first, frame.registers[1], 0, count);
      frame.run(first, count);
      frame.store(0, v, first, count);
    }
  }

  /** Replaces v[i][j] by the derivative of formula i along (v, dt). */
  public void applyDerivative(double[][] u, double[][] v, int from, int to, double t, double dt) {
    Frame frame = derivative.at(t, dt);
    for (int first = from; first < to; first += block) {
      int count = Math.min(block, to - first);
      frame.load(u, 0, first, count);
      frame.load(v, frame.program.given() / 2, first, count);
      frame.run(first, count);
      frame.store(v, first, count);
    }
  }
}
