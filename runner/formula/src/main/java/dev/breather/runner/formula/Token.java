package dev.breather.runner.formula;

/** A piece of a formula, with look-alike signs already replaced by the plain ones. */
record Token(Kind kind, String text, int position) {
  enum Kind {
    NUMBER,
    NAME,
    SIGN,
    END
  }

  boolean is(String sign) {
    return kind == Kind.SIGN && text.equals(sign);
  }

  boolean compares() {
    return kind == Kind.SIGN && text.matches("[<>]=?");
  }
}
