package dev.breather.runner.population;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Forces and data with small scales in space. */
final class FineStructure {
  static final List<Family> FAMILIES =
      List.of(
          new Family("impurity", 1, FineStructure::impurity),
          new Family("barrier", 1, FineStructure::barrier),
          new Family("rough", 2, FineStructure::rough),
          new Family("ripple", 1, FineStructure::ripple));

  private FineStructure() {}

  private static void impurity(Problem p) {
    double length = p.space.equals("fourier") ? 2 * Math.PI : Math.PI;
    p.side(0, length, 8);
    double width = p.let("W", p.spread(0.04, 0.2));
    p.let("X", length * p.spread(0.42, 0.58));
    p.let("H", p.spread(0.003, 0.7) / width);
    String force = "(1 - H*exp(-((x - X)/W)^2))*" + p.pick("u", "sin(u)");
    p.equation(force, p.mode(1).shape(), "0");
    p.endWithin(0.5, 2.5);
    // The impurity's spectrum, exp(−k²W²/4), is below 1e-10 from k = 10/W.
    int points = 64;
    while (0.75 * Math.PI * points / length < 9 / width) {
      points *= 2;
    }
    p.solveFrom(p.box.scaled(points / 8.0));
  }

  /**
   * A standing wave that is cos qx on a barrier |x| &lt; A and C cos(k|x| + P) beside it. The box
   * ends where that wave meets the boundary condition.
   */
  private static void barrier(Problem p) {
    double k = p.let("K", p.spread(1, 2));
    double a = p.let("A", p.spread(0.01, 0.7));
    double height = p.let("H", p.chance(0.5) ? p.spread(1e-4, 0.9) : -p.spread(1e-4, 2));
    double q = p.let("Q", Math.sqrt(k * k - height));
    double slope = q / k * Math.sin(q * a);
    double phase = p.let("P", Math.atan2(slope, Math.cos(q * a)) - k * a);
    p.let("C", Math.hypot(slope, Math.cos(q * a)));
    double half = ((p.space.equals("sine") ? 1.5 : 1) * Math.PI - phase) / k;
    p.side(-half, 2 * half, 16);
    p.let("W", Math.sqrt(1 + k * k));
    String inside = "(1 + sign(A - abs(x)))/2";
    String shape = "(" + inside + "*cos(Q*x) + (1 - " + inside + ")*C*cos(K*abs(x) + P))";
    p.equation("(1 + H*" + inside + ")*u", shape + "*cos(W*t)", "-W*sin(W*t)*" + shape);
    p.endWithin(1, 8);
    // A grid moves each edge by up to half a cell, so it converges only like h.
    double shift = Math.abs(height) * p.end * 2 * half / 128;
    p.tolerance = Math.max(p.tolerance, Math.min(1e-2, shift * p.spread(0.5, 20)));
    p.box = p.box.scaled(1 << p.whole(1, 4));
  }

  /** Data with only a few derivatives, whose Fourier series turns mode by mode. */
  private static void rough(Problem p) {
    p.side(0, p.space.equals("fourier") ? 2 * Math.PI : Math.PI, 16);
    int lost = p.norm.equals("h2") ? 2 : p.norm.startsWith("energy") ? 1 : 0;
    p.let("P", lost + p.whole(2, 7) / 2.0 + 0.5);
    double mass = p.let("M", p.spread(0.3, 3));
    String u = p.space.equals("sine") ? "sin(x)*abs(cos(x))^P" : "abs(cos(x))^P";
    p.equation("M*u", u, "0");
    p.endWithin(1, 10);
    Box fine = p.box.scaled(512);
    double[] data = p.data(fine, 0).u;
    DoubleUnaryOperator omega = k2 -> Math.sqrt(mass + k2);
    Side side = fine.first();
    Wave end =
        new Wave(
            fine,
            side.filter(data, omega.andThen(w -> Math.cos(w * p.end))),
            side.filter(data, omega.andThen(w -> -w * Math.sin(w * p.end))));
    p.endsAs(end);
    double dropped = p.size(end.minus(end.on(p.box.scaled(16))));
    p.tolerance = Math.max(p.tolerance, Math.min(1e-2, dropped * p.spread(30, 1000)));
  }

  /** A long wave with a faint short one, which a coarse grid takes for another long wave. */
  private static void ripple(Problem p) {
    p.plainBox(0);
    int number = p.chance(0.4) ? 16 * p.whole(1, 3) + p.whole(0, 1) : p.whole(10, 50);
    Problem.Mode slow = p.mode(1);
    Problem.Mode fast = p.mode(number);
    double mass = p.let("M", p.spread(0.3, 3));
    p.let("O", Math.sqrt(mass + slow.eigenvalue()));
    p.let("W", Math.sqrt(mass + fast.eigenvalue()));
    p.let("A", Math.min(0.1, p.tolerance * p.spread(0.1, 1e4)));
    p.equation(
        "M*u",
        "cos(O*t)*" + slow.shape() + " + A*cos(W*t)*" + fast.shape(),
        "-O*sin(O*t)*" + slow.shape() + " - A*W*sin(W*t)*" + fast.shape());
    p.endWithin(1, 20);
  }
}
