package org.maxmin.explain.internal.sets;

import java.util.BitSet;
import java.util.stream.LongStream;

/** Sets of vertices as the bits of a number. */
public final class Bits {
  private Bits() {}

  public static int[] members(long set) {
    return BitSet.valueOf(new long[] {set}).stream().toArray();
  }

  public static long of(int... members) {
    long set = 0;
    for (int member : members) {
      set |= 1L << member;
    }
    return set;
  }

  /** Every subset of this size. Ask {@link #choices} first. */
  public static long[] subsets(long set, int size) {
    LongStream.Builder all = LongStream.builder();
    subsets(0, set, size, all);
    return all.build().toArray();
  }

  private static void subsets(long chosen, long left, int more, LongStream.Builder sink) {
    if (more == 0) {
      sink.accept(chosen);
      return;
    }
    for (long rest = left; Long.bitCount(rest) >= more; rest &= rest - 1) {
      subsets(chosen | Long.lowestOneBit(rest), rest & rest - 1, more - 1, sink);
    }
  }

  /** About how many subsets of this size a set of so many members has. */
  public static double choices(int members, int size) {
    double count = 1;
    for (int i = 1; i <= size; i++) {
      count = count * (members - size + i) / i;
    }
    return count;
  }
}
