package org.maxmin.certificate.internal.format1;

import java.io.IOException;
import java.util.Arrays;
import org.maxmin.certificate.internal.Proven;
import org.maxmin.certificate.internal.Words;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;

/** One part of a format 1 certificate, whose sets of buyers and of items are the bits of a long. */
public final class BitPart {
  final Graph graph;
  final long[] itemsOf;
  final long[] buyersOf;

  BitPart(Graph graph) {
    this.graph = graph;
    itemsOf = new long[graph.buyers()];
    buyersOf = new long[graph.items()];
    Arrays.setAll(itemsOf, buyer -> bits(graph.itemsOf(buyer)));
    Arrays.setAll(buyersOf, item -> bits(graph.buyersOf(item)));
  }

  /** Reads and checks the lines after {@code part}, up to and including {@code bounds}. */
  public static Proven check(Graph graph, Order order, Words words) throws IOException {
    if (graph.items() > Long.SIZE || graph.buyers() > Long.SIZE) {
      throw words.wrong("the part has more than 64 items or buyers");
    }
    BitPart part = new BitPart(graph);
    Steps steps = new Steps(part, words);
    steps.checkUpToBounds();
    int lower = words.number();
    int upper = words.number();
    int most = part.maxMatching();
    int provenUpper = Math.min(most, graph.items() - steps.provenLoss());
    if (upper < provenUpper) {
      throw words.wrong("at most " + upper + " is claimed, but the steps show only " + provenUpper);
    }
    // This also keeps the sum over the parts from overflowing.
    if (upper > most) {
      throw words.wrong("the upper bound " + upper + " exceeds the maximum matching, " + most);
    }
    // Greedy always sells half a maximum matching, which spares a search for weak bounds.
    if (lower > (most + 1) / 2) {
      int sold = graph.items() - new StarvableSets(part, order).largest();
      if (lower > sold) {
        throw words.wrong("at least " + lower + " is claimed, but the order can sell only " + sold);
      }
    }
    return new Proven(lower, upper, steps.count());
  }

  /** The set of the vertices 0 to {@code count - 1}. */
  static long all(int count) {
    return count == Long.SIZE ? -1L : (1L << count) - 1;
  }

  private static long bits(int[] vertices) {
    return Arrays.stream(vertices).mapToLong(vertex -> 1L << vertex).sum();
  }

  private int maxMatching() {
    BitMatching matching = new BitMatching(itemsOf);
    int size = 0;
    for (int buyer = 0; buyer < itemsOf.length; buyer++) {
      size += matching.serve(1L << buyer, -1L) ? 1 : 0;
    }
    return size;
  }
}
