package dev.breather.runner.simulation;

import dev.breather.api.CoupledModel;
import dev.breather.api.Model;
import dev.breather.runner.error.InputException;
import dev.breather.runner.formula.Multiplier;
import dev.breather.runner.formula.SortedTerms;
import dev.breather.runner.problem.Medium;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The linear part of a problem on a mesh: the model's ω², with each field's speed or dispersion,
 * and with the mass that goes into its exact flow. Coefficients count through all fields.
 */
public final class Frequencies {
  /**
   * Eigenvalues at which ω² is tried for being that of plain waves, in a box of about unit size.
   */
  private static final double[] TRIED = {0.37, 5.3, 811};

  /** So large that the slope up to it keeps its digits beside any mass. */
  private static final double FAR = 0x1p80;

  private final Problem problem;
  private final Model model;
  private final Mesh mesh;
  private final Environment environment;
  private final int points;
  private final double[] massSquared;
  private final double[] massShift;

  /**
   * A typed equation's K, M, Γ and N for each coefficient. Each is empty where it has the plain
   * value.
   */
  private final double[] stiffnesses;

  private final double[] inertias;
  private final double[] frictions;
  private final double[] onForce;

  /**
   * Made when first read, for all runs of the problem on this grid. Large grids need their memory.
   */
  private @Nullable Table stiffnessTable;

  private @Nullable Table omegaTable;

  /** Its field is final, so that another thread sees it whole. */
  private static final class Table {
    private final double[] entries;

    Table(int size, IntToDoubleFunction entry) {
      entries = new double[ModeTables.areKept(2L * size) ? size : 0];
      Arrays.setAll(entries, entry);
    }
  }

  Frequencies(Problem problem, Model model, Mesh mesh, Environment environment) {
    this.environment = environment;
    this.problem = problem;
    this.model = model;
    this.mesh = mesh;
    points = mesh.grid().size();
    massSquared = new double[problem.fields().size()];
    massShift = new double[massSquared.length];
    stiffnesses = table(SortedTerms.Modes::stiffness, Multiplier.ZERO);
    inertias = table(SortedTerms.Modes::inertia, Multiplier.ONE);
    frictions = table(SortedTerms.Modes::friction, Multiplier.ZERO);
    onForce = table(SortedTerms.Modes::onForce, Multiplier.ONE);
    for (int field = 0; field < massSquared.length; field++) {
      massSquared[field] = chooseMassSquared(field);
      massShift[field] = massSquared[field] - ownMassSquared(field);
    }
  }

  private double[] table(Function<SortedTerms.Modes, Multiplier> part, Multiplier plain) {
    List<Multiplier> byField = problem.media().stream().map(Medium::modes).map(part).toList();
    double[] table = new double[byField.stream().allMatch(plain::equals) ? 0 : mesh.size()];
    Arrays.setAll(
        table, k -> byField.get(field(k)).at(axis -> mesh.eigenvalue(axis, k), mesh.eigenvalue(k)));
    return table;
  }

  /** M. */
  public double inertia(int coefficient) {
    return inertias.length == 0 ? 1 : inertias[coefficient];
  }

  /** N, by which the force acts on a mode. */
  public double onForce(int coefficient) {
    return onForce.length == 0 ? 1 : onForce[coefficient];
  }

  /** Γ, with the field's damping if that is constant. */
  public double friction(int coefficient) {
    return problem.media().get(field(coefficient)).damping().value().orElse(0)
        + (frictions.length == 0 ? 0 : frictions[coefficient]);
  }

  void applyMultiplier(double[] force) {
    for (int k = 0; k < onForce.length; k++) {
      force[k] *= onForce[k];
    }
  }

  void divideByInertia(double[] force) {
    for (int k = 0; k < inertias.length; k++) {
      force[k] /= inertias[k];
    }
  }

