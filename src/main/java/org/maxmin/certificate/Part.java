package org.maxmin.certificate;

import java.util.List;

/** One connected component, whose sets of buyers and of items are the bits of a long. */
final class Part {
  /** The number that each item has in the whole graph. */
  final List<Integer> wholeItems;

  final long[] itemsOf;
  final long[] buyersOf;

  Part(List<Integer> wholeItems, long[] itemsOf, long[] buyersOf) {
    this.wholeItems = wholeItems;
    this.itemsOf = itemsOf;
    this.buyersOf = buyersOf;
  }

  /** The set of the vertices 0 to {@code count - 1}. */
  static long all(int count) {
    return count == 64 ? -1L : (1L << count) - 1;
  }

  int maxMatching() {
    Assignment matching = new Assignment(itemsOf);
    int size = 0;
    for (int buyer = 0; buyer < itemsOf.length; buyer++) {
      size += matching.serve(1L << buyer, -1L) ? 1 : 0;
    }
    return size;
  }
}
