package org.maxmin.certificate.internal.refutation;

import java.util.Arrays;

/** Sets of vertices as arrays of words, bit i being vertex i. */
final class Bits {
  private Bits() {}

  static long[] of(int room, int... members) {
    long[] set = new long[room / Long.SIZE + 1];
    for (int member : members) {
      add(set, member);
    }
    return set;
  }

  static boolean has(long[] set, int vertex) {
    return (set[vertex >> 6] >>> vertex & 1) != 0;
  }

  static void add(long[] set, int vertex) {
    set[vertex >> 6] |= 1L << vertex;
  }

  static void remove(long[] set, int vertex) {
    set[vertex >> 6] &= ~(1L << vertex);
  }

  static int size(long[] set) {
    int size = 0;
    for (long word : set) {
      size += Long.bitCount(word);
    }
    return size;
  }

  /** How many members of the set the other lacks. */
  static int outside(long[] set, long[] other) {
    int size = 0;
    for (int w = 0; w < set.length; w++) {
      size += Long.bitCount(set[w] & ~other[w]);
    }
    return size;
  }

  static long[] union(long[] a, long[] b) {
    long[] both = a.clone();
    for (int w = 0; w < a.length; w++) {
      both[w] |= b[w];
    }
    return both;
  }

  static long[] minus(long[] a, long[] b) {
    long[] left = a.clone();
    for (int w = 0; w < a.length; w++) {
      left[w] &= ~b[w];
    }
    return left;
  }

  static int[] members(long[] set) {
    int[] members = new int[size(set)];
    int count = 0;
    for (int w = 0; w < set.length; w++) {
      for (long rest = set[w]; rest != 0; rest &= rest - 1) {
        members[count++] = w * Long.SIZE + Long.numberOfTrailingZeros(rest);
      }
    }
    return members;
  }

  static long[] image(long[] set, int[] renaming) {
    long[] image = new long[set.length];
    for (int member : members(set)) {
      add(image, renaming[member]);
    }
    return image;
  }

  /** A set as the key of a map. */
  static final class Key {
    private final long[] set;

    Key(long[] set) {
      this.set = set;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key that && Arrays.equals(set, that.set);
    }

    @Override
    public int hashCode() {
      long hash = 0;
      for (long word : set) {
        hash = (hash ^ hash >>> 29 ^ word) * 0x9E3779B97F4A7C15L;
      }
      return (int) (hash >>> 33);
    }
  }
}
