package org.maxmin.explore.internal;

import static java.lang.Long.numberOfTrailingZeros;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.BitGraph;

/**
 * One numbering of a graph that all its renamings share, and how many renamings keep it as it is.
 * Buyers stay buyers.
 *
 * <p>The method is McKay's, on the graph with each class of twins merged into one vertex. Vertices
 * are coloured by their surroundings, and singled out one after another until all colours differ.
 * Each way to do so is a leaf, which numbers the vertices, and the least leaf is canonical. Two
 * equal leaves show an automorphism, which spares the branches that it maps to finished ones.
 */
public final class CanonicalForm {
  /** The trace sums up the colours on the way, and {@code ranked} lists vertices by last colour. */
  @SuppressWarnings("ArrayRecordComponent") // Leaves are compared by ORDER alone.
  private record Leaf(List<Integer> path, long[] trace, int[] ranked, long[] numbered) {}

  private static final Comparator<Leaf> ORDER =
      Comparator.comparing(Leaf::trace, Arrays::compare)
          .thenComparing(Leaf::numbered, Arrays::compare);

  private final BitGraph graph;

  /** The members of each class of twins: first the buyers' classes, then the items'. */
  private final List<Long> twins = new ArrayList<>();

  private final int buyerClasses;
  private final int[][] neighbours;
  private final List<int[]> automorphisms = new ArrayList<>();
  private BigInteger groupOrder = BigInteger.ONE;
  private @Nullable Leaf first;
  private Leaf least = new Leaf(List.of(), new long[0], new int[0], new long[0]);

  public CanonicalForm(BitGraph graph) {
    this.graph = graph;
    addTwins(graph.buyers(), graph::itemsOf);
    buyerClasses = twins.size();
    addTwins(graph.items(), graph::buyersOf);
    neighbours = new int[twins.size()][];
    Arrays.setAll(
        neighbours,
        from -> IntStream.range(0, twins.size()).filter(to -> joined(from, to)).toArray());
    long[] colours = new long[twins.size()];
    Arrays.setAll(colours, v -> 2L * Long.bitCount(twins.get(v)) + (v < buyerClasses ? 0 : 1));
    search(colours, new ArrayList<>(), new long[0]);
  }

  /** The graph in its canonical numbering, which is not that of nauty. */
  public BitGraph graph() {
    return new BitGraph(graph.items(), least.numbered());
  }

  /** The number of automorphisms that keep the sides, exchanges of twins included. */
  public BigInteger groupOrder() {
    return groupOrder;
  }

  private void addTwins(int vertices, IntToLongFunction around) {
    Map<Long, Long> classes = new LinkedHashMap<>();
    for (int vertex = 0; vertex < vertices; vertex++) {
      long members = classes.merge(around.applyAsLong(vertex), 1L << vertex, Long::sum);
      groupOrder = groupOrder.multiply(BigInteger.valueOf(Long.bitCount(members)));
    }
    twins.addAll(classes.values());
  }

  private boolean joined(int one, int other) {
    int buyer = Math.min(one, other);
    int item = Math.max(one, other);
    return buyer < buyerClasses
        && item >= buyerClasses
        && (graph.itemsOf(numberOfTrailingZeros(twins.get(buyer))) & twins.get(item)) != 0;
  }

  /** Returns the depth at which the search goes on; what lies deeper repeats finished work. */
  private int search(long[] start, List<Integer> path, long[] above) {
    long[] colours = refined(start);
    int depth = path.size();
    long[] trace = Arrays.copyOf(above, depth + 1);
    trace[depth] = Arrays.stream(colours).sum();
    if (first != null && compare(trace, first) != 0 && compare(trace, least) > 0) {
      return depth;
    }
    int[] cell = largestCell(colours);
    if (cell.length <= 1) {
      return compareLeaf(leaf(colours, path, trace));
    }
    boolean onFirstPath = first == null;
    BitSet done = new BitSet();
    for (int vertex : cell) {
      if (!orbit(vertex, path).intersects(done)) {
        done.set(vertex);
        long[] singled = colours.clone();
        singled[vertex] = scramble(~singled[vertex]);
        path.add(vertex);
        int resume = search(singled, path, trace);
        path.remove(depth);
        if (resume < depth) {
          return resume;
        }
      }
    }
    if (onFirstPath) {
      groupOrder = groupOrder.multiply(BigInteger.valueOf(orbit(cell[0], path).cardinality()));
    }
    return depth;
  }

