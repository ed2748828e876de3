package dev.breather.runner.formula;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** The operators and functions of formulas. StrictMath gives the same bits on every machine. */
enum Operation {
  ADD((a, b) -> a + b),
  SUBTRACT((a, b) -> a - b),
  MULTIPLY((a, b) -> a * b),
  DIVIDE((a, b) -> a / b),
  POWER((a, b) -> b == 2 ? a * a : StrictMath.pow(a, b)),
  NEGATE(a -> -a),
  /** A product in a derivative, where 0 wins over an infinite slope. No text spells it. */
  CHAIN((a, b) -> a == 0 || b == 0 ? 0 : a * b),
  /** A function from a file, by its {@link Spline#key key}. */
  TABLE((a, key) -> Spline.of(key).at(a)),
  SIN(a -> StrictMath.sin(a)),
  COS(a -> StrictMath.cos(a)),
  TAN(a -> StrictMath.tan(a)),
  SEC(a -> 1 / StrictMath.cos(a)),
  ASIN(a -> StrictMath.asin(a)),
  ACOS(a -> StrictMath.acos(a)),
  ATAN(a -> StrictMath.atan(a)),
  ATAN2((a, b) -> StrictMath.atan2(a, b)),
  SINH(a -> StrictMath.sinh(a)),
  COSH(a -> StrictMath.cosh(a)),
  TANH(a -> StrictMath.tanh(a)),
  SECH(a -> 1 / StrictMath.cosh(a)),
  ASINH(a -> SpecialFunctions.asinh(a)),
  ACOSH(a -> SpecialFunctions.acosh(a)),
  ATANH(a -> SpecialFunctions.atanh(a)),
  EXP(a -> StrictMath.exp(a)),
  LOG(a -> StrictMath.log(a)),
  LOG10(a -> StrictMath.log10(a)),
  SQRT(a -> Math.sqrt(a)),
  ABS(a -> Math.abs(a)),
  SIGN(a -> Math.signum(a)),
  FLOOR(a -> Math.floor(a)),
  CEIL(a -> Math.ceil(a)),
  MIN((a, b) -> Math.min(a, b)),
  MAX((a, b) -> Math.max(a, b)),
  SN((u, m) -> Elliptic.at(u, m).sn()),
  CN((u, m) -> Elliptic.at(u, m).cn()),
  DN((u, m) -> Elliptic.at(u, m).dn()),
  ELLIPK(m -> Elliptic.quarterPeriod(m)),
  // From here on, a name yields to a parameter. New functions go at the end.
  ERF(a -> SpecialFunctions.erf(a)),
  J0(a -> Bessel.j0(a)),
  J1(a -> Bessel.j1(a));

  private static final Map<String, Operation> FUNCTIONS = functions();

  private final int arity;

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas above keep no state.
  private final DoubleBinaryOperator function;

  Operation(DoubleUnaryOperator function) {
    this.arity = 1;
    this.function = (a, unused) -> function.applyAsDouble(a);
  }

  Operation(DoubleBinaryOperator function) {
    this.arity = 2;
    this.function = function;
  }

  private static Map<String, Operation> functions() {
    Map<String, Operation> functions =
        new TreeMap<>(
            Map.of("ln", LOG, "arcsin", ASIN, "arccos", ACOS, "arctan", ATAN, "pow", POWER));
    for (Operation operation : values()) {
      if (operation.compareTo(SIN) >= 0) {
        functions.put(operation.name().toLowerCase(Locale.ROOT), operation);
      }
    }
    return functions;
  }

  static Optional<Operation> function(String name) {
    return Optional.ofNullable(FUNCTIONS.get(name.toLowerCase(Locale.ROOT)));
  }

  static Set<String> functionNames() {
    return Collections.unmodifiableSet(FUNCTIONS.keySet());
  }

  /** Whether configs and plugins may have a parameter of this name, which then hides it. */
  boolean yieldsToParameter() {
    return compareTo(ERF) >= 0;
  }

  DoubleBinaryOperator function() {
    return function;
  }

  int arity() {
    return arity;
  }

  /** A function of one argument ignores the second. */
  double apply(double first, double second) {
    return function.applyAsDouble(first, second);
  }
}
