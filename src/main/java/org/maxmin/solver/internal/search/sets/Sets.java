package org.maxmin.solver.internal.search.sets;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

/**
 * Sets of vertices as arrays of words, bit i being vertex i. Sets that meet in one call are equally
 * long, and a call changes only its first argument.
 *
 * <p>The first word stands outside each loop. On graphs that fit it, the compiler sees that the
 * loops are never entered and leaves them out, so one copy of the search serves every size.
 */
public final class Sets {
  /** What {@link #first} and {@link #next} give when no member is left. */
  public static final int NONE = -1;

  private Sets() {}

  /** An empty set with room for so many vertices. */
  public static long[] empty(int vertices) {
    return new long[Math.max(1, (vertices + Long.SIZE - 1) / Long.SIZE)];
  }

  public static boolean has(long[] set, int vertex) {
    return (set[vertex >> 6] >>> vertex & 1) != 0;
  }

  public static void add(long[] set, int vertex) {
    set[vertex >> 6] |= 1L << vertex;
  }

  public static void remove(long[] set, int vertex) {
    set[vertex >> 6] &= ~(1L << vertex);
  }

  /** The vertex of the lowest bit of these, which stand in this word. */
  public static int vertex(int word, long bits) {
    return word << 6 | numberOfTrailingZeros(bits);
  }

  public static int first(long[] set) {
    return set[0] != 0 ? numberOfTrailingZeros(set[0]) : firstFrom(set, 1);
  }

  /** The least member above this vertex. */
  public static int next(long[] set, int vertex) {
    long rest = set[vertex >> 6] & -2L << vertex;
    return rest != 0 ? vertex(vertex >> 6, rest) : firstFrom(set, (vertex >> 6) + 1);
  }

  private static int firstFrom(long[] set, int word) {
    for (int w = word; w < set.length; w++) {
      if (set[w] != 0) {
        return vertex(w, set[w]);
      }
    }
    return NONE;
  }

  public static int firstCommon(long[] a, long[] b) {
    if ((a[0] & b[0]) != 0) {
      return numberOfTrailingZeros(a[0] & b[0]);
    }
    for (int w = 1; w < a.length; w++) {
      if ((a[w] & b[w]) != 0) {
        return vertex(w, a[w] & b[w]);
      }
    }
    return NONE;
  }

  public static boolean isEmpty(long[] set) {
    return first(set) == NONE;
  }

  public static boolean meet(long[] a, long[] b) {
    return firstCommon(a, b) != NONE;
  }

  public static boolean within(long[] part, long[] whole) {
    long outside = part[0] & ~whole[0];
    for (int w = 1; w < part.length; w++) {
      outside |= part[w] & ~whole[w];
    }
    return outside == 0;
  }

  public static int size(long[] set) {
    return sizeOfCommon(set, set);
  }

  public static int sizeOfCommon(long[] a, long[] b) {
    int size = bitCount(a[0] & b[0]);
    for (int w = 1; w < a.length; w++) {
      size += bitCount(a[w] & b[w]);
    }
    return size;
  }

  /** How many members of the set the other lacks. */
  public static int sizeOutside(long[] set, long[] other) {
    int size = bitCount(set[0] & ~other[0]);
    for (int w = 1; w < set.length; w++) {
      size += bitCount(set[w] & ~other[w]);
    }
    return size;
  }

  public static void clear(long[] set) {
    difference(set, set, set);
  }

  public static void copy(long[] into, long[] set) {
    union(into, set, set);
  }

  public static void union(long[] into, long[] a, long[] b) {
    into[0] = a[0] | b[0];
    for (int w = 1; w < into.length; w++) {
      into[w] = a[w] | b[w];
    }
  }

  public static void common(long[] into, long[] a, long[] b) {
    into[0] = a[0] & b[0];
    for (int w = 1; w < into.length; w++) {
      into[w] = a[w] & b[w];
    }
  }

  public static void difference(long[] into, long[] a, long[] b) {
    into[0] = a[0] & ~b[0];
    for (int w = 1; w < into.length; w++) {
      into[w] = a[w] & ~b[w];
    }
  }

  /** The set under a renaming of its vertices. */
  public static void image(long[] into, long[] set, int[] renaming) {
    clear(into);
    for (int w = 0; w < set.length; w++) {
      for (long rest = set[w]; rest != 0; rest &= rest - 1) {
        add(into, renaming[vertex(w, rest)]);
      }
    }
  }

  public static long hash(long[] set) {
    long hash = scramble(set[0]);
    for (int w = 1; w < set.length; w++) {
      hash = scramble(hash + set[w]);
    }
    return hash;
  }

  /** Spreads every bit over the upper ones. */
  public static long scramble(long word) {
    long mixed = word * 0x9E3779B97F4A7C15L;
    return (mixed ^ mixed >>> 32) * 0xBF58476D1CE4E5B9L;
  }
}
