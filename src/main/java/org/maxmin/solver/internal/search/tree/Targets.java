package org.maxmin.solver.internal.search.tree;

import static org.maxmin.solver.internal.search.sets.Sets.NONE;

import java.util.Arrays;
import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.sets.Sets;

/**
 * Refutes a node without branching, when threats need just one more item.
 *
 * <p>It looks for targets: items of which any one can be starved when it is the last of them, its
 * buyers taking other targets. Some target is last in every order, wherever the other items stand.
 * Dropping an item only takes choices away, so dropping all that fail leaves the largest such set.
 */
final class Targets {
  /** After a success, the targets. */
  final long[] targets;

  private final SetGraph graph;
  private final int[] dropped;
  private final long[] unchecked;
  private final long[] asked;
  private final long[] hopeful;

  /** For each threat, the items on which it has not failed. */
  private long[][] possible = new long[0][];

  Targets(SetGraph graph) {
    this.graph = graph;
    targets = graph.newItemSet();
    unchecked = graph.newItemSet();
    asked = graph.newItemSet();
    hopeful = graph.newItemSet();
    dropped = new int[graph.itemRoom()];
  }

  /** Whether there are targets; the node's finishers then starve them. */
  boolean existFor(Node node) {
    if (!node.canFinish()) {
      return false;
    }
    Layer layer = node.layer(1);
    makeRoom(layer.size);
    for (int t = 0; t < layer.size; t++) {
      Sets.copy(possible[t], layer.threats[t].candidates);
    }
    Sets.copy(targets, node.unplaced);
    Sets.copy(unchecked, targets);
    for (dropHopeless(layer); !Sets.isEmpty(unchecked); dropHopeless(layer)) {
      int t = mostHopeful(layer);
      Threat threat = layer.threats[t];
      Sets.common(asked, unchecked, possible[t]);
      Sets.difference(unchecked, unchecked, asked);
      node.finishers.starve(threat, asked, targets);
      Sets.union(unchecked, unchecked, asked);
      if (Sets.within(node.unplaced, targets)) {
        Sets.difference(threat.candidates, threat.candidates, asked);
      }
      Sets.difference(possible[t], possible[t], asked);
      Sets.common(possible[t], possible[t], threat.candidates);
    }
    return !Sets.isEmpty(targets);
  }

  private int mostHopeful(Layer layer) {
    int best = 0;
    int most = 0;
    for (int t = 0; t < layer.size; t++) {
      int items = Sets.sizeOfCommon(possible[t], unchecked);
      best = items > most ? t : best;
      most = Math.max(most, items);
    }
    return best;
  }

  /** Drops the items on which every threat has failed. Their rivals must be checked again. */
  private void dropHopeless(Layer layer) {
    Sets.clear(hopeful);
    for (int t = 0; t < layer.size; t++) {
      Sets.union(hopeful, hopeful, possible[t]);
    }
    while (!Sets.within(unchecked, hopeful)) {
      Sets.difference(asked, unchecked, hopeful);
      int count = graph.peel(targets, Sets.first(asked), dropped);
      for (int i = 0; i < count && !Sets.isEmpty(targets); i++) {
        long[] wanting = graph.buyersOf(dropped[i]);
        for (int buyer = Sets.first(wanting); buyer != NONE; buyer = Sets.next(wanting, buyer)) {
          Sets.union(unchecked, unchecked, graph.itemsOf(buyer));
        }
      }
      Sets.common(unchecked, unchecked, targets);
    }
  }

  private void makeRoom(int threats) {
    int old = possible.length;
    if (old < threats) {
      possible = Arrays.copyOf(possible, 2 * threats);
      for (int t = old; t < possible.length; t++) {
        possible[t] = graph.newItemSet();
      }
    }
  }
}
