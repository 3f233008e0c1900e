package org.maxmin.solver.internal.engine;

import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/** What a solve is busy with. It is shown as progress, and its time is booked under that phase. */
public final class Activity {
  /** Before this, a pace says little about the time that is left. */
  private static final double LEAST_SHARE_FOR_A_FORECAST = 0.02;

  private record Doing(Phase phase, Supplier<String> detail) {}

  private final Stats stats;
  private volatile Doing now = new Doing(Phase.START, () -> "");
  private volatile double share;

  public Activity(Stats stats) {
    this.stats = stats;
  }

  public void enter(Phase next) {
    enter(next, () -> "");
  }

  /** Enters a phase whose detail any thread may ask for. */
  public void enter(Phase next, Supplier<String> itsDetail) {
    stats.enter(next);
    now = new Doing(next, itsDetail);
  }

  /** Enters a phase of even pace, which reports its share done to the returned listener. */
  public DoubleConsumer timed(Phase next) {
    long start = System.nanoTime();
    share = 0;
    enter(next, () -> forecast(share, (System.nanoTime() - start) / 1e9));
    return done -> share = done;
  }

  private static String forecast(double done, double seconds) {
    return done < LEAST_SHARE_FOR_A_FORECAST
        ? ""
        : String.format(
            Locale.ROOT,
            "%.0f%% done, about %.0f s left",
            Math.floor(100 * done),
            Math.ceil(seconds * (1 - done) / done));
  }

  @Override
  public String toString() {
    Doing shown = now;
    String more = shown.detail.get();
    return shown.phase.doing + (more.isEmpty() ? "" : " (" + more + ")");
  }
}
