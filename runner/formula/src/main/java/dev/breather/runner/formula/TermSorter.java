package dev.breather.runner.formula;

import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sorts the terms of one field's equation into the exact flow and the kick. */
final class TermSorter {
  private static final Node ZERO = new Node.Constant(0);

  private final Jets jets;
  private final int field;
  private final Function<Node, Formula> formula;
  private final BiFunction<Node, String, FormulaException> fault;

  /** By the number of derivatives in time. */
  private final Multiplier[] linear = {Multiplier.ZERO, Multiplier.ZERO, Multiplier.ZERO};

  private final List<Node> force = new ArrayList<>();
  private final List<Node> others = new ArrayList<>();
  private final List<Node> inRate = new ArrayList<>();
  private Multiplier onForce = Multiplier.ONE;
  private Node damping = ZERO;
  private Node friction = ZERO;

  /** {@code fault} marks the derivatives that a tree reads. */
  TermSorter(
      Jets jets,
      int field,
      Function<Node, Formula> formula,
      BiFunction<Node, String, FormulaException> fault) {
    this.jets = jets;
    this.field = field;
    this.formula = formula;
    this.fault = fault;
  }

  private Node own(int time, Atom.Orders orders) {
    return jets.jet(field, time, orders);
  }

  /**
   * {@code mustVary} says that some other field's damping is not in its flow, or a wall has some.
   */
  SortedTerms sort(Node equation, boolean mustVary) {
    List<Jets.Term> terms = normalised(equation);
    Node whole = jets.withoutSlopes(Jets.sum(terms.stream().map(Jets.Term::whole)));
    if (!jets.box.isLattice()) {
      new WellPosed(jets, field, whole, fault).require();
    }
    withLaplacian(terms).forEach(this::place);
    List<Node> tension =
        IntStream.range(0, jets.box.dimensions()).mapToObj(axis -> tension(whole, axis)).toList();
    if (!jets.box.isLattice()) {
      takeSpeedIntoFlow();
    }
    takeMultiplier();
    boolean varies =
        mustVary
            || !(damping instanceof Node.Constant)
            || !Algebra.is(friction, 0)
            || !inRate.isEmpty();
    // A kick is exact only for a damping that acts on each point by itself, beside a force that
    // does so.
    if (varies && !(inRate.isEmpty() && linear[1].isZero() && linear[2].order() == 0)) {
      inRate.add(Algebra.product(Algebra.sum(damping, friction), own(1, Atom.Orders.NONE)));
      inRate.add(spelled(1));
      damping = ZERO;
      friction = ZERO;
      linear[1] = Multiplier.ZERO;
    }
    Node inFlow = varies ? ZERO : Algebra.product(damping, own(1, Atom.Orders.NONE));
    Node pointwise = Jets.sum(force.stream());
    Node kicked =
        onForce.equals(Multiplier.ONE)
            ? pointwise
            : Node.call(
                Operation.NEGATE,
                jets.of(
                    new Atom.Slope(
                        formula.apply(pointwise), onForce.factors().keySet().iterator().next())));
    Node braking =
        varies ? Algebra.product(Algebra.sum(damping, friction), own(1, Atom.Orders.NONE)) : ZERO;
    return new SortedTerms(
        new SortedTerms.Modes(linear[2], linear[1], linear[0], onForce),
        formula.apply(damping),
        formula.apply(friction),
        formula.apply(pointwise),
        formula.apply(Jets.sum(others.stream())),
        formula.apply(Jets.sum(inRate.stream())),
        tension.stream().map(formula).toList(),
        jets.spelled(
            Jets.sum(
                Stream.of(terms(2), Stream.of(inFlow), terms(1), terms(0))
                    .flatMap(stream -> stream))),
        jets.spelled(
            Jets.sum(
                Stream.of(Stream.of(kicked, braking), others.stream(), inRate.stream())
                    .flatMap(stream -> stream))));
  }

  private Stream<Node> terms(int time) {
    return linear[time].factors().entrySet().stream()
        .map(
            term ->
                new Jets.Term(new Node.Constant(term.getValue()), own(time, term.getKey()))
                    .whole());
  }

  private Node spelled(int time) {
    return Jets.sum(terms(time));
  }

