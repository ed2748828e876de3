package dev.breather.runner.plot;

import java.util.Locale;

/** Why a figure has no value somewhere. The colours are in neither colour scale. */
public enum Gap {
  BROKEN("blew up or failed", 0xff00ff),
  EMPTY("no value", 0x999999);

  private final String label;
  private final int rgb;

  Gap(String label, int rgb) {
    this.label = label;
    this.rgb = rgb;
  }

  String label() {
    return label;
  }

  int rgb() {
    return rgb;
  }

  String hex() {
    return String.format(Locale.ROOT, "%06X", rgb);
  }

  /** A place along x where a chart has a gap. It is drawn as a stroke on the upper edge. */
  public record Mark(double x, Gap gap) {}
}
