package org.maxmin.explore.census;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.BitGraph;
import org.maxmin.io.Graph6;

/** The first few graphs, in the order of {@link Example}, of the lowest value met at one size. */
final class Extremal {
  private record Kept(BitGraph graph, @Nullable String name) {}

  private static final Comparator<Kept> ORDER =
      Comparator.comparing(Kept::graph, Extremal::compareAsGraph6)
          .thenComparing(kept -> Objects.toString(kept.name(), ""));

  private final int size;
  private final int keep;
  private final PriorityQueue<Kept> lastFirst = new PriorityQueue<>(ORDER.reversed());
  private int lowest = Integer.MAX_VALUE;

  Extremal(int size, int keep) {
    this.size = size;
    this.keep = keep;
  }

  /** Whether the graph could be kept. Few are, so only their names need be made. */
  boolean wants(BitGraph graph, int value) {
    if (keep == 0 || value != lowest) {
      return keep > 0 && value < lowest;
    }
    return lastFirst.size() < keep || compareAsGraph6(graph, lastFirst.element().graph()) <= 0;
  }

  /** Adds a graph that is wanted. */
  void add(BitGraph graph, int value, @Nullable String name) {
    if (value < lowest) {
      lowest = value;
      lastFirst.clear();
    }
    lastFirst.add(new Kept(graph, name));
    if (lastFirst.size() > keep) {
      lastFirst.remove();
    }
  }

  List<Example> examples() {
    return lastFirst.stream().sorted(ORDER).map(this::example).toList();
  }

  private Example example(Kept kept) {
    String graph6 = Graph6.encode(kept.graph().toGraph(""));
    return new Example(size, lowest, kept.graph().buyers(), graph6, kept.name());
  }

  /** Compares without encoding: graph6 lists item after item, each from its first buyer on. */
  private static int compareAsGraph6(BitGraph first, BitGraph second) {
    int sign = Integer.compare(first.buyers(), second.buyers());
    sign = sign != 0 ? sign : Integer.compare(first.items(), second.items());
    for (int item = 0; sign == 0 && item < first.items(); item++) {
      sign =
          Long.compareUnsigned(
              Long.reverse(first.buyersOf(item)), Long.reverse(second.buyersOf(item)));
    }
    return sign;
  }
}
