package dev.breather.runner.problem;

import dev.breather.api.Wall;
import java.util.List;
import java.util.stream.Collectors;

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

  /** The conditions at both ends of an axis, without their right sides. */
  public static Term walls(List<Wall> walls) {
    return new Term(
        walls.stream()
            .map(wall -> Double.toHexString(wall.value()) + " " + Double.toHexString(wall.slope()))
            .collect(Collectors.joining(" ")),
        "boundary");
  }
}