  private static int compare(long[] trace, Leaf leaf) {
    int shared = Math.min(trace.length, leaf.trace().length);
    return Arrays.compare(trace, 0, trace.length, leaf.trace(), 0, shared);
  }

  private int compareLeaf(Leaf leaf) {
    if (first == null) {
      first = leaf;
      least = leaf;
      return leaf.path().size();
    }
    for (Leaf known : List.of(first, least)) {
      if (ORDER.compare(leaf, known) == 0) {
        int[] images = new int[twins.size()];
        for (int rank = 0; rank < images.length; rank++) {
          images[known.ranked()[rank]] = leaf.ranked()[rank];
        }
        automorphisms.add(images);
        int fork = 0;
        while (leaf.path().get(fork).equals(known.path().get(fork))) {
          fork++;
        }
        return fork;
      }
    }
    least = ORDER.compare(leaf, least) < 0 ? leaf : least;
    return leaf.path().size();
  }

  private Leaf leaf(long[] colours, List<Integer> path, long[] trace) {
    int[] ranked =
        IntStream.range(0, colours.length)
            .boxed()
            .sorted(Comparator.comparingLong(vertex -> colours[vertex]))
            .mapToInt(Integer::intValue)
            .toArray();
    long[] newItems = new long[colours.length];
    int items = 0;
    for (int vertex : ranked) {
      if (vertex >= buyerClasses) {
        newItems[vertex] = BitGraph.firstBits(Long.bitCount(twins.get(vertex))) << items;
        items += Long.bitCount(twins.get(vertex));
      }
    }
    long[] numbered = new long[graph.buyers()];
    int buyers = 0;
    for (int vertex : ranked) {
      if (vertex < buyerClasses) {
        long wanted = Arrays.stream(neighbours[vertex]).mapToLong(item -> newItems[item]).sum();
        Arrays.fill(numbered, buyers, buyers + Long.bitCount(twins.get(vertex)), wanted);
        buyers += Long.bitCount(twins.get(vertex));
      }
    }
    return new Leaf(List.copyOf(path), trace, ranked, numbered);
  }

  /** Under the known automorphisms that fix the path. */
  private BitSet orbit(int vertex, List<Integer> path) {
    BitSet orbit = new BitSet();
    orbit.set(vertex);
    List<int[]> fixing =
        automorphisms.stream().filter(map -> path.stream().allMatch(v -> map[v] == v)).toList();
    for (int before = 0; before < orbit.cardinality(); ) {
      before = orbit.cardinality();
      for (int[] images : fixing) {
        for (int v = orbit.nextSetBit(0); v >= 0; v = orbit.nextSetBit(v + 1)) {
          orbit.set(images[v]);
        }
      }
    }
    return orbit;
  }

  /** The vertices of the most common colour, and of these colours the least. */
  private static int[] largestCell(long[] colours) {
    long[] sorted = colours.clone();
    Arrays.sort(sorted);
    int start = 0;
    for (int i = 0, most = 1; i + most < sorted.length; i++) {
      for (; i + most < sorted.length && sorted[i + most] == sorted[i]; most++) {
        start = i;
      }
    }
    int chosen = start;
    return IntStream.range(0, colours.length).filter(v -> colours[v] == sorted[chosen]).toArray();
  }

  private long[] refined(long[] start) {
    long[] colours = start;
    for (long before = -1, now = 0; now > before; now = distinct(colours)) {
      before = now;
      long[] next = new long[colours.length];
      for (int vertex = 0; vertex < next.length; vertex++) {
        long around = 31 * colours[vertex];
        for (int neighbour : neighbours[vertex]) {
          around += scramble(colours[neighbour]);
        }
        next[vertex] = scramble(around);
      }
      colours = next;
    }
    return colours;
  }

  private static long distinct(long[] colours) {
    long[] sorted = colours.clone();
    Arrays.sort(sorted);
    return IntStream.range(1, sorted.length).filter(i -> sorted[i] != sorted[i - 1]).count() + 1;
  }

  private static long scramble(long value) {
    long mixed = (value ^ value >>> 31) * 0x9E3779B97F4A7C15L + 1;
    return (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
  }
}
