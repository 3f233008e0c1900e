package org.maxmin.heuristic.pathcover;

import java.util.ArrayList;
import java.util.List;

/**
 * Disjoint paths that cover a spoiling graph, at first one for each vertex.
 *
 * <p>Each path is stored as a ring with a marked start, so a rotation only moves the mark. A path
 * is closed if an arc leads from its end to its start; only such a path may be rotated.
 */
final class PathCover {
  private final SpoilingGraph graph;
  private final int[] next;
  private final int[] previous;
  private final int[] pathOf;
  private final int[] start;
  private final int[] length;
  private final boolean[] closed;

  PathCover(SpoilingGraph graph) {
    this.graph = graph;
    pathOf = new int[graph.size()];
    length = new int[graph.size()];
    closed = new boolean[graph.size()];
    for (int vertex = 0; vertex < pathOf.length; vertex++) {
      pathOf[vertex] = vertex;
      length[vertex] = 1;
    }
    next = pathOf.clone();
    previous = pathOf.clone();
    start = pathOf.clone();
  }

  int pathOf(int vertex) {
    return pathOf[vertex];
  }

  /** The number of vertices; 0 for a path that was merged into another. */
  int length(int path) {
    return length[path];
  }

  int start(int path) {
    return start[path];
  }

  int end(int path) {
    return previous[start[path]];
  }

  int next(int vertex) {
    return next[vertex];
  }

  boolean closed(int path) {
    return closed[path];
  }

  boolean canStart(int vertex) {
    return closed[pathOf[vertex]] || start[pathOf[vertex]] == vertex;
  }

  boolean canEnd(int vertex) {
    return canStart(next[vertex]);
  }

  /** Makes a vertex that {@link #canStart} the start; says whether that took a rotation. */
  boolean startAt(int vertex) {
    boolean rotated = start[pathOf[vertex]] != vertex;
    start[pathOf[vertex]] = vertex;
    return rotated;
  }

  /** Makes a vertex that {@link #canEnd} the end; says whether that took a rotation. */
  boolean endAt(int vertex) {
    return startAt(next[vertex]);
  }

  /** Joins two paths under the number of the longer, which spares renumbering its vertices. */
  void merge(int front, int back) {
    int kept = length[front] >= length[back] ? front : back;
    int dropped = front + back - kept;
    for (int vertex = start[dropped]; pathOf[vertex] == dropped; vertex = next[vertex]) {
      pathOf[vertex] = kept;
    }
    int frontEnd = end(front);
    link(end(back), start[front]);
    link(frontEnd, start[back]);
    start[kept] = start[front];
    resize(kept, length[dropped]);
    length[dropped] = 0;
  }

  /** Moves the start of a path of two or more vertices in front of another path. */
  void moveStart(int from, int to) {
    int moved = start[from];
    start[from] = next[moved];
    moveBehind(moved, to);
    start[to] = moved;
    resize(from, -1);
    resize(to, 1);
  }

  /** Moves the end of a path of two or more vertices behind another path. */
  void moveEnd(int from, int to) {
    moveBehind(end(from), to);
    resize(from, -1);
    resize(to, 1);
  }

  private void moveBehind(int vertex, int path) {
    link(previous[vertex], next[vertex]);
    link(end(path), vertex);
    link(vertex, start[path]);
    pathOf[vertex] = path;
  }

  private void link(int tail, int head) {
    next[tail] = head;
    previous[head] = tail;
  }

  private void resize(int path, int change) {
    length[path] += change;
    closed[path] = graph.hasArc(end(path), start[path]);
  }

  /** Each path's vertices from start to end. */
  List<int[]> toList() {
    List<int[]> paths = new ArrayList<>();
    for (int path = 0; path < length.length; path++) {
      if (length[path] > 0) {
        int[] vertices = new int[length[path]];
        vertices[0] = start[path];
        for (int place = 1; place < vertices.length; place++) {
          vertices[place] = next[vertices[place - 1]];
        }
        paths.add(vertices);
      }
    }
    return paths;
  }
}
