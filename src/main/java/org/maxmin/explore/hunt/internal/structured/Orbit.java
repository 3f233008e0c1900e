package org.maxmin.explore.hunt.internal.structured;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Up to 64 points that a group moves into one another. They may serve as buyers or as kinds. */
final class Orbit {
  /** Where each generator sends each point. */
  private final int[][] moves;

  private final Map<Orbit, List<long[]>> edgeOrbits = new HashMap<>();

  Orbit(int[][] moves) {
    this.moves = moves;
  }

  int length() {
    return moves[0].length;
  }

  /** The orbits of edges to the other points; each gives, for every point here, a set of those. */
  List<long[]> edgesTo(Orbit other) {
    return edgeOrbits.computeIfAbsent(other, this::findEdges);
  }

  private List<long[]> findEdges(Orbit other) {
    List<long[]> orbits = new ArrayList<>();
    long covered = 0;
    for (int end = 0; end < other.length(); end++) {
      if ((covered >>> end & 1) == 0) {
        long[] edges = new long[length()];
        spread(end, other, edges);
        covered |= edges[0];
        orbits.add(edges);
      }
    }
    return orbits;
  }

  private void spread(int end, Orbit other, long[] edges) {
    int[] queue = new int[length() * other.length()];
    queue[0] = end;
    edges[0] = 1L << end;
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int generator = 0; generator < moves.length; generator++) {
        int from = moves[generator][queue[head] / Long.SIZE];
        int to = other.moves[generator][queue[head] % Long.SIZE];
        if ((edges[from] >>> to & 1) == 0) {
          edges[from] |= 1L << to;
          queue[tail++] = from * Long.SIZE + to;
        }
      }
    }
  }
}
