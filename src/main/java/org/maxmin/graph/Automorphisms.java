package org.maxmin.graph;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The side-keeping automorphisms of a graph, as they act on items.
 *
 * <p>The search for them has a fixed budget, so a large or awkward graph may get only a subgroup.
 * Every member is checked edge by edge.
 */
public final class Automorphisms {
  private static final long MOST_IMAGES_IN_A_CHAIN = 1 << 23;

  private final Graph graph;
  private final List<Integer> base;
  private final List<Automorphism> generators;

  private Automorphisms(Graph graph) {
    AutomorphismSearch search = new AutomorphismSearch(graph);
    this.graph = graph;

    this.generators = search.generators();
    this.base = search.base();
  }

  public static Automorphisms of(Graph graph) {
    return new Automorphisms(graph);
  }

  /** A step of a stabiliser chain: for each image of one item, a member that sends it there. */
  public record Level(int item, List<Automorphism> moves) {}

  /**
   * The stabiliser chain. The moves of a level begin with the identity and fix the items of all
   * earlier levels. Each member is a product of one move a level, the last level's applied first.
   * The last levels are left out where they would take hundreds of megabytes.
   */
  public List<Level> chain() {
    List<Level> levels = new ArrayList<>();
    List<Automorphism> remaining = new ArrayList<>(generators);
    long room = MOST_IMAGES_IN_A_CHAIN / (graph.buyers() + graph.items() + 1);
    for (int item : base) {
      if (room < 0) {
        break;
      }
      List<Automorphism> moves = new ArrayList<>(List.of(Automorphism.identity(graph)));
      Set<Integer> reached = new HashSet<>(Set.of(item));
      for (int head = 0; head < moves.size(); head++) {
        for (Automorphism generator : remaining) {
          if (reached.add(generator.item(moves.get(head).item(item)))) {
            moves.add(moves.get(head).then(generator));
          }
        }
      }
      room -= moves.size();
      if (moves.size() > 1) {
        levels.add(new Level(item, List.copyOf(moves)));
      }
      remaining.removeIf(generator -> generator.item(item) != item);
    }
    return levels;
  }
}
