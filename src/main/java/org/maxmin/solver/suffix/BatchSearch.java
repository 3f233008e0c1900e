package org.maxmin.solver.suffix;

import java.util.EnumSet;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.maxmin.adversary.internal.Starver;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.solver.internal.search.lemma.LemmaStore;
import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.tree.Branching;
import org.maxmin.solver.internal.search.tree.Knowledge;
import org.maxmin.solver.internal.search.tree.Refuter;
import org.maxmin.solver.internal.search.tree.Refuter.Verdict;
import org.maxmin.solver.internal.search.tree.Rule;

/**
 * The search for long runs of small graphs: no warm start, symmetry or proof, and its memory is
 * reused from graph to graph. One instance serves one thread.
 */
public final class BatchSearch {
  private static final int THREADS_THAT_FIT_THE_HEAP =
      4 * Runtime.getRuntime().availableProcessors();

  private final SetGraph sets = SetGraph.reusable();
  private final LemmaStore lemmas =
      new LemmaStore(sets, 1, Runtime.getRuntime().maxMemory() / THREADS_THAT_FIT_THE_HEAP);
  private BitGraph current = new BitGraph(0, new long[0]);
  private final Refuter refuter =
      new Refuter(
          new Knowledge(sets, EnumSet.allOf(Rule.class), lemmas, null, null, null),
          () -> new Starver(current));
  private final QuickOrder quick = new QuickOrder();
  private final Limits limits;

  public BatchSearch() {
    this(Limits.none());
  }

  /** Once a limit is reached, a call may end in a {@link CancellationException}. */
  public BatchSearch(Limits limits) {
    this.limits = limits;
  }

  /** How many items the best order sells. */
  public int value(BitGraph graph) {
    int sure = quick.build(graph);
    int sold = Math.min(graph.buyers(), graph.items());
    if (sold > sure) {
      turnTo(graph);
    }
    while (sold > sure && !canSell(graph, sold)) {
      sold--;
    }
    return sold;
  }

  /** An order that sells at least so many items whatever the arrivals, if there is one. */
  public Optional<Order> orderSelling(BitGraph graph, int items) {
    if (items <= quick.build(graph)) {
      return Optional.of(quick.order());
    }
    turnTo(graph);
    boolean exists = items <= graph.items() && canSell(graph, items);
    return exists ? Optional.of(refuter.order()) : Optional.empty();
  }

  private void turnTo(BitGraph graph) {
    lemmas.clear();
    current = graph;
    sets.become(graph);
    refuter.forgetGraph();
  }

  private boolean canSell(BitGraph graph, int items) {
    Verdict verdict = refuter.decide(graph.items() - items + 1, Branching.PLAIN, limits);
    if (verdict == Verdict.UNDECIDED) {
      throw new CancellationException("a limit was reached");
    }
    return verdict == Verdict.AVOIDED;
  }
}
