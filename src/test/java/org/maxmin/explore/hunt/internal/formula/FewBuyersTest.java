package org.maxmin.explore.hunt.internal.formula;

import static java.lang.Integer.bitCount;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxmin.explore.internal.BulkSolver;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.testing.BruteForce;

/** The lemma on five buyers of docs/hunt-proofs.md, on every graph and with no use of its proof. */
class FewBuyersTest {
  @Test
  void aFewBuyersWhoWantManyItemsCanAllBeServed() {
    for (int buyers = 2; buyers <= Expansion.FEW_BUYERS; buyers++) {
      int[] least = IntStream.range(0, buyers).map(k -> 3 * k / 2 + 1).toArray();
      assertThat(new Growth(least).counterexamples()).as("%d buyers", buyers).isZero();
    }
  }

  @Test
  void theHexagonIsTheOneExceptionIfTwoOfThreeBuyersMayWantThreeItems() {
    assertThat(new Growth(new int[] {0, 2, 3}).counterexamples()).isOne();
  }

  /**
   * Adds items, each a set of buyers, for some buyers who still want too few. So it reaches a part
   * of every graph that meets the terms; and an order that serves everyone in a part does so in the
   * whole, with the other items last.
   */
  private static final class Growth {
    private final int buyers;
    private final int[] least;
    private final List<int[]> renamings = new ArrayList<>();
    private final Set<Long> seen = new HashSet<>();
    private final BulkSolver solver = new BulkSolver(Limits.none());

    /** Any k buyers, but not all, want at least {@code least[k]} items. */
    Growth(int[] least) {
      this.least = least;
      buyers = least.length;
      for (int[] name : BruteForce.permutations(buyers)) {
        int[] image = new int[1 << buyers];
        for (int set = 1; set < image.length; set++) {
          image[set] = image[set & set - 1] | 1 << name[Integer.numberOfTrailingZeros(set)];
        }
        renamings.add(image);
      }
    }

    int counterexamples(int... items) {
      if (!seen.add(shape(items)) || servesEveryone(items)) {
        return 0;
      }
      int few = fewestWhoWantTooFew(items);
      int found = few == 0 ? 1 : 0;
      for (int item = 1; item < 1 << buyers; item++) {
        if ((item & few) != 0) {
          int[] more = Arrays.copyOf(items, items.length + 1);
          more[items.length] = item;
          found += counterexamples(more);
        }
      }
      return found;
    }

    private int fewestWhoWantTooFew(int[] items) {
      for (int k = 1; k < buyers; k++) {
        for (int set = 1; set < 1 << buyers; set++) {
          int some = set;
          if (bitCount(set) == k
              && Arrays.stream(items).filter(item -> (item & some) != 0).count() < least[k]) {
            return set;
          }
        }
      }
      return 0;
    }

    private boolean servesEveryone(int[] items) {
      return items.length >= buyers
          && solver
              .orderSelling(
                  BitGraph.of(
                      Graph.of("", buyers, items.length, (u, v) -> (items[v] >> u & 1) != 0)),
                  buyers)
              .isPresent();
    }

    /** The least sorted list of items over all renamings of the buyers, as digits. */
    private long shape(int[] items) {
      long lowest = Long.MAX_VALUE;
      int[] renamed = new int[items.length];
      for (int[] image : renamings) {
        Arrays.setAll(renamed, i -> image[items[i]]);
        Arrays.sort(renamed);
        long digits = 0;
        for (int item : renamed) {
          digits = Math.multiplyExact(digits, 1 << buyers) + item;
        }
        lowest = Math.min(lowest, digits);
      }
      return lowest;
    }
  }
}
