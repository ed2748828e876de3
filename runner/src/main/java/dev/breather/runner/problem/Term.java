package dev.breather.runner.problem;

/**
 * A part of an equation that a config gives.
 *
 * @param canonical a spelling that never changes; empty if the config leaves the term out
 * @param citation how a message about it begins: the place, the key and the text
 */
public record Term(String canonical, String citation) {
  public static Term mass(double mass) {
    return new Term(Double.toHexString(mass), "mass");
  }
}
