package org.maxmin.explore.hunt.internal.prover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.maxmin.explore.hunt.internal.formula.Formula;
import org.maxmin.explore.hunt.internal.formula.Target;
import org.maxmin.explore.hunt.internal.proof.Cover;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;

/**
 * Splits a target by the degrees of its items, which the formula has in rising order; and a cube
 * with only one sequence of degrees left, by its edges. Each split is on one literal and keeps both
 * sides, so a poor choice costs time and never a graph.
 */
final class Cubes {
  /** So many degrees are told apart; the last stands for all higher ones too. */
  private static final int DEGREES = 4;

  private final Formula formula;
  private final int size;

  /** A leaf of the decision tree, with the sequences it allows and the edges it has fixed. */
  private record Cube(List<Integer> literals, List<int[]> sequences, int edges) {
    double share() {
      return Math.scalb((double) sequences.size(), -edges);
    }

    Cube and(int literal, List<int[]> left, int moreEdges) {
      return new Cube(
          Stream.concat(literals.stream(), Stream.of(literal)).toList(), left, edges + moreEdges);
    }
  }

  private Cubes(Target target) {
    formula = new Formula(target, List.of(), Limits.none());
    size = target.size();
  }

  static Cover of(Target target, int count) {
    Cubes cubes = new Cubes(target);
    int degree = target.among().degree();
    int lowest = degree > 0 ? degree : target.among().impliesElementary() ? 2 : 1;
    int highest =
        degree > 0 ? degree : Math.max(lowest, Math.min(lowest + DEGREES - 1, cubes.size));
    List<int[]> sequences = new ArrayList<>();
    addSequences(new int[target.size()], 0, lowest, highest, sequences);
    PriorityQueue<Cube> leaves =
        new PriorityQueue<>(Comparator.comparingDouble(Cube::share).reversed());
    leaves.add(new Cube(List.of(), sequences, 0));
    while (leaves.size() < count) {
      Cube largest = leaves.remove();
      if (largest.edges() == cubes.size * cubes.size) {
        throw new BadInputException(target + " is too small for " + count + " cubes");
      }
      leaves.addAll(
          largest.sequences().size() > 1 ? cubes.byDegree(largest) : cubes.byEdge(largest));
    }
    // Sorted, the list does not depend on how a queue keeps it.
    return new Cover(
        leaves.stream().map(Cube::literals).sorted(Comparator.comparing(List::toString)).toList());
  }

  private static void addSequences(int[] degrees, int item, int from, int to, List<int[]> all) {
    if (item == degrees.length) {
      all.add(degrees.clone());
      return;
    }
    for (int degree = from; degree <= to; degree++) {
      degrees[item] = degree;
      addSequences(degrees, item + 1, degree, to, all);
    }
  }

  /** Asks for the degree of an item so that the sequences part most evenly. */
  private List<Cube> byDegree(Cube cube) {
    int all = cube.sequences().size();
    List<Cube> best = List.of();
    int mostOnSmallerSide = 0;
    for (int i = 0; i < size; i++) {
      int item = i;
      for (int degree : cube.sequences().stream().mapToInt(s -> s[item]).distinct().toArray()) {
        List<int[]> high = cube.sequences().stream().filter(s -> s[item] >= degree).toList();
        if (Math.min(high.size(), all - high.size()) > mostOnSmallerSide) {
          mostOnSmallerSide = Math.min(high.size(), all - high.size());
          List<int[]> low = cube.sequences().stream().filter(s -> s[item] < degree).toList();
          int literal = formula.degreeAtLeast(item, degree);
          best = List.of(cube.and(literal, high, 0), cube.and(-literal, low, 0));
        }
      }
    }
    return best;
  }

  /** From the last item backwards, where the numbering leaves the most freedom. */
  private List<Cube> byEdge(Cube cube) {
    int edge = formula.edge(cube.edges() % size, size - 1 - cube.edges() / size);
    return List.of(cube.and(edge, cube.sequences(), 1), cube.and(-edge, cube.sequences(), 1));
  }
}
