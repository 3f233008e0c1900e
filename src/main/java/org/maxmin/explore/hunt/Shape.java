package org.maxmin.explore.hunt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The structure that one walk keeps. Either part leaves the seller fewer different choices, and
 * leaves far fewer graphs to search.
 *
 * @param symmetry the order of a rotation that moves every vertex; 1 is no restriction
 * @param twins how many items at least share each set of buyers; 1 is no restriction
 */
public record Shape(int symmetry, int twins) {
  /** In a request, stands for every value that a goal allows. */
  public static final int ANY = 0;

  private static final int MOST_LOTS = 8;
  private static final int FEWEST_KINDS_OF_ITEM = 3;

  /**
   * The shapes that this request allows for the goal. Those of more symmetry are listed more often,
   * since their walks are much shorter.
   */
  List<Shape> lots(Goal goal) {
    int size = goal.size();
    int degree = Math.max(goal.among().degree(), 0);
    List<Shape> lots = new ArrayList<>();
    for (int order = size; order >= 1; order--) {
      for (int copies = 1; copies <= size; copies++) {
        boolean divides = size % order == 0 && size % copies == 0 && degree % copies == 0;
        boolean varied = copies == 1 || size / copies >= FEWEST_KINDS_OF_ITEM;
        if (divides
            && (symmetry == ANY || symmetry == order)
            && (twins == ANY ? varied : twins == copies)) {
          lots.addAll(Collections.nCopies(Math.min(order, MOST_LOTS), new Shape(order, copies)));
        }
      }
    }
    return lots;
  }

  /** The rotation adds this to the number of every vertex, modulo the size. */
  int period(Goal goal) {
    return goal.size() / symmetry;
  }
}
