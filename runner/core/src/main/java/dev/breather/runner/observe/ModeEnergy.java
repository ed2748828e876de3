package dev.breather.runner.observe;

import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.error.InputException;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.text.Numbers;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The energy ½∫ u_t² + ω²u² of the modes that have some wavenumbers. ω² is that of the equation
 * linearised about 0, so it does not depend on how a mass splits the equation.
 */
public final class ModeEnergy {
  /** Six digits of a wavenumber are enough to name it. */
  private static final double NEARNESS = 5e-6;

  private final int[] coefficients;
  private final double[] kinetic;
  private final double[] potential;

  /** Of one field, or else of all. Messages begin with the citation. */
  public ModeEnergy(double[] wavenumbers, OptionalInt field, Dynamics dynamics, String citation) {
    Mesh mesh = dynamics.mesh();
    int points = mesh.grid().size();
    int[] slots = IntStream.range(0, points).toArray();
    for (int axis = 0; axis < wavenumbers.length; axis++) {
      slots = matching(slots, axis, Math.abs(wavenumbers[axis]), mesh, citation);
    }
    int[] fields =
        field.isPresent()
            ? new int[] {field.getAsInt()}
            : IntStream.range(0, dynamics.problem().fields().size()).toArray();
    coefficients = new int[fields.length * slots.length];
    kinetic = new double[coefficients.length];
    potential = new double[coefficients.length];
    double factor = dynamics.ownModel().energyScale() * mesh.volume() / 2;
    ProblemAnalysis analysis =
        ProblemAnalysis.of(dynamics.problem(), mesh.discretization(), dynamics.environment());
    int i = 0;
    for (int own : fields) {
      double massSquared = analysis.slopeAtRest(own);
      if (!Double.isFinite(massSquared)) {
        throw new InputException(
            citation
                + " needs the force's slope where the fields are 0, and it has none; observe"
                + " integrals instead");
      }
      for (int slot : slots) {
        int k = own * points + slot;
        coefficients[i] = k;
        kinetic[i] = factor * dynamics.forceWeight(k);
        potential[i] = kinetic[i] * (dynamics.frequencies().stiffness(k) + massSquared);
        i++;
      }
    }
  }

  private static int[] matching(int[] slots, int axis, double wanted, Mesh mesh, String citation) {
    double below = Double.NEGATIVE_INFINITY;
    double above = Double.POSITIVE_INFINITY;
    for (int slot : slots) {
      double own = mesh.wavenumber(axis, slot);
      below = own <= wanted ? Math.max(below, own) : below;
      above = own > wanted ? Math.min(above, own) : above;
    }
    double nearest = wanted - below < above - wanted ? below : above;
    double unit = Math.PI / mesh.grid().axis(axis).length();
    if (!(Math.abs(nearest - wanted) <= Math.min(unit / 100, NEARNESS * Math.max(wanted, unit)))) {
      throw new InputException(
          "%s asks for the wavenumber %s along %s, which the grid of %s points lacks; the nearest it has: %s. A wavenumber is 2*pi over the wavelength"
              .formatted(
                  citation,
                  Numbers.brief(wanted),
                  Variable.axes(3).get(axis).symbol(),
                  mesh.discretization().shape(),
                  DoubleStream.of(below, above)
                      .filter(Double::isFinite)
                      .mapToObj(own -> Numbers.significant(own, 10))
                      .collect(Collectors.joining(" and "))));
    }
    return Arrays.stream(slots)
        .filter(slot -> Math.abs(mesh.wavenumber(axis, slot) - nearest) <= 1e-9 * unit)
        .toArray();
  }

  /** From the coefficients of a state. */
  public double of(double[] q, double[] p) {
    double sum = 0;
    for (int i = 0; i < coefficients.length; i++) {
      int k = coefficients[i];
      sum += kinetic[i] * p[k] * p[k] + potential[i] * q[k] * q[k];
    }
    return sum;
  }
}
