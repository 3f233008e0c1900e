package org.maxmin.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.maxmin.graph.BadInputException;

/** What orders and arrivals share: each lists one side of a graph exactly once. */
final class Permutations {
  private Permutations() {}

  static int[] inverse(int[] sequence) {
    int[] position = new int[sequence.length];
    Arrays.fill(position, -1);
    for (int i = 0; i < sequence.length; i++) {
      int vertex = sequence[i];
      if (vertex < 0 || vertex >= position.length || position[vertex] >= 0) {
        throw new BadInputException(
            "no permutation of 0 to " + (position.length - 1) + ": " + vertex + " at place " + i);
      }
      position[vertex] = i;
    }
    return position;
  }

  static int[] parse(List<String> given, List<String> labels, String what, String side) {
    Map<String, Integer> unused = new HashMap<>();
    for (int vertex = 0; vertex < labels.size(); vertex++) {
      unused.put(labels.get(vertex), vertex);
    }
    String fault = what + " must list every " + side + " once, but ";
    int[] sequence = new int[given.size()];
    for (int i = 0; i < sequence.length; i++) {
      String label = given.get(i);
      Integer vertex = unused.remove(label);
      if (vertex == null) {
        String cause = labels.contains(label) ? "is repeated" : "is no " + side + " of the graph";
        throw new BadInputException(fault + "'" + label + "' " + cause);
      }
      sequence[i] = vertex;
    }
    for (String label : labels) {
      if (unused.containsKey(label)) {
        String others = unused.size() > 1 ? " (and " + (unused.size() - 1) + " more)" : "";
        throw new BadInputException(fault + "'" + label + "' is missing" + others);
      }
    }
    return sequence;
  }

  static List<String> labels(int[] vertices, List<String> labels) {
    List<String> named = new ArrayList<>(vertices.length);
    for (int vertex : vertices) {
      named.add(labels.get(vertex));
    }
    return List.copyOf(named);
  }
}
