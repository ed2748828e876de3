package dev.breather.runner.simulation;

import dev.breather.api.Damping;
import dev.breather.api.GridView;
import dev.breather.api.Oscillators;
import java.util.Arrays;

/**
 * Oscillators of one frequency without a space, on which an integrator is tried before a run. Their
 * coefficients serve as their values.
 */
public abstract class StandInSystem implements Oscillators, GridView {
  private final double[] q;
  private final double[] p;
  private final double frequency;
  private final double step;
  private final Damping damping;

  /** They start at q = p = 0. */
  protected StandInSystem(int size, double frequency, double step, Damping damping) {
    q = new double[size];
    p = new double[size];
    this.frequency = frequency;
    this.step = step;
    this.damping = damping;
  }

  private double[] filled(double value) {
    double[] array = new double[q.length];
    Arrays.fill(array, value);
    return array;
  }

  @Override
  public int size() {
    return q.length;
  }

  @Override
  public double[] q() {
    return q;
  }

  @Override
  public double[] p() {
    return p;
  }

  @Override
  public double[] omega() {
    return filled(frequency);
  }

  @Override
  public double step() {
    return step;
  }

  @Override
  public double time(long n) {
    return n * step;
  }

  @Override
  public Damping damping() {
    return damping;
  }

  @Override
  public void force(double[] values, double t) {
    force(values, t, values);
  }

  @Override
  public void toValues(double[] coefficients, double[] values) {
    System.arraycopy(coefficients, 0, values, 0, q.length);
  }

  @Override
  public void toCoefficients(double[] values, double[] coefficients) {
    System.arraycopy(values, 0, coefficients, 0, q.length);
  }

  @Override
  public boolean hasPotential() {
    return true;
  }

  @Override
  public double massSquared() {
    return frequency * frequency;
  }

  @Override
  public double[] weights() {
    return filled(1);
  }
}
