package org.maxmin.explore;

import java.util.ArrayList;
import java.util.List;
import org.maxmin.explore.internal.Structure;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;

/**
 * The graphs that a search is about.
 *
 * @param elementary connected, with every edge in a perfect matching
 * @param degree the degree of every vertex, or {@link #ANY_DEGREES} or {@link #EQUAL_DEGREES}
 */
public record GraphClass(boolean connected, boolean elementary, boolean hamiltonian, int degree) {
  public static final int ANY_DEGREES = -1;
  public static final int EQUAL_DEGREES = 0;
  public static final GraphClass ALL = new GraphClass(false, false, false, ANY_DEGREES);

  /** Whether the graph belongs; throws {@link Stopped} if a limit comes before the answer. */
  public boolean contains(BitGraph graph, Limits limits) {
    return (degree == ANY_DEGREES || hasDegree(graph))
        && (!connected || Structure.isConnected(graph))
        && (!(elementary || hamiltonian) || Structure.isElementary(graph))
        && (!hamiltonian || HamiltonCycle.exists(graph, limits));
  }

  private boolean hasDegree(BitGraph graph) {
    int common = Structure.commonDegree(graph);
    return common > 0 && (degree == EQUAL_DEGREES || degree == common);
  }

  /** Whether all members are elementary. A regular graph's edges split into perfect matchings. */
  public boolean impliesElementary() {
    return elementary || hamiltonian || (connected && degree != ANY_DEGREES);
  }

  public GraphClass onlyElementary() {
    return new GraphClass(connected, true, hamiltonian, degree);
  }

  /** One word for each condition. */
  public List<String> conditions() {
    List<String> words = new ArrayList<>();
    if (connected) {
      words.add("connected");
    }
    if (elementary) {
      words.add("elementary");
    }
    if (hamiltonian) {
      words.add("Hamiltonian");
    }
    if (degree != ANY_DEGREES) {
      words.add(degree == EQUAL_DEGREES ? "regular" : degree + "-regular");
    }
    return List.copyOf(words);
  }
}
