package org.maxmin.regress;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.Heuristic;
import org.maxmin.solver.Engine;
import org.maxmin.solver.Solution;
import org.maxmin.solver.Solver;

/** Checks heuristics, graph by graph, against their guarantees, the optimum and a baseline. */
public final class Regression {
  private static final Comparator<Case> SMALLER =
      Comparator.comparingInt(failure -> failure.witness().orElseThrow().graph().edges());

  private final List<Heuristic> heuristics;
  private final Baseline baseline;
  private final Limits limits;
  private final Duration stepTime;

  /**
   * A check of heuristics with distinct names.
   *
   * @param stepTime how long each solve, order, worst case and shrinking may take
   */
  public Regression(
      List<Heuristic> heuristics, Baseline baseline, Limits limits, Duration stepTime) {
    this.heuristics = List.copyOf(heuristics);
    this.baseline = baseline;
    this.limits = limits;
    this.stepTime = stepTime;
  }

  /** One case for each heuristic, on a graph with an edge. */
  public List<Case> check(Graph graph) {
    Case.Subject subject = solve(graph, limits);
    List<Case> cases = new ArrayList<>();
    for (Heuristic heuristic : heuristics) {
      Trial trial = Trial.of(heuristic, graph, limits, stepTime);
      if (trial.worst().filter(worst -> worst.lower() > subject.optimum().upper()).isPresent()) {
        throw new CheckFailedException(
            heuristic.name()
                + " sells more than the optimum "
                + subject.optimum()
                + " of "
                + graph);
      }
      Trial compared =
          baseline
              .entry(subject.id(), heuristic.name())
              .filter(before -> !trial.verdict().failed())
              .map(before -> compare(trial, subject.optimum(), before))
              .orElse(trial);
      if (compared.verdict() == Verdict.PASS && !subject.optimum().exact()) {
        compared = compared.judged(Verdict.UNDECIDED, "the solver was stopped");
      }
      cases.add(compared.toCase(heuristic, graph, subject));
    }
    return cases;
  }

  private Case.Subject solve(Graph graph, Limits within) {
    // The search alone needs no native code, which matters over thousands of small graphs.
    Engine engine = BitGraph.fits(graph) ? Engine.SEARCH : Engine.AUTO;
    Solution solution =
        Solver.using(engine).withLimits(within.withTimeLimit(stepTime)).solve(graph);
    Range optimum = new Range(solution.lower(), solution.upper());
    return new Case.Subject(Baseline.idOf(graph), graph.name(), graph.items(), optimum);
  }

  private static Trial compare(Trial now, Range optimum, Baseline.Entry before) {
    if (now.sellsBelow(before.achieved())) {
      return now.judged(
          Verdict.DROP, "sells " + now.sold() + ", and " + before.achieved() + " in the baseline");
    }
    int promised = now.guarantee().orElse(0);
    if (now.worst().isPresent() && promised < before.guarantee().orElse(0)) {
      return now.judged(
          Verdict.GUARANTEE_DROP,
          "promises "
              + (promised == 0 ? "nothing" : promised)
              + ", and "
              + before.guarantee().getAsInt()
              + " in the baseline");
    }
    if (before.optimum() < optimum.lower() || before.optimum() > optimum.upper()) {
      return now.judged(
          Verdict.OPTIMUM_CHANGED,
          "the optimum is " + optimum + ", and " + before.optimum() + " in the baseline");
    }
    return now;
  }

  /** For each heuristic and each way in which it failed, the case with the fewest edges. */
  public static List<Case> smallestFailures(List<Case> cases) {
    Map<String, Case> smallest = new LinkedHashMap<>();
    for (Case each : cases) {
      if (each.verdict().failed()) {
        smallest.merge(
            each.verdict() + " " + each.heuristic(), each, BinaryOperator.minBy(SMALLER));
      }
    }
    return List.copyOf(smallest.values());
  }

  /**
   * The same failure on a smaller graph, if there is one. The baseline knows no smaller graph, so a
   * drop shrinks to one where the heuristic falls short of the optimum. A timeout is not shrunk,
   * since every try would cost the whole wait.
   */
  public Optional<Case> shrink(Case failure) {
    Verdict verdict = failure.verdict();
    if (verdict != Verdict.BROKEN_GUARANTEE
        && verdict != Verdict.DROP
        && verdict != Verdict.ERROR) {
      return Optional.empty();
    }
    Heuristic heuristic =
        heuristics.stream()
            .filter(each -> each.name().equals(failure.heuristic()))
            .findFirst()
            .orElseThrow();
    Limits within = limits.withTimeLimit(stepTime);
    Graph start = failure.witness().orElseThrow().graph();
    return Shrinker.shrink(start, graph -> failAgain(heuristic, graph, verdict, within), within)
        .map(
            small ->
                small.finding().toCase(heuristic, small.graph(), solve(small.graph(), limits)));
  }

  private Optional<Trial> failAgain(
      Heuristic heuristic, Graph graph, Verdict verdict, Limits within) {
    Trial trial = Trial.of(heuristic, graph, within, stepTime);
    if (verdict != Verdict.DROP || trial.verdict() != Verdict.PASS) {
      return Optional.of(trial).filter(again -> again.verdict() == verdict);
    }
    int best = solve(graph, within).optimum().lower();
    String reason = "sells " + trial.sold() + " where another order sells " + best;
    return Optional.of(trial.judged(verdict, reason)).filter(again -> again.sellsBelow(best));
  }
}
