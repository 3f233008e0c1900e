package org.maxmin.explore.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.internal.run.Stopped;
import org.maxmin.solver.Engine;
import org.maxmin.solver.Progress;
import org.maxmin.solver.Solution;
import org.maxmin.solver.Solver;

/**
 * The solver of {@code solve}, for the hard graphs that the workers of one run meet. Those that are
 * hard at the same time share the run's threads evenly, so the last one gets them all.
 */
public final class FullEngine {
  /** A worker between two hard graphs does not count as free. */
  private static final long FREE_AFTER_NANOS = Duration.ofMillis(500).toNanos();

  /** On larger graphs with twins, the rules of format 1 can take hours where all take seconds. */
  private static final int MOST_ITEMS_IN_FORMAT_ONE = 30;

  private final int threads;
  private final AtomicInteger solving = new AtomicInteger();

  public FullEngine(int threads) {
    this.threads = threads;
  }

  /** Solves a reported graph again, this time with a certificate. */
  public static Solution certify(Graph graph, Path certificate, Limits limits) {
    return Solver.using(Engine.SEARCH)
        .withLimits(limits)
        .withCertificate(certificate)
        .withCertificateFormat(graph.items() <= MOST_ITEMS_IN_FORMAT_ONE ? 1 : 2)
        .solve(graph);
  }

  /** Runs until the bounds meet or an order sells enough; throws {@link Stopped} at a limit. */
  Solution solve(BitGraph graph, int enough, Limits limits) {
    solving.incrementAndGet();
    try {
      while (true) {
        Share share = new Share();
        Progress progress = new Progress();
        Limits own = limits.withStop(() -> progress.lower() >= enough || share.couldDouble());
        Solution solution =
            Solver.using(Engine.SEARCH)
                .withLimits(own.withThreads(share.count))
                .withLemmaMemory(Runtime.getRuntime().maxMemory() / 4 / threads * share.count)
                .withProgress(progress)
                .solve(graph.toGraph("graph"));
        if (solution.lower() >= Math.min(enough, solution.upper())) {
          return solution;
        }
        if (limits.reached() || solution.ranOutOfMemory()) {
          throw new Stopped();
        }
      }
    } finally {
      solving.decrementAndGet();
    }
  }

  private int evenShare() {
    return Math.max(1, threads / solving.get());
  }

  /** The threads of one attempt, which starts afresh once twice as many are free. */
  private final class Share {
    private final int count = evenShare();
    private volatile long lastCrowded = System.nanoTime();
    private volatile boolean outgrown;

    boolean couldDouble() {
      if (evenShare() < 2 * count) {
        lastCrowded = System.nanoTime();
      } else if (System.nanoTime() - lastCrowded > FREE_AFTER_NANOS) {
        outgrown = true;
      }
      return outgrown;
    }
  }
}
