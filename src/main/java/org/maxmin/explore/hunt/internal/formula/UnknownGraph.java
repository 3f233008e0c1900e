package org.maxmin.explore.hunt.internal.formula;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.maxmin.explore.GraphClass;
import org.maxmin.explore.internal.Structure;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;

/**
 * The graph of a target as variables: one for each edge, a perfect matching, and for every set of
 * at most K items the number of its buyers.
 *
 * <p>The counts are redundant, but every order's adversary refers to the same ones, so what the
 * solver learns about one order serves for all. They also state Hall's condition outright, which a
 * solver could derive from the matching only by a long pigeonhole argument: a set of items has as
 * many buyers as members, and in an elementary graph one more, unless it holds all items.
 */
final class UnknownGraph {
  private static final GraphClass HAMILTONIAN =
      new GraphClass(false, false, true, GraphClass.ANY_DEGREES);

  private final Target target;
  private final int size;
  private final ClauseList clauses;
  private final int[][] edge;
  private final List<Long> smallSets = new ArrayList<>();
  private final Map<Long, int[]> wantedBy = new HashMap<>();
  private final Map<Long, Count> buyerCounts = new HashMap<>();

  UnknownGraph(Target target, ClauseList clauses) {
    this.target = target;
    this.size = target.size();
    this.clauses = clauses;
    edge = square(clauses, size);
    requirePerfectMatching();
    for (int vertex = 0; vertex < size; vertex++) {
      requireDegree(new Count(clauses, edge[vertex], size));
      addSmallSet(1L << vertex, column(edge, vertex), size);
      requireDegree(buyers(1L << vertex));
    }
    for (int i = 0; i < smallSets.size() && bitCount(smallSets.get(i)) < target.loss(); i++) {
      long set = smallSets.get(i);
      for (int item = Long.SIZE - Long.numberOfLeadingZeros(set); item < size; item++) {
        extend(set, item);
      }
    }
  }

  static int[][] square(ClauseList clauses, int size) {
    int[][] variables = new int[size][size];
    for (int[] row : variables) {
      Arrays.setAll(row, unused -> clauses.newVariable());
    }
    return variables;
  }

  static int[] column(int[][] square, int index) {
    return Arrays.stream(square).mapToInt(row -> row[index]).toArray();
  }

  private void requirePerfectMatching() {
    int[][] matched = square(clauses, size);
    for (int vertex = 0; vertex < size; vertex++) {
      for (int[] line : List.of(matched[vertex], column(matched, vertex))) {
        clauses.add(line);
        clauses.atMostOne(line);
      }
      for (int item = 0; item < size; item++) {
        clauses.add(-matched[vertex][item], edge[vertex][item]);
      }
    }
  }

  private void requireDegree(Count degree) {
    clauses.add(degree.atLeast(fewestBuyers(1)));
    if (target.among().degree() > 0) {
      clauses.add(degree.atLeast(target.among().degree()));
      clauses.add(-degree.atLeast(target.among().degree() + 1));
    }
  }

  private void extend(long set, int item) {
    int[] before = Objects.requireNonNull(wantedBy.get(set));
    int[] after = new int[size];
    for (int buyer = 0; buyer < size; buyer++) {
      after[buyer] = clauses.newVariable();
      clauses.add(-before[buyer], after[buyer]);
      clauses.add(-edge[buyer][item], after[buyer]);
      clauses.add(-after[buyer], before[buyer], edge[buyer][item]);
    }
    long grown = set | 1L << item;
    int ceiling = tooManyBuyers();
    addSmallSet(grown, after, ceiling);
    clauses.add(buyers(grown).atLeast(Math.min(fewestBuyers(bitCount(grown)), ceiling)));
    for (long rest = grown; rest != 0; rest &= rest - 1) {
      buyers(grown ^ Long.lowestOneBit(rest)).requireAtMost(buyers(grown), ClauseList.TRUE);
    }
  }

  private void addSmallSet(long set, int[] literals, int ceiling) {
    smallSets.add(set);
    wantedBy.put(set, literals);
    buyerCounts.put(set, new Count(clauses, literals, ceiling));
  }

  Target target() {
    return target;
  }

  int edge(int buyer, int item) {
    return edge[buyer][item];
  }

  int[] edgesOfBuyer(int buyer) {
    return edge[buyer].clone();
  }

  int[] edgesOfItem(int item) {
    return column(edge, item);
  }

  /** The sets of 1 to K items, the smaller first. */
  List<Long> smallSets() {
    return smallSets;
  }

  /** The number of buyers who want any of a small set. */
  Count buyers(long items) {
    return Objects.requireNonNull(buyerCounts.get(items));
  }

  /** A set with so many buyers is part of no K starved items, so its count stops here. */
  int tooManyBuyers() {
    return size - target.loss() + 1;
  }

  /** Hall's lower bound on the buyers of so many items. */
  int fewestBuyers(int items) {
    return items < size && target.among().impliesElementary() ? items + 1 : items;
  }

  BitGraph decode(IntPredicate holds) {
    long[] itemsOf = new long[size];
    for (int buyer = 0; buyer < size; buyer++) {
      for (int item = 0; item < size; item++) {
        itemsOf[buyer] |= holds.test(edge[buyer][item]) ? 1L << item : 0;
      }
    }
    return new BitGraph(size, itemsOf);
  }

  /**
   * Excludes a graph that is outside the class, with all that are outside for the same reason. A
   * stored proof may name any graph, so each reason is checked.
   */
  void excludeOutsider(BitGraph graph, Limits limits) {
    GraphClass among = target.among();
    if (!Structure.hasPerfectMatching(graph)) {
      throw new CheckFailedException("an outsider has no perfect matching");
    }
    long all = BitGraph.firstBits(size);
    long component = Structure.firstComponent(graph);
    long tight = among.impliesElementary() ? Structure.tightSet(graph) : 0;
    IntStream.Builder clause = IntStream.builder();
    if (tight != 0) {
      addEdges(clause, all & ~Structure.buyersOf(graph, tight), tight);
    } else if (among.connected() && component != all) {
      long buyers = Structure.buyersOf(graph, component);
      addEdges(clause, all & ~buyers, component);
      addEdges(clause, buyers, all & ~component);
    } else if (among.hamiltonian() && !HAMILTONIAN.contains(graph, limits)) {
      // None of its subgraphs has a Hamilton cycle either.
      for (int buyer = 0; buyer < size; buyer++) {
        addEdges(clause, 1L << buyer, all & ~graph.itemsOf(buyer));
      }
    } else {
      throw new CheckFailedException("an outsider has none of the defects that the class excludes");
    }
    clauses.add(clause.build().toArray());
  }

  private void addEdges(IntStream.Builder clause, long buyers, long items) {
    for (long rows = buyers; rows != 0; rows &= rows - 1) {
      for (long columns = items; columns != 0; columns &= columns - 1) {
        clause.add(edge[numberOfTrailingZeros(rows)][numberOfTrailingZeros(columns)]);
      }
    }
  }
}
