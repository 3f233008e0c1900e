package org.maxmin.graph.internal;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import java.util.Arrays;
import java.util.function.Predicate;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.BitGraph;

/**
 * Lists the connected regular graphs of one size and degree, each once up to a renaming that keeps
 * the sides. This is Read's orderly generation.
 *
 * <p>A buyer's wishes are read as a binary number. Of all renamings of a graph, the one listed has
 * the largest first buyer, then the largest second, and so on. Its first few buyers are then also
 * the largest renaming of themselves, so a start that is not can be dropped with all that follows.
 */
public final class RegularGraphs {
  /** What comparing some renamings with the present numbering has shown. */
  private enum Best {
    SMALLER,
    EQUAL,
    LARGER
  }

  /** The last few buyers have so little choice that one test at the end is cheaper. */
  private static final int UNTESTED_BUYERS = 2;

  private final int size;
  private final int degree;
  private final Predicate<BitGraph> each;
  private final long[] itemsOf;
  private final long[] buyersOf;

  /** For each depth of a renaming and each item, the highest bit that it may still be given. */
  private final long[][] highest;

  private RegularGraphs(int size, int degree, Predicate<BitGraph> each) {
    this.size = size;
    this.degree = degree;
    this.each = each;
    itemsOf = new long[size];
    buyersOf = new long[size + 1];
    highest = new long[size + 1][size];
    Arrays.fill(highest[0], 1L << (size - 1));
  }

  /** Hands over graph after graph while that returns true; returns whether the list was ended. */
  public static boolean forEach(int size, int degree, Predicate<BitGraph> each) {
    if (degree < 1 || degree > size || size >= BitGraph.CAPACITY) {
      throw new BadInputException("a list of all regular graphs needs 1 ≤ DEGREE ≤ N ≤ 63");
    }
    return new RegularGraphs(size, degree, each).addBuyer(0);
  }

  private boolean addBuyer(int buyer) {
    if (buyer == size) {
      return each.test(new BitGraph(size, itemsOf));
    }
    int top = size - 1;
    while (bitCount(buyersOf[top]) == degree) {
      top--;
    }
    // Later buyers are no larger, so if this one passes over the top open item, all do.
    boolean disconnected = buyer > 0 && buyersOf[top] == 0;
    return disconnected || choose(buyer, 1L << top, top - 1);
  }

  /** Adds wishes from this item down. Of items with the same buyers, the highest are taken. */
  private boolean choose(int buyer, long wishes, int from) {
    if (bitCount(wishes) == degree) {
      return (buyer > 0 && wishes > itemsOf[buyer - 1]) || tryBuyer(buyer, wishes);
    }
    for (int item = from; item >= 0; item--) {
      boolean inTurn = item == from || buyersOf[item] != buyersOf[item + 1];
      if (inTurn
          && bitCount(buyersOf[item]) < degree
          && !choose(buyer, wishes | 1L << item, item - 1)) {
        return false;
      }
    }
    return true;
  }

  private boolean tryBuyer(int buyer, long wishes) {
    itemsOf[buyer] = wishes;
    toggle(buyer);
    boolean fillable = true;
    for (int item = 0; item < size; item++) {
      fillable &= degree - bitCount(buyersOf[item]) < size - buyer;
    }
    boolean tested = buyer == size - 1 || buyer < size - 1 - UNTESTED_BUYERS;
    boolean goesOn =
        !fillable
            || (tested && rename(0, BitGraph.firstBits(buyer + 1), true) == Best.LARGER)
            || addBuyer(buyer + 1);
    toggle(buyer);
    return goesOn;
  }

  private void toggle(int buyer) {
    for (long rest = itemsOf[buyer]; rest != 0; rest &= rest - 1) {
      buyersOf[numberOfTrailingZeros(rest)] ^= 1L << buyer;
    }
  }

  /**
   * Tries each buyer left at this place, all earlier places being equal to the present ones. The
   * identity comes first. A renaming that leaves it and ends equal is an automorphism, so the rest
   * of that branch repeats the identity's.
   */
  private Best rename(int place, long left, boolean identity) {
    if (left == 0) {
      return Best.EQUAL;
    }
    long ties = 0;
    for (long rest = left; rest != 0; rest &= rest - 1) {
      long image = largestImage(itemsOf[numberOfTrailingZeros(rest)], highest[place]);
      if (image > itemsOf[place]) {
        return Best.LARGER;
      }
      ties |= image == itemsOf[place] ? rest & -rest : 0;
    }
    for (; ties != 0; ties &= ties - 1) {
      int buyer = numberOfTrailingZeros(ties);
      split(itemsOf[buyer], highest[place], highest[place + 1]);
      Best best = rename(place + 1, left ^ 1L << buyer, identity && buyer == place);
      if (best == Best.LARGER || (best == Best.EQUAL && !identity)) {
        return best;
      }
    }
    return Best.SMALLER;
  }

  private static long largestImage(long wishes, long[] highest) {
    long image = 0;
    for (long rest = wishes; rest != 0; rest &= rest - 1) {
      long bit = highest[numberOfTrailingZeros(rest)];
      while ((image & bit) != 0) {
        bit >>= 1;
      }
      image |= bit;
    }
    return image;
  }

  /** The wanted items keep the top bits of their classes, and push the others down. */
  private void split(long wishes, long[] before, long[] after) {
    System.arraycopy(before, 0, after, 0, size);
    for (long rest = wishes; rest != 0; rest &= rest - 1) {
      long bit = before[numberOfTrailingZeros(rest)];
      for (int item = 0; item < size; item++) {
        after[item] >>= before[item] == bit ? ~wishes >>> item & 1 : 0;
      }
    }
  }
}
