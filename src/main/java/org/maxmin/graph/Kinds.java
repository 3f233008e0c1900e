package org.maxmin.graph;

import static org.maxmin.graph.FamilySize.atLeast;
import static org.maxmin.graph.Matching.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.IntStream;

/** Graphs whose items are copies of kinds. In the base, a buyer wants kinds and not items. */
final class Kinds {
  /** A sum of unit fractions may fall just short of the whole number that it is. */
  private static final double ROUNDING = 1e-9;

  private Kinds() {}

  static Graph of(int[][] edges, int[] copies) {
    atLeast(1, edges.length, "the number of edges of the base");
    int kinds = 0;
    for (int[] edge : edges) {
      atLeast(1, edge.length, "the number of kinds in an edge");
      for (int kind : edge) {
        atLeast(0, kind, "the number of a kind");
        FamilySize.require("this kinds graph", kind + 1.0, 0);
        kinds = Math.max(kinds, kind + 1);
      }
    }
    Graph base = Graph.of("", kinds, edges);
    if (copies.length > 1 && copies.length != kinds) {
      throw new BadInputException(
          "the base has "
              + kinds
              + " kinds, but there are "
              + copies.length
              + " numbers of copies");
    }
    int[] each =
        copies.length == 0
            ? fairCopies(base)
            : IntStream.range(0, kinds).map(kind -> copies[kind % copies.length]).toArray();
    return copied("kinds-" + kinds + "-edges-" + edges.length, base, each);
  }

  private static Graph copied(String name, Graph base, int[] copies) {
    double items = 0;
    double edges = 0;
    for (int kind = 0; kind < copies.length; kind++) {
      atLeast(0, copies[kind], "a number of copies");
      items += copies[kind];
      edges += (double) copies[kind] * base.itemDegree(kind);
    }
    FamilySize.require(name, Math.max(items, base.buyers()), edges);
    if (edges == 0) {
      throw new BadInputException("no kind that a buyer wants has a copy");
    }
    int[] first = new int[copies.length + 1];
    Arrays.setAll(first, kind -> kind == 0 ? 0 : first[kind - 1] + copies[kind - 1]);
    int[][] itemsOf = new int[base.buyers()][];
    Arrays.setAll(
        itemsOf,
        buyer ->
            Arrays.stream(base.itemsOf(buyer))
                .flatMap(kind -> IntStream.range(first[kind], first[kind + 1]))
                .toArray());
    return Graph.of(name, first[copies.length], itemsOf);
  }

  /**
   * Each buyer splits one item evenly among her kinds, and each kind's share is rounded. The shares
   * are a fractional perfect matching, so all rounded down can be matched, and all rounded up can
   * serve every buyer. Rounding up whenever the new copy finds a buyer thus gives a perfect
   * matching.
   */
  private static int[] fairCopies(Graph base) {
    double[] share = new double[base.items()];
    Arrays.setAll(
        share,
        kind ->
            Arrays.stream(base.buyersOf(kind)).mapToDouble(u -> 1.0 / base.buyerDegree(u)).sum());
    int[] copies = new int[share.length];
    int[] kindOf = new int[base.buyers()];
    Arrays.fill(kindOf, NONE);
    for (double slack : new double[] {1 - ROUNDING, ROUNDING}) {
      for (int kind = 0; kind < copies.length; kind++) {
        while (copies[kind] + slack < share[kind] && findsBuyer(base, kind, kindOf)) {
          copies[kind]++;
        }
      }
    }
    return copies;
  }

  /** Gives the kind one more buyer, along a shortest augmenting path. */
  private static boolean findsBuyer(Graph base, int start, int[] kindOf) {
    record Handover(int buyer, int to) {}
    Map<Integer, Handover> givesUp = new HashMap<>(Map.of(start, new Handover(NONE, NONE)));
    for (Queue<Integer> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
      int kind = open.remove();
      for (int buyer : base.buyersOf(kind)) {
        Handover step = new Handover(buyer, kind);
        if (kindOf[buyer] == NONE) {
          for (; step != null && step.buyer() != NONE; step = givesUp.get(step.to())) {
            kindOf[step.buyer()] = step.to();
          }
          return true;
        }
        if (givesUp.putIfAbsent(kindOf[buyer], step) == null) {
          open.add(kindOf[buyer]);
        }
      }
    }
    return false;
  }

  /** With 0 copies, takes as many as make the sides equal. */
  static Graph inclusion(int points, int itemSize, int buyerSize, int copies) {
    atLeast(1, points, "the number of points");
    FamilySize.between(1, points, buyerSize, "the size of a buyer's set");
    FamilySize.between(1, buyerSize, itemSize, "the size of an item's set");
    String name = "inclusion-" + points + "-" + itemSize + "-" + buyerSize;
    double buyers = binomial(points, buyerSize);
    double kinds = binomial(points, itemSize);
    FamilySize.require(
        name, Math.max(buyers, kinds), buyers * Math.max(buyerSize, binomial(buyerSize, itemSize)));
    if (copies == 0 && buyers % kinds != 0) {
      throw new BadInputException(
          String.format(
              "%s has %d buyers and %d kinds of item, so no number of copies makes the sides equal;"
                  + " give one, as in: generate inclusion %d %d %d 1",
              name, (int) buyers, (int) kinds, points, itemSize, buyerSize));
    }
    Map<List<Integer>, Integer> kindOf = new HashMap<>();
    subsets(points, itemSize).forEach(set -> kindOf.put(set, kindOf.size()));
    List<List<Integer>> places = subsets(buyerSize, itemSize);
    int[][] kindsOf =
        subsets(points, buyerSize).stream()
            .map(
                set ->
                    places.stream()
                        .map(inner -> inner.stream().map(set::get).toList())
                        .mapToInt(inner -> kindOf.getOrDefault(inner, NONE))
                        .toArray())
            .toArray(int[][]::new);
    int[] each = new int[kindOf.size()];
    Arrays.fill(each, copies == 0 ? (int) (buyers / kinds) : copies);
    return copied(name, Graph.of(name, each.length, kindsOf), each);
  }

  private static double binomial(int all, int some) {
    double count = 1;
    for (int i = 0; i < Math.min(some, all - some) && Double.isFinite(count); i++) {
      count = count * (all - i) / (i + 1);
    }
    return count;
  }

  /** In lexicographic order. */
  private static List<List<Integer>> subsets(int all, int some) {
    List<List<Integer>> subsets = new ArrayList<>();
    int[] set = IntStream.range(0, some).toArray();
    while (true) {
      subsets.add(Arrays.stream(set).boxed().toList());
      int place = some - 1;
      while (place >= 0 && set[place] == all - some + place) {
        place--;
      }
      if (place < 0) {
        return subsets;
      }
      for (int point = set[place] + 1; place < some; place++) {
        set[place] = point++;
      }
    }
  }
}
