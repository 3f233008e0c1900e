package org.maxmin.heuristic.pathcover;

import java.util.ArrayDeque;
import java.util.EnumSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;

/**
 * Finds a path cover that allows no merging and no unbalancing, even after rotations.
 *
 * <p>Each operation raises the sum of the squared lengths, so the process ends. Whether an arc
 * allows an operation depends only on the two paths it joins. So it is enough to look again at the
 * paths that changed, and there only at the vertices that can start or end them.
 */
final class MaximalCover {
  private static final int STUCK = -1;

  /** The ways in which a cover changes. */
  enum Operation {
    MERGE,
    UNBALANCE_STARTS,
    UNBALANCE_ENDS,
    ROTATE_ONE,
    ROTATE_BOTH
  }

  private final SpoilingGraph graph;
  private final PathCover paths;
  private final Queue<Integer> changed = new ArrayDeque<>();
  private final boolean[] queued;
  private final Set<Operation> used = EnumSet.noneOf(Operation.class);

  MaximalCover(SpoilingGraph graph) {
    this.graph = graph;
    paths = new PathCover(graph);
    queued = new boolean[graph.size()];
    for (int path = 0; path < graph.size(); path++) {
      enqueue(path);
    }
    while (!changed.isEmpty()) {
      int path = changed.remove();
      queued[path] = false;
      if (paths.length(path) > 0) {
        examine(path);
      }
    }
  }

  List<int[]> paths() {
    return paths.toList();
  }

  Set<Operation> operationsUsed() {
    return used;
  }

  private void enqueue(int path) {
    if (!queued[path]) {
      queued[path] = true;
      changed.add(path);
    }
  }

  /** Stops at the first change, since a changed path is queued again. */
  private void examine(int path) {
    int end = paths.end(path);
    int vertex = paths.start(path);
    while (!growFrom(vertex) && vertex != end) {
      vertex = paths.closed(path) ? paths.next(vertex) : end;
    }
  }

  /** Follows the growing tip, so that the arcs at a path's other end are not read at each step. */
  private boolean growFrom(int vertex) {
    int tip = operateAt(vertex);
    boolean grown = tip != STUCK;
    while (tip != STUCK) {
      tip = operateAt(tip);
    }
    return grown;
  }

  private int operateAt(int vertex) {
    for (int head : graph.successors(vertex)) {
      int tip = operateOn(vertex, head, true);
      if (tip != STUCK) {
        return tip;
      }
    }
    for (int tail : graph.predecessors(vertex)) {
      int tip = operateOn(tail, vertex, false);
      if (tip != STUCK) {
        return tip;
      }
    }
    return STUCK;
  }

  /** Applies an operation that the arc allows, and returns the new tip of the path that grew. */
  private int operateOn(int tail, int head, boolean forwards) {
    int from = paths.pathOf(tail);
    int to = paths.pathOf(head);
    int tip;
    if (from == to) {
      return STUCK;
    } else if (paths.canEnd(tail) && paths.canStart(head)) {
      note(Operation.MERGE, paths.endAt(tail), paths.startAt(head));
      tip = forwards ? paths.end(to) : paths.start(from);
      paths.merge(from, to);
    } else if (paths.canStart(tail) && paths.canStart(head) && noLonger(from, to)) {
      note(Operation.UNBALANCE_STARTS, paths.startAt(tail), paths.startAt(head));
      tip = tail;
      paths.moveStart(from, to);
    } else if (paths.canEnd(tail) && paths.canEnd(head) && noLonger(to, from)) {
      note(Operation.UNBALANCE_ENDS, paths.endAt(tail), paths.endAt(head));
      tip = head;
      paths.moveEnd(to, from);
    } else {
      return STUCK;
    }
    enqueue(from);
    enqueue(to);
    return tip;
  }

  private boolean noLonger(int giver, int taker) {
    return paths.length(giver) <= paths.length(taker);
  }

  private void note(Operation operation, boolean tailRotated, boolean headRotated) {
    used.add(operation);
    if (tailRotated || headRotated) {
      used.add(tailRotated && headRotated ? Operation.ROTATE_BOTH : Operation.ROTATE_ONE);
    }
  }
}