  /** The terms, over the factor of u_tt. */
  private List<Jets.Term> normalised(Node equation) {
    List<Jets.Term> terms = jets.terms(equation);
    Node acceleration = own(2, Atom.Orders.NONE);
    Node inertia =
        Jets.sum(
            terms.stream().filter(term -> term.rest().equals(acceleration)).map(Jets.Term::factor));
    for (Jets.Term term : terms.stream().filter(term -> jets.timeOrder(term.rest()) > 1).toList()) {
      if (jets.timeOrder(term.rest()) > 2) {
        throw fault.apply(
            term.rest(),
            "the equation must be of second order in time, and this is of a higher one");
      }
      if (!(jets.atom(term.rest()).orElse(null) instanceof Atom.Jet jet)) {
        throw fault.apply(
            term.rest(),
            "the equation must be linear in its second derivative by t, with a factor that reads"
                + " only the position and the time; divide by any other");
      }
      if (jet.field() != field || jet.shift() != 0) {
        throw fault.apply(
            term.rest(),
            "each equation may hold the second derivative by t of one field alone; solve for them");
      }
      if (jet.orders().total() > 0
          && !(jet.orders().isEven()
              && term.factor() instanceof Node.Constant
              && inertia instanceof Node.Constant)) {
        throw fault.apply(
            term.rest(),
            "an inertia with derivatives in space must have an even number of them, and constant"
                + " factors");
      }
    }
    if (Algebra.is(inertia, 0)) {
      throw fault.apply(
          equation,
          "the equation must be of second order in time, with a term "
              + FormulaWriter.of(acceleration));
    }
    DoubleSummaryStatistics seen =
        jets.box.samples().stream().mapToDouble(inertia::evaluate).summaryStatistics();
    if (!(seen.getMin() > 0 || seen.getMax() < 0)) {
      throw fault.apply(acceleration, "the factor of this term must keep its sign, and never be 0");
    }
    linear[2] = Multiplier.ONE;
    return terms.stream()
        .filter(term -> !term.rest().equals(acceleration))
        .map(
            term ->
                new Jets.Term(
                    Algebra.is(inertia, 1)
                        ? term.factor()
                        : term.factor().equals(inertia)
                            ? new Node.Constant(1)
                            : Node.call(Operation.DIVIDE, term.factor(), inertia),
                    term.rest()))
        .collect(
            Collectors.toCollection(
                () -> new ArrayList<>(List.of(new Jets.Term(new Node.Constant(1), acceleration)))));
  }

  /** u_rr + 2/r u_r leaves terms in u_r that cancel, and u[+1] + u[-1] is a Laplacian too. */
  private List<Jets.Term> withLaplacian(List<Jets.Term> given) {
    List<Jets.Term> terms = new ArrayList<>(given.subList(1, given.size()));
    for (int time = 0; time < 2 && jets.box.radial() > 1; time++) {
      Node slope = own(time, Atom.Orders.along(0, 1));
      List<Jets.Term> slopes = terms.stream().filter(term -> term.rest().equals(slope)).toList();
      if (jets.box.samples().stream()
          .allMatch(
              point ->
                  Math.abs(slopes.stream().mapToDouble(term -> term.factor().evaluate(point)).sum())
                      <= 1e-14
                          * slopes.stream()
                              .mapToDouble(term -> Math.abs(term.factor().evaluate(point)))
                              .sum())) {
        terms.removeAll(slopes);
      }
    }
    if (jets.box.isLattice()) {
      List<Node> sites =
          Stream.of(1, -1)
              .map(shift -> jets.of(new Atom.Jet(field, 0, Atom.Orders.NONE, shift)))
              .toList();
      List<Node> factors =
          sites.stream()
              .map(
                  site ->
                      Jets.sum(
                          terms.stream()
                              .filter(term -> term.rest().equals(site))
                              .map(Jets.Term::factor)))
              .toList();
      if (factors.get(0) instanceof Node.Constant factor
          && factor.value() < 0
          && factor.equals(factors.get(1))) {
        terms.removeIf(term -> sites.contains(term.rest()));
        terms.add(
            new Jets.Term(
                new Node.Constant(factor.value() * Math.pow(jets.box.spacing(), 2)),
                own(0, Atom.Orders.LAPLACIAN)));
        terms.add(new Jets.Term(new Node.Constant(2 * factor.value()), own(0, Atom.Orders.NONE)));
      }
    }
    Predicate<Jets.Term> isMass =
        term ->
            term.rest().equals(own(0, Atom.Orders.NONE)) && term.factor() instanceof Node.Constant;
    if (terms.stream().filter(isMass).count() > 1) {
      Node mass = Jets.sum(terms.stream().filter(isMass).map(Jets.Term::factor));
      terms.removeIf(isMass);
      terms.add(new Jets.Term(mass, own(0, Atom.Orders.NONE)));
    }
    return terms;
  }

