package dev.breather.runner.measure;

import dev.breather.runner.formula.Criterion;
import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import java.io.IOException;
import java.util.List;

/**
 * Follows one comparison of a condition through time: where it flips, and where it comes near to
 * that and turns back.
 */
final class MarginWalk {
  /**
   * An event's time is known to this share of an arc, so a margin that would vanish within it does
   * so at the event.
   */
  private static final double SAME_TIME = 1e-7;

  /**
   * What happens to a comparison at some time.
   *
   * @param size for a flip, the doubt of its time; otherwise the margin's size, or −1 if that is
   *     within its doubt
   */
  record Mark(double time, int comparison, boolean flips, double size) {}

  private final Criterion criterion;
  private final int index;
  private Signal signal;
  private boolean holds;

  /** Whether the margin has been 0 since the window opened. */
  private boolean resting;

  /** The latest margin, with its doubt. */
  private double latest;

  private double latestDoubt;

  /**
   * Whether it rises (1) or falls (−1), and the furthest that it has got that way, with the doubt
   * there.
   */
  private double direction;

  private double furthest;
  private double furthestDoubt;

  MarginWalk(Criterion criterion, int index, Signal signal) {
    this.criterion = criterion;
    this.index = index;
    this.signal = signal;
  }

  Signal signal() {
    return signal;
  }

  /** From now on, the margin is another formula. */
  void follow(Signal other) {
    signal = other;
  }

  boolean holds() {
    return holds;
  }

  /** Takes the state where a window opens. At an event, a margin of 0 counts as what it becomes. */
  void open(Block block, Arc arc, boolean atEvent, List<Mark> marks) {
    latest = signal.at(block, arc.from());
    latestDoubt = signal.doubt(block, arc.from());
    furthest = latest;
    furthestDoubt = latestDoubt;
    boolean turnsHere = atEvent && vanishes(arc, -1);
    resting = turnsHere || (Math.abs(latest) <= latestDoubt && Double.isFinite(latestDoubt));
    holds = criterion.holds(index, turnsHere ? arc.slope(-1) : resting ? 0 : latest);
    if (!resting) {
      touch(arc.from(), latest, latestDoubt, marks);
    }
  }

  /** Ends a window with this arc. At an event, a flip that is due just then still counts. */
  void close(Arc arc, boolean atEvent, List<Mark> marks) {
    if (atEvent && vanishes(arc, 1)) {
      flipTo(criterion.holds(index, arc.slope(1)), arc.to(), 0, marks);
    } else if (!resting) {
      touch(arc.to(), latest, latestDoubt, marks);
    }
  }

  private static boolean vanishes(Arc arc, double end) {
    double slope = Math.abs(arc.slope(end));
    return slope * arc.length() > arc.doubt()
        && Math.abs(arc.at(end)) <= 2 * arc.doubt() + SAME_TIME * arc.length() * slope;
  }

  /** Adds what happens along an arc. {@code opens} says that the window begins with it. */
  void walk(Arc arc, boolean opens, List<Mark> marks) {
    if (arc.isEmpty()) {
      flipTo(false, arc.from(), 0, marks);
      latest = Double.NaN;
      furthest = Double.NaN;
      return;
    }
    // Where two arcs meet, their rounding must not count as a jump.
    double slack = latestDoubt + arc.doubt() + 1e-13 * Chebyshev.swing(arc.series());
    boolean joins = opens || Math.abs(arc.at(-1) - latest) <= slack;
    double before = -1;
    for (double place : arc.turningPoints()) {
      double value = place == -1 && joins ? latest : arc.at(place);
      if (resting
          && Math.abs(value)
              <= arc.doubt() + (opens ? SAME_TIME * Chebyshev.swing(arc.series()) : 0)) {
        // A margin that stays 0 for long, but not exactly, has no sign that could be trusted.
        if (!opens) {
          touch(arc.time(place), 0, arc.doubt(), marks);
        }
      } else if (!(resting && opens && place == -1)) {
        turn(arc.time(before), value, arc.doubt(), marks);
        if (criterion.holds(index, value) != holds) {
          double root =
              resting ? (opens ? -1 : before) : Chebyshev.root(arc.series(), before, place);
          double doubt =
              resting || place == -1 || arc.doubt() == 0
                  ? 0
                  : arc.doubt() / Math.abs(arc.slope(root));
          flipTo(!holds, arc.time(root), doubt, marks);
        }
        resting = false;
      }
      latest = value;
      latestDoubt = arc.doubt();
      before = place;
    }
  }

  /** An extreme counts once the margin has gone back from it by more than the doubt. */
  private void turn(double time, double value, double doubt, List<Mark> marks) {
    double change = value - furthest;
    boolean turns = direction * change <= 0 && Math.abs(change) > doubt + furthestDoubt;
    if (turns && direction != 0) {
      touch(time, furthest, furthestDoubt, marks);
    }
    direction = turns ? Math.signum(change) : direction;
    if (!(direction * change <= 0)) {
      furthest = value;
      furthestDoubt = doubt;
    }
  }

  private void flipTo(boolean wanted, double time, double doubt, List<Mark> marks) {
    if (wanted != holds) {
      holds = wanted;
      marks.add(new Mark(time, index, true, doubt));
    }
  }

  private void touch(double time, double value, double doubt, List<Mark> marks) {
    if (signal.isOfSolution() && !Double.isNaN(value)) {
      marks.add(new Mark(time, index, false, gap(value, doubt)));
    }
  }

  static double gap(double value, double doubt) {
    return Math.abs(value) < 2 * doubt ? -1 : Math.abs(value);
  }

  void save(Encoder out) throws IOException {
    out.array(
        new double[] {
          holds ? 1 : 0, resting ? 1 : 0, latest, latestDoubt, direction, furthest, furthestDoubt
        });
  }

  void restore(Decoder in) throws IOException {
    double[] saved = in.array();
    holds = saved[0] == 1;
    resting = saved[1] == 1;
    latest = saved[2];
    latestDoubt = saved[3];
    direction = saved[4];
    furthest = saved[5];
    furthestDoubt = saved[6];
  }
}
