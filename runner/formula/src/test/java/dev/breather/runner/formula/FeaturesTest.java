package dev.breather.runner.formula;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.api.Axis;
import dev.breather.api.Grid;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeaturesTest {
  private static final List<Variable> VARIABLES =
      List.of(Variable.X, Variable.Y, Variable.T, Variable.U);
  private static final Grid BOX = Grid.of(new Axis(-40, 40, 8), new Axis(0, 6, 8));

  private static Formula parse(String text) {
    return Formula.parse(text, Scope.of(Map.of()), VARIABLES);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "TABLE")
  void boundsHoldEveryValue(Operation operation) {
    Random random = new Random(operation.name().hashCode());
    Node x = new Node.Input(Variable.X);
    for (int trial = 0; trial < 300; trial++) {
      double scale = Math.pow(10, 2 * random.nextDouble() - 1);
      Range range = Range.of(scale * random.nextGaussian(), scale * random.nextGaussian());
      Node second =
          operation.arity() == 2 && trial % 3 == 0 && !operation.name().matches(".N")
              ? Node.call(Operation.SIN, x)
              : new Node.Constant(trial % 2 == 0 ? random.nextInt(7) - 3 : random.nextDouble());
      Node node = Node.call(operation, x, second);
      Range bound = Range.of(node, Map.of(Variable.X, range));
      Point point = new Point();
      for (int i = 0; i < 20; i++) {
        point.set(Variable.X, range.low() + range.width() * random.nextDouble());
        double value = node.evaluate(point);
        double rounding = 1e-12 * (1 + Math.abs(value));
        assertThat(value < bound.low() - rounding || value > bound.high() + rounding)
            .as("%s over %s", node, range)
            .isFalse();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          exp(-((x - 3.3)/1e-5)^2)*sin(u); 1e-5
          1/(1e-8 + (x - 1)*(x - 1)); 1e-4
          sech(1000*sqrt((x - 7)^2 + (y - 1)^2)); 1e-3
          sign(x - 2) - sign(x - 2.001); 1e-3
          max(0, 1 - abs(x - 1)/1e-4); 1e-4
          cos(25*x - t); 0.04
          sign(0.01 - (x - 1)^2 - (y - 2)^2); 0.2
          sin(x)/x; 1
          abs(sin(x)); 1
          floor(4*x); 0.25
          ceil(x/3); 3
          """)
  void finestLengthIsThatOfTheNarrowestFeature(String formula, double width) {
    assertThat(new Features(parse(formula), BOX, 0, 0.01).finestLength(0))
        .isBetween(width / 8, 1.5 * width);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(-((t - 3.21)/1e-7)^2)*cos(x)",
        "sign(t - 3.21) - sign(t - 3.2100001)",
        "exp(-(x - 1)^2 - ((t - 3.21)/1e-4)^2)"
      })
  void everyPulseHoldsALandmark(String formula) {
    Point point = new Point();
    point.set(Variable.X, 1);
    assertThat(DoubleStream.of(new Features(parse(formula), BOX, 0, 100).landmarks()))
        .anyMatch(
            time -> {
              point.set(Variable.T, time);
              return parse(formula).evaluate(point) > 0.3;
            });
  }
}
