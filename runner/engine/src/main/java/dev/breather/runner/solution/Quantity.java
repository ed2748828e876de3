package dev.breather.runner.solution;

import dev.breather.runner.observe.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Anything that has a value and an error. */
public sealed interface Quantity {
  Quantity FIELDS = new Fields();

  Quantity STOP = new Stop();

  /** What the config calls it. */
  String name();

  /** The time at which a stop ended the run. */
  record Stop() implements Quantity {
    @Override
    public String name() {
      return "stop";
    }
  }

  /** One of the config's measures. */
  record Measured(String name) implements Quantity {}

  /** The fields, in the cell's norm. */
  record Fields() implements Quantity {
    @Override
    public String name() {
      return "fields";
    }
  }

  /** One number that sums up an observable. */
  record Observed(String name, Statistic statistic) implements Quantity {
    /** Every statistic of each of these observables. */
    public static List<Observed> all(List<String> names) {
      return names.stream()
          .flatMap(name -> Arrays.stream(Statistic.values()).map(each -> new Observed(name, each)))
          .toList();
    }

    /** As far as the samples show it; NaN if there is none. */
    public double of(Series series) {
      return switch (statistic) {
        case END -> series.end(name);
        case MIN -> series.min(name);
        case MAX -> series.max(name);
        case MEAN -> series.mean(name);
      };
    }

    /** Its name in scan.csv. */
    public String column() {
      return statistic == Statistic.END ? name : name + "_" + statistic.key();
    }
  }

  /** The ways to sum up an observable. Stored cells have them in this order. */
  enum Statistic {
    END,
    MIN,
    MAX,
    MEAN;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A number that an integrator reports of its own work. It has no error. */
  record Reported(String name) implements Quantity {}
}
