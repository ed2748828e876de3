package dev.breather.runner.accuracy;

/** Which part of the error a reference lays bare. */
public enum ErrorKind {
  TIME("time error alone: the reference has the same grid"),
  SPACE("space error alone: the reference has the same integrator and step"),
  TOTAL("time and space error together");

  private final String description;

  ErrorKind(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}
