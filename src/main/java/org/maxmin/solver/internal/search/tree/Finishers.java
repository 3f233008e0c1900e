package org.maxmin.solver.internal.search.tree;

import static org.maxmin.solver.internal.search.sets.Sets.NONE;

import org.maxmin.solver.internal.search.lemma.Lemma;
import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.sets.Sets;

/**
 * The items of a node that complete a threat if they come last, each with its finisher: the buyers
 * who then wait. Items share finishers where they can, which keeps lemmas short.
 */
final class Finishers {
  private static final int MOST_SLACK_WITHOUT_BYSTANDERS = 4;

  final long[] won;

  /** Sets of waiting buyers that the suffix can bring about with one item to go. */
  final Lemma found;

  /** For each item won, its place in {@link #found}. */
  final int[] finisherOf;

  private final Workshop shop;
  private final Matcher matcher;
  private final Node node;
  private final long[] asked;

  Finishers(Workshop shop, Node node) {
    this.shop = shop;
    this.node = node;
    SetGraph graph = shop.graph;
    matcher = shop.matcher;
    won = graph.newItemSet();
    asked = graph.newItemSet();
    found = new Lemma(graph);
    finisherOf = new int[graph.itemRoom()];
  }

  void reset() {
    Sets.clear(won);
    found.size = 0;
  }

  /** Finds all items that complete a threat. */
  void findAll() {
    if (!node.canFinish()) {
      return;
    }
    Layer layer = node.layer(1);
    for (int t = 0; t < layer.size; t++) {
      Threat threat = layer.threats[t];
      Sets.difference(asked, threat.candidates, won);
      if (!Sets.isEmpty(asked)) {
        starve(threat, asked, node.unplaced);
        Sets.difference(threat.candidates, threat.candidates, asked);
      }
    }
  }

  /** Takes out of the items those that the threat can starve when they come last of the pool. */
  void starve(Threat threat, long[] items, long[] pool) {
    if (!matcher.serve(threat, node.unplaced)) {
      Sets.clear(threat.candidates);
      return;
    }
    int first = Sets.first(items);
    while (first != NONE && !matcher.canStarve(first, pool)) {
      first = Sets.next(items, first);
    }
    // Bystanders slow every test down: not worth it if nothing is won, or if few could stay.
    if (first != NONE
        && node.slack(threat) > MOST_SLACK_WITHOUT_BYSTANDERS
        && shop.uses(Rule.BYSTANDERS)) {
      matcher.serveBystanders(node.touched);
    }
    if (first != NONE) {
      matcher.prepareFor(pool);
    }
    starveFrom(first, items, pool);
    if (threat.sales > 0 && !Sets.isEmpty(items)) {
      shop.trial.copy(threat);
      matcher.allowResale(shop.trial);
      starveFrom(Sets.first(items), items, pool);
    }
  }

  private void starveFrom(int first, long[] items, long[] pool) {
    int finisher = NONE;
    for (int item = first; item != NONE; item = Sets.next(items, item)) {
      if (matcher.canStarve(item, pool)) {
        if (finisher == NONE || !Sets.within(matcher.served, found.waiting[finisher])) {
          finisher = finisherFor(matcher.served);
        }
        // Fewer waiting buyers only help the items won before.
        Sets.common(found.waiting[finisher], found.waiting[finisher], matcher.served);
        finisherOf[item] = finisher;
        Sets.add(won, item);
        Sets.remove(items, item);
      }
    }
  }

  private int finisherFor(long[] waiting) {
    for (int i = found.size - 1; i >= 0; i--) {
      if (Sets.within(waiting, found.waiting[i]) || Sets.within(found.waiting[i], waiting)) {
        return i;
      }
    }
    found.add(waiting, 1);
    return found.size - 1;
  }
}
