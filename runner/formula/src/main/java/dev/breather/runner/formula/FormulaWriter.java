package dev.breather.runner.formula;

import dev.breather.runner.text.Numbers;
import java.util.Locale;

/** Writes a tree as a formula for people, with all digits and few brackets. */
final class FormulaWriter {
  private static final int SUM = 0;
  private static final int PRODUCT = 1;
  private static final int POWER = 2;
  private static final int ATOM = 3;

  private record Text(String text, int binding) {
    /** In a place that asks for at least this binding. */
    String within(int least) {
      return binding < least ? "(" + text + ")" : text;
    }

    /** The same after an operator, which no sign may follow. */
    String after(int least) {
      return text.startsWith("-") ? "(" + text + ")" : within(least);
    }
  }

  private FormulaWriter() {}

  static String of(Node node) {
    return text(node).text;
  }

  private static Text text(Node node) {
    if (node instanceof Node.Constant constant) {
      return new Text(Numbers.full(constant.value()), constant.value() < 0 ? PRODUCT : ATOM);
    }
    if (!(node instanceof Node.Call call)) {
      return new Text(((Node.Input) node).variable().symbol(), ATOM);
    }
    Text a = text(call.first());
    Text b = text(call.second());
    return switch (call.operation()) {
      case ADD ->
          new Text(
              a.text + (b.text.startsWith("-") ? " - " + b.text.substring(1) : " + " + b.text),
              SUM);
      case SUBTRACT -> new Text(a.text + " - " + b.after(PRODUCT), SUM);
      case MULTIPLY, CHAIN -> new Text(product(a.within(PRODUCT), b.after(PRODUCT)), PRODUCT);
      case DIVIDE -> new Text(a.within(PRODUCT) + "/" + b.after(POWER), PRODUCT);
      case TABLE ->
          new Text(Spline.of(((Node.Constant) call.second()).value()).spelled(a.text), ATOM);
      case NEGATE -> new Text("-" + a.after(PRODUCT), PRODUCT);
      case POWER -> new Text(a.within(ATOM) + "^" + b.within(ATOM), POWER);
      default ->
          new Text(
              call.operation().name().toLowerCase(Locale.ROOT)
                  + "("
                  + (call.operation().arity() == 1 ? a.text : a.text + ", " + b.text)
                  + ")",
              ATOM);
    };
  }

  private static String product(String a, String b) {
    return b.startsWith("1/") ? a + b.substring(1) : a + "*" + b;
  }
}
