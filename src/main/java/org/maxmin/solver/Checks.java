package org.maxmin.solver;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.maxmin.adversary.Adversary;
import org.maxmin.adversary.WorstCase;
import org.maxmin.adversary.internal.Hints;
import org.maxmin.certificate.internal.Words;
import org.maxmin.certificate.internal.hints.LowerHints;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Component;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.Heuristics;
import org.maxmin.heuristic.Proposal;
import org.maxmin.solver.internal.engine.Activity;
import org.maxmin.solver.internal.engine.Phase;

/** The checks around every solve: a second word on the best order, and the paper's promises. */
final class Checks {
  private static final int MOST_EDGES_FOR_CP_SAT = 50_000;
  private static final Duration FIRST_LOOK_AT_PAPER = Duration.ofMillis(500);
  private static final Duration GRACE = Duration.ofMillis(250);

  /** On a wide graph the paper's poor order can be far harder to evaluate than the best one. */
  private static final Duration LONGEST_LOOK_IF_WIDE = Duration.ofSeconds(5);

  private final Graph graph;
  private final Settings settings;
  private final Activity activity;
  private final int guarantee;
  private WorstCase achieved;

  /** Looks at the paper's order at once, so that a run which spends all its time can report it. */
  Checks(Graph graph, Settings settings, Activity activity) {
    this.graph = graph;
    this.settings = settings;
    this.activity = activity;
    activity.enter(Phase.PAPER);
    Proposal proposal = Heuristics.paper().propose(graph, settings.limits);
    guarantee = proposal.guarantee().orElseThrow();
    Limits look =
        new Grace(settings.limits, () -> GRACE).limits().withTimeLimit(FIRST_LOOK_AT_PAPER);
    achieved =
        suitsCpSat(graph)
            ? Adversary.worstCase(graph, proposal.order(), look)
            : new WorstCase(Adversary.quickPlay(graph, proposal.order(), look), guarantee);
  }

  static boolean suitsCpSat(Graph graph) {
    return graph.edges() <= MOST_EDGES_FOR_CP_SAT;
  }

  /** Who confirms what the order sells, if a limit is not reached first. */
  @Nullable Confirmer confirm(Attempt result) {
    // CP-SAT can take minutes on a wide graph with twins, whose hints are a few lines.
    if ((isWide() || !suitsCpSat(graph)) && checkerConfirms(result)) {
      return Confirmer.CHECKER;
    }
    if (suitsCpSat(graph)) {
      return cpSatConfirms(result) ? Confirmer.CPSAT : null;
    }
    if (!settings.limits.reached()) {
      settings.progress.notice(
          graph.name()
              + " is too large to confirm its best order; the engine search needs no confirmation");
    }
    return null;
  }

  /** The arrivals show that the order sells no more, so hints that it sells no less are enough. */
  private boolean checkerConfirms(Attempt result) {
    activity.enter(Phase.CONFIRMATION, () -> "by the checker");
    Order order = result.play().order();
    StringBuilder hints = new StringBuilder("\n");
    try {
      if (Hints.write(graph, order, result.lower(), settings.limits, hints) < result.lower()) {
        return false;
      }
      var text = new ByteArrayInputStream(hints.toString().getBytes(US_ASCII));
      return LowerHints.check(graph, order, new Words(text, "the hints for " + graph.name()))
          == result.lower();
    } catch (IOException notInMemory) {
      throw new UncheckedIOException(notInMemory);
    }
  }

  private boolean cpSatConfirms(Attempt result) {
    activity.enter(Phase.CONFIRMATION, () -> "by CP-SAT");
    Order order = result.play().order();
    WorstCase worst = settings.referee.worstCase(graph, order, settings.limits);
    if (result.lower() < worst.lower() || result.lower() > worst.upper()) {
      throw new CheckFailedException(
          String.format(
              "on %s the search says that the order %s sells %d, but CP-SAT says %d to %d",
              graph.name(), order.labels(graph), result.lower(), worst.lower(), worst.upper()));
    }
    return worst.exact();
  }

  /** Ends the evaluation of the paper's order, and holds it against the result. */
  PaperResult paper(Attempt result, int maxMatching) {
    if (!achieved.exact() && !settings.limits.reached()) {
      activity.enter(Phase.PAPER);
      Limits limits =
          isWide() ? settings.limits.withTimeLimit(LONGEST_LOOK_IF_WIDE) : settings.limits;
      WorstCase again = Adversary.worstCase(graph, achieved.play().order(), limits);
      achieved = again.lower() >= achieved.lower() ? again : achieved;
    }
    PaperResult paper = new PaperResult(guarantee, achieved);
    paper.requireChain(maxMatching, result.upper());
    return paper;
  }

  /** Whether that evaluation has gone as far as it was meant to. */
  boolean paperEvaluated() {
    return achieved.exact() || isWide();
  }

  private boolean isWide() {
    return !Component.split(graph).stream().allMatch(part -> BitGraph.fits(part.graph()));
  }
}
