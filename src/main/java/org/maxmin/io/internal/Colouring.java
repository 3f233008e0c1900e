package org.maxmin.io.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.maxmin.graph.Graph;

/**
 * Two-colours a graph by breadth-first search, from the first vertex, or root, of each component.
 *
 * <p>An edge between vertices of one colour joins two branches of the search tree at equal depth.
 * With the paths up to where the branches meet it closes an odd cycle, which proves that no
 * colouring exists.
 */
final class Colouring {
  final int[] root;

  /** The vertices on the other side from their root. */
  final boolean[] odd;

  /** The vertices of an odd cycle in turn; empty if the graph is bipartite. */
  final Deque<Integer> oddCycle = new ArrayDeque<>();

  int components;

  Colouring(int vertices, Edges edges) {
    root = new int[vertices];
    odd = new boolean[vertices];
    Arrays.fill(root, -1);
    int[] parent = new int[vertices];
    int[] queue = new int[vertices];
    Graph arrows = edges.toGraph(vertices, vertices);
    for (int start = 0, size = 0, head = 0; start < vertices; start++) {
      if (root[start] < 0) {
        components++;
        root[start] = start;
        queue[size++] = start;
      }
      for (; head < size; head++) {
        int vertex = queue[head];
        for (int[] neighbours : List.of(arrows.itemsOf(vertex), arrows.buyersOf(vertex))) {
          for (int next : neighbours) {
            if (root[next] < 0) {
              root[next] = start;
              parent[next] = vertex;
              odd[next] = !odd[vertex];
              queue[size++] = next;
            } else if (odd[next] == odd[vertex] && oddCycle.isEmpty()) {
              close(vertex, next, parent);
            }
          }
        }
      }
    }
  }

  private void close(int first, int second, int[] parent) {
    int left = first;
    for (int right = second; left != right; left = parent[left], right = parent[right]) {
      oddCycle.addFirst(left);
      oddCycle.addLast(right);
    }
    oddCycle.addFirst(left);
  }
}
