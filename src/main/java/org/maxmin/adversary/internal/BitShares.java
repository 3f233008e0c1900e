package org.maxmin.adversary.internal;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

/**
 * Bounds the buyers that some more items must bring along, on sets of one word.
 *
 * <p>If r items are chosen, a new buyer who wants c of the candidates wants at most min(c, r) of
 * them. So if each candidate is charged 1/min(c, r) for her, the charges of any choice add up to no
 * more than its new buyers. On dense graphs this ends a search two or three items sooner.
 */
final class BitShares {
  private static final int WHOLE = 60;

  private final long[] buyersAt;
  private final int[] charge;
  private final int[] ascending;

  BitShares(long[] buyersAt) {
    this.buyersAt = buyersAt;
    charge = new int[buyersAt.length];
    ascending = new int[buyersAt.length];
  }

  /** The candidates that may be among {@code need} with no more than {@code room} new buyers. */
  long affordable(long candidates, long served, int need, int room) {
    long once = 0;
    long twice = 0;
    long thrice = 0;
    long fourTimes = 0;
    long often = 0;
    for (long rest = candidates; rest != 0; rest &= rest - 1) {
      long buyers = buyersAt[numberOfTrailingZeros(rest)] & ~served;
      often |= fourTimes & buyers;
      fourTimes |= thrice & buyers;
      thrice |= twice & buyers;
      twice |= once & buyers;
      once |= buyers;
    }
    if (bitCount(once) <= room) {
      return candidates;
    }
    int least = WHOLE / need;
    int half = Math.max(WHOLE / 2, least);
    int third = Math.max(WHOLE / 3, least);
    int quarter = Math.max(WHOLE / 4, least);
    int count = 0;
    for (long rest = candidates; rest != 0; rest &= rest - 1) {
      int rank = numberOfTrailingZeros(rest);
      long buyers = buyersAt[rank] & ~served;
      charge[rank] =
          WHOLE * bitCount(buyers)
              - (WHOLE - half) * bitCount(buyers & twice)
              - (half - third) * bitCount(buyers & thrice)
              - (third - quarter) * bitCount(buyers & fourTimes)
              - (quarter - least) * bitCount(buyers & often);
      insert(charge[rank], count++);
    }
    int left = WHOLE * room;
    for (int i = 0; i < need - 1; i++) {
      left -= ascending[i];
    }
    long affordable = candidates;
    for (long rest = candidates; rest != 0; rest &= rest - 1) {
      affordable ^= charge[numberOfTrailingZeros(rest)] > left ? rest & -rest : 0;
    }
    return affordable;
  }

  private void insert(int value, int count) {
    int place = count;
    for (; place > 0 && ascending[place - 1] > value; place--) {
      ascending[place] = ascending[place - 1];
    }
    ascending[place] = value;
  }
}
