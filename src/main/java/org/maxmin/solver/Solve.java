package org.maxmin.solver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxmin.adversary.Adversary;
import org.maxmin.adversary.CpSat;
import org.maxmin.adversary.WorstCase;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Component;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.heuristic.Heuristics;
import org.maxmin.heuristic.Proposal;
import org.maxmin.io.AtomicFile;

/** One solve: the engine that was asked for, and every check around it. */
final class Solve {
  private static final Duration FIRST_LOOK_AT_PAPER = Duration.ofMillis(500);
  private static final Duration GRACE = Duration.ofMillis(250);

  private final long start = System.nanoTime();
  private final Graph graph;
  private final Solver settings;
  private final Limits limits;
  private final Limits closing;
  private final Decomposition pieces;
  private final List<Attempt> attempts = new ArrayList<>();
  private final Mishaps mishaps = new Mishaps();
  private volatile @Nullable Limits grace;

  Solve(Graph graph, Solver settings) {
    if (graph.edges() == 0) {
      throw new BadInputException("the graph " + graph.name() + " has no edges");
    }
    this.graph = graph;
    this.settings = settings;
    limits = settings.limits;
    closing =
        Limits.none().withThreads(limits.threads()).withSeed(limits.seed()).withStop(this::over);
    pieces = new Decomposition(graph);
  }

  /** A stopped run may take a moment more, to find arrivals for its order. */
  private boolean over() {
    Limits left = grace;
    if (left == null && limits.reached()) {
      grace = Limits.none().withTimeLimit(GRACE);
    }
    return left != null && left.reached();
  }

  Solution run() {
    requirePossible();
    Proposal proposal = Heuristics.paper().propose(graph, limits);
    // Looked at first, so that a run which spends its whole time limit can still report it.
    WorstCase achieved =
        Adversary.worstCase(graph, proposal.order(), closing.withTimeLimit(FIRST_LOOK_AT_PAPER));
    Attempt result = runEngines();
    boolean finished = attempts.stream().allMatch(Attempt::settled);
    if (finished && settings.engine == Engine.AUTO) {
      settings.progress.show("confirming with CP-SAT");
      finished = confirm(result);
    }
    if (!achieved.exact() && !limits.reached()) {
      settings.progress.show("evaluating the paper's order");
      WorstCase again = Adversary.worstCase(graph, proposal.order(), limits);
      achieved = again.lower() >= achieved.lower() ? again : achieved;
    }
    PaperResult paper = new PaperResult(proposal.guarantee().orElseThrow(), achieved);
    int maxMatching = Matching.maximum(graph).size();
    paper.requireChain(maxMatching, result.upper());
    List<Engine> agreeing =
        attempts.stream().filter(Attempt::settled).map(Attempt::engine).distinct().toList();
    double seconds = (System.nanoTime() - start) / 1e9;
    var ending = new Solution.Ending(finished && achieved.exact(), mishaps.outOfMemory, seconds);
    Solution solution = new Solution(result, paper, settings.engine, agreeing, maxMatching, ending);
    if (mishaps.unsaved != null) {
      throw new UnsavedCertificateException(mishaps.unsaved, solution);
    }
    return solution;
  }

  private void requirePossible() {
    if (settings.certificate != null) {
      AtomicFile.requireWritable(settings.certificate);
    }
    if (settings.engine == Engine.AUTO || settings.crossCheck) {
      // Its turn comes last, when a failure would cost the whole search.
      CpSat.load();
    }
    if (settings.engine != Engine.SEARCH && settings.certificate == null && !settings.crossCheck) {
      return;
    }
    for (Component part : pieces.parts()) {
      if (!BitGraph.fits(part.graph())) {
        throw new BadInputException(
            String.format(
                "%s has a component of %d buyers and %d items, but the search, which certificates"
                    + " and cross-checks need too, takes at most 64 of each; engines auto, cpsat and"
                    + " sat4j take any size",
                graph.name(), part.graph().buyers(), part.graph().items()));
      }
    }
  }

  /** Returns the attempt to report: with a certificate, the one that it proves. */
  private Attempt runEngines() {
    boolean searches = settings.engine == Engine.AUTO || settings.engine == Engine.SEARCH;
    EngineRun main = new EngineRun(graph, pieces, settings.engine, settings, mishaps, null);
    Attempt result = compared(main.run(closing, searches ? settings.certificate : null));
    if (!searches && settings.certificate != null) {
      EngineRun proof = new EngineRun(graph, pieces, Engine.SEARCH, settings, mishaps, main);
      result = compared(proof.run(closing, settings.certificate));
    }
    for (Engine other : List.of(Engine.SEARCH, Engine.SAT4J, Engine.CPSAT)) {
      if (settings.crossCheck && other != (searches ? Engine.SEARCH : settings.engine)) {
        compared(new EngineRun(graph, pieces, other, settings, mishaps, null).run(closing, null));
      }
    }
    return result;
  }

  private Attempt compared(Attempt attempt) {
    attempts.forEach(attempt::requireAgreement);
    attempts.add(attempt);
    return attempt;
  }

  /** Has CP-SAT find the worst case of the order; false if a limit is reached first. */
  private boolean confirm(Attempt result) {
    Order order = result.play().order();
    WorstCase worst = Adversary.worstCaseByCpSat(graph, order, limits);
    int lower = worst.lower();
    int upper = worst.upper();
    if (result.lower() < lower || result.lower() > upper) {
      throw new CheckFailedException(
          String.format(
              "on %s the search says that the order %s sells %d, but CP-SAT says %d to %d",
              graph.name(), order.labels(graph), result.lower(), lower, upper));
    }
    return lower == upper;
  }
}
