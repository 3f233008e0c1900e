package org.maxmin.solver.internal.search.tree;

import java.util.Arrays;
import org.maxmin.solver.internal.search.sets.SetGraph;

/** The threats of a node that have one need, the most promising first. */
final class Layer {
  private final SetGraph graph;
  Threat[] threats = new Threat[0];
  int size;

  /** The most threats that it has ever held. */
  int paidFor;

  /** The node's visit in which this was built. */
  long builtIn = -1;

  Layer(SetGraph graph) {
    this.graph = graph;
  }

  /** A threat to fill in, which {@link #keepSpare} can then add. */
  Threat spare() {
    if (size == threats.length) {
      threats = Arrays.copyOf(threats, 2 * size + 2);
      for (int i = size; i < threats.length; i++) {
        threats[i] = new Threat(graph);
      }
    }
    return threats[size];
  }

  /** Whether the spare is good enough to be kept. */
  boolean hasRoomForSpare(int width) {
    return size < width || threats[size].rank < threats[size - 1].rank;
  }

  /** Puts the spare in its place by rank; returns false if the worst threat had to go. */
  boolean keepSpare(int width) {
    Threat added = threats[size];
    int at = size;
    for (; at > 0 && threats[at - 1].rank > added.rank; at--) {
      threats[at] = threats[at - 1];
    }
    if (at != size) {
      threats[at] = added;
    }
    boolean room = size < width;
    size += room ? 1 : 0;
    return room;
  }
}
