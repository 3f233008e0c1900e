package org.maxmin.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Two-colours a graph by breadth-first search, from the first vertex of each component.
 *
 * <p>An edge between vertices of one colour joins two branches of the search tree at equal depth.
 * With the paths up to where the branches meet it closes an odd cycle, which proves that no
 * colouring exists.
 */
final class Colouring {
  private final int[] root;
  private final int[] parent;
  private final boolean[] odd;
  private int components;
  private List<Integer> oddCycle = List.of();

  Colouring(int vertices, Edges edges) {
    root = new int[vertices];
    parent = new int[vertices];
    odd = new boolean[vertices];
    Arrays.fill(root, -1);
    search(neighbours(vertices, edges));
    for (int edge = 0; edge < edges.size() && oddCycle.isEmpty(); edge++) {
      if (odd[edges.first(edge)] == odd[edges.second(edge)]) {
        oddCycle = cycleThrough(edges.first(edge), edges.second(edge));
      }
    }
  }

  private static int[][] neighbours(int vertices, Edges edges) {
    int[] degree = new int[vertices];
    for (int edge = 0; edge < edges.size(); edge++) {
      degree[edges.first(edge)]++;
      degree[edges.second(edge)]++;
    }
    int[][] neighbours = new int[vertices][];
    Arrays.setAll(neighbours, vertex -> new int[degree[vertex]]);
    for (int edge = edges.size() - 1; edge >= 0; edge--) {
      int first = edges.first(edge);
      int second = edges.second(edge);
      neighbours[first][--degree[first]] = second;
      neighbours[second][--degree[second]] = first;
    }
    return neighbours;
  }

  private void search(int[][] neighbours) {
    int[] queue = new int[root.length];
    for (int start = 0; start < root.length; start++) {
      if (root[start] >= 0) {
        continue;
      }
      components++;
      root[start] = start;
      queue[0] = start;
      int size = 1;
      for (int head = 0; head < size; head++) {
        for (int next : neighbours[queue[head]]) {
          if (root[next] < 0) {
            root[next] = start;
            parent[next] = queue[head];
            odd[next] = !odd[queue[head]];
            queue[size++] = next;
          }
        }
      }
    }
  }

  private List<Integer> cycleThrough(int first, int second) {
    List<Integer> cycle = new ArrayList<>();
    List<Integer> back = new ArrayList<>();
    int left = first;
    for (int right = second; left != right; left = parent[left], right = parent[right]) {
      cycle.add(left);
      back.add(right);
    }
    cycle.add(left);
    Collections.reverse(cycle);
    cycle.addAll(back);
    return cycle;
  }

  /** The vertices of an odd cycle in turn; empty if the graph is bipartite. */
  List<Integer> oddCycle() {
    return oddCycle;
  }

  int components() {
    return components;
  }

  /** The first vertex of this vertex's component. */
  int root(int vertex) {
    return root[vertex];
  }

  /** Whether the vertex is on the other side from its root. */
  boolean oppositeRoot(int vertex) {
    return odd[vertex];
  }
}
