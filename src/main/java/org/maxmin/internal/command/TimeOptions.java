package org.maxmin.internal.command;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import picocli.CommandLine.Option;

/** The flags of every command that may run long. */
public class TimeOptions {
  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Stop after this long (90, 10s, 5m, 2h) with what is proven, and exit 3.")
  private @Nullable Double seconds;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: all cores). With 1, runs repeat exactly.")
  private int threads = Runtime.getRuntime().availableProcessors();

  /** Starts the clock. The limits are also reached on Ctrl-C. */
  public Limits start(Terminal terminal) {
    Limits limits = untimed(terminal);
    return seconds()
        .map(s -> limits.withTimeLimit(Duration.ofNanos((long) (s * 1e9))))
        .orElse(limits);
  }

  /** All but the time limit, for a command that keeps the time itself. */
  public Limits untimed(Terminal terminal) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new BadInputException("--threads must be from 1 to " + MOST_THREADS);
    }
    return Limits.none().withThreads(threads).withStop(terminal.interrupted());
  }

  public Optional<Double> seconds() {
    if (seconds != null && (seconds.isNaN() || seconds < 0)) {
      throw new BadInputException("--time-limit must be a number of seconds, at least 0");
    }
    return Optional.ofNullable(seconds);
  }
}
