package dev.breather.runner.formula;

import dev.breather.runner.vector.VectorArithmetic;
import dev.breather.runner.vector.VectorModule;
import dev.breather.runner.vector.VectorSine;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** One loop of an {@link ArrayFormula}. It fills a register from earlier ones. */
interface Instruction {
  /** The block is {@code count} grid points from {@code first} on; {@code now} holds the time. */
  void run(double[][] registers, double[] out, int first, int count, Point now);

  /** A part that depends on the time alone, or on nothing. */
  record Uniform(Node node) implements Instruction {
    @Override
    public void run(double[][] registers, double[] out, int first, int count, Point now) {
      Arrays.fill(out, 0, count, node.evaluate(now));
    }
  }

  /** A part that depends on the position alone, and was computed once. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Stored(double[] values) implements Instruction {
    @Override
    public void run(double[][] registers, double[] out, int first, int count, Point now) {
      System.arraycopy(values, first, out, 0, count);
    }
  }

  /** a·x + b·y. */
  record Sum(double a, int x, double b, int y) implements Instruction {
    @Override
    public void run(double[][] registers, double[] out, int first, int count, Point now) {
      double[] left = registers[x];
      double[] right = registers[y];
      for (int j =
              VectorModule.Wide.USABLE ? VectorArithmetic.sum(a, left, b, right, out, count) : 0;
          j < count;
          j++) {
        out[j] = a * left[j] + b * right[j];
      }
    }
  }

  /** a·x + b·(a part that depends on the time alone, or on nothing). */
  record Shifted(double a, int x, double b, Node uniform) implements Instruction {
    @Override
    public void run(double[][] registers, double[] out, int first, int count, Point now) {
      double[] in = registers[x];
      double shift = b * uniform.evaluate(now);
      for (int j =
              VectorModule.Wide.USABLE ? VectorArithmetic.shifted(a, in, shift, out, count) : 0;
          j < count;
          j++) {
        out[j] = a * in[j] + shift;
      }
    }
  }

  /** (a·x)(b·y). */
  record Product(double a, int x, double b, int y) implements Instruction {
    @Override
    public void run(double[][] registers, double[] out, int first, int count, Point now) {
      double[] left = registers[x];
      double[] right = registers[y];
      for (int j =
              VectorModule.Wide.USABLE
                  ? VectorArithmetic.product(a, left, b, right, out, count)
                  : 0;
          j < count;
          j++) {
        out[j] = (a * left[j]) * (b * right[j]);
      }
    }
  }

  /** a·x. */
  record Multiple(double a, int x) implements Instruction {
    @Override
    public void run(double[][] registers, double[] out, int first, int count, Point now) {
      double[] in = registers[x];
      for (int j = 0; j < count; j++) {
        out[j] = a * in[j];
      }
    }
  }

  /**
   * x·y in the chain rule, where 0 wins over an infinite slope. That gives u·sqrt(abs(u)) its slope
   * at 0, and sqrt(max(u, 0)) its slope below 0.
   */
  record Chain(int x, int y) implements Instruction {
    @Override
    public void run(double[][] registers, double[] out, int first, int count, Point now) {
      double[] left = registers[x];
      double[] right = registers[y];
      for (int j = 0; j < count; j++) {
        double product = left[j] * right[j];
        out[j] = Double.isNaN(product) && (left[j] == 0 || right[j] == 0) ? 0 : product;
      }
    }
  }

  /** (a·x)/(b·y). */
  record Quotient(double a, int x, double b, int y) implements Instruction {
    @Override
    public void run(double[][] registers, double[] out, int first, int count, Point now) {
      double[] left = registers[x];
      double[] right = registers[y];
      for (int j = 0; j < count; j++) {
        out[j] = (a * left[j]) / (b * right[j]);
      }
    }
  }

  /** sin(a·x) or cos(a·x). */
  record Wave(double a, int x, boolean cosine) implements Instruction {
    @Override
    public void run(double[][] registers, double[] out, int first, int count, Point now) {
      double[] in = registers[x];
      for (int j =
              VectorModule.Wide.USABLE ? VectorSine.apply(in, a, cosine ? 0.5 : 0, out, count) : 0;
          j < count;
          j++) {
        out[j] = cosine ? Math.cos(a * in[j]) : Math.sin(a * in[j]);
      }
    }
  }

  /** Any other function of a·x and b·y, point by point. */
  record Pointwise(DoubleBinaryOperator function, double a, int x, double b, int y)
      implements Instruction {
    @Override
    public void run(double[][] registers, double[] out, int first, int count, Point now) {
      double[] left = registers[x];
      double[] right = registers[y];
      for (int j = 0; j < count; j++) {
        out[j] = function.applyAsDouble(a * left[j], b * right[j]);
      }
    }
  }
}