  private double chooseMassSquared(int field) {
    Medium medium = problem.media().get(field);
    OptionalDouble given = medium.mass().isPresent() ? medium.mass() : problem.mass();
    double own = ownMassSquared(field);
    double wanted = given.isPresent() ? given.getAsDouble() * given.getAsDouble() : own;
    // A Robin wall or a dispersion can make a mode grow, and no mass makes that an error.
    boolean mayGrow = medium.disperses() || mesh.hasRobinWall();
    if (wanted >= own && !mayGrow) {
      return wanted;
    }
    double least = leastMassSquared(field);
    if (wanted < least && !mayGrow) {
      throw new InputException(
          "mass: "
              + Numbers.brief(Math.sqrt(wanted))
              + " leaves some waves of '"
              + problem.equation().name()
              + "' without a real frequency; take at least "
              + Numbers.significant(1.01 * Math.sqrt(least), 3)
              + ", or remove the key");
    }
    return wanted < least ? least : wanted;
  }

  private double ofModel(int field, double eigenvalue) {
    return model instanceof CoupledModel coupled
        ? coupled.frequencySquared(field, eigenvalue)
        : model.frequencySquared(eigenvalue);
  }

  /** The model's ω² for an eigenvalue of −Δ, before the problem's mass is applied. */
  double squared(int field, double eigenvalue) {
    Medium medium = problem.media().get(field);
    if (eigenvalue < 0 && medium.dispersion().isPresent()) {
      throw new InputException(
          medium.dispersion().get().cite("dispersion")
              + " needs a real wavenumber, but a Robin wall under boundary holds a mode without"
              + " one; use speed, or change the sign of u in that wall's condition");
    }
    double operator = medium.operator(eigenvalue);
    if (!Double.isFinite(operator) && medium.dispersion().isPresent()) {
      throw new InputException(
          medium.dispersion().get().cite("dispersion")
              + " gives "
              + operator
              + " at k = "
              + Numbers.brief(Math.sqrt(eigenvalue))
              + "; it must be finite for every wavenumber of the grid");
    }
    return ofModel(field, operator);
  }

  /** The c² of ω² = m² + c²k². Walls with a right side are understood for such waves alone. */
  double speedSquared(int field) {
    Medium medium = problem.media().get(field);
    double unit = Math.scalb(1.0, -2 * Math.getExponent(problem.domain().get(0).length()));
    double slope = (ofModel(field, medium.operator(FAR * unit)) - squared(field, 0)) / (FAR * unit);
    for (double tried : TRIED) {
      double eigenvalue = tried * unit;
      double found = ofModel(field, medium.operator(eigenvalue));
      if (!(Math.abs(found - squared(field, 0) - slope * eigenvalue)
          <= 1e-12 * (Math.abs(found) + Math.abs(squared(field, 0))))) {
        throw new InputException(
            "boundary: a wall with a right side other than 0 does not go with "
                + (medium.dispersion().isPresent()
                    ? "dispersion"
                    : "equation '" + problem.equation().name() + "'")
                + ", whose linear part is not a multiple of the Laplacian; make the right sides 0");
      }
    }
    return slope;
  }

  /** The frequency that the gradient alone gives a wave, in the user's clock. */
  public double ofWavenumber(int field, double wavenumber) {
    return model.clockRate()
        * Math.sqrt(
            Math.max(0, squared(field, wavenumber * wavenumber) - ownMassSquared(field))
                / problem.media().get(field).modes().inertia().along(0, wavenumber * wavenumber));
  }

  /** The field to which a coefficient or a value belongs. */
  public int field(int entry) {
    return entry < points ? 0 : entry / points;
  }

  /** The part of ω² that the model's potential holds. */
  public double ownMassSquared(int field) {
    return ofModel(field, 0);
  }

  /** The rest of ω², which comes from the gradient. */
  public double stiffness(int coefficient) {
    if (stiffnessTable == null) {
      stiffnessTable = shared("stiffness", this::computeStiffness);
    }
    return stiffnessTable.entries.length > 0
        ? stiffnessTable.entries[coefficient]
        : computeStiffness(coefficient);
  }