  private void place(Jets.Term term) {
    Node whole = term.whole();
    Variable rate = jets.variable(own(1, Atom.Orders.NONE));
    if (jets.atom(term.rest()).orElse(null) instanceof Atom.Jet jet
        && jet.field() == field
        && jet.shift() == 0
        && jet.orders().total() > 0
        && jet.orders().isEven()
        && term.factor() instanceof Node.Constant factor) {
      linear[jet.time()] = linear[jet.time()].plus(inOneForm(jet.orders()), factor.value());
    } else if (jets.isPointwise(whole)) {
      force.add(whole);
    } else if (jets.timeOrder(whole) == 0) {
      others.add(whole);
    } else if (Algebra.is(Algebra.substitute(term.rest(), rate, ZERO), 0)
        && formula.apply(whole).degreeIn(List.of(rate)) == 1
        && jets.timeOrder(Jets.partial(whole, rate)) == 0) {
      Node factor = Algebra.product(term.factor(), Jets.partial(term.rest(), rate));
      damping = jets.isKnown(factor) ? Algebra.sum(damping, factor) : damping;
      friction = jets.isKnown(factor) ? friction : Algebra.sum(friction, factor);
    } else {
      inRate.add(whole);
    }
  }

  /** Along a radius alone, the even derivatives are Laplacians. */
  private Atom.Orders inOneForm(Atom.Orders orders) {
    return jets.box.dimensions() == 1 && jets.box.radial() > 1
        ? new Atom.Orders(Atom.Orders.NONE.axes(), orders.total() / 2)
        : orders;
  }

  private Node tension(Node node, int axis) {
    return Jets.sum(
        Stream.of(Atom.Orders.along(axis, 2), Atom.Orders.LAPLACIAN)
            .map(
                orders ->
                    Algebra.product(
                        new Node.Constant(-1), Jets.partial(node, jets.variable(own(0, orders))))));
  }

  /** Where the speed varies, the flow takes its mean square, and the kick the rest. */
  private void takeSpeedIntoFlow() {
    Node rest = jets.withoutSlopes(Jets.sum(others.stream()));
    boolean inSeries =
        others.stream()
            .flatMap(node -> jets.read(node).stream())
            .anyMatch(variable -> jets.atom(variable) instanceof Atom.Slope);
    for (int axis = 0; axis < jets.box.dimensions(); axis++) {
      double mean =
          jets.box.samples().stream()
              .mapToDouble(jets.atRest(tension(rest, axis))::evaluate)
              .average()
              .orElseThrow();
      if (mean > 0 && Double.isFinite(mean)) {
        double squared = Double.parseDouble(Numbers.significant(mean, 2));
        Atom.Orders once = Atom.Orders.along(axis, 1);
        linear[0] = linear[0].plus(inOneForm(once.plus(once)), -squared);
        // Two first derivatives of a series drop its shortest wave, which then keeps the flow's
        // frequency.
        others.add(
            Algebra.product(
                new Node.Constant(squared),
                inSeries && jets.box.isPeriodic(axis)
                    ? jets.of(new Atom.Slope(formula.apply(own(0, once)), once))
                    : own(0, once.plus(once))));
      }
    }
  }

  /**
   * A force that stands under a second derivative alone, as in Boussinesq's equations, needs no
   * further transform.
   */
  private void takeMultiplier() {
    List<Jets.Term> terms = jets.terms(Jets.sum(others.stream()));
    List<Atom.Slope> slopes =
        terms.stream()
            .filter(term -> term.factor() instanceof Node.Constant)
            .flatMap(term -> jets.atom(term.rest()).stream())
            .filter(Atom.Slope.class::isInstance)
            .map(Atom.Slope.class::cast)
            .toList();
    Set<Atom.Orders> whole =
        jets.box.dimensions() == 1
            ? Set.of(Atom.Orders.LAPLACIAN, Atom.Orders.along(0, 2))
            : Set.of(Atom.Orders.LAPLACIAN);
    if (force.isEmpty()
        && !terms.isEmpty()
        && slopes.size() == terms.size()
        && IntStream.range(0, jets.box.dimensions()).allMatch(jets.box::isPeriodic)
        && slopes.stream()
            .allMatch(
                slope -> whole.contains(slope.orders()) && jets.isPointwise(slope.body().root()))) {
      IntStream.range(0, terms.size())
          .forEach(
              i ->
                  force.add(
                      new Jets.Term(
                              Node.call(Operation.NEGATE, terms.get(i).factor()),
                              slopes.get(i).body().root())
                          .whole()));
      onForce = Multiplier.ZERO.plus(slopes.get(0).orders(), -1);
      others.clear();
    }
  }
}
