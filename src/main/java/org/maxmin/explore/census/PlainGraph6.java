package org.maxmin.explore.census;

import org.jspecify.annotations.Nullable;
import org.maxmin.graph.BitGraph;

/**
 * Turns the lines that genbg writes straight into bit sets. It takes only a faultless graph6 line
 * of at most 62 vertices with the buyers first, and leaves all else to the general decoder.
 */
final class PlainGraph6 {
  /** Stands for "the first half of the vertices". */
  static final int HALF = -1;

  private static final int FIRST_LETTER = '?';
  private static final int BITS = 6;
  private static final int MOST_VERTICES = 62;

  private PlainGraph6() {}

  static @Nullable BitGraph decode(String line, int buyersOrHalf) {
    int vertices = line.isEmpty() ? 0 : line.charAt(0) - FIRST_LETTER;
    int buyers = buyersOrHalf == HALF && vertices % 2 == 0 ? vertices / 2 : buyersOrHalf;
    if (buyers < 1
        || vertices <= buyers
        || vertices > MOST_VERTICES
        || line.length() - 1 != (vertices * (vertices - 1) / 2 + BITS - 1) / BITS) {
      return null;
    }
    long[] itemsOf = new long[buyers];
    // The bits list, for each vertex in turn, its edges to the earlier ones.
    int later = 1;
    int firstBitOfLater = 0;
    for (int i = 1; i < line.length(); i++) {
      int bits = line.charAt(i) - FIRST_LETTER;
      if (bits >>> BITS != 0) {
        return null;
      }
      for (; bits != 0; bits ^= Integer.highestOneBit(bits)) {
        int bit = i * BITS - Integer.SIZE + Integer.numberOfLeadingZeros(bits);
        while (bit >= firstBitOfLater + later) {
          firstBitOfLater += later++;
        }
        int earlier = bit - firstBitOfLater;
        if (earlier >= buyers || later < buyers || later >= vertices) {
          return null;
        }
        itemsOf[earlier] |= 1L << (later - buyers);
      }
    }
    return new BitGraph(vertices - buyers, itemsOf);
  }
}
