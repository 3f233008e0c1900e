package org.maxmin.solver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.maxmin.adversary.Adversary;
import org.maxmin.adversary.BitAdversary;
import org.maxmin.adversary.WorstCase;
import org.maxmin.game.Arrivals;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Component;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.heuristic.Heuristics;
import org.maxmin.heuristic.Proposal;
import org.maxmin.io.AtomicFile;
import org.maxmin.solver.refine.Refinement;
import org.maxmin.solver.suffix.SuffixSearch;

/** One engine at work on every part of one graph. */
final class EngineRun {
  private final Graph graph;
  private final Decomposition pieces;
  private final Engine engine;
  private final Solver settings;
  private final Mishaps mishaps;
  private final List<Bounds> bounds = new ArrayList<>();
  private final List<SuffixSearch> searches = new ArrayList<>();
  private long nodes;

  /**
   * Starts from the paper's orders, or from the orders of an earlier run but not its upper bounds.
   */
  EngineRun(
      Graph graph,
      Decomposition pieces,
      Engine engine,
      Solver settings,
      Mishaps mishaps,
      @Nullable EngineRun seed) {
    this.graph = graph;
    this.pieces = pieces;
    this.engine = engine;
    this.settings = settings;
    this.mishaps = mishaps;
    for (Component part : pieces.parts()) {
      Bounds known = seed == null ? null : seed.bounds.get(bounds.size());
      Proposal start =
          known == null
              ? Heuristics.paper().propose(part.graph(), settings.limits)
              : Proposal.of(known.order(), known.lower());
      int most = Matching.maximum(part.graph()).size();
      bounds.add(new Bounds(start.order(), start.guarantee().orElseThrow(), most));
    }
    settings.progress.show(engine.toString(), pieces.sure(), bounds);
  }

  /**
   * Solves the parts.
   *
   * @param closing the limits for finding the arrivals, which outlast the run's by a moment
   * @param certificate where to write the proof; every part must then go to the search
   */
  Attempt run(Limits closing, @Nullable Path certificate) {
    try {
      return solveParts(closing, certificate);
    } finally {
      searches.forEach(SuffixSearch::close);
    }
  }

  private Attempt solveParts(Limits closing, @Nullable Path certificate) {
    List<Arrivals> arrivals = new ArrayList<>();
    for (int i = 0; i < bounds.size(); i++) {
      Graph part = pieces.parts().get(i).graph();
      Bounds known = bounds.get(i);
      WorstCase worst = solve(part, known, closing, certificate);
      known.raiseLower(worst.play().order(), worst.lower());
      arrivals.add(worst.play().arrivals());
    }
    Order order = pieces.order(bounds.stream().map(Bounds::order).toList());
    Play play = Play.greedy(graph, order, pieces.arrivals(arrivals));
    int lower = pieces.sure() + bounds.stream().mapToInt(Bounds::lower).sum();
    int upper = pieces.sure() + bounds.stream().mapToInt(Bounds::upper).sum();
    // The constructor refuses a lower bound that the replay contradicts.
    Attempt attempt = new Attempt(engine, new WorstCase(play, lower).play(), lower, upper, nodes);
    if (certificate != null && mishaps.unsaved == null) {
      save(attempt, certificate);
    }
    return attempt;
  }

  private void save(Attempt attempt, Path certificate) {
    settings.progress.show("writing the certificate");
    try {
      AtomicFile.write(
          certificate, out -> new CertificateWriter(out).write(attempt, pieces, bounds, searches));
    } catch (BadInputException refusal) {
      mishaps.unsaved = refusal;
    }
  }

  /** Bounds only ever hold what is proven, so they outlive an engine that runs out of room. */
  private WorstCase solve(Graph part, Bounds known, Limits closing, @Nullable Path certificate) {
    boolean bySearch = engine == Engine.SEARCH || (engine == Engine.AUTO && BitGraph.fits(part));
    try {
      nodes += bySearch ? search(part, known, certificate) : refine(part, known);
    } catch (OutOfMemoryError full) {
      mishaps.outOfMemory = true;
    } catch (UncheckedIOException full) {
      IOException cause = Objects.requireNonNull(full.getCause());
      mishaps.unsaved = BadInputException.cannot("write", String.valueOf(certificate), cause);
    }
    return bySearch
        ? BitAdversary.worstCase(part, known.order(), closing)
        : Adversary.worstCase(part, known.order(), closing);
  }

  private long search(Graph part, Bounds known, @Nullable Path certificate) {
    Path scratch = certificate == null ? null : CertificateWriter.scratchFolder(certificate);
    SuffixSearch search = new SuffixSearch(part, known, scratch);
    searches.add(search);
    return search.run(settings.limits, settings.lemmaBytes);
  }

  private long refine(Graph part, Bounds known) {
    Refinement refinement = engine == Engine.SAT4J ? Refinement.sat4j() : Refinement.cpSat();
    return refinement.run(part, known, settings.limits);
  }
}
