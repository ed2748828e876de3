package dev.breather.runner.observe;

import dev.breather.runner.error.InputException;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.FormulaException;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Reduction;
import dev.breather.runner.formula.Symbols;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Mesh;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Computes some of a list of reductions, on one mesh. */
public final class Reductions {
  /** A fixed point keeps a weight for each coefficient only up to this many. */
  private static final int MAX_WEIGHTS = 1 << 16;

  private final Dynamics dynamics;
  private final GridFields fields;
  private final List<Reduction> chosen;
  private final Symbols symbols;
  private final ReductionEvaluator[] evaluators;
  private final Variable[] results;
  private final Point known = new Point();

  /** Those that are wanted must include all that they read. Messages begin with the citation. */
  public Reductions(
      List<Reduction> all, BitSet wanted, Symbols symbols, Dynamics dynamics, String citation) {
    this(all, wanted, symbols, dynamics, new GridFields(dynamics), citation);
  }

  Reductions(
      List<Reduction> all,
      BitSet wanted,
      Symbols symbols,
      Dynamics dynamics,
      GridFields fields,
      String citation) {
    this.dynamics = dynamics;
    this.fields = fields;
    this.symbols = symbols;
    chosen = wanted.stream().mapToObj(all::get).toList();
    results = wanted.stream().mapToObj(symbols::result).toArray(Variable[]::new);
    try {
      evaluators =
          wanted.stream()
              .mapToObj(i -> evaluator(all.get(i), i, citation))
              .toArray(ReductionEvaluator[]::new);
    } catch (FormulaException e) {
      throw new InputException(
          citation + " needs a derivative of the walls' values: " + e.getMessage());
    }
  }

  private static boolean needsCalculus(Reduction reduction, Integrand body) {
    return switch (reduction.kind()) {
      case MODE_ENERGY -> false;
      case INTEGRAL, MEAN ->
          !reduction.arguments().isEmpty()
              || body.quantities().stream().anyMatch(quantity -> quantity.axis() >= 0);
      case AT, CROSSING, MAXIMUM, MINIMUM -> true;
    };
  }

  private ReductionEvaluator evaluator(Reduction reduction, int earlier, String citation) {
    Mesh mesh = dynamics.mesh();
    Integrand body = Integrand.of(reduction.body(), symbols, dynamics.problem());
    if (mesh.discretization().isLattice() && reduction.kind() != Reduction.Kind.MODE_ENERGY) {
      return new SiteReduction(reduction, body, fields, citation);
    }
    if (fields.calculus().isEmpty() && needsCalculus(reduction, body)) {
      throw new InputException(
          citation
              + " needs derivatives or values between the points, which the space '"
              + mesh.discretization().space().name()
              + "' does not give; choose another space, observe only integrals of the fields and"
              + " mode energies, or add calculus() to the plugin's Basis");
    }
    List<Interval> domain = dynamics.problem().domain();
    double[] point =
        reduction.arguments().stream()
            .mapToDouble(argument -> argument.value().orElse(Double.NaN))
            .toArray();
    return switch (reduction.kind()) {
      case MODE_ENERGY -> {
        ModeEnergy energy = new ModeEnergy(point, reduction.field(), dynamics, citation);
        yield unused -> energy.of(fields.coefficients(false), fields.coefficients(true));
      }
      case AT -> {
        if (!keepsWeights(mesh.discretization())
            || !IntStream.range(0, point.length)
                .allMatch(axis -> domain.get(axis).holds(point[axis]))) {
          yield new MovingPointValue(
              new Interpolant(
                  body, earlier, Collections.nCopies(point.length, Nodes.none()), fields),
              reduction.arguments(),
              domain);
        }
        Arrays.setAll(point, axis -> domain.get(axis).nearest(point[axis]));
        yield new PointValue(body, point, dynamics, fields);
      }
      case INTEGRAL, MEAN ->
          new Integral(
              body,
              earlier,
              new Refinements(body, fields, dynamics.problem()),
              reduction.arguments(),
              domain.get(0),
              reduction.kind() == Reduction.Kind.MEAN ? 1 : mesh.volume());
      case CROSSING ->
          new Crossing(everywhere(body, earlier), mesh.discretization().walls(0).isEmpty());
      case MAXIMUM -> new Extremum(everywhere(body, earlier), 1);
      case MINIMUM -> new Extremum(everywhere(body, earlier), -1);
    };
  }

