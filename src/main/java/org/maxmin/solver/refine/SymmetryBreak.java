package org.maxmin.solver.refine;

import java.util.ArrayList;
import java.util.List;
import org.maxmin.graph.Automorphism;
import org.maxmin.graph.Automorphisms;
import org.maxmin.graph.Graph;

/**
 * One precedence that the master may assume: {@code last} comes after its image under a move.
 *
 * <p>An automorphism turns an order into one of the same worst case. So the first item of a
 * stabiliser chain may be assumed to come last within its orbit; the automorphisms that fix it keep
 * that true and do the same for the second item, and so on. This leaves one order out of each class
 * at the cost of unit clauses only, and it fixes the end of the order, where the master branches.
 */
record SymmetryBreak(int last, Automorphism move) {
  static List<SymmetryBreak> of(Graph graph) {
    List<SymmetryBreak> all = new ArrayList<>();
    for (Automorphisms.Level level : Automorphisms.of(graph).chain()) {
      level.moves().stream()
          .skip(1)
          .forEach(move -> all.add(new SymmetryBreak(level.item(), move)));
    }
    return all;
  }

  int image() {
    return move.item(last);
  }

  /** What is assumed not to occur. */
  Precedences pattern() {
    return new Precedences(last, image());
  }
}
