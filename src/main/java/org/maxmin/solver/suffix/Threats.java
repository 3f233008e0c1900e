package org.maxmin.solver.suffix;

import java.util.Arrays;

/**
 * A reusable list of threats. A threat says that the adversary reaches the loss in question if the
 * unplaced items can serve its buyers while {@code need} more of them starve.
 */
class Threats {
  long[] buyers = new long[8];
  int[] need = new int[8];
  int size;

  final void add(long waiting, int needed) {
    if (size == buyers.length) {
      grow(2 * size);
    }
    buyers[size] = waiting;
    need[size++] = needed;
  }

  void grow(int capacity) {
    buyers = Arrays.copyOf(buyers, capacity);
    need = Arrays.copyOf(need, capacity);
  }

  /** Whether some member waits for no other buyers and needs no more. */
  final boolean dominates(long waiting, int needed) {
    for (int i = 0; i < size; i++) {
      if ((buyers[i] & ~waiting) == 0 && need[i] <= needed) {
        return true;
      }
    }
    return false;
  }
}
