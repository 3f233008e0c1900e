package org.maxmin.regress;

import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.maxmin.adversary.WorstCase;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Fraction;
import org.maxmin.game.Limits;
import org.maxmin.game.internal.Shrinker;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.heuristic.Heuristic;
import org.maxmin.solver.Engine;
import org.maxmin.solver.Solution;
import org.maxmin.solver.Solver;

/** Checks heuristics, graph by graph, against their guarantees, the optimum and a baseline. */
public final class Regression {
  private static final Comparator<Case> SMALLER =
      Comparator.comparingInt(failure -> failure.witness().orElseThrow().graph().edges());

  private static final Fraction NOTHING = new Fraction(0, 1);

  private record Terms(Fraction ofOptimum, Fraction ofMatching, boolean acceptsBounds) {}

  private final List<Heuristic> heuristics;
  private final Baseline baseline;
  private final Limits limits;
  private final Duration stepTime;
  private final Terms terms;

  /**
   * A check of heuristics with distinct names.
   *
   * @param stepTime how long each solve, order, worst case and shrinking may take
   */
  public Regression(
      List<Heuristic> heuristics, Baseline baseline, Limits limits, Duration stepTime) {
    this(heuristics, baseline, limits, stepTime, new Terms(NOTHING, NOTHING, false));
  }

  private Regression(
      List<Heuristic> heuristics,
      Baseline baseline,
      Limits limits,
      Duration stepTime,
      Terms terms) {
    this.heuristics = List.copyOf(heuristics);
    this.baseline = baseline;
    this.limits = limits;
    this.stepTime = stepTime;
    this.terms = terms;
  }

  /**
   * Also fails an order that sells less than these shares of the optimum and a maximum matching.
   */
  public Regression withThresholds(Fraction ofOptimum, Fraction ofMatching) {
    var held = new Terms(ofOptimum, ofMatching, terms.acceptsBounds());
    return new Regression(heuristics, baseline, limits, stepTime, held);
  }

  /** Lets a case pass without exact numbers, if its bounds settle every check. */
  public Regression acceptingBounds() {
    var loose = new Terms(terms.ofOptimum(), terms.ofMatching(), true);
    return new Regression(heuristics, baseline, limits, stepTime, loose);
  }

  /** One case for each heuristic, on a graph with an edge. */
  public List<Case> check(Graph graph) {
    return checkWithWitnesses(graph).stream().map(Case::brief).toList();
  }

  /** The same, with a witness also for each case that does not fail. */
  public List<Case> checkWithWitnesses(Graph graph) {
    List<Trial> trials =
        heuristics.stream().map(each -> Trial.of(each, graph, limits, stepTime)).toList();
    int sold =
        trials.stream().flatMap(t -> t.worst().stream()).mapToInt(WorstCase::lower).max().orElse(0);
    Case.Subject subject = solve(graph, sold, limits);
    return IntStream.range(0, trials.size())
        .mapToObj(i -> judge(trials.get(i).toCase(heuristics.get(i), graph, subject)))
        .toList();
  }

  /** What some order is proven to sell bounds the optimum, where the solver is stopped below it. */
  private Case.Subject solve(Graph graph, int sold, Limits within) {
    // The search alone needs no native code, which matters over thousands of small graphs.
    Engine engine = BitGraph.fits(graph) ? Engine.SEARCH : Engine.AUTO;
    Solution solution =
        Solver.using(engine).withLimits(within.withTimeLimit(stepTime)).solve(graph);
    if (sold > solution.upper()) {
      throw new CheckFailedException(
          "a heuristic sells more than the optimum " + solution.upper() + " of " + graph);
    }
    return new Case.Subject(
        Baseline.idOf(graph),
        graph.name(),
        graph.buyers(),
        graph.items(),
        graph.edges(),
        Matching.maximum(graph).size(),
        new Range(Math.max(sold, solution.lower()), solution.upper()));
  }

  private Case judge(Case found) {
    Case each = baseline.judge(found);
    if (each.verdict().failed() || each.achieved().isEmpty()) {
      return each;
    }
    Range sold = each.achieved().get();
    Case.Subject subject = each.subject();
    Optional<String> shortfall = shortfall(sold.upper(), subject);
    if (shortfall.isPresent()) {
      return each.judged(Verdict.BELOW_THRESHOLD, shortfall.get());
    }
    if (each.gap().isPresent()) {
      return each;
    }
    if (!terms.acceptsBounds() || limits.reached()) {
      return sold.exact() ? each.judged(Verdict.UNDECIDED, "the solver was stopped") : each;
    }
    long needed =
        LongStream.of(
                each.guarantee().orElse(0),
                baseline
                    .entry(subject.id(), each.heuristic())
                    .map(Baseline.Entry::achieved)
                    .orElse(0),
                terms.ofOptimum().ceilTimes(subject.optimum().upper()),
                terms.ofMatching().ceilTimes(subject.maxMatching()))
            .max()
            .orElseThrow();
    return sold.lower() >= needed
        ? each.judged(Verdict.PASS, "")
        : each.judged(Verdict.UNDECIDED, "the bounds settle it only from " + needed + " sold");
  }

  private Optional<String> shortfall(int sold, Case.Subject subject) {
    String sells = "sells " + sold + ", less than ";
    if (sold < terms.ofMatching().ceilTimes(subject.maxMatching())) {
      return Optional.of(sells + terms.ofMatching() + " of ν = " + subject.maxMatching());
    }
    return sold < terms.ofOptimum().ceilTimes(subject.optimum().lower())
        ? Optional.of(sells + terms.ofOptimum() + " of the optimum " + subject.optimum())
        : Optional.empty();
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
        && verdict != Verdict.BELOW_THRESHOLD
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
                small.finding().toCase(heuristic, small.graph(), solve(small.graph(), 0, limits)));
  }

  private Optional<Trial> failAgain(
      Heuristic heuristic, Graph graph, Verdict verdict, Limits within) {
    Trial trial = Trial.of(heuristic, graph, within, stepTime);
    if (verdict == Verdict.ERROR
        || verdict == Verdict.BROKEN_GUARANTEE
        || trial.verdict() != Verdict.PASS) {
      return Optional.of(trial).filter(again -> again.verdict() == verdict);
    }
    Case.Subject subject = solve(graph, 0, within);
    if (verdict == Verdict.BELOW_THRESHOLD) {
      return shortfall(trial.sold(), subject).map(reason -> trial.judged(verdict, reason));
    }
    int best = subject.optimum().lower();
    String reason = "sells " + trial.sold() + " where another order sells " + best;
    return Optional.of(trial.judged(verdict, reason)).filter(again -> again.sellsBelow(best));
  }
}
