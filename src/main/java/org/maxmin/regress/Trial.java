package org.maxmin.regress;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.maxmin.adversary.Adversary;
import org.maxmin.adversary.WorstCase;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.ExternalHeuristic;
import org.maxmin.heuristic.Heuristic;
import org.maxmin.heuristic.HeuristicFailedException;
import org.maxmin.heuristic.Heuristics;
import org.maxmin.heuristic.Proposal;

/** What a heuristic did on a graph, judged by the adversary alone. */
record Trial(OptionalInt guarantee, Optional<WorstCase> worst, Verdict verdict, String reason) {
  /** Works on one thread, so that the order and the arrivals are the same on every machine. */
  static Trial of(Heuristic heuristic, Graph graph, Limits run, Duration stepTime) {
    Limits alone = run.withThreads(1);
    // An outside program has a clock of its own, and running out of that time is a failure.
    Limits ordering =
        heuristic instanceof ExternalHeuristic ? alone : alone.withTimeLimit(stepTime);
    Proposal proposal;
    try {
      proposal = Heuristics.ask(heuristic, graph, ordering);
    } catch (HeuristicFailedException failure) {
      if (failure.notStarted()) {
        throw new BadInputException(heuristic.name() + ": " + failure.getMessage());
      }
      Verdict verdict = failure.unanswered() ? Verdict.TIMEOUT : Verdict.ERROR;
      return run.reached()
          ? stopped()
          : withoutOrder(verdict, String.valueOf(failure.getMessage()));
    }
    if (ordering.reached()) {
      return stopped();
    }
    WorstCase worst = Adversary.worstCase(graph, proposal.order(), alone.withTimeLimit(stepTime));
    Trial trial = new Trial(proposal.guarantee(), Optional.of(worst), Verdict.PASS, "");
    int promised = proposal.guarantee().orElse(0);
    if (worst.upper() < promised) {
      return trial.judged(
          Verdict.BROKEN_GUARANTEE, "promised " + promised + " but sells " + worst.upper());
    }
    return worst.exact() ? trial : trial.judged(Verdict.UNDECIDED, "the adversary was stopped");
  }

  private static Trial stopped() {
    return withoutOrder(Verdict.UNDECIDED, "the heuristic was stopped");
  }

  private static Trial withoutOrder(Verdict verdict, String reason) {
    return new Trial(OptionalInt.empty(), Optional.empty(), verdict, reason);
  }

  Trial judged(Verdict newVerdict, String newReason) {
    return new Trial(guarantee, worst, newVerdict, newReason);
  }

  /** Whether some arrivals are known to sell fewer than so many items. */
  boolean sellsBelow(int items) {
    return worst.isPresent() && worst.get().upper() < items;
  }

  int sold() {
    return worst.orElseThrow().upper();
  }

  Case toCase(Heuristic heuristic, Graph graph, Case.Subject subject) {
    return new Case(
        subject,
        heuristic.name(),
        guarantee,
        worst.map(found -> new Range(found.lower(), found.upper())),
        verdict,
        reason,
        Optional.of(new Case.Witness(graph, worst.map(WorstCase::play))));
  }
}
