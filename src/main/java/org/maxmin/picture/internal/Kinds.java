package org.maxmin.picture.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** One side of a graph with its twins, who have the same neighbours, gathered into kinds. */
final class Kinds {
  private final List<List<Integer>> members;
  private final int[] kindOf;

  /** Kinds, and the members of each, keep the sequence in which the vertices are given. */
  Kinds(int[] vertices, IntFunction<int[]> neighbours) {
    Map<List<Integer>, List<Integer>> alike = new LinkedHashMap<>();
    for (int vertex : vertices) {
      List<Integer> key = Arrays.stream(neighbours.apply(vertex)).boxed().toList();
      alike.computeIfAbsent(key, unused -> new ArrayList<>()).add(vertex);
    }
    members = List.copyOf(alike.values());
    kindOf = new int[vertices.length];
    for (int kind = 0; kind < members.size(); kind++) {
      for (int vertex : members.get(kind)) {
        kindOf[vertex] = kind;
      }
    }
  }

  int count() {
    return members.size();
  }

  List<Integer> members(int kind) {
    return members.get(kind);
  }

  int kindOf(int vertex) {
    return kindOf[vertex];
  }
}
