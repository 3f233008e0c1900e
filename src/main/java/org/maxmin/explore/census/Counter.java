package org.maxmin.explore.census;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.maxmin.explore.census.Totals.PaperTotals;
import org.maxmin.explore.internal.BulkSolver;
import org.maxmin.explore.internal.FullEngine;
import org.maxmin.explore.internal.Structure;
import org.maxmin.game.Fraction;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;
import org.maxmin.heuristic.Heuristics;
import org.maxmin.internal.run.Stopped;

/** Asks the question of graph after graph on one thread, in memory that does not grow. */
final class Counter {
  private static final int SIZES = BitGraph.CAPACITY + 1;

  private final Question question;
  private final Limits limits;
  private final BulkSolver solver;
  private final long[][] histogram = new long[SIZES][SIZES];
  private final List<Extremal> extremal = new ArrayList<>();
  private long skipped;
  private long filtered;
  private long notBelow;
  private long paperHeld;
  private PaperTotals paperFailures = PaperTotals.EMPTY;

  Counter(Question question, Limits limits, FullEngine full) {
    this.question = question;
    this.limits = limits;
    solver = new BulkSolver(limits, full);
    for (int size = 0; size < SIZES; size++) {
      extremal.add(new Extremal(size, question.keep()));
    }
  }

  /** Counts the graph. If a limit is reached inside it, nothing of it is counted. */
  void add(BitGraph graph, Supplier<@Nullable String> name) {
    Stopped.ifReached(limits);
    int size = Structure.maxMatching(graph);
    boolean perfect = size == graph.buyers() && size == graph.items();
    if (size == 0 || !(perfect || question.imperfect())) {
      skipped++;
    } else if (!question.among().contains(graph, limits)) {
      filtered++;
    } else {
      solve(graph, size, name);
    }
  }

  private void solve(BitGraph graph, int size, Supplier<@Nullable String> name) {
    Fraction below = question.below();
    OptionalInt solved =
        solver.valueBelow(graph, below == null ? Integer.MAX_VALUE : (int) below.ceilTimes(size));
    int value = solved.orElse(size);
    if (question.checkPaper()) {
      Optional<String> failure = PaperCheck.failure(Heuristics.paper(), graph, size, value, limits);
      if (failure.isPresent()) {
        paperFailures = paperFailures.plus(new PaperTotals(1, 1, List.of(failure.get())));
      } else {
        paperHeld++;
      }
    }
    if (solved.isPresent()) {
      histogram[size][value]++;
      if (extremal.get(size).wants(graph, value)) {
        extremal.get(size).add(graph, value, name.get());
      }
    } else {
      notBelow++;
    }
  }

  Totals totals() {
    List<Totals.Cell> cells = new ArrayList<>();
    for (int size = 1; size < SIZES; size++) {
      for (int value = 1; value <= size; value++) {
        if (histogram[size][value] > 0) {
          cells.add(new Totals.Cell(size, value, histogram[size][value]));
        }
      }
    }
    List<Example> examples = extremal.stream().flatMap(kept -> kept.examples().stream()).toList();
    PaperTotals paper = paperFailures.plus(new PaperTotals(paperHeld, 0, List.of()));
    return new Totals(skipped, filtered, notBelow, cells, examples, paper);
  }
}
