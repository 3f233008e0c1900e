package org.maxmin.certificate.internal.refutation;

import java.util.Arrays;

/**
 * A quick way to show that an item can starve on top of a matching; where it fails, {@link
 * Assignment} searches. Each free item of a set is the root of a tree of such items, in which every
 * holder wants the next item towards the root. So each tree can free any one of its items, whatever
 * the other trees do.
 */
final class Shifts {
  private final Piece piece;

  /** Each item's tree as a bit, or 0. Trees that share a bit count as one. */
  private final long[] treeOf;

  /** For each buyer, the trees in which she wants an item. */
  private final long[] reach;

  /** For each buyer, 0 if she holds an item of the set, and otherwise all ones. */
  private final long[] lacks;

  private final int[] queue;

  Shifts(Piece piece) {
    this.piece = piece;
    treeOf = new long[piece.buyersOf.length];
    reach = new long[piece.itemsOf.length];
    lacks = new long[reach.length];
    queue = new int[treeOf.length];
  }

  /** Grows the trees within a set, given who holds each item and what each buyer holds, or -1. */
  void grow(long[] set, int[] holder, int[] held) {
    Arrays.fill(treeOf, 0);
    Arrays.fill(reach, 0);
    Arrays.fill(lacks, -1);
    int count = 0;
    for (int item : Bits.members(set)) {
      if (holder[item] < 0) {
        treeOf[item] = 1L << count;
        queue[count++] = item;
      } else {
        lacks[holder[item]] = 0;
      }
    }
    for (int done = 0; done < count; done++) {
      long tree = treeOf[queue[done]];
      for (int buyer : piece.buyersOf[queue[done]]) {
        if ((lacks[buyer] | reach[buyer]) == 0) {
          treeOf[held[buyer]] = tree;
          queue[count++] = held[buyer];
        }
        reach[buyer] |= tree;
      }
    }
  }

  /** Whether the item has a tree, and each of its buyers who lacks an item has a further one. */
  boolean starves(int item) {
    long used = treeOf[item];
    long needed = 1;
    for (int buyer : piece.buyersOf[item]) {
      used |= Long.lowestOneBit(reach[buyer] & lacks[buyer] & ~used);
      needed -= lacks[buyer];
    }
    return Long.bitCount(used) == needed;
  }
}