  private Table shared(String name, IntToDoubleFunction entry) {
    return environment.kept(
        Table.class,
        List.of(name, problem, problem.equation().provider(), mesh.discretization()),
        () -> new Table(mesh.size(), entry));
  }

  private double computeStiffness(int coefficient) {
    int field = field(coefficient);
    return isTabled(field)
        ? stiffnesses[coefficient]
        : squared(field, mesh.eigenvalue(coefficient)) - ownMassSquared(field);
  }

  private boolean isTabled(int field) {
    return stiffnesses.length > 0 && !problem.media().get(field).modes().stiffness().isZero();
  }

  /** The same part of the exact flow's ω². */
  public double massSquared(int field) {
    return massSquared[field];
  }

  /** What the problem's mass adds to the model's ω², and, times the field, to its g. */
  public double massShift(int field) {
    return massShift[field];
  }

  /** Above 0 only if some waves are slower than the longest, so that ω² would turn negative. */
  public double leastMassSquared(int field) {
    double least = 0;
    for (int k = field * points; k < (field + 1) * points; k++) {
      least = onForce(k) > 0 ? Math.max(least, -stiffness(k) / onForce(k)) : least;
    }
    return least;
  }

  public double omega(int coefficient) {
    if (omegaTable == null) {
      omegaTable = shared("omega", this::computeOmega);
    }
    return omegaTable.entries.length > 0
        ? omegaTable.entries[coefficient]
        : computeOmega(coefficient);
  }

  private double computeOmega(int coefficient) {
    int field = field(coefficient);
    double squared =
        massShift[field] == 0 && !isTabled(field) && onForce.length == 0
            ? squared(field, mesh.eigenvalue(coefficient))
            : stiffness(coefficient) + onForce(coefficient) * massSquared[field];
    // The least mass makes it 0, but for rounding.
    squared =
        squared < 0 && squared > -1e-12 * massSquared[field] * onForce(coefficient) ? 0 : squared;
    if (!(squared >= 0)) {
      throw new IllegalStateException(
          "the equation gives the squared frequency "
              + squared
              + "; a negative part belongs in its force");
    }
    return Math.sqrt(squared / inertia(coefficient));
  }

  /** The lowest frequency that the flow gives a uniform field. */
  public double carrier() {
    return Math.sqrt(Math.max(0, Arrays.stream(massSquared).min().orElseThrow()));
  }

  /** ω − Ω. Where ω² is linear in the eigenvalue, its slope gives that without cancellation. */
  public double detuning(int coefficient) {
    int field = field(coefficient);
    double omega = omega(coefficient);
    if (inertias.length > 0 || onForce.length > 0 || omega + carrier() == 0) {
      return omega - carrier();
    }
    double rest = stiffness(coefficient);
    double linear =
        (ofModel(field, FAR) - ownMassSquared(field))
            / FAR
            * problem.media().get(field).operator(mesh.eigenvalue(coefficient));
    boolean isLinear = !isTabled(field) && Math.abs(linear - rest) <= 4 * Math.ulp(omega * omega);
    return ((isLinear ? linear : rest)
            + (massSquared[field] - Arrays.stream(massSquared).min().orElseThrow()))
        / (omega + carrier());
  }

  /** Adds the part of g that the problem's mass brings, to values or to coefficients. */
  void addMassShift(double[] q, double[] out) {
    int length = q.length / massShift.length;
    for (int field = 0; field < massShift.length; field++) {
      if (massShift[field] != 0) {
        add(massShift[field], q, out, field * length, (field + 1) * length);
      }
    }
  }

  private static void add(double factor, double[] q, double[] out, int from, int to) {
    for (int k = from; k < to; k++) {
      out[k] += factor * q[k];
    }
  }
}
