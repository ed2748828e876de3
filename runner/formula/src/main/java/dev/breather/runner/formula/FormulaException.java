package dev.breather.runner.formula;

import dev.breather.runner.text.Words;

/** A fault in a formula, at a position in its text. */
public final class FormulaException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int CONTEXT = 50;

  public FormulaException(String text, int position, String message) {
    super(message + "\n" + pointAt(text, position));
  }

  private static String pointAt(String text, int position) {
    int from = Math.max(0, position - CONTEXT);
    String shown = text.substring(from, Math.min(text.length(), position + CONTEXT));
    return "    " + Words.printable(shown) + "\n    " + " ".repeat(position - from) + "^";
  }
}
