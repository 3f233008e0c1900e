package org.maxmin.explore;

import org.maxmin.graph.BitGraph;

/**
 * Matchings and connectivity on bit sets.
 *
 * @deprecated no part of the API; use {@link org.maxmin.graph.Matching} and {@link GraphClass}
 */
@Deprecated
public final class Structure {
  private Structure() {}

  public static int maxMatching(BitGraph graph) {
    return org.maxmin.explore.internal.Structure.maxMatching(graph);
  }

  public static boolean hasPerfectMatching(BitGraph graph) {
    return org.maxmin.explore.internal.Structure.hasPerfectMatching(graph);
  }

  public static long buyersOf(BitGraph graph, long items) {
    return org.maxmin.explore.internal.Structure.buyersOf(graph, items);
  }

  public static long firstComponent(BitGraph graph) {
    return org.maxmin.explore.internal.Structure.firstComponent(graph);
  }

  public static long tightSet(BitGraph graph) {
    return org.maxmin.explore.internal.Structure.tightSet(graph);
  }
}