  private Interpolant everywhere(Integrand body, int earlier) {
    Refinements levels = new Refinements(body, fields, dynamics.problem());
    return new Interpolant(
        body,
        earlier,
        IntStream.range(0, symbols.dimensions()).mapToObj(levels::everywhere).toList(),
        levels.fields(0));
  }

  private static boolean keepsWeights(Discretization grid) {
    return grid.size() <= MAX_WEIGHTS;
  }

  /** About how many arrays as large as one field some reductions need. */
  static double arrays(List<Reduction> reductions, Symbols symbols, Discretization grid) {
    Set<Symbols.Quantity> shared = new HashSet<>();
    double levels = 1;
    double own = 0;
    for (Reduction reduction : reductions) {
      List<Symbols.Quantity> read =
          symbols.quantities().stream()
              .filter(quantity -> reduction.body().reads(quantity.variable()))
              .toList();
      shared.addAll(read);
      read.forEach(
          quantity -> shared.add(symbols.quantity(quantity.field(), quantity.isRate(), -1)));
      // In 1D, a line with its nodes and weights is the whole grid.
      int lines = grid.points().size() == 1 ? 10 + 2 * read.size() : 0;
      boolean refined =
          (reduction.kind() == Reduction.Kind.INTEGRAL || reduction.kind() == Reduction.Kind.MEAN)
              && !new Integrand(reduction.body(), read, symbols).isQuadratic();
      levels = refined ? Refinements.arrays(grid) : levels;
      own +=
          switch (reduction.kind()) {
            case MODE_ENERGY -> 0;
            case AT -> keepsWeights(grid) ? read.size() : lines;
            case INTEGRAL, MEAN, CROSSING -> lines * (refined ? levels : 1);
            case MAXIMUM, MINIMUM -> lines + 1;
          };
    }
    return own + levels * shared.size() + 2 * (levels - 1);
  }

  /** The variables that stand for the results, in their order. */
  public List<Variable> results() {
    return List.of(results);
  }

  /** About how many force evaluations one reading is worth. */
  public double cost() {
    return chosen.stream()
        .mapToDouble(
            reduction ->
                switch (reduction.kind()) {
                  case MODE_ENERGY -> 0.1;
                  case AT ->
                      reduction.arguments().stream()
                              .allMatch(argument -> argument.value().isPresent())
                          ? 0.3
                          : 5;
                  case INTEGRAL, MEAN -> 5;
                  case CROSSING, MAXIMUM, MINIMUM -> 30;
                })
        .sum();
  }

  /** The shortest time in which a formula has a bump or a switch, whatever the fields do. */
  public double finestTime(Formula formula) {
    return formula.reads(Variable.T)
        ? Integrand.features(formula, symbols, dynamics.mesh().grid(), dynamics.problem())
            .finestTime()
        : Double.POSITIVE_INFINITY;
  }

  /**
   * The same within the reductions, where a point that moves with t passes one cell after another.
   */
  public double finestTime() {
    double finest = Double.POSITIVE_INFINITY;
    for (Reduction reduction : chosen) {
      for (Formula formula : reduction.formulas()) {
        finest = Math.min(finest, finestTime(formula));
      }
      for (int axis = 0; axis < reduction.arguments().size(); axis++) {
        Formula place = reduction.arguments().get(axis);
        Problem problem = dynamics.problem();
        double way =
            Math.abs(
                place.at(Variable.T, problem.end()).value().orElse(0)
                    - place.at(Variable.T, problem.start()).value().orElse(0));
        finest =
            Math.min(
                finest,
                problem.span()
                    * dynamics
                        .mesh()
                        .grid()
                        .axis(Math.min(axis, symbols.dimensions() - 1))
                        .spacing()
                    / way);
      }
    }
    return finest;
  }

  /**
   * Reads a state from its coefficients. What it returns holds the time and the results, until the
   * next call.
   */
  public Point read(double time, double[] q, double[] p) {
    fields.load(q, p);
    return read(time);
  }

  /** The same from the state that the shared fields hold. */
  Point read(double time) {
    known.set(Variable.T, time);
    for (int i = 0; i < evaluators.length; i++) {
      known.set(results[i], evaluators[i].read(known));
    }
    return known;
  }

  /** How far one result of the latest reading may be off, if the fields were exact. */
  public double doubt(int result) {
    return evaluators[result].doubt();
  }
}
